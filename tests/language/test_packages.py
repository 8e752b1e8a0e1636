"""Whole packages in a language, and the user's own catalogue."""

import json
import re
from pathlib import Path

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from frpcalc.project.load import load_project
from tests.support import B1, B2, ONLY_FLEXURE, contents, frpcalc, write_notebook, write_project

EXAMPLE = Path(__file__).parents[2] / "params" / "sp295-ru.yaml"
HEADER = 'msgid ""\nmsgstr "Language: de\\n"\n\n'


def built(job, out, *options):
    outcome = frpcalc("build", job, "--out", out, "--jobs", 1, *options)
    assert outcome.status in (0, 1), outcome.err
    page = (out / "package.html").read_text(encoding="utf-8")
    return outcome, re.sub("<[^>]*>", "", re.sub("<style.*?</style>", "", page, flags=re.DOTALL))


def test_the_example_is_wholly_in_russian(tmp_path):
    outcome, page = built(EXAMPLE, tmp_path)
    assert "catalogue lacks" not in outcome.err, (tmp_path / "missing.pot").read_text(encoding="utf-8")
    assert not re.search(r"\b(the|of|and|mm|MPa|kN|PASS|SP)\b", page)
    first = " ".join(page.extract_text() for page in PdfReader(tmp_path / "package.pdf").pages[:3])
    assert all(words in "".join(first.split()) for words in ("РАСЧЁТКОНСТРУКЦИЙ", "20.12.2026", "3из", "кН·м"))
    assert load_workbook(tmp_path / "summary.xlsx")["Элементы"]["A1"].value == "Элемент"
    assert "Flexural strength" in outcome.out


@pytest.mark.parametrize(("top", "ours"), [({"language": "ru"}, "Вывод"), ({"units": "US"}, "Utilization")])
def test_the_user_s_text_is_as_typed(tmp_path, top, ours):
    typed = {"notes": "Glass fibre at 1.5 m", "commentary": "Effective depth. The centre is at $1.5$."}
    rows = [{"case": "centre 1.25", "M": "20 kN*m", "T": "9 kN*m"}]
    members = [
        B1 | typed | {"id": "PASS", "bar_product": "Fibre"},
        {"id": "2.5", "bars": "2x16 mm", "actions": rows, "waive": {"torsion": "No links. Leave a margin."}},
    ]
    project = {"name": "Metre centre 3.5", "client": "Summary", "revisions": [{"revision": "1.1", "by": "Check"}]}
    job = write_project(tmp_path, members, ONLY_FLEXURE, project=project, **top)
    _, page = built(job, tmp_path / "out")
    assert ours in page
    for text in ("PASS · ", "2.5 · ", "Glass fibre at 1.5 m", "Effective depth. The centre is at 1.5.", "Fibre",
                 "centre 1.25", "No links. Leave a margin.", "Metre centre 3.5", "Summary", "1.1Check"):  # fmt: skip
        assert text in page
    assert not re.search("1,25\\b|center 1|No stirrups|2,5 ·", page.replace("1,25\xa0", ""))
    rows = list(load_workbook(tmp_path / "out/summary.xlsx").worksheets[0].values)
    assert (rows[1][0], rows[1][8], rows[2][0]) == ("PASS", typed["notes"], "2.5")


def test_an_own_catalogue(tmp_path):
    catalogue, out = tmp_path / "de.po", tmp_path / "out"
    catalogue.write_text(HEADER + 'msgid "Effective depth"\nmsgstr "Nutzhöhe"\n', encoding="utf-8")
    job = write_project(tmp_path, [B1], ONLY_FLEXURE, language="de.po")
    assert catalogue in load_project(job).files
    before = load_project(job).input_hash
    outcome, page = built(job, out)
    assert "Nutzhöhe" in page and "Flexural strength" in page
    lacking = (out / "missing.pot").read_text(encoding="utf-8")
    assert re.findall(r"lacks (\d+) messages", outcome.err) == [str(lacking.count("msgid ") - 1)]

    catalogue.write_text(lacking.replace('strength"\nmsgstr ""', 'strength"\nmsgstr "Widerstand"'), encoding="utf-8")
    assert load_project(job).input_hash != before
    _, page = built(job, out)
    assert "Widerstand" in page and "Nutzhöhe" not in page
    built(job, tmp_path / "fresh", "--no-cache")
    assert contents(out) == contents(tmp_path / "fresh")

    write_project(tmp_path, [B1], ONLY_FLEXURE)
    german = contents(out)
    built(job, out)
    assert "missing.pot" not in contents(out)
    for name in (name for name in german if name.endswith(".ipynb")):
        assert german[name] == contents(out)[name]
    assert json.loads(german["results.json"])["checks"] == json.loads(contents(out)["results.json"])["checks"]


