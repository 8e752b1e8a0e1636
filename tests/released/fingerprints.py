"""Today's fingerprints of the rules, as `frpcalc provisions` would write them."""

import importlib
import pkgutil
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import frpcalc.codes
from frpcalc import Provision, Sheet, edition
from frpcalc.build.register.rules import rule_of
from frpcalc.sheet.output import Run, running
from tests.printed.variations import ALL, template_named


@cache
def _every_provision():
    """Find the provisions in the modules of `frpcalc.codes`. Any code may cite those of a shared module."""
    found = {}
    for module in pkgutil.walk_packages(frpcalc.codes.__path__, "frpcalc.codes."):
        for value in vars(importlib.import_module(module.name)).values():
            values = value.values() if isinstance(value, Mapping) else [value]
            found |= dict.fromkeys(one for one in values if isinstance(one, Provision))
    return list(found)


def listed_provisions(code):
    """Return the provisions that an edition lists as its own, with those of its factors."""
    weaker = [provision for factor in edition(code).factors.values() for provision in factor.weaker.values()]
    return [*edition(code).provisions.values(), *weaker]


def _borrowed_provisions(code):
    """Return the provisions of other modules that a code may cite. Its load combinations keep their own document."""
    family = edition(edition(code).loads or code)
    combinations = [replace(one, document=one.document or family.document) for one in family.provisions.values()]
    return [*combinations, *(one for one in _every_provision() if one not in family.provisions.values())]


def citable_rules(code):
    """Yield each rule that a sheet of this code could cite, in SI and in inch-pound constants."""
    listed = listed_provisions(code)
    titles = {provision.title for provision in listed}
    with running(Run()) as run:
        sheet = Sheet(edition(code), "rules", {})
        for provision in [*listed, *(other for other in _borrowed_provisions(code) if other.title not in titles)]:
            sheet.cite(provision)
        sheet.finish()
    shipped = template_named(next(iter(ALL)))  # every shipped template gives a rule the same fingerprint
    for provision in run.records[0]["provisions"]:
        if provision["evidence"] != "mechanics" or provision["clause"]:
            yield rule_of(code, provision, shipped), rule_of(code, provision, shipped, "inch-pound")
