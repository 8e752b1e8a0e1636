"""Finds each place in a code's templates that cites a rule, and gives the rule that place's terms."""

import ast
import pkgutil
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import TypeVar

from frpcalc.build.register.comparisons import Comparison, Comparisons, results_of
from frpcalc.build.register.sources import Frame, definition, module, reached
from frpcalc.build.register.terms import Term, Terms, decorator
from frpcalc.codes import edition
from frpcalc.codes.bonded.existing import rule_modules
from frpcalc.codes.detailing.rules import rules_of
from frpcalc.sheet.provenance import Edition, Factor, Provision

T = TypeVar("T")
Arguments = dict[str | None, ast.AST]

# The parameters of a sheet's methods that cite.
_METHODS = {
    "show": ("function",),
    "factor": ("name", "function"),
    "state": ("name", "number", "kind", "label", "ref"),
    "work": ("name", "expression", "values", "kind", "label", "ref"),
    **dict.fromkeys(("total", "least", "greatest"), ("name", "values", "label", "ref")),
    **dict.fromkeys(("require", "safeguard"), ("name", "demand", "resistance", "ref")),
    "cite": ("ref",),
}
_COMBINED = {"total": "sum", "least": "min", "greatest": "max"}


class Citations:
    """`terms` and `factors` are by a rule's title, which is all that a sheet's record and the source have in common."""

    def __init__(self, code: Edition, templates: Iterable[Frame], whole_package: bool = True) -> None:
        self.code = code
        self._hooks = {name: found for name, rule in vars(rules_of(code)).items() if (found := definition(rule))}
        self.terms: dict[str, list[Term]] = defaultdict(list)
        self.factors: dict[str, dict[str, Factor]] = defaultdict(dict)
        self._calls: dict[str, list[tuple[ast.Call, Arguments, Frame]]] = defaultdict(list)
        self._properties: dict[str, list[Frame]] = {}
        for one in [code, *([edition(code.loads)] if code.loads else [])]:
            for name, factor in one.factors.items():
                for provision in (one.provisions[factor.provision], *factor.weaker.values()):
                    self.factors[provision.title][name] = factor
        package = module(code.package) if whole_package else None
        inside = pkgutil.iter_modules(package.body.namespace["__path__"]) if package else ()
        names = [f"{code.package}.{found.name}" for found in inside]
        names += rule_modules(code.code).values() if package else ()  # which a template imports by their names
        for frame in reached(templates, filter(None, map(module, names))):
            if (
                (mark := decorator(function := frame.body.node))
                and frame.outer
                and isinstance(function, ast.FunctionDef)
            ):
                (terms := Terms(self._hooks)).formula(function, frame.outer)
                self._give(self._titles(mark, frame.outer), terms)
            if name := _property_name(function):
                self._properties.setdefault(name, []).append(frame)
            for node in frame.nodes:
                if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr in _METHODS:
                    self._read(node.func.attr, node, frame)

    def comparisons(self, title: str) -> dict[Comparison, str]:
        """Return the comparisons of amounts that bear on a rule, each with its text."""
        comparisons = Comparisons(self._hooks, self._properties)
        for call, given, frame in self._calls.get(title, ()):
            comparisons.citation(call, given, frame)
        return comparisons.found

    def _give(self, titles: Iterable[str], terms: Terms, *cited: tuple[ast.Call, Arguments, Frame]) -> None:
        for title in titles:
            self.terms[title] += terms.found
            self._calls[title] += cited

    def _read(self, method: str, call: ast.Call, frame: Frame) -> None:
        given: Arguments = dict(zip(_METHODS[method], call.args, strict=False))
        given |= {keyword.arg: keyword.value for keyword in call.keywords}
        terms = Terms(self._hooks)
        if method == "show" and call.args and ast.unparse(call.args[0]) == "sheet":  # a limit shows itself
            terms.limit(call.func, frame)
            ref = call.args[3] if call.args[3:] else given.get("ref")
            return self._give(self._titles(ref, frame), terms, (call, given, frame))
        formulas = [(f, home) for f, home in _choices(given.get("function"), frame) if isinstance(f, ast.FunctionDef)]
        titles = self._titles(given.get("ref"), frame)
        if method == "factor":
            titles = self._factor_titles(given.get("name"), frame)
            for title in self._titles_chosen_by_step(given.get("name"), frame) - titles:
                self._calls[title].append((call, given, frame))
        for function, home in formulas if titles else ():
            terms.formula(function, home)
        titles = titles or {title for function, home in formulas for title in self._titles(decorator(function), home)}
        if not titles:
            return
        _add_arguments(terms, method, call, given, frame)
        if method != "factor" or formulas:  # a table is the same wherever it is read
            terms.conditions(call, frame)
        self._give(titles, terms, (call, given, frame))

    def _factor_titles(self, node: ast.AST | None, frame: Frame) -> set[str]:
        return {self.code.provisions[factor.provision].title for factor in _matching(node, frame, self.code.factors)}

    def _titles_chosen_by_step(self, node: ast.AST | None, frame: Frame) -> set[str]:
        """Return the rules of the factors whose names a step returns, as one that finds the class of a lap does."""
        calls = [(call, home) for call, home in _choices(node, frame) if isinstance(call, ast.Call)]
        steps = [
            outer.enter(function, call, home)
            for call, home in calls
            for function, outer in home.meanings(call.func)
            if isinstance(function, ast.FunctionDef)
        ]
        return {title for step in steps for result in results_of(step) for title in self._factor_titles(result, step)}

    def _titles(self, node: ast.AST | None, frame: Frame) -> set[str]:
        """Of the provisions that an expression may give."""
        titles = {provision.title for provision in _matching(node, frame, self.code.provisions)}
        for choice, home in _choices(node, frame):
            if isinstance(found := home.shipped(choice), Provision):
                titles.add(found.title)
            elif isinstance(choice, ast.Attribute) and choice.attr == "provision":
                titles |= self._factor_titles(choice.value, home)
            elif isinstance(choice, ast.Subscript) and isinstance(table := home.shipped(choice.value), Mapping):
                titles |= {p.title for p in _matching(choice.slice, home, table) if isinstance(p, Provision)}
            elif isinstance(choice, ast.Call) and ast.unparse(choice.func).endswith("Provision"):
                named = [*choice.args[:1], *(k.value for k in choice.keywords if k.arg == "title")]
                titles |= {str(n.value) for n, _ in _choices(named[0], home) if isinstance(n, ast.Constant)}
        return titles


