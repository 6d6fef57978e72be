title: Stress concentration

methods:
  concentration.shoulder:
    title: Shoulder fillet on a round shaft
    stage: notch
    about: >
      A step from `D` down to `d`, with a fillet of radius `r`. The nominal stress is that on the smaller diameter. The fits reproduce the textbook charts, which mostly
      lie below finite-element values, by up to 21 %; they are not conservative. Norton's fit reaches sharper corners
      in torsion.
    source: Pilkey, Peterson's Stress Concentration Factors; or Norton, Machine Design
    options:
      load: {about: the kind of load, choices: [bending, axial | tension, torsion]}
      fit: {about: whose curve fit, choices: [pilkey | peterson, norton], default: pilkey}
    quantities:
      D: larger diameter
      d: smaller diameter
      r: radius of the fillet
      x: {about: relative step, unit: 1, local: true}
      y: {about: step over radius, unit: 1, local: true}
      C_1: {about: coefficient of the fit, unit: 1, local: true}
      C_2: {about: coefficient of the fit, unit: 1, local: true}
      C_3: {about: coefficient of the fit, unit: 1, local: true}
      C_4: {about: coefficient of the fit, unit: 1, local: true}
      A_K: {about: coefficient of the fit, unit: 1, local: true}
      b_K: {about: coefficient of the fit, unit: 1, local: true}
    rename: {when: {load: torsion}, names: {K_t: K_ts}}
    equations:
      - {when: {fit: pilkey}, equation: x = (D - d)/D, why: Step as a share of the larger diameter}
      - {when: {fit: pilkey}, equation: y = (D - d)/(2*r), why: Height of the step over the radius}
      - why: Coefficient of the fit
        fit: true
        when: {fit: pilkey}
        cases:
          - {when: {load: axial}, if: y <= 2, equation: C_1 = 0.926 + 1.157*sqrt(y) - 0.099*y}
          - {when: {load: axial}, equation: C_1 = 1.200 + 0.860*sqrt(y) - 0.022*y}
          - {when: {load: bending}, if: y <= 2, equation: C_1 = 0.947 + 1.206*sqrt(y) - 0.131*y}
          - {when: {load: bending}, equation: C_1 = 1.232 + 0.832*sqrt(y) - 0.008*y}
          - {when: {load: torsion}, equation: C_1 = 0.905 + 0.783*sqrt(y) - 0.075*y}
      - why: Coefficient of the fit
        fit: true
        when: {fit: pilkey}
        cases:
          - {when: {load: axial}, if: y <= 2, equation: C_2 = 0.012 - 3.036*sqrt(y) + 0.961*y}
          - {when: {load: axial}, equation: C_2 = -1.805 - 0.346*sqrt(y) - 0.038*y}
          - {when: {load: bending}, if: y <= 2, equation: C_2 = 0.022 - 3.405*sqrt(y) + 0.915*y}
          - {when: {load: bending}, equation: C_2 = -3.813 + 0.968*sqrt(y) - 0.260*y}
          - {when: {load: torsion}, equation: C_2 = -0.437 - 1.969*sqrt(y) + 0.553*y}
      - why: Coefficient of the fit
        fit: true
        when: {fit: pilkey}
        cases:
          - {when: {load: axial}, if: y <= 2, equation: C_3 = -0.302 + 3.977*sqrt(y) - 1.744*y}
          - {when: {load: axial}, equation: C_3 = 2.198 - 0.486*sqrt(y) + 0.165*y}
          - {when: {load: bending}, if: y <= 2, equation: C_3 = 0.869 + 1.777*sqrt(y) - 0.555*y}
          - {when: {load: bending}, equation: C_3 = 7.423 - 4.868*sqrt(y) + 0.869*y}
          - {when: {load: torsion}, equation: C_3 = 1.557 + 1.073*sqrt(y) - 0.578*y}
      - why: Coefficient of the fit
        fit: true
        when: {fit: pilkey}
        cases:
          - {when: {load: axial}, if: y <= 2, equation: C_4 = 0.365 - 2.098*sqrt(y) + 0.878*y}
          - {when: {load: axial}, equation: C_4 = -0.593 - 0.028*sqrt(y) - 0.106*y}
          - {when: {load: bending}, if: y <= 2, equation: C_4 = -0.810 + 0.422*sqrt(y) - 0.260*y}
          - {when: {load: bending}, equation: C_4 = -3.839 + 3.070*sqrt(y) - 0.600*y}
          - {when: {load: torsion}, equation: C_4 = -1.061 + 0.171*sqrt(y) + 0.086*y}
      - equation: K_t = C_1 + C_2*x + C_3*x^2 + C_4*x^3
        why: Stress-concentration factor under {{ load }} load
        chart: {source: "Pilkey's fit to Peterson's chart for a shoulder", at: [D/d, r/d]}
        fit: true
        when: {fit: pilkey}
        valid:
          - {when: {load: axial}, if: 0.1 <= y <= 20, refuse: true, why: the step over the radius is outside the fit}
          - {when: {load: bending}, if: 0.1 <= y <= 20, refuse: true, why: the step over the radius is outside the fit}
          - {when: {load: torsion}, if: 0.25 <= y <= 4, refuse: true, why: the step over the radius is outside the fit}
          - {if: x <= 0.5, why: the fit is checked only up to a larger size of twice the smaller}
      - {when: {fit: norton, load: axial}, interpolate: axial, at: {ratio: D/d}, get: [A_K, b_K], why: Constant}
      - {when: {fit: norton, load: bending}, interpolate: bending, at: {ratio: D/d}, get: [A_K, b_K], why: Constant}
      - {when: {fit: norton, load: torsion}, interpolate: torsion, at: {ratio: D/d}, get: [A_K, b_K], why: Constant}
      - when: {fit: norton}
        equation: K_t = max(A_K*(r/d)^b_K, 1)
        why: Stress-concentration factor under {{ load }} load
        chart: {source: "Norton's fit to Peterson's chart for a shoulder", at: [D/d, r/d]}
        fit: true
        valid: {if: 0.02 <= r/d <= 0.3, neglect: range, why: the radius is outside the range in which the fit was checked}
    tables:
      axial:
        about: Norton's table for a shoulder under axial load
        columns: [ratio, A_K, b_K]
        rows:
          - [1.01, 0.98413, -0.10474]
          - [1.02, 1.01220, -0.12474]
          - [1.05, 1.00480, -0.17076]
          - [1.07, 0.98498, -0.19548]
          - [1.10, 0.98450, -0.20818]
          - [1.15, 0.98084, -0.22485]
          - [1.20, 0.96272, -0.25527]
          - [1.30, 0.99682, -0.25751]
          - [1.50, 0.99957, -0.28221]
          - [2.00, 1.01470, -0.30035]
      bending:
        about: Norton's table for a shoulder under bending load
        columns: [ratio, A_K, b_K]
        rows:
          - [1.01, 0.91938, -0.17032]
          - [1.02, 0.96048, -0.17711]
          - [1.03, 0.98061, -0.18381]
          - [1.05, 0.98137, -0.19653]
          - [1.07, 0.97527, -0.20958]
          - [1.10, 0.95120, -0.23757]
          - [1.20, 0.97098, -0.21796]
          - [1.50, 0.93836, -0.25759]
          - [2.00, 0.90879, -0.28598]
          - [3.00, 0.89334, -0.30860]
          - [6.00, 0.87868, -0.33243]
      torsion:
        about: Norton's table for a shoulder under torsion load
        columns: [ratio, A_K, b_K]
        rows:
          - [1.09, 0.90337, -0.12692]
          - [1.20, 0.83425, -0.21649]
          - [1.33, 0.84897, -0.23161]
          - [2.00, 0.86331, -0.23865]
    examples:
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          shoulder: {is: concentration.shoulder, load: bending, fit: pilkey, D: D, d: d, r: r}
        find: {K_t: {expect: 1.666, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          shoulder: {is: concentration.shoulder, load: axial, fit: pilkey, D: D, d: d, r: r}
        find: {K_t: {expect: 1.69, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          shoulder: {is: concentration.shoulder, load: torsion, fit: pilkey, D: D, d: d, r: r}
        find: {K_ts: {expect: 1.357, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.5 and r/d = 0.1
        given: {D: 30 mm, d: 20 mm, r: 2 mm}
        components:
          shoulder: {is: concentration.shoulder, load: axial, fit: pilkey, D: D, d: d, r: r}
        find: {K_t: {expect: 1.86, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.5 and r/d = 0.1
        given: {D: 30 mm, d: 20 mm, r: 2 mm}
        components:
          shoulder: {is: concentration.shoulder, load: bending, fit: pilkey, D: D, d: d, r: r}
        find: {K_t: {expect: 1.743, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.5 and r/d = 0.1
        given: {D: 30 mm, d: 20 mm, r: 2 mm}
        components:
          shoulder: {is: concentration.shoulder, load: torsion, fit: pilkey, D: D, d: d, r: r}
        find: {K_ts: {expect: 1.413, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          shoulder: {is: concentration.shoulder, load: axial, fit: norton, D: D, d: d, r: r}
        find: {K_t: {expect: 1.733, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          shoulder: {is: concentration.shoulder, load: bending, fit: norton, D: D, d: d, r: r}
        find: {K_t: {expect: 1.604, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          shoulder: {is: concentration.shoulder, load: torsion, fit: norton, D: D, d: d, r: r}
        find: {K_ts: {expect: 1.373, tolerance: 0.001}}
        reverse: [r]

  concentration.u_groove:
    title: U-groove in a round shaft
    stage: notch
    about: >
      A groove of radius `r` that leaves `d` of `D`. The nominal stress is that on the smaller diameter. The fits reproduce the textbook charts, which mostly
      lie below finite-element values, by up to 21 %; they are not conservative. Norton's fit reaches sharper corners
      in torsion.
    source: Pilkey, Peterson's Stress Concentration Factors; or Norton, Machine Design
    options:
      load: {about: the kind of load, choices: [bending, axial | tension, torsion]}
      fit: {about: whose curve fit, choices: [pilkey | peterson, norton], default: pilkey}
    quantities:
      D: larger diameter
      d: smaller diameter
      r: radius of the groove
      x: {about: relative step, unit: 1, local: true}
      y: {about: step over radius, unit: 1, local: true}
      C_1: {about: coefficient of the fit, unit: 1, local: true}
      C_2: {about: coefficient of the fit, unit: 1, local: true}
      C_3: {about: coefficient of the fit, unit: 1, local: true}
      C_4: {about: coefficient of the fit, unit: 1, local: true}
      A_K: {about: coefficient of the fit, unit: 1, local: true}
      b_K: {about: coefficient of the fit, unit: 1, local: true}
    rename: {when: {load: torsion}, names: {K_t: K_ts}}
    equations:
      - {when: {fit: pilkey}, equation: x = (D - d)/D, why: Step as a share of the larger diameter}
      - {when: {fit: pilkey}, equation: y = (D - d)/(2*r), why: Height of the step over the radius}
      - why: Coefficient of the fit
        fit: true
        when: {fit: pilkey}
        cases:
          - {when: {load: axial}, if: y <= 2, equation: C_1 = 0.890 + 2.208*sqrt(y) - 0.094*y}
          - {when: {load: axial}, equation: C_1 = 1.037 + 1.967*sqrt(y) + 0.002*y}
          - {when: {load: bending}, if: y <= 2, equation: C_1 = 0.594 + 2.958*sqrt(y) - 0.520*y}
          - {when: {load: bending}, equation: C_1 = 0.965 + 1.926*sqrt(y)}
          - {when: {load: torsion}, if: y <= 2, equation: C_1 = 0.966 + 1.056*sqrt(y) - 0.022*y}
          - {when: {load: torsion}, equation: C_1 = 1.089 + 0.924*sqrt(y) + 0.018*y}
      - why: Coefficient of the fit
        fit: true
        when: {fit: pilkey}
        cases:
          - {when: {load: axial}, if: y <= 2, equation: C_2 = -0.923 - 6.678*sqrt(y) + 1.638*y}
          - {when: {load: axial}, equation: C_2 = -2.679 - 2.980*sqrt(y) - 0.053*y}
          - {when: {load: bending}, if: y <= 2, equation: C_2 = 0.422 - 10.545*sqrt(y) + 2.692*y}
          - {when: {load: bending}, equation: C_2 = -2.773 - 4.414*sqrt(y) - 0.017*y}
          - {when: {load: torsion}, if: y <= 2, equation: C_2 = -0.192 - 4.037*sqrt(y) + 0.674*y}
          - {when: {load: torsion}, equation: C_2 = -1.504 - 2.141*sqrt(y) - 0.047*y}
      - why: Coefficient of the fit
        fit: true
        when: {fit: pilkey}
        cases:
          - {when: {load: axial}, if: y <= 2, equation: C_3 = 2.893 + 6.448*sqrt(y) - 2.516*y}
          - {when: {load: axial}, equation: C_3 = 3.090 + 2.124*sqrt(y) + 0.165*y}
          - {when: {load: bending}, if: y <= 2, equation: C_3 = 0.501 + 14.375*sqrt(y) - 4.486*y}
          - {when: {load: bending}, equation: C_3 = 4.785 + 4.681*sqrt(y) + 0.096*y}
          - {when: {load: torsion}, if: y <= 2, equation: C_3 = 0.808 + 5.321*sqrt(y) - 1.231*y}
          - {when: {load: torsion}, equation: C_3 = 2.486 + 2.289*sqrt(y) + 0.091*y}
      - why: Coefficient of the fit
        fit: true
        when: {fit: pilkey}
        cases:
          - {when: {load: axial}, if: y <= 2, equation: C_4 = -1.912 - 1.944*sqrt(y) + 0.963*y}
          - {when: {load: axial}, equation: C_4 = -0.424 - 1.153*sqrt(y) - 0.106*y}
          - {when: {load: bending}, if: y <= 2, equation: C_4 = -0.613 - 6.573*sqrt(y) + 2.177*y}
          - {when: {load: bending}, equation: C_4 = -1.995 - 2.241*sqrt(y) - 0.074*y}
          - {when: {load: torsion}, if: y <= 2, equation: C_4 = -0.567 - 2.364*sqrt(y) + 0.566*y}
          - {when: {load: torsion}, equation: C_4 = -1.056 - 1.104*sqrt(y) - 0.059*y}
      - equation: K_t = C_1 + C_2*x + C_3*x^2 + C_4*x^3
        why: Stress-concentration factor under {{ load }} load
        chart: {source: "Pilkey's fit to Peterson's chart for a U-groove", at: [D/d, r/d]}
        fit: true
        when: {fit: pilkey}
        valid:
          - {when: {load: axial}, if: 0.1 <= y <= 50, refuse: true, why: the step over the radius is outside the fit}
          - {when: {load: bending}, if: 0.25 <= y <= 50, refuse: true, why: the step over the radius is outside the fit}
          - {when: {load: torsion}, if: 0.25 <= y <= 50, refuse: true, why: the step over the radius is outside the fit}
          - {if: x <= 0.5, why: the fit is checked only up to a larger size of twice the smaller}
      - {when: {fit: norton, load: axial}, interpolate: axial, at: {ratio: D/d}, get: [A_K, b_K], why: Constant}
      - {when: {fit: norton, load: bending}, interpolate: bending, at: {ratio: D/d}, get: [A_K, b_K], why: Constant}
      - {when: {fit: norton, load: torsion}, interpolate: torsion, at: {ratio: D/d}, get: [A_K, b_K], why: Constant}
      - when: {fit: norton}
        equation: K_t = max(A_K*(r/d)^b_K, 1)
        why: Stress-concentration factor under {{ load }} load
        chart: {source: "Norton's fit to Peterson's chart for a U-groove", at: [D/d, r/d]}
        fit: true
        valid: {if: 0.02 <= r/d <= 0.3, neglect: range, why: the radius is outside the range in which the fit was checked}
    tables:
      axial:
        about: Norton's table for a groove under axial load
        columns: [ratio, A_K, b_K]
        rows:
          - [1.01, 1.00030, -0.15609]
          - [1.02, 1.03790, -0.18755]
          - [1.03, 1.03670, -0.21603]
          - [1.05, 1.02720, -0.25256]
          - [1.07, 1.02380, -0.27618]
          - [1.10, 1.02720, -0.29484]
          - [1.15, 1.02630, -0.31673]
          - [1.20, 1.01070, -0.33765]
          - [1.30, 1.00490, -0.35545]
          - [1.50, 0.99808, -0.36955]
          - [2.00, 0.99383, -0.38231]
      bending:
        about: Norton's table for a groove under bending load
        columns: [ratio, A_K, b_K]
        rows:
          - [1.01, 0.99393, -0.15238]
          - [1.02, 0.97753, -0.19793]
          - [1.03, 0.99033, -0.21517]
          - [1.05, 0.98755, -0.24134]
          - [1.07, 0.96774, -0.26452]
          - [1.10, 0.95454, -0.28268]
          - [1.12, 0.95573, -0.28886]
          - [1.15, 0.95311, -0.29739]
          - [1.20, 0.94681, -0.30582]
          - [1.30, 0.94299, -0.31504]
          - [1.50, 0.93894, -0.32380]
          - [2.00, 0.93619, -0.33066]
      torsion:
        about: Norton's table for a groove under torsion load
        columns: [ratio, A_K, b_K]
        rows:
          - [1.01, 0.97245, -0.10162]
          - [1.02, 0.96877, -0.12605]
          - [1.05, 0.93853, -0.16941]
          - [1.10, 0.92311, -0.19740]
          - [1.20, 0.90182, -0.22334]
          - [1.30, 0.89460, -0.23267]
          - [2.00, 0.89035, -0.24075]
    examples:
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          u_groove: {is: concentration.u_groove, load: bending, fit: pilkey, D: D, d: d, r: r}
        find: {K_t: {expect: 2.059, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          u_groove: {is: concentration.u_groove, load: axial, fit: pilkey, D: D, d: d, r: r}
        find: {K_t: {expect: 2.186, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          u_groove: {is: concentration.u_groove, load: torsion, fit: pilkey, D: D, d: d, r: r}
        find: {K_ts: {expect: 1.533, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.5 and r/d = 0.1
        given: {D: 30 mm, d: 20 mm, r: 2 mm}
        components:
          u_groove: {is: concentration.u_groove, load: axial, fit: pilkey, D: D, d: d, r: r}
        find: {K_t: {expect: 2.314, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.5 and r/d = 0.1
        given: {D: 30 mm, d: 20 mm, r: 2 mm}
        components:
          u_groove: {is: concentration.u_groove, load: bending, fit: pilkey, D: D, d: d, r: r}
        find: {K_t: {expect: 1.914, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.5 and r/d = 0.1
        given: {D: 30 mm, d: 20 mm, r: 2 mm}
        components:
          u_groove: {is: concentration.u_groove, load: torsion, fit: pilkey, D: D, d: d, r: r}
        find: {K_ts: {expect: 1.52, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          u_groove: {is: concentration.u_groove, load: axial, fit: norton, D: D, d: d, r: r}
        find: {K_t: {expect: 2.199, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          u_groove: {is: concentration.u_groove, load: bending, fit: norton, D: D, d: d, r: r}
        find: {K_t: {expect: 1.915, tolerance: 0.001}}
        reverse: [r]
      - source: The fit's check value, at D/d = 1.2 and r/d = 0.1
        given: {D: 24 mm, d: 20 mm, r: 2 mm}
        components:
          u_groove: {is: concentration.u_groove, load: torsion, fit: norton, D: D, d: d, r: r}
        find: {K_ts: {expect: 1.508, tolerance: 0.001}}
        reverse: [r]

  concentration.hole:
    title: Plate with a central hole, in tension
    stage: notch
    about: The nominal stress is that on the net section.
    source: Roark's Formulas for Stress and Strain, Table 17.1
    quantities:
      sigma_max: greatest stress
      sigma: nominal normal stress
      d: diameter of the hole
    equations:
      - equation: K_t = 3.00 - 3.13*(d/w) + 3.66*(d/w)^2 - 1.53*(d/w)^3
        why: Stress-concentration factor at the hole
        fit: true
        valid:
          - {if: d < w, refuse: true, why: the hole must be smaller than the plate}
          - {if: d/w < 0.9, neglect: range, why: the hole is too large for the fit}
      - {when: {stated: P}, equation: sigma = P/((w - d)*t), why: Nominal stress on the net section}
      - {equation: sigma_max = K_t*sigma, why: Stress at the edge of the hole}
    figures:
      plate: {style: hole, needs: [d, w], shows: [P, sigma]}
    mistakes:
      - {why: forgot the stress concentration, equation: K_t = 1}
      - {why: used the gross section for the net section, equation: sigma = P/(w*t)}
    examples:
      - source: The fit's check value at d/w = 0.2, times 8 kN over 400 mm²
        given: {w: 50 mm, d: 10 mm, t: 10 mm, P: 8 kN}
        components:
          hole: {is: concentration.hole, d: d, w: w, P: P, t: t}
        find: {sigma_max: {unit: MPa, expect: 50.16}, K_t: {expect: 2.508, tolerance: 0.0005}}
        reverse: [d, P]

  concentration.flat_groove:
    title: Flat-bottom groove in a round shaft
    stage: notch
    about: >
      The nominal stress is that on the diameter of the groove. The charts are for a shallow groove; a deeper one has a
      lower factor.
    source: Readings of Shigley's Mechanical Engineering Design, Figures A-15-16 and A-15-17
    options:
      load: {about: the kind of load, choices: [bending, axial | tension, torsion]}
    quantities:
      a: width of the groove
      t: depth of the groove
      r: radius of the corners
    rename: {when: {load: torsion}, names: {K_t: K_ts}}
    equations:
      - when: {load: [axial, bending]}
        interpolate: normal
        at: {r_t: r/t}
        across: a/t
        log: true
        get: K_t
        why: Stress-concentration factor
        chart: {source: "Shigley's chart for a flat-bottom groove"}
      - when: {load: torsion}
        interpolate: shear
        at: {r_t: r/t}
        across: a/t
        log: true
        get: K_t
        why: Stress-concentration factor in torsion
        chart: {source: "Shigley, Figure A-15-17"}
    tables:
      normal:
        about: the chart of a flat-bottom groove in tension or bending
        columns: [r_t, 0.5, 1, 2, 4, 6]
        rows:
          - [0.03, 9.18, 8.62, 8.06, 7.51, 7.18]
          - [0.04, 8.26, 7.77, 7.29, 6.80, 6.51]
          - [0.05, 7.60, 7.15, 6.71, 6.26, 6.01]
          - [0.07, 6.73, 6.33, 5.92, 5.51, 5.27]
          - [0.1, 5.85, 5.52, 5.20, 4.88, 4.69]
          - [0.15, 5.23, 4.82, 4.48, 4.21, 4.08]
          - [0.2, 4.93, 4.45, 4.09, 3.85, 3.77]
          - [0.4, null, 4.09, 3.31, 3.03, 3.03]
      shear:
        about: the chart of a flat-bottom groove in torsion
        columns: [r_t, 0.5, 1, 2, 4, 6]
        rows:
          - [0.03, 4.81, 4.67, 4.58, 4.51, 4.49]
          - [0.04, 4.42, 4.26, 4.15, 4.07, 4.05]
          - [0.06, 3.94, 3.75, 3.60, 3.50, 3.46]
          - [0.1, 3.39, 3.19, 3.04, 2.92, 2.88]
          - [0.2, null, 2.65, 2.48, 2.39, 2.36]
    examples:
      - source: The chart reads 3.0 at r/t = 0.1 and a/t = 2.5
        given: {r: 1 mm, t: 10 mm, a: 25 mm}
        components:
          flat_groove: {is: concentration.flat_groove, load: torsion, r: r, t: t, a: a}
        find: {K_ts: {expect: 3.00}}
        reverse: [r, a]
      - source: A reading of the chart
        given: {r: 1 mm, t: 20 mm, a: 40 mm}
        components:
          flat_groove: {is: concentration.flat_groove, load: bending, r: r, t: t, a: a}
        find: {K_t: {expect: 6.71}}
        reverse: [r]

  concentration.keyseat:
    title: Keyseat in a shaft
    stage: notch
    about: First estimates. Those for an end-milled keyseat are for a corner radius of 0.02 of the shaft's diameter.
    source: Shigley's Mechanical Engineering Design, 9th ed., Table 7-1
    options:
      keyseat: {about: how it is cut, choices: [end-milled | profile, sled-runner], default: end-milled}
    equations:
      - {when: {keyseat: end-milled}, equation: K_t = 2.14, fit: true, why: End-milled keyseat in bending}
      - {when: {keyseat: end-milled}, equation: K_ts = 3.0, fit: true, why: End-milled keyseat in torsion}
      - {when: {keyseat: sled-runner}, equation: K_t = 1.7, fit: true, why: Sled-runner keyseat in bending}
    examples:
      - source: The table's 2.14, times 50 MPa
        given: {sigma: 50 MPa}
        components:
          keyseat: {is: concentration.keyseat}
        equations: [sigma_max = keyseat.K_t*sigma]
        find: {sigma_max: {unit: MPa, expect: 107}, K_ts: {expect: 3.0}}
        reverse: [sigma]

  concentration.notch_sensitivity:
    title: Notch sensitivity and the fatigue stress-concentration factor
    stage: notch
    reason: A notch raises the stress, and fatigue feels a share of the rise.
    about: Neuber's equation, with the constant for steel. Cast iron takes 0.2. Give `q` or `q_s` for another material.
    source: Shigley's Mechanical Engineering Design, 11th ed., chapter 6
    options:
      load: {about: the kind of load, choices: [bending, axial | tension, torsion]}
      family: {about: the kind of material, default: steel}
    quantities:
      r: radius of the notch
      C_N: {about: Neuber's constant, unit: m^0.5, local: true}
      C_Ns: {about: Neuber's constant in torsion, unit: m^0.5, local: true}
    rename: {when: {load: torsion}, names: {K_t: K_ts, q: q_s, K_f: K_fs, C_N: C_Ns}}
    equations:
      - when: {load: [bending, axial], units: us}
        equation: C_N = (0.246 - 3.08e-3*(S_ut/[kpsi]) + 1.51e-5*(S_ut/[kpsi])^2 - 2.67e-8*(S_ut/[kpsi])^3)*[in^0.5]
        why: Neuber's constant for steel
        fit: true
        valid:
          - {if: "S_ut <= [250 kpsi]", refuse: true, why: Neuber's constant turns negative above its range}
          - {if: "S_ut >= [50 kpsi]", neglect: range, why: the strength is below the range of Neuber's constant}
      - when: {load: torsion, units: us}
        equation: C_N = (0.190 - 2.51e-3*(S_ut/[kpsi]) + 1.35e-5*(S_ut/[kpsi])^2 - 2.67e-8*(S_ut/[kpsi])^3)*[in^0.5]
        why: Neuber's constant for steel in torsion
        fit: true
        valid:
          - {if: "S_ut <= [220 kpsi]", refuse: true, why: Neuber's constant turns negative above its range}
          - {if: "S_ut >= [50 kpsi]", neglect: range, why: the strength is below the range of Neuber's constant}
      - when: {load: [bending, axial], units: si}
        equation: C_N = (1.24 - 2.25e-3*(S_ut/[MPa]) + 1.60e-6*(S_ut/[MPa])^2 - 4.11e-10*(S_ut/[MPa])^3)*[mm^0.5]
        why: Neuber's constant for steel
        fit: true
        valid:
          - {if: "S_ut <= [1700 MPa]", refuse: true, why: Neuber's constant turns negative above its range}
          - {if: "S_ut >= [340 MPa]", neglect: range, why: the strength is below the range of Neuber's constant}
      - when: {load: torsion, units: si}
        equation: C_N = (0.958 - 1.83e-3*(S_ut/[MPa]) + 1.43e-6*(S_ut/[MPa])^2 - 4.11e-10*(S_ut/[MPa])^3)*[mm^0.5]
        why: Neuber's constant for steel in torsion
        fit: true
        valid:
          - {if: "S_ut <= [1500 MPa]", refuse: true, why: Neuber's constant turns negative above its range}
          - {if: "S_ut >= [340 MPa]", neglect: range, why: the strength is below the range of Neuber's constant}
      - {when: {family: iron}, equation: q = 0.2, fit: true, why: "Notch sensitivity of cast iron, which is low at any radius"}
      - when: {not: {family: iron}}
        equation: q = 1/(1 + C_N/sqrt(r))
        why: Notch sensitivity
        fit: true
        valid:
          - {when: {not: {family: steel}}, refuse: true, why: "the notch sensitivity is for steel, not {{ family }}; give it"}
      - {equation: K_f = 1 + q*(K_t - 1), why: Fatigue stress-concentration factor}
    mistakes:
      - {why: forgot the stress concentration, equation: K_f = 1}
      - {why: ignored the notch sensitivity, equation: K_f = K_t}
    examples:
      - source: The fit's check value at 690 MPa and 3 mm
        given: {S_ut: 690 MPa, r: 3 mm, K_t: 2}
        components:
          notch_sensitivity: {is: concentration.notch_sensitivity, load: bending, S_ut: S_ut, r: r, K_t: K_t}
        find: {K_f: {expect: 1.8464, tolerance: 0.0001}}
        reverse: [r, K_t, S_ut]
      - source: Neuber's constant is 0.2411 √mm at 690 MPa in torsion
        given: {S_ut: 690 MPa, r: 1 mm}
        components:
          notch_sensitivity: {is: concentration.notch_sensitivity, load: torsion, S_ut: S_ut, r: r}
        find: {q_s: {expect: 0.8057, tolerance: 0.0002}}
        reverse: [r]
      - source: Neuber's constants are 0.0623 and 0.0473 √in at 100 kpsi
        given: {S_ut: 100 kpsi, r: 0.04 in}
        components:
          notch_sensitivity: {is: concentration.notch_sensitivity, load: bending, S_ut: S_ut, r: r}
          notch_sensitivity2: {is: concentration.notch_sensitivity, load: torsion, S_ut: S_ut, r: r}
        find: {q: {expect: 0.7625, tolerance: 0.0002}, q_s: {expect: 0.8087, tolerance: 0.0002}}
        reverse: [r]

for_kinds:
  groove:
    title: Size of a groove
    source: Geometry
    equations:
      - {name: groove depth, equation: t = (D - d)/2, why: Depth of the groove, unit: m}

  keyseat:
    title: Corner of a keyseat
    source: Shigley's Mechanical Engineering Design, 9th ed., Table 7-1, from public transcriptions
    equations:
      - {name: keyseat radius, equation: r = 0.02*d, why: Corner radius for which the keyseat's factors hold, unit: m}
