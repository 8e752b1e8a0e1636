"""ACI 440.2R-17."""

from frpcalc.codes.bonded.aci_guide import SYMBOLS
from frpcalc.sheet.provenance import Edition, Strengthening

# A sheet has a laminate or a wrap, never both, so the two share the guide's symbols.
_WRAP = {
    "wrap_plies": "n",
    "wrap_t_f": r"t_{\mathrm{f}}",
    "wrap_w_f": r"w_{\mathrm{f}}",
    "wrap_s_f": r"s_{\mathrm{f}}",
    "wrap_angle": r"\alpha",
    "wrap_E_f": r"E_{\mathrm{f}}",
    "wrap_f_fu_star": r"f^{*}_{\mathrm{fu}}",
    "wrap_eps_fu_star": r"\varepsilon^{*}_{\mathrm{fu}}",
    "psi_f_shear": r"\psi_{\mathrm{f}}",
    "psi_f_jacket": r"\psi_{\mathrm{f}}",
    "phi_shear": r"\phi",
    "phi_axial": r"\phi",
    "k_concrete_axial": r"k_{\mathrm{concrete}}",
    "k_steel_axial": r"k_{\mathrm{steel}}",
    "diameter": "D",
    "corner_radius": r"r_{\mathrm{c}}",
    "f_cc": r"f'_{\mathrm{cc}}",
    "f_cc_max": r"f'_{\mathrm{cc,max}}",
    "A_e_A_c": r"(A_{\mathrm{e}}/A_{\mathrm{c}})",
}

EDITION = Edition(
    code="aci440.2r-17",
    document="ACI 440.2R-17",
    title="Guide for the design and construction of externally bonded FRP systems for strengthening concrete "
    "structures",
    package=__name__,
    symbols=SYMBOLS | _WRAP,
    loads="aci318",
    usual_checks=("flexure", "shear", "deflection"),
    inch_pound=True,
    strengthening=Strengthening("frpcalc.codes.bonded", existing=("phi_M_n_0", "phi_V_n_0", "phi_P_n_0"), grooves=True),
)
