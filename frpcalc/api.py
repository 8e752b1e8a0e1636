"""One check from Python."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, cast

from frpcalc.members.checker import Checked, Checker, warn_of_idle_overrides
from frpcalc.project.model import Member, Project
from frpcalc.run.job import evaluate
from frpcalc.run.template import Cell
from frpcalc.sheet.blocks import Block
from frpcalc.sheet.parameters import settings
from frpcalc.sheet.record import Amount, CheckRecord, CriterionRecord, OpenItem, Outcome, Status
from frpcalc.sheet.verdicts import settle, verdict_of, worst_check
from frpcalc.units import registry


@cache
def _checker(units: str, constants: str) -> Checker:
    return Checker(Project(units=units, constants=constants))


def check(code: str, check: str, **inputs: Any) -> "Result":
    """Run one check of one member, by the same template as a package does.

    Inputs have the names of a project file. A value with a dimension is text such as "30 MPa", or a pint
    quantity. `units="US"` prints the working in US units. `constants="inch-pound"` takes the equations of an ACI
    document's inch-pound edition, and US units unless `units` is given. Raises `InputError` with every fault.
    """
    constants = str(inputs.pop("constants", None) or "SI")
    checker = _checker(*settings({"units": inputs.pop("units", None), "constants": constants}))
    checked = checker.member(Member({**inputs, "code": code, "checks": [check]}))
    warn_of_idle_overrides([checked])
    return Result(checked)


def _quantity(amount: Amount | None) -> Any:
    return None if amount is None else registry().Quantity(amount["value"], amount["unit"])


class Result:
    """A check's result. In a notebook it displays as its working.

    Attributes give pint quantities. `result["resistance"]` and `dict(result)` give the check's entry in
    `results.json`.
    """

    def __init__(self, checked: Checked) -> None:
        self._checked = checked
        loads = checked.record["loads"]
        record = worst_check(checked.checks)
        sheets = [*filter(None, [loads]), *checked.checks]
        warnings = [*checked.record["warnings"], *(text for sheet in sheets for text in sheet["warnings"])]
        items, _ = settle((item for sheet in sheets for item in sheet["open"]), None)
        whole = {
            "warnings": list(dict.fromkeys(warnings)),
            "open": items,
            "verdict": verdict_of(record["status"], items),
        }
        self._record = cast(CheckRecord, record | whole)

    @property
    def verdict(self) -> Outcome:
        return self._record["verdict"]

    @property
    def open(self) -> list[OpenItem]:
        return self._record["open"]

    @property
    def status(self) -> Status:
        return self._record["status"]

    @property
    def utilisation(self) -> float:
        return self._record["utilisation"]

    @property
    def mode(self) -> str | None:
        return self._record["mode"]

    @property
    def demand(self) -> Any:
        return _quantity(self._record["demand"])

    @property
    def resistance(self) -> Any:
        return _quantity(self._record["resistance"])

    @property
    def criteria(self) -> list[CriterionRecord]:
        return self._record["criteria"]

    @property
    def values(self) -> dict[str, Any]:
        return {name: _quantity(amount) for name, amount in self._record["values"].items()}

    @property
    def warnings(self) -> list[str]:
        return self._record["warnings"]

    def keys(self) -> Iterator[str]:
        return iter(self._record)

    def __getitem__(self, key: str) -> Any:
        return cast(Mapping[str, Any], self._record)[key]

    def __bool__(self) -> bool:
        """So that `if check(...)` cannot take a failure or an incomplete check for a pass."""
        return self.verdict == "pass"

    def __repr__(self) -> str:
        record = self._record
        return f"<Result {record['code']} {record['check']}: {self.verdict}, utilisation {self.utilisation:.4g}>"

    def _working(self) -> list[Block | Cell]:
        shown: list[Block | Cell] = [
            {"type": "note", "level": "warning", "text": [text]} for text in self._checked.record["warnings"]
        ]
        for job, _ in self._checked.sheets:
            evaluate(job, show=shown.append)
        return shown

    def _repr_html_(self) -> str:
        from frpcalc.sheet.jupyter import to_html

        return "".join(to_html(item) for item in self._working() if not isinstance(item, Cell))

    def _ipython_display_(self) -> None:
        from IPython.display import display

        from frpcalc.sheet.jupyter import outputs

        display(*outputs(item.source if isinstance(item, Cell) else item for item in self._working()), raw=True)
