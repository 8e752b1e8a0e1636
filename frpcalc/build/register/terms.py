"""What a rule consists of: formulas, worked lines, and the numbers in the plain Python that leads to them."""

import ast
import copy
import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple, TypeGuard

from frpcalc.build.register.sources import FUNCTIONS, Bound, Frame

# Arguments that only say how a line is printed.
_OF_PRINT = ("label", "note", "index", "names", "mark", "why", "remedy", "caption", "kind", "ref")
_PLAIN = ("min", "max", "abs", "sqrt", "ceil", "floor", "round", "exp", "log", "log10", "sin", "cos", "tan")
_SLOT = re.compile(r"\{(\d+)\}")


class Term(NamedTuple):
    """`text` is for the engineer, and `essence` for the fingerprint."""

    is_formula: bool
    text: str
    essence: str


def decorator(function: ast.AST) -> ast.Call | None:
    """Its `@formula(...)`."""
    marks = function.decorator_list if isinstance(function, ast.FunctionDef) else ()
    return next((m for m in marks if isinstance(m, ast.Call) and ast.unparse(m.func).endswith("formula")), None)


def readable(node: ast.AST) -> str:
    return ast.unparse(node).replace(" ** ", "^")


class _Essence(ast.NodeTransformer):
    """2.0 is 2, and prose is nothing. Without `names`, so are the names of variables."""

    def __init__(self, frame: Frame, names: bool) -> None:
        self.frame, self.names = frame, names

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        if isinstance(node.value, str):
            return ast.Constant("") if " " in node.value or node.value.istitle() else node
        return ast.Name(format(node.value, ".15g")) if _is_number(node) else node

    def visit_JoinedStr(self, _: ast.JoinedStr) -> ast.AST:
        return ast.Constant("")

    def visit_Dict(self, node: ast.Dict) -> ast.AST:
        return ast.Dict(node.keys, [self.visit(value) for value in node.values])

    def visit_Name(self, node: ast.Name | ast.Attribute) -> ast.AST:
        own = isinstance(node, ast.Attribute) or self.frame.owner(node)
        return ast.Name("_") if own and not self.names else node

    visit_Attribute = visit_Name

    def text(self, node: ast.AST) -> str:
        return ast.unparse(self.visit(copy.deepcopy(node)))


def _is_number(node: ast.AST) -> TypeGuard[ast.Constant]:
    return isinstance(node, ast.Constant) and type(node.value) in (int, float)


def parts_of(node: ast.AST) -> Iterator[ast.AST]:
    """The expressions in one, less indices and prose."""
    match node:
        case ast.Subscript():
            yield node.value
        case ast.Call():
            yield from (node.func, *node.args, *(k.value for k in node.keywords if k.arg not in _OF_PRINT))
        case ast.JoinedStr():
            pass
        case _:
            yield from ast.iter_child_nodes(node)


def _within(node: ast.AST) -> Iterator[ast.AST]:
    yield node
    for part in parts_of(node):
        yield from _within(part)


def takes_sheet(call: ast.Call) -> bool:
    """Such a call prints its own working, under its own references."""
    receiver = [call.func.value] if isinstance(call.func, ast.Attribute) else []
    return any(
        isinstance(n, ast.Name | ast.Attribute) and "sheet" in ast.unparse(n).split(".")[-1]
        for n in (*receiver, *call.args)
    )


def guards(node: ast.AST, frame: Frame) -> Iterator[tuple[ast.expr, bool]]:
    """Yield the tests that a statement stands under or that return before it, each with the outcome that reaches it."""
    while parent := frame.body.parents.get(node):
        if isinstance(parent, ast.If | ast.IfExp) and node is not parent.test:
            yield parent.test, node in parent.body if isinstance(parent, ast.If) else node is parent.body
        for block in (getattr(parent, "body", None), getattr(parent, "orelse", None)):
            for one in block[: block.index(node)] if isinstance(block, list) and node in block else ():
                if isinstance(one, ast.If) and isinstance(one.body[-1], ast.Return):
                    yield one.test, False
        node = parent


