"""Which layers of an attached PDF a viewer shows when it opens the file."""

import pikepdf
from pikepdf import Array, Dictionary, Name, Object

from frpcalc.report.attached.objects import dictionary, listed


def _groups(pdf: pikepdf.Pdf) -> list[Object]:
    groups = listed(dictionary(pdf.Root, "/OCProperties").get("/OCGs"))
    return [group for group in groups if isinstance(group, Dictionary) and group.is_indirect]


class Layers:
    """The state of each layer in the file's default configuration."""

    def __init__(self, pdf: pikepdf.Pdf) -> None:
        default = dictionary(dictionary(pdf.Root, "/OCProperties"), "/D")
        self._shown = {group.objgen: default.get("/BaseState") != Name.OFF for group in _groups(pdf)}
        for key in ("/ON", "/OFF"):
            self._shown |= {group.objgen: key == "/ON" for group in listed(default.get(key))}
        # A layer such as a watermark for printing only may be switched as the file is opened.
        for rule in listed(default.get("/AS")):
            if rule.get("/Event") == Name.View and Name.View in listed(rule.get("/Category")):
                for group in listed(rule.get("/OCGs")):
                    if state := dictionary(dictionary(group, "/Usage"), "/View").get("/ViewState"):
                        self._shown[group.objgen] = state == Name.ON

    def shows(self, condition: Object | None) -> bool:
        """Evaluate an /OC entry: a layer, a rule on several layers, or an expression within such a rule."""
        if isinstance(condition, Array):
            operator, *operands = listed(condition)
            states = list(map(self.shows, operands))
            return {"/And": all(states), "/Or": any(states), "/Not": not any(states)}.get(str(operator), True)
        if not isinstance(condition, Dictionary):
            return True
        if condition.get("/Type") != Name.OCMD:
            return self._shown.get(condition.objgen, True)
        if "/VE" in condition:
            return self.shows(condition.VE)
        states = list(map(self.shows, listed(condition.get("/OCGs"))))
        policies = {"/AllOn": all(states), "/AnyOff": not all(states), "/AllOff": not any(states)}
        return not states or policies.get(str(condition.get("/P")), any(states))


def carry_layers(source: pikepdf.Pdf, target: pikepdf.Pdf) -> bool:
    """Give the target the source's layers, each fixed in its state. Returns whether there are any."""
    groups, layers = _groups(source), Layers(source)
    if groups and "/OCProperties" not in target.Root:
        target.Root.OCProperties = Dictionary(OCGs=Array(), D=Dictionary(OFF=Array()))
    for group in groups:
        # Without its /Usage, a layer is the same on the screen and on paper.
        for key in set(group.keys()) - {"/Type", "/Name"}:
            del group[key]
        target.Root.OCProperties.OCGs.append(copied := target.copy_foreign(group))
        if not layers.shows(group):
            target.Root.OCProperties.D.OFF.append(copied)
    return bool(groups)
