version: 1
task: fatigue-crane-bracket
points: 20
title:
  de: Ermüdung einer Kranbahnkonsole
  en: Fatigue of a crane bracket
statement:
  de: >
    Eine Konsole aus einem Walzprofil ist mit Kehlnähten an den ausgesteiften Flansch einer Stütze
    geschweißt. Im Abstand $e$ von den Nähten trägt sie eine Kranbahn. Bei jeder Überfahrt
    durchläuft die Auflagerkraft $eta$ · $P$ einmal die dargestellte Einflusslinie.

    Die Flanschnähte übertragen das Moment, die Stegnähte die Querkraft. Setzen Sie die Nahtflächen
    in den Wurzellinien an: außen über die Flanschbreite, innen und am Steg nur außerhalb der
    Ausrundungen. Berechnen Sie alle Längsspannungen im Abstand $h$/2 von der Schwerachse. Der
    Anschluss gilt als T-Stoß mit ℓ < 50 mm; mit * markierte Kerbfälle werden nicht angehoben.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Geben Sie für Schwingbreiten unter dem Schwellenwert die Lebensdauer ∞ („unendlich“) an.
  en: >
    A bracket made of a rolled section is fillet-welded to the stiffened flange of a column. It
    carries a crane runway at the distance $e$ from the welds. In each pass, the reaction $eta$ ·
    $P$ runs once through the influence line shown.

    The flange welds carry the moment and the web welds the shear. Place the throat areas at the
    weld roots: outside over the flange's width, inside and on the web only clear of the root radii.
    Work out all direct stresses at $h$/2 from the neutral axis. The connection counts as a tee
    joint with ℓ < 50 mm; categories marked * are not raised.

    Use EN 1993-1-9 with $gamma_Ff$ = 1.0, and divide the fatigue strengths by $gamma_Mf$. Count
    cycles by the reservoir method and sum the damage by the Palmgren-Miner rule. For a range under
    the cut-off, give the life as ∞ ("infinite").
givens:
  bracket: {de: Konsole, en: Bracket}
  P: {de: Kranlast, en: Crane load}
  e: {de: Hebelarm, en: Lever arm}
  a_flange: {de: Dicke der Flanschnähte, en: Throat of the flange welds}
  a_web: {de: Dicke der Stegnähte, en: Throat of the web welds}
  ordinates: {de: Extremwerte der Einflusslinie, en: Peaks of the influence line}
  passes_per_year: {de: Überfahrten je Jahr, en: Passes per year}
  years: {de: Nutzungsdauer, en: Design life}
  gamma_Mf: {de: Teilsicherheitsbeiwert, en: Partial factor}
words:
  ds: Δσ
  dt: Δτ
  category: {de: KF, en: DC}
  title_category: {de: Kerbfall, en: category}
  time: {de: Zeit, en: Time}
  title_toe: {de: Nahtübergang, en: Weld toe}
  title_root: {de: Nahtwurzel, en: Weld root}
  title_shear: {de: Stegnaht auf Schub, en: Web weld in shear}
  position: {de: Stellung des Krans, en: Position of the crane}
  toe: {de: Ü, en: t}
  root: {de: W, en: r}
  web: {de: S, en: w}
  flange: {de: F, en: f}
  weld: {de: Naht, en: weld}
  shear: τ
  ordinates: η
  range: Δη
  passes_per_year: n_a
  years: T
captions:
  system: {de: Konsole und Nahtbild, en: Bracket and welds}
  influence_line:
    de: Einflusslinie der Auflagerkraft, Längen schematisch
    en: Influence line of the reaction, lengths schematic
  range_2:
    de: Schwingspiele einer Überfahrt, vom Größtwert bis zu seiner Wiederkehr
    en: The cycles of one pass, from the highest peak to its return
  sn_curves:
    de: Wöhlerlinien; Schwingbreiten am rechten Rand schädigen nicht
    en: S-N curves; ranges on the right edge do no damage

