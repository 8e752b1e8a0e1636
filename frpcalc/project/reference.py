"""The reference of inputs in the docs, made from the definitions that the validation uses."""

from frpcalc.units import NUMBER, factor
from frpcalc.vocabulary import EXCLUSIVE, FIELDS
from frpcalc.vocabulary.field import GROUPS, Field

_OPENING = """\
# Inputs

The same names serve as keys of a [project file](project-file.md), columns of a [schedule](schedules.md),
parameters of a template and keywords in Python. `frpcalc describe CODE CHECK` lists one check's inputs.

A value with a dimension carries its unit, and any unit of that dimension is read. It is above zero unless the
table says otherwise. A value outside its usual range is used, with a warning. It is refused if it is over 100 times
the upper end of that range; or, unless it is a force or may be zero, under a thousandth of the lower end.
An override is refused at 50 times the code's value, or at a thousandth of it. For a safety factor the upper limit
is 5 times, and the lower one is a fifth if the code's value is over 1.

This page is generated from the definitions in `frpcalc/vocabulary/`."""
_PLAIN = {"flag": "`true` or `false`", "text": "text", "other": "see the meaning"}


def input_reference() -> str:
    """The Markdown of docs/inputs.md."""
    parts = [_OPENING]
    for group in GROUPS:
        if rows := [_row(field) for field in FIELDS.values() if field.group == group]:
            head = ["| Input | Meaning | Value | Usual range |", "|---|---|---|---|"]
            parts += [f"## {group.capitalize()}", "\n".join(head + rows)]
    if EXCLUSIVE:
        lines = ["- " + " or ".join(f"`{name}`" for name in group) for group in EXCLUSIVE]
        intro = "A member gives at most one of each group. The one that it gives replaces any that it inherits."
        parts += ["## Alternatives", intro, "\n".join(lines)]
    return "\n\n".join(parts) + "\n"


def _row(field: Field) -> str:
    meaning = f"{field.description}. {field.help}".strip()
    usual = f"{_printed(field, field.usual[0])} to {_printed(field, field.usual[1])}" if field.usual else ""
    cells = (
        f"`{field.name}`",
        meaning,
        _value(field),
        f"{usual} {_unit(field.kind.si)}".strip() if usual else "",
    )
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def _value(field: Field) -> str:
    if field.type == "choice":
        return ", ".join(f"`{choice}`" for choice in field.choices)
    if field.type in _PLAIN:
        return _PLAIN[field.type]
    parts = ["whole number" if field.type == "count" else field.kind.name]
    if field.kind is not NUMBER:
        parts[0] += f" ({', '.join(dict.fromkeys(map(_unit, (field.kind.si, field.kind.us))))})"
    if field.signed or field.zero:
        parts.append("either sign" if field.signed else "may be zero")
    if field.is_force and not field.whole:
        parts.append("or per width on a strip")
    if field.most < float("inf"):
        parts.append(f"at most {_printed(field, field.most)} {_unit(field.kind.si)}".strip())
    return ", ".join(parts)


def _printed(field: Field, value: float) -> str:
    return f"{value * factor(field.kind.base, field.kind.si):.8g}"


def _unit(name: str) -> str:
    return name.replace("**2", "²").replace("**3", "³").replace("**4", "⁴").replace("*", "·")
