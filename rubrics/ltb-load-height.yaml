version: 1
task: ltb-load-height
points: 20
title:
  de: "Zweifeldträger: Einfluss der Lasthöhe"
  en: "Two-span beam: the level of the load"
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
    A beam is continuous over two equal spans. It rests on three fork supports and is not restrained
    between them. The design load $F$ acts in the middle of the left span, where it causes the
    maximum moment, 0.203 · $F$ · $l_span$. Neglect self-weight and shear.

    The elastic critical moment is {:M_cr}, where {:N_z}. The load acts at $z_p$ from the shear
    centre, positive downwards. Treat each span by itself; the factors of the unloaded span have the
    subscript u.

    Use the buckling curves of the general case (EN 1993-1-1, 6.3.2.2) and the plastic section
    modulus.
givens:
  beam: {de: Träger, en: Beam}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Feldlänge, en: Length of a span}
  gamma_M1: {de: Teilsicherheitsbeiwert (Stabilität), en: Partial factor (buckling)}
  share_top: {de: Lastanteil am Obergurt nach dem Umbau, en: Share of the load on the top flange after the alteration}
  target_factor: {de: Angestrebter Steigerungsfaktor, en: Target factor of increase}
constants:
  C1: {de: Momentenbeiwert, en: Factor for the moment diagram}
  C2: {de: Beiwert für die Lasthöhe, en: Factor for the level of the load}
  C1_unloaded: {de: "Momentenbeiwert, unbelastetes Feld", en: "Factor for the moment diagram, unloaded span"}
  C2_unloaded: {de: "Beiwert für die Lasthöhe, unbelastetes Feld", en: "Factor for the level of the load, unloaded span"}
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
  W_el: W_el_y
captions:
  system: {de: System und Belastung, en: System and loads}
  M_cr_unloaded:
    de: >
      Momentenlinie: Das unbelastete Feld erhält weniger als die Hälfte des Feldmoments und wird
      nicht maßgebend.
    en: >
      Moment diagram: the unloaded span gets less than half of the span moment, and does not govern.
  chi_LT_new:
    de: Biegedrillknicklinie mit beiden Bemessungspunkten
    en: Buckling curve with both design points

