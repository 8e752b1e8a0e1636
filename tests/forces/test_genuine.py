"""The programs' own exports, against statics and the figures that were noted from their cells."""

import numpy as np
import pytest

from frpcalc.errors import Place
from frpcalc.project.forces import ForceSource, read_forces

RFEM = "CO1_static_analysis_members_internal_forces.csv"


@pytest.fixture
def genuine(shared):
    def genuine(name, *strength):
        path = shared / "forces" / "genuine" / name
        if not path.is_file():
            pytest.skip(f"no {name} beside the checkout")
        return read_forces(ForceSource((path,), strength, (), (), Place("job.yaml")))

    return genuine


def share_in_equilibrium(table):
    """The share of the lengths between stations in which dM/dx lies between the shears at their two ends.

    Envelopes are left out, and so are the lengths beside a repeated station, which has two shears.
    """
    agrees = []
    for frame in map(table.frame, table.keys):
        step = np.diff(frame.x)
        repeated = np.r_[False, step == 0, False]
        first = np.flatnonzero((step > 1) & frame.together[1:] & ~repeated[:-2] & ~repeated[2:])
        slope, shears = np.diff(frame.M)[first] / step[first], np.array([frame.V[first], frame.V[first + 1]])
        rounding = 0.02 * abs(slope) + 100
        agrees += list((shears.min(axis=0) - rounding <= slope) & (slope <= shears.max(axis=0) + rounding))
    assert len(agrees) > 300
    return np.mean(agrees)


def extremes(frame):
    return frame.M.max() / 1e6, -frame.M.min() / 1e6


def test_etabs(genuine):
    table = genuine("etabs22.xlsx", "*1.2D*")
    assert extremes(table.frame("Cielo P2/B16")) == pytest.approx((2.728, 5.507), abs=1e-3)
    assert share_in_equilibrium(table) == 1


def test_sap2000(genuine):
    table = genuine("sap2000.xlsx", "INVILUPPO*")
    assert extremes(table.frame("93")) == pytest.approx((87.97, 97.57), abs=0.01)
    assert not any(table.frame(key).together.any() for key in table.keys)


def test_rfem(genuine):
    table = genuine(RFEM, "CO1")
    assert extremes(table.frame("37")) == pytest.approx((541.42, 151.79))
    assert table.frame("1").P.max() == pytest.approx(483.90e3)
    assert share_in_equilibrium(table) > 0.99  # in three lengths, the file's own cells disagree


def test_robot(genuine):
    table = genuine("robot_beams.csv", "1")
    assert extremes(table.frame("65")) == pytest.approx((14.80, 10.73))
    assert table.frame("53").M.max() == pytest.approx(19.40e6)
    for key in table.keys:
        assert table.frame(key).fraction == pytest.approx([0, 0.2, 0.4, 0.6, 0.8, 1])
