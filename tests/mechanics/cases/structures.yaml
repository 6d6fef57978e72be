# Structures, rods, pins, strains, curved bars and impact. All are worked by hand, unless a source is named.

three-hinged-frame:
  title: Two bodies that lean on each other
  components:
    structure:
      joints: {A: [0, 0], B: [8 m, 0], C: [4 m, 3 m], D: [2 m, 1.5 m]}
      bodies: {left: [A, D, C], right: [C, B]}
      supports: {A: pin, B: pin}
      loads: [{at: D, down: 12 kN}]
  find: {structure.A.R_x: kN, structure.A.R_y: kN, structure.right.C.F: kN, structure.left.C.F_y: kN}
  expect: {structure.A.R_x: 4, structure.A.R_y: 9, structure.right.C.F: 5, structure.left.C.F_y: 3}

built-in-body:
  title: A fixed support, a couple, a pull and a rising load
  components:
    structure:
      joints: {A: [0, 0], B: [3 m, 0]}
      bodies: {arm: [A, B]}
      supports: {A: fixed}
      loads: [{distributed: 2 kN/m, rising_to: 4 kN/m, from: A, to: B}, {at: B, moment: 1 kN*m}, {at: B, pull: 2 kN, angle: 30 deg}]
  find: {structure.A.R_y: kN, structure.A.M_R: kN*m}
  expect: {structure.A.R_y: 8, structure.A.M_R: 11}

roller-on-a-slope:
  title: A roller on a slope
  components:
    structure:
      joints: {A: [0, 0], B: [4 m, 0]}
      bodies: {bar: [A, B]}
      supports: {A: pin, B: {type: roller, angle: 150 deg}}
      loads: [{distributed: 1 kN/m, from: A, to: B}]
  find: {structure.B.R: kN, structure.A.R_x: kN}
  expect: {structure.B.R: 4, structure.A.R_x: 3.464102}

lever-in-balance:
  title: The force that holds a bell crank
  components:
    structure: &crank
      joints: {O: [0, 0], A: [0.3 m, 0], B: [0, 0.4 m]}
      bodies: {crank: [A, O, B]}
      supports: {O: pin}
      loads: [{at: A, down: 400 N}, {at: B, force: [-F, 0]}]
  find: {F: N, structure.O.R: N}
  expect: {F: 300, structure.O.R: 500}

lever-out-of-balance:
  title: A crank under known loads is a mechanism
  given: {F: 100 N}
  components: {structure: *crank}
  find: [structure.O.R]
  refused: "mechanism: crank can move"

joints-in-a-line:
  title: Two bars in a line cannot hold a load across them
  components:
    truss: {joints: {A: [0, 0], B: [1 m, 1 m], C: [2 m, 2 m]}, bars: [AB, BC], supports: {A: pin, C: pin}, loads: [{at: B, down: 1 kN}]}
  find: [truss.AB.N]
  refused: mechanism

height-for-a-bar-force:
  title: The height of a bracket for a given force
  components:
    truss: &bracket
      joints: {A: [0, 0], B: [4 m, 0], C: [0, h]}
      bars: [AB, BC]
      supports: {A: pin, C: pin}
      loads: [{at: B, down: 3 kN}]
  equations: ["truss.BC.N = [5 kN]"]
  assume: [h > 0]
  find: {h: m}
  expect: {h: 3}

bars-sized-by-a-check:
  title: One diameter for both bars
  given: {h: 3 m}
  components: {truss: {<<: *bracket, section: {shape: round, diameter: d}, material: {S_y: 200 MPa}}}
  checks: {static: {factor: 2}}
  find: {d: mm, truss.sigma_max: MPa}
  expect: {d: 7.978846, truss.sigma_max: 100}

bolt-and-sleeve:
  title: A nut that is tightened on a sleeve
  components:
    rods:
      length: 200 mm
      rods:
        bolt: {section: {A: 100 mm^2}, material: {E: 200 GPa}, misfit: -0.3 mm}
        sleeve: {section: {A: 400 mm^2}, material: {E: 100 GPa}}
  find: {rods.bolt.N: kN, rods.sleeve.sigma: MPa, sigma_max: MPa}
  expect: {rods.bolt.N: 20, rods.sleeve.sigma: -50, sigma_max: 200}

