"""The concrete outline of a member, and its gross properties."""

from dataclasses import dataclass

from frpcalc.mechanics.shape import Shape
from frpcalc.sheet.drawings import section_drawing
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, INERTIA, LENGTH, Area, Inertia, Length, Value
from frpcalc.vocabulary.strips import STRIPS
from frpcalc.vocabulary.topics.geometry import member_type


@dataclass(frozen=True)
class Outline:
    """A rectangle, a T or an I. A flange that is no wider than the web is none."""

    b: Value
    h: Value
    b_flange: Value | None = None
    h_flange: Value | None = None
    b_flange_tension: Value | None = None
    h_flange_tension: Value | None = None

    @property
    def shape(self) -> Shape:
        return Shape(self.b, self.h, self.b_flange, self.h_flange, self.b_flange_tension, self.h_flange_tension)

    @property
    def rectangular(self) -> bool:
        return self.b_flange is None and self.b_flange_tension is None


def outline_of(sheet: Sheet) -> Outline:
    given = sheet.given
    flanges = [
        (width, depth) if width and width > given.b * (1 + 1e-9) else (None, None)
        for width, depth in (
            (given.b_flange, given.h_flange),
            (given.b_flange_tension, given.h_flange_tension),
        )
    ]
    return Outline(given.b, given.h, *flanges[0], *flanges[1])


def is_slab(sheet: Sheet) -> bool:
    """As stated; or else a rectangle with its outer bars at a spacing."""
    return member_type(vars(sheet.given)) in STRIPS


def is_solid_slab(sheet: Sheet) -> bool:
    """Whether the rules for slabs apply. They are laxer than those for beams, so a rib may not claim them."""
    if is_slab(sheet) and not outline_of(sheet).rectangular:
        sheet.refuse("member_type", "a slab is solid, and this section has a flange", "check a rib as a beam")
    return is_slab(sheet)


def drawn_outline(sheet: Sheet) -> Outline:
    """The outline with its drawing, for a check in which the bars play no part."""
    outline = outline_of(sheet)
    sheet.figure(
        lambda: section_drawing(outline.shape, [], sheet.system, symbol=sheet.symbol),
        sheet.section_caption,
        is_section=True,
    )
    return outline


@dataclass(frozen=True)
class Uncracked:
    """`y_t` runs from the centroid to the tension face."""

    area: Value
    y_t: Value
    inertia: Value


@formula(GEOMETRY)
def gross_rectangle(b: Length, h: Length) -> tuple[Area, Length, Inertia]:
    A_g = b * h  # Gross area
    y_t = h / 2  # Centroid to the tension face
    I_g = b * h**3 / 12  # Gross second moment
    return A_g, y_t, I_g


@formula(GEOMETRY)
def overhang(b_flange: Length, b: Length, h_flange: Length) -> Area:
    A_ov = (b_flange - b) * h_flange  # Area of the flange's overhangs
    return A_ov


def gross(sheet: Sheet, outline: Outline) -> Uncracked:
    """Work the area, centroid and second moment of the concrete alone."""
    if outline.rectangular:
        return Uncracked(*sheet.show(gross_rectangle, outline.b, outline.h))
    values = [outline.b, outline.h]
    # Each part of the outline as its area, the height of its centroid and its own depth.
    parts = [("{0} * {1}", "{1} / 2", "{1}")]
    for name, width, depth, height in (
        ("A_ov", outline.b_flange, outline.h_flange, "({{1}} - {} / 2)"),
        ("A_ov_tension", outline.b_flange_tension, outline.h_flange_tension, "{} / 2"),
    ):
        if width and depth:
            area, thickness = f"{{{len(values)}}}", f"{{{len(values) + 1}}}"
            values += [sheet.show(overhang, width, outline.b, depth, names={"A_ov": name}), depth]
            parts.append((area, height.format(thickness), thickness))
    last = f"{{{len(values)}}}"
    A_g = sheet.work("A_g", " + ".join(a for a, _, _ in parts), values, AREA, "Gross area", GEOMETRY)
    moments = " + ".join(f"{a} * {y}" for a, y, _ in parts)
    y_t = sheet.work("y_t", f"({moments}) / {last}", [*values, A_g], LENGTH, "Centroid to the tension face", GEOMETRY)
    shares = [
        sheet.work(name, f"{a} * ({t} ** 2 / 12 + ({y} - {last}) ** 2)", [*values, y_t], INERTIA, label, GEOMETRY)
        for (a, y, t), (name, label) in zip(parts, _part_names(outline), strict=True)
    ]
    return Uncracked(A_g, y_t, sheet.total("I_g", shares, "Gross second moment", GEOMETRY))


def _part_names(outline: Outline) -> list[tuple[str, str]]:
    names = [("I_web", "Web, about the centroid")]
    names += [("I_ov", "Overhangs, about the centroid")] if outline.b_flange else []
    return names + ([("I_ov_tension", "Tension overhangs")] if outline.b_flange_tension else [])
