version: 1
task: ltb-load-height
points: 20
title:
  de: "Zweifeldträger: Einfluss der Lasthöhe"
  en: "Two-span beam: the height of the load"
statement:
  de: >
    Ein Träger läuft über zwei gleiche Felder durch. Er ist an allen drei Auflagern gabelgelagert
    und dazwischen nicht gehalten. In der Mitte des linken Felds wirkt die Bemessungslast $F$ und
    erzeugt dort das größte Moment 0,203 · $F$ · $l_span$. Eigengewicht und Querkraft bleiben außer
    Betracht.

    Das ideale Biegedrillknickmoment ist {:M_cr} mit {:N_z}. Die Lasthöhe $z_p$ zählt vom
    Schubmittelpunkt aus nach unten positiv. Betrachten Sie jedes Feld für sich; die Beiwerte des
    unbelasteten Felds tragen den Index u.

    Verwenden Sie die Biegedrillknicklinien des allgemeinen Falls (EN 1993-1-1, 6.3.2.2) und das
    plastische Widerstandsmoment.
  en: >
    A beam is continuous over two equal spans. It rests on three fork supports and is not
    restrained between them. The design load $F$ acts in the middle of the left span, where it
    causes the greatest moment, 0.203 · $F$ · $l_span$. Neglect self-weight and shear.

    The elastic critical moment is {:M_cr}, where {:N_z}. The load height $z_p$ is measured from
    the shear centre, positive downwards. Treat each span by itself; the factors of the unloaded
    span have the index u.

    Use the buckling curves of the general case (EN 1993-1-1, 6.3.2.2) and the plastic section
    modulus.
givens:
  beam: {de: Träger, en: Beam}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Feldlänge, en: Length of a span}
  gamma_M1: {de: Teilsicherheitsbeiwert, en: Partial factor}
  share_top: {de: Lastanteil am Obergurt nach dem Umbau, en: Share of the load on the top flange after the alteration}
  target_factor: {de: Angestrebter Steigerungsfaktor, en: Target factor of increase}
words:
  lambda: λ̄
  curve: {de: Linie, en: curve}
  l_span: l
  unloaded: u
  new: {de: neu, en: new}
  share_top: xi
  gain: v
  target_factor: {de: v_Ziel, en: v_target}
  before: {de: Bestand, en: As built}
  after: {de: Nach dem Umbau, en: After the alteration}
captions:
  system: {de: System und Belastung, en: System and loads}
  M_cr_unloaded:
    de: >
      Momentenlinie: Das unbelastete Feld erhält weniger als die Hälfte des Feldmoments und wird
      nicht maßgebend.
    en: >
      Moment diagram: the unloaded span gets less than half of the span moment, and does not
      govern.
  chi_LT_new:
    de: Biegedrillknicklinie mit beiden Bemessungspunkten
    en: Buckling curve with both design points

parts:
  - de: >
      Die Last steht ganz auf dem Obergurt. Bestimmen Sie das ideale Biegedrillknickmoment beider
      Felder und aus dem Nachweis des belasteten Felds die größte Last.
    en: >
      The whole load acts on the top flange. Find the critical moment of both spans, and the
      greatest load from the check of the loaded span.
    points: 10
    steps:
      N_z: {de: Ideale Knicklast um die schwache Achse, en: Critical force about the minor axis, points: 1}
      M_cr: {de: "Ideales Biegedrillknickmoment, belastetes Feld", en: Critical moment of the loaded span, points: 2}
      M_cr_unloaded: {de: "Ideales Biegedrillknickmoment, unbelastetes Feld", en: Critical moment of the unloaded span, points: 1.5}
      curve: {de: Biegedrillknicklinie, en: Buckling curve, points: 0.5}
      lambda_LT: {de: Bezogene Schlankheit, en: Relative slenderness, points: 1}
      Phi_LT: {de: Hilfswert, en: Auxiliary value, points: 1}
      chi_LT: {de: Abminderungsfaktor, en: Reduction factor, points: 1}
      M_b_Rd: {de: Biegedrillknickwiderstand, en: Buckling resistance, points: 1}
      F_max: {de: Größte Last, en: Greatest load, points: 1}

  - de: >
      Nach einem Umbau steht nur noch der Anteil $share_top$ der Last auf dem Obergurt; der Rest
      liegt auf der Oberseite des Untergurts. Bestimmen Sie die Höhe der resultierenden Last mit
      Vorzeichen und aus dem Nachweis des belasteten Felds die neue größte Last.
    en: >
      After an alteration, only the share $share_top$ of the load acts on the top flange; the rest
      bears on the upper face of the bottom flange. Find the height of the resultant, with its
      sign, and the new greatest load from the check of the loaded span.
    points: 8
    steps:
      z_p_new: {de: Höhe der resultierenden Last, en: Height of the resultant load, points: 2}
      M_cr_new: {de: Ideales Biegedrillknickmoment nach dem Umbau, en: Elastic critical moment after the alteration, points: 2}
      lambda_LT_new: {de: Bezogene Schlankheit nach dem Umbau, en: Relative slenderness after the alteration, points: 1}
      Phi_LT_new: {de: Hilfswert nach dem Umbau, en: Auxiliary value after the alteration, points: 0.5}
      chi_LT_new: {de: Abminderungsfaktor nach dem Umbau, en: Reduction factor after the alteration, points: 1}
      M_b_Rd_new: {de: Biegedrillknickwiderstand nach dem Umbau, en: Buckling resistance after the alteration, points: 1}
      F_max_new: {de: Größte Last nach dem Umbau, en: Greatest load after the alteration, points: 0.5}

  - de: Um welchen Faktor steigt die größte Last? Wird das Ziel erreicht?
    en: By what factor does the greatest load rise? Is the target reached?
    points: 2
    steps:
      gain: {de: Verhältnis der neuen zur alten Last, en: Ratio of the new load to the old, points: 1}
      ok: {de: Angestrebte Steigerung, en: Target increase, points: 1}

routes:
  simple_span_factors:
    de: Beiwerte des Einfeldträgers, auf der sicheren Seite
    en: Factors of a single span, on the safe side
  flange_thickness_neglected:
    de: Flanschdicke vernachlässigt
    en: Flange thickness neglected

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
  unloaded_span:
    de: >
      Hier ist mit der Schlankheit des unbelasteten Felds gerechnet. Nachzuweisen ist das belastete
      Feld, das ein viel größeres Moment trägt.
    en: >
      This uses the slenderness of the unloaded span. The span to check is the loaded one, which
      carries a far greater moment.
    share: 0.5
