"""A network folder may have no locks. A build then works or is refused, and never waits for ever."""

import errno
import os
import subprocess
import sys

import pytest

SCRIPT = """
import fcntl, os, pathlib, sys
def flock(*_):
    raise OSError(int(sys.argv[1]), os.strerror(int(sys.argv[1])))
fcntl.flock = flock
from frpcalc.build.folder import replacing
from frpcalc.errors import BuildError
try:
    with replacing(pathlib.Path(sys.argv[2]), "test", sys.exit) as staging:
        (staging / "a").write_bytes(b"new")
except BuildError as error:
    print(error)
"""


@pytest.mark.skipif(os.name == "nt", reason="Windows has no flock")
@pytest.mark.parametrize(("code", "builds"), [(errno.ENOSYS, True), (errno.ENOLCK, False), (errno.EOPNOTSUPP, False)])
def test_a_folder_that_refuses_locks(tmp_path, code, builds):
    done = subprocess.run([sys.executable, "-c", SCRIPT, str(code), tmp_path], capture_output=True, encoding="utf-8")
    assert (done.returncode, (tmp_path / "a").exists()) == (0, builds), done.stderr
    assert ("Choose another folder with --out" in done.stdout) != builds
