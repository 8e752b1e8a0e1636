"""The stiffness of a member whose FRP was bonded under load, for deflection.

Once cracked, it carries the load at bonding on the bare section and the rest on the strengthened one. One cracked
second moment stands for the two at each level of load, and the parent code's tension stiffening is applied to that.
"""

from dataclasses import dataclass, replace

import numpy as np

from frpcalc.codes.bonded.beam import Beam, bonded_area, steel_modulus
from frpcalc.codes.common import bending, deflection
from frpcalc.codes.common.bending import Load, Loading
from frpcalc.codes.common.deflection import Categories, Limit
from frpcalc.codes.common.elastic import modular_ratio
from frpcalc.mechanics import elastic
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import ELASTIC, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import INERTIA, LENGTH, MODULUS, MOMENT, NUMBER, STRESS, Inertia, Number, Value
from frpcalc.vocabulary.topics.grooves import in_grooves

STAGES = Provision(title="Cracked member, loaded before and after bonding", evidence="mechanics", document="Mechanics")


@dataclass(frozen=True)
class Cracked:
    n_s: Value
    x: Value
    inertia: Value


@dataclass(frozen=True)
class Member:
    """`shares` has, for each level of load, the share of its bending that is there at bonding. None with no FRP."""

    beam: Beam
    E_s: Value
    A_f: Value | None
    M_bonding: Value | None
    shares: dict[str, Value]


@dataclass(frozen=True)
class Sections:
    member: Member
    bare: Cracked
    strengthened: Cracked | None


@formula(STAGES)
def staged_inertia(share: Number, I_0: Inertia, I_1: Inertia) -> Inertia:
    I_cr = I_0 * I_1 / (share * I_1 + (1 - share) * I_0)
    return I_cr


def loading_and_limits(sheet: Sheet, categories: Categories) -> tuple[Loading, list[Limit]]:
    """A limit on what follows the dead load, where that is not known, can fail but cannot be met."""
    loading = bending.loading(sheet)
    known = loading if loading.dead else replace(loading, dead=Load("dead", loading.sustained.M.named("M_dead")))
    limits = deflection.limits(sheet, known, categories)
    if loading.dead or not any(limit.part in ("live", "incremental") for limit in limits):
        return loading, limits
    why = "The dead load is not stated. It is taken as all that is sustained, which may understate what follows it."
    sheet.leave_open("dead-load", why, "Give M_dead or M_live.")
    return known, limits


def bonded_member(sheet: Sheet, beam: Beam, loading: Loading) -> Member:
    """Work the FRP's area, and how much of each level of load acts before it is bonded."""
    given, E_s = sheet.given, steel_modulus(sheet)
    if not (given.plies or in_grooves(vars(given))):
        if given.M_bonding is not None:
            sheet.need("plies", why="M_bonding is given")
        sheet.note("The section has no FRP.")
        return Member(beam, E_s, None, None, {})
    sheet.need("E_f", "M_bonding", *(("t_f", "w_f") if given.plies else ()), why="the member has FRP")
    sheet.assume("For deflection the FRP runs wherever its face is cracked, and no earlier load left a permanent set.")
    A_f, moment = bonded_area(sheet), given.M_bonding
    if isinstance(moment, str):  # the one word that it takes is `dead`
        if given.M_dead is None and given.M_live is None:
            sheet.need("M_dead", why="M_bonding refers to it")
        assert loading.dead is not None
        moment = sheet.work("M_bonding", "{0}", [loading.dead.M], MOMENT, "Moment at bonding")
    else:
        moment = sheet.state("M_bonding", moment, MOMENT, "Moment at bonding, as given")
    return Member(beam, E_s, A_f, moment, {load.name: _share(sheet, loading, load, moment) for load in loading.levels})


def _share(sheet: Sheet, loading: Loading, load: Load, moment: Value) -> Value:
    name, label, dead = f"s_{load.name}", f"Share at bonding, {load.name} load", loading.dead
    if not load.M:
        return sheet.state(name, 1.0, NUMBER, label, STAGES, "It has no moment")
    terms, values = "min({0} / {1}, 1)", [moment, load.M]
    if dead and (shape := _shape(loading, dead, load)) > 1 + 1e-6:
        note = "The load at bonding has the dead load’s shape"
        values.append(sheet.state(f"r_K_{load.name}", shape, NUMBER, "Dead load’s K over this load’s", STAGES, note))
        terms = "min({2} * {0} / {1}, 1)"
    return sheet.work(name, terms, values, NUMBER, label, STAGES)


def _shape(loading: Loading, dead: Load, load: Load) -> float:
    """How much more the dead load deflects the member than another load does, for the same moment."""
    if loading.shapes:
        return loading.shapes["dead"] / loading.shapes[load.name] if loading.shapes[load.name] else 1.0
    if load.case is None or not dead.M:
        return 1.0
    x = max(np.linspace(0, loading.span, 41).tolist(), key=loading.service.shape)
    return dead.shape(x) / dead.M / (load.shape(x) / load.M)


