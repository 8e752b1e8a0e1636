"""What a template hands to a sheet, as values: floats in N, mm and MPa, or pint quantities."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, TypeAlias

from frpcalc.errors import FormulaError
from frpcalc.sheet.formula import ParsedFormula
from frpcalc.units import ANGLE, NUMBER, Kind, Quantity, Value, kind_of, same_dimension

if TYPE_CHECKING:
    from typing_extensions import TypeIs

Operand: TypeAlias = "float | Quantity"


def is_quantity(number: Operand) -> "TypeIs[Quantity]":
    """Return whether it is a pint quantity, without importing pint."""
    return hasattr(number, "m_as")


def as_value(number: Operand, name: str, kind: Kind = NUMBER) -> Value:
    """A value, a pint quantity or a float as a value. Only the last two take `name` and `kind`.

    Where `kind` is a pure number, a quantity has the kind of its unit.
    """
    if isinstance(number, Value):
        return number
    if not is_quantity(number):
        return Value(number, name, kind)
    found = kind if kind is not NUMBER else ANGLE if str(number.units) in ("deg", "degree") else kind_of(number)
    if found is None:
        raise FormulaError(
            f"{name} has the unit {number.units}, which is of no kind in frpcalc.units. "
            "Give a quantity of one of those kinds, or a pure number"
        )
    return Value(_in_base(number, name, found), name, found)


def arguments(title: str, source: ParsedFormula, args: Sequence[Operand]) -> dict[str, float]:
    """The arguments of the formula `title` by parameter, each of its parameter's kind."""
    if len(args) != len(source.parameters):
        names = ", ".join(source.parameters)
        raise FormulaError(f"{title} takes {len(source.parameters)} values ({names}), and is given {len(args)}")
    given: dict[str, float] = {}
    for (parameter, kind), arg in zip(source.parameters.items(), args, strict=True):
        if isinstance(arg, Value):
            if arg.kind.base != kind.base:
                raise FormulaError(
                    f"{title} takes a {kind.name} as {parameter}, not {arg.name}, which is a {arg.kind.name}"
                )
        elif is_quantity(arg):
            arg = _in_base(arg, f"{parameter} of {title}", kind)
        elif arg is None or isinstance(arg, str):
            raise FormulaError(
                f"{title} is given {arg!r} as {parameter}. "
                "Give an input from sheet.given that has a value, a result, a pint quantity or a float in N, mm and MPa"
            )
        given[parameter] = arg
    return given


def _in_base(quantity: Quantity, name: str, kind: Kind) -> float:
    if not same_dimension(quantity, kind):
        example = f"a quantity in a unit such as {kind.si}" if kind.si else "a quantity whose units cancel"
        raise FormulaError(f"{name} is a {kind.name}, and is given in {quantity.units}. Give {example}")
    return float(quantity.m_as(kind.base))
