title: V-belts
about: >
  The makers' ratings are not built in, so state the `rating` and the `length_factor`. The tensions are those of one
  belt that is about to slip at the design power.
code: machine_elements.drives.OpenDrive
formulas: belts
alternatives: [[centres, length, inside_length]]
slots:
  section: {about: section of the belt, choices: [A, B, C, D, E]}
  small: {about: diameter of the small pulley, unit: m, symbol: d, sign: positive}
  large: {about: diameter of the large pulley, unit: m, symbol: D, sign: positive}
  centres: {about: centre distance, unit: m, symbol: C, sign: positive}
  length: {about: pitch length, unit: m, symbol: L, sign: positive}
  inside_length: {about: inside length, unit: m, symbol: L_i, sign: positive}
  rating: {about: tabulated power of one belt, unit: W, symbol: H_tab, sign: positive, is_for: [section, speed, small]}
  length_factor: {about: correction for the length, unit: 1, symbol: K_2, sign: positive, is_for: [section, length, inside_length]}
  belts: {about: "number of belts, by default what the rating needs", unit: 1, symbol: N, sign: positive, whole: true}
  friction: {about: "coefficient of friction, in place of Shigley's effective 0.5123", unit: 1, symbol: mu, sign: positive, beside: groove}
  groove: {about: whole angle of the groove, unit: deg, symbol: alpha, sign: positive, beside: friction, under: 180 deg}
  mass: {about: "mass of one belt per length, by default that of the section", unit: kg/m, symbol: m, sign: not negative}
  K_1: {about: wrap factor, unit: 1, symbol: K_1, sign: positive, at_most: "1"}
  also: [flexible drive]
results:
  L, C, theta_d, V, n_2: pitch length, centre distance, wrap, speed of the belt, and that of the large sheave
  H_d, K_1, H_a, N_req, N, n: design power, wrap factor, power for each belt, belts needed and chosen, and the safety factor
  F_c, F_1, F_2, F_i: centrifugal, tight, slack and initial tensions
wheels:
  small: {tangential: N*F_qd, radial: -N*F_s, diameter: d, torque: T_d, speed: n_1}
  large: {tangential: N*F_q, radial: -N*F_s, diameter: D, torque: T_D, speed: n_2}
example:
  components:
    v_belt: {section: B, small: 5.4 in, large: 16 in, inside_length: 85 in}
  find: {C: {unit: in, expect: 26.05}, theta_d: {unit: deg, expect: 156.5}, K_1: {expect: 0.944}}
