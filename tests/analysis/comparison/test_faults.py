"""A comparison is as wary as the settlement of each side."""

import pytest

import cregla
from analysis.comparison.markets import DAY, PLANTS, REFUND, write_market, write_table
from cregla.api.demo import MARKET
from cregla.api.loaded_period import LoadedPeriod


def test_a_failed_check_of_the_market_is_said_once_and_ahead_of_the_figures(tmp_path, run_cregla):
    market = write_market(tmp_path / "m", plants=PLANTS | {"LAGO": (5000, 5000, 10)})
    (failed,) = cregla.settle(market, tmp_path / "run", only="spot_purchase").manifest.summary.failed_checks[
        :1
    ]
    comparison = cregla.compare(market, other="2010-05-13", only="spot_purchase")
    assert [faults.failed_checks[failed.check] for faults in comparison.tally.faults.values()] == [failed] * 2
    said = run_cregla("compare", market, "--other", "2010-05-13", "--only", "spot_purchase")[1]
    assert said.index("A check of the market fails") < said.index("By concept") < said.index("Failed checks")


def test_a_sound_market_fails_no_check():
    comparison = cregla.compare(MARKET / "ordinary", other="2010-05-13", only="spot_purchase")
    assert [faults.failed_checks for faults in comparison.tally.faults.values()] == [{}, {}]


def test_a_side_with_no_rule_yet_says_so(market, run_cregla):
    said = run_cregla("compare", market, "--other", "1990-01-01", "--only", REFUND)[1]
    assert f"{REFUND}: no rule before 1995" in said
    assert f"({DAY}) (on the other side)" in said


def test_a_payment_that_a_proposal_brings_is_not_missed_on_the_base_side(market, run_cregla):
    said = run_cregla("compare", market, "--other", "2010-05-13+doc-060-2010", "--only", "evne_delivery")[1]
    assert "only a proposal defines it" not in said


@pytest.mark.parametrize("days", [("2000-06-01", "2000-06-02"), ("2000-06-30", "2000-07-01")])
def test_a_balance_is_carried_from_the_days_that_from_cuts_off(tmp_path, days):
    market = write_market(tmp_path / "m", days, {days[0]: PLANTS, days[1]: PLANTS | {"RIO": (500, 500, 60)}})
    only, start = "evne_delivery", days[1]
    comparison = cregla.compare(market, other="2010-05-13+doc-060-2010", only=only, start=start)
    # RIO owes 600 kWh from the first day, and delivers 500 of them at the spot price of 100.
    assert (comparison.difference, list(map(str, comparison.compared.days))) == (-50_000, [start])
    runs = [
        cregla.settle(
            market, tmp_path / name, as_of="2010-05-13", proposals=proposals, only=only, start=start
        )
        for name, proposals in (("before", None), ("after", "doc-060-2010"))
    ]
    assert cregla.compare(runs).difference == -50_000


def test_xms_own_line_is_never_compared_as_if_it_were_computed(tmp_path, run_cregla):
    market = write_market(tmp_path / "m", plants=PLANTS | {"LAGO": (50, 0, None)})
    write_table(market / "xm.csv", f"date,hour,plant,{REFUND}", [(DAY, 1, "LAGO", 777)])
    first = cregla.settle(market, tmp_path / "a", only=REFUND, published=True)
    second = cregla.settle(market, tmp_path / "b", only=REFUND, published=True, as_of="2010-05-13")
    assert first.ledger().filter(status="published")["amount_cop"].to_list() == [-777]
    totals = cregla.compare([first, second]).totals().select("base_cop", "other_cop", "set_apart")
    assert totals.row(0) == (-36_000, -48_000, 1)
    assert "took XM's own amounts" in run_cregla("compare", first.path, second.path)[1]


def test_a_check_that_passed_runs_again_for_a_what_if_that_reaches_it(market):
    period = LoadedPeriod([market], {"only": "spot_purchase"})
    harmless, unbalanced = period.compare(["in-force+spot_price=90", "in-force+demand=1"])
    failing = [
        "ideal-generation-meets-demand" in faults.failed_checks
        for comparison in (harmless, unbalanced)
        for faults in comparison.tally.faults.values()
    ]
    assert failing == [False, False, False, True]
