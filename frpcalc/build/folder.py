"""An output folder whose files are replaced together or not at all, and whose other files are left alone.

New files are written to a staging folder inside it, then renamed into place. What they replace is kept
until the last is in, with a journal, so that an error or a later build can put it all back.
"""

import contextlib
import errno
import json
import os
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

from frpcalc.cache import digest
from frpcalc.errors import BuildError

PRIVATE = ".frpcalc"


@contextlib.contextmanager
def replacing(
    folder: Path, owner: str, tell: Callable[[str], None] = lambda _: None, superseded: Callable[[], list[str]] = list
) -> Iterator[Path]:
    """A staging folder, whose files replace those in `folder` if the block ends without an error.

    A file that the same `owner` wrote last time and does not write now is deleted, unless it was edited.
    So are those that `superseded` names. It may refuse the build, so it is asked both before and after the block.
    """
    from filelock import FileLock, Timeout  # late, since it loads asyncio and a build may have nothing to write

    private = folder / PRIVATE
    staging = private / "staging"
    try:
        private.mkdir(parents=True, exist_ok=True)
        lock = FileLock(private / "lock")
        try:
            lock.acquire(timeout=0)
        except Timeout:
            tell(f"Waiting for another build into {folder}")
            lock.acquire()
        try:
            _restore(folder)
            shutil.rmtree(staging, ignore_errors=True)
            staging.mkdir()
            superseded()
            yield staging
            _commit(folder, staging, f"{PRIVATE}/{owner}.json", superseded())
        finally:
            shutil.rmtree(staging, ignore_errors=True)
            lock.release()
    except OSError as error:
        raise BuildError(_explain(error, folder, staging)) from error


def intact(folder: Path, owner: str) -> list[str]:
    """The files that `owner` wrote last time, if every one of them is still as it was written."""
    listed = _listed(folder, folder / PRIVATE / f"{owner}.json")
    try:
        same = all(_hash(folder / name) == known for name, known in listed.items())
    except OSError:
        return []
    return list(listed) if same and not (folder / PRIVATE / "journal.json").exists() else []


def _explain(error: OSError, folder: Path, staging: Path) -> str:
    file = Path(os.fsdecode(error.filename2 or error.filename or folder))
    if file.is_relative_to(staging):
        file = folder / file.relative_to(staging)
    if error.errno in (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", None)):
        remedy = "Free some space on the disk"
    elif isinstance(error, PermissionError):
        remedy = "Close it if a viewer has it open, or choose another folder with --out"
    else:
        remedy = "Choose another folder with --out"
    return f"{file} cannot be written: {error.strerror or error}. {remedy}. Any earlier output is as it was."


def _hash(path: Path) -> str | None:
    return digest(path.read_bytes()) if path.is_file() else None


def _same(path: Path, other: Path | None) -> bool:
    return other is not None and path.exists() and other.exists() and path.samefile(other)


def _listed(folder: Path, record: Path) -> dict[str, object]:
    """A record's entries, less any that would lead out of the folder."""
    try:
        entries = dict(json.loads(record.read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        return {}
    root = folder.resolve()
    return {name: entry for name, entry in entries.items() if (root / name).resolve().is_relative_to(root)}


def _commit(folder: Path, staging: Path, manifest: str, superseded: list[str]) -> None:
    new = {path.relative_to(staging).as_posix(): _hash(path) for path in staging.rglob("*") if path.is_file()}
    old = _listed(folder, folder / manifest)
    stale = [name for name, known in old.items() if name not in new and _hash(folder / name) == known]
    stale += [name for name in superseded if name not in new and name not in stale]
    # Where case is ignored, the file of a member renamed from b1 to B1 is the new one under its old name.
    twins = {name.lower(): folder / name for name in new}
    stale = [name for name in stale if not _same(folder / name, twins.get(name.lower()))]
    # The files that a viewer may hold come first, so that the usual failure finds nothing changed.
    changed = sorted(
        (name for name in new if _hash(folder / name) != new[name]),
        key=lambda name: (not name.endswith((".pdf", ".xlsx", ".docx")), "/" in name, name),
    )
    (staging / manifest).parent.mkdir(exist_ok=True)
    (staging / manifest).write_text(json.dumps(new, sort_keys=True), encoding="utf-8")
    _swap(folder, staging, [*changed, manifest], stale)


def _swap(folder: Path, staging: Path, changed: list[str], stale: list[str]) -> None:
    """Move the changed files into place and delete the stale ones, under a journal by which it can be undone."""
    previous, journal = folder / PRIVATE / "previous", folder / PRIVATE / "journal.json"
    shutil.rmtree(previous, ignore_errors=True)
    existed = {name: (folder / name).is_file() for name in [*changed, *stale]}
    for name, there in existed.items():
        (folder / name).parent.mkdir(exist_ok=True)
        # On Windows the link of a failed attempt cannot be deleted while a viewer holds the file.
        if there and not _same(folder / name, previous / name):
            (previous / name).parent.mkdir(parents=True, exist_ok=True)
            try:
                os.link(folder / name, previous / name)
            except OSError:  # not every file system has links
                shutil.copy2(folder / name, previous / name)
    (staging / PRIVATE / journal.name).write_text(json.dumps(existed), encoding="utf-8")
    try:
        (staging / PRIVATE / journal.name).replace(journal)
        for name in changed:
            (staging / name).replace(folder / name)
        for name in stale:
            (folder / name).unlink()
        journal.unlink()
    except BaseException:
        _restore(folder)
        raise
    shutil.rmtree(previous, ignore_errors=True)


def _restore(folder: Path) -> None:
    """Undo a replacement that did not finish."""
    previous, journal = folder / PRIVATE / "previous", folder / PRIVATE / "journal.json"
    for name, existed in _listed(folder, journal).items():
        if not existed:
            if (folder / name).is_file():
                (folder / name).unlink()
        elif (previous / name).is_file() and _hash(previous / name) != _hash(folder / name):
            (previous / name).replace(folder / name)
    journal.unlink(missing_ok=True)
    shutil.rmtree(previous, ignore_errors=True)
