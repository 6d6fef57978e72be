title: Power screw
about: >
  It pushes its load, so its axial stress is negative. Without a collar's slots there is no friction at a collar.
code: formula_component.FormulaComponent
formulas: threads
alternatives: [[pitch, threads], [collar_diameter, collar_outside], [collar_diameter, collar_inside]]
slots:
  diameter: {about: major diameter, unit: m, symbol: d, sign: positive}
  pitch: {about: pitch, unit: m, symbol: p, sign: positive}
  threads: {about: threads per length, unit: 1/m, symbol: N, sign: positive}
  starts: {about: number of starts, unit: 1, symbol: z, sign: positive, default: 1, whole: true}
  form: {about: form of the thread, choices: [square, acme, trapezoidal]}
  flank: {about: "the plane in which the flank's angle is taken: Shigley's or Juvinall's", choices: [axial, normal], default: axial}
  d_m: {about: mean diameter, unit: m, symbol: d_m, sign: positive, under: diameter}
  load: {about: axial load, unit: N, symbol: F, sign: positive}
  friction: {about: coefficient of friction on the thread, unit: 1, symbol: f, sign: not negative}
  collar_friction: {about: coefficient of friction on the collar, unit: 1, symbol: f_c, sign: not negative}
  collar_diameter: {about: mean diameter of the collar, unit: m, symbol: d_c, sign: positive}
  collar_outside: {about: outside diameter of the collar, unit: m, symbol: D_o, sign: positive}
  collar_inside: {about: inside diameter of the collar, unit: m, symbol: D_i, sign: not negative}
  collar: {about: how the collar bears, choices: [uniform wear, uniform pressure], default: uniform wear}
  engaged: {about: threads that share the load evenly; without it the first takes 0.38, unit: 1, symbol: n_t, sign: positive, count: true, at_least: "1"}
  speed: {about: speed of the screw, unit: rpm, symbol: omega, sign: positive}
exact: [{slots: [d_m], within: inf}]
results:
  p, l, d_m, d_r, lambda: pitch, lead, mean and root diameters, and lead angle
  T_R, T_L: whole torques to raise and to lower the load
  T_tR, T_tL, T_c: those of the thread alone, and that of the collar
  e, e_t, locks: efficiency in raising, that of the thread alone, and whether the thread is self-locking
  tau, sigma, sigma_B, sigma_b, sigma_prime: stresses of torsion, axial load, bearing and thread bending, and von Mises's at the root
  v, H: speed of the load, and power to raise it
example:
  components:
    power_screw: {form: square, diameter: 32 mm, pitch: 4 mm, starts: 2, load: 6.4 kN, friction: 0.08}
  find: {T_R: {unit: N*m, expect: 15.94}, T_L: {unit: N*m, expect: -0.466}, locks: {expect: false}}