parts:
  - de: >
      Die Last steht ganz auf dem Obergurt. <ask>Bestimmen Sie das ideale Biegedrillknickmoment
      beider Felder. Welche Last trägt das belastete Feld höchstens?</ask>
    en: >
      The whole load acts on the top flange. <ask>Determine the elastic critical moment of each
      span. What is the maximum load that the loaded span resists?</ask>
    points: 10
    results: [M_cr, M_cr_unloaded, F_max]
    steps:
      N_z:
        de: Ideale Knicklast um die schwache Achse
        en: Elastic critical force about the minor axis
        points: 1
        why:
          de: Das ist die Eulerlast für seitliches Ausweichen zwischen den Gabeln.
          en: This is the Euler load for lateral buckling between the forks.
      M_cr:
        de: Ideales Biegedrillknickmoment, belastetes Feld
        en: Elastic critical moment of the loaded span
        points: 2
        why:
          de: >
            Unter der Wurzel stehen Wölb- und Torsionssteifigkeit. Die Last steht über dem
            Schubmittelpunkt, also ist $z_p$ negativ. Sie verstärkt jede Verdrehung und senkt so
            $M_cr$.
          en: >
            The first two terms under the square root are the warping and the torsional stiffness.
            The load acts above the shear centre, so $z_p$ is negative. Such a load is
            destabilising: it adds to any twist.
      M_cr_unloaded:
        de: Ideales Biegedrillknickmoment, unbelastetes Feld
        en: Elastic critical moment of the unloaded span
        points: 1.5
        why:
          de: >
            Im unbelasteten Feld fällt das Moment linear auf null, und keine Last greift an, deren
            Höhe zählen könnte.
          en: >
            In the unloaded span the moment falls linearly to zero, and there is no load whose level
            could matter.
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
      F_max:
        de: Größte Last
        en: Maximum load
        points: 1
        why:
          de: Das Moment unter der Last darf den Widerstand erreichen.
          en: The moment under the load may reach the resistance.

  - de: >
      Nach einem Umbau steht nur noch der Anteil $share_top$ der Last auf dem Obergurt; der Rest
      liegt auf der Oberseite des Untergurts. <ask>In welcher Höhe $z_p$ wirkt die Resultierende,
      und welche Last trägt das belastete Feld nun höchstens?</ask>
    en: >
      After an alteration, only the share $share_top$ of the load acts on the top flange; the rest
      bears on the upper face of the bottom flange. <ask>At which level $z_p$ does the resultant
      act, and what is now the maximum load that the loaded span resists?</ask>
    points: 8
    results: [F_max_new]
    steps:
      z_p_new:
        de: Höhe der resultierenden Last
        en: Level of the resultant load
        points: 2
        why:
          de: >
            Die Höhen beider Lastanteile werden nach ihrer Größe gemittelt; der obere zählt negativ.
          en: >
            The resultant acts at the weighted mean of the two levels; the upper one is negative.
      M_cr_new:
        de: Ideales Biegedrillknickmoment nach dem Umbau
        en: Elastic critical moment after the alteration
        points: 2
        why:
          de: >
            Nur die Lasthöhe ändert sich. Je tiefer die Last angreift, desto größer ist $M_cr$.
          en: >
            Only the level of the load changes. The lower it acts, the higher the critical moment.
      lambda_LT_new: {de: Bezogene Schlankheit nach dem Umbau, en: Non-dimensional slenderness after the alteration, points: 1}
      Phi_LT_new: {de: Hilfswert nach dem Umbau, en: Value Φ for the reduction factor after the alteration, points: 0.5}
      chi_LT_new: {de: Abminderungsfaktor nach dem Umbau, en: Reduction factor after the alteration, points: 1}
      M_b_Rd_new: {de: Biegedrillknickwiderstand nach dem Umbau, en: Buckling resistance moment after the alteration, points: 1}
      F_max_new:
        de: Größte Last nach dem Umbau
        en: Maximum load after the alteration
        points: 0.5
        why:
          de: Die Momentenlinie ist dieselbe wie vor dem Umbau.
          en: The moment diagram is the same as before the alteration.

  - de: >
      <ask>In welchem Verhältnis steht die neue größte Last zur alten? Wird $target_factor$
      erreicht?</ask>
    en: >
      <ask>What is the ratio of the new maximum load to the old? Does it reach
      $target_factor$?</ask>
    points: 2
    results: [gain, ok]
    steps:
      gain:
        de: Verhältnis der neuen zur alten Last
        en: Ratio of the new load to the old
        points: 1
        why:
          de: >
            Die Last wächst weniger als $M_cr$, weil auch Fließen und Imperfektionen den Widerstand
            begrenzen.
          en: >
            The load grows less than $M_cr$ does, because yielding and imperfections limit the
            resistance too.
      ok: {de: Angestrebte Steigerung, en: Target increase, points: 1}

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
  unloaded_span:
    de: >
      Es wurde mit der Schlankheit des unbelasteten Felds gerechnet. Nachzuweisen ist das belastete
      Feld, das ein viel größeres Moment trägt.
    en: >
      The slenderness of the unloaded span was used. The span to check is the loaded one, which
      carries a far greater moment.
    share: 0.5
  simple_span_factors:
    de: >
      Es wurden die Beiwerte eines Einfeldträgers verwendet. Es gelten die gegebenen, die die
      Durchlaufwirkung erfassen.
    en: >
      The factors of a single span were used. The given ones apply, which allow for the continuity.
    share: 0.5
  flange_thickness_neglected:
    de: >
      Der untere Lastanteil wurde an der Unterkante des Trägers angesetzt. Er liegt auf der
      Oberseite des Untergurts, eine Flanschdicke höher.
    en: >
      The lower share of the load was applied at the underside of the beam. It bears on the upper
      face of the bottom flange, one flange thickness higher.
    share: 0.5
