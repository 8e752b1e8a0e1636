"""The release in which each name became an input. A template that is older may use the name for something else."""

Release = tuple[int, int]

# The release that is in preparation. An input that is not listed below is new in it.
CURRENT: Release = (1, 2)
_ADDED = {
    (1, 0): """
    A_f A_s A_s_comp A_st application arch_action b b_flange b_flange_tension bar_sizes bar_spacings bar_surface bars
    bars_cross bars_curtailed bend_radius c_1 c_2 checks clear_spacing code column_bars column_position compare
    concrete corner_radius cover crack_combination crack_width_limit cracking_method creep_coefficient d d_b_tested
    D_column d_comp d_cross d_fv deflection_category deflection_coefficient deflection_limit deflection_part diameter
    E_c E_f E_fv E_s end_wraps eps_fu_star eps_t0 eta_env_t exposure f_c f_cm f_f_sd f_fb_star f_fbk f_fk f_fk_1000h
    f_fm f_fr f_fu_star f_fv_star f_fvk f_t f_y f_yt fibre fibre_factors flexure_method G_c_eff h h_flange
    h_flange_tension id k_1 keep l_available l_bond l_f l_lap link_diameter load_pattern long_term_strength M_at_shear
    M_bonding M_dead M_end M_live M_service M_sustained M_transfer M_u member_type moisture most_layers most_plies
    notes overrides P_dead P_live P_u plies point_loads q_dead q_live R10 relative_humidity service_life_years
    shrinkage_strain slip slip_reference span spiral stirrup_legs stirrup_sizes stirrup_spacings stirrups support
    sustained_share t_f temperature_celsius top_bar tributary_width uncracked unfactored unit_weight unwrapped V_dead
    V_end V_live V_punching V_u w_dead w_dead_total w_f w_live w_live_total wrap_angle wrap_E_f wrap_eps_fu_star
    wrap_f_fu_star wrap_fibre wrap_plies wrap_s_f wrap_scheme wrap_t_f wrap_w_f
    """,
    (1, 1): """
    actions anchorage at bar_product bars_bottom bars_per_face bars_top braced commentary cover_side cover_top EI_eff
    EI_eff_minor end_confined end_wrap_plies end_wrap_w_f ends f_c_fire f_y_fire f_yt_fire fire frames groove_depth
    groove_width k_length l_past_inflection l_past_support l_unplated l_unsupported laminate_product laminate_widths
    lap_area_ratio lap_share M_transfer_cross M_u_minor M_u_other moment_about nsm_bars nsm_strips part_loads products
    restraint_spacing s_f second_order shear_at_d skin_bars spans stiffness_method stirrup_cap stirrup_product
    support_width sustained_ratio ties waive wrap_product wrap_spacings wrap_widths x_f
    """,
}
RELEASES = (*_ADDED, CURRENT)
_SINCE = {name: release for release, names in _ADDED.items() for name in names.split()}


def since(name: str) -> Release:
    """Return the first release that has an input of this name."""
    return _SINCE.get(name, CURRENT)


def release_text(release: Release) -> str:
    """Return a release as users write it, such as 1.2."""
    return ".".join(map(str, release))
