import json
from decimal import Decimal

import pytest

from cregla.api.rank_readings import rank_readings
from cregla.api.settle import settle
from cregla.api.verify import verify
from cregla.errors import CreglaError

SIGNED = "creg-024-1995/absolute-values"
PLANTS = """\
date,hour,plant,plant_agent,scheduled_generation,real_generation,offer_price,ideal_generation
1996-06-01,1,A,X,1000,900,60,900
1996-06-01,1,B,Y,1000,950,90,950
1996-06-02,1,A,X,1000,800,60,800
1996-06-02,1,B,Y,1000,1000,90,1000
"""


@pytest.fixture
def market(tmp_path):
    """A falls short of its schedule on both days, and B by exactly 5% on the first. R is the retailer."""
    folder = tmp_path / "market"
    folder.mkdir()
    heading, *rows = PLANTS.splitlines()
    quiet = [
        f"1996-06-0{d},{h},{p},1000,1000,60,1000"
        for d in (1, 2)
        for h in range(2, 25)
        for p in ("A,X", "B,Y")
    ]
    (folder / "plants.csv").write_text("\n".join([heading, *rows, *quiet]))
    hours = [f"1996-06-0{day},{hour}" for day in (1, 2) for hour in range(1, 25)]
    (folder / "prices.csv").write_text("\n".join(["date,hour,spot_price", *(f"{at},100" for at in hours)]))
    agents = (f"{at},{agent}" for at in hours for agent in ("R,2000", "X,0", "Y,0"))
    (folder / "agents.csv").write_text("\n".join(["date,hour,agent,retail_demand", *agents]))
    return folder


def by_reading(table):
    return {row["reading"]: row for row in table.iter_rows(named=True)}


def test_readings_are_ranked_by_pesos_and_an_unknown_effect_is_not_zero(market, tmp_path):
    ranked = rank_readings(market, out=tmp_path / "order.json")
    # The charge of (100 - 60) x 300 kWh becomes a credit; B's 50 kWh at 100 - 90 become a charge.
    assert ranked.select("reading", "outcome", "moved_cop").rows()[:2] == [
        (SIGNED, "measured", Decimal(24000)),
        ("creg-024-1995/band-edge", "measured", Decimal(500)),
    ]
    rows = by_reading(ranked)
    unknown = rows["creg-024-1995/net-position"]
    assert (unknown["outcome"], unknown["moved_cop"]) == ("unknown", None)
    assert "contract_purchases" in unknown["lacks"]
    assert rows["creg-024-1995/offered-plants"]["outcome"] == "no-effect"
    assert rows["creg-176-2015/dearest-tier-first"]["outcome"] == "not-applicable"
    written = json.loads((tmp_path / "order.json").read_text("utf-8"))["readings"]
    assert [row["reading"] for row in written] == ranked["reading"].to_list()
    assert written[0]["moved_cop"] == "24000.00"


def test_the_command_answers_first_in_spanish_and_keeps_to_the_period(cli, market):
    printed = cli("rules", "readings", market, "--from", "1996-06-02", "--lang", "es")
    assert f"es el de {SIGNED}: 16.000,00 COP" in " ".join(printed.out.split())
    assert "Efecto desconocido" in printed.out


def test_a_wrong_kind_of_file_is_refused_before_any_is_read(tmp_path):
    with pytest.raises(CreglaError, match=r"\.json, \.html, \.xlsx"):
        rank_readings(tmp_path / "absent", out=tmp_path / "order.txt")


def test_a_run_under_a_reading_cites_it_and_verifies(market, tmp_path):
    run = settle(market, tmp_path / "run", proposals=SIGNED, only="deviation_charge")
    [citation] = set(run.ledger()["clause"])
    assert citation.startswith("CREG 024/1995 (lectura alternativa: absolute-values) Anexo A-5")
    assert verify(run).is_empty()
