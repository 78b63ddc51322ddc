import csv
from collections import Counter
from datetime import date
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from cregla.facts.download.parts import parts_of
from cregla.facts.download.series import Series, needed_series
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.spans import Span

APRIL = Span(date(2024, 4, 29), date(2024, 4, 30))
ALL_YEARS = Span(date(1996, 1, 1), date(2026, 1, 1))
DAYS = st.dates(date(2023, 11, 1), date(2026, 3, 1))


def series_for(*concepts, period=APRIL):
    rulebook = load_rulebook([])
    found = needed_series(rulebook, concepts or rulebook.vocabulary.concepts, period)
    return {series.name: series for series in found}


def test_a_payment_brings_its_inputs_its_published_figure_its_checks_and_the_listings():
    names = series_for("negative_reconciliation").keys()
    assert {"RecoNegMoneda_Recurso", "RecoNegEner_Recurso", "MaxPrecOferNal_Sistema", "Gene_Recurso"} <= names
    assert {"Gene_Sistema", "ListadoRecursos_Sistema", "ListadoAgentes_Sistema", "3F3687"} <= names
    assert not {"DesvMoneda_Recurso", "RecoPosMoneda_Recurso", "FAZNI_Sistema"} & names


def test_the_series_follow_the_rules_of_those_days():
    year_2000 = Span(date(2000, 1, 1), date(2000, 12, 31))
    assert "DeltaNal_Sistema" in series_for()
    assert "DeltaNal_Sistema" not in series_for(period=year_2000)


def test_each_quantity_has_one_source():
    series = series_for()
    assert max(Counter(name for each in series.values() for name in each.quantities).values()) == 1
    assert series["EC6945"].variables == ("PB_Int", "PB_Tie")


def test_each_metric_is_asked_of_the_endpoint_that_xm_lists(shared):
    text = (shared / "data" / "catalogues" / "apixm_ListadoMetricas.csv").read_text("utf-8")
    listed = {f"{row['MetricId']}_{row['Entity']}": row["Type"] for row in csv.DictReader(text.splitlines())}
    asked = {name: s.frequency for name, s in series_for(period=ALL_YEARS).items() if s.service == "api"}
    assert asked == {name: listed[name].removesuffix("Entities").lower() for name in asked}


def test_a_replaced_set_is_not_asked_for_after_its_last_day():
    across = Span(date(2025, 9, 29), date(2025, 10, 2))
    (part,) = parts_of(series_for(period=across)["2d5afe"], across, [])
    assert part.span.last == date(2025, 9, 30)
    assert "2d5afe" not in series_for(period=Span(across.last, across.last))


def test_a_monthly_series_is_asked_for_from_the_first_of_the_month():
    (part,) = parts_of(series_for()["CERE_Sistema"], APRIL, [])
    assert part.file_name == "CERE_Sistema_2024-04-01_2024-04-30.json"


@given(
    st.lists(st.tuples(DAYS, DAYS), min_size=1, max_size=4),
    st.sampled_from([("hourly", False, 31), ("hourly", True, 8), ("monthly", False, 366)]),
)
def test_any_calls_cover_their_periods_within_the_limits_and_never_overlap(periods, kind):
    frequency, is_bulky, longest = kind
    series, held = Series("simem", "EC6945", frequency, (), is_bulky=is_bulky), set()
    for period in (Span(*sorted(ends)) for ends in periods):
        spans = [part.span for part in parts_of(series, period, list(held))]
        assert period.without(spans) == ()
        held.update(spans)
    ordered = sorted(held)
    assert all(one.last < following.first for one, following in pairwise(ordered))
    assert all((span.last - span.first).days < longest for span in ordered)
