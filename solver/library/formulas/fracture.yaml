title: Fracture and crack growth

methods:
  fracture.geometry_factor:
    title: Geometry factor of a cracked plate in tension
    stage: crack
    about: >
      `a` is half the length of a centre crack, or the depth of an edge crack. `w` is always the full width. Without
      `w`, the plate is taken to be wide. Beyond 0.7 of the width for a centre crack, and 0.6 for an edge crack, Tada's
      formulas for any length take over.
    source: Tada, Paris and Irwin, The Stress Analysis of Cracks Handbook; the secant formula for a centre crack
    options:
      geometry: {about: where the crack is, choices: [centre | center, edge | single-edge, double-edge]}
    quantities:
      alpha: {about: share of the width that is cracked, unit: 1, local: true}
    equations:
      - when: {unstated: w, geometry: centre}
        equation: beta = 1
        fit: true
        why: Geometry factor of a centre crack in a wide plate
      - when: {unstated: w, geometry: [edge, double-edge]}
        equation: beta = 1.12
        fit: true
        why: Geometry factor of an edge crack in a wide plate
      - when: {stated: w, geometry: centre}
        cases:
          - {if: 2*a/w <= 0.7, equation: beta = sqrt(sec(pi*a/w))}
          - {equation: beta = (1 - 0.025*(2*a/w)^2 + 0.06*(2*a/w)^4)*sqrt(sec(pi*a/w)), why: Tada's formula for a long crack}
        why: Geometry factor of a centre crack
        fit: true
        valid:
          - &inside {if: 2*a < w, refuse: true, why: the crack must be shorter than the plate is wide}
          - {if: 2*a/w <= 0.7, remark: true, why: "the crack is too long for the secant formula, so Tada's is used"}
      - {when: {stated: w, geometry: double-edge}, equation: alpha = 2*a/w, why: Share of the width that is cracked}
      - when: {stated: w, geometry: double-edge}
        equation: beta = (1.122 - 0.561*alpha - 0.205*alpha^2 + 0.471*alpha^3 - 0.190*alpha^4)/sqrt(1 - alpha)
        why: Geometry factor of two edge cracks
        fit: true
        valid: *inside
      - {when: {stated: w, geometry: edge}, equation: alpha = a/w, why: Share of the width that is cracked}
      - when: {stated: w, geometry: edge}
        cases:
          - {if: alpha <= 0.6, equation: beta = 1.12 - 0.231*alpha + 10.55*alpha^2 - 21.72*alpha^3 + 30.39*alpha^4}
          - if: alpha < 1
            equation: beta = sqrt(tan(pi*alpha/2)/(pi*alpha/2))*(0.752 + 2.02*alpha + 0.37*(1 - sin(pi*alpha/2))^3)/cos(pi*alpha/2)
            why: Tada's formula for a deep crack
          - {refuse: the crack must be shorter than the plate is wide}
        why: Geometry factor of an edge crack
        fit: true
        valid:
          - {if: a < w, refuse: true, why: the crack must be shorter than the plate is wide}
          - {if: a/w <= 0.6, remark: true, why: "the crack is longer than the range of the fit, so Tada's formula is used"}
    examples:
      - source: The fits' check values, with half the width cracked
        given: {a: 25 mm, a_E: 50 mm, w: 100 mm}
        components:
          geometry_factor: {is: fracture.geometry_factor, geometry: centre, a: a, w: w}
          geometry_factor_E: {is: fracture.geometry_factor, geometry: edge, a: a_E, w: w}
          geometry_factor_D: {is: fracture.geometry_factor, geometry: double-edge, a: a, w: w}
        find:
          beta: {of: geometry_factor.beta, expect: 1.1892, tolerance: 0.0001}
          beta_E: {of: geometry_factor_E.beta, expect: 2.8264, tolerance: 0.0001}
          beta_D: {of: geometry_factor_D.beta, expect: 1.1841, tolerance: 0.0001}
        reverse: [a]

  fracture.stress_intensity:
    title: Stress intensity and the safety factor against fracture
    stage: crack
    source: Linear-elastic fracture mechanics
    use: [fracture.geometry_factor]
    quantities:
      sigma: stress on the gross section
      a: half-length of a centre crack, or depth of an edge crack
    equations:
      - {when: {stated: P}, equation: sigma = P/(w*t), why: Stress on the gross section}
      - equation: K = beta*sigma*sqrt(pi*a)
        why: Stress intensity
        valid: {when: {stated: S_y}, if: sigma < S_y, neglect: yielding, why: "the section yields, so linear-elastic fracture mechanics does not apply"}
      - {equation: n = K_Ic/K, why: Safety factor against fracture, stage: fracture}
    figures:
      plate: {style: geometry, needs: a, shows: [w, P, sigma]}
    mistakes:
      - {why: used the whole crack length, equation: a = 2*a, when: {geometry: centre}}
      - {why: left out the geometry factor, equation: beta = 1}
      - {why: left the crack length in mm under the root, equation: K = beta*sigma*sqrt(1000*pi*a), when: {units: si}}
      - {why: left out pi under the root, equation: K = beta*sigma*sqrt(a)}
    examples:
      - source: Dieter, Mechanical Metallurgy, chapter 11, has fracture at 172.852 MPa
        given: {a: 5 mm, w: 25.4 mm, sigma: 172.852 MPa, K_Ic: 24 MPa√m}
        components:
          stress_intensity: {is: fracture.stress_intensity, geometry: centre, a: a, w: w, sigma: sigma, K_Ic: K_Ic}
        find: {n: {expect: 1}}
        reverse: [a, sigma]

  fracture.critical:
    title: Critical crack, stress and load
    stage: fracture
    about: The critical crack is that for the present stress; the critical stress and load are those for the present crack.
    source: Linear-elastic fracture mechanics
    use:
      - fracture.stress_intensity
      - fracture.geometry_factor: {a: a_c, beta: beta_c, when: {not: {known: beta, unknown: beta_c, not: {stated: w, chosen: geometry}}}}
    quantities:
      sigma: nominal normal stress
      beta_c: {about: geometry factor of the critical crack, unit: 1, sign: positive}
      sigma_c: {about: critical stress, unit: Pa, sign: positive}
      P_c: {about: critical load, unit: N, sign: positive}
    equations:
      - when: {known: beta, unknown: beta_c, not: {stated: w, chosen: geometry}}
        equation: beta_c = beta
        why: The geometry factor is taken to stay the same as the crack grows
      - equation: K_Ic = beta_c*sigma*sqrt(pi*a_c)
        why: The crack runs when its stress intensity reaches the toughness
        valid:
          when: {known: beta, unknown: beta_c, stated: w, chosen: geometry}
          doubt: true
          neglect: range
          why: "the stated beta holds for the present crack only. State `beta_c` for the critical one, or remove `beta` to have both from the fit"
      - equation: sigma_c = K_Ic/(beta*sqrt(pi*a))
        why: Stress at which the present crack runs
        valid: {when: {stated: S_y}, if: sigma_c < S_y, remark: true, why: the section yields before the crack runs}
      - {equation: P_c = sigma_c*w*t, why: Load at which the present crack runs}
    examples:
      - source: Dieter, Mechanical Metallurgy, chapter 11, has fracture at 172.852 MPa with a crack of 5 mm
        given: {a: 5 mm, w: 25.4 mm, t: 10 mm, sigma: 172.852 MPa, K_Ic: 24 MPa√m}
        components:
          critical: {is: fracture.critical, geometry: centre, a: a, w: w, sigma: sigma, K_Ic: K_Ic, t: t}
        find: {a_c: {unit: mm, expect: 5}, P_c: {unit: kN, expect: 43.904}}
        reverse: [sigma]

  fracture.transition_length:
    title: Transition crack length
    stage: fracture
    reason: A part with a short crack yields first, and one with a long crack breaks first.
    about: A shorter crack leaves the strength limited by yield, and a longer one by fracture.
    source: Dowling, Mechanical Behavior of Materials, chapter 8
    equations:
      - {equation: a_t = (K_Ic/S_y)^2/pi, why: Crack length at which fracture and yield need the same stress}
    mistakes:
      - {why: forgot to divide by pi, equation: a_t = (K_Ic/S_y)^2}
    examples:
      - source: 0.01 m/π by hand
        given: {K_Ic: 100 MPa√m, S_y: 1000 MPa}
        components:
          transition_length: {is: fracture.transition_length, K_Ic: K_Ic, S_y: S_y}
        find: {a_t: {unit: mm, expect: 3.183}}
        reverse: [K_Ic, S_y]

  fracture.paris:
    title: Crack-growth life by the Paris law
    stage: growth
    about: >
      The crack grows by `C` each cycle when the range of stress intensity is `K_ref`, and as the power `m` of that range.
      `K_ref` is the unit in which the handbook's constants are stated, such as 1 MPa√m. The geometry factor is constant.
    source: The Paris law, integrated in closed form
    quantities:
      a_i: {about: initial crack length, unit: m, sign: positive}
      a_f: {about: final crack length, unit: m, sign: positive}
      C: {about: growth per cycle at the reference range, unit: m, sign: positive}
      m: {about: exponent of the Paris law, unit: 1, sign: positive}
      K_ref: {about: reference range of stress intensity, unit: Pa*m^0.5, sign: positive}
      Delta_sigma: {about: tensile range of the stress, unit: Pa, sign: positive}
      Delta_K: {about: initial range of stress intensity, unit: Pa*m^0.5}
      rate: {about: initial growth per cycle, unit: m}
    equations:
      - when: {stated: sigma_max}
        equation: Delta_sigma = sigma_max - max(sigma_min, 0)
        why: Range of the stress over which the crack is open
        valid:
          when: {stated: K_t, not: {unstated: sigma}}
          if: sigma_max != K_t*sigma or K_t = 1
          doubt: true
          why: sigma_max is the peak at the notch, so fill it with the stress far from the crack
          neglect: range
      - {when: {stated: K_Ic}, equation: a_f = (K_Ic/(beta*sigma_max))^2/pi, why: Crack length at fracture}
      - {equation: Delta_K = beta*Delta_sigma*sqrt(pi*a_i), why: Range of stress intensity at the start}
      - {equation: rate = C*(Delta_K/K_ref)^m, why: Growth per cycle at the start}
      - why: Life, by integrating the Paris law with a constant geometry factor
        cases:
          - {if: a_f <= a_i, equation: N = 0, conclusion: "The crack is already critical, so the part has no life left."}
          - {if: m = 2, equation: N = a_i/rate*ln(a_f/a_i)}
          - {equation: N = a_i/rate*(1 - (a_i/a_f)^(m/2 - 1))/(m/2 - 1)}
        valid:
          - {when: {stated: w}, if: a_f < w/2, neglect: range, why: the crack grows too long for its geometry factor to stay constant}
          - {when: {stated: a_c}, if: a_f <= 1.01*a_c, doubt: true, neglect: range, why: "the crack grows past its critical length, so the life is too long. Give a_f"}
    examples:
      - source: With m = 4, N = (1/a_i − 1/a_f)/(C Δσ⁴ π²) = 900/(1e-12 × 1e8 × π²)
        given: {a_i: 1 mm, a_f: 10 mm, C: 1e-12 m, m: 4, K_ref: 1 MPa√m, Delta_sigma: 100 MPa, beta: 1}
        components:
          paris:
            is: fracture.paris
            beta: beta
            Delta_sigma: Delta_sigma
            a_i: a_i
            C: C
            K_ref: K_ref
            m: m
            a_f: a_f
        find: {N: {expect: 911891}}
        reverse: [a_i, Delta_sigma]

for_kinds:
  centre_crack:
    title: Length of a centre crack
    source: Geometry
    equations:
      - {name: whole crack, equation: l_c = 2*a, why: Whole length of the critical crack, unit: m, stage: fracture}

  growth:
    title: Growth with a geometry factor that varies
    source: The Paris law, integrated numerically
    equations:
      - {name: crack station, equation: a = a_i*(a_f/a_i)^share, why: Crack length at a point of Gauss's rule, unit: m, stage: growth}
      - name: growth life
        equation: N = ln(a_f/a_i)*weighted
        why: Life, by integrating the Paris law over the logarithm of the crack length with Gauss's five-point rule
        stage: growth
        unit: 1
      - {name: life factor, equation: n = N/life, why: Safety factor on the life, unit: 1, stage: growth}
