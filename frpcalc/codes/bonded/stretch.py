"""The part of a member that one length of FRP serves: its design envelope, and where that FRP starts and ends."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil, floor

from frpcalc.codes import edition
from frpcalc.codes.bonded.envelope_drawing import envelope_drawing
from frpcalc.sheet.provenance import GEOMETRY, Edition
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, MOMENT, SPAN, Value

STEP = 50.0  # mm, to which positions are rounded
_OFF_THE_ENVELOPE = "From the design envelope"
_SYMBOLS = {
    "wrap_t_f": r"t_{\mathrm{w}}",
    "wrap_E_f": r"E_{\mathrm{w}}",
    "wrap_f_fu_star": r"f^{*}_{\mathrm{wu}}",
    "wrap_eps_fu_star": r"\varepsilon^{*}_{\mathrm{wu}}",
    "end_wrap_plies": r"n_{\mathrm{w}}",
    "end_wrap_w_f": r"w_{\mathrm{w}}",
}


def with_end_wraps(code: str) -> Edition:
    """The edition, with symbols that tell a wrap from the laminate on the same sheet."""
    return replace(edition(code), symbols={**edition(code).symbols, **_SYMBOLS})


@dataclass(frozen=True)
class Side:
    """One half of a stretch, seen from its outer end: `s` is `sign` times x, and so grows inward.

    `M` is positive where the FRP's face is in tension, and `V` is a size, or None. `limit` is as far as FRP can reach,
    and `edge` is where its duty ends. `beyond` is what lies there: a support's `face`, a `tip`, more of a `span`, or
    the `root` of a member that hogs at its very end. Stations that are `coarse` came from the user.
    """

    name: str
    sign: int
    s: Sequence[float]
    M: Sequence[float]
    V: Sequence[float] | None
    limit: float
    edge: float
    beyond: str
    coarse: bool
    sags: bool

    @property
    def mark(self) -> str:
        return self.name[0].upper()

    def _interval(self, s: float) -> tuple[int, float]:
        n = min(max(bisect_right(self.s, s) - 1, 0), len(self.s) - 2)
        return n, min(max((s - self.s[n]) / ((self.s[n + 1] - self.s[n]) or 1), 0), 1)

    def _slope(self, n: int) -> float:
        """The most that the moment can rise from a station. Between far ones, it sags above their chord."""
        chord = (self.M[n + 1] - self.M[n]) / ((self.s[n + 1] - self.s[n]) or 1e-9)
        return max(chord, (self.V and self.V[n]) or 1e30) if self.coarse and self.sags else chord

    def _moment(self, s: float) -> float:
        n, share = self._interval(s)
        return min(self.M[n] + self._slope(n) * share * (self.s[n + 1] - self.s[n]), max(self.M[n : n + 2]))

    def greatest(self, s: float) -> float:
        """The greatest moment from the edge to `s`."""
        within = (M for at, M in zip(self.s, self.M, strict=True) if self.edge <= at <= s)
        return max(0.0, self._moment(self.edge), self._moment(max(s, self.edge)), *within)

    def reach(self, level: float) -> float:
        """The outermost place where the moment is above a level; or if it is nowhere, where it is greatest."""
        if self._moment(self.edge) > level:
            return self.edge
        inside = [n for n in range(1, len(self.s)) if self.s[n] > self.edge]
        for n in inside:
            if self.M[n] > level:
                return max(self.s[n - 1] + (level - self.M[n - 1]) / self._slope(n - 1), self.edge)
        return self.s[max(inside, key=self.M.__getitem__)]

    @property
    def inflection(self) -> float | None:
        """Where this face ceases to be in tension under every case, if it does."""
        zero, noise = self.reach(0.0), 1e-3 * max(self.M)
        return zero if any(self.edge <= s <= zero and -M > noise for s, M in zip(self.s, self.M, strict=True)) else None

    def shear(self, start: float, end: float) -> float:
        """The greatest shear between two places."""
        assert self.V is not None
        found = [V for s, V in zip(self.s, self.V, strict=True) if start <= s <= end]
        for n, share in map(self._interval, (start, end)):
            found += self.V[n : n + 2] if self.coarse else [self.V[n] + share * (self.V[n + 1] - self.V[n])]
        return max(found)

    def unending(self, level: float) -> bool:
        """Whether the moment is still above a level where the next support's hogging takes over."""
        return self.beyond == "span" and self.greatest(self.edge) > level

    def inward(self, sheet: Sheet, name: str, end: Value, length: Value, label: str) -> Value:
        terms = "{0} + {1}" if self.sign > 0 else "{0} - {1}"
        return sheet.work(f"{name}_{self.mark}", terms, [end, length], SPAN, label, GEOMETRY)

    def state_moment(self, sheet: Sheet, name: str, x: Value, label: str) -> Value:
        return sheet.state(f"{name}_{self.mark}", self.greatest(self.sign * x), MOMENT, label, note=_OFF_THE_ENVELOPE)

    def state_shear(self, sheet: Sheet, x: Value, over: float = 0.0) -> Value | None:
        """That at the FRP's end, and no less than the engineer gives. Without either, an item is open."""
        name, label, given = f"V_end_{self.mark}", f"Shear at the {self.name} end", sheet.given.V_end
        if self.V is None and given is None:
            why = "The shear at the FRP's ends is not stated, so they are not checked against peeling."
            sheet.leave_open("end-peeling", why, "Give the rows their shear, or give V_end.")
            return None
        found = self.shear(self.sign * x, self.sign * x + over) if self.V else 0.0
        note = "As given" if given is not None and given >= found else _OFF_THE_ENVELOPE
        return sheet.state(name, max(found, given or 0.0), FORCE, label, note=note)


