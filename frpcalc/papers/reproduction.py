"""A paper's page: its published numbers, read from `params/papers/`, and the verdict on each."""

from collections import Counter
from collections.abc import Mapping
from string import ascii_lowercase
from typing import TYPE_CHECKING, Any, cast

import yaml

from frpcalc.errors import BuildError
from frpcalc.notation import unit_text
from frpcalc.papers.verdicts import DIFFERS, RECONSTRUCTED, REPRODUCED, Comparison, half_unit
from frpcalc.paths import PARAMS
from frpcalc.sheet.blocks import Block
from frpcalc.sheet.page import Page
from frpcalc.sheet.provenance import Edition
from frpcalc.units import Value, kind_of, registry

if TYPE_CHECKING:
    from pint import Quantity

    Amount = Quantity | float | str

# The key under which the table of verdicts carries its rows of `reproductions.json`.
ENTRIES = "reproductions"
_SHORT = {REPRODUCED: "reproduced", RECONSTRUCTED: "reconstructed", DIFFERS: "DIFFERS"}
_PRINTED: dict[str, Any] = {"reason": "Half a unit of the last printed digit."}


def value(name: str, given: "Amount") -> Value:
    """A pint quantity, or text such as "30 MPa" from a paper's file, as an argument for a formula."""
    quantity = registry().Quantity(given)
    kind = kind_of(quantity)
    if kind is None:
        raise ValueError(f"{name} is {given}, which is no kind of quantity that a formula takes")
    return Value(quantity.m_as(kind.base), name, kind)


def number(amount: "Amount", unit: str) -> float:
    """A `Value`, a pint quantity or a pure number, in a unit."""
    return amount.to(unit) if isinstance(amount, Value) else float(registry().Quantity(amount).m_as(unit))


def percent(share: float, form: str = ".1f") -> str:
    return f"{100 * share:{form}}\u00a0%".replace("-", "−")


class Reproduction(Page):
    """`inputs` are the paper's own, and `assumed` stand in for those that it does not print."""

    def __init__(self, paper: str) -> None:
        data = yaml.safe_load((PARAMS / "papers" / f"{paper}.yaml").read_text(encoding="utf-8"))
        super().__init__(Edition(paper, data["document"]))
        self.inputs: dict[str, Any] = data["inputs"]
        self.assumed: dict[str, Any] = data.get("assumed", {})
        self._results: dict[str, Any] = data["results"]
        self._tolerances: dict[str, Any] = data.get("tolerances", {})
        self.comparisons: dict[tuple[str, str], Comparison] = {}

    def published(self, key: str, row: str = "") -> float:
        """A published number, in the unit of its file."""
        return float(self._rows(key)[row])

    def compare(
        self, key: str, computed: "Amount", row: str = "", *, reconstructed: str = "", note: str = "",
        spread: "Amount | None" = None, by_equation: "Amount | None" = None,
    ) -> None:  # fmt: skip
        """Judge a published result, or one `row` of a published column.

        `reconstructed` says which inputs were fitted or assumed. `spread` is how far the rounding of printed
        inputs can move the result. Where the paper has an equation and no number, `by_equation` is what that gives.
        """
        result = self._results[key]
        unit, rule = (
            result.get("unit", ""),
            self._tolerances[result["tolerance"]] if "tolerance" in result else _PRINTED,
        )
        printed = self._rows(key)[row] if by_equation is None else f"{number(by_equation, unit):#.5g}".rstrip(".")
        if not isinstance(printed, str):
            raise BuildError(f"{self.edition.code}.yaml: {key}: put {printed} in quotes, so that its digits are kept")
        if bool(rule.get("propagated")) != (spread is not None):
            raise BuildError(
                f"{self.edition.code}.yaml: {key}: a spread goes with a propagated tolerance, and no other"
            )
        tolerance = rule.get("absolute", half_unit(printed)) + rule.get("relative", 0) * abs(float(printed))
        tolerance += 0 if spread is None else number(spread, unit)
        claim = result.get("claim")
        quantity = f"{result['quantity']}, {row}" if row else result["quantity"]
        self.comparisons[key, row] = Comparison(
            quantity, printed, number(computed, unit), unit, tolerance, "" if claim else rule["reason"], claim,
            reconstructed, note, by_equation is not None,
        )  # fmt: skip

    def finish(self) -> None:
        """Print every verdict, in the order of the file. No published result may be left without one."""
        keys = [(key, row) for key in self._results for row in self._rows(key)]
        if missing := [" ".join(key).strip() for key in keys if key not in self.comparisons]:
            raise BuildError(f"{self.edition.code}: nothing was computed for {', '.join(missing)}. Run every cell.")
        found = [self.comparisons[key] for key in keys]
        counts = Counter(one.verdict for one in found)
        self.note(
            f"{len(found)} results. Reproduced from the paper's own inputs: {counts[REPRODUCED]}. With reconstructed "
            f"inputs, which is no independent check: {counts[RECONSTRUCTED]}. Differing: {counts[DIFFERS]}."
        )
        self._tabulate(found)

    def _tabulate(self, found: list[Comparison]) -> None:
        """Print the table of verdicts, and its notes."""
        remarks = list(dict.fromkeys(remark for one in found for remark in one.remarks))
        bases = dict(zip(dict.fromkeys(one.basis for one in found if one.basis), ascii_lowercase, strict=False))
        rows = [
            [
                one.quantity + (f" ({unit_text(one.unit).strip()})" if one.unit else ""),
                *one.cells(),
                _SHORT[one.verdict],
                ", ".join([*map(str, sorted(remarks.index(r) + 1 for r in one.remarks)), *bases.get(one.basis, "")]),
            ]
            for one in found
        ]
        block = {
            "type": "table",
            "role": "results",
            "caption": "Published against computed",
            "header": [[title] for title in ("Quantity", "Published", "Computed", "Tolerance", "Verdict", "Notes")],
            "rows": [[[cell] for cell in row] for row in rows],
            "align": "lrrrcl",
            ENTRIES: [one.entry(self.edition.code) for one in found],
        }
        self._emit(cast(Block, block))
        notes = [[str(n), remark] for n, remark in enumerate(remarks, 1)]
        self.table(["", "Notes"], notes + [[letter, f"Tolerance. {basis}"] for basis, letter in bases.items()])

    def _rows(self, key: str) -> Mapping[str, Any]:
        published = self._results[key].get("published")
        return published if isinstance(published, Mapping) else {"": published}
