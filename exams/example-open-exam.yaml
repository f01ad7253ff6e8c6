version: 1
title: Stahlbau II
language: de
duration: 180
instructions: |
  Zugelassen sind die Normen und ein nicht programmierbarer Taschenrechner.
  Der Rechenweg muss nachvollziehbar sein.
form: open
tasks:
  - frame-overhang
  - fatigue-crane-runway
  - ltb-optimisation