bar-on-two-springs:
  title: A pivoted bar on springs
  components:
    rods:
      pivot: 0
      rods: {a: {at: 1 m, stiffness: 10 kN/m}, b: {at: 2 m, stiffness: 10 kN/m, is: post}}
      loads: [{distributed: 1 kN/m, from: 0, to: 2 m}, {moment: 0.5 kN*m, at: 1 m}]
  find: {theta: rad, rods.b.N: kN, R: kN}
  expect: {theta: 0.05, rods.b.N: -1, R: 0.5}

riveted-lap:
  title: Every mode of a lap joint
  components:
    pin:
      force: 60 kN
      diameter: 10 mm
      count: 6
      across: 3
      shear: single
      material: {S_y: 500 MPa}
      plates: {strap: {thickness: 4 mm, plies: 2, width: 80 mm, edge: 25 mm, material: {S_y: 240 MPa}}}
  checks: {static: {theory: maximum shear}}
  find: {tau: MPa, pin.strap.sigma_br: MPa, pin.strap.sigma_net: MPa, pin.strap.tau_out: MPa, n: , static.pin.n: }
  expect: {tau: 127.324, pin.strap.sigma_br: 125, pin.strap.sigma_net: 150, pin.strap.tau_out: 25, n: 1.6, static.pin.n: 1.963495}

bolts-that-are-pulled-too:
  title: A force at an angle to the joint
  components: {pin: {force: 20 kN, angle: 30 deg, count: 2, diameter: 10 mm, shear: double}}
  find: {sigma: MPa, tau: MPa}
  expect: {sigma: 63.66198, tau: 55.13289}

count-of-rivets:
  title: Rivets come whole
  components: {pin: {force: 100 kN, diameter: 12 mm, shear: single, count: N}}
  checks: {shear: "pin.tau <= [100 MPa]"}
  equations: [rivets = ceil(N)]
  find: {N: , rivets: }
  expect: {N: 8.841941, rivets: 9}

element-at-an-angle:
  title: Stresses and strains on turned axes
  components: {element: {sigma_x: 80 MPa, sigma_y: -40 MPa, tau_xy: 25 MPa, angle: 30 deg, material: {E: 200 GPa, nu: 0.25}}}
  figures: [turned_element]
  find: {sigma_n: MPa, sigma_t: MPa, tau_nt: MPa, eps_n: , eps_t: , gamma_nt: , eps_V: , theta_A: deg}
  expect:
    {sigma_n: 71.65064, sigma_t: -31.65064, tau_nt: -39.46152, eps_n: 3.978165e-4, eps_t: -2.478165e-4, gamma_nt: -4.932691e-4, eps_V: 1.0e-4, theta_A: 11.30993}

rosette-at-any-angles:
  title: Gauges at 30°, 90° and 135°, for the strains 400, 100 and 200
  components:
    rosette:
      material: {E: 200 GPa, nu: 0.25}
      gauges: {a: {angle: 30 deg, strain: 411.60254e-6}, b: {angle: 90 deg, strain: 100e-6}, c: {angle: 135 deg, strain: 150e-6}}
  find: {eps_x: , gamma_xy: , eps_z: , sigma_x: MPa, sigma_y: MPa, tau_xy: MPa, eps_A: , eps_B: , theta_B: deg}
  expect:
    {eps_x: 4.0e-4, gamma_xy: 2.0e-4, eps_z: -1.666667e-4, sigma_x: 90.66667, sigma_y: 42.66667, tau_xy: 16, eps_A: 4.302776e-4, eps_B: 6.972244e-5, theta_B: -73.15497}

delta-rosette:
  title: The same strains on a delta
  components:
    rosette: {gauges: {a: {angle: 0, strain: 400e-6}, b: {angle: 60 deg, strain: 261.60254e-6}, c: {angle: 120 deg, strain: 88.39746e-6}}}
  find: [eps_y, gamma_xy]
  expect: {eps_y: 1.0e-4, gamma_xy: 2.0e-4}

gauges-in-a-line:
  title: Two gauges that say the same
  components: {rosette: {gauges: {a: {angle: 0, strain: 1e-4}, b: {angle: 180 deg, strain: 1e-4}, c: {angle: 45 deg, strain: 0}}}}
  find: [eps_A]
  refused: along one line

