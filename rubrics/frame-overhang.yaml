version: 1
task: frame-overhang
points: 22
title:
  de: Rahmen mit Kragarm nach Theorie II. Ordnung
  en: Second-order analysis of a frame with an overhang
statement:
  de: >
    Ein Riegel mit Kragarm liegt auf zwei übereinander stehenden Pendelstützen und auf einem Stiel,
    der über die ganze Höhe durchläuft und an beiden Enden gelenkig angeschlossen ist. Am Stielkopf
    ist der Riegel horizontal gehalten. Ein waagerechter Pendelstab verbindet das Gelenk zwischen
    den Pendelstützen mit der Mitte des Stiels. In diesem Gelenk greifen $F_joint$ und $H_joint$ an.

    Alle Lasten sind Bemessungswerte und enthalten die Imperfektionen. Die Stäbe sind dehnstarr,
    werden um ihre starke Achse gebogen und sind senkrecht zur Ebene gehalten. Geben Sie Kräfte,
    Momente und Verschiebungen als Beträge an.
  en: >
    A beam with an overhang rests on two pin-ended struts, one above the other, and on a post that
    is continuous over the full height and pinned at both ends. At the head of the post the beam is
    held horizontally. A pin-ended link ties the hinge between the struts to the middle of the post.
    $F_joint$ and $H_joint$ act at that hinge.

    All loads are design values and include the imperfections. The members are axially rigid, bend
    about their major axis and are restrained out of plane. Give forces, moments and displacements
    as magnitudes.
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
  dH_beam: {de: dF_R, en: dF_b}
  member.overhang: {de: Kragarm, en: overhang}
  member.span: {de: Feld, en: span}
  member.lower_post: {de: Stiel unten, en: lower post}
  member.upper_post: {de: Stiel oben, en: upper post}
  member.lower_strut: {de: Pendelstütze unten, en: lower strut}
  member.upper_strut: {de: Pendelstütze oben, en: upper strut}
  member.link: {de: Pendelstab, en: link}
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung, en: First-order internal forces}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}
  virtual_moments: {de: Momente aus den virtuellen Lasten 1, en: Moments of the virtual unit loads}
  sway_forces:
    de: Verschobene Stabsehnen mit Abtriebskräften
    en: Displaced chords and P-Δ forces
  free_body: {de: Freigeschnittener Riegel, en: Free body of the beam}

