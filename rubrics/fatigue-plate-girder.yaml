version: 1
task: fatigue-plate-girder
points: 35
title:
  de: Ermüdung eines geschweißten Trägers mit Gurtlamellen
  en: Fatigue of a plate girder with cover plates
statement:
  de: >
    Ein geschweißter Träger mit durchgehenden Lamellen auf beiden Gurten läuft über zwei gleiche
    Felder. Bei jeder Fahrt rollt die Last $P_out$ über den ganzen Träger und die Last $P_back$
    wieder zurück. Verwenden Sie die angegebenen Einflusslinien; die der Querkraft fasst beide
    Seiten der Stütze zusammen.

    Untersuchen Sie über der Mittelstütze S drei Details: (1) die durchgehenden Kehlnähte der
    Lamellen, nur auf Schub; (2) die durchgehenden, von Hand geschweißten Halskehlnähte zwischen
    Steg und Gurt, mit der Summe der Schädigungen aus Längsspannung und Schub; (3) die an Gurt und
    Steg geschweißte Quersteife (ℓ ≤ 50 mm), nur auf Längsspannung. Berechnen Sie die Längsspannung
    an der Innenseite des Gurts. Die Nähte zählen nicht zum Querschnitt; örtliche Spannungen aus der
    Last bleiben außer Ansatz.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Geben Sie für Schwingbreiten unter dem Schwellenwert die Lebensdauer ∞ („unendlich“) an.
  en: >
    A welded girder with continuous cover plates on both flanges runs over two equal spans. On each
    trip, the load $P_out$ rolls over the whole girder and the load $P_back$ rolls back. Use the
    printed influence lines; that of the shear combines both sides of the support.

    Examine three details over the middle support S: (1) the continuous fillet welds of the cover
    plates, in shear only; (2) the continuous fillet welds between web and flange, made by hand,
    adding the damage from direct stress to that from shear; (3) the transverse stiffener welded to
    flange and web (ℓ ≤ 50 mm), under direct stress only. Work out the direct stress at the inner
    face of the flange. Leave the welds out of the section values, and ignore local stresses under
    the load.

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
  system:
    de: System, Querschnitt und Ansicht an der Mittelstütze
    en: System, cross-section and elevation at the middle support
  influence_lines:
    de: Einflusslinien an der Mittelstütze
    en: Influence lines at the middle support
  dV_2:
    de: Schwingspiele einer Fahrt, vom Größtwert bis zu seiner Wiederkehr
    en: The cycles of one trip, from the highest peak to its return
  sn_curves:
    de: Wöhlerlinien der drei Details; Schwingbreiten am rechten Rand schädigen nicht
    en: S-N curves of the three details; ranges on the right edge do no damage

