"""`frpcalc reproduce`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from frpcalc.commands.terminal import print_table, reporting_errors, tell
from frpcalc.errors import Fault, InputError, quote, suggest
from frpcalc.papers import PAPERS


def reproduce(
    paper: Annotated[
        str | None, typer.Argument(metavar="[PAPER]", help=f"One of {', '.join(PAPERS)}. [default: all]")
    ] = None,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The output folder.")] = Path("reports/reproductions"),
) -> None:
    """Recompute published papers, with a verdict on each of their results."""
    from frpcalc.papers.build import RESULTS, build
    from frpcalc.papers.verdicts import VERDICTS

    with reporting_errors():
        if paper is not None and paper.lower() not in PAPERS:
            raise InputError(Fault("", f"{quote(paper)} is not a known paper", suggest(paper, PAPERS)))
        papers = [paper.lower()] if paper else PAPERS
        counts = Counter((entry["paper"], entry["verdict"]) for entry in build(papers, out, tell))
    rows = [[name, *(str(counts[name, verdict]) for verdict in VERDICTS)] for name in papers]
    print_table(["Paper", *(verdict.capitalize() for verdict in VERDICTS)], rows, "lrrr")
    tell(f"Wrote {out / RESULTS}, and beside it each paper's PDF, HTML and notebook")
