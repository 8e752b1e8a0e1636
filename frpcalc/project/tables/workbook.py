"""The sheets of a workbook as rows of text, each cell as the spreadsheet shows it but unrounded."""

import warnings

from frpcalc.errors import Fault, InputError, Place
from frpcalc.project.tables.sheets import locked, unpack
from frpcalc.project.tables.table import Table

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND))


def read_workbook(data: bytes, file: str, sheet: str = "") -> list[Table]:
    """The sheet named `sheet`, or every visible one. The content says which kind of workbook it is."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about features that openpyxl would not write back
            return _tables(data, Place(file), sheet)
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException:  # damage surfaces as almost any error, and as a panic in calamine, which is no Exception
        cause = "the file is damaged, or is not an XLSX, ODS or XLS workbook"
        raise InputError(Fault("", cause, "save it again as XLSX or CSV", Place(file))) from None


def _tables(data: bytes, place: Place, sheet: str) -> list[Table]:
    """Each reader is imported when it is needed, since that is slow."""
    if data.startswith(_COMPOUND):
        from frpcalc.project.tables.xls import read_xls

        return read_xls(data, place, sheet)
    parts = unpack(data, place)
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise locked(place)
    if "xl/_rels/workbook.bin.rels" in parts:
        raise InputError(Fault("", "a binary XLSB workbook is not read", "save it as XLSX or CSV", place))
    if "content.xml" in parts:
        from frpcalc.project.tables.ods import read_ods

        return read_ods(parts, place, sheet)
    from frpcalc.project.tables.xlsx import read_xlsx

    return read_xlsx(parts, place, sheet)
