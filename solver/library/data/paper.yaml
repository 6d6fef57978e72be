# How a paper words what a problem's components and checks say, where its text and its sketch do not.
# A key is a slot, or `KIND.slot` or `GROUP.slot` where it means something else there. A cue is a regular expression: a
# text that matches it has said so already.

# Each choice's phrase, or [phrase, cue]. `{}` stands for any other choice. The cue is by default any of its spellings.
# A choice that is "" goes without saying.
words:
  material.name: {"{}": "material {}"}
  family: {"{}": "{}", other: no steel}
  ductile: {"true": [ductile material, ductile], "false": [brittle material, brittle]}
  section.shape:
    "{}": "{} section"
    round: [round section, 'round|circular|diameter|shaft|\brod|wire']
    tube: [tubular section, 'tub[eu]|hollow|pipe|vessel|cylind|tank']
    rectangle: [rectangular section, rectang|square]
    I: [I section, '\bI[- ](beam|section)|wide.flange']
    tee: [T section, '\bT[- ](beam|section)|\btee\b']
  stem: {"{}": ["web pointing {}", "(web|stem)[^.]* {}"]}
  opening: {"{}": ["flanges pointing {}", "(flanges|open)[^.]* {}"]}
  part.hole: {"true": [a hole, hole|bore|cut], "false": ""}
  braced: {"true": [braced against bending sideways, braced|held in line], "false": ""}
  type: {"{}": "{}", fixed: [fixed, fixed|cantilever|built.in|clamped|wall], pin: [pinned, '\bpin|hinge']}
  support.direction: {along: [acting along the member, lengthwise|axial], across: [acting across the member, below|under]}
  load.plane: {vertical: "", horizontal: in the horizontal plane}
  mate: {"{}": "mating wheel {}"}
  hand: {"{}": ["{}-hand", "{}.hand"]}
  apex: {"{}": ["apex to the {}", "apex[^.]* {}"]}
  turns: {"{}": "turning {} as seen from the right end"}
  is: {"{}": "{}"}
  crack.is: {"{}": "{} crack"}
  rods rod.is: {hanger: [a hanger, hang|hung], post: [a post, post|stands|column|pier]}
  notch.cut: &keyseat {"{}": "{} keyseat"}
  frame notch.cut: *keyseat
  cut: {"{}": "{} teeth"}
  fit: {"{}": "{} fit", pilkey: [Peterson's stress-concentration factors, peterson|pilkey], norton: Norton's stress-concentration factors}
  rotating:
    "true": [rotating, '(?<!non-)(?<!not )(rotat|turns|turning|revolv|spins)']
    "false": [not rotating, '(non-?|not )(rotat|turn)|stationary']
  phase:
    together: [loads in phase, in phase|together|in step]
    independent: [loads that fluctuate independently, independent]
  walls:
    thin: [thin-wall theory, thin]
    thick: [thick-wall theory, 'thick.wall|wall is thick|Lam[eé]']
    by size: [a wall is thin if its inner radius is at least 10 times its thickness, '\bthin\b|thick.wall|Lam[eé]']
  ends: {"{}": "{} ends", closed: [closed ends, closed|capped|sealed]}
  drawn: {"{}": ""}
  shear: {"{}": ["{} shear", "{} shear"]}
  carries:
    tension: [carrying tension only, only pull|tension only|wire|cable|slack]
    compression: [carrying compression only, only push|compression only|loose]
    both: [carrying tension or compression, push (and|or) pull|pull (and|or) push]
  rigid: {"true": [rigid, rigid], "false": ""}
  energy: {bending: [energy of bending only, 'bending (only|alone)|only (the energy of )?bending'], all: [energy of axial force and shear included, 'axial[^.]* shear']}
  impact.direction: {down: [moving downward, fall|drop|lowered|down], level: [moving horizontally, level|horizontal]}
  direction: {"{}": ["pointing {}", "{}"]}
  standard: {"{}": "{} standard sizes"}
  key.shape: {"{}": "{} key"}
  flywheel.shape: {rim: [all mass in a thin rim, rim|gyration], disk: [a solid disk, 'dis[ck]']}
  contact.shape: {spheres: [spheres in contact, sphere|ball], cylinders: [cylinders in contact, cylinder|roller|wheel]}
  shape: {"{}": "{} shape"}
  shear_rule: {distortion energy: [shear strength by distortion energy, 'distortion.energy|mises|0\.577'], maximum shear: shear strength by maximum shear}
  thread: {"{}": "{} thread"}
  grade: {"{}": "{}"}
  tapped: {"true": [tapped, tapped|cap screw], "false": ""}
  members_by: {cones: [members' stiffness from pressure cones, cone|frust], wileman: members' stiffness from Wileman's fit}
  wileman: {"{}": "Wileman's constants for {}"}
  use: {reused: [a connection that is reused, 'reus|re-us|non-?permanent'], permanent: [a permanent connection, '(?<!non)(?<!non-)permanent']}
  bolted_joint.finish: {"{}": "{} bolt"}
  finish: {"{}": "{} surface", ground: [ground surface, '(?<!the )\bground']}
  criterion:
    goodman: Goodman's line
    gerber: Gerber's parabola
    soderberg: Soderberg's line
    asme-elliptic: the ASME ellipse
    smith-dolan: [Smith and Dolan's line, dolan]
    sines: Sines's criterion
  edition:
    shigley11: [factors from Shigley's 11th edition, 11th|eleventh]
    shigley10: [factors from Shigley's 10th edition, 10th|tenth]
    norton: factors from Norton
  transverse_shear: {"true": "", "false": [transverse shear neglected, '(neglect|ignor|without|leav)[^.]*transverse shear']}
  theory:
    distortion energy: distortion-energy theory
    maximum shear: [maximum-shear-stress theory, 'max(imum)?.shear(.stress)?.(theory|criterion)|by max(imum)?.shear|tresca|\bMSS']
    maximum normal: maximum-normal-stress theory
    coulomb-mohr: Coulomb-Mohr theory
    modified mohr: modified Mohr theory
    maximum strain: maximum-normal-strain theory
    raimondi-boyd: [Raimondi and Boyd's charts, raimondi]
    petroff: Petroff's equation
  form: {"{}": "{} thread"}
  flank: {"{}": ["flank angle taken in the {} plane", "{} plane"]}
  collar: {"{}": "{} at the collar"}
  electrode: {"{}": "{} electrode"}
  detail: {"{}": "{} weld"}
  seats: {"{}": "{} seats"}
  compression_spring.buckling: {steel: [the stability constant of steel springs, constant for steel], moduli: stability from the wire's own moduli}
  wire: {"{}": "{} wire"}
  stress_factor: {bergstrasser: [Bergsträsser's factor, bergstr], wahl: Wahl's factor, direct shear: the factor for direct shear only}
  peened: {"true": [peened, '(?<!un)(?<!not )peened'], "false": [unpeened, (un|not )peened]}
  torsion_spring.friction: {"true": [a rate that allows for friction, '10\.8'], "false": [a rate without friction, '10\.2|(without|no|neglect) friction']}
  bearing.type: {"{}": "{} bearing"}
  ring: {"{}": ["{} ring turning", "{} ring"]}
  bearing.model:
    shigley: [Shigley's Weibull parameters, weibull]
    approximate: Shigley's Weibull parameters with 1 − R for ln(1/R)
    timken: Timken's Weibull parameters
  model: {"{}": "{}"}
  seat: {"{}": "the second surface {}"}
  oil: {"{}": "{} oil"}
  rise: {chart: [rise in temperature from the chart, chart], fit: [rise in temperature from the fitted curves, '\bfit']}
  load: {"{}": "loaded in {}"}
  source: {"{}": "source of power: {}", uniform: [uniform source of power, uniform|(without|no) shock]}
  driven: {"{}": "driven machine: {}", uniform: [uniform driven machine, uniform|(without|no) shock]}
  enclosure: {"{}": "{} gearing"}
  crowned: {"true": [crowned teeth, '(?<!un)(?<!not )crowned'], "false": [uncrowned teeth, (un|not )crowned]}
  adjusted: {"true": [adjusted at assembly, '(?<!not )adjusted|lapped'], "false": [not adjusted at assembly, not adjusted]}
  centred: {"true": [pinion near mid-span, 'cent(e)?red'], "false": [pinion far from mid-span, off.cent]}
  agma.service: {"{}": "life factors for {} service"}
  treatment: {"{}": "{} steel"}
  idler: {"true": [an idler, idler], "false": ""}
  forces_at: {mean: forces at the mean diameter, large end: forces at the large end}
  driver: {"{}": ["the {} driving", "{}[^.,]* drives|driven by (a|the) {}"], small: [the small wheel driving, 'small[^.]* driv'], large: [the large wheel driving, 'large[^.]* driv']}
  internal: {"true": [internal mesh, internal|ring], "false": ""}
  depth: {full: [full-depth teeth, full.depth], stub: stub teeth}
  action: {"{}": ["{} shoe", "(?<!de-){}"]}
  shoes: {"{}": ["{} shoe", "(?<!de-){}"], one of each: [one energizing and one de-energizing shoe, one of each], two energizing: two energizing shoes, two de-energizing: two de-energizing shoes}
  chain: {"{}": "{} chain"}
  crossed: {"true": [crossed belt, crossed], "false": [open belt, open]}
  v_belt.section: {"{}": ["section {} belt", '(?-i:\b{}\d|\b{}.section|section {}\b|\b{} belt)']}
  buckling.plane: {"{}": "buckling in the {} plane"}
  series: {"{}": "{} sizes"}
  yield_test: {"true": "", "false": [no check of yield, 'without[^.]* yield']}
  thick: {"{}": ""}

# Texts that leave a choice to the student, so that the one which the key took is an answer.
questions:
  theory: '\b(choose|select|which|what|suitable|appropriate)\b[^.?]* (theory|criterion)'
  criterion: '\b(choose|select|which|what|suitable|appropriate)\b[^.?]* (criterion|line|theory)\b'

# What is taken for an empty slot that holds a value, with its cue. `null` goes without saying, or is looked up.
# Nothing is said where the value itself is asked for.
defaults:
  bolted_joint.K: [torque factor 0.2, torque (factor|coefficient)]
  bolted_joint.cone_angle: [cones of half-angle 30°, '\b30 ?(°|deg)']
  bolted_joint.washer_face: [washer face 1.5 times the bolt's diameter, washer face]
  bolted_joint.E: [steel bolt, steel|grade|class]
  planes: [single shear, single shear]
  riveted_joint.hole: [holes of the fasteners' diameter, holes of]
  compression_spring.unit_weight: [steel wire, steel|music]
  allowed: [no set removed, '\bset\b']
  application: [application factor 1, application factor]
  rating_life: [ratings for a million revolutions, 'million rev|10\^\{?6']
  agma.reliability: [reliability 0.99, reliability]
  temperature_factor: [temperature factor 1, temperature factor]
  surface_factor: [surface-condition factor 1, surface.condition]
  gears.pressure_angle: &twenty [pressure angle 20°, '\b20 ?(°|deg)']
  bevel_gears.pressure_angle: *twenty
  efficiency: [no losses, loss|efficiency]
  tight_arm: [tight end anchored at the pivot, simple]
  service: [service factor 1, service factor]
  chain.factor: &design [design factor 1, design factor]
  flat_belt.factor: *design
  v_belt.factor: *design
  flat_belt.mass: [belt's mass neglected, '(neglect|ignor)[^.]* (mass|centrifugal)']
  pulley_factor: [pulley correction 1, pulley (correction|factor)]
  speed_factor: [speed correction 1, (speed|velocity) (correction|factor)]
  count: null
  power_screw.starts: [single-start thread, single]
  strands: [one strand, single|one strand]
  gravity: null

# What the mechanics takes for granted, with its cue.
idealisations:
  own mass: [the shaft's own mass neglected, own (mass|weight)|massless]
  inextensible: [changes of length neglected, '(neglect|ignor)[^.]* (axial|length)']
  no shear energy: [energy of transverse shear neglected, '(neglect|ignor)[^.]* shear|bending and torsion']
  nominal: [combined stresses without notch factors, nominal]
  miner: [Miner's rule with an unchanged S-N line, miner]
  one point: [greatest amplitude and mean taken at one point, same (point|fibre)]
  blocks at one point: [all blocks taken to load one point, same (point|fibre)]
  solid factors: [notch factors as for a solid shaft, solid shaft]
  first order: [the moment that deflection adds neglected, second.order]
  as in bending: [endurance limit for bending, bending]

# What a value is called, where the slot's own description will not do. `{}` is the value.
values:
  at: "at {}"
  from: "from {}"
  to: "to {}"
  rising_to: "rising to {}"
  load.force: "downward force {}"
  load.moment: "clockwise couple {}"
  load.distributed: "downward load {} per length"
  load.axial: "axial force {} to the right"
  load.axial_per_length: "axial force {} per length to the right"
  rods load.distributed: "downward load {} per length"
  structure load.distributed: "downward load {} per length"
  shoe_brake.from: "lining from {}"
  shoe_brake.to: "lining to {}"
  pivot: "pivot at {}"
  sinks: "settling by {}"
  moved: "moved {} to the right"
  turned: "turned by {}"
  bottom: "lower edge at height {}"
  centre: "centre at height {}"
  part.offset: "centre {} across"
  part.width: "width {}"
  part.depth: "depth {}"
  part.diameter: "diameter {}"
  joint: "{}"
  held part.part: "holding {}"
  mount.part: "carrying {}"
  of: "for {}"
  ends: "between {}"

# Texts that place something without a number.
places:
  start: support|bearing|cantilever|fixed|built.in|clamped|wall|\bends?\b|pivot|hinge
  middle: mid|cent(re|er)|halfway
  end: \bends?\b|\btip\b|apart|span|simply
cycles:
  reversed: revers|±|\\pm
  repeated: from (zero|0\b)|between (zero|0\b)

# The slots that each kind of sketch shows, as regular expressions for their paths, such as `supports.at`.
sketches:
  beam:
    - length|rotating|(stations|hinges|mounts)(\.at)?|mounts\.(part|mate)
    - supports(\.(at|type|gap|stiffness|direction))?
    - loads\.(?!tilt|speed|eccentricity).*
    - segments(\.to)?|(segments\.)?section\.(shape=(round|tube|rectangle)|(tapers_to\.)?(diameter|outside|inside|wall|width|depth))
    - notches(\.(at|is|smaller|larger|width|radius))?
  structure: ['joints.*|bars(\.ends)?|bodies.*|supports.*|loads.*']
  rods: ['rods(\.(is|at|count))?|pivot|stations.*|loads.*']
  frame: ['points.*|loads.*|notches(\.at)?|section\.shape=round']
  section: ['section\.(shape=.*|stem|opening|diameter|outside|inside|wall|width|depth|flange|web|parts(\.(width|depth|diameter|hole))?)']
  plate: ['width|thickness|loads.*|hole\.diameter|crack\..*|fillet\.(radius|width)']
  element: ['(sigma_[xy]|tau_xy)']
  curved_bar: ['loads.*|radius|inner_radius|angle']
  pin: ['force|diameter|shear|plates(\.(thickness|plies))?']
  rosette: ['gauges.*|eps_[xy]|gamma_xy']
  machine_element: ['(points|bolts|lines|loads).*|members(\.thickness)?']

# How each sense of senses.yaml is said, with its cue within a sentence that has "positive".
senses:
  up: [upward, '\bup']
  down: [downward, down]
  right: [to the right, right]
  left: [to the left, left]
  clockwise: [clockwise, '(?<!anti)(?<!counter)(?<!-)clockwise']
  anticlockwise: [anticlockwise, '(anti|counter)-?clockwise']
  tension: [in tension, tens]
  any: [whichever way they act, magnitude|absolute]
  compression: [in compression, compress]
  hogging: [when hogging, hog]
  growth: [for an increase, lengthen|elongat|increase|stretch]
  sagging: [when sagging, sag]
  up on the left: [when the forces to the left of the cut add up to an upward one, left of]
  against the loads: [against a positive horizontal load, against]
  with the loads: [along a positive horizontal load, along]
  as in the vertical plane: [as in a vertical plane whose loads point down, vertical plane]
  about right: [by the right-hand rule about an axis that points to the right, right.hand]
  about left: [by the right-hand rule about an axis that points to the left, right.hand]
  about up: [by the right-hand rule about an axis that points up, right.hand]
  about down: [by the right-hand rule about an axis that points down, right.hand]
  along the axes: [along the axes, axes]
  by the right hand: [by the right-hand rule, right.hand]
  opening: [when they open the curve or move its end outward, open|outward]
  shear along the axes: [when it acts along the second axis on the face whose outward normal is the first, face]

phrases:
  cycle: from {} to {}
  origin: positions from the left end
  limit: "{} limit {}"
  sense: "{} as positive {}"
  senses: Take {}.
  and: " and "
