title: Fatigue

methods:
  fatigue.endurance_limit:
    title: Endurance limit of a part, with every Marin factor
    stage: endurance
    about: Fill the slot of any factor to override it. The size factor needs the section's `shape` and size, or `d_e`.
    source: Shigley's Mechanical Engineering Design, 11th or 10th ed., chapter 6; or Norton, Machine Design
    use: [fatigue.specimen, fatigue.surface, fatigue.size, fatigue.load, fatigue.temperature, fatigue.reliability]
    equations:
      - {equation: S_e = k_a*k_b*k_c*k_d*k_e*S_e_prime, why: Endurance limit of the part}
    mistakes:
      - {why: left out all the modifying factors, equation: S_e = S_e_prime}
      - {why: left out the surface factor, equation: k_a = 1}
      - {why: left out the size factor, equation: k_b = 1}
      - {why: left out the reliability factor, equation: k_e = 1}
    examples:
      - source: The check values of the factors, 0.7363 × 0.8162 × 1.0204 × 0.8139 × 50 kpsi
        given: {S_ut: 100 kpsi, d: 2 in, T_op: 392 °F, R: 99 %}
        components:
          section: {is: section.round, d: d}
          endurance_limit:
            is: fatigue.endurance_limit
            finish: machined
            load: bending
            shape: round
            S_ut: S_ut
            c: section.c
            T_op: T_op
            R: R
        assume: ["T_op > [300 degF]"]
        find: {S_e: {unit: kpsi, expect: 24.955, tolerance: 0.05 %}}
        reverse: [S_ut, R, T_op]

  fatigue.specimen:
    title: Endurance limit of a polished rotating-beam specimen
    stage: endurance
    about: Aluminium and copper have no endurance limit; their values are strengths at a long life, and draw a warning.
    source: Shigley's Mechanical Engineering Design, chapter 6, for steel; the package me-toolbox 0.0.17 for the others
    options:
      family: {about: the kind of material, default: steel}
    equations:
      - why: Endurance limit of a test specimen
        fit: true
        cases:
          - {when: {family: steel, units: us}, if: "S_ut <= [200 kpsi]", equation: S_e_prime = 0.5*S_ut}
          - {when: {family: steel, units: us}, equation: "S_e_prime = [100 kpsi]", why: the limit rises no further}
          - {when: {family: steel, units: si}, if: "S_ut <= [1400 MPa]", equation: S_e_prime = 0.5*S_ut}
          - {when: {family: steel, units: si}, equation: "S_e_prime = [700 MPa]", why: the limit rises no further}
          - {when: {family: iron}, equation: "S_e_prime = min(0.4*S_ut, [160 MPa])"}
          - {when: {family: [aluminium, aluminum]}, equation: "S_e_prime = min(0.4*S_ut, [130 MPa])"}
          - {when: {family: copper}, equation: "S_e_prime = min(0.4*S_ut, [100 MPa])"}
          - {when: {not: {family: [steel, iron, aluminium, aluminum, copper]}}, equation: S_e_prime = 0.5*S_ut}
        valid:
          - {if: "S_ut <= [3000 MPa]", neglect: range, why: the strength is beyond that of any structural steel}
          - when: {family: [aluminium, aluminum, copper]}
            why: "{{ family }} has no endurance limit, so this is only a strength at a long life"
            remark: true
          - when: {not: {family: [steel, iron, aluminium, aluminum, copper]}}
            refuse: true
            why: there is no estimate of the endurance limit of {{ family }}, so give S_e_prime
    examples:
      - source: Half the tensile strength
        given: {S_ut: 600 MPa}
        components:
          specimen: {is: fatigue.specimen, S_ut: S_ut}
        find: {S_e_prime: {unit: MPa, expect: 300}}
        reverse: [S_ut]

  fatigue.surface:
    title: Surface factor
    stage: marin
    source: Shigley's Mechanical Engineering Design, 11th or 10th ed., chapter 6. Norton uses the values of the 10th
    options:
      edition: &edition {about: whose factors, choices: [shigley11 | 11, shigley10 | 10, norton], default: shigley11}
      finish: {about: the surface, choices: [ground, machined | cold-drawn | CD, hot-rolled | HR, as-forged | forged]}
    equations:
      - why: Surface factor, {{ finish }}
        when: {not: {finish: machined}}
        fit: true
        at_most: 1
        cases:
          - {when: {edition: shigley11, units: us, finish: ground}, equation: "k_a = 1.21*(S_ut/[kpsi])^-0.067"}
          - {when: {edition: shigley11, units: us, finish: hot-rolled}, equation: "k_a = 11.0*(S_ut/[kpsi])^-0.650"}
          - {when: {edition: shigley11, units: us, finish: as-forged}, equation: "k_a = 12.7*(S_ut/[kpsi])^-0.758"}
          - {when: {edition: shigley11, units: si, finish: ground}, equation: "k_a = 1.38*(S_ut/[MPa])^-0.067"}
          - {when: {edition: shigley11, units: si, finish: hot-rolled}, equation: "k_a = 38.6*(S_ut/[MPa])^-0.650"}
          - {when: {edition: shigley11, units: si, finish: as-forged}, equation: "k_a = 54.9*(S_ut/[MPa])^-0.758"}
          - {when: {edition: &older [shigley10, norton], units: us, finish: ground}, equation: "k_a = 1.34*(S_ut/[kpsi])^-0.085"}
          - {when: {edition: *older, units: us, finish: hot-rolled}, equation: "k_a = 14.4*(S_ut/[kpsi])^-0.718"}
          - {when: {edition: *older, units: us, finish: as-forged}, equation: "k_a = 39.9*(S_ut/[kpsi])^-0.995"}
          - {when: {edition: *older, units: si, finish: ground}, equation: "k_a = 1.58*(S_ut/[MPa])^-0.085"}
          - {when: {edition: *older, units: si, finish: hot-rolled}, equation: "k_a = 57.7*(S_ut/[MPa])^-0.718"}
          - {when: {edition: *older, units: si, finish: as-forged}, equation: "k_a = 272*(S_ut/[MPa])^-0.995"}
      - why: Surface factor, machined or cold-drawn
        when: {finish: machined}
        fit: true
        at_most: 1
        cases:
          - {when: {edition: shigley11, units: us}, equation: "k_a = 2.00*(S_ut/[kpsi])^-0.217"}
          - {when: {edition: shigley11, units: si}, equation: "k_a = 3.04*(S_ut/[MPa])^-0.217"}
          - {when: {edition: *older, units: us}, equation: "k_a = 2.70*(S_ut/[kpsi])^-0.265"}
          - {when: {edition: *older, units: si}, equation: "k_a = 4.51*(S_ut/[MPa])^-0.265"}
    examples:
      - source: A published example of the 10th edition's factor
        given: {S_ut: 520 MPa}
        components:
          surface: {is: fatigue.surface, finish: machined, edition: shigley10, S_ut: S_ut}
        find: {k_a: {expect: 0.860, tolerance: 0.001}}
        reverse: [S_ut]

  fatigue.size:
    title: Size factor
    stage: marin
    about: It takes the section's `shape` and size, and a tube counts by its outside diameter. Or fill `d_e`.
    source: Shigley's Mechanical Engineering Design, 11th or 10th ed., chapter 6; or Norton, Machine Design
    options:
      edition: *edition
      load: &load {about: the kind of load, choices: [bending, axial | tension, torsion, combined]}
      rotating: {about: whether a round part turns under the load, choices: [true | yes, false | no], default: true}
      shape: {about: the shape of the section, choices: [round, tube, rectangle, other], default: other}
    equations:
      - when: {load: &uneven [bending, torsion, combined], shape: [round, tube], rotating: true}
        equation: d_e = 2*c
        fold: true
        why: Diameter that sets the size factor of a rotating shaft
      - when: {load: torsion, shape: [round, tube], rotating: false}
        equation: d_e = 2*c
        fold: true
        why: Diameter that sets the size factor in torsion
      - when: {load: [bending, combined], shape: [round, tube], rotating: false}
        equation: d_e = 0.370*(2*c)
        stage: endurance
        why: Equivalent diameter of a round bar that does not rotate
      - {when: {load: *uneven, shape: rectangle}, equation: d_e = 0.808*sqrt(A), why: Equivalent diameter of a rectangle, stage: endurance}
      - {when: {load: axial}, equation: k_b = 1, why: Size factor; size has no effect under axial load}
      - when: {load: *uneven, units: us}
        why: Size factor
        fit: true
        cases:
          - {when: {edition: shigley11}, if: "d_e < [0.3 in]", equation: k_b = 1}
          - {when: {edition: &shigley [shigley11, shigley10]}, if: "d_e <= [2 in]", equation: "k_b = 0.879*(d_e/[in])^-0.107"}
          - {when: {edition: *shigley}, equation: "k_b = 0.91*(d_e/[in])^-0.157"}
          - {when: {edition: norton}, if: "d_e <= [0.3 in]", equation: k_b = 1}
          - {when: {edition: norton}, if: "d_e <= [10 in]", equation: "k_b = 0.869*(d_e/[in])^-0.097"}
          - {when: {edition: norton}, equation: k_b = 0.6}
        valid:
          - {when: {edition: shigley11}, if: "d_e <= [10 in]", neglect: range, why: the diameter is above the range of the size factor}
          - {when: {edition: shigley10}, if: "[0.11 in] <= d_e <= [10 in]", neglect: range, why: the diameter is outside the range of the size factor}
      - when: {load: *uneven, units: si}
        why: Size factor
        fit: true
        cases:
          - {when: {edition: shigley11}, if: "d_e < [7.62 mm]", equation: k_b = 1}
          - {when: {edition: *shigley}, if: "d_e <= [51 mm]", equation: "k_b = 1.24*(d_e/[mm])^-0.107"}
          - {when: {edition: *shigley}, equation: "k_b = 1.51*(d_e/[mm])^-0.157"}
          - {when: {edition: norton}, if: "d_e <= [8 mm]", equation: k_b = 1}
          - {when: {edition: norton}, if: "d_e <= [250 mm]", equation: "k_b = 1.189*(d_e/[mm])^-0.097"}
          - {when: {edition: norton}, equation: k_b = 0.6}
        valid:
          - {when: {edition: shigley11}, if: "d_e <= [254 mm]", neglect: range, why: the diameter is above the range of the size factor}
          - {when: {edition: shigley10}, if: "[2.79 mm] <= d_e <= [254 mm]", neglect: range, why: the diameter is outside the range of the size factor}
    examples:
      - source: The fit's check value
        given: {d: 32 mm}
        components:
          section: {is: section.round, d: d}
          size: {is: fatigue.size, load: bending, shape: round, c: section.c}
        find: {k_b: {expect: 0.8558, tolerance: 0.0001}}
        reverse: [d]

  fatigue.load:
    title: Load factor
    stage: marin
    about: Norton's factor for torsion is 1, because he compares von Mises stresses, not shear stresses.
    source: Shigley's Mechanical Engineering Design, chapter 6; or Norton, Machine Design
    options:
      edition: *edition
      load: *load
    equations:
      - why: Load factor, {{ load }}
        fit: true
        cases:
          - {when: {load: [bending, combined]}, equation: k_c = 1}
          - {when: {load: axial, edition: *shigley}, equation: k_c = 0.85}
          - {when: {load: axial, edition: norton}, equation: k_c = 0.70}
          - {when: {load: torsion, edition: *shigley}, equation: k_c = 0.59}
          - {when: {load: torsion, edition: norton}, equation: k_c = 1}
    examples:
      - source: 0.59 × 200 MPa
        given: {S_e_prime: 200 MPa}
        components:
          load: {is: fatigue.load, load: torsion}
        equations: [S_e = load.k_c*S_e_prime]
        find: {S_e: {unit: MPa, expect: 118}}
        reverse: [S_e_prime]

  fatigue.temperature:
    title: Temperature factor of steel
    stage: marin
    source: Shigley's Mechanical Engineering Design, 11th or 10th ed., chapter 6; or Norton, Machine Design
    options:
      edition: *edition
      family: {about: the kind of material, default: steel}
    equations:
      - {when: {unstated: T_op}, equation: k_d = 1, fit: true, why: "Temperature factor; no temperature is given, so take room temperature"}
      - when: {stated: T_op}
        why: Temperature factor
        fit: true
        cases:
          - {when: {edition: shigley11, units: us}, equation: "k_d = 0.98 + 3.5e-4*(T_op/[degF]) - 6.3e-7*(T_op/[degF])^2"}
          - {when: {edition: shigley11, units: si}, equation: "k_d = 0.99 + 5.9e-4*(T_op/[degC]) - 2.1e-6*(T_op/[degC])^2"}
          - when: {edition: shigley10}
            equation: k_d = 0.975 + 0.432e-3*(T_op/[degF]) - 0.115e-5*(T_op/[degF])^2 + 0.104e-8*(T_op/[degF])^3 - 0.595e-12*(T_op/[degF])^4
          - {when: {edition: norton, units: us}, if: "T_op <= [840 degF]", equation: k_d = 1}
          - {when: {edition: norton, units: us}, equation: "k_d = 1 - 0.0032*(T_op/[degF] - 840)"}
          - {when: {edition: norton, units: si}, if: "T_op <= [450 degC]", equation: k_d = 1}
          - {when: {edition: norton, units: si}, equation: "k_d = 1 - 0.0058*(T_op/[degC] - 450)"}
        valid:
          - {when: {edition: shigley11, units: us}, if: "[68 degF] <= T_op <= [932 degF]", neglect: range, why: &beyond the temperature is outside the range of the temperature factor}
          - {when: {edition: shigley11, units: si}, if: "[20 degC] <= T_op <= [500 degC]", neglect: range, why: *beyond}
          - {when: {edition: shigley10}, if: "[70 degF] <= T_op <= [1000 degF]", neglect: range, why: *beyond}
          - {when: {edition: norton}, if: "T_op <= [550 degC]", neglect: range, why: *beyond}
          - {when: {not: {family: steel}}, doubt: true, neglect: range, why: "the temperature factor is for steel, not {{ family }}, so give k_d"}
    examples:
      - source: The fit's check value
        given: {T_op: 500 °C}
        components:
          temperature: {is: fatigue.temperature, T_op: T_op}
        find: {k_d: {expect: 0.7600, tolerance: 0.0001}}
        reverse: [T_op]

  fatigue.reliability:
    title: Reliability factor
    stage: marin
    about: The endurance limit is taken to scatter normally, with a standard deviation of 8 %.
    source: Shigley's Mechanical Engineering Design, chapter 6
    quantities:
      z_a: {about: standard normal variate, unit: 1}
    equations:
      - {when: {unstated: R}, equation: k_e = 1, fit: true, why: "Reliability factor; no reliability is given, so take the mean"}
      - when: {stated: R}
        equation: z_a = probit(R)
        why: Standard deviations below the mean
        stage: endurance
        chart: {source: the normal distribution, at: R}
        valid:
          - {if: R < 1, refuse: true, why: "a reliability is below 1, as in 0.9 or 90 %"}
          - {if: "[50 %] <= R <= [99.9999 %]", neglect: range, why: the reliability is outside the range of the reliability factor}
      - {when: {stated: R}, equation: k_e = 1 - 0.08*z_a, fit: true, why: Reliability factor}
    examples:
      - source: The textbook's table
        given: {R: 99.9 %}
        components:
          reliability: {is: fatigue.reliability, R: R}
        find: {k_e: {expect: 0.753, tolerance: 0.001}}
        reverse: [R]

  fatigue.sn_line:
    title: The S-N line
    stage: sn_line
    about: A straight line on logarithmic axes, from `S_1000` at 1000 cycles to `S_e` at a million.
    source: Shigley's Mechanical Engineering Design, 11th ed., chapter 6; or Norton, Machine Design
    options:
      edition: {about: whose factors, choices: [shigley11 | 11, shigley10 | 10, norton], default: shigley11}
      load: {about: the kind of load, choices: [bending, axial | tension, torsion, combined]}
      stress: &stress {about: the kind of stress, choices: [normal, shear], default: normal}
    use: [fatigue.shear_strengths: {when: {stress: shear}}]
    equations:
      - when: {edition: [shigley11, shigley10]}
        why: Fatigue strength fraction (Shigley, 11th ed., Equation 6-11)
        fit: true
        cases:
          - {when: {units: us}, if: "S_ut < [70 kpsi]", equation: f = 0.9}
          - {when: {units: us}, equation: "f = 1.06 - 2.8e-3*(S_ut/[kpsi]) + 6.9e-6*(S_ut/[kpsi])^2"}
          - {when: {units: si}, if: "S_ut < [500 MPa]", equation: f = 0.9}
          - {when: {units: si}, equation: "f = 1.06 - 4.1e-4*(S_ut/[MPa]) + 1.5e-7*(S_ut/[MPa])^2"}
        valid:
          - {when: {units: us}, if: "S_ut <= [200 kpsi]", neglect: range, why: &strong the strength is above the range of the fatigue strength fraction}
          - {when: {units: si}, if: "S_ut <= [1400 MPa]", neglect: range, why: *strong}
      - when: {edition: norton}
        why: Fatigue strength fraction, {{ load }}
        fit: true
        cases:
          - {when: {load: axial}, equation: f = 0.75}
          - {when: {load: [bending, torsion, combined]}, equation: f = 0.9}
      - when: {stress: normal}
        equation: S_1000 = f*S_ut
        why: Fatigue strength at 1000 cycles
        valid:
          when: {chosen: load, load: torsion, edition: [shigley11, shigley10]}
          doubt: true
          why: in torsion the line starts from the shear strength, so set `stress` to shear
          neglect: range
      - {when: {stress: shear}, equation: S_1000 = f*S_su, why: Fatigue strength in shear at 1000 cycles}
      - equation: a_SN = S_1000^2/S_e
        why: Coefficient of the S-N line
        valid: {if: S_e < S_1000, refuse: true, why: the endurance limit must lie below the strength at 1000 cycles}
      - {equation: b_SN = -log10(S_1000/S_e)/3, why: Exponent of the S-N line}
    mistakes:
      - {why: began the S-N line at the tensile strength, equation: S_1000 = S_ut}
    examples:
      - source: f is 0.8490 at 100 kpsi. A tenth of 84.9 kpsi at a million cycles makes the slope −1/3
        given: {S_ut: 100 kpsi, S_e: 8.49 kpsi}
        components:
          sn_line: {is: fatigue.sn_line, S_ut: S_ut, S_e: S_e}
        find: {a_SN: {unit: kpsi, expect: 849}, b_SN: {expect: -0.33333}, S_1000: {unit: kpsi, expect: 84.9}}
        reverse: [S_e, S_ut]

  fatigue.life:
    title: Life at a fully reversed stress, or the stress for a life
    stage: life
    about: >
      Below the endurance limit the life is infinite. Below 1000 cycles a second line runs up to the tensile strength at
      one cycle. The stress-life method is unreliable there, so that needs `neglect: [range]`.
    source: Shigley's Mechanical Engineering Design, chapter 6
    use: [fatigue.sn_line]
    options:
      stress: *stress
    rename: {when: {stress: shear}, names: {S_ut: S_su}}
    equations:
      - when: {unknown: N}
        why: Life from the S-N line
        cases:
          - if: sigma_ar <= S_e
            infinite: N
            why: the stress does not pass the endurance limit
            conclusion: The stress does not pass the endurance limit, so the life is infinite.
          - {if: sigma_ar <= S_1000, equation: N = (sigma_ar/a_SN)^(1/b_SN)}
          - {if: sigma_ar < S_ut, equation: N = (sigma_ar/S_ut)^(3/log10(f)), why: the life is on the low-cycle line}
          - {equation: N = 1, why: the stress reaches the ultimate strength, conclusion: The part breaks on the first cycle.}
        valid: &low {if: N >= 1000, neglect: range, why: the stress-life method is unreliable at so short a life}
      - when: {known: N}
        why: Fatigue strength from the S-N line
        cases:
          - {if: N > 1e6, equation: sigma_ar = S_e, why: the line is taken to be level beyond 10⁶ cycles}
          - {if: N >= 1000, equation: sigma_ar = a_SN*N^b_SN}
          - {if: N >= 1, equation: sigma_ar = S_ut*N^(log10(f)/3), why: the life is on the low-cycle line}
          - {refuse: a life is at least one cycle}
        valid: *low
    figures:
      sn_line: {needs: [S_1000, S_e, S_ut, N, sigma_ar]}
    examples:
      - source: A published course solution
        given: {sigma_ar: 222.846 MPa, S_ut: 590 MPa, f: 0.87, S_e: 190.915 MPa}
        components:
          life: {is: fatigue.life, S_ut: S_ut, S_e: S_e, sigma_ar: sigma_ar, f: f}
        find: {N: {expect: 339543}}
        reverse: [sigma_ar, S_e]

  fatigue.finite_life:
    title: Safety factor on stress at a finite life
    stage: fatigue
    reason: The stress is compared with the strength at the life that is wanted.
    about: >
      Fill `sigma_ar` with the stress amplitude if there is no mean stress. With one, the factor applies to the amplitude
      alone. For a factor on both, use a mean-stress line and fill its `S_e` with `S_f`.
    source: Shigley's Mechanical Engineering Design, chapter 6
    use: [fatigue.life: {sigma_ar: S_f}]
    equations:
      - {equation: n = S_f/sigma_ar, why: Safety factor against fatigue}
    mistakes:
      - {why: used the endurance limit for a finite life, equation: S_f = S_e}
    examples:
      - source: On logarithmic axes the strength at 10⁵ cycles is 160 × (540/160)^(1/3) = 240 MPa
        given: {sigma_ar: 120 MPa, S_ut: 600 MPa, f: 0.9, S_e: 160 MPa, N: 1e5}
        components:
          finite_life: {is: fatigue.finite_life, S_ut: S_ut, S_e: S_e, N: N, sigma_ar: sigma_ar, f: f}
        find: {n: {expect: 2}}
        reverse: [N, sigma_ar]

  fatigue.equivalent_stress:
    title: Equivalent fully reversed stress
    stage: life
    about: The stress without a mean that gives the same life. A compressive mean stress earns no credit, except by Smith and Dolan's line.
    source: Shigley's Mechanical Engineering Design, chapter 6
    options:
      criterion: {about: the mean-stress line, choices: [goodman, gerber, soderberg, asme-elliptic | asme, smith-dolan], default: goodman}
      yield_test: {about: whether amplitude plus mean is tested against yield, choices: [true | yes, false | no], default: true}
      stress: *stress
    use: [fatigue.shear_strengths: {when: {stress: shear}}]
    rename: {when: {stress: shear}, names: {sigma_a: tau_a, sigma_m: tau_m, S_ut: S_su, S_y: S_sy}}
    equations:
      - why: Equivalent fully reversed stress
        cases:
          - {when: {criterion: smith-dolan}, if: sigma_m <= -S_ut, refuse: the compressive mean stress is beyond the end of Smith and Dolan's line}
          - when: {criterion: smith-dolan}
            if: sigma_m < 0
            equation: sigma_ar = max(sigma_a + sigma_m, 0)/(1 + sigma_m/S_ut)
            why: a compressive mean stress helps a brittle material
          - {if: sigma_m <= 0, equation: sigma_ar = sigma_a, why: there is no tensile mean stress}
          - {when: {criterion: [goodman, gerber, smith-dolan]}, if: sigma_m >= S_ut, refuse: the mean stress alone breaks the part}
          - {when: {criterion: [soderberg, asme-elliptic]}, if: sigma_m >= S_y, refuse: the mean stress alone yields the part}
          - {when: {criterion: goodman}, equation: sigma_ar = sigma_a/(1 - sigma_m/S_ut), why: follow Goodman's line}
          - {when: {criterion: gerber}, equation: sigma_ar = sigma_a/(1 - (sigma_m/S_ut)^2), why: follow Gerber's parabola}
          - {when: {criterion: smith-dolan}, equation: sigma_ar = sigma_a*(1 + sigma_m/S_ut)/(1 - sigma_m/S_ut), why: follow Smith and Dolan's line}
          - {when: {criterion: soderberg}, equation: sigma_ar = sigma_a/(1 - sigma_m/S_y), why: follow Soderberg's line}
          - {when: {criterion: asme-elliptic}, equation: sigma_ar = sigma_a/sqrt(1 - (sigma_m/S_y)^2), why: follow the ASME ellipse}
        valid:
          when: {stated: S_y, yield_test: true}
          if: sigma_a + abs(sigma_m) <= S_y
          why: the part yields on the first cycle, so a life from elastic stresses is only a guide
          neglect: yielding
          stated: the part does not yield
    mistakes:
      - {why: ignored the mean stress, equation: sigma_ar = sigma_a}
    examples:
      - source: 90/(1 − 1/4) by hand
        given: {sigma_a: 90 MPa, sigma_m: 150 MPa, S_ut: 600 MPa}
        components:
          equivalent_stress: {is: fatigue.equivalent_stress, sigma_m: sigma_m, sigma_a: sigma_a, S_ut: S_ut}
        find: {sigma_ar: {unit: MPa, expect: 120}}
        reverse: [sigma_m, sigma_a]
      - source: 90/(1 − 1/16), 90/(1 − 3/5) and 90/(4/5) by hand
        given: {sigma_a: 90 MPa, sigma_m: 150 MPa, S_ut: 600 MPa, S_y: 250 MPa}
        components:
          equivalent_stress_G:
            is: fatigue.equivalent_stress
            criterion: gerber
            sigma_m: sigma_m
            sigma_a: sigma_a
            S_ut: S_ut
            S_y: S_y
          equivalent_stress_S: {is: fatigue.equivalent_stress, criterion: soderberg, sigma_m: sigma_m, sigma_a: sigma_a, S_y: S_y}
          equivalent_stress_E: {is: fatigue.equivalent_stress, criterion: asme, sigma_m: sigma_m, sigma_a: sigma_a, S_y: S_y}
        find: {sigma_ar_G: {of: equivalent_stress_G.sigma_ar, unit: MPa, expect: 96}, sigma_ar_S: {of: equivalent_stress_S.sigma_ar, unit: MPa, expect: 225}, sigma_ar_E: {of: equivalent_stress_E.sigma_ar, unit: MPa, expect: 112.5}}
        reverse: [S_ut]

  fatigue.miner:
    title: Miner's rule over any number of blocks
    stage: damage
    about: >
      It gives the `damage`, and either the cycles that remain for the last block or the number of `repeats` of all
      blocks. One `fatigue.life` component for each block can give its life.
    source: The Palmgren-Miner rule, with failure at a damage of 1
    builder: miner
    examples:
      - source: Half the life is used, so half of 40 000 cycles remain
        given: {n_1: 20000, N_1: 100000, n_2: 3000, N_2: 10000, N_3: 40000}
        components:
          miner:
            is: fatigue.miner
            blocks: [1, 2, 3]
            remaining: 3
            n_1: n_1
            N_1: N_1
            n_2: n_2
            N_2: N_2
            N_3: N_3
        find: {n_3: {expect: 20000}, damage: {expect: 0.5}}
        reverse: [n_1, N_2]

  fatigue.cycle:
    title: Amplitude and mean of a stress cycle
    stage: cycle
    about: If a fatigue stress-concentration factor is filled in, the extremes are nominal and both results include it.
    source: Definitions
    options:
      stress: &stress_stress {about: the kind of stress, choices: [normal, shear], default: normal}
    quantities:
      sigma_max: greatest stress of the cycle
    rename: {when: {stress: shear}, names: {sigma_a: tau_a, sigma_max: tau_max, sigma_min: tau_min, K_f: K_fs}}
    equations:
      - {when: {unstated: K_f}, equation: sigma_a = (sigma_max - sigma_min)/2, why: Amplitude of the stress}
      - {when: {unstated: K_f, stress: normal}, equation: sigma_m = (sigma_max + sigma_min)/2, why: Mean stress}
      - {when: {unstated: K_f, stress: shear}, equation: tau_m = abs(sigma_max + sigma_min)/2, why: Mean shear stress}
      - when: {stated: K_f}
        equation: sigma_a = K_f*(sigma_max - sigma_min)/2
        why: Amplitude of the stress at the notch
        valid:
          when: {stress: normal, stated: K_t, not: {unstated: sigma}}
          if: sigma_max != K_t*sigma or K_t = 1
          doubt: true
          why: the notch is counted twice, so fill sigma_max with the nominal stress
          neglect: range
      - {when: {stated: K_f, stress: normal}, equation: sigma_m = K_f*(sigma_max + sigma_min)/2, why: Mean stress at the notch}
      - {when: {stated: K_f, stress: shear}, equation: tau_m = K_f*abs(sigma_max + sigma_min)/2, why: Mean shear stress at the notch}
    mistakes:
      - {why: used the range for the amplitude, equation: sigma_a = 2*sigma_a}
    examples:
      - source: By hand
        given: {sigma_max: 100 MPa, sigma_min: -20 MPa, K_f: 1.5}
        components:
          cycle: {is: fatigue.cycle, K_f: K_f, sigma_max: sigma_max, sigma_min: sigma_min}
        find: {sigma_a: {unit: MPa, expect: 90}, sigma_m: {unit: MPa, expect: 60}}
        reverse: [sigma_min, K_f]

  fatigue.shear_strengths:
    title: Shear strengths of steel, estimated from the tensile ones
    stage: material
    source: Shigley's Mechanical Engineering Design, chapter 6
    equations:
      - {equation: S_su = 0.67*S_ut, fit: true, why: Ultimate shear strength}
      - {equation: S_sy = 0.577*S_y, fit: true, why: "Yield strength in shear, by distortion energy"}
    mistakes:
      - {why: used the tensile strengths for shear, equation: [S_su = S_ut, S_sy = S_y]}
    examples:
      - source: By hand
        given: {S_ut: 1000 MPa, S_y: 800 MPa}
        components:
          shear_strengths: {is: fatigue.shear_strengths, S_ut: S_ut, S_y: S_y}
        find: {S_su: {unit: MPa, expect: 670}, S_sy: {unit: MPa, expect: 461.6}}
        reverse: [S_ut]

  fatigue.goodman:
    title: Goodman's line
    stage: fatigue
    about: &proportional >
      The amplitude and the mean grow in proportion. In shear, `S_e` is the endurance limit with the load factor for
      torsion.
    source: Shigley's Mechanical Engineering Design, chapter 6
    options: {stress: *stress_stress}
    use: &strengths [fatigue.shear_strengths: {when: {stress: shear}}]
    rename: &in_shear {when: {stress: shear}, names: {sigma_a: tau_a, sigma_m: tau_m, S_ut: S_su, S_y: S_sy}}
    equations:
      - why: Safety factor by Goodman's line
        cases:
          - &compressive {when: {stress: normal}, if: sigma_m < 0, equation: n_f = S_e/sigma_a, why: a compressive mean stress does no harm}
          - {equation: n_f = 1/(sigma_a/S_e + sigma_m/S_ut)}
    figures:
      fatigue_diagram: {style: goodman, needs: [sigma_a, sigma_m, S_e, S_ut]}
    mistakes:
      - {why: ignored the mean stress, equation: n_f = S_e/sigma_a}
    examples:
      - source: 1/(1/4 + 1/4) by hand
        given: {sigma_a: 50 MPa, sigma_m: 150 MPa, S_e: 200 MPa, S_ut: 600 MPa}
        components:
          goodman: {is: fatigue.goodman, sigma_m: sigma_m, S_e: S_e, sigma_a: sigma_a, S_ut: S_ut}
        find: {n_f: {expect: 2}}
        reverse: [sigma_a, sigma_m]
      - source: 1/(1/4 + 1/4) by hand, with a shear strength of 402 MPa
        given: {tau_a: 25 MPa, tau_m: 100.5 MPa, S_e: 100 MPa, S_ut: 600 MPa}
        components:
          goodman: {is: fatigue.goodman, stress: shear, S_ut: S_ut, tau_a: tau_a, S_e: S_e, tau_m: tau_m}
        find: {n_f: {expect: 2}}
        reverse: [S_ut]

  fatigue.gerber:
    title: Gerber's parabola
    stage: fatigue
    about: *proportional
    source: Shigley's Mechanical Engineering Design, chapter 6
    options: {stress: *stress_stress}
    use: *strengths
    rename: *in_shear
    equations:
      - why: Safety factor by Gerber's parabola, the root of $n\,\sigma_a/S_e + (n\,\sigma_m/S_u)^2 = 1$
        cases:
          - *compressive
          - {equation: n_f = 2/(sigma_a/S_e + sqrt((sigma_a/S_e)^2 + (2*sigma_m/S_ut)^2))}
    figures:
      fatigue_diagram: {style: gerber, needs: [sigma_a, sigma_m, S_e, S_ut]}
    examples:
      - source: At n = 2 the terms are 3/4 and (1/2)²
        given: {sigma_a: 75 MPa, sigma_m: 150 MPa, S_e: 200 MPa, S_ut: 600 MPa}
        components:
          gerber: {is: fatigue.gerber, sigma_m: sigma_m, S_e: S_e, sigma_a: sigma_a, S_ut: S_ut}
        find: {n_f: {expect: 2}}
        reverse: [sigma_a, sigma_m]

  fatigue.soderberg:
    title: Soderberg's line
    stage: fatigue
    about: *proportional
    source: Shigley's Mechanical Engineering Design, chapter 6
    options: {stress: *stress_stress}
    use: *strengths
    rename: *in_shear
    equations:
      - why: Safety factor by Soderberg's line
        cases:
          - *compressive
          - {equation: n_f = 1/(sigma_a/S_e + sigma_m/S_y)}
    figures:
      fatigue_diagram: {style: soderberg, needs: [sigma_a, sigma_m, S_e, S_y]}
    examples:
      - source: 1/(1/4 + 1/4) by hand
        given: {sigma_a: 50 MPa, sigma_m: 100 MPa, S_e: 200 MPa, S_y: 400 MPa}
        components:
          soderberg: {is: fatigue.soderberg, sigma_m: sigma_m, S_e: S_e, sigma_a: sigma_a, S_y: S_y}
        find: {n_f: {expect: 2}}
        reverse: [sigma_a, S_y]

  fatigue.asme_elliptic:
    title: The ASME ellipse
    stage: fatigue
    about: *proportional
    source: Shigley's Mechanical Engineering Design, chapter 6
    options: {stress: *stress_stress}
    use: *strengths
    rename: *in_shear
    equations:
      - why: Safety factor by the ASME ellipse
        cases:
          - *compressive
          - {equation: n_f = 1/sqrt((sigma_a/S_e)^2 + (sigma_m/S_y)^2)}
    figures:
      fatigue_diagram: {style: asme_elliptic, needs: [sigma_a, sigma_m, S_e, S_y]}
    examples:
      - source: 1/√(0.3² + 0.4²) by hand
        given: {sigma_a: 60 MPa, sigma_m: 160 MPa, S_e: 200 MPa, S_y: 400 MPa}
        components:
          asme_elliptic: {is: fatigue.asme_elliptic, sigma_m: sigma_m, S_e: S_e, sigma_a: sigma_a, S_y: S_y}
        find: {n_f: {expect: 2}}
        reverse: [sigma_a, sigma_m]

  fatigue.smith_dolan:
    title: Smith and Dolan's line, for a brittle material
    stage: fatigue
    about: >
      The amplitude and the mean grow in proportion. A tensile mean does more harm than by Goodman's line. A compressive
      one helps, along a straight line that ends where the cycle has no tension left.
    source: Shigley's Mechanical Engineering Design, chapter 6, from public worked solutions
    options: {stress: *stress_stress}
    use: *strengths
    rename: *in_shear
    equations:
      - why: Safety factor by Smith and Dolan's line
        cases:
          - if: sigma_m >= 0
            equation: n_f = 2/(sigma_a/S_e + sigma_m/S_ut + sqrt((sigma_a/S_e + sigma_m/S_ut)^2 + 4*sigma_a*sigma_m/(S_e*S_ut)))
          - if: sigma_a + sigma_m >= 0
            equation: n_f = S_e/(sigma_a + (1 - S_e/S_ut)*sigma_m)
            why: a compressive mean stress helps a brittle material
          - {equation: n_f = -S_ut/sigma_m, why: "the cycle has no tension, and the factor is at least that at the end of the line"}
    figures:
      fatigue_diagram: {style: smith_dolan, needs: [sigma_a, sigma_m, S_e, S_ut]}
    examples:
      - source: At n = 2 the mean is half of S_ut, where the line allows a third of S_e
        given: {sigma_a: 15 MPa, sigma_m: 50 MPa, S_e: 90 MPa, S_ut: 200 MPa}
        components:
          smith_dolan: {is: fatigue.smith_dolan, sigma_m: sigma_m, S_e: S_e, sigma_a: sigma_a, S_ut: S_ut}
        find: {n_f: {expect: 2}}
        reverse: [sigma_a, S_e]

  fatigue.first_cycle_yield:
    title: Yield on the first cycle (Langer's line)
    stage: fatigue
    reason: The part must also not yield at the peak of its first cycle.
    source: Shigley's Mechanical Engineering Design, chapter 6
    options: {stress: *stress_stress}
    use: *strengths
    rename: *in_shear
    equations:
      - {equation: n_y = S_y/(sigma_a + abs(sigma_m)), why: Safety factor against yield on the first cycle}
    figures:
      fatigue_diagram: {style: yield, needs: [sigma_a, sigma_m, S_y]}
    mistakes:
      - {why: left the amplitude out of the greatest stress, equation: n_y = S_y/abs(sigma_m)}
    examples:
      - source: 400/(60 + 140) by hand
        given: {sigma_a: 60 MPa, sigma_m: -140 MPa, S_y: 400 MPa}
        components:
          first_cycle_yield: {is: fatigue.first_cycle_yield, S_y: S_y, sigma_a: sigma_a, sigma_m: sigma_m}
        find: {n_y: {expect: 2}}
        reverse: [sigma_a, S_y]

  fatigue.shaft_stresses:
    title: Amplitude and mean of the von Mises stress in a shaft
    stage: cycle
    about: For bending and torsion together. It takes the properties of a section, and its results fill the slots of a mean-stress line.
    source: Shigley's Mechanical Engineering Design, chapter 7
    defaults: {M_a: 0, M_m: 0, T_a: 0, T_m: 0, K_f: 1, K_fs: 1}
    quantities:
      M_a: {about: amplitude of the bending moment, unit: N*m, sign: not negative}
      M_m: {about: mean bending moment, unit: N*m, sign: not negative}
      T_m: {about: mean torque, unit: N*m, sign: not negative}
      T_a: {about: amplitude of the torque, unit: N*m, sign: not negative}
    equations:
      - {equation: sigma_a = sqrt((K_f*M_a*c/I)^2 + 3*(K_fs*T_a*c/J)^2), why: Amplitude of the von Mises stress}
      - equation: sigma_m = sqrt((K_f*M_m*c/I)^2 + 3*(K_fs*T_m*c/J)^2)
        why: Mean von Mises stress
        valid: {when: {stated: sigma_ax}, if: sigma_ax = 0, doubt: true, neglect: range, why: the amplitude and the mean leave out the axial stress}
    mistakes:
      - {why: forgot the stress concentration, equation: [K_f = 1, K_fs = 1]}
    examples:
      - source: A published course solution sizes this shaft for a Goodman factor of 2
        given: {M_a: 70 N*m, M_m: 55 N*m, T_a: 45 N*m, T_m: 35 N*m, K_f: 2.2, K_fs: 1.8, S_e: 210 MPa, S_ut: 700 MPa, d: 27.27 mm}
        components:
          section: {is: section.round, d: d}
          shaft_stresses:
            is: fatigue.shaft_stresses
            K_f: K_f
            M_a: M_a
            c: section.c
            I: section.I
            K_fs: K_fs
            T_a: T_a
            J: section.J
            M_m: M_m
            T_m: T_m
          goodman:
            is: fatigue.goodman
            sigma_m: shaft_stresses.sigma_m
            S_e: S_e
            sigma_a: shaft_stresses.sigma_a
            S_ut: S_ut
        find: {n_f: {expect: 2}}
        reverse: [d, T_m]
