"""A stream of a compound file, the container of XLS workbooks and of workbooks with a password ([MS-CFB])."""

from collections.abc import Sequence
from struct import unpack, unpack_from

_LAST = 0xFFFFFFFA  # above it, a number marks the end of a chain or a free sector
_ENTRY, _SMALL_SECTOR, _SMALL_STREAM = 128, 64, 4096


def stream_of(data: bytes, *names: str) -> tuple[str, bytes]:
    """The first of `names` that the file has, and its content. A file of 7 MB or more is not covered."""
    size = 1 << min(unpack_from("<H", data, 30)[0], 12)
    sectors = data[size:]
    listed = [number for number in unpack_from("<109I", data, 76) if number <= _LAST]
    table = _numbers(b"".join(sectors[number * size : (number + 1) * size] for number in listed))
    directory = _chain(sectors, size, table, unpack_from("<I", data, 48)[0])
    entries: dict[str, tuple[int, ...]] = {}
    for at in range(0, len(directory) - _ENTRY + 1, _ENTRY):
        name = directory[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0]
        entries.setdefault(name, unpack_from("<II", directory, at + 116))
    name = next(name for name in names if name in entries)
    start, length = entries[name]
    if length >= _SMALL_STREAM:
        return name, _chain(sectors, size, table, start)[:length]
    small = _chain(sectors, size, table, unpack_from("<I", directory, 116)[0])
    small_table = _numbers(_chain(sectors, size, table, unpack_from("<I", data, 60)[0]))
    return name, _chain(small, _SMALL_SECTOR, small_table, start)[:length]


def _numbers(data: bytes) -> Sequence[int]:
    return unpack(f"<{len(data) // 4}I", data)


def _chain(sectors: bytes, size: int, table: Sequence[int], number: int) -> bytes:
    parts: dict[int, bytes] = {}
    while number <= _LAST:
        if number in parts:
            raise ValueError("a chain of sectors has no end")
        parts[number] = sectors[number * size : (number + 1) * size]
        number = table[number]
    return b"".join(parts.values())
