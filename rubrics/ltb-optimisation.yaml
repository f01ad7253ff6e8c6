version: 1
task: ltb-optimisation
points: 18
title:
  de: Leichteste Profile für Pfetten und Träger
  en: The lightest purlins and girders
statement:
  de: >
    Zwei Pfetten (Index P) liegen in den Viertelspunkten auf den Obergurten zweier Träger (Index T).
    Jede Pfette trägt auf ihrem Obergurt die Bemessungslast $q$. Alle Stäbe sind gabelgelagerte
    Einfeldträger und zwischen ihren Auflagern nicht gehalten; die Pfetten stützen die Träger also
    nicht seitlich. Eigengewicht, Querkraft und Durchbiegung bleiben außer Betracht, und alle
    Profile dürfen plastisch ausgenutzt werden.

    Für die Pfetten ist {:M_cr_purlin} mit {:N_z_purlin}; für die Träger gilt dasselbe mit deren
    Stützweite und Beiwerten. Die Lasthöhe $z_p$ zählt vom Schubmittelpunkt aus nach unten positiv.

    Führen Sie die Nachweise nach EN 1993-1-1, 6.3.2.3, mit der Modifikation durch $f$. Den Faktor
    $chi_LT_mod$ dürfen Sie berechnen oder der Tabelle entnehmen, interpoliert oder aus einer der
    beiden Nachbarzeilen.
  en: >
    Two purlins (subscript p) rest on the top flanges of two girders (subscript g), at the quarter
    points. Each purlin carries the design load $q$ on its top flange. All members are single spans
    on fork supports, with no restraint in between; the purlins do not restrain the girders. Neglect
    self-weight, shear and deflection. All sections may be taken as fully plastic.

    For the purlins, {:M_cr_purlin}, where {:N_z_purlin}; the same holds for the girders, with their
    own span and factors. The load acts at $z_p$ from the shear centre, positive downwards.

    Check to EN 1993-1-1, 6.3.2.3, with the modification by $f$. You may calculate $chi_LT_mod$ or
    take it from the table, by interpolation or from either neighbouring row.
givens:
  candidates: {de: Profil, en: Section}
  steel: {de: Stahl, en: Steel}
  l_purlin: {de: Stützweite der Pfetten, en: Span of the purlins}
  l_girder: {de: Stützweite der Träger, en: Span of the girders}
  q: {de: Last je Pfette, en: Load on each purlin}
  gamma_M1: {de: Teilsicherheitsbeiwert (Stabilität), en: Partial factor (buckling)}
constants:
  C1_purlin: {de: "Momentenbeiwert, Pfetten", en: "Factor for the moment diagram, purlins"}
  C2_purlin: {de: "Beiwert für die Lasthöhe, Pfetten", en: "Factor for the level of the load, purlins"}
  k_c_purlin: {de: "Korrekturbeiwert für f, Pfetten", en: "Correction factor for f, purlins"}
  C1_girder: {de: "Momentenbeiwert, Träger", en: "Factor for the moment diagram, girders"}
  C2_girder: {de: "Beiwert für die Lasthöhe, Träger", en: "Factor for the level of the load, girders"}
  k_c_girder: {de: "Korrekturbeiwert für f, Träger", en: "Correction factor for f, girders"}
  lambda_LT_0: {de: Plateaulänge der Knicklinien, en: Plateau length of the buckling curves}
  beta_LT: {de: Korrekturfaktor der Knicklinien, en: Correction factor of the buckling curves}
words:
  lambda: λ̄
  curve: {de: Linie, en: curve}
  purlin: {de: P, en: p}
  girder: {de: T, en: g}
  restrained: {de: T_geh, en: g_held}
  req: {de: erf, en: req}
  mass: m
  mass_saved: Δm
  trials: ""
  W_el: W_el_y
  W_pl: W_pl_y
  chi_purlin: {de: chi_mod_P, en: chi_mod_p}
  chi_girder: {de: chi_mod_T, en: chi_mod_g}
  chi_purlin_trials: {de: chi_mod_P, en: chi_mod_p}
  chi_girder_trials: {de: chi_mod_T, en: chi_mod_g}
  curve_purlin_trials: {de: Linie, en: Curve}
  curve_girder_trials: {de: Linie, en: Curve}
  plan: {de: Draufsicht, en: Plan}
  section: {de: Schnitt unter einer Pfette, en: Section under a purlin}
  purlin_name: {de: Pfette, en: Purlin}
  girder_name: {de: Träger, en: Girder}
  top_flange: {de: Obergurt, en: top flange}
  bottom_flange: {de: Untergurt, en: bottom flange}
