# Buckling.

hanger:
  title: A hanger in tension has no buckling load
  given: {W: 10 kN, L: 1 m, d: 30 mm, E: 200 GPa, S_y: 300 MPa}
  components:
    bar: {material: {E: E, S_y: S_y}, section: {shape: round, diameter: d}, length: L, loads: [{tension: W}]}
  checks: {buckling: {ends: fixed-free}}
  find: [n]
  refused: not one in tension

cranked-hanger:
  title: A cranked hanger is no column
  given: {W: 10 kN, L: 1 m, a: 20 mm, d: 30 mm, E: 200 GPa, S_y: 300 MPa}
  components:
    frame:
      material: {E: E, S_y: S_y}
      section: {shape: round, diameter: d}
      points: {O: [0, 0, 0], A: [0, 0, -L], B: [a, 0, -L]}
      loads: [{at: B, force: [0, 0, -W]}]
  checks: {buckling: {of: frame.OA, ends: fixed-free}}
  find: [n]
  refused: straight member.*in compression alone

first-order-check-of-a-slender-eccentric-column:
  title: A static check leaves out the deflection that the secant formula counts
  components:
    column: {material: {E: 200 GPa, S_y: 300 MPa}, section: {shape: round, diameter: 40 mm}, length: 1 m, loads: [{compression: 8 kN, eccentricity: 10 mm}]}
  checks: {buckling: {ends: fixed-free}, static: {}}
  find: {static.n: , buckling.sigma_max: MPa}
  refused: too slender to leave out the moment

ends-from-the-supports:
  title: A flagpole needs no word for its ends
  components:
    column: {EI: 40 kN*m^2, length: 2 m, supports: {A: {at: 0, type: fixed}}, loads: [{compression: 1 kN}]}
  checks: {buckling: {}}
  find: {P_cr: kN}
  expect: {P_cr: 24.67401}

ends-against-the-pins:
  title: Two pins are not fixed ends
  components:
    column: {EI: 40 kN*m^2, supports: {A: 0, B: 2 m}, loads: [{compression: 1 kN}]}
  checks: {buckling: {ends: fixed}}
  find: {P_cr: kN}
  refused: make it pinned-pinned
