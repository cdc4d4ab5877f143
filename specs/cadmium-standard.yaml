format: 1
title: {en: Cadmium calibration standard, pl: Wzorzec kalibracyjny kadmu}
version: "1"
reference: Eurachem/CITAC Guide, Quantifying Uncertainty in Analytical Measurement (2012), example A1
description:
  en: >-
    High-purity cadmium is weighed, dissolved in nitric acid and made up to the mark in a volumetric flask.
    Note: textbooks print ± 1.8 mg/L because they round u to 0.9 mg/L before doubling it. Here nothing is
    rounded before the final statement.
  pl: >-
    Kadm o wysokiej czystości waży się, roztwarza w kwasie azotowym i uzupełnia do kreski w kolbie miarowej.
    Uwaga: podręczniki podają ± 1,8 mg/L, ponieważ przed podwojeniem zaokrąglają u do 0,9 mg/L. Tutaj
    zaokrągla się dopiero wynik końcowy.

meta:
  method: {en: Preparation from the pure metal by weighing, pl: Sporządzenie z czystego metalu metodą wagową}
  equipment: {en: "Analytical balance, 100 mL volumetric flask", pl: "Waga analityczna, kolba miarowa 100 mL"}
  controlled_sources:
    - en: Oxide on the metal, removed as the supplier prescribes
      pl: Tlenek na powierzchni metalu, usuwany zgodnie z zaleceniem dostawcy
    - en: Air buoyancy, negligible for conventional mass
      pl: Wypór powietrza, pomijalny dla masy umownej

inputs:
  m:
    label: {en: Mass of metal, pl: Masa metalu}
    value: 100.28
    unit: mg
    min: 0
    uncertainty:
      standard: 0.05
      source: {en: Calibration of the balance, pl: Wzorcowanie wagi}
  P:
    label: {en: Purity, pl: Czystość}
    value: 0.9999
    min: 0
    uncertainty:
      rectangular: 0.0001
      source: {en: Supplier's certificate, pl: Certyfikat dostawcy}
  V:
    label: {en: Volume of the flask, pl: Objętość kolby}
    value: 100
    unit: mL
    min: 0
    uncertainty:
      - label: {en: Flask calibration, pl: Wzorcowanie kolby}
        triangular: 0.1
        source: {en: Manufacturer's tolerance, pl: Tolerancja producenta}
      - label: {en: Filling, pl: Napełnianie}
        standard: 0.02
        type: A
        source: {en: Repeated filling and weighing, pl: Wielokrotne napełnianie i ważenie}
      - label: {en: Temperature, pl: Temperatura}
        rectangular: V * expansion * swing
        source: {en: Expansion of water, pl: Rozszerzalność wody}
  expansion:
    label: {en: Volume expansion of water, pl: Rozszerzalność objętościowa wody}
    value: 2.1e-4 1/K
  swing:
    label: {en: Largest departure from 20 °C, pl: Największe odchylenie od 20 °C}
    value: 4 K
    difference: true
  U_rel_max:
    label: {en: Target relative expanded uncertainty, pl: Docelowa względna niepewność rozszerzona}
    value: 0.5 %
    min: 0

formulas:
  c:
    label: {en: Mass concentration of cadmium, pl: Stężenie masowe kadmu}
    formula: m * P / V
    unit: mg/L

results: [c]

criteria:
  fit_for_purpose:
    label: {en: The uncertainty meets the target, pl: Niepewność nie przekracza docelowej}
    require: U(c) / c <= U_rel_max
    reference: {en: "Quality manual, 7.6", pl: "Księga jakości, 7.6"}

report:
  wording:
    symbols: {expansion: gamma, swing: Delta_T}

examples:
  - name: quam-a1
    title: {en: "Eurachem/CITAC Guide, example A1", pl: "Przewodnik Eurachem/CITAC, przykład A1"}
    reference: Eurachem/CITAC QUAM:2012, example A1; u recomputed without rounding, with GTC
    expect:
      c: "1002.69972"
      u(c): "0.835199"
      c.statement: (1002.7 ± 1.7) mg/L
    criteria: {fit_for_purpose: pass}
  - name: small-portion
    title: {en: "Too small a portion (synthetic)", pl: "Zbyt mała odważka (dane syntetyczne)"}
    reference: Arithmetic
    inputs: {m: 10}
    expect: {c: "99.99"}
    criteria: {fit_for_purpose: fail}
