import csv
import datetime
import io
import json
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

from tests.support import B1, ONLY_FLEXURE, frpcalc, results_of, write_notebook, write_project

PHI = "aci440.1r-15/phi-flexure"
SIGNED = {"confirmed_by": "Zoë Müller", "date": "2026-03-14"}


def rows_of(path):
    return list(csv.DictReader(io.StringIO(path.read_text(encoding="utf-8-sig"))))


def save(path, rows, encoding="utf-8", **dialect):
    writer = csv.DictWriter(stream := io.StringIO(), list(rows[0]), **dialect)
    writer.writeheader()
    writer.writerows(rows)
    path.write_bytes(stream.getvalue().encode(encoding, "replace"))


@pytest.fixture
def job(tmp_path):
    path = write_project(tmp_path, [B1], ONLY_FLEXURE, confirmed="register.csv")
    assert "write it with frpcalc provisions" in frpcalc("check", path).err.lower()
    assert frpcalc("provisions", path).status == 0
    return path


def sign(job, phi=(), **saving):
    path = job.parent / "register.csv"
    save(path, [row | SIGNED | (dict(phi) if row["rule"] == PHI else {}) for row in rows_of(path)], **saving)
    return path


def confirmed(job):
    provisions = results_of(job)["checks"][0]["provisions"]
    return {one["confirmed"]["rule"]: one["confirmed"] for one in provisions if "confirmed" in one}


def printed(job):
    assert frpcalc("build", job, "--out", job.parent / "out", "--jobs", 1).status == 0
    pdf = " ".join(" ".join(page.extract_text() for page in PdfReader(job.parent / "out/package.pdf").pages).split())
    return pdf, (job.parent / "out/package.html").read_text(encoding="utf-8")


def test_confirmed_rules_lose_their_daggers_and_a_rebuild_brings_back_one_that_is_withdrawn(job):
    blank = results_of(job)["input_hash"]
    sign(job, {"clause": "§9.99.1"})
    assert results_of(job)["input_hash"] != blank
    for text in printed(job):
        assert "†" not in text and text.count("§9.99.1") >= 2 and "Zoë Müller, 2026-03-14" in text
    sign(job, {"date": ""})
    for text in printed(job):
        assert "†" in text and "9.99.1" not in text and "BMCS" not in text


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"date": ""}, "date: it is empty"),
        ({"confirmed_by": ""}, "confirmed_by: it is empty"),
        ({"confirmed_by": "n/a"}, "is no name"),
        ({"date": "01/02/2026"}, "ambiguous"),
        ({"clause": "07-Feb"}, "made a date of it"),
        ({"clause": "22.05.01"}, "made a date of it"),
        ({"fingerprint": "R0123456789ABCDE"}, "the rule has changed"),
    ],
)
def test_a_row_that_is_not_whole_confirms_nothing(job, cells, words):
    sign(job, cells)
    (warning,) = [
        line for line in frpcalc("check", job).err.splitlines() if line.startswith("warning: register.csv, row")
    ]
    assert words in warning and PHI in warning
    assert confirmed(job) and PHI not in confirmed(job)


@pytest.mark.parametrize(
    "saving",
    [{"lineterminator": "\n"}, {"delimiter": ";", "encoding": "utf-8-sig"}, {"delimiter": "\t", "encoding": "utf-16"}],
)
def test_rows_are_added_in_the_file_s_own_dialect_and_the_office_s_stay(job, saving):
    path = job.parent / "register.csv"
    save(path, [{"Shelf": "B; 4", **row, **SIGNED, "date": "14.03.2026"} for row in rows_of(path)], **saving)
    before = path.read_bytes()
    assert "Added 0 rows" in frpcalc("provisions", job).err and path.read_bytes() == before
    write_project(job.parent, [B1 | {"V_u": "5 kN"}], confirmed="register.csv")
    assert "Added 0 rows" not in frpcalc("provisions", job).err
    assert before in path.read_bytes() and confirmed(job)[PHI]["date"] == "2026-03-14"
    assert "Added 0 rows" in frpcalc("provisions", job).err


