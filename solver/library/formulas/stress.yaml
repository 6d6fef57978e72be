title: Stress

methods:
  stress.nominal:
    title: Axial, bending, torsional and transverse shear stress
    stage: stress
    about: Each stress from its own load. It takes the properties of a section.
    source: Elementary beam and torsion theory
    options:
      shape: {about: the shape of the section, choices: [round, tube, rectangle, other], default: other}
    equations:
      - {equation: sigma_ax = P/A, why: Axial stress}
      - {equation: sigma_b = M*c/I, why: Bending stress at the outer fibre}
      - {when: {shape: [round, tube, other]}, equation: tau_T = T*c/J, why: Torsional shear stress}
      - when: {shape: rectangle}
        equation: tau_T = T/Z_t
        why: Greatest torsional shear stress, taken to act at the middle of every side
      - {when: {shape: round}, equation: tau_V = 4*V/(3*A), why: Transverse shear stress at the neutral axis}
      - {when: {shape: rectangle}, equation: tau_V = 3*V/(2*A), why: Transverse shear stress at the neutral axis}
      - {when: {shape: [tube, other]}, equation: tau_V = k_V*V/A, why: Transverse shear stress at the neutral axis}
    examples:
      - source: 32 M/(π d³) and 16 T/(π d³) by hand
        given: {d: 20 mm, M: 100 N*m, T: 50 N*m}
        components:
          section: {is: section.round, d: d}
          nominal:
            is: stress.nominal
            shape: round
            A: section.A
            M: M
            c: section.c
            I: section.I
            T: T
            J: section.J
        find: {sigma_b: {unit: MPa, expect: 127.32}, tau_T: {unit: MPa, expect: 31.83}}
        reverse: [d, M]

  stress.combined:
    title: Combined loading at the four candidate points of a section
    stage: stress
    about: >
      The top is the fibre that a positive `M` stretches. The transverse shear acts in the plane of bending, and adds to
      the torsion on the side and opposes it on the far side. The stresses of a pressure vessel are added if the hoop
      stress is filled in. `sigma_prime` is that of the critical point, and can fill that slot of `yield.distortion_energy`.
    source: Elementary beam and torsion theory
    use: [stress.nominal]
    defaults: {P: 0, V: 0, M: 0, T: 0}
    quantities:
      M: bending moment
      sigma_top: {about: normal stress on top, unit: Pa}
      sigma_bottom: {about: normal stress at the bottom, unit: Pa}
      sigma_side: {about: normal stress on the sides, unit: Pa}
      tau_side: {about: shear stress on the side, unit: Pa}
      tau_far: {about: shear stress on the far side, unit: Pa}
      sigma_top_prime: {about: von Mises stress on top, unit: Pa}
      sigma_bottom_prime: {about: von Mises stress at the bottom, unit: Pa}
      sigma_side_prime: {about: von Mises stress on the side, unit: Pa}
      sigma_far_prime: {about: von Mises stress on the far side, unit: Pa}
    equations:
      - {when: {unstated: sigma_t}, equation: sigma_side = sigma_ax, why: "Normal stress on the sides, where bending has none"}
      - when: {stated: sigma_t}
        equation: sigma_side = sigma_ax + sigma_l
        why: Normal stress on the sides, where bending has none
        valid:
          when: {stated: sigma_r}
          if: abs(sigma_r) <= abs(sigma_t)/100
          doubt: true
          why: the four points lie on the outer surface and have no radial stress. For the bore, use the stress components
          neglect: range
      - equation: sigma_top = sigma_side + sigma_b
        why: Normal stress on top
      - {equation: sigma_bottom = sigma_side - sigma_b, why: Normal stress at the bottom}
      - {equation: tau_side = tau_T + tau_V, why: Shear stress on the side where the two add}
      - {equation: tau_far = tau_T - tau_V, why: Shear stress on the far side}
      - {when: {unstated: sigma_t}, equation: sigma_top_prime = sqrt(sigma_top^2 + 3*tau_T^2), why: Von Mises stress on top}
      - {when: {unstated: sigma_t}, equation: sigma_bottom_prime = sqrt(sigma_bottom^2 + 3*tau_T^2), why: Von Mises stress at the bottom}
      - {when: {unstated: sigma_t}, equation: sigma_side_prime = sqrt(sigma_side^2 + 3*tau_side^2), why: Von Mises stress on the side}
      - {when: {unstated: sigma_t}, equation: sigma_far_prime = sqrt(sigma_side^2 + 3*tau_far^2), why: Von Mises stress on the far side}
      - when: {stated: sigma_t}
        equation: sigma_top_prime = sqrt(sigma_top^2 - sigma_top*sigma_t + sigma_t^2 + 3*tau_T^2)
        why: Von Mises stress on top
      - when: {stated: sigma_t}
        equation: sigma_bottom_prime = sqrt(sigma_bottom^2 - sigma_bottom*sigma_t + sigma_t^2 + 3*tau_T^2)
        why: Von Mises stress at the bottom
      - when: {stated: sigma_t}
        equation: sigma_side_prime = sqrt(sigma_side^2 - sigma_side*sigma_t + sigma_t^2 + 3*tau_side^2)
        why: Von Mises stress on the side
      - when: {stated: sigma_t}
        equation: sigma_far_prime = sqrt(sigma_side^2 - sigma_side*sigma_t + sigma_t^2 + 3*tau_far^2)
        why: Von Mises stress on the far side
      - equation: sigma_prime = max(sigma_top_prime, sigma_bottom_prime, sigma_side_prime, sigma_far_prime)
        why: Von Mises stress at the critical point
    tabulate:
      title: Stresses at the four candidate points
      columns: [Normal, Shear, Von Mises]
      rows:
        Top: [sigma_top, tau_T, sigma_top_prime]
        Bottom: [sigma_bottom, tau_T, sigma_bottom_prime]
        Side: [sigma_side, tau_side, sigma_side_prime]
        Far side: [sigma_side, tau_far, sigma_far_prime]
      mark: greatest
    answers:
      critical_point:
        about: critical point
        pick: greatest
        listed: false
        options:
          - {text: top, value: sigma_top_prime}
          - {text: bottom, value: sigma_bottom_prime}
          - {text: side, value: sigma_side_prime}
          - {text: far side, value: sigma_far_prime}
    figures:
      section: {style: points, shows: [sigma_top_prime, sigma_bottom_prime, sigma_side_prime, sigma_far_prime]}
      element: {style: top, needs: [sigma_top, tau_T], shows: sigma_t}
    mistakes:
      - {why: left out the torsion, equation: tau_T = 0}
    examples:
      - source: A published solution has safety factors of 1.4026 on top and 4.4868 on the far side, at 280 MPa
        given: {d: 15 mm, M: 55 N*m, V: 0.55 kN, P: 4 kN, T: 25 N*m}
        components:
          section: {is: section.round, d: d}
          combined:
            is: stress.combined
            shape: round
            P: P
            A: section.A
            M: M
            c: section.c
            I: section.I
            T: T
            J: section.J
            V: V
        assume: [M > 0]
        find: {sigma_prime: {unit: MPa, expect: 199.63}, sigma_far_prime: {unit: MPa, expect: 62.405}, critical_point: {expect: top}}
        reverse: [d, M]

  stress.principal:
    title: Principal stresses and the greatest shear stress
    stage: principal
    about: >
      From whichever slots are filled: a plane state (`sigma_x`, `sigma_y`, `tau_xy`), a full one (with `sigma_z`,
      `tau_yz` and `tau_xz`), or the in-plane principal stresses `sigma_A` and `sigma_B`. In plane stress the zero normal
      to the plane takes its place in the order. A component that is zero must be stated as zero.
    source: Mohr's circle, and the cubic of the stress invariants
    quantities:
      I_1: {about: first invariant, unit: Pa}
      I_2: {about: second invariant, unit: Pa^2}
      I_3: {about: third invariant, unit: Pa^3}
      Q: {about: spread of the principal stresses, unit: Pa, local: true}
      psi: {about: angle of the cubic's solution, unit: deg, local: true}
    equations:
      - when: &plane {unstated: [sigma_z, tau_yz, tau_xz], not: {stated: [sigma_A, sigma_1], unstated: [sigma_x, sigma_y, tau_xy]}}
        equation: sigma_avg = (sigma_x + sigma_y)/2
        fold: principal
        why: Centre of Mohr's circle
      - {when: *plane, equation: tau_p = sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2), why: Radius of Mohr's circle}
      - {when: *plane, equation: sigma_A = sigma_avg + tau_p, why: Greater in-plane principal stress}
      - {when: *plane, equation: sigma_B = sigma_avg - tau_p, why: Lesser in-plane principal stress}
      - {when: *plane, equation: "theta_p = atan2(2*tau_xy, sigma_x - sigma_y)/2", why: "Angle from x to {{ sigma_A }}"}
      - when: &ordered {unstated: [sigma_z, tau_yz, tau_xz], not: {stated: sigma_1, unstated: [sigma_x, sigma_y, tau_xy, sigma_A]}}
        equation: sigma_1 = max(sigma_A, sigma_B, 0)
        why: Greatest principal stress, counting the zero normal to the plane
      - when: *ordered
        equation: sigma_3 = min(sigma_A, sigma_B, 0)
        why: Least principal stress
        valid:
          when: &radial {stated: sigma_r, unstated: [sigma_z, sigma_side]}
          if: sigma_r = 0 or sigma_r = sigma_A or sigma_r = sigma_B
          doubt: true
          why: &dropped plane stress leaves out the radial stress, so state it in three dimensions, with sigma_r as sigma_z
          neglect: range
      - {when: *ordered, equation: sigma_2 = sigma_A + sigma_B - sigma_1 - sigma_3, why: "Middle principal stress, the one left over"}
      - {when: &full {stated: [sigma_z, tau_yz, tau_xz]}, equation: I_1 = sigma_x + sigma_y + sigma_z, why: First invariant}
      - when: *full
        equation: I_2 = sigma_x*sigma_y + sigma_y*sigma_z + sigma_z*sigma_x - tau_xy^2 - tau_yz^2 - tau_xz^2
        why: Second invariant
      - when: *full
        equation: I_3 = sigma_x*sigma_y*sigma_z + 2*tau_xy*tau_yz*tau_xz - sigma_x*tau_yz^2 - sigma_y*tau_xz^2 - sigma_z*tau_xy^2
        why: Third invariant
      - when: *full
        equation: Q = sqrt(I_1^2 - 3*I_2)
        why: The principal stresses are the roots of $\sigma^3 - I_1\sigma^2 + I_2\sigma - I_3 = 0$. Their spread
      - when: *full
        why: Angle in the trigonometric solution of the cubic
        cases:
          - {if: Q > 0, equation: "psi = acos(max(-1, min(1, (2*I_1^3 - 9*I_1*I_2 + 27*I_3)/(2*Q^3))))/3"}
          - {equation: psi = 0, why: the stress is the same in all directions}
      - {when: *full, equation: sigma_1 = (I_1 + 2*Q*cos(psi))/3, why: Greatest principal stress}
      - {when: *full, equation: "sigma_2 = (I_1 + 2*Q*cos(psi - [120 deg]))/3", why: Middle principal stress}
      - {when: *full, equation: "sigma_3 = (I_1 + 2*Q*cos(psi + [120 deg]))/3", why: Least principal stress}
      - equation: tau_max = (sigma_1 - sigma_3)/2
        why: Greatest shear stress
        valid: {if: sigma_1 >= sigma_2 >= sigma_3, refuse: true, why: the principal stresses must be in order}
    figures:
      element: {when: *plane, needs: [sigma_x, sigma_y, tau_xy]}
      envelope: {style: stress, needs: [sigma_1, sigma_2, sigma_3], shows: [sigma_A, sigma_B]}
      mohr: {needs: [sigma_1, sigma_2, sigma_3], shows: [sigma_x, sigma_y, tau_xy, tau_p]}
    mistakes:
      - {why: did not halve the difference of the normal stresses, equation: tau_p = sqrt((sigma_x - sigma_y)^2 + tau_xy^2)}
      - {why: forgot the zero principal stress normal to the plane, equation: ["sigma_1 = max(sigma_A, sigma_B)", "sigma_3 = min(sigma_A, sigma_B)"]}
    examples:
      - source: A 3-4-5 triangle about a centre of 60 MPa. Both in-plane stresses are tensile, so the zero is the least
        given: {sigma_x: 90 MPa, sigma_y: 30 MPa, tau_xy: 40 MPa}
        components:
          principal: {is: stress.principal, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
        assume: [tau_xy > 0]
        find:
          tau_max: {unit: MPa, expect: 55}
          sigma_2: {unit: MPa, expect: 10}
          sigma_3: {unit: MPa, expect: 0}
          theta_p: {unit: deg, expect: 26.565}
        reverse: [tau_xy]
      - source: Boresi and Schmidt, Advanced Mechanics of Materials, chapter 2
        given: {sigma_x: 20 MPa, sigma_y: 10 MPa, sigma_z: -20 MPa, tau_xy: 30 MPa, tau_xz: -10 MPa, tau_yz: 80 MPa}
        components:
          principal:
            is: stress.principal
            sigma_x: sigma_x
            sigma_y: sigma_y
            sigma_z: sigma_z
            tau_xy: tau_xy
            tau_yz: tau_yz
            tau_xz: tau_xz
        find: {sigma_1: {unit: MPa, expect: 81.29}, sigma_2: {unit: MPa, expect: 21.59}, sigma_3: {unit: MPa, expect: -92.88}}
        reverse: [sigma_z]

  stress.von_mises:
    title: Von Mises stress
    stage: equivalent
    about: From the stress components or the principal stresses, whichever are filled in.
    source: Distortion energy
    equations:
      - when: {unstated: [sigma_z, tau_yz, tau_xz], not: {stated: [sigma_A, sigma_1, sigma_prime], unstated: [sigma_x, sigma_y, tau_xy]}}
        equation: sigma_prime = sqrt(sigma_x^2 - sigma_x*sigma_y + sigma_y^2 + 3*tau_xy^2)
        why: Von Mises stress
        valid: &in_plane {when: *radial, if: sigma_r = 0 or sigma_r = sigma_x or sigma_r = sigma_y, doubt: true, neglect: range, why: *dropped}
      - when: {stated: [sigma_z, tau_yz, tau_xz]}
        equation: sigma_prime = sqrt(((sigma_x - sigma_y)^2 + (sigma_y - sigma_z)^2 + (sigma_z - sigma_x)^2 + 6*(tau_xy^2 + tau_yz^2 + tau_xz^2))/2)
        why: Von Mises stress
      - when: {stated: sigma_A, unstated: [sigma_x, sigma_y, tau_xy, sigma_z, tau_yz, tau_xz]}
        equation: sigma_prime = sqrt(sigma_A^2 - sigma_A*sigma_B + sigma_B^2)
        why: Von Mises stress
        valid: {when: *radial, if: sigma_r = 0 or sigma_r = sigma_A or sigma_r = sigma_B, doubt: true, neglect: range, why: *dropped}
      - when: {stated: sigma_1, unstated: [sigma_A, sigma_x, sigma_y, tau_xy, sigma_z, tau_yz, tau_xz]}
        equation: sigma_prime = sqrt(((sigma_1 - sigma_2)^2 + (sigma_2 - sigma_3)^2 + (sigma_3 - sigma_1)^2)/2)
        why: Von Mises stress
    figures:
      envelope: {style: stress, shows: [sigma_x, sigma_y, tau_xy, sigma_A, sigma_B, sigma_1, sigma_2, sigma_3, sigma_z, tau_yz, tau_xz]}
    mistakes:
      - {why: left out the factor 3 on the shear stress, equation: sigma_prime = sqrt(sigma_x^2 - sigma_x*sigma_y + sigma_y^2 + tau_xy^2)}
      - {why: added the product of the normal stresses, equation: sigma_prime = sqrt(sigma_A^2 + sigma_A*sigma_B + sigma_B^2)}
    examples:
      - source: √(6400 − 2400 + 900) by hand
        given: {sigma_x: 80 MPa, sigma_y: 30 MPa, tau_xy: 0 MPa}
        components:
          von_mises: {is: stress.von_mises, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
        find: {sigma_prime: {unit: MPa, expect: 70}}
        reverse: [sigma_x]
      - source: Pure shear is √3 times as severe
        given: {sigma_1: 100 MPa, sigma_2: 0 MPa, sigma_3: -100 MPa}
        components:
          von_mises: {is: stress.von_mises, sigma_1: sigma_1, sigma_2: sigma_2, sigma_3: sigma_3}
        find: {sigma_prime: {unit: MPa, expect: 173.2}}
        reverse: [sigma_1]

  stress.hooke:
    title: Hooke's law for an isotropic material
    stage: strain
    source: Linear elasticity
    about: The stress is plane, unless the slots hold `sigma_z`, or `eps_z` and enough else to determine it.
    defaults: {sigma_z: 0}
    quantities:
      eps_z: {about: strain along z, role: input}
    equations:
      - {equation: eps_x = (sigma_x - nu*(sigma_y + sigma_z))/E, why: Strain along x}
      - {equation: eps_y = (sigma_y - nu*(sigma_x + sigma_z))/E, why: Strain along y}
      - {equation: eps_z = (sigma_z - nu*(sigma_x + sigma_y))/E, why: Strain along z}
      - {equation: G = E/(2*(1 + nu)), why: Shear modulus}
      - {equation: gamma_xy = tau_xy/G, why: Shear strain}
    valid:
      - {if: -1 < nu <= 0.5, refuse: true, why: no material has this Poisson's ratio}
      - *in_plane
    examples:
      - source: (100 − 0.25 × 40)/200 000 by hand
        given: {sigma_x: 100 MPa, sigma_y: 40 MPa, tau_xy: 16 MPa, E: 200 GPa, nu: 0.25}
        components:
          hooke: {is: stress.hooke, sigma_x: sigma_x, nu: nu, sigma_y: sigma_y, E: E, tau_xy: tau_xy}
        find: {eps_x: {expect: 450e-6}, eps_z: {expect: -175e-6}, gamma_xy: {expect: 200e-6}}
        reverse: [sigma_y, nu, E]

  stress.bilinear:
    title: Bilinear stress-strain curve
    about: Elastic up to the yield point, and then a straight hardening line through a second point.
    source: Two straight lines
    quantities:
      sigma_0: {about: stress at the yield point, unit: Pa, sign: positive}
      eps_0: {about: strain at the yield point, unit: 1, sign: positive}
      sigma_h: {about: stress at a point of the hardening line, unit: Pa, sign: positive}
      eps_h: {about: strain at that point, unit: 1, sign: positive}
      E_t: {about: slope of the hardening line, unit: Pa}
      slope_ratio: {about: ratio of the two slopes, unit: 1}
      sigma_i: {about: intercept of the hardening line, unit: Pa}
      sigma_line: {about: stress on the hardening line, unit: Pa}
      sigma: stress
      eps: strain
    equations:
      - {equation: E = sigma_0/eps_0, why: Slope of the elastic line}
      - equation: E_t = (sigma_h - sigma_0)/(eps_h - eps_0)
        why: Slope of the hardening line
        valid: {if: eps_h > eps_0, refuse: true, why: the second point must lie beyond the yield point}
      - {equation: slope_ratio = E_t/E, why: Ratio of the two slopes}
      - {equation: sigma_i = sigma_0 - E_t*eps_0, why: Intercept of the hardening line at zero strain}
      - {equation: sigma_line = sigma_i + E_t*eps, why: The hardening line}
      - why: Stress at the strain {{ eps }}
        cases:
          - {if: eps <= eps_0, equation: sigma = E*eps, why: the material is elastic}
          - {equation: sigma = sigma_line, why: the material has yielded}
        valid: {if: eps >= 0, refuse: true, why: the curve is for tension}
    examples:
      - source: Halfway along the hardening line
        given: {sigma_0: 400 MPa, eps_0: 0.002, sigma_h: 440 MPa, eps_h: 0.022, eps: 0.012}
        components:
          bilinear: {is: stress.bilinear, sigma_0: sigma_0, eps_0: eps_0, sigma_h: sigma_h, eps_h: eps_h, eps: eps}
        find: {sigma: {unit: MPa, expect: 420}, slope_ratio: {expect: 0.01}, sigma_i: {unit: MPa, expect: 396}}
        reverse: [eps, sigma_h]

for_kinds:
  order:
    title: Principal stresses in their order
    source: Definitions
    equations:
      - {name: von Mises of a bar, equation: sigma_prime = sqrt(sigma^2 + 3*tau^2), why: Von Mises stress, unit: Pa, stage: principal}
      - {name: ordered sigma_1, equation: "sigma_1 = max(sigma_A, sigma_B, sigma_z)", why: Greatest principal stress, unit: Pa, stage: principal}
      - {name: ordered sigma_3, equation: "sigma_3 = min(sigma_A, sigma_B, sigma_z)", why: Least principal stress, unit: Pa, stage: principal}
      - name: ordered sigma_2
        equation: sigma_2 = sigma_A + sigma_B + sigma_z - sigma_1 - sigma_3
        why: Middle principal stress, the one left over
        stage: principal
        unit: Pa

  turned:
    title: Stresses on a turned plane
    about: The axes n and t are turned anticlockwise by theta from x and y.
    source: Equilibrium of a wedge
    equations:
      - name: turned sigma_n
        equation: sigma_n = (sigma_x + sigma_y)/2 + (sigma_x - sigma_y)/2*cos(2*theta) + tau_xy*sin(2*theta)
        why: Normal stress on the turned plane
        unit: Pa
        stage: turned
        mistakes: {angle not doubled: (sigma_x + sigma_y)/2 + (sigma_x - sigma_y)/2*cos(theta) + tau_xy*sin(theta)}
      - name: turned sigma_t
        equation: sigma_t = (sigma_x + sigma_y)/2 - (sigma_x - sigma_y)/2*cos(2*theta) - tau_xy*sin(2*theta)
        why: Normal stress at right angles to it
        unit: Pa
        stage: turned
        mistakes: {angle not doubled: (sigma_x + sigma_y)/2 - (sigma_x - sigma_y)/2*cos(theta) - tau_xy*sin(theta)}
      - name: turned tau_nt
        equation: tau_nt = -(sigma_x - sigma_y)/2*sin(2*theta) + tau_xy*cos(2*theta)
        why: Shear stress on the turned plane
        unit: Pa
        stage: turned
        mistakes: {angle not doubled: -(sigma_x - sigma_y)/2*sin(theta) + tau_xy*cos(theta)}
