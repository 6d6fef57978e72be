title: Buckling of a column, by Euler, Johnson or the secant formula
is_check: true
about: >
  It is for a member in compression alone. The factors for the ends are the theoretical ones. The yield strength is `S_yc`
  if the material has one. Without a yield strength it uses Euler's formula, and says that the column is assumed to be
  slender; it refuses if Euler's stress is over half of `S_uc`, or without that over `S_ut`. Supports must be rigid. Under a `compression` with an `eccentricity`
  it uses the secant formula, and `P_cr` is the load at first yield, unless the column buckles sooner in the other plane.
code: checks.buckling.Buckling
formulas: column
slots:
  ends:
    about: "how the ends are held, by default as the column's `supports` hold them"
    choices: [pinned-pinned | pinned, fixed-free | cantilever, fixed-pinned | pinned-fixed, fixed-fixed | fixed]
  plane: {about: "plane in which it buckles, if not about the weak axis; the depth is vertical", choices: [vertical, horizontal]}
  K_e: {about: effective-length factor, unit: 1, sign: positive, result: true, is_for: [ends]}
  P_cr: {about: critical load, unit: N, sign: positive, result: true}
  also: [check]
instead: {n: "The safety factor is a result. To require one, write `factor`."}
results:
  P_cr, n: critical load and safety factor
  P_Euler, P_Johnson: the load by each formula, which is refused where it does not apply, unless `yielding` or `range` is neglected
  sigma_max, delta_max, P_y: under an eccentric load, the greatest compressive stress, the sideways deflection, and the load at first yield
  K_e, r_g, lambda, lambda_t: effective-length factor, radius of gyration, slenderness, and that at which Euler meets Johnson
example:
  components:
    column:
      material: {E: 30e6 psi, S_y: 42000 psi}
      section: {shape: round, diameter: 0.625 in}
      length: 30 in
  checks:
    buckling: {ends: pinned}
  find: {P_cr: {unit: lbf, expect: 2464.16}}