class Terms:
    """Gathers the terms of one place that cites a rule. `hooks` are the code's functions for rules of detailing."""

    def __init__(self, hooks: Mapping[str, Bound]) -> None:
        self.hooks = hooks
        self.found: list[Term] = []
        self._seen: set[tuple[ast.AST, Frame]] = set()

    def formula(self, function: ast.FunctionDef, home: Frame) -> None:
        frame = home.enter(function)
        essence = _Essence(frame, names=True)
        text, kept = ("\n".join(_lines(function.body, write)) for write in (readable, essence.text))
        self.found.append(Term(True, text, kept))
        for node in frame.body.nodes:
            if isinstance(node, ast.Name) and (owner := frame.owner(node)) and owner[0] is not frame:
                self.value(node, frame)

    def line(self, name: ast.AST, expression: ast.AST, values: ast.AST | None, frame: Frame) -> None:
        """A line of `sheet.work`, whose expression is text."""
        listed = [ast.unparse(value) for value in values.elts] if isinstance(values, ast.List | ast.Tuple) else []
        symbol = spelt(name).partition("…")[0].strip("_") or "result"
        for text in self._texts(expression, frame):
            shown = _SLOT.sub(lambda slot: listed[int(slot[1])] if int(slot[1]) < len(listed) else f"x{slot[1]}", text)
            self.found.append(
                Term(True, f"{symbol} = {shown.replace(' ** ', '^').replace('{…}', 'x')}", "".join(text.split()))
            )

    def _texts(self, node: ast.AST, frame: Frame) -> Iterator[str]:
        if (node, frame) in self._seen:
            return
        self._seen.add((node, frame))
        if isinstance(node, ast.JoinedStr | ast.Constant):
            parts = node.values if isinstance(node, ast.JoinedStr) else []
            for before, part in zip([ast.Constant(""), *parts], parts, strict=False):
                if isinstance(part, ast.FormattedValue) and not spelt(before).endswith("{"):  # a slot's number
                    self.value(part.value, frame)
                    self._seen.discard((part.value, frame))
                    yield from self._texts(part.value, frame)
            if re.search(r"[\w{]", text := spelt(node)):
                yield text
        elif not (isinstance(node, ast.Call) and takes_sheet(node)):
            for inner, home in frame.meanings(node) or [(one, frame) for one in parts_of(node)]:
                if not isinstance(inner, ast.FunctionDef | ast.ClassDef):
                    yield from self._texts(inner, home)

    def conditions(self, node: ast.AST, frame: Frame) -> None:
        """Add the terms of the tests that decide whether a statement is reached."""
        for test, _ in guards(node, frame):
            self.value(test, frame, trivial=(0, 1))

    def value(self, node: ast.AST, frame: Frame, trivial: tuple[int, ...] = (0,), written: bool = False) -> None:
        """The arithmetic and the constants that a value comes from. A `written` node is within a term already."""
        if (node, frame) in self._seen:
            return
        self._seen.add((node, frame))
        if isinstance(node, ast.Call) and takes_sheet(node):
            return
        if owner := frame.owner(node):
            for meaning, home in frame.meanings(node):
                self._named(owner[1], meaning, home, trivial)
            return
        if not written and _is_arithmetic(node) and self._has_number(node, frame, trivial):
            written = True
            self.found.append(Term(False, readable(node), _Essence(frame, names=False).text(node)))
        for part in parts_of(node):
            self.value(part, frame, trivial, written)

    def tables(self, node: ast.AST, frame: Frame, depth: int = 5) -> None:
        """The constants that a value is picked from, through the steps that return it."""
        for part in _within(node) if depth else ():
            for meaning, home in frame.meanings(part):
                if _is_constant(meaning, home):
                    self._named(ast.unparse(part), meaning, home, (0,))
                elif isinstance(meaning, ast.FunctionDef):
                    inner = home.enter(meaning)
                    for one in inner.nodes:
                        if isinstance(one, ast.Return) and isinstance(one.value, ast.Subscript):
                            self.tables(one.value, inner, depth - 1)
                elif not isinstance(meaning, ast.ClassDef):
                    self.tables(meaning, home, depth - 1)

    def limit(self, node: ast.AST, frame: Frame) -> None:
        """Of a `Limit`, which holds a number, or a formula and its arguments."""
        if (node, frame) in self._seen:
            return
        self._seen.add((node, frame))
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "Limit":
            self._limit_arguments(node, frame)
        elif isinstance(node, ast.Call):
            self.limit(node.func, frame)
        elif isinstance(node, ast.Attribute) and node.attr in self.hooks and "rules" in ast.unparse(node.value):
            self.limit(*self.hooks[node.attr])
        elif isinstance(node, FUNCTIONS):
            inner = frame.enter(node)
            returned = (one.value for one in inner.body.nodes if isinstance(one, ast.Return) and one.value)
            for value in [node.body] if isinstance(node, ast.Lambda) else returned:
                self.limit(value, inner)
        elif not isinstance(node, ast.ClassDef):
            for bound in frame.meanings(node) or [(part, frame) for part in parts_of(node)]:
                self.limit(*bound)

    def _limit_arguments(self, call: ast.Call, frame: Frame) -> None:
        for part in list(parts_of(call))[1:]:
            for function, home in (bound for one in _within(part) for bound in frame.meanings(one)):
                if isinstance(function, ast.FunctionDef) and decorator(function):
                    self.formula(function, home)
            self.value(part, frame)
        self.conditions(call, frame)

    def _named(self, name: str, meaning: ast.AST, home: Frame, trivial: tuple[int, ...]) -> None:
        if isinstance(meaning, ast.ClassDef) or (meaning, home) in self._seen:
            return
        if isinstance(meaning, ast.FunctionDef):
            self._seen.add((meaning, home))
            if not (mark := decorator(meaning)):
                inner = home.enter(meaning)
                for statement in meaning.body if "sheet" not in inner.parameters else ():
                    self.value(statement, inner, (0, 1))
            elif not mark.args:  # one with a reference is another rule
                self.formula(meaning, home)
        elif _is_constant(meaning, home):
            self.found.append(
                Term(False, f"{name.strip('_')} = {readable(meaning)}", _Essence(home, False).text(meaning))
            )
            self.value(meaning, home, trivial, written=True)
        else:
            self.value(meaning, home, trivial)
            if len(home.body.values.get(name, ())) > 1:
                self.conditions(meaning, home)

    def _has_number(self, node: ast.AST, frame: Frame, trivial: tuple[int, ...]) -> bool:
        parts = list(_within(node))
        if any(isinstance(part, ast.Call) and takes_sheet(part) for part in parts):
            return False
        numbers = (ast.literal_eval(part) for part in parts if _is_number(part))
        return any(abs(number) > 1e-6 and number not in trivial for number in numbers) or any(
            _is_constant(*bound) for part in parts for bound in frame.meanings(part)
        )


