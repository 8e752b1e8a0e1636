"""The verification page: what made the package, and each rule that it used with who has confirmed it."""

from importlib.metadata import version

from frpcalc.report.nodes import Node, PrintedSheet, Row, heading, paragraph, table, title
from frpcalc.report.overview import Overview, count
from frpcalc.sheet.record import ProvisionRecord

_LIBRARIES = ("papermill", "handcalcs", "pint", "nbconvert", "pypandoc-binary", "typst")
_EVIDENCE = {
    "primary": ("Primary", "read in a transcription of the document’s own text"),
    "example": ("Example", "reproduces a published number"),
    "secondary": ("Secondary", "seen in a paper, a textbook or another program"),
    "mechanics": ("Mechanics", "follows from equilibrium, compatibility or geometry"),
    "unconfirmed": ("Unconfirmed", "no source was at hand to confirm it"),
}


def verification(view: Overview) -> PrintedSheet:
    facts: list[Row] = [
        ["Program", view.program],
        ["Libraries", ", ".join(f"{name}\u00a0{version(name)}" for name in _LIBRARIES)],
        ["Input hash (SHA-256)", {"code": view.results["input_hash"]}],
    ]
    used = [rule for member in view.members for check in view.sheets(member) for rule in check["provisions"]]
    rules = [rule for rule in used if rule["evidence"] != "mechanics" or rule["clause"]]
    documents = list(
        dict.fromkeys([*(view.document(m["code"]) for m in view.members), *(r["document"] for r in rules)])
    )
    rules.sort(key=lambda rule: documents.index(rule["document"]))
    nodes = [title("Verification"), table(["", ""], facts, "ll"), heading("Provisions used"), *_provisions(rules)]
    nodes.append(paragraph(_legend(used, rules), small=True))
    return PrintedSheet("verification", "Verification", nodes, unconfirmed=any(map(_is_daggered, rules)))


def _provisions(rules: list[ProvisionRecord]) -> list[Node]:
    distinct = {repr(_row(rule)): rule for rule in rules}.values()
    rows, confirmed = [_row(rule) for rule in distinct], sum("confirmed" in rule for rule in distinct)
    header = ["Provision", "Reference", "Evidence", "Confirmed by" if confirmed else "Checked"]
    nodes = [paragraph(_standing(confirmed, len(rows)))]
    if confirmed < len(rows):
        nodes.append(table(header, rows, "llll" if confirmed else "lllc"))
    elif rows:  # the evidence that frpcalc had is then beside the point
        nodes.append(table([*header[:2], header[3]], ([*row[:2], row[3]] for row in rows), "lll"))
    return nodes


def _legend(used: list[ProvisionRecord], listed: list[ProvisionRecord]) -> str:
    kinds = {rule["evidence"] for rule in listed if "confirmed" not in rule}
    legend = [f"{word}: {text}." for kind, (word, text) in _EVIDENCE.items() if kind in kinds]
    if mechanics := dict.fromkeys(rule["title"] for rule in used if rule["evidence"] == "mechanics"):
        legend.append(f"The rest follows from mechanics: {'; '.join(t[:1].lower() + t[1:] for t in mechanics)}.")
    return " ".join(legend)


def _standing(confirmed: int, total: int) -> str:
    named = "by the engineer who is named beside it."
    if confirmed == total:
        return f"Each rule was confirmed {named}" if total else "No rule of a document was used."
    rest = (
        "a rule that is marked primary was checked against the text of its document. The engineer who "
        "signs this package should check each against their own copy, and tick it."
    )
    if not confirmed:
        return f"Only {rest}"
    return f"{confirmed} of {count(total, 'rule')} are confirmed, each {named} Of the others, only {rest}"


def _is_daggered(rule: ProvisionRecord) -> bool:
    doubtful = rule["evidence"] == "unconfirmed" or bool(rule["clause"] and not rule["clause_confirmed"])
    return doubtful and "confirmed" not in rule


def _reference(document: str, clause: str) -> str:
    return ", ".join(filter(None, [document, "§" * clause[:1].isdigit() + clause.replace(" ", "\u00a0", 1)]))


def _row(rule: ProvisionRecord) -> Row:
    if found := rule.get("confirmed"):
        reference = _reference(rule["document"], found["clause"])
        return [rule["title"], reference, "Confirmed", f"{found['by']}, {found['date']}"]
    dagger = "†" * bool(rule["clause"] and not rule["clause_confirmed"])
    word = _EVIDENCE[rule["evidence"]][0]
    evidence = {"strong": word + "†"} if rule["evidence"] == "unconfirmed" else word
    return [rule["title"], _reference(rule["document"], rule["clause"]) + dagger, evidence, {"tick": True}]
