version: 1
task: fatigue-frame-corner
points: 24
title:
  de: Ermüdung einer geschraubten Rahmenecke
  en: Fatigue of a bolted frame corner
statement:
  de: >
    Ein Zweigelenkrahmen aus dehnstarren Stäben trägt in Riegelmitte die Last $P$. In jedem Lastablauf
    schwingt sie einmal zwischen $P_max$ und $P_min$, dazu $n_small$-mal im positiven Bereich um
    $dP_small$. Rechnen Sie am Anschluss mit den Schnittgrößen im Systemknoten.

    An den Riegel ist mit umlaufenden Kehlnähten eine Stirnplatte geschweißt (T-Stoß mit ℓ < 50 mm; mit
    * markierte Kerbfälle werden nicht angehoben). Acht nicht vorgespannte Passschrauben verbinden sie
    mit der Stütze. Die oberen vier erhalten Zug nur bei positiver Last, allein aus dem Moment, mit dem
    Hebelarm $lever$ und ohne Abstützkräfte. Die Querkraft verteilt sich auf alle acht; die Scherfuge
    liegt im Schaft.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Geben Sie für Schwingbreiten unter dem Schwellenwert die Lebensdauer ∞ („unendlich“) an.
  en: >
    A two-hinged portal of axially rigid members carries the load $P$ at midspan. In each load history
    it swings once between $P_max$ and $P_min$, and $n_small$ times by $dP_small$ within the positive
    range. For the connection, use the internal forces at the node of the centre lines.

    An end plate is joined to the beam by fillet welds all round (a tee joint with ℓ < 50 mm;
    categories marked * are not raised). Eight fitted bolts, not preloaded, fix it to the column. The
    upper four are in tension only under a positive load, from the moment alone, with the lever arm
    $lever$ and no prying. All eight share the shear force, and the shear plane passes through the shank.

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
  history: {de: Ein Lastablauf; nur einige der kleinen Spiele sind gezeichnet, en: One load history; only a few of the small cycles are drawn}
  dP_large:
    de: Schwingspiele eines Lastablaufs, vom Größtwert bis zu seiner Wiederkehr
    en: The cycles of one history, from the highest peak to its return
  sn_curves:
    de: Wöhlerlinien; Schwingbreiten am rechten Rand schädigen nicht
    en: S-N curves; ranges on the right edge do no damage

parts:
  - de: Bestimmen Sie Horizontalschub und Eckmoment je Einheit der Last sowie die größte Lastschwingbreite.
    en: Find the horizontal thrust and the corner moment per unit of load, and the largest load range.
    points: 4
    steps:
      H_unit: {de: Horizontalschub H/P, en: Horizontal thrust H/P, points: 2.5, sign: magnitude}
      M_unit: {de: Eckmoment M/P, en: Corner moment M/P, points: 1, sign: magnitude}
      dP_large: {de: Größte Lastschwingbreite, en: Largest load range, points: 0.5}

  - de: Wie viele Lastabläufe erträgt die Nahtwurzel (W)? Setzen Sie in der Naht nur die Spannung aus Normalkraft und Moment an.
    en: How many histories does the weld root (r) bear? In the weld, take only the stress from normal force and moment.
    points: 6
    steps:
      category_root: {de: Kerbfall an der Nahtwurzel, en: Category at the root, points: 0.5}
      ds_D_root: {de: Dauerfestigkeit (Wurzel), en: Constant amplitude fatigue limit (root), points: 0.5}
      ds_L_root: {de: Schwellenwert (Wurzel), en: Cut-off (root), points: 0.5}
      ds_root_1: {de: Große Spannungsschwingbreite (Wurzel), en: Large stress range (root), points: 1}
      ds_root_2: {de: Kleine Spannungsschwingbreite (Wurzel), en: Small stress range (root), points: 0.5}
      N_root_1: {de: Ertragbare Spiele der großen Schwingbreite (Wurzel), en: Life under the large range (root), points: 1}
      N_root_2: {de: Ertragbare Spiele der kleinen Schwingbreite (Wurzel), en: Life under the small range (root), points: 0.75}
      x_root: {de: Ertragbare Lastabläufe der Nahtwurzel, en: Histories to failure at the root, points: 1.25}

  - de: Wie viele Lastabläufe erträgt der Riegel am Nahtübergang (Ü)? Setzen Sie die Randspannung aus Normalkraft und Moment an.
    en: How many histories does the beam bear at the weld toe (t)? Take the extreme-fibre stress from normal force and moment.
    points: 5
    steps:
      category_toe: {de: Kerbfall am Nahtübergang, en: Category at the toe, points: 0.5}
      ds_D_toe: {de: Dauerfestigkeit (Übergang), en: Constant amplitude fatigue limit (toe), points: 0.5}
      ds_L_toe: {de: Schwellenwert (Übergang), en: Cut-off (toe), points: 0.5}
      ds_toe_1: {de: Große Spannungsschwingbreite (Übergang), en: Large stress range (toe), points: 1}
      ds_toe_2: {de: Kleine Spannungsschwingbreite (Übergang), en: Small stress range (toe), points: 0.5}
      N_toe_1: {de: Ertragbare Spiele der großen Schwingbreite (Übergang), en: Life under the large range (toe), points: 1}
      N_toe_2: {de: Ertragbare Spiele der kleinen Schwingbreite (Übergang), en: Life under the small range (toe), points: 0.25}
      x_toe: {de: Ertragbare Lastabläufe am Nahtübergang, en: Histories to failure at the toe, points: 0.75}

  - de: Wie viele Lastabläufe ertragen die oberen Schrauben? Addieren Sie die Schädigungen aus Zug und Abscheren.
    en: How many histories do the upper bolts bear? Add the damage from tension to that from shear.
    points: 8.5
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
    en: Does the corner bear the $x_wanted$ histories required?
    points: 0.5
    steps:
      ok: {de: Nachweis der Rahmenecke, en: Check of the corner, points: 0.5}

