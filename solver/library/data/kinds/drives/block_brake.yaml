title: Short shoe on a lever
about: The arms are about the lever's hinge.
code: formula_component.FormulaComponent
formulas: brakes
alternatives: [[force, torque]]
slots:
  radius: {about: radius of the drum, unit: m, symbol: r, sign: positive}
  friction: {about: coefficient of friction, unit: 1, symbol: f, sign: positive}
  span: {about: "angle that a longer block spans, which raises its effective friction", unit: deg, symbol: theta, sign: positive, at_most: 180 deg}
  action: {about: whether friction helps the force, choices: [energizing | self-energizing, de-energizing]}
  normal_arm: {about: arm of the normal force, unit: m, symbol: b, sign: positive}
  friction_arm: {about: arm of the friction force, unit: m, symbol: a, sign: not negative}
  arm: {about: arm of the operator's force, unit: m, symbol: c, sign: positive}
  force: {about: force on the lever, unit: N, symbol: F, sign: positive}
  torque: {about: torque, unit: N*m, symbol: T, sign: positive}
results:
  N, T, F, locks: normal force, torque, force on the lever, and whether it locks itself
example:
  components:
    block_brake:
      {radius: 125 mm, friction: 0.35, span: 90 deg, action: energizing, normal_arm: 200 mm, friction_arm: 50 mm, arm: 450 mm,
        force: 700 N}
  find: {T: {unit: N*m, expect: 83.87}}
