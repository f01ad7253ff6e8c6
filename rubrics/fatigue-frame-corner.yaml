version: 1
task: fatigue-frame-corner
points: 24
title:
  de: Ermüdung einer geschraubten Rahmenecke
  en: Fatigue of a bolted frame corner
statement:
  de: >
    Ein Zweigelenkrahmen aus dehnstarren Stäben trägt in Riegelmitte die Last $P$. In jedem
    Lastablauf schwingt sie einmal zwischen $P_max$ und $P_min$, dazu $n_small$-mal im positiven
    Bereich um $dP_small$. Rechnen Sie am Anschluss mit den Schnittgrößen im Systemknoten.

    An den Riegel ist mit umlaufenden Kehlnähten eine Stirnplatte geschweißt (T-Stoß mit ℓ < 50 mm;
    mit * markierte Kerbfälle werden nicht angehoben). Acht nicht vorgespannte Passschrauben
    verbinden sie mit der Stütze. Die oberen vier erhalten Zug nur bei positiver Last, allein aus
    dem Moment, mit dem Hebelarm $lever$ und ohne Abstützkräfte. Die Querkraft verteilt sich auf
    alle acht; die Scherfuge liegt im Schaft.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Geben Sie für Schwingbreiten unter dem Schwellenwert die Lebensdauer ∞ („unendlich“) an.
  en: >
    A two-hinged portal of axially rigid members carries the load $P$ at midspan. In each load
    history it swings once between $P_max$ and $P_min$, and $n_small$ times by $dP_small$ within the
    positive range. For the connection, use the internal forces at the node of the centre lines.

    An end plate is joined to the beam by fillet welds all round (a tee joint with ℓ < 50 mm;
    categories marked * are not raised). Eight fitted bolts, not preloaded, fix it to the column.
    The upper four are in tension only under a positive load, from the moment alone, with the lever
    arm $lever$ and no prying. All eight share the shear force, and the shear plane passes through
    the shank.

    Use EN 1993-1-9 with $gamma_Ff$ = 1.0, and divide the fatigue strengths by $gamma_Mf$. Count
    cycles by the reservoir method and sum the damage by the Palmgren-Miner rule. For a range under
    the cut-off, give the life as ∞ ("infinite").
givens:
  beam: {de: Riegel, en: Beam}
  column: {de: Stützen, en: Columns}
  l_span: {de: Stützweite, en: Span}
  h: {de: Höhe, en: Height}
  P_max: {de: Größte Last, en: Greatest load}
  P_min: {de: Kleinste Last, en: Least load}
  dP_small: {de: Schwingbreite der kleinen Spiele, en: Range of the small cycles}
  n_small: {de: Kleine Spiele je Lastablauf, en: Small cycles in one history}
  x_wanted: {de: Geforderte Lastabläufe, en: Histories required}
  gamma_Mf: {de: Teilsicherheitsbeiwert, en: Partial factor}
  A_weld: {de: Fläche der Nähte, en: Area of the welds}
  W_weld: {de: Widerstandsmoment der Nähte, en: Section modulus of the welds}
  lever: {de: Hebelarm der oberen Schrauben, en: Lever arm of the upper bolts}
  A_bolt: {de: Schaftquerschnitt einer Schraube, en: Shank area of one bolt}
  A_s: {de: Spannungsquerschnitt einer Schraube, en: Tensile stress area of one bolt}
words:
  ds: Δσ
  dt: Δτ
  category: {de: KF, en: DC}
  title_category: {de: Kerbfall, en: category}
  time: {de: Zeit, en: Time}
  title_toe: {de: Nahtübergang, en: Weld toe}
  title_root: {de: Nahtwurzel, en: Weld root}
  title_bolt: {de: Schrauben auf Zug, en: Bolts in tension}
  title_shear: {de: Schrauben auf Abscheren, en: Bolts in shear}
  title_welds: {de: Nähte und Abscheren, en: Welds and shear}
  title_plate: {de: Stirnplatte, en: End plate}
  beam: {de: R, en: b}
  column: {de: S, en: c}
  toe: {de: Ü, en: t}
  root: {de: W, en: r}
  bolt: {de: Sch, en: bolt}
  weld: w
  shear: τ
  H_unit: H̄
  M_unit: M̄
  large: "1"
  small: "2"
  wanted: {de: erf, en: req}
  l_span: l
  lever: z
captions:
  system: {de: System und Rahmenecke, en: System and corner}
  history:
    de: Ein Lastablauf; nur einige der kleinen Spiele sind gezeichnet
    en: One load history; only a few of the small cycles are drawn
  dP_large:
    de: Schwingspiele eines Lastablaufs, vom Größtwert bis zu seiner Wiederkehr
    en: The cycles of one history, from the highest peak to its return
  sn_curves:
    de: Wöhlerlinien; Schwingbreiten am rechten Rand schädigen nicht
    en: S-N curves; ranges on the right edge do no damage