parts:
  - de: >
      <ask>Bestimmen Sie die Schnittgrößen aller Stäbe nach Theorie I. Ordnung und zeichnen Sie ihre
      Verläufe.</ask>
    en: >
      <ask>Find the first-order internal forces of all members and draw their diagrams.</ask>
    points: 6.5
    results: []
    steps:
      M_beam_I:
        de: Stützmoment des Riegels
        en: Beam moment over the struts
        points: 1
        figures: [free_body]
        why:
          de: >
            Der Kragarm trägt $F_tip$ mit dem Hebelarm $l_overhang$. Das Feld führt dieses Moment
            linear auf null zurück.
          en: >
            The overhang carries $F_tip$ at the lever arm $l_overhang$. The span takes this moment
            back to zero linearly.
      M_post_I:
        de: Moment in Stielmitte
        en: Moment at the middle of the post
        points: 1
        why:
          de: >
            Die Pendelstützen nehmen keine Horizontallast auf. Der Pendelstab leitet $H_joint$ in
            die Mitte des Stiels, eines Einfeldträgers der Länge 2$h$.
          en: >
            The struts take no horizontal load. The link passes $H_joint$ to the middle of the post,
            which is simply supported over 2$h$.
      N_post:
        de: Normalkraft im Stiel I. Ordnung
        en: First-order axial force in the post
        points: 0.5
        why:
          de: >
            Momente um den Kopf der Pendelstütze: Das Riegelende will abheben, der Stiel hält es mit
            Zug.
          en: >
            Moments about the head of the strut: the far end of the beam tends to lift, and the post
            holds it down in tension.
      N_upper:
        de: Normalkraft der oberen Pendelstütze
        en: Axial force in the upper strut
        points: 0.5
        why:
          de: Vertikales Gleichgewicht am Riegel.
          en: Vertical equilibrium of the beam.
      N_lower:
        de: Normalkraft der unteren Pendelstütze
        en: Axial force in the lower strut
        points: 0.5
        why:
          de: Im Gelenk kommt $F_joint$ hinzu.
          en: $F_joint$ joins in at the hinge.
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
        note:
          de: Schreiben Sie die Werte an, N und V mit Vorzeichen. Tragen Sie M auf der Zugseite an.
          en: Write in the values, N and V with their signs. Draw M on the tension side.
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
          en: Only the beam and the post bend; the pin-ended members carry axial force alone.

  - de: >
      <ask>Skizzieren Sie die Verformungsfigur und berechnen Sie die Verschiebungen von
      Kragarmspitze und Stielmitte nach Theorie I. Ordnung.</ask>
    en: >
      <ask>Sketch the deformed shape and calculate the first-order displacements of the tip and of
      the middle of the post.</ask>
    points: 5
    results: []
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
      delta_tip:
        de: Durchbiegung der Kragarmspitze
        en: Deflection of the tip
        points: 2
        sign: magnitude
        figures: [virtual_moments]
        why:
          de: >
            Arbeitssatz mit einer Last 1 an der Spitze: In Kragarm und Feld trifft Dreieck auf
            Dreieck, mit dem Faktor 1/3.
          en: >
            Virtual work with a unit load at the tip. In the overhang and in the span both moment
            diagrams are triangles, so each product integral has the factor 1/3.
      delta_post:
        de: Verschiebung der Stielmitte
        en: Displacement of the middle of the post
        points: 2
        sign: magnitude
        why:
          de: >
            Die Last 1 in Stielmitte führt auf die Durchbiegung des Einfeldträgers unter mittiger
            Einzellast.
          en: >
            The unit load at the middle of the post gives the deflection of a simply supported beam
            under a central load.

  - de: >
      <ask>Bestimmen Sie die größten Momente in Riegel und Stiel und die Normalkraft im Stiel nach
      Theorie II. Ordnung.</ask> Verwenden Sie das ΔM-Verfahren, für jedes der beiden Momente
      getrennt. Rechnen Sie einen Schritt und erfassen Sie alle weiteren mit der geometrischen
      Reihe; ihr Quotient ist der erste Zuwachs, geteilt durch das Moment nach Theorie I. Ordnung.

      Bilden Sie die Abtriebskräfte aus den Normalkräften nach Theorie I. Ordnung und den
      Drehwinkeln der Stabsehnen; der Stiel zählt dabei als zwei Stäbe der Länge $h$. Die
      Normalkraft im Stiel folgt danach aus dem vergrößerten Riegelmoment.
    en: >
      <ask>Find the greatest second-order moments in the beam and the post, and the second-order
      axial force in the post.</ask> Use the ΔM method, for each of the two moments on its own. Work
      out one increment, and cover all further ones by the geometric series, whose ratio is the
      first increment over the first-order moment.

      Take the P-Δ forces from the first-order axial forces and the chord rotations, with the post
      as two members of length $h$. The axial force in the post then follows from the amplified beam
      moment.
    points: 7.5
    results: [M_beam_II, M_post_II]
    steps:
      dH_beam:
        de: Abtriebskraft an der Kragarmspitze
        en: P-Δ force at the tip
        points: 1
        figures: [sway_forces]
        why:
          de: >
            Die Druckkraft $H_tip$ wirkt an der gedrehten Sehne des Kragarms und treibt die Spitze
            weiter nach unten.
          en: >
            The compression $H_tip$ acts on the rotated chord of the overhang and drives the tip
            further down.
      dH_post:
        de: Abtriebskraft in Stielmitte
        en: P-Δ force at the middle of the post
        points: 2
        why:
          de: >
            Jeder der vier Stäbe der Länge $h$ ist um $delta_post$/$h$ gedreht. Die gedrückten
            Pendelstützen treiben ab, die beiden gezogenen Stielhälften stellen zurück.
          en: >
            Each of the four members of length $h$ is rotated by $delta_post$/$h$. The struts, in
            compression, push outwards; the two halves of the post, in tension, pull back.
      dM_beam:
        de: Momentenzuwachs im Riegel
        en: Moment increment in the beam
        points: 1
        why:
          de: $dH_beam$ wirkt wie $F_tip$.
          en: $dH_beam$ acts as $F_tip$ does.
      dM_post:
        de: Momentenzuwachs im Stiel
        en: Moment increment in the post
        points: 1
        why:
          de: $dH_post$ wirkt wie $H_joint$.
          en: $dH_post$ acts as $H_joint$ does.
      M_beam_II:
        de: Riegelmoment II. Ordnung
        en: Second-order moment in the beam
        points: 1
        why:
          de: >
            Jeder weitere Zuwachs ist näherungsweise der vorige mal $dM_beam$/$M_beam_I$. Die
            geometrische Reihe summiert sie alle.
          en: >
            Each further increment is about $dM_beam$/$M_beam_I$ times the last. The geometric
            series sums them all.
      M_post_II:
        de: Stielmoment II. Ordnung
        en: Second-order moment in the post
        points: 1
        why:
          de: Dieselbe Reihe, mit dem Quotienten des Stiels.
          en: The same series, with the ratio of the post.
      N_post_II:
        de: Normalkraft im Stiel II. Ordnung
        en: Second-order axial force in the post
        points: 0.5
        why:
          de: Der Stiel hält nun das größere Riegelmoment.
          en: The post now holds down the greater beam moment.

  - de: >
      <ask>Weisen Sie Riegel und Stiel elastisch für Normalkraft und Biegung nach.</ask> Die
      Ausnutzung ist die größte Randspannung, geteilt durch $f_y$/$gamma_M$.
    en: >
      <ask>Check the beam and the post elastically for axial force and bending.</ask> The
      utilisation is the greatest extreme-fibre stress over $f_y$/$gamma_M$.
    points: 3
    results: [eta_beam, ok_beam, eta_post, ok_post]
    steps:
      eta_beam: {de: Ausnutzung des Riegels, en: Utilisation of the beam, points: 1}
      ok_beam: {de: Nachweis des Riegels, en: Check of the beam, points: 0.5}
      eta_post: {de: Ausnutzung des Stiels, en: Utilisation of the post, points: 1}
      ok_post: {de: Nachweis des Stiels, en: Check of the post, points: 0.5}

