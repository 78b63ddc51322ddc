from datetime import date
from decimal import Decimal
from pathlib import Path

import polars as pl
import pytest

import cregla
from cregla.evaluation.evaluation import Evaluation
from cregla.evaluation.ledger import concept_lines, month_ledger
from cregla.facts.options import ReadOptions
from cregla.facts.reading import read_facts
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.schedule import Selection, schedule_of

FOLDER = Path(cregla.__file__).parent / "demo_market" / "ordinary"


@pytest.fixture(scope="module")
def lines():
    rulebook = load_rulebook()
    facts = read_facts([FOLDER], rulebook.vocabulary, ReadOptions())
    months = Evaluation(facts, schedule_of(rulebook, Selection())).months()
    return [concept_lines(month, concept) for month in months for concept in rulebook.vocabulary.concepts]


@pytest.fixture(scope="module")
def ledger(lines):
    return month_ledger(lines)


def test_nothing_is_missing(lines, ledger):
    assert {own.concept: own.not_settled for own in lines if own.not_settled} == {}
    assert set(ledger["status"]) == {"computed"}


def test_each_day_sums_to_zero(ledger):
    totals = ledger.group_by("date").agg(pl.col("amount_cop").sum())
    assert dict(totals.iter_rows()) == {date(2024, 3, day): 0 for day in (4, 5, 6)}


def test_the_spot_account_holds_only_rounding(ledger):
    # A day would sum to zero even with unbalanced trades, since this account takes up the difference.
    balances = ledger.filter(concept="spot_account")["amount_cop"]
    assert all(abs(balance) < Decimal("0.05") for balance in balances)


def test_generation_equals_demand_in_every_hour():
    def hourly(file, column):
        return (
            pl.read_csv(FOLDER / file).group_by("date", "hour").agg(total=pl.sum(column)).sort("date", "hour")
        )

    for column in ("ideal_generation", "scheduled_generation", "real_generation"):
        assert hourly("generation.csv", column).equals(hourly("trades.csv", "demand"))


@pytest.mark.parametrize(
    ("concept", "plant", "day", "hour", "amount"),
    [
        # 8,059 kWh x 312.9 in the TIE tier, and 141,941 kWh x 238.15 in the national one
        ("negative_reconciliation", "LAGO-LEYENDA", 5, 10, "-36324910.25"),
        # 30,000 kWh x (815 + 5,200,000 / 90,000): its offers are below its costs
        ("positive_reconciliation", "DIESEL-DRAGON", 4, 19, "26183333.33"),
        # 24,000 kWh x (428.35 + 1.1823 - 312.9)
        ("deviation_charge", "CARBON-MITO", 4, 19, "-2799175.20"),
        # 25,480 kWh x (318.45 + 1.158 - 96.5)
        ("deviation_charge", "SOL-UTOPIA", 6, 12, "-5684791.84"),
    ],
)
def test_the_events_that_its_readme_describes(ledger, concept, plant, day, hour, amount):
    line = ledger.filter(concept=concept, plant=plant, date=date(2024, 3, day), hour=hour)
    assert line["amount_cop"].item() == Decimal(amount)
