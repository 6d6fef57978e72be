# The slots that pairs of gears share.

pair of gears:
  slots:
    pinion: {about: teeth of the pinion, unit: 1, symbol: N_P, sign: positive, whole: true}
    gear: {about: teeth of the gear, unit: 1, symbol: N_G, sign: positive, whole: true}
    module: {about: module, unit: m, symbol: m, sign: positive}
    pitch: {about: diametral pitch, unit: 1/m, symbol: P, sign: positive}
    pressure_angle: {about: "pressure angle, by default 20°", unit: deg, symbol: phi, sign: positive, under: 90 deg}
    face: {about: face width, unit: m, symbol: F, sign: positive}
    power: {about: power, unit: W, symbol: H, sign: positive}
    torque: {about: torque on the pinion, unit: N*m, symbol: T_P, sign: positive}
    gear_torque: {about: torque on the gear, unit: N*m, symbol: T_G, sign: positive}
    speed: {about: speed of the pinion, unit: rpm, symbol: n_P, sign: positive}
    gear_speed: {about: speed of the gear, unit: rpm, symbol: n_G, sign: positive}
    driver: {about: which of them drives, choices: [pinion, gear], default: pinion}
