import pytest

from frpcalc.errors import InputError, Place, Unreadable
from frpcalc.project.forces import ForceSource, read_forces
from tests.forces.beam import as_csv


@pytest.fixture
def read(tmp_path):
    """Reads rows, a text or bytes as a force table, or several of them by their files' names."""

    def read(content, strength=("*",), service=(), sustained=(), decimal=None, units=None):
        files = content if isinstance(content, dict) else {"": content}
        paths = []
        for name, each in files.items():
            data = as_csv(each) if isinstance(each, list) else each.encode() if isinstance(each, str) else each
            paths.append(tmp_path / (name or ("forces.xlsx" if data.startswith(b"PK") else "forces.csv")))
            paths[-1].write_bytes(data)
        place = Place("job.yaml", 3)
        return read_forces(ForceSource(tuple(paths), strength, service, sustained, place, decimal, units))

    return read


@pytest.fixture
def said(read):
    """Why a table, or one of its frames, is refused."""

    def said(content, *states, frame=None, **options):
        with pytest.raises(Unreadable if frame else InputError) as caught:
            read(content, *states, **options).frame(frame)
        return f"{caught.value.cause}. {caught.value.remedy}" if frame else str(caught.value)

    return said
