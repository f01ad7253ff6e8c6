task: tie
points: 2
title: {de: Zugstab, en: Tie}
statement: {de: Ein Stab wird gezogen., en: A bar is in tension.}
givens:
  N: {de: Zugkraft, en: Tension}
  A: {de: Fläche, en: Area}
parts:
  - de: Berechnen Sie die Spannung.
    en: Find the stress.
    steps:
      sigma: {de: Spannung, en: Stress, points: 2}
