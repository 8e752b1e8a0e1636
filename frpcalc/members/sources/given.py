"""Forces from the engineer's own analysis: rows that the member lists, or those of its frames in a table."""

from abc import abstractmethod
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Self

import numpy as np

from frpcalc.errors import Fault, Unreadable
from frpcalc.members.model import MemberModel
from frpcalc.members.parameters import setting, text_of_value
from frpcalc.members.sheets import Runner, SheetRun
from frpcalc.members.sources import envelope, rows
from frpcalc.members.sources.as_built import AXIAL_ACTIONS, AsBuilt, ForcesAlong, action_row, given_too
from frpcalc.members.sources.base import Forces, Reading, first_load
from frpcalc.members.sources.diagram import Diagram, diagram_of
from frpcalc.members.sources.rows import STATES, Rows
from frpcalc.project.forces import ForceTable, FrameForces
from frpcalc.run.catalogue import member_check
from frpcalc.run.job import Job
from frpcalc.sheet.context import Context
from frpcalc.vocabulary.member_types import MemberType
from frpcalc.vocabulary.topics.rows import FORCES, ActionRow, ForceName
from frpcalc.vocabulary.topics.spans import layout_of

_ONE_WAY = "give the member's forces in one way"
_MOMENT_OF = {"strength": "M_u", "service": "M_service", "sustained": "M_sustained"}
_FEW = 30  # rows, which are all printed


@dataclass(frozen=True, eq=False)
class GivenRows(AsBuilt):
    """Rows of forces that frpcalc takes as they are."""

    is_sampled = True

    @abstractmethod
    def rows(self, member: MemberModel) -> Rows:
        """Return the rows, placed along the member's spans."""

    @abstractmethod
    def concurrent(self, member: MemberModel) -> Iterable[ActionRow]:
        """Return every set of forces that act together."""

    @abstractmethod
    def provenance(self, member: MemberModel) -> Context:
        """Return what the first sheet says of where the rows came from."""

    def forces(self, member: MemberModel, runner: Runner, takes_rows: bool) -> Forces:
        """List the rows on a sheet, which sets each secondary force against its threshold."""
        diagram, context = diagram_of(self.rows(member), member), self.provenance(member)
        if takes_rows:
            context["checked"] = ["axial-force", *["minor-axis"] * member.kind.caged]
        listed = setting("actions", _printed_rows(diagram, self.frames))
        return _Given(member, runner.run(member_check("actions"), member.inputs.plus(listed), context), diagram=diagram)


@dataclass(frozen=True, eq=False)
class ListedRows(GivenRows):
    """The rows of the input `actions`."""

    @classmethod
    def read(cls, reading: Reading) -> tuple[Self, list[Fault]]:
        """Find which actions the rows supply."""
        listed = reading.inputs.actions or ()
        sheared = [row for row in listed if row["state"] == "strength" and "V" in row]
        supplied = [_MOMENT_OF[row["state"]] for row in listed if "M" in row]
        supplied += ["V_u", *["M_at_shear"] * all("M" in row for row in sheared)] if sheared else []
        forces = {name for name in FORCES if any(row.get(name) for row in listed)}
        supplied += _axial_actions(reading.kind, forces, {row["state"] for row in listed})
        faults = given_too(reading, [first_load(reading.inputs), *AXIAL_ACTIONS], "actions", _ONE_WAY)
        return cls(tuple(dict.fromkeys(supplied))), faults

    def rows(self, member: MemberModel) -> Rows:
        """Return the rows, each of which needs its place if the member has several locations."""
        return rows.from_actions(member.inputs.actions or (), member.layout, "at" in member.inputs)

    def concurrent(self, member: MemberModel) -> Iterator[ActionRow]:
        """Yield the rows as given. A shear that has no moment gains none, since a resistance may depend on it."""
        for given in member.inputs.actions or ():
            forces = {name: given.get(name, 0.0) for name in FORCES}
            row = action_row(given["case"], given["state"], given.get("x", np.nan), forces)
            if "M" not in given and ("V" in row or "V_minor" in row):
                del row["M"]
            yield row

    def provenance(self, member: MemberModel) -> Context:
        """Return the number of rows."""
        return {"count": len(member.inputs.actions or ())}


