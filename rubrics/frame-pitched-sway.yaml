version: 1
task: frame-pitched-sway
points: 45
title:
  de: Verschieblicher Hallenrahmen mit Satteldach
  en: Sway frame with a pitched roof
statement:
  de: >
    Die Skizze zeigt eine Hälfte einer symmetrischen Halle; untersuchen Sie diese Hälfte für sich,
    ohne horizontale Halterung im First. Der gelenkig gelagerte Stiel ist biegesteif mit dem Riegel
    verbunden, der im First auf einer Pendelstütze liegt. Eine weitere Pendelstütze steht außen und
    ist über einen Pendelstab an die Rahmenecke gekoppelt. Sie und der Stiel tragen je die Last
    $F_eaves$.

    Alle Lasten sind Bemessungswerte; $H$ enthält die Imperfektionen. Die Stäbe sind dehnstarr,
    werden um ihre starke Achse gebogen und sind senkrecht zur Ebene gehalten. Geben Sie Kräfte,
    Momente, Spannungen und Verschiebungen als Beträge an.
  en: >
    The sketch shows one half of a symmetric hall; treat this half on its own, with no horizontal
    restraint at the ridge. The column is pinned at its base and joined rigidly to the rafter, which
    rests on a pin-ended post at the ridge. Another pin-ended post stands outside, and a link ties
    it to the corner. That post and the column each carry the load $F_eaves$.

    All loads are design values, and $H$ includes the imperfections. The members are axially rigid,
    bend about their major axis and are restrained out of plane. Give forces, moments, stresses and
    displacements as magnitudes.
givens:
  column: {de: Stiel, en: Column}
  rafter: {de: Riegel, en: Rafter}
  steel: {de: Stahl, en: Steel}
  h: {de: Traufhöhe, en: Height of the eaves}
  b: {de: Grundlänge des Riegels, en: Horizontal projection of the rafter}
  rise: {de: Anstieg des Riegels, en: Rise of the rafter}
  H: {de: Horizontallast an der Traufe, en: Horizontal load at the eaves}
  F_eaves: {de: Last auf Stiel und Außenstütze, en: Load on column and outer post}
  F_ridge: {de: Vertikallast im First, en: Vertical load at the ridge}
words:
  column: {de: S, en: c}
  rafter: {de: R, en: r}
  F_eaves: F_1
  F_ridge: F_2
  ridge: {de: F, en: p}
  N_column: {de: N_S_II, en: N_c_II}
  V_column: {de: V_S_II, en: V_c_II}
  V_rafter: {de: V_R_II, en: V_r_II}
  rise: f
  delta_sway: delta
  member.column: {de: Stiel, en: column}
  member.rafter: {de: Riegel, en: rafter}
  member.ridge_post: {de: Firststütze, en: ridge post}
  member.outer_post: {de: Außenstütze, en: outer post}
  member.link: {de: Pendelstab, en: link}
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung, en: First-order internal forces}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}
  virtual_moments: {de: Momente aus der virtuellen Last 1, en: Moments of the virtual unit load}
  sway_forces:
    de: Verschobene Stabsehnen mit der Summe der Abtriebskräfte
    en: Displaced chords, and the sum of the P-Δ forces
  free_body: {de: "Stiel und Riegel, freigeschnitten", en: Free body of the column and the rafter}

