"""The calculation package: `package.pdf`, `package.html`, `summary.xlsx` and, if asked for, `package.docx`."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import fields, replace
from itertools import zip_longest
from pathlib import Path

from frpcalc.cache import Cache, digest
from frpcalc.errors import BuildError
from frpcalc.language.catalogue import Language, template
from frpcalc.language.translator import Translator
from frpcalc.project.language import language_of
from frpcalc.project.model import Project
from frpcalc.report import html
from frpcalc.report.appendices import appendices
from frpcalc.report.binding import bind
from frpcalc.report.changes import changes_sheet
from frpcalc.report.design_criteria import criteria
from frpcalc.report.document import parse, read, write
from frpcalc.report.front_matter import contents, cover
from frpcalc.report.members import FULL_PART, member_jobs
from frpcalc.report.nodes import PrintedSheet, Setup, anchor, warning
from frpcalc.report.overview import Overview, count
from frpcalc.report.parts import Notebook, PartJob, Run, parts
from frpcalc.report.summary import results_only, summary
from frpcalc.report.translation import Locale, translated_setup
from frpcalc.report.user_text import UserText, words_of
from frpcalc.report.verification import verification
from frpcalc.report.wording import as_printed
from frpcalc.sheet.blocks import blocks_of
from frpcalc.sheet.places import place_key, place_name
from frpcalc.sheet.record import Results

_ABOUT = ("title", "document", "document_title", "materials", "assumptions")


def write_package(
    project: Project,
    results: Results,
    notebooks: Sequence[Path],
    folder: Path,
    cache: Cache,
    run: Run = map,
    templates: Sequence[Path | None] = (),
    docx: bool = False,
    begun: Mapping[str, "Future[bytes]"] = {},
    own_checks: Collection[tuple[str, str]] = (),
) -> list[str]:
    """`notebooks` are the executed sheets, grouped by member. `run` is an ordered map, maybe of processes.

    `templates` has each notebook's template, if it is the user's own. `begun` has parts that are being made, by
    their keys. `own_checks` has the member and the name of each check that is by a template of the user's.
    Returns the warnings of what is not shown.
    """
    view, sources, user_text = _read_notebooks(project, results, notebooks, templates)
    setup, missing = _title_block(project, user_text.language)
    locale, attached = user_text.of_package(sources, own_checks), appendices(project.attachments, cache)
    front, back = _composed_sheets(project, view, sources)
    jobs = [PartJob(setup, sheets=[sheet], locale=locale) for sheet in front]
    jobs += member_jobs(project, view, sources, setup, user_text)
    jobs += [PartJob(setup, sheets=[sheet], locale=locale) for sheet in (*back, *attached.sheets)]
    with ThreadPoolExecutor(1) as meanwhile:  # Python is idle while pandoc and Typst work
        # Scripts find the workbook's columns by their headings, so US units alone do not respell them.
        stated = bool(project.language) or project.constants != "SI"
        spreadsheet = meanwhile.submit(_workbook, view, setup, locale, stated)
        body = parts([replace(job, docx=docx) for job in jobs], cache, run, begun)
        opening = [*cover(project, view), contents([part.pdf for part in body])]
        whole = [*parts([PartJob(setup, sheets=opening, docx=docx, locale=locale)], cache), *body]
        page = meanwhile.submit(html.bind, [part.html for part in whole], setup)
        pdf = bind([part.pdf for part in whole], setup, cache, attached.files, attached.archival)
        write(folder / "package.pdf", pdf)
        write(folder / "package.html", page.result().encode("utf-8"))
        write(folder / "summary.xlsx", spreadsheet.result()[0])
    if docx:
        from frpcalc.report.word import binding

        write(folder / "package.docx", binding.bind([section for part in whole for section in part.word], setup))
    missing += [*(message for part in whole for message in part.missing), *spreadsheet.result()[1]]
    warnings = [*(text for part in whole for text in part.warnings), *attached.warnings]
    return [*dict.fromkeys(warnings), *_untranslated(list(dict.fromkeys(missing)), user_text.language, folder)]


def prefetch_jobs(project: Project, results: Results, notebooks: Sequence[Path], docx: bool) -> list[PartJob]:
    """List the parts that `write_package` will most likely ask for, of one member with shipped templates."""
    if len(notebooks) < FULL_PART:  # it may share its part with the next member
        return []
    view, sources, user_text = _read_notebooks(project, results, notebooks)
    setup, _ = _title_block(project, user_text.language)
    return [replace(job, docx=docx) for job in member_jobs(project, view, sources, setup, user_text)]


def _read_notebooks(
    project: Project, results: Results, notebooks: Sequence[Path], templates: Sequence[Path | None] = ()
) -> tuple[Overview, list[Notebook], UserText]:
    language = language_of(project)
    user_text = UserText(project, results, language)
    results = as_printed(results)
    sources = list(_sources(notebooks, project, templates, bool(language.digest)))
    return Overview(results, (source.verdict for source in sources), project.units), sources, user_text


def _composed_sheets(
    project: Project, view: Overview, sources: list[Notebook]
) -> tuple[list[PrintedSheet], list[PrintedSheet]]:
    """Compose the sheets that go before the members' working, and those that go after it."""
    shown = {source.member for source in sources}
    rest = [member for member in view.members if member["id"] not in shown]
    printed = {anchor(source.member, source.check) for source in sources}
    front = [summary(project, view, printed), *changes_sheet(project, view.results), criteria(view, project)]
    return front, [*([results_only(project, view, rest)] if rest else []), verification(view)]


def _title_block(project: Project, language: Language) -> tuple[Setup, list[str]]:
    given = {f.name: getattr(project, f.name) for f in fields(Setup) if hasattr(project, f.name)}
    return translated_setup(Setup(**given), language)


def _untranslated(messages: list[str], language: Language, folder: Path) -> Iterator[str]:
    if messages:
        write(folder / "missing.pot", template(messages, language))
        cause = f"the catalogue lacks {count(len(messages), 'message')}, which the package prints in English"
        remedy = "translate missing.pot, in the output folder, into a .po catalogue, and give its path as language"
        yield warning("language", cause, remedy)


def _workbook(view: Overview, setup: Setup, locale: Locale, translate: bool) -> tuple[bytes, list[str]]:
    from frpcalc.report.workbook import workbook

    translator = Translator(locale.language, locale.typed, locale.own)
    data = workbook(view, setup, translator.text if translate and locale.language.digest else str)
    return data, list(translator.missing)


def _sources(
    notebooks: Sequence[Path], project: Project, templates: Sequence[Path | None], translating: bool
) -> Iterator[Notebook]:
    for path, own in zip_longest(notebooks, templates):
        data = read(path)
        blocks = blocks_of(parse(data, path.name))
        verdicts = [block for block in blocks if block["type"] == "verdict"]
        if not verdicts:
            raise BuildError(f"{path.name} shows no verdict. End its template with the sheet's verdict.")
        record = verdicts[-1]["record"]
        about = {key: verdicts[-1][key] for key in _ABOUT} | {key: record[key] for key in ("member", "code", "check")}
        about["place"] = place_name(record)
        folders = [file.absolute().parent for file in (own, *project.files[:1]) if file]
        name = "/".join(own.parts[-2:]) if own else path.name
        words = words_of(blocks) if translating else ()
        yield Notebook(path, digest(data), record["member"], place_key(record), about, name, folders, bool(own), words)
