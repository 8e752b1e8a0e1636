"""What is guessed about a user's template that is older than the declarations.

Releases 1.0 and 1.1 inferred a template's purpose from its name and its parameters. Users' stored copies depend on
those guesses, so they are kept here, and nowhere else. Nothing here applies to a template that frpcalc ships.
"""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from frpcalc.run.declaration import DECLARED_SINCE, Placement, Purpose
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.releases import Release, since

if TYPE_CHECKING:
    from frpcalc.run.check import Check
    from frpcalc.run.template import Template

# A template that names no release was written for this one, or for an earlier one.
LAST_RELEASE: Release = (1, 1)
_NAMED: tuple[Purpose, ...] = (
    "flexure", "axial-flexure", "shear", "confinement", "deflection", "development", "detailing",
)  # fmt: skip
_DESCRIBES_LAMINATE = {"b", "h", "bars", "plies", "t_f", "w_f", "E_f", "f_c", "f_y"}
_OF_THE_WEB = ("stirrups", "bend_radius", "E_fv", "f_fv", "f_fb", "f_yt", "wrap_", "d_fv", "unwrapped")


def is_older(template: "Template") -> bool:
    """Return whether a template was written before templates said what they are."""
    return (template.declaration.written_for or LAST_RELEASE) < DECLARED_SINCE


def completed(check: "Check") -> "Check":
    """Return a check with a guess for each thing that its template does not declare."""
    stated, is_flexure = check.template.declaration, check.name == "flexure"
    enveloped = is_flexure and "M_bonding" in check.fields
    laminate = is_flexure and set(check.required) >= _DESCRIBES_LAMINATE
    return replace(
        check,
        purpose=stated.purpose or _purpose(check),
        runs=stated.runs or _placement(check),
        enveloped=enveloped if stated.enveloped is None else stated.enveloped,
        laminate=laminate if stated.laminate is None else stated.laminate,
    )


def _purpose(check: "Check") -> Purpose:
    if "V_punching" in check.required:
        return "punching"
    return next((purpose for purpose in _NAMED if purpose == check.name), "other")


def _placement(check: "Check") -> Placement:
    if "actions" in check.fields:
        return "member"
    if "span" in check.required and "M_service" in check.required:
        return "span"
    return "web" if "V_u" in check.answers and "M_u" not in check.answers else "face"


def is_asked(check: "Check", given: Collection[str], siblings: Collection["Check"]) -> bool:
    """Guess whether a member asks for a template that does not say when it runs, and has no input of its own.

    One action is enough, so that a second one that is left out is reported and the check is not dropped. An action
    that is another check's only one does not count: M_u alone asks for flexure, and for nothing else.
    """
    if not (needed := check.triggers):
        optional = [name for name, field in check.fields.items() if field.trigger]
        return len(siblings) == 1 or not optional or any(name in given for name in optional)
    present = [name for name in needed if name in given]
    served = _served((other for other in siblings if other.template is not check.template), given)
    return len(present) == len(needed) or any(name not in served for name in present)


def _served(checks: Iterable["Check"], given: Collection[str]) -> set[str]:
    """Return the actions of those checks that are given all of theirs."""
    return {name for check in checks if all(name in given for name in check.triggers) for name in check.triggers}


def with_scope(field: Field) -> Field:
    """Return a user's own input with the scope that its name suggests."""
    if field.name in FIELDS:
        return field
    if field.name.startswith(_OF_THE_WEB):
        return replace(field, belongs_to="web")
    return replace(field, belongs_to="span") if field.name.startswith("deflection") else field


def undecided_names(template: "Template") -> frozenset[str]:
    """Return the parameters that are a template's own if it was written for 1.0, and inputs if it was written for 1.1.

    Release 1.0 had neither `when` nor `leave_open`, so a template that has either was written for 1.1.
    """
    declaration = template.declaration
    if declaration.written_for or declaration.when or any(".leave_open(" in cell.source for cell in template.cells):
        return frozenset()
    inputs = (name for name in template.examples if name in FIELDS and name not in template.renamed)
    return frozenset(name for name in inputs if since(name) == LAST_RELEASE)
