# A paper's words in Spanish. What is missing here stays English.

# In place of those of words.yaml.
words:
  problem: Problema
  part: Apartado ({label})
  part_with_points: Apartado ({label}), {points}
  point: "{number} punto"
  points: "{number} puntos"
  select_all: (marque todas las correctas)
  given: Datos
  answer: Respuesta
  answers: Respuestas
  figure_in_words: "[Figura: {alt}]"
  value: Valor
  problems: Problemas
  name: "Nombre:"
  id: "Identificación:"
  version: Versión {code}
  paper_name: "{title}, versión {code}"
  page: Página
  page_of: de
  numbered_problem: "Problema {number}:"
  points_row: Puntos
  score_row: Nota
  total: Total
  conclusion: Conclusión
  answer_boxes: Escriba cada respuesta final en su casilla, y el desarrollo debajo de su problema.
  box_choice: Letra de la opción
  box_for_the_grader: Para quien corrige
  data_sheet: Hoja de datos
  chart_readings: Valores de las gráficas
  your_answer: "Su respuesta:"
  none_of_these: Ninguna de estas

# The responses that mean the same as an English one.
responses:
  "true": [verdadero, verdadera, cierto, v, sí, si, cumple, se cumple, seguro]
  "false": [falso, falsa, f, "no", no cumple, no se cumple, falla, inseguro]

# The words around the holes of the solver's own sentences.
links:
  "Find ": "Calcule "
  "Does ": "¿Se cumple "
  " hold?": "?"
  "the ": ""
  " and ": " y "
  "Take ": "Tome como sentido positivo, para "
  " as positive ": ": "
  ", and ": "; para "
  "at ": "en "
  "from ": "desde "
  "to ": "hasta "
  "rising to ": "que crece hasta "
  " per length": " por unidad de longitud"
  " to the right": " hacia la derecha"
  "downward force ": "fuerza hacia abajo "
  "downward load ": "carga hacia abajo "
  "clockwise couple ": "par horario "
  "bending moment ": "momento flector "
  "shear force ": "fuerza cortante "
  "torque ": "par torsor "
  "power ": "potencia "
  "axial tension ": "tracción axial "
  "axial compression ": "compresión axial "
  "axial force ": "fuerza axial "
  "internal pressure ": "presión interior "
  "external pressure ": "presión exterior "
  "rise in temperature ": "aumento de temperatura "
  "length ": "longitud "
  "diameter ": "diámetro "
  "design factor ": "factor de diseño "
  "normal stress along x ": "tensión normal en x "
  "normal stress along y ": "tensión normal en y "
  "shear stress in the x-y plane ": "tensión cortante en el plano x-y "

# Whole sentences, which follow the author's text.
sentences:
  Neglect buckling.: Desprecie el pandeo.
  Neglect yielding.: Desprecie la fluencia.
  Neglect own mass.: Desprecie la masa propia.
  Neglect buckling and yielding.: Desprecie el pandeo y la fluencia.
  Neglect yielding and buckling.: Desprecie la fluencia y el pandeo.
  Use each formula even outside its range.: Use cada fórmula aun fuera de su intervalo de validez.
  Use each value as it is given, even where the others would give a different one.: Use cada valor tal como se da, aunque de los demás resulte otro.

