"""A member's rows of forces, each with the face that it puts in tension."""

from dataclasses import dataclass, replace

import numpy as np

from frpcalc.members.model import Description
from frpcalc.members.sources.rows import NOISE, STATES, Rows, force
from frpcalc.typed import Flags, Integers
from frpcalc.vocabulary.topics.spans import Layout


@dataclass(frozen=True, eq=False)
class Diagram:
    """`given` are the rows as their source has them. In `rows` each has a moment, and `top` says which hog.

    `layout` is None unless every row has its place along the member's spans.
    """

    given: Rows
    rows: Rows
    top: Flags
    layout: Layout | None

    def greatest(self, numbers: Integers, state: str, column: str = "M") -> int | None:
        """Return, of some rows, the one of a state that has the maximum size in a column."""
        chosen = numbers[self.rows.state[numbers] == STATES.index(state)]
        return int(chosen[np.abs(force(self.rows, column)[chosen]).argmax()]) if len(chosen) else None

    def size(self, row: int | None, column: str = "M") -> float:
        """Return the size of one force in a row, or zero for no row."""
        return 0.0 if row is None else abs(float(force(self.rows, column)[row]))


def diagram_of(given: Rows, member: Description) -> Diagram:
    """Settle the face of each row. One with no moment stated is tried on each face that has bars."""
    if member.layout and len(member.layout.lengths) == 1:  # a row with no place is somewhere in the span
        given = replace(given, fraction=np.where(np.isnan(given.fraction), 0.5, given.fraction))
    layout, faces = None if np.isnan(given.fraction).any() else member.layout, member.faces
    M = np.nan_to_num(given.M)
    M = np.where(np.abs(M) <= NOISE * np.abs(M).max(), 0.0, M)
    # With no moment, as at a pinned end or a tip, the face is that which is in tension beside it.
    tips = np.array([layout.overhang(n) for n in range(len(layout.lengths))])[given.part] if layout else False
    top = (M < 0) | ((M == 0) & ("top" in faces) & (tips | ("bottom" not in faces)))
    again = np.nonzero(np.isnan(given.M) & (len(faces) > 1))[0]
    rows = replace(given, M=M).take(np.r_[np.arange(len(given)), again])
    return Diagram(given, rows, np.r_[top, ~top[again]], layout)
