"""The cracked elastic beam, before and after bonding: the strain at bonding, and the stresses in service."""

from dataclasses import dataclass
from math import sqrt

from frpcalc.codes.bonded.beam import Beam
from frpcalc.codes.common.elastic import modular_ratio, neutral_axis_ratio
from frpcalc.codes.common.section import reinforcement_ratio
from frpcalc.mechanics import elastic
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import ELASTIC, STATICS
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import INERTIA, LENGTH, MODULUS, MOMENT, Area, Inertia, Length, Moment, Number, Stress, Value

_CRACKED = "Elastic strains and stresses are those of the cracked section, with no creep of the concrete."


@formula(ELASTIC)
def strengthened_axis_ratio(
    rho_s: Number, n_s: Number, n_f: Number, A_f: Area, b: Length, d: Length, h: Length
) -> Number:
    p = rho_s * n_s  # Transformed ratio of the steel
    q = n_f * A_f / (b * d)  # Transformed ratio of the FRP
    k = sqrt((p + q) ** 2 + 2 * (p + q * h / d)) - (p + q)  # Neutral axis depth over d
    return k


@formula("strain-at-bonding")
def strain_at_bonding(M: Moment, h: Length, x: Length, E_c: Stress, I_cr: Inertia) -> Number:
    eps_bi = M * (h - x) / (E_c * I_cr)  # Strain of the tension face at bonding
    return eps_bi


@formula(ELASTIC)
def steel_stress(n_s: Number, M: Moment, d: Length, x: Length, I_cr: Inertia) -> Stress:
    f_s = n_s * M * (d - x) / I_cr  # Stress in the outermost steel
    return f_s


@formula(ELASTIC)
def concrete_stress(M: Moment, x: Length, I_cr: Inertia) -> Stress:
    f_c = M * x / I_cr  # Stress at the compression face
    return f_c


@formula(ELASTIC)
def staged_concrete_stress(M_bonding: Moment, x_0: Length, I_0: Inertia, M: Moment, x: Length, I_cr: Inertia) -> Stress:
    f_c = M_bonding * x_0 / I_0 + (M - M_bonding) * x / I_cr  # Stress at the compression face, in two stages
    return f_c


@formula("service-stresses")
def moment_with_lag(M: Moment, eps_bi: Number, A_f: Area, E_f: Stress, h: Length, x: Length) -> Moment:
    M_eq = M + eps_bi * A_f * E_f * (h - x / 3)  # Equivalent moment, for the strain at bonding
    return M_eq


@formula("service-stresses")
def laminate_stress(n_f: Number, M: Moment, h: Length, x: Length, I_cr: Inertia, eps_bi: Number, E_f: Stress) -> Stress:
    f_f = max(n_f * M * (h - x) / I_cr - eps_bi * E_f, 0)  # Stress in the FRP
    return f_f


@dataclass(frozen=True)
class Cracked:
    x: Value
    inertia: Value


@dataclass(frozen=True)
class Bonding:
    """The existing beam while the laminate is bonded. `f_s` is the stress in its outermost steel."""

    beam: Beam
    E_c: Value
    n_s: Value
    section: Cracked
    moment: Value
    eps_bi: Value
    f_s: Value


