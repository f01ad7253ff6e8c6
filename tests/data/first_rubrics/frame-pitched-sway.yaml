version: 1
task: frame-pitched-sway
points: 45
title:
  de: Verschieblicher Hallenrahmen mit Satteldach
  en: Sway frame with a pitched roof
statement:
  de: >
    Die Skizze zeigt eine Hälfte einer symmetrischen Halle; untersuchen Sie diese Hälfte für sich.
    Der gelenkig gelagerte Stiel ist biegesteif mit dem Riegel verbunden, der im First auf einer
    Pendelstütze liegt. Eine weitere Pendelstütze steht außen und ist über einen Pendelstab an die
    Rahmenecke gekoppelt. Sie und der Stiel tragen je die Last $F_eaves$.

    Alle Lasten sind Bemessungswerte; $H$ enthält die Imperfektionen. Die Stäbe sind dehnstarr,
    werden um ihre starke Achse gebogen und sind senkrecht zur Ebene gehalten. Geben Sie Kräfte,
    Momente, Spannungen und Verschiebungen als Beträge an.
  en: >
    The sketch shows one half of a symmetric hall; treat this half on its own. The column is pinned
    at its base and joined rigidly to the rafter, which rests on a pin-ended post at the ridge.
    Another pin-ended post stands outside, and a link ties it to the corner. That post and the
    column each carry the load $F_eaves$.

    All loads are design values, and $H$ includes the imperfections. The members are axially rigid,
    bend about their major axis and are held out of plane. Give forces, moments, stresses and
    displacements as magnitudes.
givens:
  column: {de: Stiel, en: Column}
  rafter: {de: Riegel, en: Rafter}
  steel: {de: Stahl, en: Steel}
  h: {de: Traufhöhe, en: Height of the eaves}
  b: {de: Grundlänge des Riegels, en: Run of the rafter}
  rise: {de: Anstieg des Riegels, en: Rise of the rafter}
  H: {de: Horizontallast an der Traufe, en: Horizontal load at the eaves}
  F_eaves: {de: Vertikallast je Traufpunkt, en: Vertical load at each point of the eaves}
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
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung, en: First-order internal forces}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}

