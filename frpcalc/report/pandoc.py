"""The call to pandoc, which reads LaTeX, Markdown and HTML."""

import json
import re
import subprocess
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from frpcalc.errors import BuildError
from frpcalc.report.latex import tidy
from frpcalc.report.nodes import LAYOUTS, Node, printable

# The characters that mark places in the text, as themselves or as HTML's references.
_MARKS = re.compile("[\ue000-\ue004]|&#(?:[xX]0*[eE]00[0-4]|0*5734[4-8])(?![0-9])")
# In pandoc's Typst, a full stop that would ask a call for a field, as that of `#emph[draft].xlsx`. Escapes, code and
# the strings of calls are stepped over.
_FIELD = re.compile(
    r"""\\. | (?P<fence>`{3,}).*?(?P=fence) | `[^`]*` | \#\w+\("(?:\\.|[^"\\])*" | (?P<end>[\])])(?=\.[^\s.])""",
    re.VERBOSE | re.DOTALL,
)


def clean(text: str) -> str:
    return _MARKS.sub(" ", printable(text.expandtabs(4)))


@cache
def executable() -> str:
    """The pandoc that pypandoc-binary ships. pypandoc itself would prefer a newer one on the machine."""
    spec = find_spec("pypandoc")
    folder = Path(spec.origin).parent / "files" if spec and spec.origin else None
    for name in ("pandoc", "pandoc.exe"):
        if folder and (folder / name).is_file():
            return str(folder / name)
    raise BuildError("Pandoc is missing. Install it with: pip install --force-reinstall pypandoc-binary")


def run(latex: Sequence[str], prose: Sequence[Mapping[str, object]]) -> dict[str, list[Node]]:
    """What `convert.lua` writes, which also says what a cell of `prose` holds."""
    if not latex and not prose:
        return {"math": [], "prose": []}
    job = json.dumps({"math": list(map(tidy, latex)), "prose": prose}).encode("ascii")
    # The script is named from its own folder, as Lua cannot open every Windows path.
    command = [executable(), "lua", "convert.lua"]
    try:
        done = subprocess.run(command, input=job, capture_output=True, cwd=LAYOUTS, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        detail = (getattr(error, "stderr", None) or b"").decode("utf-8", "replace").strip()[-300:]
        raise BuildError(
            f"Pandoc could not convert the text: {detail or error}. "
            "If it cannot start, reinstall it with: pip install --force-reinstall pypandoc-binary"
        ) from None
    written: dict[str, list[Node]] = json.loads(done.stdout)
    for cell in written["prose"]:
        for piece in cell["pieces"]:
            piece["typst"] = _without_fields(piece["typst"])
    return written


def _without_fields(typst: str) -> str:
    """Escape a full stop that follows inline markup. Pandoc itself escapes a bracket or a semicolon there."""
    return _FIELD.sub(lambda match: match[0] + "\\" if match["end"] else match[0], typst)
