"""Which input a schedule's heading names, and in which unit."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from frpcalc.errors import Unreadable, nearest, quote
from frpcalc.parsing.quantity import dimension_of
from frpcalc.parsing.unit_names import is_unit, total_unit, unit_of
from frpcalc.units import FORCE, LINE_LOAD
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.advice import advise, is_hogging_moment, meant, plain

MAX_HEADING_LENGTH = 100
OVERRIDE = "overrides."

_BRACKETED = re.compile(r"(.*?)[\s_,]*[(\[{（]([^()\[\]{}]*)[)\]}）]")
_OVERRIDE = re.compile(r"overrides\s*\.\s*(\w[\w ]*)", re.I)
_SEPARATORS = re.compile(r"[\s_,/]+")
_LOCATION = re.compile(r"(support|span)[ _]?(\d{1,3})", re.I)
_SIGNED = re.compile(r"^[\s_.]*-|-[\s_.]*$")
_SYNONYMS = {"note": "notes", "f'c": "f_c", "f′c": "f_c", "f’c": "f_c", "fc'": "f_c"}


@dataclass(frozen=True)
class Heading:
    """`name` is the input's, if `known`; otherwise it is as typed. `location` is a key of `at`."""

    name: str
    unit: str = ""
    known: bool = True
    location: str = ""


def _joined(name: str) -> str:
    return re.sub(r"[\s_.-]+", "_", name).strip("_")


def _fold(name: str) -> str:
    return _joined(name).replace("_", "").casefold()


def suits(name: str, spelling: str) -> bool:
    """Whether an input is a quantity that may be given in the unit `spelling`."""
    field = FIELDS.get(name)
    if not field or not (field.type == "quantity" or field.is_force):
        return False
    unit, total = unit_of(spelling), total_unit(spelling)
    if field.is_force and total and total.dimension == dimension_of(field.kind):
        return True
    per_width = [LINE_LOAD] if field.is_force and field.kind is FORCE else []
    return bool(unit and unit.dimension in map(dimension_of, [field.kind, *per_width]))


class Headings:
    """Matches headings to `names`, whatever their case and spacing."""

    def __init__(self, names: Iterable[str]) -> None:
        self.names = sorted(set(names))
        self._folded = defaultdict(list)
        for name in self.names:
            self._folded[_fold(name)].append(name)

    def split(self, text: str) -> Heading:
        """The name as typed and the unit, and whether any input answers to that name."""
        text = " ".join(text[:MAX_HEADING_LENGTH].split()).rstrip(":")
        before, colon, rest = text.partition(":")
        if colon and (location := self.location(before)):
            return replace(self.split(rest), location=location)
        if match := _BRACKETED.fullmatch(text):
            return Heading(match[1], match[2].strip(), self._known(match[1]))
        if self._known(text):
            return Heading(text)
        splits = [(text[: gap.start()], text[gap.end() :]) for gap in _SEPARATORS.finditer(text)][-3:]
        with_unit = [Heading(name, unit, self._known(name)) for name, unit in splits if is_unit(unit)]
        found = max(with_unit, key=lambda each: each.known, default=Heading(text, known=False))
        # In "b - mm" the dash only parts the two. After an action it may be a sign.
        field = FIELDS.get(min(self._candidates(found.name), default=""))
        parted = found.unit and not (field and field.is_force)
        return replace(found, name=found.name.removesuffix(" -")) if parted else found

    def location(self, text: str) -> str:
        """`support 2`, if `text` names a location and members can differ by location."""
        match = _LOCATION.fullmatch(text.strip()) if "at" in self.names else None
        return f"{match[1].lower()} {int(match[2])}" if match else ""

    def resolve(self, heading: Heading, one_case: bool) -> Heading:
        """With the input's own name. `one_case` says that the header is all capitals or all small letters."""
        if override := _OVERRIDE.fullmatch(heading.name):
            factor = _joined(override[1])
            if heading.location:
                raise Unreadable("a factor cannot be given for one location", "give it for the whole member")
            return Heading(OVERRIDE + (factor.lower() if heading.name.isupper() else factor), heading.unit)
        if is_hogging_moment(heading.name):
            raise Unreadable("the heading marks the moment as negative", advise(heading.name, ()))
        if heading.known and _SIGNED.search(plain(heading.name)):
            cause = "the heading has a minus sign, which would be lost"
            raise Unreadable(cause, "remove it if the column holds this very input, with the sign that its cells show")
        if not heading.known:
            self._refuse_if_close(heading)
            return heading
        name = self._choose(heading, one_case)
        if heading.location and name in ("id", "use", "at"):
            raise Unreadable(f"{name} cannot be given for one location", "give it for the whole member")
        return replace(heading, name=name)

    def _choose(self, heading: Heading, one_case: bool) -> str:
        """Choose among the inputs that a heading could name, by its unit and its spelling."""
        found = self._candidates(heading.name)
        typed = _joined(heading.name)
        tests = (
            lambda name: suits(name, heading.unit),
            lambda name: name.casefold() == typed.casefold(),
            lambda name: not one_case and name.replace("_", "") == typed.replace("_", ""),
        )
        # Case that the user chose outranks the rest: a wrong unit is then a fault, not another input.
        if typed in found and not one_case:
            found = [typed]
        for test in tests:
            found = [name for name in found if test(name)] or found
        if len(found) > 1 and typed not in found:
            raise Unreadable(f"the heading could be {' or '.join(found)}", "spell it as one of them")
        if len(found) > 1 and not typed.islower():
            raise Unreadable(
                f"in a header of capitals this could be {' or '.join(found)}",
                "spell each heading with its own small and capital letters",
            )
        return found[0] if len(found) == 1 else typed

    def _candidates(self, name: str) -> list[str]:
        folded = _fold(name)
        return self._folded.get(folded) or self._folded.get(_fold(_SYNONYMS.get(folded, "?")), [])

    def _known(self, name: str) -> bool:
        return bool(self._candidates(name) or _OVERRIDE.fullmatch(name))

    def _refuse_if_close(self, heading: Heading) -> None:
        """A slip in a heading would let a default stand in for every value under it."""
        if _fold(heading.name).startswith("overrid"):
            raise Unreadable("the heading does not name a factor", "write it like overrides.phi_c")
        alike = [name for name in self.names if suits(name, heading.unit)]
        close = nearest(heading.name, alike, 0.6) or nearest(heading.name, self.names, 0.8)
        if close or heading.location:
            why = f", but it is close to {close}" if close and close == meant(heading.name, self.names) else ""
            remedy = f"{advise(heading.name, self.names)}. To leave the column out, give it a name unlike any input"
            raise Unreadable(f"there is no input {quote(heading.name)}{why}", remedy)
