title: Pressure vessels and press fits

methods:
  pressure.thin_sphere:
    title: Thin-walled sphere
    stage: wall
    reason: The wall is treated as thin, so a uniform stress holds the two halves together against the pressure.
    about: The greatest shear stress is that at the outer surface, where the radial stress is zero.
    source: Equilibrium of half the sphere
    options:
      thick: &thick {about: what becomes of a wall that is thick, choices: [refused, allowed], default: refused}
    quantities:
      p: &gauge {about: internal pressure, unit: Pa, gauge: true}
      r: inner radius
      t: wall thickness
      sigma_t: stress in the wall
    equations:
      - equation: sigma_t = p*r/(2*t)
        why: Stress in the wall, the same in all directions
        valid: &thin
          - {when: {thick: refused}, if: r/t >= 10, neglect: range, why: the wall is too thick for the thin-wall formula, stated: the wall is thin}
          - {when: {thick: allowed}, if: r/t >= 10, remark: true, why: "the wall is thick, so the thin-wall formula is only an estimate", stated: the wall is thin}
          - {if: p >= 0, neglect: buckling, why: "the pressure is outside, and a thin wall may buckle before it yields"}
      - equation: tau_max = abs(sigma_t)/2
        fallback: true
        why: Greatest shear stress of the pressure, out of the plane of the wall
      - {equation: eps_t = sigma_t*(1 - nu)/E, why: Strain in the wall}
    mistakes:
      - {why: used the formula of a cylinder, equation: sigma_t = p*r/t}
    examples:
      - source: Gere, Mechanics of Materials, chapter 8, allows 671.3 psi for this strain
        given: {p: 671.3 psi, r: 9 in, t: 0.25 in, E: 29e6 psi, nu: 0.28}
        components:
          thin_sphere: {is: pressure.thin_sphere, p: p, r: r, t: t, nu: nu, E: E}
        find: {eps_t: {expect: 0.0003}}
        reverse: [p, t]

  pressure.thin_cylinder:
    title: Thin-walled cylinder
    stage: wall
    reason: The wall is treated as thin, so a uniform stress holds it together against the pressure.
    about: The greatest shear stress is that at the outer surface, where the radial stress is zero.
    source: Equilibrium of half the cylinder
    options:
      ends: &ends {about: whether the ends carry the pressure, choices: [closed, open], default: closed}
      thick: *thick
    quantities:
      p: *gauge
      r: inner radius
      t: wall thickness
    equations:
      - {equation: sigma_t = p*r/t, why: Hoop stress, valid: *thin}
      - {when: {ends: closed}, equation: sigma_l = p*r/(2*t), why: Longitudinal stress from the closed ends, valid: *thin}
      - &open {when: {ends: open}, equation: sigma_l = 0, why: Open ends put no load along the wall}
      - equation: tau_max = abs(sigma_t)/2
        fallback: true
        why: Greatest shear stress from the pressure, out of the plane of the wall
      - {equation: eps_t = (sigma_t - nu*sigma_l)/E, why: Hoop strain}
    mistakes:
      - {why: used the diameter for the radius in the wall, equation: r = 2*r}
      - {why: took the longitudinal stress for the hoop stress, equation: sigma_t = p*r/(2*t)}
    examples:
      - source: 2 MPa × 500/10 by hand
        given: {p: 2 MPa, r: 500 mm, t: 10 mm, E: 200 GPa, nu: 0.3}
        components:
          thin_cylinder: {is: pressure.thin_cylinder, p: p, r: r, t: t, nu: nu, E: E}
        find: {sigma_t: {unit: MPa, expect: 100}, sigma_l: {unit: MPa, expect: 50}, eps_t: {expect: 425e-6}}
        reverse: [p, t]

  pressure.thick_cylinder:
    title: Thick-walled cylinder
    stage: wall
    reason: The wall is treated as thick, so its stresses vary with the radius by Lamé's equations.
    about: The stresses at the radius `r`, or at the bore if that slot is left out.
    source: Lamé's equations
    options:
      ends: *ends
    defaults: {p: 0, p_o: 0}
    quantities:
      r: radius at which the stresses are wanted
      r_i: {about: inner radius, unit: m, sign: positive}
      r_o: {about: outer radius, unit: m, sign: positive}
      p: *gauge
      p_o: {about: external pressure, unit: Pa, gauge: true}
      A_L: {about: mean of the hoop and radial stresses, unit: Pa, local: true}
      B_L: {about: Lamé's second constant, unit: N, local: true}
    equations:
      - {equation: A_L = (p*r_i^2 - p_o*r_o^2)/(r_o^2 - r_i^2), why: "Lamé's first constant, and the lengthwise stress if the ends are closed"}
      - {equation: B_L = (p - p_o)*r_i^2*r_o^2/(r_o^2 - r_i^2), why: Lamé's second constant}
      - {when: {unstated: r}, equation: sigma_t = A_L + B_L/r_i^2, why: Hoop stress at the bore}
      - {when: {unstated: r}, equation: sigma_r = -p, why: Radial stress at the bore}
      - when: {stated: r}
        equation: sigma_t = A_L + B_L/r^2
        why: Hoop stress
        valid: &in_wall {if: r_i <= r <= r_o, refuse: true, why: the radius must lie in the wall}
      - {when: {stated: r}, equation: sigma_r = A_L - B_L/r^2, why: Radial stress, valid: *in_wall}
      - {when: {ends: closed}, equation: sigma_l = A_L, why: Longitudinal stress from the closed ends}
      - *open
      - {equation: eps_t = (sigma_t - nu*(sigma_r + sigma_l))/E, why: Hoop strain}
    valid: {if: r_i < r_o, refuse: true, why: the inner radius must be less than the outer}
    examples:
      - source: With r_o = 2 r_i, the hoop stress at the bore is 5/3 of the pressure
        given: {p: 60 MPa, r_i: 20 mm, r_o: 40 mm}
        components:
          thick_cylinder: {is: pressure.thick_cylinder, p: p, r_i: r_i, r_o: r_o}
        find: {sigma_t: {unit: MPa, expect: 100}, sigma_r: {unit: MPa, expect: -60}, sigma_l: {unit: MPa, expect: 20}}
        reverse: [p, r_o]

  pressure.thick_sphere:
    title: Thick-walled sphere
    stage: wall
    reason: The wall is treated as thick, so its stresses vary with the radius, and are greatest at the inner surface.
    source: Lamé's equations for a sphere, σ_t = A + B/r³ and σ_r = A − 2 B/r³, with no pressure outside
    quantities:
      p: *gauge
      r: inner radius
      t: wall thickness
      r_o: {about: outer radius, unit: m, sign: positive}
      sigma_t: stress along the wall, at the inner surface
    equations:
      - {equation: r_o = r + t, why: Outer radius}
      - {equation: sigma_t = p*(r_o^3 + 2*r^3)/(2*(r_o^3 - r^3)), why: "Stress along the wall, at the inner surface"}
      - {equation: sigma_r = -p, why: Radial stress at the inner surface}
      - {equation: tau_max = abs(sigma_t - sigma_r)/2, fallback: true, why: Greatest shear stress of the pressure}
      - {equation: eps_t = (sigma_t*(1 - nu) - nu*sigma_r)/E, why: Strain along the inner surface}
    examples:
      - source: With r_o = 2 r, the stress at the inner surface is 5/7 of the pressure
        given: {p: 70 MPa, r: 20 mm, t: 20 mm, E: 200 GPa, nu: 0.3}
        components:
          thick_sphere: {is: pressure.thick_sphere, p: p, r: r, t: t, nu: nu, E: E}
        find: {sigma_t: {unit: MPa, expect: 50}, tau_max: {unit: MPa, expect: 60}, eps_t: {expect: 280e-6}}
        reverse: [p, t]

  pressure.press_fit:
    title: Press or shrink fit
    stage: fit
    about: Hub and shaft are of one material, unless `E_o`, `nu_o`, `E_i` and `nu_i` are filled in.
    source: Lamé's equations, for a hub and shaft of equal length
    defaults: {d_i: 0}
    quantities:
      d: diameter of the joint
      D: outside diameter of the hub
      d_i: {about: bore of the shaft, unit: m, sign: not negative}
      L: length of the joint
      p: {about: contact pressure, unit: Pa, sign: not negative}
      delta: {about: interference on the diameter, unit: m, sign: not negative}
      E_o: {about: elastic modulus of the hub, unit: Pa, sign: positive}
      E_i: {about: elastic modulus of the shaft, unit: Pa, sign: positive}
      nu_o: {about: Poisson's ratio of the hub, unit: 1}
      nu_i: {about: Poisson's ratio of the shaft, unit: 1}
      mu: {about: coefficient of friction, unit: 1, sign: positive}
      C_o: {about: hoop stress of the hub per unit pressure, unit: 1, local: true}
      C_i: {about: hoop stress of the shaft per unit pressure, unit: 1, local: true}
      sigma_o: {about: hoop stress at the bore of the hub, unit: Pa}
      sigma_i: {about: hoop stress at the surface of the shaft, unit: Pa}
      F: force to push it along
      T: torque that it can carry
    equations:
      - {equation: C_o = (D^2 + d^2)/(D^2 - d^2), why: Hoop stress of the hub per unit pressure}
      - {equation: C_i = (d^2 + d_i^2)/(d^2 - d_i^2), why: Hoop stress of the shaft per unit pressure}
      - {when: {unstated: [E_o, E_i]}, equation: p = E*delta/(d*(C_o + C_i)), why: Contact pressure}
      - {when: {stated: [E_o, E_i]}, equation: p = delta/(d*((C_o + nu_o)/E_o + (C_i - nu_i)/E_i)), why: Contact pressure}
      - {equation: sigma_o = C_o*p, why: Hoop stress at the bore of the hub}
      - {equation: sigma_i = -C_i*p, why: Hoop stress at the surface of the shaft}
      - {equation: F = mu*p*pi*d*L, why: Force to push the hub along}
      - {equation: T = F*d/2, why: Torque that the joint can carry}
    valid: {if: d_i < d < D, refuse: true, why: the joint must lie between the shaft's bore and the hub's outside}
    examples:
      - source: For a solid shaft p = E δ (1 − d²/D²)/(2 d), which is 75 MPa
        given: {d: 50 mm, D: 100 mm, delta: 0.05 mm, E: 200 GPa, mu: 0.1, L: 40 mm}
        components:
          press_fit: {is: pressure.press_fit, D: D, d: d, E: E, delta: delta, mu: mu, L: L}
        find: {p: {unit: MPa, expect: 75}, sigma_o: {unit: MPa, expect: 125}, T: {unit: N*m, expect: 1178.1}}
        reverse: [delta, D]
      - source: The same joint, with each part's constants stated
        given: {d: 50 mm, D: 100 mm, delta: 0.05 mm, E_o: 200 GPa, E_i: 200 GPa, nu_o: 0.3, nu_i: 0.3}
        components:
          press_fit: {is: pressure.press_fit, D: D, d: d, delta: delta, nu_o: nu_o, E_o: E_o, nu_i: nu_i, E_i: E_i}
        find: {p: {unit: MPa, expect: 75}}
        reverse: [E_o]
