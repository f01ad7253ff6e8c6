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
    Two members of the same profile meet rigidly and at a right angle at the ridge. The tie between
    the pin A and the roller B has failed. The load $P$ acts at the ridge. The wind $q$ acts across
    the members, as pressure on the left and as suction on the right.

    All loads are design values and include the imperfections. The members are axially rigid, bend
    about their major axis and are held out of plane. Give forces, moments and displacements as
    magnitudes.
givens:
  member: {de: Profil beider Stäbe, en: Profile of both members}
  steel: {de: Stahl, en: Steel}
  gamma_M: {de: Teilsicherheitsbeiwert, en: Partial factor}
  b_left: {de: Grundlänge des linken Stabs, en: Run of the left member}
  rise: {de: Firsthöhe, en: Rise}
  P: {de: Last im First, en: Load at the ridge}
  q: {de: Windlast, en: Wind load}
words:
  left: "1"
  right: "2"
  rise: f
  span: L
  tie: {de: Zugband (ausgefallen), en: tie (failed)}
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung, en: First-order internal forces}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}

parts:
  - de: >
      Bestimmen Sie die Auflagerkraft B und das Firstmoment nach Theorie I. Ordnung, getrennt für
      $q$ und $P$. Zeichnen Sie die Schnittgrößen für beide Lasten zusammen.
    en: >
      Find the first-order reaction at B and the moment at the ridge, separately for $q$ and
      for $P$. Draw the internal forces for both loads together.
    points: 9
    steps:
      b_right: {de: Grundlänge des rechten Stabs, en: Run of the right member, points: 0.5}
      B_q: {de: Auflagerkraft B aus Wind, en: Reaction at B from wind, points: 1.5}
      B_P: {de: Auflagerkraft B aus der Firstlast, en: Reaction at B from the ridge load, points: 1}
      M_q: {de: Firstmoment aus Wind, en: Ridge moment from wind, points: 1}
      M_P: {de: Firstmoment aus der Firstlast, en: Ridge moment from the ridge load, points: 0.5}
      M_I: {de: Firstmoment I. Ordnung, en: First-order ridge moment, points: 0.5}
      N_right: {de: Druckkraft im rechten Stab, en: Compression in the right member, points: 1}
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
        points: 3
        criteria:
          - de: "N: in jedem Stab konstant, rechts Druck"
            en: "N: constant in each member, compression on the right"
            points: 1
          - de: "V: in beiden Stäben linear, mit einem Sprung im First"
            en: "V: linear in both members, with a jump at the ridge"
            points: 1
          - de: "M: Zug innen, null an den Lagern, links bauchig und rechts hohl"
            en: "M: tension inside, zero at the supports, bulging on the left and hollow on the right"
            points: 1
        answer:
          de: Das Moment läuft um die biegesteife Ecke. Der Winddruck vergrößert es im linken Stab, der Sog verringert es im rechten.
          en: The moment runs round the rigid corner. The pressure adds to it along the left member, and the suction takes from it along the right one.

  - de: Skizzieren Sie die Verformungsfigur und berechnen Sie die Verschiebung des Lagers B nach Theorie I. Ordnung.
    en: Sketch the deformed shape and calculate the first-order displacement of the roller B.
    points: 4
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
      delta_B: {de: Verschiebung des Lagers B, en: Displacement of the roller B, points: 3, sign: magnitude}

  - de: >
      Bestimmen Sie mit dem ΔM-Verfahren das Firstmoment nach Theorie II. Ordnung. Rechnen Sie einen
      Schritt und erfassen Sie alle weiteren mit der geometrischen Reihe. Setzen Sie nur die
      Abtriebskräfte des rechten Stabs an. Sie folgen aus seiner Normalkraft nach Theorie I. Ordnung
      und dem Drehwinkel seiner Sehne und wirken als Kräftepaar quer zum Stab.
    en: >
      Find the second-order ridge moment by the ΔM method. Work out one increment, and cover all
      further ones with the geometric series. Count only the deviation forces of the right member.
      They follow from its first-order normal force and the rotation of its chord, and act as a
      couple across the member.
    points: 5
    steps:
      dH: {de: Abtriebskraft quer zum rechten Stab, en: Deviation force across the right member, points: 2}
      dM: {de: Momentenzuwachs im First, en: Moment increment at the ridge, points: 1.5}
      M_II: {de: Firstmoment II. Ordnung, en: Second-order ridge moment, points: 1.5}

  - de: >
      Weisen Sie den Querschnitt im First plastisch nach. Er gehört zur Klasse 1 oder 2; Normalkraft
      und Querkraft dürfen Sie dabei vernachlässigen.
    en: >
      Check the cross-section at the ridge plastically. It is of class 1 or 2, and you may neglect
      the normal force and the shear.
    points: 2
    steps:
      M_pl_Rd: {de: Plastische Momententragfähigkeit, en: Plastic moment resistance, points: 1}
      ok: {de: Nachweis im First, en: Check at the ridge, points: 1}

routes:
  rise_as_lever:
    de: Firsthöhe als Hebelarm der Abtriebskraft, auf der sicheren Seite
    en: The rise as the lever arm of the deviation force, on the safe side

mistakes:
  horizontal_wind_left_out:
    de: Der Wind wirkt senkrecht zu den Stäben. Seine horizontalen Anteile fehlen im Momentengleichgewicht.
    en: The wind acts across the members. Its horizontal components are missing from the balance of moments.
    share: 0.5
  levers_exchanged:
    de: Die Hebelarme sind vertauscht; das ist die Auflagerkraft in A.
    en: The lever arms are exchanged; this is the reaction at A.
  suction_left_out:
    de: Das Moment aus dem Sog auf den rechten Stab fehlt.
    en: The moment of the suction on the right member is missing.
  sine_for_cosine:
    de: Sinus und Kosinus sind vertauscht.
    en: Sine and cosine are exchanged.
    share: 0.5
  parabolas_left_out:
    de: Die parabelförmigen Anteile der Momentenlinie aus dem Wind fehlen.
    en: The parabolic parts of the moment diagram, from the wind, are missing.
    share: 0.5
  inertia_converted:
    de: Das Flächenmoment ist falsch umgerechnet; 1 cm⁴ sind 10⁻⁸ m⁴.
    en: The second moment of area is converted wrongly; 1 cm⁴ is 10⁻⁸ m⁴.
    share: 0.5
  series_left_out:
    de: Nur der erste Zuwachs ist addiert. Die geometrische Reihe fehlt.
    en: Only the first increment was added. The geometric series is missing.
    share: 0.5
  first_order_checked:
    de: Angesetzt ist das Moment nach Theorie I. Ordnung; der Nachweis braucht das nach II. Ordnung.
    en: This uses the first-order moment, but the check needs the second-order one.
  elastic_modulus:
    de: Gerechnet ist mit dem elastischen statt mit dem plastischen Widerstandsmoment.
    en: The elastic section modulus was used in place of the plastic one.
    share: 0.5
  gamma_left_out:
    de: Der Teilsicherheitsbeiwert fehlt.
    en: The partial factor is missing.
    share: 0.5
