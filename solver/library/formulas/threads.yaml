title: Power screws and bolted joints

for_kinds:
  power_screw:
    title: Power screw
    stage: screw
    source: Shigley's Mechanical Engineering Design, from public transcriptions, and Juvinall for the normal plane
    options: {form: {}, flank: {}, collar: {}}
    valid:
      - {if: d > p, why: the pitch must be less than the diameter, refuse: true}
      - {if: D_o > D_i, why: the collar's outside diameter must be above its inside one, refuse: true}
      - {if: d_m > d - p, why: the mean diameter must be above the root diameter, refuse: true, when: {stated: d_m}}
      - {why: "a uniform pressure needs `collar_outside` and `collar_inside`, in place of the mean diameter", refuse: true, when: {collar: uniform pressure, stated: d_c}}
    equations:
      - {equation: p = 1/N, why: Pitch, unit: m, when: {stated: N}, stage: thread}
      - {equation: l = z*p, why: Lead, unit: m, stage: thread}
      - {equation: d_m = d - p/2, why: Mean diameter, unit: m, stage: thread}
      - {equation: d_r = d - p, why: Root diameter, unit: m, stage: thread}
      - {equation: lambda = atan(l/(pi*d_m)), why: Lead angle, unit: deg, stage: thread}
      - {equation: "alpha = [14.5 deg]", why: Half-angle of an Acme thread, unit: deg, when: {form: acme}, stage: thread}
      - {equation: "alpha = [15 deg]", why: Half-angle of a trapezoidal thread, unit: deg, when: {form: trapezoidal}, stage: thread}
      - equation: alpha_n = atan(tan(alpha)*cos(lambda))
        why: Half-angle in the plane normal to the thread, as Juvinall takes it
        stage: thread
        unit: deg
      - {equation: f_e = f, why: Friction on a square thread, unit: 1, when: {form: square}}
      - equation: f_e = f/cos(alpha)
        why: Friction, raised by the wedging of the flank
        unit: 1
        when: {not: {form: square}, flank: axial}
      - equation: f_e = f/cos(alpha_n)
        why: Friction, raised by the wedging of the flank
        unit: 1
        when: {not: {form: square}, flank: normal}
      - equation: T_tR = F*d_m/2*(l + pi*f_e*d_m)/(pi*d_m - f_e*l)
        why: Torque on the thread to raise the load
        unit: N*m
        valid: {if: pi*d_m > f_e*l, why: the thread is so steep that no torque raises the load, refuse: true}
      - {equation: T_tL = F*d_m/2*(pi*f_e*d_m - l)/(pi*d_m + f_e*l), why: Torque on the thread to lower it, unit: N*m}
      - equation: d_c = (D_o + D_i)/2
        why: Friction diameter of a worn collar
        unit: m
        when: {stated: [D_o, D_i], collar: uniform wear}
      - equation: d_c = 2*(D_o^3 - D_i^3)/(3*(D_o^2 - D_i^2))
        why: Friction diameter under a uniform pressure
        unit: m
        when: {stated: [D_o, D_i], collar: uniform pressure}
      - {equation: T_c = F*f_c*d_c/2, why: Torque on the collar, unit: N*m, when: {stated: [f_c, d_c, D_o, D_i]}}
      - {equation: T_c = 0, why: Torque on the collar, unit: N*m, when: {unstated: [f_c, d_c, D_o, D_i]}}
      - {equation: T_R = T_tR + T_c, why: Torque to raise the load, unit: N*m}
      - {equation: T_L = T_tL + T_c, why: Torque to lower the load, unit: N*m}
      - {equation: e = F*l/(2*pi*T_R), why: Efficiency, unit: 1}
      - {equation: e_t = F*l/(2*pi*T_tR), why: Efficiency of the thread alone, unit: 1}
      - {equation: "v = l*omega/[rev]", why: Speed of the load, unit: m/s}
      - {equation: H = T_R*omega, why: Power to raise it, unit: W}
      - {equation: tau = 16*T_R/(pi*d_r^3), why: Torsional stress at the root, unit: Pa, stage: screw_stress}
      - {equation: sigma = -4*F/(pi*d_r^2), why: Axial stress at the root, unit: Pa, stage: screw_stress}
      - {equation: s = 0.38, why: "Share of the load on the first thread, after Shigley", unit: 1, when: {unstated: n_t}, stage: screw_stress}
      - {equation: s = 1/n_t, why: Share of the load on each thread, unit: 1, when: {stated: n_t}, stage: screw_stress}
      - {equation: sigma_B = -2*s*F/(pi*d_m*p), why: Bearing stress on the thread, unit: Pa, stage: screw_stress}
      - {equation: sigma_b = 6*s*F/(pi*d_r*p), why: Bending stress at the root of the thread, unit: Pa, stage: screw_stress}
      - {equation: sigma_prime = sqrt(sigma_b^2 - sigma_b*sigma + sigma^2 + 3*tau^2), why: Von Mises stress at the root, unit: Pa, stage: screw_stress}
    answers:
      locks:
        about: whether the thread alone holds the load
        if: pi*f_e*d_m > l
        then: The thread is self-locking.
        else: The thread is not self-locking.
    mistakes:
      - {why: took the pitch for the lead, equation: l = p}
      - {why: left out the friction of the collar, equation: T_c = 0*T_c}
      - {why: took the outside diameter for the mean one, equation: d_m = d}

  bolted_joint:
    title: Preloaded bolts in tension
    stage: material
    about: The kind supplies the grip l, and k_m where the members differ.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {thread: {}, grade: {}, series: {}, strengths: {}, members_by: {}, wileman: {}, use: {}, finish: {}, criterion: {}}
    valid:
      - {if: F_i <= F_p, why: the preload is above the proof load, refuse: true}
      - {if: L >= l, why: the bolt is shorter than its grip, refuse: true, when: {stated: L}}
      - {if: L > l, why: the bolt leaves no thread for its nut or its tapped hole. Use a longer bolt, refuse: true, when: {stated: L}}
      - {if: C < 1, why: the bolt cannot take more than the whole load, refuse: true, when: {stated: C}}
      - {if: D > d, why: the washer face must be wider than the bolt, refuse: true, when: {stated: D}}
      - {if: s > 1, why: the bolts overlap on their circle, refuse: true, when: {stated: D_b}}
      - if: abs(A_t/(pi/4*(d - 0.938194*p)^2) - 1) < 0.02
        why: the stated A_t is not that of this thread. Remove `A_t`, or correct it
        refuse: true
        when: {stated: A_t, chosen: thread, series: metric}
      - if: abs(A_t/(pi/4*(d - 0.974279*p)^2) - 1) < 0.02
        why: the stated A_t is not that of this thread. Remove `A_t`, or correct it
        refuse: true
        when: {stated: A_t, chosen: thread, series: inch}
      - {if: L - L_T <= l, why: "the thread does not reach the grip, so the nut cannot clamp. Use a shorter bolt", refuse: true, when: {stated: L}}
      - {if: d_r > 0, why: the pitch is so coarse that the thread leaves no core, refuse: true, when: {stated: p}}
      - {if: A_t < pi*d^2/4, why: the tensile-stress area must be less than that of the shank, refuse: true, when: {stated: A_t, not: {chosen: thread}}}
    equations:
      - look_up: threads_si
        exact: true
        where: {thread: thread}
        get: {d: d}
        why: Major diameter
        stage: thread
        unit: m
        when: {chosen: thread, series: metric}
      - {look_up: threads_si, exact: true, where: {thread: thread}, get: {p: p}, why: Pitch, unit: m, when: {chosen: thread, series: metric}, stage: thread}
      - look_up: threads_si
        exact: true
        where: {thread: thread}
        get: {A_t: A_t}
        why: Tensile-stress area
        stage: thread
        unit: m^2
        when: {chosen: thread, series: metric}
      - look_up: threads_us
        exact: true
        where: {thread: thread}
        get: {d: d}
        why: Major diameter
        stage: thread
        unit: m
        when: {chosen: thread, series: inch}
      - look_up: threads_us
        exact: true
        where: {thread: thread}
        get: {p_n: n}
        why: Threads per inch
        stage: thread
        unit: 1/m
        when: {chosen: thread, series: inch}
      - {equation: p = 1/p_n, why: Pitch, unit: m, when: {chosen: thread, series: inch}, stage: thread}
      - look_up: threads_us
        exact: true
        where: {thread: thread}
        get: {A_t: A_t}
        why: Tensile-stress area
        stage: thread
        unit: m^2
        when: {chosen: thread, series: inch}
      - equation: A_t = pi/4*(d - 0.938194*p)^2
        why: Tensile-stress area
        stage: thread
        unit: m^2
        when: {not: {chosen: thread}, series: metric}
        fit: true
      - equation: A_t = pi/4*(d - 0.974279*p)^2
        why: Tensile-stress area
        stage: thread
        unit: m^2
        when: {not: {chosen: thread}, series: inch}
        fit: true
      - {equation: d_r = d - 1.226869*p, why: Root diameter, unit: m, when: {series: metric}, stage: thread}
      - {equation: d_r = d - 1.299038*p, why: Root diameter, unit: m, when: {series: inch}, stage: thread}
      - look_up: bolt_grades_si
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {d_min: d_min}
        why: Least size of the grade
        unit: m
        when: {chosen: grade, strengths: ISO}
      - look_up: bolt_grades_si
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {S_p: S_p}
        why: Proof strength
        unit: Pa
        when: {chosen: grade, strengths: ISO}
        valid: {if: d >= d_min, neglect: range, why: the grade is not made so small}
      - look_up: bolt_grades_si
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {S_ut: S_ut}
        why: Tensile strength
        unit: Pa
        when: {chosen: grade, strengths: ISO}
      - look_up: bolt_grades_si
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {S_y: S_y}
        why: Yield strength
        unit: Pa
        when: {chosen: grade, strengths: ISO}
      - look_up: bolt_grades_si
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {S_e: S_e}
        why: Endurance strength, fully corrected
        unit: Pa
        when: {chosen: grade, strengths: ISO}
      - look_up: bolt_grades_us
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {d_min: d_min}
        why: Least size of the grade
        unit: m
        when: {chosen: grade, strengths: SAE}
      - look_up: bolt_grades_us
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {S_p: S_p}
        why: Proof strength
        unit: Pa
        when: {chosen: grade, strengths: SAE}
        valid: {if: d >= d_min, neglect: range, why: the grade is not made so small}
      - look_up: bolt_grades_us
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {S_ut: S_ut}
        why: Tensile strength
        unit: Pa
        when: {chosen: grade, strengths: SAE}
      - look_up: bolt_grades_us
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {S_y: S_y}
        why: Yield strength
        unit: Pa
        when: {chosen: grade, strengths: SAE}
      - look_up: bolt_grades_us
        exact: true
        where: {grade: grade}
        at_least: {d_max: d}
        get: {S_e: S_e}
        why: Endurance strength, fully corrected
        unit: Pa
        when: {chosen: grade, strengths: SAE}
      - {equation: "E = [207 GPa]", why: Modulus of a steel bolt, unit: Pa, when: {units: si}}
      - {equation: "E = [30 Mpsi]", why: Modulus of a steel bolt, unit: Pa, when: {units: us}}
      - why: Threaded length
        stage: bolt_stiffness
        unit: m
        when: {series: metric}
        cases:
          - {if: "L <= [125 mm]", equation: "L_T = 2*d + [6 mm]"}
          - {if: "L <= [200 mm]", equation: "L_T = 2*d + [12 mm]"}
          - {equation: "L_T = 2*d + [25 mm]"}
      - why: Threaded length
        stage: bolt_stiffness
        unit: m
        when: {series: inch}
        cases: [{if: "L <= [6 in]", equation: "L_T = 2*d + [0.25 in]"}, {equation: "L_T = 2*d + [0.5 in]"}]
      - why: Plain shank within the grip
        stage: bolt_stiffness
        unit: m
        cases:
          - {if: L > L_T, equation: l_d = L - L_T}
          - {equation: l_d = 0*L, why: the bolt is threaded all along}
      - {equation: l_t = l - l_d, why: Thread within the grip, unit: m, stage: bolt_stiffness}
      - {equation: A_d = pi*d^2/4, why: Area of the shank, unit: m^2, stage: bolt_stiffness}
      - {equation: k_b = A_d*A_t*E/(A_d*l_t + A_t*l_d), why: Stiffness of the bolt, unit: N/m, stage: bolt_stiffness}
      - {equation: "alpha = [30 deg]", why: Half-angle of the cones, unit: deg, stage: member_stiffness}
      - {equation: D = 1.5*d, why: Diameter of the washer face, unit: m, stage: member_stiffness}
      - equation: k_m = pi*E_m*d*tan(alpha)/(2*ln((l*tan(alpha) + D - d)*(D + d)/((l*tan(alpha) + D + d)*(D - d))))
        why: Stiffness of two cones of one material
        stage: member_stiffness
        unit: N/m
        when: {members_by: cones}
      - {look_up: wileman, where: {material: wileman}, get: {A: A}, why: Wileman's factor, unit: 1, stage: member_stiffness}
      - {look_up: wileman, where: {material: wileman}, get: {B: B}, why: Wileman's exponent, unit: 1, stage: member_stiffness}
      - equation: k_m = E_m*d*A*exp(B*d/l)
        why: Stiffness of the members, by Wileman's fit
        stage: member_stiffness
        unit: N/m
        when: {members_by: wileman}
        fit: true
      - {equation: F_p = A_t*S_p, why: Proof load, unit: N, stage: preload}
      - {equation: F_i = 0.75*F_p, why: Preload of a bolt that is to be reused, unit: N, when: {use: reused, unstated: [T, r_i]}, stage: preload}
      - {equation: F_i = 0.90*F_p, why: Preload of a permanent joint, unit: N, when: {use: permanent, unstated: [T, r_i]}, stage: preload}
      - {equation: F_i = r_i*F_p, why: Preload, unit: N, when: {stated: r_i}, stage: preload}
      - {equation: F_i = T/(K*d), why: Preload from the wrench's torque, unit: N, when: {stated: T}, stage: preload}
      - {look_up: torque_factors, where: {finish: finish}, get: {K: K}, why: Torque factor, unit: 1, when: {unstated: [f, f_c]}, stage: preload}
      - {equation: d_m = (d + d_r)/2, why: Mean diameter, unit: m, stage: preload}
      - {equation: lambda = atan(p/(pi*d_m)), why: Lead angle, unit: deg, stage: preload}
      - equation: K = d_m/(2*d)*(tan(lambda) + f/cos([30 deg]))/(1 - f*tan(lambda)/cos([30 deg])) + 0.625*f_c
        why: Torque factor
        stage: preload
        unit: 1
        when: {stated: [f, f_c]}
      - {equation: T = K*F_i*d, why: Torque on the wrench, unit: N*m, stage: preload}
      - {equation: C = k_b/(k_b + k_m), why: Joint constant, unit: 1, stage: bolt_load}
      - equation: N_req = C*n_d*P_t/(F_p - F_i)
        why: Bolts needed for the load factor
        stage: bolt_load
        unit: 1
        valid:
          if: (1 - C)*P_t <= F_i*ceil(N_req)
          why: with the bolts that the load factor asks for, the joint opens under its working load. Raise the preload, or state a `count`
          refuse: true
      - {equation: N = ceil(N_req), why: "Number of bolts, rounded up", unit: 1, when: {stated: n_d}, stage: bolt_load}
      - {equation: P = P_t/N, why: Load on one bolt, unit: N, stage: bolt_load}
      - why: Force in the bolt
        stage: bolt_load
        unit: N
        cases:
          - {if: (1 - C)*P <= F_i, equation: F_b = F_i + C*P}
          - {equation: F_b = P, why: the joint has opened, conclusion: "The joint has opened, so the bolt carries the whole load."}
      - why: Clamping force that is left
        stage: bolt_load
        unit: N
        cases:
          - {if: (1 - C)*P <= F_i, equation: F_m = F_i - (1 - C)*P}
          - {equation: F_m = 0*P, why: the joint has opened}
      - {equation: sigma_b = F_b/A_t, why: Stress in the bolt, unit: Pa, stage: bolt_load}
      - {equation: n_p = F_p/F_b, why: Safety factor against the proof load, unit: 1, stage: bolt_load}
      - why: Load factor
        stage: bolt_load
        unit: 1
        cases:
          - if: F_i < (1 - C)*F_p
            equation: n_L = (F_p - F_i)/(C*P)
            why: the joint opens before the bolt reaches its proof load
            conclusion: The load factor takes the joint to stay closed. This one opens first, so the lower factor against separation governs.
          - {equation: n_L = (F_p - F_i)/(C*P), why: the joint stays closed up to the proof load}
        valid: {if: (1 - C)*P <= F_i, remark: true, why: "the joint has opened, so the bolt carries the whole load"}
      - {equation: n_0 = F_i/(P*(1 - C)), why: Safety factor against separation, unit: 1, stage: bolt_load}
      - {equation: s = pi*D_b/(N*d), why: "Spacing of the bolts, in diameters", unit: 1, stage: bolt_load}
      - {equation: P_min = P_t_min/N, why: Least load on one bolt, unit: N, stage: bolt_fatigue}
      - {equation: sigma_i = F_i/A_t, why: Stress of the preload, unit: Pa, stage: bolt_fatigue}
      - equation: sigma_a = C*(P - P_min)/(2*A_t)
        why: Amplitude of the stress
        stage: bolt_fatigue
        unit: Pa
        valid: &closed {if: (1 - C)*P <= F_i, why: "the joint opens in each cycle. Raise the preload, or add bolts", refuse: true}
      - {equation: sigma_m = sigma_i + C*(P + P_min)/(2*A_t), why: Mean stress, unit: Pa, valid: *closed, stage: bolt_fatigue}
      - {equation: r = (P + P_min)/(P - P_min), why: Rise of the mean for each unit of amplitude, unit: 1, valid: *closed, stage: bolt_fatigue}
      - equation: S_a = S_e*(S_ut - sigma_i)/(S_ut + r*S_e)
        why: Amplitude on Goodman's line
        stage: bolt_fatigue
        unit: Pa
        when: {criterion: goodman}
      - equation: S_a = (S_ut*sqrt(S_ut^2 + 4*r*S_e*(r*S_e + sigma_i)) - S_ut^2 - 2*r*sigma_i*S_e)/(2*r^2*S_e)
        why: Amplitude on Gerber's parabola
        stage: bolt_fatigue
        unit: Pa
        when: {criterion: gerber}
      - equation: S_a = S_e*(S_p*sqrt(S_p^2 + r^2*S_e^2 - sigma_i^2) - r*sigma_i*S_e)/(S_p^2 + r^2*S_e^2)
        why: Amplitude on the ASME ellipse
        stage: bolt_fatigue
        unit: Pa
        when: {criterion: asme-elliptic}
      - {equation: n_f = S_a/sigma_a, why: Safety factor against fatigue, unit: 1, stage: bolt_fatigue}
    answers:
      separates:
        about: whether the joint opens
        if: n_0 < 1
        then: The joint opens.
        else: The joint stays closed.
    mistakes:
      - {why: gave the bolt the members' share of the load, equation: C = 1 - C}
      - {why: took the shank's area for the tensile-stress area, equation: F_p = pi*d^2/4*S_p}
      - {why: took the range of the stress for its amplitude, equation: sigma_a = 2*sigma_a}

  frustum:
    title: One piece of a cone of pressure
    stage: member_stiffness
    about: It is t thick, and starts at the depth z below the washer face.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    equations:
      - {equation: D = D_w + 2*z*tan(alpha), why: Smaller diameter, unit: m}
      - equation: k = pi*E*d*tan(alpha)/ln((2*t*tan(alpha) + D - d)*(D + d)/((2*t*tan(alpha) + D + d)*(D - d)))
        why: Stiffness
        unit: N/m
