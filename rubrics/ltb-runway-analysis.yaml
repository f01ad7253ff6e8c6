version: 1
task: ltb-runway-analysis
points: 20
title:
  de: "Kranbahnträger: Nachweis durch nichtlineare Berechnung"
  en: "Crane runway girder: verification by non-linear analysis"
statement:
  de: >
    Ein Kranbahnträger ist an seinen Auflagern gabelgelagert und dazwischen nicht gehalten. Zwei
    Räder stehen in ungünstigster Stellung auf der Schiene, jedes mit der Radlast $Q$ und der
    Horizontallast $H$; die beiden Horizontallasten wirken entgegengesetzt. Die Schiene trägt nicht
    mit. Da sie aufgeschweißt ist, gelten auch für Walzprofile die Knicklinien geschweißter
    Querschnitte nach EN 1993-1-1, 6.3.2.3. Der Querschnitt darf plastisch ausgenutzt werden;
    Querkraft und örtliche Spannungen sind nicht nachzuweisen.

    Der Träger wurde nach Theorie II. Ordnung mit Wölbkrafttorsion berechnet: elastisch (GNIA:
    geometrisch nichtlinear mit Imperfektionen) und mit ideal plastischem Stahl (GMNIA: auch
    materiell nichtlinear). Dabei wächst $Q$, während Horizontallasten und Eigengewicht gleich
    bleiben. Die Vorverformung hat die Form der ersten Eigenform und am Obergurt den Stich $e_0$.
    Die Diagramme zeigen für fünf Werte von $e_0$ die Radlast über der seitlichen Verschiebung $v$
    des Obergurts, gerechnet mit $f_y$ ohne Teilsicherheitsbeiwert.
  en: >
    A crane runway girder has fork supports and is not restrained between them. Two wheels stand on
    the rail in the worst position, each with a vertical load $Q$ and a horizontal load $H$; the two
    horizontal loads act in opposite directions. The rail does not count as part of the section. As
    it is welded on, the buckling curves of welded sections in EN 1993-1-1, 6.3.2.3 apply to rolled
    sections too. The section may be taken as fully plastic; shear and local stresses need no check.

    The girder has been analysed to second order with warping: elastically (GNIA: geometrically
    non-linear with imperfections), and with ideally plastic steel (GMNIA: also materially
    non-linear). In both, $Q$ grows while the horizontal loads and self-weight stay constant. The
    imperfection has the shape of the first eigenmode, with the amplitude $e_0$ at the top flange.
    For five values of $e_0$, the diagrams show the wheel load against the lateral deflection $v$ of
    the top flange, calculated with $f_y$ and no partial factor.
givens:
  girder: {de: Kranbahnträger, en: Runway girder}
  steel: {de: Stahl, en: Steel}
  n_spans: {de: Zahl der Felder, en: Number of spans}
  l_span: {de: Stützweite, en: Span}
  wheelbase: {de: Radstand, en: Wheelbase}
  Q_Ed: {de: Bemessungswert der Radlast, en: Design wheel load}
  H_Ed: {de: Horizontallast je Rad, en: Horizontal load per wheel}
  gamma_M1: {de: Teilsicherheitsbeiwert (Stabilität), en: Partial factor (buckling)}
constants:
  M_y_Ed: {de: Moment aus Radlasten und Eigengewicht, en: Moment from wheels and self-weight}
  M_z_Ed: {de: Moment aus den Horizontallasten, en: Moment from the horizontal loads}
  M_cr: {de: Ideales Biegedrillknickmoment, en: Elastic critical moment}
  C_mz: {de: Äquivalenter Momentenbeiwert, en: Equivalent uniform moment factor}
  lambda_LT_0: {de: Plateaulänge der Knicklinien, en: Plateau length of the buckling curves}
  beta_LT: {de: Korrekturfaktor der Knicklinien, en: Correction factor of the buckling curves}
