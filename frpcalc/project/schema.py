"""A JSON Schema of the project file, for editors, made from the definitions that the validation uses."""

from collections.abc import Iterable, Mapping
from typing import Any

from frpcalc.project import keys
from frpcalc.units import NUMBER
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field

Schema = dict[str, Any]

# frpcalc keeps every scalar as typed, but an editor takes 01 for a number and NO for false.
_TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}
_FLAG: Schema = {"anyOf": [{"type": ["boolean", "null"]}, {"enum": ["true", "false", "yes", "no", 0, 1]}]}
_TEXTS: Schema = {"anyOf": [_TEXT, {"type": "array", "items": _TEXT}]}
_INPUTS: Schema = {"$ref": "#/definitions/inputs"}


def json_schema(codes: Iterable[str], checks: Iterable[str]) -> Schema:
    """`codes` and `checks` are offered for completion. A project with its own templates may use others."""
    codes, checks = list(codes), list(checks)
    inputs = {name: _input(field) for name, field in FIELDS.items()}
    check = {"anyOf": [{"enum": checks}, {"type": "string"}]}
    inputs["code"] = {**inputs["code"], "examples": codes}
    inputs["checks"] = {
        **inputs["checks"],
        "anyOf": [{"type": ["string", "null"]}, {"type": "array", "items": check}],
    }
    inputs["use"] = {"description": keys.USE, **_TEXTS}
    revisions = {"type": ["array", "null"], "items": {**_mapping(keys.REVISION), "required": ["revision"]}}
    schedule = {**_mapping(keys.SCHEDULE, decimal=_choices(keys.DECIMAL_MARKS)), "required": ["file"]}
    names = dict.fromkeys(("file", *keys.STATES), _TEXTS)
    units = _mapping(keys.FORCE_UNITS, force={"type": "string"}, length={"type": "string"})
    units["required"] = list(keys.FORCE_UNITS)
    forces = _mapping(keys.FORCES, **names, decimal={"enum": [*keys.DECIMAL_MARKS, None]}, units=units)
    top = _mapping(
        keys.TOP_LEVEL,
        frpcalc={"enum": [keys.FORMAT_VERSION, str(keys.FORMAT_VERSION)]},
        project=_mapping(keys.PROJECT, revisions=revisions, draft=_FLAG),
        units=_choices(keys.UNITS),
        paper=_choices(keys.PAPERS),
        layout=_choices(keys.LAYOUTS),
        constants=_choices(keys.CONSTANTS),
        draft=_FLAG,
        strict=_FLAG,
        attachments={"type": ["array", "null"], "items": {**_mapping(keys.ATTACHMENT), "required": ["file"]}},
        forces={**forces, "required": ["file"], "anyOf": [{"required": [state]} for state in keys.STATES]},
        working={**_TEXTS, "examples": list(keys.WORKING)},
        schedule={"anyOf": [{"type": "string"}, schedule]},
        **_places_of(_INPUTS, {"allOf": [_INPUTS], "required": ["id"]}),
    )
    built_in = {"$ref": "#/definitions/built-in"}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "frpcalc project file",
        **top,
        "type": "object",
        "if": {"required": ["templates"]},
        "else": {"properties": _places_of(built_in, built_in)},
        "definitions": {
            "inputs": {"type": ["object", "null"], "properties": inputs},
            "built-in": {
                "propertyNames": {"enum": [*inputs, "<<"]},
                "properties": {"code": _choices(codes), "checks": {"items": {"enum": checks}}},
            },
        },
    }


def _places_of(group: Schema, member: Schema) -> dict[str, Schema]:
    """The three places where inputs are given."""
    return {
        "defaults": {"allOf": [group]},
        "materials": {"type": ["object", "null"], "additionalProperties": group},
        "members": {"type": ["array", "null"], "items": member},
    }


def _mapping(descriptions: Mapping[str, str], **special: Schema) -> Schema:
    properties = {key: {"description": text, **special.get(key, _TEXT)} for key, text in descriptions.items()}
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _choices(choices: Iterable[str], also: Iterable[str] = ()) -> Schema:
    """Offers `choices`, and accepts them and `also` in any case."""
    choices = list(choices)
    spellings = ("".join(map(_either_case, word)) for word in (*choices, *also))
    return {"anyOf": [{"enum": [*choices, None]}, {"type": "string", "pattern": f"^({'|'.join(spellings)})$"}]}


def _either_case(character: str) -> str:
    if character.isalpha():
        return f"[{character.lower()}{character.upper()}]"
    return "[ -]" if character in " -" else f"[{character}]"


def _input(field: Field) -> Schema:
    schema: Schema = {"description": f"{field.description}. {field.help}".strip()}
    if field.type == "choice":
        others = [dict(field.schema)] if field.schema else []
        return schema | {"anyOf": _choices(field.choices, field.aliases)["anyOf"] + others}
    if field.type == "flag":
        return schema | _FLAG
    if field.type == "other":
        return schema | ({"anyOf": [dict(field.schema), {"type": "null"}]} if field.schema else {})
    if field.type == "text":
        return schema | _TEXT
    if field.kind is NUMBER:
        return schema | {"type": ["number", "string", "null"]}
    schema["description"] += f" With its unit, such as {field.kind.si} or {field.kind.us}.".replace("**", "")
    return schema | {"type": ["string", "null"]}
