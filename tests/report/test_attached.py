"""An attached PDF prints as a viewer shows it, or is refused."""

import base64
import io
import re
import shutil
import subprocess
import zipfile

import pikepdf
import pypdfium2
import pytest
import typst
from pikepdf import Dictionary, Name
from PIL import Image, ImageChops, ImageFilter
from pypdf import PdfReader

from frpcalc.errors import Unreadable
from frpcalc.report.attached.pages import inert
from frpcalc.report.attached.previews import previews
from tests.report.attached_samples import HEIGHT, WIDTH, Sample
from tests.support import B1, ONLY_FLEXURE, frpcalc, write_project

RED = [1, 0, 0]
WEDGE = b"1 0 0 rg 0 0 m 50 0 l 0 25 l f"
QUAD = [100, 150, 150, 150, 100, 100, 150, 100]
# Each with a point of the page that it colours, and one that it leaves white.
SHAPES = {
    "Highlight": ({"QuadPoints": QUAD}, (125, 125), (170, 125)),
    "StrikeOut": ({"QuadPoints": QUAD}, (125, 125), (125, 140)),
    "Underline": ({"QuadPoints": [100, 100, 150, 100, 150, 150, 100, 150]}, (125, 103), (125, 147)),
    "Square": ({"BS": Dictionary(W=4)}, (102, 125), (125, 125)),
    "Circle": ({"IC": RED}, (125, 125), (102, 102)),
    "Line": ({"L": [100, 100, 150, 150]}, (125, 125), (110, 140)),
    "Polygon": ({"Vertices": [100, 100, 125, 150, 150, 100], "IC": RED}, (125, 110), (105, 145)),
    "PolyLine": ({"Vertices": [100, 100, 125, 150, 150, 100]}, (110, 120), (125, 100)),
    "Ink": ({"InkList": [[100, 110, 150, 110], [100, 140, 150, 140]]}, (125, 140), (125, 125)),
    "Caret": ({}, (125, 110), (105, 145)),
    "Text": ({}, (110, 147), (140, 110)),
}


def picture(sample):
    ((_, data),) = previews(inert(sample.data()).data)
    return Image.open(io.BytesIO(data)).convert("RGB")


def is_red(image, x=125, y=125):
    red, green, _ = image.getpixel((x / WIDTH * image.width, (1 - y / HEIGHT) * image.height))
    return red > 200 and green < 130


def red_box(image):
    """The bounds of what is red, in pixels."""
    red, green, _ = image.convert("RGB").split()
    return ImageChops.subtract(red, green).point(lambda level: 255 * (level > 150)).getbbox()


def words(sample):
    return " ".join(PdfReader(io.BytesIO(inert(sample.data()).data)).pages[0].extract_text().split())


@pytest.mark.parametrize("kind", SHAPES)
def test_a_markup_with_no_drawing_of_its_own_is_drawn(kind):
    entries, coloured, blank = SHAPES[kind]
    sample = Sample(b"3 0 0 3 0 0 cm q q")  # content that leaves its state changed
    sample.markup(kind, C=RED, **entries)
    assert is_red(image := picture(sample), *coloured) and not is_red(image, *blank)


@pytest.mark.parametrize(
    ("kind", "entries"),
    [("Stamp", {}), ("Redact", {}), ("Line", {"L": [1, 1, 9, 9], "Cap": True, "Contents": "6 m"})],
)
def test_a_markup_that_cannot_be_drawn_is_refused(kind, entries):
    (sample := Sample()).markup(kind, **entries)
    with pytest.raises(Unreadable, match=r"page 1 has a .* of which the file holds no drawing"):
        inert(sample.data())


@pytest.mark.parametrize(("flags", "shown"), [(0, True), (4, True), (2, False), (6, False), (32, False), (36, False)])
def test_a_markup_is_printed_if_it_is_on_the_screen(flags, shown):
    (sample := Sample()).stamp(F=flags)
    assert is_red(picture(sample)) == shown


def conditions(sample):
    """Each /OC entry, and whether a viewer shows what has it."""
    on, off, on_paper = sample.layer("on", True), sample.layer("off", False), sample.layer("paper", True)
    on_paper.Usage = Dictionary(View=Dictionary(ViewState=Name.OFF))
    sample.pdf.Root.OCProperties.D.AS = [Dictionary(Event=Name.View, Category=[Name.View], OCGs=[on_paper])]

    def rule(**entries):
        return sample.pdf.make_indirect(Dictionary(Type=Name.OCMD, **entries))

    return [
        (on, True),
        (off, False),
        (on_paper, False),
        (rule(OCGs=[on, off]), True),
        (rule(OCGs=[on, off], P=Name.AllOn), False),
        (rule(OCGs=off, P=Name.AllOff), True),
        (rule(VE=[Name.And, on, [Name.Not, on]]), False),
    ]


