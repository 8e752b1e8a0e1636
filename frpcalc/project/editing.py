"""Edits a project file. What an edit does not touch stays as it was typed, down to its line ends and encoding."""

import os
import re
import shutil
import tempfile
import unicodedata
from collections.abc import Callable, Container, Iterable, Mapping
from contextlib import suppress
from copy import deepcopy
from pathlib import Path
from typing import Any

from ruamel.yaml import YAMLError

from frpcalc.errors import BuildError, Fault, InputError, Place, quote, suggest
from frpcalc.project import limits
from frpcalc.project.decoding import decode
from frpcalc.project.members import merge_members
from frpcalc.project.splicing import SourceMap
from frpcalc.project.yaml_tree import Entries, YamlReader
from frpcalc.typed import Typed
from frpcalc.vocabulary import EXCLUSIVE

# As a value: the member's own line goes, and it has what its materials or the defaults give.
INHERIT: Any = object()

_ENCODINGS = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_MOST_ROUNDS = 200


class ProjectFile:
    """A project file, with edits that are not yet saved. Values are texts as typed, or lists and dicts of them.

    An edit is made whole or not at all: it raises `InputError`, and changes nothing, if the text would not then
    read as asked.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._read = limits.read_bytes(path)
        decoded = decode(self._read, path.name)
        self._encoding = decoded.code_page or next(e for e in _ENCODINGS if self._reads_as(e, decoded.text))
        self.text = self._read.decode(self._encoding)
        self._tree(self.text)

    def _reads_as(self, encoding: str, text: str) -> bool:
        with suppress(UnicodeError, InputError):
            return decode(self._read.decode(encoding).encode("utf-8"), self.path.name, "utf-8").text == text
        return False

    def _tree(self, text: str) -> dict[str, Any]:
        reader = YamlReader(decode(text.encode("utf-8"), self.path.name).text, self.path.name)
        tree = reader.read()
        if reader.faults:
            raise InputError(*reader.faults)
        if not isinstance(tree, Entries):
            raise self._refusal("", "the file does not hold lines of the form name: value", "run frpcalc init")
        return dict(_typed(tree))

    def _refusal(self, name: str, cause: str, remedy: str) -> InputError:
        return InputError(Fault(name, cause, remedy, Place(self.path.name)))

    @property
    def tree(self) -> dict[str, Any]:
        """All that the file holds, with its aliases and merges written out. Changing it changes nothing."""
        return self._tree(self.text)

    def set_inputs(self, changes: Mapping[str, Mapping[str, object]]) -> None:
        """Change members' inputs, by their ids. No other member changes, even one that merges an anchor of theirs.

        None takes an input away, an inherited one too. `at` has the changes of each location.
        """
        tree = self.tree
        rows = _rows(tree)
        for name, inputs in changes.items():
            row = self._row(rows, name)
            if inputs.get("id", name) != name:
                self._refuse_taken(rows, inputs["id"])
            changed = {key: _typed(value) for key, value in inputs.items()}
            if isinstance(changed.get("at"), dict):
                self._refuse_unmapped(name, changed["at"], row.get("at"), _merged(tree, row).get("at"))
            _change(tree, row, changed)
        self.become(tree)

    def add_members(self, members: Iterable[Mapping[str, object]]) -> None:
        """At the end of `members`. An input of None takes away an inherited one."""
        tree = self.tree
        rows = _rows(tree)
        for inputs in map(_typed, members):
            self._refuse_taken(rows, inputs.get("id"))
            tree["members"] = [*(tree.get("members") or ()), rows.setdefault(inputs["id"], inputs)]
        self.become(tree)

    def copy_member(self, name: str, new_name: str) -> None:
        """The copy has the member's own inputs, and inherits the rest as that does."""
        self.add_members([self._row(_rows(self.tree), name) | {"id": new_name}])

    def _row(self, rows: Mapping[str, dict[str, Typed]], name: str) -> dict[str, Typed]:
        if name not in rows:
            remedy = "if it is a row of the schedule, change it there" if "schedule" in self.tree else ""
            raise self._refusal("id", f"this file has no member {quote(name)}", remedy or suggest(name, rows))
        return rows[name]

    def _refuse_taken(self, rows: Container[str], name: object) -> None:
        if not isinstance(name, str) or name in rows:
            cause = f"{quote(name)} is the id of another member" if isinstance(name, str) else "it is missing"
            raise self._refusal("id", cause, "give each member its own")

    def _refuse_unmapped(self, name: str, *places: object) -> None:
        """Refuse to change a member's locations unless each of `places` maps locations to their inputs."""
        for at in filter(None, places):
            if not isinstance(at, dict) or not all(isinstance(inputs or {}, dict) for inputs in at.values()):
                cause = f"for member {quote(name)}, it does not list locations with their inputs"
                raise self._refusal("at", cause, "write it like at: {support 2: {bars_top: 4x20 mm}}")

    def become(self, tree: Mapping[str, object]) -> None:
        """Make the file hold `tree`, which is `self.tree` with any changes."""
        text, want = self.text, _typed(tree)
        with suppress(YAMLError, InputError):
            for _ in range(_MOST_ROUNDS):
                if (have := self._tree(text)) == want:
                    self.text = text
                    return
                source_map = SourceMap(text, ascii_only=self._encoding not in _ENCODINGS)
                _hold_heirs(source_map, have, want)
                text = source_map.spliced(list(source_map.changes(source_map.root, have, want)))
        raise self._refusal("", "this change cannot be made to the file as it is laid out", "make it in an editor")

    def save(self) -> None:
        """Replace the file in one step, unless it has changed since it was read."""
        target, data = self.path.resolve(), self.text.encode(self._encoding)
        try:
            with tempfile.TemporaryDirectory(prefix=".frpcalc-", dir=target.parent) as folder:
                new = Path(folder) / target.name
                with new.open("wb") as file:
                    file.write(data)
                    file.flush()
                    os.fsync(file.fileno())
                if not target.is_file() or target.read_bytes() != self._read:
                    raise BuildError(f"{self.path} has changed since it was read, and was not saved. Open it again.")
                target.open("r+b").close()  # a read-only file is not replaced
                shutil.copymode(target, new)
                new.replace(target)
        except OSError as error:
            raise BuildError(f"{self.path} cannot be saved: {error.strerror}. It is as it was.") from None
        self._read = data

    def save_as(self, target: Path) -> None:
        """Write a new file, and never over one. Paths in it are as they stand."""
        created = False
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            with target.open("xb") as file:
                created = True
                file.write(self.text.encode(self._encoding))
        except OSError as error:
            if created:
                target.unlink(missing_ok=True)
            raise BuildError(f"{target} cannot be written: {error.strerror}. Give another name.") from None


