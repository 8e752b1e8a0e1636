"""Sizes a member's bonded FRP in each of the products that it lists, and takes the lightest."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from frpcalc.design.brief import Changes
from frpcalc.design.laminates import Laminates
from frpcalc.design.places import Slot
from frpcalc.design.sweep import Sweep, rank
from frpcalc.design.trials import RUNNERS_UP, Outcome
from frpcalc.errors import Fault, InputError, quote, suggest
from frpcalc.members.checker import Checker
from frpcalc.members.model import located
from frpcalc.project.model import Member
from frpcalc.vocabulary.validate import read_inputs

# The groups of inputs under `materials`, as typed.
Materials = Mapping[str, Mapping[str, object] | None]
# What one product must never take from another, its name first, by the input that marks such a product.
_OWN = {
    "E_f": (
        "laminate_product", "fibre", "t_f", "f_fu_star", "f_fk", "f_fm", "f_f_sd", "eps_fu_star", "application",
    ),
    "wrap_E_f": ("wrap_product", "wrap_fibre", "wrap_t_f", "wrap_f_fu_star", "wrap_eps_fu_star"),
}  # fmt: skip


def _products(member: Member, materials: Materials) -> Iterator[Changes]:
    values, faults = read_inputs({"products": member.inputs["products"]})
    for name in values.get("products", ()):
        group = {key: typed for key, typed in (materials.get(name) or {}).items() if typed is not None}
        if name not in materials:
            faults.append(Fault("products", f"there is no material {quote(name)}", suggest(name, materials)))
        elif not (kinds := [kind for kind in _OWN if kind in group]):
            faults.append(Fault("products", f"{quote(name)} is no FRP", "list materials that give E_f or wrap_E_f"))
        else:
            others = {key: None for kind in kinds for key in _OWN[kind] if key in member.inputs}
            yield others | {_OWN[kind][0]: name for kind in kinds} | group
    if faults:
        raise InputError(*located(faults, member))


class Products:
    """`problem` is that of the product which is chosen, or until then of the first."""

    def __init__(self, checker: Checker, member: Member, materials: Materials) -> None:
        self._sweeps = [Sweep(Laminates(checker, member, each)) for each in list(_products(member, materials))]
        self.problem = self._sweeps[0].problem

    def probe(self) -> None:
        """Raise `InputError` with what is wrong with the member in any of the products."""
        for sweep in self._sweeps:
            sweep.probe()

    def run(self) -> Outcome[Slot]:
        """Size the member in each product, and return the lightest design, with the other products as runners-up."""
        outcomes = [(sweep.run(), sweep) for sweep in self._sweeps]
        found = [
            (rank(one), n, one) for n, (o, _) in enumerate(outcomes) for one in [*o.solutions[:1], o.closest] if one
        ]
        outcome, sweep = outcomes[min(found)[1] if found else 0]
        self.problem = sweep.problem
        if not outcome.solutions:
            return replace(outcome, incurable=frozenset.intersection(*(other.incurable for other, _ in outcomes)))
        clean = [one for order, _, one in sorted(found) if order[:3] == min(found)[0][:3]]
        return replace(outcome, solutions=clean[: 1 + RUNNERS_UP] if len(outcomes) > 1 else outcome.solutions)
