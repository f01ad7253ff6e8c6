task: zugstab
points: 6
title: Zugstab mit Löchern
statement: Ein Flachstahl aus S235 hat in einem Schnitt zwei Löcher.
givens: {N_Ed: Zugkraft, b: Breite, t: Dicke, d_0: Lochdurchmesser}
captions: {zugstab: Ansicht des Anschlusses}
parts:
  - de: Weisen Sie den Stab nach.
    steps:
      A_net: {de: Nettofläche, points: 2}
      N_pl_Rd: {de: Tragfähigkeit des Bruttoquerschnitts, points: 1}
      N_u_Rd: {de: Tragfähigkeit des Nettoquerschnitts, points: 1}
      eta: {de: Ausnutzung, points: 1}
      ok: {de: Nachweis, points: 1}
mistakes:
  ein_loch: Im Schnitt liegen zwei Löcher.
