"""`python run.py benchmark [NAMES]` prints the table of docs/performance.md."""

import importlib
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks import projects
from benchmarks.attachments import attachments
from benchmarks.example import example
from benchmarks.form import form
from benchmarks.measure import PINT, frpcalc, medians, python, seconds, seconds_and_bytes
from frpcalc.mechanics.ultimate import ultimate
from frpcalc.run.workers import cores

# The work, its target, what was measured, and whether that meets the target.
Row = tuple[str, str, str, bool]
HEAVY = {
    "pint", "numpy", "papermill", "nbformat", "nbconvert", "handcalcs", "IPython", "matplotlib", "typst", "pikepdf",
    "openpyxl",
}  # fmt: skip


def ten(folder: Path) -> Iterator[Row]:
    path, stock, ours = projects.ten_checks(folder), 0.0, []
    for n, template in enumerate(projects.ten_templates()):
        stock += seconds(python("-m", "papermill", template.path, folder / f"{n}.ipynb"))
        stock += seconds(python("-m", "nbconvert", "--to", "html", folder / f"{n}.ipynb"))
        if n % 2:
            ours.append(seconds(frpcalc("build", path, "--out", folder / f"ten-{n}")))
    ratio = stock / statistics.median(ours)
    measured = f"{ratio:.1f}× ({statistics.median(ours):.2f} s against {stock:.0f} s)"
    yield "Ten checks to PDF and HTML", "40× faster than the stock commands", measured, ratio >= 40


def rebuild(folder: Path) -> Iterator[Row]:
    rounds = []
    for n in range(5):
        builds = (
            frpcalc("build", projects.beams(folder, 100, changed), "--out", folder / f"re-{n}")
            for changed in (False, True)
        )
        rounds.append([seconds(build) for build in builds])
    first, again = map(statistics.median, zip(*rounds, strict=True))
    measured = f"{again / first:.2f} ({again:.2f} s against {first:.1f} s)"
    yield "Rebuild of 100 checks, one changed", "0.25 of the first build", measured, again <= first / 4


def check(folder: Path) -> Iterator[Row]:
    checks = (frpcalc("check", projects.beams(folder, count)) for count in (1, 1000))
    pint, one, many = medians(PINT, *checks)
    yield (
        "`check`, one member",
        "1.5× loading pint",
        f"{one / pint:.2f}× ({one:.2f} s against {pint:.2f} s)",
        one <= 1.5 * pint,
    )
    yield "`check`, 1,000 members", "5× one member", f"{many / one:.1f}× ({many:.2f} s)", many <= 5 * one


def forces(folder: Path) -> Iterator[Row]:
    codes = {"ACI": "aci440.11-22", "CSA": "csa-s806-12"}
    floors = [frpcalc("check", projects.floor(folder, 100_000, code)) for code in codes.values()]
    one, *times = medians(frpcalc("check", projects.beams(folder, 1)), *floors, rounds=3)
    for name, taken in zip(codes, times, strict=True):
        work = f"`check`, 200 {name} beams with 100,000 rows"
        yield work, "20× one member", f"{taken / one:.1f}× ({taken:.1f} s)", taken <= 20 * one
    large, memory = seconds_and_bytes(frpcalc("check", projects.floor(folder, 1_000_000)))
    measured = f"{large / times[0]:.1f}× ({large:.0f} s), {memory / 1e9:.2f} GB"
    yield "The same with 1,000,000 rows", "11× the time, under 2 GB", measured, large <= 11 * times[0] and memory < 2e9


def column(folder: Path) -> Iterator[Row]:
    one, taken = medians(frpcalc("check", projects.beams(folder, 1)), frpcalc("check", projects.column(folder, 1000)))
    yield (
        "`check`, a column with 1,000 biaxial rows",
        "3× one member",
        f"{taken / one:.1f}× ({taken:.2f} s)",
        taken <= 3 * one,
    )


def imports(folder: Path) -> Iterator[Row]:
    command = python("-X", "importtime", "-m", "frpcalc", "--help")
    listing = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stderr
    heavy = sorted(HEAVY & {line.rpartition("|")[2].strip() for line in listing.splitlines()})
    measured = f"{', '.join(heavy) or 'none'} ({medians(frpcalc('--help'))[0]:.2f} s)"
    yield "`--help`", "no heavy library imported", measured, not heavy


def solver(folder: Path) -> Iterator[Row]:
    oracle, sections = (importlib.import_module(f"tests.mechanics.{name}") for name in ("oracle", "sections"))
    pairs = []
    # structuralcodes is at its quickest on a parabola of the second degree, so only those are timed.
    for section in [s for s in map(sections.random_section, range(60)) if getattr(s[1], "exponent", 0) == 2]:
        twin, start = oracle.twin(*section), time.perf_counter()
        oracle.solve(twin)
        middle = time.perf_counter()
        for _ in range(50):
            ultimate(*section)
        pairs.append((middle - start, (time.perf_counter() - middle) / 50))
    ratios = [theirs / ours for theirs, ours in pairs]
    theirs, ours = map(statistics.median, zip(*pairs, strict=True))
    times = f"{ours * 1e6:.0f} µs against {theirs * 1e3:.0f} ms"
    measured = f"{statistics.median(ratios):.0f}×, least {min(ratios):.0f}× ({times})"
    yield "One strain-compatibility solve", "100× faster than structuralcodes", measured, min(ratios) >= 100


def scale(folder: Path) -> Iterator[Row]:
    # The large build is long enough for the machine's speed to drift, so small ones stand on both sides of it.
    runs = [
        seconds_and_bytes(frpcalc("build", projects.beams(folder, count), "--out", folder / f"all-{n}"))
        for n, count in enumerate((100, 100, 1000, 100, 100))
    ]
    large, memory = runs.pop(2)
    small = statistics.mean(seconds for seconds, _ in runs)
    measured = f"{large / small:.1f}× ({large:.0f} s against {small:.1f} s), {memory / 1e9:.2f} GB"
    yield "100 to 1,000 checks", "11× the time, under 2 GB", measured, large <= 11 * small and memory < 2e9


BENCHMARKS: dict[str, Callable[[Path], Iterator[Row]]] = {
    f.__name__: f for f in (example, form, ten, rebuild, check, forces, column, imports, solver, scale, attachments)
}


def main(names: list[str]) -> None:
    if set(names) - set(BENCHMARKS):
        sys.exit(f"The benchmarks are: {', '.join(BENCHMARKS)}")
    print(f"{platform.system()} {platform.machine()}, {cores()} cores, Python {platform.python_version()}\n")
    print("| Work | Target | Measured | Met |\n|---|---|---|---|")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode
    with tempfile.TemporaryDirectory() as folder:
        seconds(frpcalc("build", projects.ten_checks(Path(folder)), "--out", Path(folder, "warm")))  # compiles bytecode
        for name in dict.fromkeys(names or BENCHMARKS):
            for *cells, met in BENCHMARKS[name](Path(folder)):
                print("| " + " | ".join([*cells, "yes" if met else "NO"]) + " |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
