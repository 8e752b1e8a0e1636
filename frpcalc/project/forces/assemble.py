"""Joins the tables that were read, and keeps the chosen combinations' rows, frame by frame."""

import hashlib
import json
from collections import Counter
from collections.abc import Iterable
from itertools import chain
from typing import TypeVar

import numpy as np

from frpcalc.errors import Fault, quote
from frpcalc.project.forces import limits
from frpcalc.project.forces.block import Block, Case
from frpcalc.project.forces.cases import choose
from frpcalc.project.forces.grid import Categorical
from frpcalc.project.forces.programs import PLAIN, Program
from frpcalc.project.forces.source import ForceSource
from frpcalc.project.forces.table import FORCES, ForceTable, Frame, natural
from frpcalc.project.limits import too_many
from frpcalc.typed import Floats

_IN_WORDS = {
    "M": "moment", "V": "shear", "P": "axial force", "M_minor": "minor-axis moment", "V_minor": "minor-axis shear",
    "T": "torsion",
}  # fmt: skip

T = TypeVar("T")


def assemble(program: Program, blocks: list[Block], source: ForceSource, warnings: list[Fault]) -> ForceTable:
    frames, cases = _joined(block.frames for block in blocks), _joined(block.cases for block in blocks)
    if len(cases.values) > limits.MAX_CASES:
        raise too_many(source.place, limits.MAX_CASES, "combinations and steps in the force table", limits.SMALLER)
    absent = _absent(blocks)
    _refuse_repeats(blocks, frames, cases)
    chosen, notes = choose(cases.values, source)
    labels = list(dict.fromkeys(cases.values[index].label for index in sorted(set().union(*chosen))))
    numbers = {label: number for number, label in enumerate(labels)}
    case = np.array([numbers.get(each.label, -1) for each in cases.values])[cases.codes]
    x, fraction = _positions(blocks, frames)

    by_state = [np.flatnonzero(np.isin(cases.codes, indexes)) for indexes in chosen]
    rows, state = np.concatenate(by_state), np.repeat(range(len(by_state)), list(map(len, by_state)))
    order = np.lexsort((fraction[rows], case[rows], state, frames.codes[rows]))
    rows = rows[order]
    columns = {"case": case[rows], "state": state[order], "x": x[rows], "fraction": fraction[rows]}
    columns["together"] = np.array([each.together for each in cases.values])[cases.codes[rows]]
    for name in FORCES:
        columns[name] = np.concatenate([block.force(name) for block in blocks])[rows] + 0.0  # no negative zeros

    keys = _keys(frames.values)
    starts = np.searchsorted(frames.codes[rows], range(len(keys) + 1)).tolist()
    digest = hashlib.sha256(json.dumps([program.name, absent, labels, frames.values, starts]).encode("ascii"))
    for values in columns.values():
        digest.update(np.nan_to_num(values.astype("<f8"), nan=-1.0).tobytes())
    # The digest follows the table's order. What is checked must not, so the cases are put in an order of their own.
    in_order = (sorted((cases.values[index] for index in indexes), key=_by_label) for indexes in chosen)
    taken = {each.label: each for each in chain.from_iterable(in_order)}
    ranks = {label: rank for rank, label in enumerate(taken)}
    columns["case"] = np.array([ranks[label] for label in labels])[columns["case"]]
    return ForceTable(
        program.name,
        _convention(program, blocks, absent, taken.values()),
        program.gives_ends and not ((fraction > 0) & (fraction < 1)).any(),
        digest.hexdigest(),
        warnings + notes,
        absent,
        tuple(taken),
        dict(zip(keys, frames.values, strict=True)),
        dict(zip(keys, map(slice, starts, starts[1:]), strict=True)),
        columns,
        program is not PLAIN,
        tuple(taken.values()),
        {frame: why for block in blocks for frame, why in block.refused.items()},
    )


def _by_label(case: Case) -> tuple[str, str]:
    return natural(case.label)


def _convention(program: Program, blocks: list[Block], absent: tuple[str, ...], cases: Iterable[Case]) -> str:
    """Say how the table's values were taken, for the package."""
    sentences = [program.convention, *(f"The table has no {_IN_WORDS[name]}." for name in absent)]
    heads = [block.grid.head for block in blocks]
    if (units := heads[0].sheet.units) and any(head.takes_declared_units for head in heads):
        force, length = units.amounts()
        sentences.append(f"Where the table states no units, the project file gives them as {force} and {length}.")
    if any(case.quadratic for case in cases):
        sentences.append(
            "The forces of a combination with a response spectrum need not act together, so each is also taken with "
            "the maximum and minimum axial force of all such combinations."
        )
    return " ".join(sentences)


def _joined(parts: Iterable[Categorical[T]]) -> Categorical[T]:
    values: list[T] = []
    codes = []
    for part in parts:
        codes.append(part.codes + len(values))
        values += part.values
    return Categorical(values, np.concatenate(codes)).map(lambda value: value)


def _absent(blocks: list[Block]) -> tuple[str, ...]:
    """The forces that no table gives. One that only some of them give has been forgotten in the rest."""
    given = [name for name in FORCES if any(name in block.columns for block in blocks)]
    for block in blocks:
        for name in given:
            if name not in block.columns:
                head = block.grid.head
                cause = f"the table has no column {quote(name)}, which another has"
                raise head.sheet.error(head.number, cause, "give every table the same forces")
    return tuple(name for name in FORCES if name not in given)


def _refuse_repeats(blocks: list[Block], frames: Categorical[Frame], cases: Categorical[Case]) -> None:
    """Two tables with the same frame and case are two runs or two models."""
    if len(blocks) == 1:
        return
    owner = np.repeat(range(len(blocks)), [len(block.grid.rows) for block in blocks])
    pairs = frames.codes * len(cases.values) + cases.map(lambda case: case.label).codes
    _, first, which = np.unique(pairs, return_index=True, return_inverse=True)
    earlier = owner[first][which]
    if (earlier != owner).any():
        at = int((earlier != owner).argmax())
        frame, case = frames.values[frames.codes[at]], cases.values[cases.codes[at]]
        other = blocks[earlier[at]].grid.head.sheet.place()
        row = int(np.concatenate([block.grid.rows for block in blocks])[at])
        cause = f"frame {quote(frame.label)} under {quote(case.label)} is also in {other}"
        raise blocks[owner[at]].grid.head.sheet.error(row, cause, "keep the table of one analysis")


def _positions(blocks: list[Block], frames: Categorical[Frame]) -> tuple[Floats, Floats]:
    """Each row's x and fraction. No table gives a frame's length, so its last station stands for its end."""
    x, given = (
        np.concatenate(
            [np.full(len(b.grid.rows), np.nan) if (own := getattr(b, name)) is None else own for b in blocks]
        )
        for name in ("x", "fraction")
    )
    last = np.zeros(len(frames.values))
    np.fmax.at(last, frames.codes, x)
    last[frames.codes[(given == 1) & np.isnan(x)]] = np.nan  # the end is a node, at a length that is not given
    fraction = x / np.where(last == 0, 1, last)[frames.codes]
    return x, np.where(np.isnan(given), fraction, given)


def _keys(frames: list[Frame]) -> list[str]:
    names = [f"{story}/{label}" if story else label for story, label, _ in frames]
    counts = Counter(names)
    return [
        name if counts[name] == 1 else f"{name} ({frame.unique or number})"
        for number, (name, frame) in enumerate(zip(names, frames, strict=True), 1)
    ]
