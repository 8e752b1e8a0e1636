"""A code's prediction of each test, and the statistics of test over prediction."""

import re
from collections import defaultdict
from dataclasses import dataclass
from statistics import fmean, stdev

import frpcalc
from frpcalc.codes import edition
from frpcalc.codes.sp295.concrete import CLASSES
from frpcalc.errors import InputError
from frpcalc.run.catalogue import Catalogue
from frpcalc.typed import Typed
from frpcalc.validation.specimens import Series, Specimen

_ACTIONS = {"flexure": ("M_u", "N*mm"), "shear": ("V_u", "N"), "punching": ("V_punching", "N")}


@dataclass(frozen=True)
class Prediction:
    """`nominal` is the resistance with factors off. `design` has them on, unless the code has none for the case.

    `guarded` is whether a safeguard is raised at the failure load. `kept` is the share of `design` that safeguards
    allow, and None where none is worked. For a deflection, `nominal` is the deflection.
    """

    specimen: Specimen
    nominal: float
    design: float | None
    mode: str | None
    guarded: bool = False
    kept: float | None = None

    @property
    def ratio(self) -> float:
        return self.specimen.tested / self.nominal


@dataclass(frozen=True)
class Comparison:
    """`refused` has the rows that the code does not cover, by its reason. A statistic of too few tests is None."""

    code: str
    predictions: list[Prediction]
    refused: dict[str, list[int]]
    check: str = ""

    @property
    def ratios(self) -> list[float]:
        return [prediction.ratio for prediction in self.predictions]

    @property
    def mean(self) -> float | None:
        return fmean(self.ratios) if self.ratios else None

    @property
    def cov(self) -> float | None:
        """The sample standard deviation over the mean."""
        return stdev(self.ratios) / fmean(self.ratios) if len(self.ratios) > 1 else None

    @property
    def below_one(self) -> float | None:
        return _share([ratio < 1 for ratio in self.ratios])

    @property
    def modes_right(self) -> float | None:
        """Of the tests that report one mode."""
        return _share([p.mode == p.specimen.mode for p in self.predictions if p.specimen.mode])

    @property
    def below_design(self) -> list[bool]:
        """For each test with a design resistance, whether it failed below it."""
        return [p.specimen.tested < p.design for p in self.predictions if p.design is not None]

    @property
    def unguarded(self) -> int:
        """The tests that failed below the design resistance with no safeguard raised."""
        return sum(p.specimen.tested < p.design and not p.guarded for p in self.predictions if p.design is not None)

    @property
    def kept(self) -> list[float]:
        """For each test that reached the design resistance, the share of it that safeguards allow, if there are any."""
        sound = (p for p in self.predictions if p.design is not None and p.specimen.tested >= p.design)
        guards = any(p.kept is not None for p in self.predictions)
        return [1 if p.kept is None else p.kept for p in sound] if guards else []


def _share(outcomes: list[bool]) -> float | None:
    return fmean(outcomes) if outcomes else None


def compare(series: Series, code: str) -> Comparison:
    """Run the code's own template on every test."""
    catalogue = Catalogue()
    taken = {*catalogue.checks(code)[series.check].examples}
    if series.check == "deflection":
        taken |= {*catalogue.loads(edition(code).loads).examples}
    predictions, refused = [], defaultdict(list)
    for specimen in series.specimens:
        inputs = {name: value for name, value in inputs_of(specimen).items() if name in taken}
        if "f_c" not in taken:
            if not (concrete := sp63_class(specimen.f_c)):
                refused["The concrete is outside the classes B15 to B100"].append(specimen.row)
                continue
            inputs["concrete"] = concrete
        try:
            predictions.append(_predict(specimen, code, series.check, inputs, taken))
        except InputError as error:
            fault = error.faults[0]
            cause = re.sub(r"^[\d.]+ \w+ is", "it is", fault.cause)  # one reason, whatever the row's value
            refused[f"{fault.field}: {cause}"].append(specimen.row)
    return Comparison(code, predictions, dict(refused), series.check)


def _predict(specimen: Specimen, code: str, check: str, inputs: dict[str, Typed], taken: set[str]) -> Prediction:
    if check == "deflection":
        result = frpcalc.check(code, check, **inputs, unfactored=True)
        return Prediction(specimen, result.demand.m_as("mm"), None, None)
    action, unit = _ACTIONS[check]
    inputs = inputs | {action: f"{specimen.tested} {unit}"}
    if specimen.a_d and "M_at_shear" in taken:
        inputs["M_at_shear"] = f"{specimen.tested * specimen.a_d * specimen.d} N*mm"
    unfactored = frpcalc.check(code, check, **inputs, unfactored=True)
    nominal = unfactored.resistance.m_as(unit)
    try:
        result = frpcalc.check(code, check, **inputs)
    except InputError:
        return Prediction(specimen, nominal, None, unfactored.mode)
    design = result.resistance.m_as(unit)
    # The safeguard of SP 295 without stirrups is a criterion.
    rules = [*result["safeguards"], *(each for each in result.criteria if each["name"].startswith("Safeguard"))]
    # One that limits a strain, and not the action, is recorded only where it is met.
    allowed = [rule["resistance"]["value"] for rule in rules if rule["demand"] == result["demand"]]
    kept = min([1, *(most / result["resistance"]["value"] for most in allowed)]) if rules else None
    return Prediction(specimen, nominal, design, unfactored.mode, any(r["status"] == "fail" for r in rules), kept)


def inputs_of(beam: Specimen) -> dict[str, Typed]:
    """The inputs of any code, but for the actions. Measured strengths stand for specified and characteristic ones.

    Where a table gives no overall depth it is d/0.9. The depth for shear of CSA S806 is then 0.9 d, and no other
    resistance depends on it.
    """
    inputs: dict[str, Typed] = {
        "b": f"{beam.b} mm", "h": f"{beam.d / 0.9} mm", "d": f"{beam.d} mm", "A_f": f"{beam.A_f} mm2",
        "f_c": f"{beam.f_c} MPa", "E_f": f"{beam.E_f} MPa", "fibre": beam.fibre, "exposure": "interior",
    }  # fmt: skip
    if beam.f_fu and beam.a_d is None:
        inputs |= dict.fromkeys(("f_fu_star", "f_fk"), f"{beam.f_fu} MPa")
    return inputs | dict(beam.inputs)


def sp63_class(f_c: float) -> str | None:
    """The class whose normative prism strength is nearest to a measured strength, if it is within the table."""
    strengths = {name: row.R_b_ser for name, row in CLASSES.items()}
    if not min(strengths.values()) <= f_c <= max(strengths.values()):
        return None
    return min(strengths, key=lambda name: abs(strengths[name] - f_c))