captions:
  system: {de: System und Belastung, en: System and loads}
  sections: {de: Profile zur Auswahl, en: Sections to choose from}
  reductions:
    de: $chi_LT_mod$ der Pfetten (P) und der Träger (T) auf den Linien a bis d
    en: $chi_LT_mod$ of the purlins (p) and the girders (g) on curves a to d
  purlin:
    de: Alle Profile als Pfette; erforderlich ist {=M_Ed_purlin}
    en: Every section as a purlin, which must carry {=M_Ed_purlin}
  girder:
    de: Alle Profile als Träger; erforderlich ist {=M_Ed_girder}
    en: Every section as a girder, which must carry {=M_Ed_girder}
  buckled_shape:
    de: Biegedrillknicken eines Trägers, überhöht
    en: A girder buckling, exaggerated
  chi_purlin:
    de: Modifizierte Biegedrillknicklinie der Pfetten
    en: Modified buckling curve of the purlins
  chi_girder:
    de: Modifizierte Biegedrillknicklinie der Träger
    en: Modified buckling curve of the girders

parts:
  - de: >
      <ask>Skizzieren Sie in Draufsicht und Schnitt, wie ein Träger durch Biegedrillknicken
      ausweicht. Bestimmen Sie die Bemessungsmomente der Pfetten und der Träger.</ask>
    en: >
      <ask>Sketch, in plan and in section, the lateral-torsional buckling of a girder. Determine the
      design moments of the purlins and the girders.</ask>
    points: 3.5
    results: [buckled_shape, M_Ed_girder]
    steps:
      buckled_shape:
        de: Knickfigur in Draufsicht und Schnitt
        en: Buckled shape in plan and section
        points: 2
        criteria:
          - de: >
              Der Träger weicht in einer Halbwelle seitlich aus; an den Gabeln bleibt er
              unverschoben und unverdreht.
            en: >
              The girder moves sideways in one half-wave; at the forks it neither moves nor twists.
            points: 1
          - de: >
              Der Querschnitt verdreht sich so, dass der gedrückte Obergurt am weitesten ausweicht.
            en: The section twists so that the compressed top flange moves furthest.
            points: 1
        answer:
          de: >
            Der gedrückte Obergurt weicht seitlich aus, der gezogene Untergurt bleibt zurück. Der
            Querschnitt verschiebt und verdreht sich, behält aber seine Form.
          en: >
            The compressed top flange moves sideways, while the bottom flange, in tension, lags
            behind. The section shifts and twists, but keeps its shape.
      M_Ed_purlin:
        de: Größtes Moment einer Pfette
        en: Maximum moment in a purlin
        points: 0.5
        why:
          de: Die Pfette ist ein Einfeldträger unter Gleichlast.
          en: The purlin is a single span under a uniform load.
      M_Ed_girder:
        de: Größtes Moment eines Trägers
        en: Maximum moment in a girder
        points: 1
        why:
          de: >
            Jede Pfette gibt die Hälfte ihrer Last an einen Träger ab. Zwischen den beiden Lasten
            ist das Moment konstant.
          en: >
            Each purlin passes half of its load to one girder. The moment is constant between the
            two loads.

  - de: >
      <ask>Wählen Sie das leichteste Profil, das als Pfette ausreicht, und weisen Sie es gegen
      Biegedrillknicken nach.</ask>
    en: >
      <ask>Choose the lightest section that is adequate as a purlin, and verify it against
      lateral-torsional buckling.</ask>
    points: 5
    results: [purlin, M_b_Rd_purlin]
    steps:
      purlin:
        de: Leichtestes Profil für die Pfetten
        en: Lightest section for the purlins
        points: 1
        why:
          de: >
            Der Widerstand hängt über $M_cr$ vom Profil ab und lässt sich nicht nach ihm auflösen.
            Man probiert deshalb; das leichteste ausreichende Profil ist gefunden, wenn das
            nächstleichtere versagt.
          en: >
            The resistance depends on the section through $M_cr$ and cannot be solved for it. So
            sections are tried; the lightest adequate one is found when the next lighter one fails.
      M_cr_purlin:
        de: Ideales Biegedrillknickmoment der Pfette
        en: Elastic critical moment of the purlin
        points: 1.5
        why:
          de: >
            Unter der Wurzel stehen Wölb- und Torsionssteifigkeit. Die Last steht über dem
            Schubmittelpunkt, also ist $z_p$ negativ. Sie verstärkt jede Verdrehung und senkt so
            $M_cr$.
          en: >
            The first two terms under the square root are the warping and the torsional stiffness.
            The load acts above the shear centre, so $z_p$ is negative. Such a load is
            destabilising: it adds to any twist.
      lambda_purlin: {de: Bezogene Schlankheit der Pfette, en: Non-dimensional slenderness of the purlin, points: 0.5}
      curve_purlin:
        de: Biegedrillknicklinie der Pfette
        en: Buckling curve of the purlin
        points: 0.5
        why:
          de: >
            Nach Tabelle 6.5 liegen gewalzte I-Profile auf Linie b oder c, geschweißte auf c oder d.
          en: In Table 6.5, rolled I-sections take curve b or c, and welded ones c or d.
      chi_purlin: {de: Modifizierter Abminderungsfaktor der Pfette, en: Modified reduction factor of the purlin, points: 0.5}
      M_b_Rd_purlin:
        de: Biegedrillknickwiderstand der Pfette
        en: Buckling resistance moment of the purlin
        points: 1
        why:
          de: Der Nachweis ist erfüllt, denn der Widerstand ist mindestens {=M_Ed_purlin}.
          en: The check is satisfied, as the resistance is at least {=M_Ed_purlin}.

  - de: >
      <ask>Wählen Sie das leichteste Profil, das als Träger ausreicht, und weisen Sie es gegen
      Biegedrillknicken nach.</ask>
    en: >
      <ask>Choose the lightest section that is adequate as a girder, and verify it against
      lateral-torsional buckling.</ask>
    points: 5
    results: [girder, M_b_Rd_girder]
    steps:
      girder:
        de: Leichtestes Profil für die Träger
        en: Lightest section for the girders
        points: 1
        why:
          de: Wie bei der Pfette, mit Stützweite und Beiwerten des Trägers.
          en: As for the purlin, with the girder's span and factors.
      M_cr_girder: {de: Ideales Biegedrillknickmoment des Trägers, en: Elastic critical moment of the girder, points: 1.5}
      lambda_girder: {de: Bezogene Schlankheit des Trägers, en: Non-dimensional slenderness of the girder, points: 0.5}
      curve_girder: {de: Biegedrillknicklinie des Trägers, en: Buckling curve of the girder, points: 0.5}
      chi_girder: {de: Modifizierter Abminderungsfaktor des Trägers, en: Modified reduction factor of the girder, points: 0.5}
      M_b_Rd_girder:
        de: Biegedrillknickwiderstand des Trägers
        en: Buckling resistance moment of the girder
        points: 1
        why:
          de: Der Nachweis ist erfüllt, denn der Widerstand ist mindestens {=M_Ed_girder}.
          en: The check is satisfied, as the resistance is at least {=M_Ed_girder}.

  - de: >
      <ask>Wie groß ist die Masse aller vier Stäbe? Bis zu welcher Last $q$ sind alle Nachweise mit
      den gewählten Profilen erfüllt?</ask>
    en: >
      <ask>What is the mass of all four members? Up to which load $q$ are all checks satisfied with
      the chosen sections?</ask>
    points: 2.5
    results: [mass, q_max]
    steps:
      mass:
        de: Gesamtmasse
        en: Total mass
        points: 1
        why:
          de: Es sind zwei Pfetten und zwei Träger.
          en: There are two purlins and two girders.
      q_max:
        de: Größte Last je Pfette
        en: Maximum load on each purlin
        points: 1.5
        why:
          de: >
            Beide Momente wachsen wie $q$, die Widerstände bleiben. Maßgebend ist das Bauteil, das
            seinen Widerstand zuerst erreicht.
          en: >
            Both moments grow in proportion to $q$, while the resistances do not change. The member
            that first reaches its resistance governs.

  - de: >
      Die Obergurte der Träger werden nun durchgehend seitlich gehalten. <ask>Welches ist dann unter
      der gegebenen Last das leichteste Profil für die Träger, und wie viel Stahl spart das
      insgesamt?</ask>
    en: >
      The top flanges of the girders are now restrained laterally along their length. <ask>Under the
      given load, which is then the lightest section for the girders, and how much steel does that
      save in all?</ask>
    points: 2
    results: [girder_restrained, mass_saved]
    steps:
      W_pl_req:
        de: Erforderliches Widerstandsmoment
        en: Section modulus required
        points: 0.5
        why:
          de: >
            Mit gehaltenem Druckgurt kann der Träger nicht ausweichen; es bleibt der
            Querschnittsnachweis.
          en: >
            With its compression flange held, the girder cannot buckle; what remains is the
            resistance of the cross-section.
      girder_restrained:
        de: Leichtestes Profil für die gehaltenen Träger
        en: Lightest section for the restrained girders
        points: 0.5
        why:
          de: Gewählt wird das leichteste Profil, dessen $W_pl$ mindestens $W_pl_req$ ist.
          en: The choice is the lightest section whose $W_pl$ is at least $W_pl_req$.
      mass_saved:
        de: Masse, um die die Träger leichter werden
        en: Reduction in the mass of the girders
        points: 1
        why:
          de: Beide Träger werden leichter; die Pfetten bleiben.
          en: Both girders get lighter; the purlins stay as they are.

