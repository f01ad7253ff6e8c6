version: 1
task: fatigue-ring-flange
points: 16
title:
  de: Ermüdung eines Ringflanschanschlusses
  en: Fatigue of a ring flange connection
statement:
  de: >
    Das Rohr eines Turms ist mit umlaufenden Kehlnähten auf einen Ringflansch geschweißt. Am
    Anschluss wirken eine ständige Druckkraft und, über die ganze Nutzungsdauer, das angegebene
    Kollektiv von Momentenschwingbreiten. Maßgebend ist die Nennspannung an der Außenseite des
    Rohrs.

    Für diesen Anschluss wurde in Versuchen eine Bemessungs-Wöhlerlinie ermittelt. Sie verläuft im
    doppelt logarithmischen Maßstab gerade vom ersten Punkt zum Knickpunkt, ihrer Dauerfestigkeit,
    und von dort zum Schwellenwert.

    Es gilt EN 1993-1-9 mit $gamma_Ff$ = $gamma_Mf$ = 1,0 und ohne Größeneinfluss. Ganzzahlige
    Tafelwerte der Festigkeiten sind zulässig. Summieren Sie die Schädigung nach Palmgren-Miner.
    Schädigt eine Schwingbreite nicht, ist $N$ = ∞ („unendlich“).
  en: >
    The tube of a tower is joined to a ring flange by fillet welds all round. The connection carries
    a permanent compressive force and, over the whole design life, the given spectrum of moment
    ranges. The nominal stress on the outside of the tube governs.

    A design S-N curve for this connection has been measured in tests. On logarithmic scales it runs
    straight from the first point to the knee, which is its fatigue limit, and from there to the
    cut-off limit.

    Use EN 1993-1-9 with $gamma_Ff$ = $gamma_Mf$ = 1.0 and no size effect. Tabulated strengths,
    rounded to whole numbers, may be used. Sum the damage by the Palmgren-Miner rule. If a range
    does no damage, $N$ = ∞ (“infinite”).
givens:
  D_outer: {de: Außendurchmesser, en: Outer diameter}
  t: {de: Wanddicke, en: Wall thickness}
  N_permanent: {de: Ständige Druckkraft, en: Permanent compressive force}
  curve_stresses: {de: Spannungsschwingbreite, en: Stress range}
  curve_cycles: {de: Ertragbare Spiele, en: Endurance}
  moment_ranges: {de: Momentenschwingbreite, en: Moment range}
  cycles: {de: Auftretende Spiele, en: Cycles applied}
constants:
  f_y: {de: Streckgrenze (S355), en: Yield strength (S355)}
words:
  ds: Δσ
  category: {de: KF, en: DC}
  title_category: {de: Kerbfall, en: Detail category}
  title_measured: {de: Versuche, en: Tests}
  code: EC
  level: i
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
  measured:
    de: "Wöhlerlinie aus Versuchen: erster Punkt, Knickpunkt, Schwellenwert"
    en: "Measured S-N curve: first point, knee, cut-off"
  spectrum: {de: Kollektiv mit den Stufen $level$, en: Spectrum with the levels $level$}
  D:
    de: Schädigung je Stufe; die Stufen nach der fünften ergeben zusammen {=D_rest}
    en: Damage at each level; the levels after the fifth add up to {=D_rest}
  curves:
    de: Wöhlerlinien aus Versuchen und nach Norm
    en: The measured S-N curve and that of the standard
  N_5:
    de: Die Stufen auf der Wöhlerlinie aus Versuchen, bis zur ersten, die nicht schädigt
    en: The levels on the measured curve, down to the first that does no damage

