"""A calculation sheet: one check of one member, from its inputs to its verdict."""

import copy
from collections.abc import Callable, Collection, Mapping
from typing import Any, NoReturn

from frpcalc.errors import Fault, InputError, suggest
from frpcalc.notation import utilisation_text, value_latex
from frpcalc.paths import TEMPLATES
from frpcalc.sheet.arguments import as_value
from frpcalc.sheet.blocks import Criterion, Text, Verdict
from frpcalc.sheet.citing import Citing
from frpcalc.sheet.constants import only_si
from frpcalc.sheet.context import Context
from frpcalc.sheet.criteria import USUAL_KINDS, Requirement, amount
from frpcalc.sheet.editions import dated
from frpcalc.sheet.formula import Reference
from frpcalc.sheet.inputs import Given, input_rows, input_table, read_given
from frpcalc.sheet.legend import Legend
from frpcalc.sheet.output import current_run
from frpcalc.sheet.parameters import examples_in_use, plain_inputs, replaced, settings, typed_inputs
from frpcalc.sheet.places import as_built, place_sentence
from frpcalc.sheet.provenance import Edition, Factor
from frpcalc.sheet.record import CheckRecord, CriterionKind, OpenItem, OverrideRecord
from frpcalc.sheet.verdicts import leading, settle, unmet_details, verdict_of
from frpcalc.sheet.wording import Notice, doubt_notice
from frpcalc.units import INCH_POUND, NUMBER, Value
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import GROUPS
from frpcalc.vocabulary.member_types import MEMBER_TYPES
from frpcalc.vocabulary.validate import doubts, missing_fault

UNFACTORED = "Every safety and environmental factor is 1. This is a comparison with tests, not a design."


