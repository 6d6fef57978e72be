title: Drum brake with long hinged shoes
about: >
  Angles are at the drum's centre, from the hinge. Each shoe gets the same force. Shoe 1 is self-energizing, and shoe 2
  is not. The reactions are for internal shoes only, with x from the centre to the hinge.
code: formula_component.FormulaComponent
formulas: brakes
alternatives: [[force, pressure]]
slots:
  shoes: {about: its shoes, choices: [energizing | self-energizing, de-energizing, one of each, two energizing]}
  radius: {about: radius of the drum, unit: m, symbol: r, sign: positive}
  width: {about: width of the lining, unit: m, symbol: b, sign: positive}
  hinge: {about: distance of the hinge from the centre, unit: m, symbol: a, sign: positive}
  from: {about: angle at which the lining starts, unit: deg, symbol: theta_1, sign: not negative}
  to: {about: angle at which it ends, unit: deg, symbol: theta_2, sign: positive}
  friction: {about: coefficient of friction, unit: 1, symbol: f, sign: positive}
  arm: {about: arm of the force about the hinge, unit: m, symbol: c, sign: positive}
  force: {about: force on each shoe, unit: N, symbol: F, sign: positive}
  pressure: {about: greatest pressure on any lining, unit: Pa, symbol: p_a, sign: positive}
  tilt: {about: "angle of the force from y towards x, for the reactions", unit: deg, symbol: gamma}
results:
  F, p_1, p_2, T_1, T_2, T: force, and the greatest pressure and the torque of each shoe and of all
  M_N, M_f, locks: moments of the normal forces and of friction on shoe 1, and whether a shoe locks itself
  R_x1, R_y1, R_1, R_x2, R_y2, R_2: reactions at the hinges
example:
  components:
    shoe_brake:
      {shoes: one of each, radius: 150 mm, width: 32 mm, hinge: 122.7 mm, from: 0, to: 126 deg, friction: 0.32, arm: 212 mm,
        pressure: 1 MPa}
  find: {F: {unit: kN, expect: 2.28}, T_1: {unit: N*m, expect: 366}, p_2: {unit: kPa, expect: 443}}
