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
  N_Ed: {de: Bemessungswert der Druckkraft, en: Design compression force}
  e: {de: Ausmitte, en: Eccentricity}
  f_y: {de: Streckgrenze, en: Yield strength}
  E_modulus: {de: Elastizitätsmodul, en: Modulus of elasticity}
  gamma_M1: {de: Teilsicherheitsbeiwert, en: Partial factor}
constants:
  alpha: {de: Imperfektionsbeiwert, en: Imperfection factor}
  lambda_0: {de: Grenzschlankheit, en: Limiting slenderness}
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
  web: w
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
      <ask>Bestimmen Sie c/t für Steg und Flansche, und prüfen Sie, ob der Steg die Klasse 3
      erreicht.</ask> Ziehen Sie für die Breite $c$ an jeder Naht das Maß $a_w$ ab. Unter reinem
      Druck reicht die Klasse 3 beim Steg bis c/t = 30,7·$epsilon$ und bei den Flanschen bis c/t =
      11·$epsilon$, mit {:epsilon}.
    en: >
      <ask>Find c/t of the web and of the flanges, and check whether the web is of class 3 or
      better.</ask> For the width $c$, deduct $a_w$ at each weld. In pure compression, class 3
      reaches up to c/t = 30.7·$epsilon$ for the web and up to c/t = 11·$epsilon$ for the flanges,
      with {:epsilon}.
    points: 3.5
    results: [ct_web, ok_web]
    steps:
      epsilon: {de: Materialbeiwert, en: Material factor, points: 0.5}
      ct_web:
        de: c/t des Stegs
        en: c/t of the web
        points: 1
        why:
          de: Die Breite $c$ des Stegs liegt zwischen den beiden Nähten.
          en: The width $c$ of the web lies between the two welds.
      ok_web: {de: Steg in Klasse 3 oder besser, en: Web in class 3 or better, points: 0.5}
      c:
        de: Flanschüberstand
        en: Flange outstand
        points: 0.5
        why:
          de: Der Überstand reicht von der Naht bis zum freien Rand.
          en: The outstand runs from the weld to the free edge.
      ct_flange: {de: c/t der Flansche, en: c/t of the flanges, points: 1}

  - de: >
      <ask>Skizzieren Sie die wirksamen Querschnitte. Berechnen Sie die wirksame Fläche für reinen
      Druck und das maßgebende wirksame Widerstandsmoment für reine Biegung.</ask> Rechnen Sie ohne
      Iteration, und beziehen Sie $W_eff$ auf die Außenkante des Flansches.

      Von jedem gedrückten Flanschüberstand wirkt die Breite $rho$·$c$. Bis zur Klasse 3 ist $rho$ =
      1. In Klasse 4 gilt $rho$ = 1/$lambda_p$ − 0,242/$lambda_p$² ≤ 1 mit {:lambda_p}.
      {?web_slender}Vom Steg wirkt unter reinem Druck der Anteil {:rho_web} seiner Breite $c$;
      $lambda_p_web$ folgt wie beim Flansch, mit 4 statt 0,43.
    en: >
      <ask>Sketch the effective sections. Calculate the effective area in pure compression, and the
      governing effective section modulus in pure bending.</ask> Do not iterate, and take $W_eff$ at
      the outer face of the flange.

      Of each outstand in compression, the width $rho$·$c$ is effective. Up to class 3, $rho$ = 1.
      In class 4, $rho$ = 1/$lambda_p$ − 0.242/$lambda_p$² ≤ 1 with {:lambda_p}. {?web_slender}In
      pure compression, the share {:rho_web} of the width $c$ of the web is effective;
      $lambda_p_web$ follows as for the flange, with 4 in place of 0.43.
    points: 9
    results: [W_eff]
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
      A_eff:
        de: Wirksame Fläche unter Druck
        en: Effective area in compression
        points: 1
        why:
          de: >
            Unter reinem Druck verliert jeder der vier Überstände die Fläche $dA$ an seinem freien
            Rand.
          en: In pure compression, each of the four outstands loses the area $dA$ at its free edge.
      I_y:
        de: Flächenmoment des Bruttoquerschnitts
        en: Gross second moment of area
        points: 1
        why:
          de: Das umschriebene Rechteck, abzüglich der beiden Rechtecke neben dem Steg.
          en: The enclosing rectangle, less the two rectangles beside the web.
      z_shift:
        de: Versatz der Schwerachse unter Biegung
        en: Shift of the neutral axis in bending
        points: 1
        sign: magnitude
        why:
          de: >
            Unter Biegung fallen nur die beiden gedrückten Ränder aus. Ihr statisches Moment,
            geteilt durch die Restfläche, verschiebt die Schwerachse zum Zugflansch.
          en: >
            In bending, only the two compressed edges are lost. Their first moment of area, over the
            area that is left, shifts the neutral axis towards the tension flange.
      I_eff:
        de: Wirksames Flächenmoment
        en: Effective second moment of area
        points: 1.5
        why:
          de: >
            Die ausgefallenen Flächen werden um die alte Achse abgezogen; der Satz von Steiner führt
            dann auf die neue.
          en: >
            The lost areas are deducted about the old axis; the parallel axis theorem then leads to
            the new one.
      W_eff:
        de: Maßgebendes wirksames Widerstandsmoment
        en: Governing effective section modulus
        points: 1
        why:
          de: Der Druckrand liegt nun weiter von der Schwerachse entfernt und ist maßgebend.
          en: The compressed face now lies farther from the neutral axis, and governs.

  - de: >
      <ask>Bestimmen Sie die Knickbeanspruchbarkeit um die starke Achse.</ask> Mit $N_cr$ des
      Bruttoquerschnitts gilt {:lambda_y}, {:Phi_y} und {:chi_y}.
    en: >
      <ask>Find the buckling resistance about the major axis.</ask> With $N_cr$ of the gross
      section, {:lambda_y}, {:Phi_y} and {:chi_y}.
    points: 4
    results: [N_b_Rd]
    steps:
      N_cr:
        de: Ideale Knicklast
        en: Elastic critical force
        points: 1
        why:
          de: Beide Enden sind gelenkig, also ist die Knicklänge die Stützenlänge.
          en: Both ends are pinned, so the buckling length is the length of the column.
      lambda_y: {de: Schlankheitsgrad, en: Non-dimensional slenderness, points: 1}
      Phi_y: {de: Hilfswert, en: Value Φ for the reduction factor, points: 0.5}
      chi_y: {de: Abminderungsfaktor für Knicken, en: Reduction factor for buckling, points: 0.5}
      N_b_Rd: {de: Knickbeanspruchbarkeit, en: Buckling resistance, points: 1}

  - de: >
      <ask>Weisen Sie die Stütze für Druck und Biegung nach.</ask> Die Ausnutzung ist {:eta}.

      Darin ist $k_y$ = 1 + 2·($lambda_y$ − 0,5)·$N_Ed$/$N_b_Rd$, in den Grenzen 1,2 ≤ $k_y$ ≤ 1,2 +
      2·$N_Ed$/$N_b_Rd$.
    en: >
      <ask>Check the column for compression and bending.</ask> The utilisation is {:eta}.

      Here $k_y$ = 1 + 2·($lambda_y$ − 0.5)·$N_Ed$/$N_b_Rd$, within the limits 1.2 ≤ $k_y$ ≤ 1.2 +
      2·$N_Ed$/$N_b_Rd$.
    points: 3.5
    results: [eta, ok]
    steps:
      M_Ed:
        de: Größtes Biegemoment
        en: Greatest bending moment
        points: 0.5
        why:
          de: Das Moment ist am Kopf am größten und fällt zum Fuß auf null.
          en: The moment is greatest at the head, and falls to zero at the foot.
      k_y: {de: Interaktionsbeiwert, en: Interaction factor, points: 1}
      eta:
        de: Ausnutzung
        en: Utilisation
        points: 1.5
        why:
          de: Da $k_y$ über 1 und $chi_y$ nicht über 1 liegt, deckt dies auch den Querschnitt am Kopf ab.
          en: As $k_y$ is over 1 and $chi_y$ is not, this also covers the cross-section at the head.
      ok: {de: Nachweis der Stütze, en: Check of the column, points: 0.5}