def step_of(sheet: Sheet) -> float:
    """2 in with inch-pound constants, so that the FRP can be set out with a tape in inches."""
    return 50.8 if sheet.inch_pound else STEP


def sides_of(sheet: Sheet) -> tuple[Side, Side]:
    """From the member; or for a sheet that runs alone, those of a simple span under uniform load."""
    given = sheet.given
    if not (told := sheet.context.get("stretch")):
        sheet.need("span", "M_u", why="the envelope is drawn from it")
        sheet.assume("The member is a simple span under uniform load.")
        shares, face = [n / 100 for n in range(101)], (given.support_width or 0) / 2
        told = {
            "x": [r * given.span for r in shares], "M": [4 * given.M_u * r * (1 - r) for r in shares],
            "V": [4 * given.M_u / given.span * abs(1 - 2 * r) for r in shares], "limits": [face, given.span - face],
            "edges": [0, given.span], "beyond": ["face"] * 2, "coarse": False, "sags": True,
            "faces_known": given.support_width is not None,
        }  # fmt: skip
    if diagram := sheet.context.get("diagram"):
        caption = "Design moments, on the tension side, against the existing and the strengthened resistance"
        sheet.figure(lambda: envelope_drawing(diagram, sheet.system), caption)
    sheet.note("Positions $x$ are from the member's left end. The subscripts L and R are for the FRP's two ends.")
    if not told["faces_known"]:
        why = "The width of the supports is not stated, so the FRP is not shown to fit between their faces."
        sheet.leave_open("support-width", why, "Give support_width.")
    if told.get("mixed"):
        why = "The FRP is not the same on both sides of the support, and the change is not checked."
        sheet.leave_open("bond-length", why, "Give it at the support alone.")
    left, right = (
        Side(
            name, sign, [sign * x for x in told["x"][::sign]], told["M"][::sign], told["V"] and told["V"][::sign],
            sign * told["limits"][n], sign * told["edges"][n], told["beyond"][n], told["coarse"], told["sags"],
        )
        for n, (name, sign) in enumerate((("left", 1), ("right", -1)))
    )  # fmt: skip
    return left, right


def lay_out(sheet: Sheet, sides: Sequence[Side], wanted: Sequence[float]) -> list[tuple[Side, Value]]:
    """State where the FRP starts and ends, and require it to fit. Returns the ends that lie within the member.

    `wanted` has the `s` that each end should reach. A length that is given is centred on those.
    """
    given, (low, high) = sheet.given, (side.sign * side.limit for side in sides)
    start, end = (
        side.sign * (side.limit if side.beyond == "root" else s) for side, s in zip(sides, wanted, strict=True)
    )
    start, end = sheet.context.get("wanted") or (start, end)
    step, fine = step_of(sheet), 12.7 if sheet.inch_pound else 10
    start, end = max(floor(start / step + 1e-9) * step, low), min(ceil(end / step - 1e-9) * step, high)
    sheet.values |= {"x_wanted_L": Value(start, "x_wanted_L", SPAN), "x_wanted_R": Value(end, "x_wanted_R", SPAN)}
    if given.l_f:
        start = max(min(round((start + end - given.l_f) / (2 * fine)) * fine, high - given.l_f), low)
        start = low if sides[0].beyond == "root" else high - given.l_f if sides[1].beyond == "root" else start
        if given.x_f is not None and not any(side.beyond == "root" for side in sides):
            start = sheet.context.get("origin", 0.0) + given.x_f * (1 if sides[0].sags else -1)
        end = start + given.l_f
    note = "By the length that is given" if given.l_f else "To be installed"
    x_L = sheet.state("x_L", min(max(start, low), high), SPAN, "Left end of the FRP", note=note)
    x_R = sheet.state("x_R", max(min(end, high), x_L), SPAN, "Right end of the FRP", note=note)
    placed = sheet.work("l_placed", "{0} - {1}", [x_R, x_L], SPAN, "Length of the FRP", GEOMETRY)
    room = sheet.state("l_room", high - low, SPAN, "Length that the supports leave", GEOMETRY)
    overruns = start < low - 1e-6 or end > high + 1e-6
    sheet.require("Room for the FRP", given.l_f or placed, placed if overruns else room, GEOMETRY, kind="detailing")
    _open_if_rooted(sheet, sides)
    return [(side, x) for side, x in zip(sides, (x_L, x_R), strict=True) if side.beyond != "root"]


def _open_if_rooted(sheet: Sheet, sides: Sequence[Side]) -> None:
    if any(side.beyond == "root" for side in sides):
        why = "The FRP is at its greatest force where the member ends, and its anchorage beyond that is not checked."
        sheet.leave_open("support-anchorage", why, "Design that anchorage, and waive the item.")


def leave_unending(sheet: Sheet) -> None:
    why = "The top face hogs too much all along a span for the FRP to end in it. It must run on over the next support."
    sheet.leave_open("bond-length", why, "Detail it as one length, and waive the item.")
