"""A jacketed column in bending: its strength, and its strength if the jacket is lost."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from frpcalc.codes.aci.flexure import block_stress
from frpcalc.codes.aci.materials import block_depth_factor, concrete_modulus
from frpcalc.codes.aci440_2r_17 import confinement, jacket_working
from frpcalc.codes.aci440_2r_17.confinement import Column
from frpcalc.codes.aci440_2r_17.flexure import CIVILPY
from frpcalc.codes.aci440_2r_17.jacket_diagram import TWO_MOMENTS, Basis, Confined, Direction, axes_of, ratios
from frpcalc.codes.aci440_2r_17.jacket_figure import show_diagrams
from frpcalc.codes.aci440_2r_17.jacket_loads import Loads, placed_bars
from frpcalc.codes.bonded import loss
from frpcalc.codes.bonded.beam import steel_modulus
from frpcalc.mechanics.concrete import Block
from frpcalc.sheet.constants import either, psi
from frpcalc.sheet.formula import Reference, formula
from frpcalc.sheet.provenance import STATICS, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.typed import Floats
from frpcalc.units import FORCE, MOMENT, NUMBER, STRESS, MPa, Number, Stress, Value

PROVISIONS = {
    "bending-strain": Provision(title="Effective strain with bending", evidence="secondary", source=CIVILPY),
    "confined-law": Provision(
        title="Curve of confined concrete", clause="Eqs. (12.1c) to (12.1f)", clause_confirmed=True
    ),
}
FACTORS = {"eps_fe_max": Factor("Most strain of a jacket with bending", "bending-strain", 0.004, safety=False)}
TWO_AXES = Provision(title="Sum of the ratios about two axes, with a margin", document="Not in the guide")
_BEYOND = 1 + 1e-6  # a force that has plainly failed its own criterion
_GIVE_PARTS = "Give P_dead, P_live, M_dead and M_live, for one load about one axis."


@dataclass(frozen=True)
class Bending:
    loads: Loads
    axes: list[list[Direction]]


@formula("axial-strength")
def steel_at_yield(f_y: Stress, E_s: Stress) -> tuple[Stress, Number]:
    f_sy = min(f_y, either(550 * MPa, 80_000 * psi))  # Yield strength that counts
    eps_sy = f_sy / E_s  # Yield strain
    return f_sy, eps_sy


def _confined(sheet: Sheet, column: Column) -> Confined | None:
    """Work the curve for points B and C, if the jacket gives one."""
    given, values, f_c, ref = sheet.given, sheet.values, column.f_c, "confined-law"
    if not confinement.is_jacketed(sheet):
        return None
    strains = [values["eps_fe"], sheet.factor("eps_fe_max")]
    eps_fe = sheet.least("eps_fe_M", strains, "Effective strain with bending", "bending-strain")
    jacket = (given.wrap_E_f, given.wrap_plies, given.wrap_t_f, eps_fe, column.D)
    f_l = sheet.show(confinement.confining_pressure, *jacket, index="M")
    sheet.require("Least confinement, with bending", values["f_l_min"], f_l, "jacket-strain", kind="detailing")
    if f_l < values["f_l_min"] * (1 - 1e-9):
        sheet.note("At that strain the pressure is too low, so the jacket adds nothing in bending.")
        return None
    f_cc = sheet.show(confinement.confined_strength, f_c, values["psi_f_jacket"], column.kappa_a, f_l, index="M")
    strain = sheet.show(confinement.confined_strain, column.kappa_b, f_l, f_c, eps_fe, index="M")
    E_2 = sheet.work("E_2_M", "({0} - {1}) / {2}", [f_cc, f_c, strain], STRESS, "Slope of the straight part", ref)
    if strain > 0.01:
        strain = sheet.state("eps_ccu_max", 0.01, NUMBER, "Limit on that strain", "confined-curve")
    E_c = values.get("E_c") or concrete_modulus(sheet, f_c)
    if E_c <= 2 * E_2:
        sheet.refuse("E_c", "it is too low for the curve of confined concrete", "check it and its unit")
    eps_t = sheet.work("eps_t", "2 * {0} / ({1} - {2})", [f_c, E_c, E_2], NUMBER, "Strain at the parabola's end", ref)
    return Confined(f_c, E_c, E_2, eps_t, strain)


def check_bending(sheet: Sheet, column: Column, loads: Loads) -> Bending | None:
    """Require every load to lie within the diagram. The axial strengths, bare and in the jacket, have been worked."""
    given, values = sheet.given, sheet.values
    if given.M_u:
        loss.check_factored(sheet, "M")
    P_0 = values["phi_P_n_0" if confinement.is_jacketed(sheet) else "phi_P_n"]
    if not (loads.bent and given.column_bars):
        _without_diagram(sheet, loads, P_0)
        return None
    cage, confined = placed_bars(sheet, loads.cage), _confined(sheet, column)
    E_s = values.get("E_s") or steel_modulus(sheet)
    f_sy, eps_sy = sheet.show(steel_at_yield, given.f_y, E_s)
    if eps_sy > 0.004:
        sheet.refuse("E_s", "it is too low for steel", "check it and its unit")
    beta_1 = sheet.factor("beta_1", block_depth_factor, column.f_c)
    block = Block(sheet.show(block_stress, column.f_c), beta_1, sheet.factor("eps_cu"))
    phi, ductile, P_A = values["phi_axial"], sheet.factor("phi_tension"), values["phi_P_n"]
    factors = phi, ductile
    if len(loads.M) > 1 and (loads.M[0] * loads.M[1]).any():
        sheet.note(
            r"A skew neutral axis is less ductile, so with two moments $\phi$ stays at its value in compression."
        )
        factors = phi, phi
    basis = Basis(cage, given.corner_radius or 0.0, block, E_s, f_sy, eps_sy, *factors, P_0, P_A, confined)
    axes, P = axes_of(basis, len(loads.M) > 1), loads.P
    of_force, of_moment = P / P_A, ratios(axes, P, loads.M)
    if P.min() < 0:
        P_t = sheet.work("phi_P_t", "{0} * {1} * {2}", [ductile, f_sy, cage.A_f], FORCE, "Strength in tension")
        tension = sheet.state("P_t", -P.min(), FORCE, "Greatest tension")
        sheet.require("Axial tension", tension, P_t, "bare-diagram")
        of_force = np.maximum(of_force, -P / P_t)
    # Beyond the ends of the diagram there is no design moment, and the force itself has failed.
    within = (of_force <= _BEYOND) & (confined is not None or P <= P_0 * _BEYOND)
    if confined is None and P_A > P_0 and (~within & (of_force <= _BEYOND)).any():
        sheet.require("Axial strength, with bending", loads.axial.given.P_u, P_0, "axial-strength")
        of_force = np.maximum(of_force, P / P_0)
    of_moment = np.where(within, of_moment, 0)
    used = np.maximum(of_force, of_moment)
    n = int((of_moment if of_moment.any() else used).argmax())
    sheet.case = loads.rows[int(used.argmax())].case
    show_diagrams(sheet, axes, loads, used, n)
    if of_moment.any():
        _require_governing(sheet, axes, loads, n, "three-points" if confined else None)
    _open_if_slender(sheet, loads, bool((P > P_0).any() or (ratios(axes, P, loads.M, bare=True) > 1).any()))
    return Bending(loads, axes)


def _without_diagram(sheet: Sheet, loads: Loads, P_0: Value) -> None:
    """Say why no diagram is drawn: nothing bends the column, or the places of its bars are unknown."""
    if loads.bent:
        why = "The column has a moment or tension, which is not checked: the places of its bars are unknown."
        sheet.leave_open("column-bending", why, "Give column_bars in place of A_st, with cover and ties.")
    else:
        sheet.note("No load bends the column.")
    _open_if_slender(sheet, loads, bool(loads.P.max() > P_0))


def _require_governing(sheet: Sheet, axes: Sequence[Sequence[Direction]], loads: Loads, n: int, ref: Reference) -> None:
    """Calculate the resistance to the load numbered `n` in print, and add the criterion."""
    if loads.rows[n].case:
        sheet.say(f"The load that is worked is of the case {loads.rows[n].case}.")
    force = sheet.state("P_u_M", loads.P[n], FORCE, "Axial force with the moment")
    sizes = [(M[n], "Resultant moment" if sheet.given.diameter else "Moment") for M in loads.M]
    _require(sheet, "Moment at the axial force", axes, force, sizes, "M", ref)


def _open_if_slender(sheet: Sheet, loads: Loads, needs_jacket: bool) -> None:
    if loads.slender and needs_jacket and confinement.is_jacketed(sheet):
        why = "The column is slender, and relies on a gain from its jacket that is known only for short columns."
        sheet.leave_open("slenderness", why, "Brace the column, or justify the gain and waive the item.")


def _require(
    sheet: Sheet,
    name: str,
    axes: Sequence[Sequence[Direction]],
    P: Value,
    sizes: Sequence[tuple[float, str]],
    mark: str,
    ref: Reference,
) -> None:
    """Work the resistance about each axis that has a moment, bare if `mark` is not M, and add the criterion."""
    bare, force, pairs = mark != "M", np.array([float(P)]), []
    for ways, (size, label) in zip(axes, sizes, strict=True):
        if not size:
            continue
        way = min(ways, key=lambda way: way.moment(force, bare)[0])
        if len(ways) > 1 and not bare:
            sheet.note("The ring of bars is at its weakest turn.")
        moment = sheet.state(f"M_u_{mark}{way.mark}", size, MOMENT, label + ", second axis" * bool(way.mark))
        if not bare:
            pairs += [moment, jacket_working.design_moment(sheet, way, P)]
        elif way.bare(force)[0] > 1e3:
            pairs += [moment, jacket_working.bare_moment(sheet, way, P, "_lost")]
        else:
            pairs += [moment, jacket_working.no_moment(sheet, f"phi_M_lost{way.mark}")]
    if len(pairs) == 2:
        sheet.require(name, pairs[0], pairs[1], ref or "bare-diagram")
        return
    total = sheet.work(f"u_{mark}", "{0} / {1} + {2} / {3}", pairs, NUMBER, "Sum of the two ratios", TWO_AXES)
    sheet.require(name, total, TWO_MOMENTS, TWO_AXES)


def check_without_frp(sheet: Sheet, bending: Bending | None) -> None:
    """The strengthening limit. A force and a moment whose parts are not given may each be all dead or all live."""
    if bending is None or not np.any(bending.loads.M) or not confinement.is_jacketed(sheet):
        sheet.note("No moment is checked with the jacket lost.")
        return
    given, loads, axes, values = sheet.given, bending.loads, bending.axes, sheet.values
    force_known = not given.actions and given.P_dead is not None and given.P_live is not None
    moment_known = given.M_u is not None and given.M_dead is not None and given.M_live is not None
    exact = force_known and moment_known and not given.M_u_minor and given.M_u_other is None
    if given.unfactored and not exact:
        loss.leave_unfactored(sheet, _GIVE_PARTS)
        return
    k_dead, k_live = _load_factors(sheet)
    low, high = (1.0, 1.0) if exact else _shares(sheet, k_dead, k_live)
    P = np.full((1, len(loads.P)), values["P_u_0"]) if force_known else np.linspace(low, high, 25)[:, None] * loads.P
    least, most = ([share * M for M in loads.M] for share in (low, high))
    if moment_known and not (given.diameter and given.M_u_minor):
        parts = [k_dead, given.M_dead, k_live, given.M_live]
        known = sheet.work("M_u_0", "{0} * {1} + {2} * {3}", parts, MOMENT, "Moment with no FRP", loss.ITEM)
        least[0][0] = most[0][0] = known  # the first row is the end that M_u is for
    _require_bare(sheet, axes, P, least, most, exact)


def _load_factors(sheet: Sheet) -> tuple[Value, Value]:
    """Return the factors on the dead load and on the whole live load, with no FRP."""
    given, factor = sheet.given, _once(sheet, sheet.factor)
    k_dead, k_live = factor("k_dead"), factor("k_live")
    if given.sustained_share:
        shares, label = [k_live, given.sustained_share, factor("k_sustained")], "Factor on the whole live load"
        k_live = sheet.work("k_live_M", "{0} * (1 - {1}) + {2} * {1}", shares, NUMBER, label, loss.ITEM)
    return k_dead, k_live


def _require_bare(
    sheet: Sheet, axes: list[list[Direction]], P: Floats, least: list[Floats], most: list[Floats], exact: bool
) -> None:
    """Judge the bare column between the bounds of its loads. An item is open where the bounds do not decide."""
    best, worst = ratios(axes, P, least, bare=True), ratios(axes, P, most, bare=True)
    if worst.max() <= 1:
        (step, n), M = np.unravel_index(worst.argmax(), worst.shape), most
    elif best.min(0).max() > 1:
        n, M = best.min(0).argmax(), least
        step = best[:, n].argmin()
    else:
        why = "Whether the column carries its force and moment if its jacket is lost depends on how its load divides."
        sheet.leave_open(loss.ITEM, why, _GIVE_PARTS)
        return
    name, values = "Moment without the FRP", sheet.values
    if not exact:
        sheet.note(f"The {'worst' if M is most else 'best'} load within those bounds decides, and is worked here.")
    force = sheet.state("P_u_lost", P[step, n], FORCE, "Axial force with no FRP", loss.ITEM)
    if force > values["phi_P_n_0"] * _BEYOND:
        sheet.require(name.replace("Moment", "Force with bending,"), force, values["phi_P_n_0"], loss.ITEM)
    elif any(moments[n] for moments in M):
        _require(sheet, name, axes, force, [(moments[n], "Moment with no FRP") for moments in M], "lost", loss.ITEM)


def _once(sheet: Sheet, state: Callable[[str], Value]) -> Callable[[str], Value]:
    return lambda name: sheet.values[name] if name in sheet.values else state(name)


def _shares(sheet: Sheet, k_dead: Value, k_live: Value) -> list[Value]:
    """Work the least and the most of a design action that remains with no FRP."""
    factor = _once(sheet, lambda name: loss.load_factor(sheet, name))
    return [
        sheet.work(
            f"k_{which}",
            which + "({0} / {1}, {2} / {3})",
            [k_dead, factor(on_dead), k_live, factor("gamma_L")],
            NUMBER,
            f"{word} share of an action whose parts are not given",
            STATICS,
        )
        for which, word, on_dead in (("min", "Least", "gamma_D_alone"), ("max", "Greatest", "gamma_D"))
    ]