parts:
  - de: >
      <ask>Ordnen Sie dem Anschluss seinen Kerbfall nach Norm zu. Bestimmen Sie dessen
      Dauerfestigkeit und Schwellenwert.</ask>
    en: >
      <ask>State the connection's detail category to EN 1993-1-9. Determine that category's fatigue
      limit and cut-off limit.</ask>
    points: 2
    results: [ds_L_code]
    steps:
      category:
        de: Kerbfall
        en: Detail category
        points: 1
        why:
          de: Ein Rohr ist mit Kehlnähten an einen Flansch angeschlossen.
          en: A tube is joined to a flange by fillet welds.
      ds_D_code: {de: Dauerfestigkeit, en: Constant amplitude fatigue limit, points: 0.5}
      ds_L_code: {de: Schwellenwert, en: Cut-off limit, points: 0.5}

  - de: >
      <ask>Berechnen Sie die Neigungen der Wöhlerlinie aus Versuchen und zeichnen Sie beide
      Wöhlerlinien in das Diagramm. Benennen Sie die Linien und schreiben Sie die Schwingbreiten an
      ihre Knicke.</ask>
    en: >
      <ask>Calculate the slopes of the measured curve, and draw both curves in the diagram. Name
      them, and write the stress ranges at their corners.</ask>
    points: 5
    results: [m_1, m_2, curves]
    steps:
      m_1:
        de: Neigung über dem Knickpunkt
        en: Slope above the knee
        points: 1
        why:
          de: >
            Im doppelt logarithmischen Maßstab ist $N$ · $ds$ᵐ längs einer Geraden konstant. Ihre
            beiden Endpunkte bestimmen $m$.
          en: >
            On logarithmic scales, $N$ · $ds$ᵐ is constant along a straight line. Its two ends fix
            $m$.
      m_2:
        de: Neigung unter dem Knickpunkt
        en: Slope below the knee
        points: 1
        why:
          de: Ebenso zwischen Knickpunkt und Schwellenwert.
          en: Likewise between the knee and the cut-off limit.
      curves:
        de: Beide Wöhlerlinien
        en: Both S-N curves
        points: 3
        criteria:
          - de: Beide Linien sind benannt, und an ihren Knicken stehen die Schwingbreiten.
            en: Both curves are named, and the stress ranges are written at their corners.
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
      <ask>Bestimmen Sie für die ersten fünf Stufen die Spannungsschwingbreite und die ertragbaren
      Spiele nach der Wöhlerlinie aus Versuchen.</ask> Rechnen Sie mit dem genauen Widerstandsmoment
      des Kreisrings.
    en: >
      <ask>For the first five levels, determine the stress range and the endurance on the measured
      curve.</ask> Use the exact section modulus of the annulus.
    points: 7
    results: [N_1]
    steps:
      W:
        de: Elastisches Widerstandsmoment
        en: Elastic section modulus
        points: 0.75
        why:
          de: Das Flächenmoment des Kreisrings, geteilt durch den Außenradius.
          en: The second moment of area of the annulus, divided by its outer radius.
      ds_1:
        de: Schwingbreite der Stufe 1
        en: Stress range of level 1
        points: 0.5
        why:
          de: >
            Nur das Moment schwankt. Die ständige Kraft verschiebt die Mittelspannung, die an einer
            Schweißnaht keine Rolle spielt.
          en: >
            Only the moment fluctuates. The permanent force shifts the mean stress, which plays no
            part at a weld.
      N_1: {de: Ertragbare Spiele der Stufe 1, en: Endurance at level 1, points: 0.75}
      ds_2:
        de: Schwingbreite der Stufe 2
        en: Stress range of level 2
        points: 0.5
        why:
          de: Wie in Stufe 1.
          en: As at level 1.
      N_2: {de: Ertragbare Spiele der Stufe 2, en: Endurance at level 2, points: 0.75}
      ds_3:
        de: Schwingbreite der Stufe 3
        en: Stress range of level 3
        points: 0.5
        why:
          de: Wie in Stufe 1.
          en: As at level 1.
      N_3: {de: Ertragbare Spiele der Stufe 3, en: Endurance at level 3, points: 0.75}
      ds_4:
        de: Schwingbreite der Stufe 4
        en: Stress range of level 4
        points: 0.5
        why:
          de: Wie in Stufe 1.
          en: As at level 1.
      N_4: {de: Ertragbare Spiele der Stufe 4, en: Endurance at level 4, points: 0.75}
      ds_5:
        de: Schwingbreite der Stufe 5
        en: Stress range of level 5
        points: 0.5
        why:
          de: Wie in Stufe 1.
          en: As at level 1.
      N_5: {de: Ertragbare Spiele der Stufe 5, en: Endurance at level 5, points: 0.75}

  - de: >
      <ask>Führen Sie mit der Wöhlerlinie aus Versuchen den Ermüdungsnachweis für das ganze
      Kollektiv.</ask>
    en: <ask>Verify the connection for the whole spectrum, on the measured curve.</ask>
    points: 2
    results: [D, ok]
    steps:
      D:
        de: Schädigung aus allen Stufen
        en: Damage from all levels
        points: 1.5
        decimals: 2
        why:
          de: >
            Jede Stufe über dem Schwellenwert schädigt, auch nach der fünften. {?harmless} Alle
            Schwingbreiten der Längsspannung liegen hier unter der Dauerfestigkeit. Allein lassen
            sie keinen Riss wachsen, also darf ihre Schädigung null sein (EN 1993-1-9, 7.1). Die
            flache Gerade setzt voraus, dass andere Spiele einen Riss öffnen; mit ihr zu rechnen
            liegt auf der sicheren Seite. Beides ist richtig.
          en: >
            Every level above the cut-off limit does damage, beyond the fifth too. {?harmless} All
            direct stress ranges here lie below the fatigue limit. On their own they grow no crack,
            so their damage may be taken as zero (EN 1993-1-9, 7.1). The shallower slope presumes
            that other cycles start a crack; using it anyway is on the safe side. Both are right.
      ok:
        de: Ermüdungsnachweis
        en: Fatigue verification
        points: 0.5
        why:
          de: >
            Die Wöhlerlinie gilt bis 1,5 · $f_y$ = {ds_limit} (EN 1993-1-9, 8). Die größte
            Schwingbreite ist {=ds_max}. {?within_limits} Es entscheidet also die Schädigung.
            {!within_limits} Der Anschluss versagt schon deshalb.
          en: >
            The S-N curve holds up to 1.5 · $f_y$ = {ds_limit} (EN 1993-1-9, 8). The largest range
            is {=ds_max}. {?within_limits} So the damage decides. {!within_limits} The connection
            fails for that alone.

