version: 1
task: fatigue-frame-corner
points: 24
title:
  de: Ermüdung einer geschraubten Rahmenecke
  en: Fatigue of a bolted frame corner
statement:
  de: >
    Ein Zweigelenkrahmen aus dehnstarren Stäben trägt in Riegelmitte die Last $P$. In jedem
    Lastablauf schwingt sie einmal zwischen $P_max$ und $P_min$, dazu $n_small$-mal im positiven
    Bereich um $dP_small$. Rechnen Sie am Anschluss mit den Schnittgrößen im Systemknoten.

    An den Riegel ist mit umlaufenden Kehlnähten eine Stirnplatte geschweißt (T-Stoß mit der
    Anschlusslänge ℓ < 50 mm; mit * markierte Kerbfälle werden nicht angehoben). Acht vorgespannte
    Passschrauben verbinden sie mit der Stütze. Vernachlässigen Sie auf der sicheren Seite die
    Entlastung durch Vorspannung und Reibung: Die oberen vier Schrauben erhalten den ganzen Zug aus
    dem Moment einer positiven Last, mit dem Hebelarm $lever$, und bei negativer Last keinen.
    Normalkraft und Abstützkräfte bleiben für die Schrauben außer Ansatz. Die Querkraft verteilt
    sich auf alle acht; die Scherfuge liegt im Schaft.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = 1,0. Teilen Sie die Ermüdungsfestigkeiten durch $gamma_Mf$;
    diese Bemessungswerte tragen den Index d. Ganzzahlige Tafelwerte der Festigkeiten sind zulässig.
    Zählen Sie nach der Reservoir-Methode und summieren Sie die Schädigung nach Palmgren-Miner.
    Schädigt eine Schwingbreite nicht, so sind ihre ertragbaren Spiele $N$ = ∞ („unendlich“).
  en: >
    A two-pinned portal frame of axially rigid members carries the load $P$ at midspan. In each
    loading event it swings once between $P_max$ and $P_min$, and $n_small$ times by $dP_small$
    within the positive range. For the connection, use the internal forces at the intersection of
    the centre lines.

    An end plate is joined to the beam by fillet welds all round (a tee joint of attachment length ℓ
    < 50 mm; do not upgrade categories marked *). Eight preloaded fitted bolts fix it to the column.
    On the safe side, neglect the relief from preload and friction: the upper four bolts take all
    the tension from the moment of a positive load, with the lever arm $lever$, and none under a
    negative load. For the bolts, ignore the axial force and prying. All eight share the shear
    force, and the shear plane passes through the shank.

    Use EN 1993-1-9 with $gamma_Ff$ = 1.0. Divide the fatigue strengths by $gamma_Mf$; these design
    values have the subscript d. Tabulated strengths, rounded to whole numbers, may be used. Count
    cycles by the reservoir method and sum the damage by the Palmgren-Miner rule. If a range does no
    damage, its endurance is $N$ = ∞ (“infinite”).
givens:
  beam: {de: Riegel, en: Beam}
  column: {de: Stützen, en: Columns}
  l_span: {de: Stützweite, en: Span}
  h: {de: Höhe, en: Height}
  A_weld: {de: Fläche der Nähte, en: Area of the welds}
  W_weld: {de: Widerstandsmoment der Nähte, en: Section modulus of the welds}
  lever: {de: Hebelarm der oberen Schrauben, en: Lever arm of the upper bolts}
  A_bolt: {de: Schaftquerschnitt einer Schraube, en: Shank area of one bolt}
  A_s: {de: Spannungsquerschnitt einer Schraube, en: Tensile stress area of one bolt}
  P_max: {de: Größte Last, en: Maximum load}
  P_min: {de: Kleinste Last, en: Minimum load}
  dP_small: {de: Schwingbreite der kleinen Spiele, en: Range of the small cycles}
  n_small: {de: Kleine Spiele je Lastablauf, en: Small cycles in one loading event}
  x_wanted: {de: Geforderte Lastabläufe, en: Loading events required}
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
  title_bolt: {de: Schrauben auf Zug, en: Bolts in tension}
  title_shear: {de: Schrauben auf Abscheren, en: Bolts in shear}
  title_welds: {de: Nähte und Abscheren, en: Welds and shear}
  title_plate: {de: Stirnplatte, en: End plate}
  beam: {de: R, en: b}
  column: {de: S, en: c}
  toe: {de: Ü, en: toe}
  root: {de: W, en: root}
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
  ds_C_toe: {de: Δσ_C_d_Ü, en: Δσ_C_d_toe}
  ds_D_toe: {de: Δσ_D_d_Ü, en: Δσ_D_d_toe}
  ds_L_toe: {de: Δσ_L_d_Ü, en: Δσ_L_d_toe}
  ds_C_root: {de: Δσ_C_d_W, en: Δσ_C_d_root}
  ds_D_root: {de: Δσ_D_d_W, en: Δσ_D_d_root}
  ds_L_root: {de: Δσ_L_d_W, en: Δσ_L_d_root}
  ds_C_bolt: {de: Δσ_C_d_Sch, en: Δσ_C_d_bolt}
  ds_D_bolt: {de: Δσ_D_d_Sch, en: Δσ_D_d_bolt}
  ds_L_bolt: {de: Δσ_L_d_Sch, en: Δσ_L_d_bolt}
  dt_C: Δτ_C_d
  dt_L: Δτ_L_d
