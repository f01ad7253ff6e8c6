version: 1
task: joint-bolted-welded
points: 45
title:
  de: Geschraubter und geschweißter Knoten
  en: Bolted and welded joint
statement:
  de: >
    Zwei gleiche Hänger tragen je die Zugkraft $F$. Sie sind mit beiden Flanschen an zwei Laschen
    geschraubt. Vier Kehlnähte halten die Laschen an einer lotrechten Stirnplatte, an die von beiden
    Seiten je eine geneigte Druckstrebe geschweißt ist. Die Kräfte sind Bemessungswerte, und alle
    Bleche und Profile bestehen aus demselben Stahl.


    Es gilt EN 1993-1-8. Die Schrauben sind nicht vorgespannt und einschnittig; in der Scherfuge
    liegt der Schaft. Das Lochspiel beträgt bis M14 1 mm, von M16 bis M24 2 mm und ab M27 3 mm.
    Laschen und Stirnplatte sind nicht nachzuweisen. Eine Abminderung für lange Anschlüsse entfällt.
  en: >
    Two equal hangers each carry the tension $F$. They are bolted through both flanges to two lugs.
    Four fillet welds hold the lugs to a vertical end plate, to each side of which an inclined strut
    is welded. The forces are design values, and all plates and sections are of the same steel.


    EN 1993-1-8 applies. The bolts are not preloaded and are in single shear through the shank. The
    holes have a clearance of 1 mm up to M14, 2 mm from M16 to M24, and 3 mm from M27. The lugs and
    the end plate need no check. No reduction for long joints applies.
givens:
  hanger: {de: Hänger, en: Hangers}
  strut: {de: Druckstreben, en: Struts}
  steel: {de: Stahl, en: Steel}
  F: {de: Zugkraft je Hänger, en: Tension in each hanger}
  bolt: {de: Schrauben, en: Bolts}
  bolt_grade: {de: Festigkeitsklasse, en: Bolt class}
  rows: {de: Schrauben je Längsreihe, en: Bolts in each line}
  e1: {de: Randabstand in Kraftrichtung, en: End distance}
  p1: {de: Lochabstand in Kraftrichtung, en: Pitch along the force}
  p2: {de: Lochabstand quer zur Kraft, en: Spacing across the force}
  t_plate: {de: Dicke der Stirnplatte, en: Thickness of the end plate}
  a_lug: {de: Dicke der Laschennähte, en: Throat thickness of the lug welds}
  l_lug: {de: Länge einer Laschennaht, en: Length of each lug weld}
  angle: {de: Neigung der Streben, en: Slope of the struts}
  A_v: {de: Schubfläche einer Strebe, en: Shear area of a strut}
  a_flange: {de: Dicke der Flanschnähte, en: Throat thickness of the flange welds}
  a_web: {de: Dicke der Stegnähte, en: Throat thickness of the web welds}
constants:
  e2: {de: Randabstand quer zur Kraft, en: Edge distance}
  gamma_M2: {de: Teilsicherheitsbeiwert (Verbindung), en: Partial factor (connections)}
words:
  hanger: {de: H, en: h}
  strut: {de: D, en: st}
  plate: {de: P, en: p}
  a_lug: a_L
  l_lug: l_L
  tau_lug: τ_∥_L
  F_flange: F_f
  a_flange: a_f
  l_w_flange: l_f
  a_web: a_w
  tau_web: τ_∥_w
  perp: ⊥
  rows: n
  angle: α
  A_bolt: A
  inner: {de: innen, en: inner}
  end: {de: Rand, en: end}
  lug: {de: Lasche, en: Lug}
  end_plate: {de: Stirnplatte, en: End plate}
  view: {de: Ansicht, en: Elevation}
  flange: {de: Flansch eines Hängers, en: Flange of a hanger}
  net_section: {de: Nettoquerschnitt, en: Net section}
  block: {de: Block innen, en: Inner block}
  strips: {de: Streifen außen, en: Outer strips}
  V_outer_Rd: {de: V_eff_Rd_außen, en: V_eff_Rd_outer}
  sigma_v: {de: sigma_v, en: sigma_eq}
  outer: {de: außen, en: outer}
captions:
  joint: {de: Knoten in Ansicht und Schnitt, en: The joint in elevation and section}
  details:
    de: Schraubenbild (Maße in mm) und Nähte einer Strebe
    en: Bolt pattern (dimensions in mm) and welds of a strut
  failure_lines: {de: Risslinien im Flansch, en: Failure lines in the flange}
  N_strut: {de: Zerlegung der Strebenkraft, en: Components of the force in a strut}

