"""`frpcalc compare`."""

import json
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from frpcalc.commands.terminal import (
    OutFolder,
    ProjectFile,
    Timeout,
    print_table,
    printable,
    reporting_errors,
    tell,
    tell_faults,
)
from frpcalc.errors import Fault, quote
from frpcalc.run.workers import TIMEOUT, Workers

if TYPE_CHECKING:
    from frpcalc.compare.resistances import Row


def compare(
    file: ProjectFile,
    codes: Annotated[str, typer.Option(metavar="A,B", help="The codes, with commas between them.")],
    out: OutFolder = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print comparison.json in place of the table.")] = False,
    timeout: Timeout = TIMEOUT,
) -> None:
    """Set the same members under several codes side by side, with a chart."""
    from frpcalc.compare.document import STEM, write_comparison
    from frpcalc.compare.resistances import compare_project, read_codes
    from frpcalc.members.checker import open_project
    from frpcalc.run.catalogue import Catalogue
    from frpcalc.sheet.places import place_name

    folder = out or Path("reports") / file.stem
    with reporting_errors(), Workers(1, timeout) as workers:
        project = open_project(file)
        named = read_codes(codes, Catalogue(project.templates))
        rows = compare_project(project, named, workers)
        warnings = (
            Fault("", f"{where}under {row['code']}: {text.removesuffix('.')}", member=quote(row["member"]))
            for row in rows
            for where in [f"at {place_name(row)}, " if row["face"] else ""]
            for text in row["warnings"]
        )
        tell_faults("warning", [*project.warnings, *warnings])
        record = write_comparison(project, named, rows, folder, tell)
        if as_json:
            print(json.dumps(record, indent=1, allow_nan=False))
        else:
            _print(rows, project.units)
        tell(f"Wrote {folder / STEM}.pdf")


def _print(rows: list["Row"], units: str) -> None:
    from frpcalc.compare.display import HEADER, cells, remarks, subject
    from frpcalc.compare.resistances import REMINDER

    print_table(["Member", "Code", *HEADER], [[subject(r), r["code"], *cells(r, units)] for r in rows], "llrlrlr")
    print()
    for member, own in groupby(rows, lambda row: row["member"]):
        notes = {name: list(remarks(list(group), "notes")) for name, group in groupby(own, subject)}
        for text in dict.fromkeys(text for texts in notes.values() for text in texts):
            names = [name for name in notes if text in notes[name]]
            print(printable(f"{member if len(names) == len(notes) else '; '.join(names)}: {text}"))
    print(REMINDER)
