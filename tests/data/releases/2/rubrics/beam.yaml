task: beam
points: 8
title: {de: Träger, en: Beam}
statement: {de: Ein Einfeldträger trägt eine Gleichlast., en: A single span carries a line load.}
givens:
  l: {de: Stützweite, en: Span}
  q: {de: Streckenlast, en: Line load}
  M_Rd: {de: Momententragfähigkeit, en: Moment resistance}
parts:
  - de: Führen Sie den Nachweis.
    en: Check the beam.
    steps:
      V: {de: Querkraft, en: Shear force, points: 2}
      M: {de: Feldmoment, en: Moment at midspan, points: 2}
      diagram:
        de: Momentenlinie
        en: Moment diagram
        points: 2
        criteria: [{de: Parabel, en: Parabola, points: 2}]
        answer: {de: Eine Parabel., en: A parabola.}
      eta: {de: Ausnutzung, en: Utilisation, points: 2}