parts:
  - de: >
      Bestimmen Sie die Schnittgrößen der Rahmenecke je Einheit der Last und die Schwingbreiten der
      Last.
    en: Determine the internal forces at the corner per unit of load, and the ranges of the load.
    points: 4
    results: [M_unit]
    steps:
      H_unit: {de: Horizontalschub H/P, en: Horizontal thrust H/P, points: 2.5, sign: magnitude}
      M_unit: {de: Eckmoment M/P, en: Corner moment M/P, points: 1, sign: magnitude}
      dP_large: {de: Größte Lastschwingbreite, en: Largest load range, points: 0.5}

  - de: >
      Ordnen Sie der Nahtwurzel (W) ihren Kerbfall zu. Wie viele Lastabläufe erträgt sie? Setzen Sie
      in der Naht nur die Spannung aus Normalkraft und Moment an.
    en: >
      Assign the weld root (r) its detail category. After how many loading events does it fail? In
      the weld, take only the stress from axial force and moment.
    points: 6
    results: [ds_root_1, x_root]
    steps:
      category_root: {de: Kerbfall an der Nahtwurzel, en: Category at the root, points: 0.5}
      ds_D_root: {de: Dauerfestigkeit (Wurzel), en: Constant amplitude fatigue limit (root), points: 0.5}
      ds_L_root: {de: Schwellenwert (Wurzel), en: Cut-off (root), points: 0.5}
      ds_root_1: {de: Große Spannungsschwingbreite (Wurzel), en: Large stress range (root), points: 1}
      ds_root_2: {de: Kleine Spannungsschwingbreite (Wurzel), en: Small stress range (root), points: 0.5}
      N_root_1: {de: Ertragbare Spiele der großen Schwingbreite (Wurzel), en: Life under the large range (root), points: 1}
      N_root_2: {de: Ertragbare Spiele der kleinen Schwingbreite (Wurzel), en: Life under the small range (root), points: 0.75}
      x_root: {de: Ertragbare Lastabläufe der Nahtwurzel, en: Histories to failure at the root, points: 1.25}

  - de: >
      Ordnen Sie dem Nahtübergang (Ü) seinen Kerbfall zu. Wie viele Lastabläufe erträgt der Riegel
      dort? Setzen Sie die Randspannung aus Normalkraft und Moment an.
    en: >
      Assign the weld toe (t) its detail category. After how many loading events does the beam fail
      there? Take the extreme fibre stress from axial force and moment.
    points: 5
    results: [ds_toe_1, x_toe]
    steps:
      category_toe: {de: Kerbfall am Nahtübergang, en: Category at the toe, points: 0.5}
      ds_D_toe: {de: Dauerfestigkeit (Übergang), en: Constant amplitude fatigue limit (toe), points: 0.5}
      ds_L_toe: {de: Schwellenwert (Übergang), en: Cut-off (toe), points: 0.5}
      ds_toe_1: {de: Große Spannungsschwingbreite (Übergang), en: Large stress range (toe), points: 1}
      ds_toe_2: {de: Kleine Spannungsschwingbreite (Übergang), en: Small stress range (toe), points: 0.5}
      N_toe_1: {de: Ertragbare Spiele der großen Schwingbreite (Übergang), en: Life under the large range (toe), points: 1}
      N_toe_2: {de: Ertragbare Spiele der kleinen Schwingbreite (Übergang), en: Life under the small range (toe), points: 0.25}
      x_toe: {de: Ertragbare Lastabläufe am Nahtübergang, en: Histories to failure at the toe, points: 0.75}

  - de: >
      Ordnen Sie den oberen Schrauben ihre Kerbfälle für Zug und Abscheren zu. Wie viele Lastabläufe
      ertragen sie unter beidem zusammen?
    en: >
      Assign the upper bolts their detail categories in tension and in shear. After how many loading
      events do they fail under both together?
    points: 8.5
    results: [ds_bolt_1, dt_bolt_1, x_bolt]
    steps:
      category_bolt: {de: Kerbfall für Zug, en: Category in tension, points: 0.5}
      ds_D_bolt: {de: Dauerfestigkeit für Zug, en: Fatigue limit in tension, points: 0.5}
      ds_L_bolt: {de: Schwellenwert für Zug, en: Cut-off in tension, points: 0.5}
      category_shear: {de: Kerbfall für Abscheren, en: Category in shear, points: 0.5}
      dt_L: {de: Schwellenwert für Abscheren, en: Cut-off in shear, points: 0.5}
      ds_bolt_1: {de: Große Schwingbreite der Zugspannung, en: Large tensile stress range, points: 1.5}
      ds_bolt_2: {de: Kleine Schwingbreite der Zugspannung, en: Small tensile stress range, points: 0.5}
      dt_bolt_1: {de: Große Schwingbreite der Scherspannung, en: Large shear stress range, points: 1}
      N_bolt_1: {de: Ertragbare Spiele der großen Zugschwingbreite, en: Life under the large tensile range, points: 1}
      N_bolt_2: {de: Ertragbare Spiele der kleinen Zugschwingbreite, en: Life under the small tensile range, points: 0.75}
      x_bolt: {de: Ertragbare Lastabläufe der Schrauben, en: Histories to failure of the bolts, points: 1.25}

  - de: Erträgt die Rahmenecke die geforderten $x_wanted$ Lastabläufe?
    en: Does the corner survive the $x_wanted$ loading events that are required?
    points: 0.5
    results: [ok]
    steps:
      ok: {de: Nachweis der Rahmenecke, en: Check of the corner, points: 0.5}

