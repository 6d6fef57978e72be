title: Flat plates

for_kinds:
  fillet:
    title: Opposite shoulder fillets in a flat bar under tension
    stage: notch
    about: >
      The bar narrows from D to d with fillets of radius r, and its wide part must be several widths long. Some copies print
      -3.495 for -3.459, but then the factor does not come to 1 as the narrow part vanishes.
    source: Pilkey, Peterson's Stress Concentration Factors, 3rd ed., chart 3.1, from public transcriptions
    equations:
      - {equation: x = (D - d)/(2*r), why: Height of the step over the radius}
      - {equation: y = (D - d)/D, why: Share of the width that is lost}
      - why: Coefficient of the fit
        cases: [{if: x <= 2, equation: C_1 = 1.006 + 1.008*sqrt(x) - 0.044*x}, {equation: C_1 = 1.020 + 1.009*sqrt(x) - 0.048*x}]
      - why: Coefficient of the fit
        cases: [{if: x <= 2, equation: C_2 = -0.115 - 0.584*sqrt(x) + 0.315*x}, {equation: C_2 = -0.065 - 0.165*sqrt(x) - 0.007*x}]
      - why: Coefficient of the fit
        cases: [{if: x <= 2, equation: C_3 = 0.245 - 1.006*sqrt(x) - 0.257*x}, {equation: C_3 = -3.459 + 1.266*sqrt(x) - 0.016*x}]
      - why: Coefficient of the fit
        cases: [{if: x <= 2, equation: C_4 = -0.135 + 0.582*sqrt(x) - 0.017*x}, {equation: C_4 = 3.505 - 2.109*sqrt(x) + 0.069*x}]
      - equation: K_t = C_1 + C_2*y + C_3*y^2 + C_4*y^3
        why: Stress-concentration factor
        fit: true
        chart: {source: "Pilkey's fit of Peterson's chart 3.1", at: [D/d, r/d]}
        valid: {if: 0.1 <= x <= 20, neglect: range, why: the fit is for steps of 0.1 to 20 radii}

  nominal:
    title: Nominal stresses in a plate
    source: Equilibrium, and the definition of a stress-concentration factor
    equations:
      - {name: gross stress, equation: sigma = P/(w*t) + stress, why: Stress on the gross section, unit: Pa, stage: stress}
      - {name: net stress, equation: sigma_net = sigma*w/(w - d), why: Nominal stress on the net section, unit: Pa, stage: stress}
      - {name: narrow stress, equation: sigma_net = sigma*w/d, why: Nominal stress in the narrow part, unit: Pa, stage: stress}
      - {name: notch stress, equation: sigma_max = K_t*sigma, why: Stress at the root of the notch, unit: Pa, stage: stress}

  sizes:
    title: Sizes of a hole and a crack
    source: Geometry
    equations:
      - {name: hole radius, equation: r = d/2, why: Radius of the hole, unit: m, fold: true}
      - {name: half crack, equation: a = length/2, why: Half-length of the crack, unit: m}