quarter-ring:
  title: A quarter of a thin ring
  components:
    ring:
      is: curved_bar
      material: {E: 200 GPa, G: 80 GPa}
      section: {shape: round, diameter: 10 mm}
      radius: 200 mm
      angle: 90 deg
      loads: [{radial: 100 N}]
  find: {ring.radial.delta: mm, ring.tangential.delta: mm, ring.moment.theta: rad, ring.radial.delta_V: mm, ring.tangential.delta_V: mm, ring.tangential.delta_N: mm}
  # π Q R³/(4 EI), −Q R³/(2 EI), Q R²/EI, and π/4, −1/2 of (10/9) Q R/(G A), and Q R/(2 E A)
  expect:
    {ring.radial.delta: 6.4, ring.tangential.delta: -4.074367, ring.moment.theta: 0.04074367, ring.radial.delta_V: 0.002777778, ring.tangential.delta_V: -0.001768388, ring.tangential.delta_N: 0.0006366198}

half-ring-is-worst-at-its-back:
  title: The worst section of an arc is that of the hook in Shigley's example 3-15
  components:
    ring:
      is: curved_bar
      material: {S_y: 50 kpsi}
      section: {shape: rectangle, width: 0.75 in, depth: 4 in}
      inner_radius: 2 in
      angle: 170 deg
      loads: [{radial: 5000 lbf}]
  checks: {static: {}}
  find: {sigma_i: kpsi, n: }
  expect: {sigma_i: 16.90121, n: 2.958369}

bent-cantilever:
  title: A crank bends in both arms and twists in one
  components:
    frame:
      material: {E: 200 GPa, G: 80 GPa}
      section: {I: 1 cm^4, J: 2 cm^4}
      points: {O: [0, 0, 0], A: [0.6 m, 0, 0], B: [0.6 m, 0.3 m, 0]}
      loads: [{at: B, force: [0, 0, -100 N]}]
  find: {frame.B.delta_z: mm, frame.A.delta_z: mm, frame.B.theta_x: rad, frame.B.delta_x: mm}
  expect: {frame.B.delta_z: -7.425, frame.A.delta_z: -3.6, frame.B.theta_x: -0.0135, frame.B.delta_x: 0}

sloping-cantilever:
  title: An arm at a slope, under a load across it
  components:
    frame:
      material: {E: 200 GPa}
      section: {I: 1 cm^4}
      points: {O: [0, 0, 0], A: [-0.3 m, 0.4 m, 0]}
      loads: [{at: A, force: [80 N, 60 N, 0]}]
  find: {frame.A.delta_x: mm}
  expect: {frame.A.delta_x: 1.666667}

falling-mass:
  title: A mass that is thrown down on a spring
  components: {impact: {mass: 10 kg, height: 0.2 m, speed: 1 m/s, stiffness: 10 kN/m}}
  find: {F: N, delta: mm}
  expect: {F: 806.4963, delta: 80.64963}  # k δ²/2 = m v²/2 + m g (h + δ)

level-blow:
  title: A mass that runs into a spring
  components: {impact: {mass: 10 kg, speed: 2 m/s, stiffness: 100 kN/m, direction: level}}
  find: {F: N}
  expect: {F: 2000}

sudden-load:
  title: A sudden load doubles the stress
  components: {impact: {weight: 1 kN, height: 0, static_deflection: 1 mm, static_stress: 30 MPa}}
  find: {sigma: MPa}
  expect: {sigma: 60}

arc-beyond-a-full-turn:
  title: An arc cannot overlap itself
  components:
    ring: {is: curved_bar, section: {shape: round, diameter: 10 mm}, radius: 200 mm, angle: 361 deg, loads: [{radial: 100 N}]}
  find: {sigma_i: MPa}
  refused: a full turn at most

blow-without-a-direction:
  title: A speed alone does not say whether the weight does work
  components: {impact: {mass: 10 kg, speed: 2 m/s, stiffness: 100 kN/m}}
  find: {F: N}
  refused: direction

hanger-that-would-push:
  title: The file must say whether a hanger can push
  components:
    rods: &hangers
      length: 1 m
      section: {A: 10 mm^2}
      material: {E: 100 GPa}
      rods: {A: {at: 0}, B: {at: 2 m}, C: {at: 4 m}}
      loads: [{force: 600 N, at: 0.2 m}]
  find: {rods.A.N: N}
  refused: "C would push .* Give it `carries: both`"

