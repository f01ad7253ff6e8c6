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
    liegt der Schaft. Das Lochspiel beträgt 2 mm, ab M27 sind es 3 mm. Laschen und Stirnplatte sind
    nicht nachzuweisen. Abminderungen für lange Anschlüsse entfallen.
  en: >
    Two equal hangers each carry the tension $F$. They are bolted through both flanges to two lugs.
    Four fillet welds hold the lugs to a vertical end plate, to each side of which an inclined strut
    is welded. The forces are design values, and all plates and sections are of the same steel.


    EN 1993-1-8 applies. The bolts are not preloaded and are in single shear through the shank. The
    holes have a clearance of 2 mm, or of 3 mm for M27 and larger. The lugs and the end plate need
    no check. No reduction for long joints applies.
givens:
  hanger: {de: Hänger, en: Hangers}
  strut: {de: Druckstreben, en: Struts}
  steel: {de: Stahl, en: Steel}
  F: {de: Zugkraft je Hänger, en: Tension in each hanger}
  bolt: {de: Schrauben, en: Bolts}
  bolt_grade: {de: Festigkeitsklasse, en: Bolt grade}
  rows: {de: Schrauben hintereinander, en: Bolts in each line}
  e1: {de: Randabstand in Kraftrichtung, en: End distance}
  p1: {de: Lochabstand in Kraftrichtung, en: Pitch along the force}
  p2: {de: Lochabstand quer zur Kraft, en: Spacing across the force}
  t_plate: {de: Dicke der Stirnplatte, en: Thickness of the end plate}
  a_lug: {de: Dicke der Laschennähte, en: Throat of the lug welds}
  l_lug: {de: Länge einer Laschennaht, en: Length of each lug weld}
  angle: {de: Neigung der Streben, en: Slope of the struts}
  A_v: {de: Schubfläche einer Strebe, en: Shear area of a strut}
  a_flange: {de: Dicke der Flanschnähte, en: Throat of the flange welds}
  a_web: {de: Dicke der Stegnähte, en: Throat of the web welds}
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
  block: {de: Blockversagen, en: Block tearing}
  net_section: {de: Nettoquerschnitt, en: Net section}
captions:
  joint: {de: Knoten in Ansicht und Schnitt, en: The joint in elevation and section}
  details:
    de: Schraubenbild (Maße in mm) und Nähte einer Strebe
    en: Bolt pattern (dimensions in mm) and welds of a strut
  failure_lines: {de: Risslinien im Flansch, en: Failure lines in the flange}
  N_strut: {de: Zerlegung der Strebenkraft, en: Components of the force in a strut}

