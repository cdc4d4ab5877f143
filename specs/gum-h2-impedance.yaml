# Shows: inputs observed together, and several correlated results from one set of readings.
format: 1
title:
  en: Resistance and reactance measured together (GUM H.2)
  pl: Jednoczesny pomiar rezystancji i reaktancji (GUM H.2)
version: "1"
reference: JCGM 100:2008 (GUM), H.2
description:
  en: |-
    The amplitudes of an alternating voltage and current, and the phase between them, are read together five
    times. The readings are correlated, and so are the three results. Only their scatter is evaluated.

    Note: the GUM stops at the standard uncertainties. With four degrees of freedom, k = 2 would cover well under
    95 %, so k comes from Student's t.
  pl: |-
    Amplitudy napięcia i prądu przemiennego oraz przesunięcie fazowe odczytuje się jednocześnie pięć razy. Odczyty
    są skorelowane, a więc trzy wyniki również. Uwzględniono wyłącznie rozrzut odczytów.

    Uwaga: GUM poprzestaje na niepewnościach standardowych. Przy czterech stopniach swobody k = 2 dałoby
    prawdopodobieństwo wyraźnie mniejsze niż 95 %, dlatego k pochodzi z rozkładu t-Studenta.

meta:
  method:
    en: Simultaneous readings of voltage, current and phase
    pl: Jednoczesne odczyty napięcia, prądu i fazy
  equipment: {en: "Voltmeter, ammeter, phase meter", pl: "Woltomierz, amperomierz, fazomierz"}

inputs:
  V:
    label: {en: Amplitude of the voltage, pl: Amplituda napięcia}
    observations: [5.007, 4.994, 5.005, 4.990, 4.999]
    unit: V
  I:
    label: {en: Amplitude of the current, pl: Amplituda prądu}
    observations: [19.663, 19.639, 19.640, 19.685, 19.678]
    unit: mA
  phi:
    label: {en: Phase angle, pl: Przesunięcie fazowe}
    observations: [1.0456, 1.0438, 1.0468, 1.0428, 1.0433]
    unit: rad
  U_max:
    label: {en: Target expanded uncertainty, pl: Docelowa niepewność rozszerzona}
    value: 1 Ω
    min: 0

correlations:
  - observed_together: [V, I, phi]   # the first readings belong together, then the second, and so on

formulas:
  R:
    label: {en: Resistance, pl: Rezystancja}
    formula: V / I * cos(phi)
    unit: Ω
  X:
    label: {en: Reactance, pl: Reaktancja}
    formula: V / I * sin(phi)
    unit: Ω
  Z:
    label: {en: Magnitude of the impedance, pl: Moduł impedancji}
    formula: V / I
    unit: Ω
  r_RX:
    label: {en: Correlation of R and X, pl: Korelacja R i X}
    formula: correlation(R, X)
  r_RZ:
    label: {en: Correlation of R and Z, pl: Korelacja R i Z}
    formula: correlation(R, Z)
  r_XZ:
    label: {en: Correlation of X and Z, pl: Korelacja X i Z}
    formula: correlation(X, Z)

results: [R, X, Z]
coverage: {probability: 95 %}

criteria:
  fit_for_purpose:
    label: {en: Each uncertainty meets the target, pl: Żadna niepewność nie przekracza docelowej}
    require: U(R) <= U_max and U(X) <= U_max and U(Z) <= U_max
    reference: {en: An illustrative target; the GUM sets none, pl: Wartość przykładowa; GUM jej nie określa}

examples:
  - name: gum-h2
    title: {en: "GUM, example H.2", pl: "GUM, przykład H.2"}
    reference: JCGM 100:2008, H.2; u(X) to four digits with GTC
    expect:
      R: "127.732"
      u(R): "0.071"
      X: "219.847"
      u(X): "0.2956"
      Z: "254.260"
      u(Z): "0.236"
      r_RX: "-0.588"
      r_RZ: "-0.485"
      r_XZ: "0.993"
    criteria: {fit_for_purpose: pass}
