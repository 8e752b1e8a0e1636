"""CSA S806-12."""

from frpcalc.codes.csa.materials import SYMBOLS
from frpcalc.sheet.provenance import Edition

EDITION = Edition(
    code="csa-s806-12",
    document="CSA S806-12",
    title="Design and construction of building structures with fibre-reinforced polymers",
    package=__name__,
    symbols=SYMBOLS,
    loads="nbc",
    cites={"CSA A23.3": "CSA A23.3-04"},
)
