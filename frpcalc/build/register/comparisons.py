"""Finds the comparisons of amounts that decide whether a rule applies, what it is given and whether it is met.

A side of a comparison is known by the inputs and printed symbols that it comes from. So exchanging the two sides is a
change, and renaming a variable is not.
"""

import ast
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from frpcalc.build.register.sources import FUNCTIONS, Bound, Frame
from frpcalc.build.register.terms import decorator, guards, parts_of, readable, spelt, takes_sheet

_SIGNS: dict[type[ast.AST], str] = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
# The methods of a sheet whose first argument is the symbol of their result.
_NAMING = ("factor", "state", "work", "total", "least", "greatest")


class Comparison(NamedTuple):
    """A comparison as it is fingerprinted, with its sides in alphabetical order.

    `holds` is false where the rule stands in the branch that is taken when the comparison fails.
    """

    sides: tuple[str, str]
    sign: str
    holds: bool

    def __str__(self) -> str:
        return f"{'if' if self.holds else 'unless'} {self.sides[0]} {self.sign} {self.sides[1]}"


class Comparisons:
    """Gathers the comparisons of one rule. `found` has the text of each for the engineer.

    `hooks` are the code's functions for rules of detailing, and `properties` the bodies of its classes' properties.
    """

    def __init__(self, hooks: Mapping[str, Bound], properties: Mapping[str, list[Frame]]) -> None:
        self.hooks, self.properties = hooks, properties
        self.found: dict[Comparison, str] = {}
        self._seen: set[tuple[ast.AST, Frame, bool, bool, bool]] = set()

    def citation(self, call: ast.Call, given: Mapping[str | None, ast.AST], frame: Frame) -> None:
        """Add the comparisons of a call that cites the rule, whose arguments are `given` by name."""
        if "demand" in given and "resistance" in given:
            demand, resistance = _sides(given["demand"], given["resistance"], frame)
            text = f"requires {_shown(given['demand'], demand)} <= {_shown(given['resistance'], resistance)}"
            self._add((demand, resistance), "<=", True, text)
        for part in list(parts_of(call))[1:]:
            self._follow(part, frame)
        # These choose the rule, the factor or the limit, so a step that gives one of them decides a test.
        receiver = call.func.value if isinstance(call.func, ast.Attribute) else None
        for part in filter(None, [given.get("ref"), given.get("name"), receiver]):
            self._follow(part, frame, is_test=True)
        for node in frame.nodes:
            if isinstance(node, ast.Compare) and _uses_result(node, call, frame):
                self._compare(node, frame, True, False)
        if "function" not in given and ast.unparse(call.func).endswith(".factor"):
            return  # a table is the same wherever it is read
        place: Bound | None = call, frame
        while place:  # a step is also subject to the conditions under which it is called
            self._conditions(*place)
            place = place[1].called_at

    def _add(self, sides: tuple[str, str], sign: str, holds: bool, text: str) -> None:
        if sides[1] < sides[0]:
            sides, sign = (sides[1], sides[0]), _MIRRORED[sign]
        self.found.setdefault(Comparison(sides, sign, holds), text)

    def _conditions(self, node: ast.AST, frame: Frame) -> None:
        for test, holds in guards(node, frame):
            self._follow(test, frame, holds, is_test=True)

    def _follow(
        self, node: ast.AST, frame: Frame, holds: bool = True, negated: bool = False, is_test: bool = False
    ) -> None:
        """Add the comparisons in an expression, and in whatever its names and calls stand for."""
        if (key := (node, frame, holds, negated, is_test)) in self._seen:
            return
        self._seen.add(key)
        match node:
            case ast.UnaryOp(op=ast.Not()):
                self._follow(node.operand, frame, holds, not negated, is_test)
            case ast.Compare():
                self._compare(node, frame, holds, negated)
            case ast.Call():
                self._call(node, frame, holds, negated, is_test)
            case ast.Name() | ast.Attribute() if meanings := frame.meanings(node):
                for meaning, home in meanings:
                    if not isinstance(meaning, ast.FunctionDef | ast.ClassDef):
                        self._follow(meaning, home, holds, negated, is_test)
                        if len(meanings) > 1:
                            self._conditions(meaning, home)
            case ast.Attribute() if node.attr in self.properties:
                for inner in self.properties[node.attr]:
                    self._returned(inner, holds, negated, is_test)
            case _:
                for part in parts_of(node):
                    self._follow(part, frame, holds, negated, is_test)

    def _compare(self, node: ast.Compare, frame: Frame, holds: bool, negated: bool) -> None:
        operands = [node.left, *node.comparators]
        for left, operator, right in zip(operands, node.ops, node.comparators, strict=False):
            if sign := _SIGNS.get(type(operator)):
                sign = _NEGATED[sign] if negated else sign
                text = f"compares {readable(ast.Compare(left, [operator], [right]))}"
                self._add(_sides(left, right, frame), sign, holds, text)
        for operand in operands:
            self._follow(operand, frame)

    def _call(self, call: ast.Call, frame: Frame, holds: bool, negated: bool, is_test: bool) -> None:
        """A step that takes the sheet prints under its own references, so it counts only where it decides a test."""
        if takes_sheet(call) and not is_test:
            return
        functions = frame.meanings(call.func)
        if isinstance(call.func, ast.Attribute) and "rules" in ast.unparse(call.func.value):
            functions += [self.hooks[call.func.attr]] if call.func.attr in self.hooks else []
        for function, home in functions:
            if isinstance(function, FUNCTIONS) and not decorator(function) and not _is_within(function, frame):
                self._returned(home.enter(function, call, frame), holds, negated, is_test)
        for part in () if takes_sheet(call) else parts_of(call):
            self._follow(part, frame, holds, negated)

    def _returned(self, frame: Frame, holds: bool, negated: bool, is_test: bool) -> None:
        for result in results_of(frame):
            self._follow(result, frame, holds, negated, is_test)
            self._conditions(result, frame)