def test_a_hidden_layer_hides_both_markups_and_content():
    sample, content = Sample(), b""
    for n, (condition, _) in enumerate(expected := conditions(sample)):
        sample.stamp(OC=condition, Rect=[50 * n, 100, 50 * n + 40, 150])
        sample.page.Resources.Properties[f"/c{n}"] = condition
        content += b"/OC /c%d BDC 1 0 0 rg %d 20 40 40 re f EMC\n" % (n, 50 * n)
    sample.page.Contents.write(content)
    image = picture(sample)
    for y in (125, 40):
        assert [is_red(image, 50 * n + 20, y) for n in range(len(expected))] == [shown for _, shown in expected]


def test_a_filled_form_keeps_every_line_and_letter():
    values = ["fc ≥ 25 MPa, Δ = −3 mm", "Иванов, бетон B25", '#read("x") *a* $b$ -- "c"']
    sample = Sample()
    for n, value in enumerate(values):
        sample.field(V=value, Rect=[20, 230 - 30 * n, 380, 250 - 30 * n])
    sample.field(V="Core 1: 31 MPa\rCore 2: 29 MPa\r\nCore 3: 14 MPa FAILED", Ff=4096, Rect=[20, 60, 380, 160])
    sample.field("Ch", V="b", Opt=[["a", "Accepted"], ["b", "Rejected"]], Rect=[20, 20, 180, 40])
    sample.field(V="secret", Ff=1 << 13, Rect=[200, 20, 380, 40])
    assert words(sample) == " ".join(
        ["Certificate", *values, "Core 1: 31 MPa Core 2: 29 MPa Core 3: 14 MPa FAILED Rejected ******"]
    )


@pytest.mark.parametrize("flags", [0, 4096])
def test_a_value_too_long_for_its_field_is_made_to_fit(flags):
    sample = Sample()
    sample.field(V="word " * (60 if flags else 12) + "FAILED", Ff=flags, Rect=[100, 100, 250, 150])
    with pypdfium2.PdfDocument(inert(sample.data()).data) as pdf:
        assert pdf[0].get_textpage().get_text_bounded(100, 100, 250, 150).endswith("FAILED")


@pytest.mark.parametrize(("redraw", "expected"), [(True, "new"), (False, "old")])
def test_a_field_is_drawn_anew_only_if_the_form_asks_for_it(redraw, expected):
    sample = Sample()
    sample.field(V="new", AP=Dictionary(N=sample.drawing(b"BT /F 12 Tf 2 9 Td (old) Tj ET")))
    sample.pdf.Root.AcroForm.NeedAppearances = redraw
    assert words(sample) == f"Certificate {expected}"


@pytest.mark.parametrize("state", ["Yes", "Off"])
def test_a_check_box_shows_its_state(state):
    sample, chosen = Sample(), Name(f"/{state}")
    sample.field("Btn", V=chosen, AS=chosen, AP=Dictionary(N=Dictionary(Yes=sample.drawing())))
    sample.field("Btn", V=chosen, Rect=[20, 20, 40, 40])
    assert (is_red(picture(sample)), "✓" in words(sample)) == (state == "Yes",) * 2


def test_a_button_in_a_state_of_another_of_its_group_is_blank():
    sample = Sample()
    sample.field("Btn", Ff=1 << 15, V=Name.Fail, AS=Name.Fail, AP=Dictionary(N=Dictionary(Pass=sample.drawing())))
    assert words(sample) == "Certificate" and not red_box(picture(sample))


def test_a_large_sheet_gets_more_pixels():
    assert max(picture(Sample(MediaBox=[0, 0, 2384, 1684])).size) > 2 * max(picture(Sample()).size)


