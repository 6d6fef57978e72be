# What the library's methods do for a part, reached through kinds. Unless a source is named, the answers are by hand.

shaft-stresses-at-places:
  title: Combined stresses at a station, and where the torque rather than the moment decides
  given: {d: 20 mm}
  components:
    shaft:
      section: {shape: round, diameter: d}
      supports: {A: 0, B: 1 m}
      stations: {C: 0.2 m}
      loads: [{force: 500 N, at: 0.2 m}, {torque: 100 N*m, from: 0.6 m, to: 1 m}]
  find: {shaft.C.sigma_1: MPa, sigma_1: MPa, sigma_3: MPa, tau_max: MPa, sigma_prime: MPa}
  # M = 80 N·m at C. At 0.6 m, M = 40 N·m and T = 100 N·m. Z = 785.4 mm³.
  expect: {shaft.C.sigma_1: 101.8592, sigma_1: 101.8592, sigma_3: -101.8592, tau_max: 68.56605, sigma_prime: 121.4594}

bare-symbol-beside-a-check:
  title: Beside a check of one station, a bare stress is the check's
  components:
    beam:
      material: {S_y: 300 MPa}
      section: {shape: rectangle, width: 10 mm, depth: 30 mm}
      supports: {A: {at: 0, type: fixed}}
      stations: {B: 100 mm}
      loads: [{force: 1.5 kN, at: 200 mm}]
  checks: {static: {of: beam.B}}
  find: {sigma_prime: MPa, beam.sigma_prime: MPa}
  expect: {sigma_prime: 100, beam.sigma_prime: 200}

eccentric-strut:
  title: Each principal stress of a bent strut has its own fibre
  components:
    bar: {section: {shape: rectangle, width: 10 mm, depth: 30 mm}, loads: [{compression: 6 kN}, {bending: 75 N*m}]}
  find: {sigma_1: MPa, sigma_3: MPa, tau_max: MPa}
  expect: {sigma_1: 30, sigma_3: -70, tau_max: 35}

greatest-shear-of-a-beam:
  title: In bending alone, tau_max could be the transverse shear or that of Mohr's circle
  components:
    beam: {section: {shape: round, diameter: 20 mm}, supports: {A: 0, B: 1 m}, loads: [{force: 1 kN, at: 0.5 m}]}
  find: {tau_max: MPa}
  refused: Ask for tau_V.*tau_p

thin-cylinder:
  title: The greatest shear stress of a thin cylinder is out of its wall, at either extreme of the pressure
  components:
    vessel:
      material: {E: 200 GPa, nu: 0.3}
      section: {shape: tube, inside: 1 m, wall: 10 mm}
      loads: [{pressure: {min: 1 MPa, max: 2 MPa}}]
  find: {tau_max: MPa, vessel.min.tau_p: MPa, eps_t: }
  expect: {tau_max: 50, vessel.min.tau_p: 12.5, eps_t: 0.000425}

thick-cylinder:
  title: Lamé's stresses inside the wall, and the greatest shear stress at the bore
  components:
    vessel: {section: {shape: tube, inside: 40 mm, outside: 80 mm}, walls: thick, radius: 30 mm, loads: [{pressure: 60 MPa}]}
  find: {sigma_t: MPa, sigma_r: MPa, tau_max: MPa}
  expect: {sigma_t: 55.55556, sigma_r: -15.55556, tau_max: 80}

crank-stresses:
  title: Combined stresses of a frame, and of one segment
  components:
    frame:
      section: {shape: round, diameter: 20 mm}
      points: {O: [0, 0, 0], A: [0.4 m, 0, 0], B: [0.4 m, 0.3 m, 0]}
      loads: [{at: B, force: [0, 0, -100 N]}]
  find: {tau_max: MPa, frame.AB.sigma_1: MPa}
  expect: {tau_max: 31.83099, frame.AB.sigma_1: 38.19719}

size-for-a-stress:
  title: A diameter for an allowable shear stress
  given: {M: 400 N*m, T: 300 N*m, tau_allow: 50 MPa}
  components:
    shaft: {section: {shape: round, diameter: d}, loads: [{bending: M}, {torque: T}]}
    stock: {is: size.round_up, d: d}
  checks: {shear: shaft.tau_max <= tau_allow}
  find: {d: mm, d_pref: mm}
  expect: {d: 37.06722, d_pref: 40}

place-of-greatest-shear:
  title: The shear force is greatest at the heavy end of a rising load
  components:
    beam: {supports: {A: 0, B: 3 m}, loads: [{distributed: 0 N/m, rising_to: 2 kN/m}]}
  find: {x_V: m, V_max: kN}
  expect: {x_V: 3, V_max: 2}

