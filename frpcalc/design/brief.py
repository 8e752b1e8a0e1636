"""What is to be sized in a member, whether it is one section or is described as built."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from frpcalc.codes.detailing.rules import Place, in_inches, rules_of
from frpcalc.design.options import Stock
from frpcalc.errors import Fault, InputError, Unreadable
from frpcalc.members.checker import Checker
from frpcalc.members.model import located
from frpcalc.members.sources import source_of
from frpcalc.parsing.bars import Bars
from frpcalc.project.model import Member
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.member_types import MEMBER_TYPES
from frpcalc.vocabulary.strips import STRIPS
from frpcalc.vocabulary.topics.actions import MOMENTS
from frpcalc.vocabulary.topics.design import SIZED
from frpcalc.vocabulary.topics.grooves import NSM
from frpcalc.vocabulary.validate import missing_fault, read_inputs

# Inputs as typed. None removes one, and `at` has the changes of each location.
Changes = dict[str, Any]

PLIES = ("plies", "wrap_plies")
BARS = ("bars", "bars_bottom", "bars_top")
CAGE = ("column_bars", "ties")


def located_inputs(member: Member) -> dict[str, dict[str, object]]:
    """Return a member's `at` as typed. One that cannot be read is a fault of its plan."""
    try:
        return dict(FIELDS["at"].read(member.inputs.get("at", {})))
    except Unreadable:
        return {}


def changed(member: Member, changes: Changes) -> Member:
    """Return a member with other inputs."""
    inputs = member.inputs | changes
    if changes.get("at"):
        at = located_inputs(member)
        at |= {place: _given(at.get(place, {}) | local) for place, local in changes["at"].items()}
        inputs["at"] = {place: local for place, local in at.items() if local} or None
    return replace(member, inputs=_given(inputs))


def _given(inputs: Mapping[str, object]) -> dict[str, object]:
    return {name: typed for name, typed in inputs.items() if typed is not None}


def is_column(raw: Mapping[str, object]) -> bool:
    """Return whether a member is a column: as `check` takes it, or with no bars if it has what only a column has."""
    if stated := raw.get("member_type"):
        kind = MEMBER_TYPES.get(str(stated).strip().lower())
        return bool(kind and kind.caged)
    is_bare = not raw.keys() & {*BARS, "A_f", "A_s", "bars_cross", "spans"}
    return bool(
        raw.keys() & {"diameter", "column_bars", "A_st", *(("P_u", "ties", "l_unsupported") if is_bare else ())}
    )


def is_built(checker: Checker, member: Member) -> bool:
    """Return whether a member is sized place by place. One with no bars and a negative moment is: it needs top bars."""
    raw = member.inputs
    if is_column(raw):
        return False
    hogs = any(str(raw.get(name)).startswith(("-", "−")) for name in MOMENTS)
    return source_of(raw, checker.table).as_built or (hogs and not raw.keys() & {"bars", "A_f", "A_s"})


def _declared(checker: Checker, member: Member) -> set[str]:
    code = checker.catalogue.code_named(member.inputs.get("code", ""))
    return {name for check in checker.catalogue.declared(code).values() for name in check.fields} if code else set()


def is_bonded(checker: Checker, member: Member) -> bool:
    """Return whether a member's code takes bonded FRP, which is then what is sized."""
    return bool(_declared(checker, member) & set(PLIES))


