version: 1
task: frame-overhang
points: 22
title:
  de: Rahmen mit Kragarm nach Theorie II. Ordnung
  en: Frame with an overhang, to second order
statement:
  de: >
    Ein Riegel mit Kragarm liegt auf zwei übereinander stehenden Pendelstützen und auf einem
    Stiel, der über die ganze Höhe durchläuft und an beiden Enden gelenkig angeschlossen ist.
    Ein Pendelstab hält das Gelenk zwischen den Pendelstützen an der Mitte des Stiels.

    Alle Lasten sind Bemessungswerte und enthalten die Imperfektionen. Die Stäbe sind dehnstarr,
    werden um ihre starke Achse gebogen und sind senkrecht zur Ebene gehalten. Es gilt
    $gamma_M0$ = 1,0. Geben Sie Kräfte, Momente und Verschiebungen als Beträge an.
  en: >
    A beam with an overhang rests on two pin-ended struts, one above the other, and on a post
    that is continuous over the full height and pinned at both ends. A pin-ended link ties the
    hinge between the struts to the middle of the post.

    All loads are design values and include the imperfections. The members are axially rigid, bend
    about their major axis and are held out of plane. Take $gamma_M0$ = 1.0. Give forces, moments
    and displacements as magnitudes.
givens:
  beam: {de: Riegel, en: Beam}
  post: {de: Stiel, en: Post}
  steel: {de: Stahl, en: Steel}
  l_span: {de: Feldlänge, en: Span}
  l_overhang: {de: Kragarmlänge, en: Overhang}
  h: {de: Länge einer Pendelstütze, en: Length of a strut}
  F_tip: {de: Vertikallast am Kragarm, en: Vertical load at the tip}
  H_tip: {de: Horizontallast am Kragarm, en: Horizontal load at the tip}
  F_joint: {de: Vertikallast im Gelenk, en: Vertical load at the hinge}
  H_joint: {de: Horizontallast im Gelenk, en: Horizontal load at the hinge}
words:
  beam: {de: R, en: b}
  post: {de: S, en: p}
  tip: "1"
  joint: "2"
  upper: {de: o, en: u}
  lower: {de: u, en: l}
  l_overhang: a
  l_span: l
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung, en: First-order internal forces}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}

