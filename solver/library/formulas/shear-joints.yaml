title: Rivets, bolt groups and welds

for_kinds:
  riveted_joint:
    title: Rivets or bolts under a central load
    stage: modes
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    valid:
      - {if: w > k*d_h, why: the holes must leave some of the width, refuse: true}
      - {if: d_h >= d, why: a hole cannot be smaller than its fastener, refuse: true, when: {stated: d_h}}
      - {if: 2*a > d_h, why: the holes break through the edge, refuse: true, when: {stated: a}}
    equations:
      - {equation: d_h = d, why: Diameter of the holes, unit: m}
      - {equation: F_s = N*m*pi*d^2/4*tau_all, why: Load that shears the fasteners, unit: N}
      - {equation: F_b = N*t*d*sigma_br, why: Load that crushes the plate, unit: N}
      - {equation: F_t = (w - k*d_h)*t*sigma_all, why: Load that tears the plate across the holes, unit: N}
      - equation: F_e = 2*N*t*(a - d_h/2)*tau_p
        why: Load that shears out the edge
        unit: N
        valid:
          - {if: a >= 1.5*d, why: a fastener should stand 1.5 diameters or more from the edge}
          - {if: N <= k, why: "shearing out is worked out for one row, and this joint has more. Remove `edge`", refuse: true, when: {stated: k}}
      - {equation: "F = min(F_s, F_b, F_t)", why: Load that the joint may carry, unit: N, when: {unstated: a}}
      - {equation: "F = min(F_s, F_b, F_t, F_e)", why: Load that the joint may carry, unit: N, when: {stated: a}}
      - {equation: eta = F/(w*t*sigma_all), why: Efficiency of the joint, unit: 1}
    mistakes:
      - {why: did not take the holes off the width, equation: F_t = w*t*sigma_all}

  share:
    title: The share of one point of a joint
    stage: group_shear
    about: >
      The point is at x and y from the centroid. S is the number of bolts or the length of weld, J its polar moment, and a
      the relative area of this bolt.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {product: {}}
    equations:
      - {equation: f_x = a*(F_x/S - M*y/J), why: Along x}
      - {equation: f_y = a*(F_y/S + M*x/J), why: Along y}
      - {equation: f_z = P/S + M_x*y/I_x + M_y*x/I_y, why: Out of the plane, when: {product: none}}
      - equation: f_z = P/S + ((M_x*I_y - M_y*I_xy)*y + (M_y*I_x - M_x*I_xy)*x)/(I_x*I_y - I_xy^2)
        why: Out of the plane
        when: {product: some}
      - {equation: f = sqrt(f_x^2 + f_y^2 + f_z^2), why: Resultant}
      - {equation: f_d = a*sqrt(F_x^2 + F_y^2)/S, why: Direct shear}
      - {equation: f_M = a*abs(M)*sqrt(x^2 + y^2)/J, why: Shear from the moment}
    mistakes:
      - {why: left out the direct shear, equation: f_y = a*M*x/J}

  ring:
    title: A weld round a circle
    stage: pattern
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    equations:
      - {equation: L = pi*D, why: Length of the weld, unit: m}
      - {equation: J_u = pi*D^3/4, why: "Polar moment, as a line", unit: m^3}
      - {equation: I_u = pi*D^3/8, why: "Second moment, as a line", unit: m^3}
      - {equation: f_s = sqrt(F_x^2 + F_y^2)/L + abs(M)*D/(2*J_u), why: Greatest force per length in the plane, unit: N/m, stage: group_shear}
      - {equation: f_z = abs(P)/L + sqrt(M_x^2 + M_y^2)*D/(2*I_u), why: Greatest force per length out of the plane, unit: N/m, stage: group_shear}
      - {equation: f = sqrt(f_s^2 + f_z^2), why: Greatest force per length, unit: N/m, stage: group_shear}

  ring_point:
    title: A point of a weld round a circle
    stage: group_shear
    about: It is at the arc s from the x axis.
    source: Geometry
    equations:
      - {equation: x = D/2*cos(2*s/D), why: Position of that point along x, unit: m}
      - {equation: y = D/2*sin(2*s/D), why: Position of that point along y, unit: m}

  bolt_group:
    title: Stresses in the worst bolt of a group
    stage: connection
    about: >
      The kind supplies F_1 and F_2, the forces that would stress a bolt of diameter d as much as the worst one, in shear
      and in bearing.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    equations:
      - {equation: tau = 4*F_1/(m*pi*d^2), why: Shear stress in the bolt, unit: Pa}
      - {equation: sigma_br = F_2/(t*d), why: Bearing stress, unit: Pa}
      - {equation: n = 0.577*S_y/tau, why: Safety factor of the bolt in shear, unit: 1}

  weld:
    title: Stress on the throat of a fillet
    stage: throat
    about: The kind supplies the length L, and the greatest force per length f with its amplitude and its mean.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {electrode: {}, detail: {}, criterion: {}, edition: {}}
    equations:
      - {equation: t = 0.707*h, why: Throat, unit: m}
      - {equation: A = t*L, why: Area of the throat, unit: m^2}
      - {equation: tau = f/t, why: Greatest shear stress, unit: Pa}
      - {look_up: electrodes, where: {electrode: electrode}, get: {tau_all: tau_all}, why: Allowable stress, unit: Pa}
      - {equation: n = tau_all/tau, why: Allowable stress over the stress, unit: 1}
      - {equation: t_min = f/tau_all, why: Throat that is needed, unit: m}
      - {equation: h_min = t_min/0.707, why: Leg that is needed, unit: m}
      - {look_up: weld_details, where: {detail: detail}, get: {K_fs: K_fs}, why: Fatigue factor of the detail, unit: 1, stage: cycle}
      - {equation: tau_a = K_fs*f_a/t, why: Amplitude of the stress, unit: Pa, stage: cycle}
      - {equation: tau_m = K_fs*f_m/t, why: Mean stress, unit: Pa, stage: cycle}
      - equation: k_a = 12.7*(S_ut/[kpsi])^-0.758
        why: Surface factor, as forged, by Shigley's 11th edition
        stage: endurance
        unit: 1
        when: {units: us, edition: shigley11}
        fit: true
      - equation: k_a = 54.9*(S_ut/[MPa])^-0.758
        why: Surface factor, as forged, by Shigley's 11th edition
        stage: endurance
        unit: 1
        when: {units: si, edition: shigley11}
        fit: true
      - equation: k_a = 39.9*(S_ut/[kpsi])^-0.995
        why: Surface factor, as forged, by Shigley's 10th edition
        stage: endurance
        unit: 1
        when: {units: us, edition: shigley10}
        fit: true
      - equation: k_a = 272*(S_ut/[MPa])^-0.995
        why: Surface factor, as forged, by Shigley's 10th edition
        stage: endurance
        unit: 1
        when: {units: si, edition: shigley10}
        fit: true
      - equation: S_se = k_a*0.59*0.5*S_ut
        why: Endurance limit in shear
        stage: endurance
        unit: Pa
        fit: true
        valid: {if: "S_ut <= [200 kpsi]", why: the endurance limit of so strong a steel is less than half its strength. State `S_se`, refuse: true}
      - {equation: S_su = 0.67*S_ut, why: Ultimate strength in shear, unit: Pa, stage: fatigue}
      - {equation: n_f = 1/(tau_a/S_se + tau_m/S_su), why: Safety factor by Goodman's line, unit: 1, when: {criterion: goodman}, stage: fatigue}
      - equation: n_f = 2/(tau_a/S_se + sqrt((tau_a/S_se)^2 + (2*tau_m/S_su)^2))
        why: Safety factor by Gerber's parabola
        stage: fatigue
        unit: 1
        when: {criterion: gerber}
    mistakes:
      - {why: took the leg for the throat, equation: t = h}
      - {why: took the throat for the leg, equation: h_min = t_min}
