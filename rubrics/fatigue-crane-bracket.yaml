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
    Anschluss gilt als T-Stoß mit der Anschlusslänge ℓ < 50 mm; mit * markierte Kerbfälle werden
    nicht angehoben.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$;
    diese Bemessungswerte tragen den Index d. Ganzzahlige Tafelwerte der Festigkeiten sind zulässig.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Schädigt eine Schwingbreite nicht, so sind ihre ertragbaren Spiele $N$ = ∞ („unendlich“).
  en: >
    A bracket made of a rolled section is fillet-welded to the stiffened flange of a column. It
    carries a crane runway at the distance $e$ from the welds. In each pass of the crane, the
    reaction $eta$ · $P$ follows the influence line once.

    The flange welds carry the moment and the web welds the shear. Concentrate the throat areas at
    the weld roots. The outer welds run over the full flange width; the inner ones and the web welds
    stop at the root radii. Calculate all direct stresses at $h$/2 from the neutral axis. The
    connection counts as a tee joint of attachment length ℓ < 50 mm; do not upgrade categories
    marked *.

    Use EN 1993-1-9 with $gamma_Ff$ = 1.0. Divide the fatigue strengths by $gamma_Mf$; these design
    values have the subscript d. Tabulated strengths, rounded to whole numbers, may be used. Count
    cycles by the reservoir method and sum the damage by the Palmgren-Miner rule. If a range does no
    damage, its endurance is $N$ = ∞ (“infinite”).
givens:
  bracket: {de: Konsole, en: Bracket}
  e: {de: Hebelarm, en: Lever arm}
  a_flange: {de: Dicke der Flanschnähte, en: Throat thickness of the flange welds}
  a_web: {de: Dicke der Stegnähte, en: Throat thickness of the web welds}
  P: {de: Kranlast, en: Crane load}
  ordinates: {de: Extremwerte der Einflusslinie, en: Peaks of the influence line}
  passes_per_year: {de: Überfahrten je Jahr, en: Passes per year}
  years: {de: Nutzungsdauer, en: Design life}
  gamma_Mf: {de: Teilsicherheitsbeiwert (Ermüdung), en: Partial factor (fatigue)}