parts:
  - de: >
      <ask>Weisen Sie die Schrauben eines Hängers auf Abscheren und auf Lochleibung im Flansch
      nach.</ask> Unterscheiden Sie in Kraftrichtung die Randschrauben am Stabende und die
      Innenschrauben dahinter. Alle Schrauben erhalten dieselbe Kraft; maßgebend ist die kleinste
      Tragfähigkeit einer Schraube.
    en: >
      <ask>Check the bolts of one hanger in shear, and in bearing on the flange.</ask> Along the
      force, distinguish the end bolts, next to the end of the hanger, from the inner bolts behind
      them. All bolts carry the same force; the least resistance of any bolt governs.
    points: 11
    results: [F_v_Ed, F_v_Rd, F_b_Rd_inner, F_b_Rd_end, ok_bolts]
    steps:
      F_v_Ed:
        de: Kraft je Schraube
        en: Force on each bolt
        points: 1.5
        why:
          de: Die Kraft verteilt sich auf zwei Flansche mit je zwei Reihen von $rows$ Schrauben.
          en: The force is shared by two flanges, each with two lines of $rows$ bolts.
      F_v_Rd: {de: Abschertragfähigkeit, en: Shear resistance, points: 2}
      d0:
        de: Lochdurchmesser
        en: Hole diameter
        points: 0.5
        why:
          de: Das Loch ist um das Lochspiel größer als der Schaft.
          en: The hole is larger than the shank by its clearance.
      k1:
        de: Beiwert quer zur Kraft
        en: Bearing factor across the force
        points: 0.5
        why:
          de: Quer zur Kraft liegen alle Schrauben am Rand; der Beiwert gilt also für alle.
          en: Across the force, every bolt is next to an edge, so the factor holds for all.
      alpha_b_inner:
        de: Beiwert der Innenschrauben
        en: Bearing factor of the inner bolts
        points: 1
      alpha_b_end:
        de: Beiwert der Randschrauben
        en: Bearing factor of the end bolts
        points: 1
      F_b_Rd_inner: {de: Lochleibungstragfähigkeit innen, en: Bearing resistance at an inner bolt, points: 2}
      F_b_Rd_end: {de: Lochleibungstragfähigkeit am Rand, en: Bearing resistance at an end bolt, points: 2}
      ok_bolts: {de: Nachweis der Schrauben, en: Check of the bolts, points: 0.5}

  - de: >
      <ask>Skizzieren Sie die Risslinien in einem Flansch des Hängers und benennen Sie die Flächen.
      Weisen Sie den Flansch gegen Blockversagen und gegen Bruch im Nettoquerschnitt (EN 1993-1-1,
      6.2.3) nach.</ask> Jeder Flansch trägt die halbe Kraft; der Steg wirkt nicht mit.

      Ausreißen kann der Block zwischen den Schraubenreihen, oder es reißen die beiden Streifen
      außerhalb aus. Der Nachweis muss für beide Rissbilder erfüllt sein; beide sind zentrisch
      belastet. Tragen Sie die Werte eines Rissbilds ein; die Wahl steht Ihnen frei.
    en: >
      <ask>Sketch the failure lines in one flange of the hanger, and name their areas. Check the
      flange for block tearing, and for fracture of its net section (EN 1993-1-1, 6.2.3).</ask> Each
      flange carries half of the force; the web takes no part.

      Either the block between the lines of bolts may tear out, or the two strips outside them. The
      check must hold for both patterns, each loaded concentrically. Enter the values of one
      pattern, whichever you choose.
    points: 11
    results: [V_eff_Rd, ok_block, sigma_net, ok_net]
    steps:
      failure_lines:
        de: Skizze der Risslinien
        en: Sketch of the failure lines
        points: 2
        criteria:
          - de: Block oder Streifen reichen vom Stabende bis zu den letzten Löchern; Zug- und Schubflächen sind benannt.
            en: The block or the strips run from the end to the last holes; the faces in tension and in shear are named.
            points: 1.5
          - de: Der Nettoquerschnitt läuft durch die beiden Löcher, die vom Stabende am weitesten entfernt sind.
            en: The net section runs through the two holes farthest from the end.
            points: 0.5
        answer:
          de: Die Risslinien laufen durch die Lochmitten. Die Ecklöcher zählen in jeder Richtung halb.
          en: The lines run through the centres of the holes. A corner hole counts half in each direction.
      A_nt:
        de: Nettofläche unter Zug
        en: Net area in tension
        points: 1.5
        why:
          de: >
            Beim inneren Block läuft der Riss quer zur Kraft von Lochmitte zu Lochmitte und verliert
            zwei halbe Löcher.
          en: >
            For the inner block, the tear runs across the force from centre to centre, and loses two
            half holes.
      A_nv:
        de: Nettofläche unter Schub
        en: Net area in shear
        points: 2
        why:
          de: In beiden Rissbildern laufen zwei Risse vom Stabende bis zur Mitte des letzten Lochs.
          en: In both patterns, two tears run from the end to the centre of the last hole.
      V_eff_Rd:
        de: Widerstand gegen Blockversagen
        en: Block tearing resistance
        points: 2
        why:
          de: Für den inneren Block. Welches Rissbild maßgebend ist, zeigt der Nachweis.
          en: For the inner block. The check shows which pattern governs.
      ok_block:
        de: Nachweis gegen Blockversagen
        en: Check for block tearing
        points: 0.5
        why:
          de: >
            Die äußeren Streifen haben dieselbe Schubfläche, aber die Zugfläche von den Lochmitten
            bis zu den Rändern. Das Rissbild mit der kleineren Zugfläche ist maßgebend.
          en: >
            The outer strips have the same area in shear, but their area in tension runs from the
            holes to the edges. The pattern with the smaller area in tension governs.
      A_net:
        de: Nettofläche eines Flansches
        en: Net area of one flange
        points: 1.5
        why:
          de: Der Schnitt geht durch je ein Loch beider Schraubenreihen.
          en: The section passes through one hole of each line of bolts.
      sigma_net:
        de: Spannung im Nettoquerschnitt
        en: Stress in the net section
        points: 1
        why:
          de: >
            An den Löchern, die am weitesten vom Stabende liegen, trägt der Flansch noch seine ganze
            Kraft.
          en: At the holes farthest from the end, the flange still carries all of its force.
      ok_net: {de: Nachweis des Nettoquerschnitts, en: Check of the net section, points: 0.5}

  - de: >
      <ask>Bestimmen Sie die Mindestdicke der Laschennähte. Weisen Sie ihre Dicke und, mit dem
      vereinfachten Verfahren, ihre Tragfähigkeit nach.</ask> {?throat_by_thickness}Mit der Dicke
      der Stirnplatte in mm gilt {:a_min}; Sie dürfen auf ganze Millimeter aufrunden.
    en: >
      <ask>Find the minimum throat thickness of the lug welds. Check their thickness and, by the
      simplified method, their resistance.</ask> {?throat_by_thickness}With the thickness of the end
      plate in mm, {:a_min}; you may round up to a whole millimetre.
    points: 6
    results: [a_min, tau_lug, f_vw_d, ok_lug]
    steps:
      a_min:
        de: Mindestnahtdicke
        en: Minimum throat thickness
        points: 1
        why:
          de: >
            {?throat_by_thickness}Eine dünne Naht an einem dicken Blech kühlt zu schnell ab. Die
            Regel mit der Blechdicke steht im deutschen Nationalen Anhang.
          en: >
            {?throat_by_thickness}A thin weld on a thick plate cools too quickly. The rule by
            thickness is that of the German National Annex.
      tau_lug:
        de: Schubspannung in den Laschennähten
        en: Shear stress in the lug welds
        points: 2.5
        why:
          de: Die vier Nähte tragen die Kraft beider Hänger längs ihrer Achse.
          en: The four welds carry the force of both hangers along their axis.
      f_vw_d: {de: Scherfestigkeit der Naht, en: Design shear strength of the weld, points: 2}
      ok_lug:
        de: Nachweis der Laschennähte
        en: Check of the lug welds
        points: 0.5

  - de: >
      Die Streben tragen nur Normalkraft. <ask>Bestimmen Sie diese und weisen Sie eine Strebe im
      Schnitt an der Stirnplatte elastisch nach, mit der Vergleichsspannung.</ask> Zerlegen Sie die
      Kraft senkrecht und parallel zur Platte. Verwenden Sie trotz des schrägen Schnitts die Werte
      des Profils, und als Schubspannung das 1,5-Fache des Mittelwerts über $A_v$.
    en: >
      The struts carry axial force alone. <ask>Find it, and check a strut elastically where it meets
      the end plate, by the equivalent stress.</ask> Resolve the force normal and parallel to the
      plate. Use the section's values although the cut is oblique, and take the shear stress as 1.5
      times its mean over $A_v$.
    points: 7.5
    results: [N_strut, sigma_v, ok_strut]
    steps:
      N_strut:
        de: Druckkraft einer Strebe
        en: Compression in a strut
        points: 1.5
        why:
          de: Zwei Streben tragen zwei Hänger. Der lotrechte Anteil jeder Strebenkraft ist also $F$.
          en: Two struts carry two hangers. So the vertical component of the force in each is $F$.
      N_plate:
        de: Anteil senkrecht zur Platte
        en: Component normal to the plate
        points: 1.5
        why:
          de: Die waagerechten Anteile beider Streben heben sich über die Stirnplatte auf.
          en: The horizontal components of the two struts balance through the end plate.
      sigma:
        de: Normalspannung
        en: Normal stress
        points: 1
        why:
          de: Der Anteil senkrecht zur Platte verteilt sich gleichmäßig über den Querschnitt.
          en: The component normal to the plate spreads evenly over the section.
      tau:
        de: Schubspannung
        en: Shear stress
        points: 1.5
        why:
          de: Der Anteil parallel zur Platte ist $F$.
          en: The component parallel to the plate is $F$.
      sigma_v: {de: Vergleichsspannung, en: Equivalent stress, points: 1.5}
      ok_strut: {de: Nachweis der Strebe, en: Check of the strut, points: 0.5}

  - de: >
      <ask>Weisen Sie die Tragfähigkeit der Flansch- und der Stegnähte einer Strebe nach.</ask>
      Setzen Sie keine Druckübertragung durch Kontakt an.

      Die Flanschnähte laufen außen über die ganze Breite und um die Flanschkanten herum; innen
      enden sie an den Ausrundungen. Sie tragen den Anteil der Strebenkraft senkrecht zur Platte.
      Verwenden Sie für sie das richtungsbezogene Verfahren mit beiden Bedingungen, mit der
      Nahtfläche unter 45°. Die beiden Stegnähte der Länge $d_strut$ tragen den Anteil parallel zur
      Platte.
    en: >
      <ask>Check the resistance of the flange welds and the web welds of a strut.</ask> Neglect
      contact bearing between the strut and the plate.

      The flange welds run over the whole outer width and round the flange tips, and end inside at
      the root radii. They carry the component of the strut's force normal to the plate. For them,
      use the directional method with both of its conditions, and the throat at 45°. The two web
      welds, of length $d_strut$, carry the component parallel to the plate.
    points: 9.5
    results: [sigma_w, sigma_w_Rd, ok_flange_weld, tau_web, ok_web_weld]
    steps:
      l_w_flange:
        de: Nahtlänge an einem Flansch
        en: Length of weld on one flange
        points: 1.5
        why:
          de: >
            Außen die ganze Breite, innen die Breite ohne Steg und Ausrundungen, dazu beide
            Flanschkanten.
          en: >
            The whole width outside, the width less web and root radii inside, and both flange tips.
      sigma_perp:
        de: Normalspannung in der Flanschnaht
        en: Normal stress in the flange weld
        points: 2
        why:
          de: >
            Jeder Flansch trägt die Hälfte. In der Nahtfläche unter 45° zerfällt die Kraft zu
            gleichen Teilen in $sigma_perp$ und $tau_perp$.
          en: >
            Each flange carries half. On the throat at 45°, the force splits equally into
            $sigma_perp$ and $tau_perp$.
      sigma_w: {de: Vergleichsspannung der Flanschnaht, en: Equivalent stress in the flange weld, points: 1.5}
      sigma_w_Rd:
        de: Grenze der Vergleichsspannung
        en: Limit on the equivalent stress
        points: 1.5
      ok_flange_weld: {de: Nachweis der Flanschnähte, en: Check of the flange welds, points: 0.5}
      tau_web:
        de: Schubspannung in den Stegnähten
        en: Shear stress in the web welds
        points: 2
        why:
          de: Die beiden Stegnähte tragen $F$ längs ihrer Achse.
          en: The two web welds carry $F$ along their axis.
      ok_web_weld: {de: Nachweis der Stegnähte, en: Check of the web welds, points: 0.5}

