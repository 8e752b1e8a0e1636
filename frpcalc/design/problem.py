"""The options of a member that is one section, and the inputs that each choice of them gives."""

from collections.abc import Iterator, Mapping
from itertools import product

from frpcalc.design import cages
from frpcalc.design.brief import Brief, Changes
from frpcalc.design.layout import written
from frpcalc.design.options import NO_SPACING, Option
from frpcalc.members.checker import Checker
from frpcalc.project.model import Member

Choice = dict[str, Option]  # by the input that it sizes


class Problem(Brief):
    """`axes` has the options of each input that is sized, in the order in which they are minimised."""

    def __init__(self, checker: Checker, member: Member) -> None:
        super().__init__(checker, member)
        self.axes: dict[str, list[Option]] = {}
        if "bars" in self.sized:
            self.axes["bars"] = self.stock.slab_bars() if self.strip else self.stock.bars()
        if "column_bars" in self.sized:
            self.axes["column_bars"] = cages.cages(self.stock)
        if "ties" in self.sized:
            self.axes["ties"] = cages.ties(self.stock)
        if "stirrups" in self.sized:
            self.axes["stirrups"] = self.stock.stirrups(self.given.get("stirrups"))
            self.notes += [NO_SPACING] * (len(self.axes["stirrups"]) == 1)
        sizes = [option.size for option in self.axes["bars"]] if "bars" in self.axes else self.given_bars()[:1]
        if self.needs_skin(self.inputs.h or 0.0, sizes):
            self.axes["skin_bars"] = self.stock.skin_bars()
            self.sized.append("skin_bars")
        self._layouts: dict[tuple[str | None, float], object] = {}

    def size_nothing(self, reason: str) -> None:
        """Leave the member as it is given."""
        self.axes, self.sized, self.plan, self.notes = {}, [], self.checker.plan(self.member), [reason]

    def choices(self) -> Iterator[list[Choice]]:
        """Yield every choice, lightest first. Those that differ only in their skin bars come together."""
        axes = {name: options for name, options in self.axes.items() if name != "skin_bars"}
        for options in product(*axes.values()):
            choice = dict(zip(axes, options, strict=True))
            yield [choice | {"skin_bars": skin} for skin in self.axes.get("skin_bars", ())] or [choice]

    def link(self, choice: Mapping[str, Option]) -> float:
        """Return the diameter of what lies between the cover and the bars."""
        links = (choice[name].size if name in choice else self.given.get(name) for name in ("stirrups", "ties"))
        return float(max(self.inputs.link_diameter or 0.0, *(link.diameter if link else 0.0 for link in links)))

    def changes(self, choice: Mapping[str, Option]) -> Changes | None:
        """Return the inputs that a choice gives, or None if the section has no room for its bars."""
        changes: Changes = {name: option.text for name, option in choice.items()}
        for option in choice.values():
            changes |= {name: typed for name, typed in option.others.items() if typed or name in self.member.inputs}
        if "column_bars" in choice and not cages.has_room(self.inputs.values, choice["column_bars"], self.link(choice)):
            return None
        if changes.get("stirrups", "") is None and "link_diameter" not in self.member.inputs:
            changes["link_diameter"] = written(0, self.stock.system)[1]
        if "bars" in choice:
            key = (choice["bars"].text, self.link(choice))
            if key not in self._layouts:
                self._layouts[key] = self._bars(choice["bars"], key[1])
            if (bars := self._layouts[key]) is None:
                return None
            replaced = ("A_f", "d") if isinstance(bars, list) else ("A_f",)
            changes |= {"bars": bars} | {name: None for name in replaced if name in self.member.inputs}
        return changes

    def _bars(self, option: Option, link: float) -> object:
        return option.placed(self.inputs.values, link, self.stock.system, self.member.inputs.get("bars"))
