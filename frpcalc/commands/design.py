"""`frpcalc design`."""

import json
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from frpcalc.commands.check import exit_status, tell_not_checked, tell_open, warnings_of
from frpcalc.commands.terminal import (
    ProjectFile,
    Strict,
    Timeout,
    grouped,
    print_table,
    printable,
    reporting_errors,
    tell,
    tell_faults,
)
from frpcalc.run.workers import TIMEOUT, Workers

# A member, a candidate or a location of one, as `design --json` prints it.
Record = Mapping[str, Any]

_TITLES = {
    "bars": "Bars",
    "stirrups": "Stirrups",
    "ties": "Ties",
    "skin_bars": "Skin bars",
    "plies": "Plies",
    "wrap_plies": "Wrap plies",
    "end_wrap_plies": "End wrap plies",
}
_BESIDE = {
    "bars_per_face": ("bars", ", {}"),
    "w_f": ("plies", " x {}"),
    "laminate_product": ("plies", ", {}"),
    "wrap_w_f": ("wrap_plies", " x {}"),
    "wrap_s_f": ("wrap_plies", " @ {}"),
    "wrap_product": ("wrap_plies", ", {}"),
}


def design(
    file: ProjectFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    write: Annotated[
        Path | None, typer.Option(metavar="NEW.yaml", help="Write the completed project to a new file.")
    ] = None,
    timeout: Timeout = TIMEOUT,
    strict: Strict = False,
) -> None:
    """Find the least reinforcement that passes every check and fits."""
    from frpcalc.design.project import design_project, record_of
    from frpcalc.design.writing import refuse_ambiguous, refuse_existing, write_project
    from frpcalc.members.checker import Checker, open_project

    with reporting_errors(), Workers(1, timeout) as workers:
        if write:
            refuse_existing(write)
        project = open_project(file)
        if write:
            refuse_ambiguous(project)
        checker = Checker(project, workers)
        designs = design_project(checker)
        chosen = {design.problem.member.id: design.chosen for design in designs if design.chosen}
        tell_faults("warning", [*project.warnings, *(f for c in chosen.values() for f in warnings_of(c.checked))])
        record = record_of(designs, project.units)
        if as_json:
            print(json.dumps(record, indent=1, allow_nan=False))
        else:
            _print(record["members"], project.units)
        tell_not_checked(candidate.checked.record for candidate in chosen.values())
        tell_open([candidate.checked.record for candidate in chosen.values()])
        verdicts = [member["verdict"] for member in record["members"]]
        unfinished = f"; {verdicts.count('incomplete')} INCOMPLETE" if "incomplete" in verdicts else ""
        tell(f"{verdicts.count('pass')} of {len(designs)} members have reinforcement that passes{unfinished}")
        if write and len(chosen) == len(designs):
            write_project(checker, {name: candidate.changes for name, candidate in chosen.items()}, write)
            tell(f"Wrote {write}")
        elif write:
            tell(f"{write} was not written, since it would not pass")
    raise typer.Exit(exit_status(record["verdict"], strict or project.strict))


def _print(members: Sequence[Record], units: str) -> None:
    sized = [name for name in _TITLES if any(name in map(_column, member["sized"]) for member in members)]
    placed = any((member["design"] or member["closest"] or {}).get("locations") for member in members)
    texts = ["Member", "Code", "Choice", *["Location"] * placed, *(_TITLES[name] for name in sized)]
    numbers = [*["Area"] * ("bars" in sized), "Utilisation"]
    header = [*texts, *numbers, "Governed by"]
    rows = [[row.get(title, "") for title in header] for member in members for row in _rows(member, units)]
    print_table(header, rows, "l" * len(texts) + "r" * len(numbers))
    print()
    _print_remarks(members)
    if "bars" in sized or "stirrups" in sized:
        print("The strength given was used for every size. Confirm it for the size chosen: larger FRP bars are weaker.")


def _rows(member: Record, units: str) -> Iterator[dict[str, str]]:
    """Yield the cells by their headings: a row for each location, or else for the choice and each runner-up."""
    from frpcalc.notation import quantity_text, utilisation_text
    from frpcalc.sheet.places import place_name

    head = {"Member": member["id"], "Code": member["code"], "Choice": _choice(member)}
    if not (first := member["design"] or member["closest"]):
        yield head
        return
    products = {name: first["inputs"].get(name) for name in ("laminate_product", "wrap_product")}
    for found in first["locations"] or [first, *member["runners_up"]]:
        cells = _cells(products | found["inputs"], member["sized"])
        row = head | {title: cells.get(name, "") for name, title in _TITLES.items()} | {"Location": place_name(found)}
        if found["A_f"]:
            row["Area"] = quantity_text(found["A_f"], units)
        if lead := found["leading"]:
            mode = f", {found['mode']}" if lead["check"] == "flexure" and found["mode"] else ""
            row["Utilisation"] = utilisation_text(lead["utilisation"])
            row["Governed by"] = f"{lead['check']}: {lead['criterion']}{mode}"
        yield row
        head = {} if first["locations"] else {"Choice": "runner-up"}


def _choice(member: Record) -> str:
    passed, failed = ("least", "NOTHING WORKS") if member["sized"] else ("as given", "FAILS as given")
    return (passed if member["design"] else failed) + ", INCOMPLETE" * (member["verdict"] == "incomplete")


def _print_remarks(members: Sequence[Record]) -> None:
    for who, reason in grouped((m["id"], m["reason"]) for m in members):
        print(printable(f"Nothing works for {who}. {reason}"))
    for who, note in grouped((m["id"], note) for m in members for note in m["notes"]):
        print(printable(f"{who}: {note}"))
    lists = ((m["id"], f"{name}: {', '.join(items)}") for m in members for name, items in m["tried"].items())
    for who, tried in grouped(lists):
        print(printable(f"Tried {tried} (for {who})"))


def _column(name: str) -> str:
    return "bars" if name in ("bars_bottom", "bars_top", "column_bars") else name


def _cells(inputs: Record, sized: list[str]) -> dict[str, str]:
    """What is sized, by its column, with the inputs that were sized along with it."""
    cells = {_column(name): _callout(typed) for name, typed in inputs.items() if name in sized}
    for name, (column, words) in _BESIDE.items():
        if (typed := inputs.get(name)) and cells.get(column, "0") != "0":
            cells[column] += words.format(typed if isinstance(typed, str) else " by ".join(typed))
    return cells


def _callout(typed: str | list[dict[str, str]] | None) -> str:
    if isinstance(typed, list):
        return " + ".join(layer.get("bars") or layer["A_f"] for layer in typed)
    return typed or "none"
