task: rebar
points: 8
title: Bars for a concrete beam
statement: A simply supported beam of rectangular section carries the design load {=q}.
givens: {l: Span, q: Line load, b: Width, d: Effective depth}
parts:
  - en: Choose bars that give the area needed, and at most 60 % more.
    results: [A_req, bars]
    steps:
      M_Ed: {en: Moment at midspan, points: 1}
      z: {en: Lever arm, points: 2}
      A_req: {en: Area needed, points: 1}
      bars: {en: Bars, points: 2}
  - en: Find the resistance with your bars and the same lever arm.
    steps:
      A_prov: {en: Area provided, points: 1}
      M_Rd: {en: Resistance, points: 1}
