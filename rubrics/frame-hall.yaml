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
    als Vollstäbe. Die Pendelstütze ist ein gewalztes I-Profil der Klasse 1 oder 2; ihre
    Tragfähigkeiten enthalten bereits {=gamma_M}.

    Alle Lasten sind Bemessungswerte. Die Stäbe sind dehn- und schubstarr und senkrecht zur Ebene
    gehalten. Geben Sie Kräfte, Momente und Verschiebungen als Beträge an.
  en: >
    A truss is simply supported on a pin-ended post and on a lattice column, which is fixed at its
    base. The truss carries the roof load, and wind acts on the post. Treat the truss and the
    column as solid members. The post is a rolled I-section of class 1 or 2, and its
    resistances already include {=gamma_M}.

    All loads are design values. The members are rigid axially and in shear, and are restrained out of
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
  a_web: {de: Steganteil an der Fläche der Pendelstütze, en: Web's share of the post's area}
unprinted: [gamma_M]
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
  the_post: {de: Pendelstütze, en: post}
  the_column: {de: Gitterstütze, en: lattice column}
  the_truss: {de: Fachwerkbinder, en: truss}
  member.post: {de: Pendelstütze, en: post}
  member.column: {de: Gitterstütze, en: lattice column}
  member.truss: {de: Fachwerkbinder, en: truss}
  a_web: {de: a_Steg, en: a_web}
captions:
  system: {de: System und Belastung, en: System and loads}
  internal_forces: {de: Schnittgrößen nach Theorie I. Ordnung mit Ersatzlasten, en: First-order internal forces with the equivalent loads}
  deformed_shape: {de: "Verformungsfigur, überhöht", en: "Deformed shape, exaggerated"}
  virtual_moments: {de: Momente aus den virtuellen Lasten 1, en: Moments of the virtual unit loads}
  sway_forces:
    de: Verschobene Stabsehnen mit Abtriebskräften
    en: Displaced chords and P-Δ forces
  free_body:
    de: Horizontalkräfte an den freigeschnittenen Stützen
    en: Horizontal forces on the free bodies of the post and the column

