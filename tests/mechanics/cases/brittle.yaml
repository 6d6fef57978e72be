# Cast iron, which is weaker in tension than in compression.

hogging-cantilever:
  title: Under a hogging moment the upper fibre governs
  given: {F: 1500 N, L: 200 mm, x_B: 20 mm, d: 30 mm, S_ut: 200 MPa, S_uc: 700 MPa}
  components:
    beam:
      material: {S_ut: S_ut, S_uc: S_uc}
      section: {shape: round, diameter: d}
      supports: {A: {at: 0, type: fixed}}
      stations: {B: x_B}
      loads: [{force: F, at: L}]
  checks: {static: {of: beam.B, theory: modified mohr}}
  find: [n]
  expect: {n: 1.963495}

theory-from-the-material:
  title: Gray iron in bending and torsion, with no theory named
  given: {M: 200 N*m, T: 100 N*m, d: 30 mm, material: ASTM class 30 gray iron}
  components:
    bar: {material: material, section: {shape: round, diameter: d}, loads: [{bending: M}, {torque: T}]}
  checks: {static: {}}
  find: [n]
  expect: {n: 2.678209}  # 214 MPa over 79.90 MPa

cranked-lever:
  title: Breaking force of a lever by each Mohr theory (Shigley, 9th ed., example 5-5)
  given: {d: 1 in, L: 14 in, a: 15 in, material: ASTM class 30 gray iron, n: 1}
  components:
    lever:
      is: frame
      material: material
      section: {shape: round, diameter: d}
      points: {A: [0, 0, 0], B: [L, 0, 0], C: [L, 0, a]}
      loads: [{at: C, force: [0, -F, 0]}]
  checks: {static: {of: lever.AB, factor: n}}
  assume: [F > 0]
  parts:
    a: {checks: {static: {theory: coulomb-mohr}}, find: {F: lbf}}
    b: {checks: {static: {theory: modified mohr}}, find: {F: lbf}}
  expect: {a.F: 167.349, b.F: 176.3366}

allowable-push-on-iron:
  title: The load that is sought is positive, although its stress is not
  components: {bar: {material: {S_ut: 150 MPa, S_uc: 600 MPa}, section: {A: 200 mm^2}, loads: [{compression: F}]}}
  checks: {static: {factor: 3}}
  find: {F: kN}
  expect: {F: 40}
  says: since we need F > 0
