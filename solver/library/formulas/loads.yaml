title: Loads

for_kinds:
  power:
    title: Torque of a power
    source: Work per unit time
    equations:
      - {name: torque of a power, equation: T = H/omega, why: Torque of that power, unit: N*m}

  cycle:
    title: Amplitude and mean of a load
    source: Definitions
    equations:
      - {name: load amplitude, equation: F_a = (high - low)/2, why: Amplitude}
      - {name: load mean, equation: F_m = (high + low)/2, why: Mean}
