version: 1
task: ltb-flange-plates
points: 20
title:
  de: Walzträger mit verbreiterten Flanschen
  en: Rolled beam with widened flanges
statement:
  de: >
    Ein gabelgelagerter Einfeldträger trägt in den Viertelspunkten zwei Bemessungslasten $P$ auf
    dem Obergurt und ist zwischen den Auflagern nicht gehalten. An seine Flanschkanten werden vier
    Bleche der Breite $b_plate$ geschweißt, die so dick sind wie die Flansche. Die Tabelle nennt
    die Werte des verstärkten Querschnitts für die lieferbaren Breiten. Querkraft und Schweißnähte
    sind nicht nachzuweisen.

    Das ideale Biegedrillknickmoment ist {:M_cr} mit {:N_z}. Die Lasthöhe $z_p$ zählt vom
    Schubmittelpunkt aus nach unten positiv.

    Führen Sie die Nachweise nach EN 1993-1-1, 6.3.2.3, mit $lambda_LT_0$ = 0,4, $beta$ = 0,75 und
    ohne die Modifikation durch $f$. Der verstärkte Träger gilt als geschweißter Querschnitt mit
    der ganzen Flanschbreite.
  en: >
    A single span on fork supports carries two design loads $P$ on its top flange, at the quarter
    points, and is not restrained between the supports. Four plates of width $b_plate$, as thick as
    the flanges, are welded to the flange edges. The table gives the values of the strengthened
    section for the available widths. Shear and welds need no check.

    The elastic critical moment is {:M_cr}, where {:N_z}. The load height $z_p$ is measured from
    the shear centre, positive downwards.

    Check to EN 1993-1-1, 6.3.2.3, with $lambda_LT_0$ = 0.4, $beta$ = 0.75 and without the
    modification by $f$. The strengthened beam counts as a welded section with the full flange
    width.
givens:
  beam: {de: Walzprofil, en: Rolled profile}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Stützweite, en: Span}
  gamma_M1: {de: Teilsicherheitsbeiwert, en: Partial factor}
  widths: {de: Lieferbare Blechbreiten, en: Available plate widths}
  I_z: {de: Flächenmomente um die schwache Achse, en: Second moments about the minor axis}
  I_w: {de: Wölbwiderstände, en: Warping constants}
  I_T: {de: Torsionsflächenmomente, en: Torsion constants}
  W_pl: {de: Plastische Widerstandsmomente, en: Plastic section moduli}
  M_cr_numerical: {de: Biegedrillknickmoment aus einer Eigenwertanalyse, en: Critical moment from an eigenvalue analysis}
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
captions:
  system: {de: System und Querschnitt, en: System and section}
  plated_sections: {de: Werte des verstärkten Querschnitts, en: Values of the strengthened section}
  b_plate:
    de: Flanschüberstand mit Blechen; zulässig ist {=c_max}
    en: Outstand with the plates; the limit is {=c_max}
  chi_LT_c:
    de: Biegedrillknicklinie mit beiden Bemessungspunkten
    en: Buckling curve with both design points

parts:
  - de: >
      Wählen Sie die breitesten Bleche, mit denen der Druckflansch noch in Querschnittsklasse 2
      liegt.
    en: Choose the widest plates with which the compression flange is still of class 2.
    points: 4
    steps:
      c_max: {de: Größter Flanschüberstand in Klasse 2, en: Greatest outstand in class 2, points: 1.5}
      c: {de: Flanschüberstand des Walzprofils, en: Outstand of the rolled profile, points: 1}
      b_plate: {de: Blechbreite, en: Width of the plates, points: 1.5}

  - de: >
      Bestimmen Sie die größte Last $P$ des verstärkten Trägers. Vernachlässigen Sie dabei das
      Eigengewicht.
    en: Find the greatest load $P$ on the strengthened beam. Neglect self-weight.
    points: 9
    steps:
      N_z: {de: Ideale Knicklast um die schwache Achse, en: Critical force about the minor axis, points: 1}
      M_cr: {de: Ideales Biegedrillknickmoment, en: Elastic critical moment, points: 2.5}
      curve: {de: Biegedrillknicklinie, en: Buckling curve, points: 0.5}
      lambda_LT: {de: Bezogene Schlankheit, en: Relative slenderness, points: 1}
      Phi_LT: {de: Hilfswert, en: Auxiliary value, points: 1}
      chi_LT: {de: Abminderungsfaktor, en: Reduction factor, points: 1}
      M_b_Rd: {de: Biegedrillknickwiderstand, en: Buckling resistance, points: 1}
      P_max: {de: Größte Last, en: Greatest load, points: 1}

  - de: >
      Der Träger trägt nun $P_max$ und sein Eigengewicht, das ohne Teilsicherheitsbeiwert
      anzusetzen ist. Eine Eigenwertanalyse liefert dafür $M_cr_numerical$. Bestimmen Sie damit die
      Ausnutzung.
    en: >
      The beam now carries $P_max$ and its own weight, which takes no partial factor. For this, an
      eigenvalue analysis gives $M_cr_numerical$. Use it to find the utilisation.
    points: 7
    steps:
      lambda_LT_c: {de: Bezogene Schlankheit (Eigenwertanalyse), en: Relative slenderness (eigenvalue analysis), points: 1}
      Phi_LT_c: {de: Hilfswert (Eigenwertanalyse), en: Auxiliary value (eigenvalue analysis), points: 0.5}
      chi_LT_c: {de: Abminderungsfaktor (Eigenwertanalyse), en: Reduction factor (eigenvalue analysis), points: 1}
      M_b_Rd_c: {de: Biegedrillknickwiderstand (Eigenwertanalyse), en: Buckling resistance (eigenvalue analysis), points: 1}
      g: {de: Eigengewicht, en: Self-weight, points: 1.5}
      M_Ed_c: {de: Bemessungsmoment, en: Design moment, points: 1}
      eta_c: {de: Ausnutzung, en: Utilisation, points: 1, digits: 3}

mistakes:
  epsilon_left_out:
    de: Der Grenzwert hängt von der Streckgrenze ab; der Faktor ε fehlt.
    en: The limit depends on the yield strength; the factor ε is missing.
    share: 0.5
  class_3_limit:
    de: Das ist der Grenzwert der Klasse 3.
    en: That is the limit of class 3.
    share: 0.5
  root_radius_left_out:
    de: Der Überstand beginnt erst am Ende der Ausrundung.
    en: The outstand begins only at the end of the root radius.
    share: 0.5
  load_height_sign:
    de: >
      Das Vorzeichen der Lasthöhe ist vertauscht. Eine Last über dem Schubmittelpunkt senkt das
      Biegedrillknickmoment, eine Last darunter erhöht es.
    en: >
      The load height has the wrong sign. A load above the shear centre lowers the critical moment,
      and one below it raises it.
    share: 0.5
  load_height_left_out:
    de: Die Lasthöhe fehlt. Die Last greift nicht im Schubmittelpunkt an.
    en: The load height is missing. The load does not act at the shear centre.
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
  plates_left_out:
    de: Das Gewicht der vier Bleche fehlt.
    en: The weight of the four plates is missing.
    share: 0.5
