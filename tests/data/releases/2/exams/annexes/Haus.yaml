version: 1
title: Eurocode 3 mit eigenen Werten
based_on: DE
values:
  gamma_M2_net: 1.1
