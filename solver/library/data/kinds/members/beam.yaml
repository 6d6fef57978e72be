title: Straight member
about: >
  Positions run from the left end. Forces and deflections are positive downward, reactions upward, couples and slopes
  clockwise, and a sagging moment is positive. `force`, `moment` and `distributed` need `supports`. Loads, movements
  and rotations along and about the axis are positive towards the right end, and their reactions the other way. A pin or
  a fixed support holds an axial load, and only a fixed one a torque. `shear`, `bending`, `tension`, `compression`, and a
  `torque` or a `power` without `at`, are what the member carries, between `from` and `to` or else everywhere. In a
  section, y is up and z across; a positive moment compresses the side of positive y, or in the horizontal plane of z.
code: members.member.Member
slots:
  material: {about: "a name, or properties", group: material}
  section: {about: "a shape with its sizes, or properties", group: section}
  length: {about: length, unit: m, letter: L, sign: positive}
  supports: {about: a label and a position for each support, group: support, several: labelled}
  stations: {about: a label and a position for each place at which results are wanted, group: station, several: labelled}
  hinges: {about: a label and a position for each hinge, group: station, several: labelled}
  points: {about: a label for each place in a section at which stresses are wanted, group: fibre, several: labelled}
  joints: {about: a label for each joint along the member between parts of its section, group: joint, several: labelled}
  loads: {about: what it carries, group: load, several: list}
  mounts: {about: "a label for each gear, pulley or coupling on it", group: mount, several: labelled}
  turns: {about: "which way it turns, seen from its right end", choices: [clockwise, anticlockwise | counterclockwise], beside: mounts}
  speed: {about: "its speed, for a bearing at a support", unit: rpm, sign: positive, symbol: omega}
  notches: {about: "a label for each, with a kind and its dimensions, or with factors", group: notch, several: labelled}
  rotating: {about: whether it turns under its loads, choices: [true | yes, false | no]}
  segments: {about: "a label for each stretch of one section, from left to right", group: segment, several: labelled}
  phase: {about: "whether loads that fluctuate are all at `max` together, or may be at either extreme", choices: [together, independent]}
  blocks: {about: "a label for each block of cycles, with its loads", group: block, several: labelled}
  walls: {about: "whose formulas hold for a pressure; by default thick if the inner radius is under 10 walls", choices: [thin, thick]}
  ends: {about: whether the ends carry a pressure, choices: [closed, open], default: closed}
  radius: {about: radius at which a thick wall's stresses are wanted, unit: m, sign: positive, symbol: r}
  drawn: {about: which way up its sketch is, choices: [level, standing, hanging]}
  EI: {about: flexural rigidity, unit: N*m^2, sign: positive, result: true}
  GJ: {about: torsional rigidity, unit: N*m^2, sign: positive, result: true}
  M_max: {about: greatest bending moment, unit: N*m, sign: not negative, result: true}
  V_max: {about: greatest shear force, unit: N, sign: not negative, result: true}
  delta_max: {about: greatest deflection, unit: m, sign: not negative, result: true}
  also: [section properties]
instead:
  E: "State it in `material`, as in `material: {E: 200 GPa}`."
  S_y: "State it in `material`, as in `material: {S_y: 350 MPa}`."
  S_ut: "State it in `material`, as in `material: {S_ut: 600 MPa}`."
  K_t: "State it for a notch, as in `notches: {B: {K_t: 1.7}}`."
  K_f: "State it for a notch, as in `notches: {B: {K_f: 1.6}}`."
exact: [{slots: [EI, GJ, M_max, V_max, delta_max]}]
results:
  M_max, V_max, T_max, P_max: greatest bending moment, shear force, torque and axial force, as magnitudes
  delta_max: greatest deflection
  x_M, x_V, x_delta: where the moment, the shear force and the deflection are greatest
  sigma_b, tau_T, tau_V: greatest nominal stress of bending, torsion and transverse shear, as magnitudes. About both axes, `sigma_b` is that of the worst corner
  sigma_ax: the axial stress that is farthest from zero, negative in compression
  sigma_1, sigma_3, tau_max, tau_p, sigma_prime: >
    greatest principal stresses, shear stress, in-plane shear stress and von Mises stress of all loads together, each
    nominal and at its own worst point. A segment or a station has them too.
    Beside a `static` check or an `element`, the bare symbols are theirs
  sigma_tension, sigma_compression: greatest normal stress of each sense, of bending and axial load together, as magnitudes
  M_sag, M_hog: greatest sagging and hogging moments, as magnitudes
  alpha_n: acute angle of the neutral axis to the horizontal, where the moment is greatest
  q_T: shear flow of torsion round a box or a thin tube
  eps_ax, eps_lat, delta_d, delta_b, delta_h: strain along and across an evenly loaded length, and the change of its diameter, width and depth
  phi, delta_L: twist and change of length from end to end, with their signs
  sigma_t, sigma_l, sigma_r: of the pressure alone, the hoop, lengthwise and (thick walls) radial stress
  eps_t: hoop strain from the pressure and, in a thin wall, the axial force and heat
  length: length of the member. With mounts it has their speed, `omega`
  A, I, I_min, J, c, Z, Z_t, k_V, EI, GJ: properties of the section
  I_h, Z_h, Q: "`I` and `Z` for horizontal bending, and the first moment of the area above the centroid"
  y_c, z_c, c_top, c_bottom, Z_top, Z_bottom, I_yz, I_max, theta_I: >
    of a built-up section, its centroid, the distances to its outer fibres with their moduli, its product of area, and
    its greatest second moment with the angle from z to that axis
  E, G, nu, rho, alpha, S_y, S_yc, S_ut, S_uc, eps_f, K_Ic: properties of the material
places:
  A support, station, hinge or notch: >
    `M`, `V`, `T`, `P`, `delta`, `theta`, `sigma_b`, `tau_T`, `tau_V` and `sigma_ax`, on the worse side of any jump. A
    support has `R`, and `M_R` if it is fixed. In two planes these are resultants, of the vertical `M_v`, `V_v`,
    `delta_v`, `theta_v`, `R_v` and `M_R_v`, and the horizontal `M_h`, `V_h`, `delta_h`, `theta_h`, `R_h` and `M_R_h`. `u` and `psi`
    are its movement along the axis and its rotation about it. A support has their reactions `R_x` and `R_T`, and one with a
    `gap` has `u_free` or `delta_free`, the movement or the deflection without it. With hinges there are also `theta_left` and `theta_right`, in planes
    `theta_left_v`, `theta_right_v`, `theta_left_h` and `theta_right_h`. On one side of a jump, or at an end on its only side, there are `V_left`, `V_right`,
    `M_left` and `M_right`, in planes `V_left_v`, `V_right_v`, `M_left_v`, `M_right_v`, `V_left_h`, `V_right_h`, `M_left_h` and `M_right_h`
  A point: the normal stress `sigma` with its sign, the transverse shear stress `tau`, and `Q` beyond it
  A part of the section: "`sigma_tension` and `sigma_compression`, and `sigma_top` and `sigma_bottom` where the moment is greatest"
  A side of a thin tube: "`tau_T`"
  A joint: >
    under the greatest shear force, `Q`, the shear flow `q`, the greatest spacing `s` for a capacity, the force `F` on a
    fastener for a spacing, and the stress `tau` for a width
  A notch: "`K_t`, `K_ts`, `q`, `q_s`, `K_f`, `K_fs`, and `sigma_max` and `tau_max` at its root"
  A segment: its section's properties, its greatest loads and stresses, `phi` and `delta_L`
  A block, `min` or `max`: the results under those loads, as in `shaft.min.A.R`
figures: [beam, free_body, beam_diagrams, section]
example:
  given: {F: 3 kN, L: 600 mm, d: 30 mm}
  components:
    beam:
      material: {E: 200 GPa}
      section: {shape: round, diameter: d}
      supports: {A: 0, B: L}
      loads: [{force: F, at: L/3}]
  find: {beam.A.R: {unit: kN, expect: 2}, M_max: {unit: N*m, expect: 400}, sigma_b: {unit: MPa, expect: 150.9}}
