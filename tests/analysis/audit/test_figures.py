import json
import shutil
from decimal import Decimal

import polars as pl
import pytest

import cregla
from toy_market import ORDINARY


@pytest.fixture
def published(tmp_path, demo_run):
    """The synthetic market with its own refunds published beside it, after `change`."""

    def write(change):
        folder = shutil.copytree(ORDINARY, tmp_path / "market")
        refunds = demo_run.ledger().filter(concept="negative_reconciliation").with_row_index()
        amounts = refunds.select(
            "date", "hour", "plant", negative_reconciliation=change - pl.col("amount_cop")
        )
        amounts.write_csv(folder / "published.csv")
        return folder

    return write


def test_figures_that_hold_pass(cli, published):
    assert cli("audit", published(0)).status == 0


def test_rows_that_differ_are_listed_largest_first_with_the_pesos_at_stake(cli, published):
    printed = cli("audit", published(pl.col("index").replace_strict({1: 500, 4: -9000}, default=0)), "--json")
    check = next(own for own in json.loads(printed.out)["checks"] if own["checked"])
    assert (printed.status, check["differs"], check["at_stake_cop"]) == (1, 2, "9500.00")
    assert [(row["difference"], row["cell"]) for row in check["rows"]] == [("-9000", "D6"), ("500", "D3")]


@pytest.mark.parametrize(("day", "has_claims"), [("2012-03-01", False), ("1998-03-01", True)])
def test_it_says_which_other_version_the_amounts_follow(cli, tmp_path, day, has_claims):
    # At the MPO, 100 x 10; the rules applied on those days give 800 and 600.
    header = (
        "date,hour,plant,plant_agent,offer_price,ideal_generation,real_generation,negative_reconciliation"
    )
    rows = [f"{day},{hour},DAM,WATER,60,50,40,1000" for hour in range(1, 25)]
    (tmp_path / "plants.csv").write_text("\n".join([header, *rows]))
    prices = "spot_price,max_offer_price,tie_max_offer_price,scarcity_activation_price"
    (tmp_path / "prices.csv").write_text(f"date,{prices}\n{day},100,100,100,900\n")
    (fit,) = json.loads(cli("audit", tmp_path, "--json").out)["better_fits"]
    assert (fit["clause"][:13], fit["matches"], fit["matches_in_force"]) == ("CREG 176/2015", 24, 0)
    # Only where the date of the change is not in doubt is that XM's mistake.
    assert bool(cregla.statement(tmp_path, "WATER")["claims"]) == has_claims


def test_it_names_the_input_that_it_lacks_rather_than_the_figure_itself(cli, tmp_path):
    (tmp_path / "prices.csv").write_text("date,hour,spot_price,max_offer_price\n2024-04-30,1,105,100\n")
    assert cregla.audit(tmp_path)["lacks"].to_list() == ["price_uplift"]
    assert "Spot price: it lacks" in cli("audit", tmp_path).out


def test_an_audit_with_nothing_to_check_does_not_pass(cli):
    printed = cli("audit", ORDINARY)
    assert (printed.status, "nothing was audited" in printed.err) == (2, True)


def test_the_real_days_match_xm_as_far_as_its_files_allow(shared):
    figures = cregla.audit(shared / "data" / "xm-2024-04").filter(pl.col("outcome") != "unchecked")
    counts = figures.group_by("check").agg((pl.col("outcome") == "matches").sum(), pl.len())
    assert {check: tuple(own) for check, *own in counts.iter_rows()}.items() >= {
        "spot-price": (48, 48),
        "reconciliation-energy": (3699, 3792),
        "negative-reconciliation": (1025, 1031),
        "positive-reconciliation": (363, 363),
        "deviation-charge": (92, 95),
        "spot-position": (8546, 8698),
    }.items()


def test_published_money_changes_no_amount(shared, april_run, tmp_path):
    folder = shutil.copytree(
        shared / "data" / "xm-2024-04", tmp_path / "april", ignore=shutil.ignore_patterns("*Moneda*")
    )
    ledger = cregla.settle(folder, tmp_path / "run").ledger()
    assert ledger.equals(april_run.ledger())
    thermal = ledger.filter(concept="positive_reconciliation", status="missing")
    assert len(thermal) == 932
    assert thermal["lacks"].str.contains("fuel_supply_cost").all()


def test_the_year_2000(shared, tmp_path):
    run = cregla.settle(shared / "data" / "xm-2000", tmp_path / "run")
    known = run.ledger().filter(status="computed")
    for concept, lines, millions in (
        ("positive_reconciliation", 144_285, "1312797.7"),
        ("negative_reconciliation", 104_844, "-515156.7"),
    ):
        amounts = known.filter(concept=concept)["amount_cop"]
        assert (len(amounts), round(amounts.sum() / 10**6, 1)) == (lines, Decimal(millions))
    missing = run.ledger().filter(pl.col("concept").str.ends_with("reconciliation"), status="missing")
    assert (len(missing), set(missing["plant"]), set(missing["lacks"])) == (
        17,
        {"TERMOSIERRA 1"},
        {"offer_price"},
    )
