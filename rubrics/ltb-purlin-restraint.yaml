version: 1
task: ltb-purlin-restraint
points: 20
title:
  de: Dachträger mit Drehbettung durch Pfetten
  en: Roof beams restrained by purlins
statement:
  de: >
    Die Träger eines Dachs liegen im Abstand $s$ und sind gabelgelagerte Einfeldträger. Auf jedem
    Träger liegen {n_purlins} durchlaufende Pfetten, die starr mit ihm verbunden sind. Sie behindern
    seine Verdrehung, halten ihn aber nicht seitlich. Die Flächenlast $q$ ist ein Bemessungswert,
    enthält alle Eigengewichte und wirkt als Gleichlast $q$ · $s$ auf dem Obergurt. Querkraft und
    Durchbiegung bleiben außer Betracht.

    Das ideale Biegedrillknickmoment ist {:M_cr} mit {:N_z}. Die Lasthöhe $z_p$ zählt vom
    Schubmittelpunkt aus nach unten positiv. Verwenden Sie die Biegedrillknicklinien des allgemeinen
    Falls (EN 1993-1-1, 6.3.2.2) und das plastische Widerstandsmoment.
  en: >
    The beams of a roof lie at a spacing $s$ and are single spans on fork supports. Each beam
    carries {n_purlins} continuous purlins, which are rigidly connected to it. They resist its
    twist, but give no lateral support. The design load $q$ per unit area of roof includes all
    self-weight and acts on the top flange as a uniform load $q$ · $s$. Neglect shear and
    deflection.

    The elastic critical moment is {:M_cr}, where {:N_z}. The load acts at $z_p$ from the shear
    centre, positive downwards. Use the buckling curves of the general case (EN 1993-1-1, 6.3.2.2)
    and the plastic section modulus.
givens:
  beam: {de: Träger, en: Beam}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Stützweite, en: Span}
  I_purlin: {de: Flächenmoment einer Pfette, en: Second moment of area of a purlin}
  n_purlins: {de: Pfetten je Träger, en: Purlins on each beam}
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
  plastic: pl
  purlin: {de: P, en: p}
  n_purlins: n
  qs: (q·s)
  purlins: {de: Pfetten, en: purlins}
captions:
  system: {de: System und Belastung, en: System and loads}
  allowed_region:
    de: Zulässiger Bereich (grau); gepunktet die Grenze ohne Drehbettung
    en: Allowed region (grey); the dotted line is the limit without restraint
  chi_LT: {de: Biegedrillknicklinie mit Bemessungspunkt, en: Buckling curve with the design point}