parts:
  - de: >
      Weisen Sie die Schrauben eines Hängers auf Abscheren und auf Lochleibung im Flansch nach. Alle
      Schrauben erhalten dieselbe Kraft; maßgebend ist die kleinste Tragfähigkeit einer Schraube.
    en: >
      Check the bolts of one hanger in shear, and in bearing on the flange. All bolts carry the same
      force; the least resistance of any bolt governs.
    points: 11
    steps:
      F_v_Ed: {de: Kraft je Schraube, en: Force on each bolt, points: 1.5}
      F_v_Rd: {de: Abschertragfähigkeit, en: Shear resistance, points: 2}
      d0: {de: Lochdurchmesser, en: Hole diameter, points: 0.5}
      k1: {de: Beiwert quer zur Kraft, en: Factor across the force, points: 0.5}
      alpha_b_inner: {de: Beiwert der Innenschrauben, en: Factor for the inner bolts, points: 1}
      alpha_b_end: {de: Beiwert der Randschrauben, en: Factor for the end bolts, points: 1}
      F_b_Rd_inner: {de: Lochleibungstragfähigkeit innen, en: Bearing resistance at an inner bolt, points: 2}
      F_b_Rd_end: {de: Lochleibungstragfähigkeit am Rand, en: Bearing resistance at an end bolt, points: 2}
      ok_bolts: {de: Nachweis der Schrauben, en: Check of the bolts, points: 0.5}

  - de: >
      Weisen Sie einen Flansch des Hängers gegen Blockversagen zwischen den beiden Schraubenreihen
      und gegen Bruch im Nettoquerschnitt (EN 1993-1-1, 6.2.3) nach. Jeder Flansch trägt die halbe
      Kraft; der Steg wirkt nicht mit.
    en: >
      Check one flange of the hanger for block tearing between the two lines of bolts, and for
      fracture of its net section (EN 1993-1-1, 6.2.3). Each flange carries half of the force; the
      web takes no part.
    points: 11
    steps:
      failure_lines:
        de: Skizze der Risslinien
        en: Sketch of the failure lines
        points: 2
        criteria:
          - de: Der Block reicht vom Stabende bis zu den letzten Löchern; Zug- und Schubflächen sind benannt.
            en: The block runs from the end to the last holes; its faces in tension and in shear are named.
            points: 1.5
          - de: Der Nettoquerschnitt läuft durch die beiden Löcher, die vom Stabende am weitesten entfernt sind.
            en: The net section runs through the two holes farthest from the end.
            points: 0.5
        answer:
          de: Die Risslinien laufen durch die Lochmitten. Die Ecklöcher zählen in jeder Richtung halb.
          en: The lines run through the centres of the holes. A corner hole counts half in each direction.
      A_nt: {de: Nettofläche unter Zug, en: Net area in tension, points: 1.5}
      A_nv: {de: Nettofläche unter Schub, en: Net area in shear, points: 2}
      V_eff_Rd: {de: Widerstand gegen Blockversagen, en: Block tearing resistance, points: 2}
      ok_block: {de: Nachweis gegen Blockversagen, en: Check for block tearing, points: 0.5}
      A_net: {de: Nettofläche eines Flansches, en: Net area of one flange, points: 1.5}
      sigma_net: {de: Spannung im Nettoquerschnitt, en: Stress in the net section, points: 1}
      ok_net: {de: Nachweis des Nettoquerschnitts, en: Check of the net section, points: 0.5}

  - de: >
      Bestimmen Sie die Mindestdicke der Laschennähte aus der Dicke der Stirnplatte: {:a_min}.
      Weisen Sie die Nähte mit dem vereinfachten Verfahren nach.
    en: >
      Find the least throat of the lug welds from the thickness of the end plate: {:a_min}. Check
      the welds by the simplified method.
    points: 6
    steps:
      a_min: {de: Mindestnahtdicke, en: Least throat, points: 1}
      tau_lug: {de: Schubspannung in den Laschennähten, en: Shear stress in the lug welds, points: 2.5}
      f_vw_d: {de: Scherfestigkeit der Naht, en: Design shear strength of the weld, points: 2}
      ok_lug: {de: Spannungsnachweis der Laschennähte, en: Stress check of the lug welds, points: 0.5}

  - de: >
      Die Streben tragen nur Normalkraft. Zerlegen Sie diese senkrecht und parallel zur Stirnplatte
      und weisen Sie eine Strebe im Schnitt an der Platte elastisch nach. Verwenden Sie trotz des
      schrägen Schnitts die Werte des Profils, und als Schubspannung das 1,5-Fache des Mittelwerts
      über $A_v$.
    en: >
      The struts carry normal force alone. Resolve it normal and parallel to the end plate, and check
      a strut elastically where it meets the plate. Use the profile's values although the cut is
      oblique, and take the shear stress as 1.5 times its mean over $A_v$.
    points: 7.5
    steps:
      N_strut: {de: Druckkraft einer Strebe, en: Compression in a strut, points: 1.5}
      N_plate: {de: Anteil senkrecht zur Platte, en: Component normal to the plate, points: 1.5}
      sigma: {de: Normalspannung, en: Normal stress, points: 1}
      tau: {de: Schubspannung, en: Shear stress, points: 1.5}
      sigma_v: {de: Vergleichsspannung, en: Equivalent stress, points: 1.5}
      ok_strut: {de: Nachweis der Strebe, en: Check of the strut, points: 0.5}

  - de: >
      Weisen Sie die Kehlnähte einer Strebe nach, ohne Kontakt anzusetzen. Die Flanschnähte tragen
      $N_plate$ (richtungsbezogenes Verfahren, Nahtfläche unter 45°). Sie laufen um die Flanschkanten
      herum und enden an den Ausrundungen. Die beiden Stegnähte der Länge $d_strut$ tragen den Anteil
      parallel zur Platte.
    en: >
      Check the fillet welds of a strut, with no force passed by contact. The flange welds carry
      $N_plate$ (directional method, throat at 45°). They run round the flange tips and end at the
      root radii. The two web welds, of length $d_strut$, carry the component parallel to the plate.
    points: 9.5
    steps:
      l_w_flange: {de: Nahtlänge an einem Flansch, en: Length of weld on one flange, points: 1.5}
      sigma_perp: {de: Normalspannung in der Flanschnaht, en: Normal stress in the flange weld, points: 2}
      sigma_w: {de: Vergleichsspannung der Flanschnaht, en: Equivalent stress in the flange weld, points: 1.5}
      sigma_w_Rd: {de: Grenzspannung der Naht, en: Limit on the equivalent stress, points: 1.5}
      ok_flange_weld: {de: Nachweis der Flanschnähte, en: Check of the flange welds, points: 0.5}
      tau_web: {de: Schubspannung in den Stegnähten, en: Shear stress in the web welds, points: 2}
      ok_web_weld: {de: Nachweis der Stegnähte, en: Check of the web welds, points: 0.5}

