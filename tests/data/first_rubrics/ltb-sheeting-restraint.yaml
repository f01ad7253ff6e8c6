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
    Schubmittelpunkt aus nach unten positiv. Verwenden Sie die Biegedrillknicklinien des
    allgemeinen Falls (EN 1993-1-1, 6.3.2.2) und das plastische Widerstandsmoment.
  en: >
    The beams of a roof lie at a spacing $s$ and are single spans on fork supports. Trapezoidal
    sheeting runs continuously over the beams. It resists their twist, but does not act as a
    diaphragm. The design load $q$ per unit area of roof includes all self-weight and acts on the
    top flange as a uniform load $q$ · $s$. Neglect shear and deflection.

    The elastic critical moment is {:M_cr}, where {:N_z}. The load height $z_p$ is measured from
    the shear centre, positive downwards. Use the buckling curves of the general case (EN 1993-1-1,
    6.3.2.2) and the plastic section modulus.
givens:
  beam: {de: Träger, en: Beam}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Stützweite, en: Span}
  gamma_M1: {de: Teilsicherheitsbeiwert, en: Partial factor}
  q: {de: Flächenlast, en: Area load}
  C_connection: {de: Drehsteifigkeit des Anschlusses, en: Rotational stiffness of the connection}
  spacing: {de: Geplanter Trägerabstand, en: Planned spacing of the beams}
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
  - de: Lassen Sie die Drehbettung zunächst außer Acht. Wie groß darf der Trägerabstand werden?
    en: Neglect the torsional restraint at first. How large may the spacing of the beams be?
    points: 9.5
    steps:
      N_z: {de: Ideale Knicklast um die schwache Achse, en: Critical force about the minor axis, points: 1}
      M_cr: {de: Ideales Biegedrillknickmoment, en: Elastic critical moment, points: 2.5}
      curve: {de: Biegedrillknicklinie, en: Buckling curve, points: 0.5}
      lambda_LT: {de: Bezogene Schlankheit, en: Relative slenderness, points: 1}
      Phi_LT: {de: Hilfswert, en: Auxiliary value, points: 1}
      chi_LT: {de: Abminderungsfaktor, en: Reduction factor, points: 1}
      M_b_Rd: {de: Biegedrillknickwiderstand, en: Buckling resistance, points: 1}
      spacing_max: {de: Größter Abstand ohne Drehbettung, en: Greatest spacing without restraint, points: 1.5}

  - de: >
      Ein elastisch ausgenutzter Träger gilt nach EN 1993-1-1, BB.2.2 als gehalten, wenn seine
      Drehbettung {:C_req} erreicht. Nachgiebig sind der Anschluss und das Blech, dessen Biegung
      die Steifigkeit $k$ · $E$ · $I_eff$ / $s$ liefert; das Trägerprofil verformt sich nicht.
      Welches Flächenmoment $I_eff$ je Meter Breite braucht das Blech beim geplanten Abstand?
    en: >
      By EN 1993-1-1, BB.2.2, a beam in elastic design counts as restrained if its torsional
      restraint reaches {:C_req}. Both the connection and the sheeting are flexible, and the
      sheeting's bending gives a stiffness of $k$ · $E$ · $I_eff$ / $s$. The beam's section does
      not distort. What second moment of area $I_eff$ per metre of width does the sheeting need at
      the planned spacing?
    points: 6
    steps:
      C_req: {de: Erforderliche Drehbettung, en: Restraint needed, points: 2}
      C_sheet_req: {de: Erforderliche Steifigkeit des Blechs, en: Stiffness needed of the sheeting, points: 2}
      I_eff_req: {de: Erforderliches Flächenmoment des Blechs, en: Second moment of area needed, points: 2}

  - de: >
      Beim gehaltenen Träger genügt der elastische Querschnittsnachweis mit $gamma_M0$. Wie groß
      darf der Abstand dann werden? Zeichnen Sie den zulässigen Bereich in ein Diagramm von $I_eff$
      über $s$.
    en: >
      A restrained beam needs only the elastic check of its section, with $gamma_M0$. How large may
      the spacing then be? Draw the allowed region in a diagram of $I_eff$ against $s$.
    points: 4.5
    steps:
      spacing_elastic: {de: Größter Abstand mit Drehbettung, en: Greatest spacing with restraint, points: 1.5}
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
            Up to {=spacing_max} the beam needs no restraint. Beyond that, the second moment of
            area needed grows in proportion to the spacing, until the beam reaches its elastic
            resistance at {=spacing_elastic}.

mistakes:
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
  plastic_design:
    de: Das ist die Bettung für plastische Ausnutzung. Bei elastischer genügt weniger.
    en: That is the restraint for plastic design. Elastic design needs less.
    share: 0.5
  springs_in_parallel:
    de: >
      Anschluss und Blech sind in Reihe geschaltet: Ihre Nachgiebigkeiten addieren sich, nicht ihre
      Steifigkeiten.
    en: >
      The connection and the sheeting act in series: their flexibilities add up, not their
      stiffnesses.
  connection_rigid:
    de: Auch der Anschluss gibt nach. Das Blech muss deshalb steifer sein als die ganze Bettung.
    en: The connection is flexible too, so the sheeting must be stiffer than the whole restraint.
  not_continuous:
    de: >
      Die Bettung ist wie für Einfeldträger angesetzt. Die Dachkonstruktion läuft aber über viele
      Felder durch.
    en: The restraint is that of single spans, but the roof is continuous over many bays.
    share: 0.5
