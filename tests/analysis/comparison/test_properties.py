"""On random markets, with offers missing here and there, and any two selections of the bundled rules."""

import polars as pl
from hypothesis import given, settings
from hypothesis import strategies as st

import cregla
from analysis.comparison.markets import REFUND, write_market

DAYS = ("2001-03-31", "2001-04-01")
ONLY = [
    REFUND,
    "positive_reconciliation",
    "restrictions_charge",
    "generator_restrictions_charge",
    "evne_delivery",
]
ENERGY = st.decimals(0, 999, places=2)
PLANT = st.tuples(ENERGY, ENERGY, st.one_of(*[st.decimals(1, 200, places=3)] * 3, st.none()))
MARKETS = st.fixed_dictionaries({day: st.fixed_dictionaries({"RIO": PLANT, "LAGO": PLANT}) for day in DAYS})
SPECS = st.tuples(
    st.sampled_from(["1997-01-01", "in-force", "1996-01-01", "2001-01-01", "2010-05-13", "2024-04-30"]),
    st.sampled_from(["", "+doc-060-2010"]),
    st.sampled_from(["", "+spot_price=77.777", "+generators_restrictions_share=0.3"]),
).map("".join)


def sums(table, column, by):
    table = table.group_by(by).agg(pl.col(column).sum())
    return {row[:-1]: row[-1] for row in table.iter_rows() if row[-1]}


def market_of(tmp_path_factory, plants):
    return write_market(tmp_path_factory.mktemp("random") / "m", DAYS, plants, max_offer_price=95)


@settings(max_examples=6)
@given(MARKETS, st.lists(SPECS, min_size=2, max_size=2, unique=True))
def test_attributions_sum_to_the_difference_and_swapping_negates_it(tmp_path_factory, plants, specs):
    market = market_of(tmp_path_factory, plants)
    forth, back = (cregla.compare(market, base=a, other=b, only=ONLY) for a, b in (specs, specs[::-1]))
    by = ("agent", "plant", "concept", "month")
    for own in (forth, back):
        assert own.attribution()["effect_cop"].sum() == own.difference
        assert sums(own.attribution(*by), "effect_cop", by) == sums(own.totals(*by), "difference_cop", by)
    assert back.difference == -forth.difference
    negated = back.totals(*by).with_columns(-pl.col("difference_cop"))
    assert sums(negated, "difference_cop", by) == sums(forth.totals(*by), "difference_cop", by)


@settings(max_examples=3)
@given(MARKETS, SPECS)
def test_a_side_against_itself_is_zero(tmp_path_factory, plants, spec):
    comparison = cregla.compare(market_of(tmp_path_factory, plants), base=spec, other=spec, only=ONLY)
    assert comparison.lines().drop_nulls("difference_cop").is_empty()
    assert (comparison.difference, len(comparison.attribution())) == (0, 0)


@settings(max_examples=3)
@given(MARKETS, st.lists(SPECS.filter(lambda spec: "=" not in spec), min_size=2, max_size=2, unique=True))
def test_each_side_is_what_settle_gives_for_it(tmp_path_factory, plants, specs):
    market = market_of(tmp_path_factory, plants)
    comparison = cregla.compare(market, base=specs[0], other=specs[1], only=ONLY, keep_given=True)
    by = ("agent", "concept")
    for side, spec in zip(("base", "other"), specs, strict=True):
        day, *proposals = spec.split("+")
        as_of = None if day == "in-force" else day
        run = cregla.settle(market, market.parent / side, as_of=as_of, proposals=proposals, only=ONLY)
        whole = comparison.totals(*by).with_columns(whole=pl.col(f"{side}_cop") + pl.col(f"{side}_apart_cop"))
        assert sums(whole, "whole", by) == sums(run.ledger(), "amount_cop", by)
