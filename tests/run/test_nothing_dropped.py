"""No input, criterion or check goes missing in silence, and no refusal takes long."""

import json

import pytest

import frpcalc as api
from frpcalc import errors
from frpcalc.members import checker
from frpcalc.run.catalogue import read_template
from frpcalc.run.job import evaluate
from tests.support import B1, B2, BEAM, frpcalc, results_of, write_notebook, write_project

OPEN = 'from frpcalc import Sheet, edition\nsheet = Sheet(edition("aci440.1r-15"), "mine", globals())'
END = "sheet.finish()"


def own(folder, parameters, *cells, name="mine", **inputs):
    """The plan and the result of a user's template for B1, run in this process."""
    write_notebook(folder / "own" / f"{name}.ipynb", parameters, *cells)
    project = checker.open_project(write_project(folder, [B1 | inputs], templates="own"))
    checking = checker.Checker(project)
    plan = checking.plan(project.members[0])
    mine = next(check for check in plan.checks if check.own)
    return plan, evaluate(checking.prepare(plan).runner.job(mine, plan.model.inputs, {}))


@pytest.mark.parametrize(
    ("name", "example", "typed", "read"),
    [("braced", "True", "no", "False"), ("grade", '"A"', "1", "'1'"), ("EI", '"2 mm"', "3 m", "3000.0")],
)
def test_an_own_input_is_read_as_its_example_says(tmp_path, name, example, typed, read):
    tell = f"x = sheet.given.{name}\nsheet.warn(repr(float(x) if isinstance(x, float) else x))"
    assert own(tmp_path, f"{name} = {example}", OPEN, tell, END, **{name: typed})[1]["warnings"] == [read]


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        (['M_u = "1 kNm"', OPEN, END], "assigns to M_u"),
        ([OPEN, END, 'sheet.require("Late", 2, 1)'], "leaves out the criterion 'Late'"),
        ([OPEN, 'sheet.require("First", 2, 1)', OPEN, END], "leaves out the criterion 'First'"),
        ([OPEN, 'try: sheet.require("Sign", -2, 1)\nexcept Exception: pass', END], "leaves out the criterion 'Sign'"),
        ([OPEN, 'try: sheet.refuse("M_u", "out of scope", "x")\nexcept Exception: pass', END], "out of scope"),
    ],
)
def test_an_own_template_cannot_lose_an_input_a_criterion_or_a_refusal(tmp_path, cells, words):
    with pytest.raises((errors.BuildError, errors.InputError), match=words):
        own(tmp_path, 'M_u = "10 kNm"', *cells)


def test_a_replacement_runs_wherever_the_shipped_check_would(tmp_path):
    parameters = 'M_u = "10 kNm"\nk_office = 1.2'
    with pytest.raises(errors.InputError, match="k_office: it is missing"):
        own(tmp_path, parameters, OPEN, END, name="flexure", M_sustained="5 kNm")
    plan, _ = own(tmp_path, parameters, OPEN, END, name="flexure", k_office="1", b_flange="1 m", h_flange="80 mm")
    assert "b_flange is given, but the project's own template flexure.ipynb does not take it." in plan.warnings


def test_a_package_beside_a_template_is_read_afresh(tmp_path):
    (tmp_path / "own" / "office").mkdir(parents=True)
    cell = 'from office.rules import K\nsheet.require("Rule", K, 2)'
    for k in (1, 3):
        (tmp_path / "own" / "office" / "rules.py").write_text(f"K = {k}", encoding="utf-8")
        assert own(tmp_path, 'M_u = "10 kNm"', OPEN, cell, END)[1]["utilisation"] == k / 2


@pytest.mark.parametrize("edit", ['M_u = "900 kNm"', 'b_flange = "1 m"'])
def test_an_input_edited_in_a_notebook_while_its_sheet_is_open(edit):
    from frpcalc.paths import TEMPLATES

    cells = [c.source for c in read_template(TEMPLATES / "aci440.1r-15/flexure.ipynb", "").cells if c.kind == "code"]
    namespace = {}
    for source in [*cells, cells[-1], edit]:
        exec(source, namespace)
    with pytest.raises(errors.InputError, match="changed since the sheet was opened"):
        exec(cells[-1], namespace)