def _uses_result(comparison: ast.Compare, call: ast.Call, frame: Frame) -> bool:
    """Return whether a comparison holds a call, or a name that the same function has given to its result."""
    names = (node.id for node in ast.walk(comparison) if isinstance(node, ast.Name))
    values = (value for name in names for value in frame.body.values.get(name, ()))
    return any(call in ast.walk(node) for node in (comparison, *values))


def _is_within(function: ast.AST, frame: Frame) -> bool:
    """Return whether a frame was reached through a call of this function, which is then not entered again."""
    return frame.body.node is function or bool(frame.called_at and _is_within(function, frame.called_at[1]))


def results_of(frame: Frame) -> list[ast.expr]:
    """Return the expressions that a function may return."""
    if isinstance(frame.body.node, ast.Lambda):
        return [frame.body.node.body]
    return [node.value for node in frame.nodes if isinstance(node, ast.Return) and node.value]


def _sides(left: ast.AST, right: ast.AST, frame: Frame) -> tuple[str, str]:
    """Name the two sides by their symbols, or as they are written where their symbols do not tell them apart."""
    first, second = (", ".join(sorted(set(_symbols(side, frame, set())))) for side in (left, right))
    return (first, second) if first != second else (readable(left), readable(right))


def _shown(side: ast.AST, symbols: str) -> str:
    """Write a side of a criterion for the engineer. A line that is calculated in place goes by its symbol."""
    return symbols if symbols and isinstance(side, ast.Call) and takes_sheet(side) else readable(side)


def _symbols(node: ast.AST, frame: Frame, seen: set[Bound]) -> Iterator[str]:
    """Yield the inputs, properties and printed symbols that an expression is made from."""
    if (node, frame) in seen or isinstance(node, ast.FunctionDef | ast.ClassDef):
        return
    seen.add((node, frame))
    if isinstance(node, ast.Call) and takes_sheet(node):
        yield from _printed_symbols(node, frame)
    elif frame.owner(node):
        for meaning, home in frame.meanings(node):
            yield from _symbols(meaning, home, seen)
    elif isinstance(node, ast.Attribute):
        yield node.attr
    else:
        for part in [node.body, node.orelse] if isinstance(node, ast.IfExp) else parts_of(node):
            yield from _symbols(part, frame, seen)


def _printed_symbols(call: ast.Call, frame: Frame) -> Iterator[str]:
    """Yield the symbol of the line that a call of the sheet prints. A step of several lines has none."""
    method = call.func.attr if isinstance(call.func, ast.Attribute) and call.args else ""
    if method in _NAMING:
        yield spelt(call.args[0]).partition("…")[0]
    elif method == "show" and call.args[1:] and ast.unparse(call.args[0]) == "sheet":  # a limit shows itself
        yield spelt(call.args[1]).partition("…")[0]
    for function, home in frame.meanings(call.args[0]) if method == "show" else ():
        if decorator(function):
            yield from (result.id for result in results_of(home.enter(function)) if isinstance(result, ast.Name))
