from datetime import date
from decimal import Decimal

import pytest

import cregla
from analysis.comparison.markets import (
    DRAFTS,
    ENACTED,
    PLANTS,
    REFUND,
    differences,
    steps,
    with_drafts,
    write_market,
)


def test_the_semi_sum_costs_the_plant_half_its_margin(market):
    comparison = cregla.compare(market, other="2010-05-13", only=REFUND)
    # 60 x 600 against (100 + 60) / 2 x 600
    assert comparison.totals().select("base_cop", "other_cop", "changed").row(0) == (-36_000, -48_000, 1)
    assert steps(comparison) == [("creg-034-2001/art-3", -12_000, -12_000)]
    for by, key in (("agent", "HYDRO"), ("plant", "RIO"), ("group", "hydro"), ("month", date(2000, 6, 1))):
        assert differences(comparison, by) == {key: -12_000}


def test_effects_in_turn_add_up_and_effects_alone_show_the_interaction(market):
    comparison = with_drafts(market, "product")
    # Half the energy comes first, as the refund reads it: 60 x 300. Then 100 x 300; alone, 100 x 600.
    assert steps(comparison) == [("product/art-2", 18_000, 18_000), ("product/art-1", -12_000, -24_000)]
    assert comparison.difference == 6_000


def test_a_clause_that_only_serves_another_is_grouped_with_it(market):
    assert steps(with_drafts(market, "helper")) == [("helper/art-1 + helper/art-2", -36_000, -36_000)]


def test_a_varied_parameter_is_a_step_after_the_draft_that_reads_it(market):
    comparison = with_drafts(market, "helper+refund_factor=5")
    assert steps(comparison) == [
        ("helper/art-1 + helper/art-2", -36_000, -36_000),
        ("refund_factor", -108_000, -108_000),
    ]
    assert comparison.needs_of(2) == [1]


def test_a_setting_overrides_the_files_on_its_own_side_only(market):
    comparison = cregla.compare(market, other="in-force+offer_price=70", only=REFUND)
    assert comparison.totals().select("base_cop", "other_cop").row(0) == (-36_000, -42_000)


def test_a_step_that_would_leave_lines_missing_waits_for_the_one_that_completes_them(market):
    comparison = with_drafts(market, "gap")
    assert comparison.attribution()["changes"].to_list() == ["gap/art-2", "gap/art-1"]
    assert steps(comparison) == [("gap/art-2", -24_000, -24_000)]


def test_a_need_that_shows_only_in_a_later_month_reorders_every_month(tmp_path):
    plants = {"2000-05-31": {"RIO": (400, 400, 60), "GAS": (0, 0, 150)}, "2000-06-01": PLANTS}
    comparison = with_drafts(write_market(tmp_path / "m", tuple(plants), plants), "gap")
    assert steps(comparison) == [("gap/art-2", -24_000, -24_000)]
    assert comparison.totals()["lines"].item() == 1


def test_two_clauses_that_share_out_one_older_rule_each_get_their_own_plants(tmp_path):
    market = write_market(tmp_path / "m", plants={"RIO": (0, 100, 60), "GAS": (0, 10, 150)})
    comparison = with_drafts(market, "split", only="positive_reconciliation")
    assert steps(comparison) == [("split/art-1", 1_500, 1_500), ("split/art-2", 12_000, 12_000)]


def test_the_effect_on_demand_is_what_retailers_pay_more_for_each_kwh(market):
    comparison = with_drafts(market, "helper", only=None)
    # The refund rises by 36,000, and half of that relieves 1,000 kWh of demand.
    assert (comparison.demand.cost_cop, comparison.demand.cop_per_kwh) == (-18_000, -18)
    assert differences(comparison, "agent") == {
        "NORTH": 13_500,
        "SOUTH": 4_500,
        "HYDRO": -27_000,
        "HEAT": 9_000,
    }
    assert (comparison.difference, comparison.transfers[1]) == (0, 27_000)


