"""Deflection from curvature: the gross section where the member is uncracked, and the cracked one elsewhere."""

from collections.abc import Iterable
from math import sqrt

from frpcalc.codes.common import bending, deflection
from frpcalc.codes.common.bending import BENDING, Load, Loading
from frpcalc.codes.common.continuity import over_supports
from frpcalc.codes.common.deflection import Deflections, Limit
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import MOMENT, NUMBER, SPAN, Inertia, Kind, Moment, Number, Value

PROVISIONS = {
    "curvature": Provision("Deflection by integration of curvature", clause="8.3.2"),
    "long-term-deflection": Provision("Long-term deflection", clause="8.3.2"),
    "deflection-limits": Provision("Limits on deflection"),
}
FACTORS = {"S": Factor("Time factor, 5 years or more", "long-term-deflection", 2.0, safety=False)}


@formula("curvature")
def stiffness_lost(I_cr: Inertia, I_g: Inertia) -> Number:
    eta = 1 - I_cr / I_g  # Stiffness lost by cracking
    return eta


@formula("curvature")
def uniform_span(M_cr: Moment, M: Moment) -> Number:
    g = (1 - sqrt(1 - M_cr / M)) / 2  # Uncracked length at each end, over the span
    u = 38.4 * (g**3 / 3 - g**4 / 4)  # Uncracked share
    return u


@formula("curvature")
def midspan_load(M_cr: Moment, M: Moment) -> Number:
    g = M_cr / (2 * M)  # Uncracked length at each end, over the span
    u = 8 * g**3  # Uncracked share
    return u


@formula("curvature")
def third_point_loads(M_cr: Moment, M: Moment) -> Number:
    g = M_cr / (3 * M)  # Uncracked length at each end, over the span
    u = 216 * g**3 / 23  # Uncracked share
    return u


@formula("curvature")
def uniform_cantilever(M_cr: Moment, M: Moment) -> Number:
    g = sqrt(M_cr / M)  # Uncracked length at the free end, over the span
    u = g**4  # Uncracked share
    return u


@formula("curvature")
def tip_load(M_cr: Moment, M: Moment) -> Number:
    g = M_cr / M  # Uncracked length at the free end, over the span
    u = g**3  # Uncracked share
    return u


@formula("curvature")
def equivalent_inertia(I_cr: Inertia, eta: Number, u: Number) -> Inertia:
    I_e = I_cr / (1 - eta * u)  # Equivalent second moment
    return I_e


_SHARES = {
    ("simple", "uniform"): uniform_span,
    ("simple", "point"): midspan_load,
    ("simple", "third-points"): third_point_loads,
    ("cantilever", "uniform"): uniform_cantilever,
    ("cantilever", "point"): tip_load,
}


def deflections(
    sheet: Sheet, loading: Loading, limits: list[Limit], E_c: Value, M_cr: Value, I_g: Value, I_cr: Value
) -> Deflections:
    """Work the immediate deflections, and what time adds."""
    if loading.K is not None and loading.pattern is None:
        cause = "CSA S806 integrates curvature, so it needs the moment diagram and cannot take a coefficient"
        remedy = "give loads or load_pattern for a simple span or a cantilever; for others, leave deflection out"
        sheet.refuse("deflection_coefficient", cause, remedy)
    sheet.assume(deflection.CRACKED_BEFORE)
    deflection.warn_near_cracking(sheet, loading, M_cr)
    S, eta = sheet.factor("S"), sheet.show(stiffness_lost, I_cr, I_g)
    # The load that has cracked the member, when each level acts.
    cracking = {load.name: load if load is loading.dead else loading.service for load in loading.levels}
    stretches = {name: _uncracked(load, M_cr) for name, load in cracking.items() if load.case}

    def at(x: float, load: Load) -> float:
        assert load.case is not None
        uncracked = sum(load.case.beam.work(start, end, x) for start, end in stretches[load.name])
        return (load.shape(x) - eta * uncracked) / (E_c * I_cr)

    def severity(x: float) -> float:
        service, sustained, dead = (at(x, load) for load in loading.levels)
        return deflection.severity(limits, Deflections(service, sustained, S * sustained, dead))

    K, I_e = bending.coefficients(sheet, loading, severity), dict[str, Value]()
    for load in loading.levels:
        if loading.shapes:
            I_e[load.name] = over_supports(sheet, _of_a_span(sheet, loading, load, M_cr, I_g, I_cr, eta))
        elif M_cr >= cracking[load.name].M:
            sheet.note(f"Under the {load.name} load the member is uncracked.")
            I_e[load.name] = I_g
        elif loading.pattern and load is loading.sustained:
            I_e[load.name] = I_e["service"]
        else:
            if loading.pattern:
                u = sheet.show(_SHARES[loading.support, loading.pattern], M_cr, load.M, index=load.name)
            else:
                u = _integrated_share(sheet, load, stretches[load.name], K[load.name])
            I_e[load.name] = sheet.show(equivalent_inertia, I_cr, eta, u, index=load.name)
    service, sustained, *dead = deflection.immediates(sheet, loading, K, E_c, I_e)
    return Deflections(service, sustained, sheet.show(deflection.long_term, S, sustained), *dead)


