"""Reads the entries of PDF dictionaries, any of which a file may leave out."""

from pikepdf import Array, Dictionary, Object, Rectangle, Stream

Point = tuple[float, float]
Colour = tuple[float, ...]  # red, green and blue from 0 to 1, or empty for transparent

BLACK: Colour = (0.0, 0.0, 0.0)


def dictionary(owner: Object, key: str) -> Object:
    value = owner.get(key)
    return value if isinstance(value, Dictionary) else Dictionary()


def listed(value: Object | None) -> list[Object]:
    """List the items of an array, or the value alone if it is not an array."""
    items = list(value.as_list()) if isinstance(value, Array) else [value]
    return [item for item in items if item is not None]


def numbers(value: Object | None) -> list[float]:
    return [float(item) for item in listed(value)]


def points(value: Object | None) -> list[Point]:
    flat = numbers(value)
    return list(zip(flat[::2], flat[1::2], strict=False))


def text(value: Object | None) -> str:
    """Read a text, which may be stored as a string or as a stream."""
    if isinstance(value, Stream):
        data = value.read_bytes()
        return data.decode("utf-16" if data.startswith(b"\xfe\xff") else "pdfdoc", "replace")
    return "" if value is None else str(value)


def rectangle(value: Object | None) -> Rectangle:
    """Read a rectangle, which may be given by any two opposite corners."""
    xs, ys = zip(*points(value) or [(0.0, 0.0)], strict=True)
    return Rectangle(min(xs), min(ys), max(xs), max(ys))


def colour(components: list[float]) -> Colour:
    """Convert grey or CMYK to RGB, the only colour space that the package's PDF/A profile allows."""
    if len(components) == 4:
        return tuple((1 - ink) * (1 - components[3]) for ink in components[:3])
    return tuple(components * 3 if len(components) == 1 else components[:3])


def operation(operator: str, *operands: float) -> str:
    """Write one line of a content stream."""
    return "".join(f"{operand:.6f} " for operand in operands) + operator + "\n"
