"""Whatever action a member is given, it either changes a criterion or opens an item."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcalc.errors import InputError
from frpcalc.run.catalogue import Catalogue
from frpcalc.vocabulary import FIELDS
from tests.members.beams import checked, items

CATALOGUE = Catalogue()
ACTIONS = [name for name, field in FIELDS.items() if field.is_action]
TEMPLATES = [
    (code, template)
    for code in CATALOGUE.codes
    for template in CATALOGUE.checks(code).values()
    if template.check != "detailing"
]


def judged(found):
    return [(check["check"], check["criteria"], check["safeguards"]) for check in found.checks if check["criteria"]]


@pytest.mark.parametrize(("code", "template"), TEMPLATES, ids=[f"{code}/{t.check}" for code, t in TEMPLATES])
@settings(max_examples=3)
@given(size=st.floats(5, 2000), pinned=st.booleans())
def test_an_action_changes_a_criterion_or_opens_an_item(code, template, size, pinned):
    member = {**template.examples, "code": code, "checks": [template.check] if pinned else None}
    try:
        before = checked(member)
    except InputError:  # its examples are not enough for the other checks that its actions ask for
        before = checked(member := member | {"checks": [template.check]})
    ignored = []
    # The dead and live moments are parts of the service moment: judged with it, or open with it.
    parts = ("M_dead", "M_live") if member.get("M_service") or "service" in items(before) else ()
    for name in (name for name in ACTIONS if member.get(name) is None and name not in parts):
        try:
            after = checked(member | {name: f"{size} {FIELDS[name].kind.si}"})
        except InputError:
            continue  # a refusal is no pass
        opened = [item for item in after.record["open"] if item not in before.record["open"]]
        if judged(after) == judged(before) and not opened:
            ignored.append(name)
    assert not ignored
