"""What every command shares: its file argument, messages, tables and exit status."""

import errno
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Annotated, TextIO

import typer

from frpcalc.errors import BuildError, Fault, InputError, first_few

ProjectFile = Annotated[Path, typer.Argument(metavar="FILE", help="The project file.", show_default=False)]
OutFolder = Annotated[
    Path | None, typer.Option(metavar="DIR", help="The output folder. [default: reports/<file stem>]")
]
Timeout = Annotated[float, typer.Option(min=0.1, metavar="SECONDS", help="How long one of your own templates may run.")]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 3 if the verdict is incomplete.")]
PASSED, FAILED, UNUSABLE, INCOMPLETE, INTERRUPTED = 0, 1, 2, 3, 130


class Outlet:
    """A standard stream whose reader may leave, as `head` does, with no change to the work or its exit status."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> object:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        self._attempt(self._stream.write, text)
        return len(text)

    def flush(self) -> None:
        self._attempt(self._stream.flush)

    def _attempt(self, action: Callable[..., object], *text: str) -> None:
        try:
            action(*text)
        except OSError as error:
            with Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second for a closed pipe
                raise BuildError(f"The output cannot be written: {error.strerror}. Send it elsewhere.") from None


def printable(text: str) -> str:
    """A user's text on one line, with nothing that a terminal would act on."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def tell(message: str) -> None:
    print(printable(message), file=sys.stderr, flush=True)


def tell_faults(word: str, faults: Iterable[Fault]) -> None:
    """One line a fault. One that members inherit from the same place is told once."""
    members: dict[Fault, list[str]] = {}
    for fault in faults:
        names = members.setdefault(replace(fault, member=None), [])
        names += [fault.member] if fault.member and fault.member not in names else []
    for fault, names in members.items():
        tell(f"{word}: {replace(fault, member=first_few(names, 3) or None)}")


def tell_error(error: InputError | BuildError) -> None:
    if isinstance(error, InputError):
        tell_faults("error", error.faults)
    else:
        tell(f"error: {error}")


@contextmanager
def reporting_errors() -> Iterator[None]:
    """Ends the command with a message and an exit status, in place of a traceback."""
    try:
        yield
    except (InputError, BuildError) as error:
        tell_error(error)
        raise typer.Exit(UNUSABLE) from None
    except KeyboardInterrupt as interrupt:
        where = "".join(f" in {note}" for note in getattr(interrupt, "__notes__", ())[:1])
        tell(f"Interrupted{where}. Any earlier output is as it was.")
        raise typer.Exit(INTERRUPTED) from None


def grouped(texts: Iterable[tuple[str, str | None]]) -> list[tuple[str, str]]:
    """Each text once, after the members that have it."""
    members: dict[str, list[str]] = {}
    for name, text in texts:
        if text:
            members.setdefault(text, []).append(name)
    return [(first_few(ids, 6), text) for text, ids in members.items()]


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], align: str = "") -> None:
    """Plain columns, which stay whole when redirected. `align` has an r for each column set to the right."""
    lines = [list(header), *([printable(cell) for cell in row] for row in rows)]
    widths = [max(len(line[n]) for line in lines) for n in range(len(header))]
    lines.insert(1, ["-" * width for width in widths])
    pads = [str.rjust if align[n : n + 1] == "r" else str.ljust for n in range(len(header))]
    for line in lines:
        print("  ".join(pads[n](cell, widths[n]) for n, cell in enumerate(line)).rstrip())