routes:
  scaled:
    de: Aus der größeren Schwingbreite im Verhältnis umgerechnet
    en: Scaled from the larger range

mistakes:
  cut_off_from_category:
    de: Der Schwellenwert ist vom Kerbfall aus berechnet. Die flache Gerade beginnt erst bei der Dauerfestigkeit.
    en: The cut-off is worked out from the category. The shallow line only begins at the fatigue limit.
  cut_off_ignored:
    de: Schwingbreiten unter dem Schwellenwert schädigen nicht; ihre Lebensdauer ist unendlich.
    en: Ranges under the cut-off do no damage; their life is infinite.
  wrong_slope:
    de: Die Neigung ist falsch. Für Längsspannungen gilt m = 3 über und m = 5 unter der Dauerfestigkeit, für Schub stets m = 5.
    en: The slope is wrong. Direct stress has m = 3 above the fatigue limit and m = 5 below it; shear has m = 5 throughout.
  shear_with_knee:
    de: Die Wöhlerlinie für Schub hat keinen Knick; sie fällt mit einer Neigung bis zum Schwellenwert.
    en: The curve for shear has no knee; it falls at one slope down to the cut-off.
  gamma_left_out:
    de: Die Ermüdungsfestigkeit ist nicht durch den Teilsicherheitsbeiwert geteilt.
    en: The fatigue strength is not divided by the partial factor.
    share: 0.5
  gamma_multiplied:
    de: Die Ermüdungsfestigkeit ist mit dem Teilsicherheitsbeiwert multipliziert statt durch ihn geteilt.
    en: The fatigue strength is multiplied by the partial factor instead of divided by it.
  peak_for_range:
    de: Das ist der Größtwert. Die Schwingbreite reicht vom Kleinstwert bis zum Größtwert.
    en: That is the peak. A range runs from the lowest value to the highest.
  stiffness_inverted:
    de: Im Steifigkeitsverhältnis sind Riegel und Stütze vertauscht.
    en: The beam and the column are swapped in the stiffness ratio.
    share: 0.5
  cycles_miscounted:
    de: Die kleinen Spiele sind nicht mit ihrer Anzahl je Lastablauf gezählt.
    en: The small cycles are not counted as often as they occur in one history.
  sections_swapped:
    de: Für die Wurzel gelten die Querschnittswerte der Naht, für den Übergang die des Riegels.
    en: The root takes the section values of the weld, and the toe those of the beam.
  full_range_on_bolts:
    de: Bei negativer Last wird die Stirnplatte oben angedrückt; die oberen Schrauben erhalten dann keinen Zug.
    en: A negative load presses the top of the plate on to the column; the upper bolts then carry no tension.
    share: 0.5
  shank_for_thread:
    de: Für Zug gilt der Spannungsquerschnitt, nicht der Schaftquerschnitt.
    en: Tension acts on the tensile stress area, not on the shank.
    share: 0.5
  whole_load_as_shear:
    de: Jede Ecke erhält nur die halbe Last als Querkraft, und alle acht Schrauben tragen sie.
    en: Each corner takes only half the load as shear, and all eight bolts carry it.
    share: 0.5
