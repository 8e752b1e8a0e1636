"""Writes `frpcalc/vocabulary/named.pyi`, which has the type of each input."""

import re
import typing

from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field

_OF_TYPE = {"quantity": "Value", "count": "Value", "choice": "str", "text": "str", "flag": "bool"}
_QUALIFIED = re.compile(r"([\w.]+)\.(\w+)")
_HEAD = "# Made from the vocabulary by docs/refresh.py.\n"
_CLASS = '_Absent = TypeVar("_Absent")\n\nclass Named(Generic[_Absent]):\n'


def _annotation(field: Field) -> str:
    """Return the type of an input's value, with the module of each class in it."""
    if field.parse is None:
        return _OF_TYPE[field.type].replace("Value", "frpcalc.units.Value")
    returned = field.value_type or typing.get_type_hints(field.parse)["return"]
    if isinstance(returned, type):
        return f"{returned.__module__}.{returned.__name__}".removeprefix("builtins.")
    return str(returned)


def stub() -> str:
    """Return the text of the stub file."""
    annotations = {name: _annotation(field) for name, field in FIELDS.items()}
    imported = {"typing": {"Generic", "TypeVar"}}
    for module, name in _QUALIFIED.findall(" ".join(annotations.values())):
        imported.setdefault(module, set()).add(name)
    lines = {module: f"from {module} import {', '.join(sorted(imported[module]))}\n" for module in sorted(imported)}
    groups = ("".join(line for m, line in lines.items() if m.startswith("frpcalc") == own) for own in (False, True))
    bare = {name: _QUALIFIED.sub(r"\2", annotation) for name, annotation in annotations.items()}
    attributes = "".join(f"    {name}: {annotation} | _Absent\n" for name, annotation in bare.items())
    return "\n".join([_HEAD, *groups, _CLASS + attributes])