routes:
  scaled:
    de: Aus der größeren Schwingbreite im Verhältnis umgerechnet
    en: Scaled from the larger range

mistakes:
  cut_off_from_category:
    de: >
      Der Schwellenwert wurde vom Kerbfall aus berechnet. Richtig ist, von der Dauerfestigkeit
      auszugehen, denn erst dort beginnt die flache Gerade.
    en: >
      The cut-off limit was worked out from the detail category. It follows from the fatigue limit,
      where the shallow line begins.
  cut_off_ignored:
    de: >
      Die Wöhlerlinie wurde unter den Schwellenwert verlängert. Richtig ist: Kleinere Schwingbreiten
      schädigen nicht und werden beliebig oft ertragen.
    en: >
      The S-N curve was extended below the cut-off limit. Smaller ranges do no damage, so their
      endurance is infinite.
  wrong_slope:
    de: >
      Es wurde mit der falschen Neigung gerechnet. Für Längsspannungen gilt m = 3 über und m = 5
      unter der Dauerfestigkeit, für Schub stets m = 5.
    en: >
      The wrong slope was used. Direct stress has m = 3 above the fatigue limit and m = 5 below it;
      shear has m = 5 throughout.
  shear_with_knee:
    de: >
      Die Wöhlerlinie für Schub wurde wie die für Längsspannung geknickt. Sie fällt aber mit m = 5
      bis zum Schwellenwert durch.
    en: >
      The curve for shear was given a knee, like that for direct stress. It falls at m = 5 all the
      way to the cut-off limit.
  gamma_left_out:
    de: >
      Die Ermüdungsfestigkeit wurde ohne Teilsicherheitsbeiwert angesetzt. Sie ist durch ihn zu
      teilen.
    en: The fatigue strength was used without the partial factor. It has to be divided by it.
    share: 0.5
  gamma_multiplied:
    de: >
      Die Ermüdungsfestigkeit wurde mit dem Teilsicherheitsbeiwert multipliziert. Sie ist durch ihn
      zu teilen.
    en: The fatigue strength was multiplied by the partial factor. It has to be divided by it.
  peak_for_range:
    de: >
      Der Größtwert wurde als Schwingbreite genommen. Sie reicht aber vom Kleinstwert bis zum
      Größtwert.
    en: The peak was taken for the range. A range runs from the lowest value to the highest.
  stiffness_inverted:
    de: >
      Im Steifigkeitsverhältnis wurden Riegel und Stütze vertauscht. Das Flächenmoment des Riegels
      gehört in den Zähler.
    en: >
      The beam and the column were swapped in the stiffness ratio. The beam's second moment of area
      belongs in the numerator.
    share: 0.5
  cycles_miscounted:
    de: >
      Die kleinen Spiele wurden nur einmal gezählt. Sie zählen so oft, wie sie in einem Lastablauf
      auftreten.
    en: >
      The small cycles were counted only once. They count as often as they occur in one loading
      event.
  sections_swapped:
    de: >
      Die Querschnittswerte von Naht und Riegel wurden verwechselt. Für die Wurzel gelten die der
      Naht, für den Übergang die des Riegels.
    en: >
      The section properties of weld and beam were mixed up. The root takes those of the weld, and
      the toe those of the beam.
  full_range_on_bolts:
    de: >
      Die ganze Lastschwingbreite wurde auf die Schrauben angesetzt. Sie erhalten nur bei positiver
      Last Zug; bei negativer wird die Stirnplatte oben angedrückt.
    en: >
      The whole load range was applied to the bolts. Only a positive load pulls on them; a negative
      one presses the top of the plate on to the column.
    share: 0.5
  shank_for_thread:
    de: >
      Die Zugspannung wurde auf den Schaftquerschnitt bezogen. Für Zug gilt der
      Spannungsquerschnitt.
    en: The tensile stress was based on the shank. Tension acts on the tensile stress area.
    share: 0.5
  whole_load_as_shear:
    de: >
      Die Querkraft je Schraube wurde doppelt so groß angesetzt. Jede Ecke erhält die halbe Last,
      und alle acht Schrauben tragen sie.
    en: >
      The shear on a bolt was taken twice too high. Each corner takes half the load, and all eight
      bolts share it.
    share: 0.5
