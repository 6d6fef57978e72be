# Gaps, springs and walls that restrain a member, and the sections at its grooves. All are worked by hand.

prop-that-is-reached:
  title: A span reaches a prop
  given: {w: 12 kN/m}
  components:
    beam: &propped
      EI: 2000 kN*m^2
      supports: {C: {at: 2 m, gap: 8 mm}, A: 0, B: 4 m}
      loads: [{distributed: w}]
  sketch: beam
  figures: [free_body, beam_diagrams]
  find: {beam.C.delta_free: mm, beam.C.R: kN, beam.A.R: kN, beam.C.delta: mm}
  # 5 w L⁴/384 EI = 20 mm, and 48 EI/L³ = 1.5 kN/mm takes back 12 mm of it.
  expect: {beam.C.delta_free: 20, beam.C.R: 18, beam.A.R: 15, beam.C.delta: 8}
  says: the gap closes

prop-that-is-not-reached:
  title: A span stays clear of a prop
  given: {w: 3.1 kN/m}
  components: {beam: *propped}
  find: {beam.C.R: kN, delta_max: mm, M_max: kN*m}
  expect: {beam.C.R: 0, delta_max: 5.166667, M_max: 6.2}
  says: the gap stays open

prop-that-cannot-pull:
  title: A span lifts off
  given: {w: -12 kN/m}
  components: {beam: *propped}
  find: {beam.C.R: kN, beam.C.delta: mm}
  expect: {beam.C.R: 0, beam.C.delta: -20}

load-for-a-force-in-the-prop:
  title: The load that gives the prop a force
  components: {beam: *propped}
  equations: ["beam.C.R = [18 kN]"]
  find: {w: kN/m}
  expect: {w: 12}

gap-of-unknown-direction:
  title: A gap under loads both ways
  components: {beam: {<<: *propped, loads: [{force: 1 kN, at: 1 m}, {axial: 1 kN, at: 1 m}]}}
  find: {beam.A.R: kN}
  refused: which way this gap acts

gap-of-stated-direction:
  title: A prop under a pulled beam
  components:
    beam:
      <<: *propped
      supports: {C: {at: 2 m, gap: 8 mm, direction: across}, A: 0, B: 4 m}
      loads: [{distributed: 12 kN/m}, {axial: 1 kN, at: 1 m}]
  find: {beam.C.R: kN, beam.A.R_x: kN}
  expect: {beam.C.R: 18, beam.A.R_x: 1}

prop-under-a-cycle:
  title: A prop under a load that fluctuates
  components: {beam: {<<: *propped, loads: [{distributed: {min: 0, max: 12 kN/m}}]}}
  find: {beam.max.C.R: kN}
  refused: only under steady vertical loads

prop-that-the-beam-needs:
  title: One pin and a prop
  components: {beam: {<<: *propped, supports: {A: 0, B: {at: 2 m, gap: 1 mm}}, loads: [{force: 1 kN, at: 1 m}]}}
  find: {beam.A.R: kN}
  refused: cannot hold the beam while this gap is open

spring-of-unknown-direction:
  title: A heated bar with a spring
  components:
    bar: &sprung
      material: {E: 100 GPa, alpha: 2e-5 /K}
      section: {A: 200 mm^2}
      supports: {A: {at: 0, type: fixed}, B: {at: 2 m, stiffness: 30 kN/mm}}
      loads: [{heating: 40 delta_degC}]
  find: {sigma_ax: MPa}
  refused: which way this spring acts

spring-against-heat:
  title: A heated bar against a spring
  components:
    bar: {<<: *sprung, supports: {A: {at: 0, type: fixed}, B: {at: 2 m, stiffness: 30 kN/mm, direction: along}}}
  sketch: bar
  find: {sigma_ax: MPa, bar.B.u: mm}
  expect: {sigma_ax: -60, bar.B.u: 0.4}  # 1.6 mm over 10 and 30 kN/mm in series is 12 kN

spring-that-holds-alone:
  title: A bar that hangs from a spring
  components:
    bar:
      <<: *sprung
      supports: {A: {at: 0, stiffness: 30 kN/mm, direction: along}}
      stations: {B: 2 m}
      loads: [{axial: 6 kN, at: 2 m}]
  find: {bar.B.u: mm}
  expect: {bar.B.u: 0.8}

length-of-an-open-pipe:
  title: An open pipe shortens
  components:
    vessel: &pipe
      material: {E: 100 GPa, nu: 0.25, alpha: 1e-5 /K, S_y: 200 MPa}
      section: {shape: tube, inside: 400 mm, wall: 5 mm}
      length: 2 m
      ends: open
      loads: [{pressure: 2 MPa}]
  find: {delta_L: mm}
  expect: {delta_L: -0.4}  # -0.25 × 80 MPa/100 GPa × 2 m

