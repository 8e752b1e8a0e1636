"""Load factors, and the usual unit weight of reinforced concrete."""

from frpcalc.codes.common.load_cases import Case, weighted_sum
from frpcalc.codes.loads.weights import KN_M3, MemberLoads
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Value

CONCRETE_WEIGHT = 25 * KN_M3
_HEAVY = 0.002 * (1 - 1e-9)  # 2 kPa
_LEAST_LASTING = 0.35


def _read(title: str, clause: str) -> Provision:
    return Provision(title=title, evidence="primary", clause=clause, source="Its text", clause_confirmed=True)


PROVISIONS = {
    "self-weight": _read("Load factor on reinforced concrete", "Table 7.1"),
    "lasting-share": _read("Least lasting share of a floor load", "8.2.3"),
    "load-factors": Provision("Load factors and the basic combination"),
    "unit-weight": Provision("Unit weight of normal-weight concrete", document="Common practice"),
}
FACTORS = {
    "gamma_G_self": Factor("Factor on self-weight", "self-weight", 1.1),
    "gamma_G": Factor("Factor on other dead load, as for finishes made on site", "load-factors", 1.3),
    "gamma_Q": Factor(
        "Factor on live load",
        "load-factors",
        {"heavy": 1.2, "other": 1.3},
        categories={"heavy": "an area load of 2 kPa or more", "other": "not known to be an area load of 2 kPa or more"},
    ),
}


def load_factors(sheet: Sheet, area_load: float, has_live: bool) -> tuple[Value, Value, Value]:
    """On self-weight, other dead load and live load. `area_load` is zero unless it is the only live load."""
    sheet.assume("The reliability factor for the structure's importance is 1.")
    if has_live:
        _check_lasting_share(sheet)
    on_own, on_dead = sheet.factor("gamma_G_self"), sheet.factor("gamma_G")
    return on_own, on_dead, sheet.factor("gamma_Q", key=("heavy" if area_load >= _HEAVY else "other",))


def basic_combination(sheet: Sheet, loads: MemberLoads) -> Case:
    """Work the design loads. Self-weight has a factor of its own."""
    given, points = sheet.given, any(force for _, force in loads.live.points)
    area_load = 0 if given.w_live or points else given.q_live or 0
    on_own, on_dead, on_live = load_factors(sheet, area_load, bool(loads.live.line or points))
    terms = [(on_own, loads.own), (on_dead, loads.added), (on_live, loads.live.line)]
    line = weighted_sum(sheet, "w_u", terms, "Line load", "load-factors")
    return loads.combine(sheet, "u", on_dead, on_live, "load-factors", line)


def _check_lasting_share(sheet: Sheet) -> None:
    """The bound is on floor loads, and the inputs do not say what a live load is. So the share is not raised."""
    share = sheet.given.sustained_share
    if share < _LEAST_LASTING * (1 - 1e-9):
        sheet.cite("lasting-share")
        why = f"The lasting share of the live load is {share:g}. For a floor load SP 20 takes {_LEAST_LASTING} or more."
        remedy = f"Give sustained_share: {_LEAST_LASTING} or more, or waive the item if the load is no floor load."
        sheet.leave_open("lasting-share", why, remedy)
