"""The reduction η_env,t from short-term to long-term strength."""

from math import log10

from frpcalc.codes.common.section import BarSection
from frpcalc.codes.common.zones import bar_sizes
from frpcalc.codes.eurocode.flexure import GIRGLE
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import NUMBER, Length, Number, Stress, Value

PROVISIONS = {
    "durability": Provision("Reduction for environment and time", "secondary", source=GIRGLE),
    "other-life": Provision("Term for a service life between or beyond those tabulated"),
}
FACTORS = {"eta_env_t": Factor("Reduction for environment and time", "durability")}

_MOISTURE = {
    "dry": (-1.0, "Dry: XC1"),
    "moist": (0.0, "Wet at times: XC3, XD1, XD3, XS1, XS3"),
    "saturated": (1.0, "Saturated: XC2, XC4, XD2, XS2"),
}
# Each band of temperature by its lower end, which belongs to it.
_TEMPERATURE = ((25, 1.0, "25 to 35 °C"), (15, 0.5, "15 to 25 °C"), (5, 0.0, "5 to 15 °C"))
_WARMEST = 35
_LIFE = {1.0: 1.0, 10.0: 2.0, 50.0: 2.7, 100.0: 3.0}
# Each band of diameter by its least ratio to the tested bar.
_SIZE = (
    (1.0, 0.0, "No thinner than the tested bar"),
    (0.75, 0.5, "Down to 75 % of the tested bar"),
    (0.5, 1.0, "Down to 50 % of the tested bar"),
)
_OR_DIRECTLY = "give eta_env_t in place of R10"


@formula("other-life")
def life_term(service_life_years: Number) -> Number:
    n_SL = 1 + log10(max(service_life_years, 1))  # Term for service life, on the line through the table
    return n_SL


@formula(GEOMETRY)
def size_ratio(d_b: Length, d_b_tested: Length) -> Number:
    r_d = d_b / d_b_tested  # Diameter over that tested
    return r_d


@formula("durability")
def exponent(n_mo: Number, n_T: Number, n_SL: Number, n_d: Number) -> Number:
    n_env = n_mo + n_T + n_SL + n_d  # Decades of loss
    return n_env


@formula("durability")
def from_long_test(f_fk: Stress, f_fk_1000h: Stress, R10: Number, n_env: Number) -> Number:
    eta_env_t = max(f_fk / (f_fk_1000h * (1 - R10) ** n_env), 1)  # Reduction for environment and time
    return eta_env_t


@formula("durability")
def from_short_test(R10: Number, n_env: Number) -> Number:
    eta_env_t = 1 / (1 - R10) ** (n_env + 2)  # Reduction, with no 1000-hour strength
    return eta_env_t


def reduction(sheet: Sheet, section: BarSection, f_fk: Value) -> Value:
    """η_env,t as given, or worked from the bars' tests and their environment."""
    given = sheet.given
    overridden = "eta_env_t" in (given.overrides or ())
    if given.unfactored or (overridden and not given.R10):
        return sheet.factor("eta_env_t")
    if given.eta_env_t:
        return sheet.state("eta_env_t", given.eta_env_t, NUMBER, "Reduction for environment and time", note="As given")
    if not given.R10:
        remedy = "give eta_env_t, or R10 from the bars' creep-rupture tests"
        sheet.refuse("eta_env_t", "it is missing, and the long-term strength depends on it", remedy)
    sheet.need("temperature_celsius", "service_life_years", "d_b_tested", why="eta_env_t is worked out from R10")
    n_env = sheet.show(exponent, _moisture(sheet), _temperature(sheet), _life(sheet), _size(sheet, section))
    if given.f_fk_1000h:
        if given.f_fk_1000h > f_fk * (1 + 1e-9):
            sheet.refuse("f_fk_1000h", f"it is above the short-term strength, {sheet.text(f_fk)}", "check both values")
        return sheet.factor("eta_env_t", from_long_test, f_fk, given.f_fk_1000h, given.R10, n_env)
    return sheet.factor("eta_env_t", from_short_test, given.R10, n_env)


def _moisture(sheet: Sheet) -> Value:
    given = sheet.given
    if not given.exposure:
        sheet.need("moisture", why="eta_env_t is worked out from R10")
    term, words = _MOISTURE[given.moisture or ("dry" if given.exposure == "interior" else "saturated")]
    if not given.moisture:
        words += f". Taken for {given.exposure} exposure"
    elif given.moisture == "dry" and given.exposure in ("exterior", "aggressive"):
        sheet.warn(f"The concrete is given as dry, although its exposure is {given.exposure}.")
    return sheet.state("n_mo", term, NUMBER, "Term for moisture", "durability", words)


def _temperature(sheet: Sheet) -> Value:
    mean = sheet.given.temperature_celsius
    if mean > _WARMEST:
        cause = f"the method ends at a mean of {_WARMEST} °C"
        sheet.refuse("temperature_celsius", cause, f"check that it is in °C, or {_OR_DIRECTLY}")
    term, words = next(((term, words) for low, term, words in _TEMPERATURE if mean >= low), (-0.5, "Under 5 °C"))
    return sheet.state("n_T", term, NUMBER, "Term for temperature", "durability", words)


def _life(sheet: Sheet) -> Value:
    years = sheet.given.service_life_years
    if years in _LIFE:
        note = f"{years:g} years" if years > 1 else "1 year"
        return sheet.state("n_SL", _LIFE[years], NUMBER, "Term for service life", "durability", note)
    if years > max(_LIFE):
        why = f"The terms for service life end at {max(_LIFE):g} years. That for {years:g} is extrapolated."
        sheet.leave_open("service-life", why, f"Justify that and waive the item, or {_OR_DIRECTLY}.")
    return sheet.show(life_term, years)


def _size(sheet: Sheet, section: BarSection) -> Value:
    sizes = bar_sizes(sheet, section.tension, "eta_env_t", f", or {_OR_DIRECTLY}")
    ratio = sheet.show(size_ratio, min(sizes), sheet.given.d_b_tested)
    for least, term, words in _SIZE:
        if ratio >= least - 1e-9:
            return sheet.state("n_d", term, NUMBER, "Term for bar size", "durability", words)
    cause = "the bars are under half the tested diameter, where the method ends"
    sheet.refuse("d_b_tested", cause, f"use tests on thinner bars, or {_OR_DIRECTLY}")
