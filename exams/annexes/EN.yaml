version: 1
title:
  de: Eurocode 3 mit den empfohlenen Werten
  en: Eurocode 3 with the recommended values
values:
  gamma_M0: 1.0
  gamma_M1: 1.0
  gamma_M2: 1.25  # bolts and welds
  gamma_M2_net: 1.25  # net sections
  gamma_M_second_order: 1.0  # section checks with second-order forces
  gamma_M1_stainless: 1.1  # EN 1993-1-4, 5.1
  bow_a_elastic: 300  # L/e_0 on curve a, EN 1993-1-1, Table 5.1
  bow_a_plastic: 250
  lambda_LT_0: 0.4  # EN 1993-1-1, 6.3.2.3
  beta_LT: 0.75
  K_theta_b: 4.0  # single span, uniform load, free flange, by buckling curve; BB.2.2
  K_theta_c: 4.0
  K_theta_d: 4.0
  throat_by_thickness: 0  # 1 if the least throat is also √t_max − 0.5 mm
