"""Reads templates and the modules of `frpcalc.codes` as syntax, and follows names and calls. Nothing is run.

So what it finds does not depend on a member, or on the branches that one takes.
"""

import ast
import importlib
import importlib.util
import inspect
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

_FOLLOWED = ("frpcalc.codes", "frpcalc.sheet.provenance")

FUNCTIONS = (ast.FunctionDef, ast.Lambda)
Bound = tuple[ast.AST, "Frame"]


class Body:
    """A module, a template or a function. `values` has all that is assigned to each name in it."""

    def __init__(self, node: ast.AST, namespace: dict[str, Any] | None = None) -> None:
        self.node, self.namespace = node, namespace or {}
        self.values: dict[str, list[ast.AST]] = {}
        self.imports: dict[str, tuple[str, str]] = {}
        self.parents: dict[ast.AST, ast.AST] = {}
        self.nodes: list[ast.AST] = []
        self._read(node)

    def _read(self, parent: ast.AST) -> None:
        for node in ast.iter_child_nodes(parent):
            self.parents[node] = parent
            self.nodes.append(node)
            match node:
                case ast.FunctionDef() | ast.ClassDef():
                    self.values.setdefault(node.name, []).append(node)
                    continue
                case ast.ImportFrom(module=str() as module):
                    self.imports |= {alias.asname or alias.name: (module, alias.name) for alias in node.names}
                case ast.Import():
                    self.imports |= {a.asname: a.name.rpartition(".")[::2] for a in node.names if a.asname}
                case ast.Assign():
                    for target in node.targets:
                        self._assign(target, node.value)
                case ast.AnnAssign() | ast.AugAssign() | ast.NamedExpr() if node.value:
                    self._assign(node.target, node.value)
                case ast.For() | ast.comprehension():
                    self._assign(node.target, node.iter)
            self._read(node)

    def _assign(self, target: ast.AST, value: ast.AST) -> None:
        if isinstance(target, ast.Name):
            self.values.setdefault(target.id, []).append(value)
        elif isinstance(target, ast.Tuple):
            paired = isinstance(value, ast.Tuple) and len(value.elts) == len(target.elts)
            for n, part in enumerate(target.elts):
                self._assign(part, value.elts[n] if paired and isinstance(value, ast.Tuple) else value)


body_of = cache(Body)


@dataclass(eq=False)
class Frame:
    """A body as one call reaches it: `given` has that call's arguments. `outer` is where it was defined."""

    body: Body
    outer: "Frame | None" = None
    given: dict[str, Bound] = field(default_factory=dict)
    called_at: Bound | None = None

    @cached_property
    def parameters(self) -> list[str]:
        node = self.body.node
        return [a.arg for a in (*node.args.args, *node.args.kwonlyargs)] if isinstance(node, FUNCTIONS) else []

    @cached_property
    def nodes(self) -> list[ast.AST]:
        """The body's, less the branches that this call's arguments rule out."""
        dead: set[ast.AST] = set()
        for node in self.body.nodes:
            if isinstance(node, ast.If) and (holds := self._settled(node.test)) is not None:
                dead.update(part for one in (node.orelse if holds else node.body) for part in ast.walk(one))
        return [node for node in self.body.nodes if node not in dead]

    def _settled(self, node: ast.AST) -> bool | None:
        if isinstance(node, ast.Constant):
            return bool(node.value)
        if isinstance(node, ast.Name) and node.id in self.given and node.id not in self.body.values:
            argument, caller = self.given[node.id]
            return caller._settled(argument)
        return True if inspect.isfunction(self.shipped(node)) else None

    def owner(self, node: ast.AST) -> tuple["Frame", str] | None:
        """Where a name, or a module's attribute, is defined. A module itself has the name ""."""
        if isinstance(node, ast.Attribute):
            if isinstance(node.value, ast.Name) and node.value.id == "self":  # a method, in the class's frame
                return (self.outer, node.attr) if self.outer and node.attr in self.outer.body.values else None
            base = self.owner(node.value)
            return base[0].owner(ast.Name(node.attr)) if base and not base[1] else None
        if not isinstance(node, ast.Name):
            return None
        if node.id in self.body.values or node.id in self.parameters:
            return self, node.id
        if imported := self.body.imports.get(node.id):
            if whole := module(".".join(imported)):
                return whole, ""
            return home.owner(ast.Name(imported[1])) if (home := module(imported[0])) else None
        return self.outer.owner(node) if self.outer else None

    def meanings(self, node: ast.AST) -> list[Bound]:
        """All that a name may stand for."""
        if not (found := self.owner(node)):
            return []
        frame, name = found
        given = [frame.given[name]] if name in frame.given else []
        return given + [(value, frame) for value in frame.body.values.get(name, ())]

    def shipped(self, node: ast.AST) -> object:
        """The object, if the name is one of a module of frpcalc's."""
        return (found := self.owner(node)) and found[0].body.namespace.get(found[1])

    def enter(self, function: ast.AST, call: ast.Call | None = None, caller: "Frame | None" = None) -> "Frame":
        """The frame of a function that is defined in this one."""
        inner = Frame(body_of(function), self)
        if call and isinstance(function, ast.FunctionDef):
            args = function.args
            defaults = [*zip(args.args[::-1], args.defaults[::-1], strict=False)]
            inner.given = {arg.arg: (value, self) for arg, value in defaults}
        if call and caller:
            inner.called_at = call, caller
            names = (name for name in inner.parameters if name != "self")
            inner.given |= {name: (arg, caller) for name, arg in zip(names, call.args, strict=False)}
            inner.given |= {keyword.arg: (keyword.value, caller) for keyword in call.keywords if keyword.arg}
        return inner


