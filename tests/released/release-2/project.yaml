# As a user of release 2 stored it, with its register, catalogue and results. Never edit the files of this folder.
frpcalc: 1
project: {name: Stored project, number: 2.10, revision: A, date: 2026-12-24, firm: Example Engineers}
scope: A continuous slab, a beam, a column and a strengthened beam.
confirmed: register.xlsx
language: de.po
working: all
materials:
  bar: {fibre: glass, f_fu_star: 1000 MPa, E_f: 60 GPa, E_fv: 50 GPa, f_fb_star: 500 MPa}
  laminate: {fibre: carbon, t_f: 1 mm, E_f: 82 GPa, f_fu_star: 830 MPa, eps_fu_star: 0.0095}
defaults: {f_c: 35 MPa, exposure: interior, cover: 40 mm}
members:
  - id: S1
    code: aci440.11-22
    use: bar
    checks: [flexure]
    b: 1000 mm
    h: 220 mm
    link_diameter: 0 mm
    bars_bottom: 16 mm @ 150 mm
    bars_top: 16 mm @ 150 mm
    bars_cross: 13 mm @ 250 mm
    spans: [4 m, 4 m]
    q_dead: 1 kPa
    q_live: 3 kPa
    sustained_share: 0.3
    waive: {shear: Checked by hand.}
  - id: B1
    code: sp295
    concrete: B30
    f_c: null
    fibre: glass
    f_fk: 800 MPa
    E_f: 50 GPa
    b: 300 mm
    h: 500 mm
    link_diameter: 10 mm
    bars: 4x20 mm
    M_u: 90 kN*m
    commentary: The moment is from the frame analysis.
  - id: C1
    code: aci440.11-22
    use: bar
    b: 450 mm
    h: 450 mm
    column_bars: 8x25 mm
    ties: 13 mm @ 200 mm
    l_unsupported: 2.8 m
    k_length: 1
    second_order: true
    actions:
      - {case: Gravity, P: 1500 kN, M: 80 kN*m}
  - id: B2
    code: aci440.2r-17
    use: laminate
    f_y: 420 MPa
    b: 300 mm
    h: 600 mm
    link_diameter: 10 mm
    bars: 3x25 mm
    support: simple
    span: 7 m
    w_dead: 12 kN/m
    w_live: 16 kN/m
    sustained_share: 0.3
    plies: 1
    w_f: 250 mm
    M_bonding: dead
    wrap_plies: 0
    stirrups: 2x10 mm @ 200 mm
    f_yt: 420 MPa
    overrides: {C_E: 0.9}
