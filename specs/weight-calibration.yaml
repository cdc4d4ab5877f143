# Shows: corrections that are zero but uncertain, and a conformity criterion with a guard band.
format: 1
title: {en: Calibration of a 10 kg weight, pl: Wzorcowanie wzorca masy 10 kg}
version: "1"
reference: EA-4/02 M:2022, example S2
description:
  en: >-
    A 10 kg weight of class M1 is compared with a class F2 standard on a mass comparator, in three
    standard–weight–weight–standard cycles. Three cycles say little about scatter, so the repeatability comes from
    an earlier, longer study. The two criteria are added for illustration.
  pl: >-
    Wzorzec masy 10 kg klasy M1 porównuje się na komparatorze z wzorcem odniesienia klasy F2 w trzech cyklach ABBA.
    Trzy cykle niewiele mówią o rozrzucie, dlatego powtarzalność pochodzi z wcześniejszego, dłuższego badania.
    Oba kryteria dodano jako przykład.

meta:
  method: {en: Substitution weighing, pl: Ważenie metodą podstawienia}
  equipment: {en: "Mass comparator, 10 kg standard of class F2", pl: "Komparator masy, wzorzec 10 kg klasy F2"}

inputs:
  m_S:
    label: {en: Conventional mass of the standard, pl: Masa umowna wzorca odniesienia}
    value: 10000.005
    unit: g
    min: 0
    uncertainty:
      expanded: 45 [mg]
      k: 2
      source: {en: Calibration certificate, pl: Świadectwo wzorcowania}
  delta_D:
    label: {en: Drift of the standard, pl: Dryf wzorca odniesienia}
    value: 0 mg
    uncertainty:
      rectangular: 15
      source: {en: Earlier calibrations, pl: Wcześniejsze wzorcowania}
  delta_m:
    label: {en: Mean observed difference, pl: Średnia zaobserwowana różnica mas}
    value: 20 mg
    uncertainty:
      standard: s_p / sqrt(n)
      type: A
      source: {en: Repeatability of the comparator, pl: Powtarzalność komparatora}
  delta_C:
    label: {en: Eccentricity and magnetic effects, pl: Niecentryczność i oddziaływania magnetyczne}
    value: 0 mg
    uncertainty:
      rectangular: 10
      source: {en: Estimated limits, pl: Oszacowane granice}
  delta_B:
    label: {en: Air buoyancy, pl: Wypór powietrza}
    value: 0 mg
    uncertainty:
      rectangular: 1e-6 * m_nominal
      source: {en: One millionth of the nominal mass, pl: Jedna milionowa masy nominalnej}
  s_p:
    label: {en: Pooled standard deviation of one cycle, pl: Połączone odchylenie standardowe jednego cyklu}
    value: 25 mg
    min: 0
  n:
    label: {en: Number of cycles, pl: Liczba cykli}
    value: 3
    min: 1
  m_nominal:
    label: {en: Nominal mass, pl: Masa nominalna}
    reference: {en: Nominal value, pl: Wartość nominalna}
    value: 10000 g
    min: 0
  MPE:
    label: {en: Maximum permissible error, pl: Błąd graniczny dopuszczalny}
    value: 500 mg
    min: 0
  ratio_min:
    label: {en: Least ratio of the permissible error to U, pl: Najmniejszy stosunek błędu dopuszczalnego do U}
    value: 3
    min: 1

formulas:
  m_X:
    label: {en: Conventional mass of the weight, pl: Masa umowna wzorcowanego wzorca}
    formula: m_S + delta_D + delta_m + delta_C + delta_B
    unit: g
  E:
    label: {en: Deviation from the nominal mass, pl: Odchyłka od masy nominalnej}
    formula: m_X - m_nominal
    unit: mg

results: [m_X]

criteria:
  fit_for_purpose:
    label: {en: The uncertainty is small beside the permissible error, pl: Niepewność jest mała wobec błędu dopuszczalnego}
    require: U(E) <= MPE / ratio_min
    reference: {en: Laboratory practice, pl: Praktyka laboratoryjna}
  conforms:
    label: {en: The weight is within its permissible error, pl: Wzorzec mieści się w granicach błędu dopuszczalnego}
    require: abs(E) + U(E) <= MPE
    reference: {en: "ILAC G8, guard band w = U", pl: "ILAC G8, pasmo ochronne w = U"}

report:
  wording:
    symbols: {ratio_min: q_min}

examples:
  - name: ea-s2
    title: {en: "EA-4/02, example S2", pl: "EA-4/02, przykład S2"}
    reference: EA-4/02 M:2022, S2; U is twice the unrounded u
    expect:
      m_X: "10000.025"
      u(m_X): "0.0293"
      m_X.statement: (10000.025 ± 0.059) g
    criteria: {fit_for_purpose: pass, conforms: pass}