length-of-a-thick-cylinder:
  title: A thick cylinder lengthens
  components:
    vessel:
      <<: *pipe
      section: {shape: tube, inside: 40 mm, outside: 80 mm}
      walls: thick
      ends: closed
      loads: [{pressure: 60 MPa}]
  find: {delta_L: mm}
  expect: {delta_L: 0.2}  # (1 - 2 nu) × 20 MPa/100 GPa × 2 m

closed-pipe-between-walls:
  title: A heated pipe between walls
  components:
    vessel:
      <<: *pipe
      ends: closed
      supports: {A: {at: 0, type: fixed}, B: {at: 2 m, type: fixed}}
      loads: [{pressure: 2 MPa}, {heating: 10 delta_degC}]
  checks: {static: {}}
  find: {static.sigma_x: MPa, eps_t: null}
  # With no strain along it, sigma_x = nu sigma_t - E alpha ΔT, and eps_t = (80 - 2.5) MPa/E + alpha ΔT.
  expect: {static.sigma_x: 10, eps_t: 0.000875}

hoop-strain-of-a-bent-pipe:
  title: A bent pipe
  components: {vessel: {<<: *pipe, loads: [{pressure: 2 MPa}, {bending: 5 kN*m}]}}
  find: {eps_t: null}
  refused: hoop strain vary round the tube

wall-under-an-eccentric-load:
  title: The wall of an eccentric tie
  components:
    bar: &eccentric
      section: {shape: round, diameter: 30 mm}
      supports: {A: {at: 0, type: fixed}}
      length: 1 m
      loads: [{tension: 4 kN, eccentricity: 20 mm}]
  find: {bar.A.M_R: N*m}
  refused: does not say what A holds. Leave `eccentricity` out

propped-eccentric-tie:
  title: A prop resists an eccentric load
  components: {bar: {<<: *eccentric, supports: {A: {at: 0, type: fixed}, B: 1 m}}}
  find: {M_max: N*m}
  refused: supports that resist the bending of this eccentric load

greatest-stresses-at-a-groove:
  title: The groove has the greatest stresses
  components:
    shaft:
      section: {shape: round, diameter: 25 mm}
      supports: {A: 0, B: 1 m}
      loads: [{force: 400 N, at: 0.5 m}, {torque: 50 N*m}]
      notches: {G: {at: 0.4 m, is: groove, smaller: 20 mm, radius: 2 mm}}
  find: {shaft.sigma_b: MPa, shaft.tau_T: MPa, shaft.sigma_tension: MPa}
  expect: {shaft.sigma_b: 101.85916, shaft.tau_T: 31.830989, shaft.sigma_tension: 101.85916}  # 80 and 50 N*m on 20 mm

greatest-stress-away-from-a-groove:
  title: The groove is near a support
  components:
    shaft:
      section: {shape: round, diameter: 25 mm}
      supports: {A: 0, B: 1 m}
      loads: [{force: 400 N, at: 0.5 m}]
      notches: {G: {at: 0.1 m, is: groove, smaller: 20 mm, radius: 2 mm}}
  find: {shaft.sigma_b: MPa}
  expect: {shaft.sigma_b: 65.189865}  # 100 N*m on 25 mm

prop-beside-a-spring-and-a-settlement:
  title: The other supports give too
  components:
    beam:
      <<: *propped
      supports: {A: {at: 0, sinks: 4 mm}, B: {at: 4 m, stiffness: 1.5 kN/mm}, C: {at: 2 m, gap: 8 mm}}
      loads: [{distributed: 12 kN/m}]
  find: {beam.C.R: kN}
  expect: {beam.C.R: 26.4}  # 20 + 2 + 8 - 8 mm, over 2/3 + 1/6 mm/kN

hoop-strain-of-a-pulled-pipe:
  title: A pulled pipe needs no length
  components:
    vessel:
      material: {E: 100 GPa, nu: 0.25}
      section: {shape: tube, inside: 400 mm, wall: 5 mm}
      loads: [{pressure: 2 MPa}, {tension: 127.2345 kN}]
  find: {eps_t: null}
  expect: {eps_t: 0.00065}  # 80 MPa - 0.25 (40 MPa + 20 MPa), over E

any-heating-before-the-gap-closes:
  title: A wall's force is zero over a whole range of heating, which is no answer
  components: &heated
    bar:
      material: {E: 200 GPa, alpha: 10e-6 1/K}
      section: {A: 100 mm^2}
      supports: {A: {at: 0, type: fixed}, B: {at: 1 m, gap: 0.3 mm}}
      loads: [{heating: dT}]
  equations: [bar.B.R_x = 0]
  find: {dT: K}
  refused: a whole range of values.*`u_free`

heating-that-just-closes-the-gap:
  title: The heating that just closes a gap
  components: *heated
  equations: ["bar.B.u_free = [0.3 mm]"]
  find: {dT: K}
  expect: {dT: 30}
