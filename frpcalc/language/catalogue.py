"""A language, as read from a catalogue that is shipped or is the user's own."""

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from frpcalc.cache import digest
from frpcalc.errors import Fault, InputError, Place, quote

if TYPE_CHECKING:
    from babel.messages import Message

SHIPPED = ("en", "en-US", "ru")
PLACEHOLDER = re.compile(r"\{(\d+|[a-z]+)\}")

_CONTEXTS = ("word", "unit", "citation", "date")
_QUOTED = re.compile(r'(?:msg(?:ctxt|id|id_plural|str(?:\[\d+\])?)\s*)?"(?:[^"\\]|\\.)*"')
_MOST_PLACEHOLDERS = 4  # of phrases, in one message


@dataclass(frozen=True, eq=False)
class Language:
    """`entries` has the translations by context, which is "" for a message. `own` has the user's own messages.

    `digest` is of all that, and is empty for the English in which everything is written.
    """

    tag: str = "en"
    decimal: str = "."
    entries: dict[str, dict[str, str]] = field(default_factory=dict)
    own: dict[str, str] = field(default_factory=dict)
    digest: str = ""
    own_digest: str = ""  # of the user's entries alone

    def of(self, context: str) -> dict[str, str]:
        return self.entries.get(context, {})

    @property
    def is_english(self) -> bool:
        """If it is, no message is missing."""
        return self.tag.partition("-")[0] == "en"


ENGLISH = Language()


def shipped_name(typed: str) -> str | None:
    names = {name.lower(): name for name in SHIPPED} | {"en-gb": "en", "ru-ru": "ru"}
    return names.get(typed.lower().replace("_", "-"))


@cache
def shipped(name: str) -> Language:
    if name == "en":
        return ENGLISH
    data = (Path(__file__).parent / "catalogues" / f"{name}.po").read_bytes()
    tag, decimal, entries = _parsed(data, f"{name}.po")
    return Language(tag, decimal, entries, {}, digest(data))


def read_catalogue(data: bytes, name: str) -> Language:
    """The user's own, laid over the shipped one of its language. Raises `InputError`."""
    tag, decimal, entries = _parsed(data, name)
    base = shipped(shipped_name(tag) or shipped_name(tag.partition("-")[0]) or "en")
    merged = {context: base.of(context) | entries.get(context, {}) for context in ("", *_CONTEXTS)}
    content = digest(repr([tag, sorted((context, sorted(found.items())) for context, found in entries.items())]))
    return Language(tag, decimal, merged, entries.get("", {}), digest(content, base.digest), content)


def _parsed(data: bytes, name: str) -> tuple[str, str, dict[str, dict[str, str]]]:
    from babel.messages.pofile import PoFileError, read_po

    def refuse(cause: str, remedy: str, line: int | None = None) -> InputError:
        return InputError(Fault("language", cause, remedy, Place(name, line)))

    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise refuse("the catalogue is not in UTF-8", "save it again in that encoding") from None
    lines = [line.strip() for line in text.split("\n")]
    form = 'write msgid "the English" and under it msgstr "the translation", with \\" for a quotation mark'
    for number, line in enumerate(lines, 1):  # Babel would read on, and lose a letter or an entry
        if line and not line.startswith("#") and not _QUOTED.fullmatch(line):
            raise refuse(f"{quote(line)} is not a line of a gettext catalogue", form, number)
    try:
        catalogue = read_po(io.StringIO("\n".join(lines)), ignore_obsolete=True, abort_invalid=True)
    except PoFileError as error:
        raise refuse("this line is out of its place", form, error.lineno + 1) from None
    except (ValueError, LookupError, AttributeError):
        raise refuse("its header cannot be read", "take the header of missing.pot, and fill in Language") from None
    if not (locale := catalogue.locale):
        raise refuse("its header names no known language", 'give it a line such as "Language: de\\n"')
    entries: dict[str, dict[str, str]] = {}
    for message in catalogue:
        if message.id and message.string and not message.fuzzy:
            if flaw := _flaw(message):
                raise refuse(*flaw, message.lineno)
            entries.setdefault(message.context or "", {})[" ".join(str(message.id).split())] = str(message.string)
    tag = "-".join(filter(None, [locale.language, locale.territory]))
    return tag, "," if locale.number_symbols["latn"]["decimal"] == "," else ".", entries


def _flaw(message: "Message") -> tuple[str, str] | None:
    """A cause and a remedy. A translation that lost a placeholder would lose a number."""
    if message.pluralizable:
        return "plural forms are not read", "give each English form an entry of its own"
    english, translation = str(message.id), str(message.string)
    if message.context and message.context not in _CONTEXTS:
        return f"{quote(message.context)} is not a context", f"give none, or one of {', '.join(_CONTEXTS)}"
    if message.context == "date" and sorted(re.findall("[A-Za-z]+", translation)) != ["MM", "dd", "yyyy"]:
        return f"{quote(translation)} is not a form of date", "put dd, MM and yyyy in your order, as in dd.MM.yyyy"
    wanted, found = (PLACEHOLDER.findall(text) for text in (english, translation))
    if set(wanted) != set(found):
        listed = ", ".join(f"{{{key}}}" for key in wanted)
        remedy = f"give it {listed}, and no others" if wanted else "take them out"
        return f"the translation of {quote(english)} has other placeholders than the English", remedy
    numbers, names = [key for key in wanted if key.isdigit()], [key for key in wanted if not key.isdigit()]
    if numbers != list(map(str, range(len(numbers)))) or len(set(names)) < len(names) or names[_MOST_PLACEHOLDERS:]:
        remedy = f"number them from {{0}}, and name at most {_MOST_PLACEHOLDERS}, each once"
        return f"the placeholders of {quote(english)} are out of order", remedy
    if names and not PLACEHOLDER.sub("", english).strip():
        return f"{quote(english)} would match any text", "give it some words"
    return None


def template(messages: Iterable[str], language: Language) -> bytes:
    """A .pot file of the messages, whose header names the language."""
    from babel.messages.pofile import escape

    header = f"Language: {language.tag.replace('-', '_')}\nContent-Type: text/plain; charset=UTF-8\n"
    entries = [("", header), *((message, "") for message in messages)]
    return "\n".join(f"msgid {escape(key)}\nmsgstr {escape(text)}\n" for key, text in entries).encode(
        "utf-8", "replace"
    )
