"""Takes the mathematics out of Markdown and HTML before they are parsed, as JupyterLab does.

Otherwise a line of an equation that starts with + would be a bullet.
"""

import base64
import html
import re
from dataclasses import dataclass, field

# What stands for a formula or a picture while pandoc has the text. `convert.lua` knows these too.
PLACE = re.compile("([\ue002\ue004])([0-9]+)\ue003")
FORMULA = "\ue002"

_DISPLAY = r"""
    | \$\$(?P<display>CHAR+?)\$\$
    | BACK\[(?P<bracketed>CHAR+?)BACK\]
    | (?P<environment>\\begin\{(?P<name>[A-Za-z]+\*?)\}CHAR*?\\end\{(?P=name)\})
    | BACK\((?P<round>CHAR+?)BACK\)
    | (?<=\w)\$(?=[\s,;)]|\.\s) | \$(?=/\w+[\s,;).])  # "US$ 5", "5$ a bar" and "$/m" are money
    | \$(?P<inline>(?:\\.|(?![$\\`])CHAR)+)\$(?![0-9])  # "$5 or $6" is money
    | \\[\\$`]
"""
_TAGS = r"""
    (?P<svg><svg\b.*?</svg>) | <!--.*?--> | <(?P<verbatim>script|style|pre|code)\b.*?</(?P=verbatim)>
    | </?[A-Za-z][A-Za-z0-9]*(?:\s+[\w:-]+\s*=[^<>]*)?>
"""
_CODE = r"""
    | ^[ >]*(?P<fence>```+(?=[^`\n]*$)|~~~+).*?(?:^[ >]*(?P=fence)|\Z)
    | (?P<ticks>`+)(?:(?!\n\s*\n).)+?(?P=ticks)
"""
_FLAGS = re.VERBOSE | re.DOTALL | re.MULTILINE
# Markdown takes one backslash of \\[ for itself, and a formula there ends with its paragraph.
_IN_MARKDOWN = re.compile(
    _TAGS + _CODE + _DISPLAY.replace("BACK", r"\\\\").replace("CHAR", r"(?:(?!\n[ ]*\n).)"), _FLAGS
)
_IN_LATEX = re.compile("(?!)" + _DISPLAY.replace("BACK", r"\\").replace("CHAR", "."), _FLAGS)
_IN_HTML = re.compile(_TAGS + _DISPLAY.replace("BACK", r"\\").replace("CHAR", "(?:(?!</?[A-Za-z]).)"), _FLAGS)
_PATTERNS = {"markdown": _IN_MARKDOWN, "latex": _IN_LATEX, "html": _IN_HTML}


@dataclass
class Formulas:
    """The formulas taken out: the LaTeX of each, whether it is displayed, and all that was typed for it."""

    latex: list[str] = field(default_factory=list)
    displayed: list[bool] = field(default_factory=list)
    typed: list[str] = field(default_factory=list)

    def add(self, latex: str, displayed: bool = False, typed: str = "") -> str:
        self.latex.append(latex)
        self.displayed.append(displayed)
        self.typed.append(typed)
        return f"{FORMULA}{len(self.latex) - 1}\ue003"

    def take(self, source: str, language: str) -> str:
        """The source, with a mark in the place of each formula, and each drawing as an image."""

        def mark(match: re.Match[str]) -> str:
            found = match.groupdict()
            if drawing := found.get("svg"):
                return f'<img src="data:image/svg+xml;base64,{base64.b64encode(drawing.encode()).decode()}">'
            displayed = found["display"] or found["bracketed"] or found["environment"]
            if not (latex := displayed or found["inline"] or found["round"]):
                return match[0]
            if language == "html":
                latex = html.unescape(latex)
            elif source[source.rfind("\n", 0, match.start()) + 1 :].startswith(">"):
                latex = re.sub(r"\n *>", "\n", latex)  # in a quotation
            return self.add(latex, bool(displayed), match[0])

        return _PATTERNS[language].sub(mark, source)
