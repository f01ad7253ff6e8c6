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
  system: {de: System und Querschnitt (Querschnitt schematisch), en: System and cross-section (section schematic)}
  influence_lines: {de: Einflusslinien für Moment und Querkraft, en: Influence lines of moment and shear}
  dM_support:
    de: Schwingspiele einer Überfahrt, vom Größtwert bis zu seiner Wiederkehr
    en: The cycles of one pass, from the highest peak to its return
  sn_curves:
    de: Wöhlerlinien; Schwingbreiten am rechten Rand schädigen nicht
    en: S-N curves; ranges on the right edge do no damage

parts:
  - de: Ordnen Sie der Naht ihre Kerbfälle zu und bestimmen Sie die Bemessungswerte der Wöhlerlinien.
    en: Find the weld's detail categories and the design values of its S-N curves.
    points: 2.5
    steps:
      category_weld: {de: Kerbfall für Längsspannung, en: Category for direct stress, points: 0.5}
      ds_D_weld: {de: Dauerfestigkeit, en: Constant amplitude fatigue limit, points: 0.5}
      ds_L_weld: {de: Schwellenwert für Längsspannung, en: Cut-off for direct stress, points: 0.5}
      category_shear: {de: Kerbfall für Schub, en: Category for shear, points: 0.5}
      dt_L: {de: Schwellenwert für Schub, en: Cut-off for shear, points: 0.5}

  - de: Bestimmen Sie die Zahl der bisherigen Überfahrten und die größten Schwingbreiten an beiden Stellen.
    en: Find the number of passes so far and the largest ranges at both places.
    points: 5.5
    steps:
      n: {de: Zahl der Überfahrten, en: Number of passes, points: 0.5}
      dM_span: {de: Momentenschwingbreite im Feld, en: Moment range at midspan, points: 1.5}
      dM_support: {de: Momentenschwingbreite an der Stütze, en: Moment range at the support, points: 1}
      ds_span: {de: Längsspannungsschwingbreite im Feld, en: Direct stress range at midspan, points: 1}
      ds_support: {de: Längsspannungsschwingbreite an der Stütze, en: Direct stress range at the support, points: 0.5}
      dt: {de: Größte Schubspannungsschwingbreite, en: Largest shear stress range, points: 1}

  - de: Führen Sie an beiden Stellen den Ermüdungsnachweis für die bisherige Betriebszeit.
    en: Check both places for fatigue over the time in service so far.
    points: 5
    steps:
      N_sigma_span: {de: Ertragbare Spiele aus Längsspannung im Feld, en: Life under direct stress at midspan, points: 1}
      N_sigma_support: {de: Ertragbare Spiele aus Längsspannung an der Stütze, en: Life under direct stress at the support, points: 0.5}
      N_tau: {de: Ertragbare Spiele der größten Schubschwingbreite, en: Life under the largest shear range, points: 1}
      D_span: {de: Schädigung im Feld, en: Damage at midspan, points: 1, decimals: 2}
      D_support: {de: Schädigung an der Stütze, en: Damage at the support, points: 1, decimals: 2}
      ok: {de: Ermüdungsnachweis, en: Fatigue check, points: 0.5}

  - de: >
      Von nun an steigt die Radlast auf das $load_factor$-Fache, bei gleich vielen Überfahrten je Jahr.
      Wie lange hält die Naht in Feldmitte noch? Reicht das für die gewünschte weitere Nutzungsdauer?
    en: >
      From now on the wheel load is $load_factor$ times as high, with the same number of passes a year. How much
      longer does the weld last at midspan? Is that enough for the further life wanted?
    points: 5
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
            Stützen verkleinern die Momente. Eine automatisch geschweißte Naht ohne Ansatzstellen hat
            einen höheren Kerbfall. Eine höhere Stahlgüte hilft nicht.
          en: >
            A larger section modulus lowers $ds$, a thicker weld lowers $dt$, and more supports reduce
            the moments. An automatic weld without stop-start positions has a higher category. A
            stronger steel does not help.

routes:
  scaled:
    de: Aus der größeren Schwingbreite im Verhältnis umgerechnet
    en: Scaled from the larger range
  used_up:
    de: Als null angegeben, weil die Lebensdauer schon aufgebraucht ist
    en: Stated as zero, as the life is already used up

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
  return_counted:
    de: Die Rückfahrt ohne Last erzeugt keine Schwingspiele.
    en: The return with no load causes no cycles.
  weld_counted_twice:
    de: Das statische Moment gilt bereits für eine Naht; die Nahtdicke zählt nur einmal.
    en: The first moment of area is already that for one weld; the throat counts only once.
    share: 0.5
  cycles_miscounted:
    de: Die Spiele je Überfahrt sind falsch gezählt. Das Stützmoment geht auf null zurück, wenn das Rad über der Stütze steht.
    en: The cycles per pass are miscounted. The support moment returns to zero when the wheel is over the support.
    share: 0.5
  shear_left_out:
    de: Die Schädigung aus Schub fehlt.
    en: The damage from shear is missing.
    share: 0.5
  earlier_damage_ignored:
    de: Die Schädigung aus der bisherigen Betriebszeit ist nicht abgezogen.
    en: The damage from the time in service so far is not deducted.
    share: 0.5
