version: 1
task: frame-hall
points: 45
title:
  de: Halle mit Gitterstütze und Pendelstütze
  en: Hall with a lattice column and a pin-ended post
statement:
  de: >
    Ein Fachwerkbinder liegt gelenkig auf einer Pendelstütze und einer eingespannten Gitterstütze.
    Er trägt die Dachlast; auf die Pendelstütze wirkt Wind. Behandeln Sie Binder und Gitterstütze
    als Vollstäbe. Die Pendelstütze ist ein gewalztes I-Profil der Klasse 1 oder 2.

    Alle Lasten sind Bemessungswerte. Die Stäbe sind dehn- und schubstarr und senkrecht zur Ebene
    gehalten. Geben Sie Kräfte, Momente und Verschiebungen als Beträge an.
  en: >
    A truss is simply supported on a pin-ended post and on a lattice column, which is fixed at its
    base. The truss carries the roof load, and wind acts on the post. Treat the truss and the
    column as solid members. The post is a rolled I-section of class 1 or 2.

    All loads are design values. The members are rigid axially and in shear, and are held out of
    plane. Give forces, moments and displacements as magnitudes.
givens:
  h: {de: Stützenhöhe, en: Height}
  l_span: {de: Spannweite, en: Span}
  q_roof: {de: Dachlast, en: Roof load}
  q_wind: {de: Windlast, en: Wind load}
  EI_column: {de: Biegesteifigkeit der Gitterstütze, en: Bending stiffness of the column}
  EI_post: {de: Biegesteifigkeit der Pendelstütze, en: Bending stiffness of the post}
  N_pl_Rd: {de: Normalkrafttragfähigkeit der Pendelstütze, en: Axial resistance of the post}
  M_pl_Rd: {de: Momententragfähigkeit der Pendelstütze, en: Moment resistance of the post}
  a_web: {de: Steganteil der Pendelstütze, en: Web's share of the post's area}
words:
  post: {de: P, en: p}
  column: {de: G, en: c}
  base: {de: G, en: c}
  girder: {de: B, en: t}
  sway: {de: K, en: h}
  limit: {de: grenz, en: lim}
  l_span: l
  q_wind: w
  q_roof: q
  a_web: a
  the_post: {de: Pendelstütze, en: post}
  the_column: {de: Gitterstütze, en: lattice column}
  the_truss: {de: Fachwerkbinder, en: truss}
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung mit Ersatzlasten, en: First-order internal forces with the equivalent loads}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}

