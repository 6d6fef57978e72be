title: Curved bar, hook or open ring
about: >
  The section's depth lies along the radius, and its base is the inner side. Give the loads on one section, or else make
  it an arc that is fixed at one end and loaded at the other. A positive moment opens the curve. Stresses are by
  Winkler's theory with the direct stress added, and leave out shear. Deflections are by Castigliano's theorem with the energies of a
  straight bar, and so are refused if the depth is over half the radius.
code: parts.curved_bar.CurvedBar
formulas: curved-bars
one_of: [inner_radius, radius]
slots:
  section: {about: a shape with its sizes, group: section}
  outer_width: {about: "width at the outer fibre, which makes a rectangle a trapezium", unit: m, sign: not negative, symbol: b_o}
  material: {about: "a name, or properties", group: material}
  inner_radius: {about: radius of the inner fibre, unit: m, sign: positive, symbol: r_i}
  radius: {about: radius of the centroid, unit: m, sign: positive, symbol: R}
  angle: {about: angle of an arc, unit: deg, sign: positive, symbol: phi}
  loads: {about: what it carries, group: curved_bar load, several: list}
  phase: {about: "whether loads that fluctuate are all at `max` together, or may be at either extreme", choices: [together, independent]}
  energy: {about: "whether only bending counts in a deflection, or axial force and shear too", choices: [bending, all], default: bending}
  shear_factor: {about: "factor on the energy of shear, known for a rectangle and a circle", unit: 1, sign: positive, symbol: k_s}
  r_n: {about: radius of the neutral axis, unit: m, sign: positive, result: true, is_for: [section, radius, inner_radius]}
exact: [{slots: [r_n]}]
results:
  sigma_i, sigma_o: stress at the inner and the outer fibre, with its sign. In an arc each is where it is farthest from zero
  r_i, r_c, r_o, r_n, e: radii of the inner fibre, the centroid, the outer fibre and the neutral axis, and `r_c - r_n`
  A, I: properties of the section
  E, G, nu, rho, alpha, S_y, S_yc, S_ut, S_uc, eps_f, K_Ic: properties of the material
places:
  "`tangential` or `radial`": the free end's movement `delta` in that sense, and the shares `delta_M`, `delta_N` and `delta_V` of bending, axial force and shear
  "`moment`": likewise its rotation `theta`, with `theta_M`, `theta_N` and `theta_V`
  "`min` or `max`": the results under those loads
figures: [curved_bar, section]
example:
  components:
    curved_bar:
      section: {shape: rectangle, width: 0.75 in, depth: 4 in}
      inner_radius: 2 in
      loads: [{force: 5000 lbf, offset: 0}]
  find: {r_n: {unit: in, expect: 3.641}, sigma_i: {unit: kpsi, expect: 16.9}, sigma_o: {unit: kpsi, expect: -5.63}}
groups:
  curved_bar load:
    one_of: [force, tension, compression, bending, tangential, radial, moment]
    slots:
      force: {about: "force that opens it, normal to the section", unit: N, letter: F, cyclic: true}
      offset: {about: distance of that force's line beyond the centre of curvature, unit: m, symbol: a, beside: force}
      tension: {about: tension through the centroid, unit: N, letter: P, cyclic: true}
      compression: {about: compression through the centroid, unit: N, letter: P, cyclic: true}
      bending: {about: moment on the section, unit: N*m, letter: M, cyclic: true}
      tangential: {about: pull along the tangent at the free end, unit: N, letter: P, cyclic: true}
      radial: {about: outward force at the free end, unit: N, letter: Q, cyclic: true}
      moment: {about: couple at the free end, unit: N*m, letter: C, cyclic: true}