def test_the_effect_on_demand_is_unknown_when_its_payments_are_left_out(market):
    demand = with_drafts(market, "helper").demand
    assert (demand.cop_per_kwh, list(demand.left_out)) == (None, ["restrictions_charge"])


def test_a_balance_is_carried_across_the_end_of_a_month(tmp_path):
    plants = {"2000-05-31": PLANTS, "2000-06-01": {"RIO": (500, 500, 60), "GAS": (0, 0, 150)}}
    market = write_market(tmp_path / "m", tuple(plants), plants)
    comparison = cregla.compare(market, other="in-force+doc-060-2010", only=[REFUND, "evne_delivery"])
    # It keeps the refund of 600 kWh in May, and delivers 500 of them at 100 in June.
    assert differences(comparison, "month") == {date(2000, 5, 1): 36_000, date(2000, 6, 1): -50_000}
    assert comparison.tally.balances == {("other", "evne_balance"): Decimal(100)}


def test_a_resolution_of_the_users_holds_on_the_other_side_only_and_from_its_date(tmp_path):
    market = write_market(tmp_path / "m", ("2000-06-01", "2000-06-02"))
    comparison = cregla.compare(market, rules=ENACTED, only=REFUND)
    assert comparison.lines().select("date", "difference_cop").rows() == [(date(2000, 6, 2), -36_000)]
    assert repr(comparison) == "Comparison('in-force', 'in-force (own-resolution)')"
    shared = cregla.compare(market, base_rules=ENACTED, other="2000-06-02", only=REFUND)
    assert shared.lines().select("date", "difference_cop").rows() == [(date(2000, 6, 1), -36_000)]


def test_a_rule_added_to_a_bundled_proposal_holds_on_the_other_side_only(market, tmp_path):
    rule = (
        f"{{id: mine, defines: {REFUND}, clause: sale, replaces: negative-reconciliation, formula: 7 * COP}}"
    )
    (tmp_path / "mine.yaml").write_text(f"instrument: doc-060-2010\nrules: [{rule}]\n")
    spec = "in-force+doc-060-2010"
    assert (
        cregla.compare(market, base=spec, other=spec, rules=tmp_path, only=REFUND).difference == -7 * 2 * 24
    )


def test_the_trace_of_a_delivery_steps_back_to_the_day_of_the_sale(tmp_path):
    days = ("2000-05-30", "2000-05-31", "2000-06-01")
    unruled, running = ({"RIO": (size, size, 60), "GAS": (0, 0, 150)} for size in (0, 500))
    market = write_market(tmp_path / "m", days, dict(zip(days, (PLANTS, unruled, running), strict=True)))
    run = cregla.settle(market, tmp_path / "run", proposals="doc-060-2010", only="evne_delivery")
    traces = [
        cregla.explain(run, "evne_delivery", plant="RIO", date=days[2], hour=1, days_back=n) for n in (0, 2)
    ]
    assert [days[0] in str(trace) for trace in traces] == [False, True]


def test_two_of_the_users_drafts_can_face_each_other(market):
    assert with_drafts(market, "helper", base="in-force+product").difference == 30_000 - 72_000


@pytest.mark.parametrize(
    ("choice", "said"),
    [
        (
            {"rules": ENACTED},
            "No rule of own-resolution applies on the days compared. Try --other 2000-06-02.",
        ),
        ({"rules": DRAFTS}, "helper is a proposal, and neither side names it."),
        (
            {"rules": DRAFTS, "other": "in-force+levy"},
            "None of the payments compared rests on a rule of levy.",
        ),
        ({"other": "in-force+cere=5"}, "none of the payments compared rests on cere."),
    ],
)
def test_whatever_was_asked_for_and_changes_nothing_is_named(market, choice, said):
    comparison = cregla.compare(market, only=REFUND, **choice)
    assert comparison.difference == 0
    assert any(said in notice.en for notice in comparison.notices)
