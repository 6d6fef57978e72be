title: Hub pressed or shrunk on a shaft
about: A check looks at the `hub` and the `shaft`, under the pressure of the fit alone.
code: parts.press_fit.PressFit
formulas: pressure
slots:
  diameter: {about: diameter of the joint, unit: m, sign: positive, symbol: d}
  interference: {about: interference on the diameter, unit: m, sign: not negative, symbol: delta, under: diameter}
  hub: {about: "its outside diameter, and any material of its own", group: hub}
  shaft: {about: "any bore, and any material of its own", group: inner part}
  material: {about: "a name, or properties", group: material}
  length: {about: length of the joint, unit: m, sign: positive, symbol: L}
  friction: {about: coefficient of friction, unit: 1, sign: positive, symbol: mu}
  p: {about: contact pressure, unit: Pa, sign: not negative, result: true}
exact: [{slots: [p]}]
results:
  p: contact pressure
  sigma_o, sigma_i: hoop stress at the bore of the hub, and at the surface of the shaft
  F, T: force to push the hub along, and torque that the joint can carry
  E, G, nu, rho, alpha, S_y, S_yc, S_ut, S_uc, eps_f, K_Ic: properties of the material
figures: [press_fit]
example:
  components:
    press_fit: {diameter: 50 mm, interference: 0.05 mm, hub: {outside: 100 mm}, material: {E: 200 GPa}}
  find: {p: {unit: MPa, expect: 75}, sigma_o: {unit: MPa, expect: 125}}
