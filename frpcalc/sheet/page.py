"""The part of a sheet that prints: worked formulas, stated values, notes, tables and figures."""

import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cache
from typing import Annotated, Any, TypedDict, Unpack, overload

from frpcalc import units
from frpcalc.errors import FormulaError
from frpcalc.notation import FIGURES, value_latex, value_text
from frpcalc.sheet.arguments import Operand, arguments, as_value
from frpcalc.sheet.blocks import Block, Line, Text
from frpcalc.sheet.formula import F, Formula, Reference, inch_pound_form, read, source_of
from frpcalc.sheet.output import current_run
from frpcalc.sheet.provenance import Edition, Provision
from frpcalc.sheet.symbols import symbol_latex
from frpcalc.sheet.working import Worker, blank_line
from frpcalc.units import NUMBER, Kind, Value


class ShowOptions(TypedDict, total=False):
    """The keywords of `Page.show`."""

    ref: Reference
    index: int | str | None
    names: Mapping[str, str] | None
    label: str


def rich(text: str) -> Text:
    """An author's text, in which `$...$` is LaTeX. Never for a user's text."""
    return [{"math": part} if n % 2 else part for n, part in enumerate(text.split("$")) if part]


class Page:
    """Prints working to one edition, and keeps the values and provisions that it has used."""

    def __init__(self, edition: Edition, system: str = "SI", inch_pound: bool = False) -> None:
        self.edition = edition
        self.system = system
        self.inch_pound = inch_pound  # whether the constants are those of the inch-pound edition
        self.values: dict[str, Value] = {}
        self._provisions: dict[Provision, None] = {}
        self._run = current_run()

    @property
    def shown(self) -> bool:
        """False where only the verdict is wanted. No number may depend on it."""
        return self._run.show is not None

    def symbol(self, name: str) -> str:
        """The LaTeX of a name in this edition."""
        return self.edition.symbols.get(name) or symbol_latex(name)

    def text(self, value: float, kind: Kind | None = None) -> str:
        """A value as plain text in the sheet's units, for a note or a warning."""
        if hasattr(value, "m_as"):
            value = as_value(value, "a value", kind or NUMBER)
        return value_text(value, kind or getattr(value, "kind", NUMBER), self.system)

    def rule(self, function: F) -> F:
        """A formula with this sheet's constants, to be called without printing it."""
        return inch_pound_form(function) if self.inch_pound else function

    @overload
    def show(self, function: Callable[..., float], *args: Operand, **options: Unpack[ShowOptions]) -> Value: ...

    @overload
    def show(
        self, function: Callable[..., tuple[float, ...]], *args: Operand, **options: Unpack[ShowOptions]
    ) -> tuple[Value, ...]: ...

    def show(
        self,
        function: Formula,
        *args: Operand,
        ref: Reference = None,
        index: int | str | None = None,
        names: Mapping[str, str] | None = None,
        label: str = "",
    ) -> Value | tuple[Value, ...]:
        """Call a formula and print its working. Returns a `Value`, or a tuple of them.

        An argument is a `Value`, which keeps its own symbol, a pint quantity or a float in N, mm and MPa.
        The formula's own names take the subscript `index`, or another name from `names`. `ref` replaces its
        provision and `label` its last label.
        """
        if self.inch_pound:
            function = inch_pound_form(function)
        source = source_of(function)
        given = arguments(function.__name__, source, args)
        provision = self.cite(ref or getattr(function, "reference", None))
        outcome = function(*given.values())
        numbers = dict(zip(source.results, outcome if isinstance(outcome, tuple) else (outcome,), strict=True))

        def own(name: str) -> str:
            if names and name in names:
                return names[name]
            return name if index is None or name in given else f"{name}_{index}"

        results = tuple(self._keep(numbers[name], own(name), kind) for name, kind in source.results.items())
        if self.shown:
            worker = Worker(source, dict(given), own, self._symbol_of, self.system)
            for name in source.assigned:
                self._define(own(name), function)
            lines = [*worker.equalities(), *worker.lines(source.steps)]
            if any(worker.values[name] != number for name, number in numbers.items()):
                raise FormulaError(f"the source of {function.__name__} does not give its result; load it again")
            lines[-1]["label"] = label or lines[-1]["label"]
            self._print(lines, provision)
        return results[0] if source.single else results

    def state(
        self,
        name: str,
        number: Operand,
        kind: Kind = NUMBER,
        label: str = "",
        ref: Reference = None,
        note: str = "",
        overridden: bool = False,
    ) -> Value:
        """Print a value that no formula gives: an entry of a table, or the root of an iteration."""
        if hasattr(number, "m_as"):
            number = as_value(number, name, kind)
            kind = number.kind
        value, provision = self._keep(number, name, kind), self.cite(ref)
        if self.shown:
            line = blank_line()
            self._define(name)
            line["symbol"], line["label"], line["note"] = self._symbol_of(value), label, rich(note)
            line["result"] = value_latex(value, kind, self.system, FIGURES)
            self._print([line | {"overridden": True} if overridden else line], provision)
        return value

    def work(
        self,
        name: str,
        expression: str,
        values: Sequence[Value],
        kind: Kind,
        label: str = "",
        ref: Reference = None,
    ) -> Value:
        """Work a line whose length varies, such as a sum over layers. In `expression`, `{0}` is `values[0]`."""
        function = _made_formula(expression, tuple(value.kind for value in values), kind)
        return self.show(function, *values, ref=ref, names={"y": name}, label=label)

    def total(self, name: str, values: Sequence[Value], label: str = "", ref: Reference = None) -> Value:
        """Work a sum."""
        return self.work(name, " + ".join(slots(len(values))), values, values[0].kind, label, ref)

    def least(self, name: str, values: Sequence[Value], label: str = "", ref: Reference = None) -> Value:
        """Work a minimum."""
        return self._pick("min", name, values, label, ref)

    def greatest(self, name: str, values: Sequence[Value], label: str = "", ref: Reference = None) -> Value:
        """Work a maximum."""
        return self._pick("max", name, values, label, ref)

    def note(self, text: str) -> None:
        """Print a sentence of the template's own. `$...$` in it is LaTeX."""
        if self.shown:
            self._emit({"type": "note", "level": "note", "text": rich(text)})

    def say(self, text: str) -> None:
        """Print a sentence just as it is, since it may hold a user's words."""
        self._emit({"type": "note", "level": "note", "text": [text]})

    def table(
        self,
        header: Sequence[str],
        rows: Sequence[Sequence[Any]],
        caption: str = "",
        align: str = "",
        holds: Sequence[Value] = (),
    ) -> None:
        """Print a table. A cell is a number, a `Value`, the template's own text as in `note`, or [a user's text].

        A chapter prints it in place of the lines that worked the values in `holds`.
        """
        if not self.shown:
            return

        def cell(item: Any) -> Text:
            if isinstance(item, list):
                return item
            return rich(item) if isinstance(item, str) else [] if item is None else [self.text(item)]

        align = align or "".join(
            "l" if all(isinstance(r[n], str | list) for r in rows) else "r" for n in range(len(header))
        )
        head, body = [rich(title) for title in header], [[cell(item) for item in row] for row in rows]
        self._emit(
            {
                "type": "table",
                "role": "results",
                "caption": caption,
                "header": head,
                "rows": body,
                "align": align,
                "holds": [self._symbol_of(value) for value in holds],
            }
        )

    def figure(self, draw: Callable[[], str], caption: str, is_section: bool = False) -> None:
        """Print a figure. `draw` returns its SVG, and is called only if it is to be seen."""
        if self.shown:
            self._emit({"type": "figure", "svg": draw(), "caption": caption, "is_section": is_section})

    @property
    def provisions(self) -> Collection[Provision]:
        """Those that have been cited."""
        return self._provisions.keys()

    def cite(self, ref: Reference) -> Provision | None:
        """The provision of a reference, which then joins the verification page."""
        provision = self.edition.provisions[ref] if isinstance(ref, str) else ref
        if provision is not None:
            self._provisions[provision] = None
        return provision

    def _symbol_of(self, value: Value) -> str:
        return self.symbol(value.name)

    def _define(self, name: str, function: Formula | None = None) -> None:
        """Called before a name is printed as a result of `function`, or as a stated value."""

    def _pick(self, which: str, name: str, values: Sequence[Value], label: str, ref: Reference) -> Value:
        expression = f"{which}({', '.join(slots(len(values)))})" if len(values) > 1 else "{0}"
        return self.work(name, expression, values, values[0].kind, label, ref)

    def _keep(self, number: float, name: str, kind: Kind) -> Value:
        if isinstance(number, complex) or not math.isfinite(number):
            raise ArithmeticError(f"{name} came out as {number}")
        value = self.values[name] = Value(number, name, kind)
        return value

    def _reference(self, provision: Provision | None) -> str:
        if provision is None or provision.evidence == "mechanics":
            return ""
        clause = re.sub(r"^(?=\d)", "§", provision.clause)
        return ", ".join(filter(None, [provision.document or self.edition.document, clause]))

    def _print(self, lines: list[Line], provision: Provision | None) -> None:
        if provision:
            lines[-1]["label"] = lines[-1]["label"] or provision.title
            for line in lines:
                if line["symbol"]:
                    line["reference"], line["unconfirmed"] = self._reference(provision), provision.unconfirmed
        self._emit({"type": "working", "lines": lines})

    def _emit(self, block: Block) -> None:
        if self._run.show:
            self._run.show(block)


def slots(count: int) -> list[str]:
    return [f"{{{n}}}" for n in range(count)]


@cache
def _made_formula(expression: str, kinds: tuple[Kind, ...], result: Kind) -> Callable[..., float]:
    names = [f"x{n}" for n in range(len(kinds))]
    scope: dict[str, Any] = {**vars(math), "math": math, "__name__": None}
    scope |= {unit: getattr(units, unit) for unit in units.CONSTANT_UNITS}
    scope |= {
        f"kind_{name}": Annotated[float, kind] for name, kind in zip([*names, "y"], [*kinds, result], strict=True)
    }
    parameters = ", ".join(f"{name}: kind_{name}" for name in names)
    text = f"def line({parameters}) -> kind_y:\n    y = {expression.format(*names)}\n    return y\n"
    source = read(text, scope)
    exec(text, scope)
    function: Callable[..., float] = scope["line"]
    function.__dict__["source"] = source
    return function
