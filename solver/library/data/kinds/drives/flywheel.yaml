title: Flywheel
about: Give two of the energy, the fluctuation of speed and the inertia.
code: machine_elements.drives.Flywheel
formulas: brakes
alternatives: [[energy, work], [speed, highest], [speed, lowest], [fluctuation, highest]]
slots:
  energy: {about: swing of energy, unit: J, symbol: E, sign: positive}
  work: {about: "work of one stroke of a press, whose motor runs steadily", unit: J, symbol: U, sign: positive}
  strokes: {about: strokes per time, unit: 1/s, symbol: z, sign: positive, count: true, beside: work}
  stroke_time: {about: time that a stroke lasts, unit: s, symbol: t, sign: not negative, beside: work}
  speed: {about: mean speed, unit: rpm, symbol: omega, sign: positive}
  fluctuation: {about: range of the speed over its mean, unit: 1, symbol: C_s, sign: positive, under: "2"}
  highest: {about: highest speed, unit: rpm, symbol: omega_1, sign: positive, beside: lowest}
  lowest: {about: lowest speed, unit: rpm, symbol: omega_2, sign: not negative, beside: highest}
  inertia: {about: moment of inertia, unit: kg*m^2, symbol: I, sign: positive}
  shape: {about: "a thin rim, which also stands for a radius of gyration, or a solid disk", choices: [rim, disk]}
  radius: {about: its radius, unit: m, symbol: r, sign: positive}
  material: {about: its material, group: material}
exact: [{slots: [energy, speed, fluctuation, highest, lowest, inertia]}]
results:
  H, E: mean power of a press, and swing of energy
  omega, omega_1, omega_2, C_s: mean, highest and lowest speed, and coefficient of fluctuation
  I, m, sigma: inertia, mass and greatest stress
example:
  components:
    flywheel: {energy: 3531 lbf*in, speed: 250 rad/s, fluctuation: 0.1}
  find: {I: {unit: lbf*in*s^2, expect: 0.565}}
