format: 1
title:
  en: Standard deviation for proficiency assessment from earlier rounds
  pl: Odchylenie standardowe dla oceny biegłości z wcześniejszych rund
version: "1"
reference: ISO 13528
description:
  en: >-
    Finds σ_pt for a coming round from a scheme's earlier ones: by pooling their results, or from a line through
    their σ_pt against x_pt.
    Note: of rounds that fail Bartlett's test, the one whose ln s² is farthest from the median is dropped first,
    which treats large and small spreads alike. Keeping only results with |score| < 2 makes the pooled standard
    deviation about 12 % too small for normal data; it is not corrected.
  pl: >-
    Wyznacza σ_pt dla kolejnej rundy z wcześniejszych rund programu: przez połączenie ich wyników albo z prostej
    opisującej zależność σ_pt od x_pt.
    Uwaga: gdy rundy nie spełniają testu Bartletta, najpierw odrzuca się tę, której ln s² leży najdalej od mediany,
    co jednakowo traktuje duże i małe rozrzuty. Pozostawienie tylko wyników o |wskaźniku| < 2 zaniża połączone
    odchylenie standardowe o około 12 % (dla rozkładu normalnego); nie jest to korygowane.

# The tables history and rounds, the limits and the formulas are those of proficiency-test.
extends: parts/earlier-rounds.yaml

tables:
  measurands:
    label: {en: Measurands of the coming round, pl: Cechy w kolejnej rundzie}
    names: [cechy]
    optional: true
    key: measurand
    columns:
      measurand: {type: text, header: [Cecha], label: {en: Measurand, pl: Cecha}}
      unit: {type: text, optional: true, header: [Jednostka], label: {en: Unit, pl: Jednostka}}
      x_pt:
        label: {en: Expected assigned value, pl: Oczekiwana wartość przypisana}
        header: [Wartość przypisana]
        unit: unit
        optional: true

  statistics:
    show: [measurand, pooled_rounds, sigma_history, sigma_regression, sigma_pt]
    from: [measurands, history, rounds]
    by: measurand
    formulas:
      x_pt: {formula: measurands.x_pt, label: {en: Expected assigned value, pl: Oczekiwana wartość przypisana}}
      sigma_pt:
        label: {en: Standard deviation for proficiency assessment, pl: Odchylenie standardowe dla oceny biegłości}
        formula: coalesce(sigma_history, if(sigma_regression > 0, sigma_regression))
    criteria:
      sigma_found:
        label: {en: Earlier rounds give a standard deviation, pl: Wcześniejsze rundy dają odchylenie standardowe}
        require: not missing(sigma_pt)
        reference: &default {en: Default of this procedure, pl: Ustalenie domyślne tej procedury}

formulas:
  n_earlier:
    label: {en: Rows of earlier data, pl: Wiersze wcześniejszych danych}
    formula: count(history.result) + count(rounds.sigma_pt)

criteria:
  has_data:
    label: {en: There are data from earlier rounds, pl: Są dane z wcześniejszych rund}
    require: n_earlier > 0
    reference: *default

report:
  template: sigma-from-history
  wording:
    procedure: {en: Procedure, pl: Sposób postępowania}
    preference:
      en: >-
        Where the spread depends on the level, a line of earlier {$sigma_pt} on {$x_pt} is read at the expected assigned
        value. If the data allow both, the pooled value is proposed.
      pl: >-
        Gdy rozrzut zależy od poziomu, z prostej opisującej zależność wcześniejszych {$sigma_pt} od {$x_pt} odczytuje się
        wartość dla oczekiwanej wartości przypisanej. Jeżeli dane pozwalają na oba sposoby, proponuje się wartość połączoną.
    pooled: {en: Pooled, pl: Wartość połączona}
    from_line: {en: From the line, pl: Z prostej}
    proposed: {en: Proposed, pl: Wartość proponowana}
    conclusion: {en: Conclusion, pl: Wniosek}
    found: {en: "{$sigma_pt} = {sigma_pt:3} is proposed.", pl: "proponuje się {$sigma_pt} = {sigma_pt:3}."}
    not_found:
      en: earlier rounds give no usable value, so it must be set in another way.
      pl: wcześniejsze rundy nie dają użytecznej wartości, więc trzeba ją ustalić w inny sposób.

examples:
  - name: wastewater
    title: {en: "A wastewater scheme, synthetic data", pl: "Program badań ścieków, dane syntetyczne"}
    reference: Plain Python and scipy.stats.bartlett
    data: data/sigma-from-history
    meta:
      matrix: {en: Municipal wastewater, pl: Ścieki komunalne}
      purpose: {en: Planning the next round, pl: Planowanie kolejnej rundy}
    expect:
      statistics.sigma_history: ["1.2271", "5.0289", null]
      statistics.sigma_regression: [null, null, "0.23745"]
    verdict: pass