unprinted: [eta_strut]
words:
  lambda: λ̄
  curve: {de: Linie, en: curve}
  l_span: l
  n_spans: n
  wheelbase: a
  elastic: el
  plastic: pl
  eta_strut: eta_1
  eta_hand: eta_2
  ratio: kappa
  name_eta_strut: {de: Druckgurt als Knickstab, en: Flange as a strut}
  name_eta_hand: {de: Interaktionsformel, en: Interaction formula}
  name_eta_elastic: GNIA
  name_eta_plastic: GMNIA
captions:
  system: {de: System und Querschnitt, en: System and section}
  elastic_curves:
    de: GNIA; jede Kurve endet, wo die erste Randfaser fließt
    en: GNIA; each curve ends where the first extreme fibre yields
  plastic_curves:
    de: GMNIA, mit ideal plastischem Stahl
    en: GMNIA, with ideally plastic steel
  Q_plastic:
    de: Die beiden maßgebenden Kurven mit ihren Grenzlasten
    en: The two curves that apply, with their limit loads
  comparison: {de: Ausnutzung nach den vier Verfahren, en: Utilisation by the four methods}

parts:
  - de: >
      Für eine elastische Berechnung ist $e_0$ = $l_span$/200 auf Knicklinie c und $l_span$/150 auf
      Linie d anzusetzen, für eine plastische $l_span$/150 und $l_span$/100. Für $lambda_LT$ < 0,7
      und für $lambda_LT$ > 1,3 gilt jeweils die Hälfte. <ask>Bestimmen Sie die Ersatzimperfektion
      beider Berechnungen, mit Begründung.</ask>
    en: >
      For an elastic analysis, take $e_0$ = $l_span$/200 on buckling curve c and $l_span$/150 on
      curve d; for a plastic one, $l_span$/150 and $l_span$/100. Each is halved where $lambda_LT$ <
      0.7 or $lambda_LT$ > 1.3. <ask>Determine the equivalent imperfection of each analysis, with
      reasons.</ask>
    points: 5.5
    results: [e0_plastic]
    steps:
      lambda_LT: {de: Bezogene Schlankheit, en: Non-dimensional slenderness, points: 1.5}
      curve:
        de: Biegedrillknicklinie
        en: Lateral-torsional buckling curve
        points: 1
        why:
          de: Es gilt Tabelle 6.5, wegen der Schiene für geschweißte I-Profile.
          en: Table 6.5 applies, for welded I-sections because of the rail.
      e0_elastic:
        de: Imperfektion für die GNIA
        en: Imperfection for the GNIA
        points: 1.5
        why:
          de: >
            Die Ersatzimperfektion steht auch für die Eigenspannungen. Diese wirken bei mittlerer
            Schlankheit am stärksten; deshalb gilt dort der volle Wert.
          en: >
            The equivalent imperfection also stands in for the residual stresses. They matter most
            at medium slenderness, which is why the full value applies there.
      e0_plastic:
        de: Imperfektion für die GMNIA
        en: Imperfection for the GMNIA
        points: 1.5
        why:
          de: >
            Wer die plastische Reserve nutzt, braucht eine größere Imperfektion, um dieselbe
            Knicklinie zu treffen.
          en: >
            An analysis that uses the plastic reserve needs a larger imperfection to arrive at the
            same buckling curve.

  - de: >
      Der Widerstand ist die Grenzlast der Berechnung, geteilt durch $gamma_M1$. <ask>Lesen Sie
      beide Grenzlasten aus den Diagrammen ab, bestimmen Sie die Ausnutzungen und weisen Sie den
      Träger mit der GMNIA nach.</ask>
    en: >
      The resistance is the limit load of the analysis, divided by $gamma_M1$. <ask>Read both limit
      loads from the diagrams, determine the utilisations, and verify the girder by the GMNIA.</ask>
    points: 6.5
    results: [eta_elastic, eta_plastic, ok]
    steps:
      Q_elastic:
        de: Grenzlast der GNIA
        en: Limit load of the GNIA
        points: 1.5
        tolerance: 2 %
        why:
          de: >
            Eine elastische Berechnung gilt nur bis zum ersten Fließen, also bis zum Ende der Kurve
            für {=e0_elastic}.
          en: >
            An elastic analysis holds only until first yield, which is the end of the curve for
            {=e0_elastic}.
      Q_plastic:
        de: Grenzlast der GMNIA
        en: Limit load of the GMNIA
        points: 2
        tolerance: 2 %
        why:
          de: >
            Die Last steigt, bis das Fließen dem Träger so viel Steifigkeit genommen hat, dass er
            ausweicht. Die Grenzlast ist der höchste Punkt der Kurve für {=e0_plastic}.
          en: >
            The load rises until yielding has taken so much stiffness that the girder buckles. The
            limit load is the highest point of the curve for {=e0_plastic}.
      eta_elastic:
        de: Ausnutzung nach der GNIA
        en: Utilisation by the GNIA
        points: 1
        tolerance: 2 %
        why:
          de: Verglichen werden Lasten, nicht Spannungen, weil diese überproportional wachsen.
          en: Loads are compared rather than stresses, as the stresses grow faster than the load.
      eta_plastic:
        de: Ausnutzung nach der GMNIA
        en: Utilisation by the GMNIA
        points: 1
        tolerance: 2 %
        why:
          de: Ebenso mit der plastischen Grenzlast.
          en: Likewise with the plastic limit load.
      ok: {de: Nachweis mit der GMNIA, en: Verification by the GMNIA, points: 1}

  - de: >
      Von Hand ergibt der Druckgurt als Knickstab {=eta_strut}. Ein zweites Handverfahren
      vereinfacht die Interaktion der EN 1993-6, Anhang A zu {:eta_hand}, mit $chi_LT$ ohne die
      Modifikation durch $f$. <ask>Bestimmen Sie $eta_hand$ und sein Verhältnis zur Ausnutzung nach
      der GMNIA.</ask>
    en: >
      By hand, the compression flange as a strut gives {=eta_strut}. A second hand method simplifies
      the interaction of EN 1993-6, Annex A to {:eta_hand}, with $chi_LT$ not modified by $f$.
      <ask>Determine $eta_hand$, and its ratio to the utilisation by the GMNIA.</ask>
    points: 5
    results: [ratio]
    steps:
      Phi_LT: {de: Hilfswert, en: Value Φ for the reduction factor, points: 1}
      chi_LT: {de: Abminderungsfaktor, en: Reduction factor, points: 1}
      eta_hand:
        de: Ausnutzung nach der Interaktionsformel
        en: Utilisation by the interaction formula
        points: 2
        why:
          de: >
            Die Horizontallasten an der Schiene biegen den Träger und verdrehen ihn. Die
            Wölbkrafttorsion belastet den Obergurt etwa noch einmal so stark wie die Querbiegung;
            daher der Faktor 2.
          en: >
            The horizontal loads on the rail both bend and twist the girder. In the top flange, the
            warping stress is about as large as that from lateral bending; hence the factor 2.
      ratio:
        de: Verhältnis von Interaktionsformel zu GMNIA
        en: Ratio of the interaction formula to the GMNIA
        points: 1
        tolerance: 2 %
        why:
          de: >
            Über 1 ist das Handverfahren strenger, unter 1 die Berechnung. Diese liegt mit ihrer
            großen, zur ungünstigen Seite angesetzten Ersatzimperfektion selbst auf der sicheren
            Seite.
          en: >
            Above 1 the hand method is the stricter, and below 1 the analysis. With its large
            equivalent imperfection, applied to the unfavourable side, the analysis is itself on the
            safe side.

  - de: >
      <ask>Vergleichen Sie die vier Ausnutzungen. Warum unterscheiden sich GNIA und GMNIA, warum
      weichen die Handverfahren davon ab, und was erfasst auch die GMNIA am Stabmodell nicht?</ask>
    en: >
      <ask>Compare the four utilisations. Why do the GNIA and the GMNIA differ, why do the hand
      methods depart from them, and what does even the GMNIA of a beam model leave out?</ask>
    points: 3
    steps:
      comparison:
        de: Vergleich der Verfahren
        en: Comparison of the methods
        points: 3
        criteria:
          - de: Die GNIA endet beim ersten Fließen; die GMNIA nutzt die plastische Reserve.
            en: The GNIA ends at first yield; the GMNIA uses the plastic reserve.
            points: 1
          - de: Eine zutreffende Vereinfachung eines Handverfahrens
            en: One valid simplification that a hand method makes
            points: 1
          - de: Eine zutreffende Grenze des Stabmodells
            en: One valid limit of the beam model
            points: 1
        answer:
          de: >
            Die GNIA endet, wenn eine einzige Flanschspitze fließt. Die GMNIA nutzt die große
            plastische Reserve des Flanschs bei Querbiegung und trägt trotz größerer Imperfektion
            mehr. Der Knickstab vernachlässigt Torsionssteifigkeit und Lasthöhe. Die
            Interaktionsformel nimmt die Imperfektion aus einer Knicklinie und die Wölbkrafttorsion
            aus einem festen Faktor. Das Stabmodell kennt weder Beulen noch Profilverformung,
            Schubfließen oder örtliche Radpressung.
          en: >
            The GNIA ends when a single flange tip yields. The GMNIA uses the large plastic reserve
            of the flange in lateral bending, and carries more despite its larger imperfection. The
            strut ignores the torsional stiffness and the level of the load. The interaction formula
            takes the imperfection from a buckling curve, and warping from a fixed factor. The beam
            model leaves out local buckling, distortion of the section, yielding in shear and local
            stresses under the wheel.

