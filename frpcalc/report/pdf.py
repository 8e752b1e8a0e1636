"""Sheets become a PDF part through Typst. A part has no page numbers, so it can stand anywhere."""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field

import pikepdf
import typst

from frpcalc.errors import BuildError
from frpcalc.report.fonts import FAMILIES, NoGlyph, advice, compile_pdf, lacking, stand_in
from frpcalc.report.markup import Markup
from frpcalc.report.nodes import LAYOUTS, PrintedSheet, Setup, printable, warning
from frpcalc.report.typst_math import string

_LONG_WORD = re.compile(r"\S{25,}")


@dataclass
class Mark:
    """Where a sheet or a check (level 1) or a heading in it (2) is: its page from 0, and its height in points."""

    anchor: str
    title: str
    group: str
    level: int
    listed: bool = True  # in the contents
    page: int = 0
    top: float = 0


@dataclass
class PDFPart:
    """`lacking` has the characters for which no font was found."""

    data: bytes
    pages: int
    marks: list[Mark]
    warnings: list[str] = field(default_factory=list)
    lacking: str = ""


class _TypstProgram:
    """Python values as Typst code. Text is only ever a string literal, so it cannot become markup."""

    def __init__(self) -> None:
        self.files = {path.name: path.read_bytes() for path in LAYOUTS.glob("*.typ")}
        self.lacking = ""

    def code(self, value: object) -> str:
        match value:
            case str():
                return string(printable(value))
            case Markup():
                self.files.update(value.files)
                return f"[{value.typst}]"
            case list() | tuple():
                return "(" + "".join(self.span(item) + "," for item in value) + ")"
            case dict():
                return "(" + ",".join(f"{key}:{self.code(item)}" for key, item in value.items()) + ")"
            case bytes():
                name = f"file{len(self.files)}"
                self.files[name] = value
                return f'read("{name}",encoding:none)'
        return "none" if value is None else str(value).lower()

    def span(self, value: object) -> str:
        """A word too long for a table's column may be broken."""
        long = isinstance(value, str) and _LONG_WORD.search(value)
        return f"breakable({self.code(value)})" if long else self.code(value)

    def compile(self, setup: Setup, body: list[str]) -> bytes:
        head = [
            '#import "page.typ": *',
            f"#let setup = {self.code(asdict(setup))}",
            f"#show: styles.with(setup, {self.code(FAMILIES)})",
        ]
        words = {word: printable(said) for word, said in setup.words} | {"lang": setup.lang}
        while True:
            rules = [f"#show {string(character)}: {string(stand_in(character))}" for character in self.lacking]
            main = "\n".join(head + rules + body)
            try:
                return compile_pdf(self.files | {"main.typ": main.encode("utf-8")}, words)
            except NoGlyph as error:
                if self.lacking:
                    raise
                self.lacking = lacking(main + error.text)
                if not self.lacking:
                    raise


def _stand_ins(characters: str, value: object, where: str) -> Iterator[str]:
    """A warning for each place that has one of the characters."""
    if isinstance(value, dict | list):
        where = value.get("cell", where) if isinstance(value, dict) else where
        for item in value.values() if isinstance(value, dict) else value:
            yield from _stand_ins(characters, item, where)
    elif isinstance(value, str | Markup):
        text = value if isinstance(value, str) else value.typst
        if found := [character for character in characters if character in text and stand_in(character)]:
            more = f", and {len(found) - 1} more likewise" if found[1:] else ""
            cause = f"no font on this computer has '{found[0]}', so the PDF prints {stand_in(found[0])}{more}"
            yield warning(where, cause, advice(found[0]))


def typeset(sheets: Sequence[PrintedSheet], setup: Setup) -> PDFPart:
    source, body, marks = _TypstProgram(), [], []
    for sheet in sheets:
        marks.append(Mark(sheet.anchor, sheet.title, sheet.group, 1))
        nodes = []
        page = {
            key: getattr(sheet, key)
            for key in ("subject", "title", "unfactored", "unconfirmed", "cover", "chapter", "group")
        }
        page["mark"] = len(marks) - 1
        for index, node in enumerate(sheet.nodes):
            if node["type"] == "heading" and node["level"] <= 2:
                name = node.get("anchor", f"{sheet.anchor}-{index}")
                level = 1 if node.get("role") == "check" else 2
                marks.append(Mark(name, node["plain"], sheet.group, level, listed="anchor" in node))
                node = node | {"mark": len(marks) - 1}
            elif node.get("frame"):  # binding draws the attached page itself, so Typst needs no picture of it
                node = node | {"data": None}
            nodes.append(node)
        body.append(f"#sheet(setup,{source.code(page)},{source.code(nodes)})")
    try:
        data = source.compile(setup, body)
    except typst.TypstError as error:
        if len(sheets) > 1:  # find the sheet at fault
            for sheet in sheets:
                typeset([sheet], setup)
        raise BuildError(
            f"The sheet '{sheets[0].subject}' cannot be typeset: {error.message}. "
            "Correct or remove the formula, image or character that this names."
        ) from None
    warnings: list[str] = []
    for sheet in sheets if source.lacking else ():
        warnings += _stand_ins(source.lacking, [sheet.subject, sheet.nodes], sheet.subject)
    warnings += _stand_ins(source.lacking, asdict(setup), "Title block")
    with pikepdf.open(io.BytesIO(data)) as pdf:
        # The layout leaves a bookmark for each mark, whose title is the mark's number, and one for each formula
        # that is too wide, whose title is "!" and its place.
        numbers = {page.obj.objgen: number for number, page in enumerate(pdf.pages)}
        item = pdf.Root.Outlines.get("/First")
        while item is not None:
            if (title := str(item.Title)).startswith("!"):
                warnings.append(warning(title[1:], "a formula is too wide for the page", "split it into shorter ones"))
            else:
                mark = marks[int(title)]
                mark.page, mark.top = numbers[item.Dest[0].objgen], float(item.Dest[3])
            item = item.get("/Next")
        return PDFPart(data, len(numbers), marks, warnings, source.lacking)


def page_numbers(total: int, setup: Setup) -> bytes:
    """Pages that are blank but for "Page n of N", placed to fall in the title block."""
    return _TypstProgram().compile(Setup(paper=setup.paper, words=setup.words), [f"#page-numbers({total})"])
