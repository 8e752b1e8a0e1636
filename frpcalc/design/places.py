"""A place in a member at which one input is sized."""

from dataclasses import dataclass

from frpcalc.design.brief import BARS
from frpcalc.design.options import Option
from frpcalc.members.cross_section import Zone
from frpcalc.sheet.record import CheckRecord

_OF_THE_WEB = ("stirrups", "wrap_plies")


@dataclass(frozen=True)
class Slot:
    """One input at one location, or for the whole member. What lies in the web has no `face`."""

    name: str
    location: str | None = None
    face: str | None = None

    @property
    def leads(self) -> bool:
        """Whether it resists bending, and so is minimised first."""
        return self.name in (*BARS, "plies")

    @property
    def order(self) -> int:
        """Its rank in the search: the faces, the web, and then the rest."""
        return 0 if self.leads else 1 if self.name in _OF_THE_WEB else 2

    def holds(self, zone: Zone) -> bool:
        """Return whether a zone has what is sized here."""
        if (self.name, self.face) == ("plies", "bottom"):  # it runs under all of its span's bars
            return zone.face == "bottom" and self.location in (None, zone.span_name or "span 1")
        if self.face:
            return zone.face == self.face and self.location in (None, zone.owner)
        return self.location is None or self.location == web_of(zone)

    def judged_by(self, check: CheckRecord) -> bool:
        """Return whether a result of the whole member's check speaks of this place."""
        here = self.location in (None, check["location"]) and (
            None in (self.face, check["face"]) or self.face == check["face"]
        )
        return here and self.order < 2 and (check["check"] == "shear") == (self.name in _OF_THE_WEB)


Choice = dict[Slot, Option]


def web_of(zone: Zone) -> str | None:
    """Return the location whose stirrups a zone has."""
    return zone.support or zone.span_name
