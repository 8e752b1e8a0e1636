"""`frpcalc build --watch`: builds again whenever a file that the project names is saved, added or removed."""

import glob
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from frpcalc.commands.terminal import tell, tell_error
from frpcalc.errors import BuildError, InputError
from frpcalc.run.workers import Workers

if TYPE_CHECKING:
    from frpcalc.project.model import Project

_POLL = 0.02  # seconds between looks at the watched files
# The keys of a project file whose values are paths or patterns. A project lists only those files that it has found.
_PATH_KEYS = (
    "schedule", "schedule.file", "forces.file", "templates", "project.logo", "attachments.file", "language",
    "confirmed", "previous",
)  # fmt: skip

Stamps = dict[Path, tuple[int, int]]
Build = Callable[[Callable[["Project"], None]], object]


@dataclass
class Watched:
    """Files and folders, which need not exist yet, and patterns as `glob` takes them."""

    paths: set[Path]
    patterns: set[str] = field(default_factory=set)

    def add_named_in(self, file: Path) -> None:
        """Add what a project file names, whether or not the project can be opened."""
        from frpcalc.project import limits
        from frpcalc.project.decoding import decode
        from frpcalc.project.yaml_tree import YamlReader

        with suppress(InputError):
            tree = YamlReader(decode(limits.read_bytes(file), file.name).text, file.name).read()
            for name in (text.replace("\\", "/") for key in _PATH_KEYS for text in _texts(tree, key.split("."))):
                if "*" in name:
                    pattern = "*".join(map(glob.escape, name.split("*")))
                    self.patterns.add(str(Path(glob.escape(str(file.parent)), pattern)))
                else:
                    self.paths.add(file.parent / name)

    def stamps(self) -> Stamps:
        """Return the time and the size of each file that exists now."""
        stamps = {}
        for file in self._files():
            with suppress(OSError, ValueError):  # it is being saved, or no file can have that name
                if file.is_file() and not file.name.startswith("~$"):  # the mark of an open spreadsheet
                    status = file.stat()
                    stamps[file] = status.st_mtime_ns, status.st_size
        return stamps

    def _files(self) -> Iterator[Path]:
        for path in self.paths:
            with suppress(OSError, ValueError):
                yield from [*path.glob("*.*"), *path.glob("[!._]*/*.*")] if path.is_dir() else [path]
        for pattern in self.patterns:
            with suppress(OSError, ValueError):
                yield from map(Path, glob.glob(pattern))  # noqa: PTH207 (it may be absolute)


def _texts(node: object, keys: list[str]) -> Iterator[str]:
    """Yield the texts under some nested keys, where a list stands for each of its items."""
    if isinstance(node, list):
        for item in node:
            yield from _texts(item, keys)
    elif keys and isinstance(node, dict):
        yield from _texts(node.get(keys[0]), keys[1:])
    elif not keys and isinstance(node, str) and node.strip():
        yield node.strip()


def watch_project(file: Path, build: Build, workers: Workers) -> None:
    """Build until Ctrl-C. `build` is given a function to call with the project, as soon as that is open."""
    watched = Watched({file})
    try:
        while True:
            seen = _build_once(file, build, watched)
            sys.stdout.flush()
            tell("Watching for changes. Ctrl-C stops.")
            now = _wait_for_change(watched, seen)
            if any(path.suffix == ".py" for path, _ in now.items() ^ seen.items()):
                workers.close()  # a worker may still have the old module
    except KeyboardInterrupt:
        tell("Stopped. The last complete package is in place.")


def _wait_for_change(watched: Watched, seen: Stamps) -> Stamps:
    """Return the stamps once they have changed and then stood still, since an editor may save in several writes."""
    before = seen
    while (now := watched.stamps()) == seen or now != before:
        before = now
        time.sleep(_POLL)
    return now


def _build_once(file: Path, build: Build, watched: Watched) -> Stamps:
    """Build, and return the stamps of the files as the build found them."""
    seen, started, known = watched.stamps(), time.time_ns(), Watched(set(watched.paths), set(watched.patterns))
    opened: list[Project] = []
    try:
        build(opened.append)
    except (InputError, BuildError) as error:
        tell_error(error)
    watched.add_named_in(file)
    watched.paths.update(opened[0].files if opened else _files_to_mend(file))
    # A newly named file that was saved during the build gets no stamp, so it counts as changed.
    named = Watched(watched.paths - known.paths, watched.patterns - known.patterns)
    return {path: stamp for path, stamp in named.stamps().items() if stamp[0] < started} | seen


def _files_to_mend(file: Path) -> tuple[Path, ...]:
    from frpcalc.project.load import load_project

    try:
        return load_project(file).files
    except InputError:
        return ()
