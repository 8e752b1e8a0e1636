"""ACI CODE-440.11-22."""

from frpcalc.codes.aci.materials import SYMBOLS
from frpcalc.sheet.provenance import Edition

EDITION = Edition(
    code="aci440.11-22",
    document="ACI CODE-440.11-22",
    title="Building code requirements for structural concrete reinforced with GFRP bars",
    package=__name__,
    symbols=SYMBOLS,
    loads="aci318",
    inch_pound=True,
    cites={"ACI 318": "ACI 318-19", "ASTM D7957": "ASTM D7957-22"},
)
