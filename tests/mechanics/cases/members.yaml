# Members that are pulled, heated, twisted or tapered, and the sections that they can have. All are worked by hand.

gap-that-stays-open:
  title: The gap stays open
  components:
    bar: &gapped
      material: {E: 100 GPa, alpha: 2e-5 /K}
      section: {A: 100 mm^2}
      supports: {A: {at: 0, type: fixed}, B: {at: 1 m, gap: 1 mm}}
      loads: [{axial: 10 kN, at: 0.5 m}]
  find: {bar.B.u: mm, bar.A.R_x: kN}
  expect: {bar.B.u: 0.5, bar.A.R_x: 10}

gap-closed-by-heat:
  title: Heat closes the gap
  given: {dT: 80 °C}
  components: {bar: {<<: *gapped, loads: [{heating: dT}]}}
  find: {sigma_ax: MPa}
  expect: {sigma_ax: -60}  # 100 GPa × (1.6 − 1) mm/m

heat-that-just-closes-the-gap:
  title: The temperature at which the bar touches
  given: {T_0: 20 °C}
  components: {bar: {<<: *gapped, loads: [{heating: T - T_0}]}}
  equations: ["bar.B.u_free = [1 mm]"]
  find: {T: °C}
  expect: {T: 70}

heat-for-a-stress-beyond-the-gap:
  title: The rise that gives a stress
  components: {bar: {<<: *gapped, loads: [{heating: dT}]}}
  equations: ["bar.sigma_ax = -[60 MPa]"]
  find: {dT: delta_degC}
  expect: {dT: 80}

gap-at-the-left-end:
  title: A stop at the left end
  components:
    bar: {<<: *gapped, supports: {A: {at: 0, gap: 1 mm}, B: {at: 1 m, type: fixed}}, loads: [{axial: -30 kN, at: 0.5 m}]}
  find: {bar.A.R_x: kN, bar.B.R_x: kN}
  expect: {bar.A.R_x: -5, bar.B.R_x: -25}

free-expansion:
  title: A bar that is free to expand
  components: {bar: {material: {E: 200 GPa, nu: 0.25, alpha: 1e-5 /K}, section: {shape: round, diameter: 20 mm}, length: 2 m, loads: [{heating: 50 K}]}}
  find: {delta_L: mm, delta_d: mm, sigma_ax: MPa}
  expect: {delta_L: 1, delta_d: 0.01, sigma_ax: 0}
  says: Nothing keeps bar from expanding

poisson:
  title: A pulled and heated bar
  components:
    bar:
      material: {E: 200 GPa, nu: 0.25, alpha: 1e-5 /K}
      section: {shape: rectangle, width: 10 mm, depth: 40 mm}
      length: 1 m
      loads: [{tension: 80 kN}, {heating: 10 K}]
  find: {eps_ax: , eps_lat: , delta_b: mm, delta_h: mm}
  expect: {eps_ax: 0.0011, eps_lat: -0.00015, delta_b: -0.0015, delta_h: -0.006}

hanging-under-its-weight:
  title: A bar under its own weight stretches half as much
  components:
    bar: {material: {E: 200 GPa}, section: {A: 100 mm^2}, length: 100 m, supports: {A: 0}, loads: [{axial_per_length: 8 N/m}]}
  find: {delta_L: mm, sigma_ax: MPa}
  expect: {delta_L: 2, sigma_ax: 8}

pile-with-rising-friction:
  title: A load along the axis that varies
  given: {L: 10 m, f_0: 6 kN/m}
  components:
    bar: {material: {E: 10 GPa}, section: {A: 0.01 m^2}, length: L, supports: {A: 0}, loads: [{axial_per_length: f_0*x/L, along: x}]}
  find: {bar.A.R_x: kN, delta_L: mm}
  expect: {bar.A.R_x: 30, delta_L: 2}  # f L²/(3 E A)

thermal-buckling:
  title: The rise at which a pinned bar buckles
  components:
    bar:
      material: {E: 200 GPa, alpha: 1e-5 /K}
      section: {shape: round, diameter: 20 mm}
      supports: {A: {at: 0, type: pin}, B: {at: 1 m, type: pin}}
      loads: [{heating: dT}]
  checks: {buckling: {ends: pinned, factor: 1}}
  find: {dT: delta_degC}
  expect: {dT: 24.67401}  # π² (d/4)²/(α L²)

