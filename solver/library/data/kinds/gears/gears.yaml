title: Pair of external spur or helical gears
about: >
  They are at the standard centre distance, and lose no power. With a `helix`, the module, pitch and pressure angle are
  those of the normal plane.
code: formula_component.FormulaComponent
formulas: gears
alternatives: [[module, pitch], [power, torque, gear_torque], [speed, gear_speed]]
slots:
  helix: {about: helix angle, unit: deg, symbol: psi, sign: not negative, under: 90 deg}
  depth: {about: depth of the teeth, choices: [full, stub], default: full}
  also: [pair of gears]
exact: [{slots: [module, power, torque, speed, gear_speed]}]
results:
  m_G, d_P, d_G, C, d_bP, d_bG: ratio, pitch diameters, centre distance and base diameters
  m_t, phi_t, p, p_b, p_x, a, b: transverse module and pressure angle, circular, base and axial pitches, addendum and dedendum
  Z, m_c: length of the path of contact, and transverse contact ratio
  N_req, N_min, N_max, N_rack, interferes: >
    fewest teeth of the smaller wheel for this ratio, before and after rounding, most of the gear for this pinion, fewest on a
    rack, and the verdict
  n_P, n_G, T_P, T_G, H, V: speeds, torques, power and speed of the pitch line, as magnitudes
  W_t, W_r, W_a, W: tangential, radial, axial and whole force
wheels:
  pinion: {tangential: W_t, radial: W_r, axial: W_a, diameter: d_P, torque: T_P, speed: n_P}
  gear: {tangential: W_t, radial: W_r, axial: W_a, diameter: d_G, torque: T_G, speed: n_G}
example:
  components:
    gears: {pinion: 16, gear: 64, module: 5 mm, torque: 100 N*m}
  find: {C: {unit: mm, expect: 200}, N_min: {expect: 16}, N_max: {expect: 101}, W_r: {unit: N, expect: 909.9}}
