# The sense in which each signed result is positive, by kind. A kind that is `like` another has that one's.
# `results` are its own, and `places` those at a place, such as `beam.A.R`. A result that is not here is a magnitude, or
# has no direction. So is one of a member that is loaded in two planes, unless it names its plane with `_v` or `_h`.
# `any` is for a magnitude to which a student might give a sign. `what` is how a paper calls them.

# What the directions of a level member become where it is drawn upright.
stances:
  standing: {right: up, up: left, left: down, down: right, about right: about up, about left: about down}
  hanging: {right: down, down: left, left: up, up: right, about right: about down, about left: about up}

beam:
  - {positive: up, what: reactions, places: [R, R_v]}
  - {positive: any, what: greatest values, results: [M_max, V_max, T_max, P_max, delta_max]}
  - {positive: down, what: deflections, places: [delta, delta_v, delta_free]}
  - {positive: clockwise, what: reaction couples, places: [M_R, M_R_v]}
  - {positive: clockwise, what: slopes, places: [theta, theta_v, theta_left, theta_right, theta_left_v, theta_right_v]}
  - {positive: sagging, what: bending moments, places: [M, M_v, M_left, M_right, M_left_v, M_right_v]}
  - {positive: up on the left, what: shear forces, places: [V, V_v, V_left, V_right, V_left_v, V_right_v]}
  - {positive: against the loads, what: horizontal reactions, places: [R_h]}
  - {positive: with the loads, what: horizontal deflections, places: [delta_h]}
  - positive: as in the vertical plane
    what: horizontal moments, shear forces and slopes
    places: [M_h, V_h, theta_h, M_R_h, theta_left_h, theta_right_h, V_left_h, V_right_h, M_left_h, M_right_h]
  - {positive: tension, what: axial forces, places: [P]}
  - {positive: tension, what: normal stresses, results: [sigma_ax, sigma_t, sigma_l, sigma_r], places: [sigma_ax, sigma, sigma_top, sigma_bottom]}
  - {positive: growth, what: changes of size, results: [delta_L, delta_d, delta_b, delta_h], places: [delta_L]}
  - {positive: growth, what: strains, results: [eps_ax, eps_lat, eps_t]}
  - {positive: right, what: movements along the axis, places: [u, u_free]}
  - {positive: left, what: axial reactions, places: [R_x]}
  - {positive: about right, what: twists and internal torques, results: [phi], places: [phi, psi, T]}
  - {positive: about left, what: reaction torques, places: [R_T]}
structure:
  - {positive: tension, what: forces and stresses in bars, places: [N, sigma]}
  - {positive: growth, what: changes of size, places: [delta_L]}
  - {positive: right, what: x components, places: [u_x, R_x, F_x]}
  - {positive: up, what: y components, places: [u_y, R_y, F_y]}
  - {positive: down, what: deflections, places: [delta]}
  - {positive: anticlockwise, what: couples and rotations, places: [M_R, theta]}
rods:
  - {positive: tension, what: forces and stresses in rods, places: [N, sigma]}
  - {positive: growth, what: changes of size, places: [delta_L]}
  - {positive: down, what: movements, results: [delta], places: [delta]}
  - {positive: clockwise, what: rotations, results: [theta]}
  - {positive: up, what: reactions, results: [R]}
frame:
  - {positive: tension, what: axial forces and stresses, places: [P, sigma_ax]}
  - {positive: along the axes, what: movements, places: [delta_x, delta_y, delta_z]}
  - {positive: by the right hand, what: rotations, places: [theta_x, theta_y, theta_z]}
curved_bar:
  - {positive: tension, what: normal stresses, results: [sigma_i, sigma_o], places: [sigma_i, sigma_o]}
  - {positive: opening, what: movements and rotations, places: [delta, delta_M, delta_N, delta_V, theta, theta_M, theta_N, theta_V]}
element: &turned
  - {positive: anticlockwise, what: angles from x, results: [theta_p, theta_A, theta_B]}
  - {positive: shear along the axes, what: shear, results: [tau_xy, tau_nt, gamma_xy, gamma_nt]}
rosette: *turned
