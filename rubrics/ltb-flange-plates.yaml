version: 1
task: ltb-flange-plates
points: 20
title:
  de: Walzträger mit verbreiterten Flanschen
  en: Rolled beam with widened flanges
statement:
  de: >
    Ein gabelgelagerter Einfeldträger trägt in den Viertelspunkten zwei Bemessungslasten $P$ auf dem
    Obergurt und ist zwischen den Auflagern nicht gehalten. An seine Flanschkanten werden vier
    Bleche der Breite $b_plate$ geschweißt, die so dick sind wie die Flansche. Die Tabelle nennt die
    Werte des verstärkten Querschnitts für die lieferbaren Breiten. Querkraft und Schweißnähte sind
    nicht nachzuweisen.

    Das ideale Biegedrillknickmoment ist {:M_cr} mit {:N_z}. Die Lasthöhe $z_p$ zählt vom
    Schubmittelpunkt aus nach unten positiv.

    Führen Sie die Nachweise nach EN 1993-1-1, 6.3.2.3, ohne die Modifikation durch $f$. Der
    verstärkte Träger gilt als geschweißter Querschnitt mit der ganzen Flanschbreite.
  en: >
    A single span on fork supports carries two design loads $P$ on its top flange, at the quarter
    points, and is not restrained between the supports. Four plates of width $b_plate$, as thick as
    the flanges, are welded to the flange edges. The table gives the properties of the strengthened
    section for the available widths. Shear and welds need no check.

    The elastic critical moment is {:M_cr}, where {:N_z}. The load acts at $z_p$ from the shear
    centre, positive downwards.

    Check to EN 1993-1-1, 6.3.2.3, without the modification by $f$. The strengthened beam counts as
    a welded section with the full flange width.
givens:
  beam: {de: Walzprofil, en: Rolled section}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Stützweite, en: Span}
  gamma_M1: {de: Teilsicherheitsbeiwert (Stabilität), en: Partial factor (buckling)}
  widths: {de: Lieferbare Blechbreiten, en: Available plate widths}
  I_z: {de: Flächenmomente um die schwache Achse, en: Second moments about the minor axis}
  I_w: {de: Wölbwiderstände, en: Warping constants}
  I_T: {de: Torsionsflächenmomente, en: Torsion constants}
  W_pl: {de: Plastische Widerstandsmomente, en: Plastic section moduli}
  M_cr_numerical: {de: Biegedrillknickmoment aus einer Eigenwertanalyse, en: Elastic critical moment from an eigenvalue analysis}
constants:
  C1: {de: Momentenbeiwert, en: Factor for the moment diagram}
  C2: {de: Beiwert für die Lasthöhe, en: Factor for the level of the load}
  lambda_LT_0: {de: Plateaulänge der Knicklinien, en: Plateau length of the buckling curves}
  beta_LT: {de: Korrekturfaktor der Knicklinien, en: Correction factor of the buckling curves}
unprinted: [M_cr_numerical, b_plate]
words:
  lambda: λ̄
  curve: {de: Linie, en: curve}
  l_span: l
  plate: {de: Bl, en: p}
  widths: {de: b_Bl, en: b_p}
  plated: ""
  total: {de: ges, en: tot}
  numerical: num
  lambda_LT_c: λ̄_LT_num
  Phi_LT_c: Phi_LT_num
  chi_LT_c: chi_LT_num
  M_b_Rd_c: M_b_Rd_num
  M_Ed_c: M_Ed
  eta_c: eta
  M_cr_listed: M_cr_num
  M_cr_c: M_cr_num
  I_T: I_t
  I_T_plated: I_t
  W_pl: W_pl_y
  W_pl_plated: W_pl_y
  eta_factored: eta_G
captions:
  system: {de: System und Querschnitt, en: System and section}
  plated_sections:
    de: Werte des verstärkten Querschnitts
    en: Properties of the strengthened section
  b_plate:
    de: Flanschüberstand mit Blechen; zulässig ist {=c_max}
    en: Outstand with the plates; the limit is {=c_max}
  chi_LT_c:
    de: Biegedrillknicklinie mit beiden Bemessungspunkten
    en: Buckling curve with both design points

