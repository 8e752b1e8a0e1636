"""A rule's constants by system: `either(SI, inch-pound)`, and the units of an inch-pound edition."""

import ast
from collections.abc import Collection
from functools import cache
from typing import TypeVar

from frpcalc.units import ANGLE, INCH_POUND, Kind, factor

T = TypeVar("T")

# In mm and MPa, as in `12 * inch`. They are units only in the second half of a pair: elsewhere psi is a Greek letter.
inch = 25.4
psi = 4.4482216152605 / 25.4**2
_UNITS = {"inch": (inch, "mm"), "psi": (psi, "MPa")}
_CONSISTENT = {"MPa": "psi", "mm": "in", "N": "lbf"}


def either(si: T, _inch_pound: T, /) -> T:
    """Marks what differs between a document's two editions, in a formula. Only a sheet ever takes the second.

    An empirical line that holds a pair is then worked in lb, in and psi. A factor of 1 is not printed.
    """
    return si


def only_si(document: str) -> str:
    return f"{document} has no inch-pound edition, so its SI constants are used."


def is_pair(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "either"


def resolved(node: ast.expr, constants: str, names: Collection[str]) -> ast.expr:
    """An expression with one half of each pair, altered in place. `names` are the formula's own."""
    result: ast.expr = ast.fix_missing_locations(_Resolver(constants == INCH_POUND, names).visit(node))
    return result


class _Resolver(ast.NodeTransformer):
    def __init__(self, second: bool, names: Collection[str]) -> None:
        self.second, self.names, self.within = second, names, False

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if not is_pair(node) or len(node.args) != 2:
            return self.generic_visit(node)
        self.within = self.second
        half: ast.AST = self.visit(node.args[self.second])
        self.within = False
        return half

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        paired = is_pair(node.left)
        match self.generic_visit(node):
            case ast.BinOp(ast.Constant(1), ast.Mult(), right) if paired:
                return right
            case ast.BinOp(ast.Constant(int() | float() as number), ast.Mult(), ast.Name(unit)):
                if self.within and unit in _UNITS and unit not in self.names:
                    size, base = _UNITS[unit]  # rounded as an input is, so that 4000 psi is 4000 psi
                    return ast.BinOp(
                        ast.Constant(float(f"{number * size:.15g}")), ast.Mult(), ast.Name(base, ast.Load())
                    )
        return node


@cache
def bare_unit(kind: Kind, constants: str) -> tuple[str, float]:
    """The unit of a bare number in an empirical line, and how many of them make the kind's base unit."""
    unit = kind.base
    if constants == INCH_POUND and kind is not ANGLE:
        for si, own in _CONSISTENT.items():
            unit = unit.replace(si, own)
    return unit, factor(kind.base, unit)
