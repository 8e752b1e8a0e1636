"""`frpcalc provisions`."""

from pathlib import Path
from typing import Annotated

import typer

from frpcalc.commands.terminal import ProjectFile, Timeout, reporting_errors, tell, tell_faults
from frpcalc.errors import Fault
from frpcalc.run.workers import TIMEOUT, Workers


def provisions(
    file: ProjectFile,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A .csv or .xlsx file. [default: the project's register, or register.csv]"),
    ] = None,
    timeout: Timeout = TIMEOUT,
) -> None:
    """List the rules that a project uses in a register, for an engineer to confirm. Its rows are kept."""
    from frpcalc.build.register.confirmation import entry_for, uses
    from frpcalc.build.register.writing import write_register
    from frpcalc.members.checker import Checker, open_project
    from frpcalc.project.register import Entry

    with reporting_errors(), Workers(1, timeout) as workers:
        project = open_project(file)
        project.faults[:] = [fault for fault in project.faults if fault.field != "confirmed"]  # it may not exist yet
        used = {rule.fingerprint: rule for _, rule in uses(Checker(project, workers).everything())}
        documents = list(dict.fromkeys(rule.provision["document"] for rule in used.values()))
        rules = sorted(used.values(), key=lambda rule: documents.index(rule.provision["document"]))
        path = out or project.register_file or Path("register.csv")
        added, register = write_register(path, rules)
    found = [entry_for(rule, register) for rule in rules]
    tell_faults("warning", (one for one in found if isinstance(one, Fault) and one.field != "fingerprint"))
    confirmed = sum(isinstance(one, Entry) for one in found)
    tell(f"Added {added} rows to {path}. The project uses {len(rules)} rules, of which {confirmed} are confirmed.")
    if confirmed < len(rules):
        tell("Check each against your copy. Fill in confirmed_by and date, and clause where ours is wrong or missing.")
    if not project.register_file:
        tell(f"To use it, name it in {file.name} under confirmed.")
