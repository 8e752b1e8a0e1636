"""Where each rule and factor comes from, as data."""

import importlib
import pkgutil
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from frpcalc.sheet.record import Evidence


@dataclass(frozen=True)
class Provision:
    """A rule, and the evidence that frpcalc has it right.

    `primary`: it was read in the document's own text. `example`: it matches a published number.
    `secondary`: it was seen in a paper, a textbook or another program. `unconfirmed`: it is recalled and
    was seen nowhere. `mechanics`: it follows from statics or geometry.

    `source` says where it was seen. A clause number is unconfirmed unless it was seen too.
    `document` is given only where it is not the edition itself. Only an office's register sets `confirmed`.
    """

    title: str
    evidence: Evidence = "unconfirmed"
    clause: str = ""
    source: str = ""
    clause_confirmed: bool = False
    document: str = ""
    confirmed: bool = False

    @property
    def unconfirmed(self) -> bool:
        doubtful = self.evidence == "unconfirmed" or bool(self.clause and not self.clause_confirmed)
        return doubtful and not self.confirmed


@dataclass(frozen=True)
class Factor:
    """A pure number that `overrides` may replace.

    `value` is a number; or a table, nested in the order of `by` (inputs, or else the template gives the
    key); or None, where a formula gives it. `categories` has the code's own words for a table's keys. With
    `unfactored`, a `safety` factor is 1. `weaker` has the provision of any key whose value has less evidence.
    """

    title: str
    provision: str
    value: float | Mapping[Any, Any] | None = None
    by: tuple[str, ...] = ()
    categories: Mapping[str, str] = field(default_factory=dict)
    safety: bool = True
    weaker: Mapping[str, Provision] = field(default_factory=dict)

    def admits(self, override: float, tabulated: float) -> bool:
        """Return whether an override could be meant, and is not a slip such as 65 for 0.65 or 0.15 for 1.5.

        A factor that is not a partial factor may be set near zero, which switches it off.
        """
        least = 1 / 5 if self.safety and tabulated > 1 else 1 / 1000
        return least < override / abs(tabulated) < (5 if self.safety else 50)


@dataclass(frozen=True)
class Strengthening:
    """What a design code for bonded FRP declares.

    `rules` is the package whose modules `existing` and `ends` check a face with no FRP, and the ends of the FRP.
    `existing` has the names that its checks give to the design resistance with no FRP. `grooves` says whether it
    covers FRP in grooves as well as laminates.
    """

    rules: str
    existing: tuple[str, ...]
    grooves: bool = False


@dataclass(frozen=True)
class Edition:
    """A design code or research model.

    Its provisions and factors are the dicts `PROVISIONS` and `FACTORS` in the modules of `package`.
    `symbols` has the LaTeX of names that the edition writes in its own way. `loads` names the template
    that works out actions from loads, and `usual_checks` what such a member is normally checked for, so
    that a summary can say which of them frpcalc lacks.

    `inch_pound` says whether it is published in inch-pound units too. `cites` has the edition of each document that
    it refers to by name alone, where a source gives that. Only a design code for bonded FRP has `strengthening`.
    A code of loads has `defines_beams` if it says how much axial compression a beam may neglect.
    """

    code: str
    document: str
    title: str = ""
    package: str = ""
    symbols: Mapping[str, str] = field(default_factory=dict)
    loads: str = ""
    usual_checks: tuple[str, ...] = (
        "flexure", "sustained-stress", "shear", "deflection", "crack-control", "development",
    )  # fmt: skip
    inch_pound: bool | None = None
    cites: Mapping[str, str] = field(default_factory=dict)
    strengthening: Strengthening | None = None
    defines_beams: bool = False

    @property
    def has_inch_pound(self) -> bool:
        """Whether it has inch-pound constants. A user's own code that does not say has them if it is named for ACI."""
        return self.code.startswith("aci") if self.inch_pound is None else self.inch_pound

    def _collect(self, name: str) -> dict[str, Any]:
        found: dict[str, Any] = {}
        paths = importlib.import_module(self.package).__path__ if self.package else []
        for module in pkgutil.iter_modules(paths):
            more = getattr(importlib.import_module(f"{self.package}.{module.name}"), name, {})
            if twice := [key for key in more if found.get(key, more[key]) != more[key]]:
                raise ImportError(f"{self.code} defines {twice} twice")
            found |= more
        return found

    @cached_property
    def provisions(self) -> dict[str, Provision]:
        return self._collect("PROVISIONS")

    @cached_property
    def factors(self) -> dict[str, Factor]:
        return self._collect("FACTORS")


GEOMETRY = Provision("Geometry of the section", "mechanics", document="Geometry")
STATICS = Provision("Equilibrium and plane sections", "mechanics", document="Mechanics")
ELASTIC = Provision("Elastic transformed section", "mechanics", document="Mechanics")
