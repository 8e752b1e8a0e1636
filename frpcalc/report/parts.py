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
from frpcalc.report.nodes import Node, Setup, Sheet, anchor
from frpcalc.report.pdf import Mark, PDFPart
from frpcalc.report.translation import Speech, translated

Run = Callable[[Callable[["Job"], bytes], Sequence["Job"]], Iterable[bytes]]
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

    def is_current(self, job: "Job") -> bool:
        """The rest of the key, known only once the part is made: its images' bytes, and the fonts that it lacked."""
        return fonts.lacking(self.pdf.lacking) == self.pdf.lacking and all(
            pictures.state(address, list(dict.fromkeys(f for source in sources for f in source.folders))) == state
            for sources, links in zip(job.runs(), self.links, strict=False)
            for address, state in links
        )


@dataclass
class Source:
    """A member's executed notebook, with what the design criteria need of its verdict and the nodes under its title.

    `name` is for warnings, and its images may come from `folders`. `words` are what the package repeats of it.
    """

    path: Path
    digest: str
    member: str
    check: str  # with its place, if the member has several
    verdict: Node
    notes: list[Node]
    name: str
    folders: Sequence[Path]
    own: bool  # whether its template is the user's
    words: tuple[str, ...]


@dataclass
class Job:
    """A part to make, from notebooks or from sheets that the program composed.

    A member that has nodes in `openings` is a chapter, which may be `brief`.
    """

    setup: Setup
    sources: Sequence[Source] = ()
    sheets: Sequence[Sheet] = ()
    openings: dict[str, list[Node]] = field(default_factory=dict)
    brief: bool = False
    docx: bool = False
    speech: Speech = field(default_factory=Speech)

    def runs(self) -> list[list[Source]]:
        """The sources of each run of pages: a chapter's together, and any other alone."""
        runs: list[list[Source]] = []
        for member, found in groupby(self.sources, lambda source: source.member):
            own = list(found)
            runs += [own] if member in self.openings else [[source] for source in own]
        return runs

    def key(self) -> str:
        """The layouts are in the cache's salt, with the rest of the program."""
        sources = [vars(source) | {"path": None, "folders": None} for source in self.sources]
        described = [asdict(self.setup), sources, [vars(sheet) for sheet in self.sheets], self.openings, self.brief]
        described += [vars(self.speech) | {"language": self.speech.language.digest}, self.docx]
        return digest("report part", json.dumps(described, default=digest))


def _sheet(job: Job, sources: list[Source], exporter: PDFExporter) -> Sheet:
    sheets = []
    for source in sources:
        about = {"metadata": {"name": source.name}}
        sheets.append(sheet := exporter.sheet(parse(read(source.path), source.name), about, as_template=True))
        sheet.folders = tuple(map(str, source.folders))
    if source.member in job.openings:
        return chapter(source.member, job.openings[source.member], sheets, [each.own for each in sources], job.brief)
    sheet.group, sheet.place = source.member, source.verdict["place"]
    sheet.title = ", ".join(filter(None, [source.verdict["title"], sheet.place]))
    sheet.anchor = anchor(source.member, source.check)
    sheet.nodes[1:1] = source.notes  # after the cell that has the title and its sentence
    return sheet


def make(job: Job) -> bytes:
    pdf, html = PDFExporter(), HTMLExporter()
    sheets, missing = translated([*(_sheet(job, sources, pdf) for sources in job.runs()), *job.sheets], job.speech)
    converted = convert(sheets)
    ready = [numbered(sheet) if sheet.chapter else titled(sheet) if sheet.group else sheet for sheet in converted]
    pages = pdf.part(ready, job.setup)
    warnings = [warning for sheet in ready for warning in sheet.warnings] + pages.warnings
    word = []
    if job.docx:
        from frpcalc.report.word.sheets import sections

        word = sections(ready, job.setup)
    return Part(pages, html.part(ready, job.setup), warnings, [sheet.links for sheet in ready], word, missing).pack()


def _make_and_forget(job: Job) -> bytes:
    data = make(job)
    fonts.forget()
    return data


def parts(jobs: Sequence[Job], store: Cache, run: Run = map, begun: Mapping[str, "Future[bytes]"] = {}) -> list[Part]:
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