parts:
  - de: >
      Berechnen Sie die Querschnittswerte, die Sie für die Längsspannungen und für den Schub in den
      Nähten brauchen.
    en: >
      Calculate the section properties needed for the direct stresses and for the shear in the
      welds.
    points: 4
    results: [I_y]
    steps:
      I_y: {de: Flächenmoment 2. Grades, en: Second moment of area, points: 2}
      S_cover: {de: Statisches Moment einer Lamelle, en: First moment of area of one cover plate, points: 1}
      S_flange: {de: Statisches Moment eines Gurts ohne Lamelle, en: First moment of area of one flange without its cover plate, points: 1}

  - de: >
      Ordnen Sie den drei Details ihre Kerbfälle zu. Bestimmen Sie die Bemessungswerte der
      Dauerfestigkeiten und Schwellenwerte.
    en: >
      Assign the three details their categories. Determine the design values of their fatigue limits
      and cut-off limits.
    points: 5.5
    results: [ds_D_web, ds_D_stiffener, dt_L]
    steps:
      category_web: {de: Kerbfall der Halsnähte für Längsspannung, en: Category of the web-to-flange welds for direct stress, points: 1}
      ds_D_web: {de: Dauerfestigkeit der Halsnähte, en: Fatigue limit of the web-to-flange welds, points: 0.5}
      ds_L_web: {de: Schwellenwert der Halsnähte, en: Cut-off of the web-to-flange welds, points: 0.5}
      category_stiffener: {de: Kerbfall der Quersteife, en: Category of the stiffener, points: 1}
      ds_D_stiffener: {de: Dauerfestigkeit an der Quersteife, en: Fatigue limit at the stiffener, points: 0.5}
      ds_L_stiffener: {de: Schwellenwert an der Quersteife, en: Cut-off at the stiffener, points: 0.5}
      category_shear: {de: Kerbfall der Längsnähte für Schub, en: Category of the longitudinal welds for shear, points: 1}
      dt_L: {de: Schwellenwert für Schub, en: Cut-off for shear, points: 0.5}

  - de: >
      Bestimmen Sie alle Schwingbreiten, die eine Fahrt in den Schnittgrößen und in den Spannungen
      der drei Details erzeugt. Wie viele Fahrten fallen in die Betriebszeit?
    en: >
      Determine all ranges that one trip causes in the internal forces and in the stresses at the
      three details. How many trips are made in the time in service?
    points: 11
    results: [ds, dt_cover, dt_web]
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

  - de: >
      Zählen Sie, wie oft jede Schwingbreite auftritt, und führen Sie für die drei Details den
      Ermüdungsnachweis am Ende der Betriebszeit.
    en: >
      Count how often each range occurs, and verify the three details for fatigue at the end of the
      time in service.
    points: 12.5
    results: [D_cover, D_web, D_stiffener, ok]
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
    results: [years_left]
    steps:
      years_left: {de: Restnutzungsdauer, en: Remaining life, points: 2}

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
  covers_left_out:
    de: Das Flächenmoment wurde ohne die Lamellen berechnet. Sie laufen durch und tragen mit.
    en: >
      The second moment of area was worked out without the cover plates. They are continuous and
      part of the section.
  return_counted_alone:
    de: >
      Der Rückweg wurde für sich gezählt. Im Verlauf der ganzen Fahrt bildet jede seiner beiden
      Spitzen ein eigenes Spiel mit der Nulllinie.
    en: >
      The way back was counted on its own. Within the whole trip, each of its two peaks forms a
      cycle of its own with the zero line.
    share: 0.5
  outer_fibre:
    de: >
      Die Spannung wurde am äußeren Rand berechnet. Die Details liegen an der Innenseite des Gurts.
    en: >
      The stress was worked out at the extreme fibre. The details lie at the inner face of the
      flange.
    share: 0.5
  cover_not_carried:
    de: >
      Es wurde nur das statische Moment des Gurts angesetzt. Die Halsnähte schließen Gurt und
      Lamelle an.
    en: >
      Only the flange's first moment of area was used. The web-to-flange welds hold both the flange
      and the cover plate.
    share: 0.5
  one_weld:
    de: Der ganze Schubfluss wurde einer Naht zugewiesen. Er verteilt sich auf zwei Nähte.
    en: The whole shear flow was put on one weld. Two welds share it.
    share: 0.5
  cycles_miscounted:
    de: >
      Die Spiele je Fahrt wurden falsch gezählt. Jede Momentenschwingbreite tritt zweimal auf, die
      große Querkraftschwingbreite einmal.
    en: >
      The cycles per trip were miscounted. Each moment range occurs twice, and the large shear range
      once.
    share: 0.5
  shear_left_out:
    de: Es wurde nur die Schädigung aus Längsspannung angesetzt. Die aus Schub ist zu addieren.
    en: Only the damage from direct stress was counted. That from shear has to be added.
    share: 0.5
  whole_life:
    de: Es wurde die gesamte Lebensdauer angegeben. Die Betriebszeit ist davon abzuziehen.
    en: The whole fatigue life was given. The time in service has to be deducted from it.
    share: 0.5