parts:
  - de: >
      <ask>Bestimmen Sie die Druckkraft der Stützen, die Imperfektionen nach EN 1993-1-1, 5.3.2 und
      ihre Ersatzlasten.</ask> Beide Stützen stehen in Windrichtung schief. Nur die Pendelstütze
      erhält zusätzlich eine Vorkrümmung. Die Pendelstütze wird plastisch nachgewiesen; für ihre
      Knicklinie a gilt e₀/L = 1/{bow_elastic} (elastisch) und 1/{bow_plastic} (plastisch).
    en: >
      <ask>Find the compression in the post and the column, the imperfections by EN 1993-1-1, 5.3.2,
      and their equivalent loads.</ask> Both lean with the wind. The post alone also has a bow
      imperfection. The post will be checked plastically; for its buckling curve a, e₀/L is
      1/{bow_elastic} (elastic) and 1/{bow_plastic} (plastic).
    points: 8
    results: []
    steps:
      N:
        de: Druckkraft je Stütze
        en: Compression in the post and in the column
        points: 1.5
        why:
          de: Jede Stütze trägt die halbe Dachlast.
          en: The post and the column each carry half of the roof load.
      phi:
        de: Schiefstellung
        en: Sway imperfection
        points: 2
        sign: magnitude
        why:
          de: Beide Stützen tragen gleich viel und zählen daher mit, also ist m = 2.
          en: The post and the column carry the same load, so both count, and m = 2.
      e0:
        de: Stich der Vorkrümmung
        en: Bow imperfection
        points: 1.5
        sign: magnitude
        why:
          de: Zum plastischen Nachweis gehört die größere der beiden Vorkrümmungen.
          en: A plastic check takes the larger of the two bows.
      H_imp:
        de: Ersatzlast je Stützenkopf
        en: Equivalent horizontal force at each head
        points: 1.5
        why:
          de: >
            Die Druckkraft an der schiefen Stütze wirkt wie eine Horizontallast am Kopf der
            lotrechten.
          en: >
            Compression on a leaning column acts like a horizontal force at the head of an upright
            one.
      q_imp:
        de: Ersatzstreckenlast der Pendelstütze
        en: Equivalent line load on the post
        points: 1.5
        why:
          de: Eine Druckkraft an einer Parabel mit dem Stich f wirkt wie die Streckenlast 8·N·f/h².
          en: Compression on a parabola of rise f acts like the line load 8·N·f/h².

  - de: >
      <ask>Bestimmen Sie die Schnittgrößen aller Stäbe nach Theorie I. Ordnung und zeichnen Sie ihre
      Verläufe.</ask> Setzen Sie die Ersatzlasten dabei mit an. Die Ersatzlasten der Vorkrümmung
      bilden eine Gleichgewichtsgruppe und belasten die Gitterstütze nicht.
    en: >
      <ask>Find the first-order internal forces of all members and draw their diagrams.</ask>
      Include the equivalent loads. Those of the bow are in equilibrium by themselves, and do not
      load the column.
    points: 13
    results: [M_girder_I]
    steps:
      H_base:
        de: Querkraft der Gitterstütze
        en: Shear in the column
        points: 2
        figures: [free_body]
        why:
          de: >
            Die Pendelstütze gibt den halben Wind und ihre Ersatzlast an den Binder ab. Die
            Gitterstütze trägt beides und ihre eigene Ersatzlast.
          en: >
            The post passes half of the wind and its equivalent force to the truss. The column
            carries both, and its own equivalent force.
      M_base_I:
        de: Einspannmoment
        en: Moment at the base of the column
        points: 1.5
        why:
          de: Die Gitterstütze ist ein Kragarm mit $H_base$ am Kopf.
          en: The column is a cantilever with $H_base$ at its head.
      M_girder_I:
        de: Feldmoment des Binders
        en: Midspan moment of the truss
        points: 1.5
        why:
          de: Der Binder ist ein Einfeldträger unter Gleichlast.
          en: The truss is simply supported under a uniform load.
      M_post_I:
        de: Moment der Pendelstütze
        en: Moment in the post
        points: 2
        why:
          de: Die Pendelstütze ist ein Einfeldträger unter Wind und Ersatzstreckenlast.
          en: The post is simply supported under the wind and the equivalent line load.
      internal_forces:
        de: Verläufe von N, V und M
        en: Diagrams of N, V and M
        note:
          de: Schreiben Sie die Werte an, N und V mit Vorzeichen. Tragen Sie M auf der Zugseite an.
          en: Write in the values, N and V with their signs. Draw M on the tension side.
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

  - de: >
      <ask>Skizzieren Sie die Verformungsfigur der Stützen. Berechnen Sie nach Theorie I. Ordnung
      die Verschiebung der Köpfe und die Durchbiegung der Pendelstütze.</ask>
    en: >
      <ask>Sketch the deformed shape of the post and the column. Calculate the first-order sway of
      their heads and the deflection of the post.</ask>
    points: 8
    results: []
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
      delta_sway:
        de: Verschiebung der Stützenköpfe
        en: Sway of the heads
        points: 3
        sign: magnitude
        figures: [virtual_moments]
        why:
          de: >
            Arbeitssatz mit einer Last 1 am Kopf der eingespannten Stütze: Dreieck trifft auf
            Dreieck, mit dem Faktor 1/3.
          en: >
            Virtual work with a unit load at the head of the fixed column. The real and the virtual
            moment diagram are triangles, so their product integral has the factor 1/3.
      delta_post:
        de: Durchbiegung der Pendelstütze gegen ihre Sehne
        en: Deflection of the post from its chord
        points: 3
        sign: magnitude
        why:
          de: >
            Die Last 1 in halber Höhe führt auf die Durchbiegung des Einfeldträgers unter
            Gleichlast.
          en: >
            The unit load at mid-height gives the deflection of a simply supported beam under a
            uniform load.

  - de: >
      <ask>Bestimmen Sie das Einspannmoment und das größte Moment der Pendelstütze nach Theorie II.
      Ordnung.</ask> Verwenden Sie das ΔM-Verfahren, für jedes der beiden Momente getrennt. Rechnen
      Sie einen Schritt und erfassen Sie alle weiteren mit der geometrischen Reihe; ihr Quotient ist
      der erste Zuwachs, geteilt durch das Moment nach Theorie I. Ordnung.

      Bilden Sie die Abtriebskräfte an den Köpfen aus den Drehwinkeln der Stabsehnen, und nehmen Sie
      die Biegelinie der Pendelstütze als Parabel an.
    en: >
      <ask>Find the second-order moments at the base of the column and in the post.</ask> Use the ΔM
      method, for each of the two moments on its own. Work out one increment, and cover all further
      ones by the geometric series, whose ratio is the first increment over the first-order moment.

      Take the P-Δ forces at the heads from the chord rotations, and the deflected shape of the post
      as a parabola.
    points: 12
    results: [M_base_II, M_post_II]
    steps:
      dH:
        de: Abtriebskraft je Stütze
        en: P-Δ force at each head
        points: 2
        figures: [sway_forces]
        why:
          de: >
            Beide Sehnen sind um $delta_sway$/$h$ gedreht. Die Imperfektion steckt schon in den
            Ersatzlasten.
          en: >
            Both chords are rotated by $delta_sway$/$h$. The imperfection is already in the
            equivalent loads.
      dM_base:
        de: Zuwachs des Einspannmoments
        en: Moment increment at the base
        points: 2
        why:
          de: Die Gitterstütze hält auch die Pendelstütze und trägt daher beide Abtriebskräfte.
          en: The column also steadies the post, and so takes both forces.
      M_base_II:
        de: Einspannmoment II. Ordnung
        en: Second-order moment at the base
        points: 2
        why:
          de: >
            Jeder weitere Zuwachs ist näherungsweise der vorige mal $dM_base$/$M_base_I$. Die
            geometrische Reihe summiert sie alle.
          en: >
            Each further increment is about $dM_base$/$M_base_I$ times the last. The geometric
            series sums them all.
      dq:
        de: Abtriebslast auf der Pendelstütze
        en: P-δ load along the post
        points: 2
        why:
          de: Die Durchbiegung wirkt wie eine weitere Vorkrümmung.
          en: The deflection acts like a further bow.
      dM_post:
        de: Momentenzuwachs der Pendelstütze
        en: Moment increment in the post
        points: 2
        why:
          de: $dq$ wirkt wie der Wind.
          en: $dq$ acts as the wind does.
      M_post_II:
        de: Moment der Pendelstütze II. Ordnung
        en: Second-order moment in the post
        points: 2
        why:
          de: Dieselbe Reihe, mit dem Quotienten der Pendelstütze.
          en: The same series, with the ratio of the post.

  - de: >
      <ask>Weisen Sie die Pendelstütze plastisch nach (EN 1993-1-1, 6.2.9.1). Geben Sie an, bis zu
      welcher Normalkraft die Momententragfähigkeit nicht abzumindern ist.</ask> Die Stegfläche ist
      der Anteil $a_web$ der Querschnittsfläche.
    en: >
      <ask>Check the post plastically by EN 1993-1-1, 6.2.9.1. State the axial force up to which its
      moment resistance need not be reduced.</ask> The area of the web is the share $a_web$ of the
      whole area.
    points: 4
    results: [N_limit, ok_post]
    steps:
      N_limit:
        de: Grenze der Normalkraft ohne Abminderung
        en: Limit of the axial force without reduction
        points: 2
        why:
          de: >
            Die Normalkraft darf weder ein Viertel der Tragfähigkeit des Querschnitts noch die
            Hälfte der des Stegs überschreiten.
          en: >
            The axial force may exceed neither a quarter of the resistance of the section nor half
            of that of the web.
      ok_post: {de: Nachweis der Pendelstütze, en: Check of the post, points: 2}