routes:
  scaled:
    de: Aus der größeren Schwingbreite im Verhältnis umgerechnet
    en: Scaled from the larger range
  other_point:
    de: Vom anderen Endpunkt der Geraden aus gerechnet
    en: Worked from the other end of the line
  tabulated:
    de: Aus einem ganzzahligen Tafelwert
    en: From a value tabulated in whole numbers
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
  slope_inverted:
    de: >
      Es wurde der Kehrwert gebildet. Die Neigung m ist die Änderung von log N, geteilt durch die
      von log Δσ.
    en: The reciprocal was taken. The slope m is the change in log N divided by that in log Δσ.
    share: 0.5
  polar_modulus:
    de: Es wurde das Widerstandsmoment für Torsion berechnet. Das für Biegung ist halb so groß.
    en: The section modulus for torsion was worked out. That for bending is half as large.
  permanent_force_counted:
    de: >
      Die Spannung aus der ständigen Kraft wurde zur Schwingbreite addiert. Sie verschiebt nur die
      Mittelspannung.
    en: The stress from the permanent force was added to the range. It only shifts the mean stress.
  range_doubled:
    de: Die Momente wurden wie Amplituden verdoppelt. Die Tabelle nennt bereits Schwingbreiten.
    en: The moments were doubled, as if they were amplitudes. The table already lists ranges.
  wrong_slope:
    de: >
      Es wurde die Neigung von der anderen Seite des Knickpunkts verwendet. Über ihm gilt m₁, unter
      ihm m₂.
    en: The slope from the other side of the knee was used. Above it m₁ applies, and below it m₂.
  code_curve_used:
    de: Es wurde die Wöhlerlinie nach Norm verwendet. Verlangt ist die aus Versuchen.
    en: The standard's curve was used. The measured one is asked for.
    share: 0.5
  lower_levels_left_out:
    de: >
      Es wurden nur die ersten fünf Stufen summiert. Jede weitere Stufe über dem Schwellenwert
      schädigt ebenfalls.
    en: >
      Only the first five levels were summed. Every further level above the cut-off limit does
      damage too.
    share: 0.5