@dataclass(frozen=True, eq=False)
class TableRows(GivenRows):
    """The rows of the member's frames in the project's table of forces."""

    table: ForceTable | None = None

    @classmethod
    def read(cls, reading: Reading) -> tuple[Self, list[Fault]]:
        """Find the member's frames, and which actions they supply."""
        faults = given_too(reading, [first_load(reading.inputs), "actions", *AXIAL_ACTIONS], "frames", _ONE_WAY)
        if (table := reading.table) is None:
            cause, remedy = "the project has no table of forces", "name one under forces, at the top level"
            return cls(tuple(_axial_actions(reading.kind, (), ()))), [*faults, Fault("frames", cause, remedy)]
        frames = tuple(_find_frames(reading, table, faults))
        states = [STATES[state] for state in sorted({state for frame in frames for state in frame.state.tolist()})]
        supplied = [name for state in states for name in _of_state(state, table.absent)]
        forces = {name for name in FORCES if any(rows.force(frame, name).any() for frame in frames)}
        supplied += _axial_actions(reading.kind, forces, states)
        return cls(tuple(dict.fromkeys(supplied)), frames=frames, table=table), faults

    def rows(self, member: MemberModel) -> Rows:
        """Return the rows of the frames, laid along the member's spans."""
        return rows.from_frames(self.frames, member.layout, self.table.absent if self.table else ())

    def concurrent(self, member: MemberModel) -> Iterator[ActionRow]:
        """Yield the rows of each frame."""
        for frame in self.frames:
            yield from _rows_of_frame(frame, f", frame {frame.key}" if len(self.frames) > 1 else "")

    def provenance(self, member: MemberModel) -> Context:
        """Return the names of the frames and of the program, and whether any span's moments may be missing."""
        assert self.table is not None
        names = f"frame{'s' * (len(self.frames) > 1)} {', '.join(frame.key for frame in self.frames)}"
        short = [frame for frame in self.frames if self.table.ends_only or frame.ends_only]
        return {
            "count": sum(len(frame.state) for frame in self.frames),
            "source": [f"The forces are those of {names} ({self.table.program}).", self.table.convention],
            "ends_only": not all(member.kind.caged and _carries_no_load(frame) for frame in short),
        }


def _find_frames(reading: Reading, table: ForceTable, faults: list[Fault]) -> list[FrameForces]:
    """Return the frames that the member names, or else that of its id. Adds to `faults`."""
    inputs, frames = reading.inputs, []
    for name in inputs.frames or (inputs.id or "",):
        try:
            frames.append(table.frame(name))
        except Unreadable as error:
            faults.append(Fault("frames" if "frames" in inputs else "id", error.cause, error.remedy))
    if len({frame.key for frame in frames}) < len(frames):
        faults.append(Fault("frames", "two of the names are of one frame", "name each once"))
    return frames


def _of_state(state: str, absent: Collection[str]) -> list[str]:
    """Return the actions that a table's rows of one state supply. A plain table may have no column for a force."""
    needs = {"M_u": "M", "M_at_shear": "MV", "V_u": "V"} if state == "strength" else {_MOMENT_OF[state]: "M"}
    return [name for name, forces in needs.items() if not any(force in absent for force in forces)]


def _axial_actions(kind: MemberType, forces: Collection[str], states: Collection[str]) -> list[str]:
    """Return what the rows of a member with axial force supply besides. In a beam these are secondary forces."""
    if not kind.caged:
        return ["P_u"] if kind.axial and "P" in forces else []
    minor = [name for name, force in (("M_u_minor", "M_minor"), ("V_u", "V_minor")) if force in forces]
    # An axial force with no moment asks for the checks of service too.
    return ["P_u", *minor, *(_MOMENT_OF[state] for state in ("service", "sustained") if state in states)]


