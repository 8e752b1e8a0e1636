"""The bonded FRP that may be tried for an existing member: laminates, shear wraps, and wraps at a laminate's ends."""

from collections.abc import Callable, Collection, Iterator, Mapping
from math import floor

from frpcalc.design.brief import Changes, changed
from frpcalc.design.options import MOST_BARS, Option, Stock
from frpcalc.design.places import Choice, Slot, web_of
from frpcalc.design.slots import Slots
from frpcalc.design.trials import Trial
from frpcalc.members.checker import Checker
from frpcalc.members.cross_section import FRP_KINDS, Zone
from frpcalc.project.model import Member
from frpcalc.vocabulary import FIELDS

NONE = Option("0", 0.0)
_MOST_END_PLIES = 6
_UNITS = {"SI": ("mm", 1.0), "US": ("in", 25.4)}


def _lightest_first(options: Iterator[Option]) -> list[Option]:
    """Of equal areas, that with fewer plies: it bonds better."""
    return [NONE, *sorted(set(options), key=lambda option: (round(option.quantity, 6), option.count, option.more))]


def laminates(stock: Stock, given: float | None) -> list[Option]:
    """Return the options for a laminate, by their area.

    A `given` width stays, unless widths are listed. As many strips lie side by side as fit.
    """
    values, (unit, size) = stock.values, _UNITS[stock.system]
    widths: dict[float, tuple[tuple[str, str], ...]] = {given: ()} if given else {}
    if "laminate_widths" in values or not given:
        face = values.get("s_f") or values.get("b_flange_tension") or values["b"]
        listed = stock.listed("laminate_widths").values()
        most = 1 if "s_f" in values and "laminate_widths" in values else MOST_BARS
        totals = (n * width for width in listed for n in range(1, min(floor(face / width + 1e-9), most) + 1))
        widths = {round(total, 6): (("w_f", f"{total / size:.6g} {unit}"),) for total in totals}
    return _lightest_first(
        Option(str(n), n * values.get("t_f", 1.0) * width, str(n), count=n, more=more)
        for n in stock.plies()
        for width, more in widths.items()
    )


def wraps(stock: Stock, jacket: bool) -> list[Option]:
    """Return the options for wraps, by their area for a length of member.

    A width or a spacing that is given stays, unless others are listed.
    """
    values = stock.values

    def sizes(name: str, listed: str) -> Iterator[tuple[float, tuple[tuple[str, str], ...]]]:
        if jacket or (name in values and listed not in values):
            yield 1.0 if jacket else values[name], ()
        else:
            yield from ((size, ((name, typed),)) for typed, size in stock.listed(listed).items())

    return _lightest_first(
        Option(str(n), n * values.get("wrap_t_f", 1.0) * width / spacing, str(n), count=n, more=across + along)
        for n in stock.plies()
        for width, across in sizes("wrap_w_f", "wrap_widths")
        for spacing, along in sizes("wrap_s_f", "wrap_spacings")
        if width <= spacing or not across + along
    )


