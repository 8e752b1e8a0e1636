"""Named sets of inputs that templates take together.

A template is passed only the inputs that its parameters cell lists. Each shipped template names its sets under
`parameter_sets` in that cell's metadata, and `python docs/refresh.py` writes their inputs into the cell.
"""

from typing import NamedTuple


class ParameterSet(NamedTuple):
    """Some inputs, in the order in which a new cell lists them, and the comment that it has above them."""

    heading: str
    names: tuple[str, ...]


def _set(heading: str, *names: str) -> ParameterSet:
    return ParameterSet(heading, tuple(" ".join(names).split()))


PARAMETER_SETS = {
    "section": _set("Section", "b h b_flange h_flange b_flange_tension h_flange_tension"),
    "bars": _set("Bars", "bars cover link_diameter d stirrups"),
    "cross-bars": _set("Bars in the cross direction of a slab", "bars_cross d_cross"),
    "column-bars": _set(
        "Bars all round, or in layers: bars, or bars_bottom and bars_top",
        "column_bars bars_per_face bars d bars_bottom bars_top",
        "cover cover_top cover_side link_diameter ties spiral stirrups",
    ),
    "existing-steel": _set("Existing steel, by its area", "A_s A_s_comp d_comp"),
    "laminate": _set("Laminate", "plies t_f w_f s_f"),
    "grooves": _set("Bars or strips in grooves", "nsm_bars nsm_strips groove_width groove_depth"),
    "wrap": _set("Material of the wrap", "wrap_t_f wrap_fibre wrap_E_f wrap_f_fu_star wrap_eps_fu_star"),
    # These two are for every template with the material, so they leave out f_c and fibre, which some do not take.
    "concrete": _set("Concrete", "concrete"),
    "frp": _set("FRP", "E_f"),
    "guaranteed-strength": _set("Strength of the FRP", "f_fu_star f_fm f_f_sd eps_fu_star"),
    "characteristic-strength": _set("Strength of the FRP", "f_fk f_fm f_f_sd eps_fu_star"),
    "guaranteed-stirrups": _set("Material of the stirrups", "E_fv f_fv_star f_fb_star bend_radius"),
    "characteristic-stirrups": _set("Material of the stirrups", "E_fv f_fvk f_fbk bend_radius"),
    "long-term-strength": _set(
        "Long-term strength: eta_env_t, or R10 with the inputs below it",
        "eta_env_t R10 f_fk_1000h d_b_tested temperature_celsius service_life_years moisture exposure",
    ),
    "loads": _set("Loads", "w_dead w_live q_dead q_live tributary_width point_loads sustained_share unit_weight"),
    "column-actions": _set("Actions, with compression positive", "P_u M_u M_u_minor M_u_other actions"),
    "column-service-actions": _set("Actions in service", "P_u M_service M_sustained M_u_minor actions"),
    "slenderness": _set("Slenderness", "l_unsupported k_length braced second_order"),
    "deflection": _set(
        "Actions, loads and limits for deflection",
        "M_service M_sustained M_dead M_live load_pattern deflection_coefficient",
        "w_dead_total w_live_total point_loads sustained_share",
        "deflection_limit deflection_part deflection_category",
    ),
    "anchorage": _set("Anchorage", "l_available anchorage l_lap top_bar f_fr"),
    "detailing": _set("Detailing", "span support restraint_spacing skin_bars clear_spacing"),
    "punching": _set(
        "The column, and its actions on the slab",
        "column_position c_1 c_2 D_column V_punching M_transfer M_transfer_cross moment_about",
    ),
    "fire": _set("The fire case, on request", "fire f_c_fire f_y_fire"),
    "options": _set("Options", "unfactored overrides waive"),
}
