import json

import pytest

import cregla
from cregla.facts.versions import in_order
from facts.samples import SIMEM_HEADER


def prices(*rows, variable="PB_Nal"):
    lines = (
        f"{variable},2000-04-{day} 00:00,PT1H,COP/kWh,{version},{value}\n" for day, version, value in rows
    )
    return SIMEM_HEADER + "".join(lines)


def test_order():
    order = ["TX1", "TX2", "TXR", "TXF", "TX3", "TX9", "TX10"]
    assert in_order(set(order)) == order


def test_each_day_takes_its_latest_version_from_any_file(folder):
    folder.write("a.csv", prices((29, "TX3", 3), (29, "TXF", 2), (30, "TX2", 5)))
    folder.write("b.csv", prices((29, "TX1", 1), (30, "txr", 6)))
    assert folder.values("spot_price") == {"2000-04-29 1": 3, "2000-04-30 1": 6}
    assert "TXR (1), TX3 (1)" in folder.notices()["versions_used"]


def test_a_day_without_the_version_asked_for_is_unknown(folder):
    folder.write("a.csv", prices((29, "TX3", 3), (29, "TXF", 2), (30, "TX2", 5)))
    assert folder.values("spot_price", version="txf") == {"2000-04-29 1": 2}
    assert "spot_price (1)" in folder.notices(version="TXF")["version_lacking"]
    with pytest.raises(cregla.CreglaError, match="The files have TX2, TXF, TX3"):
        folder.facts(version="TX7")


def test_an_unknown_label_is_reported_and_never_ranked(folder):
    folder.write("a.csv", prices((29, "TX1", 1), (29, "TXZ", 2), (30, "TXZ", 3)))
    assert folder.values("spot_price") == {"2000-04-29 1": 1, "2000-04-30 1": 3}
    assert "Version TXZ has no known rank" in folder.notices()["unknown_version"]
    assert folder.values("spot_price", version="TXZ")["2000-04-29 1"] == 2
    with pytest.raises(cregla.CreglaError, match="TXB, TXZ have no known order"):
        folder.write("b.csv", prices((30, "TXB", 4))).facts()


@pytest.mark.parametrize(
    ("options", "version", "amount", "mixed"),
    [([], "TXF", "1200.00", True), (["--version", "TX2"], "TX2", "1000.00", False)],
)
def test_from_the_files_to_the_trace(folder, command, tmp_path, options, version, amount, mixed):
    folder.write(
        "offers.csv",
        "date,plant,version,offer_price\n2000-04-29,A,TX2,100\n2000-04-29,A,TXF,120\n2000-04-29,A,TXZ,9\n",
    )
    folder.write(
        "generation.csv", "date,plant,version,real_generation,ideal_generation\n2000-04-29,A,TX2,30,20\n"
    )
    status, summary = command("settle", folder.path, "--out", tmp_path / "run", *options)
    assert status == 0
    assert ("Inputs mix settlement versions on 1 day" in summary) == mixed
    assert "Version TXZ has no known rank" in summary
    assert set(map(str, cregla.open_run(tmp_path / "run").ledger()["amount_cop"].drop_nulls())) == {amount}

    line = ["--plant", "A", "--date", "2000-04-29", "--hour", "3", "--concept", "positive_reconciliation"]
    _, trace = command("explain", tmp_path / "run", *line)
    assert f"offers.csv [{version}]" in trace
    assert "generation.csv [TX2]" in trace
    _, document = command("explain", tmp_path / "run", *line, "--json")
    assert f'"version": "{version}"' in json.dumps(json.loads(document))
