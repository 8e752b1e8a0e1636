"""Works a formula line by line, as symbols, numbers and result."""

import ast
import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass

from frpcalc.notation import FIGURES, figures_to_differ, number_latex, unit_latex, value_latex
from frpcalc.sheet.blocks import Line, Text
from frpcalc.sheet.constants import bare_unit
from frpcalc.sheet.expression import Constant, Expression
from frpcalc.sheet.formula import Assignment, Branch, ParsedFormula, Step
from frpcalc.units import ANGLE, NUMBER, Kind, Value, factor

_OPPOSITE = {"<": r"\ge", r"\le": ">", ">": r"\le", r"\ge": "<"}


def blank_line() -> Line:
    return Line(
        symbol="", formula="", numbers="", result="", converted="", note=[], label="", reference="",
        unconfirmed=False, empirical=False,
    )  # fmt: skip


def _bare(kind: Kind, step: Step) -> tuple[str, float]:
    return bare_unit(kind, step.constants if isinstance(step, Assignment) else "SI")


def _in_bare_unit(value: float, kind: Kind, step: Step) -> str:
    unit, scale = _bare(kind, step)
    return number_latex(value * scale) + unit_latex(unit)


@dataclass
class Worker:
    """`values` starts with the arguments and gains each line's result.

    An argument that is a `Value` prints under its own name, in its own kind's units. `rename` gives the sheet's
    name for any other of the formula's names, and `symbol` the LaTeX of a value.
    """

    source: ParsedFormula
    values: dict[str, float]
    rename: Callable[[str], str]
    symbol: Callable[[Value], str]
    system: str

    def equalities(self) -> Iterator[Line]:
        """Where a branch compares two parameters that are given one value, the line that says so.

        The reason then reads ε_f ≥ ε_fu, and not ε_fu ≥ ε_fu.
        """
        for name, value in list(self.values.items()):
            if not isinstance(value, Value) or value.name == name:
                continue
            if self.values.get(value.name) is value and {name, value.name} in self.source.compared:
                own = self.values[name] = value.named(self.rename(name))
                line = blank_line()
                line["formula"], line["symbol"] = self.symbol(value), self.symbol(own)
                line["result"] = value_latex(value, value.kind, self.system)
                line["uses"] = [[line["formula"], line["result"]]]
                yield line

    def lines(self, steps: tuple[Step, ...]) -> Iterator[Line]:
        for step in steps:
            if isinstance(step, Assignment):
                yield self._assignment(step)
            else:
                holds = bool(eval(step.test, self.source.scope, self.values))
                yield self._reason(step, holds)
                yield from self.lines(step.then if holds else step.otherwise)

    def _constant(self, constant: Constant, bare: bool = False) -> str:
        if constant.kind is NUMBER or (bare and constant.kind is not ANGLE):
            return constant.latex or number_latex(constant.number, 10)
        return value_latex(constant.number, constant.kind, self.system)

    def _value(self, name: str, kind: Kind) -> Value:
        value = self.values[name]
        return value if isinstance(value, Value) else Value(value, self.rename(name), kind)

    def _symbol(self, name: str, kind: Kind) -> str:
        return self.symbol(self._value(name, kind))

    def _symbols(self, expression: Expression, step: Step, bare: bool = False) -> str:
        def show(leaf: str | Constant) -> str:
            return self._symbol(leaf, step.kinds[leaf]) if isinstance(leaf, str) else self._constant(leaf, bare)

        return expression.latex(show)

    def _figures(self, expression: Expression, step: Step, bare: bool = False, least: int = FIGURES) -> int:
        """Enough that the printed numbers round to the same whole number: ⌈3.00001⌉ is not ⌈3⌉."""
        if not expression.rounds:
            return least
        exact = expression.evaluate(self.source.scope, self.values)
        for figures in range(least, 17):
            printed = {}
            for name, declared in step.kinds.items():
                kind = self._value(name, declared).kind
                scale = 1.0 if bare and kind is not ANGLE else factor(kind.base, kind.printed(self.system))
                printed[name] = float(f"{self.values[name] * scale:.{figures}g}") / scale
            with suppress(ArithmeticError, ValueError, TypeError):
                if math.isclose(expression.evaluate(self.source.scope, printed), exact, rel_tol=1e-4):
                    return figures
        return least

    def _numbers(self, expression: Expression, step: Step, bare: bool = False, figures: int = FIGURES) -> str:
        def show(leaf: str | Constant) -> str:
            if not isinstance(leaf, str):
                return self._constant(leaf, bare)
            kind = self._value(leaf, step.kinds[leaf]).kind
            if bare and kind is not ANGLE:
                return number_latex(self.values[leaf] * _bare(kind, step)[1], figures)
            return value_latex(self.values[leaf], kind, self.system, figures)

        return expression.latex(show)

    def _assignment(self, step: Assignment) -> Line:
        expression = step.expression
        value = self.values[step.name] = step.evaluate(self.source.scope, self.values)
        variables = list(dict.fromkeys(leaf for leaf in expression.leaves if isinstance(leaf, str)))
        alike = [abs(self.values[name]) for name in variables if step.kinds[name].base == step.kind.base]
        if step.kind is not NUMBER and abs(value) < 1e-9 * min(alike, default=0):
            value = 0.0  # what is left of a difference of equal forces is the solver's tolerance
        line = blank_line()
        if variables or len(expression.leaves) > 1 or isinstance(expression.node, ast.Call):
            line["formula"] = self._symbols(expression, step, step.empirical)
        if variables and not expression.name:
            figures = self._figures(expression, step, step.empirical)
            line["numbers"] = self._numbers(expression, step, step.empirical, figures)
        line["uses"] = self._uses(step, expression)
        line["symbol"], line["label"] = self._symbol(step.name, step.kind), step.label
        line["result"] = value_latex(value, step.kind, self.system)
        if step.empirical:
            line["empirical"], line["note"] = True, self._units_note(step, variables)
            if self._differs(step.kind, step):
                line["converted"], line["result"] = line["result"], _in_bare_unit(value, step.kind, step)
        return line

    def _uses(self, step: Step, *expressions: Expression) -> list[list[str]]:
        names = dict.fromkeys(leaf for each in expressions for leaf in each.leaves if isinstance(leaf, str))
        values = [self._value(name, step.kinds[name]) for name in names]
        return [[self.symbol(value), value_latex(value, value.kind, self.system)] for value in values]

    def _differs(self, kind: Kind, step: Step) -> bool:
        return kind is not ANGLE and kind.printed(self.system) != _bare(kind, step)[0]

    def _units_note(self, step: Assignment, variables: list[str]) -> Text:
        note: Text = ["Empirical, in N, mm and MPa" if step.constants == "SI" else "Empirical, in lb, in and psi"]
        for name in variables:
            kind, value = self._value(name, step.kinds[name]).kind, self.values[name]
            if self._differs(kind, step):
                both = f"{value_latex(value, kind, self.system)} = {_in_bare_unit(value, kind, step)}"
                note += [": " if len(note) == 1 else ", ", {"math": f"{self._symbol(name, kind)} = {both}"}]
        return note

    def _reason(self, step: Branch, holds: bool) -> Line:
        sign = step.sign if holds else _OPPOSITE[step.sign]
        left, right = (side.evaluate(self.source.scope, self.values) for side in (step.left, step.right))
        figures = figures_to_differ(left, right, step.kind, self.system)
        sides = []
        for side, value in ((step.left, left), (step.right, right)):
            result = value_latex(value, step.kind, self.system, figures)
            worked = len(side.leaves) > 1 or isinstance(side.node, ast.Call)
            numbers = self._numbers(side, step, figures=self._figures(side, step, least=figures))
            sides.append(f"{numbers} = {result}" if worked else result)
        line = blank_line()
        line["formula"] = f"{self._symbols(step.left, step)} {sign} {self._symbols(step.right, step)}"
        between = "=" if math.isclose(left, right, rel_tol=1e-9) else sign
        line["numbers"] = f"{sides[0]} {between} {sides[1]}"
        line["label"] = step.label if holds else ""
        line["uses"] = self._uses(step, step.left, step.right)
        return line
