"""Runs frpcalc from this checkout, in an environment that it makes on first use.

python run.py build params/example.yaml    any frpcalc command
python run.py test [PYTEST OPTIONS]        the tests
python run.py lowest [PYTEST OPTIONS]      the tests, on the lowest versions that pyproject.toml allows
python run.py lint                         ruff, mypy, import-linter and the limit on complexity
python run.py benchmark [NAMES]            the benchmarks
"""

from __future__ import annotations

import hashlib
import os
import platform
import re
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
LAYERS = "from importlinter.cli import lint_imports_command as main; main(['--no-cache', '--no-logo'])"
TESTS = [["-m", "pytest", "-n", "auto", "--dist", "loadfile"]]
DEVELOPING = {
    "test": TESTS,
    "lowest": TESTS,
    "lint": [
        ["-m", "ruff", "check", "."],
        ["-m", "ruff", "format", "--check", "."],
        ["-m", "mypy"],
        ["-c", LAYERS],
        ["-m", "tests.complexity"],
    ],
    "benchmark": [["-m", "benchmarks"]],
}


def python_of(home: Path) -> Path:
    return home / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def python(home: Path, *args: str, cwd: Path | None = None) -> int:
    child = subprocess.Popen([str(python_of(home)), *args], cwd=cwd)
    while True:
        try:
            return child.wait()
        except KeyboardInterrupt:  # the child has it too, and must be left to clean up
            continue


def lowest_versions() -> list[str]:
    """Each library that frpcalc needs, pinned to its lower bound."""
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [re.sub(r">=([\w.]+)[^;]*", r"==\1", need) for need in project["dependencies"]]


def install(home: Path, installer: str, *args: str) -> str:
    """Install wheels only, so that no compiler is needed. Returns the installer's complaint, or nothing."""
    command = [str(python_of(home)), "-m", *installer.split(), "install", "--quiet", "--only-binary", ":all:", *args]
    settings = os.environ | {"PIP_DISABLE_PIP_VERSION_CHECK": "1", "PYTHONIOENCODING": "utf-8"}
    done = subprocess.run(command, cwd=ROOT, env=settings, capture_output=True, encoding="utf-8", errors="replace")
    return (done.stderr.strip() or f"{installer} stopped with status {done.returncode}.") if done.returncode else ""


def diagnosis(complaint: str) -> str:
    """What pip's complaint means. It says "No matching distribution" when it is offline too."""
    if re.search(r"Retrying \(|Could not fetch URL|ConnectionError|ConnectionPool|ProxyError|timed out", complaint):
        return "The package index could not be reached. Check the network connection, and run this again."
    if lacking := re.search(r"No matching distribution found for (\S+)", complaint):
        here = f"{platform.python_implementation()} {platform.python_version()} on {sysconfig.get_platform()}"
        return (
            f"The package index has no wheel of {lacking[1]} for {here}, and run.py compiles nothing. "
            "Run this with another Python: a 64-bit one for x86-64, and not of the very newest series, is surest."
        )
    return "The libraries could not be installed, for the reason above."


def prepare(home: Path, extras: str, pins: list[str]) -> None:
    """Install, unless this pyproject.toml is installed already. Only this step needs the network."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    stamp, ready = home / "installed.txt", python_of(home).exists()
    if ready and stamp.exists() and stamp.read_text(encoding="utf-8") in (wanted + extras, wanted + "[dev]"):
        return
    print(f"Setting up {home}. This is done once.", file=sys.stderr)
    if not ready or python(home, "-c", "import pip"):
        try:
            import venv

            venv.create(home, with_pip=True, symlinks=os.name != "nt")
        except (ImportError, OSError, subprocess.CalledProcessError) as error:
            remedy = "Use a full installation of Python; on Debian or Ubuntu, install python3-venv"
            sys.exit(f"{home} cannot be made: {error}. {remedy}.")
    # uv is many times quicker, but does not read pip's settings, so pip is the fall-back.
    has_uv = not install(home, "pip", "uv")
    uv = ("--no-binary", "frpcalc", "--compile-bytecode", "--python", str(python_of(home)))
    # The pins come second, so that what the tests' own libraries ask for holds none of them up.
    for project in [[f".{extras}"], *([[".", *pins]] if pins else [])]:
        by_uv = has_uv and not install(home, "uv pip", *uv, "--editable", *project)
        if not by_uv and (complaint := install(home, "pip", "--editable", *project)):
            sys.exit(f"{complaint}\n\n{diagnosis(complaint)}")
    stamp.write_text(wanted + extras, encoding="utf-8")


def main(args: list[str]) -> int:
    if sys.version_info[:2] < (3, 11):
        sys.exit("frpcalc needs Python 3.11 or later.")
    commands = DEVELOPING.get(args[0]) if args else None
    home, pins = (HOME / "lowest", lowest_versions()) if args[:1] == ["lowest"] else (HOME, [])
    prepare(home, "[dev]" if commands else "", pins)
    if commands:
        return max([python(home, *command, *args[1:], cwd=ROOT) for command in commands])
    return python(home, "-P", "-m", "frpcalc", *args)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
