"""Which strings of a package are the user's, and so are kept from translation."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from frpcalc.language.catalogue import Language
from frpcalc.project import keys
from frpcalc.project.model import Project
from frpcalc.report.changes import Record
from frpcalc.report.nodes import strings_in
from frpcalc.report.parts import Notebook
from frpcalc.report.translation import Locale
from frpcalc.sheet.record import Results
from frpcalc.vocabulary import FIELDS

_NAMES = ("waive", "frames", "products")  # inputs that hold the user's words, beside those that are text


class UserText:
    """`results` are as they were worked, with their warnings in the terminal's words."""

    def __init__(self, project: Project, results: Results, language: Language) -> None:
        self._project, self._results, self.language = project, results, language
        self._members = {member["id"]: member for member in results["members"]}

    def of_members(self, sources: Sequence[Notebook]) -> Locale:
        """No other member's words are in it, so that a part stays in the cache when another member changes."""
        if not self.language.digest:
            return Locale()
        members = (self._members[name] for name in dict.fromkeys(source.member for source in sources))
        return self._locale((text for member in members for text in _of_member(member)), sources, ())

    def of_package(self, sources: Sequence[Notebook], own_checks: Collection[tuple[str, str]]) -> Locale:
        """Gather the user's words for the whole package. `own_checks` includes those whose working is not printed."""
        if not self.language.digest:
            return Locale()
        typed = list(_of_project(self._project, self._results))
        if self.language.is_english:  # a document's title is not respelled
            typed += [source.verdict["document_title"] for source in sources]
        own = (check for check in self._results["checks"] if (check["member"], check["check"]) in own_checks)
        return self._locale(typed, sources, (text for check in own for text in _of_record(check)))

    def _locale(self, typed: Iterable[str], sources: Sequence[Notebook], own: Iterable[str]) -> Locale:
        cases = set(self._project.table.cases if self._project.table else ())
        cases |= {name.removesuffix(" (max)").removesuffix(" (min)") for name in cases}
        mine = {*own, *(text for source in sources if source.own for text in source.words)}
        if mine:  # what a shipped sheet says too is the program's
            mine -= {text for source in sources if not source.own for text in source.words}
            mine -= {field.description for field in FIELDS.values()}
        templates = {source.name for source in sources if source.own}
        return Locale(self.language, *(tuple(sorted(found)) for found in ({*typed, *cases}, mine, templates)))


def _of_project(project: Project, results: Record) -> Iterator[str]:
    for issue in filter(None, [results, project.previous]):
        yield from (text for member in issue["members"] for text in _of_member(member))
        yield from (str(issue["project"].get(key) or "") for key in (*keys.TITLE_TEXTS, *keys.FIRM))
        yield from issue.get("documents", {}).get("attachments", ())
    yield from (text for row in project.revisions for text in (row.revision, row.description, row.by))
    yield from (one.title for one in project.attachments)
    yield from (entry.by for entry in project.register.entries) if project.register else ()


def _of_member(member: Record) -> Iterator[str]:
    yield str(member["id"])
    yield from _of_inputs(member["inputs"])
    yield from (item["reason"] for item in member.get("waived", ()))


def _of_inputs(inputs: Record) -> Iterator[str]:
    for name, value in inputs.items():
        if name == "at" and isinstance(value, dict):
            yield from (text for own in value.values() if isinstance(own, dict) for text in _of_inputs(own))
        elif name == "actions":
            rows = value if isinstance(value, list) else [value]
            yield from (str(row["case"]) for row in rows if isinstance(row, dict) and row.get("case"))
        elif name not in FIELDS:
            yield from (name.replace("_", " "), *strings_in(value))
        elif name in _NAMES or (FIELDS[name].type == "text" and name not in ("code", "commentary")):
            yield from strings_in(value)


def _of_record(record: Record) -> Iterator[str]:
    yield from (rule["name"] for rule in record["criteria"])
    yield from (record.get("printed", {}).get(text, text) for text in record["warnings"])
    yield from (item["why"] for item in (*record["open"], *record["waived"]))
    yield record["mode"] or ""


def words_of(blocks: Sequence[Record]) -> tuple[str, ...]:
    """What a notebook says that the package repeats outside its own pages."""
    verdict = [block for block in blocks if block["type"] == "verdict"][-1]
    words = [verdict["title"], verdict["document_title"], *verdict["assumptions"], *_of_record(verdict["record"])]
    words += [rule["title"] for rule in verdict["record"]["provisions"]]
    words += [line["label"] for block in blocks for line in block.get("lines", ())]
    rows = (row for block in blocks if block.get("role") == "inputs" for row in block["rows"])
    return tuple(dict.fromkeys([*words, *(span for row in rows for span in row[0] if isinstance(span, str))]))
