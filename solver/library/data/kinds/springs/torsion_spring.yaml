title: Helical torsion spring
about: The moment winds it up, and must not wind it down onto its `pin`. Ask for its rate in a unit such as `lbf*in/turn` or `N*mm/deg`.
code: formula_component.FormulaComponent
formulas: springs
alternatives: [[mean, outside, inside, index]]
slots:
  turns: {about: turns of the body, unit: 1, symbol: N_b, sign: positive, count: true}
  leg: {about: length of one straight leg, unit: m, symbol: l_1, sign: not negative}
  other_leg: {about: length of the other, unit: m, symbol: l_2, sign: not negative}
  moment: {about: moment, unit: N*m, symbol: M, cyclic: true, sign: not negative}
  pin: {about: diameter of its pin, unit: m, symbol: D_p, sign: positive}
  friction: {about: "whether the rate allows for friction, with 10.8 for 10.2", choices: [true | yes, false | no], default: true}
  repeated: {about: "fatigue strength under a load from zero, as a share of the tensile strength. For unpeened music wire it is 0.53 at 10⁵ cycles and 0.50 at 10⁶", unit: 1, symbol: s_r, sign: positive, at_most: "1"}
  also: [spring coil]
exact: [{slots: [mean, outside, index]}]
results:
  D, D_o, C, S_ut, G, E: mean and outside diameters, index, and the wire's strength and moduli
  K_i, sigma, S_y, n, M_y: curvature factor, stress, allowable stress, safety factor, and the moment at that stress
  N_e, N_a, k, theta, theta_c: turns that the legs add, active turns, rate, and the wind-up of the whole and of the body
  D_w, Delta: mean diameter and diametral clearance when wound up
  sigma_a, sigma_m, S_e, n_f: amplitude, mean, endurance limit and safety factor in fatigue
example:
  units: us
  components:
    torsion_spring:
      {wire: music, diameter: 0.072 in, outside: 19/32 in, turns: 4.25, leg: 1 in, other_leg: 1 in, repeated: 0.50,
        moment: {min: 1 lbf*in, max: 5 lbf*in}}
  find: {M_y: {unit: lbf*in, expect: 7.55}, k: {unit: lbf*in/turn, expect: 29.18}, n_f: {expect: 1.13}}
