"""A member is read once, into values that cannot change and that know where they were typed."""

from dataclasses import FrozenInstanceError

import pytest
from hypothesis import given
from hypothesis import strategies as st

from frpcalc.errors import InputError
from frpcalc.members.checker import Checker, open_project
from frpcalc.members.cross_section import Zone, section_inputs
from frpcalc.members.parameters import quantity, text_of
from frpcalc.project.model import Member, Project
from frpcalc.vocabulary import FIELDS
from tests.members.beams import LOADED
from tests.support import write_project

LAYERS = [{"bars": "3x22 mm", "d": "65 mm"}, {"bars": "2x22 mm", "d": "320 mm"}]


@pytest.fixture
def member(tmp_path):
    inputs = LOADED | {"id": "B", "cover_top": "35 mm", "at": {"support 2": {"bars_top": LAYERS}}}
    project = open_project(write_project(tmp_path, [inputs]))
    return Checker(project).plan(project.members[0]).model


def test_a_section_knows_where_each_of_its_inputs_was_typed(member):
    section = section_inputs(member, Zone("top", 0, "support 2", "support 2", "support 2"), False)
    origins = {name: section.entries[name].origin for name in ("bars", "cover", "link_diameter")}
    assert {name: (one.name, one.location, one.place.line) for name, one in origins.items()} == {
        "bars": ("bars_top", "support 2", 5),
        "cover": ("cover_top", None, 5),
        "link_diameter": ("link_diameter", None, 3),
    }


def test_a_section_over_a_support_is_described_from_the_bottom_face(member):
    """The beam is 440 mm deep, so the layer at 65 mm from the top is at 375 mm from the bottom."""
    section = section_inputs(member, Zone("top", 0, "support 2"), False)
    assert [layer.depth for layer in section.bars] == [375, 320]
    assert (section.b_flange, section.b_flange_tension, section.cover, section.cover_side) == (None, 900, 35, 40)
    assert text_of(section.entries["bars"]) == [{"bars": "3x22 mm", "d": "375 mm"}, LAYERS[1]]


def test_a_member_cannot_be_changed_and_has_no_misspelt_input(member):
    with pytest.raises(FrozenInstanceError):
        member.inputs.b = 1.0
    with pytest.raises(TypeError):
        member.inputs.entries["b"] = member.inputs.entries["h"]
    with pytest.raises(AttributeError):
        _ = member.inputs.b_flang


def test_checking_a_plan_does_not_change_it():
    checker, lone = (
        Checker(Project()),
        {n: v for n, v in LOADED.items() if n not in ("spans", "bars_top", "bars_bottom")},
    )
    plan = checker.plan(Member(lone | {"span": "5 m", "support": "simple", "bars": "3x19 mm"}))
    assert checker.run(plan).record == checker.run(plan).record
    assert "M_u" not in plan.model.inputs


@given(st.sampled_from(["M_u", "V_u", "span"]), st.floats(200, 1e5), st.integers(0, 3), st.sampled_from([10, 12]))
def test_a_calculated_value_is_what_its_text_reads_as(name, size, power, figures):
    """The verdict is from the values and the package from the text, and the two must agree exactly."""
    size *= 10 ** (power * (name != "span"))
    entry = quantity(name, size, figures)
    assert FIELDS[name].read(text_of(entry)) == entry.value == pytest.approx(size, rel=1e-9)


@pytest.mark.parametrize(
    ("location", "name", "typed", "words"),
    [
        ("span 1", "sustained_share", "0.3", "belongs to the whole member"),
        ("span 1", "d", "300 mm", "which face"),
        ("support 2", "h", "500 mm", "belongs to a span"),
        ("span 1", "support_width", "200 mm", "belongs to a support"),
    ],
)
def test_an_inputs_field_says_where_it_may_be_given(location, name, typed, words):
    with pytest.raises(InputError, match=words):
        Checker(Project()).plan(Member(LOADED | {"at": {location: {name: typed}}}))
