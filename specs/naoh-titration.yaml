# Shows: an intermediate formula, a factor for repeatability, and units that convert themselves (no "1000 *").
format: 1
title: {en: Standardising a sodium hydroxide solution, pl: Nastawianie miana roztworu wodorotlenku sodu}
version: "1"
reference: Eurachem/CITAC Guide, Quantifying Uncertainty in Analytical Measurement (2012), example A2
description:
  en: |-
    Dried potassium hydrogen phthalate (KHP, C₈H₅O₄K) is weighed by difference, dissolved, and titrated with the
    sodium hydroxide solution. The repeatability of the whole titration enters once, as a factor.

    Note: the Guide rounds each uncertainty before combining them. Here nothing is rounded before the final
    statement, so the shares differ slightly from the printed ones.
  pl: |-
    Wysuszony wodoroftalan potasu (KHP, C₈H₅O₄K) odważa się z różnicy, rozpuszcza i miareczkuje roztworem
    wodorotlenku sodu. Powtarzalność całego miareczkowania uwzględnia się jeden raz, jako współczynnik.

    Uwaga: przewodnik zaokrągla każdą niepewność przed złożeniem. Tutaj zaokrągla się dopiero wynik końcowy, więc
    udziały nieco różnią się od opublikowanych.

meta:
  method: {en: Titration of a primary standard, pl: Miareczkowanie substancji podstawowej}
  equipment: {en: "Analytical balance, 20 mL piston burette", pl: "Waga analityczna, biureta tłokowa 20 mL"}
  controlled_sources:
    - en: Uptake of carbon dioxide, prevented by titrating under argon
      pl: Pochłanianie ditlenku węgla, wyeliminowane przez miareczkowanie w atmosferze argonu
    - en: Bias of the end point, negligible when it is found from the pH curve
      pl: Obciążenie punktu końcowego, pomijalne przy wyznaczaniu go z krzywej pH

inputs:
  m:
    label: {en: Mass of KHP, pl: Masa KHP}
    value: 0.3888
    unit: g
    min: 0
    uncertainty:   # the balance's linearity counts once for each weighing
      - label: {en: "Linearity, gross weighing", pl: "Liniowość, ważenie brutto"}
        rectangular: 0.15 [mg]
        source: {en: Balance's certificate, pl: Świadectwo wzorcowania wagi}
      - label: {en: "Linearity, tare weighing", pl: "Liniowość, ważenie tary"}
        rectangular: 0.15 [mg]
        source: {en: Balance's certificate, pl: Świadectwo wzorcowania wagi}
  P:
    label: {en: Purity of KHP, pl: Czystość KHP}
    value: 1
    min: 0
    uncertainty:
      rectangular: 0.0005
      source: {en: Supplier's certificate, pl: Certyfikat dostawcy}
  M_C:
    label: {en: Molar mass of carbon, pl: Masa molowa węgla}
    value: 12.0107 g/mol
    uncertainty: {rectangular: 0.0008, source: IUPAC}
  M_H:
    label: {en: Molar mass of hydrogen, pl: Masa molowa wodoru}
    value: 1.00794 g/mol
    uncertainty: {rectangular: 0.00007, source: IUPAC}
  M_O:
    label: {en: Molar mass of oxygen, pl: Masa molowa tlenu}
    value: 15.9994 g/mol
    uncertainty: {rectangular: 0.0003, source: IUPAC}
  M_K:
    label: {en: Molar mass of potassium, pl: Masa molowa potasu}
    value: 39.0983 g/mol
    uncertainty: {rectangular: 0.0001, source: IUPAC}
  V:
    label: {en: Volume of titrant, pl: Objętość titranta}
    value: 18.64
    unit: mL
    min: 0
    uncertainty:
      - label: {en: Burette calibration, pl: Wzorcowanie biurety}
        triangular: 0.03
        source: {en: Manufacturer's tolerance, pl: Tolerancja producenta}
      - label: {en: Temperature, pl: Temperatura}
        standard: 0.006
        source: {en: Expansion of water, pl: Rozszerzalność wody}
  f_rep:
    label: {en: Repeatability, pl: Powtarzalność}
    value: 1
    uncertainty:
      standard: 0.05 %
      type: A
      source: {en: Validation of the method, pl: Walidacja metody}
  U_rel_max:
    label: {en: Target relative expanded uncertainty, pl: Docelowa względna niepewność rozszerzona}
    value: 0.3 %
    min: 0

formulas:
  M:
    label: {en: Molar mass of KHP, pl: Masa molowa KHP}
    formula: 8 * M_C + 5 * M_H + 4 * M_O + M_K
  c:
    label: {en: Concentration of sodium hydroxide, pl: Stężenie wodorotlenku sodu}
    formula: m * P / (M * V) * f_rep
    unit: mol/L

results: [c]

criteria:
  fit_for_purpose:
    label: {en: The uncertainty meets the target, pl: Niepewność nie przekracza docelowej}
    require: U(c) / c <= U_rel_max
    reference: {en: An illustrative target; the Guide sets none, pl: Wartość przykładowa; przewodnik jej nie określa}

examples:
  - name: quam-a2
    title: {en: "Eurachem/CITAC Guide, example A2", pl: "Przewodnik Eurachem/CITAC, przykład A2"}
    reference: Eurachem/CITAC QUAM:2012, example A2; u to more digits from the GTC manual's version of it
    expect:
      M: "204.2212"
      c: "0.10214"
      u(c): "0.0001005007"
      c.statement: (0.10214 ± 0.00020) mol/L
    criteria: {fit_for_purpose: pass}
