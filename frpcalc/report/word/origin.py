"""Whether the Word file in an output folder is the program's, so that none stays beside a newer PDF.

The file itself says so, as the folder's records may have been deleted.
"""

import zipfile
import zlib
from pathlib import Path

NAME = "package.docx"
KEYWORD = "frpcalc-package"  # among the document's properties, which a word processor keeps


def word_packages(folder: Path) -> list[str]:
    """Return the name of the folder's Word file if it came from a build, whether or not it has been edited since."""
    try:
        with zipfile.ZipFile(folder / NAME) as archive:
            ours = KEYWORD.encode() in archive.read("docProps/core.xml")
    except (FileNotFoundError, IsADirectoryError, zipfile.BadZipFile, zlib.error, KeyError, RuntimeError):
        return []
    return [NAME] if ours else []