def _rows_of_frame(frame: FrameForces, suffix: str) -> Iterator[ActionRow]:
    """The rows of an envelope need not act together, so each extreme of P and M at a station meets every other."""
    columns = {name: rows.force(frame, name).tolist() for name in FORCES}
    loose: dict[tuple[str, int, str], list[int]] = {}
    for n, (case, state, x) in enumerate(zip(frame.case.tolist(), frame.state.tolist(), frame.x.tolist(), strict=True)):
        name = frame.cases[case]
        if frame.together[n]:
            yield action_row(name + suffix, STATES[state], x, {key: columns[key][n] for key in FORCES})
        else:
            combination = name.removesuffix(" (max)").removesuffix(" (min)")
            loose.setdefault((combination, state, f"{x:.3f} {frame.fraction[n]:.4f}"), []).append(n)
    for (name, state, _), numbers in loose.items():
        found = {key: [columns[key][n] for n in numbers] for key in FORCES}
        sizes: dict[ForceName, float] = {key: max(found[key], key=abs) for key in FORCES}
        for P, M in product(*(sorted({min(each), max(each)}) for each in (found["P"], found["M"]))):
            yield action_row(name + suffix, STATES[state], frame.x[numbers[0]], {**sizes, "P": P, "M": M})


def _carries_no_load(frame: FrameForces) -> bool:
    """Return whether each case has one shear from end to end, so that its moments are greatest at the ends."""
    pairs = product(np.unique(frame.case), (frame.V, frame.V_minor))
    return all(np.ptp(shears[frame.case == case]) <= 0.01 * np.abs(shears).max() for case, shears in pairs)


def _printed_rows(
    diagram: Diagram, frames: Sequence[FrameForces], governing: Iterable[int] = ()
) -> tuple[ActionRow, ...]:
    """Return the rows that hold the extreme of any force, and those that govern a check."""
    found, layout = diagram.rows, diagram.layout
    chosen = set(governing) | set(range(len(found)) if len(found) <= _FEW else ())
    for name in FORCES:
        column = rows.force(found, name)
        extremes = (column.argmax(), column.argmin()) if name in ("M", "P") else (np.abs(column).argmax(),)
        chosen |= {int(row) for row in extremes if column[row] or name == "M"}
    printed = []
    for row in sorted(chosen):
        case = f"{found.case_name(row)}" + (f", frame {frames[found.part[row]].key}" if len(frames) > 1 else "")
        x = found.x[row] + (layout.start(found.part[row]) if layout else 0)
        printed.append(action_row(case, STATES[found.state[row]], x, {n: rows.force(found, n)[row] for n in FORCES}))
    return tuple({tuple(entry.items()): entry for entry in printed}.values())


class _Given(ForcesAlong):
    @property
    def in_tension(self) -> bool | None:
        assert self.sheet is not None
        values = self.sheet.record["values"]
        if "N" not in values or any(item["what"] == "axial-force" for item in self.open):
            return None
        return values["N"]["value"] > (values["N_lim"]["value"] if "N_lim" in values else 0)

    @cached_property
    def envelope(self) -> envelope.Envelope | None:
        member = self.member
        return envelope.of_rows(self.diagram.given, layout_of(member.inputs.values), "V_u" in member.source.supplied)

    def _concurrent(self) -> Iterable[ActionRow]:
        assert isinstance(self.member.source, GivenRows)
        return self.member.source.concurrent(self.member)

    def summary(self, sheets: Sequence[SheetRun]) -> SheetRun:
        """Add the rows that govern to those that are listed, and draw their envelope."""
        assert self.sheet is not None
        governing = (use.row for sheet in sheets for use in sheet.rows)
        listed = text_of_value(_printed_rows(self.diagram, self.member.source.frames, governing))
        job = Job(self.sheet.job.template, self.sheet.job.parameters | {"actions": listed})
        return replace(self.sheet, job=job).printing({"envelope": envelope.by_station(self.diagram)})
