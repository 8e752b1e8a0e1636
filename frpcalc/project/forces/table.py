"""A force table as read: each frame's rows, in N and mm and in one sign convention."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from typing import TYPE_CHECKING, Any, NamedTuple

from frpcalc.errors import Fault, Unreadable, nearest, quote
from frpcalc.typed import Flags, Floats, Integers

if TYPE_CHECKING:
    from numpy.typing import NDArray

FORCES = ("M", "V", "P", "M_minor", "V_minor", "T")
_SEARCHED = 5_000  # names among which the nearest is sought


class Frame(NamedTuple):
    story: str
    label: str
    unique: str = ""


@dataclass(frozen=True, eq=False)
class FrameForces:
    """Read-only arrays with an item for each row, in the order of state, case and position.

    M is positive in sagging, V is dM/dx, and P is positive in compression.
    """

    key: str
    cases: tuple[str, ...]
    case: Integers  # an index into `cases`
    state: Integers  # an index into `STATES`
    x: Floats  # from the frame's start; NaN where the table has no lengths
    fraction: Floats  # of the way to the frame's last station; NaN if unknown
    together: Flags  # False in an envelope's rows
    M: Floats
    V: Floats
    P: Floats
    M_minor: Floats
    V_minor: Floats
    T: Floats
    ends_only: bool = False  # a case has two stations at most, so that span moments may be missing


@dataclass(eq=False)
class ForceTable:
    """`absent` names the forces that a plain table has no column for. Their values are zero."""

    program: str
    convention: str
    ends_only: bool
    digest: str
    warnings: list[Fault]
    absent: tuple[str, ...]
    cases: tuple[str, ...]
    _frames: dict[str, Frame] = field(repr=False)
    _spans: dict[str, slice] = field(repr=False)
    _columns: dict[str, NDArray[Any]] = field(repr=False)
    _from_program: bool = field(repr=False)

    @property
    def frame_count(self) -> int:
        return len(self._frames)

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(self._frames)

    def frame(self, name: str) -> FrameForces:
        """The frame with this label, storey and label, or unique name. Raises `Unreadable`."""
        key = self._key(name)
        rows = {column: values[self._spans[key]] for column, values in self._columns.items()}
        # A station is its fraction, or else its length made negative, or else infinite.
        stations: list[set[float]] = [set() for _ in self.cases]
        for case, fraction, x in zip(*(rows[column].tolist() for column in ("case", "fraction", "x")), strict=True):
            stations[case].add(round(fraction, 3) if fraction >= 0 else -x if x > 0 else inf)
        if lacking := [case for case, found in zip(self.cases, stations, strict=True) if not found]:
            cause = f"the table has no rows of frame {quote(key)} for {listing(lacking)}"
            raise Unreadable(cause, "export every chosen combination for it")
        if self._from_program:
            # Where there are lengths, the first may be at the face of a column.
            first = min(map(min, stations)) if (rows["x"] > 0).any() else 0
            if short := [case for case, found in zip(self.cases, stations, strict=True) if not {first, 1} <= found]:
                cause = f"the rows of frame {quote(key)} for {listing(short)} do not reach both its ends"
                raise Unreadable(cause, "export the table again, whole")
        return FrameForces(key, self.cases, **rows, ends_only=any(0 < len(found - {inf}) <= 2 for found in stations))

    @cached_property
    def _names(self) -> dict[str, list[str]]:
        names: dict[str, list[str]] = {}
        for key, (story, label, unique) in self._frames.items():
            for name in dict.fromkeys(filter(None, (key, story and f"{story}/{label}", label, unique))):
                names.setdefault(name, []).append(key)
        return names

    def _key(self, name: str) -> str:
        found = self._names.get(" ".join(name.split()), [])
        if len(found) == 1:
            return found[0]
        if found:
            cause = f"{quote(name)} names {len(found)} frames of the force table: {listing(found)}"
            raise Unreadable(cause, "give one of these under frames")
        close = nearest(name, self._names) if len(self._names) <= _SEARCHED else None
        hint = f"the nearest name is {quote(close)}; " if close else ""
        remedy = f"{hint}give the member's name in the table under frames: it has {listing(self._frames)}"
        raise Unreadable(f"the force table has no frame {quote(name)}", remedy)


def listing(names: Iterable[str], most: int = 20) -> str:
    names = list(names)
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(map(quote, names[:most])) + more
