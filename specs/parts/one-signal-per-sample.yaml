# What single-standard, bracketing and single-addition share. Each adds the formula for samples.conc.
format: 1
version: "1"

units:
  conc: "1"     # your spec names the real ones: units: {conc: mg/L, signal: mV}
  signal: "1"

inputs:
  cv_signal:
    label: {en: Repeatability of a sample's signal, pl: Powtarzalność sygnału próbki}
    description:
      en: Relative standard uncertainty, used where the data give no u_signal
      pl: Względna niepewność standardowa, stosowana, gdy w danych brak u_signal
    value: 0 %
    min: 0

tables:
  samples:
    label: {en: Samples, pl: Próbki}
    names: [próbki]
    key: sample
    columns:
      sample:
        label: {en: Sample, pl: Próbka}
        type: text
        header: [Próbka]
      signal:
        label: {en: Signal, pl: Sygnał}
        unit: signal
        header: [Response, Sygnał]
        uncertainty:
          label: {en: Signal of the sample, pl: Sygnał próbki}
          standard: coalesce(u_signal, cv_signal * abs(signal))
          relative: false
          type: A
      u_signal:
        label: {en: Standard uncertainty of the signal, pl: Niepewność standardowa sygnału}
        unit: signal
        difference: true
        optional: true
        min: 0
        header: [Niepewność sygnału]
    formulas:
      conc:
        label: {en: Concentration, pl: Stężenie}
        unit: conc
    criteria:
      calculated:
        label: {en: The sample has a result, pl: Dla próbki uzyskano wynik}
        require: not missing(conc)
        reference: {en: This procedure's safeguard, pl: Warunek stosowania procedury}
      scatter_included:
        label: {en: The budget includes the signal's scatter, pl: Budżet uwzględnia rozrzut sygnału}
        require: u(signal) > 0
        severity: advisory
        reference: {en: Laboratory practice, pl: Praktyka laboratoryjna}

results: [samples.conc]

plots:
  results:
    title: {en: Results with their expanded uncertainties, pl: Wyniki z niepewnością rozszerzoną}
    x_axis: {label: {en: Sample, pl: Próbka}}
    y_axis: {label: {en: Concentration, pl: Stężenie}}
    draw:
      - {x: samples.sample, y: samples.conc, y_error: U(samples.conc)}

report:
  template: calibration
  wording:
    symbols: {conc: c, signal: s}
