title: Belts and chains

for_kinds:
  two_wheels:
    title: Geometry and pull of a drive on two wheels
    stage: tensions
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {crossed: {}}
    equations:
      - equation: beta = asin((D - d)/(2*C))
        why: Slant of the strands
        stage: wrap
        unit: deg
        when: {crossed: false}
      - equation: beta = asin((D + d)/(2*C))
        why: Slant of the strands
        stage: wrap
        unit: deg
        when: {crossed: true}
      - {equation: "theta_d = [180 deg] - 2*beta", why: Wrap on the small wheel, unit: deg, when: {crossed: false}, stage: wrap}
      - {equation: "theta_d = [180 deg] + 2*beta", why: Wrap on the small wheel, unit: deg, when: {crossed: true}, stage: wrap}
      - {equation: "theta_D = [180 deg] + 2*beta", why: Wrap on the large wheel, unit: deg, stage: wrap}
      - {equation: H_d = K_s*n_d*H, why: Design power, unit: W}
      - {equation: T_d = H/n_1, why: Torque on the small wheel, unit: N*m}
      - {equation: T_D = H/n_2, why: Torque on the large wheel, unit: N*m}
      - {equation: F_q = (F_1 - F_2)*sin(beta), why: Pull on each shaft across the line of centres, unit: N}
      - {equation: F_qd = -F_q, why: "Pull across, on the small wheel", unit: N, when: {crossed: false}, fold: true}
      - {equation: F_qd = F_q, why: "Pull across, on the small wheel", unit: N, when: {crossed: true}}

  belt:
    title: What belts share
    stage: tensions
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    equations:
      - {equation: n_2 = n_1*d/D, why: Speed of the large pulley, unit: rpm, stage: wrap}
      - {equation: V = n_1*d/2, why: Speed of the belt, unit: m/s, stage: wrap}
      - {equation: k = exp(f*theta_d), why: Ratio of the tensions at slip, unit: 1}
      - equation: F_2 = F_1 - Delta_F
        why: Tension of the slack side
        unit: N
        valid:
          if: F_1 - F_c <= k*(F_2 - F_c)
          why: the belt slips before it carries this power. Raise its tension, or ask for `slips`, `H_max` or `f_used`
          refuse: true
          when: {stated: [F_a, F_1]}
      - {equation: F_i = (F_1 + F_2)/2 - F_c, why: "Initial tension, as Shigley counts it", unit: N}
    mistakes:
      - {why: took the wrap on the large pulley, equation: k = exp(f*theta_D)}

  flat_belt:
    title: Flat belt
    stage: tensions
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [two_wheels, belt]
    valid:
      - &ordered {if: D >= d, why: the `large` wheel must not be the smaller, refuse: true, when: {crossed: false}}
      - &apart {if: 2*C > D + d, why: the wheels overlap, refuse: true}
      - if: F_1 - Delta_F > F_c
        why: the slack side has no tension left, so the belt cannot carry this power
        refuse: true
        when: {stated: [F_a, F_1]}
    equations:
      - {equation: L = 2*C*cos(beta) + (D*theta_D + d*theta_d)/2, why: Length of the belt, unit: m, stage: wrap}
      - {equation: rho = gamma/g, why: Density of the belt, unit: kg/m^3, when: {stated: gamma}, fold: true}
      - {equation: m = rho*b*t, why: Mass of the belt per length, unit: kg/m, when: {stated: [rho, gamma]}}
      - {equation: F_c = m*V^2, why: Centrifugal tension, unit: N}
      - {equation: Delta_F = H_d/V, why: Difference of the tensions, unit: N}
      - {equation: F_1 = b*F_a*C_p*C_v, why: "Tension of the tight side, at its allowable", unit: N, when: {stated: F_a}}
      - {equation: F_1 = F_c + Delta_F*k/(k - 1), why: "Tension of the tight side, about to slip", unit: N, when: {unstated: F_a}}
      - {equation: f_used = ln((F_1 - F_c)/(F_1 - Delta_F - F_c))/theta_d, why: Friction that is called on, unit: 1}
      - {equation: F_s = (F_1 + F_2 - 2*F_c)*cos(beta), why: Pull on each shaft along the line of centres, unit: N}
      - {equation: H_max = (F_1 - F_c)*(1 - 1/k)*V, why: Power at which it slips, unit: W}
      - {equation: u = rho*t*V^2, why: Centrifugal tension per width, unit: N/m}
      - equation: b_min = Delta_F*k/((k - 1)*(F_a*C_p*C_v - u))
        why: Least width, at which it is about to slip
        unit: m
        valid: {if: F_a*C_p*C_v > u, why: the centrifugal tension alone is above the allowable, refuse: true}
    answers:
      slips:
        about: whether it slips
        if: F_1 - F_c > k*(F_1 - Delta_F - F_c)
        then: The belt slips.
        else: The belt does not slip.
    mistakes:
      - {why: left out the centrifugal tension, equation: F_c = 0*F_c}
      - {why: "left out the centrifugal tension, in finding the width", equation: u = 0*u}

  v_belt:
    title: V-belts
    stage: tensions
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [two_wheels, belt]
    options: {section: {}}
    valid:
      - *apart
      - *ordered
      - {if: q > D + d + (D - d)^2/(2*(D + d)), why: the belt is so short that the wheels overlap, refuse: true, when: {stated: [L, L_i]}}
    equations:
      - {look_up: v_belts, where: {section: section}, get: {L_x: extra}, why: Pitch length less inside length, unit: m, stage: wrap}
      - {look_up: v_belts, where: {section: section}, get: {d_min: d_min}, why: Smallest sheave, unit: m, stage: wrap}
      - {equation: L = L_i + L_x, why: Pitch length, unit: m, when: {stated: L_i}, stage: wrap}
      - {equation: L = 2*C + pi*(D + d)/2 + (D - d)^2/(4*C), why: Pitch length, unit: m, when: {unstated: L_i}, stage: wrap}
      - {equation: q = L - pi*(D + d)/2, why: Length less the half circles, unit: m, stage: wrap}
      - {equation: C = (q + sqrt(q^2 - 2*(D - d)^2))/4, why: Centre distance, unit: m, when: {stated: [L, L_i]}, stage: wrap}
      - equation: K_1 = 0.143543 + 0.007468*theta_d/[deg] - 0.000015052*(theta_d/[deg])^2
        why: Wrap factor
        stage: capacity
        unit: 1
        fit: true
      - equation: H_a = K_1*K_2*H_tab
        why: Power that one belt may carry
        stage: capacity
        unit: W
        valid: {if: d >= d_min, why: the sheave is too small for this section, when: {chosen: section}}
      - {equation: N_req = H_d/H_a, why: Belts needed, unit: 1, stage: capacity}
      - {equation: N = ceil(N_req), why: "Number of belts, rounded up", unit: 1, when: {stated: H_tab}, stage: capacity}
      - {equation: n = N*H_a/(K_s*H), why: Safety factor, unit: 1, stage: capacity}
      - {equation: f = 0.5123, why: "Effective friction in the groove, after Shigley", unit: 1, when: {unstated: mu}}
      - {equation: f = mu/sin(alpha/2), why: Effective friction in the groove, unit: 1, when: {stated: mu}}
      - {look_up: v_belts, where: {section: section}, get: {K_c: K_c}, why: Centrifugal tension at 1000 ft/min, unit: N}
      - {equation: "F_c = K_c*(V/[1000 ft/min])^2", why: Centrifugal tension, unit: N, when: {unstated: m}}
      - {equation: F_c = m*V^2, why: Centrifugal tension, unit: N, when: {stated: m}}
      - {equation: Delta_F = H_d/(N*V), why: Difference of the tensions in one belt, unit: N}
      - {equation: F_1 = F_c + Delta_F*k/(k - 1), why: "Tension of the tight side, about to slip", unit: N}
      - {equation: F_s = (F_1 + F_2 - 2*F_c)*cos(beta), why: Pull of one belt along the line of centres, unit: N}
    mistakes:
      - {why: rounded the number of belts down, equation: N = N - 1, when: {stated: H_tab, unstated: N}}

  chain:
    title: Roller chain
    stage: wrap
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [two_wheels]
    options: {chain: {}}
    valid:
      - {if: 2*C > D + d, why: the sprockets overlap, refuse: true}
      - {if: 2*C_0 > D + d, why: the sprockets overlap, refuse: true, when: {stated: C_0}}
      - {if: pi*q > sqrt(2)*(N_2 - N_1), why: the chain is too short to go round the sprockets, refuse: true, when: {stated: N_L}}
    equations:
      - {look_up: chains, exact: true, where: {chain: chain}, get: {p: p}, why: Pitch, unit: m}
      - {equation: "d = p/sin([180 deg]/N_1)", why: Pitch diameter of the small sprocket, unit: m}
      - {equation: "D = p/sin([180 deg]/N_2)", why: Pitch diameter of the large sprocket, unit: m}
      - {equation: n_2 = n_1*N_1/N_2, why: Speed of the large sprocket, unit: rpm}
      - {equation: "V = N_1*p*n_1/[rev]", why: Mean speed of the chain, unit: m/s}
      - {equation: "u = pi/N_1*(1/sin([180 deg]/N_1) - 1/tan([180 deg]/N_1))", why: Chordal variation of the speed, unit: 1}
      - {equation: L_0 = 2*C_0/p + (N_1 + N_2)/2 + (N_2 - N_1)^2*p/(4*pi^2*C_0), why: Pitches for the trial distance, unit: 1}
      - {equation: N_L = 2*ceil(L_0/2), why: "Pitches, rounded up to an even number", unit: 1}
      - {equation: q = N_L - (N_1 + N_2)/2, why: Pitches less those on the sprockets, unit: 1}
      - equation: C = p*(q + sqrt(q^2 - 2*(N_2 - N_1)^2/pi^2))/4
        why: Centre distance with that chain
        unit: m
      - {look_up: chains, where: {chain: chain}, get: {K_l: K_l}, why: Constant of the link plates, unit: 1, stage: capacity}
      - {look_up: chains, where: {chain: chain}, get: {K_r: K_r}, why: Constant of the rollers, unit: 1, stage: capacity}
      - {look_up: chains, where: {chain: chain}, get: {F_u: F_u}, why: Least strength of a strand, unit: N, stage: capacity}
      - {look_up: chain_strands, where: {strands: z}, get: {K_2: K_2}, why: Strand factor, unit: 1, stage: capacity}
      - equation: H_1 = K_l*N_1^1.08*(n_1/[rpm])^0.9*(p/[in])^(3 - 0.07*p/[in])*[hp]
        why: Rating by fatigue of the link plates
        stage: capacity
        unit: W
      - {equation: "H_2 = 1000*K_r*N_1^1.5*(p/[in])^0.8/(n_1/[rpm])^1.5*[hp]", why: Rating by fatigue of the rollers, unit: W, stage: capacity}
      - {equation: "H_a = K_2*min(H_1, H_2)", why: Power that the chain may carry, unit: W, stage: capacity}
      - {equation: n = H_a/(K_s*H), why: Safety factor, unit: 1, stage: capacity}
      - {equation: F_1 = H/V, why: Pull in the chain, unit: N, stage: tensions}
      - {equation: F_2 = 0, why: Tension of the slack side, unit: N, stage: tensions}
      - {equation: F_s = F_1*cos(beta), why: Pull on each shaft along the line of centres, unit: N, stage: tensions}
    mistakes:
      - {why: rounded to a whole number of pitches that may be odd, equation: N_L = floor(L_0)}