def _cracked(sheet: Sheet, beam: Beam, n_s: Value, laminate: tuple[Value, Value] | None, mark: str) -> Cracked:
    """Work the cracked section. `laminate` is its modular ratio and its area."""
    outline = beam.outline
    parts = [(n_s, layer.area, layer.depth) for layer in beam.layers] + ([(*laminate, beam.d_f)] if laminate else [])
    if not beam.simple:
        layers = [Layer(area, depth, n, yield_stress=1.0) for n, area, depth in parts]  # each counts on both sides
        note = "Found by iteration: the next two first moments are equal"
        depth = elastic.cracked(outline.shape, layers, 1.0).depth
        x = sheet.state(f"x_cr{mark}", depth, LENGTH, "Neutral axis, cracked", ELASTIC, note)
    else:
        if laminate:
            k = sheet.show(strengthened_axis_ratio, sheet.values["rho_s"], n_s, *laminate, beam.b, beam.d, beam.d_f)
        else:
            rho_s = sheet.show(reinforcement_ratio, beam.A_s, beam.b, beam.d, names={"rho_f": "rho_s"})
            k = sheet.show(neutral_axis_ratio, rho_s, n_s, index="0")
        x = sheet.work(f"x_cr{mark}", "{0} * {1}", [k, beam.d], LENGTH, "Neutral axis, cracked", ELASTIC)
    if outline.h_flange_tension and x > beam.h - outline.h_flange_tension:
        sheet.refuse("h_flange_tension", "the compression zone reaches the tension flange", "leave that flange out")
    if x >= beam.layers[0].depth:
        cause = "the laminate is so stiff that the tension steel lies above the neutral axis"
        sheet.refuse("plies", cause, "check plies, t_f, E_f and their units")

    zone, concrete = [x, outline.b_flange or beam.b], "{1} * {0} ** POWER / POWER"
    if outline.h_flange and x > outline.h_flange:
        zone += [beam.b, outline.h_flange]
        concrete += " - ({1} - {2}) * ({0} - {3}) ** POWER / POWER"
    values = [x, *(value for part in parts for value in part)]
    terms = [f"{{{n}}} * {{{n + 1}}} * ({{{n + 2}}} - {{0}})" for n in range(1, len(values), 3)]
    if not beam.simple:
        sheet.work(f"S_c{mark}", concrete.replace("POWER", "2"), zone, MODULUS, "First moment of the concrete", ELASTIC)
        sheet.work(f"S_r{mark}", " + ".join(terms), values, MODULUS, "First moment of the reinforcement", ELASTIC)
    squares = " + ".join(f"{term} ** 2" for term in terms)
    shares = [
        sheet.work(
            f"I_c{mark}", concrete.replace("POWER", "3"), zone, INERTIA, "Second moment of the concrete", ELASTIC
        ),
        sheet.work(f"I_r{mark}", squares, values, INERTIA, "Second moment of the reinforcement", ELASTIC),
    ]
    return Cracked(x, sheet.total(f"I_cr{mark}", shares, "Cracked second moment", ELASTIC))


def at_bonding(sheet: Sheet, beam: Beam, E_c: Value, E_s: Value) -> Bonding:
    """Work the strain that the tension face already has when the laminate is bonded to it."""
    sheet.assume(_CRACKED)
    moment = sheet.given.M_bonding
    if isinstance(moment, str):  # the one word that it takes is `dead`
        sheet.need("M_dead", why="M_bonding refers to it")
        moment = sheet.work("M_bonding", "{0}", [sheet.given.M_dead], MOMENT, "Moment at bonding")
    else:
        moment = sheet.state("M_bonding", moment, MOMENT, "Moment at bonding, as given")
    n_s = sheet.show(modular_ratio, E_s, E_c, names={"n_f": "n_s"})
    section = _cracked(sheet, beam, n_s, None, "_0")
    eps_bi = sheet.show(strain_at_bonding, moment, beam.d_f, section.x, E_c, section.inertia)
    f_s = sheet.show(steel_stress, n_s, moment, beam.layers[0].depth, section.x, section.inertia, index="bi")
    return Bonding(beam, E_c, n_s, section, moment, eps_bi, f_s)


def bare_stresses(sheet: Sheet, beam: Beam, E_c: Value, E_s: Value, moment: Value, mark: str) -> tuple[Value, Value]:
    """Work the stresses in the concrete and the outermost steel of a section with no FRP."""
    sheet.assume(_CRACKED)
    if "I_cr_0" not in sheet.values:
        _cracked(sheet, beam, sheet.show(modular_ratio, E_s, E_c, names={"n_f": "n_s"}), None, "_0")
    n_s, *section = (sheet.values[name] for name in ("n_s", "x_cr_0", "I_cr_0"))
    f_c = sheet.show(concrete_stress, moment, *section, index=mark)
    return f_c, sheet.show(steel_stress, n_s, moment, beam.layers[0].depth, *section, index=mark)


def require_elastic(sheet: Sheet, bonding: Bonding) -> None:
    """The strain at bonding holds only if the steel had not yielded."""
    sheet.require("Steel elastic at bonding", bonding.f_s, sheet.given.f_y, STATICS, kind="service")


