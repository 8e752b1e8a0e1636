"""Typst's own fonts set everything they can. The machine's fonts are used only for what those lack."""

import re
import tempfile
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import typst

from frpcalc.errors import BuildError
from frpcalc.report.nodes import printable

# Tried in order for Chinese; after them Typst takes any font that has the character.
FAMILIES = (
    "Libertinus Serif", "New Computer Modern Math", "Noto Serif CJK SC", "Source Han Serif SC", "SimSun",
    "Songti SC", "Noto Sans CJK SC", "Microsoft YaHei", "PingFang SC",
)  # fmt: skip

_SURELY_BUNDLED = re.compile("[\n -~\xa0-\u017f\u0410-\u044f]+")
_MISSING = re.compile(r'the text `"(.*)"` could not be displayed', re.DOTALL)


_CHINESE = (
    "install Noto Serif CJK (on Debian and Ubuntu, the package fonts-noto-cjk; on Windows, the optional feature "
    "Chinese (Simplified) Supplemental Fonts)"
)


class NoGlyph(BuildError):
    """No font on the computer has `text`."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return f"No font on this computer can print '{self.text}'. To print it, {advice(self.text[0])}."


def advice(character: str) -> str:
    if unicodedata.name(character, "").startswith(("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC", "FULLW")):
        return _CHINESE
    if unicodedata.category(character) == "So":
        return "write it in words, or install an emoji font such as Noto Emoji"
    return "install a font that has it, or take it out of the text"


def stand_in(character: str) -> str:
    """A sign by its name, since a tick and a cross must not look alike; any other character by its number."""
    if unicodedata.category(character) in ("Cf", "Sk") or "\ufe00" <= character <= "\ufe0f":
        return ""  # it only joins or colours its neighbours
    name = unicodedata.name(character, "") if unicodedata.category(character).startswith("S") else ""
    return f"[{name.lower() or f'U+{ord(character):04X}'}]"


@cache
def _fonts(system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system)


@contextmanager
def _main_file(files: Mapping[str, bytes]) -> Iterator[Path]:
    """Write the files in a temporary folder, and give the path of `main.typ` among them."""
    try:
        with tempfile.TemporaryDirectory(prefix="frpcalc-", ignore_cleanup_errors=True) as folder:
            for name, data in files.items():
                Path(folder, name).write_bytes(data)
            yield Path(folder, "main.typ")
    except OSError as error:
        raise BuildError(
            f"Temporary files cannot be written: {error.strerror}. Check that their disk has room."
        ) from None


def compile_png(files: Mapping[str, bytes], ppi: int, system_fonts: bool = False) -> list[bytes]:
    """Draw each page of `main.typ` as a PNG."""
    with _main_file(files) as main:
        pages = typst.compile(main, format="png", ppi=ppi, ignore_system_fonts=not system_fonts)
    return pages if isinstance(pages, list) else [pages]


def compile_pdf(files: Mapping[str, bytes], inputs: Mapping[str, str] = {}) -> bytes:
    """PDF/A-2b from `main.typ` and the files it names. That standard makes a missing glyph an error."""
    with _main_file(files) as main:
        for fonts in map(_fonts, (False, True)):
            try:
                return typst.compile(
                    main, font_paths=fonts, pdf_standards=["a-2b"], timestamp=0, sys_inputs=dict(inputs), pdf_tags=False
                )
            except typst.TypstError as error:
                if not (missing := _MISSING.search(error.message)):
                    raise
    assert missing
    raise NoGlyph(missing[1])


def forget() -> None:
    """Free Typst's memory, in which it keeps the work of its last ten compilations."""
    for _ in range(10):
        typst.compile(b"", font_paths=_fonts(False))


def _unusual(text: str) -> list[str]:
    return sorted(set(_SURELY_BUNDLED.sub("", printable(text))))


def _try(characters: list[str]) -> None:
    main = f'#set text(font: {FAMILIES})\n#read("text")'.replace("'", '"')
    try:
        compile_pdf({"main.typ": main.encode("ascii"), "text": " ".join(characters).encode("utf-8")})
    except typst.TypstError as error:
        raise BuildError(f"Some text cannot be printed: {error.message}. Take that character out.") from None


def lacking(text: str) -> str:
    """The characters of the text that no font here can print, each once and in order."""
    characters = _unusual(text)
    try:
        if characters:
            _try(characters)
    except NoGlyph:
        half = len(characters) // 2
        return lacking("".join(characters[:half])) + lacking("".join(characters[half:])) if half else characters[0]
    return ""


def check_text(texts: Iterable[str]) -> None:
    """Raise `BuildError` if the texts have a letter that no font here can print. A name has no good stand-in."""
    if letters := list(filter(str.isalpha, _unusual("\n".join(texts)))):
        _try(letters)
