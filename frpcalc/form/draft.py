"""A project with changes that are not yet saved."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path

from frpcalc.design.brief import changed
from frpcalc.errors import BuildError, Fault, InputError, Place, Unreadable, quote
from frpcalc.members.checker import open_project
from frpcalc.parsing.dates import parse_date
from frpcalc.project.decoding import decode
from frpcalc.project.editing import INHERIT, ProjectFile
from frpcalc.project.keys import FORMAT_VERSION
from frpcalc.project.members import merge_members
from frpcalc.project.model import Member
from frpcalc.project.section import Section
from frpcalc.project.yaml_tree import Entries, YamlReader
from frpcalc.typed import Typed
from frpcalc.vocabulary import EXCLUSIVE

_NEW = """\
frpcalc: {version}
project:
  name: New project
draft: true              # marks each sheet; remove it to issue the package
strict: true             # an INCOMPLETE verdict exits with 3
defaults:
  code: {code}
members:
  - id: {kind[0]}1
    member_type: {member_type}
"""


def start(path: Path, code: str, member_type: str) -> None:
    """Write a project of one member, and never over a file. It has no example value that could be left in."""
    text = _NEW.format(version=FORMAT_VERSION, code=code, kind=member_type.upper(), member_type=member_type)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except OSError as error:
        cause = f"the project cannot be started here ({error.strerror})"
        raise InputError(Fault("", cause, "choose another name or folder", Place(path.name))) from None


class Draft:
    """`members` goes by id, and `faults` are those of the project's files. A change is made whole or not at all.

    A row of the schedule can be changed too, as a trial: `trials` has such rows, and they are never saved.
    """

    def __init__(self, path: Path) -> None:
        self.path = path.absolute()
        self.trials: dict[str, Member] = {}
        self.reload()

    def reload(self, trials: bool = False) -> None:
        """Read every file again, and drop what is not saved."""
        self.project, self.file = open_project(self.path), ProjectFile(self.path)
        self._saved = self.file.text
        self._history: list[tuple[str, dict[str, Member]]] = []
        listed, faults = self._listed()
        self.scheduled = {member.id: member for member in self.project.members[len(listed) :]}
        self.trials = {name: m for name, m in self.trials.items() if trials and name in self.scheduled}
        self._standing = [fault for fault in self.project.faults if fault not in faults]
        self._merge()

    def _listed(self) -> tuple[list[Member], list[Fault]]:
        faults: list[Fault] = []
        tree = YamlReader(decode(self.file.text.encode("utf-8"), self.path.name).text, self.path.name).read()
        top = Section(tree, "", tree.place, [])
        groups = top.section("materials")
        self.materials = {name: groups.section(name).entries for name in groups.entries}
        self._defaults = top.section("defaults").entries
        self.details = {**top.section("project").entries, **{key: tree.get(key) for key in ("units", "draft")}}
        rows = [member.entries for member in top.sections("members")]
        self._rows: dict[str, Mapping[str, Typed]] = {str(row.get("id")): row for row in rows}
        return merge_members(rows, self._defaults, self.materials, faults, self.project.own_names), faults

    def _merge(self) -> None:
        listed, faults = self._listed()
        self.members = {member.id: member for member in listed} | self.scheduled | self.trials
        standing = [fault for fault in self._standing if fault.field != "members" or not self.members]
        self.faults = [*standing, *faults]

    @property
    def unsaved(self) -> bool:
        return self.file.text != self._saved

    @property
    def can_undo(self) -> bool:
        return bool(self._history)

    @contextmanager
    def _step(self) -> Iterator[None]:
        before = self.file.text, dict(self.trials)
        try:
            yield
        except InputError:
            self.file.text, self.trials = before
            raise
        finally:
            self._merge()
        if (self.file.text, self.trials) != before:
            self._history.append(before)

    def undo(self) -> None:
        if self._history:
            self.file.text, self.trials = self._history.pop()
            self._merge()

    def used(self, name: str) -> Typed:
        """The materials that a member of the project file takes, as typed."""
        return self._rows.get(name, {}).get("use", self._defaults.get("use"))

    def inheritance(self, name: str) -> dict[str, tuple[Typed, str]]:
        """What a member would have with no inputs of its own: each value, and the name of its source."""
        if name in self.scheduled:
            return {}
        bare = Entries(Place(""))
        bare.update(id=name, use=self.used(name))
        (member,) = merge_members([bare], self._defaults, self.materials, [], self.project.own_names)
        sources = {(key, group.at(key)): label for label, group in self.materials.items() for key in group}
        found = {key: (v, sources.get((key, member.places[key]), "defaults")) for key, v in member.inputs.items()}
        return {key: pair for key, pair in found.items() if key != "id"}

    def set(self, name: str, key: str, value: Typed) -> None:
        """Give a member's input this whole value. None takes it away, and `INHERIT` takes the member's own away."""
        if key == "id" and (not value or name in self.scheduled or value in self.scheduled):
            cause = "the schedule has this name" if value else "it is missing"
            raise InputError(Fault("id", cause, "give each member its own, and rename a row in the schedule"))
        below = {key: value for key, (value, _) in self.inheritance(name).items()}
        self.change(name, {key: _over(key, value, self.members[name].inputs.get(key), below)})

    def change(self, name: str, changes: Mapping[str, Typed]) -> None:
        """As `ProjectFile.set_inputs`: `at` has only what changes."""
        with self._step():
            if name not in self.scheduled:
                self.file.set_inputs({name: changes})
                return
            rivals = (group for group in EXCLUSIVE if any(changes.get(key) for key in group))
            trial = changed(self.members[name], {key: None for group in rivals for key in group} | dict(changes))
            self.trials[name] = replace(trial, inherited=trial.inherited - changes.keys())
            if trial.inputs == self.scheduled[name].inputs:
                del self.trials[name]

    def set_detail(self, key: str, value: str | None) -> None:
        """A text of the title block, `units` or `draft`."""
        try:
            if key == "date" and value:
                parse_date(value)
        except Unreadable as error:
            raise InputError(Fault(key, error.cause, error.remedy)) from None
        tree = self.file.tree
        title = tree["project"] if isinstance(tree.get("project"), dict) else {}
        if key in ("units", "draft") and key not in title:
            tree[key] = value
        else:
            tree["project"] = title | {key: value}
        with self._step():
            self.file.become(tree)

    def add(self, code: str, member_type: str) -> str:
        """A member with nothing but what it inherits. Gives its id."""
        name = self._unused(member_type[0].upper())
        with self._step():
            self.file.add_members([{"id": name}])
            self.file.set_inputs({name: {"code": code, "member_type": member_type}})
        return name

    def copy(self, name: str) -> str:
        """The copy is in the project file, even that of a row of the schedule. Gives its id."""
        new, member = self._unused(name.rstrip("0123456789")), self.members[name]
        if member.ambiguous:
            raise InputError(*(replace(f, cause=f"{f.cause}, and a copy would hide that") for f in member.ambiguous))
        with self._step():
            if name not in self.scheduled:
                self.file.copy_member(name, new)
                return new
            self.file.add_members([{"id": new}])
            below = {key: value for key, (value, _) in self.inheritance(new).items()}
            inputs = dict.fromkeys(below) | member.inputs | {"id": new}
            self.file.set_inputs({new: {key: _over(key, v, below.get(key), below) for key, v in inputs.items()}})
        return new

    def _unused(self, stem: str) -> str:
        return next(name for number in count(1) if (name := f"{stem}{number}") not in self.members)

    def save(self) -> None:
        """Raises `BuildError`, and keeps the changes, if the file is not as it was read."""
        if self.unsaved:
            self.file.save()
            self._saved = self.file.text
        elif ProjectFile(self.path).text != self._saved:
            raise BuildError(f"{self.path} has changed since it was read. Open it again.")
        history = self._history
        self.reload(trials=True)
        self._history = history

    def about_trials(self) -> str:
        names = ", ".join(map(quote, self.trials))
        return names and (
            f"The changes to {names} are not saved: the form does not write to a schedule. "
            "Make them there, or copy the member into the project file."
        )


def _over(key: str, value: Typed, now: Typed, inherited: Mapping[str, Typed]) -> Typed:
    """The change that leaves an input with just this value, where mappings merge with those below them."""
    if key == "at" and isinstance(value, dict) and isinstance(now, dict):
        gone = {place: dict.fromkeys(local) for place, local in now.items() if isinstance(local, dict)}
        return {place: gone.get(place, {}) | value.get(place, {}) for place in gone | value}
    if key in ("waive", "overrides") and isinstance(value, dict) and isinstance(below := inherited.get(key), dict):
        own = {item: typed for item, typed in value.items() if below.get(item) != typed}
        return own | dict.fromkeys(item for item in below if item not in value) or INHERIT
    return value
