"""`frpcalc list`, `describe` and `init`."""

from pathlib import Path
from typing import Annotated

import typer

from frpcalc.commands.examples import start_from
from frpcalc.commands.terminal import print_table, reporting_errors, tell
from frpcalc.errors import Fault, InputError, quote, suggest


def list_checks() -> None:
    """List the codes and their checks."""
    from frpcalc.codes import edition
    from frpcalc.run.catalogue import Catalogue

    catalogue = Catalogue()
    rows = [[code, edition(code).document, ", ".join(catalogue.checks(code))] for code in catalogue.codes]
    print_table(["Code", "Document", "Checks"], rows)


def describe(
    code: str, check: str, column: Annotated[bool, typer.Option("--column", help="As it is for a column.")] = False
) -> None:
    """Print a check's inputs, and the factors that can be overridden."""
    from frpcalc.codes import edition
    from frpcalc.run.catalogue import Catalogue
    from frpcalc.vocabulary.validate import alternatives

    catalogue = Catalogue()
    with reporting_errors():
        if code not in catalogue.codes:
            raise InputError(Fault("", f"{quote(code)} is not a known code", suggest(code, catalogue.codes)))
        if check not in (checks := catalogue.checks(code, "column" * column)):
            raise InputError(Fault("", f"{code} has no check {quote(check)}", suggest(check, checks)))
    template = checks[check]
    print(f"{template.title}\n{edition(code).document}: {edition(code).title}\n")
    rows = []
    for name, field in template.fields.items():
        example = template.examples[name]
        others = "".join(f", or {' with '.join(group)}" for group in alternatives(name, template.examples))
        choices = f": {', '.join(field.choices)}" if field.choices else ""
        need = "" if example is None else f"required{others}"
        rows.append([name, need, "" if example is None else str(example), field.description + choices])
    print_table(["Input", "Need", "Example", "Meaning"], rows)
    print()
    print_table(["Override", "Meaning"], [[name, factor.title] for name, factor in edition(code).factors.items()])


def init(
    folder: Annotated[Path | None, typer.Argument(metavar="DIR", help="Where the project is to be.")] = None,
    example: Annotated[str | None, typer.Option(metavar="[NAME]", help="Copy a whole job. Alone, list them.")] = None,
    units: Annotated[str, typer.Option(metavar="SI|US", help="US has inch-pound constants and letter paper.")] = "SI",
) -> None:
    """Write a commented starter project, with the schema that editors complete it from."""
    from frpcalc.project.starter import write_starter
    from frpcalc.run.published import project_schema

    if example is not None and units.upper() == "SI":
        return start_from(example, folder)
    with reporting_errors():
        if example is not None:
            raise InputError(Fault("--units", "an example has its own units", "leave out --units or --example"))
        if folder is None:
            raise InputError(Fault("", "no folder is named", "run frpcalc init DIR, or frpcalc init --example"))
        write_starter(folder, project_schema(), units)
    tell(f"Wrote {folder / 'project.yaml'}. Edit it, then run: frpcalc build {folder / 'project.yaml'}")
