title: Worm that drives a gear at right angles
code: formula_component.FormulaComponent
formulas: gears
alternatives: [[axial_pitch, module, pitch], [diameter, centres], [power, torque]]
slots:
  starts: {about: starts of the worm, unit: 1, symbol: N_W, sign: positive, whole: true}
  gear: {about: teeth of the gear, unit: 1, symbol: N_G, sign: positive, whole: true}
  axial_pitch: {about: axial pitch of the worm, unit: m, symbol: p_x, sign: positive}
  module: {about: module of the gear, unit: m, symbol: m, sign: positive}
  pitch: {about: diametral pitch of the gear, unit: 1/m, symbol: P, sign: positive}
  diameter: {about: pitch diameter of the worm, unit: m, symbol: d_W, sign: positive}
  centres: {about: centre distance, unit: m, symbol: C, sign: positive}
  pressure_angle: {about: normal pressure angle, unit: deg, symbol: phi, sign: positive, under: 90 deg}
  friction: {about: "coefficient of friction, by default from the sliding speed", unit: 1, symbol: f, sign: not negative}
  power: {about: power that enters, unit: W, symbol: H, sign: positive}
  torque: {about: torque on the worm, unit: N*m, symbol: T_W, sign: positive}
  speed: {about: speed of the worm, unit: rpm, symbol: n_W, sign: positive}
exact: [{slots: [axial_pitch, diameter, centres, power, torque]}]
results:
  m_G, d_W, d_G, C, L, lambda: ratio, pitch diameters, centre distance, lead and lead angle
  n_G, V_W, V_G, V_s, f: speed of the gear, those of the pitch lines and of sliding, and the friction
  W, W_Wt, W_Gt, W_r: normal force, tangential forces on the worm and the gear, and separating force
  T_W, T_G, H_G, eta, eta_G, locks: torques, power that leaves, efficiencies with the worm and the gear driving, and whether it locks
wheels:
  worm: {tangential: W_Wt, radial: W_r, axial: W_Gt, diameter: d_W, torque: T_W, speed: n_W}
  gear: {tangential: W_Gt, radial: W_r, axial: W_Wt, diameter: d_G, torque: T_G, speed: n_G}
example:
  components:
    worm_gears: {starts: 4, gear: 40, axial_pitch: 0.6 in, diameter: 2 in, pressure_angle: 20 deg, friction: 0.0191}
  find: {lambda: {unit: deg, expect: 20.905}, eta: {expect: 0.942}, eta_G: {expect: 0.9395}}
