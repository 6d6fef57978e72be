title: Sun, planets and ring
about: >
  Give two of the three counts of teeth, and two of the three speeds, with their signs. One that is held has the speed
  0. If the `planets` collide there are no speeds or torques, and only `assembles` and the teeth can be asked.
code: machine_elements.gears.Planetary
formulas: gears
slots:
  sun: {about: teeth of the sun, unit: 1, symbol: N_S, sign: positive, whole: true}
  planet: {about: teeth of a planet, unit: 1, symbol: N_P, sign: positive, whole: true}
  ring: {about: teeth of the ring, unit: 1, symbol: N_R, sign: positive, whole: true}
  planets: {about: number of planets, unit: 1, symbol: z, sign: positive, whole: true}
  sun_speed: {about: speed of the sun, unit: rpm, symbol: n_S}
  ring_speed: {about: speed of the ring, unit: rpm, symbol: n_R}
  arm_speed: {about: speed of the arm, unit: rpm, symbol: n_A}
  torque: {about: torque on the sun, unit: N*m, symbol: T_S}
exact: [{slots: [sun, planet, ring]}]
results:
  N_S, N_P, N_R, e, assembles: teeth, train value from sun to ring, and whether the planets can be evenly spaced without touching
  n_S, n_P, n_R, n_A: absolute speeds
  T_R, T_A: torques from outside on the ring and the arm, without losses
example:
  components:
    planetary: {sun: 20, ring: 80, sun_speed: -100 rpm, ring_speed: 0}
  find: {n_A: {unit: rpm, expect: -20}, n_P: {unit: rpm, expect: 33.33}}
