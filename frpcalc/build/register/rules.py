"""A rule as the register lists it. Its fingerprint is the hash of the formulas, constants and factors in its row.

The fingerprints of release 2 left out the direction of comparisons, and offices have signed them. So a shipped rule's
comparisons join the hash only once they differ from those of that release. For each rule,
`released_comparisons.json` maps the hash of its comparisons to the text that a released fingerprint has in their place.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from frpcalc.build.register.citations import Citations
from frpcalc.build.register.comparisons import Comparison
from frpcalc.build.register.sources import Frame, template
from frpcalc.cache import digest
from frpcalc.codes import edition
from frpcalc.paths import TEMPLATES
from frpcalc.run.catalogue import Template
from frpcalc.sheet.provenance import Factor
from frpcalc.sheet.record import ProvisionRecord

RELEASED = Path(__file__).with_name("released_comparisons.json")


@dataclass(frozen=True)
class Rule:
    """`name` says which rule it is, and `fingerprint` what it says.

    A row confirms it with any of the `accepted` fingerprints. A rule that a user's template adds comparisons to has a
    second one, without those, because nothing records what they were when a row of release 2 was signed.
    """

    name: str
    provision: ProvisionRecord
    formulas: str
    constants: str
    factors: str
    fingerprint: str
    accepted: frozenset[str]


def rule_of(code: str, provision: ProvisionRecord, used_by: Template, constants: str = "") -> Rule:
    """A user's own template may add terms to a shipped rule, and so make another rule of it.

    So do the `constants` of another edition, which is another book to check against.
    """
    title = provision["title"]
    found = [_shipped(code), *([_own(code, used_by)] if used_by.own else [])]
    terms = sorted({term for citations in found for term in citations.terms.get(title, ())})
    factors = [_factor(name, factor) for name, factor in sorted(found[0].factors.get(title, {}).items())]
    keys = [key for key, known in edition(code).provisions.items() if known.title == title]
    key = min(keys, default=re.sub(r"\W+", "-", title.lower()).strip("-"))
    shipped = found[0].comparisons(title)
    own = {one: text for one, text in found[-1].comparisons(title).items() if one not in shipped} if found[1:] else {}
    compared = _hashed_comparisons(f"{code}/{key}", shipped)
    key += f" ({constants})" * bool(constants)
    essence = [provision["document"], key, *sorted({term.essence for term in terms}), *(kept for _, kept in factors)]
    essence += [f"comparisons {compared}"] if compared else []
    fingerprint = _fingerprint(*essence, *sorted(map(str, own)))
    listed = [*(term.text for term in terms if not term.is_formula), *sorted((shipped | own).values())]
    return Rule(
        name=f"{code}/{key}",
        provision=provision,
        formulas="\n\n".join(dict.fromkeys(term.text for term in terms if term.is_formula)),
        constants="\n".join(dict.fromkeys(listed)),
        factors="\n".join(text for text, _ in factors),
        fingerprint=fingerprint,
        accepted=frozenset([fingerprint] if _reverses(own, shipped) else [fingerprint, _fingerprint(*essence)]),
    )


def _reverses(own: Iterable[Comparison], shipped: Iterable[Comparison]) -> bool:
    """Return whether a comparison that only the user's template has is a shipped one with another sign."""
    return not {(one.sides, one.holds) for one in own}.isdisjoint((one.sides, one.holds) for one in shipped)


def _fingerprint(*essence: str) -> str:
    return "R" + digest(*essence)[:15].upper()  # the letter keeps a spreadsheet from taking it for a number


def comparisons_digest(comparisons: Iterable[Comparison]) -> str:
    return digest(*sorted(map(str, comparisons)))[:16]


def _hashed_comparisons(name: str, comparisons: Iterable[Comparison]) -> str:
    """Return what stands for a shipped rule's comparisons in its fingerprint. It is empty for those of release 2."""
    today = comparisons_digest(comparisons)
    return _released().get(name, {comparisons_digest([]): ""}).get(today, today)


@cache
def _released() -> dict[str, dict[str, str]]:
    return dict(json.loads(RELEASED.read_text(encoding="utf-8")))


def _factor(name: str, factor: Factor) -> tuple[str, str]:
    """As it is listed, and as it is fingerprinted."""
    entries = sorted(_entries(factor.value))
    listed = "; ".join(f"{', '.join(keys)}: {value}" if keys else value for keys, value in entries)
    return f"{name} ({factor.title}) = {listed or 'by the formula'}", f"{name} {listed}"


def _entries(value: object, keys: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(value, Mapping):
        for key, inner in value.items():
            yield from _entries(inner, (*keys, str(key)))
    elif value is not None:
        yield keys, f"{value:.12g}"


def _frame(notebook: Template) -> Frame:
    return template(cell.source for cell in notebook.cells if cell.kind == "code" and not cell.parameters)


@cache
def _read(path: Path) -> Frame:
    return _frame(Template(path, path.stem, path.read_text(encoding="utf-8")))


@cache
def _shipped(code: str) -> Citations:
    """Over all the code's templates, whichever of them a project runs."""
    paths = sorted(TEMPLATES.glob("*/*.ipynb"))
    own = [
        path for path in paths if path.parent.name in (code, "members") or path.parts[-2:] == ("loads", f"{code}.ipynb")
    ]
    return Citations(edition(code), map(_read, own))


@cache
def _own(code: str, notebook: Template) -> Citations:
    return Citations(edition(code), [_frame(notebook)], whole_package=False)
