title: The stress at a point
about: Components that are left out are zero. Give principal stresses as `sigma_x`, `sigma_y` and `sigma_z`.
code: parts.stress_element.StressElement
formulas: [stress, strain]
slots:
  material: {about: "a name, or properties", group: material}
  notch: {about: "factors for its normal and shear stresses, which are then nominal", group: notch factors}
  phase: {about: "whether loads that fluctuate are all at `max` together, or may be at either extreme", choices: [together, independent]}
  blocks: {about: "a label for each block of cycles, with its stresses", group: stress block, several: labelled}
  angle: {about: "anticlockwise angle from x to the axis n, the normal of a turned plane", unit: deg, symbol: theta}
  also: [stress]
instead:
  sigma_1: Give principal stresses as `sigma_x`, `sigma_y` and `sigma_z`.
  sigma_A: Give principal stresses as `sigma_x` and `sigma_y`.
  sigma_a: "Give a cycle by its extremes, as in `sigma_x: {min: s_m - s_a, max: s_m + s_a}`."
results:
  sigma_x, sigma_y, sigma_z, tau_xy, tau_yz, tau_xz: the stress as it is stated
  sigma_1, sigma_2, sigma_3, tau_max: principal stresses in order, and the greatest shear stress
  sigma_A, sigma_B, sigma_avg, tau_p, theta_p: principal stresses in the x-y plane, their circle, and the angle to the first
  sigma_prime: von Mises stress
  eps_x, eps_y, eps_z, gamma_xy: strains, by Hooke's law
  sigma_n, sigma_t, tau_nt, eps_n, eps_t, gamma_nt: stresses and strains on the axes n and t, turned by `angle`
  eps_A, eps_B, gamma_p, theta_A, theta_B: greater and lesser principal strain in the x-y plane, their difference, and the angles from x to them
  eps_V: change of volume per volume
  E, G, nu, rho, alpha, S_y, S_yc, S_ut, S_uc, eps_f, K_Ic: properties of the material
places:
  "`notch`": "`K_t`, `K_ts`, `q`, `q_s`, `K_f` and `K_fs`"
  A block, `min` or `max`: the results under those loads
figures: [element, turned_element, mohr]
example:
  components:
    element: {sigma_x: 90 MPa, sigma_y: 30 MPa, tau_xy: 40 MPa}
  find: {sigma_1: {unit: MPa, expect: 110}, tau_max: {unit: MPa, expect: 55}}
