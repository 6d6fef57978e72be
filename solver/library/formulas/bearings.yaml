title: Bearings and contact

for_kinds:
  bearing:
    title: Rolling bearing
    stage: bearing_life
    about: With a duty cycle, the kind supplies the load F_e and the mean speed.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {type: {}, ring: {}, model: {}}
    valid:
      - {if: F_a = 0, why: a cylindrical roller bearing takes no thrust. Use a ball bearing, refuse: true, when: {stated: F_a, chosen: type, type: [roller 02, roller 03]}}
    equations:
      - {equation: V = 1, why: "Rotation factor, with the inner ring turning", unit: 1, when: {ring: inner}, fold: true, stage: bearing_load}
      - {equation: V = 1.2, why: "Rotation factor, with the outer ring turning", unit: 1, when: {ring: outer}, stage: bearing_load}
      - equation: q = F_a/C_0
        why: Thrust over the static rating
        stage: bearing_load
        unit: 1
        valid: {if: q <= 0.56, neglect: range, why: the thrust is beyond the table of factors}
      - why: Where the table is entered
        stage: bearing_load
        unit: 1
        cases:
          - {if: q < 0.014, equation: q_t = 0.014, why: the table begins there}
          - {if: q > 0.56, equation: q_t = 0.56, why: the table ends there}
          - {equation: q_t = q}
      - {interpolate: thrust_factors, at: {ratio: q_t}, get: {e: e}, why: Share of thrust that does no harm, unit: 1, stage: bearing_load}
      - {interpolate: thrust_factors, at: {ratio: q_t}, get: {Y: Y}, why: Thrust factor, unit: 1, stage: bearing_load}
      - {equation: F_e = V*F_r, why: Equivalent load, unit: N, when: {unstated: F_a}, stage: bearing_load}
      - why: Equivalent load
        stage: bearing_load
        unit: N
        when: {stated: F_a}
        cases:
          - {if: F_a <= e*V*F_r, equation: F_e = V*F_r, why: the thrust is small enough to ignore}
          - {equation: F_e = 0.56*V*F_r + Y*F_a, why: the thrust counts}
      - {equation: a = 3, why: Life exponent of a ball bearing, unit: 1, when: {type: [deep groove, angular contact]}, fold: true}
      - {equation: a = 10/3, why: Life exponent of a roller bearing, unit: 1, when: {type: [roller 02, roller 03]}, fold: true}
      - {equation: "L_D = t_D*omega/[rev]", why: Revolutions that it must last, unit: 1}
      - {equation: x_D = L_D/L_R, why: Life in rating lives, unit: 1}
      - equation: x_0 = 0.02
        why: Guaranteed life of Shigley's Weibull fit
        unit: 1
        when: {model: [shigley, approximate]}
        fold: true
      - {equation: x_0 = 0, why: Guaranteed life of Timken's Weibull fit, unit: 1, when: {model: timken}, fold: true}
      - equation: theta = 4.459
        why: Characteristic life of Shigley's fit
        unit: 1
        when: {model: [shigley, approximate]}
        fold: true
      - {equation: theta = 4.48, why: Characteristic life of Timken's fit, unit: 1, when: {model: timken}, fold: true}
      - {equation: b = 1.483, why: Shape of Shigley's fit, unit: 1, when: {model: [shigley, approximate]}, fold: true}
      - {equation: b = 1.5, why: Shape of Timken's fit, unit: 1, when: {model: timken}, fold: true}
      - {equation: x_R = 1, why: Life factor at the catalogue's reliability, unit: 1, when: {unstated: R_D}, fold: true}
      - equation: x_R = x_0 + (theta - x_0)*ln(1/R_D)^(1/b)
        why: Life factor for the reliability, by Weibull
        unit: 1
        when: {stated: R_D, model: [shigley, timken]}
      - equation: x_R = x_0 + (theta - x_0)*(1 - R_D)^(1/b)
        why: Life factor for the reliability, with 1 − R for ln(1/R)
        unit: 1
        when: {stated: R_D, model: approximate}
        valid:
          - {if: R_D >= 0.9, neglect: range, why: the approximation is for a reliability of 0.9 or more}
      - {equation: C_req = a_f*F_e*(x_D/x_R)^(1/a), why: Rating that is needed, unit: N}
      - look_up: bearings
        where: {type: type}
        at_least: {C_0: F_r, C_10: C_req}
        get: {d_C: bore}
        why: Smallest bore with that rating, and with a static rating above the load
        unit: m
        when: {unstated: [F_a, C_10], type: &ball [deep groove, angular contact]}
        valid: &per_million {if: L_R = 1e6, why: the catalogue's ratings are for 10⁶ revolutions. State the `rating`, refuse: true}
      - look_up: bearings
        where: {type: type}
        at_least: {C_10: C_req}
        get: {d_C: bore}
        why: Smallest bore with that rating
        unit: m
        when: {unstated: [F_a, C_10], type: [roller 02, roller 03]}
        valid: *per_million
      - {equation: d = d_C, why: Bore, unit: m, when: {unstated: d_s}}
      - look_up: bearings
        where: {type: type}
        at_least: {bore: "max(d_C, d_s)"}
        get: {d: bore}
        why: Bore, no smaller than the shaft
        unit: m
        when: {stated: d_s}
        valid: {if: d <= d_s, remark: true, why: the bearing that is needed has a larger bore than the shaft has there}
      - look_up: bearings
        exact: true
        where: {type: type, bore: d}
        get: {C_10: C_10}
        why: Rating of that bearing
        unit: N
        valid: *per_million
      - {look_up: bearings, exact: true, where: {type: type, bore: d}, get: {C_0: C_0}, why: Static rating, unit: N}
      - equation: "L = x_R*L_R*(C_10/(a_f*F_e))^a*[rev]"
        why: Life
        unit: rev
        valid: &undented {when: {type: *ball}, if: F_r <= C_0, neglect: yielding, why: "the load is over the static rating, so it dents the races"}
      - {equation: t = L/omega, why: Life in time, unit: h}
      - {equation: x = x_D*(a_f*F_e/C_10)^a, why: "Life that is asked, over the rating life at this load", unit: 1, valid: *undented}
      - why: Reliability that it has
        unit: 1
        cases:
          - {if: x > x_0, equation: R = exp(-((x - x_0)/(theta - x_0))^b)}
          - {equation: R = 1, why: the life is within the guaranteed one}
      - equation: n = C_10/C_req
        why: Rating over the one that is needed
        unit: 1
        valid: {when: {type: *ball}, if: F_r <= C_0 or C_10 < C_req, neglect: yielding, why: "the load is over the static rating, so it dents the races"}
    mistakes:
      - {why: used the exponent of the other kind of bearing, equation: a = 19/3 - a}
      - {why: left out the application factor, equation: C_req = C_req/a_f, when: {stated: a_f}}

  journal_chart:
    title: Raimondi and Boyd's full bearing
    stage: film
    source: Raimondi and Boyd, from public transcriptions
    options: {ratio: {}}
    equations:
      - {interpolate: journal_1, at: {S: S}, get: {r_h: film}, why: Least film over the clearance, unit: 1, when: {ratio: 1}}
      - {interpolate: journal_1, at: {S: S}, get: {phi: attitude}, why: Attitude angle, unit: deg, when: {ratio: 1}}
      - {interpolate: journal_1, at: {S: S}, get: {f_v: friction}, why: Friction variable, unit: 1, when: {ratio: 1}}
      - {interpolate: journal_1, at: {S: S}, get: {Q_v: flow}, why: Flow variable, unit: 1, when: {ratio: 1}}
      - {interpolate: journal_1, at: {S: S}, get: {q_s: side}, why: Share of the flow that leaves at the sides, unit: 1, when: {ratio: 1}}
      - {interpolate: journal_1, at: {S: S}, get: {r_p: pressure}, why: Mean pressure over the greatest, unit: 1, when: {ratio: 1}}
      - {interpolate: journal_half, at: {S: S}, get: {r_h: film}, why: Least film over the clearance, unit: 1, when: {ratio: half}}
      - {interpolate: journal_half, at: {S: S}, get: {phi: attitude}, why: Attitude angle, unit: deg, when: {ratio: half}}
      - {interpolate: journal_half, at: {S: S}, get: {f_v: friction}, why: Friction variable, unit: 1, when: {ratio: half}}
      - {interpolate: journal_half, at: {S: S}, get: {Q_v: flow}, why: Flow variable, unit: 1, when: {ratio: half}}
      - {interpolate: journal_half, at: {S: S}, get: {q_s: side}, why: Share of the flow that leaves at the sides, unit: 1, when: {ratio: half}}
      - {interpolate: journal_half, at: {S: S}, get: {r_p: pressure}, why: Mean pressure over the greatest, unit: 1, when: {ratio: half}}
      - {interpolate: journal_quarter, at: {S: S}, get: {r_h: film}, why: Least film over the clearance, unit: 1, when: {ratio: quarter}}
      - {interpolate: journal_quarter, at: {S: S}, get: {phi: attitude}, why: Attitude angle, unit: deg, when: {ratio: quarter}}
      - {interpolate: journal_quarter, at: {S: S}, get: {f_v: friction}, why: Friction variable, unit: 1, when: {ratio: quarter}}
      - {interpolate: journal_quarter, at: {S: S}, get: {Q_v: flow}, why: Flow variable, unit: 1, when: {ratio: quarter}}
      - {interpolate: journal_quarter, at: {S: S}, get: {q_s: side}, why: Share of the flow that leaves at the sides, unit: 1, when: {ratio: quarter}}
      - {interpolate: journal_quarter, at: {S: S}, get: {r_p: pressure}, why: Mean pressure over the greatest, unit: 1, when: {ratio: quarter}}
      - {interpolate: journal_long, at: {S: S}, get: {r_h: film}, why: Least film over the clearance, unit: 1, when: {ratio: long}}
      - {interpolate: journal_long, at: {S: S}, get: {phi: attitude}, why: Attitude angle, unit: deg, when: {ratio: long}}
      - {interpolate: journal_long, at: {S: S}, get: {f_v: friction}, why: Friction variable, unit: 1, when: {ratio: long}}
      - {interpolate: journal_long, at: {S: S}, get: {Q_v: flow}, why: Flow variable, unit: 1, when: {ratio: long}}
      - {interpolate: journal_long, at: {S: S}, get: {q_s: side}, why: Share of the flow that leaves at the sides, unit: 1, when: {ratio: long}}
      - {interpolate: journal_long, at: {S: S}, get: {r_p: pressure}, why: Mean pressure over the greatest, unit: 1, when: {ratio: long}}

  journal_blend:
    title: Between the tabulated lengths
    stage: film
    about: L is l/d.
    source: Raimondi and Boyd, from public transcriptions
    equations:
      - equation: y = (-(1 - L)*(1 - 2*L)*(1 - 4*L)*y_long/8 + (1 - 2*L)*(1 - 4*L)*y_1/3 - (1 - L)*(1 - 4*L)*y_half/4 + (1 - L)*(1 - 2*L)*y_quarter/24)/L^3
        why: Between the tables
        valid: {if: L >= 0.25, why: the tables begin at a length of a quarter of the diameter, refuse: true}

  journal:
    title: Journal bearing
    stage: film
    about: The kind supplies the readings of the chart.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {oil: {}, theory: {}, rise: {}, ratio: {}}
    valid:
      - {if: 2*c < d, why: the clearance must be less than the radius of the journal, refuse: true}
    equations:
      - {equation: P = W/(l*d), why: Load on the projected area, unit: Pa}
      - {look_up: oils, where: {oil: oil}, get: {mu_0: mu_0}, why: Constant of the oil, unit: Pa*s}
      - {look_up: oils, where: {oil: oil}, get: {b: b}, why: Exponent of the oil, unit: 1}
      - {equation: "mu = mu_0*exp(b/(T_f/[degF] + 95))", why: Viscosity at the film's temperature, unit: Pa*s, fit: true}
      - {equation: "N = omega/[rev]", why: Revolutions per time, unit: 1/s}
      - {equation: S = (d/(2*c))^2*mu*N/P, why: Sommerfeld number, unit: 1}
      - {equation: h_0 = r_h*c, why: Least thickness of the film, unit: m}
      - {equation: epsilon = 1 - r_h, why: Eccentricity ratio, unit: 1}
      - {equation: Q = Q_v*d*c*N*l/2, why: Flow of oil, unit: m^3/s}
      - {equation: Q_s = q_s*Q, why: Flow out of the sides, unit: m^3/s}
      - {equation: p_max = P/r_p, why: Greatest pressure, unit: Pa}
      - {equation: "h_min = [0.0002 in] + 0.00004*d", why: Trumpler's least film, unit: m}
      - {equation: f = f_v*2*c/d, why: Coefficient of friction, unit: 1, when: {theory: raimondi-boyd}, stage: film_heat}
      - {equation: f = pi^2*mu*N*d/(P*c), why: "Coefficient of friction, by Petroff", unit: 1, when: {theory: petroff}, stage: film_heat}
      - {equation: T = f*W*d/2, why: Torque of friction, unit: N*m, stage: film_heat}
      - {equation: H = T*omega, why: Power that is lost, unit: W, stage: film_heat}
      - {equation: u = f_v/((1 - q_s/2)*Q_v), why: Temperature variable, unit: 1, when: {rise: chart}, stage: film_heat}
      - equation: u = 0.349109 + 6.00940*S + 0.047467*S^2
        why: Temperature variable, by Shigley's fit
        stage: film_heat
        unit: 1
        when: {rise: fit, ratio: 1}
        fit: true
      - equation: u = 0.394552 + 6.392527*S - 0.036013*S^2
        why: Temperature variable, by Shigley's fit
        stage: film_heat
        unit: 1
        when: {rise: fit, ratio: half}
        fit: true
      - equation: u = 0.933828 + 6.437512*S - 0.011048*S^2
        why: Temperature variable, by Shigley's fit
        stage: film_heat
        unit: 1
        when: {rise: fit, ratio: quarter}
        fit: true
      - equation: Delta_T = u*P/[MPa]/0.120*[delta_degC]
        why: Rise in the oil's temperature
        stage: film_heat
        unit: delta_degC
        when: {units: si}
      - equation: Delta_T = u*P/[psi]/9.70*[delta_degF]
        why: Rise in the oil's temperature
        stage: film_heat
        unit: delta_degC
        when: {units: us}
      - equation: T_f - T_1 = Delta_T/2
        why: The film is at the mean of the inlet and the outlet
        stage: film_heat
        unit: degC
        when: {stated: T_1}
      - {equation: T_2 = T_f + Delta_T/2, why: Temperature at the outlet, unit: degC, stage: film_heat}
    answers:
      thick:
        about: whether the film meets Trumpler's limit
        if: h_0 >= h_min
        then: The film is thick enough.
        else: The film is too thin.
    mistakes:
      - {why: took the speed in radians in the Sommerfeld number, equation: S = 2*pi*S}
      - {why: took the diameter for the radius in the Sommerfeld number, equation: S = 4*S}

  contact:
    title: Hertz contact
    stage: stress
    about: The stresses are on the load's line, in the first body.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    options: {shape: {}, seat: {}}
    valid:
      - {if: d_2 > d_1, why: the socket must be larger than the body in it, refuse: true, when: {chosen: seat, seat: concave}}
      - {why: "a flat has no diameter. Remove that of `second`, or change the `seat`", refuse: true, when: {chosen: seat, seat: flat, stated: d_2}}
      - {if: 2*a < d_1, why: "the patch would be wider than the body, far beyond Hertz's theory", refuse: true}
    equations:
      - {equation: D = (1 - nu_1^2)/E_1 + (1 - nu_2^2)/E_2, why: Compliance of the two bodies, unit: 1/Pa, stage: contact}
      - {equation: k = 1/d_1, why: Curvature against a flat, unit: 1/m, when: {seat: flat}, stage: contact}
      - {equation: k = 1/d_1 + 1/d_2, why: Sum of the curvatures, unit: 1/m, when: {seat: convex}, stage: contact}
      - equation: k = 1/d_1 - 1/d_2
        why: Curvature in a socket
        stage: contact
        unit: 1/m
        when: {seat: concave}
      - {equation: a = (3*F*D/(8*k))^(1/3), why: Radius of the patch, unit: m, when: {shape: spheres}, stage: contact}
      - {equation: a = sqrt(2*F*D/(pi*l*k)), why: Half the width of the strip, unit: m, when: {shape: cylinders}, stage: contact}
      - {equation: p_max = 3*F/(2*pi*a^2), why: Greatest pressure, unit: Pa, when: {shape: spheres}, stage: contact}
      - {equation: p_max = 2*F/(pi*a*l), why: Greatest pressure, unit: Pa, when: {shape: cylinders}, stage: contact}
      - {equation: delta = 2*k*a^2, why: Approach of the bodies, unit: m, when: {shape: spheres}, stage: contact}
      - {equation: z = 0.48*a, why: Depth of about the greatest shear, unit: m, when: {shape: spheres}}
      - {equation: z = 0.786*a, why: Depth of about the greatest shear, unit: m, when: {shape: cylinders}}
      - {equation: t = z/a, why: Depth over the size of the patch, unit: 1}
      - {equation: sigma_z = -p_max/(1 + t^2), why: Stress along the load, unit: Pa, when: {shape: spheres}}
      - equation: sigma_x = -p_max*((1 + nu_1)*(1 - t*(pi/2 - atan(t))) - 1/(2*(1 + t^2)))
        why: Stress across the load
        unit: Pa
        when: {shape: spheres}
      - {equation: sigma_y = sigma_x, why: Stress across the load, unit: Pa, when: {shape: spheres}}
      - {equation: sigma_z = -p_max/sqrt(1 + t^2), why: Stress along the load, unit: Pa, when: {shape: cylinders}}
      - {equation: sigma_x = -2*nu_1*p_max*(sqrt(1 + t^2) - t), why: Stress along the axis, unit: Pa, when: {shape: cylinders}}
      - equation: sigma_y = -p_max*((1 + 2*t^2)/sqrt(1 + t^2) - 2*t)
        why: Stress across the strip
        unit: Pa
        when: {shape: cylinders}
      - {equation: "tau = (max(sigma_x, sigma_y) - sigma_z)/2", why: Greatest shear stress at that depth, unit: Pa}
      - {equation: tau_max = 0.3*p_max, why: "Greatest shear stress, as Shigley rounds it", unit: Pa}
    mistakes:
      - {why: took the mean pressure for the greatest, equation: p_max = F/(pi*a^2), when: {shape: spheres}}
      - {why: added the curvature of the socket, equation: k = 1/d_1 + 1/d_2, when: {seat: concave}}
