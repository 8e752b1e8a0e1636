"""Normal-weight concrete of classes B15 to B100, to SP 63."""

from dataclasses import dataclass
from typing import NamedTuple

from frpcalc.codes.sp295.sources import ADOPTION, LASTING_LOAD_FACTOR, PROGRAMS, read, sp63
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import STRESS, Number, Stress, Value


class Tabulated(NamedTuple):
    """In MPa. `creep` is for a relative humidity above 75 %, of 40 to 75 % and below 40 %."""

    R_b: float
    R_bt: float
    R_b_ser: float
    R_bt_ser: float
    E_b: float
    creep: tuple[float, float, float]


CLASSES = {
    "B15": Tabulated(8.5, 0.75, 11.0, 1.10, 24_000, (2.4, 3.4, 4.8)),
    "B20": Tabulated(11.5, 0.90, 15.0, 1.35, 27_500, (2.0, 2.8, 4.0)),
    "B25": Tabulated(14.5, 1.05, 18.5, 1.55, 30_000, (1.8, 2.5, 3.6)),
    "B30": Tabulated(17.0, 1.15, 22.0, 1.75, 32_500, (1.6, 2.3, 3.2)),
    "B35": Tabulated(19.5, 1.30, 25.5, 1.95, 34_500, (1.5, 2.1, 3.0)),
    "B40": Tabulated(22.0, 1.40, 29.0, 2.10, 36_000, (1.4, 1.9, 2.8)),
    "B45": Tabulated(25.0, 1.50, 32.0, 2.25, 37_000, (1.3, 1.8, 2.6)),
    "B50": Tabulated(27.5, 1.60, 36.0, 2.45, 38_000, (1.2, 1.6, 2.4)),
    "B55": Tabulated(30.0, 1.70, 39.5, 2.60, 39_000, (1.1, 1.5, 2.2)),
    "B60": Tabulated(33.0, 1.80, 43.0, 2.75, 39_500, (1.0, 1.4, 2.0)),
    "B70": Tabulated(37.0, 1.90, 50.0, 3.00, 41_000, (1.0, 1.4, 2.0)),
    "B80": Tabulated(41.0, 2.10, 57.0, 3.30, 42_000, (1.0, 1.4, 2.0)),
    "B90": Tabulated(44.0, 2.15, 64.0, 3.60, 42_500, (1.0, 1.4, 2.0)),
    "B100": Tabulated(47.5, 2.20, 71.0, 3.80, 43_000, (1.0, 1.4, 2.0)),
}

PROVISIONS = {
    "service-strengths": sp63("Strengths of the concrete in service", "Table 6.7", PROGRAMS),
    "design-strengths": sp63("Design strengths of the concrete", "Table 6.8", PROGRAMS),
    "concrete-modulus": sp63("Initial modulus of the concrete", "Table 6.11", PROGRAMS),
    "load-duration": sp63("Strength of the concrete under lasting load", "6.1.12", "The program guk-package"),
    "crushing-strain": sp63("Crushing strain", "6.1.20", PROGRAMS),
    "bilinear-law": sp63("Bilinear diagram of the concrete", source=PROGRAMS),
    "block-depth": read("Depth of the stress block over that of the axis", "8.1.6"),
    "adoption": ADOPTION,
}
FACTORS = {
    "gamma_b1": Factor(
        "Factor for the duration of load",
        "load-duration",
        {"short": 1.0, "long": 0.9},
        by=("duration",),
        categories={"short": "short-term load", "long": "over 90 % of the load is sustained"},
    ),
    "eps_b2": Factor("Crushing strain", "crushing-strain", safety=False),
    "omega": Factor("Depth of the block over that of the axis", "block-depth", safety=False),
    "eps_b1_red": Factor("Strain at the knee of the bilinear diagram", "bilinear-law", 0.0015, safety=False),
}


@formula("crushing-strain")
def crushing_strain(B: Number) -> Number:
    if B <= 60:
        eps_b2 = 0.0035  # Crushing strain
    else:
        eps_b2 = 0.0033 - 0.0005 * (B - 70) / 30  # Crushing strain
    return eps_b2


