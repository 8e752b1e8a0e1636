"""A part: a few sheets in both formats, made in one job and cached whole, wherever they then stand."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import Future
from dataclasses import asdict, dataclass, field
from itertools import chain, groupby
from pathlib import Path

from frpcalc.cache import Cache, digest
from frpcalc.report import fonts, pictures
from frpcalc.report.chapter.compose import chapter, numbered
from frpcalc.report.conversion import convert
from frpcalc.report.document import parse, read
from frpcalc.report.exporters import HTMLExporter, PDFExporter, titled
from frpcalc.report.html import HTMLPart
from frpcalc.report.nodes import Node, PrintedSheet, Setup, anchor
from frpcalc.report.pdf import Mark, PDFPart
from frpcalc.report.translation import Locale, translated

Run = Callable[[Callable[["PartJob"], bytes], Sequence["PartJob"]], Iterable[bytes]]
# What Typst remembers makes the next build under --watch quick. A build of more parts would fill the memory with it.
_MOST_REMEMBERED = 8


@dataclass
class Part:
    """`links` has, for each sheet, the images that it linked and their state. `missing` are untranslated messages."""

    pdf: PDFPart
    html: HTMLPart
    warnings: list[str]
    links: list[list[list[str]]]
    word: list[Node]  # its sections, if the job asked for them
    missing: list[str]

    def pack(self) -> bytes:
        pdf = vars(self.pdf) | {"data": None, "marks": [vars(mark) for mark in self.pdf.marks]}
        head = [pdf, vars(self.html), self.warnings, self.links, self.word, self.missing]
        return json.dumps(head).encode("ascii") + b"\n" + self.pdf.data

    @classmethod
    def unpack(cls, data: bytes) -> "Part":
        head, _, data = data.partition(b"\n")
        pdf, html, *rest = json.loads(head)
        pdf |= {"data": data, "marks": [Mark(**mark) for mark in pdf["marks"]]}
        return cls(PDFPart(**pdf), HTMLPart(**html), *rest)

    def is_current(self, job: "PartJob") -> bool:
        """The rest of the key, known only once the part is made: its images' bytes, and the fonts that it lacked."""
        return fonts.lacking(self.pdf.lacking) == self.pdf.lacking and all(
            pictures.state(address, list(dict.fromkeys(f for source in sources for f in source.folders))) == state
            for sources, links in zip(job.runs(), self.links, strict=False)
            for address, state in links
        )


@dataclass
class Notebook:
    """A member's executed notebook, with what the design criteria need of its verdict.

    `name` is for warnings, and its images may come from `folders`. `words` are what the package repeats of it.
    """

    path: Path
    digest: str
    member: str
    check: str  # with its place, if the member has several
    verdict: Node
    name: str
    folders: Sequence[Path]
    own: bool  # whether its template is the user's
    words: tuple[str, ...]


@dataclass
class PartJob:
    """A part to make, from notebooks or from sheets that the program composed.

    `openings` has the nodes that each member's working starts with.
    """

    setup: Setup
    sources: Sequence[Notebook] = ()
    sheets: Sequence[PrintedSheet] = ()
    openings: dict[str, list[Node]] = field(default_factory=dict)
    layout: str = "sheets"
    docx: bool = False
    locale: Locale = field(default_factory=Locale)

    def runs(self) -> list[list[Notebook]]:
        """The sources of each run of pages: a chapter's together, and any other alone."""
        if self.layout == "sheets":
            return [[source] for source in self.sources]
        return [list(found) for _, found in groupby(self.sources, lambda source: source.member)]

    def key(self) -> str:
        """The layouts are in the cache's salt, with the rest of the program."""
        sources = [vars(source) | {"path": None, "folders": None} for source in self.sources]
        described = [asdict(self.setup), sources, [vars(sheet) for sheet in self.sheets], self.openings, self.layout]
        locale = vars(self.locale) | {"language": self.locale.language.digest}
        return digest("report part", json.dumps([*described, locale, self.docx], default=digest))


def _sheet(job: PartJob, sources: list[Notebook], exporter: PDFExporter) -> PrintedSheet:
    sheets = []
    for source in sources:
        about = {"metadata": {"name": source.name}}
        sheets.append(sheet := exporter.sheet(parse(read(source.path), source.name), about, as_template=True))
        sheet.folders = tuple(map(str, source.folders))
    opening = job.openings[source.member]
    if job.layout != "sheets":
        return chapter(source.member, opening, sheets, [each.own for each in sources], job.layout == "brief")
    sheet.group, sheet.place = source.member, source.verdict["place"]
    sheet.title = ", ".join(filter(None, [source.verdict["title"], sheet.place]))
    sheet.anchor = anchor(source.member, source.check)
    if source is next(each for each in job.sources if each.member == source.member):
        sheet.nodes[1:1] = opening  # after the cell that has the title and its sentence
    return sheet


def make(job: PartJob) -> bytes:
    pdf, html = PDFExporter(), HTMLExporter()
    sheets, missing = translated([*(_sheet(job, sources, pdf) for sources in job.runs()), *job.sheets], job.locale)
    converted = convert(sheets)
    ready = [numbered(sheet) if sheet.chapter else titled(sheet) if sheet.group else sheet for sheet in converted]
    pages = pdf.part(ready, job.setup)
    warnings = [warning for sheet in ready for warning in sheet.warnings] + pages.warnings
    word = []
    if job.docx:
        from frpcalc.report.word.sheets import sections

        word = sections(ready, job.setup)
    return Part(pages, html.part(ready, job.setup), warnings, [sheet.links for sheet in ready], word, missing).pack()


def _make_and_forget(job: PartJob) -> bytes:
    data = make(job)
    fonts.forget()
    return data


def parts(
    jobs: Sequence[PartJob], store: Cache, run: Run = map, begun: Mapping[str, "Future[bytes]"] = {}
) -> list[Part]:
    """The part of each job, made through `run` if it is not in the cache, nor among those `begun`, by its key."""
    keys = [job.key() for job in jobs]
    found = {key: Part.unpack(data) for key in keys if (data := store.get(key))}
    missing = {
        key: job for key, job in zip(keys, jobs, strict=True) if key not in found or not found[key].is_current(job)
    }
    awaited = [key for key in missing if key in begun]
    missing = {key: job for key, job in missing.items() if key not in begun}
    # The longest go first, so that no core is left with one at the end.
    missing = dict(sorted(missing.items(), key=lambda item: -len(item[1].sources)))
    maker = _make_and_forget if len(missing) > _MOST_REMEMBERED else make
    # One job is done sooner here than in a worker that has yet to start.
    made = (run if len(missing) > 1 else map)(maker, list(missing.values()))
    for key, data in zip([*missing, *awaited], chain(made, (begun[key].result() for key in awaited)), strict=True):
        store.put(key, data)
        found[key] = Part.unpack(data)
    return [found[key] for key in keys]
