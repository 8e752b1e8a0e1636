"""IPython in this process, for notebooks that use magics, `display` or plots."""

import contextlib
import io
import json
import sys
import warnings
from base64 import b64encode
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from handcalcs import global_config
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from frpcalc.run import plots

Bundle = Mapping[str, object]  # an output's data, by MIME type
Output = dict[str, Any]  # as a notebook stores it


class _Publisher(DisplayPublisher):
    def publish(self, data: Bundle, metadata: object = None, *args: object, **kwargs: Any) -> None:
        name = (kwargs.get("transient") or {}).get("display_id")
        Shell.instance().add(data, metadata, name, kwargs.get("update", False))

    def clear_output(self, wait: bool = False) -> None:
        Shell.instance().clear(wait)


class _Stream(io.TextIOBase):
    def __init__(self, name: str) -> None:
        self.name = name

    def write(self, text: str) -> int:
        if text:
            Shell.instance().print(self.name, text)
        return len(text)


class _Hook(DisplayHook):
    def write_output_prompt(self) -> None:
        """A report has no prompts."""

    def write_format_data(self, format_dict: Bundle, md_dict: object = None) -> None:
        Shell.instance().add(format_dict, md_dict)


class Shell(InteractiveShell):
    """Collects a cell's outputs as a kernel would send them, and raises what the cell raised."""

    def __init__(self, **kwargs: object) -> None:
        super().__init__(displayhook_class=_Hook, display_pub_class=_Publisher, **kwargs)
        self.outputs: list[Output] = []
        self.named: dict[str, list[Output]] = {}  # the outputs that `update_display` may change
        self._stale = False
        self._error: BaseException | None = None

    def init_virtualenv(self) -> None:
        """The environment is the program's own."""

    def enable_gui(self, gui: str | None = None) -> None:
        """Plots are only ever inline."""

    def showtraceback(self, *args: object, **kwargs: object) -> None:
        # handcalcs' magics run a cell within the cell, and would go on after its error.
        self._error = self._error or sys.exc_info()[1]

    showsyntaxerror = showindentationerror = show_usage_error = showtraceback

    def add(self, data: Bundle, metadata: object, name: str | None = None, update: bool = False) -> None:
        data = {mime: b64encode(v).decode("ascii") if isinstance(v, bytes) else v for mime, v in data.items()}
        output = json.loads(json.dumps({"output_type": "display_data", "data": data, "metadata": metadata or {}}))
        for earlier in self.named.get(name or "", ()):
            earlier.update(output)
        if not update:
            self._append(output)
            if name:
                self.named.setdefault(name, []).append(self.outputs[-1])

    def print(self, stream: str, text: str) -> None:
        if self.outputs and self.outputs[-1].get("name") == stream and not self._stale:
            self.outputs[-1]["text"] += text
        else:
            self._append({"output_type": "stream", "name": stream, "text": text})

    def clear(self, wait: bool) -> None:
        """With `wait`, the outputs stay until there is another."""
        self._stale = wait
        if not wait:
            self.outputs.clear()

    def _append(self, output: Output) -> None:
        if self._stale:
            self.clear(wait=False)
        self.outputs.append(output)

    def execute(self, source: str, errors: bool = False) -> list[Output]:
        """With `errors`, what the cell writes to standard error is among its outputs."""
        self.outputs, self._error, self._stale = [], None, False
        self.user_ns["In"].append(source)
        err = _Stream("stderr") if errors else sys.stderr
        with contextlib.redirect_stdout(_Stream("stdout")), contextlib.redirect_stderr(err):
            result = self.run_cell(source)
        if error := self._error or result.error_before_exec or result.error_in_exec:
            raise error
        return self.outputs


@contextlib.contextmanager
def session(folder: Path | None = None) -> Iterator[Shell]:
    """An empty namespace, in a notebook's folder. What the notebook imports from there is forgotten after."""
    main, path, modules = sys.modules["__main__"], list(sys.path), set(sys.modules)
    config = Config({"HistoryManager": {"enabled": False}, "InteractiveShell": {"cache_size": 0}})
    shell = Shell.instance(config=config)
    shell.user_ns.clear()
    shell.user_ns.update(__name__="__main__", __builtins__=__builtins__)
    shell.init_user_ns()
    shell.user_ns["In"], shell.named = [""], {}
    options = dict(global_config._config)
    folder = (folder or Path()).resolve()
    sys.modules["__main__"] = shell.user_module
    sys.path.insert(0, str(folder))
    # Bytecode is matched to its source by size and whole seconds, so it can outlive a quick edit.
    bytecode, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    sys.path_importer_cache.pop(str(folder), None)
    try:
        with contextlib.chdir(folder), warnings.catch_warnings(), plots.inline(shell):
            yield shell
    finally:
        sys.modules["__main__"], sys.path[:] = main, path
        global_config._config.update(options)
        sys.dont_write_bytecode = bytecode
        new = set(sys.modules) - modules
        beside = {name for name in new if "." not in name and _lies_in(sys.modules[name], folder)}
        for name in new:
            if name.partition(".")[0] in beside:
                del sys.modules[name]


def _lies_in(module: object, folder: Path) -> bool:
    """Whether a module's file, or a package's folder, is directly in `folder`."""
    places = getattr(module, "__path__", None) or [getattr(module, "__file__", None) or ""]
    return any(Path(place).parent == folder for place in places)