mistakes:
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
  bow_elastic:
    de: >
      Die Vorkrümmung ist die für elastische Berechnung. Zum plastischen Nachweis gehört die
      größere.
    en: The bow for elastic analysis was taken. A plastic check needs the larger one.
    share: 0.5
  all_wind_at_head:
    de: >
      Der ganze Wind ist am Stützenkopf angesetzt. Dorthin gelangt nur die Hälfte; die andere geht
      in den Fuß der Pendelstütze.
    en: >
      All of the wind was applied at the head. Only half of it gets there; the other half goes to
      the foot of the post.
  bow_left_out:
    de: Angesetzt ist nur der Wind. Die Ersatzstreckenlast der Vorkrümmung kommt hinzu.
    en: Only the wind was applied. The equivalent line load of the bow adds to it.
    share: 0.5
  inertia_converted:
    de: Die Biegesteifigkeit ist um den Faktor 100 falsch umgerechnet. 1 kNm² sind 10⁴ kNcm².
    en: The bending stiffness was converted wrongly, by a factor of 100. 1 kNm² is 10⁴ kNcm².
    share: 0.5
  post_left_out:
    de: Angesetzt ist nur eine Abtriebskraft. Die Gitterstütze nimmt die beider Stützen auf.
    en: Only one P-Δ force was applied. The column takes those at both heads.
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
  web_limit_left_out:
    de: >
      Geprüft ist nur das Viertel der Querschnittstragfähigkeit. Die halbe Tragfähigkeit des Stegs
      ist hier kleiner und maßgebend.
    en: >
      Only a quarter of the resistance of the section was considered. Half of that of the web is
      less here, and governs.
    share: 0.5
  bow_counted_twice:
    de: >
      Die Vorkrümmung ist zur Durchbiegung addiert. Sie steckt schon in der Ersatzstreckenlast und
      zählt so doppelt.
    en: >
      The bow was added to the deflection. It is already in the equivalent line load, and so counts
      twice.
    share: 0.5