mistakes:
  carbon_steel:
    de: Gerechnet ist mit dem Elastizitätsmodul von Baustahl. Nichtrostender Stahl hat einen anderen.
    en: This uses the elastic modulus of carbon steel. Stainless steel has its own.
    share: 0.5
  welds_left_out:
    de: Das Nahtmaß ist nicht abgezogen. Die Breite c endet an der Schweißnaht.
    en: The weld size was not deducted. The width c ends at the weld.
    share: 0.5
  one_flange_reduced:
    de: Abgemindert ist nur ein Flansch. Unter reinem Druck beulen beide, also vier Überstände.
    en: Only one flange was reduced. In pure compression both buckle, so four outstands.
    share: 0.5
  tension_edge:
    de: >
      Das Widerstandsmoment ist auf den Zugrand bezogen. Maßgebend ist der Druckrand, der weiter von
      der neuen Schwerachse liegt.
    en: >
      The modulus was taken at the tension face. The compressed face governs, as it lies farther
      from the new neutral axis.
    share: 0.5
  shift_left_out:
    de: Als Randabstand ist die halbe Höhe angesetzt. Der Versatz der Schwerachse kommt hinzu.
    en: >
      Half of the depth was taken as the distance to the face. The shift of the neutral axis adds to
      it.
    share: 0.5
  effective_stiffness:
    de: >
      Die ideale Knicklast ist mit dem wirksamen Querschnitt berechnet. Es zählt der
      Bruttoquerschnitt.
    en: >
      The elastic critical force was worked out with the effective section. It is that of the gross
      section.
    share: 0.5
  gross_area:
    de: Angesetzt ist die Bruttofläche. In Klasse 4 zählt die wirksame Fläche.
    en: The gross area was used. In class 4 the effective area counts.
    share: 0.5
  partial_factor_left_out:
    de: Der Teilsicherheitsbeiwert ist weggelassen. Die Beanspruchbarkeit ist durch ihn zu teilen.
    en: The partial factor was left out. The resistance must be divided by it.
    share: 0.5
  limits_ignored:
    de: >
      Der Interaktionsbeiwert ist ohne seine Grenzen angesetzt. Er ist nach unten und oben begrenzt.
    en: The interaction factor was used without its limits. It has a floor and a ceiling.
    share: 0.5
