"""The service loads of a deflection check, and the coefficient K in δ = K M L²/EI that their shape gives."""

from collections.abc import Callable
from dataclasses import dataclass
from math import isclose

from frpcalc.codes.common import continuity
from frpcalc.codes.common.load_cases import Case, loads_of
from frpcalc.mechanics.beam import summit
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import NUMBER, SPAN, Force, LineLoad, Moment, Number, Span, Value

BENDING = Provision("Elastic deflection of a beam", "mechanics", document="Mechanics")
TOP_BARS = "The member is a cantilever: the bars given lie at its top face."

_PATTERNS = {
    ("simple", "uniform"): ("5 / 48", "Simple span, uniform load"),
    ("simple", "point"): ("1 / 12", "Simple span, load at midspan"),
    ("simple", "third-points"): ("23 / 216", "Simple span, loads at the third points"),
    ("cantilever", "uniform"): ("1 / 4", "Cantilever, uniform load"),
    ("cantilever", "point"): ("1 / 3", "Cantilever, load at the tip"),
}


@dataclass(frozen=True)
class Load:
    """A level of load, and its greatest moment. It has a `case` only where there are point loads."""

    name: str
    M: Value
    case: Case | None = None

    def shape(self, x: float) -> float:
        """EI times the deflection at x, for a load that has a case."""
        assert self.case is not None
        return self.case.beam.deflection(x)


@dataclass(frozen=True)
class Loading:
    """`dead` is None where its moment is not known. `K` is the coefficient where one serves every level.

    `pattern` is None with point loads, and with the user's own coefficient. A span of a member that has been
    analysed has `shapes` instead: a coefficient for each level.
    """

    span: Value
    support: str
    service: Load
    sustained: Load
    dead: Load | None
    pattern: str | None
    K: Value | None
    shapes: dict[str, Value] | None = None

    @property
    def levels(self) -> list[Load]:
        return [load for load in (self.service, self.sustained, self.dead) if load]


@formula(BENDING)
def dead_moment(M_service: Moment, M_live: Moment) -> Moment:
    M_dead = max(M_service - M_live, 0)  # Moment from dead load
    return M_dead


@formula(BENDING)
def line_in_span(w: LineLoad, x: Span, span: Span, M: Moment) -> Number:
    K_w = w * x * (span**3 - 2 * span * x**2 + x**3) / (24 * M * span**2)  # Line load
    return K_w


@formula(BENDING)
def force_in_span(F: Force, left: Span, right: Span, span: Span, M: Moment) -> Number:
    K_F = F * left * (span - right) * (2 * span * right - right**2 - left**2) / (6 * M * span**3)
    return K_F


@formula(BENDING)
def line_on_cantilever(w: LineLoad, span: Span, M: Moment) -> Number:
    K_w = w * span**2 / (8 * M)  # Line load
    return K_w


@formula(BENDING)
def force_on_cantilever(F: Force, a: Span, span: Span, M: Moment) -> Number:
    K_F = F * a**2 * (3 * span - a) / (6 * M * span**2)
    return K_F


