extends: calibration-curve   # the same line, weighting and criteria, on a ratio of two signals
title: {en: Calibration with an internal standard, pl: Kalibracja metodą wzorca wewnętrznego}
description:
  en: |-
    Every standard and sample holds the same concentration of an internal standard. Each reading of the analyte is
    divided by the internal standard's, which cancels changes in injected volume and sensitivity. A straight line
    is fitted to the standards' ratios, and each sample's mean ratio is converted to a concentration.

    Note: in a weighted fit a sample is weighted as a standard at its own concentration would be, and a zero
    standard is left out.
  pl: |-
    Każdy wzorzec i każda próbka zawierają wzorzec wewnętrzny o tym samym stężeniu. Każdy odczyt analitu dzieli się
    przez odczyt wzorca wewnętrznego, co znosi zmiany objętości dozowania i czułości. Do stosunków sygnałów wzorców
    dopasowuje się prostą, a średni stosunek dla próbki przelicza się na stężenie.

    Uwaga: w regresji ważonej próbka otrzymuje taką wagę, jaką miałby wzorzec o jej stężeniu, a wzorzec zerowy
    pomija się.

units:
  response: "1"

inputs:
  recovery_min:
    label: {en: Least recovery of the internal standard, pl: Najmniejszy odzysk wzorca wewnętrznego}
    value: 50 %
    min: 0
  recovery_max:
    label: {en: Greatest recovery of the internal standard, pl: Największy odzysk wzorca wewnętrznego}
    value: 150 %
    min: 0

tables:
  standards:
    columns:
      signal_is: &signal_is
        label: {en: Signal of the internal standard, pl: Sygnał wzorca wewnętrznego}
        unit: signal
        header: [IS, Internal standard, Wzorzec wewnętrzny, Sygnał wzorca wewnętrznego]
    formulas:
      response: &response
        label: &ratio {en: Ratio of the signals, pl: Stosunek sygnałów}
        formula: signal / signal_is
    criteria:
      has_internal_standard:   # without it the reading would drop out unnoticed
        label: {en: Each standard shows the internal standard, pl: W każdym wzorcu zmierzono wzorzec wewnętrzny}
        when: not missing(signal)
        require: signal_is > 0
        reference: &safeguard {en: This procedure's safeguard, pl: Warunek stosowania procedury}
  levels:
    formulas:
      mean: &mean {label: {en: Mean ratio, pl: Średni stosunek sygnałów}}
  readings:
    columns:
      signal_is: *signal_is
    formulas:
      response: *response
      recovery:
        label: {en: Recovery of the internal standard, pl: Odzysk wzorca wewnętrznego}
        formula: signal_is / mean_is
        unit: "%"
    criteria:
      has_internal_standard:
        label: {en: Each sample shows the internal standard, pl: W każdej próbce zmierzono wzorzec wewnętrzny}
        when: not missing(signal)
        require: signal_is > 0
        reference: *safeguard
      recovered:
        label: {en: The internal standard responds as in the standards, pl: Odzysk wzorca wewnętrznego jest w granicach}
        when: not missing(signal)
        require: recovery_min <= recovery <= recovery_max
        severity: advisory
        reference: {en: This procedure's default, pl: Wartość domyślna tej procedury}
  samples:
    formulas:
      mean: *mean

formulas:
  mean_is:
    label: {en: Mean signal of the internal standard in the standards, pl: Średni sygnał wzorca wewnętrznego we wzorcach}
    formula: mean(standards.signal_is)

plots:
  calibration:
    y_axis: {label: *ratio}

examples:
  - name: methanol
    title: {en: Methanol in spirits (synthetic), pl: Metanol w napojach spirytusowych (dane syntetyczne)}
    reference: Recomputed with numpy
    units: {conc: mg/L}
    meta:
      measurand: {en: Mass concentration of methanol, pl: Stężenie masowe metanolu}
      method: {en: "GC-FID, with pentan-3-ol as the internal standard", pl: "GC-FID, wzorzec wewnętrzny: pentan-3-ol"}
    inputs: {u_standards: 0.5 %}
    data: data/internal-standard
    expect:
      samples.conc: ["161.63", "285.16", "390.28"]
      samples.conc.u: ["1.1579", "1.6208", "2.1074"]
    verdict: pass
