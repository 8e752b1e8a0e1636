"""MathML as Typst mathematics, so that the PDF and the HTML draw one reading of a formula.

Every part is an argument of a function and every sign is a character, so nothing depends on Typst's
precedence or on its names for symbols. Pandoc's own Typst does: it writes b over s/2 as `b / s / 2`.
`over` and `low` are in `style.typ`.
"""

import re
from xml.etree.ElementTree import Element

_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?")
_SIGNS = {"\u2061": "", "\u2062": "", "*": r"\∗", "|": r'class("normal", \|)'}
_LIMITS = ("lim", "max", "min", "sup", "inf")
_PLACES = {"msub": "b", "msup": "t", "msubsup": "bt", "munder": "b", "mover": "t", "munderover": "bt"}
_LINES = {"¯": "line", "‾": "line", "_": "line", "\u0332": "line", "⏞": "brace", "⏟": "brace"}
_LINES |= {"⎴": "bracket", "⎵": "bracket", "⏜": "paren", "⏝": "paren"}
_STRIKES = {
    "updiagonalstrike": "cancel({})",
    "downdiagonalstrike": "cancel({}, inverted: #true)",
    "updiagonalstrike downdiagonalstrike": "cancel({}, cross: #true)",
}


def string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def typst_math(root: Element) -> str:
    """What stands between the dollar signs."""
    while root.tag in ("math", "mrow") and len(root) == 1:
        root = root[0]
    if root.tag == "mtable" and _is_aligned(root):
        return r" \ ".join(_aligned(row, False) for row in root)
    return _argument(root, False)


def _argument(element: Element, script: bool) -> str:
    return _write(element, script) or '""'


def _row(elements: list[Element], script: bool) -> str:
    return " ".join(filter(None, (_write(element, script) for element in elements)))


def _write(element: Element, script: bool) -> str:
    """`script` is whether the element stands in a subscript or a superscript."""
    parts = list(element)
    match element.tag:
        case "mi" | "mn" | "mo" | "mtext":
            return _token(element)
        case "mspace":
            width = re.fullmatch(r"-?[0-9]*\.?[0-9]+em", element.get("width", ""))
            return f"#h({width[0]})" if width else ""
        case "mfrac":
            top, bottom = (_argument(part, script) for part in parts)
            if element.get("linethickness") == "0":
                return f"vec(delim: #none, {top}, {bottom})"
            if element.find(".//mfrac") is not None:  # the main bar is plainly the longest
                top, bottom = (f"#h(0.3em) {part} #h(0.3em)" for part in (top, bottom))
            return f"frac(low({top}), low({bottom}))" if script else f"over({top}, {bottom})"
        case "msqrt":
            return f"sqrt({_row(parts, script) or string('')})"
        case "mroot":
            return f"root(low({_argument(parts[1], True)}), {_argument(parts[0], script)})"
        case "mtable":
            return _matrix(element, script)
        case "mphantom":
            return f"#hide(${_row(parts, script)}$)"
        case "menclose":
            form = _STRIKES.get(element.get("notation", ""), "#box(stroke: 0.5pt, inset: 3pt, $display({})$)")
            return form.format(_row(parts, script) or string(""))
        case tag if tag in _PLACES:
            return _attached(element, script)
    if len(parts) > 1 and (_is_fence(parts[0], "prefix") or _is_fence(parts[-1], "postfix")):
        return f"lr({_row(parts, script)})"
    return _row(parts, script)


def _is_fence(element: Element, form: str) -> bool:
    return element.get("form") == form and element.get("stretchy") == "true"


def number(text: str) -> str:
    """A comma in it is set tight."""
    if _NUMBER.fullmatch(text):
        return text
    return " ".join(r'class("normal", \,)' if part == "," else string(part) for part in re.split("(,)", text))


def _token(element: Element) -> str:
    text, variant = element.text or "", element.get("mathvariant", "")
    if not text or element.tag == "mn":
        return text and number(text)
    if element.tag == "mtext" or text.isspace():
        words = f"italic({string(text)})" if "italic" in variant else f"upright({string(text)})"
        return f"bold({words})" if "bold" in variant else words
    if len(text) > 1 and text.isalnum():
        return f"op({string(text)}, limits: #{str(text in _LIMITS).lower()})"
    if text.isalpha():
        return f"upright({text})" if variant and "italic" not in variant else text
    if text in _SIGNS and element.get("stretchy") != "true":
        return _SIGNS[text]
    return " ".join(sign if sign.isalnum() else "\\" + sign for sign in text if not sign.isspace())


def _attached(element: Element, script: bool) -> str:
    base, mark = _argument(element[0], script), element[1].text or ""
    if element.tag in ("mover", "munder") and element[1].tag == "mo":
        if mark in _LINES:
            return f"{element.tag[1:]}{_LINES[mark]}({base})"
        if element.tag == "mover" and element[1].get("accent") == "true" and len(mark) == 1:
            return f"accent({base}, {string(mark)})"
    if element.tag.startswith(("mover", "munder")):
        base = f"limits({base})"
    places = zip(_PLACES[element.tag], element[1:], strict=True)
    return f"attach({base}, {', '.join(f'{place}: low({_argument(part, True)})' for place, part in places)})"


def _is_aligned(table: Element) -> bool:
    """Whether it is rows of equations, which Typst sets right and left in turn, and not a matrix."""
    sides = [[cell.get("columnalign") for cell in row] for row in table]
    return all(row[:2] == ["right", "left"] or len(row) < 2 for row in sides)


def _aligned(row: Element, script: bool) -> str:
    return " & ".join(_row(list(cell), script) for cell in row)


def _matrix(table: Element, script: bool) -> str:
    if _is_aligned(table):
        rows = [_aligned(row, script) or string("") for row in table]
    else:
        rows = [", ".join(_argument(cell, script) for cell in row) for row in table]
    side = "left" if all(cell.get("columnalign") == "left" for row in table for cell in row) else "center"
    return f"mat(delim: #none, align: #{side}, column-gap: #1em, row-gap: #0.4em, {'; '.join(rows)})"
