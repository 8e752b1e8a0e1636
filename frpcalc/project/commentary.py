"""What the engineer adds to a package: the scope and members' commentary, in Markdown with images."""

import html
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote

from frpcalc.cache import digest
from frpcalc.errors import Fault, InputError, Place, quote
from frpcalc.project import limits
from frpcalc.project.attachments import MOST_BYTES
from frpcalc.project.decoding import decode

# Whatever may be the address of an image: after ]( or a reference's ]: or src=. The report parses the text.
_ADDRESS = re.compile(
    r"""(?:\]\(|\]:)\s*(?:<([^<>\n]+)>|((?:[^\s()]|\([^\s()]*\))+))|src\s*=\s*(?:"([^"]+)"|'([^']+)'|([^\s>]+))""", re.I
)
_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp", ".bmp")


@dataclass(frozen=True)
class Prose:
    """Markdown, with the bytes of its images by their addresses. `files` has those that are missing too."""

    source: str
    images: dict[str, bytes] = field(default_factory=dict)
    files: tuple[Path, ...] = ()

    @property
    def digest(self) -> str:
        return digest(self.source, *(part for image in sorted(self.images.items()) for part in image))


def read_prose(
    typed: str, name: str, place: Place | None, folder: Path, faults: list[Fault]
) -> tuple[Prose, list[Fault]]:
    """The text itself, or the file that it names, with warnings. `folder` is the project file's."""
    source, files, warnings = typed, [], []
    if "\n" not in typed.strip() and typed.strip().lower().endswith(".md"):
        path = folder / typed.strip().replace("\\", "/")
        files.append(path)
        try:
            decoded = decode(limits.read_bytes(path), path.name)
            source, warnings = decoded.text, decoded.notice(decoded.text.splitlines(), path.name)
        except InputError as error:
            cause = f"{quote(typed.strip())} cannot be read: {error.faults[0].cause}"
            missing = "give its path from the project file's folder, or end a sentence with a full stop"
            faults.append(
                Fault(name, cause, missing if cause.endswith("no such file") else error.faults[0].remedy, place)
            )
            return Prose("", files=(path,)), []
    folders = [*(file.parent for file in files), folder]
    images = {}
    for match in _ADDRESS.finditer(source):
        address = unquote(html.unescape(next(filter(None, match.groups()))))
        for path in _candidates(address, folders):
            files.append(path)
            try:
                if path.is_file() and path.stat().st_size <= MOST_BYTES:
                    images[address] = path.read_bytes()
                    break
            except OSError:
                continue  # the report says that it is not included
    return Prose(source, images, tuple(files)), warnings


def _candidates(address: str, folders: list[Path]) -> Iterator[Path]:
    """The files that an address may mean, none of them outside the folders."""
    name = address.replace("\\", "/")
    # Decided from the name alone, as even a look at //host/share would use the network.
    if ":" in name or "\0" in name or PureWindowsPath(name).anchor or not name.lower().endswith(_PICTURES):
        return
    roots = [Path(os.path.realpath(folder)) for folder in folders]
    for root in roots:
        if any(map((path := Path(os.path.realpath(root / name))).is_relative_to, roots)):
            yield path
