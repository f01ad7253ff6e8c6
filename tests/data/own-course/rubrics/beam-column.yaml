task: beam-column
points: 14
title: Column in bending and compression
statement: The column stands between forks. Its moment falls from {=M_Ed} at the top to zero.
givens: {column: Profile, steel: Steel, L: Length, N_Ed: Compression, M_Ed: Moment at the top}
parts:
  - en: Find the utilisation in flexural buckling about each axis.
    results: [n_y, n_z]
    steps:
      lambda_y: {en: Slenderness about y, points: 1}
      chi_y: {en: Reduction factor about y, points: 1}
      n_y: {en: Utilisation about y, points: 1}
      lambda_z: {en: Slenderness about z, points: 1}
      chi_z: {en: Reduction factor about z, points: 1}
      n_z: {en: Utilisation about z, points: 1}
  - en: Find the resistance to lateral-torsional buckling by 6.3.2.3, with C1 = 1.77 and f = 1.
    steps:
      M_cr: {en: Critical moment, points: 1}
      lambda_LT: {en: Lateral-torsional slenderness, points: 1}
      M_b_Rd: {en: Buckling resistance, points: 1}
  - en: Check the column by Annex B.
    results: [eta_y, eta_z, ok]
    steps:
      k_yy: {en: Interaction factor in the plane, points: 1}
      k_zy: {en: Interaction factor out of the plane, points: 1}
      eta_y: {en: Equation 6.61, points: 1}
      eta_z: {en: Equation 6.62, points: 1}
      ok: {en: Check, points: 1}
