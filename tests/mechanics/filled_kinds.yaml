# Well-filled problems of every kind, for test_slot_sensitivity.py and test_same_refusals.py.
#
# The first word of a problem's name is its kind. `slots` are that kind's, and `with` has any other components and
# checks, by kind. `ask` lists the results. Each line of `moves` is "slots: the results that they move". Every other
# result is declared independent of those slots, at these values: a count that is rounded up, or the lesser of two
# factors, may not move for a small change. A slot is left out if its change is refused.
#
# A failing test prints the lines to write. Ask of each result that stays still whether it should.

compression_spring:
  slots: {wire: music, diameter: 2 mm, mean: 20 mm, total: 12, ends: squared, free_length: 90 mm, load: {min: 20 N, max: 80 N},
    seats: pivoted, buckling: steel, unit_weight: 77 kN/m^3, gravity: 9.81 m/s^2, cost: 2.6, stress_factor: wahl, criterion: gerber, peened: false}
  ask: D D_o C S_ut G E N_a N_t L_s L_0 p k y K tau S_sy n F_y tau_a tau_m S_su S_se n_f F_s tau_s n_s L_cr stable y_cr W f fom
  moves:
    wire: S_ut G k y S_sy n F_y S_su S_se n_f F_s tau_s n_s y_cr f
    diameter: all but D G E N_a N_t L_0 L_cr y_cr
    mean: all but S_ut G E N_a N_t L_s L_0 p S_sy S_su S_se
    total: N_a N_t L_s p k y F_s tau_s n_s W f fom
    ends: L_s p F_s tau_s n_s
    free_length: L_0 p F_s tau_s n_s y_cr
    load.min: tau_a tau_m n_f
    load.max: y tau n tau_a tau_m n_f
    seats: L_cr y_cr f
    buckling: L_cr
    unit_weight: W f
    gravity: f
    cost: fom
    stress_factor: K tau n F_y tau_a tau_m n_f tau_s n_s
    criterion peened: S_se n_f

compression_spring by rate:
  slots: {diameter: 2 mm, factor: 1.2, overrun: 0.15, rate: 2 N/mm, ends: plain, load: 80 N, allowed: 0.45, S_ut: 1900 MPa, G: 80 GPa,
    E: 200 GPa, buckling: moduli}
  ask: D D_o C S_ut G E N_a N_t L_s L_0 p k y K tau S_sy n F_y S_su S_se F_s tau_s n_s L_cr stable y_cr W f
  moves:
    diameter: D D_o C N_a N_t L_s L_0 p K L_cr W f
    factor: all but S_ut G E k y S_sy S_su S_se F_s y_cr
    overrun: all but S_ut G E k y S_sy S_su S_se tau_s n_s y_cr
    rate: N_a N_t L_s L_0 k y W f
    ends: N_t p
    load: all but S_ut G E k tau S_sy n S_su S_se tau_s n_s y_cr
    allowed: all but S_ut G E k y n F_y S_su S_se F_s n_s y_cr
    S_ut: all but G E k y n F_y F_s n_s y_cr
    G: G N_a N_t L_s L_0 p L_cr W f
    E: E L_cr
    buckling: L_cr

compression_spring by outside:
  slots: {diameter: 2 mm, outside: 22 mm, active: 9, S_sy: 800 MPa, S_se: 300 MPa, S_ut: 1900 MPa, G: 80 GPa, load: {min: 20 N, max: 80 N}}
  ask: D D_o C S_ut G N_a k y K tau S_sy n F_y tau_a tau_m S_su S_se n_f L_cr W f
  moves:
    diameter: all but D_o S_ut G N_a S_sy S_su S_se
    outside: all but S_ut G N_a S_sy S_su S_se
    active: N_a k y W f
    S_sy: S_sy n F_y
    S_se: S_se n_f
    S_ut: S_ut S_su n_f
    G: G k y f
    load.min: tau_a tau_m n_f
    load.max: y tau n tau_a tau_m n_f

compression_spring by inside:
  slots: {diameter: 2 mm, inside: 18 mm, load: 80 N}
  ask: D D_o C K tau L_cr
  moves:
    diameter inside: all
    load: tau

compression_spring by index:
  slots: {diameter: 2 mm, index: 9, load: 80 N}
  ask: D D_o C K tau L_cr
  moves:
    diameter: all but C K
    index: all
    load: tau

extension_spring:
  slots: {wire: hard-drawn, diameter: 1 mm, mean: 7 mm, turns: 14, initial_tension: 5 N, hook_radius: 3.5 mm, bend_radius: 2.5 mm,
    load: {min: 8 N, max: 22 N}, stress_factor: wahl, criterion: gerber, peened: false}
  ask: D D_o C S_ut G E N_a L_0 k y K tau S_sy n F_y tau_a tau_m S_su S_se n_f tau_i tau_low tau_high sigma_A tau_B n_A n_B n_fA n_fB
  moves:
    wire: all but D D_o C L_0 K tau tau_a tau_m tau_i tau_low tau_high sigma_A tau_B
    diameter: all but D G E N_a
    mean: all but S_ut G E N_a S_sy S_su S_se
    turns: N_a L_0 k y
    initial_tension: y tau_i
    hook_radius: sigma_A n_A n_fA
    bend_radius: tau_B n_B n_fB
    load.min: tau_a tau_m n_f n_fA n_fB
    load.max: y tau n tau_a tau_m n_f sigma_A tau_B n_A n_B n_fA n_fB
    stress_factor: K tau n F_y tau_a tau_m n_f
    criterion peened: S_se n_f n_fA n_fB

extension_spring by outside:
  slots: {diameter: 1 mm, outside: 8 mm, turns: 14, hook_radius: 3.5 mm, bend_radius: 2.5 mm, load: {min: 8 N, max: 22 N}, allowed: 0.45,
    allowed_bending: 0.75, allowed_torsion: 0.4, S_ut: 1800 MPa, G: 80 GPa, E: 200 GPa, S_se: 300 MPa}
  ask: D D_o C S_ut G E N_a L_0 k K tau S_sy n F_y tau_a tau_m S_su S_se n_f tau_low tau_high sigma_A tau_B n_A n_B n_fA n_fB
  moves:
    diameter: all but D_o S_ut G E N_a S_sy S_su S_se
    outside: all but S_ut G E N_a S_sy S_su S_se
    turns: N_a L_0 k
    hook_radius: sigma_A n_A n_fA
    bend_radius: tau_B n_B n_fB
    load.min: tau_a tau_m n_f n_fA n_fB
    load.max: tau n tau_a tau_m n_f sigma_A tau_B n_A n_B n_fA n_fB
    allowed: S_sy n F_y
    allowed_bending: n_A
    allowed_torsion: n_B
    S_ut: S_ut S_sy n F_y S_su n_f n_A n_B n_fA n_fB
    G: G N_a k
    E: E N_a k
    S_se: S_se n_f n_fA n_fB

extension_spring by inside:
  slots: {diameter: 1 mm, inside: 6 mm, k: 2 N/mm, initial_tension: 5 N, load: 20 N, S_sy: 800 MPa}
  ask: D D_o C k y K tau S_sy n F_y tau_i tau_low tau_high
  moves:
    diameter inside: all but k y S_sy
    k: k y
    initial_tension: y tau_i
    load: y tau n
    S_sy: S_sy n F_y

extension_spring by index:
  slots: {diameter: 1 mm, index: 7, load: 20 N}
  ask: D D_o C K tau tau_low tau_high
  moves:
    diameter: D D_o tau
    index: all
    load: tau

torsion_spring:
  slots: {wire: music, diameter: 2 mm, mean: 16 mm, turns: 5.25, leg: 25 mm, other_leg: 30 mm, moment: {min: 0.1 N*m, max: 0.6 N*m},
    pin: 11 mm, friction: true, repeated: 0.5}
  ask: D D_o C S_ut G E K_i sigma S_y n M_y N_e N_a k theta theta_c D_w Delta sigma_a sigma_m S_e n_f
  moves:
    wire: S_ut G S_y n M_y S_e n_f
    diameter: all but D G E N_e N_a
    mean: all but S_ut G E S_y S_e
    turns: N_a k theta theta_c
    leg other_leg: N_e N_a k theta
    moment.min: sigma_a sigma_m n_f
    moment.max: sigma n theta theta_c D_w Delta sigma_a sigma_m n_f
    pin: Delta
    friction: k theta theta_c D_w Delta
    repeated: S_e n_f

torsion_spring by outside:
  slots: {diameter: 2 mm, outside: 18 mm, turns: 5, moment: 0.6 N*m, allowed: 0.78, S_ut: 1900 MPa, E: 200 GPa, G: 80 GPa}
  ask: D D_o C S_ut G E K_i sigma S_y n M_y theta_c D_w
  moves:
    diameter: all but D_o S_ut G E S_y
    outside: all but S_ut G E S_y
    turns: theta_c
    moment: sigma n theta_c D_w
    allowed: S_y n M_y
    S_ut: S_ut S_y n M_y
    E: E theta_c D_w
    G: G

torsion_spring by inside:
  slots: {diameter: 2 mm, inside: 14 mm}
  ask: D D_o C K_i
  moves:
    diameter inside: all

torsion_spring by index:
  slots: {diameter: 2 mm, index: 8}
  ask: D D_o C K_i
  moves:
    diameter: D D_o
    index: all

bearing:
  slots: {type: deep groove, radial: 3 kN, thrust: 1.5 kN, speed: 900 rpm, ring: inner, application: 1.2, life: 4000 h, reliability: 0.92,
    model: shigley, bore: 50 mm}
  ask: F_r e Y F_e x_D x_R C_req d C_10 C_0 n L t R
  moves:
    type: all but F_r x_D x_R d
    radial: F_r F_e C_req n L t R
    thrust: all but F_r x_D x_R d C_10 C_0
    speed: x_D C_req n t R
    ring: F_e C_req n L t R
    application: C_req n L t R
    life: x_D C_req n R
    reliability model: x_R C_req n L t

bearing by rating:
  slots: {type: deep groove, radial: 3 kN, thrust: 1.5 kN, revolutions: 2e8, rating: 35 kN, static_rating: 20 kN, rating_life: 1e6, x_R: 0.6, Y: 1.6}
  ask: F_r e Y F_e x_D x_R C_req C_10 C_0 n L R
  moves:
    type: none
    radial: F_r F_e C_req n L R
    thrust: e F_e C_req n L R
    revolutions: x_D C_req n R
    rating: C_10 n L R
    static_rating: e C_0
    rating_life: x_D C_req n L R
    x_R: x_R C_req n L
    Y: Y F_e C_req n L R

bearing with shares:
  slots: {type: roller 02, duty: [{radial: 3 kN, share: 0.4}, {radial: 5 kN, share: 0.6}], speed: 900 rpm, rating: 35 kN, ring: inner}
  ask: F_r F_e x_R C_10 L t
  moves:
    type: none
    duty.1.radial duty.2.radial: all but x_R C_10
    speed: t
    rating: C_10 L t
    ring: F_e L t

bearing with times:
  slots: {type: deep groove, duty: [{radial: 3 kN, time: 2 h, speed: 900 rpm}, {radial: 5 kN, time: 1 h, speed: 400 rpm}], rating: 35 kN, life: 4000 h}
  ask: F_r F_e x_D x_R C_req C_10 n L t R
  moves:
    type: none
    duty.1.radial duty.2.radial: all but x_D x_R C_10
    duty.1.time duty.1.speed duty.2.time duty.2.speed: all but x_R C_10
    rating: C_10 n L t R
    life: x_D C_req n R

bearing on a shaft:
  with: {shaft: {supports: {A: 0, B: 1 m}, loads: [{force: 9 kN, at: 0.3 m}], speed: 900 rpm}}
  slots: {type: deep groove, at: shaft.A, life: 4000 h, rating: 35 kN}
  ask: F_r F_e x_D x_R C_req C_10 n L t R
  moves:
    type: none
    at: all but x_D x_R C_10
    life: x_D C_req n R
    rating: C_10 n L t R

