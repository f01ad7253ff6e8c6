version: 1
task: frame-leaning-columns
points: 18
title:
  de: Eingespannte Stütze mit angehängten Pendelstützen
  en: Fixed column with leaning posts
statement:
  de: >
    Eine eingespannte Stütze hält zwei Pendelstützen. Zwei gelenkig gelagerte Einfeldträger
    verbinden die Köpfe und tragen die Dachlast. Auf jedem Kopf steht die Last $P$; auf die linke
    Pendelstütze wirkt Wind.

    Alle Lasten sind Bemessungswerte. Die Stäbe sind dehnstarr, werden um ihre starke Achse gebogen
    und sind senkrecht zur Ebene gehalten. Geben Sie Kräfte, Momente und Verschiebungen als Beträge
    an.
  en: >
    A column, fixed at its base, steadies two pin-ended posts. Two simply supported beams join the
    heads and carry the roof load. Each head carries the load $P$, and wind acts on the left post.

    All loads are design values. The members are axially rigid, bend about their major axis and are
    held out of plane. Give forces, moments and displacements as magnitudes.
givens:
  post: {de: Pendelstützen, en: Posts}
  column: {de: Eingespannte Stütze, en: Column}
  steel: {de: Stahl, en: Steel}
  h_post: {de: Höhe der Pendelstützen, en: Height of the posts}
  h_column: {de: Höhe der eingespannten Stütze, en: Height of the column}
  l_bay: {de: Feldweite, en: Width of a bay}
  q_wind: {de: Windlast, en: Wind load}
  q_roof: {de: Dachlast, en: Roof load}
  P: {de: Last je Stützenkopf, en: Load on each head}
words:
  post: {de: P, en: p}
  column: {de: S, en: c}
  beam: {de: T, en: b}
  sway: {de: K, en: h}
  ratio: ν
  l_bay: l
  q_wind: w
  q_roof: q
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung, en: First-order internal forces}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}

