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
    restrained out of plane. Give forces, moments and displacements as magnitudes.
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
  linear: lin
  member.left_post: {de: linke Pendelstütze, en: left post}
  member.column: {de: eingespannte Stütze, en: column}
  member.right_post: {de: rechte Pendelstütze, en: right post}
  member.left_beam: {de: linker Träger, en: left beam}
  member.right_beam: {de: rechter Träger, en: right beam}
  P: F
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung, en: First-order internal forces}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}
  virtual_moments: {de: Momente aus den virtuellen Lasten 1, en: Moments of the virtual unit loads}
  sway_forces:
    de: Verschobene Stabsehnen mit Abtriebskräften
    en: Displaced chords and P-Δ forces
  free_body:
    de: Freigeschnittene linke Pendelstütze und eingespannte Stütze
    en: Free bodies of the left post and the column

parts:
  - de: >
      <ask>Bestimmen Sie den Stich der Vorkrümmung und die Schiefstellung.</ask> {!bow_plastic}Für
      die linke Pendelstütze ist die Vorkrümmung {:e0} vorgegeben. {?bow_plastic}Nur die linke
      Pendelstütze erhält eine Vorkrümmung. Diese Stütze wird plastisch nachgewiesen; für ihre
      Knicklinie a gilt e₀/L = 1/{bow_elastic} (elastisch) und 1/{bow_plastic} (plastisch).

      Die Schiefstellung folgt aus EN 1993-1-1, 5.3.2 mit der Höhe $h_column$ und drei Stützen. Sie
      verschiebt alle Köpfe um {:u0}.
    en: >
      <ask>Find the bow imperfection and the sway imperfection.</ask> {!bow_plastic}For the left
      post, the bow {:e0} is prescribed. {?bow_plastic}Only the left post has a bow. That post will
      be checked plastically; for its buckling curve a, e₀/L is 1/{bow_elastic} (elastic) and
      1/{bow_plastic} (plastic).

      The sway follows from EN 1993-1-1, 5.3.2, for the height $h_column$ and three columns. It
      moves all heads by {:u0}.
    points: 1.5
    results: []
    steps:
      e0:
        de: Stich der Vorkrümmung
        en: Bow imperfection
        points: 0.5
        sign: magnitude
        why:
          de: >
            {!bow_plastic}Die Aufgabe gibt die Vorkrümmung vor. Sie ist kleiner als nach Tabelle
            5.1; siehe dazu den Nachweis der Pendelstütze. {?bow_plastic}Zum plastischen Nachweis
            gehört die größere der beiden Vorkrümmungen.
          en: >
            {!bow_plastic}The task prescribes the bow. It is smaller than that of Table 5.1; see the
            check of the post. {?bow_plastic}A plastic check takes the larger of the two bows.
      phi: {de: Schiefstellung, en: Sway imperfection, points: 1, sign: magnitude}

  - de: >
      <ask>Bestimmen Sie die Schnittgrößen aller Stäbe nach Theorie I. Ordnung und zeichnen Sie ihre
      Verläufe ohne die Imperfektionen.</ask>

      Addieren Sie die Imperfektionen entweder erst beim ΔM-Verfahren zu den Verschiebungen, oder
      setzen Sie sie als Ersatzlasten schon nach Theorie I. Ordnung an, in den Momenten und
      Verschiebungen. Bleiben Sie bei einem Weg.
    en: >
      <ask>Find the first-order internal forces of all members, and draw their diagrams without the
      imperfections.</ask>

      Either leave the imperfections until the ΔM method, and add them to the displacements there,
      or apply them as equivalent loads in the first-order moments and displacements. Keep to
      one way.
    points: 5.5
    results: [M_beam]
    steps:
      N_post:
        de: Druckkraft einer Pendelstütze
        en: Compression in a post
        points: 0.5
        why:
          de: Jede Pendelstütze trägt $P$ und die Last eines halben Felds.
          en: Each post carries $P$ and the load of half a bay.
      N_column:
        de: Druckkraft der eingespannten Stütze
        en: Compression in the column
        points: 0.5
        why:
          de: Die mittlere Stütze trägt $P$ und zwei halbe Felder.
          en: The column carries $P$ and two half bays.
      M_beam:
        de: Feldmoment der Träger
        en: Midspan moment of the beams
        points: 0.5
        why:
          de: Jeder Träger ist ein Einfeldträger unter Gleichlast.
          en: Each beam is simply supported under a uniform load.
      M_post_I:
        de: Moment der linken Pendelstütze
        en: Moment in the left post
        points: 0.5
        why:
          de: Die Pendelstütze ist ein Einfeldträger unter Wind.
          en: The post is simply supported under the wind.
      M_column_I:
        de: Einspannmoment
        en: Moment at the base of the column
        points: 1
        figures: [free_body]
        why:
          de: >
            Der linke Träger leitet den halben Wind zum Kopf der eingespannten Stütze, die ihn als
            Kragarm abträgt.
          en: >
            The left beam takes half of the wind to the head of the column, which carries it as a
            cantilever.
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
        note:
          de: Schreiben Sie die Werte an, N und V mit Vorzeichen. Tragen Sie M auf der Zugseite an.
          en: Write in the values, N and V with their signs. Draw M on the tension side.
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
          en: The left beam takes half of the wind to the column. The right post carries axial force alone.

  - de: >
      <ask>Skizzieren Sie die Verformungsfigur der Stützen. Berechnen Sie nach Theorie I. Ordnung
      die Verschiebung der Köpfe und die Durchbiegung der linken Pendelstütze.</ask>
    en: >
      <ask>Sketch the deformed shape of the posts and the column. Calculate the first-order sway of
      their heads and the deflection of the left post.</ask>
    points: 3
    results: []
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
      delta_post:
        de: Durchbiegung der linken Pendelstütze gegen ihre Sehne
        en: Deflection of the left post from its chord
        points: 1
        sign: magnitude
        figures: [virtual_moments]
        why:
          de: >
            Die Last 1 in halber Höhe führt auf die Durchbiegung des Einfeldträgers unter
            Gleichlast.
          en: >
            The unit load at mid-height gives the deflection of a simply supported beam under a
            uniform load.
      delta_sway:
        de: Verschiebung der Stützenköpfe
        en: Sway of the heads
        points: 1
        sign: magnitude
        why:
          de: >
            Arbeitssatz mit einer Last 1 am Kopf der eingespannten Stütze: Dreieck trifft auf
            Dreieck, mit dem Faktor 1/3.
          en: >
            Virtual work with a unit load at the head of the fixed column. The real and the virtual
            moment diagram are triangles, so their product integral has the factor 1/3.

  - de: >
      <ask>Bestimmen Sie das größte Moment der linken Pendelstütze und das Einspannmoment nach
      Theorie II. Ordnung.</ask> Verwenden Sie das ΔM-Verfahren, für jedes der beiden Momente
      getrennt. Rechnen Sie einen Schritt und erfassen Sie alle weiteren mit der geometrischen
      Reihe; ihr Quotient ist der erste Zuwachs, geteilt durch das Moment nach Theorie I. Ordnung.

      Nehmen Sie die Biegelinie der Pendelstütze als Parabel an, und bilden Sie die Abtriebskräfte
      an den Köpfen aus den Drehwinkeln der Stabsehnen.
    en: >
      <ask>Find the second-order moments in the left post and at the base of the column.</ask> Use
      the ΔM method, for each of the two moments on its own. Work out one increment, and cover all
      further ones by the geometric series, whose ratio is the first increment over the first-order
      moment.

      Take the deflected shape of the post as a parabola, and the P-Δ forces at the heads from the
      chord rotations.
    points: 6
    results: [M_post_II, M_column_II]
    steps:
      dq:
        de: Abtriebslast auf der linken Pendelstütze
        en: P-δ load along the left post
        points: 1
        figures: [sway_forces]
        why:
          de: >
            Eine Druckkraft an einer Parabel mit dem Stich f wirkt wie die Streckenlast 8·N·f/h².
            Der Stich ist hier Vorkrümmung plus Durchbiegung.
          en: >
            Compression on a parabola of rise f acts like the line load 8·N·f/h². Here the rise is
            the bow plus the deflection.
      dM_post:
        de: Momentenzuwachs der Pendelstütze
        en: Moment increment in the post
        points: 0.5
        why:
          de: $dq$ wirkt wie der Wind.
          en: $dq$ acts as the wind does.
      M_post_II:
        de: Moment der Pendelstütze II. Ordnung
        en: Second-order moment in the post
        points: 1
        why:
          de: >
            Die Reihe setzt jeden Zuwachs als den vorigen mal $dM_post$/$M_post_I$ an. Da der erste
            auch die Imperfektion enthält, liegt das auf der sicheren Seite.
          en: >
            The series takes each increment to be $dM_post$/$M_post_I$ times the last. As the first
            one also holds the imperfection, that is on the safe side.
      dH_post:
        de: Abtriebskraft einer Pendelstütze
        en: P-Δ force of one post
        points: 1
        why:
          de: >
            Alle Köpfe sind um $delta_sway$ + $u0$ versetzt. Jede Stütze treibt mit ihrer Druckkraft
            mal dem Drehwinkel ihrer Sehne ab.
          en: >
            All heads are offset by $delta_sway$ + $u0$. The P-Δ force of each member is its
            compression times the rotation of its chord.
      dH_column:
        de: Abtriebskraft der eingespannten Stütze
        en: P-Δ force of the column
        points: 0.5
        why:
          de: Derselbe Versatz, aber mit Druckkraft und Höhe der eingespannten Stütze.
          en: The same offset, but with the compression and the height of the column.
      dM_column:
        de: Zuwachs des Einspannmoments
        en: Moment increment at the base
        points: 1
        why:
          de: Die eingespannte Stütze nimmt alle drei Abtriebskräfte am Kopf auf.
          en: The column takes all three forces at its head.
      M_column_II:
        de: Einspannmoment II. Ordnung
        en: Second-order moment at the base
        points: 1
        why:
          de: Dieselbe Reihe, mit dem Quotienten der eingespannten Stütze.
          en: The same series, with the ratio of the column.

  - de: >
      <ask>Weisen Sie die linke Pendelstütze und die eingespannte Stütze plastisch nach.</ask> Die
      Querschnitte gehören zur Klasse 1 oder 2; Normalkraft und Querkraft dürfen Sie dabei
      vernachlässigen.
    en: >
      <ask>Check the left post and the column plastically.</ask> The cross-sections are of class 1
      or 2, and you may neglect the axial force and the shear.
    points: 2
    results: [M_pl_Rd_post, ok_post, M_pl_Rd_column, ok_column]
    steps:
      M_pl_Rd_post: {de: Momententragfähigkeit der Pendelstütze, en: Moment resistance of the post, points: 0.5}
      ok_post:
        de: Nachweis der Pendelstütze
        en: Check of the post
        points: 0.5
        why:
          de: >
            {!bow_plastic}Der deutsche Nationale Anhang lässt die vorgegebene kleine Vorkrümmung nur
            mit linearer Interaktion zu. Diese ergäbe {:eta_linear} = {eta_linear}. Die Aufgabe
            erlaubt, die Normalkraft zu vernachlässigen.
          en: >
            {!bow_plastic}The German National Annex allows the small prescribed bow only with a
            linear interaction. That would give {:eta_linear} = {eta_linear}. The task lets you
            neglect the axial force.
      M_pl_Rd_column: {de: Momententragfähigkeit der eingespannten Stütze, en: Moment resistance of the column, points: 0.5}
      ok_column: {de: Nachweis der eingespannten Stütze, en: Check of the column, points: 0.5}

