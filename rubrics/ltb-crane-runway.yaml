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
    Knicklinien geschweißter Querschnitte. Die Flansche dürfen plastisch ausgenutzt werden.
    Querkraft und örtliche Spannungen sind nicht nachzuweisen. Der Träger ist mit zwei Verfahren zu
    untersuchen.
  en: >
    A crane runway girder has fork supports and is not restrained between them. Two crane wheels
    load it vertically and horizontally at the top of the rail. The design moments in the span hold
    for the worst position of the crane and include self-weight; $M_cr$ comes from an eigenvalue
    analysis for that position.

    The rail does not count as part of the section. As it is welded on, the buckling curves of
    welded sections apply to rolled sections too. The flanges may be taken as fully plastic. Shear
    and local stresses need no check. The girder is to be assessed by two methods.
givens:
  girder: {de: Kranbahnträger, en: Runway girder}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Stützweite, en: Span}
  beta: {de: Knicklängenbeiwert des Druckgurts, en: Buckling length factor of the compression flange}
  M_y_Ed: {de: Moment aus den Vertikallasten, en: Moment from the vertical loads}
  M_z_Ed: {de: Moment aus den Horizontallasten, en: Moment from the horizontal loads}
  M_cr: {de: Ideales Biegedrillknickmoment, en: Elastic critical moment}
  gamma_M1: {de: Teilsicherheitsbeiwert (Stabilität), en: Partial factor (buckling)}
constants:
  C_mz: {de: Äquivalenter Momentenbeiwert, en: Equivalent uniform moment factor}
  lambda_LT_0: {de: Plateaulänge der Knicklinien, en: Plateau length of the buckling curves}
  beta_LT: {de: Korrekturfaktor der Knicklinien, en: Correction factor of the buckling curves}
