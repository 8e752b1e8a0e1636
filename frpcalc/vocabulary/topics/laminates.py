"""FRP bonded to the tension face. Its material is given by `fibre`, `E_f` and the strengths of any FRP."""

from collections.abc import Iterator, Mapping
from typing import Any

from frpcalc.errors import Fault, Unreadable
from frpcalc.notation import value_text
from frpcalc.units import FORCE, LENGTH, MOMENT, SPAN, STRESS, Value
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.topics.geometry import member_type
from frpcalc.vocabulary.topics.grooves import in_grooves

DEAD = "dead"
_MOMENT = Field("M_bonding", "", "actions", kind=MOMENT, zero=True, if_negative="give the moment's size")


def _read_bonding(raw: object) -> Value | str:
    if isinstance(raw, str) and raw.strip().lower() == DEAD:
        return DEAD
    try:
        return _MOMENT.read(raw)
    except Unreadable as error:
        raise Unreadable(error.cause, f"{error.remedy}, or write {DEAD} for M_dead") from None


def _describe_bonding(moment: Value | str, system: str) -> str:
    return "that from dead load" if isinstance(moment, str) else value_text(moment, MOMENT, system)


FIELDS = (
    Field(
        "plies", "Plies of the laminate", "reinforcement", "count", zero=True, usual=(1, 10), belongs_to="face",
        bonded=True, help="0 checks the existing section, which needs no other input of the FRP.",
    ),
    Field(
        "t_f", "Thickness of one ply", "reinforcement", kind=LENGTH, usual=(0.08, 5), bonded=True,
        help="The thickness that the modulus and strength refer to: of the fibres alone, or of the cured ply.",
    ),
    Field(
        "w_f", "Width of the laminate", "reinforcement", kind=LENGTH, usual=(25, 5000), belongs_to="face", bonded=True,
        help="Of all the strips that lie side by side on the tension face; or with `s_f`, of one.",
    ),
    Field(
        "s_f", "Spacing of the laminate's strips", "reinforcement", kind=LENGTH, usual=(50, 2000), bonded=True,
        help="On a slab or a wall, centre to centre.",
    ),
    Field(
        "application", "Application of the laminate", "materials", "choice", choices=("type-A", "type-B"),
        aliases={"a": "type-a", "b": "type-b"}, bonded=True,
        help="fib 14. A: prefabricated, or wet lay-up under close control. B: other wet lay-up, or a difficult site.",
    ),
    Field(
        "M_bonding", "Moment that acts while the laminate is bonded", "actions", "other", kind=MOMENT,
        parse=_read_bonding, describe=_describe_bonding, schema={"type": "string"}, belongs_to="face", bonded=True,
        help="Unfactored. A moment, `0 kN*m` for a member that is fully propped, or `dead` for M_dead.",
    ),
    Field(
        "l_bond", "Bonded length beyond the point of cracking", "reinforcement", kind=LENGTH, zero=True,
        usual=(50, 10_000), belongs_to="face", bonded=True,
        help="From where the design moment falls to the cracking moment, to the laminate's end.",
    ),
    Field(
        "M_end", "Design moment where the bonded length starts", "actions", kind=MOMENT, zero=True, usual=(1e4, 1e11),
        belongs_to="face", bonded=True, help="fib 14: at the section from which `l_bond` is measured.",
    ),
    Field(
        "V_end", "Design shear at the laminate's end", "actions", kind=FORCE, zero=True, usual=(100, 5e7),
        belongs_to="face", bonded=True,
    ),
    Field(
        "l_unplated", "Distance from the support's centre to the laminate's end", "reinforcement", kind=LENGTH,
        usual=(20, 3000), bonded=True, help="fib 14, for shear failure at that end.",
    ),
    Field("end_wraps", "U-wraps anchor the laminate's ends", "reinforcement", "flag", belongs_to="face", bonded=True),
    Field(
        "end_wrap_plies", "Plies of the U-wraps at the ends", "reinforcement", "count", usual=(1, 8), bonded=True,
        help="Of the wrap's product. They go on each end that needs them, in a member with an envelope.",
    ),
    Field(
        "end_wrap_w_f", "Width of the U-wraps at the ends", "reinforcement", kind=LENGTH, usual=(50, 2000), bonded=True,
        help="Along the member. Without it, they are given the width that they need.",
    ),
    Field("k_1", "Share of the laminate's force that is left after slip", "options", most=1.0),
    Field("slip", "Measured slip of the laminate's end", "options", kind=LENGTH, zero=True, usual=(0.01, 5)),
    Field(
        "slip_reference", "Reference elongation: the slip that leaves no force", "options", kind=LENGTH,
        usual=(0.1, 50), help="k_1 = 1 − slip/slip_reference. The three rows of Daugevičius's table give 1.34 mm.",
    ),
    Field(
        "G_c_eff", "Shear modulus of the cracked cover", "materials", kind=STRESS, most=1e5,
        help="For a computed slip.",
    ),
    Field(
        "l_f", "Whole length of the laminate", "reinforcement", kind=SPAN, usual=(300, 40_000), belongs_to="face",
        bonded=True,
        help="Of its longest ply, or of what lies in grooves. Without it, a member with an envelope is given a length.",
    ),
    Field(
        "x_f", "Start of the laminate", "reinforcement", kind=SPAN, zero=True, bonded=True,
        help="With `l_f`: from the left end of its span, or over a support, how far to the left of that one's centre.",
    ),
    Field(
        "laminate_product", "Product of the laminate or the FRP in grooves", "member", "text", bonded=True,
        help="For the schedule.",
    ),
)  # fmt: skip
ALTERNATIVES = {"k_1": [("slip", "slip_reference"), ("G_c_eff", "l_f", "slip_reference")]}
EXCLUSIVE = (("k_1", "slip", "G_c_eff"),)