parts:
  - de: >
      <ask>Wählen Sie die breitesten Bleche, mit denen der Druckflansch noch in Querschnittsklasse 2
      liegt, und begründen Sie die Wahl. Ohne Ergebnis kreuzen Sie eine beliebige Breite der Tabelle
      an und rechnen mit ihr weiter.</ask>
    en: >
      <ask>Choose the widest plates with which the compression flange is still in class 2, and
      justify the choice. If you have no result, tick any width from the table and go on with
      it.</ask>
    points: 4
    results: [c_max, b_plate]
    steps:
      c_max: {de: Größter Flanschüberstand in Klasse 2, en: Maximum outstand in class 2, points: 1.5}
      c: {de: Flanschüberstand des Walzprofils, en: Outstand of the rolled section, points: 1}
      b_plate:
        de: Blechbreite
        en: Width of the plates
        points: 1.5
        why:
          de: >
            Jedes Blech verlängert den Überstand um seine Breite; $c$ + $b_plate$ darf $c_max$ nicht
            überschreiten.
          en: >
            Each plate lengthens the outstand by its width, and $c$ + $b_plate$ must not exceed
            $c_max$.

  - de: >
      <ask>Welche Last $P$ trägt der verstärkte Träger höchstens, ohne durch Biegedrillknicken zu
      versagen?</ask> Vernachlässigen Sie dabei das Eigengewicht.
    en: >
      <ask>What is the maximum load $P$ for which the strengthened beam resists lateral-torsional
      buckling?</ask> Neglect self-weight.
    points: 9
    results: [M_cr, P_max]
    steps:
      N_z:
        de: Ideale Knicklast um die schwache Achse
        en: Elastic critical force about the minor axis
        points: 1
        why:
          de: Das ist die Eulerlast für seitliches Ausweichen zwischen den Gabeln.
          en: This is the Euler load for lateral buckling between the forks.
      M_cr:
        de: Ideales Biegedrillknickmoment
        en: Elastic critical moment
        points: 2.5
        why:
          de: >
            Unter der Wurzel stehen Wölb- und Torsionssteifigkeit. Die Last steht über dem
            Schubmittelpunkt, also ist $z_p$ negativ. Sie verstärkt jede Verdrehung und senkt so
            $M_cr$.
          en: >
            The first two terms under the square root are the warping and the torsional stiffness.
            The load acts above the shear centre, so $z_p$ is negative. Such a load is
            destabilising: it adds to any twist.
      curve:
        de: Biegedrillknicklinie
        en: Lateral-torsional buckling curve
        points: 0.5
        why:
          de: Es gilt Tabelle 6.5 für geschweißte I-Profile, mit der ganzen Flanschbreite.
          en: Table 6.5 applies, for welded I-sections and with the full flange width.
      lambda_LT: {de: Bezogene Schlankheit, en: Non-dimensional slenderness, points: 1}
      Phi_LT: {de: Hilfswert, en: Value Φ for the reduction factor, points: 1}
      chi_LT: {de: Abminderungsfaktor, en: Reduction factor, points: 1}
      M_b_Rd: {de: Biegedrillknickwiderstand, en: Buckling resistance moment, points: 1}
      P_max:
        de: Größte Last
        en: Maximum load
        points: 1
        why:
          de: Zwischen den Lasten ist das Moment $P$ · $l_span$/4; es darf den Widerstand erreichen.
          en: Between the loads the moment is $P$ · $l_span$/4, and it may reach the resistance.

  - de: >
      Der Träger trägt nun $P_max$ und sein Eigengewicht. Setzen Sie dieses hier vereinfachend mit
      $gamma_G$ = 1,0 an. Das Biegedrillknickmoment $M_cr_listed$ aus einer numerischen Berechnung
      steht für jede Blechbreite in der Tabelle. <ask>Bestimmen Sie das Bemessungsmoment und, mit
      diesem Tabellenwert, die Ausnutzung.</ask>
    en: >
      The beam now carries $P_max$ and its self-weight. For simplicity, take $gamma_G$ = 1.0 for
      that here. The table lists the critical moment $M_cr_listed$ from a numerical analysis for
      each width. <ask>Determine the design moment and, with that critical moment, the
      utilisation.</ask>
    points: 7
    results: [M_Ed_c, eta_c]
    steps:
      lambda_LT_c: {de: Bezogene Schlankheit (numerisch), en: Non-dimensional slenderness (numerical), points: 1}
      Phi_LT_c: {de: Hilfswert (numerisch), en: Value Φ for the reduction factor (numerical), points: 0.5}
      chi_LT_c: {de: Abminderungsfaktor (numerisch), en: Reduction factor (numerical), points: 1}
      M_b_Rd_c: {de: Biegedrillknickwiderstand (numerisch), en: Buckling resistance moment (numerical), points: 1}
      g:
        de: Eigengewicht
        en: Self-weight
        points: 1.5
        why:
          de: Zum Walzprofil kommen vier Bleche der Flanschdicke.
          en: Four plates as thick as the flanges add to the rolled section.
      M_Ed_c:
        de: Bemessungsmoment
        en: Design moment
        points: 1
        why:
          de: Beide Anteile sind in Feldmitte am größten.
          en: The moments from the loads and from self-weight are both largest at midspan.
      eta_c:
        de: Ausnutzung
        en: Utilisation
        points: 1
        digits: 3
        why:
          de: >
            Über 1 ist der Träger überlastet, denn $P_max$ wurde ohne Eigengewicht bestimmt;
            darunter gleicht das höhere $M_cr_c$ das Eigengewicht aus. In einer Bemessung nach EN
            1990 erhält das Eigengewicht $gamma_G$ = 1,35; das ergäbe {=eta_factored}.
          en: >
            Above 1 the beam is overloaded, as $P_max$ was found without self-weight; below 1 the
            higher $M_cr_c$ makes up for it. In a design to EN 1990, self-weight takes $gamma_G$ =
            1.35, which would give {=eta_factored}.

