title: Disk or cone clutch or brake
about: >
  To size one, leave a diameter unknown and add an equation for its torque or power. With uniform wear and a given
  outside, two inside diameters give one torque.
code: formula_component.FormulaComponent
formulas: brakes
alternatives: [[pressure, force, torque, power], [cone, sector]]
slots:
  outside: {about: outside diameter of the lining, unit: m, symbol: D, sign: positive}
  inside: {about: inside diameter of the lining, unit: m, symbol: d, sign: not negative}
  faces: {about: "pairs of faces that rub: 2 for one plate, and by default 1 for a cone", unit: 1, symbol: z, sign: positive, whole: true}
  friction: {about: coefficient of friction, unit: 1, symbol: f, sign: positive}
  model: {about: how the pressure is spread, choices: [uniform wear, uniform pressure], default: uniform wear}
  cone: {about: half-angle of a cone, unit: deg, symbol: alpha, sign: positive, under: 90 deg}
  sector: {about: angle that a caliper's pad spans, unit: deg, symbol: beta, sign: positive, at_most: 360 deg}
  pressure: {about: greatest pressure, unit: Pa, symbol: p_a, sign: positive}
  force: {about: axial force, unit: N, symbol: F, sign: positive}
  torque: {about: torque, unit: N*m, symbol: T, sign: positive}
  power: {about: power, unit: W, symbol: H, sign: positive}
  speed: {about: "speed; in engaging, that of one side against the other", unit: rpm, symbol: omega, sign: positive}
  inertia: {about: inertia that it starts or stops, unit: kg*m^2, symbol: I_1, sign: positive}
  other_inertia: {about: "inertia of the other side, if that turns freely too", unit: kg*m^2, symbol: I_2, sign: positive}
  mass: {about: mass that takes the heat, unit: kg, symbol: m, sign: positive}
  specific_heat: {about: its specific heat, unit: J/(kg*K), symbol: c_p, sign: positive}
results:
  F, p_a, r_e, T, H: axial force, greatest pressure, friction radius, torque and power
  E, t, Delta_T: energy that is lost in engaging, its time, and the rise in temperature
example:
  components:
    clutch: {outside: 300 mm, inside: 200 mm, faces: 1, friction: 0.3, pressure: 0.1 MPa}
  find: {F: {unit: N, expect: 3141.6}, T: {unit: N*m, expect: 117.81}}
