"""A block as Jupyter shows it. Styles are inline, since JupyterLab drops style sheets from untrusted outputs.

Text takes the theme's colour, and rules and tints are translucent, so one output suits light and dark.
"""

import html
import re
from collections.abc import Iterable

from frpcalc.sheet.blocks import MIME, NOTE_TITLES, Block, Line, Note, Table, Text, Verdict
from frpcalc.sheet.verdicts import printed_verdict

_RULE = "border-bottom:1px solid rgba(128,128,128,0.3)"
_SMALL = "font-size:85%;line-height:1.35;opacity:0.75"
_FRAME = "max-width:60em;box-sizing:border-box"
_COLOURS = {"PASS": "#1b6b3a", "FAIL": "#b3261e", "RESULT": "#1c4a6e"}
_AMBER = "#8a5200"


def bundle(block: Block) -> dict[str, Block | str]:
    """The MIME bundle of a block: its JSON for the exporters, and what a front end can show."""
    data: dict[str, Block | str] = {MIME: block, "text/plain": f"<frpcalc {block['type']}>"}
    if block["type"] == "working":
        rows = r" \\ ".join(_aligned(line) for line in block["lines"])
        data["text/latex"] = rf"$$\begin{{aligned}} {rows} \end{{aligned}}$$"
    data["text/html"] = to_html(block)
    return data


def outputs(items: Iterable[Block | str]) -> list[dict[str, Block | str]]:
    """The bundles of whole sheets, with their Markdown, for one cell.

    JupyterLab hides a cell's outputs after the fiftieth, and so would hide the verdict. Working that follows
    working is therefore one output. Headings go two levels down, under the notebook's own.
    """
    joined: list[Block | str] = []
    for item in items:
        match joined[-1:], item:
            case [str(before)], str():
                joined[-1] = f"{before}\n\n{item}"
            case [{"type": "working", "lines": list(before)}], {"type": "working", "lines": list(lines)}:
                joined[-1] = {"type": "working", "lines": [*before, *lines]}
            case _:
                joined.append(item)
    return [{"text/markdown": re.sub(r"(?m)^#", "###", i)} if isinstance(i, str) else bundle(i) for i in joined]


def to_html(block: Block) -> str:
    match block["type"]:
        case "working":
            return "".join(map(_line, block["lines"]))
        case "table":
            return _table(block)
        case "note":
            return _note(block)
        case "figure":
            from base64 import b64encode

            source = "data:image/svg+xml;base64," + b64encode(block["svg"].encode("utf-8")).decode("ascii")
            caption = _plain(block["caption"])
            style = "background:white;max-width:100%;box-sizing:border-box;padding:0.6em;margin:0.4em 0"
            image = f'<img src="{source}" alt="{html.escape(block["caption"])}" style="{style}">'
            return f'<div style="{_FRAME};text-align:center">{image}<div style="{_SMALL}">{caption}</div></div>'
        case "verdict":
            return _verdict(block)


def _plain(text: str) -> str:
    """MathJax finds no delimiter that has an element to itself."""
    return re.sub(r"[$\\]", r"<span>\g<0></span>", html.escape(text)).replace("\n", "<br>")


def _math(latex: str) -> str:
    """MathJax would break a line between a number and its unit."""
    return f'<span style="white-space:nowrap">${html.escape(latex, quote=False)}$</span>'


def _text(text: Text) -> str:
    return "".join(_plain(part) if isinstance(part, str) else _math(part["math"]) for part in text)


def _parts(line: Line) -> tuple[str, list[str]]:
    """The LaTeX that opens a line, and the parts before which it may break."""
    if not line["symbol"]:
        return r"\text{Since}\;", [rf"{line['formula']}\colon\quad", line["numbers"]]
    parts = dict.fromkeys(filter(None, (line["formula"], line["numbers"], line["result"], line["converted"])))
    return line["symbol"], [f"{{}}= {part}" for part in parts]


def _aligned(line: Line) -> str:
    opening, parts = _parts(line)
    return f"{opening} & {' '.join(parts)}"


def _margin(reference: str, unconfirmed: bool) -> str:
    dagger = '<span title="The rule or its clause number is unconfirmed">†</span>'
    return _plain(reference) + (dagger if unconfirmed else "")