class Sheet(Citing):
    """Opens by validating and printing the inputs, which are then in `given`; `finish` gives the verdict.

    `parameters` is a template's `globals()`, or a dict of inputs.
    """

    def __init__(self, edition: Edition, check: str, parameters: Mapping[str, Any]) -> None:
        self._units, constants = settings(parameters)
        inch_pound = constants == INCH_POUND and edition.has_inch_pound
        system = INCH_POUND if inch_pound and self._units == "US" else self._units
        super().__init__(edition, system, inch_pound)
        self.check = self._run.check or check
        self.context: Context = parameters.get("_member") or Context()
        self.case: str | None = self.context.get("case")
        self._legend = Legend(edition.symbols)
        self._confirmed = self.context.get("confirmed", {})
        self._warnings: list[Notice] = []
        self._assumptions: list[str] = []
        self._requirements: dict[str, Requirement] = {}
        self._safeguards: dict[str, Requirement] = {}
        self._items: list[OpenItem] = []
        self._overrides: dict[str, OverrideRecord] = {}

        raw, examples = self._read(parameters)
        for name in self.given.overrides or ():
            if name not in edition.factors:
                self.refuse("overrides", f"{edition.code} has no factor {name}", suggest(name, edition.factors))
        if self.shown:
            self._print_inputs(check, parameters.get("from_loads") or ())
        if examples:
            self.warn(f"Not a design: these inputs are the template's example values: {', '.join(examples)}.")
        if constants == INCH_POUND and not inch_pound:
            self.warn(only_si(edition.document))
        self._warn_of_inputs(raw)
        for item in parameters.get("_open") or ():
            self.leave_open(**item)

    def _read(self, parameters: Mapping[str, Any]) -> tuple[dict[str, object], list[str]]:
        """Read the inputs into `given`. Returns them as typed, and the names of those that are still examples."""
        in_notebook = "__builtins__" in parameters
        if in_notebook and (names := replaced(parameters, self._run.passed)):
            raise ValueError(f"it assigns to {', '.join(names)} outside its parameters cell, over the member's input")
        raw = typed_inputs(parameters, self._run.values or ())
        # Where cells are run one at a time, the inputs can be edited while this sheet is still open.
        self._namespace = parameters if in_notebook and not self._run.check else {}
        self._opened_with = plain_inputs(self._namespace, self._namespace.keys() & FIELDS.keys() | raw.keys())
        examples = examples_in_use(parameters, raw)
        self._stated = read_given(raw, self._run.values, parameters.get("_own") or {})
        # The codes' rules take a member for the type that its own is declared to be like.
        kind = MEMBER_TYPES.get(self._stated.get("member_type", ""))
        self._inputs = self._stated | {"member_type": kind.like} if kind and kind.like else self._stated
        self.given: Given = Given(self._inputs)
        return raw, examples

    def _print_inputs(self, check: str, from_loads: Collection[str]) -> None:
        """Print the table of inputs, and where in the member the actions are."""
        code = self.edition.code
        shipped = (f"{code}/{check}.ipynb", f"{check}/{code}.ipynb", f"members/{check}.ipynb")
        self._own_check = not any((TEMPLATES / path).is_file() for path in shipped)
        # A user's own names come first, so that they keep their symbols.
        for name, value in sorted(self._inputs.items(), key=lambda item: item[0] in FIELDS):
            if name not in FIELDS:
                self._legend.as_typed(name)
            if isinstance(value, Value):
                self._legend.of(value.named(name))
        titled = {self.edition.factors[name].title: value for name, value in (self.given.overrides or {}).items()}
        shown = self._stated | ({"overrides": titled} if titled else {})
        if rows := input_rows(shown, self.symbol, self.system, GROUPS[1:], from_loads):
            self._emit(input_table(rows))
        if place := place_sentence(self.context):
            self.say(place)

    def _warn_of_inputs(self, raw: Mapping[str, object]) -> None:
        if self.given.unfactored:
            self.warn(UNFACTORED)
        for doubt in doubts(self._inputs, raw):
            self._warn(doubt_notice(doubt, self.system))
        for warning in self.context.get("warnings", ()):
            self.warn(warning)

    def symbol(self, name: str) -> str:
        """The LaTeX of a name on this sheet: that of its last value, if it has had several."""
        if not self.shown:
            return super().symbol(name)
        return self._legend.of(self.values[name]) if name in self.values else self._legend.of_name(name)

    def _symbol_of(self, value: Value) -> str:
        # An unnamed side of a criterion prints as a word, which stands for no one quantity.
        return super().symbol(value.name) if value.name in ("demand", "limit") else self._legend.of(value)

    def _define(self, name: str, function: Callable[..., Any] | None = None) -> None:
        module = getattr(function, "__module__", None)  # a line of `work` has none
        own = not module.startswith("frpcalc.") if module else self._own_check
        if own and name not in FIELDS and name not in self.edition.factors:
            self._legend.as_typed(name)
        if self._namespace and name not in self._inputs:
            self._legend.forget(name)

    def varied(self, changes: Mapping[str, Any], mark: str = "") -> "Sheet":
        """This sheet with some other inputs, as typed, whose symbols end in `mark`. What it works is this sheet's."""
        other = copy.copy(self)
        read = {name: FIELDS[name].read(typed) for name, typed in changes.items() if name in FIELDS}
        marked = {name: value.named(name + mark) for name, value in read.items() if isinstance(value, Value)}
        other._inputs = self._inputs | read | marked
        other.given = Given(other._inputs)
        return other

    def figure(self, draw: Callable[[], str], caption: str, is_section: bool = False) -> None:
        """Print a figure. A section in it is drawn the way up that it is built."""
        with as_built(self.upside_down, self.context.get("opposite", ())):
            super().figure(draw, caption, is_section)

    @property
    def upside_down(self) -> bool:
        """Whether the face in compression, from which depths are measured, is the bottom."""
        return (
            self.context["face"] == "top"
            if "face" in self.context
            else bool(self.context.get("cantilever") or self.given.support == "cantilever")
        )

    @property
    def section_caption(self) -> str:
        if self.upside_down or "face" in self.context:
            return f"Section as built, with the {'top' if self.upside_down else 'bottom'} face in tension"
        return "Section, with the compression face at the top"

    def factor(
        self,
        name: str,
        function: Callable[..., Any] | None = None,
        *args: float,
        key: tuple[Any, ...] | None = None,
        note: str = "",
    ) -> Value:
        """Print one of the edition's factors: the user's override, 1 if unfactored, or the code's value.

        That is found by `function(*args)` if the code has a formula for it, or else in its table, under
        `key` or under the inputs that the table goes by. `note` replaces the table's words for that entry.
        """
        factor = self.edition.factors[name]
        if name in (self.given.overrides or ()):
            value = self.given.overrides[name]
            tabulated = float(self.rule(function)(*args)) if function else _look_up(factor, self._key(factor, key))
            if tabulated and not factor.admits(value, tabulated):
                self.refuse(
                    "overrides", f"{name} is {value:g}, where the code gives {tabulated:.4g}", "check the number"
                )
            self._overrides[name] = {"name": name, "value": value, "tabulated": tabulated}
            instead = "has none for this case" if tabulated is None else f"gives {tabulated:.4g}"
            note = f"OVERRIDDEN by the engineer: the code {instead}"
            return self.state(name, value, NUMBER, factor.title, note=note, overridden=True)
        if factor.safety and self.given.unfactored:
            return self.state(name, 1.0, NUMBER, factor.title, note="Unfactored")
        if function:
            result: Value = self.show(function, *args, ref=factor.provision)
            return result
        if key is None:
            self.need(*factor.by, why=f"the factor {name} depends on it")
        key = self._key(factor, key)
        words = note or "; ".join(factor.categories.get(part, str(part)) for part in key)
        if (number := _look_up(factor, key)) is None:
            cause = f"{self.edition.document} has no value of {name} for {', '.join(map(str, key)) or 'this case'}"
            remedy = f"give one that you can justify, as overrides: {{{name}: ...}}"
            self.refuse(factor.by[0] if factor.by else "overrides", cause, remedy)
        ref: Reference = next((factor.weaker[part] for part in key if part in factor.weaker), factor.provision)
        return self.state(name, number, NUMBER, factor.title, ref, words[:1].upper() + words[1:])

    def _key(self, factor: Factor, key: tuple[Any, ...] | None) -> tuple[Any, ...]:
        return tuple(self._inputs.get(name) for name in factor.by) if key is None else key

    def require(
        self, name: str, demand: Any, resistance: Any, ref: Reference = None, kind: CriterionKind | None = None
    ) -> None:
        """Add the criterion demand ≤ resistance, on values or pint quantities. The first is the main one.

        `kind` is strength, service or detailing. Without it, the criterion has the kind of its check.
        """
        self._run.criteria.append(name)
        requirement = self._requirement(name, demand, resistance, ref, kind or USUAL_KINDS.get(self.check, "strength"))
        # A cell that is run again replaces its criterion. One that fails is never replaced in a build.
        if name in self._requirements and self._run.check:
            raise ValueError(f"two criteria have the name {name}")
        self._requirements[name] = requirement

    def _requirement(self, name: str, demand: Any, resistance: Any, ref: Reference, kind: CriterionKind) -> Requirement:
        sides = as_value(demand, "demand"), as_value(resistance, "limit")
        if sides[0] < 0 and self._run.check and not self._run.passed:  # a shipped template, which no user can mend
            raise ArithmeticError(f"the demand of {name} came out as {self.text(sides[0])}")
        return Requirement(name, *sides, self.cite(ref), kind)

    def leave_open(self, what: str, why: str, remedy: str) -> None:
        """Keep the verdict from being a pass, unless the engineer waives `what`, a short and stable key.

        `why` and `remedy` are plain sentences. The package prints the first, and the terminal both.
        """
        item = OpenItem(what=what, why=why, remedy=remedy)
        if item not in self._items:
            self._items.append(item)
            self._run.items.append(what)
            reason = (self.given.waive or {}).get(what)
            text: Text = [why, f" The engineer’s reason: {reason}"] if reason else [why]
            self._emit({"type": "note", "level": "waived" if reason else "open", "text": text})

    def safeguard(self, name: str, demand: Value, resistance: Value, ref: Reference, why: str, remedy: str) -> None:
        """Set another code's rule beside one that tests show to be unsafe. Where it is not met, an item is open.

        It is no criterion, since the member is not designed to that code.
        """
        rule = self._safeguards[name] = self._requirement(name, demand, resistance, ref, "strength")
        if rule.status == "fail":
            self.leave_open("safeguard", why, remedy)

    def warn(self, text: str, remedy: str = "") -> None:
        """Warn in the package, the results and the terminal, in plain text. The package leaves out `remedy`."""
        self._warn(Notice(f"{text} {remedy}".rstrip(), text))

    def _warn(self, notice: Notice) -> None:
        if notice not in self._warnings:
            self._warnings.append(notice)
            self._emit({"type": "note", "level": "warning", "text": [str(notice.printed)]})

    def assume(self, text: str) -> None:
        """Add a plain sentence to the assumptions in the package's design criteria."""
        if text not in self._assumptions:
            self._assumptions.append(text)

    def refuse(self, field: str, cause: str, remedy: str) -> NoReturn:
        """Stop, for an input or a case that the method cannot take."""
        refusal = current_run().refusal = InputError(Fault(field, cause, remedy))
        raise refusal

    def need(self, *names: str, why: str) -> None:
        """Stop unless inputs that are otherwise optional are given. `why` ends "it is missing, and ..."."""
        if absent := [name for name in names if name not in self._inputs]:
            raise InputError(*(missing_fault(name, why) for name in absent))

    def finish(self, mode: str | None = None, value: Value | None = None) -> None:
        """Give the verdict. `value` is what a sheet with no criteria has found."""
        for name, typed in plain_inputs(self._namespace, self._opened_with).items():
            if typed != self._opened_with[name]:
                self.refuse(name, "it has changed since the sheet was opened", "run all the cells again")
        requirements = list(self._requirements.values())
        main = requirements[0] if requirements else None
        worst = max(requirements, key=lambda requirement: requirement.utilisation, default=None)
        resistance = main.resistance if main else value
        status = worst.status if worst else "pass"
        still_open, waived = settle(self._items, self.given.waive)
        record: CheckRecord = {
            "member": self.given.id or "",
            "code": self.edition.code,
            "check": self.check,
            "location": self.context.get("location"),
            "face": self.context.get("face"),
            "case": self.case,
            "station": self.context.get("station"),
            "verdict": verdict_of(status, still_open),
            "status": status,
            "utilisation": worst.utilisation if worst else 0.0,
            "mode": mode,
            "demand": amount(main.demand) if main else None,
            "resistance": None if resistance is None else amount(resistance),
            "governing": worst.name if worst else None,
            "criteria": [requirement.record() for requirement in requirements],
            "safeguards": [rule.record() for rule in self._safeguards.values()],
            "open": still_open,
            "waived": waived,
            "values": {name: amount(value) for name, value in self.values.items()},
            "warnings": list(self._warnings),
            "unfactored": bool(self.given.unfactored),
            "overrides": list(self._overrides.values()),
            "provisions": self._provision_records(),
        }
        if printed := {str(notice): notice.printed for notice in self._warnings if notice.printed != notice}:
            record["printed"] = printed
        self._run.records.append(record)
        if self.shown:
            self._emit(self._verdict(record, value))

    def _row(self, rule: Requirement) -> Criterion:
        return rule.printed(self._symbol_of, self.system, self._reference(rule.provision))

    def _verdict(self, record: CheckRecord, value: Value | None) -> Verdict:
        summary: Text = ["These are values, and no criterion applies."]
        if lead := leading(record["criteria"]):
            summary = [f"Utilisation {utilisation_text(lead['utilisation'])} ({lead['name']})."]
        elif record["criteria"]:
            summary = []
        elif value is not None:
            found = f"{self._symbol_of(value)} = {value_latex(value, value.kind, self.system)}"
            summary = [{"math": found}, ". This is a value, and no criterion applies."]
        if record["mode"]:
            summary.append(f" Failure mode: {record['mode']}.")
        if unmet := unmet_details(record["criteria"]):
            summary.append(f" Not met: {'; '.join(criterion['name'] for criterion in unmet)}.")
        elif not summary:
            summary.append("Every rule of detailing that was worked is met.")
        for word, items in (("Open", record["open"]), ("Waived", record["waived"])):
            if items:
                summary.append(f" {word}: {', '.join(dict.fromkeys(i['what'].replace('-', ' ') for i in items))}.")
        rows = [self._row(rule) for rule in self._requirements.values()]
        for rule in self._safeguards.values():
            rows.append(row := self._row(rule))
            if rule.status == "fail":
                row["status"] = "waived" if "safeguard" in (self.given.waive or ()) else "open"
        return {
            "type": "verdict",
            "criteria": rows,
            "summary": summary,
            "record": record,
            "title": self.check.replace("-", " ").capitalize(),
            "document": dated(self.edition.document, self.edition),
            "document_title": self.edition.title,
            "materials": input_rows(self._inputs, self._legend.of_name, self.system, ("materials",)),
            "assumptions": list(self._assumptions),
            "units": self._units,
        }


def _look_up(factor: Factor, key: tuple[Any, ...]) -> float | None:
    entry: Any = factor.value
    for part in key:
        entry = entry.get(part) if isinstance(entry, Mapping) else entry
    return None if entry is None or isinstance(entry, Mapping) else float(entry)
