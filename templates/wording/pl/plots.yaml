row: Numer kolejny
rank: Pozycja
count: Liczność
residual: Reszta
band: Pasmo ufności 95 %
"yes": tak
"no": nie
empty: Brak danych do wykreślenia.
off_scale: "Wartości zerowe lub ujemne, niewidoczne na osi logarytmicznej: {count}."
many_groups: "Zbyt wiele grup, aby je rozróżnić: {count}."
contributions: Udziały składowych niepewności
share: Udział w wariancji u² [%]
others: Pozostałe ({count})
correlation: Korelacje
higher_order: Wyrazy wyższego rzędu
simulation: "Rozkład z metody Monte Carlo: {name}"
density: Gęstość prawdopodobieństwa
gum_interval: GUM, {probability} %
symmetric: Monte Carlo, symetryczny
shortest: Monte Carlo, najkrótszy