def _typed(value: object) -> Any:
    """A copy as the reader would give it, in which nothing is shared."""
    if isinstance(value, Mapping):
        return {str(name): _typed(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [_typed(item) for item in value]
    if value is None or value is INHERIT:
        return value
    return (str(value).lower() if isinstance(value, bool) else unicodedata.normalize("NFC", str(value)).strip()) or None


def _rows(tree: Mapping[str, object]) -> dict[str, dict[str, Typed]]:
    rows = members if isinstance(members := tree.get("members"), list) else ()
    return {row["id"]: row for row in rows if isinstance(row, dict) and isinstance(row.get("id"), str)}


def _merged(tree: Mapping[str, object], row: Mapping[str, object]) -> dict[str, Any]:
    """A member's inputs, with those that it inherits."""

    def entries(inputs: object) -> Entries:
        found = Entries(Place(""))
        found.update(inputs if isinstance(inputs, dict) else {})
        return found

    materials = {name: entries(group) for name, group in entries(tree.get("materials")).items()}
    return merge_members([entries(row)], entries(tree.get("defaults")), materials, [])[0].inputs


def _change(tree: Mapping[str, object], row: dict[str, Any], changes: dict[str, Any]) -> None:
    at = changes.pop("at") if isinstance(changes.get("at"), dict) else {}
    for group in EXCLUSIVE:
        if any(changes.get(name) not in (None, INHERIT) for name in group):
            changes = dict.fromkeys(set(group) & row.keys(), INHERIT) | changes
    _apply(row, changes, lambda: _merged(tree, row))
    for place, inputs in at.items():
        own = row["at"] = row.get("at") or {}
        known = [*own, *_merged(tree, row).get("at", {})]
        place = next((typed for typed in known if _location(typed) == _location(place)), place)
        local = own[place] = own.get(place) or {}
        _apply(local, inputs or {}, lambda place=place: _merged(tree, row).get("at", {}).get(place, {}))
        if not local:
            del own[place]
        if not own:
            del row["at"]


def _apply(own: dict[str, Typed], changes: Mapping[str, Typed], merged: Callable[..., Mapping[str, Typed]]) -> None:
    """What is already inherited as asked stays inherited."""
    for name, value in changes.items():
        if value is INHERIT or (value is None and own.get(name) is not None):
            own.pop(name, None)
        elif value is not None and (name in own or merged().get(name) != value):
            own[name] = value
    own |= {name: None for name, value in changes.items() if value is None and name in merged()}


def _location(typed: str) -> str:
    return re.sub(r"[ _-]+0*", "", typed.lower())


def _hold_heirs(source_map: SourceMap, have: Mapping[str, Any], want: Mapping[str, Any]) -> None:
    """A member that a merge has given an input which it should not have gets its former value, or none."""
    nodes = source_map.root.entries["members"][1].children if "members" in source_map.root.entries else []
    for node, before, after in zip(nodes, have.get("members") or (), want.get("members") or (), strict=False):
        if node.is_mapping and (gained := [name for name in before if name not in after and name not in node.entries]):
            inputs = _merged(want, after) | {"use": (want.get("defaults") or {}).get("use")}
            after |= {name: deepcopy(inputs.get(name)) for name in gained}
