"""Where a sheet's blocks go: to Jupyter, to a runner that collects them, or nowhere."""

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from frpcalc.errors import InputError
from frpcalc.sheet.blocks import Block
from frpcalc.sheet.record import CheckRecord


@dataclass
class Run:
    """One execution of a template by frpcalc. With no `show`, nothing is typeset or drawn."""

    show: Callable[[Block], None] | None = None
    check: str = ""  # the name that the catalogue knows the template by
    records: list[CheckRecord] = field(default_factory=list)
    # Set where the runner has validated these very inputs: their values, so that they are read once.
    values: Mapping[str, object] | None = None
    # For a user's own template: the parameters passed to it, which it must not replace.
    passed: Mapping[str, object] = field(default_factory=dict)
    # What the verdict has to account for, whatever the template does afterwards.
    criteria: list[str] = field(default_factory=list)
    items: list[str] = field(default_factory=list)
    refusal: InputError | None = None


_RUN: ContextVar[Run | None] = ContextVar("run", default=None)


@contextmanager
def running(run: Run) -> Iterator[Run]:
    token = _RUN.set(run)
    try:
        yield run
    finally:
        _RUN.reset(token)


def current_run() -> Run:
    """The runner's run; or, in a notebook that is run by hand, one that displays in it."""
    if run := _RUN.get():
        return run
    in_kernel = "IPython" in sys.modules and sys.modules["IPython"].get_ipython() is not None
    return Run(_display if in_kernel else None)


def _display(block: Block) -> None:
    from IPython.display import display

    from frpcalc.sheet.jupyter import bundle

    display(bundle(block), raw=True)
