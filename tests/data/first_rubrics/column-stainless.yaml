version: 1
task: column-stainless
points: 20
title:
  de: Geschweißte Stütze aus nichtrostendem Stahl
  en: Welded column of stainless steel
statement:
  de: >
    Eine geschweißte Stütze aus nichtrostendem Stahl ist an beiden Enden gelenkig gelagert. Am Kopf
    greift die Druckkraft $N_Ed$ mit der Ausmitte $e$ an und biegt sie um die starke Achse. Knicken um
    die schwache Achse und Biegedrillknicken sind durch seitliche Halterungen ausgeschlossen.


    Es gelten die Regeln der EN 1993-1-4 in der Fassung von 2006, die bei den Teilaufgaben stehen.
    Die Schweißnähte zählen nicht zur Querschnittsfläche.
  en: >
    A welded column of stainless steel is pinned at both ends. At its head the compression $N_Ed$ acts
    at the eccentricity $e$ and bends it about the major axis. Lateral restraints prevent buckling
    about the minor axis and lateral-torsional buckling.


    The rules are those of EN 1993-1-4 in its 2006 edition, and are stated with each part. The welds
    do not count towards the area of the section.
givens:
  b: {de: Flanschbreite, en: Flange width}
  h_w: {de: Steghöhe zwischen den Flanschen, en: Web depth between the flanges}
  t_f: {de: Flanschdicke, en: Flange thickness}
  t_w: {de: Stegdicke, en: Web thickness}
  a_w: {de: Nahtmaß, en: Weld size}
  length: {de: Stützenlänge, en: Length of the column}
  N_Ed: {de: Bemessungswert der Druckkraft, en: Design compression}
  e: {de: Ausmitte, en: Eccentricity}
  f_y: {de: Streckgrenze, en: Yield strength}
  E_modulus: {de: Elastizitätsmodul, en: Elastic modulus}
  gamma_M1: {de: Teilsicherheitsbeiwert, en: Partial factor}
words:
  length: L
  E_modulus: E
  lambda: λ̄
  ct_web: (c/t)_w
  ct_flange: (c/t)_f
  z_shift: Δz
  A_bending: A_eff_M
  in_compression: {de: Druck, en: Compression}
  in_bending: {de: Biegung, en: Bending}
  compressed: {de: Druckflansch, en: Compression flange}
captions:
  system:
    de: System (Ausmitte nicht maßstäblich) und Querschnitt
    en: System (eccentricity not to scale) and cross-section
  effective_section:
    de: Wirksame Querschnitte; die weißen Teile fallen aus
    en: Effective sections; the white parts are lost
  chi_y: {de: Knicklinie mit Bemessungspunkt, en: Buckling curve with the design point}

