title: First critical speed of a shaft
about: >
  The shaft may be stepped, and its own loads play no part. Rayleigh's estimate and that of the bare shaft need every
  weight between two supports; the bare shaft must also be uniform, and end at them. The margin `n` counts such a
  shaft's own mass if its density is known. For any other shaft it neglects that mass, and refuses a stated density.
  `neglect: [own mass]` leaves it out of `n` for any shaft.
code: machine_elements.shaft_parts.CriticalSpeed
formulas: shaft-parts
is_check: true
slots:
  also: [check]
  weights: {about: a label for each body on the shaft, group: critical_speed weight, several: labelled}
  speed: {about: "running speed, by default that of what is mounted", unit: rpm, symbol: omega, sign: positive}
  unit_weight: {about: "weight per volume of the shaft, if its material has no density", unit: N/m^3, symbol: gamma, sign: positive}
  gravity: {about: acceleration of gravity, unit: m/s^2, symbol: g, sign: positive, default: 9.80665 m/s^2}
groups:
  critical_speed weight:
    one_of: [weight, mass]
    slots:
      at: {about: "position, by default that of the place with this label", unit: m}
      weight: {about: weight, unit: N, symbol: W, sign: positive}
      mass: {about: mass, unit: kg, symbol: m, sign: positive}
results:
  omega_R, omega_D: critical speed by Rayleigh and by Dunkerley, without the shaft's mass
  omega_s, omega_Ds: that of the bare shaft, and Dunkerley's with it
  n: Dunkerley's speed over the running speed, with the shaft's mass if that is known
example:
  components:
    shaft: {EI: 1000 N*m^2, supports: {A: 0, B: 1 m}}
  checks:
    critical_speed: {weights: {disk: {at: 0.5 m, mass: 4.8 kg}}}
  find: {omega_R: {unit: rad/s, expect: 100}, omega_D: {unit: rad/s, expect: 100}}
