"""`build --docx`."""

import errno
import io
import math
import re
import shutil
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
import typst
from PIL import Image

from frpcalc.report.conversion import convert
from frpcalc.report.nodes import PrintedSheet, Setup
from frpcalc.report.word.binding import bind
from frpcalc.report.word.sheets import sections
from tests.printed.structure import as_python, of_omml
from tests.support import B1, B2, ONLY_FLEXURE, contents, frpcalc, write_project

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
UNITS = {"kN*m": 1e6, "kN": 1e3, "MPa": 1, "mm": 1}
TYPED = 'A & B </w:t> <w:fldSimple w:instr="DATE"/> {PAGE} $x$ *y*'
SCOPE = r"""Level **2**, $\frac{a}{b}$ and [the maker](https://example.invalid/a?b=1&c=2).

3. Third
   - inner
4. Fourth

<table><tr><th colspan="2">Both</th></tr><tr><td rowspan="2">Tall</td><td>p</td></tr><tr><td>q</td></tr></table>

![Sketch SK-1](sketch.png)
"""


def build(job, *options):
    return frpcalc("build", job, "--out", job.parent / "out", "--jobs", 1, *options)


def opened(source):
    """Each XML part, parsed, and the bytes of any other."""
    with zipfile.ZipFile(source) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    return {name: data if "/media/" in name else ElementTree.fromstring(data) for name, data in files.items()}


def words(element):
    return "".join(text.text or "" for text in element.iter(f"{W}t"))


def styled(body, style):
    return [p for p in body.iter(f"{W}p") if p.find(f"{W}pPr/{W}pStyle").get(f"{W}val") == style]


def drawn(*nodes):
    setup = Setup()
    return opened(io.BytesIO(bind(sections(convert([PrintedSheet("a", "A", list(nodes))]), setup), setup)))[
        "word/document.xml"
    ]


@pytest.fixture(scope="module")
def signed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("word")
    Image.new("RGB", (3000, 40), "red").save(folder / "sketch.png")
    (folder / "scope.md").write_text(SCOPE, encoding="utf-8")
    (folder / "cores.pdf").write_bytes(typst.compile(b"Cores\n#page(flipped: true)[Wide]"))
    about = {"name": TYPED, "firm": "Beam & Co", "prepared_by": "AB", "date": "2026-01-15"}
    more = {"scope": "scope.md", "paper": "letter", "attachments": [{"file": "cores.pdf", "title": "Cores"}]}
    job = write_project(folder, [B1, B2 | {"M_u": "90 kN*m"}], ONLY_FLEXURE, project=about, **more)
    assert build(job, "--docx").status == 1
    return job


@pytest.fixture(scope="module")
def parts(signed):
    return opened(signed.parent / "out/package.docx")


@pytest.fixture
def job(signed, tmp_path):
    return Path(shutil.copytree(signed.parent, tmp_path / "copy", copy_function=shutil.copy)) / signed.name


def test_the_whole_package_is_there_on_the_project_s_paper(parts):
    body = parts["word/document.xml"]
    titles = [words(p).partition(" ·")[0] for p in styled(body, "Heading1")]
    assert titles == ["Summary", "Design criteria", "B1", "B2", "Verification", "Appendix A: Cores"]
    assert {(size.get(f"{W}w"), size.get(f"{W}h")) for size in body.iter(f"{W}pgSz")} == {("12240", "15840")}
    room = 8.5 * 72 - 37 / 25.4 * 72 + 1
    assert all(sum(int(c.get(f"{W}w")) for c in grid) / 20 < room for grid in body.iter(f"{W}tblGrid"))
    pictures = [int(size.get("cx")) / 12700 for size in body.findall(".//{*}extent")]
    assert len(pictures) >= 5 and max(pictures) < room  # the sketch, the members' sections, two attached pages


