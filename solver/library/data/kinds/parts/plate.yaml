title: Flat plate in tension, with a hole, a crack or fillets
about: >
  The hole is central, and works on the net section. The crack lies elsewhere: its stress intensity is on the gross
  section, and a `static` check takes the section that is left beside it, unless the crack takes 1 % or less.
  Without a `width` the plate is wide, and takes its load as a `stress`.
code: parts.plate.Plate
slots:
  material: {about: "a name, or properties", group: material}
  width: {about: width of the plate, unit: m, sign: positive, symbol: w}
  thickness: {about: thickness of the plate, unit: m, sign: positive, symbol: t}
  loads: {about: what it carries, group: plate load, several: list}
  hole: {about: a central hole, group: hole}
  fillet: {about: two opposite shoulders that lead to a narrower part, group: plate fillet}
  crack: {about: a crack through the thickness, group: crack}
  phase: {about: "whether loads that fluctuate are all at `max` together, or may be at either extreme", choices: [together, independent]}
  blocks: {about: "a label for each block of cycles, with its loads", group: plate block, several: labelled}
instead: {K_t: "State it in `hole`.", K_f: "State it in `hole`.", K_Ic: "State it in `material`."}
results:
  sigma: stress on the gross section
  E, G, nu, rho, alpha, S_y, S_yc, S_ut, S_uc, eps_f, K_Ic: properties of the material
places:
  "`hole`": "`K_t`, `q`, `K_f`, the net stress `sigma`, and `sigma_max` at its edge"
  "`fillet`": the same, with `sigma` in the narrow part
  "`crack`": "`a`, the half-length of a centre crack or the depth of an edge crack"
  A block, `min` or `max`: the results under those loads
figures: [plate]
formulas: plates
example:
  components:
    plate: {width: 50 mm, thickness: 10 mm, loads: [{tension: 8 kN}], hole: {diameter: 10 mm}}
  find: {plate.hole.sigma_max: {unit: MPa, expect: 50.16}}
groups:
  plate load:
    one_of: [tension, compression, stress]
    slots:
      tension: {about: axial tension, unit: N, letter: P, cyclic: true}
      compression: {about: axial compression, unit: N, letter: P, cyclic: true}
      stress: {about: tensile stress on the gross section, unit: Pa, letter: sigma, cyclic: true}

  plate block:
    slots:
      loads: {about: the loads that it adds, group: plate load, several: list}
      also: [cycles]

  plate fillet:
    slots:
      to: {about: width of the narrow part, unit: m, sign: positive, symbol: d}
      radius: {about: radius of the fillets, unit: m, sign: positive, symbol: r}
      K_t: {about: stress-concentration factor, unit: 1, sign: positive, result: true, at_least: "1"}
      q: {about: notch sensitivity, unit: 1, sign: not negative, result: true, at_most: "1"}
      K_f: {about: fatigue stress-concentration factor, unit: 1, sign: positive, result: true, cuts_off: [q], is_for: [K_t], at_least: "1"}
