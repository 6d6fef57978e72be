title: Bolts or rivets under an eccentric load in their plane
about: By the elastic method, with x to the right and y up. Friction carries nothing. The loads are steady.
code: machine_elements.bolt_group.BoltGroup
formulas: shear-joints
slots:
  bolts: {about: a label and a position for each, group: bolt_group bolt, several: labelled}
  diameter: {about: diameter of the section that shears, unit: m, symbol: d, sign: positive}
  loads: {about: what it carries, group: joint load, several: list}
  planes: {about: planes of shear in each, unit: 1, symbol: m, sign: positive, default: 1, whole: true}
  thickness: {about: thickness of the plate that bears on them, unit: m, symbol: t, sign: positive}
  material: {about: material of the bolts, group: material}
groups:
  bolt_group bolt:
    short: at
    slots:
      at: {about: position of a bolt, unit: m, pair: true}
      diameter: {about: "its diameter, if it differs", unit: m, symbol: d, sign: positive}
results:
  x_c, y_c, J, M: the centroid, the sum of the squared distances from it, and the moment about it
  F: the greatest force on a bolt
  tau, sigma_br, n: the greatest stresses of shear and bearing, and the safety factor in shear
places:
  a bolt: its force `F`, with the parts `F_x` and `F_y`, and the shares `F_d` of the force and `F_M` of the moment
figures: critical_point
example:
  components:
    bolt_group:
      bolts: {A: [-150 mm, 100 mm], B: [150 mm, 100 mm], C: [0, -200 mm]}
      loads: {force: 144 kN, at: [-150 mm, 0]}
  find: {F: {unit: kN, expect: 81.5}, bolt_group.B.F: {unit: kN, expect: 26.78}, bolt_group.C.F: {unit: kN, expect: 63.22}}