parts:
  - de: >
      Ordnen Sie dem Übergang (Ü) und der Wurzel (W) der Flanschnähte sowie den Stegnähten (S) ihre
      Kerbfälle zu. Bestimmen Sie die Bemessungswerte der Dauerfestigkeiten und Schwellenwerte.
    en: >
      Assign detail categories to the toe (t) and the root (r) of the flange welds, and to the web
      welds (w). Determine the design values of their fatigue limits and cut-off limits.
    points: 4
    results: [ds_D_toe, ds_D_root, dt_L]
    steps:
      category_toe: {de: Kerbfall am Nahtübergang, en: Category at the toe, points: 0.5}
      ds_D_toe: {de: Dauerfestigkeit am Nahtübergang, en: Fatigue limit at the toe, points: 0.5}
      ds_L_toe: {de: Schwellenwert am Nahtübergang, en: Cut-off at the toe, points: 0.5}
      category_root: {de: Kerbfall an der Nahtwurzel, en: Category at the root, points: 0.5}
      ds_D_root: {de: Dauerfestigkeit an der Nahtwurzel, en: Fatigue limit at the root, points: 0.5}
      ds_L_root: {de: Schwellenwert an der Nahtwurzel, en: Cut-off at the root, points: 0.5}
      category_shear: {de: Kerbfall der Stegnähte, en: Category of the web welds, points: 0.5}
      dt_L: {de: Schwellenwert für Schub, en: Cut-off for shear, points: 0.5}

  - de: >
      Welche Momentenschwingbreiten erzeugt eine Überfahrt am Anschluss, und wie oft treten sie in
      der Nutzungsdauer auf?
    en: >
      Which moment ranges does one pass cause at the connection, and how often do they occur in the
      design life?
    points: 3.5
    results: [dM_1]
    steps:
      n: {de: Zahl der Überfahrten, en: Number of passes, points: 0.5}
      range_1: {de: Größte Schwingbreite der Ordinate, en: Largest range of the ordinate, points: 1}
      range_2: {de: Zweitgrößte Schwingbreite der Ordinate, en: Second-largest range of the ordinate, points: 1}
      dM_1: {de: Größte Momentenschwingbreite, en: Largest moment range, points: 0.5}
      dM_2: {de: Zweitgrößte Momentenschwingbreite, en: Second-largest moment range, points: 0.5}

  - de: Führen Sie den Ermüdungsnachweis für den Konsolflansch am Nahtübergang.
    en: Verify the bracket's flange for fatigue at the weld toe.
    points: 3.5
    results: [ds_toe_1, D_toe, ok_toe]
    steps:
      ds_toe_1: {de: Größte Spannungsschwingbreite (Übergang), en: Largest stress range (toe), points: 1}
      ds_toe_2: {de: Zweitgrößte Spannungsschwingbreite (Übergang), en: Second-largest stress range (toe), points: 0.5}
      N_toe_1: {de: Ertragbare Spiele der größten Schwingbreite (Übergang), en: Life under the largest range (toe), points: 0.75}
      N_toe_2: {de: Ertragbare Spiele der zweitgrößten Schwingbreite (Übergang), en: Life under the second-largest range (toe), points: 0.25}
      D_toe: {de: Schädigung am Nahtübergang, en: Damage at the toe, points: 0.5, decimals: 2}
      ok_toe: {de: Nachweis am Nahtübergang, en: Check at the toe, points: 0.5}

  - de: Führen Sie den Ermüdungsnachweis für die Wurzel der Flanschnähte.
    en: Verify the flange welds for fatigue at the root.
    points: 5
    results: [D_root, ok_root]
    steps:
      I_weld: {de: Flächenmoment der Flanschnähte, en: Second moment of area of the flange welds, points: 1.5}
      ds_root_1: {de: Größte Spannungsschwingbreite (Wurzel), en: Largest stress range (root), points: 0.5}
      ds_root_2: {de: Zweitgrößte Spannungsschwingbreite (Wurzel), en: Second-largest stress range (root), points: 0.5}
      N_root_1: {de: Ertragbare Spiele der größten Schwingbreite (Wurzel), en: Life under the largest range (root), points: 0.75}
      N_root_2: {de: Ertragbare Spiele der zweitgrößten Schwingbreite (Wurzel), en: Life under the second-largest range (root), points: 0.5}
      D_root: {de: Schädigung an der Nahtwurzel, en: Damage at the root, points: 0.75, decimals: 2}
      ok_root: {de: Nachweis an der Nahtwurzel, en: Check at the root, points: 0.5}

  - de: Führen Sie den Ermüdungsnachweis für die Stegnähte.
    en: Verify the web welds for fatigue.
    points: 4
    results: [D_web, ok_web]
    steps:
      dt_web_1: {de: Größte Schubspannungsschwingbreite, en: Largest shear stress range, points: 1}
      dt_web_2: {de: Zweitgrößte Schubspannungsschwingbreite, en: Second-largest shear stress range, points: 0.5}
      N_web_1: {de: Ertragbare Spiele der größten Schwingbreite (Steg), en: Life under the largest range (web), points: 1}
      N_web_2: {de: Ertragbare Spiele der zweitgrößten Schwingbreite (Steg), en: Life under the second-largest range (web), points: 0.25}
      D_web: {de: Schädigung der Stegnähte, en: Damage in the web welds, points: 0.75, decimals: 2}
      ok_web: {de: Nachweis der Stegnähte, en: Check of the web welds, points: 0.5}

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
  cycles_miscounted:
    de: >
      Hinauf und Hinab wurden als zwei Spiele gezählt. Zusammen sind sie eines, also tritt jede
      Schwingbreite je Überfahrt einmal auf.
    en: >
      Up and down were counted as two cycles. Together they are one, so each range occurs once in a
      pass.
  neighbours_paired:
    de: >
      Die zweite Schwingbreite wurde vom höchsten Gipfel aus gemessen. Nach dem Ablassen am tiefsten
      Punkt steht das Wasser aber nur noch bis zum Nebengipfel.
    en: >
      The second range was measured from the highest peak. Once the lowest trough is drained, the
      water only reaches the lesser peak.
  inner_welds_left_out:
    de: >
      Es wurden nur die äußeren Flanschnähte angesetzt. Die Nähte an den Innenseiten der Flansche
      tragen mit.
    en: >
      Only the outer flange welds were counted. Those on the inner faces of the flanges carry load
      too.
    share: 0.5
  profile_for_weld:
    de: >
      Es wurde mit dem Flächenmoment des Profils gerechnet. An der Wurzel zählt die Spannung in der
      Naht, also deren Flächenmoment.
    en: >
      The second moment of area of the section was used. The root takes the stress in the weld, and
      so the welds' own value.
  one_web_weld:
    de: Es wurde nur eine Stegnaht angesetzt. Der Steg ist auf beiden Seiten geschweißt.
    en: Only one web weld was counted. The web is welded on both sides.
    share: 0.5
