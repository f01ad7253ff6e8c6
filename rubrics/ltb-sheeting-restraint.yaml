version: 1
task: ltb-sheeting-restraint
points: 20
title:
  de: Dachträger mit Drehbettung durch Trapezblech
  en: Roof beams restrained by sheeting
statement:
  de: >
    Die Träger eines Dachs liegen im Abstand $s$ und sind gabelgelagerte Einfeldträger. Ein
    Trapezblech läuft über die Träger durch. Es behindert ihre Verdrehung, wirkt aber nicht als
    Schubfeld. Die Flächenlast $q$ ist ein Bemessungswert, enthält alle Eigengewichte und wirkt als
    Gleichlast $q$ · $s$ auf dem Obergurt. Querkraft und Durchbiegung bleiben außer Betracht.

    Das ideale Biegedrillknickmoment ist {:M_cr} mit {:N_z}. Die Lasthöhe $z_p$ zählt vom
    Schubmittelpunkt aus nach unten positiv. Verwenden Sie die Biegedrillknicklinien des allgemeinen
    Falls (EN 1993-1-1, 6.3.2.2) und das plastische Widerstandsmoment.
  en: >
    The beams of a roof lie at a spacing $s$ and are single spans on fork supports. Trapezoidal
    sheeting runs continuously over the beams. It resists their twist, but does not act as a
    diaphragm. The design load $q$ per unit area of roof includes all self-weight and acts on the
    top flange as a uniform load $q$ · $s$. Neglect shear and deflection.

    The elastic critical moment is {:M_cr}, where {:N_z}. The load acts at $z_p$ from the shear
    centre, positive downwards. Use the buckling curves of the general case (EN 1993-1-1, 6.3.2.2)
    and the plastic section modulus.
givens:
  beam: {de: Träger, en: Beam}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Stützweite, en: Span}
  spacing: {de: Geplanter Trägerabstand, en: Planned spacing of the beams}
  q: {de: Flächenlast, en: Area load}
  C_connection: {de: Drehsteifigkeit des Anschlusses, en: Connection stiffness}
  gamma_M1: {de: Teilsicherheitsbeiwert (Stabilität), en: Partial factor (buckling)}
constants:
  C1: {de: Momentenbeiwert, en: Factor for the moment diagram}
  C2: {de: Beiwert für die Lasthöhe, en: Factor for the level of the load}
  K_theta: {de: Beiwert der Drehbettung, en: Factor for the torsional restraint}
  K_upsilon: {de: Beiwert für elastische Ausnutzung, en: Factor for elastic design}
  k: {de: Beiwert für das durchlaufende Dach, en: Factor for the continuous roof}
words:
  lambda: λ̄
  curve: {de: Linie, en: curve}
  l_span: l
  beam: {de: Träger, en: Beam}
  across: {de: "Schnitt quer zu den Trägern, Abstand verkürzt", en: "Section across the beams, spacing shortened"}
  req: {de: erf, en: req}
  elastic: el
  upsilon: υ
  spacing: s
  connection: {de: A, en: con}
  sheet: {de: Blech, en: sheet}
  sheeting: {de: Trapezblech, en: sheeting}
  allowed: {de: zulässig, en: allowed}
captions:
  system: {de: System und Belastung, en: System and loads}
  allowed_region:
    de: Zulässiger Bereich mit dem geplanten Abstand
    en: Allowed region, with the planned spacing
  chi_LT: {de: Biegedrillknicklinie mit Bemessungspunkt, en: Buckling curve with the design point}

