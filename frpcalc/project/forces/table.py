"""A force table as read: each frame's rows, in N and mm and in one sign convention."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from math import inf
from typing import TYPE_CHECKING, Any, NamedTuple

from frpcalc.errors import Fault, Unreadable, nearest, quote
from frpcalc.typed import Flags, Floats, Integers

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from frpcalc.project.forces.block import Case

FORCES = ("M", "V", "P", "M_minor", "V_minor", "T")
_DIGITS = re.compile(r"\d+")
_SEARCHED = 5_000  # names among which the nearest is sought


class Frame(NamedTuple):
    story: str
    label: str
    unique: str = ""


@dataclass(frozen=True, eq=False)
class FrameForces:
    """Read-only arrays with an item for each row, in the order of state, case and position.

    That order does not depend on the table's own.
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
    """`absent` names the forces that the table has no column for. Their values are zero."""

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
    _cases: tuple[Case, ...] = field(repr=False)
    _refused: dict[Frame, Unreadable] = field(repr=False)

    @property
    def frame_count(self) -> int:
        return len(self._frames)

    @cached_property
    def keys(self) -> tuple[str, ...]:
        return tuple(sorted(self._frames, key=natural))

    def frame(self, name: str) -> FrameForces:
        """The frame with this label, storey and label, or unique name. Raises `Unreadable`."""
        key = self._key(name)
        if why := self._refused.get(self._frames[key]):
            raise Unreadable(f"frame {quote(key)}: {why.cause}", why.remedy)
        rows = self._rows(key)
        # A station is its fraction, or else its length made negative, or else infinite.
        stations: list[set[float]] = [set() for _ in self.cases]
        for case, fraction, x in zip(*(rows[column].tolist() for column in ("case", "fraction", "x")), strict=True):
            stations[case].add(round(fraction, 3) if fraction >= 0 else -x if x > 0 else inf)
        present = {case: found for case, found in zip(self._cases, stations, strict=True) if found}
        self._refuse_gaps(key, present, has_lengths=bool((rows["x"] > 0).any()))
        return FrameForces(key, self.cases, **rows, ends_only=any(0 < len(found - {inf}) <= 2 for found in stations))

    def _refuse_gaps(self, key: str, stations: dict[Case, set[float]], has_lengths: bool) -> None:
        """Raise `Unreadable` unless a frame has every chosen case from end to end. It need not exist in every stage."""
        built = {case.staged for case in stations if case.staged}
        if lacking := [case.label for case in self._cases if case not in stations and case.staged not in built]:
            cause = f"the table has no rows of frame {quote(key)} for {listing(lacking)}"
            raise Unreadable(cause, "export every chosen combination for it")
        if self._from_program:
            # Where there are lengths, the first may be at the face of a column.
            first = min(map(min, stations.values())) if has_lengths else 0
            if short := [case.label for case, found in stations.items() if not {first, 1} <= found]:
                cause = f"the rows of frame {quote(key)} for {listing(short)} do not reach both its ends"
                raise Unreadable(cause, "export the table again, whole")

    def _rows(self, key: str) -> dict[str, NDArray[Any]]:
        """Return a frame's columns. Of the rows at one station, that with the larger shear comes first."""
        import numpy as np

        rows = {column: values[self._spans[key]] for column, values in self._columns.items()}
        if quadratic := [number for number, case in enumerate(self._cases) if case.quadratic]:
            rows = _with_axial_extremes(rows, np.flatnonzero(np.isin(rows["case"], quadratic)))
        ties = (rows[column] for column in ("together", *FORCES))
        order = np.lexsort((*ties, -rows["V"], rows["x"], rows["fraction"], rows["case"], rows["state"]))
        rows = {column: values[order] for column, values in rows.items()}
        for values in rows.values():
            values.flags.writeable = False
        return rows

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
            cause = f"{quote(name)} names {len(found)} frames of the force table: {listing(sorted(found, key=natural))}"
            raise Unreadable(cause, "give one of these under frames")
        close = nearest(name, self._names) if len(self._names) <= _SEARCHED else None
        hint = f"the nearest name is {quote(close)}; " if close else ""
        remedy = f"{hint}give the member's name in the table under frames: it has {listing(self.keys)}"
        raise Unreadable(f"the force table has no frame {quote(name)}", remedy)


def _with_axial_extremes(rows: dict[str, NDArray[Any]], spectral: Integers) -> dict[str, NDArray[Any]]:
    """Repeat each of the `spectral` rows with the maximum and the minimum axial force of those at its station.

    A response spectrum gives each force its own peak, with no sign. The combination that adds it has the maximum
    moment with the maximum compression, but that moment may as well act with the minimum.
    """
    import numpy as np

    places = np.nan_to_num([rows[column][spectral] for column in ("state", "x", "fraction")], nan=-1)
    station, axial = np.unique(places, axis=1, return_inverse=True)[1].ravel(), rows["P"][spectral]
    parts = [rows]
    for extreme in (np.fmin, np.fmax):
        found = np.full(len(spectral), np.nan)
        extreme.at(found, station, axial)
        other = found[station] != axial
        again = {column: values[spectral[other]] for column, values in rows.items()}
        parts.append(again | {"P": found[station][other]})
    return {column: np.concatenate([part[column] for part in parts]) for column in rows}


def natural(name: str) -> tuple[str, str]:
    """Return a key that sorts names with CO2 before CO10."""
    return _DIGITS.sub(lambda digits: digits[0].zfill(12), name.replace("\\", "/").casefold()), name


def listing(names: Iterable[str], most: int = 20) -> str:
    names = list(names)
    more = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(map(quote, names[:most])) + more
