title: Simple, compound or epicyclic train
about: >
  Each mesh's driver turns with the driven gear of the one before, so an idler stands in two meshes. Speeds have signs,
  and the shafts are parallel. In an epicyclic train, give two of `speed`, `last_speed` and `arm`.
code: machine_elements.gears.GearTrain
formulas: gears
alternatives: [[power, torque], [arm, efficiency]]
slots:
  meshes: {about: "the meshes, from the first gear to the last", group: gear_train mesh, several: list}
  speed: {about: speed of the first gear, unit: rpm, symbol: n_F}
  arm: {about: speed of the arm that carries the planets, unit: rpm, symbol: n_A}
  last_speed: {about: speed of the last gear, unit: rpm, symbol: n_L}
  power: {about: power at the first gear, unit: W, symbol: H, sign: positive}
  torque: {about: torque on the first gear, unit: N*m, symbol: T_F, sign: positive}
  efficiency: {about: efficiency of the whole, unit: 1, symbol: eta, sign: positive, default: 1, at_most: "1"}
groups:
  gear_train mesh:
    slots:
      driver: {about: teeth of the driver, unit: 1, sign: positive, letter: N, whole: true}
      driven: {about: teeth of the driven gear, unit: 1, sign: positive, letter: N, whole: true}
      internal: {about: whether one of them is a ring, choices: [true | yes, false | no], default: false}
results:
  e: "train value: the last speed over the first, with any arm held"
  n_F, n_L, n_A: speeds of the first gear, the last and the arm
  T_F, T_L: torques on the first and the last gear, as magnitudes
example:
  components:
    gear_train: {meshes: [{driver: 18, driven: 108}, {driver: 21, driven: 105}], speed: 1800 rpm}
  find: {n_L: {unit: rpm, expect: 60}}