pulleys-that-balance:
  title: Power taken off at two pulleys
  given: {n: 100 rad/s}
  components:
    shaft:
      section: {shape: round, diameter: d}
      loads: [{power: -4 kW, speed: n, at: 0}, {power: H, speed: n, at: 1 m}, {power: -6 kW, speed: n, at: 2 m}]
  checks: {shear: "shaft.tau_T <= [40 MPa]"}
  find: {H: kW, T_max: N*m, d: mm}
  expect: {H: 10, T_max: 60, d: 19.69490}

torques-that-do-not-balance:
  title: Nothing holds the difference
  components: {shaft: {loads: [{torque: 100 N*m, at: 0}, {torque: -90 N*m, at: 1 m}]}}
  find: [T_max]
  refused: must add up to zero

positions-in-no-known-order:
  title: Two unknown positions
  components: {bar: {<<: *gapped, supports: {A: 0}, length: 1 m, loads: [{axial: 1 kN, at: a}, {axial: 1 kN, at: b}]}}
  equations: ["a + b = [1 m]", "bar.delta_L = a/[1000]"]
  find: [a]
  refused: not known whether . or . comes first

tapered-shaft:
  title: Twist of a cone
  components:
    shaft:
      material: {G: 80 GPa, S_y: 300 MPa}
      section: {shape: round, diameter: 40 mm, tapers_to: {diameter: 20 mm}}
      length: 1 m
      loads: [{torque: 100 N*m}]
  checks: {static: {theory: maximum shear}}
  find: {phi: rad, tau_T: MPa, n: }
  expect: {phi: 0.02321010, tau_T: 63.66198, n: 2.356194}  # 7/24 of the twist of the small end

tapered-cantilever:
  title: A cone that is loaded at its tip is worst where it is half as thick again
  components:
    beam:
      section: {shape: round, diameter: 20 mm, tapers_to: {diameter: 60 mm}}
      supports: {A: {at: 1 m, type: fixed}}
      loads: [{force: 1 kN, at: 0}]
  find: {sigma_b: MPa, sigma_tension: MPa}
  expect: {sigma_b: 94.31404, sigma_tension: 94.31404}

tapered-beam-deflects:
  title: The tip of a cone deflects
  components:
    beam:
      material: {E: 200 GPa}
      section: {shape: round, diameter: 20 mm, tapers_to: {diameter: 60 mm}}
      supports: {A: {at: 1 m, type: fixed}}
      loads: [{force: 1 kN, at: 0}]
  find: {delta_max: mm}
  expect: {delta_max: 7.859503}  # F L³/(81 EI) of the small end

sine-load:
  title: A span under half a sine wave
  given: {w_0: 10 kN/m, L: 2 m, EI: 100 kN*m^2}
  components: {beam: {EI: EI, supports: {A: 0, B: L}, loads: [{distributed: w_0*sin(pi*x/L), along: x}]}}
  find: {M_max: kN*m, V_max: kN, delta_max: mm}
  expect: {M_max: 4.052847, V_max: 6.366198, delta_max: 16.42557}

load-that-does-not-vary:
  title: The formula must be in the slot
  components: {beam: {supports: {A: 0, B: 1 m}, loads: [{distributed: w, along: x}]}}
  equations: ["w = x*[1 N/m^2]"]
  find: [M_max]
  refused: does not vary with x

box-in-torsion:
  title: Bredt's formulas for a box
  components:
    bar:
      material: {G: 25 GPa}
      section: {shape: box, width: 104 mm, depth: 62 mm, flange: 2 mm, web: 4 mm}
      length: 2 m
      loads: [{torque: 600 N*m}]
  find: {q_T: N/mm, tau_T: MPa, J: mm^4, phi: rad}
  expect: {q_T: 50, tau_T: 25, J: 1107692.3, phi: 0.04333333}

thin-tube-of-any-shape:
  title: A tube with two thicknesses
  components:
    bar:
      section: {shape: thin tube, enclosed: 5000 mm^2, sides: {nose: {length: 200 mm, wall: 2 mm}, spar: {length: 100 mm, wall: 4 mm}}}
      loads: [{torque: 1 kN*m}]
  find: {tau_T: MPa, bar.spar.tau_T: MPa, J: mm^4}
  expect: {tau_T: 50, bar.spar.tau_T: 25, J: 800000}

thick-box:
  title: A thick wall is beyond the theory
  components: {bar: {section: {shape: box, width: 40 mm, depth: 40 mm, wall: 10 mm}, loads: [{torque: 180 N*m}]}}
  find: {tau_T: MPa}
  expect: {tau_T: 10}
  neglect: [range]
  says: too thick