power-from-a-stress:
  title: The power that a shaft can carry
  given: {d: 20 mm, N: 1000 rpm}
  components:
    shaft: {section: {shape: round, diameter: d}, loads: [{power: P, speed: N}]}
  checks: {shear: "shaft.tau_T <= [40 MPa]"}
  assume: [P > 0]
  find: {P: kW}
  expect: {P: 6.579736}

stresses-from-strains:
  title: Hooke's law, run backwards from two gauges
  components:
    element: {material: {E: 200 GPa, nu: 0.25}, sigma_x: s_1, sigma_y: s_2}
  equations: [element.eps_x = 450e-6, element.eps_y = 75e-6]
  find: {s_1: MPa, s_2: MPa, eps_z: , G: GPa}
  expect: {s_1: 100, s_2: 40, eps_z: -0.000175, G: 80}

every-theory:
  title: One stress state by each theory
  given: {s_A: 10 kpsi, s_B: -30 kpsi}
  components:
    iron: {is: element, material: {S_ut: 30 kpsi, S_uc: 120 kpsi, nu: 0.2}, sigma_x: s_A, sigma_y: s_B}
    alloy: {is: element, material: {S_y: 40 kpsi, S_yc: 60 kpsi}, sigma_x: s_A, sigma_y: s_B}
  checks:
    rankine: {is: static, of: iron, theory: maximum normal}
    strain: {is: static, of: iron, theory: maximum strain}
    coulomb: {is: static, of: iron, theory: coulomb-mohr}
    mohr: {is: static, of: iron}
    tresca: {is: static, of: alloy, theory: maximum shear}
    uneven: {is: static, of: alloy}
  find: {rankine.n: , strain.n: , coulomb.n: , mohr.n: , mohr.sigma_eff: kpsi, tresca.n: , uneven.n: }
  expect: {rankine.n: 3, strain.n: 1.875, coulomb.n: 1.714286, mohr.n: 2, mohr.sigma_eff: 15, tresca.n: 1, uneven.n: 1.333333}

every-mean-stress-line:
  title: One cycle by each line, with its reversed stress
  components:
    element: {material: {S_ut: 600 MPa, S_y: 250 MPa}, sigma_x: {min: 60 MPa, max: 240 MPa}}
  checks:
    goodman: {is: fatigue, S_e: 200 MPa}
    gerber: {is: fatigue, S_e: 200 MPa, criterion: gerber}
    soderberg: {is: fatigue, S_e: 200 MPa, criterion: soderberg}
    ellipse: {is: fatigue, S_e: 200 MPa, criterion: asme}
  find: {goodman.sigma_ar: MPa, gerber.sigma_ar: MPa, soderberg.sigma_ar: MPa, ellipse.sigma_ar: MPa, ellipse.n: , goodman.n_y: }
  expect: {goodman.sigma_ar: 120, gerber.sigma_ar: 96, soderberg.sigma_ar: 225, ellipse.sigma_ar: 112.5, ellipse.n: 1.333333, goodman.n_y: 1.041667}

strength-at-a-life:
  title: The S-N line of a specimen, which needs no load
  components:
    element: {material: {S_ut: 600 MPa}}
  checks: {fatigue: {S_e: 160 MPa, f: 0.9, life: 1e5}}
  find: {S_f: MPa}
  expect: {S_f: 240}

blocks-of-stress:
  title: Cycles that remain after half of the life is used
  components:
    element:
      material: {S_ut: 600 MPa}
      blocks:
        first: {cycles: 50000, sigma_x: {min: -240 MPa, max: 240 MPa}}
        then: {sigma_x: {min: -360 MPa, max: 360 MPa}}
  checks: {fatigue: {S_e: 160 MPa, f: 0.9}}
  find: [remaining]
  expect: {remaining: 5000}

blocks-of-known-lives:
  title: Miner's rule with lives from tests
  components:
    history: {is: fatigue.miner, blocks: [1, 2], n_1: 20000, N_1: 100000, n_2: 3000, N_2: 10000}
  find: [damage, repeats]
  expect: {damage: 0.5, repeats: 2}

notches-by-kind:
  title: Factors from the charts of a flat groove and of both keyseats
  components:
    shaft:
      section: {shape: round, diameter: 100 mm}
      notches:
        G: {is: flat groove, larger: 140 mm, width: 40 mm, radius: 1 mm}
        M: {is: keyseat}
        S: {is: keyseat, cut: sled-runner}
  find: [shaft.G.K_t, shaft.M.K_ts, shaft.S.K_t]
  expect: {shaft.G.K_t: 6.71, shaft.M.K_ts: 3, shaft.S.K_t: 1.7}

