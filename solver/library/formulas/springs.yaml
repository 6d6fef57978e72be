title: Springs

for_kinds:
  wire:
    title: Spring wire and its coil
    stage: wire
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {wire: {}}
    equations:
      - look_up: wires_si
        where: {wire: wire}
        at_least: {d_max: d}
        get: {d_min: d_min}
        why: Thinnest wire of its kind
        unit: m
        when: {units: si}
      - look_up: wires_si
        where: {wire: wire}
        at_least: {d_max: d}
        get: {A: A}
        why: Constant of the wire
        unit: Pa
        when: {units: si}
      - look_up: wires_si
        where: {wire: wire}
        at_least: {d_max: d}
        get: {m: m}
        why: Exponent of the wire
        unit: 1
        when: {units: si}
      - equation: S_ut = A/(d/[mm])^m
        why: Tensile strength
        unit: Pa
        when: {units: si}
        fit: true
        valid: {if: d >= d_min, neglect: range, why: the wire is thinner than the fit's range}
      - look_up: wire_moduli_si
        where: {wire: wire}
        at_least: {d_max: d}
        get: {G: G}
        why: Shear modulus
        unit: Pa
        when: {units: si}
      - look_up: wire_moduli_si
        where: {wire: wire}
        at_least: {d_max: d}
        get: {E: E}
        why: Elastic modulus
        unit: Pa
        when: {units: si}
      - look_up: wires_us
        where: {wire: wire}
        at_least: {d_max: d}
        get: {d_min: d_min}
        why: Thinnest wire of its kind
        unit: m
        when: {units: us}
      - look_up: wires_us
        where: {wire: wire}
        at_least: {d_max: d}
        get: {A: A}
        why: Constant of the wire
        unit: Pa
        when: {units: us}
      - look_up: wires_us
        where: {wire: wire}
        at_least: {d_max: d}
        get: {m: m}
        why: Exponent of the wire
        unit: 1
        when: {units: us}
      - equation: S_ut = A/(d/[in])^m
        why: Tensile strength
        unit: Pa
        when: {units: us}
        fit: true
        valid: {if: d >= d_min, neglect: range, why: the wire is thinner than the fit's range}
      - look_up: wire_moduli_us
        where: {wire: wire}
        at_least: {d_max: d}
        get: {G: G}
        why: Shear modulus
        unit: Pa
        when: {units: us}
      - look_up: wire_moduli_us
        where: {wire: wire}
        at_least: {d_max: d}
        get: {E: E}
        why: Elastic modulus
        unit: Pa
        when: {units: us}
      - {equation: D = D_o - d, why: Mean diameter, unit: m, when: {stated: D_o}, stage: coil}
      - {equation: D = D_i + d, why: Mean diameter, unit: m, when: {stated: D_i}, stage: coil}
      - {equation: D = C*d, why: Mean diameter, unit: m, when: {stated: [C, n_s]}, stage: coil}
      - {equation: D_o = D + d, why: Outside diameter, unit: m, stage: coil}
      - why: Spring index
        stage: coil
        unit: 1
        when: {unstated: n_s}
        cases: [{if: D <= d, refuse: the coil must be wider than its wire}, {equation: C = D/d}]
    mistakes:
      - {why: took the outside diameter for the mean one, equation: D = D_o, when: {stated: D_o}}

  twisted:
    title: Wire in torsion, under an axial load
    stage: fatigue
    source: Shigley's Mechanical Engineering Design, from public transcriptions, and Zimmerli
    options: {stress_factor: {}, criterion: {}, peened: {}}
    equations:
      - {look_up: wire_allowables, where: {wire: wire}, get: {s: body}, why: Share of the strength that is allowed, unit: 1, stage: wire}
      - {equation: S_sy = s*S_ut, why: Allowable shear stress, unit: Pa, stage: wire}
      - {equation: k = d^4*G/(8*D^3*N_a), why: Rate, unit: N/m, stage: coil}
      - {equation: K = (4*C + 2)/(4*C - 3), why: Bergsträsser's factor, unit: 1, when: {stress_factor: bergstrasser}, stage: coil_stress}
      - {equation: K = (4*C - 1)/(4*C - 4) + 0.615/C, why: Wahl's factor, unit: 1, when: {stress_factor: wahl}, stage: coil_stress}
      - {equation: K = 1 + 0.5/C, why: Factor of direct shear, unit: 1, when: {stress_factor: direct shear}, stage: coil_stress}
      - {equation: tau = K*8*F*D/(pi*d^3), why: Shear stress, unit: Pa, when: {unstated: F_i}, stage: coil_stress}
      - why: Shear stress
        stage: coil_stress
        unit: Pa
        when: {stated: F_i}
        cases:
          - {if: F >= F_i, equation: tau = K*8*F*D/(pi*d^3)}
          - {equation: tau = K*8*F_i*D/(pi*d^3), why: the coils stay shut and the body keeps its initial tension}
      - {equation: n = S_sy/tau, why: Safety factor, unit: 1, stage: coil_stress}
      - {equation: F_y = S_sy*pi*d^3/(8*K*D), why: Load at the allowable stress, unit: N, stage: coil_stress}
      - {equation: tau_a = K*4*(F - F_min)*D/(pi*d^3), why: Amplitude of the shear stress, unit: Pa, when: {unstated: F_i}, stage: cycle}
      - {equation: tau_m = K*4*(F + F_min)*D/(pi*d^3), why: Mean shear stress, unit: Pa, when: {unstated: F_i}, stage: cycle}
      - why: Amplitude of the shear stress
        stage: cycle
        unit: Pa
        when: {stated: F_i}
        cases:
          - {if: F_min >= F_i, equation: tau_a = K*4*(F - F_min)*D/(pi*d^3)}
          - {if: F > F_i, equation: tau_a = K*4*(F - F_i)*D/(pi*d^3), why: the coils close under the least load and open under the greatest}
          - {equation: tau_a = 0*tau, why: the coils stay shut}
      - why: Mean shear stress
        stage: cycle
        unit: Pa
        when: {stated: F_i}
        cases:
          - {if: F_min >= F_i, equation: tau_m = K*4*(F + F_min)*D/(pi*d^3)}
          - {if: F > F_i, equation: tau_m = K*4*(F + F_i)*D/(pi*d^3), why: the coils close under the least load and open under the greatest}
          - {equation: tau_m = K*8*F_i*D/(pi*d^3), why: the coils stay shut}
      - equation: S_sa = [35 kpsi]
        why: Amplitude at Zimmerli's point, unpeened
        unit: Pa
        when: {units: us, peened: false}
        valid:
          - {if: "d < [10 mm]", neglect: range, why: Zimmerli's data are for wire under 10 mm}
          - {why: Zimmerli's data are for steel. State `S_se`, refuse: true, when: {chosen: wire, wire: phosphor bronze}}
      - {equation: "S_sm = [55 kpsi]", why: "Mean at Zimmerli's point, unpeened", unit: Pa, when: {units: us, peened: false}}
      - equation: S_sa = [57.5 kpsi]
        why: Amplitude at Zimmerli's point, peened
        unit: Pa
        when: {units: us, peened: true}
        valid:
          - {if: "d < [10 mm]", neglect: range, why: Zimmerli's data are for wire under 10 mm}
          - {why: Zimmerli's data are for steel. State `S_se`, refuse: true, when: {chosen: wire, wire: phosphor bronze}}
      - {equation: "S_sm = [77.5 kpsi]", why: "Mean at Zimmerli's point, peened", unit: Pa, when: {units: us, peened: true}}
      - equation: S_sa = [241 MPa]
        why: Amplitude at Zimmerli's point, unpeened
        unit: Pa
        when: {units: si, peened: false}
        valid:
          - {if: "d < [10 mm]", neglect: range, why: Zimmerli's data are for wire under 10 mm}
          - {why: Zimmerli's data are for steel. State `S_se`, refuse: true, when: {chosen: wire, wire: phosphor bronze}}
      - {equation: "S_sm = [379 MPa]", why: "Mean at Zimmerli's point, unpeened", unit: Pa, when: {units: si, peened: false}}
      - equation: S_sa = [398 MPa]
        why: Amplitude at Zimmerli's point, peened
        unit: Pa
        when: {units: si, peened: true}
        valid:
          - {if: "d < [10 mm]", neglect: range, why: Zimmerli's data are for wire under 10 mm}
          - {why: Zimmerli's data are for steel. State `S_se`, refuse: true, when: {chosen: wire, wire: phosphor bronze}}
      - {equation: "S_sm = [534 MPa]", why: "Mean at Zimmerli's point, peened", unit: Pa, when: {units: si, peened: true}}
      - {equation: S_su = 0.67*S_ut, why: Ultimate strength in shear, unit: Pa}
      - equation: S_se = S_sa/(1 - (S_sm/S_su)^2)
        why: Endurance limit, by Gerber's parabola through that point
        unit: Pa
        when: {criterion: gerber}
        valid: &strong {if: S_su > S_sm, why: Zimmerli's point lies beyond the strength of this wire. State `S_se`, refuse: true}
      - equation: S_se = S_sa/(1 - S_sm/S_su)
        why: Endurance limit, by Goodman's line through that point
        unit: Pa
        valid: *strong
        when: {criterion: goodman}
      - {equation: S_se = S_sa, why: "Endurance limit, by Sines", unit: Pa, when: {criterion: sines}}
      - equation: n_f = 2/(tau_a/S_se + sqrt((tau_a/S_se)^2 + (2*tau_m/S_su)^2))
        why: Safety factor by Gerber's parabola
        unit: 1
        when: {criterion: gerber}
      - {equation: n_f = 1/(tau_a/S_se + tau_m/S_su), why: Safety factor by Goodman's line, unit: 1, when: {criterion: goodman}}
      - {equation: n_f = S_se/tau_a, why: "Safety factor by Sines, who ignores the mean", unit: 1, when: {criterion: sines}}
    mistakes:
      - {why: left out the factor for curvature and direct shear, equation: K = 1}
      - {why: took the range of the load for its amplitude, equation: tau_a = 2*tau_a}

  compression_spring:
    title: Helical compression spring
    stage: solid
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [wire, twisted]
    options: {ends: {}, seats: {}, buckling: {}}
    valid:
      - {if: D > d, why: the coil must be wider than its wire, refuse: true}
      - {if: L_0 > L_s, why: the free length must be above the solid length, refuse: true, when: {stated: L_0}}
      - if: y <= L_0 - L_s
        why: the spring closes solid before it carries this load. Lengthen the spring, or load it no further than `F_s`
        refuse: true
        when: {stated: L_0}
      - {if: N_a > 0, why: the ends leave no active turns, refuse: true, when: {stated: N_t}}
      - {if: u > 1 and (2*u - 1)^2 >= 12*u, why: no coil of this wire has that factor when solid. Use a thicker wire, refuse: true, when: {stated: n_s}}
    equations:
      - {equation: N_e = 0, why: Dead turns of plain ends, unit: 1, when: {ends: plain}, stage: coil}
      - {equation: N_e = 1, why: Dead turns of plain and ground ends, unit: 1, when: {ends: plain and ground}, stage: coil}
      - {equation: N_e = 2, why: Dead turns of squared ends, unit: 1, when: {ends: [squared, squared and ground]}, stage: coil}
      - equation: N_a = N_t - N_e
        why: Active turns
        stage: coil
        unit: 1
        when: {stated: N_t}
      - {equation: N_a = d^4*G/(8*D^3*k), why: Active turns for that rate, unit: 1, when: {stated: k}, stage: coil}
      - {equation: N_t = N_a + N_e, why: Total turns, unit: 1, stage: coil}
      - {equation: u = pi*d^2*S_sy/(8*n_s*F_s), why: Allowable stress over 8 F/(π d²), unit: 1, when: {stated: n_s}, stage: coil}
      - equation: C = (2*u - 1)/4 + sqrt(((2*u - 1)/4)^2 - 3*u/4)
        why: Index that gives that stress with Bergsträsser's factor
        stage: coil
        unit: 1
        when: {stated: n_s}
      - {equation: y = F/k, why: Deflection, unit: m, stage: coil}
      - {equation: L_s = d*(N_t + 1), why: Solid length, unit: m, when: {ends: [plain, squared]}}
      - {equation: L_s = d*N_t, why: Solid length, unit: m, when: {ends: [plain and ground, squared and ground]}}
      - {equation: F_s = k*(L_0 - L_s), why: Load that closes it, unit: N, when: {stated: L_0}}
      - {equation: F_s = (1 + xi)*F, why: Load that closes it, unit: N, when: {unstated: L_0}}
      - {equation: L_0 = L_s + F_s/k, why: Free length, unit: m, when: {stated: xi}}
      - {equation: p = (L_0 - d)/N_a, why: Pitch, unit: m, when: {ends: plain}}
      - {equation: p = L_0/(N_a + 1), why: Pitch, unit: m, when: {ends: plain and ground}}
      - {equation: p = (L_0 - 3*d)/N_a, why: Pitch, unit: m, when: {ends: squared}}
      - {equation: p = (L_0 - 2*d)/N_a, why: Pitch, unit: m, when: {ends: squared and ground}}
      - {equation: tau_s = K*8*F_s*D/(pi*d^3), why: Shear stress when solid, unit: Pa}
      - {equation: n_s = S_sy/tau_s, why: Safety factor when solid, unit: 1}
      - {equation: fom = -c*pi^2*d^2*N_t*D/4, why: Figure of merit, unit: m^3}
      - {equation: alpha = 0.5, why: End constant between flat plates, unit: 1, when: {seats: flat}, stage: stability}
      - {equation: alpha = 0.707, why: End constant with one end pivoted, unit: 1, when: {seats: flat and pivoted}, stage: stability}
      - {equation: alpha = 1, why: End constant with both ends pivoted, unit: 1, when: {seats: pivoted}, stage: stability}
      - {equation: alpha = 2, why: End constant with one end free, unit: 1, when: {seats: clamped and free}, stage: stability}
      - equation: L_cr = 2.63*D/alpha
        why: Longest steel spring that cannot buckle
        stage: stability
        unit: m
        when: {buckling: steel}
        valid: {why: "the constant is for steel. Write `buckling: moduli`", refuse: true, when: {chosen: wire, wire: phosphor bronze}}
      - equation: L_cr = pi*D/alpha*sqrt(2*(E - G)/(2*G + E))
        why: Longest spring that cannot buckle, from its moduli
        stage: stability
        unit: m
        when: {buckling: moduli}
      - why: Deflection at which it buckles
        stage: stability
        unit: m
        cases:
          - {if: (alpha*L_0/D)^2 > 2*pi^2*(E - G)/(2*G + E), equation: y_cr = L_0*E/(2*(E - G))*(1 - sqrt(1 - 2*pi^2*(E - G)/((2*G + E)*(alpha*L_0/D)^2)))}
          - {infinite: y_cr, why: it is too short to buckle}
      - equation: gamma = [0.284 lbf/in^3]
        why: Weight of steel per volume
        stage: stability
        unit: N/m^3
        valid: {why: this is for steel. State `unit_weight`, refuse: true, when: {chosen: wire, wire: phosphor bronze}}
      - {equation: W = pi^2*d^2*D*N_a*gamma/4, why: Weight of the active turns, unit: N, stage: stability}
      - equation: f = sqrt(k*g/W)/2
        why: Frequency of surge, with both ends held
        stage: stability
        unit: Hz
        when: {not: {seats: clamped and free}}
      - {equation: f = sqrt(k*g/W)/4, why: "Frequency of surge, with one end free", unit: Hz, when: {seats: clamped and free}, stage: stability}
    answers:
      stable:
        about: whether it is safe from buckling
        if: L_0 < L_cr
        then: The spring cannot buckle.
        else: The spring may buckle, so it needs a guide.
    mistakes:
      - {why: counted the dead turns as active, equation: k = d^4*G/(8*D^3*N_t), when: {stated: N_t}}

  extension_spring:
    title: Helical extension spring
    stage: hook
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [wire, twisted]
    valid:
      - {if: D > d, why: the coil must be wider than its wire, refuse: true}
      - {if: C_1 > 1, why: the hook's mean radius must be above the wire's radius, refuse: true, when: {stated: r_1}}
      - {if: C_2 > 1, why: the hook's mean radius must be above the wire's radius, refuse: true, when: {stated: r_2}}
    equations:
      - {equation: N_a = N_b + G/E, why: "Active turns, with those of the hooks", unit: 1, stage: coil}
      - {equation: L_0 = (2*C - 1 + N_b)*d, why: "Free length, inside full loops", unit: m, stage: coil}
      - why: Extension
        stage: coil
        unit: m
        cases:
          - {if: F > F_i, equation: y = (F - F_i)/k}
          - {equation: y = 0*d, why: the initial tension holds the coils shut}
      - {equation: tau_i = 8*F_i*D/(pi*d^3), why: "Initial stress, uncorrected", unit: Pa, stage: coil}
      - equation: tau_low = [33500 psi]/exp(0.105*C) - [1000 psi]*(4 - (C - 3)/6.5)
        why: Least initial stress that is preferred
        stage: coil
        unit: Pa
        fit: true
        valid: &band {if: C < 29, why: the preferred range closes to nothing at an index of 29, refuse: true}
      - equation: tau_high = [33500 psi]/exp(0.105*C) + [1000 psi]*(4 - (C - 3)/6.5)
        why: Greatest initial stress that is preferred
        stage: coil
        unit: Pa
        fit: true
        valid: *band
      - equation: C_1 = 2*r_1/d
        why: Index of the hook where it bends
        unit: 1
      - equation: C_2 = 2*r_2/d
        why: Index of the hook where it twists
        unit: 1
      - {equation: K_A = (4*C_1^2 - C_1 - 1)/(4*C_1*(C_1 - 1)), why: Curvature factor in bending, unit: 1}
      - {equation: K_B = (4*C_2 - 1)/(4*C_2 - 4), why: Curvature factor in torsion, unit: 1}
      - {equation: sigma_A = F*(K_A*16*D/(pi*d^3) + 4/(pi*d^2)), why: Stress of bending and tension in the hook, unit: Pa}
      - {equation: tau_B = K_B*8*F*D/(pi*d^3), why: Shear stress in the hook, unit: Pa}
      - {look_up: wire_allowables, where: {wire: wire}, get: {s_A: hook_bending}, why: Share allowed in bending, unit: 1}
      - {look_up: wire_allowables, where: {wire: wire}, get: {s_B: hook_torsion}, why: Share allowed in torsion, unit: 1}
      - {equation: n_A = s_A*S_ut/sigma_A, why: Safety factor of the hook in bending, unit: 1}
      - {equation: n_B = s_B*S_ut/tau_B, why: Safety factor of the hook in torsion, unit: 1}
      - {equation: sigma_a = sigma_A*(F - F_min)/(2*F), why: Amplitude of the hook's bending stress, unit: Pa, stage: cycle}
      - {equation: sigma_m = sigma_A*(F + F_min)/(2*F), why: Mean of the hook's bending stress, unit: Pa, stage: cycle}
      - {equation: S_e = S_se/0.577, why: Endurance limit in bending, unit: Pa, stage: fatigue}
      - equation: n_fA = 2/(sigma_a/S_e + sqrt((sigma_a/S_e)^2 + (2*sigma_m/S_ut)^2))
        why: Safety factor of the hook in bending, by Gerber
        stage: fatigue
        unit: 1
        when: {criterion: gerber}
      - equation: n_fA = 1/(sigma_a/S_e + sigma_m/S_ut)
        why: Safety factor of the hook in bending, by Goodman
        stage: fatigue
        unit: 1
        when: {criterion: goodman}
      - {equation: n_fA = S_e/sigma_a, why: "Safety factor of the hook in bending, by Sines", unit: 1, when: {criterion: sines}, stage: fatigue}
      - {equation: tau_aB = tau_B*(F - F_min)/(2*F), why: Amplitude of the hook's shear stress, unit: Pa, stage: cycle}
      - {equation: tau_mB = tau_B*(F + F_min)/(2*F), why: Mean of the hook's shear stress, unit: Pa, stage: cycle}
      - equation: n_fB = 2/(tau_aB/S_se + sqrt((tau_aB/S_se)^2 + (2*tau_mB/S_su)^2))
        why: Safety factor of the hook in torsion, by Gerber
        stage: fatigue
        unit: 1
        when: {criterion: gerber}
      - equation: n_fB = 1/(tau_aB/S_se + tau_mB/S_su)
        why: Safety factor of the hook in torsion, by Goodman
        stage: fatigue
        unit: 1
        when: {criterion: goodman}
      - {equation: n_fB = S_se/tau_aB, why: "Safety factor of the hook in torsion, by Sines", unit: 1, when: {criterion: sines}, stage: fatigue}
    mistakes:
      - {why: left out the initial tension, equation: y = F/k}

  torsion_spring:
    title: Helical torsion spring
    stage: wind_up
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [wire]
    options: {friction: {}}
    valid:
      - {if: D > d, why: the coil must be wider than its wire, refuse: true}
      - {if: D - d >= D_p, why: the pin is wider than the inside of the coil, refuse: true, when: {stated: D_p}}
      - if: D_w - d >= D_p
        why: the coil winds down onto its pin before it carries this moment. Use a thinner pin, or lower the moment
        refuse: true
        when: {stated: D_p}
    equations:
      - {look_up: wire_allowables, where: {wire: wire}, get: {s: bending}, why: Share of the strength that is allowed, unit: 1, stage: wire}
      - {equation: S_y = s*S_ut, why: Allowable bending stress, unit: Pa, stage: wire}
      - {equation: K_i = (4*C^2 - C - 1)/(4*C*(C - 1)), why: Curvature factor of the inner fibre, unit: 1, stage: coil_stress}
      - {equation: sigma = K_i*32*M/(pi*d^3), why: Bending stress, unit: Pa, stage: coil_stress}
      - {equation: n = S_y/sigma, why: Safety factor, unit: 1, stage: coil_stress}
      - {equation: M_y = S_y*pi*d^3/(32*K_i), why: Moment at the allowable stress, unit: N*m, stage: coil_stress}
      - {equation: N_e = (l_1 + l_2)/(3*pi*D), why: Turns that the legs add, unit: 1}
      - {equation: N_a = N_b + N_e, why: Active turns, unit: 1}
      - equation: k = d^4*E/(10.8*D*N_a*[turn])
        why: Rate, with Shigley's allowance for friction
        unit: N*m/deg
        when: {friction: true}
      - {equation: "k = d^4*E/(64*D*N_a*[rad])", why: "Rate, without friction", unit: N*m/deg, when: {friction: false}}
      - {equation: theta = M/k, why: Turn of one leg against the other, unit: deg}
      - {equation: "theta_c = 10.8*M*D*N_b/(d^4*E)*[turn]", why: Wind-up of the body, unit: deg, when: {friction: true}}
      - {equation: "theta_c = 64*M*D*N_b/(d^4*E)*[rad]", why: Wind-up of the body, unit: deg, when: {friction: false}}
      - {equation: "D_w = N_b*D/(N_b + theta_c/[turn])", why: Mean diameter when wound up, unit: m}
      - {equation: Delta = D_w - d - D_p, why: Diametral clearance on the pin, unit: m}
      - {equation: sigma_a = K_i*16*(M - M_min)/(pi*d^3), why: Amplitude of the stress, unit: Pa, stage: cycle}
      - {equation: sigma_m = K_i*16*(M + M_min)/(pi*d^3), why: Mean stress, unit: Pa, stage: cycle}
      - {equation: S_r = s_r*S_ut, why: Strength under a load from zero, unit: Pa, stage: fatigue}
      - equation: S_e = S_r/(2*(1 - (S_r/(2*S_ut))^2))
        why: Endurance limit, by Gerber's parabola through that point
        stage: fatigue
        unit: Pa
      - equation: n_f = 2/(sigma_a/S_e + sqrt((sigma_a/S_e)^2 + (2*sigma_m/S_ut)^2))
        why: Safety factor by Gerber's parabola
        stage: fatigue
        unit: 1
    mistakes:
      - {why: left out the curvature factor, equation: K_i = 1}