def test_an_own_template_is_not_respelled(tmp_path):
    cells = (
        'from frpcalc import Sheet, edition\nsheet = Sheet(edition("aci440.1r-15"), "gap", globals())',
        'sheet.note("The fibre is at the centre.")\nsheet.warn("Links are grey.")\n'
        'sheet.require("Centre gap", sheet.given.b, sheet.given.h)\nsheet.finish()',
    )
    write_notebook(tmp_path / "own/aci440.1r-15/gap.ipynb", 'id = "X"\nunits = "SI"\nb = "1 mm"\nh = "2 mm"', *cells)
    job = write_project(tmp_path, [B2], {"checks": ["gap"]}, templates="own", language="en-US")
    _, page = built(job, tmp_path / "out")
    assert all(text in page for text in ("The fibre is at the centre.", "Links are grey.", "Centre gap", "Utilization"))
    assert not re.search("Center gap|gray|at the center", page)


def test_an_own_template_whose_working_is_not_printed_is_not_respelled(tmp_path):
    cells = (
        'from frpcalc import Sheet, edition\nsheet = Sheet(edition("aci440.1r-15"), "gap", globals())',
        'sheet.require("Centre gap", sheet.given.b, sheet.given.h)\nsheet.finish()',
    )
    write_notebook(tmp_path / "own/aci440.1r-15/gap.ipynb", 'id = "X"\nunits = "SI"\nb = "1 mm"\nh = "2 mm"', *cells)
    members = [B1 | ONLY_FLEXURE, B2 | {"checks": ["gap"]}]
    _, page = built(write_project(tmp_path, members, templates="own", language="en-US", working=["B1"]), tmp_path / "o")
    assert "Members without working" in page
    assert "Centre gap" in page
    assert "Center gap" not in page


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (HEADER + 'msgid "At {0}"\nmsgstr "Bei"\n', "line 4: language: the translation of 'At {0}' has other"),
        (HEADER + 'msgid "Span"\nmsgstr "Feld\n', "line 5: language: 'msgstr \"Feld' is not a line"),
        (HEADER + 'msgid "At {1}"\nmsgstr "Bei {1}"\n', "are out of order"),
        (HEADER + 'msgctxt "date"\nmsgid "yyyy-MM-dd"\nmsgstr "TT.MM"\n', "is not a form of date"),
        (HEADER + 'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\n', "plural forms are not read"),
        ('msgstr "Feld"\n', "de.po"),
        ('msgid "Span"\nmsgstr "Feld"\n', "names no known language"),
        (HEADER.replace("de", "xx-what"), "language"),
        (HEADER + 'msgid "a"\nmsgstr "\udcf6"\n', "not in UTF-8"),
    ],
)
def test_a_faulty_catalogue_gets_one_message(tmp_path, content, words):
    (tmp_path / "de.po").write_bytes(content.encode("utf-8", "surrogateescape"))
    (fault,) = load_project(write_project(tmp_path, language="de.po")).faults
    assert words in str(fault) and "de.po" in str(fault) and fault.remedy


@pytest.mark.parametrize(("typed", "words"), [("de", "give one of en, en-US, ru"), ("de.po", "there is no file")])
def test_an_unknown_language(tmp_path, typed, words):
    (fault,) = load_project(write_project(tmp_path, language=typed)).faults
    assert words in str(fault).lower().replace("en-us", "en-US")
