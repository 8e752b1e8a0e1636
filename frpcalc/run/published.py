"""What is published from the definitions themselves, so that it cannot drift from them."""

from frpcalc.project.schema import json_schema
from frpcalc.run.catalogue import Catalogue


def project_schema() -> dict[str, object]:
    catalogue = Catalogue()
    checks = {check for code in catalogue.codes for check in catalogue.checks(code, "column")}
    return json_schema(catalogue.codes, sorted(checks))