def _property_name(node: ast.AST) -> str:
    if isinstance(node, ast.FunctionDef) and any("property" in ast.unparse(mark) for mark in node.decorator_list):
        return node.name
    return ""


def _add_arguments(terms: Terms, method: str, call: ast.Call, given: Arguments, frame: Frame) -> None:
    """Add the terms that come from the arguments of a call that cites a rule."""
    if method == "work" and "expression" in given:
        terms.line(given["name"], given["expression"], given.get("values"), frame)
    elif method in _COMBINED and isinstance(values := given.get("values"), ast.List):
        slots = ", ".join(f"{{{n}}}" for n in range(len(values.elts)))
        terms.line(given["name"], ast.Constant(f"{_COMBINED[method]}({slots})"), values, frame)
    operands = [given.get(name) for name in ("number", "values", "demand", "resistance", "key")]
    operands += call.args[len(_METHODS[method]) :] if method in ("show", "factor") else []
    for operand in filter(None, operands):
        terms.value(operand, frame)
    if method == "state" and not terms.found and "number" in given:  # an entry of a table that a step has chosen
        terms.tables(given["number"], frame)
    if method == "cite":  # the rule is worked by the plain Python round it
        for node in ast.walk(frame.body.parents[frame.body.parents[call]]):
            if isinstance(node, ast.Compare) and isinstance(frame.body.node, ast.FunctionDef):
                terms.value(node, frame, trivial=(0, 1))


def _choices(node: ast.AST | None, frame: Frame, seen: tuple[ast.AST, ...] = ()) -> Iterator[tuple[ast.AST, Frame]]:
    """An expression, and all that it may stand for or pick from."""
    if node is None or node in seen:
        return
    yield node, frame
    parts: list[ast.expr] = []
    match node:
        case ast.IfExp():
            parts = [node.body, node.orelse]
        case ast.BoolOp() | ast.Dict():
            parts = node.values
        case ast.Tuple() | ast.List():
            parts = node.elts
        case ast.Subscript():
            parts = [node.slice, node.value]
        case ast.Call() if not ast.unparse(node.func).endswith("Provision"):
            parts = node.args
    is_table = isinstance(found := frame.shipped(node), Mapping) and any(
        isinstance(v, Provision) for v in found.values()
    )
    for part, home in [*(() if is_table else frame.meanings(node)), *((part, frame) for part in parts)]:
        yield from _choices(part, home, (*seen, node))


def _matching(node: ast.AST | None, frame: Frame, table: Mapping[str, T]) -> Iterator[T]:
    """The entries of a table whose keys an expression may give."""
    for choice, _ in _choices(node, frame):
        if isinstance(choice, ast.Constant) and choice.value in table:
            yield table[str(choice.value)]
        elif isinstance(choice, ast.JoinedStr) and any(isinstance(part, ast.Constant) for part in choice.values):
            pattern = "".join(re.escape(str(p.value)) if isinstance(p, ast.Constant) else ".*" for p in choice.values)
            yield from (entry for key, entry in table.items() if re.fullmatch(pattern, key))
