version: 1
title:
  de: Eurocode 3 mit deutschem Nationalem Anhang
  en: Eurocode 3 with the German National Annex
based_on: EN
values:
  gamma_M1: 1.1
  gamma_M_second_order: 1.1
  K_theta_b: 6.8
  K_theta_c: 10.0
  K_theta_d: 14.2
  throat_by_thickness: 1
