# The slots of a cross-section.

section properties:
  exact:
    # The tables of rolled shapes count the fillets.
    - {slots: [A, I, I_h, I_min, Z], within: 0.08, only: {shape: [I, tee, channel, angle, box]}}
    - {slots: [J], only: {shape: [round, tube]}}
    - {slots: [A, I, I_h, I_min, c, Z]}
  slots:
    A: {about: area of the section, unit: m^2, sign: positive, result: true}
    I: {about: second moment of area, unit: m^4, sign: positive, result: true}
    I_min: {about: least second moment of area, unit: m^4, sign: positive, result: true}
    J: {about: polar second moment of area, unit: m^4, sign: positive, result: true}
    c: {about: distance to the outer fibre, unit: m, sign: positive, result: true}
    Z: {about: section modulus, unit: m^3, sign: positive, result: true}
    Z_t: {about: section modulus of a rectangle in torsion, unit: m^3, sign: positive, result: true}
    k_V: {about: ratio of peak to mean transverse shear stress, unit: 1, sign: positive, result: true}

section:
  slots:
    shape:
      about: shape of the section, unless it has `parts`
      choices: [round | circle, tube, rectangle, I | I-beam | wide flange, tee | T, channel, angle, box, thin tube]
    diameter: {about: diameter, unit: m, sign: positive, symbol: d, only: {shape: round}}
    outside: {about: outside diameter, unit: m, sign: positive, symbol: D, only: {shape: tube}}
    inside: {about: inside diameter, unit: m, sign: not negative, symbol: d_i, only: {shape: tube}}
    wall: {about: wall thickness, unit: m, sign: positive, symbol: t, only: {shape: [tube, I, tee, channel, angle, box, thin tube]}}
    width: {about: width of the section, unit: m, sign: positive, symbol: b, only: &sided {shape: [rectangle, I, tee, channel, angle, box]}}
    depth: {about: depth of the section, unit: m, sign: positive, symbol: h, only: *sided}
    flange: {about: thickness of a flange, unit: m, sign: positive, symbol: t_f, only: &flanged {shape: [I, tee, channel, angle, box]}}
    web: {about: thickness of a web, unit: m, sign: positive, symbol: t_w, only: *flanged}
    bottom_width: {about: "width of the bottom flange, if it differs", unit: m, sign: positive, symbol: b_b, only: {shape: I}}
    bottom_flange: {about: "thickness of the bottom flange, if it differs", unit: m, sign: positive, symbol: t_b, only: {shape: I}}
    stem: {about: which way the web points, choices: [down, up], default: down, only: {shape: tee}}
    opening: {about: which way the flanges point, choices: [right, up, down], default: right, only: {shape: channel}}
    enclosed: {about: area within the middle line of the wall, unit: m^2, sign: positive, symbol: A_m, only: &thin {shape: thin tube}}
    perimeter: {about: length of the middle line of the wall, unit: m, sign: positive, symbol: L_m, beside: wall, only: *thin}
    sides: {about: "a label for each length of wall, where the thickness differs", group: side, several: labelled, only: *thin}
    parts: {about: "a label for each rectangle, circle or hole, from the bottom up", group: part, several: labelled}
    braced: {about: "whether it is held in line, so that it bends only in the plane of its loads", choices: [true | yes, false | no]}
    tapers_to: {about: "sizes at the far end of its member or segment, which change in a straight line", group: taper}
    I_h: {about: second moment of area for horizontal bending, unit: m^4, sign: positive, result: true}
    also: [section properties]

side:
  slots:
    length: {about: length of its middle line, unit: m, sign: positive, symbol: s}
    wall: {about: wall thickness, unit: m, sign: positive, symbol: t}

part:
  slots:
    width: {about: width of a part, unit: m, sign: positive, letter: b}
    depth: {about: depth of a part, unit: m, sign: positive, letter: h}
    diameter: {about: diameter of a part, unit: m, sign: positive, letter: d}
    hole: {about: whether it is cut out of another part, choices: [true | yes, false | no]}
    bottom: {about: "height of its lower edge; by default it rests on the solid part before it", unit: m, letter: y_b}
    centre: {about: height of its centre, unit: m, letter: y}
    offset: {about: "place of its centre across the section, by default 0", unit: m, letter: z}
    left: {about: place of its left edge, unit: m, letter: z_l}
    material: {about: "its material, if it differs from the member's", group: material}
    A: {about: "area of a symmetric rolled shape of that width and depth", unit: m^2, sign: positive, symbol: A}
    I: {about: that shape's own second moment of area, unit: m^4, sign: positive, symbol: I, beside: A}
    I_h: {about: the same for horizontal bending, unit: m^4, sign: positive, symbol: I_h, beside: A}

taper:
  slots:
    diameter: {about: diameter at the end, unit: m, sign: positive, symbol: d}
    outside: {about: outside diameter at the end, unit: m, sign: positive, symbol: D}
    inside: {about: inside diameter at the end, unit: m, sign: not negative, symbol: d_i}
    width: {about: width at the end, unit: m, sign: positive, symbol: b}
    depth: {about: depth at the end, unit: m, sign: positive, symbol: h}
    A: {about: area at the end, unit: m^2, sign: positive, symbol: A}
