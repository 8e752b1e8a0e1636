"""Puts English text into a language, sentence by sentence, and leaves the user's own words as they were typed."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from frpcalc.language.catalogue import Language
from frpcalc.language.mathematics import localised
from frpcalc.language.messages import FIRST_SLOT, SLOT, WORD, Messages, message_id
from frpcalc.language.tokens import TOKEN, written

_AS_IT_WAS = 0x10000  # added to a slot, for what it held before
_ANY_SLOT = re.compile("([\U000f0000-\U0010ffff])")
_SENTENCE_END = re.compile(r"((?:(?<=[.?!])(?<!Eq\.)(?<!al\.)\s+(?=[A-Z“\U000f0000-\U000fffff]))|\s*\n\s*|\s*•\s)")
_FIRST_WORD = re.compile(r"(?<![\w.])\w+|[^\w\s]")
_GOES_ON = re.compile(r"\w|\.\d")
_IN_MARKDOWN = re.compile(r"(\$\$.+?\$\$|\$[^$]+\$|`[^`]+`)", re.DOTALL)
_BLOCK = re.compile(r"(\n\s*\n\s*|^[ ]*(?:#+|[-*]|\d+\.) +|\n(?=[ ]*(?:#+|[-*]|\d+\.) ))", re.MULTILINE)
_HEADING = re.compile(r"^(#+ .*)\n(?!\n)", re.MULTILINE)


@dataclass(frozen=True)
class Opaque:
    """What stands in a sentence and is no text, such as a formula: as it was, and as it is to be."""

    before: object
    after: object


class Translator:
    """`typed` are the user's strings, which never change. `own` are from the user's templates, and change only by
    the user's catalogue. With `only_own`, all text is of that kind. `missing` gathers the ids that were not found.
    """

    def __init__(
        self, language: Language, typed: Iterable[str] = (), own: Iterable[str] = (), only_own: bool = False
    ) -> None:
        self.language, self.only_own = language, only_own
        self.missing: dict[str, None] = {}
        self._slots: list[Opaque] = []
        self._done: dict[str, str] = {}
        self._names = {name: name for text in typed if (name := text.strip())}
        if own := [text.strip() for text in own if text.strip()]:
            theirs = Translator(language, self._names, only_own=True)
            self._names = {text: theirs.text(text) for text in own} | self._names
            self.missing |= theirs.missing
        messages = language.own if only_own else language.of("")
        self._messages = Messages(messages, self._kept) if messages or not language.is_english else None
        self._sought: dict[str, list[str]] = {}  # the user's names, by their first words
        self._words = {} if only_own else dict(language.of("word"))
        self._protect_names("\n".join(messages).lower())
        listed = "|".join(map(re.escape, sorted(self._words, key=len, reverse=True)))
        self._word = re.compile(rf"(?<!\w)(?:{listed or '(?!)'})(?!\w)", re.IGNORECASE)

    def _protect_names(self, known: str) -> None:
        """Keep the user's names from being translated or respelled. `known` is the text of all the messages."""
        for name in sorted(self._names, key=len, reverse=True):
            if TOKEN.fullmatch(name) or not any(map(str.isalnum, name)):
                continue
            # A name that is a part of our own sentences is told from them by standing as a phrase of its own.
            plain = message_id(TOKEN.sub(chr(FIRST_SLOT), name)).lower()
            if re.search("[a-z]", plain) and not re.search(r"[.,;:()=+·\n]", plain) and plain in known:
                self._words = {word: new for word, new in self._words.items() if word not in plain}
            elif first := _FIRST_WORD.search(name):
                self._sought.setdefault(first[0], []).append(name)

    def text(self, text: str) -> str:
        if text not in self._done:
            self._done[text] = "".join(self.spans([text]))
        return self._done[text]

    def math(self, latex: str) -> str:
        return latex if self.only_own else localised(latex, self.language)

    def formula(self, latex: str, form: Callable[[str], object]) -> Opaque:
        """`form` makes a span of LaTeX. A sentence that is translated has its formulas localised, whoever's it is."""
        return Opaque(form(self.math(latex)), form(localised(latex, self.language)))

    def markdown(self, source: str) -> str:
        blocks = _BLOCK.split(_HEADING.sub("\\1\n\n", source))
        done = [block if number % 2 else self._paragraph(block) for number, block in enumerate(blocks)]
        return source if done == blocks else "".join(done)

    def _paragraph(self, source: str) -> str:
        pieces = _IN_MARKDOWN.split(source)
        spans = [
            (self.formula(piece, str) if piece[0] == "$" else Opaque(piece, piece)) if number % 2 else piece
            for number, piece in enumerate(pieces)
        ]
        unwrapped = [span.replace("\n", " ") if isinstance(span, str) else span for span in spans]
        done = "".join(self.spans(unwrapped))
        return source if done.split() == source.split() else done

    def spans(self, spans: Sequence[str | Opaque]) -> list[Any]:
        """Running text, in which a sentence may go on from one span to the next."""
        if not self._messages and not any(isinstance(span, str) and self._word.search(span) for span in spans):
            return [span if isinstance(span, str) else span.before for span in spans]
        self._slots = []
        slotted = "".join("".join(self._slotted(span)) if isinstance(span, str) else self._slot(span) for span in spans)
        parts = _SENTENCE_END.split(slotted)
        parts[::2] = map(self._sentence, parts[::2])
        done: list[object] = []
        for number, part in enumerate(_ANY_SLOT.split("".join(parts))):
            span = self._filling(part) if number % 2 else part
            if done and isinstance(span, str) and isinstance(done[-1], str):
                done[-1] += span
            elif span != "":
                done.append(span)
        return done or [""] * bool(spans)

    def _slot(self, held: Opaque) -> str:
        self._slots.append(held)
        return chr(FIRST_SLOT + len(self._slots) - 1)

    def _filling(self, slot: str) -> object:
        old, number = divmod(ord(slot) - FIRST_SLOT, _AS_IT_WAS)
        return self._slots[number].before if old else self._slots[number].after

    def _slotted(self, text: str) -> Iterator[str]:
        start = 0
        for first in _FIRST_WORD.finditer(text) if self._sought else ():
            for name in self._sought.get(first[0], ()) if first.start() >= start else ():
                end = first.start() + len(name)
                if text.startswith(name, first.start()) and not (name[-1].isalnum() and _GOES_ON.match(text, end)):
                    yield self._tokens(text[start : first.start()])
                    yield self._slot(Opaque(self._names[name], self._names[name]))
                    start = end
                    break
        yield self._tokens(text[start:])

    def _tokens(self, text: str) -> str:
        def token(found: re.Match[str]) -> str:
            return self._slot(Opaque(found[0], self._names.get(found[0]) or written(found, self.language)))

        return TOKEN.sub(token, _ANY_SLOT.sub(lambda stray: self._slot(Opaque(stray[0], stray[0])), text))

    def _kept(self, phrase: str) -> str | None:
        name = SLOT.sub(lambda slot: str(self._slots[ord(slot[0]) - FIRST_SLOT].before), phrase)
        return self._slot(Opaque(self._names[name], self._names[name])) if name in self._names else None

    def _sentence(self, padded: str) -> str:
        text = padded.strip()
        found = self._messages.find(text) if self._messages and text else None
        if found is None and not self.language.is_english and _is_english(text):
            self.missing[message_id(text)] = None
        if found is None or (self.only_own and found == text):
            as_it_was = SLOT.sub(lambda slot: chr(ord(slot[0]) + _AS_IT_WAS), padded)
            return self._word.sub(self._respelled, as_it_was)
        return padded.replace(text, found)

    def _respelled(self, word: re.Match[str]) -> str:
        new = self._words.get(word[0].lower(), word[0])
        return new.upper() if word[0].isupper() else new[0].upper() + new[1:] if word[0][0].isupper() else new


def _is_english(text: str) -> bool:
    """Whether it may be: a user's template can be in the package's language already."""
    letters = [letter for letter in text if letter.isalpha()]
    return bool(WORD.search(text)) and 2 * sum(map(str.isascii, letters)) > len(letters)
