"""Edits of a project file change what they are asked to, and no other byte."""

import random

import pytest

from frpcalc.errors import BuildError, InputError
from frpcalc.paths import PARAMS
from frpcalc.project.editing import INHERIT, ProjectFile
from frpcalc.project.load import load_project

TEXT = """\
# Pump station, Façade
frpcalc: 1
project: {number: 1.10, revision: 01,
          client: no}
defaults:
    cover: 40 mm   # everywhere
    A_f: 300 mm2
members:
    -   &first
        id: '01'
        bars:   4 #6   # from the drawing
        h: &depth 500 mm
        notes: |
            Two lines,
            as typed.
        at:
            Support 2: {bars_top: 2x16 mm}

    # The trimmer
    -   {id: B2, b: ~, h: *depth, M_u: 1.50 kN*m}  # short
    -   <<: *first
        id: B3
strict: yes
"""


def opened(folder, text=TEXT, encoding="utf-8"):
    path = folder / "job.yaml"
    path.write_bytes(text.encode(encoding))
    return ProjectFile(path)


def inputs(file):
    file.save()
    project = load_project(file.path)
    assert not project.faults
    return {member.id: member.inputs for member in project.members}


@pytest.mark.parametrize(
    ("changes", "old", "new"),
    [
        ({"B2": {"M_u": "2 kN*m"}}, "1.50 kN*m", "2 kN*m"),
        ({"B2": {"b": "01"}}, "b: ~", "b: 01"),
        ({"B2": {"h": "400 mm"}}, "*depth,", "400 mm,"),
        ({"B2": {"M_u": None}}, ", M_u: 1.50 kN*m", ""),
        ({"B2": {"cover": None}}, "1.50 kN*m", "1.50 kN*m, cover: null"),
        ({"B2": {"cover": "40 mm"}}, "B2", "B2"),
        ({"B2": {"b": INHERIT}}, ", b: ~", ""),
        ({"B3": {"bars": "3 #5"}}, "id: B3\n", 'id: B3\n        bars: "3 #5"\n'),
    ],
)
@pytest.mark.parametrize(
    ("encoding", "start", "end"),
    [("utf-8", "", "\n"), ("utf-8", "\ufeff", "\r\n"), ("utf-16-be", "\ufeff", "\r\n"), ("cp1252", "", "\r\n")],
)
def test_only_the_value_changes(tmp_path, changes, old, new, encoding, start, end):
    file = opened(tmp_path, start + TEXT.replace("\n", end), encoding)
    file.set_inputs(changes)
    file.save()
    assert file.path.read_bytes() == (start + TEXT.replace(old, new).replace("\n", end)).encode(encoding)
    assert [path.name for path in tmp_path.iterdir()] == ["job.yaml"]


def test_those_who_share_an_anchor_keep_what_they_had(tmp_path):
    file = opened(tmp_path)
    before = inputs(file)
    at = {"support 2": {"bars_top": "3x16 mm"}, "span 1": {"w_live": "9 kN/m"}}
    file.set_inputs({"01": {"h": "600 mm", "bars_bottom": "2x20 mm", "cover": "50 mm", "at": at}})
    after = inputs(file)
    assert (after["B2"], after["B3"]) == (before["B2"], before["B3"])
    assert after["01"]["at"] == {"Support 2": at["support 2"], "span 1": at["span 1"]}
    assert after["01"]["bars_bottom"] == "2x20 mm" and not after["01"].keys() & {"bars", "A_f"}
    assert all(words in file.text for words in ("&depth 600 mm", "<<: *first", "# from the drawing", "# The trimmer"))


@pytest.mark.parametrize(
    "name", ["NO", "~", "null", "4 #6", "a: {b}, 'c' \"d\" \\", "Żółć 梁 🏗", "two\n\tlines", "- x"]
)
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_text_stays_text(tmp_path, name, encoding):
    file = opened(tmp_path, encoding=encoding)
    file.set_inputs({"B2": {"notes": name}, "B3": {"notes": name}})
    file.save()
    assert [row["notes"] for row in ProjectFile(file.path).tree["members"][1:]] == [name, name]


