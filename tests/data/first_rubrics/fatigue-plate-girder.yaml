version: 1
task: fatigue-plate-girder
points: 35
title:
  de: Ermüdung eines geschweißten Trägers mit Gurtlamellen
  en: Fatigue of a plate girder with cover plates
statement:
  de: >
    Ein geschweißter Träger mit durchgehenden Lamellen auf beiden Gurten läuft über zwei gleiche Felder.
    Bei jeder Fahrt rollt die Last $P_out$ über den ganzen Träger und die Last $P_back$ wieder zurück.
    Verwenden Sie die angegebenen Einflusslinien; die der Querkraft fasst beide Seiten der Stütze
    zusammen.

    Untersuchen Sie über der Mittelstütze S drei Details: (1) die durchgehenden Kehlnähte der Lamellen,
    nur auf Schub; (2) die durchgehenden, von Hand geschweißten Halskehlnähte zwischen Steg und Gurt,
    mit der Summe der Schädigungen aus Längsspannung und Schub; (3) die an Gurt und Steg geschweißte
    Quersteife (ℓ ≤ 50 mm), nur auf Längsspannung. Berechnen Sie die Längsspannung an der Innenseite
    des Gurts. Die Nähte zählen nicht zum Querschnitt; örtliche Spannungen aus der Last bleiben außer
    Ansatz.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Geben Sie für Schwingbreiten unter dem Schwellenwert die Lebensdauer ∞ („unendlich“) an.
  en: >
    A welded girder with continuous cover plates on both flanges runs over two equal spans. On each
    trip, the load $P_out$ rolls over the whole girder and the load $P_back$ rolls back. Use the printed
    influence lines; that of the shear combines both sides of the support.

    Examine three details over the middle support S: (1) the continuous fillet welds of the cover
    plates, in shear only; (2) the continuous fillet welds between web and flange, made by hand, adding
    the damage from direct stress to that from shear; (3) the transverse stiffener welded to flange and
    web (ℓ ≤ 50 mm), under direct stress only. Work out the direct stress at the inner face of the
    flange. Leave the welds out of the section values, and ignore local stresses under the load.

    Use EN 1993-1-9 with $gamma_Ff$ = 1.0, and divide the fatigue strengths by $gamma_Mf$. Count
    cycles by the reservoir method and sum the damage by the Palmgren-Miner rule. For a range under
    the cut-off, give the life as ∞ ("infinite").
givens:
  l_span: {de: Feldlänge, en: Span}
  P_out: {de: Last auf dem Hinweg, en: Load on the way out}
  P_back: {de: Last auf dem Rückweg, en: Load on the way back}
  trips_per_day: {de: Fahrten (hin und zurück) je Tag, en: Trips (out and back) per day}
  days_per_year: {de: Betriebstage je Jahr, en: Working days per year}
  years: {de: Betriebszeit, en: Time in service}
  gamma_Mf: {de: Teilsicherheitsbeiwert, en: Partial factor}
  h_w: {de: Steghöhe, en: Depth of the web}
  t_w: {de: Stegdicke, en: Thickness of the web}
  b_f: {de: Gurtbreite, en: Width of a flange}
  t_f: {de: Gurtdicke, en: Thickness of a flange}
  b_cover: {de: Lamellenbreite, en: Width of a cover plate}
  t_cover: {de: Lamellendicke, en: Thickness of a cover plate}
  a_cover: {de: Dicke der Lamellennähte, en: Throat of the cover plate welds}
  a_web: {de: Dicke der Halsnähte, en: Throat of the web-to-flange welds}
words:
  ds: Δσ
  dt: Δτ
  category: {de: KF, en: DC}
  title_category: {de: Kerbfall, en: category}
  time: {de: Zeit, en: Time}
  title_web: {de: Längsspannung, en: Direct stress}
  title_stiffener: {de: Längsspannung, en: Direct stress}
  title_shear: {de: Schub, en: Shear}
  cover: {de: La, en: c}
  web: {de: H, en: w}
  I_web: {de: I_Steg, en: I_web}
  flange: f
  stiffener: {de: St, en: st}
  shear: τ
  support: S
  out: {de: hin, en: out}
  back: {de: rück, en: back}
  left: {de: Rest, en: left}
  l_span: l
  trips_per_day: n_d
  days_per_year: d_a
  years: T