parts:
  - de: >
      Bestimmen Sie c/t für Steg und Flansche. Ziehen Sie für die Breite $c$ an jeder Naht das Maß
      $a_w$ ab. Unter reinem Druck reicht die Klasse 3 beim Steg bis c/t = 30,7·$epsilon$ und bei den
      Flanschen bis c/t = 11·$epsilon$, mit {:epsilon}. Prüfen Sie damit den Steg.
    en: >
      Find c/t of the web and of the flanges. For the width $c$, deduct $a_w$ at each weld. In pure
      compression, class 3 reaches up to c/t = 30.7·$epsilon$ for the web and up to c/t = 11·$epsilon$
      for the flanges, with {:epsilon}. Check the web against its limit.
    points: 3.5
    steps:
      epsilon: {de: Materialbeiwert, en: Material factor, points: 0.5}
      ct_web: {de: c/t des Stegs, en: c/t of the web, points: 1}
      ok_web: {de: Steg in Klasse 3 oder besser, en: Web in class 3 or better, points: 0.5}
      c: {de: Flanschüberstand, en: Flange outstand, points: 0.5}
      ct_flange: {de: c/t der Flansche, en: c/t of the flanges, points: 1}

  - de: >
      Skizzieren und berechnen Sie die wirksamen Querschnitte für reinen Druck und für reine Biegung,
      ohne Iteration und mit vollem Steg. Beziehen Sie $W_eff$ auf die Außenkante des Flansches. Von
      jedem gedrückten Flanschüberstand wirkt die Breite $rho$·$c$. Dabei ist {:lambda_p} und {:rho}.
    en: >
      Sketch and calculate the effective sections in pure compression and in pure bending, without
      iteration and with the whole web. Take $W_eff$ at the outer face of the flange. Of each outstand
      in compression, the width $rho$·$c$ is effective. Here {:lambda_p} and {:rho}.
    points: 9
    steps:
      lambda_p: {de: Plattenschlankheit, en: Plate slenderness, points: 1}
      rho: {de: Abminderungsfaktor für Beulen, en: Reduction factor for plate buckling, points: 1}
      effective_section:
        de: Skizze der wirksamen Querschnitte
        en: Sketch of the effective sections
        points: 1
        criteria:
          - de: Unter Druck fallen die freien Ränder aller vier Überstände aus.
            en: In compression, the free edges of all four outstands are lost.
            points: 0.5
          - de: Unter Biegung fallen sie nur am Druckflansch aus, und die Schwerachse rückt zum Zugflansch.
            en: In bending, only those of the compression flange are lost, and the axis moves away from it.
            points: 0.5
        answer:
          de: Unter Druck bleibt der Querschnitt doppelt symmetrisch; es entsteht kein Zusatzmoment.
          en: In compression the section stays doubly symmetric, so no additional moment arises.
      A: {de: Bruttofläche, en: Gross area, points: 0.5}
      A_eff: {de: Wirksame Fläche unter Druck, en: Effective area in compression, points: 1}
      I_y: {de: Flächenmoment des Bruttoquerschnitts, en: Gross second moment of area, points: 1}
      z_shift: {de: Versatz der Schwerachse unter Biegung, en: Shift of the neutral axis in bending, points: 1, sign: magnitude}
      I_eff: {de: Wirksames Flächenmoment, en: Effective second moment of area, points: 1.5}
      W_eff: {de: Maßgebendes wirksames Widerstandsmoment, en: Governing effective section modulus, points: 1}

  - de: >
      Bestimmen Sie die Knickbeanspruchbarkeit um die starke Achse, mit $N_cr$ des Bruttoquerschnitts.
      Es gilt {:lambda_y}, {:Phi_y} und {:chi_y}.
    en: >
      Find the buckling resistance about the major axis, with $N_cr$ of the gross section. Take
      {:lambda_y}, {:Phi_y} and {:chi_y}.
    points: 4
    steps:
      N_cr: {de: Ideale Knicklast, en: Elastic critical force, points: 1}
      lambda_y: {de: Schlankheitsgrad, en: Relative slenderness, points: 1}
      Phi_y: {de: Hilfswert, en: Auxiliary value, points: 0.5}
      chi_y: {de: Abminderungsfaktor für Knicken, en: Reduction factor for buckling, points: 0.5}
      N_b_Rd: {de: Knickbeanspruchbarkeit, en: Buckling resistance, points: 1}

  - de: Weisen Sie die Stütze für Druck und Biegung nach, mit {:k_y} und {:eta}.
    en: Check the column for compression and bending, with {:k_y} and {:eta}.
    points: 3.5
    steps:
      M_Ed: {de: Größtes Biegemoment, en: Greatest bending moment, points: 0.5}
      k_y: {de: Interaktionsbeiwert, en: Interaction factor, points: 1}
      eta: {de: Ausnutzung, en: Utilisation, points: 1.5}
      ok: {de: Nachweis der Stütze, en: Check of the column, points: 0.5}

mistakes:
  carbon_steel:
    de: Gerechnet ist mit dem Elastizitätsmodul von Baustahl. Nichtrostender Stahl hat einen anderen.
    en: This uses the elastic modulus of carbon steel. Stainless steel has its own.
    share: 0.5
  welds_left_out:
    de: Die Breite c endet an der Schweißnaht; das Nahtmaß ist nicht abgezogen.
    en: The width c ends at the weld; the weld size is not deducted.
    share: 0.5
  one_flange_reduced:
    de: Unter reinem Druck beulen beide Flansche, also vier Überstände.
    en: In pure compression both flanges buckle, so four outstands.
    share: 0.5
  tension_edge:
    de: Maßgebend ist der Druckrand, denn er liegt weiter von der neuen Schwerachse entfernt.
    en: The compressed edge governs, as it lies farther from the new neutral axis.
    share: 0.5
  shift_left_out:
    de: Im Randabstand fehlt der Versatz der Schwerachse.
    en: The distance to the edge leaves out the shift of the neutral axis.
    share: 0.5
  effective_stiffness:
    de: Die ideale Knicklast wird mit dem Bruttoquerschnitt berechnet.
    en: The elastic critical force is that of the gross section.
    share: 0.5
  gross_area:
    de: In Klasse 4 zählt die wirksame Fläche, nicht die Bruttofläche.
    en: In class 4 the effective area counts, not the gross area.
    share: 0.5
  partial_factor_left_out:
    de: Der Teilsicherheitsbeiwert fehlt.
    en: The partial factor is missing.
    share: 0.5
  limits_ignored:
    de: Der Interaktionsbeiwert ist nach unten und oben begrenzt; das ist nicht beachtet.
    en: The interaction factor has a floor and a ceiling, which were not applied.
    share: 0.5