def loading(sheet: Sheet) -> Loading:
    """Work the levels of service load: from the member's loads, or from its moments and a stated pattern."""
    given = sheet.given
    sheet.assume("Deflection is that of bending alone, with no camber and no movement or rotation of a fixed support.")
    if given.support == "cantilever":
        sheet.note(TOP_BARS)
    M_dead = given.M_dead
    if M_dead is None and given.M_live is not None:
        M_dead = sheet.show(dead_moment, given.M_service, given.M_live)
    elif given.w_dead_total is None and M_dead and M_dead + (given.M_live or 0) > 1.01 * given.M_service:
        sheet.refuse("M_live", "with M_dead it is above M_service", "give the three moments at the same section")
    if M_dead is not None and M_dead > given.M_sustained * (1 + 1e-9):
        sheet.refuse("M_sustained", "it is below the dead load's moment, which is sustained", "check the moments")

    cases: dict[str, Case] = {}
    pattern: str | None = given.load_pattern
    K = shapes = None
    if "continuity" in sheet.context:
        pattern, shapes = None, continuity.coefficients(sheet, sheet.context["continuity"])
    elif given.point_loads or given.w_dead_total is not None or given.w_live_total is not None:
        cases = _cases(sheet)
        pattern = None if cases else "uniform"
    elif given.deflection_coefficient:
        K = given.deflection_coefficient
        sheet.note("The coefficient $K$ is the engineer's. This section's stiffness is taken for the whole member.")
    if pattern:
        if (given.support, pattern) not in _PATTERNS:
            cause = f"there is no coefficient for the pattern {pattern} with support: {given.support}"
            sheet.refuse("load_pattern", cause, "give deflection_coefficient, from your own analysis, in its place")
        fraction, label = _PATTERNS[given.support, pattern]
        K = sheet.work("K", fraction, [], NUMBER, label, BENDING)
    return Loading(
        given.span,
        given.support,
        Load("service", given.M_service, cases.get("service")),
        Load("sustained", given.M_sustained, cases.get("sustained")),
        None if M_dead is None else Load("dead", M_dead, cases.get("dead")),
        pattern,
        K,
        shapes,
    )


def _cases(sheet: Sheet) -> dict[str, Case]:
    """The cases of a member with point loads; none if its load is uniform."""
    given = sheet.given
    sheet.need("w_dead_total", "w_live_total", "sustained_share", "M_dead", why="the deflection is from loads")
    if given.load_pattern or given.deflection_coefficient:
        sheet.note("The member's own loads give the shape of the deflection: the stated one is not used.")
    loads = loads_of(sheet, given.w_dead_total, given.w_live_total)
    cases = {"service": loads.combine(sheet, "service")}
    cases["sustained"] = loads.combine(sheet, "sustained", on_live=given.sustained_share)
    cases["dead"] = loads.dead
    for name, case in cases.items():
        moment, stated = case.beam.moment(case.beam.peak), getattr(given, f"M_{name}")
        if given.support == "other" or not moment or not isclose(moment, stated, rel_tol=1e-3):
            cause = f"the whole line loads do not give M_{name} on a simple span or a cantilever"
            sheet.refuse("w_dead_total", cause, "give the loads as w_dead and w_live, or give moments and load_pattern")
    return cases if given.point_loads else {}


def coefficients(sheet: Sheet, loading: Loading, severity: Callable[[float], float] | None = None) -> dict[str, Value]:
    """Work K for each level of load, by its name.

    Under point loads a simple span is checked where `severity` is greatest, or else the elastic deflection.
    That section is the value `x_delta`.
    """
    if loading.shapes:
        return loading.shapes
    if loading.K is not None:
        return {load.name: loading.K for load in loading.levels}
    span, x = loading.span, None
    if loading.support == "simple":
        place = summit(severity or loading.service.shape, span)
        x = sheet.state("x_delta", place, SPAN, "Section checked", BENDING, "From support A; the worst, by search")
    found = {}
    for load in loading.levels:
        case, M = load.case, load.M
        assert case is not None
        if x is None:
            shares = [sheet.show(line_on_cantilever, case.line, span, M, index=load.name)]
        else:
            shares = [sheet.show(line_in_span, case.line, x, span, M, index=load.name)]
        for a, force in case.points:
            if force:
                number = a.name.removeprefix("a_")
                function, places = (force_on_cantilever, [a]) if x is None else (force_in_span, sorted([a, x]))
                names, label = {"K_F": f"K_{number}_{load.name}"}, f"Point load {number}"
                shares.append(sheet.show(function, force, *places, span, M, names=names, label=label))
        found[load.name] = sheet.total(f"K_{load.name}", shares, f"Coefficient, {load.name} load", BENDING)
    return found
