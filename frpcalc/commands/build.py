"""`frpcalc build`, once or on every save."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from frpcalc.commands.check import check_file, exit_status, print_verdicts
from frpcalc.commands.terminal import OutFolder, ProjectFile, Strict, Timeout, reporting_errors, tell, tell_error
from frpcalc.errors import BuildError, InputError
from frpcalc.imports import lighten
from frpcalc.run.workers import TIMEOUT, Workers

if TYPE_CHECKING:
    from frpcalc.project.model import Project

_POLL = 0.02  # seconds between looks at the watched files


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

    def once() -> tuple["Project", int]:
        if engine != "kernel" and not (cache and _built_since(file, folder)):
            workers.start(_prepare)
        from frpcalc.build.package import Builder

        project, checked, results = check_file(file, workers)
        with _progress() as progress:
            Builder(workers, engine, cache, progress, tell, docx).build(project, checked, results, folder)
        print_verdicts(results, project.units)
        tell(f"Wrote {folder / 'package.pdf'}" + " and package.docx" * docx)
        if watch and engine != "kernel":
            workers.start(_prepare, 2)  # to share the sheets of the next change
        return project, exit_status(results["verdict"], strict or project.strict)

    with reporting_errors(), Workers(jobs, timeout) as workers:
        if watch:
            _watch(file, once)
        else:
            raise typer.Exit(once()[1])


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


def _watch(file: Path, once: Callable[[], tuple["Project", int]]) -> None:
    paths = {file}
    try:
        while True:
            seen, started = _stamps(paths), time.time_ns()
            try:
                named = _files_of(once()[0])
            except (InputError, BuildError) as error:
                tell_error(error)
                named = _files_to_mend(file)
            # A newly named file that was saved during the build gets no stamp, so it counts as changed.
            seen = {path: stamp for path, stamp in _stamps(named - paths).items() if stamp[0] < started} | seen
            paths |= named
            sys.stdout.flush()
            tell("Watching for changes. Ctrl-C stops.")
            while _stamps(paths) == seen:
                time.sleep(_POLL)
            while seen != (seen := _stamps(paths)):  # an editor may save in several writes
                time.sleep(_POLL)
    except KeyboardInterrupt:
        tell("Stopped. The last complete package is in place.")


def _files_of(project: "Project") -> set[Path]:
    return {*project.files, *filter(None, [project.logo, project.templates])}


def _files_to_mend(file: Path) -> set[Path]:
    from frpcalc.project.load import load_project

    try:
        return _files_of(load_project(file))
    except InputError as error:
        return {Path(fault.place.file) for fault in error.faults if fault.place}


def _stamps(paths: set[Path]) -> dict[Path, tuple[int, int]]:
    stamps = {}
    for path in paths:
        for file in [*path.glob("*.*"), *path.glob("[!._]*/*.*")] if path.is_dir() else [path]:
            try:
                if file.is_file():
                    stamps[file] = (file.stat().st_mtime_ns, file.stat().st_size)
            except OSError:
                continue  # it is being saved
    return stamps
