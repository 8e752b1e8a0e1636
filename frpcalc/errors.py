"""What a user is told when input cannot be used: where, which field, the cause and the remedy."""

import difflib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """A line of a text file or a row of a schedule, counted from 1."""

    file: str
    line: int | None = None
    row: int | None = None

    def __str__(self) -> str:
        if self.row is not None:
            return f"{self.file}, row {self.row}"
        return self.file if self.line is None else f"{self.file}, line {self.line}"


@dataclass(frozen=True)
class Fault:
    """One thing wrong, or doubtful. `cause` and `remedy` are plain text with no final full stop.

    Where `field` is an unknown name, `meant` is the input that it is most likely a slip for.
    """

    field: str
    cause: str
    remedy: str = ""
    place: Place | None = None
    member: str | None = None
    meant: str | None = None

    def __str__(self) -> str:
        where = [str(self.place or ""), f"member {self.member}" if self.member else "", self.field]
        remedy = f" {self.remedy[0].upper()}{self.remedy[1:]}." if self.remedy else ""
        return ": ".join([*filter(None, where), self.cause]) + "." + remedy


class InputError(ValueError):
    """The input cannot be used, or lies outside a method's scope. `faults` has every reason found."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = list(faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

    def _render_traceback_(self) -> list[str]:
        """IPython shows this in place of a traceback."""
        return [str(fault) for fault in self.faults]


class Unreadable(ValueError):
    """One value cannot be read. The caller knows its field and place, and makes the `Fault`."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause = cause
        self.remedy = remedy


class Absurd(Unreadable):
    """A value is of the right kind, and of a size that no real member has."""


class FormulaError(TypeError):
    """A formula is written in a way that cannot be printed faithfully, or its dimensions disagree."""


class BuildError(RuntimeError):
    """The input was usable, but a template or an output file failed. The message is for the user."""


def nearest(word: str, names: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The name that `word` is most likely a slip for, whatever its case and separators."""

    def fold(text: str) -> str:
        return "".join(filter(str.isalnum, text[:80].casefold()))

    folded = {fold(name): name for name in sorted(names, reverse=True)}
    close = difflib.get_close_matches(fold(word), folded, n=1, cutoff=cutoff)
    return folded[close[0]] if close else None


def suggest(word: str, names: Iterable[str]) -> str:
    """A remedy for a name that is not among `names`."""
    names = list(names)
    if close := nearest(word, names):
        return f"the nearest name is {close}"
    return "use one of " + ", ".join(names) if 0 < len(names) <= 20 else "check the spelling, or remove it"


def first_few(names: Sequence[str], most: int) -> str:
    """List the first `most` names for a message, and say how many more there are."""
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")


def quote(value: object) -> str:
    """A user's value inside a message: quoted, on one line and short."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[:61])
    return f"'{text[:57]}...'" if len(text) > 60 else f"'{text}'"
