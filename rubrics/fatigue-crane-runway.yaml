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

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$;
    diese Bemessungswerte tragen den Index d. Ganzzahlige Tafelwerte der Festigkeiten sind zulässig.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Schädigt eine Schwingbreite nicht, so sind ihre ertragbaren Spiele $N$ = ∞ („unendlich“).
  en: >
    A welded crane runway girder is continuous over two equal spans. In each pass, one wheel with
    the load $P$ rolls over the whole girder; it returns with no load. Two continuous manual fillet
    welds join the web to the bottom flange. $S_y$ is the first moment of area to be used for one of
    these welds.

    Consider one weld at midspan (F) and just left of the middle support (S). Use the printed
    ordinates of the influence lines. Add the damage from direct stress to that from shear, and
    ignore local stresses under the wheel.

    Use EN 1993-1-9 with $gamma_Ff$ = 1.0. Divide the fatigue strengths by $gamma_Mf$; these design
    values have the subscript d. Tabulated strengths, rounded to whole numbers, may be used. Count
    cycles by the reservoir method and sum the damage by the Palmgren-Miner rule. If a range does no
    damage, its endurance is $N$ = ∞ (“infinite”).
givens:
  l_span: {de: Feldlänge, en: Span}
  I_y: {de: Flächenmoment 2. Grades, en: Second moment of area}
  z_weld: {de: Abstand der Naht von der Schwerachse, en: Distance of the weld from the neutral axis}
  S_y: {de: Statisches Moment je Naht, en: First moment of area per weld}
  a_w: {de: Nahtdicke, en: Throat thickness}
  P: {de: Radlast, en: Wheel load}
  passes_per_year: {de: Überfahrten je Jahr, en: Passes per year}
  years: {de: Bisherige Betriebszeit, en: Time in service so far}
  load_factor: {de: Faktor der Lasterhöhung, en: Load increase factor}
  years_wanted: {de: Gewünschte weitere Nutzungsdauer, en: Further life required}
  gamma_Mf: {de: Teilsicherheitsbeiwert (Ermüdung), en: Partial factor (fatigue)}
constants:
  f_y: {de: Streckgrenze (S355), en: Yield strength (S355)}
