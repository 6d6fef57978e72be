title: Fillet welds of one leg
about: >
  The welds are lines in one plane, with x to the right and y up. All shares add as vectors, as in Shigley, and every
  end is examined, or every point of a circle. In fatigue the material is the weaker of the parent and the weld metal.
code: machine_elements.weld.Weld
formulas: shear-joints
one_of: [lines, circle]
alternatives: [[electrode, allowable], [detail, K_fs]]
slots:
  lines: {about: the straight welds, group: weld line, several: list}
  circle: {about: diameter of a weld round a circle at the origin, unit: m, symbol: D, sign: positive}
  leg: {about: leg of the fillets, unit: m, symbol: h, sign: positive}
  loads: {about: what it carries, group: joint load, several: list}
  phase: {about: that loads which fluctuate are all at `max` together, choices: [together]}
  electrode: {about: class of the electrode, choices: [E60, E70, E80, E90, E100, E110, E120]}
  allowable: {about: allowable shear stress on the throat, unit: Pa, symbol: tau_all, sign: positive}
  material: {about: "its material, for fatigue", group: material}
  detail: {about: where a crack would start, choices: [reinforced butt, transverse fillet, parallel fillet, T-butt]}
  criterion: {about: criterion of fatigue, choices: [goodman, gerber], default: goodman}
  edition: {about: whose surface factor, choices: [shigley11, shigley10], default: shigley11}
  K_fs: {about: fatigue stress-concentration factor, unit: 1, symbol: K_fs, sign: positive, at_least: "1"}
  S_se: {about: endurance limit in shear, unit: Pa, symbol: S_se, sign: positive, cuts_off: [edition]}
groups:
  weld line:
    slots:
      from: {about: start of a weld, unit: m, pair: true}
      to: {about: end of a weld, unit: m, pair: true}
results:
  L, x_c, y_c, J_u, I_u: length, centroid, and the polar and second moments as lines, the second about the level axis
  M, f: moment in the plane about the centroid, and the greatest force per length
  t, A, tau, tau_all, n: throat, its area, the greatest and the allowable stress, and their ratio
  t_min, h_min: throat and leg that are needed
  tau_a, tau_m, S_se, n_f: amplitude and mean with the notch, endurance limit, and safety factor in fatigue
figures: critical_point
example:
  components:
    weld:
      lines: [{from: [0, 0], to: [0, 2 in]}, {from: [3/8 in, 0], to: [3/8 in, 2 in]}]
      leg: 3/8 in
      loads: {force: 500 lbf, standoff: 6 in}
  find: {tau: {unit: kpsi, expect: 8.5}}
