"""The one place where values become text, which is how papermill passes them to a template.

A sheet is run twice: on the values for its verdict, and on their text for print. So a calculated value is first
rounded to what its text will say, and the two runs agree to the last bit.
"""

from collections.abc import Mapping
from functools import cache

from frpcalc.errors import Fault, InputError, Unreadable
from frpcalc.members.inputs import Entry
from frpcalc.sheet.record import Amount
from frpcalc.units import Kind, Value, factor
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.topics.bars import GivenLayer

FIGURES, MOST_FIGURES = 10, 12


@cache
def _scale(kind: Kind) -> float:
    """Return the size of the unit that a kind is written in."""
    return float(f"{factor(kind.si, kind.base):.15g}")


def rounded(field: Field, size: float, figures: int = FIGURES) -> Value:
    """Return a size in N and mm as the value of an input, rounded to some significant figures.

    Raises `InputError` if the input cannot have such a value.
    """
    scale = _scale(field.kind)
    value = Value(float(f"{float(f'{size / scale:.{figures}g}') * scale:.15g}") + 0.0, field.name, field.kind)
    try:
        field.check(value, value)
    except Unreadable:
        cause = f"it comes out as {text_of_value(value)}, which is beyond any real value"
        raise InputError(Fault(field.name, cause, "check each value and its unit")) from None
    return value


def quantity(name: str, size: float, figures: int = FIGURES, from_loads: bool = False) -> Entry:
    """Return a calculated size, in N and mm, as an input."""
    return Entry(FIELDS[name], rounded(FIELDS[name], size, figures), from_loads=from_loads)


def setting(name: str, value: object) -> Entry:
    """Return a value that needs no rounding, such as a choice or a flag, as an input."""
    return Entry(FIELDS[name], value)


def result_as_typed(amount: Amount) -> str:
    """Return a sheet's result as text, with all of its figures, for a later sheet to take as an input."""
    return f"{amount['value']!r} {amount['unit']}".strip()


def text_of(entry: Entry) -> object:
    """Return an input as a template's parameter: as the user typed it, or as a user would."""
    return text_of_value(entry.value) if entry.typed is None else entry.typed


def text_of_value(value: object) -> object:
    """Return a calculated value as a user would type it."""
    if isinstance(value, Value):
        return f"{value / _scale(value.kind):.{MOST_FIGURES}g} {value.kind.si}".strip()
    if isinstance(value, GivenLayer):
        return {**value.typed, "d": value.typed.get("d") or text_of_value(value.depth)}
    if isinstance(value, Mapping):
        return {key: text_of_value(item) for key, item in value.items()}
    return list(map(text_of_value, value)) if isinstance(value, tuple) else value