bearing on a shaft with thrust:
  with: {shaft: {supports: {A: 0, B: 1 m}, loads: [{force: 9 kN, at: 0.3 m}], speed: 900 rpm}}
  slots: {type: deep groove, at: shaft.A, speed: 900 rpm, thrust: 3 kN, bore: 50 mm}
  ask: F_r e Y F_e x_R d C_10 C_0 L t
  moves:
    type: all but F_r x_R d
    at: F_r F_e L t
    thrust: e Y F_e L t

contact:
  slots: {shape: cylinders, first: {diameter: 100 mm, material: {E: 207 GPa, nu: 0.29}}, second: {diameter: 300 mm, material: {E: 100 GPa, nu: 0.21}},
    seat: convex, load: 2 kN, length: 40 mm, depth: 0.1 mm}
  ask: a p_max z sigma_x sigma_y sigma_z tau tau_max
  moves:
    first.diameter first.material.E first.material.nu second.diameter second.material.E second.material.nu load length: all but z
    depth: all but a p_max tau_max

contact of spheres:
  slots: {shape: spheres, first: {diameter: 20 mm, material: {E: 207 GPa, nu: 0.29}}, second: {diameter: 30 mm, material: {E: 100 GPa, nu: 0.21}},
    seat: concave, load: 100 N}
  ask: a p_max delta z sigma_x sigma_y sigma_z tau tau_max
  moves:
    first.diameter first.material.E first.material.nu second.diameter second.material.E second.material.nu seat load: all

journal:
  slots: {diameter: 40 mm, length: 36 mm, clearance: 0.04 mm, load: 2 kN, speed: 1800 rpm, oil: SAE 20, temperature: 60 degC, theory: raimondi-boyd, rise: chart}
  ask: P mu S h_0 epsilon phi p_max h_min thick f T H Q Q_s Delta_T T_f T_2
  moves:
    diameter: all but mu T_f
    length load: all but mu h_min T_f
    clearance speed: all but P mu h_min T_f
    oil: all but P h_min T_f
    temperature: all but P h_min

journal with an inlet:
  slots: {diameter: 40 mm, length: 40 mm, clearance: 0.04 mm, load: 2 kN, speed: 1800 rpm, viscosity: 25 mPa*s, inlet: 40 degC, rise: chart}
  ask: P mu S h_0 epsilon phi p_max h_min thick f T H Q Q_s Delta_T T_f T_2
  moves:
    diameter: all but mu
    length load: all but mu h_min
    clearance speed: all but P mu h_min
    viscosity: all but P h_min
    inlet: T_f T_2
    rise: Delta_T T_f T_2

journal by Petroff:
  slots: {diameter: 40 mm, length: 40 mm, clearance: 0.04 mm, load: 200 N, speed: 1800 rpm, viscosity: 25 mPa*s, theory: petroff}
  ask: P mu S h_min f T H
  moves:
    diameter: all but mu
    length: all but mu h_min
    clearance speed: S f T H
    load: P S f
    viscosity: all but P h_min

critical_speed:
  with: {shaft: {material: {E: 200 GPa}, section: {shape: round, diameter: 25 mm}, supports: {A: 0, B: 800 mm}}}
  slots: {of: shaft, factor: 1.5, weights: {G: {at: 200 mm, weight: 150 N}, H: {at: 500 mm, mass: 20 kg}}, speed: 600 rpm, unit_weight: 77 kN/m^3, gravity: 9.81 m/s^2}
  ask: omega_R omega_D omega_s omega_Ds n
  moves:
    factor: none
    weights.G.at weights.G.weight weights.H.at weights.H.mass: all but omega_s
    speed: n
    unit_weight: omega_s omega_Ds n
    gravity: all

cross_pin:
  slots: {shaft: 30 mm, diameter: 8 mm, taper: 0.02, length: 50 mm, power: 5 kW, speed: 600 rpm, material: {S_y: 350 MPa}}
  ask: d_p tau T T_y n
  moves:
    shaft diameter taper length: all but T
    power speed: tau T n
    material.S_y: T_y n

cross_pin by torque:
  slots: {shaft: 30 mm, diameter: 8 mm, torque: 80 N*m}
  ask: d_p tau T
  moves:
    shaft: tau
    diameter: d_p tau
    torque: tau T

cross_pin on a shaft:
  with: &geared {gears: {pinion: 20, gear: 50, module: 4 mm, power: 5 kW, speed: 600 rpm}, shaft: {section: {shape: round, diameter: 30 mm},
    supports: {A: 0, B: 300 mm}, turns: clockwise, mounts: {G: {at: 100 mm, part: gears.pinion, mate: above}, C: 350 mm}}}
  slots: {at: shaft.G, diameter: 8 mm}
  ask: d_p tau T
  moves:
    diameter: d_p tau

key:
  slots: {diameter: 40 mm, power: 20 kW, speed: 600 rpm, width: 12 mm, height: 8 mm, length: 45 mm, material: {S_y: 350 MPa}, factor: 2, shear_rule: maximum shear}
  ask: w h T F tau sigma n_s n_c n l_s l_c l_min
  moves:
    diameter: all but w h T
    power speed: all but w h
    width: w tau n_s l_s
    height: h sigma n_c n l_c l_min
    length: tau sigma n_s n_c n
    material.S_y: n_s n_c n l_s l_c l_min
    factor: l_s l_c l_min
    shear_rule: n_s l_s

key of a standard:
  slots: {diameter: 43 mm, torque: 300 N*m, length: 45 mm, standard: metric, shape: rectangular}
  ask: w h T F tau sigma
  moves:
    diameter: all but T
    torque: all but w h
    length: tau sigma
    standard: all but T F
    shape: h sigma

key on a shaft:
  with: *geared
  slots: {at: shaft.G, length: 30 mm}
  ask: w h T F tau sigma
  moves:
    length: tau sigma

band_brake:
  slots: {radius: 150 mm, width: 50 mm, wrap: 240 deg, friction: 0.25, pressure: 0.4 MPa, speed: 300 rpm, slack_arm: 120 mm, tight_arm: 20 mm, arm: 500 mm}
  ask: P_1 P_2 p_a T H F s_lock locks
  moves:
    radius width: all but p_a s_lock
    wrap friction: all but P_1 p_a
    pressure: all but s_lock
    speed: H
    slack_arm: F s_lock
    tight_arm arm: F

band_brake by force:
  slots: {radius: 150 mm, wrap: 240 deg, friction: 0.25, force: 200 N, slack_arm: 120 mm, tight_arm: 20 mm, arm: 500 mm}
  ask: P_1 P_2 T F s_lock locks
  moves:
    radius: T
    wrap friction slack_arm: all but F
    force: all but s_lock
    tight_arm arm: P_1 P_2 T

band_brake by torque:
  slots: {radius: 150 mm, wrap: 240 deg, friction: 0.25, torque: 300 N*m}
  ask: P_1 P_2 T
  moves:
    radius wrap friction: P_1 P_2
    torque: all

band_brake by tension:
  slots: {radius: 150 mm, wrap: 240 deg, friction: 0.25, tension: 3 kN}
  ask: P_1 P_2 T
  moves:
    radius: T
    wrap friction: P_2 T
    tension: all

block_brake:
  slots: {radius: 125 mm, friction: 0.3, span: 80 deg, action: energizing, normal_arm: 200 mm, friction_arm: 60 mm, arm: 450 mm, force: 600 N}
  ask: N T F locks
  moves:
    radius: T
    friction span action normal_arm friction_arm arm: N T
    force: all

block_brake by torque:
  slots: {radius: 125 mm, friction: 0.3, action: energizing, normal_arm: 200 mm, friction_arm: 60 mm, arm: 450 mm, torque: 60 N*m}
  ask: N T F locks
  moves:
    radius friction: N F
    action normal_arm friction_arm arm: F
    torque: all

chain:
  slots: {chain: No. 50, small: 17, large: 40, centres: 600 mm, strands: 2, power: 5 kW, speed: 600 rpm, service: 1.3, factor: 1.2, driver: small}
  ask: p d D V u n_2 L_0 N_L C H_d H_1 H_2 H_a n F_1 F_u
  moves:
    chain: all but u n_2 H_d
    small: all but p D N_L H_d F_u
    large: D n_2 L_0 C
    centres: L_0 N_L C
    strands: H_a n
    power: H_d n F_1
    speed: V n_2 H_1 H_2 H_a n F_1
    service: H_d n
    factor: H_d
    driver: none

chain by pitch:
  slots: {pitch: 12.7 mm, small: 17, large: 40, links: 110}
  ask: p d D u N_L C
  moves:
    pitch: all but u N_L
    small: d u C
    large: D C
    links: N_L C

clutch:
  slots: {outside: 250 mm, inside: 150 mm, faces: 2, friction: 0.3, model: uniform wear, pressure: 0.5 MPa, speed: 900 rpm, inertia: 2 kg*m^2,
    other_inertia: 5 kg*m^2, mass: 6 kg, specific_heat: 500 J/(kg*K)}
  ask: F p_a r_e T H E t Delta_T
  moves:
    outside inside model: all but p_a E Delta_T
    faces friction: T H t
    pressure: all but r_e E Delta_T
    speed: H E t Delta_T
    inertia other_inertia: E t Delta_T
    mass specific_heat: Delta_T

clutch with a cone:
  slots: {outside: 250 mm, inside: 220 mm, cone: 12 deg, friction: 0.3, power: 10 kW, speed: 900 rpm}
  ask: F p_a r_e T H
  moves:
    outside inside: F p_a r_e
    cone friction: F p_a
    power: all but r_e
    speed: F p_a T

clutch with a pad:
  slots: {outside: 250 mm, inside: 150 mm, sector: 70 deg, faces: 2, friction: 0.3, torque: 300 N*m}
  ask: F p_a r_e T
  moves:
    outside inside: all but T
    sector: p_a
    faces friction: F p_a
    torque: all but r_e

clutch by force:
  slots: {outside: 250 mm, inside: 150 mm, faces: 2, friction: 0.3, force: 4 kN, model: uniform pressure}
  ask: F p_a r_e T
  moves:
    outside inside model: all but F
    faces friction: T
    force: all but r_e

flat_belt:
  slots: {small: 150 mm, large: 450 mm, centres: 2.4 m, crossed: false, friction: 0.8, width: 150 mm, thickness: 3 mm, unit_weight: 11 kN/m^3,
    gravity: 9.81 m/s^2, allowable: 18 kN/m, pulley_factor: 0.7, speed_factor: 0.9, power: 11 kW, speed: 1750 rpm, service: 1.25, factor: 1.1, driver: small}
  ask: theta_d theta_D L V n_2 H_d F_c F_1 F_2 F_i F_s f_used slips H_max b_min
  moves:
    small: all but H_d F_1
    large: all but V H_d F_c F_1 F_2 F_i
    centres crossed: theta_d theta_D L F_s f_used H_max b_min
    friction: H_max b_min
    width: F_c F_1 F_2 F_i F_s f_used H_max
    thickness unit_weight gravity: F_c F_i F_s f_used H_max b_min
    allowable pulley_factor speed_factor: F_1 F_2 F_i F_s f_used H_max b_min
    power service factor: H_d F_2 F_i F_s f_used b_min
    speed: all but theta_d theta_D L H_d F_1
    driver: none

flat_belt by tension:
  slots: {small: 150 mm, large: 450 mm, centres: 2.4 m, crossed: true, friction: 0.4, mass: 0.4 kg/m, tension: 1.5 kN, power: 8 kW, speed: 1750 rpm}
  ask: theta_d theta_D L V n_2 H_d F_c F_1 F_2 F_i F_s f_used slips H_max
  moves:
    small: all but H_d F_1
    large: theta_d theta_D L n_2 F_s f_used H_max
    centres crossed: theta_d theta_D L F_s f_used H_max
    friction: H_max
    mass: F_c F_i F_s f_used H_max
    tension: F_1 F_2 F_i F_s f_used H_max
    power: H_d F_2 F_i F_s f_used
    speed: all but theta_d theta_D L H_d F_1