routes:
  whole_millimetres:
    de: Auf ganze Millimeter aufgerundet
    en: Rounded up to a whole millimetre
  outer_strips: {de: Die beiden äußeren Streifen, en: The two outer strips}

mistakes:
  one_flange:
    de: Die ganze Kraft ist einem Flansch zugewiesen. Sie verteilt sich auf beide.
    en: All of the force was given to one flange. Both share it.
  thread_for_shank:
    de: Gerechnet ist mit dem Gewinde in der Scherfuge. Dort liegt der Schaft.
    en: The shear plane was taken through the thread. It passes through the shank.
    share: 0.5
  no_clearance:
    de: Angesetzt ist der Schraubendurchmesser. Das Loch ist um das Lochspiel größer.
    en: The diameter of the bolt was taken. The hole is larger by its clearance.
  edge_distance_left_out:
    de: Angesetzt ist der Höchstwert 2,5. Der Randabstand quer zur Kraft ergibt hier weniger.
    en: The upper limit of 2.5 was taken. The edge distance gives less here.
  yield_strength_in_bearing:
    de: Gerechnet ist mit der Streckgrenze. Für die Lochleibung zählt die Zugfestigkeit des Blechs.
    en: The yield strength was used. Bearing depends on the ultimate strength of the plate.
    share: 0.5
  holes_across:
    de: Quer zur Kraft sind zu viele Löcher abgezogen. Der Riss beginnt in der Lochmitte.
    en: Too many holes are deducted across the force. The tear starts at the centre of a hole.
    share: 0.5
  holes_along:
    de: In Kraftrichtung sind die Löcher falsch gezählt. Der Riss endet in der Mitte des letzten Lochs.
    en: The holes along the force are miscounted. The tear ends at the centre of the last hole.
    share: 0.5
  holes_in_net_section:
    de: Abgezogen ist nur ein Loch. Der Flansch verliert in jeder der beiden Schraubenreihen eines.
    en: Only one hole was deducted. The flange loses one in each of its two lines of bolts.
    share: 0.5
  one_hanger:
    de: Angesetzt ist die Kraft eines Hängers. An den Laschen ziehen beide.
    en: The force of one hanger was taken. Both pull on the lugs.
    share: 0.5
  correlation_left_out:
    de: Der Korrelationsbeiwert ist weggelassen. Die Zugfestigkeit ist durch β_w zu teilen.
    en: The correlation factor was left out. The ultimate strength must be divided by β_w.
    share: 0.5
  one_strut:
    de: Beide Hänger sind einer Strebe zugewiesen. Ihre Kraft verteilt sich auf zwei Streben.
    en: Both hangers were given to one strut. Two struts share their force.
    share: 0.5
  mean_shear:
    de: Berechnet ist die mittlere Schubspannung. Anzusetzen ist ihr 1,5-Faches.
    en: The mean shear stress was worked out. It must be taken 1.5 times.
    share: 0.5
  tips_left_out:
    de: Die Flanschkanten sind weggelassen. Die Naht läuft um beide herum.
    en: The flange tips were left out. The weld runs round both.
    share: 0.5
  root_two_left_out:
    de: >
      Die Kraft ist unzerlegt durch die Nahtfläche geteilt. Unter 45° entfällt auf σ⊥ nur ihr Anteil
      1/√2.
    en: >
      The force was divided by the throat area without being resolved. At 45°, only 1/√2 of it goes
      into σ⊥.
    share: 0.5
  upper_limit_left_out:
    de: >
      Der Beiwert ist ohne seine obere Grenze angesetzt. k₁ ist höchstens 2,5, und α_b höchstens 1
      und f_ub/f_u.
    en: >
      The factor was used without its upper limit. k₁ is at most 2.5, and α_b at most 1 and
      f_ub/f_u.
  one_shear_face:
    de: Angesetzt ist nur eine Schubfläche. Der Flansch reißt längs beider Schraubenreihen.
    en: Only one face in shear was counted. The flange tears along both lines of bolts.
    share: 0.5
  one_flange_weld:
    de: Die ganze Kraft ist der Naht eines Flansches zugewiesen. Jeder Flansch trägt die Hälfte.
    en: All of the force was given to the weld of one flange. Each flange carries half.
    share: 0.5
  one_web_weld:
    de: Angesetzt ist nur eine Stegnaht. Der Steg ist auf beiden Seiten angeschweißt.
    en: Only one web weld was counted. The web is welded on both sides.
    share: 0.5
