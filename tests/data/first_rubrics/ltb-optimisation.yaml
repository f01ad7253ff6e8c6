version: 1
task: ltb-optimisation
points: 18
title:
  de: Leichteste Profile für Pfetten und Träger
  en: The lightest purlins and girders
statement:
  de: >
    Zwei Pfetten (Index P) liegen in den Viertelspunkten auf den Obergurten zweier Träger (Index
    T). Jede Pfette trägt auf ihrem Obergurt die Bemessungslast $q$. Alle Stäbe sind gabelgelagerte
    Einfeldträger und zwischen ihren Auflagern nicht gehalten; die Pfetten stützen die Träger also
    nicht seitlich. Eigengewicht, Querkraft und Durchbiegung bleiben außer Betracht, und alle
    Profile dürfen plastisch ausgenutzt werden.

    Für die Pfetten ist {:M_cr_purlin} mit {:N_z_purlin}; für die Träger gilt dasselbe mit deren
    Stützweite und Beiwerten. Die Lasthöhe $z_p$ zählt vom Schubmittelpunkt aus nach unten positiv.

    Führen Sie die Nachweise nach EN 1993-1-1, 6.3.2.3, mit $lambda_LT_0$ = 0,4, $beta$ = 0,75 und
    der Modifikation durch $f$. Den Faktor $chi_LT_mod$ dürfen Sie berechnen oder der Tabelle
    entnehmen, interpoliert oder aus einer der beiden Nachbarzeilen.
  en: >
    Two purlins (index p) rest on the top flanges of two girders (index g), at the quarter points.
    Each purlin carries the design load $q$ on its top flange. All members are single spans on fork
    supports and are not restrained between them, not even the girders by the purlins. Neglect
    self-weight, shear and deflection. All profiles may be taken as fully plastic.

    For the purlins, {:M_cr_purlin}, where {:N_z_purlin}; the same holds for the girders, with
    their own span and factors. The load height $z_p$ is measured from the shear centre, positive
    downwards.

    Check to EN 1993-1-1, 6.3.2.3, with $lambda_LT_0$ = 0.4, $beta$ = 0.75 and the modification by
    $f$. You may calculate $chi_LT_mod$ or take it from the table, by interpolation or from either
    neighbouring row.
givens:
  candidates: {de: Profil, en: Profile}
  steel: {de: Stahl, en: Steel}
  q: {de: Last je Pfette, en: Load on each purlin}
  l_purlin: {de: Stützweite der Pfetten, en: Span of the purlins}
  l_girder: {de: Stützweite der Träger, en: Span of the girders}
  gamma_M1: {de: Teilsicherheitsbeiwert, en: Partial factor}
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
  sections: {de: Profile zur Auswahl, en: Profiles to choose from}
  reductions:
    de: "$chi_LT_mod$ der Pfetten und der Träger auf den Linien b und c"
    en: "$chi_LT_mod$ of the purlins and the girders on curves b and c"
  purlin:
    de: Alle Profile als Pfette; erforderlich ist {=M_Ed_purlin}
    en: Every profile as a purlin, which must carry {=M_Ed_purlin}
  girder:
    de: Alle Profile als Träger; erforderlich ist {=M_Ed_girder}
    en: Every profile as a girder, which must carry {=M_Ed_girder}
  buckled_shape: {de: "Biegedrillknicken eines Trägers, überhöht", en: "A girder buckling, exaggerated"}
  chi_purlin:
    de: Modifizierte Biegedrillknicklinie der Pfetten
    en: Modified buckling curve of the purlins
  chi_girder:
    de: Modifizierte Biegedrillknicklinie der Träger
    en: Modified buckling curve of the girders

