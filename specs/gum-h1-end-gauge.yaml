# Shows: several components on one input, degrees of freedom, and k from Student's t.
format: 1
title: {en: Calibration of an end gauge (GUM H.1), pl: Wzorcowanie płytki wzorcowej (GUM H.1)}
version: "1"
reference: JCGM 100:2008 (GUM), H.1
description:
  en: |-
    A 50 mm end gauge is compared with a calibrated standard of the same nominal length, and its length at 20 °C
    is found from their difference.

    Note: the GUM prints U = 93 nm because it rounds u to 32 nm first. Unrounded, U is 92.5 nm, which is rounded up
    here. The model multiplies quantities whose estimates are zero, so second-order terms raise u to 34 nm.
    Like the GUM's main result, this one leaves them out.
  pl: |-
    Płytkę wzorcową 50 mm porównuje się z wywzorcowanym wzorcem o tej samej długości nominalnej, a jej długość
    w temperaturze 20 °C wyznacza się z różnicy ich długości.

    Uwaga: GUM podaje U = 93 nm, ponieważ najpierw zaokrągla u do 32 nm. Bez zaokrągleń U wynosi 92,5 nm, co tutaj
    zaokrągla się w górę. Model zawiera iloczyny wielkości o zerowych estymatach, więc wyrazy drugiego rzędu
    zwiększają u do 34 nm. Podobnie jak w głównym wyniku GUM, pominięto je.

meta:
  method: {en: Comparison with a standard end gauge, pl: Porównanie z płytką wzorcową odniesienia}
  equipment: {en: "Comparator, 50 mm standard end gauge", pl: "Komparator, płytka wzorcowa odniesienia 50 mm"}

inputs:
  l_s:
    label: {en: Length of the standard at 20 °C, pl: Długość wzorca w temperaturze 20 °C}
    value: 50.000623
    unit: mm
    min: 0
    uncertainty:
      expanded: 75 [nm]   # converted to the input's unit
      k: 3
      dof: 18
      source: {en: Calibration certificate, pl: Świadectwo wzorcowania}
  d:
    label: {en: Measured difference in length, pl: Zmierzona różnica długości}
    value: 215
    unit: nm
    uncertainty:
      - label: {en: Repeated observations, pl: Powtarzane obserwacje}
        standard: 5.8
        type: A
        dof: 24
        source: {en: "Pooled standard deviation, mean of five", pl: "Połączone odchylenie standardowe, średnia z pięciu"}
      - label: {en: Random effects of the comparator, pl: Efekty przypadkowe komparatora}
        standard: 3.9
        dof: 5
        source: {en: Comparator's certificate, pl: Świadectwo komparatora}
      - label: {en: Systematic effects of the comparator, pl: Efekty systematyczne komparatora}
        standard: 6.7
        dof: 8
        source: {en: Comparator's certificate, pl: Świadectwo komparatora}
  alpha_s:
    label: {en: Thermal expansion of the standard, pl: Rozszerzalność cieplna wzorca}
    value: 11.5e-6
    unit: 1/K
    uncertainty:
      rectangular: 2e-6
      source: {en: Limits for the material, pl: Granice dla materiału}
  theta:
    label: {en: Departure of the test bed from 20 °C, pl: Odchylenie temperatury stolika od 20 °C}
    value: -0.1
    unit: K
    difference: true
    uncertainty:
      - label: {en: Mean temperature of the bed, pl: Średnia temperatura stolika}
        standard: 0.2
        source: {en: Temperature record, pl: Zapis temperatury}
      - label: {en: Cyclic variation, pl: Wahania cykliczne}
        u_shaped: 0.5
        source: {en: Cycle of the thermostat, pl: Cykl termostatu}
  delta_alpha:
    label: {en: Difference in thermal expansion, pl: Różnica rozszerzalności cieplnej}
    value: 0
    unit: 1/K
    uncertainty:
      rectangular: 1e-6
      dof: 50
      source: {en: "Estimated limits, reliable to 10 %", pl: "Granice oszacowane z dokładnością 10 %"}
  delta_theta:
    label: {en: Difference in temperature of the gauges, pl: Różnica temperatur płytek}
    value: 0
    unit: K
    difference: true
    uncertainty:
      rectangular: 0.05
      dof: 2
      source: {en: "Estimated limits, reliable to 50 %", pl: "Granice oszacowane z dokładnością 50 %"}
  U_max:
    label: {en: Target expanded uncertainty, pl: Docelowa niepewność rozszerzona}
    value: 100 nm
    min: 0

formulas:
  l:
    label: {en: Length of the gauge at 20 °C, pl: Długość płytki w temperaturze 20 °C}
    formula: l_s + d - l_s * (delta_alpha * theta + alpha_s * delta_theta)
    unit: nm

results: [l]
coverage: {probability: 99 %}
rounding: {digits: 2, mode: up}

criteria:
  fit_for_purpose:
    label: {en: The uncertainty meets the target, pl: Niepewność nie przekracza docelowej}
    require: U(l) <= U_max
    reference: {en: An illustrative target; the GUM sets none, pl: Wartość przykładowa; GUM jej nie określa}

examples:
  - name: gum-h1
    title: {en: "GUM, example H.1", pl: "GUM, przykład H.1"}
    reference: JCGM 100:2008, H.1
    expect:
      l: "50000838"
      u(l): "32"
      floor(dof(l)): "16"
      coverage_factor(l): "2.92"
      l.statement: (50000838 ± 93) nm
    criteria: {fit_for_purpose: pass}
