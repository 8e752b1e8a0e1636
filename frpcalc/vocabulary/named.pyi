# Made from the vocabulary by docs/refresh.py.

from collections.abc import Mapping
from typing import Generic, TypeVar

from frpcalc.parsing.bars import Bars
from frpcalc.units import Value
from frpcalc.vocabulary.topics.bars import GivenLayer
from frpcalc.vocabulary.topics.deflection import GivenLimit
from frpcalc.vocabulary.topics.grooves import Strips
from frpcalc.vocabulary.topics.loads import PartLoad, PointLoad
from frpcalc.vocabulary.topics.materials import ConcreteClass
from frpcalc.vocabulary.topics.rows import ActionRow

_Absent = TypeVar("_Absent")

class Named(Generic[_Absent]):
    id: str | _Absent
    code: str | _Absent
    checks: list[str] | _Absent
    notes: str | _Absent
    commentary: str | _Absent
    bar_product: str | _Absent
    stirrup_product: str | _Absent
    waive: dict[str, str] | _Absent
    laminate_product: str | _Absent
    frames: tuple[str, ...] | _Absent
    at: dict[str, dict[str, object]] | _Absent
    wrap_product: str | _Absent
    member_type: str | _Absent
    b: Value | _Absent
    h: Value | _Absent
    b_flange: Value | _Absent
    h_flange: Value | _Absent
    b_flange_tension: Value | _Absent
    h_flange_tension: Value | _Absent
    span: Value | _Absent
    l_past_support: Value | _Absent
    l_past_inflection: Value | _Absent
    diameter: Value | _Absent
    corner_radius: Value | _Absent
    l_unsupported: Value | _Absent
    k_length: Value | _Absent
    braced: bool | _Absent
    restraint_spacing: Value | _Absent
    support: str | _Absent
    column_position: str | _Absent
    c_1: Value | _Absent
    c_2: Value | _Absent
    D_column: Value | _Absent
    spans: tuple[Value, ...] | _Absent
    ends: tuple[str, str] | _Absent
    support_width: Value | _Absent
    bars: tuple[GivenLayer, ...] | _Absent
    A_f: Value | _Absent
    d: Value | _Absent
    cover: Value | _Absent
    link_diameter: Value | _Absent
    stirrups: Bars | _Absent
    clear_spacing: Value | _Absent
    bend_radius: Value | _Absent
    bars_bottom: tuple[GivenLayer, ...] | _Absent
    bars_top: tuple[GivenLayer, ...] | _Absent
    cover_top: Value | _Absent
    cover_side: Value | _Absent
    l_available: Value | _Absent
    anchorage: str | _Absent
    end_confined: bool | _Absent
    l_lap: Value | _Absent
    lap_share: Value | _Absent
    lap_area_ratio: Value | _Absent
    top_bar: bool | _Absent
    column_bars: Bars | _Absent
    bars_per_face: tuple[int, int] | _Absent
    ties: Bars | _Absent
    A_st: Value | _Absent
    spiral: bool | _Absent
    bar_surface: str | _Absent
    skin_bars: Bars | _Absent
    bars_curtailed: bool | _Absent
    nsm_bars: Bars | _Absent
    nsm_strips: Strips | _Absent
    groove_width: Value | _Absent
    groove_depth: Value | _Absent
    plies: Value | _Absent
    t_f: Value | _Absent
    w_f: Value | _Absent
    s_f: Value | _Absent
    l_bond: Value | _Absent
    l_unplated: Value | _Absent
    end_wraps: bool | _Absent
    end_wrap_plies: Value | _Absent
    end_wrap_w_f: Value | _Absent
    l_f: Value | _Absent
    x_f: Value | _Absent
    bars_cross: Bars | _Absent
    d_cross: Value | _Absent
    A_s: Value | _Absent
    A_s_comp: Value | _Absent
    d_comp: Value | _Absent
    wrap_scheme: str | _Absent
    wrap_plies: Value | _Absent
    wrap_t_f: Value | _Absent
    wrap_w_f: Value | _Absent
    wrap_s_f: Value | _Absent
    wrap_angle: Value | _Absent
    d_fv: Value | _Absent
    unwrapped: bool | _Absent
    E_fv: Value | _Absent
    f_fv_star: Value | _Absent
    f_fvk: Value | _Absent
    f_fb_star: Value | _Absent
    f_c: Value | _Absent
    concrete: ConcreteClass | _Absent
    E_c: Value | _Absent
    fibre: str | _Absent
    E_f: Value | _Absent
    f_fu_star: Value | _Absent
    f_fk: Value | _Absent
    f_fm: Value | _Absent
    f_f_sd: Value | _Absent
    eps_fu_star: Value | _Absent
    exposure: str | _Absent
    creep_coefficient: Value | _Absent
    shrinkage_strain: Value | _Absent
    eta_env_t: Value | _Absent
    R10: Value | _Absent
    f_fk_1000h: Value | _Absent
    d_b_tested: Value | _Absent
    moisture: str | _Absent
    temperature_celsius: Value | _Absent
    service_life_years: Value | _Absent
    f_fbk: Value | _Absent
    f_y_fire: Value | _Absent
    f_yt_fire: Value | _Absent
    f_c_fire: Value | _Absent
    application: str | _Absent
    G_c_eff: Value | _Absent
    relative_humidity: Value | _Absent
    f_t: Value | _Absent
    eps_t0: Value | _Absent
    f_y: Value | _Absent
    f_yt: Value | _Absent
    E_s: Value | _Absent
    wrap_fibre: str | _Absent
    wrap_E_f: Value | _Absent
    wrap_f_fu_star: Value | _Absent
    wrap_eps_fu_star: Value | _Absent
    M_u: Value | _Absent
    V_u: Value | _Absent
    M_at_shear: Value | _Absent
    M_service: Value | _Absent
    M_sustained: Value | _Absent
    M_dead: Value | _Absent
    M_live: Value | _Absent
    f_fr: Value | _Absent
    P_u: Value | _Absent
    M_u_minor: Value | _Absent
    M_u_other: Value | _Absent
    P_dead: Value | _Absent
    P_live: Value | _Absent
    load_pattern: str | _Absent
    deflection_coefficient: Value | _Absent
    M_bonding: Value | str | _Absent
    M_end: Value | _Absent
    V_end: Value | _Absent
    V_punching: Value | _Absent
    M_transfer: Value | _Absent
    M_transfer_cross: Value | _Absent
    moment_about: str | _Absent
    actions: tuple[ActionRow, ...] | _Absent
    V_dead: Value | _Absent
    V_live: Value | _Absent
    w_dead: Value | _Absent
    w_live: Value | _Absent
    q_dead: Value | _Absent
    q_live: Value | _Absent
    tributary_width: Value | _Absent
    point_loads: tuple[PointLoad, ...] | _Absent
    part_loads: tuple[PartLoad, ...] | _Absent
    sustained_share: Value | _Absent
    unit_weight: Value | _Absent
    w_dead_total: Value | _Absent
    w_live_total: Value | _Absent
    uncracked: bool | _Absent
    unfactored: bool | _Absent
    overrides: dict[str, float] | _Absent
    second_order: bool | _Absent
    stiffness_method: str | _Absent
    EI_eff: Value | _Absent
    EI_eff_minor: Value | _Absent
    sustained_ratio: Value | _Absent
    crack_width_limit: Value | _Absent
    fibre_factors: str | _Absent
    arch_action: bool | _Absent
    stirrup_cap: str | _Absent
    deflection_category: str | _Absent
    deflection_limit: GivenLimit | _Absent
    deflection_part: str | _Absent
    long_term_strength: bool | _Absent
    crack_combination: str | _Absent
    fire: bool | _Absent
    k_1: Value | _Absent
    slip: Value | _Absent
    slip_reference: Value | _Absent
    flexure_method: str | _Absent
    cracking_method: str | _Absent
    shear_at_d: bool | _Absent
    keep: list[str] | _Absent
    bar_sizes: dict[str, Bars] | _Absent
    bar_spacings: dict[str, Value] | _Absent
    most_layers: Value | _Absent
    stirrup_sizes: dict[str, Bars] | _Absent
    stirrup_spacings: dict[str, Value] | _Absent
    stirrup_legs: dict[str, Value] | _Absent
    most_plies: Value | _Absent
    products: dict[str, str] | _Absent
    laminate_widths: dict[str, Value] | _Absent
    wrap_widths: dict[str, Value] | _Absent
    wrap_spacings: dict[str, Value] | _Absent
    f_cm: Value | _Absent
    compare: dict[str, Mapping[str, object]] | _Absent
