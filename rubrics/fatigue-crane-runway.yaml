version: 1
task: fatigue-crane-runway
points: 20
title:
  de: Ermüdung eines Kranbahnträgers
  en: Fatigue of a crane runway girder
statement:
  de: >
    Ein geschweißter Kranbahnträger läuft über zwei gleiche Felder durch. Bei jeder Überfahrt rollt
    ein Rad mit der Last $P$ über den ganzen Träger; zurück fährt es ohne Last. Steg und Untergurt
    sind durch zwei durchgehende, von Hand geschweißte Längskehlnähte verbunden. $S_y$ ist das
    statische Moment, das auf eine dieser Nähte entfällt.

    Untersuchen Sie eine Naht in Feldmitte (F) und unmittelbar links der Mittelstütze (S). Verwenden
    Sie die angegebenen Ordinaten der Einflusslinien. Die Schädigungen aus Längs- und Schubspannung
    werden addiert; örtliche Spannungen aus der Radlast bleiben außer Ansatz.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Geben Sie für Schwingbreiten unter dem Schwellenwert die Lebensdauer ∞ („unendlich“) an.
  en: >
    A welded crane runway girder is continuous over two equal spans. In each pass, one wheel with
    the load $P$ rolls over the whole girder; it returns with no load. Two continuous longitudinal
    fillet welds, made by hand, join the web to the bottom flange. $S_y$ is the first moment of area
    that falls to one of these welds.

    Examine one weld at midspan (F) and just left of the middle support (S). Use the printed
    ordinates of the influence lines. Add the damage from direct stress to that from shear, and
    ignore local stresses under the wheel.

    Use EN 1993-1-9 with $gamma_Ff$ = 1.0, and divide the fatigue strengths by $gamma_Mf$. Count
    cycles by the reservoir method and sum the damage by the Palmgren-Miner rule. For a range under
    the cut-off, give the life as ∞ ("infinite").
givens:
  l_span: {de: Feldlänge, en: Span}
  P: {de: Radlast, en: Wheel load}
  passes_per_year: {de: Überfahrten je Jahr, en: Passes per year}
  years: {de: Bisherige Betriebszeit, en: Time in service so far}
  load_factor: {de: Faktor der Lasterhöhung, en: Factor by which the load rises}
  years_wanted: {de: Gewünschte weitere Nutzungsdauer, en: Further life wanted}
  gamma_Mf: {de: Teilsicherheitsbeiwert, en: Partial factor}
  I_y: {de: Flächenmoment 2. Grades, en: Second moment of area}
  z_weld: {de: Abstand der Naht von der Schwerachse, en: Distance of the weld from the neutral axis}
  S_y: {de: Statisches Moment je Naht, en: First moment of area per weld}
  a_w: {de: Nahtdicke, en: Throat thickness}
words:
  ds: Δσ
  dt: Δτ
  category: {de: KF, en: DC}
  title_category: {de: Kerbfall, en: category}
  time: {de: Zeit, en: Time}
  title_weld: {de: Längsspannung, en: Direct stress}
  title_shear: {de: Schub, en: Shear}
  weld: w
  shear: τ
  span: F
  support: S
  raised: {de: neu, en: new}
  eta_sagging: η_F_1
  eta_hogging: η_F_2
  l_span: l
  passes_per_year: n_a
  passes: n
  years: T
  left: {de: Rest, en: left}
  wanted: {de: soll, en: req}
  load_factor: f
captions:
  system:
    de: System und Querschnitt (Querschnitt schematisch)
    en: System and cross-section (section schematic)
  influence_lines:
    de: Einflusslinien für Moment und Querkraft
    en: Influence lines of moment and shear
  dM_support:
    de: Schwingspiele einer Überfahrt, vom Größtwert bis zu seiner Wiederkehr
    en: The cycles of one pass, from the highest peak to its return
  sn_curves:
    de: Wöhlerlinien; Schwingbreiten am rechten Rand schädigen nicht
    en: S-N curves; ranges on the right edge do no damage

