"""ACI 440.2R-02."""

from frpcalc.codes.bonded.aci_guide import SYMBOLS
from frpcalc.sheet.provenance import Edition, Strengthening

EDITION = Edition(
    code="aci440.2r-02",
    document="ACI 440.2R-02",
    title="Guide for the design and construction of externally bonded FRP systems for strengthening concrete "
    "structures",
    package=__name__,
    symbols=SYMBOLS,
    loads="aci318-99",
    usual_checks=("flexure", "shear", "deflection"),
    inch_pound=True,
    cites={"ACI 318": "ACI 318-99"},
    strengthening=Strengthening("frpcalc.codes.bonded", existing=("phi_M_n_0",)),
)
