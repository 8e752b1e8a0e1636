"""The fire case: the FRP is lost, and the member carries its unfactored load at the strengths that it then has."""

from frpcalc.codes.bonded.beam import Beam
from frpcalc.codes.bonded.proof import Steel, unstrengthened
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import STRESS, Value

FIRE = Provision(title="Strength in fire, with the FRP lost", document="ACI 440.2R-17")
CRITERION = "Strength in fire"


def load_in_fire(sheet: Sheet, action: str) -> Value | None:
    """Work the unfactored `M` or `V`. None where the fire case is not asked for, or its load is not known."""
    if not (given := sheet.given).fire:
        if given.fire is None and (given.f_y_fire or given.f_yt_fire or given.f_c_fire):
            why = "Strengths in fire are stated, and the fire case is not checked."
            sheet.leave_open("fire", why, "Give fire: true, or fire: false for a member that needs no such check.")
        return None
    known = vars(sheet.given) | sheet.values
    parts = [known.get(f"{action}_{part}") for part in ("dead", "live")]
    whole = known.get(f"{action}_service")
    if None in parts and whole is None:
        why = "The strength in fire is not checked: the unfactored load is not stated."
        sheet.leave_open("fire", why, f"Give {action}_dead and {action}_live.")
        return None
    sheet.note("In fire the FRP is lost. The member then carries its dead and live load, and no factor applies.")
    terms = [part for part in ([whole] if None in parts else parts) if part is not None]
    load = sheet.total(f"{action}_fire", terms, "Load in fire", FIRE)
    if whole is not None and whole > load * (1 + 1e-9):
        return sheet.greatest(f"{action}_fire_max", [load, whole], "Load in fire, no less than in service", FIRE)
    return load


def in_fire(sheet: Sheet, name: str, cold: Value) -> Value:
    """A strength in fire. Without one the cold strength serves, by which the member can fail but not pass."""
    hot: Value | None = getattr(sheet.given, f"{name}_fire")
    if hot is None:
        why = "The materials' strengths in fire are not all stated, so the fire case is worked with cold ones."
        sheet.leave_open("fire", why, "Give f_y_fire and f_c_fire, and f_yt_fire with stirrups.")
    return cold if hot is None or hot > cold else hot


def check_flexure(sheet: Sheet, beam: Beam, E_s: Value, f_c: Value, depth_ratio: Value, eps_cu: Value) -> None:
    """Require the nominal moment in fire to carry the load. `depth_ratio` is that of the code's stress block."""
    if (moment := load_in_fire(sheet, "M")) is None:
        return
    sheet.assume("In fire the section keeps its size, and each stated strength holds for all of that material.")
    steel = Steel(E_s, in_fire(sheet, "f_y", sheet.given.f_y))
    stress = sheet.work("f_block_fi", "0.85 * {0}", [in_fire(sheet, "f_c", f_c)], STRESS, "Stress of the block", FIRE)
    M_n, _ = unstrengthened(sheet, beam, steel, stress, depth_ratio, eps_cu, "M_n_fi", "fi")
    sheet.require(CRITERION, moment, M_n, FIRE)