@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="poppler is not installed")
@pytest.mark.parametrize("angle", [0, 90, -90, 540])
def test_a_turned_and_cropped_page_looks_as_it_does_in_poppler(tmp_path, angle):
    sample = Sample(Rotate=angle, CropBox=[390, 260, 10, 30])
    sample.stamp(AP=Dictionary(N=sample.drawing(WEDGE)))
    sample.stamp(AP=Dictionary(N=sample.drawing(WEDGE)), F=16, Rect=[220, 100, 270, 150])
    sample.stamp(AP=Dictionary(N=sample.drawing(WEDGE, Matrix=[0, 1, -1, 0, 0, 0])), Rect=[380, 250, 300, 200])
    sample.stamp(OC=sample.layer("off", False), Rect=[20, 40, 70, 90])
    (tmp_path / "a.pdf").write_bytes(sample.data())
    subprocess.run(["pdftoppm", "-cropbox", "-png", "-singlefile", "a.pdf", "a"], cwd=tmp_path, check=True)
    theirs, ours = Image.open(tmp_path / "a.png").convert("RGB"), picture(sample)
    assert ours.width / ours.height == pytest.approx(theirs.width / theirs.height, rel=0.01)
    differences = ImageChops.difference(ours.resize(theirs.size), theirs).convert("L")
    assert differences.filter(ImageFilter.MinFilter(5)).getextrema()[1] < 20


def build(folder, data, *options):
    (folder / "a.pdf").write_bytes(data)
    job = write_project(folder, [B1], ONLY_FLEXURE, attachments=[{"file": "a.pdf"}])
    return frpcalc("build", job, "--out", folder / "out", "--jobs", 1, *options)


def test_every_output_shows_the_same_markups_and_is_repeatable(tmp_path):
    sample = Sample(b"/OC /off BDC 1 0 0 rg 0 0 400 100 re f EMC", CropBox=[0, 0, 280, 300])
    sample.markup("FreeText", Contents="REJECTED: use 21 MPa", DA="0 g /Helv 16 Tf", Rect=[20, 200, 260, 240])
    sample.markup("Square", C=RED, IC=RED)
    sample.markup("Text", Contents="See me", Rect=[20, 20, 40, 40])
    sample.stamp(OC=sample.layer("off", False), Rect=[0, 160, 280, 190])
    outcome = build(tmp_path, sample.data(), "--docx")
    assert outcome.status == 0 and "'a.pdf' has pop-up notes on page 1, whose text is not printed" in outcome.err
    files = {kind: (tmp_path / f"out/package.{kind}").read_bytes() for kind in ("pdf", "html", "docx")}
    text = PdfReader(io.BytesIO(files["pdf"])).pages[-1].extract_text()
    assert "Certificate" in text and "REJECTED: use 21 MPa" in text
    in_html = base64.b64decode(re.findall(rb'src="data:image/\w+;base64,([^"]+)', files["html"])[-1])
    with pypdfium2.PdfDocument(files["pdf"]) as pdf, zipfile.ZipFile(io.BytesIO(files["docx"])) as word:
        assert in_html in map(word.read, word.namelist())
        images = [pdf[len(pdf) - 1].render().to_pil(), Image.open(io.BytesIO(in_html))]
    for left, top, right, bottom in map(red_box, images):
        assert right - left == pytest.approx(bottom - top, abs=2)  # the square, and nothing else
    build(tmp_path, sample.data(), "--docx", "--no-cache")
    assert files == {kind: (tmp_path / f"out/package.{kind}").read_bytes() for kind in files}


def test_a_filled_pdfa_form_leaves_the_package_pdfa(tmp_path):
    with pikepdf.open(io.BytesIO(typst.compile(b"Archived", pdf_standards=["a-2b"], timestamp=0))) as pdf:
        box = Dictionary(Subtype=Name.FreeText, Rect=[20, 20, 200, 60], Contents="Δ = −3", C=[0, 0, 0.2, 0])
        pdf.pages[0].obj.Annots = [box]
        pdf.save(data := io.BytesIO())
    assert "PDF/A" not in build(tmp_path, data.getvalue()).err
    with pikepdf.open(tmp_path / "out/package.pdf") as pdf:
        assert pdf.open_metadata().pdfa_status == "2B"
    findings = pytest.importorskip("pikepdf.pdfa").validate_written(tmp_path / "out/package.pdf", "2b").findings
    assert [finding for finding in findings if finding.kind != "unsupported"] == []


def test_a_refusal_names_the_file_the_page_and_the_remedy(tmp_path):
    (sample := Sample()).markup("Stamp", Name=Name.NotApproved)
    outcome = build(tmp_path, sample.data())
    assert outcome.status == 2 and not (tmp_path / "out/package.pdf").exists()
    assert re.search(r"'a.pdf' cannot be printed: page 1 has a stamp.* print it with its markups", outcome.err)
