"""The structure of a formula, as each format has it: what stands over, under, inside and beside what.

A structure is a list of characters and nodes: ("frac", top, bottom), ("root", inside), ("group", inside), and
("scripts", below, above), which follows its base. Spacing and fonts are left out.

To prove another format, add to `FORMATS` a function from converted formulas to their structures.
"""

import json
import re
import shutil
import tempfile
from itertools import accumulate
from pathlib import Path
from xml.etree import ElementTree

import typst
from matplotlib._mathtext_data import tex2uni

from frpcalc.report.conversion import convert
from frpcalc.report.nodes import LAYOUTS, PrintedSheet, paragraph
from frpcalc.report.word.omml import equation

_ALIKE = str.maketrans({"-": "−", "∗": "*", "·": "⋅", "ɛ": "ε", "\u2061": None, "\u200b": None})
_WORDS = ("min", "max", "ln", "log", "exp", "sin", "cos", "tan", "arctan", "arcsin", "arccos")
_NAMES = {"le": "≤", "ge": "≥", "cdot": "⋅", "varepsilon": "ε", "phi": "ϕ", "varphi": "φ", "quad": "", "qquad": ""}


def _characters(text):
    return [character for character in text.translate(_ALIKE) if not character.isspace()]


def _scripted(base, below, above):
    """A base of several parts is a group, unless it is one word or number."""
    word = all(isinstance(part, str) and (part.isalnum() or part in ".⋅/") for part in base)
    return [*(base if word or len(base) == 1 else [("group", base)]), ("scripts", below, above)]


def _unfenced(structure):
    """Brackets that stretch make one base for a script. Otherwise they read as any others."""
    parts = []
    for part in structure:
        if isinstance(part, str):
            parts.append(part)
        else:
            inside = list(map(_unfenced, part[1:]))
            parts += inside[0] if part[0] == "fenced" else [(part[0], *inside)]
    return parts


def of_latex(latex):
    tokens = re.findall(r"\\[A-Za-z]+|\\.|\S", latex.replace(r"^{\circ}", "°"))[::-1]

    def row(end=None):
        parts = []
        while tokens and tokens[-1] != end:
            base, scripts = atom(), {"_": [], "^": []}
            while tokens and tokens[-1] in "_^'":
                sign = tokens.pop()
                scripts[sign.replace("'", "^")] += ["′"] if sign == "'" else atom()
            parts += _scripted(base, *scripts.values()) if any(scripts.values()) else base
        if end:
            tokens.pop()
        return parts

    def atom():
        token = tokens.pop()
        match token:
            case "{":
                return row("}")
            case r"\frac" | r"\dfrac" | r"\tfrac":
                return [("frac", atom(), atom())]
            case r"\sqrt":
                return [("root", atom())]
            case r"\left":
                return [("fenced", atom() + row(r"\right") + atom())]
            case r"\mathrm" | r"\text" | r"\operatorname":
                return atom()
        name = token.removeprefix("\\")
        if name == token or name in _WORDS:
            return _characters(name)
        return [] if name in ",;: !" else _characters(_NAMES[name] if name in _NAMES else chr(tex2uni[name]))

    return _unfenced(row())


def _of_mathml(element):
    parts = [_of_mathml(child) for child in element]
    flat = [item for part in parts for item in part]
    match element.tag:
        case "mi" | "mn" | "mo" | "mtext" | "mspace":
            return _characters(element.text or "")
        case "mfrac":
            return [("frac", *parts)]
        case "msqrt":
            return [("root", flat)]
        case "msub":
            return _scripted(*parts, [])
        case "msup":
            return _scripted(parts[0], [], parts[1])
        case "msubsup":
            return _scripted(*parts)
    assert element.tag in ("math", "mrow", "mstyle"), element.tag
    fenced = element.tag == "mrow" and parts and element[0].get("form") == "prefix" and element[0].get("stretchy")
    return [("fenced", flat)] if fenced and element[-1].get("form") == "postfix" else flat