parts:
  - de: >
      Bestimmen Sie die Imperfektionen nach EN 1993-1-1, 5.3.2 und ihre Ersatzlasten. Beide Stützen
      stehen in Windrichtung schief. Nur die Pendelstütze erhält zusätzlich eine Vorkrümmung, nach
      Tabelle 5.1 für die Knicklinie a und plastische Berechnung.
    en: >
      Find the imperfections by EN 1993-1-1, 5.3.2, and their equivalent loads. The post and the
      column both lean with the wind. The post alone also has an initial bow, by Table 5.1 for
      buckling curve a and plastic analysis.
    points: 8
    steps:
      N: {de: Druckkraft je Stütze, en: Compression in the post and in the column, points: 1.5}
      phi: {de: Schiefstellung, en: Initial sway, points: 2, sign: magnitude}
      e0: {de: Stich der Vorkrümmung, en: Initial bow, points: 1.5, sign: magnitude}
      H_imp: {de: Ersatzlast je Stützenkopf, en: Equivalent force at each head, points: 1.5}
      q_imp: {de: Ersatzstreckenlast der Pendelstütze, en: Equivalent line load on the post, points: 1.5}

  - de: >
      Bestimmen Sie die Schnittgrößen nach Theorie I. Ordnung mit den Ersatzlasten und zeichnen Sie
      ihre Verläufe. Die Ersatzlasten der Vorkrümmung stehen für sich im Gleichgewicht.
    en: >
      Find the first-order internal forces with the equivalent loads, and draw their diagrams. The
      equivalent loads of the bow are in equilibrium by themselves.
    points: 13
    steps:
      H_base: {de: Querkraft der Gitterstütze, en: Shear in the column, points: 2}
      M_base_I: {de: Einspannmoment, en: Moment at the base of the column, points: 1.5}
      M_girder_I: {de: Feldmoment des Binders, en: Midspan moment of the truss, points: 1.5}
      M_post_I: {de: Moment der Pendelstütze, en: Moment in the post, points: 2}
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
        points: 6
        criteria:
          - de: "N: Druck in beiden Stützen und im Binder"
            en: "N: compression in the post, the column and the truss"
            points: 2
          - de: "V: linear im Binder und in der Pendelstütze, konstant in der Gitterstütze"
            en: "V: linear in the truss and the post, constant in the column"
            points: 2
          - de: "M: Parabeln unter den Streckenlasten, linear zur Einspannung hin, null in allen Gelenken"
            en: "M: parabolas under the line loads, linear towards the fixed base, zero at every hinge"
            points: 2
        answer:
          de: Der Binder leitet den halben Wind und die Ersatzlast am Kopf der Pendelstütze in die Gitterstütze.
          en: The truss takes half of the wind, and the equivalent force at the head of the post, to the column.

  - de: Skizzieren Sie die Verformungsfigur der Stützen und berechnen Sie die Verschiebungen nach Theorie I. Ordnung.
    en: Sketch the deformed shape of the post and the column, and calculate the first-order displacements.
    points: 8
    steps:
      deformed_shape:
        de: Verformungsfigur
        en: Deformed shape
        points: 2
        criteria:
          - de: Beide Köpfe verschieben sich gleich weit; die Gitterstütze steht an der Einspannung senkrecht.
            en: Both heads move equally, and the column stays upright at its base.
            points: 1
          - de: Die Pendelstütze stellt sich schief und biegt sich in Windrichtung durch.
            en: The post leans, and bows with the wind.
            points: 1
        answer:
          de: Die Durchbiegung der Pendelstütze zählt ab ihrer Sehne. Die Biegung des Binders spielt keine Rolle und ist nicht gezeichnet.
          en: The deflection of the post is measured from its chord. The bending of the truss plays no part and is not drawn.
      delta_sway: {de: Verschiebung der Stützenköpfe, en: Sway of the heads, points: 3, sign: magnitude}
      delta_post: {de: Durchbiegung der Pendelstütze gegen ihre Sehne, en: Deflection of the post from its chord, points: 3, sign: magnitude}

  - de: >
      Bestimmen Sie mit dem ΔM-Verfahren die Momente nach Theorie II. Ordnung. Rechnen Sie einen
      Schritt und erfassen Sie alle weiteren mit der geometrischen Reihe. Bilden Sie die
      Abtriebskräfte an den Köpfen aus den Drehwinkeln der Stabsehnen, und nehmen Sie die Biegelinie
      der Pendelstütze als Parabel an.
    en: >
      Find the second-order moments by the ΔM method. Work out one increment, and cover all
      further ones with the geometric series. Take the deviation forces at the heads from the
      rotations of the members' chords, and the bow of the post as a parabola.
    points: 12
    steps:
      dH: {de: Abtriebskraft je Stütze, en: Deviation force at each head, points: 2}
      dM_base: {de: Zuwachs des Einspannmoments, en: Moment increment at the base, points: 2}
      M_base_II: {de: Einspannmoment II. Ordnung, en: Second-order moment at the base, points: 2}
      dq: {de: Abtriebslast auf der Pendelstütze, en: Deviation load along the post, points: 2}
      dM_post: {de: Momentenzuwachs der Pendelstütze, en: Moment increment in the post, points: 2}
      M_post_II: {de: Moment der Pendelstütze II. Ordnung, en: Second-order moment in the post, points: 2}

  - de: >
      Weisen Sie die Pendelstütze plastisch nach EN 1993-1-1, 6.2.9.1 nach. Prüfen Sie zuerst, bis zu
      welcher Normalkraft das Moment nicht abzumindern ist. Setzen Sie als Stegfläche den Anteil
      $a_web$ der Querschnittsfläche an.
    en: >
      Check the post plastically by EN 1993-1-1, 6.2.9.1. First find the normal force up to which
      the moment resistance need not be reduced. Take the area of the web as the share $a_web$ of
      the whole area.
    points: 4
    steps:
      N_limit: {de: Grenze der Normalkraft ohne Abminderung, en: Limit of the normal force without reduction, points: 2}
      ok_post: {de: Nachweis der Pendelstütze, en: Check of the post, points: 2}

mistakes:
  alpha_h_unbounded:
    de: Der Abminderungsfaktor für die Höhe ist auf den Bereich von 2/3 bis 1 zu begrenzen.
    en: The reduction factor for the height must be held between 2/3 and 1.
    share: 0.5
  alpha_m_left_out:
    de: Der Abminderungsfaktor für die Anzahl der Stützen fehlt.
    en: The reduction factor for the number of columns is missing.
    share: 0.5
  bow_elastic:
    de: Die Vorkrümmung stammt aus der Spalte für elastische Berechnung.
    en: The bow was taken from the column of the table for elastic analysis.
    share: 0.5
  all_wind_at_head:
    de: Nur die Hälfte des Windes gelangt zum Stützenkopf; die andere geht in den Fuß der Pendelstütze.
    en: Only half of the wind reaches the head; the other half goes to the foot of the post.
  bow_left_out:
    de: Die Ersatzstreckenlast aus der Vorkrümmung fehlt.
    en: The equivalent line load of the bow is missing.
    share: 0.5
  inertia_converted:
    de: Die Biegesteifigkeit ist falsch umgerechnet; 1 kNm² sind 10⁴ kNcm².
    en: The bending stiffness is converted wrongly; 1 kNm² is 10⁴ kNcm².
    share: 0.5
  post_left_out:
    de: Die Gitterstütze nimmt die Abtriebskräfte beider Stützen auf. Eine davon fehlt.
    en: The column takes the deviation forces at both heads. One of them is missing.
    share: 0.5
  series_left_out:
    de: Nur der erste Zuwachs ist addiert. Die geometrische Reihe fehlt.
    en: Only the first increment was added. The geometric series is missing.
    share: 0.5
  first_order_checked:
    de: Angesetzt ist das Moment nach Theorie I. Ordnung; der Nachweis braucht das nach II. Ordnung.
    en: This uses the first-order moment, but the check needs the second-order one.
  web_limit_left_out:
    de: Die zweite Bedingung, die halbe Tragfähigkeit des Stegs, ist nicht geprüft.
    en: The second condition, half of the resistance of the web, was not checked.
    share: 0.5