def warnings(folder, members, defaults=()):
    return [" ".join(m["warnings"]) for m in results_of(write_project(folder, members, defaults))["members"]]


def test_an_override_that_no_sheet_uses(tmp_path):
    idle = {"overrides": {"phi_v": 0.5}}
    assert "phi_v is not used" in warnings(tmp_path, [B2], idle)[0]
    assert warnings(tmp_path, [B2, B2 | {"id": "B3", "V_u": "1 kN"}], idle) == ["", ""]
    assert "phi_v is not used" in api.check("aci440.1r-15", "flexure", **BEAM, **B2, **idle).warnings[0]


def test_a_member_with_no_criterion_is_not_taken_for_a_pass(tmp_path):
    member = {"id": "B3", "bars": "2x16 mm", "code": "aci440.1r-06", "M_service": "900 kNm"}
    member["checks"] = ["cracking-moment"]
    outcome = frpcalc("check", write_project(tmp_path, [B2, member]), "--json")
    assert json.loads(outcome.out)["members"][1]["governing"] is None
    assert "warning: B3: no check that was run has a criterion" in outcome.err


@pytest.mark.parametrize(
    ("check", "change"),
    [("sustained-stress", {"E_f": "1e15 MPa", "f_c": "1e-12 MPa"}), ("flexure", {"plies": 10**400})],
)
def test_values_beyond_the_arithmetic_are_refused(check, change):
    with pytest.raises(errors.InputError):
        api.check("aci440.1r-15", check, **BEAM | B2 | {"M_sustained": "5 kNm"} | change)


@pytest.mark.parametrize("names", [0, 20])
def test_a_large_project_is_refused_without_working_through_it(tmp_path, monkeypatch, names):
    members = [B2 | {"id": f"M{n}"} | {f"wdth{n}_{k}": "1" for k in range(names)} for n in range(400)]
    members[-1]["b"] = "9**9**9 mm"
    planned, plan = [], checker.plan_member
    monkeypatch.setattr(checker, "plan_member", lambda *given: planned.append(1) or plan(*given))
    outcome = frpcalc("check", write_project(tmp_path, members))
    assert (outcome.status, len(planned) <= 15) == (2, True)
    assert ("wdth0_0" if names else "'M399': b:") in outcome.err
    assert "there may be more" in outcome.err


@pytest.mark.parametrize(
    ("cell", "file"),
    [
        ("from office import K", "office.py"),
        ("from office import K", "tables.py"),  # which office.py imports
        ("import importlib\nK = importlib.import_module('rules.seat').K", "rules/seat.py"),
        ("%run seat-rules.py", "seat-rules.py"),
    ],
)
def test_the_input_hash_has_the_modules_that_a_template_imports(tmp_path, cell, file):
    (tmp_path / "own" / "rules").mkdir(parents=True)
    texts = {"office.py": "from tables import K\n", "tables.py": "K = 1\n", "rules/seat.py": "K = 1\n", "unused.py": ""}
    texts |= {"seat-rules.py": "K = 1\n"}
    (tmp_path / "own" / "rules" / ".ipynb_checkpoints").mkdir()
    for name, text in texts.items():
        (tmp_path / "own" / name).write_text(text, encoding="utf-8", newline="\n")
    write_notebook(tmp_path / "own" / "mine.ipynb", 'M_u = "10 kNm"', OPEN, cell, END)
    path = write_project(tmp_path, [B1], templates="own")

    def hash_with(name, text):
        (tmp_path / "own" / name).write_bytes(text.encode("utf-8"))
        return checker.open_project(path).input_hash

    first = hash_with(file, texts[file])
    assert hash_with("rules/.ipynb_checkpoints/seat-checkpoint.py", "K = 4") == first
    assert hash_with("unused.py", "K = 5") == hash_with(file, texts[file].replace("\n", "\r\n")) == first
    assert hash_with(file, texts[file] + "K = 3\n") != first
    assert (tmp_path / "own" / file).resolve() in [found.resolve() for found in checker.open_project(path).files]
