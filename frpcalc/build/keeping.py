"""Keeps the files that are in the way of an output, in a numbered folder beside it."""

import contextlib
import itertools
import os
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path

from frpcalc.build.records import PRIVATE, hash_of
from frpcalc.errors import first_few

# Every message about a kept file opens with this label, by which the form picks them out of a build's messages.
KEPT = "warning: Kept "
# In a reason, {it was} becomes plural for several files.
EDITED = "{it was} edited or signed after being built"
FOREIGN = "frpcalc has no record that {it was} built here"
_MOST_NAMED = 6


@contextlib.contextmanager
def keeping(folder: Path, names: list[str], staging: Path) -> Iterator[Path]:
    """Copy some of a folder's files to `kept-N` in it, before a block that replaces them. Yields that folder.

    The copies are complete before the block starts. If it fails and the files are as they were, the copies go again.
    """
    hashes = {name: hash_of(folder / name) for name in names}
    numbered = (folder / f"kept-{number}" for number in itertools.count(1))
    target = next(path for path in numbered if not os.path.lexists(path) or _holds(path, hashes))
    is_new = bool(names) and not target.exists()
    if is_new:
        copies = staging / PRIVATE / "kept"
        for name in names:
            (copies / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(folder / name, copies / name)
        copies.rename(target)
    try:
        yield target
    except BaseException:
        if is_new and _holds(folder, hashes):
            shutil.rmtree(target, ignore_errors=True)
        raise


def _holds(folder: Path, hashes: Mapping[str, str | None]) -> bool:
    return all(hash_of(folder / name) == known for name, known in hashes.items())


def kept_messages(reasons: Mapping[str, str], where: str) -> Iterator[str]:
    """Yield a message for each reason why files were kept. `reasons` is by file name."""
    for reason in dict.fromkeys(reasons.values()):
        names = sorted((name for name in reasons if reasons[name] == reason), key=lambda name: ("/" in name, name))
        why = reason.replace("{it was}", "they were" if names[1:] else "it was", 1)
        yield f"{KEPT}{first_few(names, _MOST_NAMED)} {where}, because {why}."
