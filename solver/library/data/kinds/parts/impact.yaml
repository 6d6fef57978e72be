title: A body that strikes an elastic part
about: >
  The part stays elastic, has no mass, and takes all the energy. Load the part with the body's weight at rest, and give
  its deflection there as `static_deflection`. To check the part, load a second one with `impact.F`. A body with
  no `height` needs its `direction`.
code: parts.impact.Impact
formulas: impact
one_of: [static_deflection, stiffness]
slots:
  weight: {about: weight of the body, unit: N, sign: positive, symbol: W}
  mass: {about: mass of the body, unit: kg, sign: positive, symbol: m}
  height: {about: height of its fall, unit: m, sign: not negative, symbol: h, only: {direction: down}}
  speed: {about: its speed before any fall, unit: m/s, sign: not negative, symbol: v}
  direction: {about: which way it moves, choices: [down, level], default: down}
  static_deflection: {about: size of the deflection under a steady force equal to the weight, unit: m, sign: positive, symbol: delta_st}
  stiffness: {about: stiffness of the part, unit: N/m, sign: positive, symbol: k}
  static_stress: {about: stress under that steady force, unit: Pa, symbol: sigma_st}
results:
  K: impact factor
  F, delta, sigma: greatest force, deflection and stress
  delta_st: deflection under the weight at rest
example:
  components:
    beam: {EI: 500 N*m^2, Z: 2000 mm^3, supports: {A: {at: 0, type: fixed}}, loads: [{force: 30 N, at: 1 m}]}
    impact: {weight: 30 N, height: 80 mm, static_deflection: beam.delta_max, static_stress: beam.sigma_b}
  find: {K: {expect: 4}, impact.sigma: {unit: MPa, expect: 60}}
