"""The design criteria: the scope, and the codes, materials, loads, assumptions and factors of all the members."""

import json
from collections.abc import Callable, Iterable
from functools import partial
from typing import TypeVar

from frpcalc.codes import edition
from frpcalc.errors import Unreadable
from frpcalc.notation import value_text
from frpcalc.project.model import Project
from frpcalc.report import commentary
from frpcalc.report.nodes import Node, PrintedSheet, heading, note, paragraph, table, title
from frpcalc.report.overview import Overview, grouped
from frpcalc.report.wording import described, factor_title, typed_text
from frpcalc.sheet.editions import is_standard, lacks_edition
from frpcalc.typed import Typed
from frpcalc.units import INCH_POUND, Value
from frpcalc.vocabulary import FIELDS

T = TypeVar("T")


def _users(ids: Iterable[str], everyone: int, word: str = "All") -> str:
    ids = list(dict.fromkeys(ids))
    return word if len(ids) == everyone > 1 else ", ".join(ids)


def _distinct(pairs: Iterable[tuple[T, str]]) -> list[tuple[T, list[str]]]:
    """Each value once, in order, with the members that have it."""
    found: dict[str, tuple[T, list[str]]] = {}
    for value, member in pairs:
        found.setdefault(json.dumps(value, sort_keys=True), (value, []))[1].append(member)
    return list(found.values())


def criteria(view: Overview, project: Project) -> PrintedSheet:
    titles = {verdict["document"]: verdict["document_title"] for verdict in view.verdicts}
    used = [(view.document(member["code"]), member["id"]) for member in view.members]
    used += [(verdict["document"], verdict["member"]) for verdict in view.verdicts if verdict["document"]]
    codes = [[name, titles.get(name, ""), _users(ids, len(view.members))] for name, ids in _distinct(used)]
    nodes = [title("Design criteria")]
    if scope := commentary.scope(project):
        nodes += [heading("Scope"), *scope]
    nodes += [heading("Codes"), table(["Document", "Title", "Members"], codes, "lll")]
    factors = _factors(view)
    remarks = [*_also_cited(view, [row[0] for row in codes]), *["No factor is overridden."] * (not factors)]
    nodes.append(paragraph(" ".join([*remarks, _units(project, view)]), small=True))
    printed = len({verdict["member"] for verdict in view.verdicts})
    with_working = partial(_users, everyone=printed, word="All" if printed == len(view.members) else "All with working")
    nodes += [*_materials(view, with_working), *_loads(view), *_assumptions(view, with_working)]
    if printed < len(view.members):
        words = "Materials and assumptions are those of the members with working; the rest list their inputs."
        nodes.append(paragraph(words, small=True))
    nodes += [heading("Factors"), *factors] if factors else []
    return PrintedSheet("criteria", "Design criteria", nodes)


def _also_cited(view: Overview, codes: list[str]) -> list[str]:
    rules = (rule for member in view.members for check in view.sheets(member) for rule in check["provisions"])
    cited = dict.fromkeys(name for rule in rules for name in rule["document"].split(", ") if is_standard(name))
    words = []
    if others := [name for name in cited if name not in codes]:
        words.append(f"Also cited: {', '.join(others)}.")
    if undated := [name for name in dict.fromkeys([*codes, *cited]) if lacks_edition(name)]:
        words.append(
            f"The edition is not confirmed for {', '.join(undated)}: the one that the design code refers to applies."
        )
    return words


def _materials(view: Overview, users: Callable[[list[str]], str]) -> list[Node]:
    """Tabulate the products that are named, and then the properties that the printed sheets use."""
    names = [name for name, field in FIELDS.items() if field.group == "member" and name.endswith("product")]
    products = _distinct(
        ([described(name), "", str(member["inputs"][name])], member["id"])
        for name in names
        for member in view.members
        if name in member["inputs"]
    )
    materials = _distinct((row, v["member"]) for v in view.verdicts for row in v["materials"])
    order = [row[:2] for row, _ in materials]
    materials.sort(key=lambda found: order.index(found[0][:2]))
    rows = [[*row, _users(ids, len(view.members))] for row, ids in products]
    rows += [[*row, users(ids)] for row, ids in materials]
    return [heading("Materials"), table(["Property", "Symbol", "Value", "Members"], rows, "llll")] if rows else []


