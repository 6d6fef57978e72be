# The stages of a solution, in their usual order. Each has a title and a sentence of physical reason. A method may bring
# its own sentence, and a kind may choose one of the `reasons`.
#
# joins     it shares a numbered step with that stage, where the two follow each other
# supports  it has no step of its own, but stands in the first stage that uses it
# trails    it stands at the end of the stage that it rests on
# table     its lines are set out as a table of factors
# apart     each place has a formula of its own, so places never share a table
# copies    a line that only passes a value on under a new symbol is kept
# symbols   what kinds work out here without a method

setup: {title: Data, supports: true}
material: {title: Material, supports: true}
section:
  title: Section
  why: The properties of the cross-section follow from its dimensions.
  supports: true
  symbols: [EI, GJ]
parts:
  title: Section
  why: The section is a sum of simple parts, each moved to the common centroid by the parallel-axis theorem.
curved:
  title: Curved section
  why: The inner fibres are the shorter, so they strain more, and the neutral axis moves towards the centre.
statics:
  title: Statics
  why: The loads are held in equilibrium, which sets what the member carries.
  reasons:
    frame: Each segment holds all the loads beyond it.
  apart: true
  symbols: [R, M_R, P, V, T, M, P_max, V_max, T_max, M_max, x, x_P, x_V, x_T, x_M]
joints:
  title: Bar forces
  why: Each pin is in equilibrium under the bars that meet there. Tension is positive.
  apart: true
compatibility:
  title: Compatibility
  why: Statics alone cannot share out the load, so the deformations must fit together.
  apart: true
gap:
  title: The gap
  why: The prop holds the beam only if the beam would otherwise deflect past it.
  apart: true
deflection:
  title: Deflection
  why: The curvature is M/EI. Integrate it twice, and fit the constants to the supports.
  apart: true
  symbols: [delta, theta, delta_max, x_delta, k]
twist:
  title: Deformation
  why: The member is treated as elastic, so it deforms in proportion to load and length.
  symbols: [phi, delta_L]
unit_load:
  title: Movement by virtual work
  why: Put a unit load where the movement is wanted. The movement is the work of its bar forces on the real changes of length.
  apart: true
energy:
  title: Deflection by strain energy
  why: By Castigliano's theorem, a load's point moves by the derivative of the strain energy with respect to that load.
impact:
  title: Impact
  why: All the energy of the blow becomes strain energy, and the part is treated as elastic.
gauges:
  title: Strains from the gauges
  why: Each gauge reads a mix of the three components of strain.
strain_circle:
  title: Strains on turned axes
  why: Strains turn as stresses do, with half the shear strain in the place of the shear stress.
hooke:
  title: Stresses
  why: The surface is free, so the stress is plane, and Hooke's law gives it from the strains.
  joins: stress
notch:
  title: Stress concentration
  why: A notch raises the stress at its root above the nominal one.
fit:
  title: Press fit
  why: The hub stretches and the shaft shrinks until together they take up the interference.
wall:
  title: Stresses in the wall
  why: The wall holds the pressure.
  joins: stress
stress:
  title: Stresses
  why: The loads on the section cause these stresses.
  symbols: [sigma, sigma_x, sigma_y, sigma_z, tau_xy, tau_yz, tau_xz, sigma_b, sigma_ax, tau_T, tau_V, sigma_max, sigma_min, tau_max]
shear_flow:
  title: Shear flow
  why: A joint along the beam passes on the change in bending force of the area beyond it.
connection:
  title: Stresses in the joint
  why: Each stress is a mean, the force over the area that shears, bears or tears.
cycle:
  title: Stresses
  why: Fatigue depends on the amplitude of the stress and on its mean.
  reasons:
    rotating: The shaft turns under a fixed load, so its bending is fully reversed.
  joins: stress
  copies: true
  symbols: [sigma_a, sigma_m, tau_a, tau_m]
turned:
  title: Turned axes
  why: Equilibrium of a wedge gives the stress on a plane at any angle.
principal:
  title: Principal stresses
  why: The normal stress is extreme on the planes that carry no shear.
  joins: stress
equivalent:
  title: Equivalent stress
  why: This is the simple tension that distorts the material as much.
  supports: true
strain:
  title: Strains
  why: The material is treated as elastic, so Hooke's law gives the strains.
static:
  title: Safety against failure
  why: The stress at the worst point is compared with the strength.
endurance:
  title: Endurance limit
  why: Marin's factors correct the limit of a polished specimen for the real part.
marin:
  title: Endurance limit
  why: Marin's factors correct the limit of a polished specimen for the real part.
  joins: endurance
  table: true
sn_line:
  title: S-N line
  why: On logarithmic axes the strength falls in a straight line from 10³ to 10⁶ cycles.
life:
  title: Life
  why: The S-N line ties a fully reversed stress to the cycles that the part lasts.
  joins: sn_line
fatigue:
  title: Safety against fatigue
  why: The amplitude and the mean must stay below the criterion's line.
damage:
  title: Damage
  why: By Miner's rule each block uses up the share of the life that it lasts.
