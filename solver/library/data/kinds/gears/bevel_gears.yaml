title: Pair of straight bevel gears at right angles
about: The module and pitch are those of the large end.
code: formula_component.FormulaComponent
formulas: gears
alternatives: [[module, pitch], [power, torque, gear_torque], [speed, gear_speed]]
slots:
  forces_at: {about: "where the forces act: Shigley and Juvinall take the mean diameter", choices: [mean, large end], default: mean}
  d_mP: {about: mean diameter of the pinion, unit: m, symbol: d_mP, sign: positive, cuts_off: [forces_at], is_for: [pinion, module, pitch]}
  also: [pair of gears]
exact: [{slots: [module, power, torque, speed, gear_speed]}, {slots: [d_mP], within: inf}]
results:
  m_G, gamma, Gamma, d_P, d_G, d_mP, d_mG: ratio, pitch angles, and the diameters at the large end and where the forces act
  n_P, n_G, T_P, T_G, H, V: speeds, torques, power and speed of the pitch line
  W_t, W_rP, W_aP, W_rG, W_aG: tangential force, and the radial and axial forces on each
wheels:
  pinion: {tangential: W_t, radial: W_rP, away_from_apex: W_aP, diameter: d_mP, torque: T_P, speed: n_P}
  gear: {tangential: W_t, radial: W_rG, away_from_apex: W_aG, diameter: d_mG, torque: T_G, speed: n_G}
example:
  components:
    bevel_gears: {pinion: 15, gear: 45, d_mP: 2.586 in, power: 5 hp, speed: 600 rpm}
  find: {W_t: {unit: lbf, expect: 406.2}, W_rG: {unit: lbf, expect: 46.75}, W_aG: {unit: lbf, expect: 140.3}}
