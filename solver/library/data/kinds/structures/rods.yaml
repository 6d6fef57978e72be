title: Rods side by side, or under a rigid bar
about: >
  Without positions the rods share one movement, as a tube and its core do, or a bolt and its sleeve. With them they hold a rigid bar, which
  may turn. Loads and movements are positive downward, couples and rotations clockwise, and tension is positive. A rod that `carries`
  only tension or only compression drops out if it is loaded the other way. A nut that is tightened makes a negative `misfit`, and a rod with a `stiffness` needs no section.
code: structures.rods.Rods
slots:
  rods: {about: a label for each, group: rods rod, several: labelled}
  loads: {about: what the rigid part carries, group: rods load, several: list}
  pivot: {about: position of a pin that holds the bar, unit: m}
  stations: {about: a label and a position for each place whose movement is wanted, group: station, several: labelled}
  length: {about: length of the rods, unit: m, sign: positive, symbol: L}
  section: {about: their section, group: section}
  material: {about: "a name, or properties", group: material}
  carries: {about: "whether they can only pull, only push, or do both", choices: [tension, compression, both]}
  heating: {about: their rise in temperature, unit: delta_degC, symbol: Delta_T}
results:
  delta, theta: movement of a block, and rotation of a bar
  R: upward reaction at the pivot
  sigma_max: greatest stress in a rod, as a magnitude
  E, G, nu, rho, alpha, S_y, S_yc, S_ut, S_uc, eps_f, K_Ic: properties of the material
places:
  A rod: its force `N`, stress `sigma`, length `L`, area `A` and change of length `delta_L`
  A station: its movement `delta`
figures: [rods, free_body]
example:
  components:
    rods:
      length: 2 m
      rods:
        steel: {is: post, count: 4, section: {A: 500 mm^2}, material: {E: 200 GPa}}
        concrete: {is: post, section: {A: 0.08 m^2}, material: {E: 20 GPa}}
      loads: [{force: 1 MN}]
  find: {rods.steel.sigma: {unit: MPa, expect: -100}, delta: {unit: mm, expect: 1}}
groups:
  rods rod:
    slots:
      is: {about: whether the rigid part hangs from it or stands on it, choices: [hanger, post], default: hanger}
      at: {about: position of a rod, unit: m}
      length: {about: its own length, unit: m, sign: positive, symbol: L}
      count: {about: number of such rods, unit: 1, sign: positive, letter: n, whole: true}
      also: [tie]

  rods load:
    one_of: [force, moment, distributed]
    slots:
      force: {about: downward force, unit: N, letter: F}
      moment: {about: clockwise couple, unit: N*m, letter: C}
      distributed: {about: load per length, unit: N/m, letter: w}
      at: {about: position of a load, unit: m, beside: [force, moment]}
      from: {about: start of a load, unit: m, beside: distributed}
      to: {about: end of a load, unit: m, beside: distributed}
