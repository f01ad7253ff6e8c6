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
    wieder zurück. Verwenden Sie die angegebenen Einflusslinien. Die der Querkraft fasst beide
    Seiten der Stütze zu einem Verlauf zusammen. Das ist eine Vereinbarung auf der sicheren Seite,
    denn kein einzelner Schnitt erfährt den ganzen Sprung.

    Untersuchen Sie über der Mittelstütze S drei Details: (1) die durchgehenden Kehlnähte der
    Lamellen, nur auf Schub; (2) die durchgehenden, von Hand geschweißten Halskehlnähte zwischen
    Steg und Gurt, mit der Summe der Schädigungen aus Längsspannung und Schub; (3) die an Gurt und
    Steg geschweißte Quersteife (Anschlusslänge ℓ ≤ 50 mm), nur auf Längsspannung. Berechnen Sie die
    Längsspannung an der Innenseite des Gurts. Die Nähte zählen nicht zum Querschnitt; örtliche
    Spannungen aus der Last bleiben außer Ansatz.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$;
    diese Bemessungswerte tragen den Index d. Ganzzahlige Tafelwerte der Festigkeiten sind zulässig.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Schädigt eine Schwingbreite nicht, so sind ihre ertragbaren Spiele $N$ = ∞ („unendlich“).
  en: >
    A welded girder with continuous cover plates on both flanges runs over two equal spans. On each
    trip, the load $P_out$ rolls over the whole girder and the load $P_back$ rolls back. Use the
    influence lines shown. The line for shear combines both sides of the support into one load
    history. This is a convention on the safe side, as no single section sees the whole jump.

    Consider three details over the middle support S: (1) the continuous fillet welds of the cover
    plates, in shear only; (2) the continuous manual fillet welds between web and flange, adding the
    damage from direct stress to that from shear; (3) the transverse stiffener welded to flange and
    web (attachment length ℓ ≤ 50 mm), under direct stress only. Calculate the direct stress at the
    inner face of the flange. Leave the welds out of the section properties, and ignore local
    stresses under the load.

    Use EN 1993-1-9 with $gamma_Ff$ = 1.0. Divide the fatigue strengths by $gamma_Mf$; these design
    values have the subscript d. Tabulated strengths, rounded to whole numbers, may be used. Count
    cycles by the reservoir method and sum the damage by the Palmgren-Miner rule. If a range does no
    damage, its endurance is $N$ = ∞ (“infinite”).
givens:
  l_span: {de: Feldlänge, en: Span}
  h_w: {de: Steghöhe, en: Web depth}
  t_w: {de: Stegdicke, en: Web thickness}
  b_f: {de: Gurtbreite, en: Width of a flange}
  t_f: {de: Gurtdicke, en: Thickness of a flange}
  b_cover: {de: Lamellenbreite, en: Width of a cover plate}
  t_cover: {de: Lamellendicke, en: Thickness of a cover plate}
  a_cover: {de: Dicke der Lamellennähte, en: Throat thickness of the cover plate welds}
  a_web: {de: Dicke der Halsnähte, en: Throat thickness of the web-to-flange welds}
  P_out: {de: Last auf dem Hinweg, en: Load on the way out}
  P_back: {de: Last auf dem Rückweg, en: Load on the way back}
  trips_per_day: {de: Fahrten (hin und zurück) je Tag, en: Trips (out and back) per day}
  days_per_year: {de: Betriebstage je Jahr, en: Working days per year}
  years: {de: Betriebszeit, en: Time in service}
  gamma_Mf: {de: Teilsicherheitsbeiwert (Ermüdung), en: Partial factor (fatigue)}
constants:
  f_y: {de: Streckgrenze (S355), en: Yield strength (S355)}
