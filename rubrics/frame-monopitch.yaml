version: 1
task: frame-monopitch
points: 20
title:
  de: Pultdachrahmen mit ausgefallenem Zugband
  en: Monopitch frame whose tie has failed
statement:
  de: >
    Zwei Stäbe gleichen Profils sind im First biegesteif und rechtwinklig verbunden. Das Zugband
    zwischen dem festen Lager A und dem verschieblichen Lager B ist ausgefallen. Im First greift
    die Last $P$ an. Der Wind $q$ wirkt senkrecht zur Stabachse, links als Druck und rechts als Sog.

    Alle Lasten sind Bemessungswerte und enthalten die Imperfektionen. Die Stäbe sind dehnstarr,
    werden um ihre starke Achse gebogen und sind senkrecht zur Ebene gehalten. Geben Sie Kräfte,
    Momente und Verschiebungen als Beträge an.
  en: >
    Two members of the same section meet rigidly and at a right angle at the ridge. The tie between
    the pin A and the roller B has failed. The load $P$ acts at the ridge. The wind $q$ acts normal
    to the members, as pressure on the left and as suction on the right.

    All loads are design values and include the imperfections. The members are axially rigid, bend
    about their major axis and are restrained out of plane. Give forces, moments and displacements as
    magnitudes.
givens:
  member: {de: Profil beider Stäbe, en: Section of both members}
  steel: {de: Stahl, en: Steel}
  b_left: {de: Grundlänge des linken Stabs, en: Horizontal projection of the left member}
  rise: {de: Firsthöhe, en: Rise}
  P: {de: Last im First, en: Load at the ridge}
  q: {de: Windlast, en: Wind load}
  gamma_M: {de: Teilsicherheitsbeiwert, en: Partial factor}
words:
  left: "1"
  right: "2"
  tie: {de: Zugband (ausgefallen), en: tie (failed)}
  span: l
  member.left: {de: linker Stab, en: left member}
  member.right: {de: rechter Stab, en: right member}
  rise: f
  q: w
  P: F
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung, en: First-order internal forces}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}
  virtual_moments: {de: Momente aus der virtuellen Last 1, en: Moments of the virtual unit load}
  sway_forces:
    de: Verschobene Stabsehnen mit dem Kräftepaar des rechten Stabs
    en: Displaced chords, and the P-Δ couple of the right member
  free_body: {de: Freigeschnittener rechter Stab, en: Free body of the right member}

