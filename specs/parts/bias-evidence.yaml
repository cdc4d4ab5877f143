# The two kinds of evidence on bias. `trueness` and `top-down-uncertainty` both extend this file,
# so one sheet of a workbook serves both.
format: 1

units: {conc: "1"}

tables:
  # For a reference material, `reference` is the certified value and `background` any blank.
  # For a spike, `reference` is the amount added and `background` the unspiked result.
  recoveries:
    label: {en: Reference materials and spikes, pl: Materiały odniesienia i próbki wzbogacone}
    show: []
    names: [odzysk, odzyski]
    columns:
      level: {label: {en: Level, pl: Poziom}, type: text, header: [Poziom]}
      result: {label: {en: Result, pl: Wynik}, unit: conc, header: [Wynik]}
      reference:
        label: {en: Reference value, pl: Wartość odniesienia}
        unit: conc
        header: [Wartość odniesienia, Odniesienie]
      u_reference:
        label: {en: Its standard uncertainty, pl: Jej niepewność standardowa}
        unit: conc
        difference: true
        header: [u odniesienia]
        default: 0
        min: 0
      background: {label: {en: Background, pl: Tło}, unit: conc, header: [Tło], default: 0}
    formulas:
      net: {label: {en: Net result, pl: Wynik netto}, formula: result - background, unit: conc}

  levels:
    label: {en: Recovery at each level, pl: Odzysk na poszczególnych poziomach}
    from: recoveries
    by: level
    formulas:
      n: {label: {en: Results, pl: Liczba wyników}, formula: count(net)}
      reference_value: # missing where the rows of a level disagree
        label: {en: Reference value, pl: Wartość odniesienia}
        formula: if(distinct(reference) == 1, first(reference))
        unit: conc
        difference: true
      mean_net: {label: {en: Mean net result, pl: Średni wynik netto}, formula: mean(net), unit: conc}
      recovery:
        label: {en: Recovery, pl: Odzysk}
        formula: if(reference_value != 0, mean_net / reference_value)
        unit: "%"
      relative_bias: {label: {en: Relative bias, pl: Obciążenie względne}, formula: recovery - 1, unit: "%"}
      u_mean:
        label: {en: Uncertainty of the mean, pl: Niepewność średniej}
        formula: if(reference_value != 0, stdev(net) / sqrt(n) / abs(reference_value))
        unit: "%"
      u_ref:
        label: {en: Uncertainty of the reference, pl: Niepewność wartości odniesienia}
        formula: if(reference_value != 0, max(u_reference) / abs(reference_value))
        unit: "%"

  proficiency:
    label: {en: Proficiency tests, pl: Badania biegłości}
    names: [biegłość, badania biegłości]
    optional: true
    columns:
      round: {label: {en: Round, pl: Runda}, type: text, header: [Runda]}
      result: {label: {en: Result, pl: Wynik}, unit: conc, header: [Wynik]}
      assigned: {label: {en: Assigned value, pl: Wartość przypisana}, unit: conc, header: [Wartość przypisana]}
      u_assigned:
        label: {en: Its standard uncertainty, pl: Jej niepewność standardowa}
        unit: conc
        difference: true
        header: [u przypisanej]
        optional: true
        min: 0
      sigma_pt:
        label: {en: Standard deviation for assessment, pl: Odchylenie dla oceny biegłości}
        unit: conc
        difference: true
        header: [Sigma]
        optional: true
        min: 0
    formulas:
      relative_bias:
        label: {en: Relative bias, pl: Obciążenie względne}
        formula: (result - assigned) / assigned
        unit: "%"