flat_belt about to slip:
  slots: {small: 150 mm, large: 450 mm, centres: 2.4 m, friction: 0.4, width: 100 mm, thickness: 4 mm, density: 1000 kg/m^3, power: 8 kW, speed: 1750 rpm}
  ask: theta_d theta_D L V n_2 H_d F_c F_1 F_2 F_i F_s f_used slips H_max
  moves:
    small: all but H_d f_used H_max
    large: all but V H_d F_c f_used H_max
    centres: theta_d theta_D L F_1 F_2 F_i F_s
    friction: F_1 F_2 F_i F_s f_used
    width thickness density: F_c F_1 F_2
    power: H_d F_1 F_2 F_i F_s H_max
    speed: V n_2 F_c F_1 F_2 F_i F_s

flywheel:
  slots: {work: 6 kJ, strokes: 0.5 /s, stroke_time: 0.3 s, speed: 300 rpm, fluctuation: 0.1, shape: disk, radius: 0.5 m, material: {rho: 7200 kg/m^3, nu: 0.25}}
  ask: H E omega omega_1 omega_2 C_s I m sigma
  moves:
    work strokes: H E I m
    stroke_time: E I m
    speed: all but H E C_s
    fluctuation: all but H E omega
    shape radius: m sigma
    material.rho material.nu: sigma

flywheel by inertia:
  slots: {energy: 2 kJ, speed: 300 rpm, inertia: 30 kg*m^2, shape: rim, radius: 0.5 m}
  ask: E omega omega_1 omega_2 C_s I m
  moves:
    energy: E omega_1 omega_2 C_s
    speed: omega omega_1 omega_2 C_s
    inertia: all but E omega
    shape radius: m

flywheel by speeds:
  slots: {highest: 330 rpm, lowest: 280 rpm, inertia: 30 kg*m^2}
  ask: E omega omega_1 omega_2 C_s I
  moves:
    highest: all but omega_2 I
    lowest: all but omega_1 I
    inertia: E I

pivoted_shoe:
  slots: {radius: 100 mm, width: 40 mm, span: 110 deg, friction: 0.3, force: 2 kN}
  ask: a N p_a T
  moves:
    radius span: all but N
    width: p_a
    friction: T
    force: all but a

pivoted_shoe by pressure:
  slots: {radius: 100 mm, width: 40 mm, span: 110 deg, friction: 0.3, pressure: 0.6 MPa}
  ask: a N p_a T
  moves:
    radius span: all but p_a
    width: N T
    friction: T
    pressure: all but a

shoe_brake:
  slots: {shoes: one of each, radius: 150 mm, width: 32 mm, hinge: 120 mm, from: 10 deg, to: 125 deg, friction: 0.3, arm: 210 mm, pressure: 1 MPa, tilt: 24 deg}
  ask: F p_1 p_2 T_1 T_2 T M_N M_f locks R_x1 R_y1 R_1 R_x2 R_y2 R_2
  moves:
    radius from to: all but p_1
    width: all but p_1 p_2
    hinge: all but p_1 T_1
    friction: all but p_1 M_N
    arm: F R_x1 R_y1 R_1 R_x2 R_y2 R_2
    pressure: all
    tilt: R_x1 R_y1 R_1 R_x2 R_y2 R_2

shoe_brake by force:
  slots: {shoes: energizing, radius: 150 mm, width: 32 mm, hinge: 120 mm, from: 10 deg, to: 125 deg, friction: 0.3, arm: 210 mm, force: 2 kN}
  ask: F p_1 T_1 T M_N M_f locks
  moves:
    radius hinge from to friction arm: all but F
    width: p_1
    force: all

v_belt:
  slots: {section: B, small: 190 mm, large: 280 mm, inside_length: 2800 mm, rating: 3.5 kW, length_factor: 1.05, power: 7.5 kW, speed: 1750 rpm, service: 1.3,
    factor: 1.1, driver: small}
  ask: L C theta_d V n_2 H_d K_1 H_a N_req N n F_c F_1 F_2 F_i
  moves:
    section: all but V n_2 H_d N
    small: all but L H_d N
    large: all but L V H_d N F_c
    inside_length: all but V n_2 H_d N F_c
    rating length_factor: H_a N_req n
    power service factor: H_d N_req N n F_1 F_2 F_i
    speed: V n_2 F_c F_1 F_2 F_i
    driver: none

v_belt by centres:
  slots: {small: 190 mm, large: 280 mm, centres: 1 m, belts: 3, friction: 0.2, groove: 36 deg, mass: 0.2 kg/m, K_1: 0.96, rating: 3.5 kW, length_factor: 1.05,
    power: 7.5 kW, speed: 1750 rpm}
  ask: L C theta_d V n_2 H_d K_1 H_a N_req N n F_c F_1 F_2 F_i
  moves:
    small: L theta_d V n_2 F_c F_1 F_2 F_i
    large: L theta_d n_2 F_1 F_2 F_i
    centres: L C theta_d F_1 F_2 F_i
    belts: N n F_1 F_2 F_i
    friction groove: F_1 F_2 F_i
    mass: F_c F_1 F_2
    K_1: K_1 H_a N_req n
    rating length_factor: H_a N_req n
    power: H_d N_req n F_1 F_2 F_i
    speed: V n_2 F_c F_1 F_2 F_i

v_belt by length:
  slots: {small: 190 mm, large: 280 mm, length: 2800 mm, speed: 1750 rpm}
  ask: L C theta_d V n_2 K_1
  moves:
    small: all but L
    large: all but L V
    length: all but V n_2
    speed: V n_2

bevel_gears:
  slots: {pinion: 18, gear: 45, module: 4 mm, pressure_angle: 20 deg, face: 25 mm, power: 4 kW, speed: 600 rpm, forces_at: mean, driver: pinion}
  ask: m_G gamma Gamma d_P d_G d_mP d_mG n_P n_G T_P T_G H V W_t W_rP W_aP W_rG W_aG
  moves:
    pinion: all but d_G n_P T_P H
    gear: all but d_P n_P T_P H
    module: all but m_G gamma Gamma n_P n_G T_P T_G H
    pressure_angle: W_rP W_aP W_rG W_aG
    face forces_at: d_mP d_mG V W_t W_rP W_aP W_rG W_aG
    power: T_P T_G H W_t W_rP W_aP W_rG W_aG
    speed: all but m_G gamma Gamma d_P d_G d_mP d_mG H
    driver: none

bevel_gears by pitch:
  slots: {pinion: 18, gear: 45, pitch: 6 /in, d_mP: 2.6 in, gear_torque: 150 N*m, gear_speed: 240 rpm}
  ask: m_G gamma Gamma d_P d_G d_mP d_mG n_P n_G T_P T_G H V W_t W_rP W_aP W_rG W_aG
  moves:
    pinion: all but d_G d_mP n_G T_G H
    gear: all but d_P d_mP n_G T_G H
    pitch: d_P d_G
    d_mP: d_mP d_mG V W_t W_rP W_aP W_rG W_aG
    gear_torque: T_P T_G H W_t W_rP W_aP W_rG W_aG
    gear_speed: n_P n_G H V

bevel_gears by torque:
  slots: {pinion: 18, gear: 45, module: 4 mm, forces_at: large end, torque: 60 N*m}
  ask: m_G gamma Gamma d_P d_G d_mP d_mG T_P T_G W_t W_rP W_aP W_rG W_aG
  moves:
    pinion: all but d_G d_mG T_P
    gear: all but d_P d_mP T_P W_t
    module: all but m_G gamma Gamma T_P T_G
    torque: T_P T_G W_t W_rP W_aP W_rG W_aG

gear_train:
  slots: {meshes: [{driver: 18, driven: 54}, {driver: 20, driven: 70, internal: true}], speed: 1800 rpm, power: 5 kW, efficiency: 0.9}
  ask: e n_F n_L T_F T_L
  moves:
    meshes.1.driver meshes.1.driven meshes.2.driver meshes.2.driven: e n_L T_L
    meshes.2.internal: e n_L
    speed: all but e
    power: T_F T_L
    efficiency: T_L

gear_train with an arm:
  slots: {meshes: [{driver: 20, driven: 30}, {driver: 30, driven: 80, internal: true}], last_speed: 100 rpm, arm: 300 rpm, torque: 40 N*m}
  ask: e n_F n_L n_A T_F T_L
  moves:
    meshes.1.driver meshes.1.driven meshes.2.driver meshes.2.driven: e n_F T_L
    meshes.2.internal: e n_F
    last_speed: n_F n_L
    arm: n_F n_A
    torque: T_F T_L

gears:
  slots: {pinion: 20, gear: 50, module: 4 mm, pressure_angle: 20 deg, helix: 25 deg, depth: full, face: 40 mm, power: 5 kW, speed: 600 rpm, driver: pinion}
  ask: m_G d_P d_G C d_bP d_bG m_t phi_t p p_b p_x a b Z m_c N_req N_max interferes n_P n_G T_P T_G H V W_t W_r W_a W
  moves:
    pinion: m_G d_P C d_bP Z m_c N_req n_G T_G V W_t W_r W_a W
    gear: m_G d_G C d_bG Z m_c N_req n_G T_G
    module: all but m_G phi_t m_c N_req N_max n_P n_G T_P T_G H
    pressure_angle: d_bP d_bG phi_t p_b Z m_c N_req W_r W
    helix: all but m_G a b N_max n_P n_G T_P T_G H W_r W
    depth: a b Z m_c N_req
    face driver: none
    power: T_P T_G H W_t W_r W_a W
    speed: n_P n_G T_P T_G V W_t W_r W_a W

gears by pitch:
  slots: {pinion: 20, gear: 50, pitch: 6 /in, gear_torque: 200 N*m, gear_speed: 240 rpm}
  ask: m_G d_P C n_P n_G T_P T_G H V W_t W_r
  moves:
    pinion: m_G d_P C n_P T_P
    gear: all but d_P n_G T_G H
    pitch: d_P C V W_t W_r
    gear_torque: T_P T_G H W_t W_r
    gear_speed: n_P n_G H V

gears by torque:
  slots: {pinion: 15, gear: 30, module: 4 mm, torque: 80 N*m}
  ask: N_max T_P T_G W_t
  moves:
    pinion: all but T_P
    gear: T_G
    module: W_t
    torque: all but N_max

lewis:
  with: &spur {gears: {pinion: 20, gear: 50, module: 4 mm, face: 45 mm, power: 5 kW, speed: 900 rpm}}
  slots: {of: gears, factor: 2, cut: cut, pinion: {strength: 200 MPa}, gear: {strength: 120 MPa, Y: 0.41}}
  ask: K_v n pinion.Y pinion.sigma pinion.n pinion.F_min pinion.H_max gear.sigma gear.n gear.F_min gear.H_max
  moves:
    factor: pinion.F_min pinion.H_max gear.F_min gear.H_max
    cut: all but pinion.Y
    pinion.strength: pinion.n pinion.F_min pinion.H_max
    gear.strength: n gear.n gear.F_min gear.H_max
    gear.Y: n gear.sigma gear.n gear.F_min gear.H_max

lewis with a stated factor:
  with: *spur
  slots: {K_v: 1.6, pinion: {strength: 200 MPa}}
  ask: n pinion.sigma gear.sigma
  moves:
    K_v: all
    pinion.strength: n