parts:
  - de: >
      <ask>Bestimmen Sie nach Theorie I. Ordnung die Auflagerkraft B und das Firstmoment, getrennt
      für $q$ und $P$. Bestimmen und zeichnen Sie die Schnittgrößen für beide Lasten zusammen.</ask>
    en: >
      <ask>Find the first-order reaction at B and the moment at the ridge, separately for $q$ and
      for $P$. Find and draw the internal forces for both loads together.</ask>
    points: 9
    results: []
    steps:
      b_right:
        de: Grundlänge des rechten Stabs
        en: Horizontal projection of the right member
        points: 0.5
        why:
          de: >
            Im rechtwinkligen Dreieck gilt der Höhensatz: $rise$² = $b_left$·$b_right$.
          en: In a right-angled triangle, $rise$² = $b_left$·$b_right$.
      B_q:
        de: Auflagerkraft B aus Wind
        en: Reaction at B from wind
        points: 1.5
        why:
          de: >
            Momente um A. Der Wind zerfällt in Anteile auf die Projektionen: horizontal an beiden
            Stäben nach rechts, vertikal links nach unten und rechts nach oben. Im Ganzen dreht der
            Sog um A dem Druck entgegen.
          en: >
            Moments about A. The wind splits into loads on the projections: horizontally to the
            right on both members, and vertically down on the left and up on the right. On the
            whole, the moment of the suction about A opposes that of the pressure.
      B_P:
        de: Auflagerkraft B aus der Firstlast
        en: Reaction at B from the ridge load
        points: 1
        why:
          de: Momente um A.
          en: Moments about A.
      M_q:
        de: Firstmoment aus Wind
        en: Ridge moment from wind
        points: 1
        why:
          de: >
            Momente um den First am rechten Stab: Auflagerkraft und Sog drehen im selben Sinn.
          en: >
            Moments about the ridge on the right member: the reaction and the suction turn the same
            way.
      M_P:
        de: Firstmoment aus der Firstlast
        en: Ridge moment from the ridge load
        points: 0.5
        why:
          de: Ohne Wind wirkt am rechten Stab nur die Auflagerkraft.
          en: Without the wind, only the reaction acts on the right member.
      M_I:
        de: Firstmoment I. Ordnung
        en: First-order ridge moment
        points: 0.5
        figures: [free_body]
        why:
          de: Beide Momente erzeugen Zug an der Innenseite.
          en: Both moments put the inside in tension.
      N_right:
        de: Normalkraft im rechten Stab
        en: Axial force in the right member
        points: 1
        why:
          de: >
            Der rechte Stab ist um $alpha$ gegen die Lotrechte geneigt. Der Wind wirkt quer zu ihm,
            also zählt nur die Auflagerkraft.
          en: >
            The right member is inclined by $alpha$ to the vertical. The wind acts across it, so
            only the reaction counts.
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
        note:
          de: Schreiben Sie die Werte an, N und V mit Vorzeichen. Tragen Sie M auf der Zugseite an.
          en: Write in the values, N and V with their signs. Draw M on the tension side.
        points: 3
        criteria:
          - de: "N: in jedem Stab konstant, rechts Druck"
            en: "N: constant in each member, compression on the right"
            points: 1
          - de: "V: in beiden Stäben linear, mit einem Sprung im First"
            en: "V: linear in both members, with a jump at the ridge"
            points: 1
          - de: "M: Zug innen, null an den Lagern, links bauchig und rechts hohl"
            en: "M: tension inside, zero at the supports, convex on the left and concave on the right"
            points: 1
        answer:
          de: Das Moment läuft um die biegesteife Ecke. Gegenüber der Geraden vom Lager zum First ist es links durch den Druck größer, rechts durch den Sog kleiner.
          en: The moment is continuous at the rigid corner. Compared with a straight line from the support to the ridge, the pressure makes it greater on the left, and the suction less on the right.

  - de: >
      <ask>Skizzieren Sie die Verformungsfigur und berechnen Sie die Verschiebung des Lagers B nach
      Theorie I. Ordnung.</ask>
    en: >
      <ask>Sketch the deformed shape and calculate the first-order displacement of the roller
      B.</ask>
    points: 4
    results: []
    steps:
      deformed_shape:
        de: Verformungsfigur
        en: Deformed shape
        points: 1
        criteria:
          - de: Das Lager B weicht nach außen aus, der First senkt sich.
            en: The roller B moves outwards and the ridge goes down.
            points: 0.5
          - de: Beide Stäbe biegen sich nach innen durch; der rechte Winkel bleibt erhalten.
            en: Both members sag inwards, and the right angle is kept.
            points: 0.5
        answer:
          de: Ohne Zugband spreizt der Rahmen. Der First bewegt sich senkrecht zum linken Stab.
          en: Without its tie the frame spreads. The ridge moves at right angles to the left member.
      delta_B:
        de: Verschiebung des Lagers B
        en: Displacement of the roller B
        points: 3
        sign: magnitude
        figures: [virtual_moments]
        why:
          de: >
            Arbeitssatz mit einer horizontalen Last 1 in B. Ihr Dreieck trifft in jedem Stab auf ein
            Dreieck und eine Parabel, beide mit dem Faktor 1/3. Die Parabel zählt links positiv und
            rechts negativ.
          en: >
            Virtual work with a horizontal unit load at B. In each member the virtual moment is a
            triangle, and the real one a triangle and a parabola; both product integrals have the
            factor 1/3. The parabola adds on the left and subtracts on the right.

  - de: >
      <ask>Bestimmen Sie das Firstmoment nach Theorie II. Ordnung.</ask> Verwenden Sie das
      ΔM-Verfahren. Rechnen Sie einen Schritt und erfassen Sie alle weiteren mit der geometrischen
      Reihe; ihr Quotient ist der erste Zuwachs, geteilt durch das Moment nach Theorie I. Ordnung.

      Setzen Sie nur die Abtriebskräfte des rechten Stabs an. Sie folgen aus seiner Normalkraft nach
      Theorie I. Ordnung und dem Drehwinkel seiner Sehne und wirken als Kräftepaar quer zum Stab.
      Den Zuwachs im First dürfen Sie, auf der sicheren Seite, als eine dieser Kräfte mal der
      Firsthöhe $rise$ ansetzen.
    en: >
      <ask>Find the second-order moment at the ridge.</ask> Use the ΔM method. Work out one
      increment, and cover all further ones by the geometric series, whose ratio is the first
      increment over the first-order moment.

      Count only the P-Δ forces of the right member. They follow from its first-order axial force
      and its chord rotation, and act as a couple across the member. On the safe side, you may take
      the increment at the ridge as one of these forces times the rise $rise$.
    points: 5
    results: [M_II]
    steps:
      dH:
        de: Abtriebskraft quer zum rechten Stab
        en: P-Δ force across the right member
        points: 2
        figures: [sway_forces]
        why:
          de: >
            Der First bewegt sich nur längs des rechten Stabs. Dessen Sehne dreht sich also allein
            durch den Querversatz $delta_B$·cos $alpha$ seines Fußes.
          en: >
            The ridge moves only along the right member. So its chord turns only by the offset
            $delta_B$·cos $alpha$ of its foot.
      dM:
        de: Momentenzuwachs im First
        en: Moment increment at the ridge
        points: 1.5
        why:
          de: >
            Das Kräftepaar $dH$·$l_right$ entlastet B um $dH$·$l_right$/$span$ und belastet A um
            ebenso viel. Diese Kraft hat am linken Stab den Hebelarm $b_left$.
          en: >
            The couple $dH$·$l_right$ relieves B by $dH$·$l_right$/$span$ and loads A by as much. On
            the left member, that force has the lever arm $b_left$.
      M_II:
        de: Firstmoment II. Ordnung
        en: Second-order ridge moment
        points: 1.5
        why:
          de: >
            Jeder weitere Zuwachs ist näherungsweise der vorige mal $dM$/$M_I$. Die geometrische
            Reihe summiert sie alle.
          en: >
            Each further increment is about $dM$/$M_I$ times the last. The geometric series sums
            them all.

  - de: >
      <ask>Weisen Sie den Querschnitt im First plastisch nach.</ask> Er gehört zur Klasse 1 oder 2;
      Normalkraft und Querkraft dürfen Sie dabei vernachlässigen.
    en: >
      <ask>Check the cross-section at the ridge plastically.</ask> It is of class 1 or 2, and you
      may neglect the axial force and the shear.
    points: 2
    results: [M_pl_Rd, ok]
    steps:
      M_pl_Rd: {de: Plastische Momententragfähigkeit, en: Plastic moment resistance, points: 1}
      ok: {de: Nachweis im First, en: Check at the ridge, points: 1}

