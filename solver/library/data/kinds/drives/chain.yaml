title: Roller chain
about: The ratings are those of the link plates and of the rollers, as in Shigley. They assume lubrication that prevents galling.
code: machine_elements.drives.OpenDrive
formulas: belts
alternatives: [[chain, pitch], [centres, links]]
slots:
  chain: {about: ANSI number, choices: [No. 25 | 25, No. 35 | 35, No. 40 | 40, No. 41 | 41, No. 50 | 50, No. 60 | 60, No. 80 | 80, No. 100 | 100, No. 120 | 120, No. 140 | 140, No. 160 | 160, No. 180 | 180, No. 200 | 200, No. 240 | 240]}
  pitch: {about: pitch, unit: m, symbol: p, sign: positive}
  small: {about: teeth of the small sprocket, unit: 1, symbol: N_1, sign: positive, whole: true, at_least: "3", at_most: large}
  large: {about: teeth of the large sprocket, unit: 1, symbol: N_2, sign: positive, whole: true}
  centres: {about: centre distance that is wanted, unit: m, symbol: C_0, sign: positive}
  links: {about: length in pitches, unit: 1, symbol: N_L, sign: positive, whole: true}
  strands: {about: number of strands, unit: 1, symbol: z, sign: positive, default: 1, whole: true}
  also: [flexible drive]
exact: [{slots: [pitch]}]
results:
  p, d, D, V, u, n_2: pitch, pitch diameters, mean speed and its chordal variation, and speed of the large sprocket
  L_0, N_L, C: pitches for the distance that is wanted, the next even number, and the distance with it
  H_d, H_1, H_2, H_a, n: design power, ratings of a strand by its plates and its rollers, that of the chain, and the safety factor
  F_1, F_u: pull in the chain, and least strength of a strand
wheels:
  small: {tangential: F_qd, radial: -F_s, diameter: d, torque: T_d, speed: n_1}
  large: {tangential: F_q, radial: -F_s, diameter: D, torque: T_D, speed: n_2}
example:
  components:
    chain: {chain: 40, small: 17, speed: 1000 rpm}
  find: {H_1: {unit: hp, expect: 5.475}, H_2: {unit: hp, expect: 21.64}}