def test_a_workbook_keeps_its_other_sheets_and_its_dates(tmp_path):
    job, path = write_project(tmp_path, [B1], ONLY_FLEXURE, confirmed="r.xlsx"), tmp_path / "r.xlsx"
    frpcalc("provisions", job)
    book = openpyxl.load_workbook(path)
    heads = [cell.value for cell in book.active[1]]
    for row in book.active.iter_rows(min_row=2):
        row[heads.index("confirmed_by")].value, row[heads.index("date")].value = "AB", datetime.date(2026, 2, 1)
    book.create_sheet("Notes")["A1"] = "=1+1"
    book.save(path)
    write_project(tmp_path, [B1 | {"V_u": "5 kN"}], confirmed="r.xlsx")
    assert frpcalc("provisions", job).status == 0
    again = openpyxl.load_workbook(path)
    assert again["Notes"]["A1"].value == "=1+1" and again["Register"].max_row > book["Register"].max_row
    assert confirmed(job)[PHI]["date"] == "2026-02-01"


def test_a_file_that_is_no_register_or_is_held_open_is_left_as_it_was(job, monkeypatch):
    other = job.parent / "members.csv"
    other.write_text("id,b\nB1,300 mm\n")
    outcome = frpcalc("provisions", job, "--out", other)
    assert outcome.status == 2 and "not a register" in outcome.err and other.read_text() == "id,b\nB1,300 mm\n"

    def held(*_):
        raise PermissionError(13, "Permission denied")

    write_project(job.parent, [B1 | {"V_u": "5 kN"}], confirmed="register.csv")
    before = {path: path.read_bytes() for path in job.parent.iterdir()}
    monkeypatch.setattr(Path, "replace", held)
    assert "Close it" in frpcalc("provisions", job).err
    assert {path: path.read_bytes() for path in job.parent.iterdir()} == before


def test_an_own_formula_under_a_shipped_reference_is_another_rule_and_no_cell_is_a_formula(job):
    sign(job)
    write_notebook(
        job.parent / "own/aci440.1r-15/extra.ipynb",
        'b = "300 mm"',
        "from frpcalc import Sheet, edition, formula\nfrom frpcalc.sheet.provenance import Provision\n"
        "from frpcalc.units import Length, Number\n"
        '@formula("phi-flexure")\ndef bold(b: Length) -> Number:\n    phi = 0.9 * b / b\n    return phi\n'
        'sheet = Sheet(edition("aci440.1r-15"), "extra", globals())\nsheet.show(bold, sheet.given.b)\n'
        'sheet.cite(Provision("=1+1"))\nsheet.finish()',
    )
    write_project(job.parent, [B1], {"checks": ["flexure", "extra"]}, confirmed="register.csv", templates="own")
    checks = {check["check"]: json.dumps(check["provisions"]) for check in results_of(job)["checks"]}
    assert PHI in checks["flexure"] and '"confirmed"' not in checks["extra"]
    frpcalc("provisions", job)
    assert "'=1+1" in [row["title"] for row in rows_of(job.parent / "register.csv")]
    frpcalc("provisions", job, "--out", job.parent / "r.xlsx")
    cells = [cell for row in openpyxl.load_workbook(job.parent / "r.xlsx").active for cell in row]
    assert [cell.data_type for cell in cells if cell.value == "=1+1"] == ["s"]


def test_a_rule_confirmed_in_one_edition_is_not_so_in_the_other(job):
    sign(job)
    assert PHI in confirmed(job)
    other = write_project(job.parent, [B1], ONLY_FLEXURE, confirmed="register.csv", constants="inch-pound")
    assert confirmed(other) == {}
    assert frpcalc("provisions", other).status == 0
    sign(other)
    assert f"{PHI} (inch-pound)" in confirmed(other)