@pytest.mark.parametrize(
    "text",
    [
        TEXT,
        "frpcalc: 1",
        "members: []\n",
        "members:\n",
        "members:  # none\n\nstrict: no\n",
        "members:\n- id: A\n\tb: 1 m\n",
        "members: [{id: A},\n ]\n",
    ],
)
def test_members_are_added_and_copied(tmp_path, text):
    file = opened(tmp_path, text)
    file.add_members([{"id": "N", "spans": ["4 m", "5 m"], "at": {"span 1": {"b": "2 m"}}}])
    file.copy_member("N", "02")
    found = inputs(file)
    assert list(found)[-2:] == ["N", "02"] and found["02"] == found["N"] | {"id": "02"}
    assert found["N"]["spans"] == ["4 m", "5 m"]


@pytest.mark.parametrize("name", ["example", "design", "compare", "three-span-slab", "marine-t-beam", None])
def test_any_edit_is_read_back_and_loses_no_comment(tmp_path, name):
    text = (PARAMS / f"{name}.yaml").read_text(encoding="utf-8") if name else TEXT
    file, chance = opened(tmp_path, text), random.Random(name or "")
    for _ in range(6):
        before = inputs(file)
        member = chance.choice(list(before))
        names = chance.sample(sorted(before[member].keys() - {"id", "at", "overrides", "waive", "compare"}), 2)
        changes = {name: chance.choice([None, "7 #5", ["a", {"b": "c"}]]) for name in names}
        file.set_inputs({member: changes})
        before[member] = {name: typed for name, typed in (before[member] | changes).items() if typed}
        assert inputs(file) == before
    assert file.text.count("# ") == text.count("# ")


def test_what_cannot_be_done_is_refused_and_changes_nothing(tmp_path):
    file = opened(tmp_path, TEXT + "schedule: beams.csv\n")
    with pytest.raises(InputError, match="row of the schedule"):
        file.set_inputs({"B2": {"b": "1 m"}, "S1": {"b": "1 m"}})
    with pytest.raises(InputError, match="another member"):
        file.copy_member("B2", "B3")
    with pytest.raises(InputError, match="another member"):
        file.set_inputs({"B2": {"id": "B3"}})
    assert file.text == TEXT + "schedule: beams.csv\n"


def test_a_file_that_has_changed_is_not_saved_over(tmp_path):
    file = opened(tmp_path)
    file.set_inputs({"B2": {"b": "1 m"}})
    file.path.write_text("theirs: 1", encoding="utf-8")
    with pytest.raises(BuildError, match="has changed since it was read"):
        file.save()
    assert file.path.read_text(encoding="utf-8") == "theirs: 1" and len(list(tmp_path.iterdir())) == 1


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("40 mm   #", "40 mm\t#"),
        ("cover: 40", "cover:\t40"),
        ("members:", "members:\t# all of them"),
        ("strict: yes", "strict: yes\t"),
        ("B2, b: ~", "B2,\tb: ~"),
        ("as typed.", "as\ttyped."),
    ],
)
def test_a_tab_between_words_stays_and_blocks_no_edit(tmp_path, old, new):
    file = opened(tmp_path, TEXT.replace(old, new))
    file.set_inputs({"B2": {"M_u": "2 kN*m"}})
    assert file.text == TEXT.replace(old, new).replace("1.50 kN*m", "2 kN*m")


def test_a_value_is_changed_between_tabs(tmp_path):
    file = opened(tmp_path, "members:\n- id: B1\n  b:\t300 mm\t# as built\n")
    file.set_inputs({"B1": {"b": "350 mm", "at": {"span 1": {"h": "1 m"}}}})
    assert file.text == "members:\n- id: B1\n  b:\t350 mm\t# as built\n  at:\n    span 1: {h: 1 m}\n"


@pytest.mark.parametrize("at", ["midspan", "[midspan]", "{span 1: more bars}"])
@pytest.mark.parametrize("text", ["members: [{id: B1, at: %s}]", "defaults: {at: %s}\nmembers: [{id: B1}]"])
def test_a_location_is_not_edited_where_at_is_no_mapping(tmp_path, text, at):
    file = opened(tmp_path, text % at)
    with pytest.raises(InputError, match="at: for member 'B1', it does not list locations"):
        file.set_inputs({"B1": {"at": {"span 1": {"h": "1 m"}}}})
    assert file.text == text % at
    file.set_inputs({"B1": {"b": "300 mm"}})
    assert "b: 300 mm" in file.text