routes:
  whole_millimetres:
    de: Auf ganze Millimeter aufgerundet
    en: Rounded up to a whole millimetre

mistakes:
  one_flange:
    de: Die Kraft des Hängers verteilt sich auf beide Flansche.
    en: The force in the hanger is shared between both flanges.
  thread_for_shank:
    de: In der Scherfuge liegt der Schaft, nicht das Gewinde.
    en: The shear plane passes through the shank, not the thread.
    share: 0.5
  no_clearance:
    de: Das Lochspiel fehlt.
    en: The clearance of the hole is missing.
  yield_strength_in_bearing:
    de: Für die Lochleibung zählt die Zugfestigkeit des Blechs, nicht seine Streckgrenze.
    en: Bearing depends on the ultimate strength of the plate, not on its yield strength.
    share: 0.5
  holes_across:
    de: Quer zur Kraft sind zu viele Löcher abgezogen. Der Riss läuft von Lochmitte zu Lochmitte.
    en: Too many holes are deducted across the force. The tear runs from centre to centre.
    share: 0.5
  holes_along:
    de: In Kraftrichtung sind die Löcher falsch gezählt. Der Riss endet in der Mitte des letzten Lochs.
    en: The holes along the force are miscounted. The tear ends at the centre of the last hole.
    share: 0.5
  holes_in_net_section:
    de: Im Nettoquerschnitt des Flansches ist je Schraubenreihe ein ganzes Loch abzuziehen.
    en: The net section of the flange loses a whole hole in each line of bolts.
    share: 0.5
  one_hanger:
    de: An den Laschen ziehen beide Hänger.
    en: Both hangers pull on the lugs.
    share: 0.5
  correlation_left_out:
    de: Der Korrelationsbeiwert der Kehlnaht fehlt.
    en: The correlation factor of the fillet weld is missing.
    share: 0.5
  one_strut:
    de: Die Kraft der beiden Hänger verteilt sich auf zwei Streben.
    en: The force of the two hangers is shared between two struts.
    share: 0.5
  mean_shear:
    de: Das ist die mittlere Schubspannung; gefragt ist ihr Größtwert.
    en: This is the mean shear stress, where its peak is asked for.
    share: 0.5
  root_two_left_out:
    de: Die Kraft ist nicht in die Nahtfläche unter 45° zerlegt; der Faktor √2 fehlt.
    en: The force is not resolved onto the throat at 45°; the factor √2 is missing.
    share: 0.5
