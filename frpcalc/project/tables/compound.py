"""A stream of a compound file, the container of XLS workbooks and of workbooks with a password ([MS-CFB])."""

from collections.abc import Sequence
from struct import unpack, unpack_from

_LAST = 0xFFFFFFFA  # above it, a number marks the end of a chain or a free sector
_ENTRY, _SMALL_SECTOR, _SMALL_STREAM = 128, 64, 4096


def stream_of(data: bytes, *names: str) -> tuple[str, bytes]:
    """Return the first of `names` that the file has, and its content."""
    size = 1 << min(unpack_from("<H", data, 30)[0], 12)
    sectors = memoryview(data)[size:]
    listed = _table_sectors(data, sectors, size)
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


def _table_sectors(data: bytes, sectors: memoryview, size: int) -> list[int]:
    """List the sectors of the allocation table: 109 in the header, and from 7 MB on a chain of further lists."""
    listed, following = list(unpack_from("<109I", data, 76)), unpack_from("<I", data, 68)[0]
    needed = len(sectors) // size // (size // 4) + 1
    while following <= _LAST and len(listed) < needed:
        *more, following = _numbers(sectors[following * size : (following + 1) * size])
        listed += more
    return [number for number in listed if number <= _LAST]


def _numbers(data: bytes | memoryview) -> Sequence[int]:
    return unpack(f"<{len(data) // 4}I", data)


def _chain(sectors: bytes | memoryview, size: int, table: Sequence[int], number: int) -> bytes:
    parts: dict[int, bytes | memoryview] = {}
    while number <= _LAST:
        if number in parts:
            raise ValueError("a chain of sectors has no end")
        parts[number] = sectors[number * size : (number + 1) * size]
        number = table[number]
    return b"".join(parts.values())
