"""Running text: spans, and the inline part of the HTML that conversion made of prose and formulas."""

import base64
import html
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from html.parser import HTMLParser
from urllib.parse import quote
from xml.etree.ElementTree import Element, SubElement

from frpcalc.cache import digest
from frpcalc.report.markup import Markup
from frpcalc.report.nodes import Span
from frpcalc.report.word import omml
from frpcalc.report.word.ooxml import link, run
from frpcalc.report.word.pictures import picture

Say = Callable[[str], str]  # puts a fixed word into the package's language
Spans = Sequence[Span | Markup]  # running text, once it is converted

TALLEST = 540  # points, for a picture

# In the order that Word wants them.
_LOOKS = {
    ("code",): '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>',
    ("strong", "b", "th"): "<w:b/>",
    ("em", "i"): "<w:i/>",
    ("del", "s"): "<w:strike/>",
    ("u", "a"): '<w:u w:val="single"/>',
}
_RAISED = {"sub": '<w:vertAlign w:val="subscript"/>', "sup": '<w:vertAlign w:val="superscript"/>'}
_TOKENS = ("mi", "mn", "mo", "mtext", "mspace")
_SCRIPTS = {"msub": ("sub",), "msup": ("sup",), "msubsup": ("sub", "sup")}
_BADGES = {"fail": "Fail", "not met": "Fail", "incomplete": "Open", "open": "Open"}


class _Tree(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [Element("div")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        element = SubElement(self.open[-1], tag, {name: value or "" for name, value in attrs})
        if tag not in ("br", "wbr", "img", "hr", "col", "input"):
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if self.open[1:] and self.open[-1].tag == tag:
            self.open.pop()

    def handle_data(self, data: str) -> None:
        if len(parent := self.open[-1]):
            parent[-1].tail = (parent[-1].tail or "") + data
        else:
            parent.text = (parent.text or "") + data


def tree(markup: Markup) -> Element:
    (parser := _Tree()).feed(markup.html)
    parser.close()
    return parser.open[0]


def contents(element: Element) -> Iterator[Element | str]:
    for item in (element.text, *(part for child in element for part in (child, child.tail))):
        if item is not None:
            yield item


def plain(spans: Spans, say: Say = str) -> str:
    """About what the spans print, to size a column by."""

    def one(span: Span | Markup) -> str:
        if isinstance(span, Markup):
            return re.sub("([=≤≥<>])", r" \1 ", span.plain or html.unescape(re.sub("<[^>]*>", "", span.html)))
        if isinstance(span, dict) and "status" in span:
            return "M" * (len(say(span["status"])) + 2)
        if isinstance(span, dict):  # bold type is about as wide as capitals
            return str(span.get("strong", "").upper() or span.get("text") or span.get("small") or span.get("code", ""))
        return str(span)

    return "".join(map(one, spans))


def _styled(text: str, tags: tuple[str, ...]) -> str:
    look = "".join(look for names, look in _LOOKS.items() if set(names) & set(tags))
    return run(text, look=look + next((_RAISED[tag] for tag in reversed(tags) if tag in _RAISED), ""))


def _is_simple(element: Element, scripted: bool = False) -> bool:
    """Whether type alone can set it: a symbol or an amount, with one level of scripts."""
    if element.tag in _SCRIPTS:
        return not scripted and all(_is_simple(child, True) for child in element)
    if element.tag in _TOKENS:
        return element.get("mathvariant", "normal") in ("normal", "italic")
    return element.tag in ("math", "mrow") and all(_is_simple(child, scripted) for child in element)


def _typed(element: Element, tags: tuple[str, ...]) -> str:
    if element.tag in _SCRIPTS:
        scripts = sorted(zip(_SCRIPTS[element.tag], element[1:], strict=True), key=lambda it: it[1].text != "′")
        return _typed(element[0], tags) + "".join(
            _typed(script, tags if script.text in ("′", "*") else (*tags, where)) for where, script in scripts
        )
    if element.tag not in _TOKENS:
        return "".join(_typed(child, tags) for child in element)
    text = omml.space(element).replace("\u2009", "\xa0") if element.tag == "mspace" else element.text or ""
    if element.tag == "mo" and not set(tags) & set(_RAISED):
        text = f"\xa0{text} " if text in tuple("=≤≥<>≈+−×⋅") else text.replace(",", ", ")
    italic = element.tag == "mi" and len(text) == 1 and text.isalpha() and element.get("mathvariant") != "normal"
    return _styled(text.replace("\u2061", ""), tags + ("i",) * italic)


@dataclass
class Text:
    """`width` is the room on a line. `files` and `links` collect, by name, the pictures and addresses that it uses."""

    width: float
    say: Say
    files: dict[str, str] = field(default_factory=dict)
    links: dict[str, str] = field(default_factory=dict)

    def badge(self, status: str) -> str:
        """A boxed word, which is white on dark unless all is well."""
        return run(f" {self.say(status).upper()} ".replace(" ", "\xa0"), _BADGES.get(status, "Pass"))

    def spans(self, spans: Spans) -> str:
        return "".join(map(self._span, spans))

    def _span(self, span: Span | Markup) -> str:
        match span:
            case Markup():
                return self.inline(tree(span))
            case {"link": target, "text": text}:
                return link(run(text), target)
            case {"status": status}:
                return self.badge(status)
            case {"strong": text}:
                return run(text, "Strong")
            case {"small": text}:
                return run(text, "Aside")
            case {"code": text}:
                return _styled(text, ("code",))
            case {"tick": _}:
                return run("☐")
            case {"gauge": _}:  # it only draws the number beside it
                return ""
        return run(str(span))

    def inline(self, item: Element | str, tags: tuple[str, ...] = ()) -> str:
        """`tags` are those of the elements that it stands in."""
        if isinstance(item, str):
            return _styled(item.replace("\n", " "), tags)
        match item.tag:
            case "math":
                return _typed(item, tags) if _is_simple(item) and "span" not in tags else omml.equation([item])
            case "br":
                return run("\n")
            case "img":
                data, wide = item.get("src", "").partition(",")[2], re.search(r"[\d.]+", item.get("style", ""))
                room = (self.width, TALLEST)
                return picture(
                    self.files, base64.b64decode(data), item.get("alt", ""), room, float(wide[0]) if wide else 0
                )
        runs = "".join(self.inline(child, (*tags, item.tag)) for child in contents(item))
        if item.tag == "a" and (address := item.get("href")):
            self.links[name := "a" + digest(address)[:16]] = quote(address, safe="%/:=&?~#+!$,;'@()*")
            return f'<w:hyperlink r:id="{name}">{runs}</w:hyperlink>'
        return runs
