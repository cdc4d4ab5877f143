"true": PRAWDA
"false": FAŁSZ
statuses: {pass: spełnione, fail: niespełnione, not_evaluated: nie oceniono, not_applicable: nie dotyczy}
headers: {name: nazwa, label: opis, value: wartość, unit: jednostka, dof: stopnie swobody, statement: wynik}
