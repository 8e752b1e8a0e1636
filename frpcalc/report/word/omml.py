"""Pandoc's MathML as Word's own equations.

Pandoc's own OMML would part a number at its decimal comma, and leaves signs that LibreOffice takes for its markup.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from xml.etree.ElementTree import Element, fromstring

from frpcalc.report.mathml import fitted, leaf, width_of
from frpcalc.report.word.ooxml import escaped

# Points for each digit of `width_of`'s estimate. LibreOffice sets every equation at 12 pt, and never breaks one.
DIGIT = 5.3

_BINARY = frozenset("+−=≤≥<>⋅×≈≠±")
_LARGE = frozenset("∑∏∫∬∭∮")
_SCRIPTS = {"msub": ("sSub", "sub"), "msup": ("sSup", "sup"), "msubsup": ("sSubSup", "sub", "sup")}
_LIMITS = {"munder": ("sub",), "mover": ("sup",), "munderover": ("sub", "sup")}
_BRACES = frozenset("⏞⏟⎴⎵⏜⏝")
# LibreOffice draws these accents as an acute, so each is written as an arrow that stretches, with its side.
_ARROWS = {"\u20d6": ("←", "top"), "\u20e1": ("↔", "top"), "\u20ee": ("←", "bot"), "\u20ef": ("→", "bot")}
_STRIKES = {"updiagonalstrike": "strikeBLTR", "downdiagonalstrike": "strikeTLBR"}
_ALPHABETS = ("double-struck", "fraktur", "script", "sans-serif", "monospace")
_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?")
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def equation(elements: Iterable[Element]) -> str:
    return f"<m:oMath>{_row(elements)}</m:oMath>"


def displayed(elements: Iterable[Element]) -> str:
    """Alone in its paragraph, where Word keeps fractions at full size."""
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{equation(elements)}</m:oMathPara>'


def width(elements: Iterable[Element]) -> float:
    """An estimate, in points."""
    return DIGIT * sum(map(width_of, elements))


def terms(mathml: str, room: float) -> list[list[Element]]:
    """Each row of a formula, as terms that fit in `room` points."""
    rows = str(fitted(mathml, room / DIGIT)).split("<br>")
    return [[fromstring(term) for term in row.split("<wbr>")] for row in rows]


def lines(pieces: Iterable[list[Element]], room: float) -> Iterator[list[Element]]:
    """The pieces, on as few lines as they fit."""
    line: list[Element] = []
    for piece in pieces:
        if line and width(line + piece) > room:
            yield line
            line = []
        line += piece
    yield line


def _tag(name: str, *inside: str) -> str:
    return f"<m:{name}>{''.join(inside)}</m:{name}>"


def _set(name: str, **values: str) -> str:
    return _tag(f"{name}Pr", *(f'<m:{key} m:val="{escaped(value)}"/>' for key, value in values.items()))


def _run(text: str, look: str = "") -> str:
    return f'<m:r>{look and _tag("rPr", look)}{_FONT}<m:t xml:space="preserve">{escaped(text)}</m:t></m:r>'


def _words(text: str) -> str:
    return _run(text.replace('"', "″"), "<m:nor/>")  # LibreOffice would end the text at a straight quote


_CENTRED = _run("\u200b")  # LibreOffice sets a row that starts with words to the left
_NOTHING = _words("\u200b")  # where an operand or an argument is lacking, both programs would draw a mark


def _fences(element: Element) -> tuple[str, str]:
    """Find the brackets that stretch round a row. Low ones stay characters, which LibreOffice draws more firmly."""

    def fence(end: Element, form: str) -> str:
        return end.text or "" if (end.get("form"), end.get("stretchy")) == (form, "true") else ""

    is_row = element.tag == "mrow" and len(element) > 1
    return (fence(element[0], "prefix"), fence(element[-1], "postfix")) if is_row else ("", "")


def _flat(elements: Iterable[Element]) -> Iterator[Element]:
    for element in elements:
        if element.tag in ("math", "mrow", "mstyle", "mpadded") and not any(_fences(element)):
            yield from _flat(element)
        elif element.text != "\u2061":
            yield element


def _joined(parts: Iterable[Element]) -> list[Element]:
    """A number, its spaces and its unit as one text, as LibreOffice pads each run."""

    def upright(part: Element) -> bool:
        usual = "italic" if part.tag == "mi" else "normal"
        return part.tag in ("mi", "mn", "mtext", "mspace") and part.get("mathvariant", usual) == "normal"

    joined: list[Element] = []
    for words, found in groupby(parts, upright):
        group = list(found)
        text = "".join(space(part) if part.tag == "mspace" else part.text or "" for part in group)
        joined += [leaf("mtext", text)] if words and group[1:] else group
    return joined


def _row(elements: Iterable[Element]) -> str:
    written, wanting, parts = "", True, _joined(_flat(elements))
    for index, part in enumerate(parts):
        if part.tag in _SCRIPTS | _LIMITS and part[0].text in _LARGE:
            end = next((n for n in range(index + 1, len(parts)) if parts[n].text in _BINARY - {"⋅", "×"}), len(parts))
            return written + _large(part, parts[index + 1 : end]) + (_row(parts[end:]) if parts[end:] else "")
        if part.text == "{" and [after.tag for after in parts[index + 1 :]] == ["mtable"]:  # cases
            return written + _tag("d", _set("d", begChr="{", endChr=""), _tag("e", _one(parts[-1])))
        binary = part.tag in ("mo", "mi") and part.text in _BINARY
        if binary and wanting and (part.text not in ("+", "−", "±") or part.get("form") == "infix"):
            written += _NOTHING
        written += _run(part.text or "", '<m:sty m:val="p"/>') if binary else _one(part)
        wanting = binary
    return written + _NOTHING * wanting


def _large(part: Element, operand: list[Element]) -> str:
    names = _LIMITS.get(part.tag) or _SCRIPTS[part.tag][1:]
    limits = {name: _row([limit]) for name, limit in zip(names, part[1:], strict=True)}
    hidden = {f"{name}Hide": "1" for name in ("sub", "sup") if name not in limits}
    both = (_tag(name, limits.get(name, "")) for name in ("sub", "sup"))
    return _tag("nary", _set("nary", chr=part[0].text or "", **hidden), *both, _tag("e", _row(operand)))


def _arguments(element: Element, *names: str) -> Iterator[str]:
    return (_tag(name, _row([child])) for name, child in zip(names, element, strict=False))


def _grouped(element: Element, sign: str, side: str) -> str:
    """Write a brace or an arrow that stretches over or under its base."""
    properties = _set("groupChr", chr=sign, pos=side, vertJc="bot" if side == "top" else "top")
    return _tag("groupChr", properties, *_arguments(element, "e"))


def _scripted(element: Element) -> str:
    """Write an element that has a script, an accent or a limit."""
    match element.tag:
        case "msup" | "msubsup" if element[-1].text == "′":  # raised again, LibreOffice's prime is a speck
            base = _row(element[:1]) + _words("′")
            return base if element.tag == "msup" else _tag("sSub", _tag("e", base), _tag("sub", _row(element[1:2])))
        case "msub" | "msup" | "msubsup":
            name, *scripts = _SCRIPTS[element.tag]
            return _tag(name, *_arguments(element, "e", *scripts))
        case "mover" | "munder" if element[1].get("class") == "bar" or element[1].text in ("_", "¯", "‾", "\u0332"):
            return _tag("bar", _set("bar", pos="top" if element.tag == "mover" else "bot"), *_arguments(element, "e"))
        case "mover" | "munder" if element[1].text in _BRACES:
            return _grouped(element, element[1].text, "top" if element.tag == "mover" else "bot")
        case "mover" | "munder" if element[1].text in _ARROWS:
            return _grouped(element, *_ARROWS[element[1].text])
        case "mover" if element[1].get("accent") == "true" and len(mark := element[1].text or "") == 1:
            return _tag("acc", _set("acc", chr=mark.replace("→", "\u20d7")), *_arguments(element, "e"))
        case "mover" | "munder":
            return _tag("limUpp" if element.tag == "mover" else "limLow", *_arguments(element, "e", "lim"))
    return _tag("limUpp", _tag("e", _tag("limLow", *_arguments(element, "e", "lim"))), _tag("lim", _row(element[2:])))


def _one(element: Element) -> str:
    match element.tag:
        case "mi" | "mn" | "mo" | "mtext" | "ms":
            return _token(element)
        case "mspace":
            return _words(space(element))
        case "mfrac":
            kind = "noBar" if element.get("linethickness") == "0" else "bar"
            top, bottom = (_CENTRED + _row([part]) for part in element)
            return _tag("f", _set("f", type=kind), _tag("num", top), _tag("den", bottom))
        case "msqrt":
            return _tag("rad", _set("rad", degHide="1"), "<m:deg/>", _tag("e", _row(element)))
        case "mroot":
            return _tag("rad", *reversed(list(_arguments(element, "e", "deg"))))
        case tag if tag in _SCRIPTS | _LIMITS:
            return _scripted(element)
        case "mtable":
            count = max(map(len, element), default=0)
            rows = [[*map(_row, row), *[_NOTHING] * (count - len(row))] for row in element]
            return _tag("m", *(_tag("mr", *(_tag("e", cell) for cell in row)) for row in rows)) if count else _NOTHING
        case "mphantom":
            return _NOTHING
        case "menclose":
            return _tag("borderBox", _strikes(element), _tag("e", _row(element)))
    opening, closing = _fences(element)
    if not (opening or closing):
        return _row(element)
    inside = element[1 if opening else 0 : -1 if closing else None]
    return _tag("d", _set("d", begChr=opening, endChr=closing), _tag("e", _row(inside)))


def _strikes(element: Element) -> str:
    """Write the properties of a box that strikes out its content and has no border. A plain box has none."""
    strikes = {name: "1" for notation, name in _STRIKES.items() if notation in element.get("notation", "")}
    if not strikes:
        return ""
    # LibreOffice draws only a horizontal stroke, without which a cancelled term would seem to count.
    return _set("borderBox", hideTop="1", hideBot="1", hideLeft="1", hideRight="1", strikeH="1", **strikes)


def space(element: Element) -> str:
    size = element.get("width", "0").removesuffix("em")
    ems = float(size) if _NUMBER.fullmatch(size) else 0
    return "\u2003" * min(round(ems), 4) or ("\u2009" if ems else "\u200b")


def _token(element: Element) -> str:
    text, variant = element.text or "", element.get("mathvariant", "italic")
    if element.tag == "mn" and _NUMBER.fullmatch(text):
        return _run(text)
    if element.tag != "mtext" and len(text) == 1 and text.isalpha() and variant != "normal":
        alphabet = "".join(f'<m:scr m:val="{name}"/>' for name in _ALPHABETS if name in variant)
        weight = "b" * ("bold" in variant) + "i" * ("italic" in variant) or "p"
        return _run(text, "" if variant == "italic" else f'{alphabet}<m:sty m:val="{weight}"/>')
    if element.tag == "mo" and text in ("{", "}"):  # LibreOffice prints a backslash before a brace that is text
        return _tag("d", _set("d", begChr=text.strip("}"), endChr=text.strip("{")), _tag("e", _NOTHING))
    if element.tag == "mo" and len(text) == 1:
        return _run(text.replace('"', "″"), '<m:lit/><m:sty m:val="p"/>')
    return _words(text or "\u200b")
