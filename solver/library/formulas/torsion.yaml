title: Torsion

for_kinds:
  thin_tube:
    title: Closed thin-walled tube
    about: "`around` sums length over thickness."
    source: Bredt's theory, from a constant shear flow and its strain energy
    equations:
      - {name: enclosed area, equation: A_m = b*h, why: Area within the middle line of the wall, unit: m^2, stage: section}
      - {name: thin tube constant, equation: J = 4*A_m^2/around, why: Torsion constant of a closed thin wall, unit: m^4, stage: section}
      - {name: thin tube flow, equation: q_T = T/(2*A_m), why: Shear flow round the wall, unit: N/m, stage: stress}
      - name: thin tube stress
        equation: tau_T = T/(2*A_m*t)
        why: Shear stress in the wall
        unit: Pa
        stage: stress
        mistakes: {no two in Bredt: T/(A_m*t)}

  any_section:
    title: Section of a known modulus
    source: Definition of the section modulus in torsion
    equations:
      - {name: torsion by modulus, equation: tau_T = T/Z_t, why: Greatest torsional shear stress, unit: Pa, stage: stress}

  rectangle:
    title: Shear along the face of a twisted rectangle
    stage: stress
    about: "`x` runs from 0 in the middle of the face to 1 at the corner, and `k` is π/2 times the face's length over the other's."
    source: Two terms of Saint-Venant's series, which solves Prandtl's equation for the rectangle
    equations:
      - name: shear along a face
        equation: s = 1 - 8/pi^2*(exp(k*(x - 1))*(1 + exp(-2*k*x))/(1 + exp(-2*k)) + exp(3*k*(x - 1))/9)
        why: Shear stress, over that of a thin strip with the same twist
        unit: 1