words:
  lambda: λ̄
  curve: {de: Linie, en: curve}
  l_span: l
  flange: {de: G, en: f}
  lambda_1: λ_1
  ct_web: c/t
  web_class: {de: QK, en: class}
  eta_annex_a: eta_2
  beta: beta_z
  beta_LT: β_LT
  eta_flange: eta_1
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
      Im ersten Verfahren (EN 1993-6, 6.3.2.3) ist der Druckgurt ein Knickstab auf Knicklinie c. Er
      besteht aus dem Obergurt und einem Fünftel des Stegs, ohne Ausrundungen, und hat das
      Flächenmoment $I_z$/2. Setzen Sie $h$ − $t_f$ als Steghöhe und als Hebelarm der Gurtkraft an.
      <ask>Bestimmen Sie die Gurtkraft und den Abminderungsfaktor für seitliches Knicken.</ask>
    en: >
      In the first method (EN 1993-6, 6.3.2.3), the compression flange is a strut on buckling curve
      c. It consists of the top flange and a fifth of the web, without root fillets, and its second
      moment of area is $I_z$/2. Take $h$ − $t_f$ as the depth of the web and as the lever arm of
      the flange force. <ask>Determine the axial force in the strut, and its reduction factor for
      lateral buckling.</ask>
    points: 10.5
    results: [N_flange, chi_z]
    steps:
      A_flange:
        de: Fläche des Druckgurts
        en: Area of the strut
        points: 2
        why:
          de: Biegedrillknicken wird als seitliches Knicken des gedrückten Trägerteils betrachtet.
          en: >
            Lateral-torsional buckling is treated as lateral buckling of the compressed part of the
            girder.
      i_flange:
        de: Trägheitsradius
        en: Radius of gyration
        points: 2
        why:
          de: Ein Flansch liefert die Hälfte von $I_z$; der Steg trägt dazu fast nichts bei.
          en: One flange provides half of $I_z$; the web adds next to nothing.
      N_flange:
        de: Gurtkraft
        en: Axial force in the strut
        points: 2
        why:
          de: Das Moment wird in ein Kräftepaar in den Flanschmitten zerlegt.
          en: The moment is resolved into a couple at the flange centres.
      lambda_z: {de: Bezogene Schlankheit des Druckgurts, en: Non-dimensional slenderness of the strut, points: 2}
      Phi_z: {de: Hilfswert des Druckgurts, en: Value Φ of the strut, points: 1}
      chi_z: {de: Abminderungsfaktor des Druckgurts, en: Reduction factor of the strut, points: 1.5}

  - de: >
      Der Druckgurt trägt $M_z_Ed$ allein, mit dem Widerstandsmoment $W_pl_z$/2. Es gilt {:k_zz},
      wobei $n$ die Ausnutzung allein aus Biegeknicken ist. <ask>Weisen Sie ihn für Druck und
      Biegung nach (EN 1993-1-1, 6.3.3).</ask>
    en: >
      The strut carries all of $M_z_Ed$, with the section modulus $W_pl_z$/2. Take {:k_zz}, where
      $n$ is the utilisation in flexural buckling alone. <ask>Verify the strut in bending and axial
      compression (EN 1993-1-1, 6.3.3).</ask>
    points: 6.5
    results: [eta_flange, ok_flange]
    steps:
      n: {de: Ausnutzung aus Biegeknicken, en: Utilisation from flexural buckling, points: 1.5}
      k_zz: {de: Interaktionsbeiwert, en: Interaction factor, points: 1.5, digits: 3}
      eta_flange:
        de: Ausnutzung des Druckgurts
        en: Utilisation of the strut
        points: 2.5
        why:
          de: Die Horizontallasten greifen oben an, deshalb biegt $M_z_Ed$ nur den Obergurt.
          en: The horizontal loads act at the top, so $M_z_Ed$ bends the top flange alone.
      ok_flange: {de: Nachweis des Druckgurts, en: Verification of the strut, points: 1}

  - de: >
      <ask>Klassifizieren Sie den Steg für Biegung und bestimmen Sie die charakteristischen
      Momententragfähigkeiten um beide Achsen.</ask> Setzen Sie für den Steg $c$ = $d$, und nutzen
      Sie, falls nötig, den wirksamen Steg nach EN 1993-1-1, 6.2.2.4.
    en: >
      <ask>Classify the web in bending, and determine the characteristic moment resistances about
      both axes.</ask> For the web take $c$ = $d$, and if necessary use the effective web of EN
      1993-1-1, 6.2.2.4.
    points: 4.5
    results: [M_y_Rk, M_z_Rk]
    steps:
      ct_web: {de: c/t-Verhältnis des Stegs, en: Width-to-thickness ratio of the web, points: 0.5}
      web_class: {de: Querschnittsklasse des Stegs, en: Class of the web, points: 1}
      M_y_Rk:
        de: Momententragfähigkeit um die starke Achse
        en: Moment resistance about the major axis
        points: 2
        why:
          de: >
            Bis Klasse 2 plastiziert der ganze Querschnitt. Bei Klasse 3 trägt der gedrückte Steg
            nur in zwei Streifen der Höhe 20 · $epsilon$ · $t_w$; ihr Anteil ersetzt dann den des
            vollen Stegs in $W_pl_y$.
          en: >
            Up to class 2 the whole section yields. In class 3 the compressed web acts only in two
            strips of depth 20 · $epsilon$ · $t_w$, whose share then replaces that of the full web
            in $W_pl_y$.
      M_z_Rk: {de: Momententragfähigkeit um die schwache Achse, en: Moment resistance about the minor axis, points: 1}

  - de: >
      Das zweite Verfahren verlangt {:eta_annex_a} ≤ 1. Diese Näherung steht nicht in der Norm: Sie
      ersetzt den Wölbanteil der Interaktion in EN 1993-6, Anhang A durch den Faktor 2. Für $chi_LT$
      gilt EN 1993-1-1, 6.3.2.3, ohne die Modifikation durch $f$. <ask>Weisen Sie den Träger damit
      nach.</ask>
    en: >
      The second method requires {:eta_annex_a} ≤ 1. This approximation is not in the standard: it
      replaces the warping term of the interaction in EN 1993-6, Annex A by the factor 2. For
      $chi_LT$, use EN 1993-1-1, 6.3.2.3, without the modification by $f$. <ask>Verify the girder by
      this method.</ask>
    points: 8.5
    results: [eta_annex_a, ok_annex_a]
    steps:
      lambda_LT: {de: Bezogene Schlankheit, en: Non-dimensional slenderness, points: 1.5}
      curve:
        de: Biegedrillknicklinie
        en: Lateral-torsional buckling curve
        points: 1
        why:
          de: Es gilt Tabelle 6.5, wegen der Schiene für geschweißte I-Profile.
          en: Table 6.5 applies, for welded I-sections because of the rail.
      Phi_LT: {de: Hilfswert, en: Value Φ for the reduction factor, points: 1}
      chi_LT: {de: Abminderungsfaktor, en: Reduction factor, points: 2}
      eta_annex_a:
        de: Ausnutzung im zweiten Verfahren
        en: Utilisation by the second method
        points: 2
        why:
          de: >
            Die Horizontallasten an der Schiene biegen den Träger und verdrehen ihn. Die
            Wölbkrafttorsion belastet den Obergurt etwa noch einmal so stark wie die Querbiegung;
            daher der Faktor 2.
          en: >
            The horizontal loads on the rail both bend and twist the girder. In the top flange, the
            warping stress is about as large as that from lateral bending; hence the factor 2.
      ok_annex_a:
        de: Nachweis im zweiten Verfahren
        en: Verification by the second method
        points: 1
        why:
          de: >
            Die Verfahren ergeben {=eta_flange} und {=eta_annex_a}. Der Knickstab vernachlässigt
            Torsionssteifigkeit und Lasthöhe, die das zweite Verfahren über $M_cr$ erfasst. Dafür
            vergrößert nur er die Querbiegung nach Theorie II. Ordnung, mit $k_zz$. {?opposite} Hier
            urteilen sie gegensätzlich. Das ist kein Rechenfehler: Beide sind Näherungen.
            {?only_strut} Der Knickstab ist ein vollständiges Verfahren der Norm, und mit ihm ist
            der Träger nachgewiesen; wegen der hoch angreifenden Last empfiehlt sich dennoch der
            genaue Nachweis nach Anhang A. {?only_second} Da das zweite nicht in der Norm steht, ist
            der Träger damit noch nicht nachgewiesen; dazu braucht es den vollständigen Anhang A
            oder ein stärkeres Profil.
          en: >
            The methods give {=eta_flange} and {=eta_annex_a}. The strut ignores the torsional
            stiffness and the level of the load, which the second method includes through $M_cr$.
            However, only the strut amplifies lateral bending for second-order effects, by $k_zz$.
            {?opposite} Here their verdicts are opposite. That is no error in the working: both are
            approximations. {?only_strut} The strut is a complete method of the standard, and
            verifies the girder; as the load acts high up, the full check to Annex A is still
            advisable. {?only_second} As the second is not in the standard, it does not verify the
            girder; that takes the full Annex A or a stronger section.

