title: Preloaded bolts in tension
about: >
  The bolts share the load equally. With a `factor` and no `count`, their number is rounded up and the results are for
  that number, which is refused if the joint would open under its working load. The preload cannot be above the proof
  load, and a bolt must be longer than its grip. `n_L` is that of a joint
  that stays closed, and the key says so if it would open first.
code: machine_elements.bolted_joint.BoltedJoint
formulas: threads
alternatives: [[thread, diameter], [thread, pitch], [use, preload_share, torque, F_i], [finish, thread_friction], [grip, members], [modulus, members]]
slots:
  thread: {about: "designation, as in M12, M12x1.25, 5/8-11 UNC or 1/2 UNF", word: true}
  diameter: {about: major diameter, unit: m, symbol: d, sign: positive}
  pitch: {about: pitch, unit: m, symbol: p, sign: positive}
  grade: {about: SAE grade or ISO class, choices: [SAE 1 | grade 1 | 1, SAE 2 | grade 2 | 2, SAE 4 | grade 4 | 4, SAE 5 | grade 5 | 5, SAE 5.2 | grade 5.2 | 5.2, SAE 7 | grade 7 | 7, SAE 8 | grade 8 | 8, SAE 8.2 | grade 8.2 | 8.2, class 4.6 | ISO 4.6 | 4.6, class 4.8 | ISO 4.8 | 4.8, class 5.8 | ISO 5.8 | 5.8, class 8.8 | ISO 8.8 | 8.8, class 9.8 | ISO 9.8 | 9.8, class 10.9 | ISO 10.9 | 10.9, class 12.9 | ISO 12.9 | 12.9]}
  length: {about: length of the bolt, unit: m, symbol: L, sign: positive}
  members: {about: "a label for each clamped part, washers too, from the head on", group: bolted_joint member, several: labelled}
  grip: {about: whole thickness of members of one material, unit: m, symbol: l, sign: positive}
  modulus: {about: elastic modulus of the members, unit: Pa, symbol: E_m, sign: positive}
  members_by: {about: how the members' stiffness is found, choices: [cones, wileman], default: cones}
  wileman: {about: whose constants Wileman's fit takes, choices: [steel, aluminium | aluminum, copper, grey iron | gray iron, general], only: {members_by: wileman}}
  cone_angle: {about: "half-angle of the cones, by default 30°", unit: deg, symbol: alpha, sign: positive, under: 90 deg, only: {members_by: cones}}
  washer_face: {about: "diameter at which the cones start, by default 1.5 d", unit: m, symbol: D, sign: positive, only: {members_by: cones}}
  use: {about: a preload of 0.75 or 0.90 of the proof load, choices: [reused, permanent]}
  preload_share: {about: preload as a share of the proof load, unit: 1, symbol: r_i, sign: positive}
  torque: {about: torque on the wrench, unit: N*m, symbol: T, sign: positive}
  finish: {about: "finish of the bolt, for the torque factor", choices: [black, zinc-plated, lubricated, cadmium-plated, anti-seize], default: zinc-plated}
  thread_friction: {about: coefficient of friction on the thread, unit: 1, symbol: f, sign: not negative}
  collar_friction: {about: coefficient of friction under the nut, unit: 1, symbol: f_c, sign: not negative}
  load: {about: tension on the whole joint, unit: N, symbol: P_t, cyclic: true, sign: not negative}
  count: {about: number of bolts, unit: 1, symbol: N, sign: positive, default: 1, whole: true}
  factor: {about: load factor that sets their number, unit: 1, symbol: n_d, sign: positive}
  circle: {about: diameter of the bolt circle, unit: m, symbol: D_b, sign: positive}
  criterion: {about: criterion of fatigue, choices: [goodman, gerber, asme-elliptic], default: goodman}
  A_t: {about: tensile-stress area, unit: m^2, symbol: A_t, sign: positive, is_for: [thread, diameter, pitch]}
  E: {about: "elastic modulus of the bolt, by default that of steel", unit: Pa, symbol: E, sign: positive}
  S_p: {about: proof strength, unit: Pa, symbol: S_p, sign: positive, at_most: S_ut}
  S_ut: {about: tensile strength, unit: Pa, symbol: S_ut, sign: positive}
  S_e: {about: "endurance strength, with the thread's notch", unit: Pa, symbol: S_e, sign: positive, at_most: S_ut}
  L_T: {about: threaded length, unit: m, symbol: L_T, sign: positive}
  k_b: {about: stiffness of the bolt, unit: N/m, symbol: k_b, sign: positive, is_for: [grip, length, members, E]}
  k_m: {about: stiffness of the members, unit: N/m, symbol: k_m, sign: positive, is_for: [grip, members], cuts_off: [modulus, members_by, cone_angle, washer_face]}
  C: {about: joint constant, unit: 1, symbol: C, sign: positive, is_for: [grip, length, members, modulus, E, k_b, k_m]}
  F_i: {about: preload, unit: N, symbol: F_i, sign: positive}
  K: {about: torque factor, unit: 1, symbol: K, sign: positive, cuts_off: [finish, thread_friction, collar_friction]}
groups:
  bolted_joint member:
    slots:
      thickness: {about: thickness, unit: m, symbol: t, sign: positive}
      material: {about: its material, group: material}
      tapped: {about: whether a cap screw is threaded into it, choices: [true | yes, false | no], default: false}
exact: [{slots: [diameter, pitch]}, {slots: [S_p, S_ut], within: 0.08}, {slots: [k_b, k_m, C, L_T, S_e], within: inf}]
results:
  d, p, A_t, d_r, S_p, S_ut, S_y, S_e: the thread's sizes and the grade's strengths
  l, L_T, l_d, l_t, k_b, k_m, C: grip, threaded length, shank and thread within the grip, stiffnesses and joint constant
  F_p, F_i, K, T: proof load, preload, torque factor and torque
  N_req, N, s: bolts needed, their number, and their spacing in diameters
  P, F_b, F_m, sigma_b: load on one bolt, force in it, clamping force, and stress
  n_p, n_L, n_0, separates: factors against the proof load, on the load and against separation, and whether it opens
  sigma_i, sigma_a, sigma_m, S_a, n_f: stresses of the preload and the cycle, the amplitude that would fail, and the factor in fatigue
example:
  components:
    bolted_joint: {thread: 5/8-11 UNC, grade: 5, C: 0.280, F_i: 14.4 kip, load: {min: 0, max: 5 kip}}
  find: {n_p: {expect: 1.215}, n_L: {expect: 3.44}, n_0: {expect: 4.00}, n_f: {expect: 2.44}}