routes:
  one_value:
    de: Mit dem numerischen Wert, der zur richtigen Blechbreite gehört
    en: With the numerical value that belongs to the right width

mistakes:
  epsilon_left_out:
    de: Der Grenzwert wurde ohne ε angesetzt. Er hängt über ε von der Streckgrenze ab.
    en: The limit was taken without ε. It depends on the yield strength through ε.
    share: 0.5
  class_3_limit:
    de: Es wurde der Grenzwert der Klasse 3 verwendet. Für Klasse 2 gilt c/t ≤ 10 ε.
    en: The limit of class 3 was used. Class 2 needs c/t ≤ 10 ε.
    share: 0.5
  root_radius_left_out:
    de: Der Überstand wurde vom Steg aus gemessen. Er beginnt erst am Ende der Ausrundung.
    en: The outstand was measured from the web. It begins at the end of the root radius.
    share: 0.5
  load_height_sign:
    de: >
      Die Lasthöhe wurde mit dem falschen Vorzeichen eingesetzt. Eine Last über dem Schubmittelpunkt
      senkt das Biegedrillknickmoment, eine Last darunter erhöht es.
    en: >
      The level of the load was put in with the wrong sign. A load above the shear centre lowers the
      critical moment, and one below it raises it.
    share: 0.5
  load_height_left_out:
    de: >
      Die Last wurde im Schubmittelpunkt angesetzt. Ihr Abstand davon gehört in das
      Biegedrillknickmoment.
    en: >
      The load was applied at the shear centre. Its distance from there has to enter the critical
      moment.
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
  plates_left_out:
    de: Es wurde nur das Walzprofil gewogen. Die vier Bleche gehören zum Eigengewicht.
    en: Only the rolled section was weighed. The four plates add to the self-weight.
    share: 0.5
