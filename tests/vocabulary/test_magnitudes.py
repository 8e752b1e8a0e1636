"""A value that no real member has is refused in plain words. It never gives a traceback or a PASS."""

import pytest

from frpcalc import InputError, check
from frpcalc.errors import Unreadable
from frpcalc.vocabulary import FIELDS
from tests.members.beams import LOADED, checked
from tests.support import B2, BEAM, frpcalc, write_project

# Other inputs bound these, or the code takes them in bands.
BOUNDED_BY_RULES = {"d", "d_cross", "x_f", "f_f_sd", "f_y_fire", "f_yt_fire", "f_c_fire", "service_life_years"}
SIZES = [
    field
    for name, field in FIELDS.items()
    if field.type in ("quantity", "count") and name not in BOUNDED_BY_RULES and field.group not in ("actions", "loads")
]


@pytest.mark.parametrize("field", SIZES, ids=lambda field: field.name)
def test_every_size_and_property_has_an_upper_bound(field):
    largest = field.usual[1] if field.usual else field.most
    with pytest.raises(Unreadable):
        field.read(f"{1000 * largest:g} {field.kind.base}".strip())


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("w_live", "1e12 kN/m"),
        ("part_loads", [{"dead": "1e9 kN/m"}]),
        ("part_loads", [{"live": ["1e9 kPa", "0 kPa"]}]),
        ("f_c", "35 GPa"),
        ("f_c", "35 Pa"),
        ("E_f", "60000 GPa"),
        ("crack_width_limit", "0.7 m"),
        ("deflection_limit", "L/1"),
        ("deflection_limit", "20 m"),
        ("deflection_limit", "2 m"),  # in spans of 4.5 to 6 m
        ("overrides", {"C_E": "850"}),
    ],
)
def test_an_absurd_value_is_refused_by_its_name(name, typed):
    with pytest.raises(InputError) as caught:
        checked(LOADED, **{name: typed})
    assert {fault.field for fault in caught.value.faults} == {name}


def test_the_refusal_is_one_line_with_its_place(tmp_path):
    slab = {"M_u": None, "spans": ["5 m"] * 2, "q_dead": "1 kPa", "q_live": "1e12 psf", "sustained_share": "0.3"}
    slab |= {"checks": ["flexure"]}
    refused = frpcalc("check", write_project(tmp_path, [B2 | slab]))
    (line,) = refused.err.splitlines()
    assert refused.status == 2
    assert "line 5: member 'B2': q_live: '1e12 psf' is far outside the usual range" in line


def test_an_absurd_force_that_the_loads_give_is_refused_too():
    with pytest.raises(InputError, match="M_u: it comes out as"):
        checked(LOADED, point_loads=[{"live": "9e11 kN", "position": "2 m"}])


def test_a_heavy_part_load_is_no_fault():
    assert checked(LOADED, part_loads=[{"dead": "500 kN/m", "to": "0.2 m"}]).record["loads"]


def test_a_negligible_force_is_no_fault():
    assert check("aci440.1r-15", "flexure", **BEAM, bars="2x16 mm", M_u="1e-9 kN*m").status == "pass"
