"""A name that a user's template had as its own parameter keeps that meaning, whatever inputs frpcalc gains."""

import json

import pytest

from frpcalc.run.catalogue import Catalogue
from frpcalc.units import MOMENT
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.releases import CURRENT, since
from tests.released.surface import released
from tests.support import B2, frpcalc, results_of, write_notebook, write_project

OPENING = """\
from frpcalc import Sheet, edition
from frpcalc.units import FORCE
sheet = Sheet(edition("aci440.1r-15"), "bearing", globals())
given = sheet.given"""
# 250 kN on a resistance of k times 400 kN.
CLOSING = 'sheet.require("Bearing", given.R_u, sheet.state("R_n", k * 400e3, FORCE, "Resistance"))\nsheet.finish()'
WHOLE, HALVED = 250 / 400, 250 / 200
AS_TEXT, AS_FLAG = 'k = 0.5 if given.fire == "yes" else 1.0', "k = 0.5 if given.fire else 1.0"


def project(folder, parameter, line, declared=None, **inputs):
    path = folder / "own" / "bearing.ipynb"
    write_notebook(path, f'R_u = "250 kN"\n{parameter}', OPENING, line, CLOSING)
    if declared:
        notebook = json.loads(path.read_text(encoding="utf-8"))
        notebook["metadata"]["frpcalc"] = declared
        path.write_text(json.dumps(notebook), encoding="utf-8")
    return write_project(folder, [B2 | {"R_u": "250 kN"} | inputs], templates="own")


def outcome(path):
    """The member, the utilisation of its bearing, and the keys of its open items."""
    results = results_of(path)
    (member,), bearing = results["members"], next(c for c in results["checks"] if c["check"] == "bearing")
    return member, bearing["utilisation"], [item["what"] for item in member["open"]]


def test_a_template_that_may_mean_either_gives_the_worse_result_and_says_so(tmp_path):
    member, utilisation, items = outcome(project(tmp_path, "fire = None", AS_TEXT, fire="yes"))
    assert (member["verdict"], utilisation, items) == ("fail", HALVED, ["ambiguous-name"])
    assert all(word in member["open"][0]["why"] for word in ("bearing.ipynb", "fire"))
    assert "written_for" in member["open"][0]["remedy"]


def test_the_package_repeats_the_reading_that_was_taken(tmp_path):
    built = frpcalc("build", project(tmp_path, "fire = None", AS_TEXT, fire="yes"), "--out", tmp_path / "out")
    assert built.status == 1, built.err
    assert "The two meanings give different results" in (tmp_path / "out" / "package.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "typed", "expected"), [(AS_TEXT, "no", WHOLE), (AS_FLAG, "yes", HALVED)], ids=["text", "flag"]
)
def test_nothing_is_said_where_both_meanings_agree(tmp_path, line, typed, expected):
    _, utilisation, items = outcome(project(tmp_path, "fire = None", line, fire=typed))
    assert (utilisation, items) == (expected, [])


@pytest.mark.parametrize(
    ("declared", "line", "typed", "expected"),
    [
        ({"written_for": "1.0"}, AS_TEXT, "yes", HALVED),
        ({"own": ["fire"]}, AS_TEXT, "yes", HALVED),
        ({"written_for": "1.1"}, AS_FLAG, "no", WHOLE),
        ({"when": [["R_u"]]}, AS_FLAG, "no", WHOLE),  # release 1.0 had no declarations
    ],
)
def test_the_metadata_settles_the_meaning(tmp_path, declared, line, typed, expected):
    member, utilisation, items = outcome(project(tmp_path, "fire = None", line, declared, fire=typed))
    assert (utilisation, items, len(member["warnings"])) == (expected, [], 1)


def test_a_template_that_runs_only_on_its_own_meaning_keeps_it(tmp_path):
    path = project(tmp_path, "fire = None", 'k = {"yes": 0.5, "no": 1.0}[given.fire]', fire="yes")
    assert outcome(path)[1:] == (HALVED, [])
    assert "It is read as the template's own" in frpcalc("check", path).err


def test_a_template_that_runs_only_on_the_input_keeps_that(tmp_path):
    path = project(tmp_path, "fire = None", "k = {True: 0.5, False: 1.0}[given.fire]", fire="yes")
    assert outcome(path)[1:] == (HALVED, [])


def test_a_template_that_stops_under_both_meanings_has_the_clash_named(tmp_path):
    line = "k = float(given.support_width.split()[0])"
    stopped = frpcalc("check", project(tmp_path, "support_width = None", line, support_width="200 mm"))
    assert stopped.status > 1
    assert "has the parameter support_width, and frpcalc has had an input" in " ".join(stopped.err.split())


def test_a_refusal_under_one_meaning_is_not_passed_under_the_other(tmp_path):
    line = 'k = 1.0\nif given.fire == "yes":\n    sheet.refuse("fire", "it is out of scope", "use another sheet")'
    member, _, items = outcome(project(tmp_path, "fire = None", line, fire="yes"))
    assert (member["verdict"], items) == ("incomplete", ["ambiguous-name"])


def test_a_value_that_the_input_cannot_have_may_be_a_slip_so_it_never_passes_unremarked(tmp_path):
    line = "k = 0.5 if given.anchorage == 300 else 1.0"
    member, utilisation, items = outcome(project(tmp_path, "anchorage = None", line, anchorage="300 mm"))
    assert (utilisation, items) == (HALVED, ["ambiguous-name"])
    assert "is not one of the choices" in member["open"][0]["why"]


