"""The stirrups as given, and the members that a check of one-way shear cannot take."""

from dataclasses import dataclass

from frpcalc.codes.common.scope import check_proportions
from frpcalc.codes.common.section import BarSection, bar_area, count_of, spacing_of
from frpcalc.sheet.criteria import TOLERANCE
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Value


@dataclass(frozen=True)
class Stirrups:
    """`area` is that of all the legs of one stirrup."""

    area: Value
    spacing: Value
    diameter: Value


def check_legs(sheet: Sheet, section: BarSection, share: float = 1.0) -> None:
    """Open an item where the legs are too far apart across the width for the whole web to act as a truss.

    The limit is `share` of ACI 318's, d and 600 mm or 24 in. It serves every code, since none is known to be wider.
    """
    given, bars = sheet.given, sheet.given.stirrups
    if given.member_type == "slab":  # the legs repeat in the next strip
        apart = section.b / count_of(bars)
    else:
        apart = (section.b - 2 * (given.cover_side or given.cover or 0) - bars.diameter) / max(count_of(bars) - 1, 1)
    most = share * min(section.d, 609.6 if sheet.inch_pound or bars.table == "ASTM" else 600)
    if apart > most * (1 + TOLERANCE):
        why = (
            f"Across the width, the legs of the stirrups are {'' if given.cover else 'up to '}"
            f"{sheet.text(apart, LENGTH)} apart. Beyond {sheet.text(most, LENGTH)}, the limit of ACI 318"
            f"{'' if share == 1 else ' under a high shear'}, they may not carry their share."
        )
        sheet.leave_open(
            "stirrup-legs", why, "Give the stirrups more legs" + ("." if given.cover else ", or give cover.")
        )


def check_none_needed(sheet: Sheet, name: str, threshold: Value, ref: str) -> None:
    """Require the shear of a member with no stirrups that count to be within the `threshold` for the minimum."""
    V_u = sheet.given.V_u
    sheet.require(name, V_u, threshold, ref, kind="detailing")
    if V_u > threshold * (1 + TOLERANCE):
        sheet.warn(
            f"The member needs at least the minimum stirrups, and has none: its shear of {sheet.text(V_u)} is above "
            f"the {sheet.text(threshold)} allowed without them."
        )


def stirrups_of(sheet: Sheet, section: BarSection) -> Stirrups:
    """Work the area of the stirrups that are given."""
    bars = sheet.given.stirrups
    sheet.assume("Stirrups are upright, of the same fibre as the bars, and anchored. Their tails are not checked.")
    size = r"area $A_{\mathrm{b,v}}$" if bars.tabulated else r"diameter $d_{\mathrm{b,v}}$"
    sheet.note(rf"Each stirrup has $n_{{\mathrm{{v}}}}$ legs of {size}.")
    area = bar_area(sheet, bars, "A_fv", mark="_v")
    spacing = sheet.state("s_v", spacing_of(bars, "s_v"), LENGTH, "Spacing of the stirrups")
    return Stirrups(area, spacing, Value(bars.diameter, "d_b_v", LENGTH))


def warn_if_deep(sheet: Sheet, section: BarSection) -> None:
    """Open the items of any check of one-way shear: a deep member, and legs that are too far apart."""
    check_proportions(sheet)
    if sheet.given.stirrups:
        check_legs(sheet, section)