def test_all_that_is_referred_to_exists(parts):
    body, related = parts["word/document.xml"], parts["word/_rels/document.xml.rels"]
    used = {value for each in body.iter() for name, value in each.attrib.items() if "relationships}" in name}
    assert used <= {each.get("Id") for each in related}
    outside = [each.get("Target") for each in related if f"word/{each.get('Target')}" not in parts]
    assert outside == ["https://example.invalid/a?b=1&c=2"]
    styles = {style.get(f"{W}styleId") for style in parts["word/styles.xml"]}
    assert {each.get(f"{W}val") for tag in ("pStyle", "rStyle") for each in body.iter(W + tag)} <= styles
    marks = list(body.iter(f"{W}bookmarkStart"))
    names = {mark.get(f"{W}name") for mark in marks}
    assert len(names) == len({mark.get(f"{W}id") for mark in marks}) == len(marks)
    assert {link.get(f"{W}anchor") for link in body.iter(f"{W}hyperlink")} - {None} <= names
    for table in body.iter(f"{W}tbl"):
        for row in table.findall(f"{W}tr"):
            spans = [cell.find(f"{W}tcPr/{W}gridSpan") for cell in row.findall(f"{W}tc")]
            assert sum(1 if s is None else int(s.get(f"{W}val")) for s in spans) == len(table.find(f"{W}tblGrid"))


def test_the_title_block_and_the_contents_have_live_page_numbers(parts):
    headers = [part for name, part in parts.items() if "/header" in name and words(part)]
    assert len(headers) == 7
    for header in headers:
        assert TYPED in words(header) and "Beam & Co" in words(header)
        assert [code.text.strip() for code in header.iter(f"{W}instrText")] == ["PAGE", "NUMPAGES"]
    body = parts["word/document.xml"]
    entries = styled(body, "TOC1") + styled(body, "TOC2")
    assert {"Summary", "B2", "Flexure"} <= {words(entry.find(f"{W}hyperlink")) for entry in entries}
    assert [code.text.split()[0] for code in body.iter(f"{W}instrText")] == ["TOC", *["PAGEREF"] * len(entries)]
    assert parts["word/settings.xml"].find(f"{W}updateFields") is not None


def test_the_engineer_s_words_stay_text_and_keep_their_form(parts):
    body = parts["word/document.xml"]
    assert words(*styled(body, "Title")) == TYPED and body.find(f".//{W}fldSimple") is None
    lines = {words(p): p for p in body.iter(f"{W}p")}
    assert {"3.Third", "•inner", "4.Fourth", "Both", "Tall", "q", "Sketch SK-1"} <= lines.keys()
    assert of_omml(lines["Level 2,  and the maker."].find(f"{M}oMath")) == [("frac", ["a"], ["b"])]


def test_each_member_has_its_own_verdict_in_words(parts):
    chapters = re.split("B[12] · ACI", words(parts["word/document.xml"]))
    assert "PASS" in chapters[1] and "FAIL" not in chapters[1]
    assert chapters[2].index("FAIL") < 40 and "PASS" not in chapters[2]


def test_the_working_is_native_and_can_be_redone(parts):
    rows = [[*styled(row, "Working"), *styled(row, "Continued")] for row in parts["word/document.xml"].iter(f"{W}tr")]
    redone = 0
    for row in rows:
        sides = [[]]
        for item in (item for line in row for item in of_omml(line.find(f".//{M}oMath"))):
            sides.append([]) if item == "=" else sides[-1].append(item)
        if len(sides) == 4 and "Since" not in "".join(map(str, sides[0])):
            numbers, result = (
                re.sub(r"(kN\*m|kN|MPa|mm)", lambda unit: f"*{UNITS[unit[0]]}", as_python(side)) for side in sides[2:]
            )
            scope = {"sqrt": math.sqrt, "π": math.pi}
            assert eval(numbers, scope) == pytest.approx(eval(result), rel=3e-3), numbers
            redone += 1
    assert redone >= 20


def test_a_long_formula_is_cut_and_loses_nothing():
    total = " + ".join(rf"{n}.5 \cdot \left(1000 - {n}\right)" for n in range(1, 16))
    line = {"symbol": {"math": "x"}, "parts": [{"math": "y"}, {"math": total}], "note": [], "label": ""}
    body = drawn({"type": "working", "lines": [line | {"reference": "", "unconfirmed": False}]})
    first, *rest = (as_python(of_omml(each)) for each in body.iter(f"{M}oMath"))
    assert first == "x=y" and len(rest) > 2
    assert eval("".join(rest)[1:]) == sum((n + 0.5) * (1000 - n) for n in range(1, 16))


def formula(latex):
    return drawn({"type": "markdown", "source": f"$${latex}$$"})


def settings(element):
    return {each.tag.removeprefix(M): each.get(f"{M}val") for each in element}


