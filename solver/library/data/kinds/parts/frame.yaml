title: Bent cantilever in three dimensions
about: It is fixed at its first point, and has one round or tubular section throughout.
code: structures.frame.Frame
slots:
  material: {about: "a name, or properties", group: material}
  section: {about: "a shape with its sizes, or properties", group: section}
  points: {about: "a label and [x, y, z] for each, in order from the fixed end", group: point, several: labelled}
  loads: {about: forces and couples at its points, group: frame load, several: list}
  notches: {about: "a label for each, with its point and its kind or factors", group: frame notch, several: labelled}
  phase: {about: "whether loads that fluctuate are all at `max` together, or may be at either extreme", choices: [together, independent]}
  blocks: {about: "a label for each block of cycles, with its loads", group: frame block, several: labelled}
  also: [section properties]
instead:
  E: "State it in `material`, as in `material: {E: 200 GPa}`."
  S_y: "State it in `material`, as in `material: {S_y: 350 MPa}`."
  S_ut: "State it in `material`, as in `material: {S_ut: 600 MPa}`."
  K_t: "State it for a notch, as in `notches: {B: {K_t: 1.7}}`."
  K_f: "State it for a notch, as in `notches: {B: {K_f: 1.6}}`."
results:
  sigma_1, sigma_3, tau_max, tau_p, sigma_prime: "greatest combined stresses, as for a `beam`. A segment has them too"
  M_e, critical_segment: greatest equivalent moment by distortion energy, and the segment that has it, as a choice
  A, I, I_min, J, c, Z, Z_t, k_V, EI, GJ: properties of the section
  E, G, nu, rho, alpha, S_y, S_yc, S_ut, S_uc, eps_f, K_Ic: properties of the material
places:
  A segment, such as `AB`: >
    `P` (tension is positive), the magnitudes `V`, `T`, `M` and `M_e`, and `sigma_b`, `tau_T`, `tau_V` and `sigma_ax`. `M` is the
    greater of `AB.A.M` and `AB.B.M`. `loads` asks which of the four it carries, and `critical` for its worse end
  A point: >
    its movements `delta_x`, `delta_y` and `delta_z` and its rotations `theta_x`, `theta_y` and `theta_z`, from the energy
    of bending and torsion, and of axial force if the area and `E` are known
  A notch: "`K_t`, `K_ts`, `q`, `q_s`, `K_f` and `K_fs`"
  A block, `min` or `max`: the results under those loads
figures: [frame, free_body, section]
example:
  components:
    frame:
      points: {O: [0, 0, 0], A: [0.4 m, 0, 0], B: [0.4 m, 0.3 m, 0]}
      loads: [{at: B, force: [0, 0, -1 kN]}]
  find: {frame.OA.M: {unit: N*m, expect: 400}, frame.OA.T: {unit: N*m, expect: 300}}
groups:
  frame load:
    slots:
      at: {about: label of its point, word: true, label: true}
      force: {about: force, unit: N, letter: F, triple: true, cyclic: true}
      moment: {about: couple, unit: N*m, letter: C, triple: true, cyclic: true}

  frame notch:
    slots:
      at: {about: label of its point, word: true, label: true}
      also: [notch shape, notch factors]

  frame block:
    slots:
      loads: {about: the loads that it adds, group: frame load, several: list}
      also: [cycles]
