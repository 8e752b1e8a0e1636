"""A member's unfactored loads, and the load cases that are combined from them."""

from collections.abc import Sequence
from dataclasses import dataclass

from frpcalc.mechanics.beam import Beam
from frpcalc.sheet.formula import Reference
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, SPAN, Value

_Term = tuple[Value | None, Value]


@dataclass(frozen=True)
class Case:
    """Loads that act together. `name` ends their symbols, and `points` has each force as (position, size)."""

    name: str
    span: Value
    cantilever: bool
    line: Value
    points: tuple[tuple[Value, Value], ...]

    @property
    def beam(self) -> Beam:
        return Beam(self.span, self.cantilever, self.line, self.points)


@dataclass(frozen=True)
class Loads:
    """Both cases list every point load, in the same order."""

    dead: Case
    live: Case

    def combine(
        self, sheet: Sheet, name: str, on_dead: Value | None = None, on_live: Value | None = None,
        ref: Reference = None, line: Value | None = None,
    ) -> Case:  # fmt: skip
        """Work the dead and live loads, each times its factor if it has one. `line` is one worked already."""
        return self._case(sheet, name, [(on_dead, self.dead), (on_live, self.live)], ref, line)

    def dead_alone(self, sheet: Sheet, name: str, factor: Value, ref: Reference) -> Case:
        return self._case(sheet, name, [(factor, self.dead)], ref, None)

    def _case(
        self, sheet: Sheet, name: str, parts: list[tuple[Value | None, Case]], ref: Reference, line: Value | None
    ) -> Case:
        if line is None:
            line = weighted_sum(sheet, f"w_{name}", [(factor, case.line) for factor, case in parts], "Line load", ref)
        points = []
        for n, (position, _) in enumerate(self.dead.points):
            if terms := [(factor, case.points[n][1]) for factor, case in parts if case.points[n][1]]:
                points.append((position, weighted_sum(sheet, f"F_{n + 1}_{name}", terms, f"Point load {n + 1}", ref)))
        return Case(name, self.dead.span, self.dead.cantilever, line, tuple(points))


def weighted_sum(sheet: Sheet, name: str, terms: Sequence[_Term], label: str, ref: Reference = None) -> Value:
    """Work a sum of loads, each times its factor if it has one."""
    values: list[Value] = []
    products = []
    for term in terms:
        present = [value for value in term if value is not None]
        products.append(" * ".join(f"{{{len(values) + n}}}" for n in range(len(present))))
        values += present
    return sheet.work(name, " + ".join(products), values, terms[0][1].kind, label, ref)


def loads_of(sheet: Sheet, dead: Value, live: Value) -> Loads:
    """The member's loads, from its whole line loads. Prints the symbols of its point loads."""
    given = sheet.given
    points = [
        (
            Value(min(point.position, given.span), f"a_{n}", SPAN),
            Value(point.dead or 0, f"F_{n}_dead", FORCE),
            Value(point.live or 0, f"F_{n}_live", FORCE),
        )
        for n, point in enumerate(given.point_loads or (), 1)
    ]
    cantilever = given.support == "cantilever"
    if points:
        origin = "the fixed end" if cantilever else "support A"
        header = ["Point load $i$", f"From {origin}, $a_i$", r"$F_{i,\mathrm{dead}}$", r"$F_{i,\mathrm{live}}$"]
        sheet.table(header, [[str(n), *point] for n, point in enumerate(points, 1)])
    return Loads(
        Case("dead", given.span, cantilever, dead, tuple((a, force) for a, force, _ in points)),
        Case("live", given.span, cantilever, live, tuple((a, force) for a, _, force in points)),
    )