def _of_a_span(sheet: Sheet, loading: Loading, load: Load, M_cr: Value, I_g: Value, I_cr: Value, eta: Value) -> Value:
    """The middle of a span that has been analysed. Once it cracks, no uncracked length is counted.

    The dead load's deflection is taken off the live load's, so it has the most that such lengths can save.
    """
    cracked = (load if load is loading.dead else loading.service).M > M_cr
    if cracked and load is loading.dead:
        u = sheet.show(
            uniform_cantilever if loading.support == "cantilever" else midspan_load, M_cr, load.M, index=load.name
        )
        return sheet.show(equivalent_inertia, I_cr, eta, u, index=load.name)
    label = f"{'Cracked' if cracked else 'Uncracked'}, {load.name} load"
    return sheet.work(f"I_e_{load.name}", "{0}", [I_cr if cracked else I_g], I_g.kind, label, "curvature")


def _uncracked(load: Load, M_cr: float) -> list[tuple[float, float]]:
    assert load.case is not None
    span = load.case.span
    start, end = load.case.beam.above(M_cr) or (span, span)
    return [stretch for stretch in ((0.0, start), (end, span)) if stretch[0] < stretch[1]]


def _integrated_share(sheet: Sheet, load: Load, stretches: list[tuple[float, float]], K: Value) -> Value:
    """Work u under point loads, with the integral over the uncracked lengths as a table."""
    assert load.case is not None
    beam = load.case.beam
    at = beam.span if beam.cantilever else sheet.values["x_delta"]
    pieces = [piece for stretch in stretches for piece in beam.pieces(*stretch, at)]
    shares = [beam.work(*piece, at) / (load.M * beam.span**2) for piece in pieces]

    def listed(numbers: Iterable[float], kind: Kind) -> str:
        return ", ".join(sheet.text(number, kind) for number in numbers)

    rows = []
    for (start, end), share in zip(pieces, shares, strict=True):
        places = (start, (start + end) / 2, end)
        moments, levers = map(beam.moment, places), (beam.influence(at, x) for x in places)
        rows.append([listed((start, end), SPAN), listed(moments, MOMENT), listed(levers, SPAN), share])
    if load.name == "service":
        sheet.note(
            r"Each uncracked length adds $\int M(x)\, m(x)\, dx / (M L^2)$ to $K_{\mathrm{g}}$, where $m$ is the "
            "moment from a unit force at the section checked. Simpson's rule is exact for it."
        )
    header = ["From, to", "$M(x)$ at start, middle, end", "$m(x)$ there", "Adds"]
    sheet.table(header, rows, f"Uncracked lengths, {load.name} load")
    K_g = sheet.state(f"K_g_{load.name}", sum(shares), NUMBER, "Sum of the table", BENDING)
    return sheet.work(f"u_{load.name}", "{0} / {1}", [K_g, K], NUMBER, "Uncracked share", "curvature")
