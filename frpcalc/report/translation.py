"""The pass that puts sheets into the package's language. It comes after composing, and before conversion."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby
from typing import Any

from frpcalc.language.catalogue import ENGLISH, Language
from frpcalc.language.drawings import drawing
from frpcalc.language.translator import Translator
from frpcalc.report.nodes import LAYOUTS, Node, PrintedSheet, Setup

# The keys of a node that hold a string to print, running text, and lists of those.
_STRINGS = (
    "plain",
    "title",
    "caption",
    "label",
    "reference",
    "name",
    "utilisation",
    "mode",
    "scope",
    "strong",
    "small",
)
_RUNNING = ("text", "note", "summary")
_WITHIN = ("lines", "criteria", "parts", "symbol", "formula", "numbers", "heading", "revisions")
_STATUSES = ("pass", "fail", "incomplete", "met", "not met", "open", "waived")
_SAID = re.compile(r'say\("([^"]+)"')


@dataclass(frozen=True)
class Locale:
    """A language, with what is the user's in the sheets to be put into it.

    `typed` are the strings of the project's files, `own` are those of the user's templates, and `templates` are
    the names of those.
    """

    language: Language = ENGLISH
    typed: tuple[str, ...] = ()
    own: tuple[str, ...] = ()
    templates: tuple[str, ...] = ()


def translated(sheets: Sequence[PrintedSheet], locale: Locale) -> tuple[list[PrintedSheet], list[str]]:
    """The sheets in the language, and the ids of the messages that it lacks."""
    if not locale.language.digest:
        return list(sheets), []
    walk = _Walk(locale)
    done = [
        replace(
            sheet,
            title=walk.composed.text(sheet.title),
            place=walk.composed.text(sheet.place),
            nodes=[walk.node(node, walk.composed) for node in sheet.nodes],
        )
        for sheet in sheets
    ]
    return done, list(walk.composed.missing | walk.shipped.missing | walk.own.missing)


@cache
def _layouts_words() -> list[str]:
    files = sorted(path for path in LAYOUTS.iterdir() if path.suffix in (".typ", ".j2"))
    return [*_STATUSES, *(word for file in files for word in _SAID.findall(file.read_text(encoding="utf-8")))]


def translated_setup(setup: Setup, language: Language) -> tuple[Setup, list[str]]:
    """The setup with the layouts' fixed words and its date in the language, and the ids that are lacking."""
    if not language.digest:
        return setup, []
    translator = Translator(language)
    # A fixed word's own placeholders are filled by the layout.
    words = {word: language.of("").get(word) or translator.text(word) for word in [*_layouts_words(), setup.date]}
    missing = [re.sub(r"\{\{(\d)\}\}", r"{\1}", key) for key in translator.missing]
    changed = tuple((word, new) for word, new in words.items() if new != word)
    return replace(setup, lang=language.tag, words=changed), missing


class _Walk:
    """A node from a notebook is a shipped template's or the user's. One that a chapter composed may draw on both."""

    def __init__(self, locale: Locale) -> None:
        self._templates = tuple(f"{name}, cell " for name in locale.templates)
        self.composed = self.shipped = self.own = Translator(locale.language, locale.typed, locale.own)
        if locale.templates:
            self.shipped = Translator(locale.language, locale.typed)
            self.own = Translator(locale.language, locale.typed, only_own=True)

    def node(self, node: Node, into: Translator) -> Node:
        if node.get("verbatim") or node.get("type") in ("plain", "contents"):
            return node
        if "cell" in node:
            into = self.own if node["cell"].startswith(self._templates) else self.shipped
        return {key: self._value(node, key, value, into) for key, value in node.items()}

    def _value(self, node: Node, key: str, value: Any, into: Translator) -> object:
        if isinstance(value, str):
            if key == "source" and node.get("language", "markdown") == "markdown":
                return into.markdown(value)
            if key == "svg":
                return drawing(value, into)
            return into.math(value) if key == "math" else into.text(value) if key in (*_STRINGS, "text") else value
        if key in _RUNNING:
            return self._spans(value, into)
        if key == "header":
            return [self._spans(cell, into) for cell in value]
        if key == "rows":
            return [[self._spans(cell, into) for cell in row] for row in value]
        if key == "facts":
            return [[self.shipped.text(name), into.text(fact)] for name, fact in value]
        if key in _WITHIN and value:
            return [self.node(item, into) for item in value] if isinstance(value, list) else self.node(value, into)
        return value

    def _spans(self, spans: list[Any], into: Translator) -> list[object]:
        if len(spans) == 1 and isinstance(spans[0], str):
            return [into.text(spans[0])]
        done = []
        for flows, run in groupby(spans, lambda span: isinstance(span, str) or "math" in span):
            if flows:
                done += into.spans([s if isinstance(s, str) else into.formula(s["math"], _math) for s in run])
            else:
                done += [self.node(span, into) for span in run]
        return done


def _math(latex: str) -> Node:
    return {"math": latex}
