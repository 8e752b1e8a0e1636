"""A member's forces as rows that act together, whichever way it gives them."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import ArrayLike

from frpcalc.codes.loads.analysis import Analysis
from frpcalc.errors import Fault, InputError
from frpcalc.mechanics.patterns import Pattern
from frpcalc.members.inputs import Inputs
from frpcalc.project.forces import FrameForces
from frpcalc.typed import Flags, Floats, Integers
from frpcalc.vocabulary.topics import rows as vocabulary
from frpcalc.vocabulary.topics.spans import Layout

STATES = (*vocabulary.STATES, "dead", "live")
STRENGTH = 0
# A moment under this share of the member's greatest is the rounding of an analysis, and is taken as zero.
NOISE = 1e-3


@dataclass(frozen=True)
class Rows:
    """One array a column. `case` indexes `cases`. `x` is from the left end of the row's `part`, a span or a frame.

    `x` and `fraction`, its share of that part, are NaN where they are not known, and so is a moment that is not given.
    `after` is False just before a point load.
    """

    cases: Sequence[str | None]
    case: Integers
    state: Integers
    part: Integers
    x: Floats
    fraction: Floats
    after: Flags
    M: Floats
    V: Floats
    P: Floats
    M_minor: Floats
    V_minor: Floats
    T: Floats
    V_near: Floats

    @property
    def V_whole(self) -> Floats:
        """The shear, with that which is nearer a support than the critical section for shear."""
        return self.V + self.V_near

    def __len__(self) -> int:
        return len(self.state)

    def case_name(self, row: int) -> str | None:
        """Return the name of a row's load case."""
        return self.cases[self.case[row]]

    def take(self, which: "Integers | Flags") -> "Rows":
        """Return some of the rows."""
        return replace(self, **{name: getattr(self, name)[which] for name in _COLUMNS})


_COLUMNS = [column.name for column in fields(Rows)][1:]
_BLANK = {"part": 0, "x": np.nan, "fraction": np.nan, "after": True, "M": np.nan}


Block = dict[str, ArrayLike]  # some rows, with each column as an array or as one value, or not at all


def force(rows: Rows | FrameForces, name: str) -> Floats:
    """Return one column of forces by its name."""
    column: Floats = getattr(rows, name)
    return column


def _joined(cases: Sequence[str | None], blocks: Sequence[Block]) -> Rows:
    sizes = [max(np.size(column) for column in block.values()) for block in blocks]
    parts = {name: [block.get(name, _BLANK.get(name, 0.0)) for block in blocks] for name in _COLUMNS}
    return Rows(cases, *(np.concatenate(list(map(np.broadcast_to, parts[name], sizes))) for name in _COLUMNS))


def from_names(actions: Inputs) -> Rows:
    """Return the rows of signed actions. The shear acts with `M_at_shear`, or else with the design moment."""
    direct = {name: size for name, size in actions.values.items() if isinstance(size, float)}
    paired = "M_at_shear" in direct or "M_u" not in direct
    pairs = [("M_u", None if paired else "V_u", 0), *[("M_at_shear", "V_u", 0)] * paired]
    pairs += [("M_service", None, 1), ("M_sustained", None, 2), ("M_dead", "V_dead", 3), ("M_live", "V_live", 4)]
    blocks: list[Block] = [
        {"case": 0, "state": state, "M": direct.get(moment, np.nan), "V": direct.get(shear or "", 0.0)}
        for moment, shear, state in pairs
        if moment in direct or shear in direct
    ]
    return _joined([None], blocks or [{"case": 0, "state": 0}])


def from_actions(actions: Sequence[vocabulary.ActionRow], layout: Layout | None, located: bool) -> Rows:
    """Return the rows of the input `actions`.

    Each needs its place if there are several spans, or if the member is `located`, and so differs along one.
    """
    block: Block = {name: [row.get(name, _BLANK.get(name, 0.0)) for row in actions] for name in vocabulary.FORCES}
    block["x"] = [row.get("x", np.nan) for row in actions]
    states = [STATES.index(row["state"]) for row in actions]
    rows = _joined([row["case"] for row in actions], [{"case": range(len(actions)), "state": states, **block}])
    if layout and np.isnan(rows.x).any():
        if len(layout.lengths) > 1 or located:
            cause = f"row {np.isnan(rows.x).argmax() + 1} has no x, and the member has several locations"
            raise InputError(Fault("actions", cause, "give each row its x, from the member's left end"))
        return rows
    return _along(rows, layout, "actions") if layout else rows