parts:
  - de: >
      Skizzieren Sie, wie ein Träger durch Biegedrillknicken ausweicht, und bestimmen Sie die
      Bemessungsmomente.
    en: Sketch how a girder buckles laterally, and find the design moments.
    points: 3.5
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
      M_Ed_purlin: {de: Größtes Moment einer Pfette, en: Greatest moment in a purlin, points: 0.5}
      M_Ed_girder: {de: Größtes Moment eines Trägers, en: Greatest moment in a girder, points: 1}

  - de: >
      Wählen Sie das leichteste Profil, das als Pfette ausreicht, und geben Sie den Nachweis für
      dieses Profil an.
    en: Choose the lightest profile that will do as a purlin, and give the check for that profile.
    points: 5
    steps:
      purlin: {de: Leichtestes Profil für die Pfetten, en: Lightest profile for the purlins, points: 1}
      M_cr_purlin: {de: Ideales Biegedrillknickmoment der Pfette, en: Elastic critical moment of the purlin, points: 1.5}
      lambda_purlin: {de: Bezogene Schlankheit der Pfette, en: Relative slenderness of the purlin, points: 0.5}
      curve_purlin: {de: Biegedrillknicklinie der Pfette, en: Buckling curve of the purlin, points: 0.5}
      chi_purlin: {de: Modifizierter Abminderungsfaktor der Pfette, en: Modified reduction factor of the purlin, points: 0.5}
      M_b_Rd_purlin: {de: Biegedrillknickwiderstand der Pfette, en: Buckling resistance of the purlin, points: 1}

  - de: >
      Wählen Sie das leichteste Profil, das als Träger ausreicht, und geben Sie den Nachweis für
      dieses Profil an.
    en: Choose the lightest profile that will do as a girder, and give the check for that profile.
    points: 5
    steps:
      girder: {de: Leichtestes Profil für die Träger, en: Lightest profile for the girders, points: 1}
      M_cr_girder: {de: Ideales Biegedrillknickmoment des Trägers, en: Elastic critical moment of the girder, points: 1.5}
      lambda_girder: {de: Bezogene Schlankheit des Trägers, en: Relative slenderness of the girder, points: 0.5}
      curve_girder: {de: Biegedrillknicklinie des Trägers, en: Buckling curve of the girder, points: 0.5}
      chi_girder: {de: Modifizierter Abminderungsfaktor des Trägers, en: Modified reduction factor of the girder, points: 0.5}
      M_b_Rd_girder: {de: Biegedrillknickwiderstand des Trägers, en: Buckling resistance of the girder, points: 1}

  - de: >
      Wie groß ist die Masse aller vier Stäbe? Bis zu welcher Last $q$ sind alle Nachweise mit den
      gewählten Profilen erfüllt?
    en: >
      What is the mass of all four members? Up to which load $q$ do all checks hold with the chosen
      profiles?
    points: 2.5
    steps:
      mass: {de: Gesamtmasse, en: Total mass, points: 1}
      q_max: {de: Größte Last je Pfette, en: Greatest load on each purlin, points: 1.5}

  - de: >
      Die Obergurte der Träger werden nun durchgehend seitlich gehalten, sodass der
      Querschnittsnachweis mit $gamma_M0$ maßgebend wird. Welches Profil genügt dann unter der
      gegebenen Last, und wie viel Stahl spart das insgesamt?
    en: >
      The top flanges of the girders are now restrained laterally along their length, so that the
      resistance of the section governs, with $gamma_M0$. Which profile will then do under the
      given load, and how much steel does that save in all?
    points: 2
    steps:
      W_pl_req: {de: Erforderliches Widerstandsmoment, en: Section modulus needed, points: 0.5}
      girder_restrained: {de: Leichtestes Profil für die gehaltenen Träger, en: Lightest profile for the restrained girders, points: 0.5}
      mass_saved: {de: Eingesparte Masse, en: Mass saved, points: 1}

routes:
  neighbouring_row:
    de: Nachbarzeile der Tabelle
    en: Neighbouring row of the table

mistakes:
  whole_purlin_load:
    de: Jede Pfette gibt nur die Hälfte ihrer Last an einen Träger ab.
    en: Each purlin passes only half of its load to one girder.
    share: 0.5
  load_height_sign:
    de: >
      Das Vorzeichen der Lasthöhe ist vertauscht. Eine Last über dem Schubmittelpunkt senkt das
      Biegedrillknickmoment, eine Last darunter erhöht es.
    en: >
      The load height has the wrong sign. A load above the shear centre lowers the critical moment,
      and one below it raises it.
    share: 0.5
  load_height_left_out:
    de: Die Lasthöhe fehlt. Die Last greift nicht im Schubmittelpunkt an.
    en: The load height is missing. The load does not act at the shear centre.
    share: 0.5
  wrong_case:
    de: >
      Der allgemeine Fall (6.3.2.2) und der Fall für gewalzte und gleichartige geschweißte
      Querschnitte (6.3.2.3) haben verschiedene Knicklinien und Formeln. Hier ist der andere
      verlangt.
    en: >
      The general case (6.3.2.2) and the case for rolled and equivalent welded sections (6.3.2.3)
      differ in their curves and formulas. The other one is asked for here.
  wrong_curve:
    de: >
      Die Knicklinie passt nicht. Sie hängt von h/b ab und davon, ob der Querschnitt als gewalzt
      oder als geschweißt gilt.
    en: >
      The buckling curve does not fit. It depends on h/b, and on whether the section counts as
      rolled or as welded.
  elastic_modulus:
    de: Hier gilt das plastische Widerstandsmoment, nicht das elastische.
    en: The plastic section modulus applies here, not the elastic one.
    share: 0.5
  gamma_left_out:
    de: Der Teilsicherheitsbeiwert für Stabilitätsversagen fehlt.
    en: The partial factor for buckling is missing.
    share: 0.5
  one_of_each:
    de: Es sind zwei Pfetten und zwei Träger.
    en: There are two purlins and two girders.
    share: 0.5
  stronger_member:
    de: Maßgebend ist das Bauteil, das zuerst versagt.
    en: The member that fails first governs.