@cache
def module(name: str) -> Frame | None:
    try:
        found = importlib.import_module(name) if name.startswith(_FOLLOWED) else None
    except ImportError:
        return None
    return Frame(Body(ast.parse(inspect.getsource(found)), vars(found))) if found else None


def definition(function: object) -> Bound | None:
    """The source of a function, or of a lambda, of frpcalc's."""
    if not inspect.isfunction(function) or not (home := module(function.__module__)):
        return None
    functions = (node for node in ast.walk(home.body.node) if isinstance(node, FUNCTIONS))
    return next(((node, home) for node in functions if node.lineno == function.__code__.co_firstlineno), None)


def template(cells: Iterable[str]) -> Frame:
    tree = ast.Module([], [])
    for cell in cells:
        lines = (line for line in cell.splitlines() if not line.lstrip().startswith(("%", "!")))  # IPython's own
        try:
            tree.body += ast.parse("\n".join(lines)).body
        except SyntaxError:
            continue
    return Frame(Body(tree))


def reached(templates: Iterable[Frame], modules: Iterable[Frame]) -> Iterator[Frame]:
    """The templates, and a frame for each chain of calls from them. Then the rest of the modules' functions."""
    seen: set[ast.AST] = set()
    later: list[Bound] = []

    def visit(frame: Frame, chain: tuple[ast.AST, ...]) -> Iterator[Frame]:
        seen.add(frame.body.node)
        yield frame
        for node in frame.nodes:
            if isinstance(node, ast.FunctionDef | ast.ClassDef):
                later.append((node, frame))
            elif isinstance(node, ast.Name | ast.Attribute):
                later.extend(frame.meanings(node))
            elif isinstance(node, ast.Call):
                for function, home in frame.meanings(node.func):
                    if isinstance(function, ast.FunctionDef) and function not in chain:
                        yield from visit(home.enter(function, node, frame), (*chain, function))

    for frame in templates:
        yield from visit(frame, ())
    later += [(value, frame) for frame in modules for values in frame.body.values.values() for value in values]
    for node, home in later:  # it grows: callbacks, methods, and the functions in tables
        if node not in seen:
            seen.add(node)
            if isinstance(node, ast.FunctionDef | ast.ClassDef):
                yield from visit(home.enter(node), (node,))
            elif home.body.namespace:
                later.extend(bound for part in ast.walk(node) for bound in home.meanings(part))
