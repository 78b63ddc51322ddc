"""The manual's table of contracts, settled as its reader would."""

import re
from pathlib import Path

import pytest

import cregla

MANUAL = Path(__file__).parents[2] / "docs" / "settlement-rules.md"
CONTRACTS, DEMAND = re.findall(r"```csv\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
ENGLISH = "energy_contract;seller;buyer;contract type;contracted quantity;contract price"


def ledger_of(tmp_path, *tables):
    folder = tmp_path / "tables"
    folder.mkdir()
    for at, table in enumerate(tables):
        (folder / f"{at}.csv").write_text(table, encoding="utf-8")
    return cregla.settle(folder, tmp_path / "run", only=["spot_sale", "spot_purchase"]).ledger()


@pytest.mark.parametrize("heading", [CONTRACTS.splitlines()[0], ENGLISH])
def test_a_retailer_gets_its_spot_trades_from_its_own_contracts(tmp_path, heading):
    contracts = "\n".join([heading, *CONTRACTS.splitlines()[1:], ""])
    lines = ledger_of(tmp_path, contracts, DEMAND).filter(status="computed")
    assert sorted(lines.select("hour", "agent", "concept", "quantity", "amount_cop").rows()) == [
        (1, "TIENDA", "spot_sale", 30, 15_000),
        (3, "TIENDA", "spot_purchase", 50, -25_000),
    ]
    assert all("all_contracts_listed" in assumed for assumed in lines["assumed"])


def test_with_no_contracts_nothing_is_taken_to_be_zero(tmp_path):
    assert ledger_of(tmp_path, DEMAND).filter(status="computed").is_empty()