agma:
  with: *spur
  slots: {of: gears, factor: 1.2, quality: 7, source: uniform, driven: moderate shock, enclosure: commercial, crowned: false, adjusted: false, centred: true,
    cycles: 1e8, service: general, reliability: 0.92, temperature_factor: 1.1, surface_factor: 1.1,
    pinion: {J: 0.33, hardness: 300, treatment: through-hardened, grade: grade 1, rim: 1.0, idler: false, material: {E: 200 GPa, nu: 0.3}},
    gear: {J: 0.39, hardness: 220, material: {E: 200 GPa, nu: 0.3}}}
  ask: K_o K_v C_pf C_ma K_m K_R I C_p C_H n pinion.sigma pinion.sigma_c pinion.S_F pinion.S_H gear.S_F gear.S_H
  moves:
    factor: none
    quality: K_v n pinion.sigma pinion.sigma_c pinion.S_F pinion.S_H gear.S_F gear.S_H
    source driven: K_o n pinion.sigma pinion.sigma_c pinion.S_F pinion.S_H gear.S_F gear.S_H
    enclosure: all but K_o K_v C_pf K_R I C_p C_H
    crowned adjusted centred: K_m n pinion.sigma pinion.sigma_c pinion.S_F pinion.S_H gear.S_F gear.S_H
    cycles service temperature_factor: n pinion.S_F pinion.S_H gear.S_F gear.S_H
    reliability: K_R n pinion.S_F pinion.S_H gear.S_F gear.S_H
    surface_factor: n pinion.sigma_c pinion.S_H gear.S_H
    pinion.J pinion.rim: pinion.sigma pinion.S_F
    pinion.hardness: C_H n pinion.S_F pinion.S_H gear.S_H
    pinion.grade: pinion.S_F pinion.S_H
    pinion.idler: pinion.S_F
    pinion.material.E pinion.material.nu gear.material.E gear.material.nu: C_p n pinion.sigma_c pinion.S_H gear.S_H
    gear.J: gear.S_F
    gear.hardness: C_H n gear.S_F gear.S_H

agma with stated factors:
  with: *spur
  slots: {K_o: 1.25, K_v: 1.3, K_m: 1.2, K_R: 1.1, C_p: 190000 Pa^0.5, C_H: 1.01,
    pinion: {J: 0.33, K_s: 1.1, S_t: 250 MPa, S_c: 860 MPa, Y_N: 0.95, Z_N: 0.9}, gear: {J: 0.39, Y: 0.41, S_t: 200 MPa, S_c: 700 MPa, Y_N: 0.97, Z_N: 0.93}}
  ask: n pinion.sigma pinion.sigma_c pinion.S_F pinion.S_H gear.S_F gear.S_H
  moves:
    K_o K_v K_m: all
    K_R: all but pinion.sigma pinion.sigma_c
    C_p: n pinion.sigma_c pinion.S_H gear.S_H
    C_H gear.S_c gear.Z_N: n gear.S_H
    pinion.J: pinion.sigma pinion.S_F
    pinion.K_s: pinion.sigma pinion.sigma_c pinion.S_F pinion.S_H
    pinion.S_t pinion.Y_N: pinion.S_F
    pinion.S_c pinion.Z_N: pinion.S_H
    gear.J gear.S_t gear.Y_N: gear.S_F
    gear.Y: n gear.S_F gear.S_H

agma by life:
  with: *spur
  slots: {life: 5000 h, C_ma: 0.15, pinion: {hardness: 300}, gear: {hardness: 220}}
  ask: K_m pinion.Y_N gear.Z_N
  moves:
    life: pinion.Y_N gear.Z_N
    C_ma: K_m
    pinion.hardness gear.hardness: none

planetary:
  slots: {sun: 24, planet: 18, planets: 3, sun_speed: 900 rpm, ring_speed: 100 rpm, torque: 50 N*m}
  ask: N_S N_P N_R e assembles n_S n_P n_R n_A T_R T_A
  moves:
    sun: all but N_P n_S n_R
    planet: all but N_S n_S n_R
    planets: none
    sun_speed: n_S n_P n_A
    ring_speed: n_P n_R n_A
    torque: T_R T_A

planetary by ring:
  slots: {sun: 24, ring: 60, planets: 4, arm_speed: 300 rpm, ring_speed: 100 rpm}
  ask: N_S N_P N_R e assembles n_S n_P n_R n_A
  moves:
    planets: none
    arm_speed: n_S n_P n_A
    ring_speed: n_S n_P n_R

worm_gears:
  slots: {starts: 2, gear: 40, axial_pitch: 15 mm, diameter: 50 mm, pressure_angle: 20 deg, power: 1 kW, speed: 1200 rpm}
  ask: m_G d_W d_G C L lambda n_G V_W V_G V_s f W W_Wt W_Gt W_r T_W T_G H_G eta eta_G locks
  moves:
    starts: all but d_W d_G C V_W W_Wt T_W
    gear: m_G d_G C n_G T_G
    axial_pitch: all but m_G d_W n_G V_W W_Wt T_W
    diameter: all but m_G d_G L n_G V_G T_W
    pressure_angle: W W_Gt W_r T_G H_G eta eta_G
    power: W W_Wt W_Gt W_r T_W T_G H_G
    speed: all but m_G d_W d_G C L lambda

worm_gears by module:
  slots: {starts: 2, gear: 40, module: 5 mm, centres: 125 mm, pressure_angle: 20 deg, friction: 0.04, torque: 8 N*m}
  ask: m_G d_W d_G C L lambda f W W_Wt W_Gt W_r T_W T_G eta eta_G locks
  moves:
    starts: all but d_W d_G C f W_Wt T_W
    gear: all but C L f T_W
    module: all but m_G C f T_W
    centres: all but m_G d_G L f T_W
    pressure_angle: W W_Gt W_r T_G eta eta_G
    friction: f W W_Gt W_r T_G eta eta_G
    torque: W W_Wt W_Gt W_r T_W T_G

worm_gears by pitch:
  slots: {starts: 2, gear: 40, pitch: 6 /in, diameter: 2 in}
  ask: m_G d_W d_G C L lambda
  moves:
    starts: m_G L lambda
    gear: m_G d_G C
    pitch: all but m_G d_W
    diameter: d_W C lambda

bolt_group:
  slots: {bolts: {A: [-60 mm, 40 mm], B: [70 mm, 50 mm], C: {at: [10 mm, -80 mm], diameter: 20 mm}}, diameter: 16 mm, planes: 2, thickness: 10 mm,
    loads: [{force: 20 kN, direction: down, at: [300 mm, 20 mm]}, {force: 5 kN, angle: 30 deg}, {moment: 400 N*m}], material: {S_y: 600 MPa}}
  ask: x_c y_c J M F tau sigma_br n
  moves:
    bolts.A.1 bolts.B.1 bolts.C.at.1: all but y_c
    bolts.A.2 bolts.B.2 bolts.C.at.2: all but x_c M
    bolts.C.diameter diameter: all
    planes: tau n
    thickness: sigma_br
    loads.1.force loads.1.direction loads.1.at.1 loads.3.moment: all but x_c y_c J
    loads.1.at.2: none
    loads.2.force loads.2.angle: F tau sigma_br n
    material.S_y: n

bolted_joint:
  slots: {thread: M12, grade: class 10.9, length: 60 mm, members: {cover: {thickness: 18 mm, material: {E: 207 GPa}}, base: {thickness: 25 mm, material: {E: 100 GPa}, tapped: false}},
    cone_angle: 30 deg, washer_face: 18 mm, use: reused, finish: black, load: {min: 10 kN, max: 60 kN}, count: 6, circle: 120 mm, criterion: goodman}
  ask: d p A_t d_r S_p S_ut S_y S_e l L_T l_d l_t k_b k_m C F_p F_i K T N s P F_b F_m sigma_b n_p n_L n_0 separates sigma_i sigma_a sigma_m S_a n_f
  moves:
    thread: all but S_p S_ut S_y S_e l K N P sigma_i S_a
    grade: S_p S_ut S_y S_e F_p F_i T F_b F_m sigma_b n_p n_L n_0 sigma_i sigma_m S_a n_f
    length: l_d l_t k_b C F_b F_m sigma_b n_p n_L n_0 sigma_a sigma_m n_f
    members.cover.thickness members.base.thickness: l l_t k_b k_m C F_b F_m sigma_b n_p n_L n_0 sigma_a sigma_m n_f
    members.cover.material.E members.base.material.E cone_angle washer_face: k_m C F_b F_m sigma_b n_p n_L n_0 sigma_a sigma_m n_f
    use: F_i T F_b F_m sigma_b n_p n_L n_0 sigma_i sigma_m S_a n_f
    finish: K T
    load.min: sigma_a sigma_m S_a n_f
    load.max: P F_b F_m sigma_b n_p n_L n_0 sigma_a sigma_m S_a n_f
    count: N s P F_b F_m sigma_b n_p n_L n_0 sigma_a sigma_m n_f
    circle: s
    criterion: S_a n_f

bolted_joint by Wileman:
  slots: {diameter: 12 mm, pitch: 1.75 mm, length: 60 mm, grip: 43 mm, modulus: 207 GPa, members_by: wileman, wileman: steel, preload_share: 0.7,
    thread_friction: 0.15, collar_friction: 0.12, load: 100 kN, factor: 2, E: 200 GPa, S_p: 600 MPa, L_T: 30 mm}
  ask: d p A_t d_r S_p l L_T l_d l_t k_b k_m C F_p F_i K T N_req N P F_b F_m sigma_b n_p n_L n_0 separates sigma_i
  moves:
    diameter: all but p S_p l L_T l_d l_t N P sigma_i
    pitch: all but d S_p l L_T l_d l_t k_m N P sigma_i
    length: l_d l_t k_b C N_req F_b F_m sigma_b n_p n_L n_0
    grip: l l_t k_b k_m C N_req F_b F_m sigma_b n_p n_L n_0
    modulus wileman: k_m C N_req F_b F_m sigma_b n_p n_L n_0
    preload_share: F_i T N_req F_b F_m sigma_b n_p n_L n_0 sigma_i
    thread_friction collar_friction: K T
    load: N_req P F_b F_m sigma_b n_p n_L n_0
    factor: N_req
    E: k_b C N_req F_b F_m sigma_b n_p n_L n_0
    S_p: S_p F_p F_i T N_req F_b F_m sigma_b n_p n_L n_0 sigma_i
    L_T: L_T l_d l_t k_b C N_req F_b F_m sigma_b n_p n_L n_0

bolted_joint by torque:
  slots: {diameter: 12 mm, A_t: 84 mm^2, torque: 80 N*m, K: 0.2, k_b: 0.5 GN/m, k_m: 2 GN/m, S_p: 600 MPa, S_ut: 830 MPa, S_e: 129 MPa, load: {min: 2 kN, max: 12 kN}, criterion: gerber}
  ask: d A_t S_p S_ut S_e k_b k_m C F_p F_i K T N P F_b F_m sigma_b n_p n_L n_0 separates sigma_i sigma_a sigma_m S_a n_f
  moves:
    diameter: d F_i F_b F_m sigma_b n_p n_L n_0 sigma_i sigma_m S_a n_f
    A_t: A_t F_p sigma_b n_p n_L sigma_i sigma_a sigma_m S_a n_f
    torque: F_i T F_b F_m sigma_b n_p n_L n_0 sigma_i sigma_m S_a n_f
    K: F_i K F_b F_m sigma_b n_p n_L n_0 sigma_i sigma_m S_a n_f
    k_b: k_b C F_b F_m sigma_b n_p n_L n_0 sigma_a sigma_m n_f
    k_m: k_m C F_b F_m sigma_b n_p n_L n_0 sigma_a sigma_m n_f
    S_p: S_p F_p n_p n_L
    S_ut: S_ut S_a n_f
    S_e: S_e S_a n_f
    load.min: sigma_a sigma_m S_a n_f
    load.max: P F_b F_m sigma_b n_p n_L n_0 sigma_a sigma_m S_a n_f
    criterion: S_a n_f

bolted_joint by preload:
  slots: {thread: M12, grade: class 8.8, C: 0.25, F_i: 35 kN, load: 12 kN, count: 2, factor: 2}
  ask: d p A_t d_r S_p S_ut S_y C F_p F_i K T N_req N P F_b F_m sigma_b n_p n_L n_0 separates sigma_i
  moves:
    thread: d p A_t d_r F_p T N_req sigma_b n_p n_L sigma_i
    grade: S_p S_ut S_y F_p N_req n_p n_L
    C: C N_req F_b F_m sigma_b n_p n_L n_0
    F_i: F_i T N_req F_b F_m sigma_b n_p n_L n_0 sigma_i
    load: N_req P F_b F_m sigma_b n_p n_L n_0
    count: N P F_b F_m sigma_b n_p n_L n_0
    factor: N_req

