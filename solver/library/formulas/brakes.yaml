title: Clutches, brakes and flywheels

for_kinds:
  clutch:
    title: Disk or cone clutch or brake, or a caliper pad
    stage: friction
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {model: {}}
    valid:
      - {if: D > d, why: the outside diameter must be above the inside one, refuse: true}
      - {if: d > 0, why: "with uniform wear, a lining without a hole has no greatest pressure. State its `force`", refuse: true, when: {stated: p_a, model: uniform wear}}
    equations:
      - {equation: s = 1, why: Share of the circle that is lined, unit: 1, when: {unstated: beta}, fold: true}
      - {equation: "s = beta/[360 deg]", why: Share of the circle that is lined, unit: 1, when: {stated: beta}}
      - equation: A_e = s*pi*d*(D - d)/2
        why: Axial force for each unit of the greatest pressure, with uniform wear
        unit: m^2
        when: {model: uniform wear}
        fold: true
      - equation: A_e = s*pi*(D^2 - d^2)/4
        why: Area of the lining, seen along the axis
        unit: m^2
        when: {model: uniform pressure}
        fold: true
      - equation: r_e = (D + d)/4
        why: Friction radius, with uniform wear
        unit: m
        when: {model: uniform wear}
      - equation: r_e = (D^3 - d^3)/(3*(D^2 - d^2))
        why: Friction radius, with uniform pressure
        unit: m
        when: {model: uniform pressure}
      - {equation: k = 1, why: Wedging of a flat disk, unit: 1, when: {unstated: alpha}, fold: true}
      - {equation: k = sin(alpha), why: Wedging of the cone, unit: 1, when: {stated: alpha}, fold: true}
      - {equation: z = 1, why: A cone has one pair of faces, unit: 1, when: {stated: alpha}, fold: true}
      - {equation: F = p_a*A_e, why: Axial force, unit: N, when: {unstated: [T, H]}}
      - {equation: T = H/omega, why: Torque, unit: N*m, when: {stated: H}}
      - {equation: F = k*T/(z*f*r_e), why: Axial force, unit: N, when: {stated: [T, H]}}
      - {equation: T = z*f*F*r_e/k, why: Torque, unit: N*m, when: {unstated: H}}
      - {equation: p_a = F/A_e, why: Greatest pressure, unit: Pa, when: {stated: [F, T, H]}}
      - {equation: H = T*omega, why: Power, unit: W}
      - {equation: I_e = I_1, why: Inertia that is brought to speed, unit: kg*m^2, when: {unstated: I_2}, stage: energy_swing}
      - {equation: I_e = I_1*I_2/(I_1 + I_2), why: Equivalent inertia of two free sides, unit: kg*m^2, when: {stated: I_2}, stage: energy_swing}
      - {equation: E = I_e*omega^2/2, why: Energy that is lost in slipping, unit: J, stage: energy_swing}
      - {equation: t = I_e*omega/T, why: Time of slipping, unit: s, stage: energy_swing}
      - {equation: Delta_T = E/(m*c_p), why: Rise in temperature, unit: delta_degC, stage: energy_swing}
    mistakes:
      - {why: counted one face of friction, equation: T = f*F*r_e/k, when: {unstated: [T, H], stated: z}}

  band_brake:
    title: Band brake
    stage: friction
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    equations:
      - {equation: k = exp(f*phi), why: Ratio of the tensions, unit: 1}
      - {equation: P_1 = p_a*b*r, why: Tension of the tight end, unit: N, when: {unstated: [T, F]}}
      - {equation: P_1 = T*k/(r*(k - 1)), why: Tension of the tight end, unit: N, when: {stated: T}}
      - equation: P_1 = F*c/(a/k - s)
        why: Tension of the tight end
        unit: N
        when: {stated: F}
        valid: {if: a/k > s, why: "the brake locks itself, so no force on the lever sets its tension", refuse: true}
      - {equation: P_2 = P_1/k, why: Tension of the slack end, unit: N}
      - {equation: T = (P_1 - P_2)*r, why: Torque, unit: N*m}
      - {equation: p_a = P_1/(b*r), why: Greatest pressure, unit: Pa, when: {stated: [P_1, T, F]}}
      - {equation: H = T*omega, why: Power that is absorbed, unit: W}
      - equation: F = (P_2*a - P_1*s)/c
        why: Force on the lever
        unit: N
        stage: lever
        valid: {if: F >= 0, remark: true, why: "the brake locks itself, so the force on the lever holds it off"}
      - {equation: s_lock = a/k, why: Arm of the tight end at which it locks itself, unit: m, stage: lever}
    answers:
      locks:
        about: whether it locks itself
        if: s >= s_lock
        then: The brake locks itself.
        else: The brake does not lock itself.
    mistakes:
      - {why: exchanged the tight end and the slack one on the lever, equation: F = (P_1*a - P_2*s)/c}

  block_brake:
    title: Short shoe on a lever
    stage: lever
    source: Shigley's Mechanical Engineering Design, from public transcriptions, and Indian texts for the longer block
    options: {action: {}}
    equations:
      - {equation: f_e = f, why: Coefficient of friction, unit: 1, when: {unstated: theta}, stage: friction}
      - equation: f_e = 4*f*sin(theta/2)/(theta + sin(theta))
        why: Equivalent friction of a longer block
        stage: friction
        unit: 1
        when: {stated: theta}
      - {equation: T = f_e*N*r, why: Torque, unit: N*m, stage: friction}
      - {equation: e = b - f_e*a, why: "Net arm, where friction helps the force", unit: m, when: {action: energizing}}
      - {equation: e = b + f_e*a, why: "Net arm, where friction opposes the force", unit: m, when: {action: de-energizing}}
      - equation: N = F*c/e
        why: Normal force on the block
        unit: N
        when: {unstated: T}
        valid: {if: e > 0, why: the brake locks itself, refuse: true}
      - {equation: N = T/(f_e*r), why: Normal force on the block, unit: N, when: {stated: T}}
      - equation: F = N*e/c
        why: Force on the lever
        unit: N
        when: {stated: T}
        valid: {if: F >= 0, remark: true, why: "the brake locks itself, so the force on the lever holds it off"}
    answers:
      locks:
        about: whether it locks itself
        if: e <= 0
        then: The brake locks itself.
        else: The brake does not lock itself.
    mistakes:
      - {why: gave the moment of friction the wrong sense, equation: e = 2*b - e}

  shoe_brake:
    title: Long hinged shoes
    stage: lever
    about: Shoe 1 is self-energizing, and shoe 2 is not.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {shoes: {}}
    valid:
      - {if: "theta_1 < theta_2 <= [180 deg]", why: "the lining must run from a smaller angle to a larger one, within 180°", refuse: true}
    equations:
      - why: Angle of the greatest pressure
        stage: friction
        unit: deg
        cases:
          - {if: "theta_2 < [90 deg]", equation: theta_a = theta_2}
          - {if: "theta_1 > [90 deg]", equation: theta_a = theta_1}
          - {equation: "theta_a = [90 deg]"}
      - {equation: A = (sin(theta_2)^2 - sin(theta_1)^2)/2, why: Integral of sine times cosine, unit: 1, stage: friction}
      - {equation: B = (theta_2 - theta_1)/2 - (sin(2*theta_2) - sin(2*theta_1))/4, why: Integral of the sine squared, unit: 1, stage: friction}
      - {equation: k_N = b*r*a*B/sin(theta_a), why: "Moment of the normal forces, for each unit of pressure", unit: m^3, stage: friction}
      - equation: k_f = f*b*r*(r*(cos(theta_1) - cos(theta_2)) - a*A)/sin(theta_a)
        why: Moment of friction, for each unit of pressure
        stage: friction
        unit: m^3
      - {equation: k_T = f*b*r^2*(cos(theta_1) - cos(theta_2))/sin(theta_a), why: "Torque, for each unit of pressure", unit: m^3, stage: friction}
      - equation: F = p_a*(k_N - k_f)/c
        why: Force on each shoe
        unit: N
        when: {stated: p_a, not: {shoes: de-energizing}}
        valid: {if: k_N > k_f, why: the shoe locks itself, refuse: true}
      - {equation: F = p_a*(k_N + k_f)/c, why: Force on the shoe, unit: N, when: {stated: p_a, shoes: de-energizing}}
      - equation: p_1 = F*c/(k_N - k_f)
        why: Greatest pressure on the self-energizing shoe
        unit: Pa
        when: {not: {shoes: de-energizing}}
        valid: {if: k_N > k_f, why: the shoe locks itself, refuse: true}
      - equation: p_2 = F*c/(k_N + k_f)
        why: Greatest pressure on the shoe that is not self-energizing
        unit: Pa
        when: {shoes: [de-energizing, one of each]}
      - {equation: k_h = k_f, why: Moment of friction that helps the force, unit: m^3, when: {not: {shoes: de-energizing}}, stage: friction}
      - {equation: k_h = -k_f, why: "Moment of friction that helps the force, which here opposes it", unit: m^3, when: {shoes: de-energizing}, stage: friction}
      - {equation: M_N = p_1*k_N, why: Moment of the normal forces on the self-energizing shoe, unit: N*m}
      - {equation: M_f = p_1*k_f, why: Moment of friction on the self-energizing shoe, unit: N*m}
      - {equation: T_1 = p_1*k_T, why: Torque of the self-energizing shoe, unit: N*m}
      - {equation: T_2 = p_2*k_T, why: Torque of the other shoe, unit: N*m}
      - {equation: T = T_1, why: Torque, unit: N*m, when: {shoes: energizing}}
      - {equation: T = T_2, why: Torque, unit: N*m, when: {shoes: de-energizing}}
      - {equation: T = T_1 + T_2, why: Torque of both shoes, unit: N*m, when: {shoes: one of each}}
      - {equation: T = 2*T_1, why: Torque of both shoes, unit: N*m, when: {shoes: two energizing}}
      - equation: R_x1 = p_1*b*r*(A - f*B)/sin(theta_a) - F*sin(gamma)
        why: Reaction along x at the hinge of shoe 1
        unit: N
        valid: &inner {if: a < r, why: "the reactions are those of internal shoes, but this hinge lies outside the drum", refuse: true}
      - {equation: R_y1 = p_1*b*r*(B + f*A)/sin(theta_a) - F*cos(gamma), why: Reaction along y at the hinge of shoe 1, unit: N, valid: *inner}
      - {equation: R_x2 = p_2*b*r*(A + f*B)/sin(theta_a) - F*sin(gamma), why: Reaction along x at the hinge of shoe 2, unit: N, valid: *inner}
      - {equation: R_y2 = p_2*b*r*(B - f*A)/sin(theta_a) - F*cos(gamma), why: Reaction along y at the hinge of shoe 2, unit: N, valid: *inner}
      - {equation: R_1 = sqrt(R_x1^2 + R_y1^2), why: Reaction at the hinge of shoe 1, unit: N}
      - {equation: R_2 = sqrt(R_x2^2 + R_y2^2), why: Reaction at the hinge of shoe 2, unit: N}
    answers:
      locks:
        about: whether a shoe locks itself
        if: k_h >= k_N
        then: The shoe locks itself.
        else: The shoe does not lock itself.
    mistakes:
      - {why: gave both shoes the same pressure, equation: p_2 = p_1, when: {shoes: one of each}}

  pivoted_shoe:
    title: Long shoe on a pivot
    stage: friction
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    valid:
      - {if: "theta <= [180 deg]", why: a shoe cannot bear over more than 180°, refuse: true}
    equations:
      - equation: a = 4*r*sin(theta/2)/(theta + sin(theta))
        why: Distance of the pivot from the centre
        unit: m
      - {equation: N = p_a*b*r*(theta + sin(theta))/2, why: Force on the shoe, unit: N}
      - {equation: p_a = 2*N/(b*r*(theta + sin(theta))), why: Greatest pressure, unit: Pa, when: {stated: N}}
      - {equation: T = f*N*a, why: Torque, unit: N*m}
    mistakes:
      - {why: let the friction act at the drum's radius, equation: T = f*N*r}

  flywheel:
    title: Flywheel
    stage: energy_swing
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {shape: {}}
    valid:
      - {if: z*t < 1, why: a stroke must be shorter than the time between strokes, refuse: true, when: {stated: U}}
      - {if: omega_1 > omega_2, why: the highest speed must be above the lowest, refuse: true, when: {stated: omega_1, not: {unstated: omega_2}}}
      - {if: C_s <= 2, why: "the flywheel would stop before it gave that energy. Raise its inertia or its speed", refuse: true, when: {stated: I, unstated: [C_s, omega_1, omega_2]}}
    equations:
      - {equation: H = U*z, why: Mean power of the motor, unit: W}
      - equation: E = U - H*t
        why: Energy that the flywheel gives in a stroke
        unit: J
        when: {stated: U}
      - {equation: E = C_s*I*omega^2, why: Swing of energy, unit: J, when: {stated: I, unstated: U}}
      - {equation: omega = (omega_1 + omega_2)/2, why: Mean speed, unit: rpm, when: {stated: omega_1, not: {unstated: omega_2}}}
      - equation: C_s = (omega_1 - omega_2)/omega
        why: Coefficient of fluctuation
        unit: 1
        when: {stated: omega_1, not: {unstated: omega_2}}
      - equation: C_s = E/(I*omega^2)
        why: Coefficient of fluctuation
        unit: 1
        when: {stated: I, not: {unstated: E}, unstated: [omega_1, omega_2]}
      - {equation: omega_1 = omega*(1 + C_s/2), why: Highest speed, unit: rpm}
      - {equation: omega_2 = omega*(1 - C_s/2), why: Lowest speed, unit: rpm}
      - {equation: I = E/(C_s*omega^2), why: Inertia that is needed, unit: kg*m^2}
      - {equation: m = I/r^2, why: "Mass, all at that radius", unit: kg, when: {shape: rim}}
      - {equation: m = 2*I/r^2, why: Mass of a solid disk, unit: kg, when: {shape: disk}}
      - equation: sigma = rho*(omega_1*r)^2
        why: Hoop stress in a thin rim, at the highest speed
        stage: stress
        unit: Pa
        when: {shape: rim}
      - equation: sigma = (3 + nu)*rho*(omega_1*r)^2/8
        why: Stress at the centre of the disk, at the highest speed
        stage: stress
        unit: Pa
        when: {shape: disk}
    mistakes:
      - {why: let the flywheel give the whole work of the stroke, equation: E = U, when: {stated: U}}
