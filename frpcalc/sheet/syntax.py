"""The functions that a formula may call, and the one spelling of an expression that the sheet prints."""

import ast
import copy
from collections.abc import Mapping

ROUNDING = ("ceil", "floor")
# Of a pure number, giving one.
PURE = ("exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", *ROUNDING)
FUNCTIONS = ("sqrt", "abs", "min", "max", *PURE)
ALLOWED = (
    "A line may hold numbers, the formula's own names, pi, brackets, + - * / **, "
    f"and the functions {', '.join(FUNCTIONS)}. min and max take two arguments or more, and the rest one"
)
_ALIASES = {
    "fabs": "abs", "arcsin": "asin", "arccos": "acos", "arctan": "atan", "minimum": "min", "maximum": "max",
}  # fmt: skip
# numpy's min and max take an axis as their second argument.
_OF_MODULES = {*FUNCTIONS, *_ALIASES, "pi", "pow"} - {"min", "max"}


def plain(node: ast.expr, scope: Mapping[str, object]) -> ast.expr:
    """A copy in which `math.sqrt` is `sqrt`, `pow(a, b)` is `a ** b` and `+a` is `a`."""
    result = _Plain(scope).visit(copy.deepcopy(node))
    assert isinstance(result, ast.expr)
    return result


class _Plain(ast.NodeTransformer):
    def __init__(self, scope: Mapping[str, object]) -> None:
        self.scope = scope

    def visit(self, node: ast.AST) -> ast.AST:
        match self.generic_visit(node):
            case ast.Attribute(ast.Name(id=module), name) if name in _OF_MODULES:
                if getattr(self.scope.get(module), "__name__", "") in ("math", "numpy"):
                    return ast.Name(name)
            case ast.Call(ast.Name(id="pow"), [base, power], []):
                return ast.BinOp(base, ast.Pow(), power)
            case ast.Call(ast.Name(id=name), args, []) if name in _ALIASES:
                return ast.Call(ast.Name(_ALIASES[name]), args, [])
            case ast.UnaryOp(ast.UAdd(), operand):
                return operand
        return node
