title: Columns

methods:
  column.slenderness:
    title: Slenderness of a column
    stage: buckling
    about: A rectangle buckles about its weak axis. The factors for the ends are the theoretical ones; give `K_e` for another.
    source: Euler's theory of columns
    quantities:
      L: length
    options:
      ends:
        about: how the ends are held
        choices: [pinned-pinned | pinned, fixed-free | cantilever, fixed-pinned | pinned-fixed, fixed-fixed | fixed]
      shape: {about: the shape of the section, choices: [round, tube, rectangle, other], default: other}
    rename: &weak {when: {shape: rectangle}, names: {I: I_min}}
    equations:
      - why: Effective-length factor, {{ ends }}
        cases:
          - {when: {ends: pinned-pinned}, equation: K_e = 1}
          - {when: {ends: fixed-free}, equation: K_e = 2}
          - {when: {ends: fixed-pinned}, equation: K_e = 0.699}
          - {when: {ends: fixed-fixed}, equation: K_e = 0.5}
      - {equation: r_g = sqrt(I/A), why: Radius of gyration}
      - {equation: lambda = K_e*L/r_g, why: Slenderness ratio}
      - {equation: lambda_t = sqrt(2*pi^2*E/S_y), why: Slenderness at which Euler's curve meets Johnson's}
    examples:
      - source: Wentzell, Machine Design, chapter 3
        given: {L: 30 in, d: 0.625 in, E: 30e6 psi, S_y: 42000 psi}
        components:
          section: {is: section.round, d: d}
          slenderness:
            is: column.slenderness
            ends: pinned
            shape: round
            I: section.I
            A: section.A
            L: L
            E: E
            S_y: S_y
        find: {lambda: {expect: 192}, lambda_t: {expect: 118.74}}
        reverse: [d, L]

  column.euler:
    title: Euler's buckling load
    stage: buckling
    reason: A slender column buckles while it is still elastic.
    source: Euler's theory of columns
    use: [column.slenderness]
    quantities: &load
      L: length
      P: compressive load
    rename: *weak
    equations:
      - when: {not: {stated: EI, unstated: E}}
        equation: P_cr = pi^2*E*I/(K_e*L)^2
        why: Euler's buckling load
        valid: &slender {if: lambda >= lambda_t, neglect: yielding, why: the column is too short for Euler's formula; use Johnson's, stated: the column is slender}
      - {when: {stated: EI, unstated: E}, equation: P_cr = pi^2*EI/(K_e*L)^2, why: Euler's buckling load, valid: *slender}
      - &factor {equation: n = P_cr/P, why: Safety factor against buckling}
    examples:
      - source: Wentzell, Machine Design, chapter 3
        given: {L: 30 in, d: 0.625 in, E: 30e6 psi, S_y: 42000 psi}
        components:
          section: {is: section.round, d: d}
          euler: {is: column.euler, ends: pinned, shape: round, I: section.I, A: section.A, L: L, E: E, S_y: S_y}
        find: {P_cr: {unit: lbf, expect: 2464.16}}
        reverse: [d, L]

  column.johnson:
    title: Johnson's parabola
    stage: buckling
    source: The parabola from the yield strength that touches Euler's curve at half of it
    use: [column.slenderness]
    quantities: *load
    equations:
      - equation: P_cr = A*S_y*(1 - (lambda/lambda_t)^2/2)
        why: Critical load by Johnson's parabola
        valid: {if: lambda <= lambda_t, neglect: range, why: the column is too slender for Johnson's formula; use Euler's, stated: the column is short}
      - *factor
    examples:
      - source: A (S_y − (S_y λ/2π)²/E) with λ = 50, by hand
        given: {L: 250 mm, d: 20 mm, E: 200 GPa, S_y: 400 MPa}
        components:
          section: {is: section.round, d: d}
          johnson: {is: column.johnson, ends: pinned, shape: round, I: section.I, A: section.A, L: L, E: E, S_y: S_y}
        find: {P_cr: {unit: kN, expect: 109.75}}
        reverse: [d, L]

  column.buckling:
    title: Critical load by Euler or Johnson, whichever applies
    stage: buckling
    source: Euler's theory of columns, and Johnson's parabola
    use: [column.euler: {P_cr: P_Euler, n: n_Euler}, column.johnson: {P_cr: P_Johnson, n: n_Johnson}]
    quantities:
      P: compressive load
      P_Euler: {about: Euler's load, unit: N}
      P_Johnson: {about: Johnson's load, unit: N}
      n_Euler: {about: safety factor by Euler, unit: 1, local: true}
      n_Johnson: {about: safety factor by Johnson, unit: 1, local: true}
    equations:
      - why: Critical load
        cases:
          - {if: lambda >= lambda_t, equation: P_cr = P_Euler, why: the column is slender}
          - {equation: P_cr = P_Johnson, why: the column is short}
      - *factor
    examples:
      - source: A (S_y − (S_y λ/2π)²/E) with λ = 50, by hand
        given: {L: 250 mm, d: 20 mm, E: 200 GPa, S_y: 400 MPa}
        components:
          section: {is: section.round, d: d}
          buckling: {is: column.buckling, ends: pinned, shape: round, I: section.I, A: section.A, L: L, E: E, S_y: S_y}
        find: {P_cr: {unit: kN, expect: 109.75}}
        reverse: [d, L]
      - source: π² E I/(2 L)² about the weak axis, where I = 2500 mm⁴
        given: {L: 500 mm, b: 10 mm, h: 30 mm, E: 200 GPa, S_y: 400 MPa}
        components:
          section: {is: section.rectangle, b: b, h: h}
          buckling:
            is: column.buckling
            ends: fixed-free
            shape: rectangle
            I_min: section.I_min
            A: section.A
            L: L
            E: E
            S_y: S_y
        find: {P_cr: {unit: N, expect: 4934.8}}
        reverse: [b]

for_kinds:
  tube:
    title: Long tube under an outside pressure
    source: Roark's Formulas for Stress and Strain, table 35, case 19a, with the mean radius (D - t)/2
    equations:
      - name: collapse pressure
        equation: p_cr = 2*E/(1 - nu^2)*(t/(D - t))^3
        why: Pressure at which a long round tube buckles
        unit: Pa
  eccentric:
    title: Column under an eccentric load
    source: Euler's theory of columns, with a moment at each end
    equations:
      - {name: Euler load, equation: P_E = pi^2*rigidity/(K_e*L)^2, why: Euler's load in the plane of bending, unit: N}
      - name: secant sigma_max
        equation: sigma_max = P/A + P*e/Z*sec(pi/2*sqrt(P/P_E))
        why: Greatest compressive stress
        unit: Pa
        mistakes: {no secant: P/A + P*e/Z}
      - {name: secant tension, equation: sigma = P*e/Z*sec(pi/2*sqrt(P/P_E)) - P/A, why: Greatest tensile stress, unit: Pa}
      - {name: secant delta_max, equation: delta_max = e*(sec(pi/2*sqrt(P/P_E)) - 1), why: Greatest sideways deflection, unit: m}
      - {name: factor on the load, equation: n = P_cr/P, why: Safety factor on the load, unit: 1}