@formula("block-depth")
def block_ratio(B: Number) -> Number:
    if B <= 60:
        omega = 0.8  # Depth of the block over that of the axis
    else:
        omega = 0.7  # Depth of the block over that of the axis
    return omega


@formula("load-duration")
def for_duration(gamma_b1: Number, R_table: Stress) -> Stress:
    R = gamma_b1 * R_table
    return R


@formula("bilinear-law")
def reduced_modulus(R_b_ser: Stress, eps_b1_red: Number) -> Stress:
    E_b_red = R_b_ser / eps_b1_red  # Reduced modulus of the concrete
    return E_b_red


@dataclass(frozen=True)
class Concrete:
    """A class of concrete on a sheet. Each property is printed when it is first asked for."""

    sheet: Sheet
    name: str

    def _once(self, name: str, number: float, label: str, ref: str) -> Value:
        return self.sheet.values.get(name) or self.sheet.state(name, number, STRESS, label, ref, self.name)

    def number(self) -> Value:
        """B, the number in the name of the class."""
        return self.sheet.values.get("B") or self.sheet.state("B", float(self.name[1:]), label="Class of the concrete")

    def service_compression(self) -> Value:
        row = CLASSES[self.name]
        return self._once("R_b_ser", row.R_b_ser, "Compressive strength in service", "service-strengths")

    def service_tension(self) -> Value:
        return self._once("R_bt_ser", CLASSES[self.name].R_bt_ser, "Tensile strength in service", "service-strengths")

    def modulus(self) -> Value:
        """E_b, unless the user has measured it."""
        return self.sheet.given.E_c or self._once("E_b", CLASSES[self.name].E_b, "Initial modulus", "concrete-modulus")

    def design_compression(self) -> Value:
        row = CLASSES[self.name]
        return self._design("R_b", row.R_b, row.R_b_ser, "compressive")

    def design_tension(self) -> Value:
        row = CLASSES[self.name]
        return self._design("R_bt", row.R_bt, row.R_bt_ser, "tensile")

    def _design(self, name: str, design: float, normative: float, sense: str) -> Value:
        sheet = self.sheet
        gamma_b1 = sheet.values.get("gamma_b1") or _duration_factor(sheet)
        if sheet.given.unfactored:  # the tabulated design strengths have their safety factors in them
            tabulated = self._once(f"{name}_n", normative, f"Normative {sense} strength", "service-strengths")
        else:
            tabulated = self._once(f"{name}_table", design, f"Tabulated {sense} strength", "design-strengths")
        return sheet.show(for_duration, gamma_b1, tabulated, names={"R": name}, label=f"Design {sense} strength")


def _duration_factor(sheet: Sheet) -> Value:
    """Lasting loads are checked alone at 0.9 of the strength, so they can govern only above 0.9 of the whole."""
    given = sheet.given
    whole = given.M_service or (given.M_u or 0) / LASTING_LOAD_FACTOR  # unfactored, as M_sustained is
    lasting = bool(given.M_sustained and whole and given.M_sustained > 0.9 * whole * (1 + 1e-9))
    if not (lasting or given.unfactored or None not in (given.M_sustained, given.M_service)):
        sheet.note(
            "At most 90 % of the load is taken to be permanent or long-term. With more, "
            r"$\gamma_{\mathrm{b1}}$ would be 0.9."
        )
    return sheet.factor("gamma_b1", key=("long" if lasting else "short",))


def concrete_of(sheet: Sheet) -> Concrete:
    name = sheet.given.concrete.name
    if name not in CLASSES:
        sheet.refuse("concrete", f"SP 295 has no tabulated values for {name}", f"use one of {', '.join(CLASSES)}")
    sheet.assume("Concrete is of normal weight. Bars are linear to rupture, and carry no compression.")
    sheet.cite(ADOPTION)
    sheet.assume("The rules cited from SP 63 are written for steel. That SP 295 takes them over is unconfirmed.")
    return Concrete(sheet, name)
