"""The formula decorator, and the reading of a formula's source.

A formula is a plain function on floats in N, mm and MPa. Its parameters and results are annotated with the
kinds of `frpcalc.units`. Its body may hold only what can be printed faithfully:

- `name = expression  # label`, each name assigned once, with an optional kind (`name: Span = ...`);
  a long line's label goes on the line above;
- `name: Stress = empirical(expression)`, for a rule whose constants carry hidden units;
- `either(SI, inch-pound)` anywhere in an expression, for what differs between a document's two editions;
- `if`, `elif` and `else`, each on one comparison;
- a last line `return name` or `return name, name`.

`syntax.py` has the functions that an expression may call.
"""

import ast
import inspect
import io
import linecache
import textwrap
import tokenize
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from types import CodeType
from typing import TypeVar, get_args

from frpcalc.errors import FormulaError
from frpcalc.sheet.constants import bare_unit, either, is_pair, resolved
from frpcalc.sheet.expression import ALIKE, Dimension, Expression, Scope, dimension_of
from frpcalc.sheet.provenance import Provision
from frpcalc.units import INCH_POUND, KINDS, NUMBER, Kind, MPa, mm

Formula = Callable[..., float | tuple[float, ...]]
F = TypeVar("F", bound=Formula)
Reference = str | Provision | None

_SIGNS = {ast.Lt: "<", ast.LtE: r"\le", ast.Gt: ">", ast.GtE: r"\ge"}


def empirical(number: float) -> float:
    """Marks a line that holds only for numbers in N, mm and MPa. It is printed with bare numbers."""
    return number


@dataclass(frozen=True)
class Assignment:
    """`constants` says which units the numbers of an empirical line are in."""

    name: str
    expression: Expression
    kind: Kind
    empirical: bool
    label: str
    kinds: Mapping[str, Kind]
    constants: str = "SI"

    def evaluate(self, scope: Scope, values: Mapping[str, float]) -> float:
        """From and to N, mm and MPa."""
        if self.constants == "SI":
            return self.expression.evaluate(scope, values)
        bare = {name: values[name] * bare_unit(kind, self.constants)[1] for name, kind in self.kinds.items()}
        return self.expression.evaluate(scope, bare) / bare_unit(self.kind, self.constants)[1]


@dataclass(frozen=True)
class Branch:
    left: Expression
    sign: str
    right: Expression
    test: CodeType
    kind: Kind
    label: str
    kinds: Mapping[str, Kind]
    then: tuple["Step", ...]
    otherwise: tuple["Step", ...]


Step = Assignment | Branch


@dataclass(frozen=True)
class ParsedFormula:
    """A formula as read. pint has proved the dimension of every line that is not empirical."""

    parameters: dict[str, Kind]
    steps: tuple[Step, ...]
    results: dict[str, Kind]
    single: bool
    scope: Scope
    assigned: set[str]  # in any branch
    compared: list[set[str]]  # the names in each of its comparisons


def formula(reference: Reference = None) -> Callable[[F], F]:
    """Mark a function as one that `Sheet.show` can print. The function itself is unchanged.

    `reference` is a provision, or the key of one, which each edition then gives its own clause.
    """

    def mark(function: F) -> F:
        # The lines are taken now, since the file may be edited before the formula is first printed.
        file = function.__code__.co_filename
        linecache.checkcache(file)
        function.__dict__.update(reference=reference, lines=linecache.getlines(file, function.__globals__))
        return function

    return mark


def source_of(function: Formula) -> ParsedFormula:
    """Read a formula, the first time that it is needed."""
    if "source" not in function.__dict__:
        function.__dict__["source"] = read(_text(function), function.__globals__)
    source: ParsedFormula = function.__dict__["source"]
    return source


def _text(function: Formula) -> str:
    if not function.__dict__.get("lines"):
        raise FormulaError(f"{function.__name__} needs @formula(), and its source in a file or a notebook")
    lines = inspect.getblock(function.__dict__["lines"][function.__code__.co_firstlineno - 1 :])
    return textwrap.dedent("".join(lines))


