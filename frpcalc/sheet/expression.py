"""One expression of a formula: the syntax that is allowed, its dimension by pint, its LaTeX by handcalcs.

It is typeset once, on placeholder names, and symbols or numbers are put in afterwards.
"""

import ast
import math
import re
import string
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import TYPE_CHECKING, TypeAlias

from frpcalc.errors import FormulaError
from frpcalc.sheet.syntax import ALLOWED, FUNCTIONS, PURE, ROUNDING, plain
from frpcalc.sheet.typeset import signed, typeset
from frpcalc.units import CONSTANT_UNITS, NUMBER, Kind, registry

if TYPE_CHECKING:
    from pint.util import UnitsContainer

Dimension: TypeAlias = "UnitsContainer"
Scope = dict[str, object]  # the globals of a formula's module

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
ALIKE = (
    "Only like quantities are added or compared. A constant takes one of the units "
    f"{', '.join(CONSTANT_UNITS)} from frpcalc.units, as in (7 * mm)"
)
_PLACEHOLDERS = [f"V{a}{b}" for a in "xyz" for b in string.ascii_lowercase]
_PLACEHOLDER = re.compile(r"(\\left\( )?\\mathrm\{(V[xyz][a-z])\}( \\right\)(?= \^))?")


@dataclass(frozen=True)
class Constant:
    """A number in a formula, in base units. A pure one keeps its own `latex`."""

    number: float
    kind: Kind = NUMBER
    latex: str = ""


@cache
def dimension_of(kind: Kind) -> Dimension:
    return registry().Unit(kind.base).dimensionality


def _constant(node: ast.expr) -> Constant | None:
    match node:
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
            return Constant(number)
        case ast.UnaryOp(ast.USub(), ast.Constant(value=int() | float() as number)):
            return Constant(-number)
        case ast.Name(id="pi"):
            return Constant(math.pi, latex=r"\pi")
        case ast.BinOp(left, ast.Mult(), ast.Name(id=unit)) if unit in CONSTANT_UNITS:
            if (size := _constant(left)) and size.kind is NUMBER:
                return Constant(size.number * (math.pi / 180 if unit == "deg" else 1), CONSTANT_UNITS[unit])
    return None


def _exponent(node: ast.expr) -> Constant | None:
    match node:
        case ast.BinOp(left, ast.Div(), ast.Constant(value=int() as bottom)) if bottom:
            if (top := _constant(left)) and isinstance(top.number, int) and top.kind is NUMBER:
                return Constant(top.number / bottom, latex=f"{top.number}/{bottom}")
        case ast.UnaryOp(ast.USub(), ast.BinOp(op=ast.Div()) as fraction):
            if (size := _exponent(fraction)) and size.number > 0:
                return Constant(-size.number, latex=f"-{size.latex}")
    return _constant(node)


