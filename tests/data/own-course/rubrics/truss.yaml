task: truss
points: 5
title: Wall bracket
statement: A level strut and a sloping tie above it hold the load {=F} away from a wall.
givens: {F: Load, a: Length of the strut, h: Height of the tie's anchor}
parts:
  - en: Find both bar forces, with signs that tell tension from compression.
    results: [N_tie, N_strut]
    steps:
      s: {en: Length of the tie, points: 1}
      N_tie: {en: Force in the tie, points: 2, sign: signed}
      N_strut: {en: Force in the strut, points: 2, sign: signed}
routes:
  compression_positive: Compression counts as positive.