routes:
  neighbouring_row:
    de: Nachbarzeile der Tabelle
    en: Neighbouring row of the table

mistakes:
  whole_purlin_load:
    de: >
      Die ganze Last einer Pfette wurde auf einen Träger gesetzt. Jeder Träger erhält nur die
      Hälfte.
    en: The whole load of a purlin was put on one girder. Each girder takes half of it.
    share: 0.5
  load_height_sign:
    de: >
      Die Lasthöhe wurde mit dem falschen Vorzeichen eingesetzt. Eine Last über dem Schubmittelpunkt
      senkt das Biegedrillknickmoment, eine Last darunter erhöht es.
    en: >
      The level of the load was put in with the wrong sign. A load above the shear centre lowers the
      critical moment, and one below it raises it.
    share: 0.5
  load_height_left_out:
    de: >
      Die Last wurde im Schubmittelpunkt angesetzt. Ihr Abstand davon gehört in das
      Biegedrillknickmoment.
    en: >
      The load was applied at the shear centre. Its distance from there has to enter the critical
      moment.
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
  elastic_modulus:
    de: Es wurde das elastische Widerstandsmoment verwendet. Hier gilt das plastische.
    en: The elastic section modulus was used. The plastic one applies here.
    share: 0.5
  gamma_left_out:
    de: >
      Es wurde ohne den Teilsicherheitsbeiwert für Stabilitätsversagen gerechnet. Der Widerstand ist
      durch ihn zu teilen.
    en: The partial factor for buckling was left out. The resistance has to be divided by it.
    share: 0.5
  one_of_each:
    de: Jedes Bauteil wurde nur einmal gezählt. Es sind zwei Pfetten und zwei Träger.
    en: Each member was counted only once. There are two purlins and two girders.
    share: 0.5
  stronger_member:
    de: >
      Es wurde die Grenzlast des stärkeren Bauteils angegeben. Maßgebend ist das Bauteil, das zuerst
      versagt.
    en: The limit of the stronger member was given. The member that fails first governs.