def _line(line: Line) -> str:
    """Each part is a box, so the browser breaks a long line at an equals sign, under the first."""
    opening, parts = _parts(line)
    boxes = "".join(
        rf'<span style="display:inline-block;padding:0.15em 0">$\displaystyle {html.escape(part, quote=False)}$</span>'
        for part in parts
    )
    working = f'<div style="display:flex;align-items:baseline">{_math(opening)}<div>{boxes}</div></div>'
    note = f'<div style="{_SMALL}">{_text(line["note"])}</div>' if line["note"] else ""
    margin = "<br>".join(filter(None, [_plain(line["label"]), _margin(line["reference"], line["unconfirmed"])]))
    return (
        f'<div style="{_FRAME};display:flex;align-items:center;padding:0.2em 0;{_RULE}">'
        f'<div style="flex:1;min-width:0;overflow-x:auto;overflow-y:hidden;padding:2px 1em">{working}{note}</div>'
        f'<div style="width:16em;text-align:right;{_SMALL}">{margin}</div></div>'
    )


def _rows(header: list[str], rows: list[list[str]], align: str) -> str:
    sides = [{"l": "left", "c": "center", "r": "right"}[side] for side in align]

    def row(cells: list[str], tag: str) -> str:
        style = f"padding:0.25em 0.8em;{_RULE};text-align:"
        inner = "".join(f'<{tag} style="{style}{s}">{c}</{tag}>' for c, s in zip(cells, sides, strict=True))
        return f'<tr style="background:none">{inner}</tr>'

    body = "".join(row(cells, "td") for cells in rows)
    table = f"<thead>{row(header, 'th')}</thead><tbody>{body}</tbody>"
    return f'<table style="margin:0;font-size:95%;table-layout:auto">{table}</table>'


def _table(table: Table) -> str:
    grid = _rows([_text(c) for c in table["header"]], [[_text(c) for c in r] for r in table["rows"]], table["align"])
    box = "display:inline-block;padding:0.4em;background:rgba(128,128,128,0.08)" if table["role"] == "inputs" else ""
    caption = f'<div style="{_SMALL};padding:0.4em 0.9em">{_plain(table["caption"])}</div>' if table["caption"] else ""
    return f'<div style="{_FRAME};margin:0.4em 0;{box}">{grid}{caption}</div>'


def _note(note: Note) -> str:
    if note["level"] == "note":
        return f'<div style="{_FRAME};padding:0.3em 0">{_text(note["text"])}</div>'
    style = f"{_FRAME};margin:0.3em 0;padding:0.4em 0.8em;border-left:4px solid #b36b00;background:rgba(255,170,0,0.12)"
    return f'<div style="{style}"><b>{NOTE_TITLES[note["level"]]}</b> {_text(note["text"])}</div>'


def _badge(word: str) -> str:
    return f'<b style="color:white;background:{_COLOURS.get(word, _AMBER)};padding:0.15em 0.6em">{word}</b>'


def _verdict(verdict: Verdict) -> str:
    word = (printed_verdict(verdict["record"]) or "result").upper()
    rows = [
        [
            _plain(criterion["name"]),
            _math(criterion["formula"]),
            _math(criterion["numbers"]),
            criterion["utilisation"],
            "<b>PASS</b>" if criterion["status"] == "pass" else _badge(criterion["status"].upper()),
            f'<span style="{_SMALL}">{_margin(criterion["reference"], criterion["unconfirmed"])}</span>',
        ]
        for criterion in verdict["criteria"]
    ]
    grid = _rows(["Criterion", "Requirement", "Values", "Utilisation", "", ""], rows, "lllrlr") if rows else ""
    small = ["† The rule or its clause number is unconfirmed: check it against your copy of the code."]
    small = small * any(p["evidence"] == "unconfirmed" or (p["clause"] and not p["clause_confirmed"])
                        for p in verdict["record"]["provisions"] if not p.get("confirmed"))  # fmt: skip
    small += [f"Open: {item['why']} {item['remedy']}" for item in verdict["record"]["open"]]
    small += [f"Warning: {warning}" for warning in verdict["record"]["warnings"]]
    return (
        f'<div style="{_FRAME};border:2px solid {_COLOURS.get(word, _AMBER)};padding:0.7em">{grid}'
        f'<div style="margin-top:0.6em">{_badge(word)}&ensp;{_text(verdict["summary"])}</div>'
        + "".join(f'<div style="{_SMALL};margin-top:0.4em">{_plain(text)}</div>' for text in small)
        + "</div>"
    )