constants:
  f_y: {de: Streckgrenze (S355), en: Yield strength (S355)}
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
  toe: {de: Ü, en: toe}
  root: {de: W, en: root}
  web: {de: S, en: w}
  flange: {de: F, en: f}
  weld: {de: Naht, en: weld}
  shear: τ
  ordinates: η
  range: Δη
  passes_per_year: n_a
  years: T
  ds_C_toe: {de: Δσ_C_d_Ü, en: Δσ_C_d_toe}
  ds_D_toe: {de: Δσ_D_d_Ü, en: Δσ_D_d_toe}
  ds_L_toe: {de: Δσ_L_d_Ü, en: Δσ_L_d_toe}
  ds_C_root: {de: Δσ_C_d_W, en: Δσ_C_d_root}
  ds_D_root: {de: Δσ_D_d_W, en: Δσ_D_d_root}
  ds_L_root: {de: Δσ_L_d_W, en: Δσ_L_d_root}
  dt_C: Δτ_C_d
  dt_L: Δτ_L_d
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
      <ask>Ordnen Sie dem Übergang (Ü) und der Wurzel (W) der Flanschnähte sowie den Stegnähten (S)
      ihre Kerbfälle zu. Bestimmen Sie die Bemessungswerte der Dauerfestigkeiten und
      Schwellenwerte, für Schub nur den Schwellenwert.</ask>
    en: >
      <ask>Assign detail categories to the toe and the root of the flange welds, and to the web
      welds (w). Determine the design values of their fatigue limits and cut-off limits; for shear,
      only the cut-off limit.</ask>
    points: 4
    results: [ds_D_toe, ds_D_root, dt_L]
    steps:
      category_toe:
        de: Kerbfall am Nahtübergang
        en: Detail category at the toe
        points: 0.5
        why:
          de: Der Riss geht vom Nahtübergang eines T-Stoßes mit ℓ < 50 mm ins Grundmaterial.
          en: The crack runs from the toe of a tee joint with ℓ < 50 mm into the parent metal.
      ds_D_toe: {de: Dauerfestigkeit am Nahtübergang, en: Fatigue limit at the toe, points: 0.5}
      ds_L_toe: {de: Schwellenwert am Nahtübergang, en: Cut-off limit at the toe, points: 0.5}
      category_root:
        de: Kerbfall an der Nahtwurzel
        en: Detail category at the root
        points: 0.5
        why:
          de: >
            Bei Kehlnähten wirkt der ungeschweißte Spalt wie ein Riss, der durch die Naht wächst.
            Die Tabelle nennt 36*; der Kerbfall wird nicht angehoben.
          en: >
            With fillet welds, the unwelded gap acts like a crack that grows through the throat. The
            table gives 36*, which is not upgraded.
      ds_D_root: {de: Dauerfestigkeit an der Nahtwurzel, en: Fatigue limit at the root, points: 0.5}
      ds_L_root: {de: Schwellenwert an der Nahtwurzel, en: Cut-off limit at the root, points: 0.5}
      category_shear:
        de: Kerbfall der Stegnähte
        en: Detail category of the web welds
        points: 0.5
        why:
          de: Kehlnähte, die Schub übertragen, haben eine eigene Wöhlerlinie ohne Knick.
          en: Fillet welds that transmit shear have a curve of their own, without a knee.
      dt_L: {de: Schwellenwert für Schub, en: Cut-off limit for shear, points: 0.5}

  - de: >
      <ask>Welche Momentenschwingbreiten erzeugt eine Überfahrt am Anschluss, und wie oft treten sie
      in der Nutzungsdauer auf?</ask>
    en: >
      <ask>Which moment ranges does one pass cause at the connection, and how often do they occur in
      the design life?</ask>
    points: 3.5
    results: [dM_1]
    steps:
      n:
        de: Zahl der Überfahrten
        en: Number of passes
        points: 0.5
        why:
          de: Jede Überfahrt durchläuft die Einflusslinie einmal.
          en: Each pass follows the influence line once.
      range_1:
        de: Größte Schwingbreite der Ordinate
        en: Largest range of the ordinate
        points: 1
        why:
          de: Das erste Spiel reicht vom höchsten Gipfel bis ins tiefste Tal.
          en: The first cycle runs from the highest peak to the lowest trough.
      range_2:
        de: Zweitgrößte Schwingbreite der Ordinate
        en: Second-largest range of the ordinate
        points: 1
        why:
          de: >
            Nach dem Ablassen am tiefsten Punkt bleibt Wasser hinter dem Nebengipfel stehen; seine
            Tiefe ist das zweite Spiel.
          en: >
            Once the lowest trough is drained, water stays behind the lesser peak; its depth is the
            second cycle.
      dM_1:
        de: Größte Momentenschwingbreite
        en: Largest moment range
        points: 0.5
        why:
          de: Die Auflagerkraft wirkt am Hebelarm $e$ auf die Nähte.
          en: The reaction acts on the welds with the lever arm $e$.
      dM_2:
        de: Zweitgrößte Momentenschwingbreite
        en: Second-largest moment range
        points: 0.5
        why:
          de: Wie zuvor, mit der kleineren Schwingbreite.
          en: As before, with the smaller range.

  - de: <ask>Führen Sie den Ermüdungsnachweis für den Konsolflansch am Nahtübergang.</ask>
    en: <ask>Verify the bracket's flange for fatigue at the weld toe.</ask>
    points: 3.5
    results: [ds_toe_1, D_toe, ok_toe]
    steps:
      ds_toe_1:
        de: Größte Spannungsschwingbreite (Übergang)
        en: Largest stress range (toe)
        points: 1
        why:
          de: Am Übergang reißt der Flansch, also zählt die Randspannung des Profils.
          en: At the toe it is the flange that cracks, so the section's extreme fibre stress counts.
      ds_toe_2:
        de: Zweitgrößte Spannungsschwingbreite (Übergang)
        en: Second-largest stress range (toe)
        points: 0.5
        why:
          de: Wie zuvor, mit der kleineren Schwingbreite.
          en: As before, with the smaller range.
      N_toe_1: {de: Ertragbare Spiele der größten Schwingbreite (Übergang), en: Endurance under the largest range (toe), points: 0.75}
      N_toe_2: {de: Ertragbare Spiele der zweitgrößten Schwingbreite (Übergang), en: Endurance under the second-largest range (toe), points: 0.25}
      D_toe:
        de: Schädigung am Nahtübergang
        en: Damage at the toe
        points: 0.5
        decimals: 2
        why:
          de: >
            Jede der Schwingbreiten tritt $n$-mal auf. {?harmless_toe} Alle Schwingbreiten der
            Längsspannung liegen hier unter der Dauerfestigkeit. Allein lassen sie keinen Riss
            wachsen, also darf ihre Schädigung null sein (EN 1993-1-9, 7.1). Die flache Gerade setzt
            voraus, dass andere Spiele einen Riss öffnen; mit ihr zu rechnen liegt auf der sicheren
            Seite. Beides ist richtig.
          en: >
            Each of the ranges occurs $n$ times. {?harmless_toe} All direct stress ranges here lie
            below the fatigue limit. On their own they grow no crack, so their damage may be taken
            as zero (EN 1993-1-9, 7.1). The shallower slope presumes that other cycles start a
            crack; using it anyway is on the safe side. Both are right.
      ok_toe: {de: Nachweis am Nahtübergang, en: Verification at the toe, points: 0.5}

  - de: <ask>Führen Sie den Ermüdungsnachweis für die Wurzel der Flanschnähte.</ask>
    en: <ask>Verify the flange welds for fatigue at the root.</ask>
    points: 5
    results: [D_root, ok_root]
    steps:
      I_weld:
        de: Flächenmoment der Flanschnähte
        en: Second moment of area of the flange welds
        points: 1.5
        why:
          de: >
            Die Nahtflächen sind so dünn, dass nur ihre Steiner-Anteile zählen: zwei außen bei $h$/2
            und vier kurze an den Innenseiten der Flansche.
          en: >
            The throat areas are so thin that only their parallel-axis terms count: two outside at
            $h$/2, and four short ones on the inner faces of the flanges.
      ds_root_1:
        de: Größte Spannungsschwingbreite (Wurzel)
        en: Largest stress range (root)
        points: 0.5
        why:
          de: An der Wurzel reißt die Naht, also zählt die Spannung im Nahtquerschnitt.
          en: At the root it is the weld that cracks, so the stress in the throat counts.
      ds_root_2:
        de: Zweitgrößte Spannungsschwingbreite (Wurzel)
        en: Second-largest stress range (root)
        points: 0.5
        why:
          de: Wie zuvor, mit der kleineren Schwingbreite.
          en: As before, with the smaller range.
      N_root_1: {de: Ertragbare Spiele der größten Schwingbreite (Wurzel), en: Endurance under the largest range (root), points: 0.75}
      N_root_2: {de: Ertragbare Spiele der zweitgrößten Schwingbreite (Wurzel), en: Endurance under the second-largest range (root), points: 0.5}
      D_root:
        de: Schädigung an der Nahtwurzel
        en: Damage at the root
        points: 0.75
        decimals: 2
        why:
          de: >
            Jede der Schwingbreiten tritt $n$-mal auf. {?harmless_root} Alle Schwingbreiten der
            Längsspannung liegen hier unter der Dauerfestigkeit. Allein lassen sie keinen Riss
            wachsen, also darf ihre Schädigung null sein (EN 1993-1-9, 7.1). Die flache Gerade setzt
            voraus, dass andere Spiele einen Riss öffnen; mit ihr zu rechnen liegt auf der sicheren
            Seite. Beides ist richtig.
          en: >
            Each of the ranges occurs $n$ times. {?harmless_root} All direct stress ranges here lie
            below the fatigue limit. On their own they grow no crack, so their damage may be taken
            as zero (EN 1993-1-9, 7.1). The shallower slope presumes that other cycles start a
            crack; using it anyway is on the safe side. Both are right.
      ok_root: {de: Nachweis an der Nahtwurzel, en: Verification at the root, points: 0.5}

  - de: <ask>Führen Sie den Ermüdungsnachweis für die Stegnähte.</ask>
    en: <ask>Verify the web welds for fatigue.</ask>
    points: 4
    results: [D_web, ok_web]
    steps:
      dt_web_1:
        de: Größte Schubspannungsschwingbreite
        en: Largest shear stress range
        points: 1
        why:
          de: Zwei Stegnähte der Länge $d$ teilen sich die Querkraft gleichmäßig.
          en: Two web welds of length $d$ share the shear force evenly.
      dt_web_2:
        de: Zweitgrößte Schubspannungsschwingbreite
        en: Second-largest shear stress range
        points: 0.5
        why:
          de: Wie zuvor, mit der kleineren Schwingbreite.
          en: As before, with the smaller range.
      N_web_1: {de: Ertragbare Spiele der größten Schwingbreite (Steg), en: Endurance under the largest range (web), points: 1}
      N_web_2: {de: Ertragbare Spiele der zweitgrößten Schwingbreite (Steg), en: Endurance under the second-largest range (web), points: 0.25}
      D_web:
        de: Schädigung der Stegnähte
        en: Damage in the web welds
        points: 0.75
        decimals: 2
        why:
          de: Jede der Schwingbreiten tritt $n$-mal auf.
          en: Each of the ranges occurs $n$ times.
      ok_web:
        de: Nachweis der Stegnähte
        en: Verification of the web welds
        points: 0.5
        figures: [sn_curves]
        why:
          de: >
            Die Wöhlerlinien gelten bis 1,5 · $f_y$ = {ds_limit}, für Schub bis 1,5 · $f_y$/√3 =
            {dt_limit} (EN 1993-1-9, 8). Die größten Schwingbreiten der Aufgabe sind {=ds_max} und
            {=dt_max}. {?within_limits} Es entscheidet also die Schädigung. {!within_limits} Ein
            Detail über der Grenze versagt schon deshalb.
          en: >
            The S-N curves hold up to 1.5 · $f_y$ = {ds_limit}, and in shear up to 1.5 · $f_y$/√3 =
            {dt_limit} (EN 1993-1-9, 8). The largest ranges in this task are {=ds_max} and
            {=dt_max}. {?within_limits} So the damage decides. {!within_limits} A detail beyond the
            limit fails for that alone.

routes:
  scaled:
    de: Aus der größeren Schwingbreite im Verhältnis umgerechnet
    en: Scaled from the larger range
  tabulated:
    de: Aus einem ganzzahligen Tafelwert
    en: From a value tabulated in whole numbers
  from_category:
    de: Vom Kerbfall bei 2·10⁶ Spielen aus gerechnet
    en: Worked from the detail category at 2·10⁶ cycles
  under_fatigue_limit:
    de: Ohne Schädigung aus Längsspannung, die stets unter der Dauerfestigkeit bleibt
    en: With no damage from direct stress, whose ranges all lie below the fatigue limit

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
