# The slots that helical springs share.

spring coil:
  slots:
    wire: {about: kind of wire, choices: [music | A228, oil-tempered | A229, hard-drawn | A227, chrome-vanadium | A232, chrome-silicon | A401, stainless | 302 | A313, phosphor bronze | B159]}
    diameter: {about: diameter of the wire, unit: m, symbol: d, sign: positive}
    mean: {about: mean diameter of the coil, unit: m, symbol: D, sign: positive}
    outside: {about: outside diameter of the coil, unit: m, symbol: D_o, sign: positive}
    inside: {about: inside diameter of the coil, unit: m, symbol: D_i, sign: positive}
    index: {about: spring index, unit: 1, symbol: C, sign: positive}
    allowed: {about: "allowable static stress as a share of the tensile strength, by default that before any set is removed", unit: 1, symbol: s, sign: positive, at_most: "1"}
    S_ut: {about: tensile strength, unit: Pa, symbol: S_ut, sign: positive}
    G: {about: shear modulus, unit: Pa, symbol: G, sign: positive, under: E}
    E: {about: elastic modulus, unit: Pa, symbol: E, sign: positive}

axial spring:
  slots:
    load: {about: axial load, unit: N, symbol: F, cyclic: true, sign: not negative}
    stress_factor: {about: factor on the shear stress, choices: [bergstrasser | bergsträsser, wahl, direct shear], default: bergstrasser}
    criterion: {about: "criterion of fatigue, through Zimmerli's point", choices: [gerber, goodman, sines], default: gerber}
    peened: {about: whether the wire is peened, choices: [true | yes, false | no], default: false}
    S_sy: {about: allowable shear stress, unit: Pa, symbol: S_sy, sign: positive, at_most: S_ut, is_for: [wire]}
    S_se: {about: endurance limit in shear, unit: Pa, symbol: S_se, sign: positive, at_most: S_ut, cuts_off: [peened]}