parts:
  - de: Bestimmen Sie die Schnittgrößen nach Theorie I. Ordnung und zeichnen Sie ihre Verläufe.
    en: Find the first-order internal forces and draw their diagrams.
    points: 6.5
    steps:
      M_beam_I: {de: Stützmoment des Riegels, en: Beam moment over the struts, points: 1}
      M_post_I: {de: Moment in Stielmitte, en: Moment at the middle of the post, points: 1}
      N_post: {de: Zugkraft im Stiel, en: Tension in the post, points: 0.5}
      N_upper: {de: Druckkraft der oberen Pendelstütze, en: Compression in the upper strut, points: 0.5}
      N_lower: {de: Druckkraft der unteren Pendelstütze, en: Compression in the lower strut, points: 0.5}
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
        points: 3
        criteria:
          - de: "N: Druck im Riegel, im Pendelstab und in den Pendelstützen, Zug im Stiel"
            en: "N: compression in the beam, the link and the struts, tension in the post"
            points: 1
          - de: "V: abschnittsweise konstant, mit Sprüngen über der Stütze und in Stielmitte"
            en: "V: piecewise constant, with jumps over the struts and at the middle of the post"
            points: 1
          - de: "M: linear, auf der Zugseite angetragen, null in allen Gelenken"
            en: "M: linear, drawn on the tension side, zero at every hinge"
            points: 1
        answer:
          de: Nur Riegel und Stiel werden gebogen; die Pendelstäbe tragen allein Normalkräfte.
          en: Only the beam and the post bend; the pin-ended members carry normal force alone.

  - de: Skizzieren Sie die Verformungsfigur und berechnen Sie die Verschiebungen nach Theorie I. Ordnung.
    en: Sketch the deformed shape and calculate the first-order displacements.
    points: 5
    steps:
      deformed_shape:
        de: Verformungsfigur
        en: Deformed shape
        points: 1
        criteria:
          - de: Der Kragarm senkt sich, das Feld hebt sich.
            en: The tip goes down and the span lifts.
            points: 0.5
          - de: Der Stiel biegt aus, die Pendelstützen folgen ihm und bleiben gerade.
            en: The post bows, and the struts follow it and stay straight.
            points: 0.5
        answer:
          de: Riegel und Stiel verformen sich unabhängig voneinander, da alle Stäbe dehnstarr sind.
          en: The beam and the post deform independently, as all members are axially rigid.
      delta_tip: {de: Durchbiegung der Kragarmspitze, en: Deflection of the tip, points: 2, sign: magnitude}
      delta_post: {de: Verschiebung der Stielmitte, en: Displacement of the middle of the post, points: 2, sign: magnitude}

  - de: >
      Bestimmen Sie mit dem ΔM-Verfahren die Momente nach Theorie II. Ordnung. Rechnen Sie einen
      Schritt und erfassen Sie alle weiteren mit der geometrischen Reihe. Bilden Sie die
      Abtriebskräfte aus den Normalkräften nach Theorie I. Ordnung und den Drehwinkeln der
      Stabsehnen; der Stiel zählt dabei als zwei Stäbe der Länge $h$.
    en: >
      Find the second-order moments by the ΔM method. Work out one increment, and cover all
      further ones with the geometric series. Take the deviation forces from the first-order normal
      forces and the rotations of the members' chords, with the post as two members of length $h$.
    points: 7.5
    steps:
      dH_beam: {de: Abtriebskraft an der Kragarmspitze, en: Deviation force at the tip, points: 1}
      dH_post: {de: Abtriebskraft in Stielmitte, en: Deviation force at the middle of the post, points: 2}
      dM_beam: {de: Momentenzuwachs im Riegel, en: Moment increment in the beam, points: 1}
      dM_post: {de: Momentenzuwachs im Stiel, en: Moment increment in the post, points: 1}
      M_beam_II: {de: Riegelmoment II. Ordnung, en: Second-order moment in the beam, points: 1}
      M_post_II: {de: Stielmoment II. Ordnung, en: Second-order moment in the post, points: 1}
      N_post_II: {de: Zugkraft im Stiel II. Ordnung, en: Second-order tension in the post, points: 0.5}

  - de: >
      Weisen Sie Riegel und Stiel elastisch für Normalkraft und Biegung nach. Die Ausnutzung ist
      das Verhältnis der größten Randspannung zur Streckgrenze.
    en: >
      Check the beam and the post elastically for normal force and bending. The utilisation is the
      ratio of the greatest edge stress to the yield strength.
    points: 3
    steps:
      eta_beam: {de: Ausnutzung des Riegels, en: Utilisation of the beam, points: 1}
      ok_beam: {de: Nachweis des Riegels, en: Check of the beam, points: 0.5}
      eta_post: {de: Ausnutzung des Stiels, en: Utilisation of the post, points: 1}
      ok_post: {de: Nachweis des Stiels, en: Check of the post, points: 0.5}

mistakes:
  half_height:
    de: Der Stiel spannt über beide Pendelstützen, also über 2h und nicht über h.
    en: The post spans both struts, so 2h and not h.
  lever_left_out:
    de: Die Pendelstütze trägt außer der Last am Kragarm auch die Zugkraft des Stiels.
    en: The strut carries the tension of the post as well as the load at the tip.
  back_span_rigid:
    de: Der Kragarm ist nicht starr eingespannt. Die Verdrehung aus dem Feld fehlt.
    en: The overhang is not built in. The rotation from the back span is missing.
    share: 0.5
  inertia_converted:
    de: Das Flächenmoment ist falsch umgerechnet; 1 cm⁴ sind 10⁻⁸ m⁴.
    en: The second moment of area is converted wrongly; 1 cm⁴ is 10⁻⁸ m⁴.
    share: 0.5
  tension_destabilises:
    de: Die Zugkraft im Stiel wirkt rückstellend, nicht abtreibend.
    en: The tension in the post pulls it back; it does not push it further.
    share: 0.5
  tension_left_out:
    de: Die rückstellende Wirkung der Zugkraft im Stiel fehlt.
    en: The restoring effect of the tension in the post is missing.
    share: 0.5
  series_left_out:
    de: Nur der erste Zuwachs ist addiert. Die geometrische Reihe fehlt.
    en: Only the first increment was added. The geometric series is missing.
    share: 0.5
  first_order_checked:
    de: Angesetzt ist das Moment nach Theorie I. Ordnung; der Nachweis braucht das nach II. Ordnung.
    en: This uses the first-order moment, but the check needs the second-order one.
