"""The actions that a check is run with at one section: those of each row of forces that can govern there."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from frpcalc.members.sections import BarGroup, Section, Sections, rows_of
from frpcalc.members.sheets import RowUse
from frpcalc.members.sources.rows import STRENGTH, force, undominated
from frpcalc.run.check import Check
from frpcalc.typed import Integers
from frpcalc.vocabulary import FIELDS

# Each action that is the maximum of a state at a location, whichever row for strength is being checked.
_ENVELOPED = {
    "M_service": ("service", "M"), "M_sustained": ("sustained", "M"), "M_dead": ("dead", "M"), "M_live": ("live", "M"),
    "V_dead": ("dead", "V"), "V_live": ("live", "V"),
}  # fmt: skip
_OF_THE_ROW = {"M_u": "M", "M_at_shear": "M", "V_u": "V"}
_ACTIONS = {*_OF_THE_ROW, *_ENVELOPED}


@dataclass(frozen=True)
class LoadCase:
    """The sizes of a section's actions in N and mm, with the rows that gave those which the check is about."""

    actions: Mapping[str, float]
    rows: tuple[RowUse, ...]


def is_asked_otherwise(check: Check) -> bool:
    """Return whether a check is asked for by something other than a moment or a shear, such as an embedment."""
    return bool(check.triggers) and _ACTIONS.isdisjoint(check.triggers)


def follows_forces(check: Check) -> bool:
    """Return whether a check belongs wherever the member's moments and shears are, and so to each of its zones."""
    return check.stands_alone and not _ACTIONS.isdisjoint(check.fields) and not is_asked_otherwise(check)


class LoadCases:
    """Finds the load cases of a member's sections."""

    def __init__(self, sections: Sections) -> None:
        self._sections, self._diagram, self._rows = sections, sections.diagram, sections.diagram.rows
        self._supplied = sections.member.source.supplied
        self._envelopes: dict[BarGroup, dict[str, int | None]] = {}

    def of(self, check: Check, alike: Sequence[Section]) -> Iterator[LoadCase]:
        """Yield each case that can govern a check, at some sections that one sheet serves."""
        group, columns = alike[0].group, self._columns(check)
        about = self._subject(check, columns)
        # With bonded FRP no criterion of flexure takes both moment and shear, so each is the location's maximum.
        # So it is for a check that only accompanies the others, whose service moments are the location's too.
        together = check.enveloped or not check.stands_alone
        numbers = rows_of((together and self._sections.by_group.get(group)) or alike)
        enveloped = {name: row for name, row in self.envelope(group).items() if name in check.fields}
        unfactored = {name: self._unfactored(group, name, numbers) for name in enveloped}
        for row, sizes in self._design_actions(check, numbers, columns):
            actions = unfactored | sizes
            if self._is_idle(check, about, actions):
                continue
            used = [(row, "V_u" in columns)] if columns.keys() & about else []
            used += [(enveloped[name], False) for name in about if name in enveloped]
            yield LoadCase(actions, tuple(RowUse(number, shear) for number, shear in used if number is not None))

    def envelope(self, group: BarGroup) -> dict[str, int | None]:
        """Return the row that gives each unfactored action, among those of one group of bars."""
        if group not in self._envelopes:
            numbers, size = rows_of(self._sections.by_group.get(group, ())), self._diagram.size
            rows = {n: self._diagram.greatest(numbers, *_ENVELOPED[n]) for n in _ENVELOPED if n in self._supplied}
            if "M_service" in rows and size(rows.get("M_sustained")) > size(rows["M_service"]):
                rows["M_service"] = rows["M_sustained"]
            self._envelopes[group] = rows
        return self._envelopes[group]

    def _columns(self, check: Check) -> dict[str, str]:
        """Return the column of each design action that a check takes. Bond takes the shear right at the support."""
        columns = {
            name: column for name, column in _OF_THE_ROW.items() if name in check.fields and name in self._supplied
        }
        return columns | {"V_u": "V_whole"} if "V_u" in columns and check.purpose == "development" else columns

    def _subject(self, check: Check, columns: Mapping[str, str]) -> list[str]:
        """Return what a check is about: the actions that it answers for, or else those that it reports on."""
        taken = [name for name in (*columns, *_ENVELOPED) if name in self._supplied and name in check.fields]
        asking = [name for name in taken if FIELDS[name].trigger and check.stands_alone]
        return [name for name in asking if name in check.answers] or asking

    def _design_actions(
        self, check: Check, numbers: Integers, columns: Mapping[str, str]
    ) -> Iterator[tuple[int | None, dict[str, float]]]:
        """Yield the rows for strength that can govern, each with its actions.

        A shipped check is no better for more of any action, so it needs only the rows that no other exceeds.
        """
        numbers = numbers[self._rows.state[numbers] == STRENGTH]
        sizes = {column: np.abs(force(self._rows, column)[numbers]) for column in sorted(set(columns.values()))}
        maxima = {name: float(sizes[column].max(initial=0)) for name, column in columns.items()}
        if not (sizes and len(numbers) and check.stands_alone):
            yield None, maxima
        elif check.enveloped and "M" in sizes:
            yield int(numbers[sizes["M"].argmax()]), maxima
        else:
            table = list(sizes.values())
            for n in np.unique(table, axis=1, return_index=True)[1] if check.own else undominated(table):
                yield int(numbers[n]), {name: float(sizes[column][n]) for name, column in columns.items()}

    def _unfactored(self, group: BarGroup, name: str, numbers: Integers) -> float:
        """Return an unfactored action. A dead or a live moment is no more than the service moment."""
        rows, (state, column) = self.envelope(group), _ENVELOPED[name]
        if column == "V":
            return self._shear_beside(numbers, state)
        size = self._diagram.size(rows[name])
        is_part = name in ("M_dead", "M_live") and "M_service" in rows
        return min(size, self._diagram.size(rows["M_service"])) if is_part else size

    def _shear_beside(self, numbers: Integers, state: str) -> float:
        """Return the maximum shear of a state at the stations of some rows for strength, whichever face it bends."""
        rows = self._rows
        stations = rows.part + np.nan_to_num(rows.fraction).round(9) / 2
        here = np.isin(stations, stations[numbers[rows.state[numbers] == STRENGTH]])
        return self._diagram.size(self._diagram.greatest(np.nonzero(here)[0], state, "V"), "V")

    def _is_idle(self, check: Check, about: list[str], actions: Mapping[str, float]) -> bool:
        """Return whether a check's actions are zero here and not elsewhere, so that it can be left out here."""
        if not about or any(actions[name] for name in about) or is_asked_otherwise(check):
            return False
        everything, diagram = np.arange(len(self._rows)), self._diagram
        states = (_ENVELOPED.get(name) or ("strength", _OF_THE_ROW[name]) for name in about)
        return any(diagram.size(diagram.greatest(everything, state, column), column) for state, column in states)
