title: Keys, cross pins and critical speed

for_kinds:
  torque:
    title: Torque of a power
    stage: torque
    source: Work per unit time
    equations:
      - {equation: T = H/omega, why: Torque, unit: N*m}

  key:
    title: Parallel key
    stage: key
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    also: [torque]
    options: {standard: {}, shape: {}, shear_rule: {}}
    valid:
      - {if: w < d, why: the key must be narrower than its shaft, refuse: true, when: {stated: w}}
      - {if: h < d, why: the keyway would reach the centre of the shaft, refuse: true, when: {stated: h}}
    equations:
      - {look_up: keys_us, at_least: {d_max: d}, get: {w: w}, why: Width of the standard key, unit: m, when: {standard: inch}}
      - {look_up: keys_si, at_least: {d_max: d}, get: {w: w}, why: Width of the standard key, unit: m, when: {standard: metric}}
      - {equation: h = w, why: Height of a square key, unit: m, when: {shape: square}}
      - look_up: keys_us
        at_least: {d_max: d}
        get: {h: h}
        why: Height of the standard key
        unit: m
        when: {standard: inch, shape: rectangular, unstated: w}
      - look_up: keys_si
        at_least: {d_max: d}
        get: {h: h}
        why: Height of the standard key
        unit: m
        when: {standard: metric, shape: rectangular, unstated: w}
      - {equation: F = 2*T/d, why: Force on the key, unit: N}
      - equation: S_sy = 0.577*S_y
        why: Yield strength in shear, by distortion energy
        unit: Pa
        when: {shear_rule: distortion energy}
      - equation: S_sy = 0.5*S_y
        why: Yield strength in shear, by the greatest shear stress
        unit: Pa
        when: {shear_rule: maximum shear}
      - {equation: tau = F/(w*l), why: Shear stress, unit: Pa}
      - {equation: sigma = 2*F/(h*l), why: Crushing stress, unit: Pa}
      - {equation: n_s = S_sy/tau, why: Safety factor in shear, unit: 1}
      - {equation: n_c = S_y/sigma, why: Safety factor in crushing, unit: 1}
      - {equation: "n = min(n_s, n_c)", why: Safety factor, unit: 1}
      - {equation: l_s = n_d*F/(w*S_sy), why: Length needed against shear, unit: m}
      - {equation: l_c = 2*n_d*F/(h*S_y), why: Length needed against crushing, unit: m}
      - equation: l_min = max(l_s, l_c)
        why: Length that governs
        unit: m
        valid: {if: l_min <= 1.5*d, why: "a key longer than about 1.5 diameters is not loaded evenly. Use two keys, or a stronger one"}
    mistakes:
      - {why: "divided the torque by the diameter, and not by the radius", equation: F = T/d}
      - {why: let the whole height of the key bear, equation: sigma = F/(h*l)}
      - {why: "let the whole height of the key bear, in finding its length", equation: l_c = n_d*F/(h*S_y)}

  cross_pin:
    title: Pin across a shaft
    stage: cross_pin
    source: Statics
    also: [torque]
    valid:
      - {if: d_p < D, why: the pin must be thinner than its shaft, refuse: true}
      - {if: d_p > 0, why: the taper leaves nothing of the pin, refuse: true, when: {stated: k}}
    equations:
      - equation: d_p = d - k*(L + D)/2
        why: Diameter in the smaller plane of shear
        unit: m
        when: {stated: k}
      - {equation: d_p = d, why: Diameter in the planes of shear, unit: m, when: {unstated: k}}
      - {equation: tau = 4*T/(pi*d_p^2*D), why: Shear stress, unit: Pa}
      - {equation: T_y = 0.577*S_y*pi*d_p^2*D/4, why: "Torque at which it yields, by distortion energy", unit: N*m}
      - {equation: n = T_y/T, why: Safety factor, unit: 1}
    mistakes:
      - {why: counted one plane of shear where there are two, equation: [T_y = T_y/2, tau = 2*tau]}

  critical_speed:
    title: First critical speed
    stage: whirl
    about: >
      The kind forms the sums over the weights W, with y the deflection under all of them and y_0 that under one alone.
      Its critical speed omega_c is omega_Ds if the shaft's mass counts, and otherwise omega_D.
    source: Shigley's Mechanical Engineering Design, from public transcriptions
    equations:
      - {equation: omega_R = sqrt(g*Wy/Wyy), why: Critical speed by Rayleigh, unit: rpm}
      - {equation: omega_D = sqrt(g/y_0), why: Critical speed by Dunkerley, unit: rpm}
      - equation: omega_s = (pi/l)^2*sqrt(g*EI/(A*gamma))
        why: Critical speed of the bare shaft
        unit: rpm
        when: {stated: gamma}
      - {equation: omega_s = (pi/l)^2*sqrt(EI/(A*rho)), why: Critical speed of the bare shaft, unit: rpm, when: {unstated: gamma}}
      - {equation: omega_Ds = 1/sqrt(1/omega_D^2 + 1/omega_s^2), why: Dunkerley's speed with the shaft's own mass, unit: rpm}
      - {equation: n = omega_c/omega, why: "Margin over the running speed, by Dunkerley", unit: 1}
    mistakes:
      - {why: took the whole deflection for that of each weight alone, equation: omega_D = omega_R}

  influence:
    title: Deflection of a simple span under a unit force
    stage: flexibility
    about: The force is at x_j and the deflection at x_i, which is not beyond it.
    source: Virtual work
    equations:
      - {equation: a = x_i*(l - x_j)*(l^2 - (l - x_j)^2 - x_i^2)/(6*EI*l), why: Influence coefficient, unit: m/N}
