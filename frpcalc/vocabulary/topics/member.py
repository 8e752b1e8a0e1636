"""What names a member, and the options that every code takes."""

import re
from collections.abc import Mapping

from frpcalc.errors import Unreadable, quote
from frpcalc.vocabulary.field import Field, read_entry


def read_names(raw: object) -> list[str]:
    """A list of words, or one text with commas, semicolons or spaces between them."""
    if isinstance(raw, str):
        raw = raw.replace(",", " ").replace(";", " ").split()
    if not isinstance(raw, list | tuple) or not raw or not all(isinstance(name, str) for name in raw):
        raise Unreadable(f"{quote(raw)} is not a list of names", "write it as [flexure, shear]")
    return list(dict.fromkeys(name.strip() for name in raw))


def _overrides(raw: object) -> dict[str, float]:
    if not isinstance(raw, Mapping):
        raise Unreadable(f"{quote(raw)} is not a mapping", "write it as {phi_c: 0.65}")
    fields = {name: Field(str(name), "", "options") for name in raw}
    return {str(name): float(value) for name, value in read_entry(raw, fields, "the mapping").items()}


def _waivers(raw: object) -> dict[str, str]:
    """A mapping, or in one cell of a schedule `what: reason`, with a semicolon or a new line before the next."""
    remedy = "write it as {deep-beam: Designed by strut and tie on sheet 12}"
    if isinstance(raw, str):
        raw = {what: why for what, _, why in (part.partition(":") for part in re.split(r"[;\n]\s*(?=[\w-]+:)", raw))}
    if not isinstance(raw, Mapping):
        raise Unreadable(f"{quote(raw)} gives no reason for each item", remedy)
    for what, reason in raw.items():
        if not isinstance(reason, str) or reason.strip().lower() in ("", "true", "false", "yes", "no"):
            raise Unreadable(f"{quote(what)} has no reason, and the package must print one", remedy)
    return {str(what).strip().lower(): reason.strip() for what, reason in raw.items()}


SHARED = True
FIELDS = (
    Field("id", "Name of the member", "member", "text", belongs_to="member"),
    Field("code", "Design code", "member", "text", belongs_to="member"),
    Field(
        "checks", "Checks to run", "member", "other", parse=read_names,
        schema={"type": ["array", "string"], "items": {"type": "string"}}, belongs_to="member",
        help="Without it, every check of the code whose actions are given.",
    ),
    Field("notes", "Notes, printed with the member", "member", "text", belongs_to="member"),
    Field(
        "commentary", "Commentary", "member", "text",
        help="Markdown with math and local images: the text itself, or the path of a `.md` file.",
    ),
    Field("bar_product", "Product of the bars", "member", "text", help="Its name, for the design criteria."),
    Field("stirrup_product", "Product of the stirrups", "member", "text", help="Its name, for the design criteria."),
    Field(
        "waive", "Open items that the engineer closes", "member", "other", parse=_waivers,
        schema={"type": ["object", "string"], "additionalProperties": {"type": ["string", "null"]}},
        help="`{what: reason}`. The package prints each reason. A criterion that fails cannot be waived.",
    ),
    Field(
        "unfactored", "Every safety and environmental factor is 1", "options", "flag", belongs_to="member",
        help="For comparison with tests. The result is no design, and each page says so.",
    ),
    Field(
        "overrides", "Factors in place of the code's", "options", "other", parse=_overrides,
        describe=lambda factors, _: ", ".join(f"{name} = {value:g}" for name, value in factors.items()),
        schema={"type": "object", "additionalProperties": {"type": ["number", "string"]}}, belongs_to="member",
        help="By name, such as {phi_c: 0.65}. `frpcalc describe` lists them, and the report flags each.",
    ),
)  # fmt: skip
