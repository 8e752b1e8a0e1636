"""A sheet's inputs: their values, and the table that prints them."""

from collections.abc import Callable, Collection, Mapping
from typing import TYPE_CHECKING, Any, Never

from frpcalc.errors import InputError
from frpcalc.notation import FIGURES, number_latex, unit_latex, value_latex
from frpcalc.sheet.blocks import Table, Text
from frpcalc.sheet.output import current_run
from frpcalc.units import INCH_POUND, SPAN, Value, factor
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.named import Named
from frpcalc.vocabulary.strips import StripTotal
from frpcalc.vocabulary.validate import own_field, read_inputs

_IN_INCHES = {"top_bar": "More than 12 in of concrete is cast below the bars"}
_SHOW_THE_TYPE = {"member_type", "bars", "A_f", "A_s", "column_bars", "A_st", "b_flange", "b_flange_tension"}


class Given(Named[Never]):
    """The inputs by name, as attributes.

    One that is not given is None. Its type does not say so, since the template's required parameters and
    `sheet.need` settle which inputs a step can rely on.
    """

    def __init__(self, values: Mapping[str, object]) -> None:
        self.__dict__.update(values)

    if not TYPE_CHECKING:  # or mypy would accept any name

        def __getattr__(self, name: str) -> object:
            if name.startswith("__"):
                raise AttributeError(name)
            return self.__dict__.get(f"{name}_")  # a user's own parameter that has the name of an input


def read_given(
    raw: Mapping[str, object], known: Mapping[str, object] | None, own: Mapping[str, object]
) -> dict[str, Any]:
    """The values of a sheet's inputs. `known` has those that the runner has read already.

    `own` has the examples of a user's own parameters, which say how to read them: "no" may be a flag or a text.
    """
    if known is not None and raw.keys() <= known.keys():
        return {name: known[name] for name in raw}
    # A template may not take the inputs that make a member a strip. The runner has seen them all.
    strip = bool(current_run().check) or not raw.keys() & _SHOW_THE_TYPE
    fields = {name: field_for(name, own.get(name) or value) for name, value in raw.items()}
    values, faults = read_inputs(raw, fields, strip)
    if faults:
        raise InputError(*faults)
    return values


def field_for(name: str, example: object) -> Field:
    return FIELDS.get(name) or own_field(name, example)


def input_rows(
    values: Mapping[str, object],
    symbol: Callable[[str], str],
    system: str,
    groups: Collection[str],
    from_loads: Collection[str] = (),
) -> list[list[Text]]:
    """Description, symbol and value of the inputs of some groups, in the order of the vocabulary."""
    rows: list[list[Text]] = []
    for name in [
        *(name for name in FIELDS if name in values),
        *(name for name in values if name not in FIELDS),
    ]:
        value = values[name]
        field = FIELDS.get(name) or own_field(name, None)
        if field.group not in groups:
            continue
        description = _IN_INCHES.get(name, field.description) if system == INCH_POUND else field.description
        description += ", from the loads" if name in from_loads else ""
        if isinstance(value, Value):
            # One figure more than the working, so that a value reads as it was typed.
            shown = value_latex(value, value.kind, system, FIGURES + (name not in from_loads))
            if isinstance(value, StripTotal):
                description, shown = on_strip(description), f"{_product(value, system)} = {shown}"
            rows.append([[description], [{"math": symbol(name)}], [{"math": shown}]])
        elif isinstance(value, bool):
            rows.append([[description], [], ["yes" if value else "no"]])
        else:
            rows.append([[description], [], [field.describe(value, system) if field.describe else str(value)]])
    return rows


def on_strip(description: str) -> str:
    """Return the description of an action that is given per width, and printed for the whole strip."""
    return f"{description}, on the strip’s width"


def _product(total: StripTotal, system: str) -> str:
    """The action per width, times the width."""
    unit, width = total.kind.printed(system), SPAN.printed(system)
    each = number_latex(total.given.each * factor(total.kind.base, unit) * factor(width, SPAN.base), FIGURES + 1)
    return rf"{each}{unit_latex(f'{unit}/{width}')} \times {value_latex(total.width, SPAN, system, FIGURES + 1)}"


def input_table(rows: list[list[Text]]) -> Table:
    header: list[Text] = [["Input"], ["Symbol"], ["Value"]]
    return Table(type="table", role="inputs", caption="", header=header, rows=rows, align="lll")