class Brief:
    """`sized` names what is sized. `plan` is that of the member with stand-ins for it, and `inputs` are its values.

    Raises `InputError` for what is wrong with the member, whatever its reinforcement.
    """

    def __init__(self, checker: Checker, member: Member) -> None:
        self.checker, self.member = checker, member
        self.notes: list[str] = []
        self.at, self.column = located_inputs(member), is_column(member.inputs)
        # Each alone, since reinforcement that is to be replaced need not fit.
        read = {n: read_inputs({n: member.inputs[n]}) for n in (*SIZED, "keep", "unwrapped") if n in member.inputs}
        self.given = {name: values[name] for name, (values, _) in read.items() if name in values}
        faults = located([fault for _, found in read.values() for fault in found], member)
        self.named = {*member.inputs, *(name for local in self.at.values() for name in local)}
        self._outer = next((self.given[name][0].bars for name in BARS if name in self.given), None)
        stated = read_inputs({"member_type": member.inputs.get("member_type")})[0].get("member_type")
        self.strip = stated in STRIPS or bool(self._outer.spacing if self._outer else "bars_cross" in member.inputs)
        free = self._free()
        try:
            self.plan = checker.plan(changed(member, self.stand_ins(free)))
        except InputError as error:
            raise InputError(*dict.fromkeys([*faults, *error.faults])) from None
        if faults:
            raise InputError(*faults)
        self.inputs = self.plan.model.inputs
        self.stock = Stock(self.inputs.values, self._system(checker.project.units))
        self.sized = self._wanted(free)
        self.plan = checker.plan(changed(member, self.stand_ins(self.sized)))

    @property
    def places_bars(self) -> bool:
        """Whether what is sized decides how the longitudinal bars lie, so that their spacing must be checked."""
        return not {*BARS, "stirrups"}.isdisjoint(self.sized)

    def _free(self) -> list[str]:
        """Return what may be sized. Under a code for bonded FRP, the bars and stirrups are steel that is cast in."""
        declared, column = _declared(self.checker, self.member), self.column
        names = PLIES if declared & set(PLIES) else CAGE if column else ("bars", "stirrups")
        kept = [*self.given.get("keep", ()), *(["wrap_plies"] if self.given.get("unwrapped") else [])]
        if self.named & set(NSM):
            kept.append("plies")
        if column and ("bars" in kept or self.named & set(BARS)):  # bars in layers are no cage
            kept.append("column_bars")
        if column and ("stirrups" in kept or ("stirrups" in self.named and "ties" not in self.named)):
            kept.append("ties")
        return [name for name in names if name in declared and name not in kept]

    @property
    def slightest(self) -> str:
        """Bars that fit anywhere, and leave a strip a strip."""
        return "0.01 mm @ 100 mm" if self.strip else "1x0.01 mm"

    def stand_ins(self, free: Collection[str]) -> Changes:
        """Return reinforcement that fits anywhere, so that the rest of the member can be validated and planned."""
        changes: Changes = {name: "1" for name in free if name in PLIES}
        if "bars" in free:
            changes |= {"bars": self.slightest, "A_f": None}
        if "column_bars" in free:
            changes |= {"column_bars": "4x0.01 mm", "bars_per_face": None}
        for name in {"stirrups", "ties"} & set(free):
            changes |= {name: None, "link_diameter": self.member.inputs.get("link_diameter", "0 mm")}
        return changes

    def _system(self, units: str) -> str:
        """Return the system of the sizes which the member lists or gives, or else the project's."""
        size = next(filter(None, [*(self.inputs.bar_sizes or {}).values(), *self.given_bars()]), None)
        size = size or next((self.given[name] for name in (*CAGE, "stirrups") if name in self.given), None)
        return units if size is None else "US" if size.in_inches else "SI"

    def given_bars(self) -> list[Bars | None]:
        """Return the bars of each layer that the member gives."""
        return [layer.bars for name in BARS for layer in self.given.get(name, ())]

    def _wanted(self, free: list[str]) -> list[str]:
        """Return those of the `free` inputs that some check other than detailing depends on, and that can be tried."""
        checks = [check for check in self.plan.checks if check.purpose != "detailing"]
        wanted = [name for name in free if any(name in check.fields for check in checks)]
        if "column_bars" in wanted:
            self.need("cover", *([] if self.inputs.diameter else ["b", "h"]))
        sized = [name for name in wanted if name in (*PLIES, *CAGE)]
        if "bars" in wanted and self._sizes_bars():
            sized.append("bars")
        for_shear = any({"stirrups", "V_u"} <= check.fields.keys() for check in checks)
        if "stirrups" in wanted and for_shear and self._sizes_stirrups():
            sized.append("stirrups")
        elif "bars" in sized and not self._is_placed and not self.named & {"link_diameter", "stirrups"}:
            self.need("link_diameter")
        return sized

    @property
    def _is_placed(self) -> bool:
        return self.strip and "d" in self.inputs

    def _sizes_bars(self) -> bool:
        if not any(check.own or check.purpose in ("flexure", "axial-flexure") for check in self.plan.checks):
            if self.named & {*BARS, "A_f"}:
                self.notes.append("Its bars are left as given, since flexure is not among its checks.")
                return False
            self.notes.append("Its bars are not sized for flexure, which is not among its checks.")
        self.need("b", "h", *([] if self._is_placed else ["cover"]))
        is_wide = (self.inputs.b or 0) >= 3 * (self.inputs.h or 0)
        if is_wide and not (self.strip or self._outer or self.inputs.member_type):
            self.notes.append("It is sized as a beam. For a strip of slab, give member_type: slab.")
        return True

    def _sizes_stirrups(self) -> bool:
        if "stirrups" in self.named or (not self.strip and self.named & {"E_fv", "stirrup_sizes"}):
            self.need("b", "h")
            return True
        if not self.strip:
            self.notes.append("Stirrups were not tried, since their modulus E_fv is not given.")
        return False

    def needs_skin(self, h: float, sizes: Collection[Bars | None]) -> bool:
        """Return whether skin bars are to be found, where the bars may have any of `sizes`."""
        member = self.plan.model
        if member.kind.strip or member.kind.caged or self.strip or "skin_bars" in self.named:
            return False
        if not (self.sized and any(check.purpose == "detailing" for check in self.plan.checks)):
            return False
        unskinned = rules_of(member.edition).unskinned
        places = (Place(inches=in_inches(size), inch_pound=self.plan.inch_pound) for size in sizes or [None])
        return any(h > unskinned(place).value + 1e-6 for place in places)

    def note(self, text: str) -> None:
        """Add a remark to the design, once."""
        self.notes += [text] * (text not in self.notes)

    def need(self, *names: str) -> None:
        """Raise `InputError` unless the member gives some inputs."""
        why = "design needs it to place the reinforcement"
        faults: list[Fault] = [missing_fault(name, why) for name in names if name not in self.member.inputs]
        if faults:
            raise InputError(*located(faults, self.member))