unprinted: [eta_sagging, eta_hogging, eta_support]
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
  load_factor: k_P
  ds_C_weld: Δσ_C_d
  ds_D_weld: Δσ_D_d
  ds_L_weld: Δσ_L_d
  dt_C: Δτ_C_d
  dt_L: Δτ_L_d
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
      <ask>Ordnen Sie der Naht ihre Kerbfälle für Längsspannung und Schub zu. Bestimmen Sie die
      Bemessungswerte der Dauerfestigkeit und der Schwellenwerte.</ask>
    en: >
      <ask>State the detail categories of the weld for direct stress and for shear. Determine the
      design values of the fatigue limit and the cut-off limits.</ask>
    points: 2.5
    results: [ds_D_weld, dt_L]
    steps:
      category_weld:
        de: Kerbfall für Längsspannung
        en: Detail category for direct stress
        points: 0.5
        why:
          de: Die Längsnaht läuft durch und ist von Hand geschweißt.
          en: It is a continuous longitudinal weld, welded manually.
      ds_D_weld: {de: Dauerfestigkeit, en: Constant amplitude fatigue limit, points: 0.5}
      ds_L_weld: {de: Schwellenwert für Längsspannung, en: Cut-off limit for direct stress, points: 0.5}
      category_shear:
        de: Kerbfall für Schub
        en: Detail category for shear
        points: 0.5
        why:
          de: Kehlnähte, die Schub übertragen, haben eine eigene Wöhlerlinie ohne Knick.
          en: Fillet welds that transmit shear have a curve of their own, without a knee.
      dt_L: {de: Schwellenwert für Schub, en: Cut-off limit for shear, points: 0.5}

  - de: >
      <ask>Welche Spannungsschwingbreiten erzeugt eine Überfahrt an beiden Stellen, und wie oft sind
      sie bisher aufgetreten?</ask>
    en: >
      <ask>Which stress ranges does one pass cause at both sections, and how often have they
      occurred so far?</ask>
    points: 5.5
    results: [ds_span, dt]
    steps:
      n:
        de: Zahl der Überfahrten
        en: Number of passes
        points: 0.5
        why:
          de: Nur die Fahrt unter Last zählt; die Rückfahrt erzeugt keine Spannung.
          en: Only the loaded pass counts; the return causes no stress.
      dM_span:
        de: Momentenschwingbreite im Feld
        en: Moment range at midspan
        points: 1.5
        why:
          de: >
            Das Moment wechselt das Vorzeichen, wenn das Rad ins andere Feld rollt. Die
            Schwingbreite reicht von der positiven Ordinate $eta_sagging$ bis zur negativen
            $eta_hogging$ und tritt je Überfahrt einmal auf.
          en: >
            The moment changes sign as the wheel rolls into the other span. Its range runs from the
            positive ordinate $eta_sagging$ to the negative one $eta_hogging$, once in a pass.
      dM_support:
        de: Momentenschwingbreite an der Stütze
        en: Moment range at the support
        points: 1
        why:
          de: >
            Das Stützmoment erreicht in jedem Feld die Ordinate $eta_support$ und ist dazwischen
            null: zwei Spiele je Überfahrt.
          en: >
            The support moment reaches the ordinate $eta_support$ in each span and is zero in
            between: two cycles in a pass.
      ds_span:
        de: Längsspannungsschwingbreite im Feld
        en: Direct stress range at midspan
        points: 1
        why:
          de: Die Naht dehnt sich mit dem Träger, also gilt die Biegespannung in ihrer Höhe.
          en: The weld stretches with the girder, so it takes the bending stress at its level.
      ds_support:
        de: Längsspannungsschwingbreite an der Stütze
        en: Direct stress range at the support
        points: 0.5
        why:
          de: >
            Wie im Feld. Druckspannungen zählen an einer Schweißnaht voll, weil dort
            Zugeigenspannungen herrschen.
          en: >
            As at midspan. Compression counts in full at a weld, because of the residual tension
            there.
      dt:
        de: Größte Schubspannungsschwingbreite
        en: Largest shear stress range
        points: 1
        why:
          de: >
            An beiden Stellen springt die Querkraft um $P$, wenn das Rad darüberrollt. Der
            Schubfluss daraus wirkt auf die Nahtdicke.
          en: >
            At both sections the shear force jumps by $P$ as the wheel passes. The resulting shear
            flow acts on the throat.

  - de: >
      <ask>Führen Sie an beiden Stellen den Ermüdungsnachweis für die bisherige Betriebszeit.</ask>
    en: <ask>Verify both sections for fatigue over the time in service so far.</ask>
    points: 5
    results: [D_span, D_support, ok]
    steps:
      N_sigma_span: {de: Ertragbare Spiele aus Längsspannung im Feld, en: Endurance under direct stress at midspan, points: 1}
      N_sigma_support: {de: Ertragbare Spiele aus Längsspannung an der Stütze, en: Endurance under direct stress at the support, points: 0.5}
      N_tau: {de: Ertragbare Spiele der größten Schubschwingbreite, en: Endurance under the largest shear range, points: 1}
      D_span:
        de: Schädigung im Feld
        en: Damage at midspan
        points: 1
        decimals: 2
        why:
          de: >
            Jede Überfahrt bringt ein Spiel der Längsspannung, ein großes des Schubs und ein
            kleines, wenn das Rad im anderen Feld steht: Die Querkraft ist dann das Stützmoment
            durch $l_span$, also $eta_support$ · $P$. {?harmless_span} Alle Schwingbreiten der
            Längsspannung liegen hier unter der Dauerfestigkeit. Allein lassen sie keinen Riss
            wachsen, also darf ihre Schädigung null sein (EN 1993-1-9, 7.1). Die flache Gerade setzt
            voraus, dass andere Spiele einen Riss öffnen; mit ihr zu rechnen liegt auf der sicheren
            Seite. Beides ist richtig.
          en: >
            Each pass brings one cycle of direct stress, a large one of shear, and a small one of
            shear while the wheel is in the other span: the shear force is then the support moment
            over $l_span$, or $eta_support$ · $P$. {?harmless_span} All direct stress ranges here
            lie below the fatigue limit. On their own they grow no crack, so their damage may be
            taken as zero (EN 1993-1-9, 7.1). The shallower slope presumes that other cycles start a
            crack; using it anyway is on the safe side. Both are right.
      D_support:
        de: Schädigung an der Stütze
        en: Damage at the support
        points: 1
        decimals: 2
        why:
          de: >
            Hier tritt die Längsspannung zweimal je Überfahrt auf; der Schub ist derselbe wie im
            Feld. {?harmless_support} Alle Schwingbreiten der Längsspannung liegen hier unter der
            Dauerfestigkeit. Allein lassen sie keinen Riss wachsen, also darf ihre Schädigung null
            sein (EN 1993-1-9, 7.1). Die flache Gerade setzt voraus, dass andere Spiele einen Riss
            öffnen; mit ihr zu rechnen liegt auf der sicheren Seite. Beides ist richtig.
          en: >
            Here the direct stress occurs twice in a pass; the shear is the same as at midspan.
            {?harmless_support} All direct stress ranges here lie below the fatigue limit. On their
            own they grow no crack, so their damage may be taken as zero (EN 1993-1-9, 7.1). The
            shallower slope presumes that other cycles start a crack; using it anyway is on the safe
            side. Both are right.
      ok: {de: Ermüdungsnachweis, en: Fatigue verification, points: 0.5}

  - de: >
      Von nun an steigt die Radlast auf das $load_factor$-Fache, bei gleich vielen Überfahrten je
      Jahr. <ask>Wie viele Jahre hält die Naht in Feldmitte noch? Reicht das für die gewünschte
      weitere Nutzungsdauer?</ask>
    en: >
      From now on the wheel load is multiplied by $load_factor$, with the same number of passes a
      year. <ask>For how many more years does the weld last at midspan? Is that enough for the
      further life required?</ask>
    points: 5
    results: [years_left, ok_life]
    steps:
      ds_raised:
        de: Erhöhte Längsspannungsschwingbreite
        en: Increased direct stress range
        points: 0.5
        why:
          de: Der Träger bleibt elastisch, also wachsen die Spannungen wie die Last.
          en: The girder stays elastic, so the stresses grow in proportion to the load.
      dt_raised:
        de: Erhöhte Schubspannungsschwingbreite
        en: Increased shear stress range
        points: 0.5
        why:
          de: Dasselbe gilt für den Schub.
          en: The same holds for shear.
      N_sigma_raised: {de: Ertragbare Spiele aus erhöhter Längsspannung, en: Endurance under the increased direct stress, points: 0.75}
      N_tau_raised:
        de: Ertragbare Spiele aus erhöhtem Schub
        en: Endurance under the increased shear
        points: 0.75
        figures: [sn_curves]
      passes_left:
        de: Verbleibende Überfahrten
        en: Passes left
        points: 1.5
        why:
          de: >
            Bis zur Schädigung 1 bleibt 1 − $D_span$. Jede weitere Überfahrt verbraucht davon ein
            Spiel der Längsspannung und eines des Schubs.
          en: >
            The weld can take a further damage of 1 − $D_span$. Each pass adds one cycle of direct
            stress and one of shear.
      years_left:
        de: Restnutzungsdauer
        en: Remaining life
        points: 0.5
        why:
          de: >
            Die Zahl der Überfahrten je Jahr bleibt gleich. {?harmless_span} Ohne bisherige
            Schädigung aus Längsspannung ergeben sich {years_left_spared}; auch das ist richtig.
          en: >
            The number of passes a year stays the same. {?harmless_span} With no damage from direct
            stress so far, the result is {years_left_spared}, which is also right.
      ok_life:
        de: Nachweis der weiteren Nutzungsdauer
        en: Verification of the further life
        points: 0.5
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

  - de: <ask>Nennen und begründen Sie zwei bauliche Maßnahmen, die die Lebensdauer verlängern.</ask>
    en: <ask>Name two changes to the structure that extend its fatigue life, and give reasons.</ask>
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
