# Shared by the reports of the validation studies.
procedure: Sposób postępowania
results: Wyniki
interpretation: Interpretacja
conclusion: Wniosek
no_limit: nie ustalono wymagania
closing:
  pass: Badanie spełnia wszystkie wymagane kryteria, które mają zastosowanie.
  fail: Badanie nie spełnia wymaganych kryteriów.
  incomplete: Dane nie pozwalają na sformułowanie wniosku.
  none: Żadne wymagane kryterium nie miało zastosowania.
  example: Są to dane przykładowe, więc nie wynika z nich ocena żadnej rzeczywistej metody.
