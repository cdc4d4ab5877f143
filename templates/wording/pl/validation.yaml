title: Raport z walidacji oprogramowania
system: System
method: Metoda i zakres
about:
  - >-
    Raport służy walidacji oprogramowania według PN-EN ISO/IEC 17025, 7.11.2. Opisana wyżej instalacja
    przeliczyła każdy z poniższych przykładów, a uzyskane wartości porównano z oczekiwanymi.
  - >-
    Liczba jest zgodna, jeśli różni się od oczekiwanej najwyżej o połowę jednostki jej ostatniej cyfry. Teksty
    i oceny muszą być identyczne. Przy każdym przykładzie podano, skąd pochodzą wartości oczekiwane.
  - >-
    Raport obejmuje tylko te przykłady. Nie dowodzi, że specyfikacja odpowiada metodzie laboratorium ani że dane
    wprowadzono poprawnie. Należy go powtórzyć po każdej aktualizacji oprogramowania lub specyfikacji.
overview: Zestawienie
overview_headers: [Specyfikacja, Przykład, Sprawdzenia, Ocena]
check_headers: [Sprawdzono, Oczekiwano, Uzyskano, Ocena]
agrees: zgodne
differs: NIEZGODNE
source: "Źródło wartości oczekiwanych: {text}"
no_source: nie podano
no_checks: Ten przykład nie podaje wartości oczekiwanych, więc niczego nie dowodzi.
passed: "Wszystkie przykłady ({count}) są zgodne; liczba sprawdzeń: {checks}."
failed: "Przykłady niezgodne: {failed} z {count}. Ta instalacja nie przeszła walidacji."
tally: "zgodne: {passed}, niezgodne: {failed}"
checks: "sprawdzeń: {count}"
mismatch: "{subject}: oczekiwano {expected}, uzyskano {found}"
