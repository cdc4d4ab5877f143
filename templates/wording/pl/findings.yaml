no-reference: "Kryterium „{name}” nie ma podanego źródła. Dodaj „reference” do niego lub do jego wartości granicznych."
never-fails: "Kryterium „{name}” jest spełnione zawsze, niezależnie od wyników. Sprawdź wartość graniczną i znak nierówności."
never-passes: "Kryterium „{name}” nie może być spełnione przy żadnych wynikach. Sprawdź wartość graniczną i znak nierówności."
contradiction: "Wartości graniczne w kryterium „{name}” są sprzeczne: żaden wynik nie spełni wszystkich."
contradiction/between: "Kryteria „{other}” i „{name}” są sprzeczne: gdy oba mają zastosowanie, żaden wynik nie spełni obu."
never-applied: "Kryterium „{name}” ani razu nie miało zastosowania do tych danych, bo nie zaszedł warunek: {when}"
never-applied/ever: "Kryterium „{name}” nigdy nie będzie miało zastosowania, bo jego warunek „when” nie może zajść."
never-applied/no_rows: "Kryterium „{name}” nie miało zastosowania, bo jego tabela nie ma wierszy."
no-criterion: "Wyniku „{name}” nie ocenia żadne kryterium. Dodaj je, np. niepewność docelową."
unused-input: "Wielkość wejściowa „{name}” nie jest nigdzie użyta. Może w nazwie jest błąd albo pominięto ją we wzorze."
unused-input/bound: "Wartość podana dla „{name}” nie jest używana, bo „bind” pobiera ją z „{source}”. Zmień tę drugą."
no-uncertainty: >-
  „{name}” wchodzi do wyniku bez niepewności. Podaj ją; jeśli wartość jest dokładna, zapisz
  „uncertainty: {{standard: 0}}” albo podaj źródło („reference”).
no-uncertainty/cited: "„{name}” wchodzi do wyniku jako wartość dokładna, na podstawie podanego źródła."
loosened: "Zmiana „{name}” łagodzi wbudowane wymaganie ({criteria}) bez podania źródła. Dodaj do niej własne „reference”."
removed: "Usunięto wbudowane kryterium „{name}”. Jeśli nie obowiązuje, oznacz je jako zalecane i podaj źródło."
not-compared: "Nie można porównać „{name}” z wbudowanymi specyfikacjami, na których się opiera, bo same nie są kompletne."
within-uncertainty: "Ocena „{name}” mogłaby się zmienić w granicach niepewności rozszerzonej porównywanych wartości."
