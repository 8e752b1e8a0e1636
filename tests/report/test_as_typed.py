"""Markdown eats none of an engineer's plain text, and its real markup still works."""

import html
import io
import re
import zipfile

import pytest
from pypdf import PdfReader

from frpcalc.report.conversion import convert
from frpcalc.report.nodes import PrintedSheet
from tests.support import B1, ONLY_FLEXURE, frpcalc, write_project

PLAIN = [
    "Load = 1.2*D + 1.6*L. Area 3*20*2 mm.",
    "(a+b)*2 + 3*(c) and 2**3 + 4**2 and 5*-1 + 6*.5",
    "ширина*высота*длина, φ*M*γ",
    "(f)_c and M_(u) and A_{f} and f_fu*b*d",
    """12'-6" long, 12"*24"*2 and 5--3""",
    "if a<b and c>d then x<s or y>z",
    "width <b> and depth <h>",
    r"C:\My jobs\_old\(a)\b.pdf and \\server\_share\*.pdf",
    "> 25 MPa",
    ">= 25 MPa",
    "U = 1.2D\n+ 1.6L\n- 0.5W",
    "# of bars = 4",
    "[1]: ACI440",
    "[1.2D + 1.6L](0.9) and A[i](x)",
    "US$ 5 and US$ 6, 5$ or 6$, ($/m) and ($/kg)",
    "~5 mm to ~10 mm, #5 @ 200 // x^2^",
]
MARKUP = {
    "**bold**, *it*, _it_, (*a*) and ***both***": "<strong>bold</strong>, <em>it</em>, <em>it</em>, (<em>a</em>) and",
    "**3*20*2 mm**": "<strong>3*20*2 mm</strong>",
    "这是**重点**内容": "<strong>重点</strong>",
    "`a*b*c`": "<code>a*b*c</code>",
    "    a*b*c": "<code>a*b*c</code>",
    "```\n1. a*b\n5. c\n```": "<code>1. a*b\n5. c</code>",
    r"2\*3\*4": "2*3*4",
    "<div>\na*b*c <b>d</b>\n</div>": "a*b*c <strong>d</strong>",
    "$a$*$b$*$c$": "</math>*<math",
    "[x](https://a.invalid/a_(b)*c*d)": '<a href="https://a.invalid/a_(b)*c*d">x</a>',
    "[x][1]\n\n[1]: https://a.invalid": '<a href="https://a.invalid">x</a>',
    '"Grade 60"': "“Grade 60”",
    "> Quoted": "<blockquote>",
    "Loads:\n- 5 kN\n- 6 kN": "<li>5 kN</li>",
    "1. a\n1. b": "<li>a</li>\n<li>b</li>",
    "1. a\n2. b\n7. c": '<li>b</li>\n</ol>\n<ol start="7"',
    "| a | b |\n|-|-|\n| 1 | 2 | 5 kN |": "<td>2 | 5 kN</td>",
    "a | b\n-|-\n| 1 | 2 |": "<td>2</td>",
}


@pytest.fixture(scope="module")
def printed():
    """The HTML of each text."""
    texts = [*PLAIN, *MARKUP]
    sheets = convert([PrintedSheet("a", "A", [{"type": "markdown", "source": text}]) for text in texts])
    return {text: sheet.nodes[0]["body"].html for text, sheet in zip(texts, sheets, strict=True)}


@pytest.mark.parametrize("text", PLAIN)
def test_plain_text_prints_as_typed(printed, text):
    assert printed[text] == f"<p>{html.escape(' '.join(text.split()), quote=False)}</p>"


@pytest.mark.parametrize("text", MARKUP)
def test_markup_still_works(printed, text):
    assert MARKUP[text] in printed[text]


def test_a_product_is_whole_in_every_output(tmp_path):
    member = B1 | {"commentary": "### Bars 4*16*3\n\nLoad 1.2*D + 1.6*L."}
    job = write_project(tmp_path, [member], ONLY_FLEXURE, scope="Area 3*20*2 mm, and *this* is emphasis.")
    out = tmp_path / "out"
    assert frpcalc("build", job, "--out", out, "--jobs", 1, "--docx").status == 0
    with zipfile.ZipFile(out / "package.docx") as word:
        marked_up = [word.read("word/document.xml").decode(), (out / "package.html").read_text(encoding="utf-8")]
    pages = PdfReader(io.BytesIO((out / "package.pdf").read_bytes())).pages
    for text in (" ".join(page.extract_text() for page in pages), *(re.sub("<[^>]*>", "", it) for it in marked_up)):
        assert all(part in text for part in ("3*20*2 mm", "4*16*3", "1.2*D + 1.6*L")) and "*this*" not in text
