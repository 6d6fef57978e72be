title: Pins, bolts or rivets in shear, and the plates that they join
about: >
  The pins share the force equally, and friction carries none. Each stress is a mean, given as a magnitude. A `static`
  check takes the pins, and each stress of a plate for which it has the sizes.
code: structures.pin.Pin
formulas: pins
slots:
  force: {about: force on the joint, unit: N, letter: F, cyclic: true}
  angle: {about: "angle of the force to the plane of shear, if it also pulls on the pins", unit: deg, symbol: theta, sign: not negative, at_most: 90 deg}
  diameter: {about: diameter of a pin, unit: m, sign: positive, symbol: d}
  shear: {about: whether a pin is cut in one plane or in two, choices: [single, double]}
  count: {about: "number of pins, by default 1", unit: 1, sign: positive, letter: N, whole: true}
  across: {about: number of pins in the first row across a plate, unit: 1, sign: positive, letter: k, whole: true, at_most: count}
  plates: {about: a label for each member that is joined, group: pin plate, several: labelled}
  material: {about: "a name, or properties", group: material}
results:
  tau, sigma, A: shear stress, tensile stress and area of one pin
  E, G, nu, rho, alpha, S_y, S_yc, S_ut, S_uc, eps_f, K_Ic: properties of the material
places:
  A plate: >
    the bearing stress `sigma_br`, the tensile stress `sigma_net` through the first row, and the shear stress `tau_out`
    on two planes from each hole over the length `edge`
  "`min` or `max`": the results under that load
figures: [pin]
example:
  components:
    pin:
      force: 30 kN
      diameter: 20 mm
      shear: double
      plates: {eye: {thickness: 15 mm, width: 60 mm}, fork: {thickness: 10 mm, plies: 2}}
  find: {tau: {unit: MPa, expect: 47.75}, pin.eye.sigma_net: {unit: MPa, expect: 50}, pin.fork.sigma_br: {unit: MPa, expect: 75}}
groups:
  pin plate:
    slots:
      thickness: {about: thickness of one ply, unit: m, sign: positive, symbol: t}
      plies: {about: "number of plies that share the force, by default 1", unit: 1, sign: positive, letter: m, whole: true}
      width: {about: width of the plate, unit: m, sign: positive, symbol: w}
      edge: {about: length that shears out behind each hole, unit: m, sign: positive, symbol: a}
      material: {about: "its material, if it differs", group: material}