class Expression:
    """`leaves` has a variable's name or a constant for each placeholder; `name` is set for a lone variable."""

    def __init__(self, node: ast.expr, known: Mapping[str, Kind], scope: Scope) -> None:
        self.node = plain(node, scope)
        self.name = self.node.id if isinstance(self.node, ast.Name) and self.node.id in known else None
        self.leaves: list[str | Constant] = []
        self._text = self._write(self.node, known)
        self.rounds = any(f"{name}(" in self._text for name in ROUNDING)
        self._code = compile(ast.Expression(node), "<formula>", "eval")

    def evaluate(self, scope: Scope, values: Mapping[str, float]) -> float:
        return float(eval(self._code, scope, values))

    def _leaf(self, leaf: str | Constant) -> str:
        self.leaves.append(leaf)
        if len(self.leaves) > len(_PLACEHOLDERS):
            raise FormulaError(f"a line may hold {len(_PLACEHOLDERS)} names and numbers at most; split it")
        return _PLACEHOLDERS[len(self.leaves) - 1]

    def _write(self, node: ast.expr, known: Mapping[str, Kind], bracket: tuple[type, ...] = ()) -> str:
        """Python source on placeholders. It is bracketed if its operator is among `bracket`."""
        if constant := _constant(node):
            return self._leaf(constant)
        match node:
            case ast.Name(id=name) if name in known:
                return self._leaf(name)
            case ast.Name(id=name) if name in CONSTANT_UNITS:
                raise FormulaError(f"the unit {name} must follow a number, in brackets, as in (7 * {name})")
            case ast.Name(id=name):
                raise FormulaError(f"{name} is neither a parameter nor assigned above; make it one or the other")
            case ast.Call(ast.Name(id=name), args, []) if name in FUNCTIONS and args:
                if (len(args) > 1) == (name in ("min", "max")):
                    return f"{name}({', '.join(self._write(arg, known) for arg in args)})"
            case ast.UnaryOp(ast.USub(), operand):
                return f"-{self._write(operand, known, tuple(_OPERATORS))}"
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                text = self._operation(left, op, right, known)
                return f"({text})" if isinstance(op, bracket) else text
        raise FormulaError(f"`{ast.unparse(node)}` is not plain arithmetic. {ALLOWED}")

    def _operation(self, left: ast.expr, op: ast.operator, right: ast.expr, known: Mapping[str, Kind]) -> str:
        sums, every = (ast.Add, ast.Sub), tuple(_OPERATORS)
        if isinstance(op, ast.Pow):
            base = self._write(left, known, every)
            base = f"({base})" if base.startswith("-") else base
            power = _exponent(right)
            return f"{base} ** {self._leaf(power) if power else self._write(right, known, every)}"
        if isinstance(op, ast.Div):
            return f"{self._write(left, known, every)} / {self._write(right, known, every)}"
        if isinstance(op, ast.Mult):
            return f"{self._write(left, known, sums)} * {self._write(right, known, (*sums, ast.Div))}"
        return f"{self._write(left, known)} {_OPERATORS[type(op)]} {self._write(right, known, sums)}"

    def dimension(self, known: Mapping[str, Kind]) -> "Dimension | None":
        """The pint dimensionality; None for a bare zero, which suits any."""
        return _dimension(self.node, known)

    @cached_property
    def _latex(self) -> str:
        return typeset(self._text)

    def latex(self, show: Callable[[str | Constant], str]) -> str:
        """The expression with each leaf as `show` writes it."""

        def fill(match: re.Match[str]) -> str:
            text = show(self.leaves[_PLACEHOLDERS.index(match[2])])
            if match[1] and match[3]:  # the base of a power
                if re.fullmatch(r"[\d.]+|\\?[A-Za-z]+(_\{[^^]*\})?", text):
                    return text
            else:
                text = signed(text, match.string[: match.start()] + (match[1] or ""))
            return f"{match[1] or ''}{text}{match[3] or ''}"

        return _PLACEHOLDER.sub(fill, self._latex)


def _dimension(node: ast.expr, known: Mapping[str, Kind]) -> "Dimension | None":
    if constant := _constant(node):
        return dimension_of(constant.kind) if constant.number else None
    if isinstance(node, ast.Name):
        return dimension_of(known[node.id])
    if isinstance(node, ast.UnaryOp):
        return _dimension(node.operand, known)
    if isinstance(node, ast.Call):
        operation, operands = ast.unparse(node.func), node.args
    else:
        assert isinstance(node, ast.BinOp)
        operation, operands = _OPERATORS[type(node.op)], [node.left, node.right]
    parts = [_dimension(operand, known) for operand in operands]
    if operation in ("+", "-", "min", "max", "abs"):
        sized = [part for part in parts if part is not None]
        if all(part == sized[0] for part in sized):
            return sized[0] if sized else None
    elif (derived := _derived_dimension(operation, operands, parts)) is not None:
        return derived
    raise FormulaError(f"the dimensions in `{ast.unparse(node)}` disagree. {_rule(operation)}")


def _derived_dimension(operation: str, operands: list[ast.expr], parts: "list[Dimension | None]") -> "Dimension | None":
    """Return the dimension of a product, a power or a function, or None if its operands do not suit it."""
    pure = dimension_of(NUMBER)
    sized = [pure if part is None else part for part in parts]
    if operation in ("*", "/"):
        return sized[0] * sized[1] if operation == "*" else sized[0] / sized[1]
    if operation == "sqrt":
        return sized[0] ** 0.5
    if all(part == pure for part in sized):
        return pure
    if operation == "**" and (power := _exponent(operands[1])):
        return sized[0] ** power.number
    return None


def _rule(operation: str) -> str:
    if operation in ROUNDING:
        return f"{operation} takes a pure number: round to a step, as in {operation}(s / (25 * mm)) * (25 * mm)"
    if operation in PURE:
        return f"{operation} takes a pure number or an angle, unless the line is marked empirical(...)"
    if operation == "**":
        return "A power is a pure number, and that of a quantity with a unit is written out, as in 2 or (1 / 3)"
    return ALIKE
