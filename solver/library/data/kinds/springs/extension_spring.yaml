title: Helical extension spring with hooks
about: >
  The body never carries less than its initial tension, while the hooks follow the load. In fatigue the load line passes
  through the origin.
code: formula_component.FormulaComponent
formulas: springs
alternatives: [[mean, outside, inside, index], [allowed, S_sy]]
slots:
  turns: {about: turns of the body, unit: 1, symbol: N_b, sign: positive, count: true}
  k: {about: rate, unit: N/m, symbol: k, sign: positive}
  initial_tension: {about: initial tension, unit: N, symbol: F_i, sign: not negative}
  hook_radius: {about: mean radius of the hook where it bends, unit: m, symbol: r_1, sign: positive}
  bend_radius: {about: mean radius of the hook where it twists, unit: m, symbol: r_2, sign: positive}
  allowed_bending: {about: "allowable bending stress in the hook, as a share of the tensile strength", unit: 1, symbol: s_A, sign: positive, at_most: "1"}
  allowed_torsion: {about: "allowable shear stress in the hook, as such a share", unit: 1, symbol: s_B, sign: positive, at_most: "1"}
  also: [spring coil, axial spring]
exact: [{slots: [mean, outside, index]}, {slots: [k], within: 0.08}, {slots: [S_se], within: inf}]
results:
  D, D_o, C, S_ut, G, E: mean and outside diameters, index, and the wire's strength and moduli
  N_a, L_0: active turns, and free length inside full loops
  k, y, K, tau, S_sy, n, F_y: rate, deflection, stress factor, stress, allowable stress, safety factor, and the load at that stress
  tau_a, tau_m, S_su, S_se, n_f: amplitude and mean, ultimate and endurance strengths in shear, and safety factor in fatigue
  tau_i, tau_low, tau_high: initial stress, and the range that is preferred for it
  sigma_A, tau_B, n_A, n_B, n_fA, n_fB: the hook's stresses of bending and torsion, with their static and fatigue factors
example:
  units: us
  components:
    extension_spring:
      {wire: hard-drawn, diameter: 0.035 in, mean: 0.213 in, turns: 12.17, hook_radius: 0.106 in, load: 5.25 lbf}
  find: {k: {unit: lbf/in, expect: 17.91}, sigma_A: {unit: kpsi, expect: 156.9}, tau_low: {unit: kpsi, expect: 14.16}}