def test_a_fault_of_an_input_that_the_template_lists_names_the_clash_and_its_cure(tmp_path):
    refused = frpcalc("check", project(tmp_path, "diameter = None", "k = 1.0", diameter="25 mm"))
    assert refused.status == 2
    assert "bearing.ipynb means something else by diameter" in " ".join(refused.err.split())
    cured = project(tmp_path, "diameter = None", "k = 1.0", {"own": ["diameter"]}, diameter="25 mm")
    assert outcome(cured)[1:] == (WHOLE, [])


def test_an_own_name_keeps_its_meaning_at_a_location(tmp_path):
    spans = {"M_u": None, "spans": ["3 m"], "w_dead": "2 kN/m", "w_live": "2 kN/m", "sustained_share": "0.2"}
    inputs = spans | {"checks": ["bearing"], "at": {"span 1": {"anchorage": "300 mm"}}}
    line = "k = 0.5 if given.anchorage == 300 else 1.0"
    assert outcome(project(tmp_path, "anchorage = None", line, {"written_for": "1.0"}, **inputs))[1] == HALVED


def test_an_own_name_keeps_its_meaning_in_a_schedule_and_in_a_comparison(tmp_path):
    project(tmp_path, 'anchorage = "100 mm"', "k = given.anchorage / 600")
    (tmp_path / "beams.csv").write_text("id,bars,M_u (kNm),R_u (kN),anchorage (mm)\nB,2x16 mm,20,250,300\n", "utf-8")
    path = write_project(tmp_path, [], templates="own", schedule="beams.csv")
    member, utilisation, items = outcome(path)
    assert (member["inputs"]["anchorage"], utilisation, items) == ("300 mm", HALVED, [])
    assert frpcalc("compare", path, "--codes", "aci440.1r-15", "--out", tmp_path / "out").status == 0


@pytest.mark.parametrize(("name", "typed"), [("cover_top", "30 mm"), ("shear_at_d", "yes"), ("bars_top", "2x12 mm")])
def test_a_name_that_describes_a_member_as_built_still_reaches_an_older_template(tmp_path, name, typed):
    member, utilisation, items = outcome(
        project(tmp_path, f"{name} = None", f"k = 0.5 if {name} else 1.0", **{name: typed})
    )
    assert (member["verdict"], utilisation, items) == ("fail", HALVED, ["ambiguous-name"])


def test_such_a_name_may_be_required(tmp_path):
    path = project(tmp_path, 'cover_top = "40 mm"', "k = given.cover_top / 60", cover_top="30 mm")
    assert outcome(path)[1:] == (HALVED, [])


def test_an_action_under_a_templates_own_name_is_open_where_that_template_does_not_run(tmp_path):
    project(tmp_path, "M_u_minor = None", "k = 1.0", {"written_for": "1.0"})
    (member,) = results_of(write_project(tmp_path, [B2 | {"M_u_minor": "400 kN*m"}], templates="own"))["members"]
    assert [item["what"] for item in member["open"]] == ["minor-moment"]
    assert "M_u_minor is read as a parameter of the template bearing.ipynb" in " ".join(member["warnings"])


def test_an_example_of_an_absurd_size_does_not_make_an_input_a_templates_own(tmp_path):
    project(tmp_path, 'E_c = "1 MPa"', "k = 1.0")
    assert Catalogue(tmp_path / "own").renamed == {}


@pytest.mark.parametrize("purpose", ["schedule", "loads", "forces", "curtailment"])
def test_a_users_template_is_a_check_whatever_purpose_it_declares(tmp_path, purpose):
    member, utilisation, _ = outcome(project(tmp_path, "", "k = 0.5", {"when": [["R_u"]], "purpose": purpose}))
    assert (member["verdict"], utilisation) == ("fail", HALVED)


class TestAnInputThatIsAddedLater:
    """The template is run in this process, which alone has the new input."""

    @pytest.fixture(autouse=True)
    def new_input(self, monkeypatch):
        monkeypatch.setitem(FIELDS, "M_seat", Field("M_seat", "Moment on the seat", "actions", kind=MOMENT))
        monkeypatch.setattr("frpcalc.run.workers.Workers.call", lambda _, function, *args: function(*args))

    LINE = 'k = 0.5 if given.M_seat == "high" else 1.0'

    @pytest.mark.parametrize("declared", [None, {"when": [["R_u"]]}, {"written_for": "1.1"}])
    def test_stays_an_older_templates_own(self, tmp_path, declared):
        member, utilisation, items = outcome(project(tmp_path, "M_seat = None", self.LINE, declared, M_seat="high"))
        assert (utilisation, items) == (HALVED, [])
        is_told = any("M_seat is read as a parameter of the template" in text for text in member["warnings"])
        assert is_told == ("written_for" not in (declared or {}))

    def test_is_the_input_in_a_template_that_is_written_for_its_release(self, tmp_path):
        declared = {"when": [["R_u"]], "written_for": "1.2"}
        path = project(tmp_path, "M_seat = None", "k = given.M_seat / 10e6", declared, M_seat="5 kN*m")
        assert outcome(path)[1:] == (HALVED, [])


def test_each_released_input_is_listed_with_its_release():
    """Otherwise an older template that uses the input would be taken to mean something else by it."""
    assert [name for name in released()["inputs"] if since(name) == CURRENT] == []
