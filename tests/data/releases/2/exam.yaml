version: 1
title: Stahlbau
language: de
form: open
annex: Haus
strictness: {follow_through: 75 %}
pass_percent: 40
attempts: 2
tasks:
  - task: beam
    points: 16
    givens: {l: [4 m, 6 m, 8 m]}
  - task: frame-overhang
    form: guided
    steps: [M_beam_I, internal_forces]
    bonus: true
