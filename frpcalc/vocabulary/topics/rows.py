"""Forces from the engineer's own analysis: rows that act together, or the names of frames in a table."""

from collections.abc import Mapping
from typing import Literal, NotRequired, TypedDict, cast

from frpcalc.errors import Unreadable, quote
from frpcalc.units import FORCE, MOMENT, SPAN, Kind, Value
from frpcalc.vocabulary.field import Field, read_entry

STATES = ("strength", "service", "sustained")
MOST_ROWS = 20_000
ForceName = Literal["M", "V", "P", "M_minor", "V_minor", "T"]
FORCES: dict[ForceName, Kind] = {"M": MOMENT, "V": FORCE, "P": FORCE, "M_minor": MOMENT, "V_minor": FORCE, "T": MOMENT}
ROW: dict[str, Field] = {
    "case": Field("case", "", "actions", "text"),
    "state": Field("state", "", "actions", "choice", choices=STATES, aliases={"uls": "strength", "sls": "service"}),
    "x": Field("x", "", "actions", kind=SPAN, zero=True, if_negative="measure it from the member's left end"),
    **{
        name: Field(name, "", "actions", kind=kind, signed=True, whole=name in ("M_minor", "V_minor", "T"))
        for name, kind in FORCES.items()
    },
}


class ActionRow(TypedDict):
    """Forces that act together. `x` is from the member's left end."""

    case: str
    state: str
    x: NotRequired[Value]
    M: NotRequired[Value]
    V: NotRequired[Value]
    P: NotRequired[Value]
    M_minor: NotRequired[Value]
    V_minor: NotRequired[Value]
    T: NotRequired[Value]


def _read_rows(raw: object) -> tuple[ActionRow, ...]:
    listed = [raw] if isinstance(raw, Mapping) else raw
    if not isinstance(listed, list | tuple):
        raise Unreadable(f"{quote(raw)} is not a list of rows", "write [{case: ULS1, M: -80 kN*m, V: 95 kN}]")
    if not 0 < len(listed) <= MOST_ROWS:
        raise Unreadable(f"there are {len(listed)} rows", f"give 1 to {MOST_ROWS}, or more in a table under forces")
    rows = []
    for number, item in enumerate(listed, 1):
        row = read_entry(item, ROW, f"row {number}")
        if not row.keys() & FORCES.keys():
            raise Unreadable(f"row {number} has no force", f"give any of {', '.join(FORCES)}")
        rows.append(cast(ActionRow, {"case": f"row {number}", "state": STATES[0], **row}))
    return tuple(rows)


def _read_frames(raw: object) -> tuple[str, ...]:
    listed = (
        raw.replace(";", ",").split(",") if isinstance(raw, str) else raw if isinstance(raw, list | tuple) else [raw]
    )
    names = tuple(str(name).strip() for name in listed)
    if not names or not all(names) or not all(isinstance(name, str | int) for name in listed):
        raise Unreadable(f"{quote(raw)} is not a list of names", "write it as [B14, B15], or [Story2/B14]")
    if len(set(names)) < len(names):
        raise Unreadable("a frame is named twice", "name each once, from left to right")
    return names


_ROW_SCHEMA = {
    "type": "object",
    "properties": {name: {"type": ["string", "number"]} for name in ROW} | {"state": {"enum": list(STATES)}},
    "additionalProperties": False,
}
FIELDS = (
    Field(
        "actions", "Rows of forces that act together", "actions", "other", parse=_read_rows,
        describe=lambda *_: "as tabulated", schema={"anyOf": [_ROW_SCHEMA, {"type": "array", "items": _ROW_SCHEMA}]},
        as_built=True,
        help="Each {case, state, x, M, V, P, M_minor, V_minor, T}. `state` is `strength` (the default), `service` or "
        "`sustained`. M is positive in sagging, and P in compression.",
    ),
    Field(
        "frames", "Names in the table of forces", "member", "other", parse=_read_frames,
        schema={"type": ["array", "string", "number"], "items": {"type": ["string", "number"]}}, belongs_to="member",
        as_built=True, help="From left to right, if not the member's `id`. With storeys, `Story2/B14`.",
    ),
)  # fmt: skip
