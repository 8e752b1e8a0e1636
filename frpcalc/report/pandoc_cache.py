"""What pandoc makes of formulas and of cells of prose. A process asks it for each only once.

Members differ in little but their numbers, so a formula is converted with stand-ins for those.
"""

import html
import re
import threading
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from frpcalc.report import pandoc
from frpcalc.report.as_typed import protect
from frpcalc.report.markup import Markup, formula
from frpcalc.report.nodes import Node
from frpcalc.report.prose import Formulas
from frpcalc.report.typst_math import number

# A cell's text, and its language.
ProseText = tuple[str, str]

_NUMBER = re.compile(r"(?:^|(?<= )|(?<=\\,))[0-9]+(?:(?:\.|\{,\})[0-9]+)?(?=$| |\\,)")
_STAND_IN = re.compile("70707([0-9]{3})")
_MOST_KEPT = 20_000
_LONGEST_KEPT = 5_000  # characters: a longer cell may hold a picture


@dataclass(frozen=True)
class ConvertedProse:
    """The marks in its `pieces` count its own `formulas` and `pictures`. `lost` names the HTML left out."""

    pieces: list[Node]
    formulas: Formulas
    pictures: list[Node]
    lost: list[str]


_lock = threading.Lock()  # a second part waits for the first, and then has little left to ask
_math: dict[str, Markup | None] = {}
_cells: dict[ProseText, ConvertedProse] = {}


def converted(
    latex: Iterable[str], sources: Iterable[ProseText]
) -> tuple[dict[str, Markup | None], dict[ProseText, ConvertedProse]]:
    """Each formula, with those in the cells, and each cell. None stands for a formula that cannot be read."""
    sources = list(dict.fromkeys(sources))
    shapes = {text: _shape(text) for text in dict.fromkeys(latex)}
    with _lock:
        if len(_math) + len(_cells) > _MOST_KEPT:
            _math.clear()
            _cells.clear()
        _ask([shape for shape, _ in shapes.values()], [source for source in sources if source not in _cells])
        cells = {s: _cells[s] if len(s[0]) <= _LONGEST_KEPT else _cells.pop(s) for s in sources}
        math = {text: _with_numbers(_math[shape], numbers) for text, (shape, numbers) in shapes.items()}
        whole = [text for text in math if not math[text]] + [t for cell in cells.values() for t in cell.formulas.latex]
        _ask(whole, [])
        return math | {text: _math[text] for text in whole}, cells


def _ask(latex: list[str], sources: list[ProseText]) -> None:
    taken = [Formulas() for _ in sources]
    prose = [_marked(formulas, *source) for formulas, source in zip(taken, sources, strict=True)]
    latex = [text for text in dict.fromkeys([*latex, *(t for f in taken for t in f.latex)]) if text not in _math]
    done = pandoc.run(latex, prose)
    _math.update((text, formula(item["html"])) for text, item in zip(latex, done["math"], strict=True))
    for source, formulas, cell in zip(sources, taken, done["prose"], strict=True):
        for found in cell["found"]:  # what the HTML held as MathML
            formulas.add(found["latex"], found["displayed"])
        _cells[source] = ConvertedProse(cell["pieces"], formulas, cell["pictures"], cell["lost"])


def _marked(formulas: Formulas, source: str, language: str) -> Mapping[str, object]:
    text = formulas.take(pandoc.clean(source), language)
    if language == "latex":
        text = html.escape(text)
    elif language == "markdown":
        text = protect(text)
    return {"source": text, "html": language != "markdown", "typed": formulas.typed}


def _shape(latex: str) -> tuple[str, list[str]]:
    """The formula with a stand-in for each number that stands alone, and those numbers."""
    numbers = _NUMBER.findall(latex)
    if len(numbers) > 999 or _STAND_IN.search(latex):
        return latex, []
    stand_ins = (f"70707{n:03d}" for n in range(len(numbers)))
    return _NUMBER.sub(lambda _: next(stand_ins), latex), numbers


def _with_numbers(math: Markup | None, numbers: list[str]) -> Markup | None:
    """None unless each stand-in came through once, as a number of its own."""
    if not math or not numbers:
        return math
    if any(math.html.count(f"<mn>70707{n:03d}</mn>") != 1 for n in range(len(numbers))):
        return None
    plain = [each.replace("{,}", ",") for each in numbers]

    def filled(form: str, written: list[str]) -> str:
        return _STAND_IN.sub(lambda found: written[int(found[1])], form)

    return Markup(filled(math.typst, list(map(number, plain))), filled(math.html, plain), filled(math.plain, plain))
