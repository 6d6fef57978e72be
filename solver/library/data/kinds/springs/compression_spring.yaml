title: Helical compression spring
about: >
  To design one for a chosen wire, give its `rate` in place of its turns, and a `factor` in place of its coil diameter.
  A load that would press it beyond solid is refused.
code: formula_component.FormulaComponent
formulas: springs
alternatives: [[mean, outside, inside, index, factor], [active, total, rate], [free_length, overrun], [allowed, S_sy]]
slots:
  active: {about: active turns, unit: 1, symbol: N_a, sign: positive, count: true}
  total: {about: total turns, unit: 1, symbol: N_t, sign: positive, count: true}
  ends: {about: its ends, choices: [plain, plain and ground, squared | closed, squared and ground | closed and ground]}
  free_length: {about: free length, unit: m, symbol: L_0, sign: positive}
  overrun: {about: share by which the load that closes it exceeds the working load, unit: 1, symbol: xi, sign: not negative}
  rate: {about: rate that sets the active turns, unit: N/m, symbol: k, sign: positive}
  factor: {about: safety factor when solid that sets the index, unit: 1, symbol: n_s, sign: positive, beside: overrun, only: {stress_factor: bergstrasser}}
  seats: {about: how its ends are held, choices: [flat, flat and pivoted, pivoted, clamped and free], default: flat}
  buckling: {about: "the books' constant for steel, or the wire's own moduli", choices: [steel, moduli], default: steel}
  unit_weight: {about: "weight of the wire per volume, by default that of steel", unit: N/m^3, symbol: gamma, sign: positive}
  gravity: {about: acceleration of gravity, unit: m/s^2, symbol: g, sign: positive, default: 9.80665 m/s^2}
  cost: {about: relative cost of the wire, unit: 1, symbol: c, sign: positive}
  also: [spring coil, axial spring]
exact: [{slots: [mean, outside, index]}, {slots: [rate], within: 0.08}, {slots: [S_se], within: inf}]
results:
  D, D_o, C, S_ut, G, E: mean and outside diameters, index, and the wire's strength and moduli
  N_a, N_t, L_s, L_0, p: active and total turns, solid and free lengths, and pitch
  k, y, K, tau, S_sy, n, F_y: rate, deflection, stress factor, stress, allowable stress, safety factor, and the load at that stress
  tau_a, tau_m, S_su, S_se, n_f: amplitude and mean, ultimate and endurance strengths in shear, and safety factor in fatigue
  F_s, tau_s, n_s: load, stress and safety factor when solid
  L_cr, stable, y_cr: longest free length that cannot buckle, whether it is shorter, and the deflection that buckles it
  W, f, fom: weight of the active turns, frequency of surge, and figure of merit
example:
  units: us
  components:
    compression_spring: {wire: music, diameter: 0.037 in, mean: 0.400 in, total: 12.5, ends: squared}
  find: {k: {unit: lbf/in, expect: 4.13}, L_s: {unit: in, expect: 0.4995}, F_y: {unit: lbf, expect: 6.46}}