mistakes:
  web_left_out:
    de: Es wurde nur der Obergurt angesetzt. Zum Druckgurt gehört auch ein Fünftel des Stegs.
    en: Only the top flange was counted. A fifth of the web belongs to the strut too.
    share: 0.5
  both_flanges:
    de: >
      Es wurde der Wert des ganzen Querschnitts um die schwache Achse angesetzt. Der Druckgurt hat
      nur die Hälfte davon.
    en: The whole section's property about the minor axis was used. The strut has only half of it.
    share: 0.5
  beta_left_out:
    de: >
      Die Stützweite wurde als Knicklänge genommen. Sie ist mit dem Knicklängenbeiwert zu
      multiplizieren.
    en: >
      The span was taken as the buckling length. It has to be multiplied by the buckling length
      factor.
    share: 0.5
  k_zz_not_capped:
    de: >
      Der Interaktionsbeiwert wurde ohne Obergrenze berechnet. Der Klammerwert vor n ist höchstens
      1,4.
    en: >
      The interaction factor was worked out without its upper limit. The factor on n is at most 1.4.
    share: 0.5
  kNm_against_kNcm:
    de: >
      Im Anteil der Querbiegung wurde ein Moment in kNm durch einen Widerstand in kNcm geteilt.
      Beide brauchen dieselbe Einheit.
    en: >
      In the term for lateral bending, a moment in kNm was divided by a resistance in kNcm. Both
      need the same unit.
    share: 0.5
  web_not_reduced:
    de: >
      Der ganze Steg wurde plastisch angesetzt. Er ist dafür zu schlank: Sein gedrückter Teil wirkt
      nur in zwei Streifen mit.
    en: >
      The whole web was taken as plastic. It is too slender for that: only two strips of its
      compressed part are effective.
    share: 0.5
  wrong_case:
    de: >
      Der allgemeine Fall (6.3.2.2) und der Fall für gewalzte und gleichartige geschweißte
      Querschnitte (6.3.2.3) wurden verwechselt. Es gelten die Knicklinien und Formeln des
      Abschnitts, den die Aufgabe nennt.
    en: >
      The general case (6.3.2.2) and the case for rolled and equivalent welded sections (6.3.2.3)
      were mixed up. The curves and formulas of the clause that the task names apply.
  wrong_curve:
    de: >
      Die Knicklinie wurde aus der falschen Zeile der Tabelle genommen. Sie richtet sich nach h/b
      und danach, ob der Querschnitt als gewalzt oder als geschweißt gilt.
    en: >
      The buckling curve was taken from the wrong row of the table. It depends on h/b, and on
      whether the section counts as rolled or as welded.
  elastic_modulus:
    de: Es wurde das elastische Widerstandsmoment verwendet. Hier gilt das plastische.
    en: The elastic section modulus was used. The plastic one applies here.
    share: 0.5
  gamma_left_out:
    de: >
      Es wurde ohne den Teilsicherheitsbeiwert für Stabilitätsversagen gerechnet. Der Widerstand ist
      durch ihn zu teilen.
    en: The partial factor for buckling was left out. The resistance has to be divided by it.
    share: 0.5
