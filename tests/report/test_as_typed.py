"""Markdown eats none of an engineer's plain text, and its real markup still works."""

import html
import io
import re
import zipfile
from pathlib import Path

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
    "w = 25 *0.2 = 5 kPa, so M* = 20 kNm",
    "300 *600 and M* = 20",
    "300 *600 and E* is known",
    "25 *0.2 and 30* 0.3 and 4 *-2 and 5* .5",
    "2*|M|*3; 2*∑F*3",
    "2*±5*3 and 2*#5*3 and 4*#bars*2",
    "|a|*|b|*|c| and 2*|M*|*3",
    "1.2 *D + 1.6*|L|",
    "1.2 *D + 1.6 *L gives V* and N*",
    "b *h gives f_fu* here",
    "b *h and E* = 20",
    "300 *600 and phi* = 2",
    "b *h = 25* 2",
    "25 kPa *0.2 gives M* here",
    "2 *(a + b) and φM* too",
    "(M*) and (V*), M*, V*.",
    "see *.csv for M* = 20",
]
MARKUP = {
    "**bold**, *it*, _it_, (*a*) and ***both***": "<strong>bold</strong>, <em>it</em>, <em>it</em>, (<em>a</em>) and",
    "**3*20*2 mm**": "<strong>3*20*2 mm</strong>",
    "*not* checked": "<em>not</em> checked",
    "use *3 bars* here": "use <em>3 bars</em> here",
    "**Note 2** says": "<strong>Note 2</strong> says",
    "**Note 2** 5 bars": "<strong>Note 2</strong> 5 bars",
    "*Table 2* 5 bars": "<em>Table 2</em> 5 bars",
    "in 2020 *3 bars* failed": "in 2020 <em>3 bars</em> failed",
    "*M* = 20 and *f_fu* = 3 and 2 *V*": "<em>M</em> = 20 and <em>f_fu</em> = 3 and 2 <em>V</em>",
    "a *type N* mortar, *20 N* and M*": "a <em>type N</em> mortar, <em>20 N</em> and M*",
    "*Annex B* gives M* and V*": "<em>Annex B</em> gives M* and V*",
    "*Both M* and V* are factored*": "<em>Both M* and V* are factored</em>",
    "**M* = 20 and V* = 5**": "<strong>M* = 20 and V* = 5</strong>",
    "*so 25 *0.2 is used*": "<em>so 25 *0.2 is used</em>",
    "25 *0.2 is *not* M*": "25 *0.2 is <em>not</em> M*",
    "***M* is bold**": "<strong><em>M</em> is bold</strong>",
    "|*x*| and *#5 bars* and *±5 mm*": "|<em>x</em>| and <em>#5 bars</em> and <em>±5 mm</em>",
    "|*a*|b|*c*|\n|-|-|-|\n|1|2|3|": "<th><em>a</em></th>\n<th>b</th>\n<th><em>c</em></th>",
    "|a|b|c|\n|-|-|-|\n|**1**|2|*3*|": "<td><strong>1</strong></td>\n<td>2</td>\n<td><em>3</em></td>",
    "|a|\n|-|\n|2*\\|M\\|*3|": "<td>2*|M|*3</td>",
    "> |a|b|c|\n> |-|-|-|\n> |*1*|2|*3*|": "<td><em>1</em></td>\n<td>2</td>\n<td><em>3</em></td>",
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
def printed() -> dict[str, str]:
    """The HTML of each text."""
    texts = [*PLAIN, *MARKUP]
    sheets = convert([PrintedSheet("a", "A", [{"type": "markdown", "source": text}]) for text in texts])
    return {text: sheet.nodes[0]["body"].html for text, sheet in zip(texts, sheets, strict=True)}


@pytest.mark.parametrize("text", PLAIN)
def test_plain_text_prints_as_typed(printed: dict[str, str], text: str) -> None:
    assert printed[text] == f"<p>{html.escape(' '.join(text.split()), quote=False)}</p>"


@pytest.mark.parametrize("text", MARKUP)
def test_markup_still_works(printed: dict[str, str], text: str) -> None:
    assert MARKUP[text] in printed[text]


def test_text_straight_after_inline_markup_is_printed_in_the_pdf(tmp_path: Path) -> None:
    inline = {
        "_draft_": "draft",
        "**C30**": "C30",
        "~~old~~": "old",
        "<b>bold</b>": "bold",
        "<u>under</u>": "under",
        "H<sub>2</sub>": "H2",
        "m<sup>3</sup>": "m3",
        "[site](https://a.invalid)": "site",
        "<https://a.invalid/(a).b>": "https://a.invalid/(a).b",
        "`a[0].b`": "a[0].b",
        '``a`"(b).c``': 'a`"(b).c',
        "**a _b_.c**": "ab.c",
        "$12$": "12",
        "$" + "+".join("1" * 30) + "$": "+1",
    }
    # The comment keeps a bracket from making the markup before it a product or a link.
    after = {".xlsx": ".xlsx", ".été": ".été", "<!-- -->(x)": "(x)", "<!-- -->[x]": "[x]", ";x": ";x"}
    lines = {markup + typed: text + shown for markup, text in inline.items() for typed, shown in after.items()}
    lines |= {
        "### A _head_.ing": "Ahead.ing",
        "|a|\n|-|\n|_cell_.x|": "cell.x",
        "```\n#f[a].b `\n```\n\n_next_.x": "#f[a].b`next.x",
    }
    job = write_project(tmp_path, [B1], ONLY_FLEXURE, scope="\n\n".join(lines))
    assert frpcalc("build", job, "--out", tmp_path / "out", "--jobs", 1).status == 0
    pages = PdfReader(io.BytesIO((tmp_path / "out" / "package.pdf").read_bytes())).pages
    text = "".join("".join(page.extract_text() for page in pages).split())
    assert [shown for shown in lines.values() if shown not in text] == []


def test_a_product_is_whole_in_every_output(tmp_path: Path) -> None:
    member = B1 | {"commentary": "### Bars 4*16*3\n\nLoad 1.2*D + 1.6*L."}
    job = write_project(tmp_path, [member], ONLY_FLEXURE, scope="Area 3*20*2 mm, and *this* is emphasis.")
    out = tmp_path / "out"
    assert frpcalc("build", job, "--out", out, "--jobs", 1, "--docx").status == 0
    with zipfile.ZipFile(out / "package.docx") as word:
        marked_up = [word.read("word/document.xml").decode(), (out / "package.html").read_text(encoding="utf-8")]
    pages = PdfReader(io.BytesIO((out / "package.pdf").read_bytes())).pages
    for text in (" ".join(page.extract_text() for page in pages), *(re.sub("<[^>]*>", "", it) for it in marked_up)):
        assert all(part in text for part in ("3*20*2 mm", "4*16*3", "1.2*D + 1.6*L")) and "*this*" not in text
