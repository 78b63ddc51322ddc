"""XM's real files for the year 2000."""

from collections import defaultdict
from decimal import Decimal
from functools import partial

import polars as pl
import pytest

import cregla
from analysis.comparison.markets import REFUND, steps
from cregla.analysis.comparison.month_states import MonthStates
from cregla.api import loaded_period as api
from cregla.evaluation.rows import Rows


@pytest.fixture(scope="module")
def compare_year(shared):
    """The files are read once."""
    read, load = [], api.load_facts_until

    def once(*arguments):
        read.extend([] if read else [load(*arguments)])
        return read[0]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(api, "load_facts_until", once)
        yield partial(cregla.compare, shared / "data" / "xm-2000")


def test_the_semi_sum_has_generators_refund_63819_million_more(compare_year):
    comparison = compare_year(other="2010-05-13", only=REFUND)
    assert abs(comparison.difference / 10**6 + Decimal("63819.1")) <= Decimal("0.2")
    assert steps(comparison) == [("creg-034-2001/art-3", comparison.difference, comparison.difference)]
    assert comparison.totals().select("lines", "set_apart").row(0) == (104_844, 16)


def test_under_evne_every_plants_energy_is_accounted_for(compare_year, monkeypatch):
    sold, delivered, closing = defaultdict(Decimal), defaultdict(Decimal), {}
    close = MonthStates.close

    def account(states):
        month = states.ends[1]
        hours = Rows.all(month.grid, month.vocabulary.quantities["evne_sold"].grain).keys()
        ideal, real = (month.column(name).values for name in ("ideal_generation", "real_generation"))
        # What a plant sold is taken from the files, not from the proposal's own rule.
        flows = (sold, (ideal - real).clip(lower_bound=0)), (delivered, month.column("evne_delivered").values)
        for totals, values in flows:
            assert not values.has_nulls()
            for plant, energy in hours.with_columns(kwh=values).group_by("entity").agg(pl.sum("kwh")).rows():
                totals[plant] += energy
        plants = month.grid.members("plant")
        closing.update(zip(plants, month.column("evne_balance").values.tail(len(plants)), strict=True))
        close(states)

    monkeypatch.setattr(MonthStates, "close", account)
    comparison = compare_year(other="2010-05-13+doc-060-2010", only=[REFUND, "evne_delivery"])
    # No plant has an opening balance.
    assert {plant: sold[plant] - delivered[plant] for plant in sold} == closing
    assert sum(delivered.values()) > 0
    assert comparison.tally.balances["other", "evne_balance"] == sum(closing.values()) > 0
    assert sum(effect for _, effect, _ in steps(comparison)) == comparison.difference
