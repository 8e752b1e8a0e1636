"""A cell's outputs that are not a sheet's own blocks, as JupyterLab would show them."""

import base64
import json
import re
from collections.abc import Iterator, Sequence

from frpcalc.report.nodes import Node

_IMAGES = ("image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp", "image/bmp")
_COLOUR = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
_OVERWRITTEN = re.compile(r"[^\r\n]*\r(?=[^\r\n])")
# These two differ from one run to the next.
_ADDRESS = re.compile(r" at 0x[0-9A-Fa-f]{6,}(?=>)")
_WARNING_PLACE = re.compile(r"^.*:\d+: (?=\w*Warning: )", re.MULTILINE)
_OBJECTS = re.compile(r"[\[(]?(<[^<>\n]* at 0x[0-9A-Fa-f]{6,}>,?\s*)+[\])]?")
_DELIMITED = re.compile(r"\$|^\\[\[(]")


def text_of(value: str | list[str]) -> str:
    """A file stores long text as a list of lines."""
    return value if isinstance(value, str) else "".join(value)


def joined_streams(outputs: Sequence[Node]) -> list[Node]:
    """A kernel cuts printed text wherever it happens to send it."""
    joined: list[Node] = []
    for output in outputs:
        if joined and "name" in output and joined[-1].get("name") == output["name"]:
            output = {**output, "text": text_of(joined.pop()["text"]) + text_of(output["text"])}
        joined.append(output)
    return joined


def address_of(data: Node) -> str | None:
    """The picture of a MIME bundle, as a `data:` address."""
    for mime in _IMAGES:
        if mime in data:
            text = text_of(data[mime])
            encoded = base64.b64encode(text.encode("utf-8", "replace")).decode() if "<" in text[:200] else text
            return f"data:{mime};base64,{encoded}"
    return None


def nodes_of(output: Node) -> Iterator[Node]:
    data = output.get("data", {})
    latex = text_of(data.get("text/latex", "")).strip()
    if address := address_of(data):
        sizes = output.get("metadata", {})
        width = next((size.get("width", "") for mime in _IMAGES if isinstance(size := sizes.get(mime), dict)), "")
        yield {"type": "picture", "address": address, "caption": "", "width": str(width)}
    elif "text/markdown" in data:
        yield _prose(text_of(data["text/markdown"]), "markdown")
    elif latex and not ("text/html" in data and r"\begin{tabular}" in latex):
        yield _prose(latex if _DELIMITED.search(latex) else f"$${latex}$$", "latex")
    elif "text/html" in data:
        yield _prose(text_of(data["text/html"]), "html")
    else:
        if others := sorted(set(data) - {"text/plain", "application/json"}):
            cause = f"an output of the type {others[0]} cannot be printed"
            yield {"type": "lost", "cause": cause, "remedy": "show it as an image, a table or text"}
        if (text := _plain(output)) and not (others and text.startswith("<")):
            yield {"type": "plain", "text": text}


def _prose(source: str, language: str) -> Node:
    if language == "latex" and re.fullmatch(r"\$[^$]+\$", source):
        source = f"${source}$"  # a lone formula is displayed
    return {"type": "markdown", "source": source, "language": language}


def _plain(output: Node) -> str:
    text = _COLOUR.sub("", text_of(output.get("text") or output.get("data", {}).get("text/plain", "")))
    if output["output_type"] != "stream":
        if isinstance(value := output.get("data", {}).get("application/json"), dict | list):
            return json.dumps(value, indent=1, ensure_ascii=False, sort_keys=True)
        text = "" if _OBJECTS.fullmatch(text) else _ADDRESS.sub("", text)  # such as what `plt.plot` returns
    elif output.get("name") == "stderr":
        text = _WARNING_PLACE.sub("", text)
    text = _OVERWRITTEN.sub("", text) if "\r" in text else text
    return text if text.strip() else ""
