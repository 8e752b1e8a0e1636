"""An input's value as a line of text or as a small table, and back. Its schema says which."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from frpcalc.errors import Fault, InputError, Unreadable, quote
from frpcalc.parsing.lists import split_list
from frpcalc.project.yaml_tree import YamlReader
from frpcalc.typed import Typed
from frpcalc.units import NUMBER
from frpcalc.vocabulary.field import Field

Rows = list[list[str]]
_PLAIN = re.compile(r"(?!null\Z)[\w(.-][\w .*/@()+-]*", re.IGNORECASE)
# The headings of the mappings whose keys mean more than a name.
_HEADINGS = {"at": ("location", "input", "value"), "compare": ("code", "input", "value"), "waive": ("item", "reason")}


def _forms(schema: Mapping[str, Any] | None, kind: str) -> Iterator[Mapping[str, Any]]:
    for form in (schema or {}).get("anyOf", [schema or {}]):
        if kind in form.get("type", ()):
            yield form


@dataclass(frozen=True)
class Table:
    """A list of entries, a row each. Or, if `keyed`, a mapping: the last cell is a value, and the others its keys."""

    columns: tuple[str, ...]
    choices: Mapping[str, Sequence[str]]
    keyed: bool = False
    or_text: bool = False


def table_of(field: Field) -> Table | None:
    for form in _forms(field.schema, "array"):
        if columns := form.get("items", {}).get("properties"):
            choices = {name: column["enum"] for name, column in columns.items() if "enum" in column}
            return Table(tuple(columns), choices, or_text=any(_forms(field.schema, "string")))
    if any(_forms(field.schema, "object")):
        return Table(_HEADINGS.get(field.name, ("name", "value")), {}, keyed=True)
    return None


def text_of(value: object, field: Field | None = None) -> str:
    """With a field, the plainest text that `value_of` reads back as the same value."""
    if not isinstance(value, list | dict):
        return "" if value is None else str(value)
    items = value if isinstance(value, list) else [value]
    plain = [_bracketed(item)[1:-1] if isinstance(item, dict) else text_of(item) for item in items]
    for text in (", ".join(plain), "; ".join(plain)) if field else ():
        with suppress(InputError):
            if field and value_of(text, field) in (value, items, *items[: len(items) == 1]):
                return text
    return _bracketed(value)


def _bracketed(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_bracketed(key)}: {_bracketed(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_bracketed, value)) + "]"
    return value if isinstance(value, str) and _PLAIN.fullmatch(value) else json.dumps(value, ensure_ascii=False)


def value_of(text: str, field: Field | None) -> Typed:
    """A text that is no list stays as typed, for the vocabulary to judge. Nothing typed is None."""
    text = text.strip()
    if not text or (field and field.type != "other"):
        return text or None
    table = table_of(field) if field else None
    if field and not table and any(_forms(field.schema, "array")):
        with suppress(Unreadable):
            items = split_list(text, numbers=field.kind is not NUMBER or bool(re.search(r"\d,\d", text)))
            return items if len(items) > 1 else items[0]
        return text
    if table and not table.keyed and re.match(r"\w+:", text):
        text = "[" + ", ".join(f"{{{entry}}}" for entry in text.split(";") if entry.strip()) + "]"
    if not text.startswith(("[", "{")):
        return text
    reader, name = YamlReader(text, ""), field.name if field else ""
    with suppress(InputError):
        value = reader.read()
        if not reader.faults and not reader.warnings:
            return json.loads(json.dumps(value))
    raise InputError(Fault(name, f"{quote(text)} cannot be read", "write it as dead: 10 kN, position: 2 m"))


def rows_of(value: object, field: Field, fields: Mapping[str, Field]) -> Rows | None:
    """None if the table cannot hold all of the value, which is then edited as text."""
    table = table_of(field)
    assert table
    if value is None:
        return []
    if not table.keyed:
        entries: list[Any] = value if isinstance(value, list) else [value]
        if all(isinstance(entry, dict) and entry.keys() <= set(table.columns) for entry in entries):
            return [[text_of(entry.get(column)) for column in table.columns] for entry in entries]
    elif isinstance(value, dict) and len(table.columns) == 2:
        return [[key, text_of(item)] for key, item in value.items()]
    elif isinstance(value, dict) and all(isinstance(local, dict) for local in value.values()):
        return [[key, n, text_of(v, fields.get(n))] for key, local in value.items() for n, v in local.items()]
    return None


def value_of_rows(rows: Rows, field: Field, fields: Mapping[str, Field]) -> Typed:
    """Raises `InputError` for a row that would otherwise be dropped."""
    table = table_of(field)
    assert table
    filled = [[cell.strip() for cell in row] for row in rows if any(map(str.strip, row))]
    if not table.keyed:
        pairs = (zip(table.columns, row, strict=True) for row in filled)
        return [{n: c if n == "case" else value_of(c, None) for n, c in row if c} for row in pairs] or None
    found: dict[str, Any] = {}
    for number, row in enumerate(filled, 1):
        if not all(row):
            raise InputError(Fault(field.name, f"row {number} has no {table.columns[row.index('')]}", "fill it in"))
        *outer, key, text = row
        holder = found.setdefault(outer[0], {}) if outer else found
        if key in holder:
            raise InputError(Fault(field.name, f"row {number} gives {quote(key)} again", "keep one of them"))
        holder[key] = value_of(text, fields.get(key)) if outer else text
    return found or None