parts:
  - de: Bestimmen Sie die Schnittgrößen nach Theorie I. Ordnung und zeichnen Sie ihre Verläufe.
    en: Find the first-order internal forces and draw their diagrams.
    points: 12
    steps:
      l_rafter: {de: Länge des Riegels, en: Length of the rafter, points: 1}
      M_I: {de: Eckmoment I. Ordnung, en: First-order corner moment, points: 2}
      N_column_I: {de: Druckkraft im Stiel I. Ordnung, en: First-order compression in the column, points: 1.5}
      N_ridge_I: {de: Normalkraft der Firststütze I. Ordnung, en: First-order normal force in the ridge post, points: 1.5}
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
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

  - de: Skizzieren Sie die Verformungsfigur und berechnen Sie die Verschiebung der Traufe nach Theorie I. Ordnung.
    en: Sketch the deformed shape and calculate the first-order sway of the eaves.
    points: 9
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
      delta_sway: {de: Verschiebung der Traufe, en: Sway of the eaves, points: 6, sign: magnitude}

  - de: >
      Bestimmen Sie mit dem ΔM-Verfahren die Schnittgrößen nach Theorie II. Ordnung. Rechnen Sie
      einen Schritt und erfassen Sie alle weiteren mit der geometrischen Reihe. Bilden Sie die
      Abtriebskräfte aus den drei Vertikallasten und den Drehwinkeln der Stabsehnen, und setzen Sie
      ihre Summe wie $H$ an der Traufe an. Die Quer- und Normalkräfte folgen dann aus der
      vergrößerten Horizontallast am unverformten System.
    en: >
      Find the second-order internal forces by the ΔM method. Work out one increment, and cover all
      further ones with the geometric series. Take the deviation forces from the three vertical
      loads and the rotations of the members' chords, and apply their sum at the eaves, like $H$.
      The shear and normal forces then follow from the amplified horizontal load on the undeformed
      frame.
    points: 14
    steps:
      dH: {de: Summe der Abtriebskräfte, en: Sum of the deviation forces, points: 5}
      alpha: {de: Vergrößerungsfaktor, en: Amplification factor, points: 3}
      M_II: {de: Eckmoment II. Ordnung, en: Second-order corner moment, points: 2}
      V_column: {de: Querkraft im Stiel II. Ordnung, en: Second-order shear in the column, points: 1}
      V_rafter: {de: Querkraft im Riegel II. Ordnung, en: Second-order shear in the rafter, points: 1}
      N_column: {de: Druckkraft im Stiel II. Ordnung, en: Second-order compression in the column, points: 2}

  - de: >
      Weisen Sie die Normal- und Schubspannungen in Stiel und Riegel elastisch nach. Die Normalkraft
      im Riegel dürfen Sie vernachlässigen; ein Vergleichsspannungsnachweis ist nicht verlangt.
    en: >
      Check the normal and shear stresses in the column and the rafter elastically. You may neglect
      the normal force in the rafter, and need not check the equivalent stress.
    points: 10
    steps:
      sigma_column: {de: Größte Normalspannung im Stiel, en: Greatest normal stress in the column, points: 2.5}
      ok_column: {de: Normalspannungsnachweis des Stiels, en: Normal stress check of the column, points: 1}
      sigma_rafter: {de: Größte Normalspannung im Riegel, en: Greatest normal stress in the rafter, points: 2}
      ok_rafter: {de: Normalspannungsnachweis des Riegels, en: Normal stress check of the rafter, points: 1}
      tau_column: {de: Größte Schubspannung im Stiel, en: Greatest shear stress in the column, points: 1.5}
      tau_rafter: {de: Größte Schubspannung im Riegel, en: Greatest shear stress in the rafter, points: 1.5}
      ok_shear: {de: Schubnachweis beider Stäbe, en: Shear check of both members, points: 0.5}

routes:
  normal_forces:
    de: Abtriebskräfte aus den Normalkräften I. Ordnung statt aus den Vertikallasten
    en: Deviation forces from the first-order normal forces in place of the vertical loads
  web_area:
    de: Mittlere Schubspannung im Steg nach EN 1993-1-1, 6.2.6(5)
    en: The mean shear stress in the web, by EN 1993-1-1, 6.2.6(5)

mistakes:
  b_as_length:
    de: Angesetzt ist die Grundlänge des Riegels statt seiner wahren Länge.
    en: The run of the rafter was taken for its true length.
    share: 0.5
  rafter_rigid:
    de: Der Riegel ist nicht starr. Sein Anteil an der Verschiebung fehlt.
    en: The rafter is not rigid. Its part of the sway is missing.
    share: 0.5
  inertia_converted:
    de: Das Flächenmoment ist falsch umgerechnet; 1 cm⁴ sind 10⁻⁸ m⁴.
    en: The second moment of area is converted wrongly; 1 cm⁴ is 10⁻⁸ m⁴.
    share: 0.5
  outer_post_left_out:
    de: Die Abtriebskraft der äußeren Pendelstütze oder die des Stiels fehlt.
    en: The deviation force of the outer post, or that of the column, is missing.
    share: 0.5
  ridge_post_left_out:
    de: Die Abtriebskraft der Firststütze fehlt.
    en: The deviation force of the ridge post is missing.
    share: 0.5
  series_left_out:
    de: Nur der erste Zuwachs ist addiert. Die geometrische Reihe fehlt.
    en: Only the first increment was added. The geometric series is missing.
    share: 0.5
  first_order_checked:
    de: Angesetzt ist das Moment nach Theorie I. Ordnung; der Nachweis braucht das nach II. Ordnung.
    en: This uses the first-order moment, but the check needs the second-order one.
  normal_force_left_out:
    de: Die Spannung aus der Normalkraft fehlt.
    en: The stress from the normal force is missing.
    share: 0.5
