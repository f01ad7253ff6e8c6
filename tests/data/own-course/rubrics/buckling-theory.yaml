task: buckling-theory
points: 5
title: {de: Fragen zur Stabilität, en: Questions on buckling}
statement: {de: Antworten Sie ohne Rechnung., en: Answer without calculating.}
parts:
  - de: Was erhöht das ideale Biegedrillknickmoment $M_cr$ eines Trägers?
    en: What raises the elastic critical moment $M_cr$ of a beam?
    steps:
      raises:
        de: Maßnahmen
        en: Measures
        points: 4
        options:
          fork: {de: Die Gabellager entfernen, en: Removing the fork supports}
          restraint: {de: Den Druckgurt seitlich halten, en: Holding the compression flange sideways}
          grade: {de: Eine höhere Stahlsorte wählen, en: A higher steel grade}
          below: {de: Die Last am Untergurt einleiten, en: Hanging the load from the bottom flange}
          span: {de: Die Stützweite vergrößern, en: A longer span}
  - de: Die Knicklänge einer Stütze wird verdoppelt. Was wird aus $N_cr$?
    en: A column's buckling length is doubled. What becomes of $N_cr$?
    steps:
      euler:
        de: Ideale Knicklast
        en: Critical load
        points: 1
        options:
          same: {de: Sie bleibt gleich., en: It stays the same.}
          half: {de: Sie halbiert sich., en: It is halved.}
          quarter: {de: Sie sinkt auf ein Viertel., en: It falls to a quarter.}
          eighth: {de: Sie sinkt auf ein Achtel., en: It falls to an eighth.}
