"""Fails if any function of the source is too complex. `python run.py lint` runs it.

The measure is radon's cyclomatic complexity, which also counts each comprehension and each `and` and `or`.
"""

import sys
from pathlib import Path

from radon.complexity import add_inner_blocks, cc_visit
from radon.visitors import Function

MAXIMUM = 20
ROOT = Path(__file__).resolve().parents[1]


def too_complex():
    for path in sorted((ROOT / "frpcalc").rglob("*.py")):
        for block in add_inner_blocks(cc_visit(path.read_text(encoding="utf-8"))):
            if isinstance(block, Function) and block.complexity > MAXIMUM:
                where = f"{path.relative_to(ROOT)}:{block.lineno}"
                yield f"{where}: {block.name} has a complexity of {block.complexity}. Split it, to {MAXIMUM} at most."


if __name__ == "__main__":
    sys.exit("\n".join(too_complex()) or 0)
