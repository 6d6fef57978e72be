title: Pin across a shaft, in double shear
about: A taper pin lies centred, and both planes are given the smaller diameter.
code: machine_elements.shaft_parts.CrossPin
formulas: shaft-parts
alternatives: [[at, torque, power]]
slots:
  at: {about: "a mount on a shaft, as in shaft.G, which gives the torque and the diameter", word: true, label: true}
  shaft: {about: diameter of the shaft, unit: m, symbol: D, sign: positive}
  diameter: {about: "diameter of the pin, at its large end", unit: m, symbol: d, sign: positive}
  taper: {about: loss of diameter per length, unit: 1, symbol: k, sign: positive, beside: length}
  length: {about: length of a taper pin, unit: m, symbol: L, sign: positive, beside: taper, at_least: shaft}
  torque: {about: torque, unit: N*m, symbol: T, sign: positive}
  power: {about: power, unit: W, symbol: H, sign: positive}
  speed: {about: speed, unit: rpm, symbol: omega, sign: positive}
  material: {about: its material, group: material}
results:
  d_p, tau: diameter and stress where it shears
  T, T_y, n: the torque, that at which it yields, and their ratio
example:
  components:
    cross_pin: {shaft: 1 in, diameter: 1/4 in, torque: 1472.6 lbf*in}
  find: {tau: {unit: kpsi, expect: 30}}
