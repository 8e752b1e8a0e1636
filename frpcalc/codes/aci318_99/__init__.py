"""ACI 318-99, for its gravity load combinations."""

from frpcalc.sheet.provenance import Edition

EDITION = Edition(
    code="aci318-99",
    document="ACI 318-99",
    title="Building code requirements for structural concrete",
    package=__name__,
    usual_checks=(),
    inch_pound=True,
    defines_beams=True,
)
