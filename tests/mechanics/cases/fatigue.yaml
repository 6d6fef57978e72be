# Fluctuating loads on members, plates and elements.

gear-on-a-keyseat:
  title: A pitch radius named r is not the radius of the notch
  given: {d: 30 mm, r: 75 mm, F_t: 2 kN, M_a: 150 N*m, K_t: 2.14, K_ts: 3, r_f: 0.6 mm, S_ut: 600 MPa, S_e: 200 MPa}
  components:
    shaft:
      material: {S_ut: S_ut}
      section: {shape: round, diameter: d}
      loads: [{bending: M_a}, {torque: F_t*r}]
      notches: {keyseat: {K_t: K_t, K_ts: K_ts, radius: r_f}}
      rotating: true
  checks: {fatigue: {S_e: S_e}}
  find: [n]
  expect: {n: 1.426858}

steady-torque-with-a-cycle-of-bending:
  title: A steady torque adds to the mean of a fluctuating moment
  given: {M_max: 200 N*m, M_min: 50 N*m, T: 150 N*m, d: 25 mm, S_e: 200 MPa, S_ut: 600 MPa}
  components:
    bar:
      material: {S_ut: S_ut}
      section: {shape: round, diameter: d}
      loads: [{bending: {min: M_min, max: M_max}}, {torque: T}]
  checks: {fatigue: {S_e: S_e}}
  find: [n]
  expect: {n: 2.271008}

steady-torque-with-a-stated-stress:
  title: An element takes a reversed stress and the shear of a shaft's torque
  given: {sigma_a: 100 MPa, sigma_m: 0 MPa, T: 300 N*m, d: 30 mm, S_e: 200 MPa, S_ut: 600 MPa}
  components:
    shaft: {section: {shape: round, diameter: d}, loads: [{torque: T}]}
    element:
      material: {S_ut: S_ut}
      sigma_x: {min: sigma_m - sigma_a, max: sigma_m + sigma_a}
      tau_xy: shaft.tau_T
  checks: {fatigue: {of: element, S_e: S_e}}
  find: {tau_T: MPa, n: }
  expect: {tau_T: 56.58842, n: 1.507485}

torsion-alone:
  title: In torsion alone the load factor applies and von Mises does not
  given: {T_a: 100 N*m, T_m: 150 N*m, d: 25 mm, S_ut: 600 MPa}
  components:
    shaft:
      material: {S_ut: S_ut}
      section: {shape: round, diameter: d}
      loads: [{torque: {min: T_m - T_a, max: T_m + T_a}}]
  checks: {fatigue: {finish: machined}}
  find: [n]
  expect: {n: 2.513295}  # 1/(32.59/118.0 + 48.89/402)

plate-with-a-hole:
  title: A hole raises the stress once, by K_f
  given: {w: 50 mm, t: 10 mm, d: 10 mm, P_1: 20 kN, P_2: 4 kN, S_ut: 600 MPa, S_e: 200 MPa, q: 0.85}
  components:
    plate:
      material: {S_ut: S_ut}
      width: w
      thickness: t
      hole: {diameter: d, q: q}
      loads: [{tension: {min: P_2, max: P_1}}]
  checks: {fatigue: {S_e: S_e}}
  find: [n]
  expect: {n: 2.921496}

notch-on-the-stress:
  title: K_f raises a reversed stress
  given: {sigma_max: 150 MPa, sigma_min: -150 MPa, K_f: 1.5, S_e0: 250 MPa, S_ut: 600 MPa}
  components:
    element: {material: {S_ut: S_ut}, sigma_x: {min: sigma_min, max: sigma_max}, notch: {K_f: K_f}}
  checks: {fatigue: {S_e: S_e0}}
  find: [n]
  expect: {n: 1.111111}