open-section-with-a-stated-modulus:
  title: An open section needs its modulus in torsion
  components: {bar: {section: &tee {shape: tee, width: 60 mm, depth: 80 mm, wall: 20 mm}, Z_t: 10 cm^3, loads: [{torque: 100 N*m}]}}
  find: {tau_T: MPa, y_c: mm, I: cm^4, Z_top: cm^3, c_bottom: mm}
  expect: {tau_T: 10, y_c: 50, I: 136, Z_top: 45.33333, c_bottom: 50}

cast-iron-tee:
  title: The smaller, hogging moment does not govern a tee that is upright
  components:
    beam:
      material: {S_ut: 150 MPa, S_uc: 600 MPa}
      section: *tee
      supports: {A: 0, B: 2 m}
      loads: [{force: 5 kN, at: 1 m}, {force: 2 kN, at: 3 m}]
  checks: {static: {}}
  find: {M_sag: kN*m, M_hog: kN*m, n: }
  expect: {M_sag: 1.5, M_hog: 2, n: 2.72}  # 150 MPa over 1.5 kN·m × 50 mm/136 cm⁴

load-for-a-tee:
  title: The load that a tee may carry
  components: {beam: {section: *tee, supports: {A: 0, B: 2 m}, loads: [{force: F, at: 1 m}]}}
  checks: {pull: "beam.sigma_tension <= [50 MPa]", push: "beam.sigma_compression <= [120 MPa]"}
  assume: [F > 0]
  find: {F: kN}
  expect: {F: 2.72}

glue-and-screws:
  title: The joint of a tee
  components:
    beam:
      section: *tee
      loads: [{shear: 6.8 kN}]
      joints: {J: {holds: top, width: 20 mm, spacing: 50 mm, fasteners: 2, capacity: 1.5 kN}}
      points: {K: {height: 60 mm}}
  find: {beam.J.q: N/mm, beam.J.tau: MPa, beam.J.F: kN, beam.J.s: mm, beam.K.tau: MPa, tau_V: MPa}
  expect: {beam.J.q: 120, beam.J.tau: 6, beam.J.F: 3, beam.J.s: 25, beam.K.tau: 6, tau_V: 6.25}

shear-in-a-tube-and-a-rectangle:
  title: Shear stress at a level of a plain shape
  components:
    beam: {section: {shape: rectangle, width: 10 mm, depth: 40 mm}, loads: [{shear: 4 kN}], points: {K: {y: 10 mm}}}
    bar: {section: {shape: tube, outside: 40 mm, inside: 20 mm}, loads: [{shear: 4 kN}], points: {K: {y: 0}}}
  find: {beam.K.tau: MPa, bar.K.tau: MPa, bar.Q: mm^3}
  expect: {beam.K.tau: 11.25, bar.K.tau: 7.922379, bar.Q: 4666.667}

cover-plate:
  title: A plate on a rolled shape
  components:
    beam:
      section: {parts: {W: {width: 100 mm, depth: 200 mm, A: 3000 mm^2, I: 20e6 mm^4}, cover: {width: 100 mm, depth: 10 mm}}}
  find: {y_c: mm, I: mm^4}
  expect: {y_c: 126.25, I: 28277083}

two-materials:
  title: A steel core doubles the stiffness that its area has
  components:
    beam:
      material: {E: 100 GPa}
      section:
        parts:
          block: {width: 40 mm, depth: 60 mm}
          bore: {diameter: 20 mm, centre: 30 mm, hole: true, material: {E: 100 GPa}}
          plate: {width: 40 mm, depth: 10 mm, material: {E: 200 GPa}}
      loads: [{tension: 28.85841 kN}]
  find: {A: mm^2, beam.plate.sigma_tension: MPa, beam.block.sigma_top: MPa}
  expect: {A: 2885.841, beam.plate.sigma_tension: 20, beam.block.sigma_top: 10}

principal-axes-of-an-angle:
  title: An equal angle has its axes at 45°
  components: {bar: {section: {shape: angle, width: 100 mm, depth: 100 mm, wall: 10 mm}}}
  find: {theta_I: deg, I_min: cm^4, I_max: cm^4}
  expect: {theta_I: 45, I_min: 73.42544, I_max: 286.5833}

unbraced-angle:
  title: An angle that is free to bend sideways
  components: {bar: {section: {shape: angle, width: 100 mm, depth: 100 mm, wall: 10 mm}, loads: [{shear: 1 kN}]}}
  find: [tau_V]
  refused: no axis of symmetry

overlapping-parts:
  title: Parts that overlap
  components: {bar: {section: {parts: {a: {width: 4 cm, depth: 4 cm}, b: {diameter: 2 cm, centre: 4.5 cm}}}}}
  find: [I]
  refused: it overlaps a

