"""Tables of beams with stirrups, strengthened beams, punched slabs and deflections: their columns, and a row's test."""

from math import pi, sqrt
from pathlib import Path

from frpcalc.typed import Typed
from frpcalc.validation.columns import Column, Record, by_heading
from frpcalc.validation.specimens import Series, Specimen, fibre_of, read_series

# A table of punching tests names no fibre. Bars softer than this are taken as glass, and the rest as carbon.
STIFFEST_GLASS = 70_000


def _in(unit: str, **numbers: float) -> dict[str, Typed]:
    return {name: f"{number} {unit}" for name, number in numbers.items()}


def read_stirrups(path: str | Path) -> Series:
    """Beams with FRP stirrups, of any shear span."""
    numbers = "b_mm d_mm a_d fc_MPa rho_f Ef_MPa rho_fv Efv_MPa ffv_MPa V_kN"
    return read_series("shear", path, by_heading(numbers, "fibre"), _with_stirrups)


def _with_stirrups(record: Record) -> Specimen | str:
    """Two legs at d/4, bent to three diameters. The North American codes are given 0.45 of the strength there."""
    n = record.numbers
    if not (fibre := fibre_of(record.words["fibre"])):
        return "An unknown fibre"
    b, d, strength = n["b_mm"], n["d_mm"], n["ffv_MPa"]
    size = sqrt(2 * n["rho_fv"] * b * d / 4 / pi)
    inputs = {"stirrups": f"2x{size} mm @ {d / 4} mm", **_in("mm", bend_radius=3 * size)}
    inputs |= _in("MPa", E_fv=n["Efv_MPa"], f_fv_star=strength, f_fvk=strength)
    inputs |= _in("MPa", f_fb_star=0.45 * strength)
    section = (b, d, n["rho_f"] * b * d, n["Ef_MPa"], n["fc_MPa"])
    return Specimen(record.row, *section, fibre, n["V_kN"], a_d=n["a_d"], inputs=inputs)


def read_bonded(path: str | Path) -> Series:
    """Steel-reinforced beams with a laminate, taken as one ply that was bonded under no load."""
    numbers = "b_mm h_mm d_mm fc_MPa Es_GPa fy_MPa As_mm2 Ef_GPa tf_mm wf_mm M_kNm"
    optional = "ffu_MPa b_flange_mm h_flange_mm As_comp_mm2 d_comp_mm"
    return read_series("flexure", path, by_heading(numbers, "fibre", optional), _strengthened)


def _strengthened(record: Record) -> Specimen | str:
    n = record.numbers
    if not (fibre := fibre_of(record.words["fibre"])):
        return "An unknown fibre"
    if "ffu_MPa" not in n:
        return "No value of ffu_MPa"
    inputs = {"plies": "1", "application": "type-A", "M_bonding": "0 kN*m"} | _in("mm2", A_s=n["As_mm2"])
    inputs |= _in("mm", h=n["h_mm"], t_f=n["tf_mm"], w_f=n["wf_mm"]) | _in("MPa", f_y=n["fy_MPa"], E_s=n["Es_GPa"])
    if {"b_flange_mm", "h_flange_mm"} <= n.keys():
        inputs |= _in("mm", b_flange=n["b_flange_mm"], h_flange=n["h_flange_mm"])
    if {"As_comp_mm2", "d_comp_mm"} <= n.keys():
        inputs |= _in("mm2", A_s_comp=n["As_comp_mm2"]) | _in("mm", d_comp=n["d_comp_mm"])
    section = (n["b_mm"], n["d_mm"], n["tf_mm"] * n["wf_mm"], n["Ef_GPa"], n["fc_MPa"])
    return Specimen(record.row, *section, fibre, n["M_kNm"], n["ffu_MPa"], inputs=inputs, t_f=n["tf_mm"])


def read_punching(path: str | Path, suspect: bool = True) -> Series:
    """Slabs, taken as loaded through an interior column. Without `suspect`, rows so marked are left out."""
    columns = by_heading("c1_mm d_mm fc_MPa rho_pct Ef_GPa V_kN", "shape", "c2_mm")
    columns["suspect"] = Column(required=False)

    def make(record: Record) -> Specimen | str:
        return "Marked as suspect" if not suspect and record.words.get("suspect") == "yes" else _punched(record)

    return read_series("punching", path, columns, make)


def _punched(record: Record) -> Specimen | str:
    """A strip of 1 m with the same bars each way. Their size, a tenth of d, has no effect."""
    n, shape = record.numbers, record.words["shape"]
    if shape not in ("round", "rectangle"):
        return "A column that is neither round nor a rectangle"
    if shape == "rectangle" and "c2_mm" not in n:
        return "No value of c2_mm"
    d, rho = n["d_mm"], n["rho_pct"]
    inputs = {"column_position": "interior", "bars_cross": f"{d / 10} mm @ {pi * d / 400 / rho} mm"}
    column = {"D_column": n["c1_mm"]} if shape == "round" else {"c_1": n["c1_mm"], "c_2": n["c2_mm"]}
    fibre = "glass" if n["Ef_GPa"] < STIFFEST_GLASS else "carbon"
    section = (1000, d, rho * 1000 * d, n["Ef_GPa"], n["fc_MPa"])
    return Specimen(record.row, *section, fibre, n["V_kN"], inputs=inputs | _in("mm", d_cross=d, **column))


def read_deflection(path: str | Path) -> Series:
    """Simple spans under two equal loads, each `a_mm` from a support. `P_kN` is their sum."""
    numbers = "b_mm h_mm d_mm Af_mm2 Ef_MPa fc_MPa span_mm a_mm P_kN deflection_mm"
    return read_series("deflection", path, by_heading(numbers, "fibre"), _deflected)


def _deflected(record: Record) -> Specimen | str:
    """The test load is live, on a member that carries its own weight already. No long-term part is compared."""
    n = record.numbers
    if not (fibre := fibre_of(record.words["fibre"])):
        return "An unknown fibre"
    loads = [{"live": f"{n['P_kN'] / 2} N", "position": f"{x} mm"} for x in (n["a_mm"], n["span_mm"] - n["a_mm"])]
    inputs: dict[str, Typed] = {
        **_in("mm", h=n["h_mm"], span=n["span_mm"]), "support": "simple", "point_loads": loads, "sustained_share": 0,
        "w_dead": "0 kN/m", "w_live": "0 kN/m", "deflection_limit": "L/250", "deflection_part": "live",
        "creep_coefficient": 0, "shrinkage_strain": 0, "relative_humidity": "60 %",
    }  # fmt: skip
    section = (n["b_mm"], n["d_mm"], n["Af_mm2"], n["Ef_MPa"], n["fc_MPa"])
    return Specimen(record.row, *section, fibre, n["deflection_mm"], inputs=inputs)