def _assumptions(view: Overview, users: Callable[[list[str]], str]) -> list[Node]:
    assumptions = grouped((text, v["member"]) for v in view.verdicts for text in v["assumptions"])
    shared = grouped((users(ids), f"•\u00a0{text}") for text, ids in assumptions.items())
    rows = [[who, " ".join(texts)] for who, texts in shared.items()]
    return [heading("Assumptions"), table(["Members", "Assumptions"], rows, "ll")] if rows else []


def _loads(view: Overview) -> list[Node]:
    """The loads as given, each value once. Members with no loads have their actions in their own pages."""
    rows = []
    for name in (name for name, field in FIELDS.items() if field.group == "loads"):
        given = []
        for member in view.members:
            at = member["inputs"].get("at")
            places = {"": member["inputs"], **{f" ({k})": v for k, v in (at.items() if isinstance(at, dict) else ())}}
            given += [
                (_load_text(name, inputs[name], view.units), member["id"] + place)
                for place, inputs in places.items()
                if isinstance(inputs, dict) and name in inputs
            ]
        everyone = [member["id"] for member in view.members]
        for text, ids in _distinct(given):
            rows.append([described(name), text, "All" if ids == everyone and len(ids) > 1 else ", ".join(ids)])
    if not rows:
        return []
    nodes = [heading("Loads"), table(["Load, unfactored", "Value", "Members"], rows, "lll")]
    if any(not member["loads"] or member["loads"]["check"] != "loads" for member in view.members):
        nodes.append(paragraph("The other members are checked for actions from a separate analysis.", small=True))
    return nodes


def _load_text(name: str, typed: Typed, system: str) -> str:
    field = FIELDS[name]
    try:
        value = field.read(typed)
    except Unreadable:
        return typed_text(typed)
    if isinstance(value, Value):
        return value_text(value, value.kind, system)
    return field.describe(value, system) if field.describe else typed_text(typed)


def _factors(view: Overview) -> list[Node]:
    nodes = []
    if ids := [member["id"] for member in view.members if view.unfactored(member)]:
        words = "Safety and environmental factors are set to 1, to compare with tests, for"
        nodes.append(note(f"{words} {', '.join(ids)}. Those results are not a design.", level="warning"))
    overrides = _distinct(
        ((view.document(check["code"]), factor_title(override["name"], check["code"]), override), member["id"])
        for member in view.members
        for check in view.sheets(member)
        for override in check["overrides"]
    )
    if overrides:
        rows = [
            [
                name or factor["name"],
                document,
                "–" if factor["tabulated"] is None else f"{factor['tabulated']:g}",
                {"strong": f"{factor['value']:g}"},
                _users(ids, len(view.members)),
            ]
            for (document, name, factor), ids in overrides
        ]
        nodes.append(note("These factors are overridden, and depart from the code.", level="warning"))
        nodes.append(table(["Factor", "Document", "Tabulated", "Used", "Members"], rows, "llrrl"))
    return nodes


def _units(project: Project, view: Overview) -> str:
    rounding = "Printed numbers are rounded; the calculation is not."
    own = {edition(member["code"]).has_inch_pound for member in view.members}
    if project.constants == INCH_POUND and True in own:
        sentences = [
            "Inch-pound units." if view.units == "US" else "SI units.",
            "The equations and limits of the ACI documents are those of their inch-pound editions, and empirical "
            "formulas are worked in lb, in and psi.",
            "A physical floor is no rule of theirs, and is a metric size converted exactly.",
            *["Other documents keep their SI constants, and are worked in N, mm and MPa."] * (False in own),
        ]
        return " ".join([*sentences, rounding])
    if view.units == "US":
        return (
            "Inch-pound units. Empirical formulas use the constants of the SI edition of each document: "
            f"they are worked in N, mm and MPa, and their results are converted. {rounding}"
        )
    return f"SI units. Empirical formulas are worked in N, mm and MPa. {rounding}"