parts:
  - de: >
      Lassen Sie die Drehbettung zunächst außer Acht. <ask>Wie groß darf das Produkt aus Last und
      Trägerabstand werden, ohne dass die Träger durch Biegedrillknicken versagen?</ask>
    en: >
      Neglect the torsional restraint at first. <ask>Up to which product of load and spacing do the
      beams resist lateral-torsional buckling?</ask>
    points: 9
    results: [qs_max]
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
      qs_max:
        de: Grenzwert ohne Drehbettung
        en: Limit without restraint
        points: 1
        why:
          de: Das Feldmoment der Gleichlast $q$ · $s$ darf den Widerstand erreichen.
          en: The midspan moment from the uniform load $q$ · $s$ may reach the resistance.

  - de: >
      Ein Träger gilt als gehalten, wenn seine Drehbettung bei plastischer Ausnutzung
      {:C_req_plastic} erreicht; bei elastischer genügt das $K_upsilon$-Fache (Form nach EN
      1993-1-1, BB.2.2, mit dem gegebenen $K_theta$). Die Pfetten liefern die Bettung $k$ · $E$ ·
      $I_eff$ / $s$, wobei $I_eff$ das Flächenmoment aller {n_purlins} Pfetten ist, gleichmäßig auf
      die Stützweite verteilt. Vernachlässigen Sie die Verformung des Anschlusses und die
      Profilverformung des Trägers. <ask>Bis zu welchem Abstand reicht die Bettung für plastische,
      bis zu welchem für elastische Ausnutzung?</ask>
    en: >
      A beam counts as restrained if the rotational stiffness provided to it reaches
      {:C_req_plastic} in plastic design, or $K_upsilon$ times that in elastic design (the form of
      EN 1993-1-1, BB.2.2, with $K_theta$ as given). The purlins provide $k$ · $E$ · $I_eff$ / $s$,
      where $I_eff$ is the second moment of area of all {n_purlins} purlins, spread evenly over the
      span. Neglect the flexibility of the connection and the distortion of the beam's
      cross-section. <ask>Up to which spacing is the restraint enough for plastic design, and up to
      which for elastic design?</ask>
    points: 6
    results: [s_max_plastic, s_max_elastic]
    steps:
      C_req_plastic:
        de: Erforderliche Drehbettung, plastisch
        en: Rotational stiffness required, plastic
        points: 1.5
        why:
          de: >
            $K_theta$ ist hier gegeben; sein Wert hängt vom Nationalen Anhang ab. Die
            Profilverformung wäre eine weitere Feder in Reihe und würde die vorhandene Bettung
            verringern.
          en: >
            $K_theta$ is given here; its value depends on the National Annex. Distortion of the
            section would be a further spring in series, and would lower the stiffness provided.
      C_req_elastic: {de: "Erforderliche Drehbettung, elastisch", en: "Rotational stiffness required, elastic", points: 0.5}
      I_eff:
        de: Flächenmoment je Meter Träger
        en: Second moment of area per metre of beam
        points: 1
        why:
          de: >
            Die einzelnen Pfetten werden zu einer stetigen Bettung über die Trägerlänge verschmiert.
          en: The separate purlins are smeared into a continuous restraint along the beam.
      s_max_plastic:
        de: Größter Abstand, plastisch
        en: Maximum spacing, plastic
        points: 1.5
        why:
          de: >
            Verdreht sich ein Träger, so biegt er die Pfetten. Ihre Steifigkeit fällt mit dem
            Abstand, bis sie gerade die erforderliche ist.
          en: >
            As a beam twists, it bends the purlins. Their stiffness falls with the spacing, until it
            is just that required.
      s_max_elastic:
        de: Größter Abstand, elastisch
        en: Maximum spacing, elastic
        points: 1.5
        why:
          de: Bei elastischer Ausnutzung genügt weniger Bettung, also ein größerer Abstand.
          en: Elastic design needs less restraint, and so allows a wider spacing.

  - de: >
      <ask>Wie groß darf das Produkt aus Last und Abstand beim gehaltenen Träger werden, bei
      elastischer und bei plastischer Ausnutzung? Zeichnen Sie mit allen Ergebnissen den zulässigen
      Bereich in ein Diagramm von $q$ über $s$.</ask>
    en: >
      <ask>How large may the product of load and spacing be for a restrained beam, in elastic and in
      plastic design? From all your results, draw the allowed region in a diagram of $q$ against
      $s$.</ask>
    points: 5
    results: [qs_elastic, qs_plastic, allowed_region]
    steps:
      qs_elastic:
        de: Grenzwert bei elastischer Ausnutzung
        en: Limit in elastic design
        points: 1
        why:
          de: >
            Der gehaltene Träger weicht nicht aus; sein Feldmoment darf das elastische Grenzmoment
            erreichen.
          en: >
            The restrained beam does not buckle; its midspan moment may reach the elastic
            resistance.
      qs_plastic:
        de: Grenzwert bei plastischer Ausnutzung
        en: Limit in plastic design
        points: 1
        why:
          de: Mit der größeren Bettung darf das Feldmoment das plastische Grenzmoment erreichen.
          en: With the stiffer restraint, the midspan moment may reach the plastic resistance.
      allowed_region:
        de: Zulässiger Bereich
        en: Allowed region
        points: 3
        criteria:
          - de: Die drei Grenzwerte sind als Hyperbeln eingetragen.
            en: The three limits are drawn as hyperbolas.
            points: 1
          - de: Die Grenze springt bei $s_max_plastic$ und bei $s_max_elastic$ nach unten.
            en: The boundary steps down at $s_max_plastic$ and at $s_max_elastic$.
            points: 1
          - de: Der Bereich unter der Grenze ist als zulässig gekennzeichnet.
            en: The region under the boundary is marked as allowed.
            points: 1
        answer:
          de: >
            Bis {=s_max_plastic} gilt {=qs_plastic}, bis {=s_max_elastic} gilt {=qs_elastic}. Bei
            größerem Abstand reicht die Bettung nicht aus, und es bleibt {=qs_max}.
          en: >
            Up to {=s_max_plastic} the limit is {=qs_plastic}, and up to {=s_max_elastic} it is
            {=qs_elastic}. Beyond that the restraint is too weak, which leaves {=qs_max}.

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
  one_purlin:
    de: Es wurde nur eine Pfette angesetzt. Alle Pfetten eines Trägers tragen zur Bettung bei.
    en: Only one purlin was counted. All purlins on a beam add to the restraint.
    share: 0.5
  not_continuous:
    de: >
      Es wurde k = 2 wie für Einfeldträger angesetzt. Das Dach läuft über viele Felder durch, also
      gilt das gegebene k.
    en: >
      The factor k = 2 of a single span was used. The roof is continuous over many bays, so the
      given k applies.
    share: 0.5
