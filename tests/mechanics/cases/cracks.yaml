# Cracked plates: fast fracture and growth.

width-called-W:
  title: The width counts in the geometry factor, whatever its letter
  given: {P: 50 kN, W: 50 mm, B: 10 mm, a: 20 mm, K_Ic: 60 MPa√m}
  components:
    plate: {material: {K_Ic: K_Ic}, width: W, thickness: B, loads: [{tension: P}], crack: {is: edge, length: a}}
  checks: {fracture: {}}
  find: [n]
  expect: {n: 1.137936}

hole-and-crack:
  title: A hole works on the net section and a crack on the gross one
  given: {w: 100 mm, t: 10 mm, d: 30 mm, P: 70 kN, a: 4 mm, K_Ic: 40 MPa√m}
  components:
    plate:
      material: {K_Ic: K_Ic}
      width: w
      thickness: t
      loads: [{tension: P}]
      hole: {diameter: d}
      crack: {is: edge, length: a}
  checks: {fracture: {}}
  find: {plate.hole.sigma_max: MPa, n: }
  expect: {plate.hole.sigma_max: 234.909, n: 4.525768}

final-crack-in-a-strip:
  title: The geometry factor grows with the crack
  given: {sigma_max: 100 MPa, sigma_min: 0 MPa, w: 200 mm, a_i: 5 mm, K_Ic: 50 MPa√m, C: 1e-11 m, m: 3, K_ref: 1 MPa√m}
  components:
    plate:
      material: {K_Ic: K_Ic}
      width: w
      loads: [{stress: {min: sigma_min, max: sigma_max}}]
      crack: {is: edge, length: a_i}
  checks: {crack_growth: {C: C, m: m, K_ref: K_ref}}
  find: {a_f: mm}
  expect: {a_f: 41.36653}

deck-plate:
  title: Margins of a wide plate on fracture and on yield (Shigley, 9th ed., example 5-6)
  given: {w: 12 m, t: 30 mm, sigma: 50 MPa, K_Ic: 28.3 MPa√m, S_y: 240 MPa, crack: 65 mm}
  components:
    plate:
      material: {K_Ic: K_Ic, S_y: S_y}
      width: w
      thickness: t
      loads: [{stress: sigma}]
      crack: {is: centre, length: crack}
  checks: {fracture: {}, static: {}}
  find: {K: MPa√m, fracture.n: , sigma_c: MPa, static.n: }
  expect: {K: 15.97697, fracture.n: 1.771299, sigma_c: 88.56497, static.n: 4.8}

thickness-for-a-factor:
  title: Thickness of a bar with an edge crack (after Dowling, Mechanical Behavior of Materials, section 8.4)
  given: {b: 40 mm, a: 6 mm, P: 55 kN, K_Ic: 66 MPa√m, S_y: 925 MPa, n: 3}
  components:
    plate:
      material: {K_Ic: K_Ic, S_y: S_y}
      width: b
      thickness: t
      loads: [{tension: P}]
      crack: {is: edge, length: a}
  checks: {fracture: {factor: n}}
  find: {t: mm}
  expect: {t: 10.85311}

deep-edge-crack:
  title: Beyond the polynomial's range Tada's formula holds
  components: {plate: {width: 40 mm, loads: [{stress: 5 MPa}], crack: {is: edge, length: 32 mm}}}
  checks: {fracture: {}}
  find: [beta]
  expect: {beta: 11.992627}
  says: Tada

long-centre-crack:
  title: A long centre crack corrects the secant formula
  components: {plate: {width: 40 mm, loads: [{stress: 5 MPa}], crack: {is: centre, length: 36 mm}}}
  checks: {fracture: {}}
  find: [beta]
  expect: {beta: 2.576662}
  says: Tada

ligament-yields:
  title: The 250 MPa beside the crack is above yield
  components: &ligament
    plate: {material: {S_y: 240 MPa, K_Ic: 90 MPa√m}, width: 80 mm, loads: [{stress: 150 MPa}], crack: {is: centre, length: 32 mm}}
  checks: {fracture: {}}
  find: [n]
  refused: beside the crack yields first

ligament-is-checked:
  title: With a check against yield each factor is an answer
  components: *ligament
  checks: {fracture: {}, static: {}}
  find: [fracture.n, static.n]
  expect: {fracture.n: 2.407106, static.n: 0.96}

ligament-yields-before-the-critical-stress:
  title: The critical stress keeps its definition
  components:
    plate: {material: {S_y: 400 MPa, K_Ic: 90 MPa√m}, width: 80 mm, crack: {is: centre, length: 32 mm}}
  checks: {fracture: {}}
  find: {sigma_c: MPa}
  expect: {sigma_c: 361.0658}
  says: beside the crack yields

one-factor-for-both-checks:
  title: A factor that one check states is the crack's
  components:
    plate: {material: {K_Ic: 60 MPa√m}, crack: {is: centre, length: 4 mm}, loads: [{stress: {min: 0, max: 100 MPa}}]}
  checks: {crack_growth: {C: 1e-11 m, m: 3, K_ref: 1 MPa√m}, fracture: {beta: 1.2}}
  find: {a_c: mm, a_f: mm}
  expect: {a_c: 79.57747, a_f: 79.57747}

ligament-yields-as-the-crack-grows:
  title: Paris's law ends where the section beside the crack yields
  components:
    plate: {material: {K_Ic: 120 MPa√m, S_y: 300 MPa}, width: 80 mm, crack: {is: centre, length: 4 mm}, loads: [{stress: {min: 0, max: 180 MPa}}]}
  checks: {crack_growth: {C: 1e-11 m, m: 3, K_ref: 1 MPa√m}}
  find: [N]
  refused: the section beside the crack reaches