notch-on-the-limit:
  title: A given named K_f that lowers the limit does not also raise the stress
  given: {sigma_max: 150 MPa, sigma_min: -150 MPa, K_f: 1.5, S_e0: 250 MPa, S_ut: 600 MPa}
  components:
    element: {material: {S_ut: S_ut}, sigma_x: {min: sigma_min, max: sigma_max}}
  checks: {fatigue: {S_e: S_e0/K_f}}
  find: [n]
  expect: {n: 1.111111}

flat-bar:
  title: A rectangle in fluctuating bending needs no polar moment
  given: {M_a: 150 N*m, M_m: 100 N*m, b: 15 mm, h: 30 mm, S_e: 200 MPa, S_ut: 600 MPa}
  components:
    bar:
      material: {S_ut: S_ut}
      section: {shape: rectangle, width: b, depth: h}
      loads: [{bending: {min: M_m - M_a, max: M_m + M_a}}]
  checks: {fatigue: {S_e: S_e}}
  find: [n]
  expect: {n: 2.454546}

relief-groove:
  title: The notch radius and the size factor follow the unknown diameter (after Shigley, 8th ed., problem 7-2)
  given: {M_a: 70 N*m, T_m: 45 N*m, S_ut: 1226 MPa, S_y: 1130 MPa, n_f: 2.5, K_t: 1.9, K_ts: 1.5}
  equations: [d = 0.65*D, r = D/20]
  components:
    shaft:
      material: {S_ut: S_ut, S_y: S_y}
      section: {shape: round, diameter: d}
      loads: [{bending: M_a}, {torque: T_m}]
      notches: {groove: {K_t: K_t, K_ts: K_ts, radius: r}}
      rotating: true
  checks: {fatigue: {criterion: asme-elliptic, finish: machined, edition: 10, factor: n_f}}
  find: {d: mm, D: mm}
  expect: {d: 20.55699, D: 31.62613}

reversed-normal-and-shear:
  title: Two reversed stresses in phase, with the factors on yield and fatigue and the life
  given: {sigma_a: 172 MPa, tau_a: 207 MPa, S_e: 276 MPa, S_y: 413 MPa, S_ut: 551 MPa, f: 0.87}
  components:
    element:
      material: {S_y: S_y, S_ut: S_ut}
      sigma_x: {min: -sigma_a, max: sigma_a}
      tau_xy: {min: -tau_a, max: tau_a}
  checks: {static: {}, fatigue: {S_e: S_e, f: f}}
  find: [static.n, fatigue.n, N]
  expect: {static.n: 1.038584, fatigue.n: 0.6940657, N: 10364.24}

two-normal-stresses:
  title: Perpendicular stresses that fluctuate together (Sadhu Singh, Machine Design I, example 4.10)
  given: {S_ut: 600 MPa, S_e: 280 MPa, sigma_max_x: 100 MPa, sigma_min_x: 50 MPa, sigma_max_y: 70 MPa, sigma_min_y: 20 MPa}
  components:
    element:
      material: {S_ut: S_ut}
      sigma_x: {min: sigma_min_x, max: sigma_max_x}
      sigma_y: {min: sigma_min_y, max: sigma_max_y}
      phase: together
  checks: {fatigue: {S_e: S_e}}
  find: [n]
  expect: {n: 5.043928}

not-of-a-machine-element:
  title: A check of stresses cannot rate a spring
  components:
    compression_spring: {wire: music, diameter: 2 mm, mean: 15 mm, load: {min: 0, max: 50 N}}
  checks: {fatigue: {finish: machined}}
  find: [fatigue.n]
  refused: cannot check a compression_spring

aluminium-does-not-last-for-ever:
  title: A stated strength does not give aluminium an endurance limit
  components: {element: {material: {S_ut: 450 MPa, family: aluminium}, sigma_x: {min: -100 MPa, max: 100 MPa}}}
  checks: {fatigue: {S_e: 140 MPa, S_f: 120 MPa, f: 0.9}}
  find: [N]
  refused: has no endurance limit