hole-outside-its-part:
  title: A hole that breaks out
  components: {bar: {section: {parts: {a: {diameter: 4 cm}, b: {diameter: 2 cm, centre: 3.5 cm, hole: true}}}}}
  find: [A]
  refused: must lie within one solid part

eccentric-clamp:
  title: An eccentric load on a short member
  components: {bar: {section: {shape: rectangle, width: 10 mm, depth: 60 mm}, loads: [{compression: 6 kN, eccentricity: 20 mm}], points: {T: {y: 30 mm}}}}
  find: {sigma_tension: MPa, sigma_compression: MPa, bar.T.sigma: MPa}
  expect: {sigma_tension: 10, sigma_compression: 30, bar.T.sigma: -30}

secant-cantilever:
  title: A quarter of Euler's load magnifies by the root of two
  components:
    column:
      material: {E: 200 GPa, S_y: 300 MPa}
      section: {shape: rectangle, width: 60 mm, depth: 20 mm}
      length: 0.5 m
      loads: [{compression: 19.73921 kN, eccentricity: -10 mm}]
  checks: {buckling: {ends: fixed-free}}
  find: {buckling.delta_max: mm, sigma_max: MPa}
  expect: {buckling.delta_max: 4.142136, sigma_max: 86.23802}

secant-about-the-strong-axis:
  title: A column that is eccentric about its strong axis may buckle about the weak one
  components:
    column:
      material: {E: 200 GPa, S_y: 400 MPa}
      section: {shape: rectangle, width: 10 mm, depth: 60 mm}
      length: 1 m
      loads: [{compression: 5 kN, eccentricity: 5 mm}]
  checks: {buckling: {ends: pinned}}
  find: {n: }
  expect: {n: 1.973921}

round-part-off-the-axis:
  title: A disk beside a square
  components:
    beam:
      section: {parts: {square: {width: 2 m, depth: 2 m, bottom: 0}, disk: {diameter: 2 m, centre: 3 m, offset: 0.5 m}}}
  find: {I: m^4, theta_I: deg}
  # About the centroid: I = 4/3 + π/4 + 4 k, I_h = 4/3 + π/4 + k/4 and I_yz = k, with k = 4π/(4 + π).
  expect: {I: 9.157145, theta_I: -14.03624}

shear-in-a-round-part:
  title: Shear stress above the centre of a disk
  components:
    beam:
      section: {parts: {square: {width: 2 m, depth: 2 m, bottom: 0}, disk: {diameter: 2 m, centre: 3 m}}}
      points: {K: {height: 3.5 m}}
      loads: [{shear: 1 MN}]
  find: {beam.K.Q: m^3, beam.K.tau: Pa}
  # The cap has the area π/3 − √3/4 and the moment √3/4 about the disk's centre, which is 8/(4 + π) above the centroid.
  expect: {beam.K.Q: 1.121021, beam.K.tau: 70679.46}

stub-with-a-torque:
  title: A stub of tube, whose worst point is neither on top nor at the side
  components:
    shaft:
      material: {S_y: 400 MPa}
      section: {shape: tube, outside: 40 mm, wall: 2 mm}
      supports: {A: {at: 0, type: fixed}}
      loads: [{force: 4 kN, at: 70 mm}, {torque: 200 N*m, at: 70 mm}]
  checks: {static: {}}
  find: [n]
  refused: at a point between those that the textbooks rate

rectangle-twisted-and-bent-both-ways:
  title: The worst point of this rectangle lies between the middle of its long side and the corner
  components:
    bar:
      material: {S_y: 500 MPa}
      section: {shape: rectangle, width: 15 mm, depth: 30 mm}
      loads: [{bending: 120 N*m}, {bending: 120 N*m, plane: horizontal}, {torque: 160 N*m}]
  checks: {static: {}}
  find: [n]
  refused: at a point between those that the textbooks rate

deep-arc:
  title: The deflection of a ring that is nearly as deep as its radius
  components:
    curved_bar:
      section: {shape: rectangle, width: 10 mm, depth: 30 mm}
      material: {E: 200 GPa}
      radius: 40 mm
      angle: 90 deg
      loads: [{radial: 100 N}]
  find: [curved_bar.radial.delta]
  refused: only for a slender arc

no-overhang-by-stealth:
  title: No position on a 4 m span gives 10 kN a moment of 12 kN·m
  components: {beam: {supports: {A: 0, B: 4 m}, loads: [{force: 10 kN, at: a}]}}
  equations: ["beam.M_max = [12 kN*m]"]
  assume: [a > 0]
  find: {a: m}
  refused: give its `length`|no real value
