title: Failure of brittle materials

methods:
  brittle.max_normal_stress:
    title: Maximum normal stress (Rankine)
    stage: static
    reason: The material fails when a principal stress reaches its strength.
    about: Without `S_uc`, only tension is checked.
    source: Shigley's Mechanical Engineering Design, chapter 5
    use: [stress.principal]
    equations:
      - when: {stated: S_uc}
        equation: n = 1/max(sigma_1/S_ut, -sigma_3/S_uc)
        why: Safety factor by maximum normal stress
      - when: {unstated: S_uc}
        equation: n = S_ut/sigma_1
        why: Safety factor by maximum normal stress
        valid: {if: -sigma_3 <= sigma_1, neglect: range, why: "compression may govern, so give the compressive strength S_uc"}
    figures:
      envelope: {style: max_normal_stress, needs: S_ut, shows: S_uc}
    examples:
      - source: Compression governs, at 400/200 against 100/20
        given: {sigma_A: 20 MPa, sigma_B: -200 MPa, S_ut: 100 MPa, S_uc: 400 MPa}
        components:
          max_normal_stress: {is: brittle.max_normal_stress, sigma_A: sigma_A, sigma_B: sigma_B, S_ut: S_ut, S_uc: S_uc}
        assume: [sigma_B < 0 < sigma_A]
        find: {n: {expect: 2}}
        reverse: [S_uc, sigma_B]

  brittle.max_normal_strain:
    title: Maximum normal strain (Saint-Venant)
    stage: static
    reason: The material breaks when its greatest strain reaches that of the tensile test.
    about: >
      It breaks when the greatest tensile strain reaches that of the tension test. Where no direction is stretched the
      factor is infinite, since the theory does not cover crushing.
    source: Hooke's law, with the strain at which a tension specimen breaks
    use: [stress.principal]
    equations:
      - {equation: sigma_eff = sigma_1 - nu*(sigma_2 + sigma_3), why: Greatest strain times the elastic modulus}
      - why: Safety factor by maximum normal strain
        cases:
          - {if: sigma_eff > 0, equation: n = S_ut/sigma_eff, why: the greatest strain is a stretch}
          - infinite: n
            why: no direction is stretched
            conclusion: This theory sees no fracture where nothing is stretched. It does not cover crushing.
    figures:
      envelope: {style: max_normal_strain, needs: [S_ut, nu]}
    examples:
      - source: 180/(80 + 0.25 × 40) by hand
        given: {sigma_A: 80 MPa, sigma_B: -40 MPa, nu: 0.25, S_ut: 180 MPa}
        components:
          max_normal_strain: {is: brittle.max_normal_strain, sigma_A: sigma_A, sigma_B: sigma_B, nu: nu, S_ut: S_ut}
        assume: [sigma_B < 0 < sigma_A]
        find: {n: {expect: 2}}
        reverse: [nu, sigma_A]

  brittle.coulomb_mohr:
    title: Brittle Coulomb-Mohr
    stage: static
    reason: By Coulomb-Mohr, any compression across the tension lowers the strength.
    source: Shigley's Mechanical Engineering Design, chapter 5
    use: [stress.principal]
    equations:
      - why: Safety factor by the brittle Coulomb-Mohr theory
        cases:
          - {if: sigma_3 >= 0, equation: n = S_ut/sigma_1, why: nothing is in compression}
          - {if: sigma_1 <= 0, equation: n = -S_uc/sigma_3, why: nothing is in tension}
          - {equation: n = 1/(sigma_1/S_ut - sigma_3/S_uc), why: tension and compression act together}
    figures:
      envelope: {style: coulomb_mohr, needs: [S_ut, S_uc]}
    mistakes:
      - {why: ignored the compressive stress, equation: n = S_ut/sigma_1}
    examples:
      - source: 1/(10/30 + 20/120) by hand
        given: {sigma_A: 10 kpsi, sigma_B: -20 kpsi, S_ut: 30 kpsi, S_uc: 120 kpsi}
        components:
          coulomb_mohr: {is: brittle.coulomb_mohr, sigma_A: sigma_A, sigma_B: sigma_B, S_ut: S_ut, S_uc: S_uc}
        assume: [sigma_B < 0 < sigma_A]
        find: {n: {expect: 2}}
        reverse: [sigma_B, S_ut]

  brittle.modified_mohr:
    title: Modified Mohr
    stage: static
    reason: By modified Mohr, compression counts only once it exceeds the tension.
    source: Shigley's Mechanical Engineering Design, chapter 5
    use: [stress.principal]
    equations:
      - why: Safety factor by the modified Mohr theory
        cases:
          - {if: sigma_1 >= -sigma_3, equation: n = S_ut/sigma_1, why: tension governs}
          - {if: sigma_1 <= 0, equation: n = -S_uc/sigma_3, why: nothing is in tension}
          - {equation: n = 1/((S_uc - S_ut)*sigma_1/(S_uc*S_ut) - sigma_3/S_uc), why: compression outweighs the tension}
    valid:
      - {if: S_uc >= S_ut, refuse: true, why: the theory is for a material that is stronger in compression}
    figures:
      envelope: {style: modified_mohr, needs: [S_ut, S_uc]}
    mistakes:
      - {why: used Coulomb-Mohr for modified Mohr, equation: n = 1/(sigma_1/S_ut - sigma_3/S_uc)}
    examples:
      - source: Doubled, the point (20, −60) lies on the line from (30, −30) to (0, −120)
        given: {sigma_A: 10 kpsi, sigma_B: -30 kpsi, S_ut: 30 kpsi, S_uc: 120 kpsi}
        components:
          modified_mohr: {is: brittle.modified_mohr, sigma_A: sigma_A, sigma_B: sigma_B, S_ut: S_ut, S_uc: S_uc}
        assume: [sigma_B < 0 < sigma_A]
        find: {n: {expect: 2}}
        reverse: [sigma_B, S_uc]

  brittle.dowling_stress:
    title: Effective stress of the modified Mohr theory, by Dowling's factors
    stage: static
    source: Dowling's factors, as in Norton, Machine Design
    use: [stress.principal]
    quantities:
      C_1: {about: Dowling's first factor, unit: Pa}
      C_2: {about: Dowling's second factor, unit: Pa}
      C_3: {about: Dowling's third factor, unit: Pa}
    equations:
      - {equation: C_1 = (abs(sigma_1 - sigma_2) + (1 - 2*S_ut/S_uc)*(sigma_1 + sigma_2))/2, why: Dowling's first factor}
      - {equation: C_2 = (abs(sigma_2 - sigma_3) + (1 - 2*S_ut/S_uc)*(sigma_2 + sigma_3))/2, why: Dowling's second factor}
      - {equation: C_3 = (abs(sigma_3 - sigma_1) + (1 - 2*S_ut/S_uc)*(sigma_3 + sigma_1))/2, why: Dowling's third factor}
      - {equation: "sigma_eff = max(C_1, C_2, C_3, sigma_1, sigma_2, sigma_3)", why: Effective stress}
    figures:
      envelope: {style: modified_mohr, needs: [S_ut, S_uc]}
    examples:
      - source: Half of 30 kpsi, since the doubled point lies on the modified Mohr line
        given: {sigma_A: 10 kpsi, sigma_B: -30 kpsi, S_ut: 30 kpsi, S_uc: 120 kpsi}
        components:
          dowling_stress: {is: brittle.dowling_stress, sigma_A: sigma_A, sigma_B: sigma_B, S_ut: S_ut, S_uc: S_uc}
        assume: [sigma_B < 0 < sigma_A]
        find: {sigma_eff: {unit: kpsi, expect: 15}}
        reverse: [sigma_B]

  brittle.dowling:
    title: Modified Mohr, by Dowling's factors
    stage: static
    reason: By modified Mohr, compression counts only once it exceeds the tension.
    source: Dowling's factors, as in Norton, Machine Design
    use: [brittle.dowling_stress]
    equations:
      - {equation: n = S_ut/sigma_eff, why: Safety factor by the modified Mohr theory}
    examples:
      - source: Doubled, the point (20, −60) lies on the line from (30, −30) to (0, −120)
        given: {sigma_A: 10 kpsi, sigma_B: -30 kpsi, S_ut: 30 kpsi, S_uc: 120 kpsi}
        components:
          dowling: {is: brittle.dowling, sigma_A: sigma_A, sigma_B: sigma_B, S_ut: S_ut, S_uc: S_uc}
        assume: [sigma_B < 0 < sigma_A]
        find: {n: {expect: 2}}
        reverse: [S_ut, sigma_B]
