version: 1
task: fatigue-ring-flange
points: 16
title:
  de: Ermüdung eines Ringflanschanschlusses
  en: Fatigue of a ring flange connection
statement:
  de: >
    Das Rohr eines Turms ist mit umlaufenden Kehlnähten auf einen Ringflansch geschweißt. Am Anschluss
    wirken eine ständige Druckkraft und, über die ganze Nutzungsdauer, das angegebene Kollektiv von
    Momentenschwingbreiten. Maßgebend ist die Nennspannung an der Außenseite des Rohrs.

    Für diesen Anschluss wurde eine Wöhlerlinie in Versuchen ermittelt. Sie verläuft im
    doppeltlogarithmischen Maßstab gerade vom ersten Punkt zum Knickpunkt und von dort zum
    Schwellenwert.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = $gamma_Mf$ = 1,0 und ohne Größeneinfluss. Summieren Sie die
    Schädigung nach Palmgren-Miner. Geben Sie für Schwingbreiten unter dem Schwellenwert die
    Lebensdauer ∞ („unendlich“) an.
  en: >
    The tube of a tower is joined to a ring flange by fillet welds all round. The connection carries a
    permanent compressive force and, over the whole design life, the given spectrum of moment ranges.
    The nominal stress on the outside of the tube governs.

    An S-N curve for this connection has been found by tests. On logarithmic scales it runs straight
    from the first point to the knee, and from there to the cut-off.

    Use EN 1993-1-9 with $gamma_Ff$ = $gamma_Mf$ = 1.0 and no size effect. Sum the damage by the
    Palmgren-Miner rule. For a range under the cut-off, give the life as ∞ ("infinite").
givens:
  D_outer: {de: Außendurchmesser, en: Outer diameter}
  t: {de: Wanddicke, en: Wall thickness}
  N_permanent: {de: Ständige Druckkraft, en: Permanent compressive force}
  curve_stresses: {de: Spannungsschwingbreite, en: Stress range}
  curve_cycles: {de: Ertragbare Spiele, en: Cycles to failure}
  moment_ranges: {de: Momentenschwingbreite, en: Moment range}
  cycles: {de: Auftretende Spiele, en: Cycles applied}
words:
  ds: Δσ
  category: {de: KF, en: DC}
  title_category: {de: Kerbfall, en: Category}
  title_measured: {de: Versuche, en: Tests}
  code: EC
  D_outer: {de: d_a, en: d_o}
  D_inner: d_i
  N_permanent: F_G
  curve_stresses: Δσ_R
  curve_cycles: N_R
  moment_ranges: ΔM
  cycles: n
  ds_all: Δσ
  N_all: N
  D_all: D_i
  rest: {de: Rest, en: rest}
captions:
  system: {de: Rohr und Ringflansch im Schnitt, en: Section through the tube and the ring flange}
  measured: {de: "Wöhlerlinie aus Versuchen: erster Punkt, Knickpunkt, Schwellenwert", en: "Measured S-N curve: first point, knee, cut-off"}
  spectrum: {de: "Kollektiv, beginnend mit Stufe 1", en: "Spectrum, starting with level 1"}
  D:
    de: Schädigung je Stufe; die Stufen nach der fünften ergeben zusammen {=D_rest}
    en: Damage at each level; the levels after the fifth add up to {=D_rest}
  curves: {de: Wöhlerlinien aus Versuchen und nach Norm, en: The measured S-N curve and that of the standard}
  N_5:
    de: Die Stufen auf der Wöhlerlinie aus Versuchen; die am rechten Rand schädigen nicht
    en: The levels on the measured curve; those on the right edge do no damage