parts:
  - de: >
      Bestimmen Sie die Imperfektionen. Die linke Pendelstütze erhält die Vorkrümmung {:e0}
      (deutscher Nationaler Anhang, Knicklinie a). Berechnen Sie die Schiefstellung nach
      EN 1993-1-1, 5.3.2 mit der Höhe $h_column$ und drei Stützen. Sie verschiebt alle Köpfe um {:u0}.
    en: >
      Find the imperfections. The left post has the initial bow {:e0} (German national annex,
      buckling curve a). Work out the initial sway by EN 1993-1-1, 5.3.2, for the height $h_column$
      and three columns. It moves all heads by {:u0}.
    points: 1.5
    steps:
      e0: {de: Stich der Vorkrümmung, en: Initial bow, points: 0.5, sign: magnitude}
      phi: {de: Schiefstellung, en: Initial sway, points: 1, sign: magnitude}

  - de: Bestimmen Sie die Schnittgrößen nach Theorie I. Ordnung ohne Imperfektionen und zeichnen Sie ihre Verläufe.
    en: Find the first-order internal forces without imperfections, and draw their diagrams.
    points: 5.5
    steps:
      N_post: {de: Druckkraft einer Pendelstütze, en: Compression in a post, points: 0.5}
      N_column: {de: Druckkraft der eingespannten Stütze, en: Compression in the column, points: 0.5}
      M_beam: {de: Feldmoment der Träger, en: Midspan moment of the beams, points: 0.5}
      M_post_I: {de: Moment der linken Pendelstütze, en: Moment in the left post, points: 0.5}
      M_column_I: {de: Einspannmoment, en: Moment at the base of the column, points: 1}
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
        points: 2.5
        criteria:
          - de: "N: Druck in allen Stützen und im linken Träger"
            en: "N: compression in the posts, the column and the left beam"
            points: 0.5
          - de: "V: linear in den Trägern und der linken Pendelstütze, konstant in der eingespannten Stütze"
            en: "V: linear in the beams and the left post, constant in the column"
            points: 1
          - de: "M: Parabeln unter den Streckenlasten, linear zur Einspannung hin, null in allen Gelenken"
            en: "M: parabolas under the line loads, linear towards the fixed base, zero at every hinge"
            points: 1
        answer:
          de: Der linke Träger leitet den halben Wind in die eingespannte Stütze. Die rechte Pendelstütze trägt nur Normalkraft.
          en: The left beam takes half of the wind to the column. The right post carries normal force alone.

  - de: Skizzieren Sie die Verformungsfigur der Stützen und berechnen Sie die Verschiebungen nach Theorie I. Ordnung.
    en: Sketch the deformed shape of the posts and the column, and calculate the first-order displacements.
    points: 3
    steps:
      deformed_shape:
        de: Verformungsfigur
        en: Deformed shape
        points: 1
        criteria:
          - de: Alle Köpfe verschieben sich gleich weit; die Stütze steht an der Einspannung senkrecht.
            en: All heads move equally, and the column stays upright at its base.
            points: 0.5
          - de: Die linke Pendelstütze biegt sich durch, die rechte bleibt gerade.
            en: The left post bows, and the right one stays straight.
            points: 0.5
        answer:
          de: Die Durchbiegung der linken Pendelstütze zählt ab ihrer Sehne. Die Biegung der Träger spielt keine Rolle und ist nicht gezeichnet.
          en: The deflection of the left post is measured from its chord. The bending of the beams plays no part and is not drawn.
      delta_post: {de: Durchbiegung der linken Pendelstütze gegen ihre Sehne, en: Deflection of the left post from its chord, points: 1, sign: magnitude}
      delta_sway: {de: Verschiebung der Stützenköpfe, en: Sway of the heads, points: 1, sign: magnitude}

  - de: >
      Bestimmen Sie mit dem ΔM-Verfahren die Momente nach Theorie II. Ordnung. Rechnen Sie einen
      Schritt, in dem Sie die Imperfektionen zu den Verschiebungen addieren, und erfassen Sie alle
      weiteren mit der geometrischen Reihe. Nehmen Sie die Biegelinie der Pendelstütze als Parabel
      an, und bilden Sie die Abtriebskräfte an den Köpfen aus den Drehwinkeln der Stabsehnen.
    en: >
      Find the second-order moments by the ΔM method. Work out one increment, in which you add the
      imperfections to the displacements, and cover all further ones with the geometric series. Take
      the bow of the post as a parabola, and the deviation forces at the heads from the rotations of
      the members' chords.
    points: 6
    steps:
      dq: {de: Abtriebslast auf der linken Pendelstütze, en: Deviation load along the left post, points: 1}
      dM_post: {de: Momentenzuwachs der Pendelstütze, en: Moment increment in the post, points: 0.5}
      M_post_II: {de: Moment der Pendelstütze II. Ordnung, en: Second-order moment in the post, points: 1}
      dH_post: {de: Abtriebskraft einer Pendelstütze, en: Deviation force of one post, points: 1}
      dH_column: {de: Abtriebskraft der eingespannten Stütze, en: Deviation force of the column, points: 0.5}
      dM_column: {de: Zuwachs des Einspannmoments, en: Moment increment at the base, points: 1}
      M_column_II: {de: Einspannmoment II. Ordnung, en: Second-order moment at the base, points: 1}

  - de: >
      Weisen Sie die linke Pendelstütze und die eingespannte Stütze plastisch nach. Die Querschnitte
      gehören zur Klasse 1 oder 2; Normalkraft und Querkraft dürfen Sie dabei vernachlässigen.
    en: >
      Check the left post and the column plastically. The cross-sections are of class 1 or 2, and
      you may neglect the normal force and the shear.
    points: 2
    steps:
      M_pl_Rd_post: {de: Momententragfähigkeit der Pendelstütze, en: Moment resistance of the post, points: 0.5}
      ok_post: {de: Nachweis der Pendelstütze, en: Check of the post, points: 0.5}
      M_pl_Rd_column: {de: Momententragfähigkeit der eingespannten Stütze, en: Moment resistance of the column, points: 0.5}
      ok_column: {de: Nachweis der eingespannten Stütze, en: Check of the column, points: 0.5}

routes:
  imperfections_first:
    de: Imperfektionen als Ersatzlasten schon nach Theorie I. Ordnung
    en: The imperfections as equivalent loads in the first-order step

mistakes:
  bow_elastic:
    de: Für den plastischen Nachweis ist die Vorkrümmung im Verhältnis der Widerstandsmomente zu vergrößern.
    en: For a plastic check, the bow grows in the ratio of the section moduli.
  alpha_h_unbounded:
    de: Der Abminderungsfaktor für die Höhe ist auf den Bereich von 2/3 bis 1 zu begrenzen.
    en: The reduction factor for the height must be held between 2/3 and 1.
    share: 0.5
  alpha_m_left_out:
    de: Der Abminderungsfaktor für die Anzahl der Stützen fehlt.
    en: The reduction factor for the number of columns is missing.
    share: 0.5
  all_wind_at_head:
    de: Nur die Hälfte des Windes gelangt zum Stützenkopf; die andere geht in den Fuß der Pendelstütze.
    en: Only half of the wind reaches the head; the other half goes to the foot of the post.
  inertia_converted:
    de: Das Flächenmoment ist falsch umgerechnet; 1 cm⁴ sind 10⁻⁸ m⁴.
    en: The second moment of area is converted wrongly; 1 cm⁴ is 10⁻⁸ m⁴.
    share: 0.5
  imperfection_left_out:
    de: Die Imperfektion fehlt. Sie ist zur Verschiebung zu addieren.
    en: The imperfection is missing. It must be added to the displacement.
    share: 0.5
  force_of_the_post:
    de: Angesetzt ist die Normalkraft der Pendelstütze statt der Normalkraft der eingespannten Stütze.
    en: The normal force of the post was used in place of that of the column.
  one_post_left_out:
    de: Die eingespannte Stütze hält beide Pendelstützen. Eine davon fehlt.
    en: The column steadies both posts. One of them is missing.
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