wire-goes-slack:
  title: Two wires hold the bar when the third is slack
  components: {rods: {<<: *hangers, carries: tension}}
  find: {rods.A.N: N, rods.B.N: N, rods.C.N: N}
  expect: {rods.A.N: 540, rods.B.N: 60, rods.C.N: 0}
  says: slack

wires-cannot-hold-it:
  title: A load beyond the last wire tips the bar
  components: {rods: {<<: *hangers, carries: tension, loads: [{force: 600 N, at: 5 m}]}}
  find: {rods.A.N: N}
  refused: would go slack

bolt-comes-loose:
  title: A bolt that grows by more than it was tightened
  components:
    rods:
      length: 100 mm
      section: {A: 50 mm^2}
      material: {E: 200 GPa, alpha: 1e-5 /K}
      rods: {bolt: {misfit: -0.02 mm, heating: 50 K}, sleeve: {}}
  find: {rods.bolt.N: N}
  refused: bolt would push

cable-as-a-strut:
  title: A cable cannot prop a boom
  components:
    structure:
      joints: {A: [0, 0], B: [2 m, 0], D: [0, -1 m]}
      bars: {AB: {}, BD: {carries: tension}}
      supports: {A: pin, D: pin}
      loads: [{at: B, down: 1 kN}]
  find: {structure.AB.N: kN}
  refused: BD would go slack

post-with-a-short-arm:
  title: The stretch of a post adds to its bending
  components:
    frame:
      material: {E: 70 GPa}
      section: {shape: round, diameter: 30 mm}
      points: {O: [0, 0, 0], A: [0, 0, 0.8 m], B: [50 mm, 0, 0.8 m]}
      loads: [{at: B, force: [0, 0, 2 kN]}]
  find: {frame.B.delta_z: mm}
  expect: {frame.B.delta_z: 1.4994435}  # F a³/(3 E I) + F a² h/(E I) + F h/(E A)

blow-that-closes-a-spring:
  title: A weight that needs over 100 mm to stop, on a spring with 40 mm of travel
  components:
    spring: {is: compression_spring, G: 80 GPa, mean: 32 mm, diameter: 4 mm, total: 10, ends: squared and ground, free_length: 80 mm}
    impact: {weight: 100 N, height: 495 mm, stiffness: spring.k}
  find: {impact.delta: mm}
  refused: closes solid before it has stopped

check-of-a-struck-bar:
  title: A static check of the bar would rate the weight at rest
  components:
    bar: {material: {E: 200 GPa, S_y: 300 MPa}, section: {A: 100 mm^2}, length: 1 m, loads: [{tension: 100 N}]}
    impact: {weight: 100 N, height: 20 mm, static_deflection: bar.delta_L}
  checks: {static: {}}
  find: [n]
  refused: only the weight at rest

buckling-of-a-struck-post:
  title: A buckling check of the post would rate the weight at rest
  components:
    column: {material: {E: 200 GPa}, section: {shape: round, diameter: 30 mm}, length: 1 m, loads: [{compression: 100 N}]}
    impact: {weight: 100 N, height: 20 mm, static_deflection: -column.delta_L}
  checks: {buckling: {ends: pinned}}
  find: [n]
  refused: only the weight at rest

spring-past-its-set:
  title: A spring that carries several times its allowable stress has no elastic deflection
  components: {compression_spring: {wire: hard-drawn, diameter: 2 mm, mean: 20 mm, active: 10, load: 600 N}}
  find: [y]
  refused: takes a set

ball-that-dents-its-plate:
  title: Hertz's theory ends where the plate yields
  components:
    contact:
      shape: spheres
      first: {diameter: 10 mm, material: {E: 200 GPa, nu: 0.3}}
      second: {material: {E: 200 GPa, nu: 0.3, S_y: 300 MPa}}
      seat: flat
      load: 500 N
  find: [p_max]
  refused: the second body yields

allowable-load-on-a-roof-truss:
  title: The rafters carry five sixths of the load, in compression
  components:
    truss:
      joints: {A: [0, 0], B: [8 m, 0], C: [4 m, 3 m]}
      bars: [AB, AC, BC]
      supports: {A: pin, B: roller}
      loads: [{at: C, down: W}]
      section: {A: 500 mm^2}
      material: {S_y: 200 MPa}
  checks: {static: {factor: 2}}
  find: {W: kN}
  expect: {W: 60}