def from_frames(frames: Sequence[FrameForces], layout: Layout | None, absent: Sequence[str] = ()) -> Rows:
    """Return the rows of some frames. Frames that match the spans are one each, and others are laid end to end."""
    cases: list[str] = []
    blocks: list[Block] = []
    for number, frame in enumerate(frames):
        names = ("state", "x", "fraction", *vocabulary.FORCES)
        block: Block = {name: getattr(frame, name) for name in names} | {
            "part": number,
            "case": frame.case + len(cases),
        }
        block |= {"M": np.full(len(frame.M), np.nan)} if "M" in absent else {}
        blocks += [block, *_unpaired(frame, block)]
        cases += frame.cases
    rows = _joined(cases, blocks)
    if layout is None:
        return rows
    reaches = [frame.x.max() for frame in frames]
    if (
        len(frames) == len(layout.lengths)
        and not np.isnan(rows.fraction).any()
        and all(map(_alike, reaches, layout.lengths))
    ):
        lengths = np.array(layout.lengths)[rows.part]
        return replace(rows, x=np.where(np.isnan(rows.x) & (lengths > 0), rows.fraction * lengths, rows.x))
    if np.isnan(rows.x).any():
        cause = f"the table has no lengths, so its {len(frames)} frames cannot be laid along {len(layout.spans)} spans"
        raise InputError(Fault("frames", cause, "name one frame for each span, or leave spans and at out"))
    starts = np.cumsum([0, *reaches])
    if not _alike(starts[-1], sum(layout.lengths)):
        cause = f"their stations cover {starts[-1] / 1000:.4g} m, and the spans {sum(layout.lengths) / 1000:.4g} m"
        raise InputError(Fault("frames", cause, "name all of the member's frames, and check the spans"))
    return _along(replace(rows, x=rows.x + starts[rows.part]), layout, "frames")


def _alike(reach: float, length: float) -> bool:
    """A frame's last station may stop at the face of a column. A length that is not known is like any."""
    return not (length and reach >= 0) or 0.8 * length <= reach <= 1.02 * length


def _unpaired(frame: FrameForces, block: Block) -> list[Block]:
    """The rows of an envelope need not act together, so each moment at a station also gets the greatest shear there."""
    loose = np.nonzero(~frame.together)[0]
    if not len(loose):
        return []
    station = np.nan_to_num(np.where(np.isnan(frame.x), frame.fraction, frame.x)[loose])
    group = np.unique([station.round(6), frame.state[loose]], axis=1, return_inverse=True)[1].ravel()
    greatest = np.zeros(group.max() + 1)
    np.maximum.at(greatest, group, np.abs(frame.V[loose]))
    again: Block = {name: np.asarray(column)[loose] if np.ndim(column) else column for name, column in block.items()}
    return [again | {"V": np.copysign(greatest[group], frame.V[loose])}]


def _along(rows: Rows, layout: Layout, field: str) -> Rows:
    """Rows whose `x` is from the member's left end, by span. One over a support belongs to both of its spans."""
    lengths = np.array(layout.lengths)
    starts = np.cumsum([0, *lengths])
    if rows.x.max() > starts[-1] * 1.001:
        raise InputError(Fault(field, "a row lies beyond the last span", "check its x, and the spans"))
    left, right = (np.clip(np.searchsorted(starts, rows.x + near) - 1, 0, len(lengths) - 1) for near in (-1, 1))
    twice = np.nonzero(left != right)[0]
    rows, part = rows.take(np.r_[np.arange(len(rows)), twice]), np.r_[left, right[twice]]
    x = np.clip(rows.x - starts[part], 0, lengths[part])
    return replace(rows, part=part, x=x, fraction=x / lengths[part])


def load_cases(analysis: Analysis) -> list[tuple[int, Pattern]]:
    """Return the number of the combination, and the pattern, of each case of `from_analysis`."""
    return [(n, pattern) for n, spans in enumerate(analysis.effects) for span in spans for pattern in span.patterns]


def from_analysis(analysis: Analysis) -> Rows:
    """Return the rows of every combination and pattern. Shear nearer a support than its section is `V_near`."""
    blocks: list[Block] = []
    earlier = 0
    for number, (state, _) in enumerate(analysis.combinations):
        for span, found in enumerate(analysis.effects[number]):
            (start, end), count = analysis.sections[span], len(found.patterns)
            x = np.tile(found.x, count)
            blocks.append({
                "case": earlier + np.repeat(np.arange(count), len(found.x)), "state": STATES.index(state),
                "part": span, "x": x, "fraction": x / analysis.layout.lengths[span],
                "after": np.tile(found.after, count), "M": found.M.ravel(),
                "V": found.V.ravel() * ((start <= x) & (x <= end)),
                "V_near": found.V.ravel() * ((x < start) | (end < x)),
            })  # fmt: skip
            earlier += count
    return _joined([analysis.case_name(*case) for case in load_cases(analysis)], blocks)


def undominated(columns: Sequence[Floats]) -> Integers:
    """Return the rows that no other row equals or exceeds in every one of one or two columns, greatest first."""
    if len(columns) == 1:
        return np.array([columns[0].argmax()])
    first, second = columns
    order = np.lexsort((-second, -first))
    before = np.maximum.accumulate(np.r_[-np.inf, second[order][:-1]])
    return order[second[order] > before]
