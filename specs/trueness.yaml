format: 1
extends: parts/bias-evidence.yaml # the tables `recoveries` and `proficiency`, and each level's recovery
title: {en: Trueness and bias, pl: Poprawność i obciążenie}
version: "1"
description:
  en: >-
    Reference materials or spiked samples are analysed, and the mean net result is compared with the reference
    value. A level is accepted if its recovery and CV lie within the AOAC table for its concentration, or else
    if the recovery does not differ significantly from 100 %. Note: poor precision makes the t test easier to
    pass, so the report says which of the two accepted each level.
  pl: >-
    Analizuje się materiały odniesienia lub próbki wzbogacone i porównuje średni wynik netto z wartością
    odniesienia. Poziom jest akceptowany, gdy odzysk i CV mieszczą się w tabeli AOAC dla danego stężenia albo gdy
    odzysk nie różni się istotnie od 100 %. Uwaga: słaba precyzja ułatwia spełnienie testu t, dlatego raport
    podaje, na której podstawie zaakceptowano każdy poziom.

inputs:
  unit_fraction: # 1e-6 for mg/kg; without it the t test alone decides
    label: {en: Mass fraction that one unit stands for, pl: Ułamek masowy odpowiadający jednostce stężenia}
    optional: true
    min: 1e-18
    max: 1
  alpha:
    label: {en: Significance level, pl: Poziom istotności}
    value: 0.05
    min: 0.000001
    max: 0.5
  z_max:
    label: {en: Largest acceptable z score, pl: Największy akceptowalny wskaźnik z}
    value: 2
    min: 0

tables:
  aoac: # replace these rows to use limits of your own
    label: {en: Acceptable recovery and CV (AOAC), pl: Dopuszczalny odzysk i CV (AOAC)}
    columns:
      from_w: {label: {en: From this mass fraction, pl: Od ułamka masowego}}
      low: {label: {en: Lowest recovery, pl: Najniższy odzysk}, unit: "%"}
      high: {label: {en: Highest recovery, pl: Najwyższy odzysk}, unit: "%"}
      cv_high: {label: {en: Highest CV, pl: Najwyższy CV}, unit: "%"}
    rows:
      - {from_w: 1, low: 98, high: 102, cv_high: 1.3}
      - {from_w: 0.1, low: 98, high: 102, cv_high: 1.9}
      - {from_w: 0.01, low: 97, high: 103, cv_high: 2.7}
      - {from_w: 1e-3, low: 95, high: 105, cv_high: 3.7}
      - {from_w: 1e-4, low: 90, high: 107, cv_high: 5.3}
      - {from_w: 1e-5, low: 80, high: 110, cv_high: 7.3}
      - {from_w: 1e-6, low: 80, high: 110, cv_high: 11}
      - {from_w: 1e-7, low: 80, high: 110, cv_high: 15}
      - {from_w: 1e-8, low: 60, high: 115, cv_high: 21}
      - {from_w: 1e-9, low: 40, high: 120, cv_high: 30}

  levels:
    show: [level, n, reference_value, recovery, cv, t, t_critical, within_table]
    formulas:
      mean_background: {label: {en: Background, pl: Tło}, formula: mean(background), unit: conc}
      bias: {label: {en: Bias, pl: Obciążenie}, formula: mean_net - reference_value, unit: conc}
      cv: {label: CV, formula: stdev(net) / abs(mean_net), unit: "%"}

      # The t test
      u_recovery:
        label: {en: Uncertainty of the recovery, pl: Niepewność odzysku}
        formula: sqrt(u_mean^2 + (recovery * u_ref)^2)
        unit: "%"
      t: {label: t, formula: "if(u_recovery > 0, abs(1 - recovery) / u_recovery)"}
      t_critical:
        label: {en: Critical value of t, pl: Wartość krytyczna t}
        formula: if(n > 1, t_quantile(1 - alpha / 2, n - 1))

      # The table: its row is the largest w not above the reference's, or else the last.
      fraction:
        label: {en: Mass fraction, pl: Ułamek masowy}
        formula: unit_fraction * (reference_value / 1 [conc])
      w:
        label: {en: Row of the table, pl: Wiersz tabeli}
        formula: if(fraction < min(aoac.from_w), min(aoac.from_w), max(aoac.from_w, where = aoac.from_w <= fraction))
      recovery_low:
        label: {en: Lowest recovery, pl: Najniższy odzysk}
        formula: first(aoac.low, where = aoac.from_w == w)
        unit: "%"
      recovery_high:
        label: {en: Highest recovery, pl: Najwyższy odzysk}
        formula: first(aoac.high, where = aoac.from_w == w)
        unit: "%"
      cv_max:
        label: {en: Highest CV, pl: Najwyższy CV}
        formula: first(aoac.cv_high, where = aoac.from_w == w)
        unit: "%"
      within_table:
        label: {en: Within the table, pl: Zgodny z tabelą}
        formula: recovery_low <= recovery <= recovery_high and cv <= cv_max

      # Identical results may fail, but never pass: `if` with no "else" leaves them undecided.
      scattered:
        label: {en: The results show scatter, pl: Wyniki wykazują rozrzut}
        formula: if(max(net) > min(net), true)
      accepted:
        label: {en: Accepted, pl: Zaakceptowany}
        formula: (coalesce(within_table, false) or t <= t_critical) and scattered
      correction:
        label: {en: Correction factor, pl: Współczynnik korekcyjny}
        formula: if(accepted, 1, 1 / recovery)
        unit: "1"
      u_bias:
        label: {en: Bias as an uncertainty component, pl: Składowa niepewności od obciążenia}
        formula: if(accepted, sqrt(relative_bias^2 + u_recovery^2), u_recovery / abs(recovery))
        unit: "%"
    criteria:
      unbiased:
        label: {en: The bias is acceptable, pl: Obciążenie jest akceptowalne}
        require: >-
          scattered and (t <= t_critical or
            (not missing(unit_fraction) and recovery_low <= recovery <= recovery_high and cv <= cv_max))
        reference: {en: "AOAC table, or else Student's t test", pl: Tabela AOAC albo test t Studenta}

  proficiency:
    formulas:
      z: {label: {en: z score, pl: Wskaźnik z}, formula: (result - assigned) / sigma_pt}
    criteria:
      acceptable:
        label: {en: Proficiency results are acceptable, pl: Wyniki badań biegłości są akceptowalne}
        require: abs(z) <= z_max
        when: not missing(sigma_pt)
        severity: advisory
        reference: ISO 13528