def cracked_sections(sheet: Sheet, member: Member, E_c: Value, mark: str = "") -> Sections:
    """Work the cracked section without and with the FRP."""
    beam = member.beam
    n_s = sheet.show(modular_ratio, member.E_s, E_c, names={"n_f": f"n_s{mark}"}, label="Modular ratio of the steel")
    parts = [(n_s, layer.area, layer.depth) for layer in beam.layers]
    bare = Cracked(n_s, *_cracked(sheet, beam, parts, f"_0{mark}", "bare"))
    if member.A_f is None:
        return Sections(member, bare, None)
    n_f = sheet.show(modular_ratio, sheet.given.E_f, E_c, names={"n_f": f"n_f{mark}"}, label="Modular ratio of the FRP")
    parts.append((n_f, member.A_f, beam.d_f))
    return Sections(member, bare, Cracked(n_s, *_cracked(sheet, beam, parts, mark, "with the FRP")))


def _cracked(
    sheet: Sheet, beam: Beam, parts: list[tuple[Value, Value, Value]], mark: str, word: str
) -> tuple[Value, Value]:
    """`parts` have a modular ratio, an area and a depth."""
    outline, note = beam.outline, "Found by iteration: the next two first moments are equal"
    depth = elastic.cracked(outline.shape, [Layer(area, d, n, yield_stress=1.0) for n, area, d in parts], 1.0).depth
    x = sheet.state(f"x_cr{mark}", depth, LENGTH, f"Neutral axis, {word}", ELASTIC, note)
    if outline.h_flange_tension and x > beam.h - outline.h_flange_tension:
        sheet.refuse("h_flange_tension", "the compression zone reaches the tension flange", "leave that flange out")
    zone, concrete = [x, outline.b_flange or beam.b], "{1} * {0} ** N / N"
    if outline.h_flange and x > outline.h_flange:
        zone += [beam.b, outline.h_flange]
        concrete += " - ({1} - {2}) * ({0} - {3}) ** N / N"
    values = [x, *(value for part in parts for value in part)]
    terms = [f"{{{n}}} * {{{n + 1}}} * ({{{n + 2}}} - {{0}})" for n in range(1, len(values), 3)]
    sheet.work(f"S_c{mark}", concrete.replace("N", "2"), zone, MODULUS, "First moment of the concrete", ELASTIC)
    sheet.work(f"S_r{mark}", " + ".join(terms), values, MODULUS, "First moment of the reinforcement", ELASTIC)
    squares = " + ".join(f"{term} ** 2" for term in terms)
    shares = [
        sheet.work(f"I_c{mark}", concrete.replace("N", "3"), zone, INERTIA, "Second moment of the concrete", ELASTIC),
        sheet.work(f"I_r{mark}", squares, values, INERTIA, "Second moment of the reinforcement", ELASTIC),
    ]
    return x, sheet.total(f"I_cr{mark}", shares, f"Cracked second moment, {word}", ELASTIC)


def cracked_inertia(sheet: Sheet, sections: Sections, level: str, index: str = "") -> Value:
    """Work the one cracked second moment that gives a level of load the deflection of its two stages."""
    if sections.strengthened is None:
        return sections.bare.inertia
    terms = sections.member.shares[level], sections.bare.inertia, sections.strengthened.inertia
    return sheet.show(staged_inertia, *terms, index=index or level, label=f"Of both stages, {level} load")


def staged_stress(sheet: Sheet, sections: Sections, M: Value, name: str, steel: bool) -> Value:
    """Work the stress of the outermost steel, or else of the compression face, under a moment."""
    bare, after, member = sections.bare, sections.strengthened, sections.member
    lever = "{{0}} * ({{1}} - {{{}}}) / {{{}}}" if steel else "{{{}}} / {{{}}}"
    values = [bare.n_s, member.beam.layers[0].depth] * steel
    n, label = len(values), "Stress in the outermost steel" if steel else "Stress at the compression face"
    values += [M, bare.x, bare.inertia]
    terms = f"{{{n}}} * {lever.format(n + 1, n + 2)}"
    if after and member.M_bonding is not None and M > member.M_bonding:
        values += [member.M_bonding, after.x, after.inertia]
        terms = f"{{{n + 3}}} * {lever.format(n + 1, n + 2)} + ({{{n}}} - {{{n + 3}}}) * {lever.format(n + 4, n + 5)}"
    return sheet.work(name, terms, values, STRESS, label, ELASTIC)


def open_if_yielded(sheet: Sheet, sections: Sections, loading: Loading) -> None:
    """The method is elastic, in the span and over its supports."""
    f_s = staged_stress(sheet, sections, loading.service.M, "f_s_service", steel=True)
    ratio = sheet.work("r_y", "{0} / {1}", [f_s, sheet.given.f_y], NUMBER, "Over its yield strength", ELASTIC)
    ends = sheet.context.get("continuity", {}).get("ends", ())
    if max([ratio, *(end["values"]["r_y"]["value"] for end in ends)]) > 1:
        why = "The steel yields under the service load, so the deflection is greater than this elastic one."
        sheet.leave_open("steel-yields", why, "Strengthen the member further, or find its deflection by other means.")
