"""Times whole processes."""

import contextlib
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path

import psutil

Command = Sequence[str | Path]


def python(*args: str | Path) -> Command:
    return [sys.executable, "-P", *args]


def frpcalc(*args: str | Path) -> Command:
    return python("-m", "frpcalc", *args)


PINT = python("-c", "import pint; pint.UnitRegistry()")


def _finished(status: int, command: Command) -> None:
    """A check that fails has been worked all the same."""
    if status not in (0, 1):
        raise subprocess.CalledProcessError(status, command)


def seconds(command: Command) -> float:
    start = time.perf_counter()
    _finished(subprocess.run(command, capture_output=True).returncode, command)
    return time.perf_counter() - start


def medians(*commands: Command, rounds: int = 7) -> list[float]:
    """The commands take turns, so that a change in the machine's load falls on them all."""
    times = [[seconds(command) for command in commands] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def seconds_and_bytes(command: Command, interval: float = 0.2) -> tuple[float, int]:
    """The time, and the peak of the resident memory of the process and its children together."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in [process, *process.children(recursive=True)]))
        time.sleep(interval)
    _finished(process.returncode, command)
    return time.perf_counter() - start, peak
