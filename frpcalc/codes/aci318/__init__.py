"""ACI 318, for its gravity load combinations."""

from frpcalc.sheet.provenance import Edition

EDITION = Edition(
    code="aci318",
    document="ACI 318",
    title="Building code requirements for structural concrete",
    package=__name__,
    usual_checks=(),
    inch_pound=True,
    cites={"ACI 318": "ACI 318-19"},
    defines_beams=True,
)