crack:
  title: Stress intensity
  why: The stress at the tip grows with the load and the root of the crack's length.
fracture:
  title: Fracture
  why: The crack runs when its stress intensity reaches the toughness.
  joins: crack
growth:
  title: Crack growth
  why: Each cycle lengthens the crack by a power of the range of stress intensity.
buckling:
  title: Buckling
  why: A column buckles elastically if it is slender, and begins to yield first if it is stocky.
secant:
  title: Eccentric column
  why: The deflection adds to the load's arm, so the stress grows faster than the load.
drive:
  title: Torque and forces
  why: The power sets the torque, which acts as a force at the pitch radius.
torque:
  title: Torque
  why: The power is the torque times the angular speed.
key:
  title: Key
  why: The torque passes as a force at the shaft's surface. It shears the key across its width, and crushes half its height.
cross_pin:
  title: Cross pin
  why: The pin shears in two planes, at the surface of the shaft.
flexibility:
  title: Deflections under the weights
  why: The shaft whirls in nearly the shape that its weights give it at rest.
  apart: true
whirl:
  title: Critical speed
  why: Rayleigh's balance of energy errs high, and Dunkerley's sum errs low.
thread:
  title: Thread
  why: The thread's size sets its diameters and its area.
screw:
  title: Torques on the screw
  why: Unrolled, the thread is an inclined plane along which the load slides.
screw_stress:
  title: Stresses in the screw
  why: The root carries the load and the torque, and each thread bends as a short cantilever.
bolt_stiffness:
  title: Stiffness of the bolt
  why: The shank and the thread within the grip are springs in series.
member_stiffness:
  title: Stiffness of the members
  why: The clamping force spreads through the members from the head and from the nut.
preload:
  title: Preload
  why: Tightening stretches the bolt before any load acts.
bolt_load:
  title: Sharing the load
  why: While the joint stays closed, the bolt takes a share of the load in proportion to its stiffness.
bolt_fatigue:
  title: Fatigue of the bolt
  why: The preload stays as the load grows, so the load line starts from the preload's stress.
pattern:
  title: Centroid and second moments
  why: The joint tends to turn about its centroid.
group_loads:
  title: Loads at the centroid
  why: The loads come to a force through the centroid and a moment about it.
group_shear:
  title: Shares of the load
  why: The force is shared evenly, and the moment in proportion to the distance from the centroid. They add as vectors.
throat:
  title: Stress on the throat
  why: A fillet is taken to fail in shear across its throat.
modes:
  title: Modes of failure
  why: The joint carries no more than its weakest mode allows.
wire:
  title: Wire
  why: Drawing hardens a wire, so a thinner one is stronger.
coil:
  title: Coil and rate
  why: The wire is a slender bar, wound into a helix.
coil_stress:
  title: Stress in the coil
  why: The stress is greatest on the inside of the coil, where the curvature raises it.
hook:
  title: Hooks
  why: The hook bends where it is widest, and twists where it leaves the body.
solid:
  title: Closing solid
  why: A spring should survive being pressed solid.
stability:
  title: Buckling and surge
  why: A long spring buckles as a column does, and a wave can run along it.
wind_up:
  title: Wind-up
  why: As the spring winds up, its coils shrink towards the pin.
bearing_load:
  title: Bearing load
  why: One steady radial load is found that would do the same damage.
bearing_life:
  title: Bearing life
  why: Life falls as a power of the load, and scatters from one bearing to the next.
film:
  title: Oil film
  why: The Sommerfeld number tells how the journal rides on its film.
film_heat:
  title: Friction and heat
  why: The work of friction warms the oil that flows through the bearing.
contact:
  title: Contact
  why: The bodies are treated as elastic, and flatten over a small patch.
mesh:
  title: Geometry of the mesh
  why: The pitch circles roll on each other without slipping.
train:
  title: Speeds
  why: Meshing gears have the same speed at their pitch circles.
tooth:
  title: Bending of the teeth
  why: A tooth is a cantilever, loaded at its tip.
load_factors:
  title: Load factors
  why: Shock, speed and misalignment raise the load that a tooth really carries.
rating:
  title: Stresses and safety factors
  why: A tooth may break at its root, or pit on its flank.
friction:
  title: Pressure and torque
  why: The torque is the sum of the friction over the lining.
lever:
  title: Lever
  why: The moments about the hinge balance.
energy_swing:
  title: Energy
  why: The energy that is stored or lost is a change of kinetic energy.
wrap:
  title: Geometry of the drive
  why: The strands are tangent to both wheels.
tensions:
  title: Tensions
  why: The difference of the tensions carries the power, and friction limits their ratio.
capacity:
  title: Rating
  why: The design power is compared with what one belt or strand may carry.
mounts:
  title: Loads on the shaft
  why: Each wheel loads the shaft with its forces, resolved into the two planes, and with its torque.
  apart: true
tolerance:
  title: Limits of size
  why: The tolerances of the hole and the shaft together set the range of the clearance.
size:
  title: Stock size
  why: A size is rounded up, which is the safe way.
verdict: {title: Verdict, trails: true}
solve: {title: Condition, supports: true}
