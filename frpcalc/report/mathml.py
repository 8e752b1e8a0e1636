"""A browser never breaks MathML, so a long formula is cut at its operators, and a long term is opened out."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from markupsafe import Markup

_SUMS = ("+", "−", "=", "≤", "≥", "<", ">")
_SIGNS = (*_SUMS, "⋅", "×", ",")
_SENTENCE = re.compile(">[^<]{30}")
_SMALLEST = 0.85  # of the text's size


def fitted(mathml: str, room: float = 66) -> Markup:
    """`room` is the width of a printed line, in digits."""
    if not mathml.startswith("<math") or (len(mathml) < 600 and not _SENTENCE.search(mathml)):
        return Markup(mathml)
    root = ElementTree.fromstring(mathml)
    if width_of(root) <= room:
        return Markup(mathml)
    return Markup("<br>".join(_wrapped(row, room) for row in _rows(root)))


def _rows(root: Element) -> list[Element]:
    """The formula; or, if it is a table of aligned equations, each of them."""
    if len(root) != 1 or root[0].tag != "mtable":
        return [root]
    rows = [Element("math") for _ in root[0]]
    for row, cells in zip(rows, root[0], strict=True):
        row.extend(child for cell in cells for child in cell)
    return rows


def _wrapped(root: Element, room: float) -> str:
    terms = [
        piece
        for term in _cut(_opened(root, room), _SUMS)
        for piece in (_cut(list(term), _SIGNS) if width_of(term) > room else [term])
    ]
    for term in terms:
        if (width := width_of(term)) > room:
            term.set("style", f"font-size:{max(_SMALLEST, room / width):.2f}em")
    return "<wbr>".join(ElementTree.tostring(term, encoding="unicode") for term in terms)


def _cut(elements: list[Element], signs: tuple[str, ...]) -> list[Element]:
    terms, operand = [Element("math")], False
    for element in elements:
        if operand and element.tag == "mo" and element.text in signs:
            element.set("form", "infix")
            terms.append(Element("math"))
        elif operand and element.tag == "mtext" and (element.text or "").startswith("\xa0"):
            terms.append(Element("math"))
        elif element.get("stretchy"):
            element.set("stretchy", "false")  # the bracket's partner may be in another term
        terms[-1].append(element)
        operand = element.tag != "mo" or element.get("form") == "postfix"
    return terms


def _opened(element: Element, room: float) -> list[Element]:
    """What is too wide, written along the line so that it can be cut."""
    if width_of(element) <= (room if element.tag in ("math", "mrow") else room / _SMALLEST):
        return [element]

    def inside(*elements: Element) -> list[Element]:
        return [part for child in elements for part in _opened(child, room)]

    def bracketed(*elements: Element) -> list[Element]:
        return [
            leaf("mo", "(", form="prefix", stretchy="false"),
            *inside(*elements),
            leaf("mo", ")", form="postfix", stretchy="false"),
        ]

    match element.tag:
        case "math" | "mrow" | "mstyle":
            return inside(*element)
        case "mfrac" if element.get("linethickness") != "0":
            return [*bracketed(element[0]), leaf("mo", "/"), *bracketed(element[1])]
        case "msqrt":
            sign = Element("msqrt")  # the font's own √ hangs below the line
            sign.append(Element("mspace", height="0.7em"))
            return [sign, *bracketed(*element)]
        case "msup" | "msub" | "msubsup" if len(base := inside(element[0])) > 1:
            if element[0].tag != "mrow":
                base = bracketed(element[0])
            last = Element(str(element.tag))
            last.extend([base[-1], *element[1:]])
            base[-1].set("stretchy", "false")
            return [*base[:-1], last]
        case "mtext":
            return [leaf("mtext", "\xa0" + word, **element.attrib) for word in (element.text or "").split()]
    return [element]


def leaf(tag: str, text: str, **attributes: str) -> Element:
    element = Element(tag, attributes)
    element.text = text
    return element


def width_of(element: Element) -> float:
    """An estimate, in digits."""
    widths = [width_of(child) for child in element]
    if not widths:
        return 2.2 if element.text in _SIGNS[:-1] else 1.2 * len(element.text or "") or 0.4
    if element.tag in ("mfrac", "mtable"):
        return max(widths)
    if element.tag in ("msub", "msup", "msubsup"):
        return widths[0] + 0.7 * max(widths[1:])
    return sum(widths)