routes:
  rise_as_lever:
    de: Firsthöhe als Hebelarm der Abtriebskraft, auf der sicheren Seite
    en: The rise as the lever arm of the P-Δ force, on the safe side

mistakes:
  horizontal_wind_left_out:
    de: >
      Angesetzt sind nur die vertikalen Anteile des Windes. Er wirkt senkrecht zu den Stäben, also
      zählen auch die horizontalen.
    en: >
      Only the vertical components of the wind were taken. It acts across the members, so the
      horizontal ones count too.
    share: 0.5
  levers_exchanged:
    de: >
      Die Hebelarme sind vertauscht; das ergibt die Auflagerkraft in A. Für B zählt der Abstand der
      Last von A.
    en: >
      The lever arms were exchanged, which gives the reaction at A. For B, the distance of the load
      from A counts.
  suction_left_out:
    de: >
      Angesetzt ist nur die Auflagerkraft. Das Moment aus dem Sog auf den rechten Stab kommt hinzu.
    en: Only the reaction was taken. The moment of the suction on the right member adds to it.
  sine_for_cosine:
    de: >
      Gerechnet ist mit sin α. Der Anteil der Auflagerkraft längs des rechten Stabs folgt mit cos α.
    en: sin α was used. The component of the reaction along the right member takes cos α.
    share: 0.5
  parabolas_left_out:
    de: Überlagert sind nur die Dreiecke der Momentenlinie. Die Parabeln aus dem Wind gehören dazu.
    en: >
      Only the triangles of the moment diagram were integrated. The parabolas from the wind belong
      to it too.
    share: 0.5
  inertia_converted:
    de: Das Flächenmoment ist um den Faktor 100 falsch umgerechnet. 1 cm⁴ sind 10⁻⁸ m⁴.
    en: The second moment of area was converted wrongly, by a factor of 100. 1 cm⁴ is 10⁻⁸ m⁴.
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
  elastic_modulus:
    de: >
      Gerechnet ist mit dem elastischen Widerstandsmoment. Zum plastischen Nachweis gehört das
      plastische.
    en: The elastic section modulus was used. A plastic check takes the plastic one.
    share: 0.5
  gamma_left_out:
    de: Der Teilsicherheitsbeiwert ist weggelassen. Die Tragfähigkeit ist durch ihn zu teilen.
    en: The partial factor was left out. The resistance must be divided by it.
    share: 0.5
  suction_turned:
    de: Das Moment des Sogs um A ist addiert. Es dreht dem des Drucks entgegen und ist abzuziehen.
    en: >
      The moment of the suction about A was added. It opposes that of the pressure, and is
      subtracted.
    share: 0.5
  slope_left_out:
    de: Der Faktor cos α fehlt. Der rechte Stab steht nicht lotrecht, sondern ist um α geneigt.
    en: The factor cos α is missing. The right member is not vertical, but inclined by α.
    share: 0.5
  projections_as_lengths:
    de: Integriert ist über die Grundlängen der Stäbe. Es zählen ihre wahren Längen.
    en: >
      The integrals were taken over the horizontal projections of the members. Their true lengths
      count.
    share: 0.5
