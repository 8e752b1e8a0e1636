"""fib Bulletin 14."""

from frpcalc.codes.bonded import beam
from frpcalc.codes.eurocode import concrete
from frpcalc.sheet.provenance import Edition, Strengthening

_OWN = {
    "f_y": r"f_{\mathrm{yk}}",
    "w_f": r"b_{\mathrm{f}}",
    "c_0": r"x_{0}",
    "eps_bi": r"\varepsilon_{0}",
    "eps_fe": r"\varepsilon_{\mathrm{f}}",
    "M_bonding": r"M_{0}",
    "alpha_crack": r"\alpha",
}

EDITION = Edition(
    code="fib14",
    document="fib Bulletin 14",
    title="Externally bonded FRP reinforcement for RC structures",
    package=__name__,
    symbols=concrete.SYMBOLS | beam.SYMBOLS | _OWN,
    loads="en1990",
    usual_checks=("flexure", "shear", "deflection", "crack-control"),
    strengthening=Strengthening(__name__, existing=("M_Rd_e",)),
)
