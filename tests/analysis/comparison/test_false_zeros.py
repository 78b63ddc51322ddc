from datetime import date
from importlib.resources import files

import cregla
from analysis.comparison.markets import DRAFTS, PLANTS, REFUND, differences, steps, with_drafts, write_market
from cregla.evaluation.marks import Mark

SALE = "spot_sale"


def test_a_given_price_that_a_change_reaches_is_recomputed_on_both_sides(tmp_path):
    comparison = with_drafts(write_market(tmp_path / "m", max_offer_price=90), "markup", SALE)
    # Not the published 100 on either side: 90 x 1000 against 135 x 1000.
    assert comparison.totals().select("base_cop", "other_cop").row(0) == (90_000, 135_000)
    recomputed = comparison.published.recomputed["spot_price"]
    assert [total / recomputed.values for total in recomputed.sums] == [100, 90, 135]
    assert comparison.is_complete


def test_without_its_inputs_the_effect_is_declared_unseen(market):
    comparison = with_drafts(market, "markup", SALE)
    assert (comparison.difference, comparison.is_complete) == (0, False)
    assert Mark("lacks", "max_offer_price") in comparison.published.unseen["spot_price"].needs


def test_each_day_is_recomputed_unseen_or_left_as_given_on_its_own(tmp_path):
    days = ("2000-06-01", "2000-06-02", "2000-06-03")
    market = write_market(tmp_path / "m", days, max_offer_price={days[0]: 90, days[1]: 40})
    comparison = with_drafts(market, "markup", SALE)
    # The markup spares a price of 40, so that day keeps the published 100, as does the day with no input.
    assert comparison.totals().select("base_cop", "other_cop").row(0) == (290_000, 335_000)
    assert comparison.published.recomputed["spot_price"].days == 1
    assert comparison.published.unseen["spot_price"].days == 1


def test_keep_given_recomputes_nothing_and_says_so(tmp_path):
    comparison = with_drafts(
        write_market(tmp_path / "m", max_offer_price=90), "markup", SALE, keep_given=True
    )
    assert comparison.totals().select("base_cop", "other_cop").row(0) == (100_000, 100_000)
    assert list(comparison.published.unseen) == ["spot_price"]


def test_a_setting_reaches_through_a_given_value(tmp_path):
    market = write_market(tmp_path / "m", max_offer_price=100)
    assert cregla.compare(market, other="in-force+max_offer_price=130", only=SALE).difference == 30_000


def test_a_price_that_only_one_side_reads_is_still_in_doubt(market):
    comparison = cregla.compare(market, other="2010-05-13", only=REFUND)
    assert "creg-051-2009/art-8" in [own.subject for own in comparison.published.unseen["spot_price"].changes]


def test_an_assumption_that_hides_a_change_is_declared(market):
    comparison = with_drafts(market, "product", assume={"negative_reconciliation_energy": 1})
    assert comparison.published.unseen["negative_reconciliation_energy"].is_assumed


def test_an_opening_state_is_an_input_and_not_an_unseen_effect():
    dry_day = files("cregla") / "demo_market" / "dry"
    comparison = cregla.compare(dry_day, other="in-force+draft-701-028-2023")
    assert "initial_output" in comparison.compared.facts[0].quantities
    assert comparison.is_complete


def test_a_step_whose_payments_cannot_be_settled_is_not_said_to_have_no_effect(market, run_cregla):
    said = run_cregla("compare", market, "--rules", DRAFTS, "--other", "in-force+levy", "--only", "levy")[1]
    assert "No effect, unless on missing lines: Levy art. 1." in said
    assert "levy: not settled on the other side; no file gives levy_rate." in said


def test_a_rule_may_start_from_a_given_value_and_leave_the_rest_as_given(market):
    comparison = with_drafts(market, "cap", [REFUND, "positive_reconciliation"])
    assert differences(comparison, "plant") == {"GAS": (120 - 150) * 600}
    assert comparison.totals()["set_apart"].item() == 0


def test_a_line_missing_on_one_side_is_in_neither_total(tmp_path):
    market = write_market(tmp_path / "m", plants=PLANTS | {"LAGO": (50, 0, None)})
    comparison = with_drafts(market, "product")
    total = comparison.totals().row(0, named=True)
    assert (total["base_cop"], total["other_cop"], total["lines"]) == (-36_000, -30_000, 1)
    assert (total["set_apart"], total["base_missing"], total["other_missing"]) == (1, 1, 0)
    assert total["other_apart_cop"] == -2_500
    assert sum(effect for _, effect, _ in steps(comparison)) == 6_000
    line = comparison.lines().filter(plant="LAGO").row(0, named=True)
    assert (line["difference_cop"], line["base_lacks"]) == (None, "offer_price")
    assert not comparison.is_complete


def test_a_payment_that_one_side_cannot_settle_is_not_a_zero(market):
    comparison = with_drafts(market, "levy", "levy")
    own = comparison.tally.not_settled["levy"]
    assert (own.months, own.sides, own.lacks) == ({date(2000, 6, 1)}, {"other"}, {"levy_rate"})
    assert with_drafts(market, "levy+levy_rate=2", "levy").difference == -2_000


def test_the_base_side_is_what_settle_gives_whatever_the_other_side_is(market, tmp_path):
    settled = cregla.settle(market, tmp_path / "run", rules=DRAFTS).totals().drop_nulls("amount_cop")
    for other in ("product+offer_price=1", "cap+doc-060-2010"):
        totals = with_drafts(market, other, None).totals("concept")
        base = {name: amount for name, amount in totals.select("concept", "base_cop").iter_rows() if amount}
        assert base == {
            name: amount for name, amount in settled["concept", "amount_cop"].iter_rows() if amount
        }
