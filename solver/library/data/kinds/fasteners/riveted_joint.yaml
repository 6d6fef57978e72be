title: Rivets or bolts under a central load
about: >
  It gives the load that each mode allows. For the stresses under a known load, use a `pin`. For a long seam, describe
  one pitch of it.
code: formula_component.FormulaComponent
formulas: shear-joints
slots:
  count: {about: number of fasteners, unit: 1, symbol: N, sign: positive, whole: true}
  diameter: {about: their diameter, unit: m, symbol: d, sign: positive}
  hole: {about: "diameter of the holes, by default the same", unit: m, symbol: d_h, sign: positive}
  planes: {about: planes of shear in each, unit: 1, symbol: m, sign: positive, default: 1, whole: true}
  thickness: {about: thickness of the plate, unit: m, symbol: t, sign: positive}
  width: {about: width of the plate, unit: m, symbol: w, sign: positive}
  across: {about: holes in the row where the plate tears, unit: 1, symbol: k, sign: positive, whole: true, at_most: count}
  edge: {about: "distance from a hole's centre to the end, in a joint of one row", unit: m, symbol: a, sign: positive}
  shear: {about: allowable shear stress in the fasteners, unit: Pa, symbol: tau_all, sign: positive}
  bearing: {about: allowable bearing stress, unit: Pa, symbol: sigma_br, sign: positive}
  tension: {about: allowable tensile stress in the plate, unit: Pa, symbol: sigma_all, sign: positive}
  plate_shear: {about: allowable shear stress in the plate, unit: Pa, symbol: tau_p, sign: positive}
results:
  F_s, F_b, F_t, F_e: loads that shear the fasteners, crush the plate, tear it, and shear out its edge
  F, eta: the least of them, and its share of what the whole plate carries
example:
  components:
    riveted_joint:
      {count: 1, across: 1, diameter: 20 mm, thickness: 10 mm, width: 50 mm, shear: 90 MPa, bearing: 160 MPa, tension: 120 MPa}
  find: {F_s: {unit: kN, expect: 28.27}, F_b: {unit: kN, expect: 32}, F_t: {unit: kN, expect: 36}, eta: {expect: 0.4712}}