parts:
  - de: >
      <ask>Bestimmen Sie die Schnittgrößen aller Stäbe nach Theorie I. Ordnung und zeichnen Sie ihre
      Verläufe.</ask>
    en: >
      <ask>Find the first-order internal forces of all members and draw their diagrams.</ask>
    points: 12
    results: [N_column_I, N_ridge_I]
    steps:
      l_rafter:
        de: Länge des Riegels
        en: Length of the rafter
        points: 1
        why:
          de: Für die Biegung zählt die wahre Länge.
          en: For bending, the true length counts.
      M_I:
        de: Eckmoment I. Ordnung
        en: First-order corner moment
        points: 2
        figures: [free_body]
        why:
          de: >
            Die Pendelstützen nehmen keine Horizontallast auf. $H$ geht ganz in den Fuß des Stiels.
          en: The posts take no horizontal load. All of $H$ goes to the foot of the column.
      N_column_I:
        de: Normalkraft im Stiel I. Ordnung
        en: First-order axial force in the column
        points: 1.5
        why:
          de: Ein Kräftepaar im Abstand $b$ hält das Eckmoment. Es belastet den Stiel.
          en: A couple with the lever arm $b$ balances the corner moment. It loads the column.
      N_ridge_I:
        de: Normalkraft der Firststütze I. Ordnung
        en: First-order axial force in the ridge post
        points: 1.5
        why:
          de: Dasselbe Kräftepaar entlastet die Firststütze.
          en: The same couple relieves the ridge post.
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
        note:
          de: Schreiben Sie die Werte an, N und V mit Vorzeichen. Tragen Sie M auf der Zugseite an.
          en: Write in the values, N and V with their signs. Draw M on the tension side.
        points: 6
        criteria:
          - de: "N: Druck in Stiel, Riegel und Pendelstützen, Zug im Pendelstab"
            en: "N: compression in the column, the rafter and the posts, tension in the link"
            points: 2
          - de: "V: konstant in Stiel und Riegel, mit entgegengesetzten Vorzeichen"
            en: "V: constant in the column and in the rafter, with opposite signs"
            points: 2
          - de: "M: linear, Zug außen, in der Ecke gleich groß, null in allen Gelenken"
            en: "M: linear, tension outside, equal on both sides of the corner, zero at every hinge"
            points: 2
        answer:
          de: Der Stiel nimmt die ganze Horizontallast auf. Ihr Moment belastet den Stiel und entlastet die Firststütze.
          en: The column takes all of the horizontal load, whose moment loads the column and relieves the ridge post.

  - de: >
      <ask>Skizzieren Sie die Verformungsfigur und berechnen Sie die Verschiebung der Traufe nach
      Theorie I. Ordnung.</ask>
    en: >
      <ask>Sketch the deformed shape and calculate the first-order sway of the eaves.</ask>
    points: 9
    results: []
    steps:
      deformed_shape:
        de: Verformungsfigur
        en: Deformed shape
        points: 3
        criteria:
          - de: Traufe und First verschieben sich gleich weit in Richtung der Horizontallast.
            en: The eaves and the ridge move equally, in the direction of the horizontal load.
            points: 1
          - de: Stiel und Riegel sind nach außen gekrümmt; der Eckwinkel bleibt erhalten.
            en: The column and the rafter bow outwards, and the corner keeps its angle.
            points: 1
          - de: Die Pendelstützen stellen sich schief und bleiben gerade.
            en: The posts lean and stay straight.
            points: 1
        answer:
          de: Da alle Stäbe dehnstarr sind, verschiebt sich die Sehne des Riegels parallel.
          en: As all members are axially rigid, the chord of the rafter moves without turning.
      delta_sway:
        de: Verschiebung der Traufe
        en: Sway of the eaves
        points: 6
        sign: magnitude
        figures: [virtual_moments]
        why:
          de: >
            Arbeitssatz mit einer Last 1 an der Traufe: In Stiel und Riegel trifft Dreieck auf
            Dreieck, mit dem Faktor 1/3.
          en: >
            Virtual work with a unit load at the eaves. In the column and in the rafter both moment
            diagrams are triangles, so each product integral has the factor 1/3.

  - de: >
      <ask>Bestimmen Sie nach Theorie II. Ordnung das Eckmoment, die Querkräfte in Stiel und Riegel
      und die Normalkraft im Stiel.</ask>

      Verwenden Sie das ΔM-Verfahren. Bilden Sie die Abtriebskräfte aus den drei Vertikallasten
      (oder den Normalkräften der drei Stützen) und den Drehwinkeln der Stabsehnen, und setzen Sie
      ihre Summe $dH$ wie $H$ an der Traufe an. Erfassen Sie alle weiteren Schritte mit der
      geometrischen Reihe, mit dem Quotienten $dH$/$H$. Alle Schnittgrößen folgen dann aus der
      vergrößerten Horizontallast am unverformten System.
    en: >
      <ask>Find the second-order corner moment, the shear forces in the column and the rafter, and
      the axial force in the column.</ask>

      Use the ΔM method. Take the P-Δ forces from the three vertical loads (or from the axial forces
      in the column and the posts) and the chord rotations, and apply their sum $dH$ at the eaves,
      like $H$. Cover all further increments by the geometric series with the ratio $dH$/$H$. All
      internal forces then follow from the amplified horizontal load on the undeformed frame.
    points: 14
    results: [M_II]
    steps:
      dH:
        de: Summe der Abtriebskräfte
        en: Sum of the P-Δ forces
        points: 5
        figures: [sway_forces]
        why:
          de: >
            Alle drei Köpfe verschieben sich um $delta_sway$. Jede Last treibt mit dem Drehwinkel
            ihrer Stütze ab; die Firststütze ist länger und dreht sich weniger.
          en: >
            All three heads move by $delta_sway$. Each P-Δ force is the load times the chord
            rotation of its member; the ridge post is longer, and turns less.
      alpha:
        de: Vergrößerungsfaktor
        en: Amplification factor
        points: 3
        why:
          de: >
            Jeder weitere Zuwachs ist der vorige mal $dH$/$H$. Die Reihe ist der Grenzwert der
            Iteration nach 5.2.2(4). Die Näherung nach 5.2.2(5)B gilt nur für $alpha_cr$ ≥ 3; die
            Iteration braucht diese Grenze nicht. Hier ist {=alpha_cr}.
          en: >
            Each further increment is $dH$/$H$ times the last. The series is the limit of the
            iteration of 5.2.2(4). The approximation of 5.2.2(5)B holds only for $alpha_cr$ ≥ 3; the
            iteration has no such limit. Here {=alpha_cr}.
      M_II:
        de: Eckmoment II. Ordnung
        en: Second-order corner moment
        points: 2
        why:
          de: Das Eckmoment wächst wie die Horizontallast.
          en: The corner moment grows as the horizontal load does.
      V_column:
        de: Querkraft im Stiel II. Ordnung
        en: Second-order shear in the column
        points: 1
        why:
          de: Das Moment fällt über die Stielhöhe linear auf null.
          en: The moment falls linearly to zero over the height of the column.
      V_rafter:
        de: Querkraft im Riegel II. Ordnung
        en: Second-order shear in the rafter
        points: 1
        why:
          de: Ebenso über die wahre Länge des Riegels.
          en: Likewise over the true length of the rafter.
      N_column:
        de: Normalkraft im Stiel II. Ordnung
        en: Second-order axial force in the column
        points: 2
        why:
          de: Wie nach Theorie I. Ordnung, mit dem vergrößerten Eckmoment.
          en: As in the first-order analysis, with the amplified corner moment.

  - de: >
      <ask>Weisen Sie die Normal- und Schubspannungen in Stiel und Riegel elastisch nach.</ask> Die
      Normalkraft im Riegel dürfen Sie vernachlässigen, und als Schubspannung dürfen Sie den
      Mittelwert im Steg ansetzen (EN 1993-1-1, 6.2.6(5)). Ein Vergleichsspannungsnachweis ist nicht
      verlangt.
    en: >
      <ask>Check the normal and shear stresses in the column and the rafter elastically.</ask> You
      may neglect the axial force in the rafter, and may take the mean shear stress in the web (EN
      1993-1-1, 6.2.6(5)). The equivalent stress need not be checked.
    points: 10
    results: [sigma_column, ok_column, sigma_rafter, ok_rafter, tau_column, tau_rafter, ok_shear]
    steps:
      sigma_column: {de: Größte Normalspannung im Stiel, en: Greatest normal stress in the column, points: 2.5}
      ok_column: {de: Normalspannungsnachweis des Stiels, en: Normal stress check of the column, points: 1}
      sigma_rafter: {de: Größte Normalspannung im Riegel, en: Greatest normal stress in the rafter, points: 2}
      ok_rafter: {de: Normalspannungsnachweis des Riegels, en: Normal stress check of the rafter, points: 1}
      tau_column:
        de: Schubspannung im Stiel
        en: Shear stress in the column
        points: 1.5
      tau_rafter:
        de: Schubspannung im Riegel
        en: Shear stress in the rafter
        points: 1.5
      ok_shear: {de: Schubnachweis beider Stäbe, en: Shear check of both members, points: 0.5}

