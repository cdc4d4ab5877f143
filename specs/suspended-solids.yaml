# Shows: a small difference of two weighings, correlated inputs, and a blank from repeated observations.
# The figures are synthetic.
format: 1
title:
  en: Suspended solids by filtration (synthetic figures)
  pl: Zawiesiny ogólne metodą wagową (dane syntetyczne)
version: "1"
description:
  en: |-
    A measured volume of water passes through a weighed glass-fibre filter, which is dried at 105 °C and weighed
    again. Blank filters correct for the mass that a filter loses. All figures are synthetic.

    Note: both weighings are made on one balance at nearly the same load, so much of its error is common to them
    and cancels. Taking them as independent would overstate the uncertainty.
  pl: |-
    Odmierzoną objętość wody sączy się przez zważony sączek z włókna szklanego, który następnie suszy się w 105 °C
    i waży ponownie. Sączki ślepe korygują ubytek masy sączka. Wszystkie dane są syntetyczne.

    Uwaga: oba ważenia wykonuje się na jednej wadze przy niemal tym samym obciążeniu, więc znaczna część jej błędu
    jest wspólna i się znosi. Uznanie ważeń za niezależne zawyżyłoby niepewność.

meta:
  method: {en: "Filtration, drying and weighing", pl: "Sączenie, suszenie i ważenie"}
  equipment:
    en: Analytical balance, 500 mL measuring cylinder, drying oven
    pl: Waga analityczna, cylinder miarowy 500 mL, suszarka
  controlled_sources:
    - en: Residual moisture, removed by drying to constant mass and cooling in a desiccator
      pl: Wilgoć resztkowa, usuwana przez suszenie do stałej masy i studzenie w eksykatorze
    - en: Dissolved salts, rinsed from the filter with distilled water
      pl: Sole rozpuszczone, wymywane z sączka wodą destylowaną

inputs:
  m_1:
    label: {en: Mass of the clean filter, pl: Masa czystego sączka}
    value: 124.6 mg
    min: 0
    uncertainty:
      expanded: 0.3
      k: 2
      source: {en: Balance's certificate, pl: Świadectwo wzorcowania wagi}
  m_2:
    label: {en: Mass of the filter with the residue, pl: Masa sączka z osadem}
    value: 142.9 mg
    min: 0
    uncertainty:
      expanded: 0.3
      k: 2
      source: {en: Balance's certificate, pl: Świadectwo wzorcowania wagi}
  m_blank:
    label: {en: Change in mass of blank filters, pl: Zmiana masy sączków ślepych}
    observations: [-0.2, -0.1, -0.3, 0.0, -0.2, -0.1]
    unit: mg
  V:
    label: {en: Volume filtered, pl: Objętość przesączonej próbki}
    value: 500 mL
    min: 0
    uncertainty:
      - label: {en: Cylinder calibration, pl: Wzorcowanie cylindra}
        triangular: 2.5
        source: {en: Manufacturer's tolerance, pl: Tolerancja producenta}
      - label: {en: Reading the scale, pl: Odczyt z podziałki}
        resolution: 5
        source: {en: Scale interval, pl: Działka elementarna}
  f_rep:
    label: {en: "Precision, with subsampling", pl: Precyzja wraz z pobraniem podpróbki}
    value: 1
    uncertainty:
      standard: 2.5 %
      type: A
      dof: 20
      source: {en: Twenty pairs of duplicates, pl: Dwadzieścia par próbek powtórzonych}
  residue_min:
    label: {en: Least mass of residue, pl: Najmniejsza masa osadu}
    value: 5 mg
    min: 0
  U_rel_max:
    label: {en: Target relative expanded uncertainty, pl: Docelowa względna niepewność rozszerzona}
    value: 10 %
    min: 0

correlations:
  - {between: [m_1, m_2], r: 0.8}

formulas:
  m:
    label: {en: Mass of the residue, pl: Masa osadu}
    formula: m_2 - m_1 - m_blank
  rho:
    label: {en: Suspended solids, pl: Zawiesiny ogólne}
    formula: m / V * f_rep
    unit: mg/L

results: [rho]

criteria:
  enough_residue:
    label: {en: There is enough residue to weigh, pl: Masa osadu wystarcza do zważenia}
    require: m >= residue_min
    reference: {en: An illustrative limit, pl: Wartość przykładowa}
  fit_for_purpose:
    label: {en: The uncertainty meets the target, pl: Niepewność nie przekracza docelowej}
    require: U(rho) / abs(rho) <= U_rel_max
    reference: {en: An illustrative target, pl: Wartość przykładowa}

report:
  wording:
    symbols: {residue_min: m_min}

examples:
  - name: waste-water
    title: {en: Treated waste water (synthetic), pl: Ścieki oczyszczone (dane syntetyczne)}
    reference: Recomputed with GTC
    expect:
      rho: "36.900"
      u(rho): "0.95465"
    criteria: {enough_residue: pass, fit_for_purpose: pass}
