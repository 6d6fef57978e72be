title: Bending of spur teeth, by Lewis
about: It rates the pinion, and the gear too if that has a `strength`.
code: machine_elements.gears.Lewis
formulas: gear-ratings
is_check: true
slots:
  also: [check]
  cut: {about: how the teeth are made, choices: [cast, cut | milled, hobbed | shaped, ground | shaved]}
  K_v: {about: "velocity factor, which multiplies the load", unit: 1, symbol: K_v, sign: positive, at_least: "1", cuts_off: [cut], is_for: [of.speed, of.gear_speed, of.pinion, of.module, of.pitch]}
  pinion: {about: the pinion, group: lewis wheel}
  gear: {about: the gear, group: lewis wheel}
groups:
  lewis wheel:
    slots:
      strength: {about: strength in bending, unit: Pa, symbol: S, sign: positive}
      Y: {about: form factor, unit: 1, symbol: Y, sign: positive, is_for: [of.pressure_angle, of.depth]}
results:
  K_v, n: velocity factor, and the least safety factor
places:
  "`pinion` and `gear`": form factor `Y`, stress `sigma` and factor `n`, and at the design factor the face `F_min` and the power `H_max`
example:
  components:
    gears: {pinion: 16, module: 8 mm, face: 90 mm, power: 6 kW, speed: 150 rpm}
  checks:
    lewis: {cut: milled}
  find: {lewis.pinion.sigma: {unit: MPa, expect: 32.62}}