parts:
  - de: >
      Lassen Sie die Drehbettung zunächst außer Acht. <ask>Wie groß darf der Trägerabstand werden,
      ohne dass die Träger durch Biegedrillknicken versagen?</ask>
    en: >
      Neglect the torsional restraint at first. <ask>Up to which spacing do the beams resist
      lateral-torsional buckling?</ask>
    points: 9.5
    results: [spacing_max]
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
          de: >
            Nach Tabelle 6.4 liegen gewalzte I-Profile auf Linie a oder b, geschweißte auf c oder d.
          en: In Table 6.4, rolled I-sections take curve a or b, and welded ones c or d.
      lambda_LT: {de: Bezogene Schlankheit, en: Non-dimensional slenderness, points: 1}
      Phi_LT: {de: Hilfswert, en: Value Φ for the reduction factor, points: 1}
      chi_LT: {de: Abminderungsfaktor, en: Reduction factor, points: 1}
      M_b_Rd: {de: Biegedrillknickwiderstand, en: Buckling resistance moment, points: 1}
      spacing_max:
        de: Größter Abstand ohne Drehbettung
        en: Maximum spacing without restraint
        points: 1.5
        why:
          de: Das Feldmoment der Gleichlast $q$ · $s$ darf den Widerstand erreichen.
          en: The midspan moment from the uniform load $q$ · $s$ may reach the resistance.

  - de: >
      Ein elastisch ausgenutzter Träger gilt als gehalten, wenn seine Drehbettung {:C_req} erreicht
      (Form nach EN 1993-1-1, BB.2.2, mit dem gegebenen $K_theta$). Nachgiebig sind der Anschluss
      und das Blech, dessen Biegung die Steifigkeit $k$ · $E$ · $I_eff$ / $s$ liefert.
      Vernachlässigen Sie die Profilverformung des Trägers. <ask>Welches Flächenmoment $I_eff$ je
      Meter Breite braucht das Blech beim geplanten Abstand?</ask>
    en: >
      A beam in elastic design counts as restrained if the rotational stiffness provided to it
      reaches {:C_req} (the form of EN 1993-1-1, BB.2.2, with $K_theta$ as given). Both the
      connection and the sheeting are flexible; in bending, the sheeting provides $k$ · $E$ ·
      $I_eff$ / $s$. Neglect the distortion of the beam's cross-section. <ask>What second moment of
      area $I_eff$ per metre of width does the sheeting need at the planned spacing?</ask>
    points: 6
    results: [I_eff_req]
    steps:
      C_req:
        de: Erforderliche Drehbettung
        en: Rotational stiffness required
        points: 2
        why:
          de: >
            $K_theta$ ist hier gegeben; sein Wert hängt vom Nationalen Anhang ab. Die
            Profilverformung wäre eine weitere Feder in Reihe und würde die vorhandene Bettung
            verringern.
          en: >
            $K_theta$ is given here; its value depends on the National Annex. Distortion of the
            section would be a further spring in series, and would lower the stiffness provided.
      C_sheet_req:
        de: Erforderliche Steifigkeit des Blechs
        en: Stiffness required of the sheeting
        points: 2
        why:
          de: >
            Dasselbe Moment geht durch Anschluss und Blech, also addieren sich ihre
            Nachgiebigkeiten. Für das Blech bleibt die zulässige Nachgiebigkeit abzüglich der des
            Anschlusses. Dieser ist hier viel steifer angenommen als eine übliche Verschraubung (EN
            1993-1-3, 10.1.5.2).
          en: >
            The same moment passes through the connection and the sheeting, so their flexibilities
            add up. That of the sheeting is at most the permitted total less the connection's. The
            connection is taken here as far stiffer than usual screw fixings are (EN 1993-1-3,
            10.1.5.2).
      I_eff_req:
        de: Erforderliches Flächenmoment des Blechs
        en: Second moment of area required
        points: 2
        why:
          de: >
            Verdreht sich ein Träger, so biegt er das Blech. Dessen Steifigkeit wird der
            erforderlichen gleichgesetzt.
          en: As a beam twists, it bends the sheeting. Its stiffness is set equal to that required.

  - de: >
      <ask>Wie groß darf der Abstand beim gehaltenen, elastisch ausgenutzten Träger werden? Zeichnen
      Sie mit allen Ergebnissen den zulässigen Bereich in ein Diagramm von $I_eff$ über $s$.</ask>
    en: >
      <ask>How large may the spacing be for a restrained beam in elastic design? From all your
      results, draw the allowed region in a diagram of $I_eff$ against $s$.</ask>
    points: 4.5
    results: [spacing_elastic, allowed_region]
    steps:
      spacing_elastic:
        de: Größter Abstand mit Drehbettung
        en: Maximum spacing with restraint
        points: 1.5
        why:
          de: >
            Der gehaltene Träger weicht nicht aus; sein Feldmoment darf das elastische Grenzmoment
            erreichen.
          en: >
            The restrained beam does not buckle; its midspan moment may reach the elastic
            resistance.
      allowed_region:
        de: Zulässiger Bereich
        en: Allowed region
        points: 3
        criteria:
          - de: Bis $spacing_max$ ist jedes Blech zulässig.
            en: Up to $spacing_max$ any sheeting is allowed.
            points: 1
          - de: Danach liegt der Bereich über einer Geraden durch den Ursprung.
            en: Beyond that, the region lies above a straight line through the origin.
            points: 1
          - de: Der Bereich endet bei $spacing_elastic$.
            en: The region ends at $spacing_elastic$.
            points: 1
        answer:
          de: >
            Bis {=spacing_max} braucht der Träger keine Bettung. Danach wächst das erforderliche
            Flächenmoment linear mit dem Abstand, bis der Träger bei {=spacing_elastic} sein
            elastisches Grenzmoment erreicht.
          en: >
            Up to {=spacing_max} the beam needs no restraint. Beyond that, the second moment of area
            required grows in proportion to the spacing, until the beam reaches its elastic
            resistance at {=spacing_elastic}.

mistakes:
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
  plastic_design:
    de: >
      Es wurde die Bettung für plastische Ausnutzung berechnet. Bei elastischer ist sie noch
      abzumindern.
    en: >
      The restraint for plastic design was worked out. Elastic design needs only the given share of
      it.
    share: 0.5
  springs_in_parallel:
    de: >
      Die Steifigkeiten von Anschluss und Blech wurden addiert. Beide sind in Reihe geschaltet, also
      addieren sich ihre Nachgiebigkeiten.
    en: >
      The stiffnesses of the connection and the sheeting were added. They act in series, so their
      flexibilities add up.
  connection_rigid:
    de: >
      Der Anschluss wurde als starr angesetzt. Er gibt nach, deshalb muss das Blech steifer sein als
      die ganze Bettung.
    en: >
      The connection was taken as rigid. It is flexible, so the sheeting must be stiffer than the
      whole restraint.
  not_continuous:
    de: >
      Es wurde k = 2 wie für Einfeldträger angesetzt. Das Dach läuft über viele Felder durch, also
      gilt das gegebene k.
    en: >
      The factor k = 2 of a single span was used. The roof is continuous over many bays, so the
      given k applies.
    share: 0.5