captions:
  system: {de: "System, Querschnitt und Ansicht an der Mittelstütze", en: "System, cross-section and elevation at the middle support"}
  influence_lines: {de: Einflusslinien an der Mittelstütze, en: Influence lines at the middle support}
  dV_2:
    de: Schwingspiele einer Fahrt, vom Größtwert bis zu seiner Wiederkehr
    en: The cycles of one trip, from the highest peak to its return
  sn_curves:
    de: Wöhlerlinien der drei Details; Schwingbreiten am rechten Rand schädigen nicht
    en: S-N curves of the three details; ranges on the right edge do no damage

parts:
  - de: Berechnen Sie die Querschnittswerte.
    en: Calculate the section values.
    points: 4
    steps:
      I_y: {de: Flächenmoment 2. Grades, en: Second moment of area, points: 2}
      S_cover: {de: Statisches Moment einer Lamelle, en: First moment of area of one cover plate, points: 1}
      S_flange: {de: Statisches Moment eines Gurts ohne Lamelle, en: First moment of area of one flange without its cover plate, points: 1}

  - de: Bestimmen Sie die Kerbfälle und die Bemessungswerte der Wöhlerlinien.
    en: Find the detail categories and the design values of the S-N curves.
    points: 5.5
    steps:
      category_web: {de: Kerbfall der Halsnähte für Längsspannung, en: Category of the web-to-flange welds for direct stress, points: 1}
      ds_D_web: {de: Dauerfestigkeit der Halsnähte, en: Fatigue limit of the web-to-flange welds, points: 0.5}
      ds_L_web: {de: Schwellenwert der Halsnähte, en: Cut-off of the web-to-flange welds, points: 0.5}
      category_stiffener: {de: Kerbfall der Quersteife, en: Category of the stiffener, points: 1}
      ds_D_stiffener: {de: Dauerfestigkeit an der Quersteife, en: Fatigue limit at the stiffener, points: 0.5}
      ds_L_stiffener: {de: Schwellenwert an der Quersteife, en: Cut-off at the stiffener, points: 0.5}
      category_shear: {de: Kerbfall der Längsnähte für Schub, en: Category of the longitudinal welds for shear, points: 1}
      dt_L: {de: Schwellenwert für Schub, en: Cut-off for shear, points: 0.5}

  - de: Zählen Sie die Schwingspiele einer Fahrt und bestimmen Sie die Schwingbreiten der Schnittgrößen und Spannungen.
    en: Count the cycles of one trip, and find the ranges of the internal forces and stresses.
    points: 11
    steps:
      n: {de: Zahl der Fahrten, en: Number of trips, points: 1}
      dM_1: {de: Momentenschwingbreite auf dem Hinweg, en: Moment range on the way out, points: 1}
      dM_2: {de: Momentenschwingbreite auf dem Rückweg, en: Moment range on the way back, points: 0.5}
      dV_1: {de: Große Querkraftschwingbreite, en: Large shear force range, points: 1.5}
      dV_2: {de: Kleine Querkraftschwingbreite, en: Small shear force range, points: 1}
      ds: {de: Längsspannungsschwingbreite auf dem Hinweg, en: Direct stress range on the way out, points: 1.5}
      ds_2: {de: Längsspannungsschwingbreite auf dem Rückweg, en: Direct stress range on the way back, points: 0.5}
      dt_cover: {de: Große Schubschwingbreite der Lamellennähte, en: Large shear range in the cover plate welds, points: 1.5}
      dt_cover_2: {de: Kleine Schubschwingbreite der Lamellennähte, en: Small shear range in the cover plate welds, points: 0.5}
      dt_web: {de: Große Schubschwingbreite der Halsnähte, en: Large shear range in the web-to-flange welds, points: 1.5}
      dt_web_2: {de: Kleine Schubschwingbreite der Halsnähte, en: Small shear range in the web-to-flange welds, points: 0.5}

  - de: Bestimmen Sie die Schädigung der drei Details am Ende der Betriebszeit und führen Sie den Nachweis.
    en: Find the damage of the three details at the end of the time in service, and check them.
    points: 12.5
    steps:
      N_cover: {de: "Lamellennähte: ertragbare Spiele der großen Schwingbreite", en: "Cover plate welds: life under the large range", points: 1.5}
      D_cover: {de: Schädigung der Lamellennähte, en: Damage in the cover plate welds, points: 1, decimals: 2}
      N_web_sigma: {de: "Halsnähte: ertragbare Spiele aus Längsspannung, Hinweg", en: "Web-to-flange welds: life under direct stress, way out", points: 1.5}
      N_web_sigma_2: {de: "Halsnähte: ertragbare Spiele aus Längsspannung, Rückweg", en: "Web-to-flange welds: life under direct stress, way back", points: 0.5}
      N_web_tau: {de: "Halsnähte: ertragbare Spiele der großen Schubschwingbreite", en: "Web-to-flange welds: life under the large shear range", points: 1.5}
      D_web: {de: Schädigung der Halsnähte, en: Damage in the web-to-flange welds, points: 2, decimals: 2}
      N_stiffener: {de: "Quersteife: ertragbare Spiele, Hinweg", en: "Stiffener: life, way out", points: 1.5}
      N_stiffener_2: {de: "Quersteife: ertragbare Spiele, Rückweg", en: "Stiffener: life, way back", points: 0.5}
      D_stiffener: {de: Schädigung an der Quersteife, en: Damage at the stiffener, points: 1.5, decimals: 2}
      ok: {de: Ermüdungsnachweis, en: Fatigue check, points: 1}

  - de: >
      Wie viele Jahre bleiben nach der Betriebszeit bei gleichem Betrieb noch? Ist die Lebensdauer
      schon vorher erreicht, geben Sie die fehlenden Jahre als negativen Wert an.
    en: >
      With the same traffic, how many years are left after the time in service? If the life ends
      before then, give the missing years as a negative value.
    points: 2
    steps:
      years_left: {de: Restnutzungsdauer, en: Remaining life, points: 2}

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
  covers_left_out:
    de: Die Lamellen fehlen im Flächenmoment.
    en: The cover plates are missing from the second moment of area.
  return_counted_alone:
    de: Der Rückweg ist für sich gezählt. Im Verlauf der ganzen Fahrt bildet jede seiner beiden Spitzen ein eigenes Spiel mit der Nulllinie.
    en: The way back is counted on its own. Within the whole trip, each of its two peaks forms a cycle of its own with the zero line.
    share: 0.5
  outer_fibre:
    de: Das ist die Spannung am äußeren Rand. Die Details liegen an der Innenseite des Gurts.
    en: That is the stress at the outer fibre. The details lie at the inner face of the flange.
    share: 0.5
  cover_not_carried:
    de: Die Halsnähte schließen Gurt und Lamelle an; das statische Moment der Lamelle fehlt.
    en: The web-to-flange welds hold both flange and cover plate; the plate's first moment is missing.
    share: 0.5
  one_weld:
    de: Der Schubfluss verteilt sich auf zwei Nähte.
    en: The shear flow is shared by two welds.
    share: 0.5
  cycles_miscounted:
    de: Die Spiele je Fahrt sind falsch gezählt. Jede Momentenschwingbreite tritt zweimal auf, die große Querkraftschwingbreite einmal.
    en: The cycles per trip are miscounted. Each moment range occurs twice, and the large shear range once.
    share: 0.5
  shear_left_out:
    de: Die Schädigung aus Schub fehlt.
    en: The damage from shear is missing.
    share: 0.5
  whole_life:
    de: Das ist die gesamte Lebensdauer. Die Betriebszeit ist noch abzuziehen.
    en: That is the whole life. The time in service must still be deducted.
    share: 0.5
