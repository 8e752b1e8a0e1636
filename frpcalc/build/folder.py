"""An output folder whose files are replaced together or not at all, and in which no file of the user's is lost.

New files are written to a staging folder inside it, then renamed into place. What they replace is held
until the last is in, with a journal, so that an error or a later build can put it all back.
"""

import contextlib
import errno
import json
import os
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

from frpcalc.build.keeping import EDITED, FOREIGN, keeping, kept_messages
from frpcalc.build.records import PRIVATE, hash_of, identity, listed, written
from frpcalc.build.source import Source
from frpcalc.errors import BuildError


@contextlib.contextmanager
def replacing(
    folder: Path,
    owner: str,
    tell: Callable[[str], None] = lambda _: None,
    source: Source | None = None,
    outdated: Callable[[], list[str]] = list,
) -> Iterator[Path]:
    """Yield a staging folder, whose files replace those in `folder` if the block ends without an error.

    Only a file that frpcalc wrote for the same project, and that is unchanged since, is overwritten or deleted.
    An input of `source` in the way is refused, and any other file is kept in another folder, of which `tell` is told.

    What the same `owner` wrote last time and does not write now is removed, unless it was edited. The files that
    `outdated` names are removed even then.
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
            tell(f"Waiting for another build into {folder}. If none is running, delete {lock.lock_file}.")
            lock.acquire()
        try:
            _restore(folder)
            shutil.rmtree(staging, ignore_errors=True)
            staging.mkdir()
            yield staging
            (staging / PRIVATE).mkdir(exist_ok=True)
            if source:
                source.record(folder, owner, staging)
            for message in _commit(folder, staging, owner, source, outdated()):
                tell(message)
        finally:
            shutil.rmtree(staging, ignore_errors=True)
            lock.release()
    except OSError as error:
        raise BuildError(_explain(error, folder, staging)) from error


def intact(folder: Path, owner: str) -> list[str]:
    """The files that `owner` wrote last time, if every one of them is still as it was written."""
    files = listed(folder, folder / PRIVATE / f"{owner}.json")
    try:
        same = all(hash_of(folder / name) == known for name, known in files.items())
    except OSError:
        return []
    return list(files) if same and not (folder / PRIVATE / "journal.json").exists() else []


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


def _commit(folder: Path, staging: Path, owner: str, source: Source | None, outdated: list[str]) -> list[str]:
    """Put the staged files in place, and return the messages about the files that were kept."""
    manifest = f"{PRIVATE}/{owner}.json"
    new = {path.relative_to(staging).as_posix(): hash_of(path) for path in staging.rglob("*") if path.is_file()}
    old = listed(folder, folder / manifest)
    if source:
        source.refuse_to_replace(folder, new)
    found = {name: known for name in {*new, *old, *outdated} if (known := hash_of(folder / name))}
    unneeded = _unneeded(folder, sorted(found.keys() - new.keys()), list(new), source)
    stale = [name for name in unneeded if found[name] == old.get(name) or name in outdated]
    # The files that a viewer may hold come first, so that the usual failure finds nothing changed.
    changed = sorted(
        (name for name in new if found.get(name) != new[name]),
        key=lambda name: (not name.endswith((".pdf", ".xlsx", ".docx")), "/" in name, name),
    )
    reasons = _not_ours(folder, {name: found[name] for name in (*changed, *stale) if name in found})
    if source and (other := source.other_project(folder, owner)):
        reason = f"{{it was}} built from {other}. Give each project its own folder with --out"
        reasons |= {name: reason for name in old if name in found and not name.startswith(PRIVATE)}
    (staging / manifest).write_text(json.dumps(new, sort_keys=True), encoding="utf-8")
    with keeping(folder, list(reasons), staging) as kept:
        _swap(folder, staging, [*changed, manifest], stale)
    left = {name: f"{EDITED}, although this build has no such output" for name in unneeded if name not in stale}
    return [*kept_messages(reasons, f"in {kept}"), *kept_messages(left, f"in {folder}")]


def _unneeded(folder: Path, names: list[str], new: list[str], source: Source | None) -> list[str]:
    """Return those of some earlier outputs that are neither inputs now, nor new outputs under another name."""
    # Where case is ignored, the file of a member renamed from b1 to B1 is the new one under its old name.
    twins = {name.lower(): folder / name for name in new}
    names = [name for name in names if identity(folder / name) != identity(twins.get(name.lower(), folder))]
    return [name for name in names if not (source and source.is_input(folder / name))]


def _not_ours(folder: Path, hashes: dict[str, str]) -> dict[str, str]:
    """Return the files that are not as frpcalc wrote them, each with the reason for keeping it."""
    ours = {(name.lower(), known) for name, known in written(folder)}
    names = {name for name, _ in ours}
    return {
        name: EDITED if name.lower() in names else FOREIGN
        for name, known in hashes.items()
        if (name.lower(), known) not in ours and not name.startswith(PRIVATE)
    }


def _swap(folder: Path, staging: Path, changed: list[str], stale: list[str]) -> None:
    """Move the changed files into place and delete the stale ones, under a journal by which it can be undone."""
    previous, journal = folder / PRIVATE / "previous", folder / PRIVATE / "journal.json"
    shutil.rmtree(previous, ignore_errors=True)
    existed = {name: (folder / name).is_file() for name in [*changed, *stale]}
    for name, there in existed.items():
        (folder / name).parent.mkdir(exist_ok=True)
        # On Windows the link of a failed attempt cannot be deleted while a viewer holds the file.
        if there and identity(folder / name) != identity(previous / name):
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
    """Undo a replacement that did not finish. A file that has been edited since then is left as it is."""
    previous, journal = folder / PRIVATE / "previous", folder / PRIVATE / "journal.json"
    entries = listed(folder, journal)
    ours = written(folder, folder / PRIVATE / "staging") if entries else set()
    for name, existed in entries.items():
        found = hash_of(folder / name)
        if found and (name, found) not in ours and not name.startswith(PRIVATE):
            continue
        if found and not existed:
            (folder / name).unlink()
        elif existed and hash_of(previous / name) not in (None, found):
            (previous / name).replace(folder / name)
    journal.unlink(missing_ok=True)
    shutil.rmtree(previous, ignore_errors=True)
