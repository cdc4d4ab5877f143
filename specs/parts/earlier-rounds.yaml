# σ_pt from the earlier rounds of a scheme, shared by sigma-from-history and proficiency-test.
# The spec that extends this says where the rows of `statistics` come from, and gives each its x_pt.
units: {unit: "1"}

inputs:
  history_score_max:
    label: {en: Earlier results count if their |score| is below, pl: Wcześniejsze wyniki liczą się przy |wskaźniku| poniżej}
    value: 2
    min: 0
  history_round_size:
    label: {en: Fewest such results in an earlier round, pl: Najmniejsza liczba takich wyników w rundzie}
    value: 8
    min: 2
  history_alpha:
    label: {en: Significance level of Bartlett's test, pl: Poziom istotności testu Bartletta}
    value: 0.01
    min: 0.000001
    max: 0.5
  history_min_rounds:
    label: {en: Fewest rounds to pool, pl: Najmniejsza liczba łączonych rund}
    value: 3
    min: 1
  history_min_results:
    label: {en: Fewest results to pool, pl: Najmniejsza liczba łączonych wyników}
    value: 20
    min: 2

tables:
  history:
    label: {en: Results of earlier rounds, pl: Wyniki wcześniejszych rund}
    names: [historia]
    optional: true
    columns:
      measurand: {type: text, header: [Cecha], label: {en: Measurand, pl: Cecha}}
      round: {type: text, header: [Runda], label: {en: Round, pl: Runda}}
      result: {unit: unit, censored: missing, header: [Wynik], label: {en: Result, pl: Wynik}}
      score: {header: [Wskaźnik, z, "z'"], label: {en: Score, pl: Wskaźnik}}

  rounds:
    label: {en: Parameters of earlier rounds, pl: Parametry wcześniejszych rund}
    names: [rundy]
    optional: true
    key: [measurand, round]
    columns:
      measurand: {type: text, header: [Cecha], label: {en: Measurand, pl: Cecha}}
      round: {type: text, header: [Runda], label: {en: Round, pl: Runda}}
      x_pt: {unit: unit, header: [Wartość przypisana], label: {en: Assigned value, pl: Wartość przypisana}}
      sigma_pt:
        label: {en: Standard deviation for proficiency assessment, pl: Odchylenie standardowe dla oceny biegłości}
        header: [Odchylenie standardowe]
        unit: unit
        difference: true
        min: 0

  history_rounds:
    label: {en: Spread in earlier rounds, pl: Rozrzut we wcześniejszych rundach}
    from: history
    by: [measurand, round]
    formulas:
      n:
        label: {en: Results that count, pl: Wyniki uwzględnione}
        formula: count(result, where = abs(score) < history_score_max)
      mean:
        label: {en: Mean, pl: Średnia}
        formula: mean(result, where = abs(score) < history_score_max)
      s:
        label: {en: Standard deviation, pl: Odchylenie standardowe}
        formula: stdev(result, where = abs(score) < history_score_max)
      large_enough:
        label: {en: Enough results, pl: Dość wyników}
        formula: n >= history_round_size
      kept:
        label: {en: Pooled, pl: Uwzględniona}
        formula: bartlett_kept(s, n, history_alpha, by = measurand, where = large_enough)

  statistics:
    label: {en: Statistics by measurand, pl: Statystyki dla cech}
    formulas:
      pooled_rounds:
        label: {en: Rounds pooled, pl: Połączone rundy}
        formula: count(history_rounds.n, where = history_rounds.kept)
      pooled_results:
        label: {en: Results pooled, pl: Połączone wyniki}
        formula: coalesce(sum(history_rounds.n, where = history_rounds.kept), 0)
      sigma_history:
        label: {en: Pooled standard deviation of earlier rounds, pl: Połączone odchylenie standardowe wcześniejszych rund}
        formula: >-
          if(pooled_rounds >= history_min_rounds and pooled_results >= history_min_results,
             sqrt(sum((history_rounds.n - 1) * history_rounds.s^2, where = history_rounds.kept)
                  / (pooled_results - pooled_rounds)))
        unit: unit
        difference: true
      trend:
        label: {en: Line through earlier rounds, pl: Prosta dla wcześniejszych rund}
        formula: line(rounds.x_pt, rounds.sigma_pt)
      sigma_regression:
        label: {en: Standard deviation read from the line, pl: Odchylenie standardowe odczytane z prostej}
        formula: value(predict(trend, x_pt))
        unit: unit
        difference: true
      interpolated:
        label: {en: Within the range of earlier rounds, pl: W zakresie wcześniejszych rund}
        formula: min(rounds.x_pt) <= x_pt <= max(rounds.x_pt)
    criteria:
      not_extrapolated:
        label:
          en: The line is read within the range of earlier rounds
          pl: Odczyt z prostej mieści się w zakresie wcześniejszych rund
        require: interpolated
        when: not missing(sigma_regression)
        severity: advisory
        reference: {en: Default of this procedure, pl: Ustalenie domyślne tej procedury}
