"""Reads one mapping of a project file key by key, and collects its faults."""

from collections.abc import Callable, Collection
from pathlib import Path
from typing import TypeVar

from frpcalc.errors import Fault, Place, Unreadable, nearest, quote, suggest
from frpcalc.project import keys
from frpcalc.project.yaml_tree import Entries
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field

T = TypeVar("T")


class Section:
    """A value that cannot be read gives a fault, and is then taken as not given."""

    def __init__(
        self, node: object, name: str, place: Place, faults: list[Fault], known: Collection[str] | None = None
    ) -> None:
        self.name, self.faults = name, faults
        self.entries = node if isinstance(node, Entries) else Entries(place)
        if node and not isinstance(node, Entries):
            cause = "a list is given" if isinstance(node, list) else f"{quote(node)} is given"
            faults.append(Fault(name, cause, "give indented lines of the form name: value", place))
        for key in self.entries:
            if known and key not in known:
                self.fault(key, "there is no key of this name here", _remedy(key, known))

    def fault(self, key: str, cause: str, remedy: str) -> None:
        self.faults.append(Fault(self._dotted(key), cause, remedy, self.entries.at(key)))

    def section(self, key: str, known: Collection[str] | None = None) -> "Section":
        return Section(self.entries.get(key), self._dotted(key), self.entries.at(key), self.faults, known)

    def sections(self, key: str, known: Collection[str] | None = None) -> list["Section"]:
        """The mappings of a list."""
        items = self.entries.get(key) or []
        if not isinstance(items, list):
            self.fault(key, "this is not a list", "start each item on a line of its own with a dash and a space")
            return []
        found = (Section(item, self._dotted(key), self.entries.at(key), self.faults, known) for item in items)
        return [section for section in found if section.entries]

    def read(self, key: str, parse: Callable[[str], T]) -> T | None:
        value = self.entries.get(key)
        try:
            if value and not isinstance(value, str):
                raise Unreadable("a list or a mapping is given", "give one value, in quotes if it has brackets")
            return parse(value) if value else None
        except Unreadable as error:
            self.fault(key, error.cause, error.remedy)
            return None

    def text(self, key: str) -> str:
        return self.read(key, str) or ""

    def choice(self, key: str, choices: tuple[str, ...]) -> str | None:
        return self.read(key, Field(key, "", "options", "choice", choices=choices).read)

    def flag(self, key: str) -> bool | None:
        return self.read(key, Field(key, "", "options", "flag").read)

    def path(self, key: str, folder: Path, what: str = "file") -> Path | None:
        """An existing file or folder, counted from `folder`. Either slash is read on any system."""

        def find(text: str) -> Path:
            path = folder / text.replace("\\", "/")
            try:
                if path.is_file() if what == "file" else path.is_dir():
                    return path
            except OSError:  # such as a name that is too long
                pass
            raise Unreadable(f"there is no {what} {quote(text)}", "give its path from the project file's folder")

        return self.read(key, find)

    def _dotted(self, key: str) -> str:
        return f"{self.name}.{key[:60]}" if self.name else key[:60]


def _remedy(key: str, known: Collection[str]) -> str:
    """A key in the wrong place is most often a line with the wrong indent."""
    if not nearest(key, known, 0.9):
        if key in keys.TOP_LEVEL:
            return "move it to the top level, with no indent"
        if key in keys.PROJECT:
            return "indent it under project"
        if key in FIELDS:
            return "indent it under defaults or a member"
    return suggest(key, known)
