"""Tests read from a table, and the layouts of the BMCS group's (flexure) and of that of Liang et al. (shear)."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place
from frpcalc.typed import Typed
from frpcalc.units import AREA, LENGTH, MOMENT, STRESS
from frpcalc.validation.columns import Column, Record, by_heading, read_columns

# Below this ratio of shear span to depth, much of the load goes straight to the support by arching.
SLENDER = 2.5

_FLEXURE = {
    "b": Column(LENGTH, "mm"),
    "d_eqv": Column(LENGTH, "mm"),
    "A_f_eqv": Column(AREA, "mm2"),
    "E_f": Column(STRESS, "MPa"),
    "f_fu": Column(STRESS, "MPa"),
    "f_cm": Column(STRESS, "MPa"),
    "test": Column(MOMENT, "kNm"),
    "FRP 1 type": Column(),
    "Failure mode": Column(required=False),
    "ACI": Column(MOMENT, "kNm", required=False),
}
_SHEAR = by_heading("b_mm d_mm a_d rho_f_pct Ef_GPa fc_MPa Vexp_kN", "shape frp_type")
_SHEAR["ffu_MPa"] = Column(STRESS, "MPa", required=False)
_FIBRES = {
    spelling: fibre
    for fibre in ("aramid", "basalt", "carbon", "glass")
    for spelling in (fibre, fibre[0], f"{fibre[0]}frp")
}
_MODES = {"concrete": "crushing", "crushing": "crushing", "frp": "rupture", "rupture": "rupture"}


@dataclass(frozen=True)
class Specimen:
    """A member with its measured strengths, in N, mm and MPa. `tested` is its moment, its shear or its deflection.

    `mode` is None where it is not given or is mixed. `listed` is the table's own ACI 440.1R moment. `t_f` is the
    thickness of a laminate. `inputs` has whatever else describes it, under the names of a project file.
    """

    row: int = field(compare=False)
    b: float
    d: float
    A_f: float
    E_f: float
    f_c: float
    fibre: str
    tested: float
    f_fu: float | None = None
    a_d: float | None = None
    mode: str | None = None
    listed: float | None = None
    t_f: float | None = None
    inputs: Mapping[str, Typed] = field(default_factory=dict, compare=False)


@dataclass(frozen=True)
class Series:
    """The usable tests of a table. `left_out` has each of its other rows, under the first reason that applies."""

    check: str
    specimens: list[Specimen]
    left_out: dict[str, list[int]]


def read_flexure(path: str | Path) -> Series:
    return read_series("flexure", path, _FLEXURE, _bent)


def read_shear(path: str | Path) -> Series:
    """The distinct, slender, rectangular beams. None has stirrups."""
    return read_series("shear", path, _SHEAR, _sheared, distinct=True)  # it lists many tests under two references


def read_series(
    check: str, path: str | Path, columns: Mapping[str, Column], make: Callable[[Record], Specimen | str],
    distinct: bool = False,
) -> Series:  # fmt: skip
    """`make` gives a row's test, or the reason why it is none."""
    path = Path(path)
    specimens: list[Specimen] = []
    seen: set[Specimen] = set()
    left_out = defaultdict(list)
    for record in read_columns(path.expanduser(), columns):
        absent = [name for name, c in columns.items() if c.required and name not in record.numbers | record.words]
        if not record.numbers:
            found: Specimen | str = "No test: a note or a summary"
        else:
            found = f"No value of {', '.join(absent)}" if absent else make(record)
        if isinstance(found, str):
            left_out[found].append(record.row)
        elif distinct and found in seen:
            left_out["The same values as an earlier row"].append(record.row)
        else:
            specimens.append(found)
            seen.add(found)
    if not specimens:
        reasons = "; ".join(reason[0].lower() + reason[1:] for reason in left_out) or "there are no rows"
        raise InputError(Fault("", f"no row is a usable test ({reasons})", "check the table", Place(path.name)))
    return Series(check, specimens, dict(left_out))


def fibre_of(text: str) -> str | None:
    """By the first word, as in `CFRP textile`."""
    return _FIBRES.get(text.partition(" ")[0].rstrip("."))


def _bent(record: Record) -> Specimen | str:
    n, words = record.numbers, record.words
    if not (fibre := fibre_of(words["FRP 1 type"])):
        return "An unknown fibre"
    mode = _MODES.get(re.sub(r"^(frp|concrete) (?=rupture$|crushing$)", "", words.get("Failure mode", "")))
    section = (n["b"], n["d_eqv"], n["A_f_eqv"], n["E_f"], n["f_cm"])
    return Specimen(record.row, *section, fibre, n["test"], n["f_fu"], mode=mode, listed=n.get("ACI"))


def _sheared(record: Record) -> Specimen | str:
    n, words = record.numbers, record.words
    if words["shape"] not in ("r", "rectangular"):
        return "Not rectangular"
    if n["a_d"] < SLENDER:
        return f"A shear span under {SLENDER} d"
    if not (fibre := fibre_of(words["frp_type"])):
        return "An unknown fibre"
    section = (n["b_mm"], n["d_mm"], n["rho_f_pct"] * n["b_mm"] * n["d_mm"], n["Ef_GPa"], n["fc_MPa"])
    return Specimen(record.row, *section, fibre, n["Vexp_kN"], n.get("ffu_MPa"), n["a_d"])
