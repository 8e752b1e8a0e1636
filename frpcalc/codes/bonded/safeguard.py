"""A limit on debonding that is frpcalc's own addition to fib 14 and ACI 440.2R-02.

Neither lowers the laminate's strain enough as it gets stiffer or the concrete weaker, and tested beams have
debonded below their design resistance. So where the laminate passes the debonding strain of ACI 440.2R-17, that
guide's design strength is worked too.
"""

from dataclasses import replace
from math import sqrt

from frpcalc.codes.bonded import aci_2017, proof
from frpcalc.codes.bonded.aci_flexure import parabola_factors, yield_strain
from frpcalc.codes.bonded.beam import Beam
from frpcalc.codes.common.compression import curve_compression
from frpcalc.codes.common.proof import Pull, layer_force, moment_of, total_pull
from frpcalc.mechanics.concrete import Law, Parabola
from frpcalc.mechanics.ultimate import ultimate
from frpcalc.sheet.constants import either
from frpcalc.sheet.formula import empirical, formula
from frpcalc.sheet.provenance import STATICS
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, NUMBER, Length, Moment, Number, Stress, Value

DEBONDING, PARABOLA, PHI, MOMENT_RULE = (
    replace(rule, title=f"{rule.title}, as a safeguard", document="ACI 440.2R-17")
    for rule in (aci_2017.SHARED_PROVISIONS[key] for key in ("debonding", "parabola", "phi-flexure", "nominal-moment"))
)
_NAME, _MARK, _CRUSHING = "Safeguard against debonding", "sg", 0.003
_REMEDY = "Use a wider and thinner laminate, or more of it; or justify the design, as by anchors, and waive the item."


@formula(DEBONDING)
def debonding_strain(f_c: Stress, plies: Number, E_f: Stress, t_f: Length) -> Number:
    eps_db: Number = empirical(either(0.41, 0.083) * sqrt(f_c / (plies * E_f * t_f)))  # Strain at debonding
    return eps_db


@formula(PARABOLA)
def peak_strain(f_c: Stress) -> Number:
    eps_peak: Number = empirical(1.7 * sqrt(f_c) / either(4700, 57_000))  # Strain at the concrete's peak stress
    return eps_peak


@formula(MOMENT_RULE)
def guarded_moment(phi_sg: Number, M_ns: Moment, M_nf: Moment) -> Moment:
    M_safe = phi_sg * (M_ns + 0.85 * M_nf)  # Design strength of the safeguard
    return M_safe


def check_safeguard(sheet: Sheet, beam: Beam, f_c: Value) -> None:
    """Set ACI 440.2R-17 beside a failure that the sheet has worked already."""
    given, eps_fe = sheet.given, sheet.values["eps_fe"]
    if given.unfactored:
        return
    document = sheet.edition.document
    sheet.note(
        f"Tested beams have debonded below the resistance of {document}. So frpcalc also holds the laminate to the "
        f"debonding strain of ACI 440.2R-17, as a safeguard. {document} does not ask for this."
    )
    why = (
        f"The moment is above the design strength to ACI 440.2R-17, whose laminate debonds sooner. Tested beams have "
        f"debonded below the resistance of {document}."
    )
    eps_db = sheet.show(debonding_strain, f_c, given.plies, given.E_f, given.t_f)
    if eps_fe <= eps_db:
        sheet.safeguard(_NAME, eps_fe, eps_db, DEBONDING, why, _REMEDY)
        return
    sheet.note(
        f"${sheet.symbol('eps_fe')}$ is above that, so the strength is worked to that guide, under the subscript sg. "
        "The concrete follows its parabola, and the materials have no partial factors."
    )
    sheet.safeguard(_NAME, given.M_u, _strength(sheet, beam, f_c, eps_db), MOMENT_RULE, why, _REMEDY)


def _factors(sheet: Sheet, law: Law, strain: Value, index: str | None) -> tuple[Value, ...]:
    assert isinstance(law, Parabola)
    return sheet.show(parabola_factors, strain, law.peak_strain, index=index, ref=PARABOLA)


def _strength(sheet: Sheet, beam: Beam, f_c: Value, eps_db: Value) -> Value:
    given, A_f, eps_bi = sheet.given, sheet.values["A_f"], sheet.values["eps_bi"]
    steel = proof.Steel(given.E_s or sheet.values["E_s"], given.f_y)
    peak = sheet.show(peak_strain, f_c)
    crushing = min(_CRUSHING, 2 * peak)
    law, laminate = Parabola(f_c, peak, crushing), proof.Laminate(A_f, given.E_f, eps_bi, eps_db, "debonding")
    state = ultimate(beam.outline.shape, law, proof.solver_layers(beam, steel, laminate))
    c = sheet.state("c_sg", state.depth, LENGTH, "Neutral axis", STATICS, proof.PROVED)
    if state.mode == "rupture":
        eps_f, eps_c = eps_db, sheet.show(proof.top_strain, eps_db, eps_bi, c, beam.h, index=_MARK)
    else:
        eps_c = sheet.state(
            "eps_c_sg", crushing, NUMBER, "Strain at the compression face", PARABOLA, "It crushes first"
        )
        eps_f = sheet.show(proof.laminate_strain, eps_c, beam.h, c, eps_bi, index=_MARK)
    force = sheet.show(layer_force, A_f, given.E_f, eps_f, index="f_sg", label="Force in the FRP")
    bars, frp = proof.steel_pulls(sheet, beam, steel, c, eps_c, _MARK), Pull(beam.h, eps_f, force)
    tension = total_pull(sheet, [*bars, frp], "T_sg")
    zone = curve_compression(sheet, beam.outline, law, f_c, c, eps_c, _MARK, _factors)
    proof.balance(sheet, zone, tension, [*bars, frp], _MARK)
    M_ns = moment_of(sheet, "M_ns_sg", bars, zone.depth, "Share of the steel", MOMENT_RULE)
    M_nf = moment_of(sheet, "M_nf_sg", [frp], zone.depth, "Share of the FRP", MOMENT_RULE)
    eps_sy = sheet.values.get("eps_sy") or sheet.show(yield_strain, steel.f_y, steel.E_s)
    phi = sheet.show(aci_2017.strength_reduction, bars[0].strain, eps_sy, index=_MARK, ref=PHI)
    return sheet.show(guarded_moment, phi, M_ns, M_nf)
