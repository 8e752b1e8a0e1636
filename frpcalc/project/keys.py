"""The keys of a project file that are not members' inputs, for the reader, the schema and the reference."""

from frpcalc.parsing.numerals import DecimalMark

FORMAT_VERSION = 1

TOP_LEVEL = {
    "frpcalc": f"Version of the file format: {FORMAT_VERSION}",
    "project": "What the cover and the title block show",
    "units": "The units that the package is printed in",
    "paper": "The size of the PDF's pages",
    "layout": "One chapter a member, one sheet a check, or in brief",
    "constants": "Which editions of the ACI documents give the constants of their equations",
    "language": "The language of the package, or the path of your own catalogue",
    "draft": "Marks each sheet as a draft",
    "strict": "Makes an incomplete project exit with 3",
    "working": "Whose working is printed in full: all, governing, or a list of ids",
    "materials": "Named groups of inputs, which members take with use",
    "defaults": "Inputs for every member that does not give its own",
    "members": "The members, each with an id and its inputs",
    "schedule": "A CSV, XLSX, ODS or XLS file with one member a row",
    "forces": "A table of member forces from an analysis program, and the combinations to take from it",
    "scope": "What the calculations cover, in Markdown: the text itself, or the path of a .md file",
    "attachments": "PDFs and images, which become appendices",
    "confirmed": "The office's register of confirmed rules, which frpcalc provisions writes",
    "previous": "The results.json of the last issue. What has changed since is listed and marked",
    "templates": "A folder of your own notebook templates",
}
TITLE_TEXTS = {
    "name": "Name of the project",
    "number": "Job number",
    "client": "Client",
    "location": "Location",
    "prepared_by": "Who prepared the calculations",
    "checked_by": "Who checked them",
    "revision": "This revision's mark",
}
FIRM = {"firm": "The firm that issues the calculations", "address": "Its address"}
PROJECT = {
    **TITLE_TEXTS,
    **FIRM,
    "date": "Date of this revision, such as 2026-12-20",
    "logo": "A PNG, JPEG or SVG file",
    "revisions": "The revision history",
    "draft": TOP_LEVEL["draft"],
}
REVISION = {
    "revision": "The revision's mark",
    "date": "Its date",
    "description": "What changed",
    "by": "Who made the change",
}
ATTACHMENT = {"file": "A PDF, PNG, JPEG or SVG file", "title": "Its title in the contents"}
SCHEDULE = {
    "file": "The CSV file or the workbook",
    "sheet": "The sheet of a workbook that has several schedules",
    "encoding": "The code page of a CSV file that is not Unicode, such as cp1250",
    "decimal": "The decimal mark, which settles numbers such as 1,250",
}
FORCES = {
    "file": "The table of member forces, as XLSX, XLS, ODS or CSV: a path, a * pattern, or a list of them",
    "strength": "The factored combinations: names or * patterns",
    "service": "The service combinations: names or * patterns",
    "sustained": "The combinations of sustained load: names or * patterns",
    "decimal": SCHEDULE["decimal"],
    "units": "The units of a table that states none. Moments are in their product",
}
FORCE_UNITS = {
    "force": "The unit of the table's forces, such as kN or kip",
    "length": "The unit of the table's lengths, such as m or ft",
}
USE = "A material's name, or a list of them in which the later outranks the earlier"

UNITS = ("SI", "US")
PAPERS = ("A4", "letter")
LAYOUTS = ("member", "sheets", "brief")
CONSTANTS = ("SI", "inch-pound")
WORKING = ("all", "governing")
STATES = ("strength", "service", "sustained")
DECIMAL_MARKS: dict[str, DecimalMark] = {"point": ".", "comma": ",", ".": ".", ",": ","}
