version: 1
task: ltb-purlin-restraint
points: 20
title:
  de: Dachträger mit Drehbettung durch Pfetten
  en: Roof beams restrained by purlins
statement:
  de: >
    Die Träger eines Dachs liegen im Abstand $s$ und sind gabelgelagerte Einfeldträger. Auf jedem
    Träger liegen {n_purlins} durchlaufende Pfetten, die starr mit ihm verbunden sind. Sie
    behindern seine Verdrehung, halten ihn aber nicht seitlich. Die Flächenlast $q$ ist ein
    Bemessungswert, enthält alle Eigengewichte und wirkt als Gleichlast $q$ · $s$ auf dem Obergurt.
    Querkraft und Durchbiegung bleiben außer Betracht.

    Das ideale Biegedrillknickmoment ist {:M_cr} mit {:N_z}. Die Lasthöhe $z_p$ zählt vom
    Schubmittelpunkt aus nach unten positiv. Verwenden Sie die Biegedrillknicklinien des
    allgemeinen Falls (EN 1993-1-1, 6.3.2.2) und das plastische Widerstandsmoment.
  en: >
    The beams of a roof lie at a spacing $s$ and are single spans on fork supports. Each beam
    carries {n_purlins} continuous purlins, which are rigidly connected to it. They resist its
    twist, but give no lateral support. The design load $q$ per unit area of roof includes all
    self-weight and acts on the top flange as a uniform load $q$ · $s$. Neglect shear and
    deflection.

    The elastic critical moment is {:M_cr}, where {:N_z}. The load height $z_p$ is measured from
    the shear centre, positive downwards. Use the buckling curves of the general case (EN 1993-1-1,
    6.3.2.2) and the plastic section modulus.
givens:
  beam: {de: Träger, en: Beam}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Stützweite, en: Span}
  gamma_M1: {de: Teilsicherheitsbeiwert, en: Partial factor}
  I_purlin: {de: Flächenmoment einer Pfette, en: Second moment of area of a purlin}
  n_purlins: {de: Pfetten je Träger, en: Purlins on each beam}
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
  qs: "(q·s)"
  purlins: {de: Pfetten, en: purlins}
captions:
  system: {de: System und Belastung, en: System and loads}
  allowed_region:
    de: Zulässiger Bereich (grau); gepunktet die Grenze ohne Drehbettung
    en: Allowed region (grey); the dotted line is the limit without restraint
  chi_LT: {de: Biegedrillknicklinie mit Bemessungspunkt, en: Buckling curve with the design point}

parts:
  - de: >
      Lassen Sie die Drehbettung zunächst außer Acht. Wie groß darf das Produkt aus Last und
      Trägerabstand werden?
    en: Neglect the torsional restraint at first. How large may the product of load and spacing be?
    points: 9
    steps:
      N_z: {de: Ideale Knicklast um die schwache Achse, en: Critical force about the minor axis, points: 1}
      M_cr: {de: Ideales Biegedrillknickmoment, en: Elastic critical moment, points: 2.5}
      curve: {de: Biegedrillknicklinie, en: Buckling curve, points: 0.5}
      lambda_LT: {de: Bezogene Schlankheit, en: Relative slenderness, points: 1}
      Phi_LT: {de: Hilfswert, en: Auxiliary value, points: 1}
      chi_LT: {de: Abminderungsfaktor, en: Reduction factor, points: 1}
      M_b_Rd: {de: Biegedrillknickwiderstand, en: Buckling resistance, points: 1}
      qs_max: {de: Grenzwert ohne Drehbettung, en: Limit without restraint, points: 1}

  - de: >
      Ein Träger gilt nach EN 1993-1-1, BB.2.2 als gehalten, wenn seine Drehbettung bei plastischer
      Ausnutzung {:C_req_plastic} erreicht; bei elastischer genügt das $K_upsilon$-Fache. Die
      Pfetten liefern die Bettung $k$ · $E$ · $I_eff$ / $s$. Dabei ist $I_eff$ das Flächenmoment
      aller Pfetten, verteilt auf die Trägerlänge; Anschluss und Trägerprofil verformen sich nicht.
      Bis zu welchen Abständen reicht die Bettung aus?
    en: >
      By EN 1993-1-1, BB.2.2, a beam counts as restrained if its torsional restraint reaches
      {:C_req_plastic} in plastic design, or $K_upsilon$ times that in elastic design. The purlins
      give a restraint of $k$ · $E$ · $I_eff$ / $s$, where $I_eff$ is the second moment of area of
      all purlins, spread over the length of the beam. Neither the connection nor the beam's
      section distorts. Up to what spacings is the restraint enough?
    points: 6
    steps:
      C_req_plastic: {de: "Erforderliche Drehbettung, plastisch", en: "Restraint needed, plastic", points: 1.5}
      C_req_elastic: {de: "Erforderliche Drehbettung, elastisch", en: "Restraint needed, elastic", points: 0.5}
      I_eff: {de: Flächenmoment je Meter Träger, en: Second moment of area per metre of beam, points: 1}
      s_max_plastic: {de: "Größter Abstand, plastisch", en: "Greatest spacing, plastic", points: 1.5}
      s_max_elastic: {de: "Größter Abstand, elastisch", en: "Greatest spacing, elastic", points: 1.5}

  - de: >
      Beim gehaltenen Träger genügt der Querschnittsnachweis mit $gamma_M0$. Wie groß darf das
      Produkt aus Last und Abstand dann werden? Zeichnen Sie den zulässigen Bereich in ein Diagramm
      von $q$ über $s$.
    en: >
      A restrained beam needs only the check of its section, with $gamma_M0$. How large may the
      product of load and spacing then be? Draw the allowed region in a diagram of $q$ against $s$.
    points: 5
    steps:
      qs_elastic: {de: Grenzwert bei elastischer Ausnutzung, en: Limit in elastic design, points: 1}
      qs_plastic: {de: Grenzwert bei plastischer Ausnutzung, en: Limit in plastic design, points: 1}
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
  one_purlin:
    de: Alle Pfetten eines Trägers tragen zur Bettung bei, nicht nur eine.
    en: All purlins on a beam add to the restraint, not just one.
    share: 0.5
  not_continuous:
    de: >
      Die Bettung ist wie für Einfeldträger angesetzt. Die Dachkonstruktion läuft aber über viele
      Felder durch.
    en: The restraint is that of single spans, but the roof is continuous over many bays.
    share: 0.5