power_screw:
  slots: {diameter: 36 mm, pitch: 6 mm, starts: 2, form: acme, flank: axial, load: 8 kN, friction: 0.12, collar_friction: 0.1, collar_outside: 60 mm,
    collar_inside: 30 mm, collar: uniform wear, engaged: 4, speed: 60 rpm}
  ask: p l d_m d_r lambda T_R T_L T_tR T_tL T_c e e_t locks tau sigma sigma_B sigma_b sigma_prime v H
  moves:
    diameter: all but p l T_c v
    pitch: all but T_c
    starts: all but p d_m d_r T_c sigma sigma_B sigma_b
    form flank friction: T_R T_L T_tR T_tL e e_t tau sigma_prime H
    load: all but p l d_m d_r lambda e e_t v
    collar_friction collar_outside collar_inside collar: T_R T_L T_c e tau sigma_prime H
    engaged: sigma_B sigma_b sigma_prime
    speed: v H

power_screw by threads:
  slots: {diameter: 1.5 in, threads: 4 /in, d_m: 1.375 in, form: square, load: 8 kN, friction: 0.12, collar_friction: 0.1, collar_diameter: 45 mm}
  ask: p l d_m d_r lambda T_R T_L T_tR T_tL T_c e e_t locks tau sigma sigma_B sigma_b sigma_prime
  moves:
    diameter: d_r tau sigma sigma_b sigma_prime
    threads: all but d_m T_c
    d_m: all but p l d_r T_c sigma sigma_b
    form friction: T_R T_L T_tR T_tL e e_t tau sigma_prime
    load: all but p l d_m d_r lambda e e_t
    collar_friction collar_diameter: T_R T_L T_c e tau sigma_prime

riveted_joint:
  slots: {count: 3, across: 3, diameter: 20 mm, hole: 22 mm, planes: 2, thickness: 10 mm, width: 200 mm, edge: 40 mm, shear: 90 MPa, bearing: 160 MPa,
    tension: 120 MPa, plate_shear: 80 MPa}
  ask: F_s F_b F_t F_e F eta
  moves:
    diameter: all but F_t F_e
    hole: F_t F_e
    planes shear: F_s
    thickness: all but F_s eta
    width tension: F_t eta
    edge plate_shear: F_e
    bearing: F_b F eta

riveted_joint of two rows:
  slots: {count: 5, across: 2, diameter: 20 mm, thickness: 10 mm, width: 200 mm, shear: 90 MPa, bearing: 160 MPa, tension: 120 MPa}
  ask: F_s F_b F_t F eta
  moves:
    count: all but F_t
    across: F_t
    diameter: all
    thickness: F_b F_t eta
    width tension: F_t eta
    shear: F_s F eta
    bearing: F_b

weld:
  slots: {lines: [{from: [0, 0], to: [0, 100 mm]}, {from: [10 mm, 110 mm], to: [70 mm, 120 mm]}], leg: 8 mm, electrode: E70,
    loads: [{force: 8 kN, at: [200 mm, 30 mm], standoff: 40 mm}, {pull: 2 kN}, {bending: 100 N*m}]}
  ask: L x_c y_c J_u I_u M f t A tau tau_all n t_min h_min
  moves:
    lines.1.to.2 lines.2.from.1 lines.2.from.2 lines.2.to.1 lines.2.to.2: all but t tau_all
    leg: t A tau n
    electrode: tau_all n t_min h_min
    loads.1.force loads.1.at.1: M f tau n t_min h_min
    loads.1.at.2: none
    loads.1.standoff loads.2.pull loads.3.bending: f tau n t_min h_min

weld in fatigue:
  slots: {circle: 60 mm, leg: 6 mm, allowable: 120 MPa, loads: [{moment: {min: 100 N*m, max: 500 N*m}}], material: {S_ut: 420 MPa}, detail: transverse fillet,
    criterion: goodman, edition: shigley11}
  ask: L x_c y_c J_u I_u M f t A tau tau_all n t_min h_min tau_a tau_m S_se n_f
  moves:
    circle: all but x_c y_c M t tau_all S_se
    leg: t A tau n tau_a tau_m n_f
    allowable: tau_all n t_min h_min
    loads.1.moment.min detail: tau_a tau_m n_f
    loads.1.moment.max: M f tau n t_min h_min tau_a tau_m n_f
    material.S_ut edition: S_se n_f
    criterion: n_f

weld with stated factors:
  slots: {circle: 60 mm, leg: 6 mm, loads: [{force: {min: 2 kN, max: 9 kN}}], material: {S_ut: 420 MPa}, K_fs: 2, S_se: 70 MPa}
  ask: tau tau_a tau_m n_f
  moves:
    circle leg loads.1.force.max: all
    loads.1.force.min K_fs: all but tau
    material.S_ut S_se: n_f

curved_bar:
  with: {static: {}}
  slots: {section: {shape: rectangle, width: 20 mm, depth: 50 mm}, outer_width: 10 mm, inner_radius: 40 mm, material: {S_y: 400 MPa},
    loads: [{force: 5 kN, offset: 20 mm}, {tension: 2 kN}, {compression: 1 kN}, {bending: 100 N*m}]}
  ask: sigma_i sigma_o r_i r_c r_o r_n e A I static.n
  moves:
    section.width outer_width: all but r_i r_o
    section.depth: all but r_i
    inner_radius: all but A I
    material.S_y: static.n
    loads.1.force loads.1.offset loads.2.tension loads.3.compression loads.4.bending: sigma_i sigma_o static.n

curved_bar as an arc:
  slots: {section: {shape: round, diameter: 20 mm}, radius: 150 mm, angle: 120 deg, material: {E: 200 GPa, G: 80 GPa}, energy: all, shear_factor: 1.11,
    loads: [{tangential: 200 N}, {radial: 100 N}, {moment: 10 N*m}]}
  ask: sigma_i sigma_o r_n tangential.delta radial.delta moment.theta
  moves:
    section.diameter radius: all
    angle loads.1.tangential loads.2.radial loads.3.moment: all but r_n
    material.E: tangential.delta radial.delta moment.theta
    material.G energy shear_factor: tangential.delta radial.delta

curved_bar with a stated axis:
  slots: {section: {shape: rectangle, width: 20 mm, depth: 50 mm}, inner_radius: 40 mm, r_n: 61.66 mm, loads: [{bending: 100 N*m}]}
  ask: sigma_i sigma_o e A
  moves:
    section.width: all but e
    section.depth: all
    inner_radius r_n: all but A
    loads.1.bending: sigma_i sigma_o

element:
  with: {static: {}}
  slots: {sigma_x: 80 MPa, sigma_y: -30 MPa, sigma_z: 20 MPa, tau_xy: 25 MPa, tau_yz: 10 MPa, tau_xz: 15 MPa, angle: 25 deg,
    material: {E: 200 GPa, nu: 0.3, S_y: 300 MPa, S_yc: 380 MPa, S_ut: 450 MPa, eps_f: 20 %}}
  ask: sigma_1 sigma_3 tau_max sigma_prime eps_x eps_z gamma_xy sigma_n tau_nt eps_n eps_V static.n
  moves:
    sigma_x sigma_y: all but gamma_xy
    sigma_z: all but gamma_xy sigma_n tau_nt
    tau_xy: all but eps_x eps_z eps_V
    tau_yz tau_xz: sigma_1 sigma_3 tau_max sigma_prime static.n
    angle: sigma_n tau_nt eps_n
    material.E material.nu: eps_x eps_z gamma_xy eps_n eps_V
    material.S_y material.S_yc: static.n
    material.S_ut material.eps_f: none

element with a notch:
  with: {fatigue: {S_e: 200 MPa}}
  slots: {sigma_x: {min: 10 MPa, max: 80 MPa}, tau_xy: {min: 5 MPa, max: 30 MPa}, notch: {K_t: 2, K_ts: 1.6, q: 0.8, q_s: 0.85}, material: {S_ut: 600 MPa, family: steel}}
  ask: max.sigma_1 notch.K_f notch.K_fs fatigue.n
  moves:
    sigma_x.min tau_xy.min material.S_ut: fatigue.n
    sigma_x.max tau_xy.max: max.sigma_1 fatigue.n
    notch.K_t notch.q: notch.K_f fatigue.n
    notch.K_ts notch.q_s: notch.K_fs fatigue.n
    material.family: none

element with blocks:
  with: {fatigue: {S_e: 200 MPa, f: 0.9}}
  slots: {material: {S_ut: 600 MPa}, notch: {K_f: 1.2, K_fs: 1.1}, blocks: {high: {cycles: 2000, sigma_x: {min: -300 MPa, max: 320 MPa}, sigma_y: 20 MPa, sigma_z: 10 MPa,
    tau_xy: 15 MPa, tau_yz: 10 MPa, tau_xz: 5 MPa}}}
  ask: fatigue.high.N fatigue.damage
  moves:
    material.S_ut notch.K_f notch.K_fs blocks.high.sigma_x.min blocks.high.sigma_x.max blocks.high.sigma_y blocks.high.sigma_z blocks.high.tau_xy blocks.high.tau_yz blocks.high.tau_xz: all
    blocks.high.cycles: fatigue.damage

element of iron:
  with: {static: {}}
  slots: {sigma_x: 40 MPa, sigma_y: -90 MPa, notch: {K_t: 1.5}, material: {S_ut: 200 MPa, S_uc: 700 MPa, ductile: false}}
  ask: sigma_1 static.n
  moves:
    sigma_x: all
    sigma_y notch.K_t material.S_ut material.S_uc: static.n

frame:
  with: {static: {}}
  slots: {material: {E: 200 GPa, G: 80 GPa, S_y: 400 MPa}, section: {shape: round, diameter: 30 mm}, points: {O: [0, 0, 0], A: [300 mm, 0, 0], B: [300 mm, 200 mm, 0]},
    loads: [{at: B, force: [200 N, 100 N, -900 N]}, {at: A, moment: [40 N*m, 0, 0]}]}
  ask: sigma_prime M_e OA.M OA.T OA.P AB.M B.delta_z B.theta_x static.n
  moves:
    material.E material.G: B.delta_z B.theta_x
    material.S_y: static.n
    section.diameter: sigma_prime B.delta_z B.theta_x static.n
    points.A.1: AB.M B.delta_z B.theta_x
    points.B.1: all but OA.T OA.P
    points.B.2 loads.1.force.3: all but OA.P
    loads.1.force.1: all but OA.T B.delta_z B.theta_x
    loads.1.force.2: sigma_prime M_e OA.M static.n
    loads.2.moment.1: all but OA.M OA.P AB.M

frame with blocks:
  with: {fatigue: {S_e: 150 MPa, f: 0.9}}
  slots: {material: {S_ut: 600 MPa}, section: {shape: round, diameter: 20 mm}, points: {O: [0, 0, 0], A: [200 mm, 0, 0]},
    notches: {S: {at: O, is: shoulder, larger: 30 mm, radius: 2 mm, fit: pilkey}}, blocks: {high: {cycles: 2000, loads: [{at: A, force: [0, 0, {min: -700 N, max: 800 N}]}]}}}
  ask: S.K_t S.K_f fatigue.damage
  moves:
    material.S_ut: S.K_f fatigue.damage
    section.diameter notches.S.is notches.S.larger notches.S.radius notches.S.fit: all
    points.A.1 blocks.high.cycles blocks.high.loads.1.force.3.min blocks.high.loads.1.force.3.max: fatigue.damage