def _bracketed(parts):
    """Whether the first part opens a bracket that only the last closes."""
    depths = list(accumulate((part in ("(", "[")) - (part in (")", "]")) for part in parts))
    return len(parts) > 1 and (all(depths[:-1]) or parts[0] == parts[-1] == "|") and not depths[-1]


def _of_omml(element):
    tag = element.tag.rpartition("}")[2]
    parts = [_of_omml(child) for child in element if not child.tag.endswith("Pr")]
    if tag.startswith("sS") and _bracketed(parts[0]):
        parts[0] = [("fenced", parts[0])]
    match tag:
        case "t":
            return [("scripts", [], ["′"])] if element.text == "′" else _characters(element.text or "")
        case "f":
            assert list(element[0][0].attrib.values()) == ["bar"]
            return [("frac", *parts)]
        case "rad" if not parts[0]:
            return [("root", parts[1])]
        case "d":
            opens, closes = (_characters(*end.attrib.values()) for end in element[0])
            return [("fenced", opens + parts[0] + closes)]
        case "sSub" if parts[0][-1:] == [("scripts", [], ["′"])]:
            return _scripted(parts[0][:-1], parts[1], ["′"])
        case "sSub":
            return _scripted(*parts, [])
        case "sSup":
            return _scripted(parts[0], [], parts[1])
        case "sSubSup":
            return _scripted(*parts)
    assert tag in ("oMath", "r", "e", "num", "den", "deg", "sub", "sup"), tag
    return [item for part in parts for item in part]


def of_omml(element):
    return _unfenced(_of_omml(element))


def _in_word(formula):
    written = equation([ElementTree.fromstring(formula.html)])
    return of_omml(ElementTree.fromstring(f'<all xmlns:m="m" xmlns:w="w">{written}</all>')[0])


def _of_content(content):
    """From Typst's own evaluation of the source."""
    match content and content["func"]:
        case None | "space" | "h":
            return []
        case "text" | "symbol":
            return _characters(content["text"])
        case "sequence":
            return [item for child in content["children"] for item in _of_content(child)]
        case "styled" | "equation" | "class" | "op":
            return _of_content(content.get("child") or content.get("body") or content["text"])
        case "frac":
            return [("frac", _of_content(content["num"]), _of_content(content["denom"]))]
        case "root" if not content.get("index"):
            return [("root", _of_content(content["radicand"]))]
        case "lr":
            return [("fenced", _of_content(content["body"]))]
        case "attach" if set(content) <= {"func", "base", "b", "t"}:
            return _scripted(*(_of_content(content.get(key)) for key in ("base", "b", "t")))
    raise AssertionError(content)


def in_typst(sources):
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(LAYOUTS / "style.typ", folder)
        main = Path(folder, "main.typ")
        listed = "".join(f"[{source}],\n" for source in sources)
        main.write_text(f'#import "style.typ": *\n#metadata(({listed}))<all>', encoding="utf-8")
        return [
            _unfenced(_of_content(each)) for each in json.loads(typst.query(main, "<all>", field="value", one=True))
        ]


FORMATS = {
    "Typst": lambda formulas: in_typst(formula.typst for formula in formulas),
    "MathML": lambda formulas: [_unfenced(_of_mathml(ElementTree.fromstring(each.html))) for each in formulas],
    "OMML": lambda formulas: list(map(_in_word, formulas)),
}


def structures(latex):
    """For each format, the structure of each formula as the layouts are given it. It takes one call to pandoc."""
    (sheet,) = convert([PrintedSheet("", "", [paragraph(*({"math": each} for each in latex))])])
    assert not sheet.warnings
    return {name: read(sheet.nodes[0]["text"]) for name, read in FORMATS.items()}


def as_python(structure):
    """Arithmetic, as a reader takes it from the page."""
    text = ""
    for part in structure:
        match part:
            case ("frac", top, bottom):
                text += f"(({as_python(top)})/({as_python(bottom)}))"
            case ("root", inside):
                text += f"sqrt({as_python(inside)})"
            case ("scripts", [], above):
                text += f"**({as_python(above)})"
            case _:
                text += {"−": "-", "⋅": "*"}.get(part, part)
    return text
