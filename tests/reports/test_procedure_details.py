from cregla.reports.procedure_details import details_in_words
from cregla.wording import speaking

STORED = {
    "offers": "G1.2 10.125/20 MW × 250.5 COP/kWh",
    "mandatory generation of ALTO 1 out of reach in hour 7": "5 kWh",
    "solver": "infeasible",
    "unmet": "h3 energy 1.5 MW",
    "sha256 of": "1.5|2024-03-04|ALTO",
    "h1–h4": "12.5 COP",
}


def test_spanish_has_its_words_and_its_decimal_comma():
    with speaking("es"):
        assert details_in_words(STORED) == [
            ("ofertas", "G1.2 10,125/20 MW × 250,5 COP/kWh"),
            ("generación obligatoria de ALTO 1 inalcanzable en la hora 7", "5 kWh"),
            ("optimizador", "infactible"),
            ("sin atender", "h3 energía 1,5 MW"),
            ("sha256 de", "1.5|2024-03-04|ALTO"),
            ("h1–h4", "12,5 COP"),
        ]


def test_english_values_are_as_stored():
    assert [value for _, value in details_in_words(STORED)] == list(STORED.values())
