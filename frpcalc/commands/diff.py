"""`frpcalc diff`."""

from pathlib import Path
from typing import Annotated

import typer

from frpcalc.commands.terminal import print_table, reporting_errors, tell


def diff(
    old: Annotated[Path, typer.Argument(help="The earlier results.json, or its folder.")],
    new: Annotated[Path, typer.Argument(help="The later one.")],
) -> None:
    """List the inputs, utilisations and verdicts that differ between two results files."""
    from frpcalc.project.previous import changes, read_results

    with reporting_errors():
        found = list(changes(read_results(old), read_results(new)))
    if found:
        print_table(["Member", "What", "Was", "Is"], [[c.member, c.what, c.old, c.new] for c in found])
    else:
        tell("Nothing has changed.")
