# The labels of constants that a rubric does not label itself, in the order of the sheet.
E: {de: Elastizitätsmodul, en: Modulus of elasticity}
G: {de: Schubmodul, en: Shear modulus}
gamma_a: {de: Wichte des Stahls, en: Unit weight of steel}
rho_a: {de: Dichte des Stahls, en: Density of steel}
gamma_M: {de: Teilsicherheitsbeiwert, en: Partial factor}
gamma_M0: {de: Teilsicherheitsbeiwert (Querschnitt), en: Partial factor (cross-sections)}
gamma_M1: {de: Teilsicherheitsbeiwert (Stabilität), en: Partial factor (buckling)}
gamma_M2: {de: Teilsicherheitsbeiwert (Bruch), en: Partial factor (fracture)}
gamma_M2_net: {de: Teilsicherheitsbeiwert (Nettoquerschnitt), en: Partial factor (net section)}