def service_moment(sheet: Sheet) -> Value | None:
    """M_service as given, or the sum of its parts."""
    given = sheet.given
    if given.M_dead is not None and given.M_live is not None:
        if given.M_service is None:
            return sheet.total("M_service", [given.M_dead, given.M_live], "Service moment", STATICS)
        # The two parts may peak at different sections, so their sum can be a little more.
        if given.M_service < 0.95 * (given.M_dead + given.M_live) and not sheet.context.get("factored"):
            why = "The stresses in service are for a moment that is less than those of dead and live load together."
            sheet.leave_open("service", why, "Check M_service, M_dead and M_live. If they peak apart, waive the item.")
    return given.M_service


@dataclass(frozen=True)
class Strengthened:
    """The cracked elastic beam with its laminate."""

    bonding: Bonding
    section: Cracked
    n_f: Value
    A_f: Value

    def in_laminate(self, sheet: Sheet, moment: Value, mark: str) -> tuple[Value, Value]:
        """Work the moment that allows for the strain at bonding, and the stress in the FRP."""
        bonding, h, E_f, section = self.bonding, self.bonding.beam.d_f, sheet.given.E_f, self.section
        if moment < bonding.moment:
            sheet.note(f"${sheet.symbol(moment.name)}$ is below the moment at bonding, so the laminate is slack.")
            return moment, sheet.state(f"f_f_{mark}", 0.0, E_f.kind, "Stress in the FRP")
        moment = sheet.show(moment_with_lag, moment, bonding.eps_bi, self.A_f, E_f, h, section.x, index=mark)
        terms = (self.n_f, moment, h, section.x, section.inertia, bonding.eps_bi, E_f)
        return moment, sheet.show(laminate_stress, *terms, index=mark)

    def stresses(self, sheet: Sheet, moment: Value, mark: str) -> tuple[Value, Value, Value]:
        """Work the stresses in the concrete, the steel and the FRP."""
        bonding, beam = self.bonding, self.bonding.beam
        before, section = (bonding.section.x, bonding.section.inertia), (self.section.x, self.section.inertia)
        equivalent, f_f = self.in_laminate(sheet, moment, mark)
        if moment < bonding.moment:
            section = before
            f_c = sheet.show(concrete_stress, moment, *before, index=mark)
        else:
            f_c = sheet.show(staged_concrete_stress, bonding.moment, *before, moment, *section, index=mark)
        return f_c, sheet.show(steel_stress, bonding.n_s, equivalent, beam.layers[0].depth, *section, index=mark), f_f


def strengthened_section(sheet: Sheet, bonding: Bonding, A_f: Value) -> Strengthened:
    """Work the cracked section with its laminate."""
    n_f = sheet.show(modular_ratio, sheet.given.E_f, bonding.E_c)
    return Strengthened(bonding, _cracked(sheet, bonding.beam, bonding.n_s, (n_f, A_f), ""), n_f, A_f)


def with_laminate(sheet: Sheet, beam: Beam, E_c: Value, E_s: Value, A_f: Value) -> tuple[Value, Cracked]:
    """Work the laminate's modular ratio and the cracked section, where the strain at bonding plays no part."""
    n_s = sheet.show(modular_ratio, E_s, E_c, names={"n_f": "n_s"})
    n_f = sheet.show(modular_ratio, sheet.given.E_f, E_c)
    if beam.simple:
        sheet.show(reinforcement_ratio, beam.A_s, beam.b, beam.d, names={"rho_f": "rho_s"})
    return n_f, _cracked(sheet, beam, n_s, (n_f, A_f), "")


def limit_stress(sheet: Sheet, name: str, stress: Value, factor: str, strength: Value) -> None:
    """Require a service stress to be within the share `factor` of a strength."""
    ref, label = sheet.edition.factors[factor].provision, f"{name}: limit"
    share = sheet.values.get(factor) or sheet.factor(factor)
    limit = sheet.work(f"{stress.name}_lim", "{0} * {1}", [share, strength], stress.kind, label, ref)
    sheet.require(name, stress, limit, ref, kind="service")
