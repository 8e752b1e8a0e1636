import pytest

from frpcalc.errors import Unreadable
from frpcalc.project.clauses import read_clause

MANGLED = (
    "22.05.01; 07.02.01; 10.11.01; 22.05; 22.10.26; 22.5.2001; 2001. 5. 22.; 05/22/01; 5/22/2001; 22/5; 22-05-01; "
    "2001-05-22 00:00:00; 07-Feb; Feb-07; 22. Mai; 22 мая; 1-Sept; 22-May-01; May 22; 5月22日; 37033; 22:05:01; "
    "7:02 AM; 1 day, 2:00:00; -7.2; 0.920150462962963; 2,25E+01; 720%; #NAME?; ####; Err:509; =7-2"
)
WHOLE = (
    "7.2; 22.10; 22.5.1; 22.10.11; 8.4.4.2; 8.1.100; 10.3.26; 7; 7-2; 2.6.3-1; R22.5; A.2; 6.2/6.3; Table 6.2; "
    "Table 12; Eq. (7.2.1b); 7.2.1(a); 6 Table 12; Annex 2; 22.5.1, 22.5.3; п. 6.1.5"
)


@pytest.mark.parametrize("typed", MANGLED.split("; "))
def test_what_a_spreadsheet_has_changed_is_refused_unless_it_follows_a_section_sign(typed):
    with pytest.raises(Unreadable, match="the spreadsheet has made"):
        read_clause(typed, "")
    assert read_clause(f"§{typed}", "") == typed


@pytest.mark.parametrize("typed", WHOLE.split("; "))
def test_a_clause_is_taken_as_typed(typed):
    assert read_clause(typed, "§9.9") == typed


@pytest.mark.parametrize("typed", ["22.1", "22,1"])
def test_a_lost_zero_is_seen_beside_our_clause(typed):
    assert read_clause(typed, "§22.2") == "22.1"
    with pytest.raises(Unreadable, match=r"makes of 22\.10"):
        read_clause(typed, "§22.10")