crack-with-a-charted-factor:
  title: Critical crack and transition length, with the geometry factor from a chart
  components:
    plate: {material: {K_Ic: 100 MPa√m, S_y: 1000 MPa}, loads: [{stress: 400 MPa}], crack: {is: edge}}
  checks: {fracture: {beta: 1.25}}
  find: {a_c: mm, a_t: mm}
  expect: {a_c: 12.7324, a_t: 3.183099}

short-column-by-both:
  title: Euler's load beside Johnson's, for a short column
  components:
    column: {material: {E: 200 GPa, S_y: 400 MPa}, section: {shape: round, diameter: 20 mm}, length: 250 mm}
  checks: {buckling: {ends: pinned}}
  find: {P_cr: kN, P_Euler: kN, P_Johnson: kN}
  expect: {P_cr: 109.7482, P_Euler: 248.0502, P_Johnson: 109.7482}
  neglect: [yielding]
  says: too short for Euler

press-fit-from-its-limits:
  title: Torque of a joint at the least interference of an ISO fit, 18 µm for H7/s6 at 50 mm
  given: {d: 50 mm}
  components:
    fit: {is: fit.iso, fit: H7/s6, D: d}
    press_fit: {diameter: d, interference: -fit.c_max, hub: {outside: 100 mm}, material: {E: 200 GPa}, length: 40 mm, friction: 0.1}
  find: {p: MPa, T: N*m, fit_kind: }
  expect: {p: 27, T: 424.115, fit_kind: interference}

rods-that-yield:
  title: Two rods that stretch together, one past its yield
  components:
    rods: {is: statics.parallel_rods, rods: [A, B], L: 200 mm, E: 200 GPa, A_A: 100 mm^2, A_B: 200 mm^2, S_A: 300 MPa, S_B: 100 MPa, delta: 0.15 mm}
  find: {F: kN, F_p: kN}
  expect: {F: 35, F_p: 50}

hardening-line:
  title: Halfway along a hardening line
  components:
    curve: {is: stress.bilinear, sigma_0: 400 MPa, eps_0: 0.002, sigma_h: 440 MPa, eps_h: 0.022, eps: 0.012}
  find: {sigma: MPa}
  expect: {sigma: 420}

critical-point:
  title: A pull makes the stretched fibre the worst point, and a push the compressed one
  components:
    bar:
      material: {S_y: 280 MPa}
      section: {shape: round, diameter: 15 mm}
      supports: {A: {at: 0, type: fixed}}
      loads: [{force: 0.55 kN, at: 100 mm}, {tension: P}, {torque: 25 N*m}]
  checks: {static: {}}
  parts:
    a: {given: {P: 4 kN}, find: [n, critical_point]}
    b: {given: {P: -4 kN}, find: [critical_point]}
  expect: {a.n: 1.402629, a.critical_point: tension, b.critical_point: compression}

critical-segment:
  title: The segment that is bent and twisted is the critical one
  components:
    frame:
      material: {S_y: 300 MPa}
      section: {shape: round, diameter: 20 mm}
      points: {O: [0, 0, 0], A: [0.4 m, 0, 0], B: [0.4 m, 0.3 m, 0]}
      loads: [{at: B, force: [0, 0, -100 N]}]
  checks: {static: {}}
  find: [critical_place]
  expect: {critical_place: OA}

critical-notch:
  title: A sharp notch at 0.4 of the greatest moment outweighs a mild one at 0.6
  components:
    shaft:
      material: {S_ut: 600 MPa}
      section: {shape: round, diameter: 20 mm}
      supports: {A: 0, D: 1 m}
      loads: [{force: 200 N, at: 0.5 m}]
      notches: {B: {at: 0.2 m, K_f: 3}, C: {at: 0.7 m, K_f: 1.8}}
      rotating: true
  checks: {fatigue: {S_e: 200 MPa}}
  find: [critical_place]
  expect: {critical_place: B}

no-place-to-choose:
  title: A uniform bar has no critical place
  components:
    bar: {material: {S_y: 300 MPa}, section: {shape: round, diameter: 20 mm}, loads: [{tension: 1 kN}]}
  checks: {static: {}}
  find: [critical_place]
  refused: just one place

inner-name-is-no-advice:
  title: A misspelt result is not pointed to a variable that no file can name
  components:
    bar: {section: {shape: round, diameter: 20 mm}, loads: [{bending: 1 N*m}]}
  find: [sigma_b, sigma_bb_1]
  refused: \A(?!.*__\d).*sigma_bb_1