routes:
  imperfections_first:
    de: Imperfektionen als Ersatzlasten schon nach Theorie I. Ordnung
    en: The imperfections as equivalent loads in the first-order step

mistakes:
  bow_elastic:
    de: Die Vorkrümmung ist die für einen elastischen Nachweis. Zum plastischen gehört die größere.
    en: The bow for an elastic check was taken. A plastic check needs the larger one.
  alpha_h_unbounded:
    de: Der Faktor 2/√h ist ohne seine Grenzen angesetzt. α_h liegt zwischen 2/3 und 1.
    en: The factor 2/√h was used without its bounds. α_h is held between 2/3 and 1.
    share: 0.5
  alpha_m_left_out:
    de: >
      Der Faktor α_m ist weggelassen. Die Schiefstellung ist auch für die Anzahl der Stützen
      abzumindern.
    en: >
      The factor α_m was left out. The sway imperfection is also reduced for the number of columns.
    share: 0.5
  all_wind_at_head:
    de: >
      Der ganze Wind ist am Stützenkopf angesetzt. Dorthin gelangt nur die Hälfte; die andere geht
      in den Fuß der Pendelstütze.
    en: >
      All of the wind was applied at the head. Only half of it gets there; the other half goes to
      the foot of the post.
  inertia_converted:
    de: Das Flächenmoment ist um den Faktor 100 falsch umgerechnet. 1 cm⁴ sind 10⁻⁸ m⁴.
    en: The second moment of area was converted wrongly, by a factor of 100. 1 cm⁴ is 10⁻⁸ m⁴.
    share: 0.5
  imperfection_left_out:
    de: Angesetzt ist nur die Verschiebung. Die Imperfektion ist zu ihr zu addieren.
    en: Only the displacement was used. The imperfection must be added to it.
    share: 0.5
  force_of_the_post:
    de: >
      Angesetzt ist die Druckkraft der Pendelstütze. Die eingespannte Stütze treibt mit ihrer
      eigenen ab.
    en: The compression of the post was used. The P-Δ force of the column follows from its own.
  height_of_the_column:
    de: >
      Angesetzt ist die Höhe der eingespannten Stütze. Der Drehwinkel einer Pendelstütze folgt aus
      ihrer eigenen Höhe.
    en: The height of the column was used. The chord rotation of a post follows from its own height.
    share: 0.5
  one_post_left_out:
    de: Angesetzt ist nur eine Pendelstütze. Die eingespannte Stütze hält beide.
    en: Only one post was counted. The column steadies both.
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
  head_load_left_out:
    de: Angesetzt ist nur die Dachlast. Die Einzellast auf dem Stützenkopf kommt hinzu.
    en: Only the roof load was taken. The point load on the head adds to it.