def _is_constant(node: ast.AST, home: Frame) -> bool:
    """A number or a table at the top of a module. A tolerance is none."""
    if not home.body.namespace or not isinstance(node, ast.expr):
        return False
    listed = [*(node.values if isinstance(node, ast.Dict) else [node])]
    calls = (ast.unparse(one.func) for one in listed if isinstance(one, ast.Call))
    if any(name in ("Provision", "Factor", "Edition") for name in calls):
        return False
    return any(_is_number(part) and abs(ast.literal_eval(part)) > 1e-6 for one in listed for part in _within(one))


def _is_arithmetic(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        return ast.unparse(node.func).rpartition(".")[2] in _PLAIN
    return isinstance(node, ast.BinOp | ast.Compare | ast.IfExp | ast.Dict | ast.UnaryOp) or _is_number(node)


def spelt(node: ast.AST) -> str:
    """Return the text of a string, with an ellipsis for each part that is not known until it is run."""
    if isinstance(node, ast.JoinedStr):
        return "".join(map(spelt, node.values))
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else "…"


def _lines(body: list[ast.stmt], write: Callable[[ast.AST], str], indent: str = "") -> Iterator[str]:
    for node in body:
        match node:
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                empirical = isinstance(value, ast.Call) and ast.unparse(value.func).endswith("empirical")
                inner = value.args[0] if empirical and isinstance(value, ast.Call) else value
                yield f"{indent}{name} = {write(inner)}" + "  [empirical]" * empirical
            case ast.If():
                yield f"{indent}if {write(node.test)}:"
                yield from _lines(node.body, write, indent + "   ")
                chained = len(node.orelse) == 1 and isinstance(node.orelse[0], ast.If)
                rest = list(_lines(node.orelse, write, indent + "   " * (not chained)))
                if chained:
                    yield from (f"{indent}else {rest[0].lstrip()}", *rest[1:])
                elif rest:
                    yield from (f"{indent}else:", *rest)