frame with stated properties:
  slots: {section: {shape: round, diameter: 30 mm}, material: {E: 200 GPa, G: 80 GPa}, A: 706.9 mm^2, I: 39761 mm^4, I_min: 39761 mm^4, J: 79522 mm^4, c: 15 mm, Z: 2651 mm^3,
    Z_t: 5301 mm^3, k_V: 1.333, points: {O: [0, 0, 0], A: [300 mm, 0, 0], B: [300 mm, 200 mm, 0]}, loads: [{at: B, force: [200 N, 0, -900 N]}]}
  ask: OA.sigma_b OA.tau_T OA.tau_V OA.sigma_ax B.delta_z
  moves:
    section.diameter I_min Z_t: none
    material.E material.G I points.A.1: B.delta_z
    A: OA.tau_V OA.sigma_ax
    J: OA.tau_T B.delta_z
    c: OA.tau_T
    Z: OA.sigma_b
    k_V: OA.tau_V
    points.B.1: OA.sigma_b B.delta_z
    points.B.2: OA.sigma_b OA.tau_T B.delta_z
    loads.1.force.1: OA.sigma_b OA.sigma_ax
    loads.1.force.3: all but OA.sigma_ax

impact:
  slots: {mass: 5 kg, height: 80 mm, speed: 1 m/s, direction: down, stiffness: 200 N/mm, static_stress: 4 MPa}
  ask: K F delta sigma delta_st
  moves:
    mass stiffness: all
    height speed: all but delta_st
    static_stress: sigma

impact on the level:
  slots: {weight: 50 N, speed: 1 m/s, direction: level, static_deflection: 0.3 mm}
  ask: K F delta delta_st
  moves:
    weight: F
    speed direction: all but delta_st
    static_deflection: all

plate:
  with: {static: {}, fatigue: {S_e: 150 MPa}}
  slots: {material: {S_y: 350 MPa, S_ut: 500 MPa}, width: 60 mm, thickness: 8 mm, loads: [{tension: {min: 5 kN, max: 20 kN}}, {compression: 1 kN}, {stress: 5 MPa}],
    hole: {diameter: 12 mm}, fillet: {to: 40 mm, radius: 5 mm}}
  ask: sigma hole.K_t hole.sigma_max fillet.K_t fillet.sigma_max static.n fatigue.hole.n fatigue.fillet.n
  moves:
    material.S_y: static.n
    material.S_ut loads.1.tension.min: fatigue.hole.n fatigue.fillet.n
    width: all
    thickness loads.1.tension.max loads.2.compression loads.3.stress: all but hole.K_t fillet.K_t
    hole.diameter: hole.K_t hole.sigma_max fatigue.hole.n
    fillet.to: fillet.K_t fillet.sigma_max static.n fatigue.fillet.n
    fillet.radius: fillet.K_t fillet.sigma_max fatigue.fillet.n

plate with a crack:
  with: {fracture: {}, static: {}}
  slots: {material: {S_y: 900 MPa, K_Ic: 60 MPa√m}, width: 100 mm, thickness: 20 mm, loads: [{tension: 200 kN}], crack: {is: centre, length: 16 mm}}
  ask: sigma crack.a fracture.n static.n
  moves:
    material.S_y: static.n
    material.K_Ic: fracture.n
    width thickness loads.1.tension: all but crack.a
    crack.is: crack.a fracture.n
    crack.length: all but sigma

plate with blocks:
  with: {fatigue: {S_e: 150 MPa, f: 0.9}}
  slots: {material: {S_ut: 500 MPa}, width: 60 mm, thickness: 8 mm, hole: {diameter: 12 mm, K_t: 2.5, q: 0.8}, fillet: {to: 40 mm, radius: 5 mm, K_t: 2.07, q: 0.85},
    blocks: {high: {cycles: 2000, loads: [{tension: {min: -40 kN, max: 45 kN}}]}}}
  ask: hole.K_f fillet.K_f fatigue.damage
  moves:
    material.S_ut thickness fillet.to blocks.high.cycles blocks.high.loads.1.tension.min blocks.high.loads.1.tension.max: fatigue.damage
    width hole.diameter fillet.radius: none
    hole.K_t hole.q: hole.K_f
    fillet.K_t fillet.q: fillet.K_f fatigue.damage

plate with stated factors:
  with: {fatigue: {S_e: 150 MPa}}
  slots: {material: {S_ut: 500 MPa}, width: 60 mm, thickness: 8 mm, hole: {diameter: 12 mm, K_f: 2.2}, fillet: {to: 40 mm, K_f: 1.7}, loads: [{tension: {min: 5 kN, max: 20 kN}}]}
  ask: sigma fatigue.hole.n fatigue.fillet.n
  moves:
    material.S_ut loads.1.tension.min: fatigue.hole.n fatigue.fillet.n
    width: sigma fatigue.hole.n
    thickness loads.1.tension.max: all
    hole.diameter hole.K_f: fatigue.hole.n
    fillet.to fillet.K_f: fatigue.fillet.n

press_fit:
  with: {static: {}}
  slots: {diameter: 50 mm, interference: 0.04 mm, hub: {outside: 100 mm, material: {E: 100 GPa, nu: 0.25, S_y: 250 MPa}}, shaft: {inside: 20 mm, material: {E: 200 GPa, nu: 0.3, S_y: 400 MPa}},
    length: 60 mm, friction: 0.15}
  ask: p sigma_o sigma_i F T static.hub.n static.shaft.n
  moves:
    diameter interference hub.outside hub.material.E hub.material.nu shaft.inside shaft.material.E shaft.material.nu: all
    hub.material.S_y: static.hub.n
    shaft.material.S_y: static.shaft.n
    length friction: F T

press_fit by pressure:
  slots: {diameter: 50 mm, p: 60 MPa, hub: {outside: 100 mm}, shaft: {inside: 20 mm}, material: {name: AISI 1050 CD}, length: 60 mm, friction: 0.15}
  ask: sigma_o sigma_i F T S_y
  moves:
    diameter p: all but S_y
    hub.outside: sigma_o
    shaft.inside: sigma_i
    material.name: S_y
    length friction: F T

rosette:
  slots: {gauges: {a: {angle: 10 deg, strain: 400e-6}, b: {angle: 55 deg, strain: 450e-6}, c: {angle: 100 deg, strain: 100e-6}}, angle: 30 deg, material: {E: 200 GPa, nu: 0.3}}
  ask: eps_x eps_z gamma_xy eps_n eps_A theta_A sigma_x sigma_n sigma_1 sigma_prime
  moves:
    gauges.a.angle gauges.a.strain gauges.c.angle gauges.c.strain: all
    gauges.b.angle gauges.b.strain: all but eps_z
    angle: eps_n sigma_n
    material.E: sigma_x sigma_n sigma_1 sigma_prime
    material.nu: eps_z sigma_x sigma_n sigma_1 sigma_prime

rosette by components:
  slots: {eps_x: 400e-6, eps_y: -100e-6, gamma_xy: 300e-6, material: {E: 200 GPa, G: 77 GPa}}
  ask: eps_z eps_A gamma_p sigma_x tau_xy
  moves:
    eps_x eps_y: all but tau_xy
    gamma_xy: eps_A gamma_p tau_xy
    material.E: eps_z sigma_x
    material.G: eps_z sigma_x tau_xy

sphere:
  with: {static: {}}
  slots: {radius: 500 mm, wall: 10 mm, pressure: 2 MPa, material: {E: 200 GPa, nu: 0.3, S_y: 300 MPa}}
  ask: sigma_t tau_max eps_t static.n
  moves:
    radius wall pressure: all
    material.E material.nu: eps_t
    material.S_y: static.n

sphere with a thick wall:
  slots: {inside: 100 mm, wall: 20 mm, walls: thick, pressure: 40 MPa, material: {E: 200 GPa, nu: 0.3}}
  ask: sigma_t tau_max eps_t
  moves:
    inside wall walls pressure: all
    material.E material.nu: eps_t

pin:
  with: {static: {}}
  slots: {force: 30 kN, diameter: 12 mm, shear: double, count: 4, across: 2, material: {S_y: 400 MPa},
    plates: {eye: {thickness: 12 mm, width: 80 mm, edge: 25 mm, material: {S_y: 250 MPa}}, fork: {thickness: 8 mm, plies: 2}}}
  ask: tau A eye.sigma_br eye.sigma_net eye.tau_out fork.sigma_br static.n
  moves:
    force: all but A
    diameter: all but eye.tau_out
    shear: tau static.n
    count: all but A eye.sigma_net
    across: eye.sigma_net static.n
    material.S_y: none
    plates.eye.thickness: eye.sigma_br eye.sigma_net eye.tau_out static.n
    plates.eye.width: eye.sigma_net
    plates.eye.edge: eye.tau_out
    plates.eye.material.S_y: static.n
    plates.fork.thickness plates.fork.plies: fork.sigma_br

pin at an angle:
  slots: {force: 10 kN, angle: 30 deg, diameter: 12 mm, shear: single, plates: {eye: {thickness: 12 mm}}}
  ask: tau sigma eye.sigma_br
  moves:
    force angle diameter: all
    shear: tau
    plates.eye.thickness: eye.sigma_br

rods:
  slots: {length: 2 m, section: {A: 300 mm^2}, material: {E: 200 GPa, alpha: 12e-6 /K}, heating: 5 delta_degC, carries: both, pivot: 0.1 m, stations: {S: 3 m},
    rods: {a: {at: 1 m, count: 2, misfit: -0.1 mm}, b: {is: post, at: 2 m, length: 1 m, section: {A: 500 mm^2}, material: {E: 100 GPa, alpha: 20e-6 /K}, heating: 10 delta_degC, carries: compression},
    c: {at: 2.5 m, stiffness: 5 kN/mm}}, loads: [{force: 30 kN, at: 2.8 m}, {moment: 4 kN*m, at: 1.5 m}, {distributed: 5 kN/m, from: 0.5 m, to: 2.2 m}]}
  ask: theta R a.N a.sigma b.N b.delta_L c.N S.delta
  moves:
    length section.A material.E material.alpha heating pivot rods.a.at rods.a.count rods.a.misfit rods.b.is rods.b.at rods.b.length rods.b.section.A rods.b.material.E rods.b.material.alpha rods.b.heating rods.c.at rods.c.stiffness loads.1.force loads.1.at loads.2.moment loads.3.distributed loads.3.from loads.3.to: all
    carries rods.b.carries loads.2.at: none
    stations.S: S.delta

structure:
  slots: {joints: {A: [0, 0], B: [2 m, 0], C: [3 m, 0], D: [0.2 m, 1.5 m]}, bodies: {boom: [A, B, C]}, supports: {A: pin, D: pin},
    bars: {BD: {misfit: 0.2 mm}, tie: {ends: [C, D], section: {A: 200 mm^2}, material: {E: 70 GPa, alpha: 23e-6 /K}, heating: 5 delta_degC, carries: tension}},
    section: {A: 400 mm^2}, material: {E: 200 GPa, alpha: 12e-6 /K}, heating: 10 delta_degC,
    loads: [{at: C, down: 9 kN}, {at: B, force: [1 kN, -2 kN]}, {at: C, pull: 2 kN, angle: 200 deg}, {at: B, moment: 1 kN*m}, {distributed: 2 kN/m, rising_to: 3 kN/m, from: A, to: B}]}
  ask: sigma_max BD.N tie.N BD.L A.R_x A.R_y C.delta boom.theta
  moves:
    joints.B.1 joints.D.1 joints.D.2: all
    joints.C.1 bars.BD.misfit bars.tie.section.A bars.tie.material.E bars.tie.material.alpha bars.tie.heating section.A material.E material.alpha heating loads.1.down loads.2.force.2 loads.3.pull loads.3.angle loads.4.moment loads.5.distributed loads.5.rising_to: all but BD.L
    loads.2.force.1: A.R_x

