"""How large a project may be. Each limit is far above real use, and is tested before the work it bounds."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place

MB = 1_000_000

MAX_FILE_BYTES = 5 * MB
MAX_UNPACKED_BYTES = 30 * MB
MAX_WORKBOOK_PARTS = 2_000
MAX_WORKBOOK_TAGS = 1_500_000
MAX_ROW_TAGS = 100_000
MAX_STYLE_TAGS = 100_000
MAX_MEMBERS = 10_000
MAX_ROWS = MAX_MEMBERS + 100  # with room for titles and units
MAX_LINES = 1_100_000  # a whole sheet of a spreadsheet, empty rows and all
MAX_COLUMNS = 250
MAX_NESTING = 20
MAX_ALIASES = 20_000
MAX_VALUES = 300_000  # an alias counts as all that it stands for
COLLECTION_WEIGHT = 4  # the values that a list or a mapping itself counts as
MAX_NAMES = 1_000  # in one mapping
MAX_MERGED_VALUES = 1_000_000  # of all members, with what they inherit
MAX_TEXT_LENGTH = 10_000
MAX_ID_LENGTH = 100
MAX_LOGO_PIXELS = 40_000_000
MAX_FAULTS = 100

SPLIT = "split the job into several projects"


def weight(text: str) -> int:
    """How many values a text counts as."""
    return 1 + len(text) // 100


def too_many(place: Place, limit: int, what: str, remedy: str = SPLIT) -> InputError:
    return InputError(Fault("", f"there are more than {limit:,} {what}, which is the limit", remedy, place))


@contextmanager
def opening(path: Path) -> Iterator[None]:
    """Turn the system's refusal to read `path` into a fault."""
    try:
        yield
    except OSError as error:
        remedy = "close it in other programs, and check that you may read it"
        raise InputError(Fault("", f"the file cannot be opened ({error.strerror})", remedy, Place(path.name))) from None


def read_bytes(path: Path) -> bytes:
    """The content of an ordinary file within the size limit."""
    with opening(path):
        if not path.is_file():
            cause = "this is not a file" if path.exists() else "there is no such file"
            raise InputError(Fault("", cause, "check the name and the folder", Place(str(path))))
        with path.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    if len(data) > MAX_FILE_BYTES:
        raise InputError(Fault("", f"the file is over the limit of {MAX_FILE_BYTES // MB} MB", SPLIT, Place(path.name)))
    return data
