"""How a sheet cites a rule: with its document's edition, and as the office has confirmed it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from frpcalc.sheet.editions import dated
from frpcalc.sheet.formula import Reference
from frpcalc.sheet.page import Page
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.record import Confirmation, ProvisionRecord

_MARK = "\ue000"  # a dagger that has been dealt with


def confirmations(provisions: Iterable[ProvisionRecord]) -> dict[str, Confirmation]:
    """What a sheet is told of the register, from the record of its first run."""
    return {f"{one['document']}: {one['title']}": one["confirmed"] for one in provisions if "confirmed" in one}


class Citing(Page):
    _confirmed: Mapping[str, Confirmation] = {}

    def cite(self, ref: Reference) -> Provision | None:
        provision = super().cite(ref)
        return self._as_printed(provision) if provision and self.shown else provision

    def note(self, text: str) -> None:
        """A document's name with a dagger, as in `(ACI 318†)`, cites the latest of its rules on the sheet."""
        for provision in reversed(list(self.provisions)) if "†" in text and self.shown else ():
            printed, name = self._as_printed(provision), provision.document or self.edition.document
            citation = self._reference(printed).replace("$", "") + _MARK * printed.unconfirmed
            text = text.replace(f"{name}†", citation)
        super().note(text.replace(_MARK, "†"))

    def _document(self, provision: Provision) -> str:
        return dated(provision.document or self.edition.document, self.edition)

    def _confirmation(self, provision: Provision) -> Confirmation | None:
        return self._confirmed.get(f"{self._document(provision)}: {provision.title}") if self._confirmed else None

    def _as_printed(self, provision: Provision) -> Provision:
        found = self._confirmation(provision)
        clause = found["clause"] if found else provision.clause
        return replace(provision, document=self._document(provision), clause=clause, confirmed=bool(found))

    def _provision_records(self) -> list[ProvisionRecord]:
        records = []
        for provision in self.provisions:
            record = ProvisionRecord(
                title=provision.title,
                document=self._document(provision),
                clause=provision.clause,
                clause_confirmed=provision.clause_confirmed,
                evidence=provision.evidence,
                source=provision.source,
            )
            if found := self._confirmation(provision):
                record["confirmed"] = found
            records.append(record)
        return records