structure on a roller:
  slots: {joints: {A: [0, 0], B: [8 m, 0], C: [4 m, 3 m]}, bars: {AB: {stiffness: 20 kN/mm}, AC: {rigid: true}, BC: {}}, supports: {A: pin, B: {type: roller, angle: 70 deg}},
    section: {A: 500 mm^2}, material: {E: 200 GPa}, loads: [{at: C, down: 30 kN}]}
  ask: AB.N AC.N B.R C.delta
  moves:
    joints.B.1 joints.C.1 loads.1.down: all
    joints.C.2: all but B.R
    bars.AB.stiffness bars.AC.rigid section.A material.E: C.delta
    supports.B.angle: all but AC.N

beam:
  slots: {material: {E: 200 GPa}, section: {shape: rectangle, width: 60 mm, depth: 120 mm}, length: 5 m, drawn: level,
    supports: {A: {at: 0, type: fixed}, B: {at: 3 m, sinks: 1 mm}, C: {at: 4.5 m, stiffness: 900 N/mm, direction: across}}, hinges: {H: 1 m}, stations: {S: 2.2 m},
    points: {P: {at: 2.2 m, y: 20 mm}}, loads: [{force: 6 kN, at: 2 m}, {moment: 1 kN*m, at: 4 m}, {distributed: 2 kN/m, rising_to: 3 kN/m, from: 0.5 m, to: 3.5 m}]}
  ask: A.R B.R C.R S.M S.delta P.sigma P.tau I length
  moves:
    material.E supports.A.type supports.B.at supports.B.sinks supports.C.at supports.C.stiffness supports.C.direction hinges.H loads.1.force loads.1.at loads.2.moment loads.2.at loads.3.distributed loads.3.rising_to loads.3.from loads.3.to: all but I length
    section.width section.depth: all but length
    length: length
    drawn: none
    stations.S: S.M S.delta
    points.P.at points.P.y: P.sigma P.tau

beam along its axis:
  slots: {material: {E: 200 GPa, G: 80 GPa, alpha: 12e-6 /K}, supports: {A: {at: 0, type: fixed}, B: {at: 2 m, type: fixed, moved: 0.1 mm, turned: 0.2 deg}}, stations: {S: 0.7 m},
    segments: {left: {to: 1 m, section: {shape: round, diameter: 40 mm}}, right: {to: 2 m, section: {shape: tube, outside: 50 mm, inside: 30 mm}, material: {E: 70 GPa, G: 26 GPa, alpha: 23e-6 /K}}},
    loads: [{axial: 20 kN, at: 0.5 m}, {torque: 300 N*m, at: 1.4 m}, {axial_per_length: 2 kN/m}, {torque_per_length: 50 N*m/m}, {heating: 5 delta_degC}]}
  ask: A.R_x A.R_T S.u S.psi left.sigma_ax right.tau_T
  moves:
    material.E material.alpha supports.B.moved segments.right.material.E segments.right.material.alpha loads.1.axial loads.1.at loads.3.axial_per_length loads.5.heating: A.R_x S.u left.sigma_ax
    material.G supports.A.type supports.B.turned segments.right.material.G loads.2.torque loads.2.at loads.4.torque_per_length: A.R_T S.psi right.tau_T
    stations.S: S.u S.psi
    segments.left.to segments.left.section.diameter segments.right.section.outside segments.right.section.inside: all
    segments.right.to: none

beam with stated loads:
  with: {static: {}}
  slots: {material: {E: 200 GPa, G: 80 GPa, nu: 0.25, S_y: 400 MPa}, section: {shape: round, diameter: 40 mm}, length: 300 mm,
    loads: [{bending: 200 N*m, plane: vertical}, {bending: 100 N*m, tilt: 60 deg}, {shear: 3 kN}, {power: 9 kW, speed: 600 rpm}, {tension: 8 kN, eccentricity: 5 mm}, {compression: 2 kN}]}
  ask: M_max V_max T_max P_max sigma_b tau_T tau_V sigma_ax sigma_prime phi static.n
  moves:
    material.E material.nu: none
    material.G length: phi
    material.S_y: static.n
    section.diameter: all but M_max V_max T_max P_max
    loads.1.bending loads.1.plane loads.2.bending loads.2.tilt loads.5.eccentricity: M_max sigma_b sigma_prime static.n
    loads.3.shear: V_max tau_V
    loads.4.power loads.4.speed: T_max tau_T sigma_prime phi static.n
    loads.5.tension: M_max P_max sigma_b sigma_ax sigma_prime static.n
    loads.6.compression: P_max sigma_ax sigma_prime static.n

beam under pressure:
  with: {static: {}}
  slots: {material: {E: 200 GPa, nu: 0.3, S_y: 400 MPa}, section: {shape: tube, inside: 60 mm, wall: 20 mm}, length: 500 mm, walls: thick, ends: closed, radius: 40 mm,
    loads: [{pressure: 50 MPa}, {outside_pressure: 5 MPa}]}
  ask: sigma_t sigma_l sigma_r eps_t sigma_prime static.n
  moves:
    material.E material.nu: eps_t
    material.S_y: static.n
    section.inside section.wall loads.1.pressure loads.2.outside_pressure: all
    length: none
    ends: all but sigma_t sigma_r
    radius: sigma_t sigma_r eps_t

beam with mounts:
  with: {gears: {pinion: 20, gear: 50, module: 4 mm, helix: 20 deg, power: 5 kW, speed: 600 rpm}, fatigue: {S_e: 200 MPa}}
  slots: {material: {S_ut: 600 MPa}, section: {shape: round, diameter: 30 mm}, supports: {A: 0, B: 300 mm}, turns: clockwise, rotating: true,
    mounts: {G: {at: 100 mm, part: gears.pinion, mate: above, hand: right}, C: 350 mm}, notches: {N: {at: 150 mm, is: groove, larger: 30 mm, smaller: 26 mm, radius: 2 mm}}}
  ask: A.R_v A.R_h A.R_x T_max N.K_t fatigue.N.n
  moves:
    material.S_ut notches.N.at: fatigue.N.n
    section.diameter mounts.C: none
    supports.B mounts.G.at: A.R_v A.R_h fatigue.N.n
    turns: all but T_max N.K_t
    mounts.G.part: all but N.K_t
    mounts.G.mate: A.R_v A.R_h
    mounts.G.hand: A.R_v A.R_x fatigue.N.n
    notches.N.larger notches.N.smaller notches.N.radius: N.K_t fatigue.N.n

beam with blocks:
  with: {fatigue: {S_e: 150 MPa, f: 0.9}}
  slots: {material: {S_ut: 600 MPa}, section: {shape: round, diameter: 20 mm}, speed: 600 rpm, rotating: true, blocks: {high: {cycles: 2000, loads: [{bending: 200 N*m}]}}}
  ask: high.sigma_b fatigue.damage
  moves:
    material.S_ut rotating blocks.high.cycles: fatigue.damage
    section.diameter blocks.high.loads.1.bending: all
    speed: none

beam that is built up:
  slots: {section: {parts: {web: {width: 40 mm, depth: 160 mm}, cap: {width: 150 mm, depth: 40 mm}}}, loads: [{shear: 4 kN}, {bending: 3 kN*m}],
    joints: {nails: {holds: [cap], fasteners: 2, capacity: 800 N, spacing: 50 mm, width: 40 mm}}}
  ask: y_c I sigma_b tau_V nails.q nails.s nails.F nails.tau
  moves:
    section.parts.web.width section.parts.web.depth section.parts.cap.width section.parts.cap.depth: all
    loads.1.shear: all but y_c I sigma_b
    loads.2.bending: sigma_b
    joints.nails.fasteners: nails.s nails.F
    joints.nails.capacity: nails.s
    joints.nails.spacing: nails.F
    joints.nails.width: nails.tau

beam with stated properties:
  slots: {A: 700 mm^2, I: 40000 mm^4, I_min: 30000 mm^4, J: 80000 mm^4, c: 15 mm, k_V: 1.33, EI: 8 kN*m^2, GJ: 6.4 kN*m^2, supports: {A: {at: 0, type: fixed}}, length: 400 mm,
    loads: [{force: 500 N, at: 300 mm}, {torque: 100 N*m}]}
  ask: sigma_b tau_T tau_V delta_max phi I_min
  moves:
    A k_V: tau_V
    I: sigma_b
    I_min: I_min
    J: tau_T
    c: sigma_b tau_T
    EI: delta_max
    GJ: phi
    length: delta_max phi
    loads.1.force: sigma_b tau_V delta_max
    loads.1.at: sigma_b delta_max
    loads.2.torque: tau_T phi

beam with stated results:
  slots: {section: {shape: rectangle, width: 20 mm, depth: 40 mm}, Z: 5333 mm^3, Z_t: 3936 mm^3, M_max: 300 N*m, V_max: 2 kN, loads: [{torque: 100 N*m}]}
  ask: sigma_b tau_V tau_T
  moves:
    section.width section.depth V_max: tau_V
    Z M_max: sigma_b
    Z_t loads.1.torque: tau_T

beam with a stated deflection:
  slots: {EI: 8 kN*m^2, delta_max: 2.6 mm, supports: {A: 0, B: 1 m}, loads: [{force: 1 kN, at: 0.5 m}]}
  ask: delta_max M_max
  moves:
    EI: none
    delta_max: delta_max
    supports.B loads.1.force loads.1.at: M_max

beam with a gap:
  slots: {EI: 400 kN*m^2, supports: {A: {at: 0, type: fixed}, B: {at: 3 m, gap: 2 mm, direction: across}}, stations: {S: 2 m},
    loads: [{distributed: "[2 kN/m^2]*x", along: x}, {force: 3 kN, at: 1.5 m}]}
  ask: A.R B.R B.delta_free S.delta
  moves:
    EI supports.B.at loads.2.force loads.2.at: all
    supports.B.gap: all but B.delta_free
    stations.S: S.delta

beam with a bevel gear:
  with: {bevel_gears: {pinion: 18, gear: 45, module: 4 mm, face: 25 mm, power: 4 kW, speed: 600 rpm}}
  slots: {section: {shape: round, diameter: 30 mm}, supports: {A: 0, B: 300 mm}, turns: clockwise,
    mounts: {G: {at: 100 mm, part: bevel_gears.pinion, mate_angle: 30 deg, apex: left}, C: 350 mm},
    notches: {K: {at: 110 mm, is: keyseat, cut: end-milled}, N: {at: 200 mm, is: flat groove, larger: 30 mm, smaller: 28 mm, width: 2 mm, radius: 0.2 mm}}}
  ask: A.R_v A.R_h A.R_x K.K_t N.K_t
  moves:
    section.diameter mounts.C notches.K.at notches.N.at: none
    supports.B turns mounts.G.at mounts.G.mate_angle: A.R_v A.R_h
    mounts.G.apex: A.R_v A.R_h A.R_x
    notches.K.cut: K.K_t
    notches.N.larger notches.N.smaller notches.N.width notches.N.radius: N.K_t

beam of an I:
  slots: {section: {shape: I, width: 100 mm, depth: 200 mm, flange: 12 mm, web: 8 mm, bottom_width: 140 mm, bottom_flange: 16 mm},
    loads: [{bending: 9 kN*m}, {bending: 1 kN*m, plane: horizontal}], points: {P: {height: 195 mm, z: 30 mm}}}
  ask: A I I_h y_c sigma_1 P.sigma
  moves:
    section.width section.depth section.flange section.web section.bottom_width section.bottom_flange: all
    loads.1.bending loads.2.bending loads.2.plane: sigma_1 P.sigma
    points.P.z: P.sigma

beam of a tee:
  slots: {section: {shape: tee, width: 100 mm, depth: 120 mm, wall: 10 mm, stem: down}, loads: [{bending: 2 kN*m}]}
  ask: I y_c sigma_tension
  moves:
    section.width section.depth section.wall: all
    section.stem: y_c sigma_tension
    loads.1.bending: sigma_tension

beam of a channel:
  slots: {section: {shape: channel, width: 100 mm, depth: 60 mm, wall: 8 mm, opening: up}, loads: [{bending: 1 kN*m}]}
  ask: I y_c sigma_tension
  moves:
    section.width section.depth section.wall: all
    section.opening: y_c sigma_tension
    loads.1.bending: sigma_tension

