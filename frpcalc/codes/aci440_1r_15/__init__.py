"""ACI 440.1R-15."""

from frpcalc.codes.aci.materials import SYMBOLS
from frpcalc.sheet.provenance import Edition

EDITION = Edition(
    code="aci440.1r-15",
    document="ACI 440.1R-15",
    title="Guide for the design and construction of structural concrete reinforced with FRP bars",
    package=__name__,
    symbols=SYMBOLS,
    loads="aci318",
    inch_pound=True,
)