@pytest.mark.parametrize(
    ("command", "sign", "side"),
    [
        ("overbrace", "⏞", "top"),
        ("underbrace", "⏟", "bot"),
        ("overbracket", "⎴", "top"),
        ("underparen", "⏝", "bot"),
        ("overleftarrow", "←", "top"),
        ("underrightarrow", "→", "bot"),
    ],
)
def test_a_brace_or_an_arrow_stretches_over_its_terms(command, sign, side):
    (group,) = formula(rf"\{command}{{g + q}}").iter(f"{M}groupChr")
    assert settings(group[0]).items() >= {"chr": sign, "pos": side}.items()
    assert "".join(group[1].itertext()) == "g+q"


def test_a_cancelled_term_is_struck_out_and_a_lone_bracket_stretches():
    body = formula(r"\cancel{a} + \bcancel{b} + \xcancel{c} + \left. \frac{a}{b} \right|")
    strikes = [{name for name in settings(box) if "strike" in name} for box in body.iter(f"{M}borderBoxPr")]
    assert [each - {"strikeH"} for each in strikes] == [{"strikeBLTR"}, {"strikeTLBR"}, {"strikeBLTR", "strikeTLBR"}]
    assert all("strikeH" in each for each in strikes)
    assert [settings(each) for each in body.iter(f"{M}dPr")] == [{"begChr": "", "endChr": "|"}]


def test_the_brief_layout(tmp_path, parts):
    assert build(write_project(tmp_path, [B1], ONLY_FLEXURE, layout="brief"), "--docx").status == 0
    body = opened(tmp_path / "out/package.docx")["word/document.xml"]
    assert 0 < len(styled(body, "Working")) < len(styled(parts["word/document.xml"], "Working")) / 2
    assert "PASS" in words(body)


def test_cached_equals_uncached(job):
    before = (path := job.parent / "out/package.docx").read_bytes()
    for options in ([], ["--no-cache"]):
        build(job, "--docx", *options)
        assert path.read_bytes() == before


def test_a_build_without_the_flag_takes_the_word_file_away_even_with_no_record_of_it(job):
    before = contents(job.parent / "out")
    (job.parent / "out/.frpcalc/package.json").unlink()
    build(job)
    assert contents(job.parent / "out").keys() == before.keys() - {"package.docx"} | {"kept-1/package.docx"}


@pytest.mark.parametrize("options", [[], ["--docx"]])
def test_an_edited_file_is_neither_lost_nor_left_stale(job, options):
    path = job.parent / "out/package.docx"
    with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as old, zipfile.ZipFile(path, "w") as new:
        new.comment = old.comment
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"Fourth", b"My own words"))
    edited = path.read_bytes()
    outcome = build(job, *options)
    assert (contents(path.parent / "kept-1"), path.exists()) == ({"package.docx": edited}, bool(options))
    assert f"Kept package.docx in {path.parent / 'kept-1'}, because it was edited" in outcome.err


def test_another_s_file_of_that_name_is_left_alone(job):
    (path := job.parent / "out/package.docx").write_bytes(b"mine")
    assert (build(job).status, path.read_bytes()) == (1, b"mine")


@pytest.mark.parametrize(("method", "options"), [("replace", ["--docx"]), ("unlink", [])])
def test_a_file_held_open_by_word(job, monkeypatch, method, options):
    path, usual = job.parent / "out/package.docx", getattr(Path, method)
    before = contents(path.parent)

    def held(*paths, **more):
        if paths[-1] == path:  # as Windows refuses it
            raise PermissionError(errno.EACCES, "Access is denied", str(path))
        return usual(*paths, **more)

    monkeypatch.setattr(Path, method, held)
    job.write_text(job.read_text(encoding="utf-8").replace("Cores", "Tests"), encoding="utf-8")
    outcome = build(job, *options)
    assert (outcome.status, contents(path.parent)) == (2, before)
    assert outcome.err.count(f"{path} cannot be written: Access is denied. Close it") == 1


def test_the_fixed_words_are_in_the_package_s_language(tmp_path):
    assert build(write_project(tmp_path, [B1], ONLY_FLEXURE, language="ru"), "--docx").status == 0
    parts = opened(tmp_path / "out/package.docx")
    printed = " ".join(text.text or "" for name in parts if ".xml" in name for text in parts[name].findall(".//{*}t"))
    assert "Содержание" in printed and "Так как" in printed and "Лист" in printed.title()
    assert not re.findall(r"\b(?:Page|PASS|Verdict|PROJECT|SEAL|Requirement|STRUCTURAL)\b", printed)