unprinted: [eta_support]
words:
  ds: Δσ_1
  ds_2: Δσ_2
  ds_max: Δσ_max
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
  ds_C_web: {de: Δσ_C_d_H, en: Δσ_C_d_w}
  ds_D_web: {de: Δσ_D_d_H, en: Δσ_D_d_w}
  ds_L_web: {de: Δσ_L_d_H, en: Δσ_L_d_w}
  ds_C_stiffener: {de: Δσ_C_d_St, en: Δσ_C_d_st}
  ds_D_stiffener: {de: Δσ_D_d_St, en: Δσ_D_d_st}
  ds_L_stiffener: {de: Δσ_L_d_St, en: Δσ_L_d_st}
  dt_C: Δτ_C_d
  dt_L: Δτ_L_d
  section: {de: Schnitt, en: section}
  dt_cover: {de: Δτ_La_1, en: Δτ_c_1}
  dt_web: {de: Δτ_H_1, en: Δτ_w_1}
  N_cover: {de: N_La_1, en: N_c_1}
  N_web_sigma: {de: N_H_σ_1, en: N_w_σ_1}
  N_web_tau: {de: N_H_τ_1, en: N_w_τ_1}
  N_stiffener: {de: N_St_1, en: N_st_1}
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
      <ask>Berechnen Sie die Querschnittswerte, die Sie für die Längsspannungen und für den Schub in
      den Nähten brauchen.</ask>
    en: >
      <ask>Calculate the section properties needed for the direct stresses and for the shear in the
      welds.</ask>
    points: 4
    results: [I_y]
    steps:
      I_y:
        de: Flächenmoment 2. Grades
        en: Second moment of area
        points: 2
        why:
          de: >
            Der Steg liegt auf der Schwerachse; Gurte und Lamellen kommen mit ihren Steiner-Anteilen
            hinzu.
          en: >
            The web is centred on the neutral axis; the flanges and cover plates add their
            parallel-axis terms.
      S_cover:
        de: Statisches Moment einer Lamelle
        en: First moment of area of one cover plate
        points: 1
        why:
          de: >
            Für den Schub in einer Naht zählt die Fläche, die sie anschließt, mal deren Abstand von
            der Schwerachse.
          en: >
            The shear in a weld depends on the area that it attaches, times the distance of that
            area from the neutral axis.
      S_flange:
        de: Statisches Moment eines Gurts ohne Lamelle
        en: First moment of area of one flange without its cover plate
        points: 1
        why:
          de: Die Halsnähte schließen außer der Lamelle auch den Gurt an.
          en: The web-to-flange welds attach the flange as well as the cover plate.

  - de: >
      <ask>Ordnen Sie den drei Details ihre Kerbfälle zu. Bestimmen Sie die Bemessungswerte der
      Dauerfestigkeiten und Schwellenwerte.</ask>
    en: >
      <ask>State the categories of the three details. Determine the design values of their fatigue
      limits and cut-off limits.</ask>
    points: 5.5
    results: [ds_D_web, ds_D_stiffener, dt_L]
    steps:
      category_web:
        de: Kerbfall der Halsnähte für Längsspannung
        en: Detail category of the web-to-flange welds for direct stress
        points: 1
        why:
          de: Die Längsnaht läuft durch und ist von Hand geschweißt.
          en: It is a continuous longitudinal weld, welded manually.
      ds_D_web: {de: Dauerfestigkeit der Halsnähte, en: Fatigue limit of the web-to-flange welds, points: 0.5}
      ds_L_web: {de: Schwellenwert der Halsnähte, en: Cut-off limit of the web-to-flange welds, points: 0.5}
      category_stiffener:
        de: Kerbfall der Quersteife
        en: Detail category of the stiffener
        points: 1
        why:
          de: >
            Die Steife ist ein kurzes Anbauteil quer zur Spannung; der Riss beginnt am Übergang
            ihrer Naht.
          en: >
            The stiffener is a short attachment across the stress; the crack starts at the toe of
            its weld.
      ds_D_stiffener: {de: Dauerfestigkeit an der Quersteife, en: Fatigue limit at the stiffener, points: 0.5}
      ds_L_stiffener: {de: Schwellenwert an der Quersteife, en: Cut-off limit at the stiffener, points: 0.5}
      category_shear:
        de: Kerbfall der Längsnähte für Schub
        en: Detail category of the longitudinal welds for shear
        points: 1
        why:
          de: Kehlnähte, die Schub übertragen, haben eine eigene Wöhlerlinie ohne Knick.
          en: Fillet welds that transmit shear have a curve of their own, without a knee.
      dt_L: {de: Schwellenwert für Schub, en: Cut-off limit for shear, points: 0.5}

  - de: >
      <ask>Bestimmen Sie alle Schwingbreiten, die eine Fahrt in den Schnittgrößen und in den
      Spannungen der drei Details erzeugt. Wie viele Fahrten fallen in die Betriebszeit?</ask>
    en: >
      <ask>Determine all ranges that one trip causes in the internal forces and in the stresses at
      the three details. How many trips are made in the time in service?</ask>
    points: 11
    results: [ds, dt_cover, dt_web]
    steps:
      n:
        de: Zahl der Fahrten
        en: Number of trips
        points: 1
        why:
          de: Eine Fahrt umfasst Hin- und Rückweg.
          en: One trip comprises the way out and the way back.
      dM_1:
        de: Momentenschwingbreite auf dem Hinweg
        en: Moment range on the way out
        points: 1
        why:
          de: >
            Das Stützmoment erreicht in jedem Feld die Ordinate $eta_support$ und ist dazwischen
            null: zwei Spiele auf dem Hinweg.
          en: >
            The support moment reaches the ordinate $eta_support$ in each span and is zero in
            between: two cycles on the way out.
      dM_2:
        de: Momentenschwingbreite auf dem Rückweg
        en: Moment range on the way back
        points: 0.5
        why:
          de: Der Rückweg bringt zwei weitere Spiele, mit seiner Last.
          en: The way back brings two more cycles, with its own load.
      dV_1:
        de: Große Querkraftschwingbreite
        en: Large shear force range
        points: 1.5
        why:
          de: >
            Nach der vereinbarten Einflusslinie springt die Querkraft von −$P$ auf +$P$. Die größere
            Last ergibt so ein Spiel je Fahrt.
          en: >
            By the convention, the shear force jumps from −$P$ to +$P$. The larger load thus gives
            one cycle per trip.
      dV_2:
        de: Kleine Querkraftschwingbreite
        en: Small shear force range
        points: 1
        why:
          de: >
            Ist das große Spiel abgelassen, bleiben die beiden Spitzen der kleineren Last. Jede
            bildet ein Spiel mit der Nulllinie.
          en: >
            Once the large cycle is drained, the two peaks of the smaller load remain. Each forms a
            cycle with the zero line.
      ds:
        de: Längsspannungsschwingbreite auf dem Hinweg
        en: Direct stress range on the way out
        points: 1.5
        why:
          de: >
            Halsnähte und Steifennaht liegen an der Innenseite des Gurts, im Abstand $h_w$/2 von der
            Schwerachse.
          en: >
            The web-to-flange welds and the stiffener's weld lie at the inner face of the flange,
            $h_w$/2 from the neutral axis.
      ds_2:
        de: Längsspannungsschwingbreite auf dem Rückweg
        en: Direct stress range on the way back
        points: 0.5
        why:
          de: Wie zuvor, für den Rückweg.
          en: As before, for the way back.
      dt_cover:
        de: Große Schubschwingbreite der Lamellennähte
        en: Large shear range in the cover plate welds
        points: 1.5
        why:
          de: Der Schubfluss, der die Lamelle anschließt, verteilt sich auf zwei Nähte.
          en: Two welds share the shear flow that attaches the cover plate.
      dt_cover_2:
        de: Kleine Schubschwingbreite der Lamellennähte
        en: Small shear range in the cover plate welds
        points: 0.5
        why:
          de: Wie zuvor, mit der kleineren Schwingbreite.
          en: As before, with the smaller range.
      dt_web:
        de: Große Schubschwingbreite der Halsnähte
        en: Large shear range in the web-to-flange welds
        points: 1.5
        why:
          de: Die beiden Halsnähte übertragen den Schubfluss von Gurt und Lamelle.
          en: The two web-to-flange welds transmit the shear flow of both flange and cover plate.
      dt_web_2:
        de: Kleine Schubschwingbreite der Halsnähte
        en: Small shear range in the web-to-flange welds
        points: 0.5
        why:
          de: Wie zuvor, mit der kleineren Schwingbreite.
          en: As before, with the smaller range.

  - de: >
      <ask>Zählen Sie, wie oft jede Schwingbreite auftritt, und führen Sie für die drei Details den
      Ermüdungsnachweis am Ende der Betriebszeit.</ask>
    en: >
      <ask>Count how often each range occurs, and verify the three details for fatigue at the end of
      the time in service.</ask>
    points: 12.5
    results: [D_cover, D_web, D_stiffener, ok]
    steps:
      N_cover: {de: "Lamellennähte: ertragbare Spiele der großen Schwingbreite", en: "Cover plate welds: endurance under the large range", points: 1.5}
      D_cover:
        de: Schädigung der Lamellennähte
        en: Damage in the cover plate welds
        points: 1
        decimals: 2
        why:
          de: Je Fahrt tritt die große Schubschwingbreite einmal auf, die kleine zweimal.
          en: In each trip, the large shear range occurs once and the small one twice.
      N_web_sigma: {de: "Halsnähte: ertragbare Spiele aus Längsspannung, Hinweg", en: "Web-to-flange welds: endurance under direct stress, way out", points: 1.5}
      N_web_sigma_2: {de: "Halsnähte: ertragbare Spiele aus Längsspannung, Rückweg", en: "Web-to-flange welds: endurance under direct stress, way back", points: 0.5}
      N_web_tau: {de: "Halsnähte: ertragbare Spiele der großen Schubschwingbreite", en: "Web-to-flange welds: endurance under the large shear range", points: 1.5}
      D_web:
        de: Schädigung der Halsnähte
        en: Damage in the web-to-flange welds
        points: 2
        decimals: 2
        why:
          de: >
            Zum Schub kommen je Fahrt zwei Spiele jeder Längsspannung. {?harmless_web} Alle
            Schwingbreiten der Längsspannung liegen hier unter der Dauerfestigkeit. Allein lassen
            sie keinen Riss wachsen, also darf ihre Schädigung null sein (EN 1993-1-9, 7.1). Die
            flache Gerade setzt voraus, dass andere Spiele einen Riss öffnen; mit ihr zu rechnen
            liegt auf der sicheren Seite. Beides ist richtig.
          en: >
            Each trip adds two cycles of each direct stress range to those of shear. {?harmless_web}
            All direct stress ranges here lie below the fatigue limit. On their own they grow no
            crack, so their damage may be taken as zero (EN 1993-1-9, 7.1). The shallower slope
            presumes that other cycles start a crack; using it anyway is on the safe side. Both are
            right.
      N_stiffener: {de: "Quersteife: ertragbare Spiele, Hinweg", en: "Stiffener: endurance, way out", points: 1.5}
      N_stiffener_2: {de: "Quersteife: ertragbare Spiele, Rückweg", en: "Stiffener: endurance, way back", points: 0.5}
      D_stiffener:
        de: Schädigung an der Quersteife
        en: Damage at the stiffener
        points: 1.5
        decimals: 2
        figures: [sn_curves]
        why:
          de: >
            Hier schädigt nur die Längsspannung, mit zwei Spielen je Weg. {?harmless_stiffener} Alle
            Schwingbreiten der Längsspannung liegen hier unter der Dauerfestigkeit. Allein lassen
            sie keinen Riss wachsen, also darf ihre Schädigung null sein (EN 1993-1-9, 7.1). Die
            flache Gerade setzt voraus, dass andere Spiele einen Riss öffnen; mit ihr zu rechnen
            liegt auf der sicheren Seite. Beides ist richtig.
          en: >
            Only direct stress does damage here, with two cycles each way. {?harmless_stiffener} All
            direct stress ranges here lie below the fatigue limit. On their own they grow no crack,
            so their damage may be taken as zero (EN 1993-1-9, 7.1). The shallower slope presumes
            that other cycles start a crack; using it anyway is on the safe side. Both are right.
      ok:
        de: Ermüdungsnachweis
        en: Fatigue verification
        points: 1
        why:
          de: >
            Was die Vereinbarung kostet: Ein einzelner Schnitt neben der Stütze erfährt jede Last
            nur einmal und mit einem Vorzeichen. Die große Schubschwingbreite wäre halb so groß und
            ihre Schädigung fiele auf höchstens 1/32. Es ergäben sich {=D_cover_section} und
            {=D_web_section}; an der Steife ändert sich nichts.

            Die Wöhlerlinien gelten bis 1,5 · $f_y$ = {ds_limit}, für Schub bis 1,5 · $f_y$/√3 =
            {dt_limit} (EN 1993-1-9, 8). Die größten Schwingbreiten der Aufgabe sind {=ds_max} und
            {=dt_max}. {?within_limits} Es entscheidet also die Schädigung. {!within_limits} Ein
            Detail über der Grenze versagt schon deshalb.
          en: >
            What the convention costs: a single section beside the support sees each load only once,
            and with one sign. The large shear range would be half as large, and would do at most
            1/32 of the damage. That would give {=D_cover_section} and {=D_web_section}; nothing
            changes at the stiffener.

            The S-N curves hold up to 1.5 · $f_y$ = {ds_limit}, and in shear up to 1.5 · $f_y$/√3 =
            {dt_limit} (EN 1993-1-9, 8). The largest ranges in this task are {=ds_max} and
            {=dt_max}. {?within_limits} So the damage decides. {!within_limits} A detail beyond the
            limit fails for that alone.

  - de: >
      <ask>Wie viele Jahre bleiben nach der Betriebszeit bei gleichem Betrieb noch?</ask> Ist die
      Lebensdauer schon vorher erreicht, geben Sie die fehlenden Jahre als negativen Wert an.
    en: >
      <ask>With the same traffic, how many years are left after the time in service?</ask> If the
      life ends before then, give the missing years as a negative value.
    points: 2
    results: [years_left]
    steps:
      years_left:
        de: Restnutzungsdauer
        en: Remaining life
        points: 2
        why:
          de: >
            Die Schädigung wächst linear mit der Zeit. Die Lebensdauer endet, wenn sie am
            schwächsten Detail 1 erreicht. {?harmless_web} Ohne Schädigung aus Längsspannungen unter
            der Dauerfestigkeit ergeben sich {years_left_spared}; auch das ist richtig.
          en: >
            Damage grows in proportion to time. The life ends when it reaches 1 at the weakest
            detail. {?harmless_web} With no damage from direct stress below the fatigue limit, the
            result is {years_left_spared}, which is also right.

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
