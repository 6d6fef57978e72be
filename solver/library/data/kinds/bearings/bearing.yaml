title: Rolling bearing
about: >
  Without a `bore` or a `rating` it is the smallest of the built-in catalogue that suffices. Under thrust the factors
  depend on the bearing, so name a `bore`, or try each with `for_each` and `select`. Without a `reliability`, lives are
  at the catalogue's 90 %.
code: machine_elements.bearings.Bearing
formulas: bearings
alternatives: [[at, radial, duty], [duty, thrust], [life, revolutions], [bore, rating]]
slots:
  type: {about: its kind and series, choices: [deep groove | ball, angular contact, roller 02 | roller, roller 03]}
  at: {about: "a support of a shaft, as in shaft.A, which gives the loads, the speed and the least bore", word: true, label: true}
  radial: {about: radial load, unit: N, symbol: F_r, sign: not negative}
  thrust: {about: axial load, unit: N, symbol: F_a, sign: not negative}
  duty: {about: the stages of a cycle of loads, group: bearing stage, several: list}
  speed: {about: speed, unit: rpm, symbol: omega, sign: positive}
  ring: {about: which ring turns, choices: [inner, outer], default: inner}
  application: {about: application factor, unit: 1, symbol: a_f, sign: positive, default: 1}
  life: {about: time that it must last, unit: h, symbol: t_D, sign: positive}
  revolutions: {about: revolutions that it must last, unit: 1, symbol: L_D, sign: positive, count: true}
  reliability: {about: reliability that is asked, unit: 1, symbol: R_D, sign: positive, under: "1"}
  model: {about: "the Weibull fit: Shigley's, the same with 1 − R for ln(1/R), or Timken's", choices: [shigley, approximate, timken], default: shigley}
  bore: {about: bore of a bearing of the catalogue, unit: m, symbol: d, sign: positive}
  rating: {about: dynamic rating, unit: N, symbol: C_10, sign: positive}
  static_rating: {about: static rating, unit: N, symbol: C_0, sign: positive}
  rating_life: {about: revolutions for which it is rated, unit: 1, symbol: L_R, sign: positive, count: true, default: 1e6}
  x_R: {about: life factor for the reliability, unit: 1, symbol: x_R, sign: positive, cuts_off: [reliability]}
  Y: {about: thrust factor, unit: 1, symbol: Y, sign: positive}
groups:
  bearing stage:
    one_of: [share, time]
    slots:
      radial: {about: equivalent radial load, unit: N, symbol: F, sign: not negative}
      share: {about: its share of the revolutions, unit: 1, symbol: f, sign: not negative}
      time: {about: "its time, or its share of the time", symbol: t, sign: not negative}
      speed: {about: its speed, unit: rpm, symbol: omega, sign: positive, beside: time}
exact: [{slots: [rating, static_rating], within: inf}]
results:
  F_r, e, Y, F_e: radial load, thrust factors and equivalent load
  x_D, x_R, C_req: life in rating lives, the factor for reliability, and the rating that is needed
  d, C_10, C_0, n: bore and ratings of the bearing, and its rating over the one needed
  L, t, R: its life in revolutions and in time, and its reliability over the life that is asked
example:
  components:
    bearing: {type: ball, rating: 5050 lbf, radial: 2400 lbf, speed: 1750 rpm}
  find: {t: {unit: h, expect: 88.73}}
