title: Strength of gear teeth

for_kinds:
  lewis:
    title: Velocity factor of Lewis's method
    stage: tooth
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {cut: {}}
    equations:
      - equation: K_v = (600 + V/[ft/min])/600
        why: Velocity factor of cast teeth
        unit: 1
        when: {units: us, cut: cast}
        fit: true
      - equation: K_v = (3.05 + V/[m/s])/3.05
        why: Velocity factor of cast teeth
        unit: 1
        when: {units: si, cut: cast}
        fit: true
      - equation: K_v = (1200 + V/[ft/min])/1200
        why: Velocity factor of cut or milled teeth
        unit: 1
        when: {units: us, cut: cut}
        fit: true
      - equation: K_v = (6.1 + V/[m/s])/6.1
        why: Velocity factor of cut or milled teeth
        unit: 1
        when: {units: si, cut: cut}
        fit: true
      - equation: K_v = (50 + sqrt(V/[ft/min]))/50
        why: Velocity factor of hobbed or shaped teeth
        unit: 1
        when: {units: us, cut: hobbed}
        fit: true
      - equation: K_v = (3.56 + sqrt(V/[m/s]))/3.56
        why: Velocity factor of hobbed or shaped teeth
        unit: 1
        when: {units: si, cut: hobbed}
        fit: true
      - equation: K_v = sqrt((78 + sqrt(V/[ft/min]))/78)
        why: Velocity factor of shaved or ground teeth
        unit: 1
        when: {units: us, cut: ground}
        fit: true
      - equation: K_v = sqrt((5.56 + sqrt(V/[m/s]))/5.56)
        why: Velocity factor of shaved or ground teeth
        unit: 1
        when: {units: si, cut: ground}
        fit: true
    mistakes:
      - {why: left out the velocity factor, equation: K_v = 1}

  form:
    title: Lewis's form factor
    stage: setup
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {depth: {}}
    equations:
      - interpolate: lewis_factors
        at: {N: N}
        get: {Y: Y}
        why: Form factor
        unit: 1
        valid:
          - {if: "phi = [20 deg]", why: the table is for teeth of 20°. State `Y`, refuse: true}
          - {why: the table is for full-depth teeth. State `Y`, refuse: true, when: {depth: stub}}

  lewis_wheel:
    title: One wheel by Lewis's method
    stage: tooth
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [form]
    equations:
      - {equation: sigma = K_v*W_t/(F*m*Y), why: Bending stress, unit: Pa}
      - {equation: n = S/sigma, why: Safety factor, unit: 1}
      - {equation: F_min = n_d*K_v*W_t/(S*m*Y), why: Face width that is needed, unit: m}
      - {equation: H_max = S*F*m*Y*V/(n_d*K_v), why: Power that it may carry, unit: W}

  agma:
    title: The factors that an AGMA pair shares
    stage: load_factors
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {source: {}, driven: {}, enclosure: {}, crowned: {}, adjusted: {}, centred: {}}
    equations:
      - {look_up: overload_factors, where: {source: source, driven: driven}, get: {K_o: K_o}, why: Overload factor, unit: 1}
      - why: Exponent of the dynamic factor
        unit: 1
        cases:
          - {if: 3 <= Q_v <= 12, equation: B = 0.25*(12 - Q_v)^(2/3)}
          - {refuse: the quality number runs from 3 to 12}
      - {equation: A = 50 + 56*(1 - B), why: Constant of the dynamic factor, unit: 1}
      - equation: K_v = ((A + sqrt(V/[ft/min]))/A)^B
        why: Dynamic factor
        unit: 1
        when: {units: us}
        fit: true
        valid: {if: "V <= (A + Q_v - 3)^2*[ft/min]", neglect: range, why: the speed is too high for this quality number}
      - equation: K_v = ((A + sqrt(200*V/[m/s]))/A)^B
        why: Dynamic factor
        unit: 1
        when: {units: si}
        fit: true
        valid: {if: "V <= (A + Q_v - 3)^2*[ft/min]", neglect: range, why: the speed is too high for this quality number}
      - equation: q = max(F/(10*d_P), 0.05)
        why: Proportion of the pinion
        unit: 1
        valid: {if: F <= 2*d_P, neglect: range, why: the fit is for a face of at most twice the pinion's diameter}
      - why: Factor of the pinion's proportion
        unit: 1
        cases:
          - {if: "F <= [1 in]", equation: C_pf = q - 0.025}
          - {if: "F <= [17 in]", equation: "C_pf = q - 0.0375 + 0.0125*F/[in]"}
          - {if: "F <= [40 in]", equation: "C_pf = q - 0.1109 + 0.0207*F/[in] - 0.000228*(F/[in])^2"}
          - {refuse: the fit ends at a face of 40 in}
      - equation: C_ma = 0.247 + 0.0167*F/[in] - 0.765e-4*(F/[in])^2
        why: Alignment factor of open gears
        unit: 1
        when: {enclosure: open}
        fit: true
      - equation: C_ma = 0.127 + 0.0158*F/[in] - 0.930e-4*(F/[in])^2
        why: Alignment factor of commercial enclosed gears
        unit: 1
        when: {enclosure: commercial}
        fit: true
      - equation: C_ma = 0.0675 + 0.0128*F/[in] - 0.926e-4*(F/[in])^2
        why: Alignment factor of precision enclosed gears
        unit: 1
        when: {enclosure: precision}
        fit: true
      - {equation: C_mc = 1, why: Factor of uncrowned teeth, unit: 1, when: {crowned: false}, fold: true}
      - {equation: C_mc = 0.8, why: Factor of crowned teeth, unit: 1, when: {crowned: true}}
      - {equation: C_pm = 1, why: Factor of a centred pinion, unit: 1, when: {centred: true}, fold: true}
      - {equation: C_pm = 1.1, why: Factor of a pinion that is off centre, unit: 1, when: {centred: false}}
      - {equation: C_e = 1, why: Factor of gears that are not adjusted, unit: 1, when: {adjusted: false}, fold: true}
      - {equation: C_e = 0.8, why: Factor of gears that are adjusted or lapped, unit: 1, when: {adjusted: true}}
      - {equation: K_m = 1 + C_mc*(C_pf*C_pm + C_ma*C_e), why: Load-distribution factor, unit: 1, fit: true}
      - {equation: K_R = 1, why: Reliability factor at 0.99, unit: 1, when: {unstated: R}, fold: true}
      - why: Reliability factor
        unit: 1
        when: {stated: R}
        fit: true
        cases:
          - {if: R < 0.5 or R > 0.9999, refuse: the reliability must be from 0.5 to 0.9999}
          - {if: R = 0.5, equation: K_R = 0.70}
          - {if: R = 0.9, equation: K_R = 0.85}
          - {if: R = 0.99, equation: K_R = 1.00}
          - {if: R = 0.999, equation: K_R = 1.25}
          - {if: R = 0.9999, equation: K_R = 1.50}
          - {if: R < 0.99, equation: K_R = 0.658 - 0.0759*ln(1 - R)}
          - {equation: K_R = 0.50 - 0.109*ln(1 - R)}
      - {equation: I = cos(phi)*sin(phi)*m_G/(2*(m_G + 1)), why: Geometry factor of pitting, unit: 1}
      - {equation: C_p = sqrt(1/(pi*((1 - nu_P^2)/E_P + (1 - nu_G^2)/E_G))), why: Elastic coefficient, unit: Pa^0.5}
      - {equation: "L_P = t*n_P/[rev]", why: Load cycles of the pinion, unit: 1}
      - {equation: L_G = L_P/m_G, why: Load cycles of the gear, unit: 1}
      - {equation: h = HB_P/HB_G, why: Ratio of the hardnesses, unit: 1}
      - why: Hardness-ratio factor of the gear
        unit: 1
        fit: true
        cases:
          - {if: h < 1.2, equation: C_H = 1}
          - {if: h <= 1.7, equation: C_H = 1 + (8.98e-3*h - 8.29e-3)*(m_G - 1)}
          - {equation: C_H = 1 + 0.00698*(m_G - 1)}
    mistakes:
      - {why: turned the dynamic factor upside down, equation: K_v = 1/K_v}

  agma_wheel:
    title: One wheel by AGMA's method
    stage: material
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [form]
    options: {treatment: {}, grade: {}, service: {}, idler: {}, crowned: {}}
    equations:
      - {equation: "K_s = max(1.192*(F*m*sqrt(Y)/[in^2])^0.0535, 1)", why: Size factor, unit: 1, fit: true, stage: load_factors}
      - {equation: K_B = 1, why: Rim factor of a solid wheel, unit: 1, when: {unstated: m_B}, fold: true, stage: load_factors}
      - why: Rim factor
        stage: load_factors
        unit: 1
        when: {stated: m_B}
        cases: [{if: m_B < 1.2, equation: K_B = 1.6*ln(2.242/m_B)}, {equation: K_B = 1}]
      - equation: S_t = (77.3*HB + 12800)*[psi]
        why: Bending strength of grade 1 steel
        unit: Pa
        when: {treatment: through-hardened, grade: grade 1, units: us}
        fit: true
        valid: {if: 180 <= HB <= 400, neglect: range, why: the line is drawn from about 180 to 400 HB}
      - equation: S_t = (0.533*HB + 88.3)*[MPa]
        why: Bending strength of grade 1 steel
        unit: Pa
        when: {treatment: through-hardened, grade: grade 1, units: si}
        fit: true
        valid: {if: 180 <= HB <= 400, neglect: range, why: the line is drawn from about 180 to 400 HB}
      - equation: S_t = (102*HB + 16400)*[psi]
        why: Bending strength of grade 2 steel
        unit: Pa
        when: {treatment: through-hardened, grade: grade 2, units: us}
        fit: true
        valid: {if: 180 <= HB <= 400, neglect: range, why: the line is drawn from about 180 to 400 HB}
      - equation: S_t = (0.703*HB + 113)*[MPa]
        why: Bending strength of grade 2 steel
        unit: Pa
        when: {treatment: through-hardened, grade: grade 2, units: si}
        fit: true
        valid: {if: 180 <= HB <= 400, neglect: range, why: the line is drawn from about 180 to 400 HB}
      - equation: S_c = (322*HB + 29100)*[psi]
        why: Contact strength of grade 1 steel
        unit: Pa
        when: {treatment: through-hardened, grade: grade 1, units: us}
        fit: true
        valid: {if: 180 <= HB <= 400, neglect: range, why: the line is drawn from about 180 to 400 HB}
      - equation: S_c = (2.22*HB + 200)*[MPa]
        why: Contact strength of grade 1 steel
        unit: Pa
        when: {treatment: through-hardened, grade: grade 1, units: si}
        fit: true
        valid: {if: 180 <= HB <= 400, neglect: range, why: the line is drawn from about 180 to 400 HB}
      - equation: S_c = (349*HB + 34300)*[psi]
        why: Contact strength of grade 2 steel
        unit: Pa
        when: {treatment: through-hardened, grade: grade 2, units: us}
        fit: true
        valid: {if: 180 <= HB <= 400, neglect: range, why: the line is drawn from about 180 to 400 HB}
      - equation: S_c = (2.41*HB + 237)*[MPa]
        why: Contact strength of grade 2 steel
        unit: Pa
        when: {treatment: through-hardened, grade: grade 2, units: si}
        fit: true
        valid: {if: 180 <= HB <= 400, neglect: range, why: the line is drawn from about 180 to 400 HB}
      - look_up: gear_steels
        where: {treatment: treatment, grade: grade}
        get: {S_t: S_t}
        why: Bending strength
        unit: Pa
        when: {not: {treatment: through-hardened}}
      - look_up: gear_steels
        where: {treatment: treatment, grade: grade}
        get: {S_c: S_c}
        why: Contact strength
        unit: Pa
        when: {not: {treatment: through-hardened}}
      - why: Life factor in bending
        stage: rating
        unit: 1
        fit: true
        cases:
          - {if: L < 1e3 or L > 1e10, refuse: the chart runs from 10³ to 10¹⁰ cycles. State `Y_N`}
          - {if: L >= 3e6, equation: Y_N = 1.3558*L^-0.0178, when: {service: general}}
          - {if: L >= 3e6, equation: Y_N = 1.6831*L^-0.0323, when: {service: critical}}
          - {equation: Y_N = 6.1514*L^-0.1192, when: {treatment: carburized}}
          - {if: HB = 160, equation: Y_N = 2.3194*L^-0.0538, when: {treatment: through-hardened}}
          - {if: HB = 250, equation: Y_N = 4.9404*L^-0.1045, when: {treatment: through-hardened}}
          - {if: HB = 400, equation: Y_N = 9.4518*L^-0.148, when: {treatment: through-hardened}}
          - {refuse: below 3 million cycles the chart has no curve for this steel. State `Y_N`, when: {not: {treatment: carburized}}}
      - why: Life factor in pitting
        stage: rating
        unit: 1
        fit: true
        cases:
          - {if: L < 1e4 or L > 1e10, refuse: the chart runs from 10⁴ to 10¹⁰ cycles. State `Z_N`}
          - {if: L >= 1e7, equation: Z_N = 1.4488*L^-0.023, when: {service: general}}
          - {equation: Z_N = 2.466*L^-0.056}
      - {equation: k_i = 1, why: Share of the strength in one-way bending, unit: 1, when: {idler: false}, fold: true, stage: rating}
      - {equation: k_i = 0.70, why: Share of the strength that an idler keeps, unit: 1, when: {idler: true}, stage: rating}
      - {equation: sigma = W_t*K_o*K_v*K_s*K_m*K_B/(F*m*J), why: Bending stress, unit: Pa, stage: rating}
      - {equation: S_F = k_i*S_t*Y_N/(K_T*K_R*sigma), why: Safety factor in bending, unit: 1, stage: rating}
      - {equation: sigma_c = C_p*sqrt(W_t*K_o*K_v*K_s*K_m*C_f/(d_P*F*I)), why: Contact stress, unit: Pa, stage: rating}
      - {equation: S_H = S_c*Z_N*C_H/(K_T*K_R*sigma_c), why: Safety factor in pitting, unit: 1, stage: rating}
      - {equation: "n = min(S_F, S_H^2)", why: Safety factor on the load, unit: 1, when: {crowned: false}, stage: rating}
      - {equation: "n = min(S_F, S_H^3)", why: "Safety factor on the load, with crowned teeth", unit: 1, when: {crowned: true}, stage: rating}