mistakes:
  half_height:
    de: Als Stützweite des Stiels ist h angesetzt. Er spannt über beide Pendelstützen, also über 2h.
    en: The span of the post was taken as h. It spans both struts, so 2h.
  lever_left_out:
    de: >
      Angesetzt ist nur die Last am Kragarm. Die Pendelstütze trägt außerdem die Zugkraft des
      Stiels.
    en: Only the load at the tip was taken. The strut also carries the tension of the post.
  back_span_rigid:
    de: Der Kragarm ist als starr eingespannt gerechnet. Die Verdrehung aus dem Feld kommt hinzu.
    en: >
      The overhang was treated as built in. The rotation from the back span adds to its deflection.
    share: 0.5
  inertia_converted:
    de: Das Flächenmoment ist um den Faktor 100 falsch umgerechnet. 1 cm⁴ sind 10⁻⁸ m⁴.
    en: The second moment of area was converted wrongly, by a factor of 100. 1 cm⁴ is 10⁻⁸ m⁴.
    share: 0.5
  tension_destabilises:
    de: >
      Die Zugkraft im Stiel ist als abtreibend angesetzt. Zug wirkt rückstellend und ist abzuziehen.
    en: >
      The tension in the post was counted as destabilising. Tension pulls the post back, and is
      subtracted.
    share: 0.5
  tension_left_out:
    de: >
      Die Zugkraft im Stiel ist weggelassen. Sie wirkt in beiden Stielhälften rückstellend und ist
      abzuziehen.
    en: >
      The tension in the post was left out. It pulls back in both halves of the post, and is
      subtracted.
    share: 0.5
  series_left_out:
    de: >
      Nur der erste Zuwachs ist addiert. Richtig ist die Summe aller Zuwächse, also die geometrische
      Reihe.
    en: Only the first increment was added. All increments must be summed, by the geometric series.
    share: 0.5
  first_order_checked:
    de: Angesetzt ist das Moment nach Theorie I. Ordnung. Hier zählt das nach Theorie II. Ordnung.
    en: The first-order moment was used. It is the second-order moment that counts here.
  normal_force_left_out:
    de: Angesetzt ist nur die Biegespannung. Die Spannung aus der Normalkraft kommt hinzu.
    en: Only the bending stress was taken. The stress from the axial force adds to it.
    share: 0.5
