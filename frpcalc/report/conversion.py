"""Sheets with their mathematics, prose and pictures ready for the layouts, and warnings of what is not."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from frpcalc.errors import Unreadable, quote
from frpcalc.report import pandoc, pictures
from frpcalc.report.markup import Markup, in_prose, inline_picture, literal
from frpcalc.report.nodes import Node, PrintedSheet, paragraph, printable, warning
from frpcalc.report.pandoc_cache import ConvertedProse, ProseText, converted
from frpcalc.report.prose import FORMULA, PLACE, Formulas
from frpcalc.report.svg import inert

_TEXT_WIDTH = 490  # points
_WIDTH = re.compile(r"([0-9]{1,5}(?:\.[0-9]+)?)(px|%)?")
_FILE_NAME = re.compile(r".*\.(png|jpe?g|gif|svg|webp|bmp)", re.IGNORECASE)


def convert(sheets: Sequence[PrintedSheet]) -> list[PrintedSheet]:
    nodes = [node for sheet in sheets for node in sheet.nodes]
    sources = [_source(node) for node in nodes if node["type"] == "markdown"]
    math, cells = converted(map(pandoc.clean, _math_in(nodes)), sources)
    return [_Filler(sheet, math, cells).filled() for sheet in sheets]


def _source(node: Node) -> ProseText:
    return node["source"], node.get("language", "markdown")


def _math_in(value: object) -> Iterator[str]:
    if isinstance(value, dict) and "math" in value:
        yield value["math"]
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _math_in(item)


class _Filler:
    """Puts what pandoc made into one sheet. `node` is the node in hand, whose cell a warning names."""

    def __init__(
        self, sheet: PrintedSheet, math: dict[str, Markup | None], cells: dict[ProseText, ConvertedProse]
    ) -> None:
        self.sheet = replace(sheet, warnings=[], links=[])
        self.math, self.cells = math, cells
        self.cell = ConvertedProse([], Formulas(), [], [])
        self.node: Node = {}

    def filled(self) -> PrintedSheet:
        nodes = []
        for node in self.sheet.nodes:
            self.node = node
            cell = {"cell": node["cell"]} if "cell" in node else {}
            nodes += [new | cell for new in self._expanded(node)]
        return replace(self.sheet, nodes=nodes)

    def _warn(self, cause: str, remedy: str) -> None:
        self.sheet.warnings.append(warning(self.node.get("cell", self.sheet.subject), cause, remedy))

    def _lose(self, cause: str, remedy: str) -> Node:
        self._warn(cause, remedy)
        return paragraph(f"[Not included: {cause}]")

    def _expanded(self, node: Node) -> Iterator[Node]:
        match node["type"]:
            case "markdown":
                self.cell = self.cells[_source(node)]
                for piece in map(self._piece, self.cell.pieces):
                    yield piece | node.get("heading", {}) if piece["type"] == "heading" else piece
                for tag in self.cell.lost:
                    yield self._lose(f"the HTML element <{tag}> cannot be printed", "show an image, a table or text")
            case "picture":
                yield self._picture(node)
            case "lost":
                yield self._lose(node["cause"], node["remedy"])
            case "figure":
                try:
                    yield self._fill(node) | {"svg": inert(printable(node["svg"]))[0]}
                except Unreadable as error:
                    yield self._lose(f"a figure cannot be printed: {error.cause}", error.remedy)
            case _:
                yield self._fill(node)

    def _fill(self, value: object) -> Any:
        if isinstance(value, dict):
            if "math" in value:
                return self._formula(pandoc.clean(value["math"]))
            if "cell" in value:  # a line of working may be from a later cell than its list
                self.node = value
            return {key: self._fill(item) for key, item in value.items() if key != "trace"}
        if isinstance(value, list):
            return [self._fill(item) for item in value]
        return printable(value) if isinstance(value, str) else value

    def _formula(self, latex: str, typed: str = "") -> Markup:
        if math := self.math[latex]:
            return math
        latex = latex.strip()
        self._warn(
            f"the formula {quote(latex)} cannot be typeset, and is printed as typed", "write it in plainer LaTeX"
        )
        return literal(typed or f"${latex}$")

    def _piece(self, piece: Node) -> Node:
        if "picture" in piece:
            return self._picture(self.cell.pictures[int(piece["picture"])])
        body = self._placed(piece)
        if "level" in piece:
            return {"type": "heading", "level": int(piece["level"]), "text": [body], "plain": body.plain}
        return {"type": "prose", "body": body}

    def _placed(self, piece: Node) -> Markup:
        """The piece with its formulas and pictures in the place of their marks."""
        put: dict[str, Markup] = {}
        formulas = self.cell.formulas
        for mark in PLACE.finditer(piece["html"]):
            number = int(mark[2])
            if mark[1] == FORMULA and number < len(formulas.latex):
                math = self._formula(latex := formulas.latex[number], formulas.typed[number])
                put[mark[0]] = in_prose(math, formulas.displayed[number]) if self.math[latex] else math
            elif mark[1] != FORMULA and number < len(self.cell.pictures) and "typst" in piece:
                image = self._picture(self.cell.pictures[number])
                put[mark[0]] = inline_picture(image) if image["type"] == "image" else literal(image["text"][0])

        def text(form: str) -> str:
            return PLACE.sub(lambda mark: getattr(put.get(mark[0]), form, ""), piece.get(form, "")).strip()

        return Markup(text("typst"), text("html"), text("plain"), tuple(f for m in put.values() for f in m.files))

    def _picture(self, asked: Node) -> Node:
        """An image, or a paragraph that says it is missing."""
        address = asked["address"]
        caption = self._placed({"html": asked["caption"], "plain": printable(asked["caption"])}).plain
        name = "" if address.startswith("data:") else address
        attached = self.node.get("attachments", {})
        address = attached.get(unquote(address)) or attached.get(address) or address
        folders = [Path(folder) for folder in self.sheet.folders]
        if not address.startswith("data:"):
            self.sheet.links.append([address, pictures.state(address, folders)])
        image = f"the image {quote(name)}" if name else "an image"
        try:
            found, cut = pictures.picture(pictures.fetch(address, folders))
        except Unreadable as error:
            self._warn(f"{image} is not included: {error.cause}", error.remedy)
            which = " ".join(filter(None, [caption, name]))
            return paragraph(f"[Image not included: {which}]" if which else "[Image not included]")
        if cut:
            self._warn(f"{image} is printed without its scripts, HTML and linked files", "save it as plain SVG or PNG")
        width = _WIDTH.fullmatch(asked["width"])
        points = min(_TEXT_WIDTH, float(width[1]) * (_TEXT_WIDTH / 100 if width[2] == "%" else 0.75)) if width else 0
        # JupyterLab describes a pasted image by its file's name.
        return found | {"type": "image", "caption": "" if _FILE_NAME.fullmatch(caption) else caption, "width": points}