routes:
  normal_forces:
    de: Abtriebskräfte aus den Normalkräften I. Ordnung statt aus den Vertikallasten
    en: P-Δ forces from the first-order axial forces in place of the vertical loads
  web_area:
    de: Mittlere Schubspannung im Steg nach EN 1993-1-1, 6.2.6(5)
    en: The mean shear stress in the web, by EN 1993-1-1, 6.2.6(5)

mistakes:
  b_as_length:
    de: Angesetzt ist die Grundlänge des Riegels. Es zählt seine wahre Länge.
    en: The horizontal projection of the rafter was used. Its true length counts.
    share: 0.5
  rafter_rigid:
    de: Der Riegel ist als starr gerechnet. Seine Biegung trägt zur Verschiebung bei.
    en: The rafter was treated as rigid. Its bending adds to the sway.
    share: 0.5
  inertia_converted:
    de: Das Flächenmoment ist um den Faktor 100 falsch umgerechnet. 1 cm⁴ sind 10⁻⁸ m⁴.
    en: The second moment of area was converted wrongly, by a factor of 100. 1 cm⁴ is 10⁻⁸ m⁴.
    share: 0.5
  outer_post_left_out:
    de: >
      Die Last an der Traufe ist nur einmal angesetzt. Sie treibt am Stiel und an der äußeren
      Pendelstütze ab.
    en: >
      The load at the eaves was counted once. It causes a P-Δ force on both the column and the outer
      post.
    share: 0.5
  ridge_post_left_out:
    de: Die Firststütze ist weggelassen. Auch sie stellt sich schief und treibt ab.
    en: The ridge post was left out. It leans too, and adds a P-Δ force.
    share: 0.5
  ridge_post_too_short:
    de: Die Firststütze ist mit der Traufhöhe gerechnet. Sie ist länger und dreht sich weniger.
    en: The ridge post was given the height of the eaves. It is longer, and turns less.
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
  couple_reversed:
    de: >
      Das Kräftepaar aus dem Eckmoment ist verkehrt herum angesetzt. Es belastet den Stiel und
      entlastet die Firststütze.
    en: >
      The couple from the corner moment was applied the wrong way round. It loads the column and
      relieves the ridge post.
