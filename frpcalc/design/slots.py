"""The places of a member as built that are sized, and the inputs that a choice for each of them gives."""

from collections.abc import Callable, Collection, Iterator, Mapping

from frpcalc.design.brief import BARS, Brief, Changes, changed
from frpcalc.design.layout import Values, written
from frpcalc.design.options import NO_SPACING, Option, Stock
from frpcalc.design.places import Choice, Slot, web_of
from frpcalc.design.trials import Trial
from frpcalc.members.checker import Checker
from frpcalc.members.model import FACES
from frpcalc.members.pipeline import Calculation
from frpcalc.members.reading import describe
from frpcalc.members.sections import Section
from frpcalc.project.model import Member
from frpcalc.sheet.context import Face
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.topics.bars import link_size


class Slots(Brief):
    """`options` has those of each slot, from the left.

    `calculation` is that of the member with stand-ins for what is sized, and None if it is one section.
    """

    def __init__(self, checker: Checker, member: Member) -> None:
        given = describe(member, checker.catalogue)
        self._turned = given.inputs.any_of("bars", "A_f") and given.is_cantilever and not given.inputs.any_of(*BARS[1:])
        self._faces = list(FACES[self._turned :])
        super().__init__(checker, member)
        has_zones = self.plan.model.source.as_built and not self.column
        self.calculation = checker.prepare(self.plan) if has_zones else None
        if "bars" in self.sized:
            self._choose_faces()
        self.options: dict[Slot, list[Option]] = {}
        self._values: dict[Slot, list[Values]] = {}
        self._kept: dict[Slot, Changes] = {}
        self._layouts: dict[tuple[Slot, Option, float], object] = {}
        for slot in self._in_order(self._slots()):
            self._offer(slot)
        self._offer_skin()
        self.sized = list(dict.fromkeys(slot.name for slot in sorted(self.options, key=lambda slot: slot.order)))

    def prepared(self, member: Member) -> Calculation:
        """Return the forces and the sections of a variation of the member."""
        return self.checker.prepare(self.checker.plan(member))

    @property
    def sections(self) -> tuple[Section, ...]:
        """The sections of the member with stand-ins. One that is a single section has none."""
        return self.calculation.sections.all if self.calculation and self.calculation.sections else ()

    @property
    def is_uniform(self) -> bool:
        """Whether the member must have one section, as the check of axial force takes it to."""
        return self.calculation is None or self.calculation.plan.takes_rows

    def is_bent(self, section: Section) -> bool:
        """Return whether any moment puts a section's bars in tension."""
        return bool(self.calculation and self.calculation.sections and self.calculation.sections.is_bent(section))

    def _name(self, face: str) -> str:
        """A lone cantilever that is described from its compression face stays so."""
        return "bars" if self._turned else f"bars_{face}"

    def _free_faces(self) -> list[Face]:
        return [face for face in self._faces if f"bars_{face}" not in self.given.get("keep", ())]

    def _replaced(self, names: Collection[str]) -> Changes:
        """The member's other ways of giving the bars among `names`, which go."""
        plain = ("bars", "A_f") if "bars_bottom" in names else ("A_f",) if "bars" in names else ()
        return {name: None for name in plain if name in self.member.inputs}

    def stand_ins(self, free: Collection[str]) -> Changes:
        """Return reinforcement that fits anywhere, for each face and each location that is sized."""
        changes = super().stand_ins([name for name in free if name != "bars"])
        if "bars" in free:
            names = [self._name(face) for face in self._free_faces()]
            changes |= self._replaced(names) | dict.fromkeys(names, self.slightest)
        at = {place: {name: changes[name] for name in local if name in changes} for place, local in self.at.items()}
        for local in at.values():  # something stays at each location, since that may be all that makes frames spans
            local |= {"keep": "stirrups"} if "stirrups" in local else {}
        return changes | ({"at": at} if at else {})

    def _choose_faces(self) -> None:
        """A face that is nowhere in tension gains no bars, and keeps those that it has."""
        bent = {section.zone.face for section in self.sections if self.is_bent(section)}
        for face in self._free_faces():
            if face not in (bent or self._faces[:1]):
                self._faces.remove(face)
                if self.named & {f"bars_{face}", *(["bars", "A_f"] if face == "bottom" else [])}:
                    self.notes.append(f"Its {face} bars are left as given, since that face is nowhere in tension.")
        self.calculation = self.prepared(changed(self.member, self.stand_ins(self.sized)))
        self.plan = self.calculation.plan

    def _slots(self) -> Iterator[Slot]:
        for zone in (section.zone for section in self.sections):
            if "bars" in self.sized and zone.face in self._free_faces():
                yield Slot(self._name(zone.face), None if self._turned or self.is_uniform else zone.owner, zone.face)
            if "stirrups" in self.sized:
                yield Slot("stirrups", None if self.is_uniform else web_of(zone))

    def _in_order(self, slots: Iterator[Slot]) -> list[Slot]:
        layout = self.plan.model.layout
        return sorted(
            set(slots), key=lambda s: (layout.position(s.location) if layout else 0, s.face or "web", s.order)
        )

    def _given_at(self, slot: Slot) -> object:
        plain = self.member.inputs.get("bars") if slot.name == "bars_bottom" else None
        return self.at.get(slot.location or "", {}).get(slot.name, self.member.inputs.get(slot.name, plain))

    def _offer(self, slot: Slot) -> None:
        """A location may have its own lists, and its own `keep`."""
        local = self.at.get(slot.location or "", {})
        own = {name: FIELDS[name].read(typed) for name, typed in local.items() if _is_for_design(name)}
        given = self._given_at(slot)
        if given is not None and {slot.name, "bars" if slot.name in BARS else ""} & set(own.get("keep", ())):
            self._kept[slot] = {slot.name: given}
            return
        sections = [s.inputs for s in self.sections if slot.holds(s.zone)] or [self.plan.model.inputs]
        self._values[slot] = [{**section.values, **own} for section in sections]
        smallest = min(self._values[slot], key=lambda values: (values.get("h", 0), values.get("b", 0)))
        self.options[slot] = self._options(slot, self.stock.at(smallest))

    def _options(self, slot: Slot, stock: Stock) -> list[Option]:
        if slot.name in BARS:
            return stock.slab_bars() if self.strip else stock.bars()
        room, given = stock.values["b"] - 2 * stock.values.get("cover", 0.0), self._given_at(slot)
        listed = stock.stirrups(FIELDS["stirrups"].read(given) if given else None)
        if len(listed) == 1:
            self.note(NO_SPACING)
        return [o for o in listed if not (o.size and o.count) or o.count * o.size.diameter <= room]

    def _offer_skin(self) -> None:
        sizes = [option.size for slot in self.options if slot.name in BARS for option in self.options[slot]]
        h = max((section.inputs.h or 0.0 for section in self.sections), default=0.0)
        if self.options and self.needs_skin(h, sizes or self.given_bars()):
            self.options[Slot("skin_bars")] = self.stock.skin_bars()

    def changes(self, choice: Mapping[Slot, Option]) -> Changes | None:
        """Return the inputs that a choice gives, or None if some section has no room for its bars.

        `at` has what differs from the member's own inputs.
        """
        link = _link(choice)
        inputs = {slot: {slot.name: self._typed(slot, o, link), **o.others} for slot, o in choice.items()}
        if any(slot.name in BARS and own[slot.name] is None for slot, own in inputs.items()):
            return None
        changes: Changes = {}
        at: dict[str, Changes] = {}
        for name in self.sized:
            changes |= (shared := self._shared({s: own for s, own in inputs.items() if s.name == name}, choice))
            for place, local in self._local_changes(name, inputs, shared):
                at.setdefault(place, {}).update(local)
        if changes.get("stirrups", "") is None and "link_diameter" not in self.member.inputs:
            changes["link_diameter"] = written(0, self.stock.system)[1]
        order = [slot.location for slot in self.options]
        places = sorted(at, key=lambda place: order.index(place) if place in order else len(order))
        return changes | self._replaced(changes) | ({"at": {place: at[place] for place in places}} if at else {})

    def _local_changes(self, name: str, inputs: dict[Slot, Changes], shared: Changes) -> Iterator[tuple[str, Changes]]:
        """Take one input from each location that gives it, and give it to each whose own is not the member's."""
        yield from ((place, {name: None}) for place, local in self.at.items() if name in local)
        placed = {slot: own for slot, own in (inputs | self._kept).items() if slot.name == name and slot.location}
        # What lies in a span's web reaches to each support that has none of its own.
        reach = any(_in_span(slot) and not slot.face and own != shared for slot, own in placed.items())
        for slot, own in placed.items():
            stale = own.keys() - {name} & self.at.get(slot.location or "", {}).keys()
            if self._differs(slot, own, shared) or slot in self._kept or stale or (reach and not _in_span(slot)):
                yield slot.location or "", own

    def _shared(self, inputs: Mapping[Slot, Changes], choice: Mapping[Slot, Option]) -> Changes:
        """The member takes the lightest."""
        return inputs[min(inputs, key=lambda slot: choice[slot].quantity)]

    def _differs(self, slot: Slot, own: Changes, shared: Changes) -> bool:
        """That a location names the other face's bars is what gives it a part of the span."""
        return own != shared or slot.face == ("top" if _in_span(slot) else "bottom")

    def next_best(self, choice: Choice) -> Iterator[dict[Slot, list[Option]]]:
        """Yield further options, among which to look for runners-up."""
        yield from ()

    def remarks(self, choice: Choice, trial: Callable[[Slot, Choice], Trial]) -> Iterator[str]:
        """Yield what there is to say of the choice that was made."""
        yield from ()

    def has_room(self, slot: Slot, choice: Choice) -> bool:
        """Return whether a slot's sections have room for its bars."""
        return self._typed(slot, choice[slot], _link(choice)) is not None

    def _typed(self, slot: Slot, option: Option, link: float) -> object:
        if slot.name not in BARS:
            return option.text
        if (slot, option, link) not in self._layouts:
            narrowest = min(self._values[slot], key=lambda values: values.get("b_flange_tension", values["b"]))
            link_here = max(link, *map(link_size, self._values[slot]))
            top = slot.name == "bars_top"
            given = None if top else self._given_at(slot)
            self._layouts[slot, option, link] = option.placed(narrowest, link_here, self.stock.system, given, top)
        return self._layouts[slot, option, link]


def _link(choice: Mapping[Slot, Option]) -> float:
    return max((o.size.diameter for slot, o in choice.items() if slot.name == "stirrups" and o.size), default=0.0)


def _in_span(slot: Slot) -> bool:
    return (slot.location or "").startswith("span")


def _is_for_design(name: str) -> bool:
    return name in FIELDS and FIELDS[name].group == "design"
