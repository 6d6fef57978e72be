title: Bending and pitting of spur teeth, by AGMA
about: >
  In Shigley's form, for steel gears between bearings. State `J`, since no reliable table of it is public. For
  extra-precision gears the sources conflict, so state `C_ma`. Shigley's examples round `C_p` to 2300 √psi or 191 √MPa.
code: machine_elements.gears.Agma
formulas: gear-ratings
is_check: true
alternatives: [[cycles, life], [enclosure, C_ma]]
slots:
  also: [check]
  quality: {about: quality number, unit: 1, symbol: Q_v, sign: positive}
  source: {about: shock of the source of power, choices: [uniform, light shock, medium shock], default: uniform}
  driven: {about: shock of the driven machine, choices: [uniform, moderate shock, heavy shock], default: uniform}
  enclosure: {about: kind of gearing, choices: [open, commercial, precision]}
  crowned: {about: whether the teeth are crowned, choices: [true | yes, false | no], default: false}
  adjusted: {about: "whether they are adjusted at assembly, or lapped", choices: [true | yes, false | no], default: false}
  centred: {about: whether the pinion is within 0.175 of the span from its middle, choices: [true | yes, false | no], default: true}
  cycles: {about: load cycles of the pinion, unit: 1, symbol: L_P, sign: positive, count: true}
  life: {about: time that they must last, unit: h, symbol: t, sign: positive}
  service: {about: which curves of the life factors, choices: [general, critical], default: general}
  reliability: {about: "reliability, by default 0.99", unit: 1, symbol: R, sign: positive, under: "1"}
  temperature_factor: {about: temperature factor, unit: 1, symbol: K_T, sign: positive, default: 1}
  surface_factor: {about: surface-condition factor, unit: 1, symbol: C_f, sign: positive, default: 1}
  pinion: {about: the pinion, group: agma wheel}
  gear: {about: the gear, group: agma wheel}
  K_o: {about: overload factor, unit: 1, symbol: K_o, sign: positive, at_least: "1", cuts_off: [source, driven]}
  K_v: {about: dynamic factor, unit: 1, symbol: K_v, sign: positive, at_least: "1", cuts_off: [quality], is_for: [of.speed, of.gear_speed, of.pinion, of.module, of.pitch]}
  C_ma: {about: alignment factor, unit: 1, symbol: C_ma, sign: positive}
  K_m: {about: load-distribution factor, unit: 1, symbol: K_m, sign: positive, at_least: "1", cuts_off: [enclosure, C_ma, adjusted, centred]}
  K_R: {about: reliability factor, unit: 1, symbol: K_R, sign: positive, cuts_off: [reliability]}
  C_p: {about: elastic coefficient, unit: Pa^0.5, symbol: C_p, sign: positive}
  C_H: {about: hardness-ratio factor of the gear, unit: 1, symbol: C_H, sign: positive}
groups:
  agma wheel:
    slots:
      J: {about: geometry factor of bending, unit: 1, symbol: J, sign: positive, is_for: [of.pinion, of.gear, of.pressure_angle]}
      hardness: {about: Brinell hardness, unit: 1, symbol: HB, sign: positive}
      treatment: {about: its steel, choices: [through-hardened, carburized, induction-hardened], default: through-hardened}
      grade: {about: grade of the steel, choices: [grade 1 | 1, grade 2 | 2, grade 3 | 3], default: grade 1}
      material: {about: its elastic constants, group: material}
      rim: {about: thickness of its rim over the height of a tooth, unit: 1, symbol: m_B, sign: positive}
      idler: {about: whether its teeth bend both ways, choices: [true | yes, false | no], default: false}
      Y: {about: Lewis's form factor, unit: 1, symbol: Y, sign: positive}
      K_s: {about: size factor, unit: 1, symbol: K_s, sign: positive}
      S_t: {about: bending strength, unit: Pa, symbol: S_t, sign: positive}
      S_c: {about: contact strength, unit: Pa, symbol: S_c, sign: positive}
      Y_N: {about: life factor in bending, unit: 1, symbol: Y_N, sign: positive}
      Z_N: {about: life factor in pitting, unit: 1, symbol: Z_N, sign: positive}
exact: [{slots: [C_p], within: inf}]
results:
  K_o, K_v, C_pf, C_ma, K_m, K_R, I, C_p, C_H: the factors of the pair
  n: the least safety factor on the load, for which that of pitting is squared, or cubed with crowned teeth
places:
  "`pinion` and `gear`": >
    the stresses `sigma` and `sigma_c`, their factors `S_F` and `S_H`, `n`, and `Y`, `K_s`, `K_B`, `S_t`, `S_c`, `Y_N` and `Z_N`
example:
  units: us
  components:
    gears: {pinion: 17, gear: 52, pitch: 10 /in, face: 1.5 in, power: 4 hp, speed: 1800 rpm}
  checks:
    agma: {quality: 6, enclosure: commercial, cycles: 1e8, reliability: 0.9, pinion: {J: 0.30, hardness: 240}}
  find: {K_m: {expect: 1.22}, agma.pinion.sigma: {unit: psi, expect: 6417}, agma.pinion.S_F: {expect: 5.62}}