parts:
  - de: Ordnen Sie dem Anschluss seinen Kerbfall nach Norm zu und bestimmen Sie dessen Kennwerte.
    en: Find the connection's detail category in the standard, and the values of its curve.
    points: 2
    steps:
      category: {de: Kerbfall, en: Detail category, points: 1}
      ds_D_code: {de: Dauerfestigkeit, en: Constant amplitude fatigue limit, points: 0.5}
      ds_L_code: {de: Schwellenwert, en: Cut-off, points: 0.5}

  - de: Berechnen Sie die Neigungen der Wöhlerlinie aus Versuchen und zeichnen Sie beide Wöhlerlinien in ein Diagramm.
    en: Calculate the slopes of the measured curve, and draw both curves in one diagram.
    points: 5
    steps:
      m_1: {de: Neigung über dem Knickpunkt, en: Slope above the knee, points: 1}
      m_2: {de: Neigung unter dem Knickpunkt, en: Slope below the knee, points: 1}
      curves:
        de: Beide Wöhlerlinien
        en: Both S-N curves
        points: 3
        criteria:
          - de: Beide Achsen sind logarithmisch geteilt und beschriftet.
            en: Both axes are logarithmic and labelled.
            points: 1
          - de: Die Linie nach Norm knickt bei 5·10⁶ Spielen und verläuft ab 10⁸ Spielen waagerecht.
            en: The standard's curve has its knee at 5·10⁶ cycles and is level from 10⁸ cycles.
            points: 1
          - de: Die Linie aus Versuchen geht durch die drei Punkte und verläuft danach waagerecht.
            en: The measured curve passes through the three points and is level after them.
            points: 1
        answer:
          de: Beide Linien bestehen aus zwei fallenden Geraden und einer Waagerechten.
          en: Each curve has two falling lines and a level one.

  - de: >
      Bestimmen Sie für die ersten fünf Stufen die Spannungsschwingbreite und die ertragbaren Spiele
      nach der Wöhlerlinie aus Versuchen. Rechnen Sie mit dem genauen Widerstandsmoment des Kreisrings.
    en: >
      For the first five levels, find the stress range and the life on the measured curve. Use the
      exact section modulus of the annulus.
    points: 7
    steps:
      W: {de: Elastisches Widerstandsmoment, en: Elastic section modulus, points: 0.75}
      ds_1: {de: Schwingbreite der Stufe 1, en: Stress range of level 1, points: 0.5}
      N_1: {de: Ertragbare Spiele der Stufe 1, en: Life at level 1, points: 0.75}
      ds_2: {de: Schwingbreite der Stufe 2, en: Stress range of level 2, points: 0.5}
      N_2: {de: Ertragbare Spiele der Stufe 2, en: Life at level 2, points: 0.75}
      ds_3: {de: Schwingbreite der Stufe 3, en: Stress range of level 3, points: 0.5}
      N_3: {de: Ertragbare Spiele der Stufe 3, en: Life at level 3, points: 0.75}
      ds_4: {de: Schwingbreite der Stufe 4, en: Stress range of level 4, points: 0.5}
      N_4: {de: Ertragbare Spiele der Stufe 4, en: Life at level 4, points: 0.75}
      ds_5: {de: Schwingbreite der Stufe 5, en: Stress range of level 5, points: 0.5}
      N_5: {de: Ertragbare Spiele der Stufe 5, en: Life at level 5, points: 0.75}

  - de: Führen Sie mit der Wöhlerlinie aus Versuchen den Ermüdungsnachweis für das ganze Kollektiv.
    en: Check the connection for the whole spectrum, on the measured curve.
    points: 2
    steps:
      D: {de: Schädigung aus allen Stufen, en: Damage from all levels, points: 1.5, decimals: 2}
      ok: {de: Ermüdungsnachweis, en: Fatigue check, points: 0.5}

routes:
  scaled:
    de: Aus der größeren Schwingbreite im Verhältnis umgerechnet
    en: Scaled from the larger range
  other_point:
    de: Vom anderen Endpunkt der Geraden aus gerechnet
    en: Worked from the other end of the line

mistakes:
  cut_off_from_category:
    de: Der Schwellenwert ist vom Kerbfall aus berechnet. Die flache Gerade beginnt erst bei der Dauerfestigkeit.
    en: The cut-off is worked out from the category. The shallow line only begins at the fatigue limit.
  cut_off_ignored:
    de: Schwingbreiten unter dem Schwellenwert schädigen nicht; ihre Lebensdauer ist unendlich.
    en: Ranges under the cut-off do no damage; their life is infinite.
  slope_inverted:
    de: Das ist der Kehrwert. Die Neigung m ist die Änderung von log N, geteilt durch die von log Δσ.
    en: That is the reciprocal. The slope m is the change in log N divided by that in log Δσ.
    share: 0.5
  polar_modulus:
    de: Das ist das Widerstandsmoment für Torsion, nicht das für Biegung.
    en: That is the section modulus for torsion, not that for bending.
  permanent_force_counted:
    de: Die ständige Kraft verschiebt nur die Mittelspannung; zur Schwingbreite trägt sie nichts bei.
    en: The permanent force only shifts the mean stress; it adds nothing to the range.
  range_doubled:
    de: Die Tabelle nennt bereits Schwingbreiten, keine Amplituden.
    en: The table already lists ranges, not amplitudes.
  wrong_slope:
    de: Die Neigung gehört zur anderen Seite des Knickpunkts.
    en: The slope belongs to the other side of the knee.
  code_curve_used:
    de: Hier ist die Wöhlerlinie nach Norm verwendet, nicht die aus Versuchen.
    en: This uses the standard's curve, not the measured one.
    share: 0.5
  lower_levels_left_out:
    de: Auch nach der fünften Stufe schädigt jede Stufe, die über dem Schwellenwert liegt.
    en: Beyond the fifth level, too, every level above the cut-off does damage.
    share: 0.5