parts:
  - de: >
      Ordnen Sie der Naht ihre Kerbfälle für Längsspannung und Schub zu. Bestimmen Sie die
      Bemessungswerte der Dauerfestigkeit und der Schwellenwerte.
    en: >
      Assign the weld its detail categories for direct stress and for shear. Determine the design
      values of the fatigue limit and the cut-off limits.
    points: 2.5
    results: [ds_D_weld, dt_L]
    steps:
      category_weld: {de: Kerbfall für Längsspannung, en: Category for direct stress, points: 0.5}
      ds_D_weld: {de: Dauerfestigkeit, en: Constant amplitude fatigue limit, points: 0.5}
      ds_L_weld: {de: Schwellenwert für Längsspannung, en: Cut-off for direct stress, points: 0.5}
      category_shear: {de: Kerbfall für Schub, en: Category for shear, points: 0.5}
      dt_L: {de: Schwellenwert für Schub, en: Cut-off for shear, points: 0.5}

  - de: >
      Welche Spannungsschwingbreiten erzeugt eine Überfahrt an beiden Stellen, und wie oft sind sie
      bisher aufgetreten?
    en: >
      Which stress ranges does one pass cause at both sections, and how often have they occurred so
      far?
    points: 5.5
    results: [ds_span, dt]
    steps:
      n: {de: Zahl der Überfahrten, en: Number of passes, points: 0.5}
      dM_span: {de: Momentenschwingbreite im Feld, en: Moment range at midspan, points: 1.5}
      dM_support: {de: Momentenschwingbreite an der Stütze, en: Moment range at the support, points: 1}
      ds_span: {de: Längsspannungsschwingbreite im Feld, en: Direct stress range at midspan, points: 1}
      ds_support: {de: Längsspannungsschwingbreite an der Stütze, en: Direct stress range at the support, points: 0.5}
      dt: {de: Größte Schubspannungsschwingbreite, en: Largest shear stress range, points: 1}

  - de: Führen Sie an beiden Stellen den Ermüdungsnachweis für die bisherige Betriebszeit.
    en: Verify both sections for fatigue over the time in service so far.
    points: 5
    results: [D_span, D_support, ok]
    steps:
      N_sigma_span: {de: Ertragbare Spiele aus Längsspannung im Feld, en: Life under direct stress at midspan, points: 1}
      N_sigma_support: {de: Ertragbare Spiele aus Längsspannung an der Stütze, en: Life under direct stress at the support, points: 0.5}
      N_tau: {de: Ertragbare Spiele der größten Schubschwingbreite, en: Life under the largest shear range, points: 1}
      D_span: {de: Schädigung im Feld, en: Damage at midspan, points: 1, decimals: 2}
      D_support: {de: Schädigung an der Stütze, en: Damage at the support, points: 1, decimals: 2}
      ok: {de: Ermüdungsnachweis, en: Fatigue check, points: 0.5}

  - de: >
      Von nun an steigt die Radlast auf das $load_factor$-Fache, bei gleich vielen Überfahrten je
      Jahr. Wie viele Jahre hält die Naht in Feldmitte noch? Reicht das für die gewünschte weitere
      Nutzungsdauer?
    en: >
      From now on the wheel load is multiplied by $load_factor$, with the same number of passes a
      year. For how many more years does the weld last at midspan? Is that enough for the further
      life required?
    points: 5
    results: [years_left, ok_life]
    steps:
      ds_raised: {de: Erhöhte Längsspannungsschwingbreite, en: Raised direct stress range, points: 0.5}
      dt_raised: {de: Erhöhte Schubspannungsschwingbreite, en: Raised shear stress range, points: 0.5}
      N_sigma_raised: {de: Ertragbare Spiele aus erhöhter Längsspannung, en: Life under the raised direct stress, points: 0.75}
      N_tau_raised: {de: Ertragbare Spiele aus erhöhtem Schub, en: Life under the raised shear, points: 0.75}
      passes_left: {de: Verbleibende Überfahrten, en: Passes left, points: 1.5}
      years_left: {de: Restnutzungsdauer, en: Remaining life, points: 0.5}
      ok_life: {de: Nachweis der weiteren Nutzungsdauer, en: Check of the further life, points: 0.5}

  - de: Nennen und begründen Sie zwei bauliche Maßnahmen, die die Lebensdauer verlängern.
    en: Name two changes to the structure that lengthen its life, and say why they do.
    points: 2
    results: [improvements]
    steps:
      improvements:
        de: Zwei Maßnahmen
        en: Two changes
        points: 2
        criteria:
          - de: Eine wirksame Maßnahme, mit Begründung
            en: One effective change, with its reason
            points: 1
          - de: Eine zweite, andersartige Maßnahme, mit Begründung
            en: A second change of another kind, with its reason
            points: 1
        answer:
          de: >
            Ein größeres Widerstandsmoment senkt $ds$, eine dickere Naht senkt $dt$, und zusätzliche
            Stützen verkleinern die Momente. Eine automatisch geschweißte Naht ohne Ansatzstellen
            hat einen höheren Kerbfall. Eine höhere Stahlgüte hilft nicht.
          en: >
            A larger section modulus lowers $ds$, a thicker weld lowers $dt$, and more supports
            reduce the moments. An automatic weld without stop-start positions has a higher
            category. A stronger steel does not help.

routes:
  scaled:
    de: Aus der größeren Schwingbreite im Verhältnis umgerechnet
    en: Scaled from the larger range
  used_up:
    de: Als null angegeben, weil die Lebensdauer schon aufgebraucht ist
    en: Stated as zero, as the life is already used up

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
  return_counted:
    de: Die Rückfahrt wurde mitgezählt. Ohne Last erzeugt sie keine Schwingspiele.
    en: The return was counted as a pass. With no load, it causes no cycles.
  weld_counted_twice:
    de: >
      Der Schubfluss wurde auf zwei Nähte verteilt. Das gegebene statische Moment gilt aber schon
      für eine Naht.
    en: >
      The shear flow was shared between two welds. The given first moment of area is already that
      for one weld.
    share: 0.5
  cycles_miscounted:
    de: >
      Das Stützmoment wurde mit einem Spiel je Überfahrt gezählt. Es sind zwei, denn es geht auf
      null zurück, wenn das Rad über der Stütze steht.
    en: >
      The support moment was counted as one cycle per pass. There are two, as it returns to zero
      when the wheel is over the support.
    share: 0.5
  shear_left_out:
    de: Es wurde nur die Schädigung aus Längsspannung angesetzt. Die aus Schub ist zu addieren.
    en: Only the damage from direct stress was counted. That from shear has to be added.
    share: 0.5
  earlier_damage_ignored:
    de: >
      Es wurde wie für einen neuen Träger gerechnet. Verfügbar ist nur, was die bisherige Schädigung
      bis 1 übrig lässt.
    en: The girder was treated as new. Only what the damage so far leaves of 1 is still available.
    share: 0.5
