title: Fatigue, for an infinite or a finite life
is_check: true
about: >
  `K_f` and `K_fs` apply to amplitude and mean, which then combine by von Mises. Under mixed loads k_c is 1, and an axial
  amplitude is divided by the axial load factor. A compressive mean stress that acts alone does no harm. In torsion
  alone the check works in shear, with `S_se`. With `life`, the strength at that life takes the place of the limit.
  In two planes, the amplitude and the mean of a straight member are those of one fibre, the worst.
  The default line is Goodman's, or Smith and Dolan's for a brittle material: one with `ductile: false`, an iron without
  `S_y`, or one whose `S_uc` or strain at fracture shows it, as for `static`. A load whose value is zero is no load.
code: checks.fatigue.Fatigue
formulas: [fatigue, concentration]
slots:
  criterion: {about: mean-stress line, choices: [goodman | modified goodman, gerber, soderberg, asme-elliptic | asme, smith-dolan]}
  finish: {about: the surface, choices: [ground, machined, cold-drawn | CD, hot-rolled | HR, as-forged | forged]}
  temperature: {about: operating temperature, unit: K, symbol: T}
  reliability: {about: reliability, unit: "%", sign: positive, symbol: R, under: 100 %}
  life: {about: life in cycles, unit: 1, sign: positive, symbol: N}
  edition: {about: whose factors, choices: [shigley11 | 11, shigley10 | 10, norton], default: shigley11}
  S_e:
    about: endurance limit of the part
    unit: Pa
    sign: positive
    result: true
    cuts_off: [S_e_prime, k_a, k_b, k_c, k_d, k_e, d_e, temperature, reliability]
  S_se:
    about: endurance limit of the part in shear
    unit: Pa
    sign: positive
    result: true
    cuts_off: [S_e_prime, k_a, k_b, k_c, k_d, k_e, d_e, temperature, reliability]
  S_e_prime: {about: endurance limit of a test specimen, unit: Pa, sign: positive, result: true}
  k_a: {about: surface factor, unit: 1, sign: positive, result: true}
  k_b: {about: size factor, unit: 1, sign: positive, result: true}
  k_c: {about: load factor, unit: 1, sign: positive, result: true}
  k_d: {about: temperature factor, unit: 1, sign: positive, result: true, cuts_off: [temperature]}
  k_e: {about: reliability factor, unit: 1, sign: positive, result: true, cuts_off: [reliability]}
  d_e: {about: diameter that sets the size factor, unit: m, sign: positive, result: true}
  f: {about: fatigue strength fraction, unit: 1, sign: positive, result: true, at_most: "1"}
  S_1000: {about: fatigue strength at 1000 cycles, unit: Pa, sign: positive, result: true}
  S_f: {about: fatigue strength at the life, unit: Pa, sign: positive, result: true, is_for: [life]}
  S_su: {about: ultimate shear strength, unit: Pa, sign: positive, result: true}
  S_sy: {about: yield strength in shear, unit: Pa, sign: positive, result: true}
  also: [check, shear option]
instead:
  n: The safety factor is a result. To require one, write `factor`.
  N: The life is a result. To require one, write `life` in a `fatigue` check.
  K_t: "State it for a notch of the component, as in `notches: {B: {K_t: 1.7}}`."
  K_f: "State it for a notch of the component, as in `notches: {B: {K_f: 1.6}}`."
  K_fs: "State it for a notch of the component, as in `notches: {B: {K_fs: 1.4}}`."
results:
  n: least safety factor against fatigue. If a part that passes yields on its first cycle, by the von Mises stress of its peak, it is refused, unless `n_y` or a `static` check rates that too
  n_y: least safety factor against that yield, on the sum of amplitude and mean (Langer's line)
  N, sigma_ar: least life, and the fully reversed stress that gives it
  sigma_a, sigma_m, tau_a, tau_m: amplitude and mean at the worst point; the shear stresses in torsion alone
  S_e, S_se, S_e_prime, k_a, k_b, k_c, k_d, k_e, d_e: endurance limit, its factors, and the diameter for `k_b`
  S_su, S_sy: ultimate and yield strength in shear
  S_f, S_1000, f, a_SN, b_SN: the S-N line
  critical_place, critical_point: the notch or segment, and the point of the section, with the least `n`, as choices
places:
  A notch, station, segment or block: the same results, there
  "`tension`, `compression`, `side`, `far_side`": the same at one point of the section, as for `static`
  With `blocks`: >
    `damage` by Miner's rule, and `repeats` of all blocks, or the cycles `remaining` for a last block that has no `cycles`.
    Each is taken at the point where it is worst
figures: [fatigue_diagram, sn_line]
example:
  components:
    element: {material: {S_ut: 600 MPa}, sigma_x: {min: 100 MPa, max: 200 MPa}}
  checks:
    fatigue: {S_e: 200 MPa}
  find: {n: {expect: 2}}
