"""Deflection of one span of a continuous member: its shape from the analysis, and its supports' stiffness."""

from collections.abc import Sequence

from frpcalc.sheet.context import Continuity, SupportStiffness
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.record import Amount
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import KINDS, LINE_LOAD, MOMENT, NUMBER, SPAN, Value, factor

SHAPE = Provision("Elastic deflection of a continuous beam", "mechanics", document="Mechanics")
WEIGHTED = Provision(
    "Stiffness of a continuous span, weighted between its middle and its ends", document="ACI 440.1R-15, CSA A23.3"
)
_SHOWN = ("M_service", "M_dead", "A_f", "d", "M_cr", "I_g", "I_cr")


def coefficients(sheet: Sheet, shape: Continuity) -> dict[str, Value]:
    """State K for each level of load, with what a checker needs to redo it."""
    span, levels = sheet.given.span, shape["levels"]
    # A level that lifts the span counts for nothing, and what it lifts is added to the service load's deflection.
    sags = {name: level["sag"] if level["sag"] > 0 and level["M"] else 0.0 for name, level in levels.items()}
    lift = max(0.0, *(-level["sag"] for level in levels.values()))
    sags["service"] += lift
    if sheet.shown and "x" in shape:
        _explain(sheet, shape, lift)
    found = {}
    for name, level in levels.items():
        K = sags[name] / (level["M"] * span**2) if sags[name] and level["M"] else 0.0
        found[name] = sheet.state(f"K_{name}", K, NUMBER, f"Coefficient, {name} load", SHAPE, "$EI \\delta / (M L^2)$")
    sheet.assume("A span's deflection is downward. One that rises, as beside a loaded span, is not checked for that.")
    return found


def _explain(sheet: Sheet, shape: Continuity, lift: float) -> None:
    levels, overhang = shape["levels"], shape["levels"]["service"]["turn"] is not None
    if overhang:
        rule = r"At the tip, $EI \delta = w L^4 / 8 + EI \theta L$, where $\theta$ is the support's downward turn."
    else:
        rule = (
            f"The span goes down furthest at $x$ = {sheet.text(shape['x'], SPAN)}, where "
            r"$EI \delta = w x (L^3 - 2 L x^2 + x^3) / 24 "
            r"+ x (L - x) [M_\mathrm{A} (2 L - x) + M_\mathrm{B} (L + x)] / (6 L)$."
        )
    more = "" if shape["uniform"] else " The part-span and point loads of the loads sheet add to it."
    more += " What a lesser load lifts is added to the deflection under the service load." if lift else ""
    sheet.note(rule + more)
    force, length = ("kN", "m") if sheet.system == "SI" else ("kip", "ft")

    def number(size: float, power: int) -> float:
        return size * factor(f"N*mm**{power}", f"{force}*{length}**{power}")

    header = ["Load", "$w$", r"$M_\mathrm{A}$", r"$M_\mathrm{B}$", "$M$"]
    header += [rf"$EI \theta$, {force}·{length}²"] * overhang + [rf"$EI \delta$, {force}·{length}³"]
    rows = [
        [
            name.capitalize(),
            Value(level["w"], "w", LINE_LOAD),
            *(Value(round(level[key], 3), key, MOMENT) for key in ("left", "right", "M")),
            *([number(level["turn"] or 0.0, 2)] if overhang else []),
            number(level["sag"], 3),
        ]
        for name, level in levels.items()
    ]
    sheet.table(header, rows, "The span's load, end moments and greatest moment, from the analysis")


def over_supports(sheet: Sheet, stiffness: Value, *names: str) -> Value:
    """Work a span's stiffness from that of its middle and those at its ends, if it has any.

    An end's is the first of `names` that its working has; without them, the value of the same name.

    The weighted mean is held to the middle's own value: an uncracked support is many times stiffer than a span
    with FRP bars that has cracked, and would hide it.
    """
    ends = sheet.context.get("continuity", {}).get("ends", ())
    if not ends:
        return stiffness
    if WEIGHTED not in sheet.provisions:
        _list_ends(sheet, ends)
    names = names or (stiffness.name,)
    name, values = names[0], [stiffness]
    for end in ends:
        own = next(each for each in names if each in end["values"])
        size = _value(end["values"][own], name)
        note = "By the same steps, for the section over the support"
        _print_steps(sheet, end, own)
        label = end["location"].capitalize()
        values.append(sheet.state(f"{name}_{end['location'].split()[1]}", size, stiffness.kind, label, note=note))
    mean = "0.85 * {0} + 0.15 * {1}" if len(ends) == 1 else "0.7 * {0} + 0.15 * ({1} + {2})"
    return sheet.work(f"{name}_span", f"min({mean}, {{0}})", values, stiffness.kind, "Of the whole span", WEIGHTED)


def _print_steps(sheet: Sheet, end: SupportStiffness, name: str) -> None:
    """The lines by which a support's section reaches a value, back to what the span has too or the table lists.

    The support may have cracked where the span has not, so the span's own lines would not do.
    """
    if not (lines := sheet.context.get("support_lines", {}).get(end["location"])):
        return
    shared = [n for n, amount in end["values"].items() if sheet.values.get(n) == _value(amount, n)]
    known = {sheet.symbol(each) for each in (*shared, *_SHOWN)}
    wanted, steps = {sheet.symbol(name)} - known, []
    for line in reversed(lines):
        if line["symbol"] in wanted:
            wanted = wanted - {line["symbol"]} | {symbol for symbol, _ in line.get("uses", ())} - known
            steps.append(" = ".join(filter(None, (line[part] for part in ("symbol", "formula", "numbers", "result")))))
    for step in reversed(steps):
        sheet.note(f"{end['location'].capitalize()}: ${step}$")


def _value(amount: Amount, name: str) -> Value:
    kind = next(kind for kind in KINDS if kind.stored == amount["unit"])
    return Value(amount["value"] * factor(kind.stored, kind.base), name, kind)


def _list_ends(sheet: Sheet, ends: Sequence[SupportStiffness]) -> None:
    names = [name for name in _SHOWN if all(name in end["values"] for end in ends)]
    rows = [[end["location"].capitalize(), *(_value(end["values"][name], name) for name in names)] for end in ends]
    sheet.table(["", *(f"${sheet.symbol(name)}$" for name in names)], rows, "The sections over the supports")
