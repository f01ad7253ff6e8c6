version: 1
task: ltb-crane-runway
points: 30
title:
  de: Biegedrillknicken eines Kranbahnträgers
  en: Lateral-torsional buckling of a crane runway girder
statement:
  de: >
    Ein Kranbahnträger ist an seinen Auflagern gabelgelagert und dazwischen nicht gehalten. Zwei
    Kranräder belasten ihn an der Schienenoberkante vertikal und horizontal. Die Bemessungsmomente
    im Feld gelten für die ungünstigste Kranstellung und enthalten das Eigengewicht; $M_cr$ stammt
    aus einer Eigenwertanalyse für diese Stellung.

    Die Schiene trägt nicht mit. Da sie aufgeschweißt ist, gelten auch für Walzprofile die
    Knicklinien geschweißter Querschnitte. Die Flansche dürfen plastisch ausgenutzt werden. Weisen
    Sie den Träger mit beiden Verfahren der EN 1993-6 nach.
  en: >
    A crane runway girder has fork supports and is not restrained between them. Two crane wheels
    load it vertically and horizontally at the top of the rail. The design moments in the span hold
    for the worst position of the crane and include self-weight; $M_cr$ comes from an eigenvalue
    analysis for that position.

    The rail does not count as part of the section. As it is welded on, the buckling curves of
    welded sections apply to rolled profiles too. The flanges may be taken as fully plastic. Check
    the girder by both methods of EN 1993-6.
givens:
  girder: {de: Kranbahnträger, en: Runway girder}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Stützweite, en: Span}
  beta: {de: Knicklängenbeiwert des Druckgurts, en: Buckling length factor of the compression flange}
  M_y_Ed: {de: Moment aus den Vertikallasten, en: Moment from the vertical loads}
  M_z_Ed: {de: Moment aus den Horizontallasten, en: Moment from the horizontal loads}
  M_cr: {de: Ideales Biegedrillknickmoment, en: Elastic critical moment}
  gamma_M1: {de: Teilsicherheitsbeiwert, en: Partial factor}
words:
  lambda: λ̄
  curve: {de: Linie, en: curve}
  l_span: l
  flange: {de: G, en: f}
  lambda_1: λ_1
  ct_web: c/t
  web_class: {de: QK, en: class}
  eta_annex_a: eta_A
captions:
  system:
    de: System und Querschnitt; Radstellung schematisch
    en: System and section; the wheels' position is schematic
  A_flange:
    de: Druckgurt mit einem Fünftel des Stegs
    en: The compression flange with a fifth of the web
  chi_LT: {de: Biegedrillknicklinie mit Bemessungspunkt, en: Buckling curve with the design point}