mistakes:
  elastic_modulus:
    de: Es wurde das elastische Widerstandsmoment verwendet. Hier gilt das plastische.
    en: The elastic section modulus was used. The plastic one applies here.
    share: 0.5
  wrong_case:
    de: >
      Der allgemeine Fall (6.3.2.2) und der Fall für gewalzte und gleichartige geschweißte
      Querschnitte (6.3.2.3) wurden verwechselt. Es gelten die Knicklinien und Formeln des
      Abschnitts, den die Aufgabe nennt.
    en: >
      The general case (6.3.2.2) and the case for rolled and equivalent welded sections (6.3.2.3)
      were mixed up. The curves and formulas of the clause that the task names apply.
  wrong_curve:
    de: >
      Die Knicklinie wurde aus der falschen Zeile der Tabelle genommen. Sie richtet sich nach h/b
      und danach, ob der Querschnitt als gewalzt oder als geschweißt gilt.
    en: >
      The buckling curve was taken from the wrong row of the table. It depends on h/b, and on
      whether the section counts as rolled or as welded.
  gamma_left_out:
    de: >
      Es wurde ohne den Teilsicherheitsbeiwert für Stabilitätsversagen gerechnet. Der Widerstand ist
      durch ihn zu teilen.
    en: The partial factor for buckling was left out. The resistance has to be divided by it.
    share: 0.5
  halving:
    de: >
      Die Regel zur Halbierung wurde falsch angewendet. Der volle Wert gilt für Schlankheiten von
      0,7 bis 1,3, sonst der halbe.
    en: >
      The rule on halving was misapplied. The full value holds for a slenderness from 0.7 to 1.3,
      and half of it otherwise.
    share: 0.5
  bows_swapped:
    de: >
      Es wurde die Imperfektion der anderen Berechnung gewählt. Zur plastischen gehört die größere.
    en: >
      The imperfection of the other analysis was chosen. The larger one belongs to the plastic
      analysis.
  diagrams_swapped:
    de: >
      Die Last wurde im anderen Diagramm abgelesen. Die GNIA ist die elastische Berechnung, die
      GMNIA die plastische.
    en: >
      The load was read from the other diagram. The GNIA is the elastic analysis, and the GMNIA the
      plastic one.
  end_for_peak:
    de: Es wurde das Ende der Kurve abgelesen. Die Grenzlast der GMNIA ist ihr höchster Punkt.
    en: The end of the curve was read. The limit load of the GMNIA is its highest point.
    share: 0.5
  ratio_inverted:
    de: Es wurde der Kehrwert gebildet. Die Ausnutzung des Handverfahrens gehört in den Zähler.
    en: The reciprocal was taken. The hand method's utilisation belongs in the numerator.
    share: 0.5