class Laminates(Slots):
    """The slots of a member with bonded FRP, which may be one section. `product` is laid over its inputs."""

    def __init__(self, checker: Checker, member: Member, product: Changes | None = None) -> None:
        self.product = product or {}
        super().__init__(checker, changed(member, self.product))

    def stand_ins(self, free: Collection[str]) -> Changes:
        """Return the slightest laminate and no shear wraps, so that the rest of the member can be planned."""
        changes = super().stand_ins(free)
        if "plies" in free and "w_f" not in self.member.inputs:
            changes["w_f"] = "1 mm"
        return changes | ({"wrap_plies": "0"} if "wrap_plies" in free and not self.column else {})

    def _slots(self) -> Iterator[Slot]:
        if self.is_uniform:
            yield from map(Slot, self.sized)
        else:
            self._sags = any(section.zone.face == "bottom" and self.is_bent(section) for section in self.sections)
            for section in self.sections:
                yield from [Slot("wrap_plies", web_of(section.zone))] * ("wrap_plies" in self.sized)
                if "plies" in self.sized and section.has_bars and self.is_bent(section):
                    yield from self._on_face(section.zone)
        yield from self._end_wraps()

    def _end_wraps(self) -> Iterator[Slot]:
        member = self.plan.model
        is_followed = member.follows_frp and not (self.strip or self.column)
        is_kept = "end_wrap_plies" in self.given.get("keep", ()) or self.inputs.end_wraps
        if is_followed and not is_kept and "plies" in self.sized and (member.source.is_loaded or self.calculation):
            if "wrap_E_f" in self.member.inputs:
                yield Slot("end_wrap_plies")
            elif member.source.is_loaded:
                self.notes.append("Wraps at the laminate's ends were not tried, since wrap_E_f is not given.")

    def _on_face(self, zone: Zone) -> Iterator[Slot]:
        """A span's laminate is on its bottom face, or on the top of an overhang. A support's is on the top."""
        layout = self.plan.model.layout
        if layout is None or zone.span is None:
            if zone.face == "bottom" or not self._sags:
                yield Slot("plies", None, zone.face)
            else:
                self.note("FRP on its top face was not tried, since that needs its spans and rows along them.")
        elif zone.face == "bottom" and not layout.overhang(zone.span):
            yield Slot("plies", zone.span_name, zone.face)
        elif zone.face == "top" and (zone.owner not in layout.spans or layout.overhang(zone.span)):
            yield Slot("plies", zone.owner, zone.face)

    def _options(self, slot: Slot, stock: Stock) -> list[Option]:
        if slot.name == "end_wrap_plies":
            return [Option(None, 0.0), *(Option(str(n), n * 1e-6) for n in stock.plies()[:_MOST_END_PLIES])]
        if slot.name == "plies":
            given = self.at.get(slot.location or "", {}).get("w_f", self.member.inputs.get("w_f"))
            return laminates(stock, float(FIELDS["w_f"].read(given)) if given else None)
        if self.column or "wrap_scheme" in stock.values:
            return wraps(stock, self.column)
        if "wrap_scheme" not in self.named:
            self.note("Shear wraps were not tried, since wrap_scheme is not given.")
        return [NONE]

    def _inherits(self, slot: Slot) -> bool:
        """Whether a slot would take the member's own input. A laminate over a support does not."""
        return slot.face != "top" or not self._sags

    def _shared(self, inputs: Mapping[Slot, Changes], choice: Mapping[Slot, Option]) -> Changes:
        """A laminate is the member's only if every face that would take it has it."""
        if (name := next(iter(inputs)).name) != "plies":
            return super()._shared(inputs, choice)
        first, *others = [own for slot, own in inputs.items() if self._inherits(slot)] or [{name: "0"}]
        return first if all(other == first for other in others) else {name: "0"}

    def _differs(self, slot: Slot, own: Changes, shared: Changes) -> bool:
        return own != (shared if self._inherits(slot) else {"plies": "0"})

    def changes(self, choice: Mapping[Slot, Option]) -> Changes | None:
        """Return the inputs that a choice gives, with those of the product."""
        changes = self.product | (super().changes(choice) or {})
        idle = "end_wrap_plies" in changes and "end_wrap_plies" not in self.member.inputs
        return {name: typed for name, typed in changes.items() if typed or not (idle and name == "end_wrap_plies")}

    def next_best(self, choice: Choice) -> Iterator[dict[Slot, list[Option]]]:
        """Yield, for one section, the options with each other count of plies."""
        slot = next(iter(self.options), None)
        for count in self.stock.plies() if slot and self.calculation is None and choice[slot].count else ():
            if slot and count > (choice[slot].count or 0):
                yield self.options | {slot: [option for option in self.options[slot] if option.count == count]}

    def remarks(self, choice: Choice, trial: Callable[[Slot, Choice], Trial]) -> Iterator[str]:
        """Say what FRP is not needed, and what would fail without the rest."""
        kept = self._kept or (self.named & {"wrap_plies", *FRP_KINDS}) - set(self.sized)
        if choice and not kept and not any(option.quantity for option in choice.values()):
            yield "No FRP is needed: the existing member passes as it is."
            return
        for name, what in (("plies", "laminate"), ("wrap_plies", "jacket" if self.column else "shear wrap")):
            used = [slot for slot in choice if slot.name == name and choice[slot].quantity]
            if name in self.sized and not used and not self._kept:
                yield f"No {what} is needed."
            elif failed := {criterion for slot in used for _, criterion in trial(slot, choice | {slot: NONE}).failed}:
                yield f"With no {what} it fails: {'; '.join(sorted(failed))}."