equivalent-moment:
  title: The equivalent moment of a crank, which needs no section
  given: {F: 1 kN, L: 0.4 m, a: 0.3 m}
  components:
    frame:
      points: {O: [0, 0, 0], A: [L, 0, 0], B: [L, a, 0]}
      loads: [{at: B, force: [0, 0, -F]}]
  find: {M_e: N*m, frame.AB.M_e: N*m, critical_segment: }
  expect: {M_e: 476.9696, frame.AB.M_e: 300, critical_segment: OA}

name-in-a-methods-structure:
  title: A method as a component takes the names in its structure from its own slots
  given: {A_A: 100 mm^2, S_A: 300 MPa, S_B: 100 MPa}
  components:
    rods: {is: statics.parallel_rods, rods: [A, B], A_B: 200 mm^2, S_A: S_A, S_B: S_B}
  find: {F_p: kN}
  refused: "add the slot `A_A`"

limit-without-loads:
  title: A problem that asks only for the limit tells the kind of load, but no amount
  components:
    bar: {material: {S_ut: 600 MPa}, section: {shape: round, diameter: 25 mm}, loads: [{tension: P}]}
  checks: {fatigue: {finish: machined}}
  find: {S_e: MPa}
  expect: {S_e: 193.4439}

limit-with-no-load-at-all:
  title: Without loads the limit is that for bending
  components:
    bar: {material: {S_ut: 600 MPa}, section: {shape: round, diameter: 25 mm}, rotating: true}
  checks: {fatigue: {finish: machined}}
  find: {S_e: MPa}
  expect: {S_e: 199.9761}
  says: no loads, so its endurance limit is that for bending

limit-of-an-element:
  title: An element has no section, so it is told the diameter for its size factor
  components:
    element: {material: {S_ut: 600 MPa}, sigma_x: {min: -100 MPa, max: 100 MPa}}
  checks: {fatigue: {finish: machined, d_e: 25 mm}}
  find: {S_e: MPa}
  expect: {S_e: 199.9761}

crack-in-a-vessel:
  title: The hoop stress of a vessel opens a crack along it
  components:
    vessel: {section: {shape: tube, inside: 1 m, wall: 10 mm}, loads: [{pressure: 2 MPa}]}
    plate: {material: {K_Ic: 50 MPa√m}, loads: [{stress: vessel.sigma_t}], crack: {is: centre, length: 20 mm}}
  checks: {fracture: {of: plate}}
  find: [n]
  expect: {n: 2.820948}

moduli-for-poissons-ratio:
  title: Poisson's ratio from the two moduli
  components:
    element: {material: {E: 200 GPa, G: 80 GPa}, sigma_x: 100 MPa}
  find: [nu, eps_y]
  expect: {nu: 0.25, eps_y: -0.000125}

choice-under-a-cycle:
  title: A choice is made at one extreme of a cycle, which must be named
  components:
    frame:
      points: {O: [0, 0, 0], A: [0.4 m, 0, 0], B: [0.4 m, 0.3 m, 0]}
      loads: [{at: B, force: [0, 0, {min: -1 kN, max: 0}]}]
  find: [critical_segment]
  refused: under frame.max or frame.min

stepped-tie:
  title: A stepped bar that is pulled over part of its length has no compression anywhere
  components:
    bar:
      segments:
        AB: {to: 1 m, section: {shape: rectangle, width: 10 mm, depth: 20 mm}}
        BC: {to: 2 m, section: {shape: rectangle, width: 10 mm, depth: 10 mm}}
      loads: [{tension: 10 kN, from: 0, to: 0.5 m}, {tension: 2 kN, from: 0, to: 1.5 m}]
  find: {sigma_1: MPa, bar.BC.sigma_1: MPa, sigma_3: MPa, tau_max: MPa}
  expect: {sigma_1: 60, bar.BC.sigma_1: 20, sigma_3: 0, tau_max: 30}

narrow-peak:
  title: A narrow peak near one end of a wide range
  equations:
    - y = 9*exp(-((x - 3)/0.2)^2) + 2*exp(-((x - 600)/50)^2)
    - x = argmax(y, 0, 1000)
  find: [x, y]
  expect: {x: 3, y: 9}

flywheel-stops:
  title: A flywheel cannot give more energy than it has
  components: {flywheel: {energy: 9 kJ, inertia: 2 kg*m^2, speed: 40 rad/s}}
  find: [C_s]
  refused: would stop
