# Vessels and press fits.

hub-bore-called-d_i:
  title: A hub's bore named d_i does not make the shaft hollow
  given: {d: 50 mm, d_i: 49.95 mm, D: 100 mm, E: 200 GPa}
  components:
    press_fit: {diameter: d, interference: d - d_i, hub: {outside: D}, material: {E: E}}
  find: {p: MPa}
  expect: {p: 75}

twisted-vessel:
  title: Stresses in a twisted vessel, then its torque for a limit on shear (after Gere, Mechanics of Materials, chapter 8)
  given: {r: 300 mm, t: 15 mm, p: 2.5 MPa, T: 120 kN*m}
  components:
    vessel:
      section: {shape: tube, inside: 2*r, wall: t}
      loads: [{pressure: p}, {torque: T}]
  parts:
    a:
      find: {sigma_1: MPa, tau_p: MPa}
    b:
      given: {tau_allow: 30 MPa}
      checks: {shear: vessel.tau_p <= tau_allow}
      assume: [T > 0]
      find: {T: kN*m}
  expect: {a.sigma_1: 56.10898, a.tau_p: 18.60898, b.T: 237.3929}

thick-wall-stated-thin:
  title: A wall that is only treated as thin is not called thin
  components: {sphere: {radius: 50 mm, wall: 10 mm, pressure: 8 MPa, walls: thin}}
  find: {sigma_t: MPa}
  expect: {sigma_t: 20}
  says: the thin-wall formula is only an estimate

fit-past-yield:
  title: A hub that its interference would stretch far past yield
  components:
    press_fit: {diameter: 40 mm, interference: 0.2 mm, hub: {outside: 80 mm}, material: {E: 200 GPa, S_y: 300 MPa}}
  find: {p: MPa}
  refused: past its yield strength