beam of an angle:
  slots: {section: {shape: angle, width: 60 mm, depth: 100 mm, wall: 8 mm, braced: true}, loads: [{bending: 1 kN*m}]}
  ask: I sigma_b
  moves:
    section.shape section.width section.depth section.wall: all
    section.braced loads.1.bending: sigma_b

beam of a thin tube:
  slots: {section: {shape: thin tube, enclosed: 4000 mm^2, perimeter: 280 mm, wall: 3 mm}, loads: [{torque: 500 N*m}]}
  ask: J q_T tau_T
  moves:
    section.enclosed: all
    section.perimeter: J
    section.wall: J tau_T
    loads.1.torque: q_T tau_T

beam of unlike walls:
  slots: {section: {shape: thin tube, enclosed: 4000 mm^2, sides: {a: {length: 180 mm, wall: 3 mm}, b: {length: 100 mm, wall: 4 mm}}}, loads: [{torque: 500 N*m}]}
  ask: J q_T a.tau_T b.tau_T
  moves:
    section.enclosed: all
    section.sides.a.length section.sides.b.length: J
    section.sides.a.wall: J a.tau_T
    section.sides.b.wall: J b.tau_T
    loads.1.torque: all but J

beam of placed parts:
  slots: {section: {parts: {core: {width: 100 mm, depth: 200 mm, left: -50 mm}, bore: {diameter: 30 mm, hole: true, centre: 60 mm, offset: 10 mm},
    cap: {width: 60 mm, depth: 20 mm, bottom: 200 mm}}}}
  ask: A y_c z_c I I_h
  moves:
    section.parts.core.width section.parts.bore.diameter section.parts.cap.width section.parts.cap.depth: all
    section.parts.core.left section.parts.bore.offset: z_c I_h
    section.parts.bore.centre section.parts.cap.bottom: y_c I

beam of a rolled shape:
  slots: {section: {parts: {rolled: {width: 100 mm, depth: 200 mm, A: 2850 mm^2, I: 19.4e6 mm^4, I_h: 1.42e6 mm^4}, cap: {width: 140 mm, depth: 10 mm}}}}
  ask: A y_c I I_h
  moves:
    section.parts.rolled.width: none
    section.parts.rolled.depth: y_c I
    section.parts.rolled.A: all but I_h
    section.parts.rolled.I: I
    section.parts.rolled.I_h: I_h
    section.parts.cap.width section.parts.cap.depth: all

beam with a stated section:
  slots: {section: {I: 20e6 mm^4, I_h: 2e6 mm^4}, material: {E: 200 GPa}, supports: {A: 0, B: 2 m}, stations: {S: 1 m},
    loads: [{force: 2 kN, at: 0.8 m}, {force: 1 kN, at: 0.8 m, plane: horizontal}]}
  ask: S.delta_v S.delta_h
  moves:
    section.I loads.1.force loads.1.at: S.delta_v
    section.I_h loads.2.force loads.2.at: S.delta_h
    material.E supports.B stations.S loads.2.plane: all

beam that tapers:
  slots: {material: {E: 200 GPa}, loads: [{tension: 9 kN}], segments: {
    a: {to: 1 m, section: {shape: round, diameter: 30 mm, tapers_to: {diameter: 20 mm}}},
    b: {to: 2 m, section: {shape: tube, outside: 40 mm, inside: 20 mm, tapers_to: {outside: 30 mm, inside: 15 mm}}},
    c: {to: 3 m, section: {shape: rectangle, width: 20 mm, depth: 30 mm, tapers_to: {width: 15 mm, depth: 20 mm}}},
    d: {to: 4 m, section: {A: 400 mm^2, tapers_to: {A: 300 mm^2}}}}}
  ask: a.delta_L b.delta_L c.delta_L d.delta_L
  moves:
    material.E loads.1.tension: all
    segments.a.to: a.delta_L b.delta_L
    segments.a.section.diameter segments.a.section.tapers_to.diameter: a.delta_L
    segments.b.to: b.delta_L c.delta_L
    segments.b.section.outside segments.b.section.inside segments.b.section.tapers_to.outside segments.b.section.tapers_to.inside: b.delta_L
    segments.c.to: c.delta_L d.delta_L
    segments.c.section.width segments.c.section.depth segments.c.section.tapers_to.width segments.c.section.tapers_to.depth: c.delta_L
    segments.d.to segments.d.section.A segments.d.section.tapers_to.A: d.delta_L

buckling:
  with: {column: {material: {E: 200 GPa, S_y: 300 MPa}, section: {shape: rectangle, width: 20 mm, depth: 30 mm}, length: 1.5 m, loads: [{compression: 5 kN}]}}
  slots: {of: column, factor: 2, ends: pinned-pinned, plane: vertical}
  ask: P_cr n P_Euler K_e r_g lambda lambda_t
  moves:
    factor: none
    ends: all but r_g lambda_t
    plane: all but K_e lambda_t

buckling off centre:
  with: {column: {material: {E: 200 GPa, S_y: 300 MPa}, section: {shape: round, diameter: 30 mm}, length: 1 m, loads: [{compression: 10 kN, eccentricity: 4 mm}]}}
  slots: {K_e: 1.2}
  ask: P_cr n sigma_max delta_max P_y r_g
  moves:
    K_e: all but r_g

buckling with a stated load:
  with: {column: {loads: [{compression: 10 kN}]}}
  slots: {P_cr: 40 kN}
  ask: P_cr n
  moves:
    P_cr: all

crack_growth:
  with: &cracked {plate: {material: {K_Ic: 60 MPa√m, S_y: 900 MPa}, width: 200 mm, thickness: 20 mm, loads: [{stress: {min: 20 MPa, max: 200 MPa}}], crack: {is: centre, length: 6 mm}}}
  slots: {of: plate, factor: 2, C: 7e-12 m, m: 3, K_ref: 1 MPa√m, final: 20 mm, life: 20000}
  ask: N a_f n Delta_K rate
  moves:
    factor: none
    C m K_ref: N n rate
    final: N a_f n
    life: n

crack_growth with stated factors:
  with: *cracked
  slots: {C: 7e-12 m, m: 3, K_ref: 1 MPa√m, beta: 1.0, beta_c: 1.05}
  ask: N a_f Delta_K rate
  moves:
    C m K_ref: N rate
    beta: all but a_f
    beta_c: N a_f

fracture:
  with: *cracked
  slots: {of: plate, factor: 2, beta: 1.0, beta_c: 1.05}
  ask: K beta n a_c length_c sigma_c P_c a_t
  moves:
    factor: none
    beta: all but a_c length_c a_t
    beta_c: a_c length_c

fracture with a stated intensity:
  with: *cracked
  slots: {K: 19.4 MPa√m}
  ask: K beta n a_c length_c sigma_c P_c a_t
  moves:
    K: K n

fatigue:
  with: &bent {shaft: {material: {S_ut: 700 MPa, S_y: 550 MPa}, section: {shape: round, diameter: 30 mm}, rotating: true, loads: [{bending: 300 N*m}, {torque: 200 N*m}]}}
  slots: {of: shaft, factor: 1.2, criterion: goodman, finish: cold-drawn, temperature: 600 K, reliability: 90 %, life: 100000, edition: shigley11}
  ask: n n_y sigma_a sigma_m S_e S_e_prime k_a k_b k_d k_e S_f S_1000 f
  moves:
    factor: none
    criterion: n
    finish: n S_e k_a S_f
    temperature: n S_e k_d S_f
    reliability: n S_e k_e S_f
    life: n S_f
    edition: n S_e k_a k_d S_f

fatigue with stated factors:
  with: *bent
  slots: {S_e_prime: 350 MPa, k_a: 0.8, d_e: 30 mm, k_c: 1, k_d: 0.98, k_e: 0.97, f: 0.85, life: 100000}
  ask: n n_y S_e k_b S_f S_1000
  moves:
    S_e_prime k_a k_c k_d k_e: n S_e S_f
    d_e: all but n_y S_1000
    f: n S_f S_1000
    life: n S_f

fatigue with stated strengths:
  with: *bent
  slots: {finish: cold-drawn, k_b: 0.86, S_1000: 590 MPa, life: 100000}
  ask: n S_e S_f
  moves:
    finish k_b: all
    S_1000 life: n S_f

fatigue with a stated limit:
  with: {beam: {material: {S_ut: 700 MPa}, section: {shape: round, diameter: 30 mm}, rotating: true, loads: [{bending: 20 N*m}, {shear: 30 kN}]}}
  slots: {S_e: 200 MPa, transverse_shear: true}
  ask: n sigma_a
  moves:
    S_e: n
    transverse_shear: all

fatigue with a stated strength:
  with: *bent
  slots: {S_f: 300 MPa}
  ask: n sigma_a
  moves:
    S_f: n

fatigue in shear:
  with: {shaft: {material: {S_ut: 700 MPa, S_y: 550 MPa}, section: {shape: round, diameter: 30 mm}, loads: [{torque: {min: 100 N*m, max: 600 N*m}}]}}
  slots: {S_se: 140 MPa, S_su: 470 MPa, S_sy: 317 MPa}
  ask: n n_y tau_a tau_m
  moves:
    S_se S_su: n
    S_sy: n_y

static:
  with: {beam: {material: {S_y: 400 MPa}, section: {shape: round, diameter: 30 mm}, loads: [{bending: 50 N*m}, {shear: 30 kN}, {torque: 100 N*m}]}}
  slots: {of: beam, factor: 2, theory: distortion energy, transverse_shear: true}
  ask: n sigma_prime sigma_1 tau_max
  moves:
    factor: none
    theory: n
    transverse_shear: all

beam with a pull and a push:
  slots: {phase: together, section: {A: 100 mm^2}, loads: &opposed [{tension: {min: 0 kN, max: 5 kN}}, {compression: {min: 0 kN, max: 2 kN}}]}
  ask: sigma_ax
  moves:
    phase section.A loads.1.tension.max loads.2.compression.max: all
    loads.1.tension.min loads.2.compression.min: none

plate with a pull and a push:
  slots: {phase: together, width: 50 mm, thickness: 5 mm, loads: *opposed}
  ask: sigma
  moves:
    phase width thickness loads.1.tension.max loads.2.compression.max: all
    loads.1.tension.min loads.2.compression.min: none

curved_bar with opposed moments:
  slots: {phase: together, section: {shape: round, diameter: 20 mm}, inner_radius: 40 mm,
    loads: [{bending: {min: 0 N*m, max: 50 N*m}}, {bending: {min: 0 N*m, max: -20 N*m}}]}
  ask: sigma_i
  moves:
    phase section.diameter inner_radius loads.1.bending.max loads.2.bending.max: all
    loads.1.bending.min loads.2.bending.min: none

element with two stresses that fluctuate:
  slots: {phase: together, sigma_x: {min: 0 MPa, max: 80 MPa}, sigma_y: {min: 0 MPa, max: 30 MPa}}
  ask: sigma_prime
  moves:
    phase sigma_x.max sigma_y.max: all
    sigma_x.min sigma_y.min: none

frame with opposed forces:
  slots: {phase: together, points: {O: [0, 0, 0], A: [200 mm, 0, 0], B: [400 mm, 0, 0]}, section: {shape: round, diameter: 20 mm},
    loads: [{at: A, force: [0, {min: 0 N, max: 300 N}, 0]}, {at: B, force: [0, {min: 0 N, max: -50 N}, 0]}]}
  ask: sigma_prime
  moves:
    phase points.A.1 points.B.1 section.diameter loads.1.force.2.max loads.2.force.2.max: all
    loads.1.force.2.min loads.2.force.2.min: none

weld with two loads that fluctuate:
  slots: {phase: together, circle: 60 mm, leg: 6 mm, loads: [{force: {min: 2 kN, max: 9 kN}}, {moment: {min: 100 N*m, max: 500 N*m}}]}
  ask: tau
  moves:
    circle leg loads.1.force.max loads.2.moment.max: all
    phase loads.1.force.min loads.2.moment.min: none