def inch_pound_form(function: F) -> F:
    """The formula with the second half of each of its pairs. One that has no pair is its own."""
    if "either" not in function.__code__.co_names or function.__globals__.get("either") is not either:
        return function
    if "inch_pound" not in function.__dict__:
        source = read(_text(function), function.__globals__ | {"mm": mm, "MPa": MPa}, INCH_POUND)

        def form(*args: float) -> float | tuple[float, ...]:
            values = dict(zip(source.parameters, args, strict=True))
            _follow(source.steps, source.scope, values)
            results = tuple(values[name] for name in source.results)
            return results[0] if source.single else results

        form.__name__, form.__module__ = function.__name__, function.__module__
        form.__dict__.update(reference=function.__dict__["reference"], source=source)
        function.__dict__["inch_pound"] = form
    found: F = function.__dict__["inch_pound"]
    return found


def _follow(steps: tuple[Step, ...], scope: Scope, values: dict[str, float]) -> None:
    for step in steps:
        if isinstance(step, Assignment):
            values[step.name] = step.evaluate(scope, values)
        else:
            _follow(step.then if eval(step.test, scope, values) else step.otherwise, scope, values)


def read(text: str, scope: Scope, constants: str = "SI") -> ParsedFormula:
    node = ast.parse(text).body[0]
    if not isinstance(node, ast.FunctionDef):
        raise FormulaError("a formula is written with def")
    try:
        return _Reader(text, scope, constants).function(node)
    except FormulaError as error:
        raise FormulaError(f"the formula {node.name} cannot be printed: {error}") from None