def _fits(values: Mapping[str, Any]) -> Iterator[Fault]:
    face = values.get("b_flange_tension") or values.get("b")
    if face and values.get("plies") != 0 and values.get("w_f", 0) > face * (1 + 1e-9):
        yield Fault("w_f", "the laminate is wider than the tension face", "give no more than the face's width")


def _spaced(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "s_f" not in values or not values.get("plies"):
        return
    if member_type(values) not in ("slab", "wall"):
        yield Fault("s_f", "the member is no strip of a slab or a wall", "give the whole width as w_f, or member_type")
    elif values.get("w_f", 0) > values["s_f"] * (1 + 1e-9):
        yield Fault("s_f", "the strips overlap", "give the width of one strip as w_f")
    elif values["s_f"] > values.get("b", values["s_f"]) * (1 + 1e-9):
        yield Fault("s_f", "it is more than the width that is checked", "give a b of one spacing or more")


def _paired(values: Mapping[str, Any]) -> Iterator[Fault]:
    if "x_f" in values and "l_f" not in values and "at" not in values:
        yield Fault("l_f", "it is missing, and x_f is given", "give both, or neither")


def _bonding(values: Mapping[str, Any]) -> Iterator[Fault]:
    if values.get("plies") == 0 and not in_grooves(values):
        return
    moment = values.get("M_bonding", DEAD)
    if moment != DEAD and "M_service" in values and moment > values["M_service"] * (1 + 1e-9):
        yield Fault("M_bonding", "it is above M_service, the largest moment in service", "check both moments")
    if "M_bonding" in values and "M_service" not in values and {"M_dead", "M_live"} <= values.keys():
        for name in ("M_bonding", "M_sustained"):
            if values.get(name, DEAD) != DEAD and values[name] > (values["M_dead"] + values["M_live"]) * (1 + 1e-9):
                yield Fault(name, "it is above M_dead and M_live together", "check the three moments")


RULES = (_fits, _spaced, _paired, _bonding)
