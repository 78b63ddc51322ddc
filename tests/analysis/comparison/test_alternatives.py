import json
from collections import Counter
from decimal import Decimal

import pytest

import cregla
from analysis.comparison.markets import DAY, DRAFTS, PLANTS, REFUND, write_market
from cregla.api.demo import MARKET
from cregla.api.loaded_period import LoadedPeriod
from cregla.errors import CreglaError
from cregla.evaluation.resolution import Resolution
from cregla.render.comparison_json import comparison_json

SPOT = "2010-05-13+spot_price="


def assert_as_if_fresh(comparison, fresh):
    assert comparison_json(comparison) == comparison_json(fresh)
    assert comparison.lines().equals(fresh.lines())


def test_each_what_if_on_a_loaded_period_equals_a_fresh_comparison():
    basis = {"start": "2024-03-05", "end": "2024-03-06"}
    period = LoadedPeriod([MARKET / "ordinary"], basis)
    for spec in (
        "in-force+cere=50",
        "2010-05-13+doc-060-2010",  # it carries a balance from the days before
        "2010-05-13",
        "in-force+cere=60",
    ):
        (comparison,) = period.compare([spec])
        assert comparison.whole["changed"], spec
        assert_as_if_fresh(comparison, cregla.compare(MARKET / "ordinary", other=spec, **basis))


def test_alternatives_that_carry_a_balance_across_months_equal_fresh_comparisons(tmp_path):
    market = write_market(tmp_path / "m", ("2010-06-29", "2010-06-30", "2010-07-01"))
    base = "in-force+doc-060-2010"
    specs = [f"{base}+spot_price=80", "in-force", f"{base}+offer_price=120", f"{base}+cap"]
    found = cregla.compare(market, base=base, other=specs, rules=DRAFTS)
    for spec, comparison in zip(specs, found, strict=True):
        assert_as_if_fresh(comparison, cregla.compare(market, base=base, other=spec, rules=DRAFTS))


def test_one_more_what_if_computes_only_what_it_reaches(market, monkeypatch):
    period = LoadedPeriod([market], {"base": "2010-05-13", "only": [REFUND, "spot_sale"]})
    period.compare([f"{SPOT}80"])
    computed, finish = Counter(), Resolution.finish

    def counting(self, **how):
        computed[self.quantity.name] += 1
        return finish(self, **how)

    monkeypatch.setattr(Resolution, "finish", counting)
    (comparison,) = period.compare(["2010-05-13+real_generation=0"])
    assert comparison.difference == -400 * 80
    assert (computed[REFUND], computed["spot_sale"]) == (1, 0)


def test_a_sweep_gives_each_partys_curve(market):
    found = cregla.compare(market, base="2010-05-13", sweep="precio_de_bolsa=80:125:20", only=REFUND)
    assert found.sweep.values == [80, 100, 120]
    # RIO refunds 600 kWh at the mean of its offer and the spot price, which was 100.
    assert found.differences("agent") == {"HYDRO": [6000, 0, -6000]}


def test_a_sweep_takes_units_and_overrides_the_bases_own_value(market):
    sweep = "spot_price=80000COP/MWh:90COP/kWh:10COP/kWh"
    found = cregla.compare(market, base=f"{SPOT}90", sweep=sweep, only=REFUND)
    assert found.differences("plant") == {"RIO": [3000, 0]}


def test_an_unknown_effect_is_not_a_zero(tmp_path, run_cregla):
    plants = PLANTS | {"LAGO": (500, 0, None)}
    market = write_market(tmp_path / "m", (DAY,), plants)
    found = cregla.compare(market, base="2010-05-13", sweep="spot_price=80:120:40", only=REFUND)
    assert found.differences("plant") == {"RIO": [6000, -6000], "LAGO": [None, None]}
    said = run_cregla(
        "compare", market, "--base", "2010-05-13", "--sweep", "spot_price=80:120:40", "--only", REFUND
    )[1]
    assert "80 COP/kWh 6,000.00 —" in said
    assert "This may not be the whole effect" in said


@pytest.mark.parametrize(
    ("sweep", "complaint"),
    [
        ("spot_price=1:2", "a first value, a last value and a step"),
        ("spot_price=1:2:0", "more than zero"),
        ("spot_price=2:1:1", "more than the first"),
        ("spot_price=1:2:5", "goes past the last value"),
        ("spot_price=0:1000:1", "1,001 values, and the limit is 51"),
        ("spot_price=1kWh:2kWh:1kWh", "does not convert"),
        ("deviation_tolerance=1:5:1%", "only some of its values have a unit"),
        ("technology=a:b:c", "is not a number"),
        (f"{REFUND}=1:2:1", "always computed"),
        ("spot_prize=1:2:1", "spot_price"),
    ],
)
def test_a_bad_sweep_is_refused_before_any_file_is_read(tmp_path, sweep, complaint):
    with pytest.raises(CreglaError, match=complaint):
        cregla.compare(tmp_path / "absent", sweep=sweep)


def test_the_command_sets_alternatives_side_by_side(market, run_cregla, tmp_path):
    command = ["compare", market, "--base", "2010-05-13", "--only", REFUND, "--other", f"{SPOT}80"]
    assert json.loads(run_cregla(*command, "--json")[1])["other"] == f"{SPOT}80"
    status, said = run_cregla(*command, "--other", f"{SPOT}130", "--out", tmp_path / "out")
    assert status == 0
    assert f"The largest loss is that of HYDRO: 9,000.00 COP, with {SPOT}130." in said
    assert "HYDRO 6,000.00 -9,000.00" in said
    document = json.loads((tmp_path / "out" / "comparison.json").read_text(encoding="utf-8"))
    assert [Decimal(each["total"]["difference_cop"]) for each in document["alternatives"]] == [6000, -9000]
    assert document["differences"]["by_agent"] == [
        {"agent": "HYDRO", "difference_cop": ["6000.00", "-9000.00"]}
    ]


def test_a_sweeps_page_has_its_chart(market, tmp_path):
    cregla.compare(
        market, base="2010-05-13", sweep="spot_price=80:120:20", only=REFUND, out=tmp_path / "o", lang="es"
    )
    page = (tmp_path / "o" / "index.html").read_text(encoding="utf-8")
    assert "<svg" in page
    assert "-6.000,00" in page.replace("\N{MINUS SIGN}", "-")


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ("--other 2010-05-13 --other 2010-05-13", "given twice"),
        ("--other 2010-05-13 --other 2005-01-01 --sweep spot_price=1:2:1", "one side only"),
        ("--other 2010-05-13 --other 2005-01-01 --concept spot_price", "two sides only"),
        ("--other in-force+spot_price=3 --sweep spot_price=1:2:1", "set twice"),
        ("--sweep spot_price=1:2:1 --sweep cere=1:2:1", "one quantity at a time"),
    ],
)
def test_nothing_asked_for_is_dropped_in_silence(market, run_cregla, options, complaint):
    status, said = run_cregla("compare", market, *options.split())
    assert status != 0
    assert complaint in said
