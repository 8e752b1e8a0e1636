"""Which of a code's checks a member asks for, when it names none."""

from collections.abc import Collection

from frpcalc.members.model import MemberModel
from frpcalc.run import legacy
from frpcalc.run.check import Check
from frpcalc.vocabulary import FIELDS


def select(member: MemberModel, available: Collection[Check], given: Collection[str]) -> list[Check]:
    """Return the checks that the inputs `given` ask for.

    One that is for another type of member runs only where an action would otherwise go unchecked.
    """
    siblings = member.catalogue.declared(member.edition.code).values()
    asked = [check for check in available if _is_asked(check, given, siblings)]
    suited = [check for check in asked if check.is_for(member.kind)]
    left = {name for name in given if name in FIELDS and FIELDS[name].trigger}
    left = left.difference(*(check.answers for check in suited))
    # A cage is no section with tension bars, so a column's action stays open where only a beam's check could take it.
    able = [check for check in asked if not member.kind.caged or "bars" in given or "bars" not in check.required]
    chosen = [check for check in asked if check in suited or (check in able and left & check.answers)]
    return chosen if any(check.stands_alone for check in chosen) else []


def _is_asked(check: Check, given: Collection[str], siblings: Collection[Check]) -> bool:
    """Return whether the inputs ask for a check, or for the shipped one that it replaces."""
    if check.has_group(given) or (check.replaces and check.replaces.stands_alone and check.replaces.has_group(given)):
        return True
    # A copy of a shipped template keeps its declaration, which knows nothing of the inputs that the user has added.
    if own_inputs := [name for name in check.required if name not in FIELDS]:
        return any(name in given for name in own_inputs)
    return not check.when and legacy.is_asked(check, given, siblings)
