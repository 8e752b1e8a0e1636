"""Sheets become HTML parts, and parts one file that needs no network and runs no script."""

import base64
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby

import jinja2
from markupsafe import Markup

from frpcalc.report.mathml import fitted
from frpcalc.report.nodes import LAYOUTS, PrintedSheet, Setup, anchor, printable

_TAG = re.compile(r"<[a-zA-Z][^>]*>")
_ID = re.compile(r"""(\sid=["']|href=["']#|url\(["']?#)""")


@dataclass
class HTMLPart:
    """`sheets` has the group, title and anchor of each, and of each check in a chapter."""

    text: str
    sheets: list[list[str]]


def _inline_svg(svg: str, prefix: str) -> Markup:
    """A drawing to stand in the page, with ids and style rules that cannot touch another's."""
    svg = _TAG.sub(lambda tag: _ID.sub(rf"\1{prefix}-", tag[0]), svg)
    return Markup(re.sub(r"(<style[^>]*>)([^<]*)", rf"\1#{prefix} {{\2}}", svg))


def _data_url(data: bytes, mime: str) -> str:
    return f"data:{mime};base64,{base64.b64encode(data).decode('ascii')}"


def _page_counter(words: str) -> Markup:
    """CSS for "Page {0} of {1}". Any sign in the words is escaped, so that none can end the string."""
    parts = re.split(r"\{([01])\}", words)
    parts[::2] = ('"' + re.sub(r"[^\w ]", lambda sign: f"\\{ord(sign[0]):x} ", part) + '"' for part in parts[::2])
    parts[1::2] = (f"counter({'pages' if part == '1' else 'page'})" for part in parts[1::2])
    return Markup(" ".join(parts))


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(LAYOUTS),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    environment.filters.update(
        inline_svg=_inline_svg, data_url=_data_url, anchor=anchor, fitted=fitted, page_counter=_page_counter
    )
    return environment


def render(sheets: Sequence[PrintedSheet], setup: Setup) -> HTMLPart:
    text = _environment().get_template("sheets.html.j2").render(sheets=sheets, setup=setup, say=setup.say)
    places = []
    for sheet in sheets:
        places.append([sheet.group, sheet.title, sheet.anchor])
        places += [[sheet.group, node["plain"], node["anchor"]] for node in sheet.nodes if node.get("role") == "check"]
    return HTMLPart(text, places)


def bind(parts: Sequence[HTMLPart], setup: Setup, steps: Sequence[tuple[str, str]] = ()) -> str:
    """`steps` are the title and anchor of headings, for the navigation of a single sheet."""
    sheets = [sheet for part in parts for sheet in part.sheets]
    return (
        _environment()
        .get_template("page.html.j2")
        .render(
            setup=setup,
            say=setup.say,
            parts=[Markup(part.text) for part in parts],
            groups=[(group, list(rows)) for group, rows in groupby(sheets, lambda sheet: sheet[0])],
            steps=steps,
            style=Markup((LAYOUTS / "style.css").read_text(encoding="utf-8")),
            font=(LAYOUTS / "math.woff2").read_bytes(),
        )
    )
