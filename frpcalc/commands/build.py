"""`frpcalc build`, once or on every save."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from frpcalc.commands.check import check_file, exit_status, print_verdicts
from frpcalc.commands.terminal import OutFolder, ProjectFile, Strict, Timeout, reporting_errors, tell
from frpcalc.commands.watch import watch_project
from frpcalc.imports import lighten
from frpcalc.run.workers import TIMEOUT, Workers

if TYPE_CHECKING:
    from frpcalc.project.model import Project


def build(
    file: ProjectFile,
    out: OutFolder = None,
    watch: Annotated[bool, typer.Option("--watch", help="Stay running, and rebuild on every save.")] = False,
    jobs: Annotated[int | None, typer.Option(min=1, metavar="N", help="Cores to use. [default: all]")] = None,
    engine: Annotated[
        Literal["in-process", "kernel"],
        typer.Option(help="Run notebooks here, or in the stock Jupyter kernel."),
    ] = "in-process",
    cache: Annotated[bool, typer.Option(help="Reuse the sheets whose inputs have not changed.")] = True,
    timeout: Timeout = TIMEOUT,
    strict: Strict = False,
    docx: Annotated[bool, typer.Option("--docx", help="Write the package in Word too.")] = False,
) -> None:
    """Write the calculation package: PDF, HTML, results, summary and notebooks."""
    folder = out or Path("reports") / file.stem

    def once(opened: Callable[["Project"], None] = lambda _: None) -> int:
        if engine != "kernel" and not (cache and _built_since(file, folder)):
            workers.start(_prepare)
        from frpcalc.build.package import Builder

        project, checked, results = check_file(file, workers, opened)
        with _progress() as progress:
            Builder(workers, engine, cache, progress, tell, docx).build(project, checked, results, folder)
        print_verdicts(results, project.units)
        tell(f"Wrote {folder / 'package.pdf'}" + " and package.docx" * docx)
        if watch and engine != "kernel":
            workers.start(_prepare, 2)  # to share the sheets of the next change
        return exit_status(results["verdict"], strict or project.strict)

    with reporting_errors(), Workers(jobs, timeout) as workers:
        if watch:
            watch_project(file, once, workers)
        else:
            raise typer.Exit(once())


def _built_since(file: Path, folder: Path) -> bool:
    """Then there is most likely nothing to execute, and no call for a worker."""
    try:
        return (folder / "package.pdf").stat().st_mtime > file.stat().st_mtime
    except OSError:
        return False


def _prepare() -> None:
    """Load all that executing a notebook takes, in a worker that has nothing to do yet."""
    lighten()
    import nbformat
    import papermill  # noqa: F401

    import frpcalc.run.execute
    import frpcalc.sheet.sheet
    import frpcalc.units

    frpcalc.units.registry()
    nbformat.validate(nbformat.v4.new_notebook())  # compiles the schema


@contextmanager
def _progress() -> Iterator[Callable[[str, int, int], None]]:
    """A bar on a terminal. In a log, a line for each quarter of a long stage."""
    if not sys.stderr.isatty():

        def log(stage: str, done: int, total: int) -> None:
            if done == total or (total >= 40 and done * 4 // total > (done - 1) * 4 // total):
                tell(f"{stage}: {done} of {total}")

        yield log
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = [*Progress.get_default_columns()[:2], MofNCompleteColumn()]
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Starting", total=None)
        yield lambda stage, done, total: bar.update(task, description=stage, completed=done, total=total)
