"""A reversed comparison makes another rule, and a signed row of release 2 confirms only the rule that it was."""

import csv
import inspect

import pytest

from frpcalc.build.register import rules, sources
from frpcalc.build.register.citations import Citations
from frpcalc.codes import edition
from tests.released.fingerprints import citable_rules
from tests.released.releases import SECOND
from tests.support import B1, frpcalc, results_of, write_notebook, write_project

OWN = "aci440.1r-15/office-rule"
SOURCE = """
RULE = Provision("Rule")

@formula(ELASTIC)
def plain(V_c: Force) -> Force:
    V_plain = V_c
    return V_plain

def is_deep(sheet):
    return sheet.given.h > sheet.given.b

def step(sheet, threshold):
    shear = sheet.given.V_u
    if shear >= threshold:
        sheet.require("Area", sheet.given.A_min, sheet.given.A_v, RULE)
    else:
        sheet.note("Nothing is needed.")

if is_deep(sheet):
    step(sheet, sheet.show(plain, given.V_c))
if given.span < given.length:
    sheet.note("Another matter.")
"""


def comparisons(source):
    return set(Citations(edition("none"), [sources.template([source])]).comparisons("Rule"))


@pytest.mark.parametrize(
    "edit",
    [
        ("shear >= threshold", "shear < threshold"),
        ("shear >= threshold", "shear > threshold"),
        ("shear >= threshold", "threshold >= shear"),
        ("shear >= threshold", "not shear >= threshold"),
        ("shear >= threshold:", "shear >= threshold:\n        pass\n    elif True:"),
        ("sheet.given.A_min, sheet.given.A_v", "sheet.given.A_v, sheet.given.A_min"),
        ("sheet.given.h >", "sheet.given.h <"),
        ("if is_deep", "if not is_deep"),
    ],
)
def test_a_reversal_is_seen(edit):
    assert edit[0] in SOURCE and comparisons(SOURCE.replace(*edit)) != comparisons(SOURCE)


@pytest.mark.parametrize(
    "edit",
    [
        ("shear >= threshold", "threshold <= shear"),
        ("shear >= threshold", "not shear < threshold"),
        ("shear >= threshold", "sheet.given.V_u >= threshold"),
        ("threshold", "limit"),
        ("shear", "action"),
        ("is_deep", "is_tall"),
        ("given.span <", "given.span >"),
    ],
)
def test_the_same_comparison_in_other_words_is_not(edit):
    assert edit[0] in SOURCE and comparisons(SOURCE.replace(*edit)) == comparisons(SOURCE)


def confirmed(path):
    provisions = (provision for check in results_of(path)["checks"] for provision in check["provisions"])
    return {provision["confirmed"]["rule"] for provision in provisions if "confirmed" in provision}


def forget_sources():
    for cached in (sources.module, rules._shipped, rules._own):
        cached.cache_clear()


def reverse(monkeypatch, request, old, new):
    """Have the register read the codes' source with one comparison changed."""
    read = inspect.getsource
    monkeypatch.setattr(inspect, "getsource", lambda found: read(found).replace(old, new))
    request.addfinalizer(forget_sources)
    forget_sources()


def test_a_row_of_the_stored_register_ceases_to_confirm_a_rule_that_is_reversed(monkeypatch, request):
    before = confirmed(SECOND.folder / "project.yaml")
    reverse(monkeypatch, request, "spacing > beam.d", "spacing <= beam.d")
    assert before - confirmed(SECOND.folder / "project.yaml") == {"aci440.2r-17/stirrups"}


def test_so_does_a_fingerprint_of_release_2(tmp_path, monkeypatch, request):
    rule = "aci440.1r-15/minimum-stirrups"
    released = csv.DictReader((SECOND.folder / "fingerprints.csv").read_text(encoding="utf-8").splitlines())
    sign(tmp_path, rule, next(row["si"] for row in released if row["rule"] == rule))
    path = write_project(tmp_path, [B1 | {"V_u": "5 kN"}], {"checks": ["shear"]}, confirmed="register.csv")
    assert confirmed(path) == {rule}
    reverse(monkeypatch, request, "V_u >= threshold", "V_u < threshold")
    assert confirmed(path) == set()
    assert "the rule has changed since this row was written" in frpcalc("check", path).err


def test_a_comparison_that_chooses_between_factors_is_seen(monkeypatch, request):
    def fingerprints():
        return {rule.name: rule.fingerprint for rule, _ in citable_rules("aci440.11-22")}

    before = fingerprints()
    reverse(monkeypatch, request, "given.lap_share > 0.5", "given.lap_share <= 0.5")
    changed = {name for name, fingerprint in fingerprints().items() if fingerprint != before[name]}
    assert changed == {"aci440.11-22/lap", "aci440.11-22/lap-class"}


def own_rule(folder, condition):
    start = "from frpcalc import Sheet, edition\nfrom frpcalc.sheet.provenance import Provision\n"
    start += 'sheet = Sheet(edition("aci440.1r-15"), "own", globals())\ngiven = sheet.given'
    check = f'if {condition}:\n    sheet.require("Width", given.b, given.h, Provision("Office rule"))'
    write_notebook(folder / "mine/own.ipynb", 'b = "1 m"\nh = "2 m"', start, check, "sheet.finish()")
    return write_project(folder, [B1], {"checks": ["own"]}, templates="mine", confirmed="register.csv")


def sign(folder, rule, fingerprint):
    text = f"rule,fingerprint,confirmed_by,date\n{rule},{fingerprint},AB,2026-02-01\n"
    (folder / "register.csv").write_text(text, encoding="utf-8")


def test_an_own_rule_keeps_its_row_of_release_2(tmp_path):
    sign(tmp_path, OWN, "RED959B58BDE8EC7")  # as that release wrote it
    path = own_rule(tmp_path, "given.b < given.h")
    assert confirmed(path) == {OWN}
    assert "Added 0 rows" in frpcalc("provisions", path).err


def test_a_new_row_of_an_own_rule_sees_its_comparisons(tmp_path):
    frpcalc("provisions", path := own_rule(tmp_path, "given.b < given.h"))
    sign(tmp_path, OWN, (tmp_path / "register.csv").read_text(encoding="utf-8").split(",")[-1].strip())
    assert confirmed(path) == {OWN}
    assert confirmed(own_rule(tmp_path, "given.b <= given.h")) == set()
