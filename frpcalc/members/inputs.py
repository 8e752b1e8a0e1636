"""A member's inputs once they have been read: frozen, typed, and each with the place where it was typed."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, NamedTuple

from frpcalc.errors import Fault, Place, Unreadable
from frpcalc.units import Value
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field, PerWidth
from frpcalc.vocabulary.named import Named
from frpcalc.vocabulary.validate import check_together, read_inputs, typed_name


class Origin(NamedTuple):
    """Where an input was typed: under what name, at which location of `at` if any, and on what line or row."""

    name: str
    location: str | None
    place: Place | None


class Entry(NamedTuple):
    """One input. `value` is None if it could not be read, and `typed` is None if frpcalc calculated it."""

    field: Field
    value: object
    typed: object = None
    origin: Origin | None = None
    from_loads: bool = False

    def taken_as(self, name: str) -> "Entry":
        """Return the same value as another input, as a section takes the top bars for its `bars`."""
        value = self.value.named(name) if isinstance(self.value, Value) else self.value
        return self._replace(field=FIELDS[name], value=value)


@dataclass(frozen=True, eq=False)
class Inputs(Named[None]):
    """Entries by name. The value of each input of the vocabulary is an attribute, and None if it is not given."""

    entries: MappingProxyType[str, Entry]

    if not TYPE_CHECKING:  # or mypy would accept any name

        def __getattr__(self, name: str) -> object:
            if name not in FIELDS:
                raise AttributeError(name)
            return entry.value if (entry := self.entries.get(name)) else None

    @classmethod
    def of(cls, entries: Iterable[Entry]) -> "Inputs":
        """Gather some entries. A later one replaces an earlier one of the same name."""
        return cls(MappingProxyType({entry.field.name: entry for entry in entries}))

    def __contains__(self, name: object) -> bool:
        return name in self.entries

    def __iter__(self) -> Iterator[str]:
        return iter(self.entries)

    def __len__(self) -> int:
        return len(self.entries)

    def __or__(self, other: "Inputs") -> "Inputs":
        return Inputs(MappingProxyType(self.entries | other.entries)) if other.entries else self

    @cached_property
    def values(self) -> Mapping[str, object]:
        """The values that could be read, by name."""
        return {name: entry.value for name, entry in self.entries.items() if entry.value is not None}

    def any_of(self, *names: str) -> bool:
        """Return whether any of some inputs is given."""
        return not self.entries.keys().isdisjoint(names)

    def plus(self, *entries: Entry) -> "Inputs":
        """Return these inputs with some more."""
        return self | Inputs.of(entries)

    def where(self, wanted: Callable[[Field], object]) -> "Inputs":
        """Return the inputs whose definitions meet a condition."""
        return self._only({name: entry for name, entry in self.entries.items() if wanted(entry.field)})

    def without(self, names: Collection[str]) -> "Inputs":
        """Return these inputs less some."""
        return self._only({name: entry for name, entry in self.entries.items() if name not in names})

    def _only(self, entries: dict[str, Entry]) -> "Inputs":
        return self if len(entries) == len(self.entries) else Inputs(MappingProxyType(entries))

    def validated(self) -> tuple["Inputs", list[Fault]]:
        """Apply the rules that relate one input to another, and take each action per width over the strip."""
        values = dict(self.values)
        faults = check_together(values)
        totals = [name for name, value in self.values.items() if isinstance(value, PerWidth)]
        return self.plus(*(self.entries[name]._replace(value=values.get(name)) for name in totals)), faults


NOTHING = Inputs.of(())


def read_together(
    typed: Mapping[str, object], fields: Mapping[str, Field], places: Mapping[str, Place]
) -> tuple[Inputs, list[Fault]]:
    """Read a member's inputs, and find what is wrong with each of them and among them."""
    values, faults = read_inputs(typed, fields)
    entries = (
        Entry(fields[name], values.get(name), text, Origin(name, None, places.get(typed_name(name))))
        for name, text in typed.items()
        if name in fields and text is not None
    )
    return Inputs.of(entries), faults


def read_each(
    typed: Mapping[str, object], fields: Mapping[str, Field], location: str | None = None, place: Place | None = None
) -> tuple[Inputs, dict[str, Unreadable]]:
    """Read inputs that are only part of a section's, and so cannot yet be set against each other.

    Also returns why each one that has no value could not be read. Unknown names are left out.
    """
    entries, errors = [], {}
    for name, text in typed.items():
        if name in fields and text is not None:
            try:
                value = fields[name].read(text)
            except Unreadable as error:
                value, errors[name] = None, error
            entries.append(Entry(fields[name], value, text, Origin(name, location, place)))
    return Inputs.of(entries), errors
