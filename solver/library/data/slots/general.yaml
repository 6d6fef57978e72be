# Slots that several kinds share.

material:
  short: name
  slots:
    name: {about: "name of the material in the tables, which `solver methods material` lists", word: true}
    E: {about: elastic modulus, unit: Pa, sign: positive, result: true}
    G: {about: shear modulus, unit: Pa, sign: positive, result: true, is_for: [E]}
    nu: {about: Poisson's ratio, unit: 1, result: true, at_least: "-1", at_most: "0.5"}
    rho: {about: density, unit: kg/m^3, sign: positive, result: true}
    alpha: {about: coefficient of thermal expansion, unit: 1/K, result: true}
    S_y: {about: yield strength, unit: Pa, sign: positive, result: true, at_most: S_ut}
    S_yc: {about: yield strength in compression, unit: Pa, sign: positive, result: true, at_most: S_uc}
    S_ut: {about: tensile strength, unit: Pa, sign: positive, result: true}
    S_uc: {about: compressive strength, unit: Pa, sign: positive, result: true}
    eps_f: {about: strain at fracture, unit: "%", sign: not negative, result: true}
    K_Ic: {about: fracture toughness, unit: Pa*m^0.5, sign: positive, result: true}
    family: {about: "kind of material, for the fits in fatigue", choices: [steel, stainless, iron, aluminium | aluminum, copper, titanium, other]}
    ductile: {about: "whether it is ductile, where its strengths are not to decide", choices: [true | yes, false | no]}
  instead:
    S_e: The endurance limit is the part's, so state it in the `fatigue` check.
    S_e_prime: State it in the `fatigue` check.

notch factors:
  slots:
    radius: {about: radius of the notch, unit: m, sign: positive, symbol: r}
    K_t: {about: stress-concentration factor, unit: 1, sign: positive, result: true, at_least: "1"}
    K_ts: {about: stress-concentration factor in torsion, unit: 1, sign: positive, result: true, at_least: "1"}
    q: {about: notch sensitivity, unit: 1, sign: not negative, result: true, at_most: "1"}
    q_s: {about: notch sensitivity in torsion, unit: 1, sign: not negative, result: true, at_most: "1"}
    K_f: {about: fatigue stress-concentration factor, unit: 1, sign: positive, result: true, cuts_off: [q], is_for: [K_t], at_least: "1"}
    K_fs: {about: fatigue stress-concentration factor in torsion, unit: 1, sign: positive, result: true, cuts_off: [q_s], is_for: [K_ts], at_least: "1"}

notch shape:
  slots:
    is: {about: kind of notch, choices: [shoulder | fillet, groove | u-groove, flat groove, keyseat | keyway]}
    larger: {about: larger diameter, unit: m, sign: positive, symbol: D, only: &stepped {is: [shoulder, groove, flat groove]}}
    width: {about: width of the groove, unit: m, sign: positive, symbol: a, only: {is: flat groove}}
    cut: {about: how the keyseat is cut, choices: [end-milled | profile, sled-runner], default: end-milled, only: {is: keyseat}}
    fit: {about: whose curve fit, choices: [pilkey | peterson, norton], default: pilkey, only: {is: [shoulder, groove]}}

cycles:
  slots:
    cycles: {about: cycles of the block, unit: 1, sign: not negative, symbol: n}

point:
  short: at
  slots:
    at: {about: coordinate of a point, unit: m, triple: true}

hole:
  short: diameter
  slots:
    diameter: {about: diameter of the hole, unit: m, sign: positive, symbol: d}
    K_t: {about: stress-concentration factor, unit: 1, sign: positive, result: true, at_least: "1"}
    q: {about: notch sensitivity, unit: 1, sign: not negative, result: true, at_most: "1"}
    K_f: {about: fatigue stress-concentration factor, unit: 1, sign: positive, result: true, cuts_off: [q], is_for: [K_t], at_least: "1"}

crack:
  slots:
    is: {about: where the crack is, choices: [centre | center, edge | single-edge, double-edge]}
    length: {about: whole length of one crack, unit: m, sign: positive, symbol: l}

stress:
  slots:
    sigma_x: {about: normal stress along x, unit: Pa, letter: sigma_x, cyclic: true}
    sigma_y: {about: normal stress along y, unit: Pa, letter: sigma_y, cyclic: true}
    sigma_z: {about: normal stress along z, unit: Pa, letter: sigma_z, cyclic: true}
    tau_xy: {about: shear stress in the x-y plane, unit: Pa, letter: tau_xy, cyclic: true}
    tau_yz: {about: shear stress in the y-z plane, unit: Pa, letter: tau_yz, cyclic: true}
    tau_xz: {about: shear stress in the x-z plane, unit: Pa, letter: tau_xz, cyclic: true}

stress block:
  slots:
    also: [cycles, stress]

hub:
  slots:
    outside: {about: outside diameter of the hub, unit: m, sign: positive, symbol: D}
    material: {about: its material, group: material}

inner part:
  slots:
    inside: {about: bore of the shaft, unit: m, sign: not negative, symbol: d_i}
    material: {about: its material, group: material}

check:
  slots:
    of: {about: "the component, or a place on one such as shaft.B", word: true, label: true}
    factor: {about: design factor, unit: 1, letter: n_d, sign: positive}

shear option:
  slots:
    transverse_shear: {about: whether transverse shear counts on the neutral axis, choices: [true | yes, false | no], default: true}

tie:
  slots:
    section: {about: "its section, if it differs", group: section}
    material: {about: "its material, if it differs", group: material}
    stiffness: {about: stiffness of a spring, unit: N/m, sign: positive, symbol: k}
    heating: {about: its own rise in temperature, unit: delta_degC, symbol: Delta_T}
    misfit: {about: excess of its free length, unit: m, symbol: e}
    carries: {about: "whether it can only pull, as a wire, only push, as a loose prop, or do both", choices: [tension, compression, both]}