# Whole phrases. `{}` stands for a label or a name, which stays as it is.
phrases:
  "True": Verdadero
  "False": Falso
  "Letter of choice {}": "Letra de la opción {}"
  # Senses
  reactions: las reacciones
  deflections: las flechas
  reaction couples: los momentos de reacción
  slopes: los giros
  bending moments: los momentos flectores
  shear forces: las fuerzas cortantes
  axial forces: las fuerzas axiales
  axial reactions: las reacciones axiales
  normal stresses: las tensiones normales
  changes of size: los cambios de dimensión
  strains: las deformaciones
  movements: los desplazamientos
  movements along the axis: los desplazamientos axiales
  rotations: los giros
  couples and rotations: los pares y los giros
  forces and stresses in bars: las fuerzas y tensiones en las barras
  forces and stresses in rods: las fuerzas y tensiones en las barras
  twists and internal torques: los giros y los pares torsores internos
  reaction torques: los pares torsores de reacción
  x components: las componentes x
  y components: las componentes y
  angles from x: los ángulos desde x
  shear: el cortante
  upward: hacia arriba
  downward: hacia abajo
  to the right: hacia la derecha
  to the left: hacia la izquierda
  clockwise: el horario
  anticlockwise: el antihorario
  in tension: la tracción
  greatest values: los valores máximos
  whichever way they act: cualquiera (en valor absoluto)
  in compression: la compresión
  when hogging: el que tracciona la fibra superior
  for an increase: el aumento
  when sagging: el que tracciona la fibra inferior
  along the axes: el de los ejes
  by the right-hand rule: el de la regla de la mano derecha
  by the right-hand rule about an axis that points to the right: el de la mano derecha con el eje hacia la derecha
  by the right-hand rule about an axis that points to the left: el de la mano derecha con el eje hacia la izquierda
  when the forces to the left of the cut add up to an upward one: resultante hacia arriba a la izquierda del corte
  when it acts along the second axis on the face whose outward normal is the first: el del segundo eje en la cara cuya normal exterior es el primero
  # Parts
  positions from the left end: posiciones desde el extremo izquierdo
  "support {}": "apoyo {}"
  "station {}": "sección {}"
  "hinge {}": "rótula {}"
  "segment {}": "tramo {}"
  "notch {}": "entalla {}"
  "joint {}": "nudo {}"
  "bar {}": "barra {}"
  "rod {}": "barra {}"
  "point {}": "punto {}"
  "bolt {}": "perno {}"
  "{} thread": "rosca {}"
  load: carga
  fixed: empotrado
  pinned: articulado
  roller: rodillo
  steel: acero
  round section: sección circular
  tubular section: sección tubular
  rectangular section: sección rectangular
  I section: sección en I
  T section: sección en T
  rotating: giratorio
  not rotating: no giratorio
  in the horizontal plane: en el plano horizontal
  ductile material: material dúctil
  brittle material: material frágil
  closed ends: extremos cerrados
  open ends: extremos abiertos
  pinned-pinned ends: extremos articulados
  fixed-free ends: un extremo empotrado y otro libre
  fixed-pinned ends: un extremo empotrado y otro articulado
  fixed-fixed ends: extremos empotrados
  single shear: cortadura simple
  double shear: cortadura doble
  thin-wall theory: teoría de pared delgada
  thick-wall theory: teoría de pared gruesa
  a wall is thin if its inner radius is at least 10 times its thickness: una pared es delgada si su radio interior es al menos 10 veces su espesor
  loads in phase: cargas en fase
  # Options and defaults
  ground surface: superficie rectificada
  machined surface: superficie mecanizada
  cold-drawn surface: superficie estirada en frío
  hot-rolled surface: superficie laminada en caliente
  as-forged surface: superficie de forja
  Goodman's line: recta de Goodman
  Gerber's parabola: parábola de Gerber
  Soderberg's line: recta de Soderberg
  the ASME ellipse: elipse de ASME
  factors from Shigley's 11th edition: factores de la 11.ª edición de Shigley
  factors from Shigley's 10th edition: factores de la 10.ª edición de Shigley
  factors from Norton: factores de Norton
  Peterson's stress-concentration factors: factores de concentración de tensiones de Peterson
  distortion-energy theory: teoría de la energía de distorsión
  maximum-shear-stress theory: teoría de la tensión cortante máxima
  maximum-normal-stress theory: teoría de la tensión normal máxima
  Coulomb-Mohr theory: teoría de Coulomb-Mohr
  modified Mohr theory: teoría de Mohr modificada
  zinc-plated bolt: perno cincado
  "torque factor {}": "factor de par {}"
  "application factor {}": "factor de aplicación {}"
  "service factor {}": "factor de servicio {}"
  "pressure angle {}": "ángulo de presión {}"
  # What givens are
  diameter: diámetro
  outside diameter: diámetro exterior
  inside diameter: diámetro interior
  wall thickness: espesor de la pared
  thickness: espesor
  length: longitud
  width of the section: ancho de la sección
  depth of the section: canto de la sección
  area of the section: área de la sección
  second moment of area: momento de inercia
  flexural rigidity: rigidez a flexión
  elastic modulus: módulo de elasticidad
  shear modulus: módulo de cortadura
  Poisson's ratio: coeficiente de Poisson
  coefficient of thermal expansion: coeficiente de dilatación
  yield strength: límite elástico
  tensile strength: resistencia a la tracción
  compressive strength: resistencia a la compresión
  endurance limit of the part: límite de fatiga de la pieza
  stress-concentration factor: factor de concentración de tensiones
  force across the member: fuerza transversal
  load per length: carga por unidad de longitud
  bending moment: momento flector
  torque: par torsor
  power: potencia
  axial tension: tracción axial
  axial compression: compresión axial
  internal pressure: presión interior
  position of a support: posición de un apoyo
  position of a load: posición de una carga
  design factor: factor de diseño
  preload: precarga
  reliability: fiabilidad
