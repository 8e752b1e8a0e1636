"""The `frpcalc` command, whose subcommands are in `frpcalc.commands`."""

import gc
import io
import sys
from typing import Annotated, TextIO, cast

import typer

from frpcalc.commands import build, catalogue, check, compare, design, diff, lab, provisions, reproduce
from frpcalc.commands.examples import BareExample
from frpcalc.commands.terminal import UNUSABLE, Outlet, tell_error
from frpcalc.errors import BuildError
from frpcalc.run.workers import collect_seldom
from frpcalc.version import __version__

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _version(asked: bool) -> None:
    if asked:
        print(f"frpcalc {__version__}")
        raise typer.Exit


@app.callback()
def frpcalc(
    version: Annotated[bool, typer.Option("--version", callback=_version, help="Print the version.")] = False,
) -> None:
    """Calculation packages for concrete reinforced or strengthened with FRP.

    Exit status: 0 if no check fails, 1 if one does, 2 if the input is unusable or the build failed,
    3 if the project is strict and its verdict is incomplete.
    """


app.command()(build.build)
app.command("list")(catalogue.list_checks)
app.command()(catalogue.describe)
app.command(cls=BareExample)(catalogue.init)
app.command()(check.check)
app.command()(compare.compare)
app.command()(design.design)
app.command()(diff.diff)
app.command()(lab.lab)
app.command()(provisions.provisions)
app.command()(reproduce.reproduce)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # On Windows a redirected stream has a code page that cannot hold every name.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")
    collect_seldom()
    if sys.stdout and sys.stderr:
        sys.stdout, sys.stderr = (cast(TextIO, Outlet(stream)) for stream in (sys.stdout, sys.stderr))
    try:
        try:
            # Taken as a pattern, "beam [2].yaml" would name "beam 2.yaml".
            app(prog_name="frpcalc", windows_expand_args=False)
        finally:
            print(end="", flush=True)
    except BuildError as error:
        tell_error(error)
        sys.exit(UNUSABLE)
    except Exception:  # a fault of the program's own must not be taken for a check that fails
        sys.excepthook(*sys.exc_info())
        sys.exit(UNUSABLE)
    finally:
        gc.freeze()  # nor is there any need to collect on the way out
