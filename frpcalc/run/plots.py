"""Matplotlib's figures become a cell's outputs, alike in both engines and whatever the computer's own backend."""

import contextlib
import os
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from IPython.core.interactiveshell import InteractiveShell

_BACKEND = "module://matplotlib_inline.backend_inline"
IN_KERNEL = f"__import__('importlib').import_module('{__name__}').show_inline(get_ipython())"


def show_inline(shell: "InteractiveShell") -> None:
    """It does not import matplotlib, which most templates never use."""
    os.environ["MPLBACKEND"] = _BACKEND
    assert shell.display_formatter
    shell.display_formatter.formatters["image/png"].for_type_by_name("matplotlib.figure", "Figure", _png)
    if matplotlib := sys.modules.get("matplotlib"):
        matplotlib.use(_BACKEND)
        matplotlib.interactive(True)


def _png(figure: object) -> object:
    from IPython.core.pylabtools import print_figure

    return print_figure(figure, "png", base64=True)


@contextlib.contextmanager
def inline(shell: "InteractiveShell") -> Iterator[None]:
    """For one notebook in a process that runs many: its figures, formats and styles do not reach the next."""
    backend = os.environ.get("MPLBACKEND")
    before = sys.modules["matplotlib"].rcParams.copy() if "matplotlib" in sys.modules else None
    show_inline(shell)
    if loaded := sys.modules.get("matplotlib_inline.backend_inline"):
        shell.events.register("post_execute", loaded.flush_figures)
    try:
        yield
    finally:
        os.environ.pop("MPLBACKEND", None)
        os.environ.update({"MPLBACKEND": backend} if backend else {})
        if pyplot := sys.modules.get("matplotlib.pyplot"):
            pyplot.close("all")
        if (figure := sys.modules.get("matplotlib.figure")) and shell.display_formatter:
            for formatter in shell.display_formatter.formatters.values():
                formatter.pop(figure.Figure, None)
        if matplotlib := sys.modules.get("matplotlib"):
            settings = before or matplotlib.rcParamsOrig
            matplotlib.rcParams.update({key: settings[key] for key in settings if key != "backend"})
