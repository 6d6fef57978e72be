title: Choosing a failure theory
statement: >
  A point is in plane stress with $\sigma_x = {{ sigma_x }}$, $\sigma_y = {{ sigma_y }}$ and
  $\tau_{xy} = {{ tau_xy }}$. The material yields at {{ S_y }}, and breaks at {{ S_ut }} in tension and {{ S_uc }} in
  compression.
given:
  sigma_x: {value: 10 ksi, vary: {from: 8 ksi, to: 14 ksi, step: 1 ksi}}
  sigma_y: {value: 5 ksi, vary: {from: 3 ksi, to: 7 ksi, step: 0.5 ksi}}
  tau_xy: {value: 4.5 ksi, vary: {from: 2.5 ksi, to: 5.5 ksi, step: 0.5 ksi}}
  S_y: 18 ksi
  S_ut: 20 ksi
  S_uc: 80 ksi
components:
  element:
    material: {S_y: S_y, S_ut: S_ut, S_uc: S_uc}
    sigma_x: sigma_x
    sigma_y: sigma_y
    tau_xy: tau_xy
checks:
  static: {}  # With no `theory`, the one that suits the material
sketch: element
parts:
  a:
    ask: Choose a failure theory, and say why.
    points: 3
    find: {theory: {expect: modified Mohr}}
    model_answer: >
      The material breaks at {{ S_ut }}, little above its yield strength, and is far stronger in compression than in
      tension. So it behaves as an uneven brittle material, which fails by fracture. The modified Mohr theory uses both
      ultimate strengths, and fits tests of such materials better than the more cautious Coulomb-Mohr theory.
    rubric:
      Takes the material to be brittle, from its strengths: 1
      Says that the theory must allow for unequal strengths in tension and compression: 1
  b:
    ask: Find the principal stresses, the effective stress by Dowling's three factors, and the safety factor.
    points: 4
    figures: [mohr, envelope]
    find:
      sigma_1: {unit: ksi, expect: 12.648 ksi}
      sigma_2: {unit: ksi, expect: 2.3522 ksi}
      sigma_eff: {unit: ksi, expect: 12.648 ksi}
      n: {expect: 1.5813}
