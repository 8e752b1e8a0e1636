"""An office's files from release 2 keep working: its register, its results and its translation catalogue."""

import csv
import html
import json
import re
import shutil
from collections import defaultdict

import pytest
from babel.messages.pofile import read_po
from openpyxl import load_workbook

from tests.released.fingerprints import citable_rules
from tests.released.releases import SECOND, keys_of
from tests.support import frpcalc, results_of

STORED = SECOND.folder
CHANGED_RULE = """\
These rules no longer have the fingerprints of release 2, so every office that confirmed them must do so again.
If the rules are meant to be the same, look for a formula, constant, factor, key or document that has been rewritten:
`frpcalc provisions` lists what is hashed. If a rule is corrected on purpose, add its name and the reason to
tests/released/corrected.json, under release-2 and rules. Do not edit fingerprints.csv."""


def _recorded_fingerprints():
    by_code = defaultdict(list)
    for row in csv.DictReader((STORED / "fingerprints.csv").read_text(encoding="utf-8").splitlines()):
        by_code[row["rule"].partition("/")[0]].append((row["rule"], row["si"], row["inch_pound"]))
    return by_code


FINGERPRINTS = _recorded_fingerprints()


@pytest.fixture(scope="module")
def revised(tmp_path_factory):
    """The output folder of the stored project's next revision, in which B1 has a greater moment."""
    folder = tmp_path_factory.mktemp("revised")
    for name in ("register.xlsx", "de.po", "results.json"):
        shutil.copyfile(STORED / name, folder / name)
    text = (STORED / "project.yaml").read_text(encoding="utf-8").replace("M_u: 90 kN*m", "M_u: 97 kN*m")
    (folder / "project.yaml").write_text(text + "previous: results.json\n", encoding="utf-8")
    outcome = frpcalc("build", folder / "project.yaml", "--out", folder / "out", "--jobs", 1)
    assert outcome.status in (0, 1), outcome.err
    return folder / "out"


@pytest.fixture(scope="module")
def printed(revised):
    """The words of that revision's package."""
    page = re.sub("<style.*?</style>", "", (revised / "package.html").read_text(encoding="utf-8"), flags=re.DOTALL)
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())


@pytest.mark.parametrize("code", FINGERPRINTS)
def test_no_fingerprint_has_changed(code):
    today = {(si.name, si.fingerprint, inch_pound.fingerprint) for si, inch_pound in citable_rules(code)}
    changed = [row[0] for row in FINGERPRINTS[code] if row not in today and not SECOND.has_corrected("rules", row[0])]
    assert not changed, "\n".join([CHANGED_RULE, *changed])


def test_each_row_of_the_signed_register_still_confirms_its_rule():
    header, *rows = load_workbook(STORED / "register.xlsx")["Register"].values
    signed = [row[header.index("rule")] for row in rows]
    results = results_of(STORED / "project.yaml")
    sheets = [*results["checks"], *(member["loads"] for member in results["members"] if member["loads"])]
    found = [
        provision["confirmed"] for sheet in sheets for provision in sheet["provisions"] if "confirmed" in provision
    ]
    assert {(row["by"], row["date"]) for row in found} == {("Checker", "2026-12-24")}
    lost = [rule for rule in set(signed) - {row["rule"] for row in found} if not SECOND.has_corrected("rules", rule)]
    assert not lost, "\n".join([CHANGED_RULE, *sorted(lost)])


def test_the_keys_of_the_stored_results_are_all_still_written():
    then = json.loads((STORED / "results.json").read_bytes())
    assert keys_of(then) - keys_of(results_of(STORED / "project.yaml")) == set()


def test_the_stored_results_open_in_diff(revised):
    outcome = frpcalc("diff", STORED / "results.json", revised / "results.json")
    assert re.search(r"B1 +.*M_u +90 kN\*m +97 kN\*m", outcome.out), outcome


def test_the_stored_results_serve_as_the_previous_revision(printed):
    assert re.search(r"Design \(factored\) moment 90 kN.m 97 kN.m", printed)


def test_each_entry_of_the_catalogue_still_applies(printed):
    with (STORED / "de.po").open("rb") as file:
        entries = [entry for entry in read_po(file) if entry.id and entry.context != "date"]
    assert len(entries) == 16
    for entry in (entry for entry in entries if not SECOND.has_corrected("messages", entry.id)):
        absent = [words for words in re.split(r" ?\{\d\} ?", entry.string.rstrip(".")) if words not in printed]
        assert not absent, f"A reworded message must keep its translations. {SECOND.advice('messages', entry.id)}"
    assert "24.12.2026" in printed
