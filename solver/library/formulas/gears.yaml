title: Gears and gear trains

for_kinds:
  pair:
    title: Speeds and torques of a pair, without losses
    stage: drive
    source: Equal speed at the pitch point, and equal power in and out
    equations:
      - {equation: m_G = N_G/N_P, why: Gear ratio, unit: 1, stage: mesh}
      - {equation: m = 1/P, why: Module, unit: m, when: {stated: P}, fold: true, stage: mesh}
      - {equation: "phi = [20 deg]", why: Pressure angle, unit: deg, stage: mesh}
      - {equation: n_P = m_G*n_G, why: Speed of the pinion, unit: rpm, when: {stated: n_G}}
      - {equation: n_G = n_P/m_G, why: Speed of the gear, unit: rpm}
      - {equation: T_P = T_G/m_G, why: Torque on the pinion, unit: N*m, when: {stated: T_G}}
      - {equation: T_P = H/n_P, why: Torque on the pinion, unit: N*m, when: {unstated: T_G}}
      - {equation: T_G = m_G*T_P, why: Torque on the gear, unit: N*m}
      - {equation: H = T_P*n_P, why: Power, unit: W, when: {stated: [T_P, T_G]}}

  gears:
    title: Spur or helical gears
    stage: mesh
    about: For helical gears the module, the pressure angle and the addendum are those of the normal plane.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [pair]
    options: {depth: {}}
    equations:
      - {equation: m_t = m, why: Module, unit: m, when: {unstated: psi}}
      - {equation: m_t = m/cos(psi), why: Transverse module, unit: m, when: {stated: psi}}
      - {equation: phi_t = phi, why: Pressure angle, unit: deg, when: {unstated: psi}}
      - {equation: phi_t = atan(tan(phi)/cos(psi)), why: Transverse pressure angle, unit: deg, when: {stated: psi}}
      - {equation: d_P = N_P*m_t, why: Pitch diameter of the pinion, unit: m}
      - {equation: d_G = N_G*m_t, why: Pitch diameter of the gear, unit: m}
      - {equation: C = (d_P + d_G)/2, why: Centre distance, unit: m}
      - {equation: p = pi*m_t, why: Circular pitch, unit: m}
      - {equation: p_x = p/tan(psi), why: Axial pitch, unit: m}
      - {equation: p_b = p*cos(phi_t), why: Base pitch, unit: m}
      - {equation: d_bP = d_P*cos(phi_t), why: Base diameter of the pinion, unit: m}
      - {equation: d_bG = d_G*cos(phi_t), why: Base diameter of the gear, unit: m}
      - {equation: a = m, why: Addendum of full-depth teeth, unit: m, when: {depth: full}}
      - {equation: a = 0.8*m, why: Addendum of stub teeth, unit: m, when: {depth: stub}}
      - {equation: b = 1.25*m, why: Dedendum of full-depth teeth, unit: m, when: {depth: full}}
      - {equation: b = m, why: Dedendum of stub teeth, unit: m, when: {depth: stub}}
      - equation: Z = sqrt((d_P/2 + a)^2 - (d_bP/2)^2) + sqrt((d_G/2 + a)^2 - (d_bG/2)^2) - C*sin(phi_t)
        why: Length of the path of contact
        unit: m
        valid:
          - {if: d_G/2 + a <= sqrt((d_bG/2)^2 + (C*sin(phi_t))^2), remark: true, why: "the teeth interfere, so the path of contact is shorter than this"}
          - if: d_P <= d_G or d_P/2 + a <= sqrt((d_bP/2)^2 + (C*sin(phi_t))^2)
            why: the teeth interfere, so the path of contact is shorter than this
            remark: true
      - {equation: m_c = Z/p_b, why: Contact ratio, unit: 1}
      - {equation: k_d = 1, why: "Addendum of full-depth teeth, in modules", unit: 1, when: {depth: full}, fold: true}
      - {equation: k_d = 0.8, why: "Addendum of stub teeth, in modules", unit: 1, when: {depth: stub}, fold: true}
      - {equation: k = k_d, why: Addendum in modules, unit: 1, when: {unstated: psi}}
      - {equation: k = k_d*cos(psi), why: Addendum in transverse modules, unit: 1, when: {stated: psi}}
      - {equation: "u = max(m_G, 1/m_G)", why: Ratio of the larger wheel to the smaller, unit: 1}
      - equation: N_req = 2*k*(u + sqrt(u^2 + (1 + 2*u)*sin(phi_t)^2))/((1 + 2*u)*sin(phi_t)^2)
        why: Teeth at which the smaller wheel just clears, for this ratio
        unit: 1
      - {equation: N_min = ceil(N_req), why: Fewest teeth of the smaller wheel, unit: 1}
      - {equation: N_rack = ceil(2*k/sin(phi_t)^2), why: Fewest teeth of a pinion on a rack, unit: 1}
      - why: Most teeth of a gear for this pinion
        unit: 1
        cases:
          - {if: N_P*sin(phi_t) < 2*k, refuse: so small a pinion interferes with every gear}
          - {if: 2*k > N_P*sin(phi_t)^2, equation: N_max = floor((N_P^2*sin(phi_t)^2 - 4*k^2)/(4*k - 2*N_P*sin(phi_t)^2))}
          - {infinite: N_max, why: the pinion clears even a rack}
      - {equation: V = n_P*d_P/2, why: Speed of the pitch line, unit: m/s, stage: drive}
      - {equation: W_t = 2*T_P/d_P, why: Tangential force, unit: N, when: {stated: [T_P, T_G]}, stage: drive}
      - {equation: W_t = H/V, why: Tangential force, unit: N, when: {unstated: [T_P, T_G]}, stage: drive}
      - {equation: W_r = W_t*tan(phi_t), why: Radial force, unit: N, stage: drive}
      - {equation: W_a = W_t*tan(psi), why: Axial force, unit: N, when: {stated: psi}, stage: drive}
      - {equation: W_a = 0, why: Axial force, unit: N, when: {unstated: psi}, stage: drive}
      - {equation: W = sqrt(W_t^2 + W_r^2 + W_a^2), why: Whole force on the tooth, unit: N, stage: drive}
    answers:
      interferes:
        about: whether the teeth interfere
        if: min(N_P, N_G) < N_min
        then: The teeth interfere.
        else: The teeth do not interfere.
    mistakes:
      - {why: took the normal module for the transverse one, equation: m_t = m, when: {stated: psi}}
      - {why: took the sine of the pressure angle for its tangent, equation: W_r = W_t*sin(phi_t)}

  bevel_gears:
    title: Straight bevel gears at right angles
    stage: mesh
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [pair]
    options: {forces_at: {}}
    valid:
      - {if: 2*F*sin(gamma) < d_P, why: the face reaches past the apex of the cones, refuse: true, when: {stated: F}}
      - {if: d_P/2 < d_mP <= d_P, why: the mean diameter must lie between the large end and half of it, refuse: true, when: {stated: d_mP}}
    equations:
      - {equation: gamma = atan(N_P/N_G), why: Pitch angle of the pinion, unit: deg}
      - {equation: Gamma = atan(N_G/N_P), why: Pitch angle of the gear, unit: deg}
      - {equation: d_P = N_P*m, why: "Pitch diameter of the pinion, at the large end", unit: m}
      - {equation: d_G = N_G*m, why: "Pitch diameter of the gear, at the large end", unit: m}
      - {equation: d_mP = d_P - F*sin(gamma), why: Mean diameter of the pinion, unit: m, when: {forces_at: mean}}
      - {equation: d_mP = d_P, why: Diameter at which the forces act, unit: m, when: {forces_at: large end}}
      - {equation: d_mG = m_G*d_mP, why: Diameter of the gear where the forces act, unit: m}
      - {equation: V = n_P*d_mP/2, why: Speed of the pitch line, unit: m/s, stage: drive}
      - {equation: W_t = 2*T_P/d_mP, why: Tangential force, unit: N, stage: drive}
      - {equation: W_rP = W_t*tan(phi)*cos(gamma), why: "Radial force on the pinion, and axial force on the gear", unit: N, stage: drive}
      - {equation: W_aP = W_t*tan(phi)*sin(gamma), why: "Axial force on the pinion, and radial force on the gear", unit: N, stage: drive}
      - {equation: W_rG = W_aP, why: Radial force on the gear, unit: N, stage: drive}
      - {equation: W_aG = W_rP, why: Axial force on the gear, unit: N, stage: drive}
    mistakes:
      - {why: took the diameter at the large end for the mean one, equation: d_mP = d_P, when: {forces_at: mean}}

  worm_gears:
    title: A worm that drives a gear at right angles
    stage: drive
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    valid:
      - {if: d_W > 0, why: the centre distance leaves no room for the worm, refuse: true, when: {stated: C}}
      - {if: f*tan(lambda) < cos(phi), why: the lead is so steep that the worm cannot turn the gear against its friction, refuse: true}
    equations:
      - {equation: m_G = N_G/N_W, why: Gear ratio, unit: 1, stage: mesh}
      - {equation: p_x = pi*m, why: Axial pitch, unit: m, when: {stated: m}, stage: mesh}
      - {equation: p_x = pi/P, why: Axial pitch, unit: m, when: {stated: P}, stage: mesh}
      - {equation: d_G = N_G*p_x/pi, why: Pitch diameter of the gear, unit: m, stage: mesh}
      - equation: d_W = 2*C - d_G
        why: Pitch diameter of the worm
        stage: mesh
        unit: m
        when: {stated: C}
      - {equation: C = (d_W + d_G)/2, why: Centre distance, unit: m, stage: mesh}
      - {equation: L = N_W*p_x, why: Lead, unit: m, stage: mesh}
      - {equation: lambda = atan(L/(pi*d_W)), why: Lead angle, unit: deg, stage: mesh}
      - {equation: n_G = n_W/m_G, why: Speed of the gear, unit: rpm}
      - {equation: V_W = n_W*d_W/2, why: Speed of the worm's pitch line, unit: m/s}
      - {equation: V_G = n_G*d_G/2, why: Speed of the gear's pitch line, unit: m/s}
      - {equation: V_s = V_W/cos(lambda), why: Sliding speed, unit: m/s}
      - why: Coefficient of friction, by AGMA's fit
        unit: 1
        fit: true
        cases:
          - {if: "V_s > [10 ft/min]", equation: "f = 0.103*exp(-0.110*(V_s/[ft/min])^0.450) + 0.012"}
          - {equation: "f = 0.124*exp(-0.074*(V_s/[ft/min])^0.645)"}
      - {equation: T_W = H/n_W, why: Torque on the worm, unit: N*m}
      - {equation: H = T_W*n_W, why: Power that enters, unit: W, when: {stated: T_W}}
      - {equation: W_Wt = 2*T_W/d_W, why: "Tangential force on the worm, and thrust on the gear", unit: N}
      - {equation: W = W_Wt/(cos(phi)*sin(lambda) + f*cos(lambda)), why: Normal force on the tooth, unit: N}
      - equation: W_Gt = W*(cos(phi)*cos(lambda) - f*sin(lambda))
        why: Tangential force on the gear, and thrust on the worm
        unit: N
      - {equation: W_r = W*sin(phi), why: Separating force, unit: N}
      - {equation: T_G = W_Gt*d_G/2, why: Torque on the gear, unit: N*m}
      - {equation: eta = (cos(phi) - f*tan(lambda))/(cos(phi) + f/tan(lambda)), why: Efficiency, unit: 1}
      - {equation: eta_G = (cos(phi) - f/tan(lambda))/(cos(phi) + f*tan(lambda)), why: Efficiency if the gear drives, unit: 1}
      - {equation: H_G = eta*H, why: Power that leaves, unit: W}
    answers:
      locks:
        about: whether the drive locks itself
        if: f >= cos(phi)*tan(lambda)
        then: The drive is self-locking.
        else: The gear can drive the worm.
    mistakes:
      - {why: took the axial pitch for the lead, equation: L = p_x}

  gear_train:
    title: Train of gears
    stage: train
    about: The kind supplies the train value e.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    equations:
      - {equation: n_L = e*n_F, why: Speed of the last gear, unit: rpm, when: {unstated: n_A}}
      - {equation: n_F = n_L/e, why: Speed of the first gear, unit: rpm, when: {stated: n_L, unstated: n_A}}
      - equation: n_F = n_A + (n_L - n_A)/e
        why: Speed of the first gear, against the turning arm
        unit: rpm
        when: {stated: n_L, not: {unstated: n_A}}
      - {equation: n_A = (n_L - e*n_F)/(1 - e), why: Speed of the arm, unit: rpm, when: {stated: n_L, not: {unstated: n_F}}}
      - {equation: n_L = n_A + e*(n_F - n_A), why: "Speed of the last gear, on the turning arm", unit: rpm, when: {stated: n_A}}
      - {equation: T_F = H/abs(n_F), why: Torque on the first gear, unit: N*m, stage: torque}
      - equation: T_L = eta*T_F/abs(e)
        why: Torque on the last gear
        stage: torque
        unit: N*m
    mistakes:
      - {why: turned the train value upside down, equation: e = 1/e}

  planetary:
    title: Simple planetary train
    stage: train
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    valid:
      - {if: N_P = round(N_P), why: the ring and the sun must differ by an even number of teeth, refuse: true, when: {stated: N_R, not: {unstated: N_S}}}
      - {if: N_R = N_S + 2*N_P, why: the ring must have the sun's teeth and twice a planet's, refuse: true}
      - {if: N_S < N_R, why: the ring must have more teeth than the sun, refuse: true}
      - {if: N_S > 0, why: the planets leave no room for the sun, refuse: true, when: {unstated: N_S}}
    equations:
      - equation: N_P = (N_R - N_S)/2
        why: Teeth of a planet
        unit: 1
        when: {stated: N_R, not: {unstated: N_S}}
      - {equation: N_R = N_S + 2*N_P, why: Teeth of the ring, unit: 1, when: {stated: N_S, not: {unstated: N_P}}}
      - {equation: N_S = N_R - 2*N_P, why: Teeth of the sun, unit: 1, when: {stated: N_R, not: {unstated: N_P}}}
      - equation: e = -N_S/N_R
        why: Train value from sun to ring, with the arm held
        unit: 1
        # Not a limit of the whole train, since `assembles` must be able to say no.
        valid: &clear
          if: s > d_a or z = 1
          why: neighbouring planets collide, so the train cannot turn. Use fewer planets, or ask only whether it `assembles`
          refuse: true
          when: {stated: z}
      - {equation: n_R = n_A + e*(n_S - n_A), why: Speed of the ring, unit: rpm, when: {stated: n_S, not: {unstated: n_A}}}
      - {equation: n_S = n_A + (n_R - n_A)/e, why: Speed of the sun, unit: rpm, when: {stated: n_R, not: {unstated: n_A}}}
      - {equation: n_A = (n_R - e*n_S)/(1 - e), why: Speed of the arm, unit: rpm, when: {stated: n_S, not: {unstated: n_R}}}
      - {equation: n_P = n_A - N_S/N_P*(n_S - n_A), why: Speed of a planet, unit: rpm, valid: *clear}
      - {equation: u = (N_S + N_R)/z, why: Teeth of sun and ring for each planet, unit: 1}
      - equation: s = (N_S + N_P)*sin([180 deg]/z)
        why: Distance between the centres of neighbouring planets, in modules
        unit: 1
      - {equation: d_a = N_P + 2, why: "Diameter over a planet's full-depth teeth, in modules", unit: 1}
      - {equation: T_R = -T_S/e, why: Torque on the ring, unit: N*m, stage: torque}
      - {equation: T_A = -(T_S + T_R), why: Torque on the arm, unit: N*m, stage: torque}
    answers:
      assembles:
        about: whether the planets can be evenly spaced
        if: u = round(u) and s > d_a or z = 1
        then: The planets can be evenly spaced.
        else: The planets cannot be evenly spaced.
    mistakes:
      - {why: left out the minus sign of the train value, equation: e = -e}