parts:
  - de: >
      Betrachten Sie den Druckgurt als Knickstab der Knicklänge $beta$ · $l_span$ auf Knicklinie c.
      Er besteht aus dem Obergurt und einem Fünftel des Stegs, dessen Höhe zwischen den
      Flanschmitten zählt, ohne Ausrundungen. Sein Flächenmoment ist $I_z$/2, und die Gurtkraft hat
      den Abstand der Flanschmitten als Hebelarm.
    en: >
      Treat the compression flange as a strut of buckling length $beta$ · $l_span$, on curve c. It
      consists of the top flange and a fifth of the web, whose depth counts between the flange
      centres, without root fillets. Its second moment of area is $I_z$/2, and the lever arm of its
      force is the distance between the flange centres.
    points: 10.5
    steps:
      A_flange: {de: Fläche des Druckgurts, en: Area of the strut, points: 2}
      i_flange: {de: Trägheitsradius, en: Radius of gyration, points: 2}
      N_flange: {de: Gurtkraft, en: Force in the strut, points: 2}
      lambda_z: {de: Bezogene Schlankheit des Druckgurts, en: Relative slenderness of the strut, points: 2}
      Phi_z: {de: Hilfswert des Druckgurts, en: Auxiliary value of the strut, points: 1}
      chi_z: {de: Abminderungsfaktor des Druckgurts, en: Reduction factor of the strut, points: 1.5}

  - de: >
      Weisen Sie den Druckgurt für Druck und Biegung nach (EN 1993-1-1, 6.3.3). Er trägt $M_z_Ed$
      allein, mit dem Widerstandsmoment $W_pl_z$/2. Es gilt {:k_zz}, wobei $n$ die Ausnutzung
      allein aus Biegeknicken ist.
    en: >
      Check the strut for compression and bending (EN 1993-1-1, 6.3.3). It carries $M_z_Ed$ alone,
      with the modulus $W_pl_z$/2. Take {:k_zz}, where $n$ is the utilisation from flexural
      buckling alone.
    points: 6.5
    steps:
      n: {de: Ausnutzung aus Biegeknicken, en: Utilisation from flexural buckling, points: 1.5}
      k_zz: {de: Interaktionsbeiwert, en: Interaction factor, points: 1.5, digits: 3}
      eta_flange: {de: Ausnutzung des Druckgurts, en: Utilisation of the strut, points: 2.5}
      ok_flange: {de: Nachweis des Druckgurts, en: Check of the strut, points: 1}

  - de: >
      Klassifizieren Sie den Steg für Biegung, mit $c$ = $d$, und bestimmen Sie die
      charakteristischen plastischen Momente. Ein Steg der Klasse 3 ist nach EN 1993-1-1, 6.2.2.4
      als wirksamer Steg der Klasse 2 anzusetzen.
    en: >
      Classify the web in bending, with $c$ = $d$, and find the characteristic plastic moments.
      Treat a web of class 3 as an effective web of class 2, to EN 1993-1-1, 6.2.2.4.
    points: 4.5
    steps:
      ct_web: {de: Schlankheit des Stegs, en: Slenderness of the web, points: 0.5}
      web_class: {de: Querschnittsklasse des Stegs, en: Class of the web, points: 1}
      M_y_Rk: {de: Momententragfähigkeit um die starke Achse, en: Moment resistance about the major axis, points: 2}
      M_z_Rk: {de: Momententragfähigkeit um die schwache Achse, en: Moment resistance about the minor axis, points: 1}

  - de: >
      Führen Sie den vereinfachten Nachweis nach EN 1993-6, Anhang A: {:eta_annex_a}. Der Faktor 2
      erfasst die Wölbkrafttorsion. Bestimmen Sie $chi_LT$ nach EN 1993-1-1, 6.3.2.3, mit
      $lambda_LT_0$ = 0,4, $beta_LT$ = 0,75 und ohne die Modifikation durch $f$.
    en: >
      Carry out the simplified check of EN 1993-6, Annex A: {:eta_annex_a}. The factor 2 allows for
      warping torsion. Find $chi_LT$ to EN 1993-1-1, 6.3.2.3, with $lambda_LT_0$ = 0.4, $beta_LT$ =
      0.75 and without the modification by $f$.
    points: 8.5
    steps:
      lambda_LT: {de: Bezogene Schlankheit, en: Relative slenderness, points: 1.5}
      curve: {de: Biegedrillknicklinie, en: Buckling curve, points: 1}
      Phi_LT: {de: Hilfswert, en: Auxiliary value, points: 1}
      chi_LT: {de: Abminderungsfaktor, en: Reduction factor, points: 2}
      eta_annex_a: {de: Ausnutzung nach Anhang A, en: Utilisation to Annex A, points: 2}
      ok_annex_a: {de: Nachweis nach Anhang A, en: Check to Annex A, points: 1}

mistakes:
  web_left_out:
    de: Zum Druckgurt gehört auch ein Fünftel des Stegs.
    en: A fifth of the web belongs to the strut too.
    share: 0.5
  both_flanges:
    de: Der Druckgurt hat nur die Hälfte des Querschnittswerts um die schwache Achse.
    en: The strut has only half of the section's value about the minor axis.
    share: 0.5
  beta_left_out:
    de: Der Knicklängenbeiwert fehlt.
    en: The buckling length factor is missing.
    share: 0.5
  k_zz_not_capped:
    de: Der Interaktionsbeiwert ist nach oben begrenzt.
    en: The interaction factor has an upper limit.
    share: 0.5
  kNm_against_kNcm:
    de: Im Anteil der Querbiegung ist ein Moment in kNm durch einen Widerstand in kNcm geteilt.
    en: In the term for lateral bending, a moment in kNm is divided by a resistance in kNcm.
    share: 0.5
  web_not_reduced:
    de: >
      Der Steg ist zu schlank, um ganz zu plastizieren. Sein gedrückter Teil wirkt nur in zwei
      Streifen mit.
    en: >
      The web is too slender to yield fully. Only two strips of its compressed part are effective.
    share: 0.5
  wrong_case:
    de: >
      Der allgemeine Fall (6.3.2.2) und der Fall für gewalzte und gleichartige geschweißte
      Querschnitte (6.3.2.3) haben verschiedene Knicklinien und Formeln. Hier ist der andere
      verlangt.
    en: >
      The general case (6.3.2.2) and the case for rolled and equivalent welded sections (6.3.2.3)
      differ in their curves and formulas. The other one is asked for here.
  wrong_curve:
    de: >
      Die Knicklinie passt nicht. Sie hängt von h/b ab und davon, ob der Querschnitt als gewalzt
      oder als geschweißt gilt.
    en: >
      The buckling curve does not fit. It depends on h/b, and on whether the section counts as
      rolled or as welded.
  elastic_modulus:
    de: Hier gilt das plastische Widerstandsmoment, nicht das elastische.
    en: The plastic section modulus applies here, not the elastic one.
    share: 0.5
  gamma_left_out:
    de: Der Teilsicherheitsbeiwert für Stabilitätsversagen fehlt.
    en: The partial factor for buckling is missing.
    share: 0.5