captions:
  system: {de: System und Rahmenecke, en: System and corner}
  H_unit:
    de: Momente am statisch bestimmten Hauptsystem, auf der Zugseite
    en: Moments in the released structure, drawn on the tension side
  history:
    de: Ein Lastablauf; nur einige der kleinen Spiele sind gezeichnet
    en: One loading event; only a few of the small cycles are drawn
  dP_large:
    de: Schwingspiele eines Lastablaufs, vom Größtwert bis zu seiner Wiederkehr
    en: The cycles of one loading event, from the highest peak to its return
  sn_curves:
    de: Wöhlerlinien; Schwingbreiten am rechten Rand schädigen nicht
    en: S-N curves; ranges on the right edge do no damage

parts:
  - de: >
      <ask>Bestimmen Sie die Schnittgrößen der Rahmenecke je Einheit der Last und die Schwingbreiten
      der Last.</ask>
    en: >
      <ask>Determine the internal forces at the corner per unit of load, and the ranges of the
      load.</ask>
    points: 4
    results: [M_unit]
    steps:
      H_unit:
        de: Horizontalkraft H/P
        en: Horizontal thrust H/P
        points: 2.5
        sign: magnitude
        why:
          de: >
            Der Rahmen ist einfach statisch unbestimmt. Nach dem Arbeitssatz spreizt bei einem
            verschieblichen Fuß die Last die Füße um $P$ · $l_span$² · $h$/(8 $E$ $I_y_beam$); die
            Horizontalkraft $H$ schiebt sie um $H$ · $h$² · $l_span$ · (2 $k$/3 + 1)/($E$
            $I_y_beam$) zurück. Gleichsetzen ergibt $H$/$P$.
          en: >
            The frame is statically indeterminate to the first degree. With one base free to slide,
            virtual work shows that the load spreads the bases by $P$ · $l_span$² · $h$/(8 $E$
            $I_y_beam$), and the thrust $H$ closes them by $H$ · $h$² · $l_span$ · (2 $k$/3 +
            1)/($E$ $I_y_beam$). Equating the two gives $H$/$P$.
      M_unit:
        de: Betrag des Eckmoments M/P
        en: Magnitude of the corner moment M/P
        points: 1
        sign: magnitude
        why:
          de: Am Stiel wirkt quer nur die Horizontalkraft, mit der Höhe als Hebelarm.
          en: >
            The thrust is the only transverse force on the column, and its lever arm is the height.
      dP_large:
        de: Größte Lastschwingbreite
        en: Largest load range
        points: 0.5
        why:
          de: >
            Das große Spiel reicht von der kleinsten bis zur größten Last, auch durch null hindurch.
          en: The large cycle runs from the minimum load to the maximum, through zero if need be.

  - de: >
      <ask>Ordnen Sie der Nahtwurzel (W) ihren Kerbfall zu. Wie viele Lastabläufe erträgt sie?</ask>
      Setzen Sie in der Naht nur die Spannung aus Normalkraft und Moment an.
    en: >
      <ask>State the detail category of the weld root. After how many loading events does it
      fail?</ask> In the weld, take only the stress from axial force and moment.
    points: 6
    results: [ds_root_1, x_root]
    steps:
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
      ds_D_root: {de: Dauerfestigkeit (Wurzel), en: Constant amplitude fatigue limit (root), points: 0.5}
      ds_L_root: {de: Schwellenwert (Wurzel), en: Cut-off limit (root), points: 0.5}
      ds_root_1:
        de: Große Spannungsschwingbreite (Wurzel)
        en: Large stress range (root)
        points: 1
        why:
          de: >
            Die Horizontalkraft ist die Normalkraft des Riegels. An der Unterseite addieren sich die
            Spannungen aus ihr und dem Eckmoment, hier im Nahtquerschnitt.
          en: >
            The thrust is the beam's axial force. At the underside, its stress adds to that from the
            corner moment, here in the throat of the welds.
      ds_root_2:
        de: Kleine Spannungsschwingbreite (Wurzel)
        en: Small stress range (root)
        points: 0.5
        why:
          de: Wie zuvor, mit der kleineren Schwingbreite.
          en: As before, with the smaller range.
      N_root_1: {de: Ertragbare Spiele der großen Schwingbreite (Wurzel), en: Endurance under the large range (root), points: 1}
      N_root_2: {de: Ertragbare Spiele der kleinen Schwingbreite (Wurzel), en: Endurance under the small range (root), points: 0.75}
      x_root:
        de: Ertragbare Lastabläufe der Nahtwurzel
        en: Loading events to failure at the root
        points: 1.25
        why:
          de: >
            Ein Lastablauf enthält ein großes und $n_small$ kleine Spiele. Der Kehrwert seiner
            Schädigung ist die Zahl der Abläufe bis zum Versagen. {?harmless_root} Alle
            Schwingbreiten der Längsspannung liegen hier unter der Dauerfestigkeit. Allein lassen
            sie keinen Riss wachsen, also darf ihre Schädigung null sein (EN 1993-1-9, 7.1). Die
            flache Gerade setzt voraus, dass andere Spiele einen Riss öffnen; mit ihr zu rechnen
            liegt auf der sicheren Seite. Beides ist richtig.
          en: >
            One loading event has one large cycle and $n_small$ small ones. The reciprocal of its
            damage is the number of events to failure. {?harmless_root} All direct stress ranges
            here lie below the fatigue limit. On their own they grow no crack, so their damage may
            be taken as zero (EN 1993-1-9, 7.1). The shallower slope presumes that other cycles
            start a crack; using it anyway is on the safe side. Both are right.

  - de: >
      <ask>Ordnen Sie dem Nahtübergang (Ü) seinen Kerbfall zu. Wie viele Lastabläufe erträgt der
      Riegel dort?</ask> Setzen Sie die Randspannung aus Normalkraft und Moment an.
    en: >
      <ask>State the detail category of the weld toe. After how many loading events does the beam
      fail there?</ask> Take the extreme fibre stress from axial force and moment.
    points: 5
    results: [ds_toe_1, x_toe]
    steps:
      category_toe:
        de: Kerbfall am Nahtübergang
        en: Detail category at the toe
        points: 0.5
        why:
          de: Der Riss geht vom Nahtübergang eines T-Stoßes mit ℓ < 50 mm ins Grundmaterial.
          en: The crack runs from the toe of a tee joint with ℓ < 50 mm into the parent metal.
      ds_D_toe: {de: Dauerfestigkeit (Übergang), en: Constant amplitude fatigue limit (toe), points: 0.5}
      ds_L_toe: {de: Schwellenwert (Übergang), en: Cut-off limit (toe), points: 0.5}
      ds_toe_1:
        de: Große Spannungsschwingbreite (Übergang)
        en: Large stress range (toe)
        points: 1
        why:
          de: Am Übergang reißt der Riegel, also gelten dessen Querschnittswerte.
          en: At the toe it is the beam that cracks, so its section properties apply.
      ds_toe_2:
        de: Kleine Spannungsschwingbreite (Übergang)
        en: Small stress range (toe)
        points: 0.5
        why:
          de: Wie zuvor, mit der kleineren Schwingbreite.
          en: As before, with the smaller range.
      N_toe_1: {de: Ertragbare Spiele der großen Schwingbreite (Übergang), en: Endurance under the large range (toe), points: 1}
      N_toe_2: {de: Ertragbare Spiele der kleinen Schwingbreite (Übergang), en: Endurance under the small range (toe), points: 0.25}
      x_toe:
        de: Ertragbare Lastabläufe am Nahtübergang
        en: Loading events to failure at the toe
        points: 0.75
        why:
          de: >
            Wie an der Wurzel. {?harmless_toe} Alle Schwingbreiten der Längsspannung liegen hier
            unter der Dauerfestigkeit. Allein lassen sie keinen Riss wachsen, also darf ihre
            Schädigung null sein (EN 1993-1-9, 7.1). Die flache Gerade setzt voraus, dass andere
            Spiele einen Riss öffnen; mit ihr zu rechnen liegt auf der sicheren Seite. Beides ist
            richtig.
          en: >
            As at the root. {?harmless_toe} All direct stress ranges here lie below the fatigue
            limit. On their own they grow no crack, so their damage may be taken as zero (EN
            1993-1-9, 7.1). The shallower slope presumes that other cycles start a crack; using it
            anyway is on the safe side. Both are right.

  - de: >
      <ask>Ordnen Sie den oberen Schrauben ihre Kerbfälle für Zug und Abscheren zu. Wie viele
      Lastabläufe ertragen sie bei addierten Schädigungen?</ask>
    en: >
      <ask>State the detail categories of the upper bolts in tension and in shear. After how many
      loading events do they fail, if the damage from both is added?</ask>
    points: 8.5
    results: [ds_bolt_1, dt_bolt_1, x_bolt]
    steps:
      category_bolt:
        de: Kerbfall für Zug
        en: Detail category in tension
        points: 0.5
        why:
          de: Unter Zug reißt die Schraube im Gewinde.
          en: In tension, a bolt cracks in its thread.
      ds_D_bolt: {de: Dauerfestigkeit für Zug, en: Fatigue limit in tension, points: 0.5}
      ds_L_bolt: {de: Schwellenwert für Zug, en: Cut-off limit in tension, points: 0.5}
      category_shear:
        de: Kerbfall für Abscheren
        en: Detail category in shear
        points: 0.5
        why:
          de: Die Scherfuge liegt im Schaft einer Passschraube.
          en: The shear plane passes through the shank of a fitted bolt.
      dt_L: {de: Schwellenwert für Abscheren, en: Cut-off limit in shear, points: 0.5}
      ds_bolt_1:
        de: Große Schwingbreite der Zugspannung
        en: Large tensile stress range
        points: 1.5
        why:
          de: >
            Das Eckmoment wird in ein Kräftepaar mit dem Hebelarm $lever$ zerlegt, dessen Zug vier
            Schrauben tragen. Bei negativer Last liegt die Platte oben an, also zählt nur der
            positive Teil der Last. Die Vorspannung würde die Schwingbreite stark verringern,
            Abstützkräfte würden sie vergrößern.
          en: >
            The corner moment is resolved into a couple with the lever arm $lever$, and four bolts
            carry its tension. Under a negative load the top of the plate is in contact, so only the
            positive part of the load counts. The preload would reduce this range greatly, and
            prying would increase it.
      ds_bolt_2:
        de: Kleine Schwingbreite der Zugspannung
        en: Small tensile stress range
        points: 0.5
        why:
          de: Die kleinen Spiele liegen ganz im positiven Bereich und zählen voll.
          en: The small cycles lie wholly in the positive range and count in full.
      dt_bolt_1:
        de: Große Schwingbreite der Scherspannung
        en: Large shear stress range
        points: 1
        why:
          de: >
            Jede Ecke trägt die halbe Last als Querkraft, in beiden Richtungen und mit allen acht
            Schrauben.
          en: Each corner carries half the load as shear, in both directions and on all eight bolts.
      N_bolt_1: {de: Ertragbare Spiele der großen Zugschwingbreite, en: Endurance under the large tensile range, points: 1}
      N_bolt_2: {de: Ertragbare Spiele der kleinen Zugschwingbreite, en: Endurance under the small tensile range, points: 0.75}
      x_bolt:
        de: Ertragbare Lastabläufe der Schrauben
        en: Loading events to failure of the bolts
        points: 1.25
        figures: [sn_curves]
        why:
          de: >
            Zug und Abscheren schädigen dieselbe Schraube, also werden alle vier Anteile addiert.
            {?harmless_bolt} Alle Schwingbreiten der Längsspannung liegen hier unter der
            Dauerfestigkeit. Allein lassen sie keinen Riss wachsen, also darf ihre Schädigung null
            sein (EN 1993-1-9, 7.1). Die flache Gerade setzt voraus, dass andere Spiele einen Riss
            öffnen; mit ihr zu rechnen liegt auf der sicheren Seite. Beides ist richtig.
          en: >
            Tension and shear damage the same bolt, so all four shares are added. {?harmless_bolt}
            All direct stress ranges here lie below the fatigue limit. On their own they grow no
            crack, so their damage may be taken as zero (EN 1993-1-9, 7.1). The shallower slope
            presumes that other cycles start a crack; using it anyway is on the safe side. Both are
            right.

  - de: <ask>Erträgt die Rahmenecke die geforderten $x_wanted$ Lastabläufe?</ask>
    en: <ask>Does the corner survive the $x_wanted$ loading events that are required?</ask>
    points: 0.5
    results: [ok]
    steps:
      ok:
        de: Nachweis der Rahmenecke
        en: Verification of the corner
        points: 0.5
        why:
          de: >
            Die Ecke versagt mit ihrem schwächsten Detail. Die Wöhlerlinien gelten bis 1,5 · $f_y$ =
            {ds_limit}, für Schub bis 1,5 · $f_y$/√3 = {dt_limit} (EN 1993-1-9, 8). Die größten
            Schwingbreiten der Aufgabe sind {=ds_max} und {=dt_max}. {?within_limits} Es entscheidet
            also die Schädigung. {!within_limits} Ein Detail über der Grenze versagt schon deshalb.
          en: >
            The corner fails with its weakest detail. The S-N curves hold up to 1.5 · $f_y$ =
            {ds_limit}, and in shear up to 1.5 · $f_y$/√3 = {dt_limit} (EN 1993-1-9, 8). The largest
            ranges in this task are {=ds_max} and {=dt_max}. {?within_limits} So the damage decides.
            {!within_limits} A detail beyond the limit fails for that alone.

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
  stiffness_inverted:
    de: >
      Im Steifigkeitsverhältnis wurden Riegel und Stütze vertauscht. Das Flächenmoment des Riegels
      gehört in den Zähler.
    en: >
      The beam and the column were swapped in the stiffness ratio. The beam's second moment of area
      belongs in the numerator.
    share: 0.5
  cycles_miscounted:
    de: >
      Die kleinen Spiele wurden nur einmal gezählt. Sie zählen so oft, wie sie in einem Lastablauf
      auftreten.
    en: >
      The small cycles were counted only once. They count as often as they occur in one loading
      event.
  sections_swapped:
    de: >
      Die Querschnittswerte von Naht und Riegel wurden verwechselt. Für die Wurzel gelten die der
      Naht, für den Übergang die des Riegels.
    en: >
      The section properties of weld and beam were mixed up. The root takes those of the weld, and
      the toe those of the beam.
  full_range_on_bolts:
    de: >
      Die ganze Lastschwingbreite wurde auf die Schrauben angesetzt. Sie erhalten nur bei positiver
      Last Zug; bei negativer wird die Stirnplatte oben angedrückt.
    en: >
      The whole load range was applied to the bolts. Only a positive load pulls on them; a negative
      one presses the top of the plate on to the column.
    share: 0.5
  shank_for_thread:
    de: >
      Die Zugspannung wurde auf den Schaftquerschnitt bezogen. Für Zug gilt der
      Spannungsquerschnitt.
    en: The tensile stress was based on the shank. Tension acts on the tensile stress area.
    share: 0.5
  whole_load_as_shear:
    de: >
      Die Querkraft je Schraube wurde doppelt so groß angesetzt. Jede Ecke erhält die halbe Last,
      und alle acht Schrauben tragen sie.
    en: >
      The shear on a bolt was taken twice too high. Each corner takes half the load, and all eight
      bolts share it.
    share: 0.5