plots:
  recoveries:
    title: {en: Recoveries against their limits, pl: Odzysk na tle granic}
    y_axis: {label: {en: Recovery, pl: Odzysk}}
    draw:
      - x: levels.level
        y: levels.recovery
        y_error: levels.t_critical * levels.u_recovery
        label: {en: Mean with its confidence interval, pl: Średnia z przedziałem ufności}
      - {type: limit, y: 100 %, style: centre}
      - {x: levels.level, y: levels.recovery_low, style: action, label: {en: AOAC limits, pl: Granice AOAC}}
      - {x: levels.level, y: levels.recovery_high, style: action}

report:
  template: trueness
  wording:
    symbols: {cv: CV}
    judging: {en: Judging the recovery, pl: Ocena odzysku}
    component: {en: Correction and relative uncertainty, pl: Korekcja i niepewność względna}
    component_key:
      en: >-
        For an accepted recovery {$ R} the component is {$ sqrt((1 - R)^2 + u_R^2)}.
        Otherwise results are multiplied by {$ 1/R}, and it is {$ u_R/R}.
      pl: >-
        Dla zaakceptowanego odzysku {$ R} składowa wynosi {$ sqrt((1 - R)^2 + u_R^2)}. W przeciwnym
        razie wyniki mnoży się przez {$ 1/R}, a składowa wynosi {$ u_R/R}.
    further: {en: "Further evidence: proficiency tests", pl: "Dodatkowe potwierdzenie: badania biegłości"}
    by_both:
      en: >-
        Level {level}: the recovery, {recovery:1f}, and its CV are within
        the table, and the bias is not significant.
      pl: "Poziom {level}: odzysk ({recovery:1f}) i jego CV mieszczą się w tabeli, a obciążenie nie jest istotne."
    by_table:
      en: >-
        Level {level}: the recovery, {recovery:1f}, and its CV are within the table,
        so the bias is accepted although it is significant.
      pl: >-
        Poziom {level}: odzysk ({recovery:1f}) i jego CV mieszczą się w tabeli,
        więc obciążenie zaakceptowano, choć jest istotne.
    by_t:
      en: >-
        Level {level}: the recovery, {recovery:1f}, does not differ
        significantly from 100 % (n = {n}, CV = {cv:1f}).
      pl: "Poziom {level}: odzysk ({recovery:1f}) nie różni się istotnie od 100 % (n = {n}; CV = {cv:1f})."
    outside_table:
      en: It or its CV is outside the table, so the pass may owe more to scatter than to trueness.
      pl: Odzysk lub CV wykracza jednak poza tabelę, więc wynik testu może być skutkiem rozrzutu, a nie poprawności.
    biased:
      en: >-
        Level {level}: the recovery, {recovery:1f}, shows a significant bias.
        Remove its cause, or multiply results by {correction:4}.
      pl: >-
        Poziom {level}: odzysk ({recovery:1f}) wskazuje na istotne obciążenie. Należy
        usunąć przyczynę lub mnożyć wyniki przez {correction:4}.
    no_scatter:
      en: "Level {level}: the recovery, {recovery:1f}, cannot be judged from a single result or identical ones."
      pl: >-
        Poziom {level}: odzysku ({recovery:1f}) nie można ocenić na
        podstawie jednego wyniku lub wyników identycznych.
    no_reference:
      en: "Level {level}: there is no recovery. A level needs results, and one reference value that is not zero."
      pl: "Poziom {level}: nie obliczono odzysku. Poziom musi mieć wyniki i jedną, różną od zera wartość odniesienia."
    proficiency_failed:
      en: At least one proficiency result is not acceptable.
      pl: Co najmniej jeden wynik badania biegłości nie jest akceptowalny.

examples:
  - name: nitrite
    title: {en: "Nitrite in water, synthetic data", pl: "Azotyny w wodzie, dane syntetyczne"}
    reference: Calculated with numpy
    units: {conc: mg/L}
    meta:
      method: {en: Nitrite by spectrophotometry, pl: Oznaczanie azotynów metodą spektrofotometryczną}
    inputs: {unit_fraction: 1e-6}
    data:
      recoveries: data/method-validation/recoveries.csv
      proficiency: data/method-validation/proficiency.csv
    expect: {levels.recovery: ["98.3333", "98.9199", "100.4708"], levels.t: ["1.30706", "0.851569", "0.637591"]}
    verdict: pass
