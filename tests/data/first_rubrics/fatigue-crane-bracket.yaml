version: 1
task: fatigue-crane-bracket
points: 20
title:
  de: Ermüdung einer Kranbahnkonsole
  en: Fatigue of a crane bracket
statement:
  de: >
    Eine Konsole aus einem Walzprofil ist mit Kehlnähten an den ausgesteiften Flansch einer Stütze
    geschweißt. Im Abstand $e$ von den Nähten trägt sie eine Kranbahn. Bei jeder Überfahrt durchläuft
    die Auflagerkraft $eta$ · $P$ einmal die dargestellte Einflusslinie.

    Die Flanschnähte übertragen das Moment, die Stegnähte die Querkraft. Setzen Sie die Nahtflächen in
    den Wurzellinien an: außen über die Flanschbreite, innen und am Steg nur außerhalb der
    Ausrundungen. Berechnen Sie alle Längsspannungen im Abstand $h$/2 von der Schwerachse. Der
    Anschluss gilt als T-Stoß mit ℓ < 50 mm; mit * markierte Kerbfälle werden nicht angehoben.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Geben Sie für Schwingbreiten unter dem Schwellenwert die Lebensdauer ∞ („unendlich“) an.
  en: >
    A bracket made of a rolled section is fillet-welded to the stiffened flange of a column. It
    carries a crane runway at the distance $e$ from the welds. In each pass, the reaction $eta$ · $P$
    runs once through the influence line shown.

    The flange welds carry the moment and the web welds the shear. Place the throat areas at the weld
    roots: outside over the flange's width, inside and on the web only clear of the root radii. Work
    out all direct stresses at $h$/2 from the neutral axis. The connection counts as a tee joint with
    ℓ < 50 mm; categories marked * are not raised.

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
  influence_line: {de: "Einflusslinie der Auflagerkraft, Längen schematisch", en: "Influence line of the reaction, lengths schematic"}
  range_2:
    de: Schwingspiele einer Überfahrt, vom Größtwert bis zu seiner Wiederkehr
    en: The cycles of one pass, from the highest peak to its return
  sn_curves:
    de: Wöhlerlinien; Schwingbreiten am rechten Rand schädigen nicht
    en: S-N curves; ranges on the right edge do no damage

parts:
  - de: >
      Bestimmen Sie die Kerbfälle und die Bemessungswerte der Wöhlerlinien für den Übergang (Ü) und die
      Wurzel (W) der Flanschnähte sowie für die Stegnähte (S).
    en: >
      Find the detail categories and the design values of the S-N curves for the toe (t) and the root
      (r) of the flange welds, and for the web welds (w).
    points: 4
    steps:
      category_toe: {de: Kerbfall am Nahtübergang, en: Category at the toe, points: 0.5}
      ds_D_toe: {de: Dauerfestigkeit am Nahtübergang, en: Fatigue limit at the toe, points: 0.5}
      ds_L_toe: {de: Schwellenwert am Nahtübergang, en: Cut-off at the toe, points: 0.5}
      category_root: {de: Kerbfall an der Nahtwurzel, en: Category at the root, points: 0.5}
      ds_D_root: {de: Dauerfestigkeit an der Nahtwurzel, en: Fatigue limit at the root, points: 0.5}
      ds_L_root: {de: Schwellenwert an der Nahtwurzel, en: Cut-off at the root, points: 0.5}
      category_shear: {de: Kerbfall der Stegnähte, en: Category of the web welds, points: 0.5}
      dt_L: {de: Schwellenwert für Schub, en: Cut-off for shear, points: 0.5}

  - de: Zählen Sie die Schwingspiele einer Überfahrt und bestimmen Sie die Momentenschwingbreiten am Anschluss.
    en: Count the cycles of one pass, and find the moment ranges at the connection.
    points: 3.5
    steps:
      n: {de: Zahl der Überfahrten, en: Number of passes, points: 0.5}
      range_1: {de: Größte Schwingbreite der Ordinate, en: Largest range of the ordinate, points: 1}
      range_2: {de: Zweitgrößte Schwingbreite der Ordinate, en: Second-largest range of the ordinate, points: 1}
      dM_1: {de: Größte Momentenschwingbreite, en: Largest moment range, points: 0.5}
      dM_2: {de: Zweitgrößte Momentenschwingbreite, en: Second-largest moment range, points: 0.5}

  - de: Weisen Sie den Konsolflansch am Nahtübergang nach.
    en: Check the bracket's flange at the weld toe.
    points: 3.5
    steps:
      ds_toe_1: {de: Größte Spannungsschwingbreite (Übergang), en: Largest stress range (toe), points: 1}
      ds_toe_2: {de: Zweitgrößte Spannungsschwingbreite (Übergang), en: Second-largest stress range (toe), points: 0.5}
      N_toe_1: {de: Ertragbare Spiele der größten Schwingbreite (Übergang), en: Life under the largest range (toe), points: 0.75}
      N_toe_2: {de: Ertragbare Spiele der zweitgrößten Schwingbreite (Übergang), en: Life under the second-largest range (toe), points: 0.25}
      D_toe: {de: Schädigung am Nahtübergang, en: Damage at the toe, points: 0.5, decimals: 2}
      ok_toe: {de: Nachweis am Nahtübergang, en: Check at the toe, points: 0.5}

  - de: Weisen Sie die Flanschnähte an der Nahtwurzel nach.
    en: Check the flange welds at the root.
    points: 5
    steps:
      I_weld: {de: Flächenmoment der Flanschnähte, en: Second moment of area of the flange welds, points: 1.5}
      ds_root_1: {de: Größte Spannungsschwingbreite (Wurzel), en: Largest stress range (root), points: 0.5}
      ds_root_2: {de: Zweitgrößte Spannungsschwingbreite (Wurzel), en: Second-largest stress range (root), points: 0.5}
      N_root_1: {de: Ertragbare Spiele der größten Schwingbreite (Wurzel), en: Life under the largest range (root), points: 0.75}
      N_root_2: {de: Ertragbare Spiele der zweitgrößten Schwingbreite (Wurzel), en: Life under the second-largest range (root), points: 0.5}
      D_root: {de: Schädigung an der Nahtwurzel, en: Damage at the root, points: 0.75, decimals: 2}
      ok_root: {de: Nachweis an der Nahtwurzel, en: Check at the root, points: 0.5}

  - de: Weisen Sie die Stegnähte nach.
    en: Check the web welds.
    points: 4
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
  cycles_miscounted:
    de: Jede Schwingbreite tritt je Überfahrt nur einmal auf; Hinauf und Hinab sind zusammen ein Spiel.
    en: Each range occurs only once in a pass; up and down together are one cycle.
  neighbours_paired:
    de: Hier ist vom höchsten Gipfel aus gemessen. Nach dem Ablassen am tiefsten Punkt steht das Wasser nur noch bis zum Nebengipfel.
    en: This is measured from the highest peak. Once the lowest trough is drained, the water only reaches the lesser peak.
  inner_welds_left_out:
    de: Die Nähte an den Innenseiten der Flansche fehlen.
    en: The welds on the inner faces of the flanges are missing.
    share: 0.5
  profile_for_weld:
    de: An der Wurzel zählt die Spannung in der Naht, nicht die im Profil.
    en: At the root, the stress in the weld counts, not that in the section.
  one_web_weld:
    de: Der Steg ist auf beiden Seiten geschweißt; hier trägt nur eine Naht.
    en: The web is welded on both sides; only one weld is counted here.
    share: 0.5