class _Reader:
    def __init__(self, text: str, scope: Scope, constants: str) -> None:
        self.scope, self.constants = scope, constants
        self.paired = "either" in text and scope.get("either") is either
        self.lines = text.splitlines()
        tokens = tokenize.generate_tokens(io.StringIO(text).readline) if "#" in text else ()
        self.comments = {t.start[0]: t.string.lstrip("# ") for t in tokens if t.type == tokenize.COMMENT}
        self.results: dict[str, Kind] = {}
        self.compared: list[set[str]] = []

    def function(self, node: ast.FunctionDef) -> ParsedFormula:
        given = node.args
        if given.defaults or given.vararg or given.kwarg or given.kwonlyargs or given.posonlyargs:
            raise FormulaError("its parameters must be plain, with no defaults")
        parameters = {arg.arg: self.kind(arg.annotation, arg.arg) for arg in given.args}
        *body, last = node.body[1:] if ast.get_docstring(node) else node.body
        value = last.value if isinstance(last, ast.Return) else None
        returned = value.elts if isinstance(value, ast.Tuple) else [value]
        names = [item.id for item in returned if isinstance(item, ast.Name)]
        if len(names) != len(returned):
            raise FormulaError("it must end by returning names that it has assigned, as in `return y` or `return y, z`")
        single = not isinstance(value, ast.Tuple)
        listed = getattr(getattr(node.returns, "slice", None), "elts", [node.returns])
        if len(listed) != len(names):
            raise FormulaError(
                "its return annotation needs one kind for each result, as in Length or tuple[Length, Force]"
            )
        self.results = {name: self.kind(kind, name) for name, kind in zip(names, listed, strict=True)}
        known, taken = dict(parameters), set(parameters)
        steps = self.block(body, known, taken)
        if unset := [name for name in names if name not in known or name in parameters]:
            raise FormulaError(f"{unset[0]} is not assigned in every branch; assign it under if and under else")
        return ParsedFormula(
            parameters, steps, self.results, single, self.scope, taken - set(parameters), self.compared
        )

    def kind(self, annotation: ast.expr | None, name: str) -> Kind:
        found = eval(ast.unparse(annotation), self.scope) if annotation else None
        if found is float:
            return NUMBER
        if not (kinds := [item for item in get_args(found) if isinstance(item, Kind)]):
            raise FormulaError(f"{name} needs a kind from frpcalc.units as its annotation, such as Length")
        return kinds[0]

    def label(self, first: int, last: int | None) -> str:
        """The comment on a statement's lines, or on a line of its own above it."""
        first -= self.lines[first - 2].lstrip().startswith("#")
        return " ".join(self.comments[n] for n in range(first, (last or first) + 1) if n in self.comments)

    def block(self, body: list[ast.stmt], known: dict[str, Kind], taken: set[str]) -> tuple[Step, ...]:
        """`known` has the names that are surely set, and `taken` those that may be."""
        return tuple(
            self.branch(node, known, taken) if isinstance(node, ast.If) else self.assignment(node, known, taken)
            for node in body
        )

    def assignment(self, node: ast.stmt, known: dict[str, Kind], taken: set[str]) -> Assignment:
        match node:
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                kind = self.results.get(name)
            case ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as value):
                kind = self.kind(node.annotation, name)
            case _:
                raise FormulaError(
                    f"`{ast.unparse(node).splitlines()[0]}` is not of the form name = expression. "
                    "A formula holds only such lines, if, elif and else, and one return at its end"
                )
        if name in taken:
            raise FormulaError(f"{name} is assigned twice; give each value a name of its own")
        is_empirical = False
        match value:
            case ast.Call(ast.Name(id="empirical") | ast.Attribute(ast.Name(id="frpcalc"), "empirical"), [inner]):
                is_empirical, value = True, inner
        constants = "SI"
        if self.paired:
            constants = self.constants if is_empirical and any(map(is_pair, ast.walk(value))) else "SI"
            value = resolved(value, self.constants, known)
        expression = Expression(value, known, self.scope)
        if is_empirical and kind is None:
            raise FormulaError(f"the empirical line {name} needs its kind, as in {name}: Stress = ...")
        if kind is None or not is_empirical:
            kind = _kind_for(expression.dimension(known), kind, name)
        if self.results.get(name, kind).base != kind.base:
            raise FormulaError(
                f"{name} is a {kind.name}, and is returned as a {self.results[name].name}; give it one kind"
            )
        label = self.label(node.lineno, node.end_lineno)
        step = Assignment(name, expression, kind, is_empirical, label, dict(known), constants)
        known[name] = kind
        taken.add(name)
        return step

    def branch(self, node: ast.If, known: dict[str, Kind], taken: set[str]) -> Branch:
        test = resolved(node.test, self.constants, known) if self.paired else node.test
        if not (isinstance(test, ast.Compare) and len(test.ops) == 1 and type(test.ops[0]) in _SIGNS):
            raise FormulaError(f"`{ast.unparse(test)}` is not one comparison by <, <=, > or >=; nest an if for each")
        left, right = (Expression(side, known, self.scope) for side in (test.left, test.comparators[0]))
        dimensions = [found for side in (left, right) if (found := side.dimension(known)) is not None]
        if dimensions and dimensions[0] != dimensions[-1]:
            raise FormulaError(f"the dimensions in `{ast.unparse(test)}` disagree. {ALIKE}")
        self.compared.append({leaf for leaf in (*left.leaves, *right.leaves) if isinstance(leaf, str)})
        named = [known[side.name] for side in (left, right) if side.name]
        kind = _kind_for(next(iter(dimensions), None), named[0] if named else None, ast.unparse(test))
        before, sides, takes = dict(known), (dict(known), dict(known)), (set(taken), set(taken))
        then, otherwise = (
            self.block(node.body, sides[0], takes[0]),
            self.block(node.orelse, sides[1], takes[1]),
        )
        for name, side in sides[0].items():
            if name in sides[1] and sides[1][name].base != side.base:
                raise FormulaError(f"{name} has another dimension in each branch; give each a name of its own")
            if name in sides[1]:
                known[name] = side
        taken.update(*takes)
        code = compile(ast.Expression(test), "<formula>", "eval")
        label = self.label(node.lineno, test.end_lineno)
        return Branch(left, _SIGNS[type(test.ops[0])], right, code, kind, label, before, then, otherwise)


def _kind_for(dimension: "Dimension | None", stated: Kind | None, name: str) -> Kind:
    if dimension is None:  # a bare zero
        return stated or NUMBER
    for kind in [stated] if stated else KINDS:
        if dimension_of(kind) == dimension:
            return kind
    remedy = "Correct the line or its kind; or, if its constants carry hidden units, mark it empirical(...)"
    expected = f"a {stated.name}" if stated else "any kind of frpcalc.units"
    raise FormulaError(f"{name} has the dimension {dimension}, which is not that of {expected}. {remedy}")
