title: Fast fracture of a cracked plate
is_check: true
about: >
  It takes the greatest stress of a cycle. A stated `beta` holds for the critical crack too, but in a plate with
  a width that needs `beta_c`.
  A safety factor of 1 or more is refused if the section beside the crack yields under the load, unless the plate has
  a `static` check too.
code: checks.fracture.Fracture
formulas: fracture
slots:
  beta: {about: geometry factor, unit: 1, sign: positive, result: true}
  beta_c: {about: geometry factor of the critical crack, unit: 1, sign: positive, result: true}
  K: {about: stress intensity, unit: Pa*m^0.5, sign: not negative, result: true}
  also: [check]
instead: {n: "The safety factor is a result. To require one, write `factor`.", K_Ic: "State it in the plate's `material`."}
results:
  K, beta, n: stress intensity, geometry factor and safety factor
  a_c, length_c: critical crack at the present stress, as a in the formula and as the whole length of one crack
  sigma_c, P_c: stress and load at which the present crack runs
  a_t: transition crack length
example:
  components:
    plate: {material: {K_Ic: 24 MPa√m}, width: 25.4 mm, loads: [{stress: 100 MPa}], crack: {is: centre, length: 10 mm}}
  checks: {fracture: {}}
  find: {sigma_c: {unit: MPa, expect: 172.852}}
