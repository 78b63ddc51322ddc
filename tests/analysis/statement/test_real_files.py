import json
import shutil
from decimal import Decimal

import pytest

import cregla

MILLION = 10**6


def plant(path, starts, column, error, separator):
    """Add to one cell of the last row that starts so."""
    lines = path.read_text("latin-1").splitlines()
    at = max(at for at, line in enumerate(lines) if line.startswith(starts))
    cells = lines[at].split(separator)
    cells[column] = str(Decimal(cells[column]) + error)
    lines[at] = separator.join(cells)
    path.chmod(0o644)
    path.write_text("\n".join(lines) + "\n", "latin-1")


def claimed(folder):
    disputed = cregla.audit(folder).filter(verdict="differs").drop_nulls("agent")
    return sorted(
        (agent, claim["concept"], claim["difference_cop"])
        for agent in disputed["agent"].unique()
        for claim in cregla.statement(folder, agent)["claims"]
    )


def assert_claims(found, planted):
    """Within the rounding that XM's own figure had before."""
    assert [claim[:2] for claim in found] == [claim[:2] for claim in sorted(planted)]
    assert all(abs(claim[2] - error[2]) < 50 for claim, error in zip(found, sorted(planted), strict=True))


@pytest.mark.parametrize(
    ("agent", "net"),
    [
        ("EPMG", "-2254278807.64"),
        ("CHVG", "-4078426077.73"),
        ("ENDG", "17485766736.13"),
        ("EPMC", "-3107637865.15"),
    ],
)
def test_the_asic_day_gives_each_net_and_no_claim(shared, agent, net):
    statement = cregla.statement(shared / "data" / "asic", agent)
    assert (statement["published_net_cop"], statement["claims"]) == (Decimal(net), [])


@pytest.mark.parametrize(
    ("folder", "millions"),
    [("asic", (125_743, 103_336, 10_742, 0, 11_666)), ("xm-2024-04", (178_390, 74_182, 46_531, 0, 57_678))],
)
def test_the_pesos_that_an_audit_covers(cli, shared, folder, millions):
    coverage = json.loads(cli("audit", shared / "data" / folder, "--json").out)["coverage"]
    assert tuple(round(Decimal(amount) / MILLION) for amount in coverage.values()) == millions


def test_aprils_statement_holds_the_thermal_reconciliation(shared):
    statement = cregla.statement(shared / "data" / "xm-2024-04", "EPMG")
    concepts = {total["concept"]: total for total in statement["concepts"]}
    assert concepts["positive_reconciliation"]["published_cop"] == Decimal("5904044073.15")
    assert concepts["spot_sale"]["published_cop"] is None
    assert statement["claims"] == statement["left_out"] == statement["ownerless_plants"] == []


def test_a_plant_that_the_listing_lacks_is_named_beside_the_net(cli, shared, tmp_path):
    folder = shutil.copytree(shared / "data" / "xm-2024-04", tmp_path / "april")
    for listing in folder.glob("ListadoRecursos*"):
        rows = listing.read_bytes().splitlines(keepends=True)
        listing.chmod(0o644)
        listing.write_bytes(b"".join(row for row in rows if b"GVIO" not in row))
    assert "The files give no owner for GVIO" in cli("statement", folder, "--agent", "ENDG").out


def daily_gaps(figures, quantity):
    return figures.filter(quantity=quantity).sort("date").select("verdict", "difference").rows()


def test_aprils_reliability_charge_and_fazni(shared):
    figures = cregla.audit(shared / "data" / "xm-2024-04")
    for quantity, limit in (("system_reliability_payment", 1000), ("system_fazni_charge", 1)):
        gaps = daily_gaps(figures, quantity)
        assert [(verdict, abs(gap) < limit) for verdict, gap in gaps] == [("recomputed", True)] * 2


def test_a_month_without_its_last_day_is_provisional_and_no_claim(shared):
    figures = cregla.audit(shared / "data" / "xm-2024-04", end="2024-04-29")
    (figure,) = figures.filter(quantity="system_reliability_payment").iter_rows(named=True)
    assert (figure["verdict"], figure["unknown"]) == ("unchecked", "last-day-price")
    assert "anexo-8-provisional-price" in figure["flags"]


def test_aprils_statement_holds_the_reliability_charge_and_fazni(shared):
    statement = cregla.statement(shared / "data" / "xm-2024-04", "EPMG")
    ours = {total["concept"]: total["computed_cop"] for total in statement["concepts"]}
    assert ours["reliability_payment"] > 0 > max(ours["fazni_charge"], ours["reliability_collection"])


def test_errors_planted_in_the_asic_day(shared, tmp_path):
    folder = shutil.copytree(shared / "data" / "asic", tmp_path / "asic")
    errors = {
        "VENC;CHVG": "spot_purchase",
        "VENF;ENDG": "spot_sale",
        "VCBTIE;CNCC": "tie_purchase",
        "VCRCPICAS;EPMG": "negative_reconciliation",
        "VRCL;EPMG": "agc_charge",
        "VVDS;EPMC": "deviation_proceeds",
        "DISAR;EPMC": "restrictions_charge",
    }
    for row in errors:
        plant(folder / "2023-10" / "tgrl1001.tx2", row, 14, 5 * MILLION, ";")
    assert_claims(claimed(folder), [(row[-4:], concept, 5 * MILLION) for row, concept in errors.items()])


def test_errors_planted_in_april(shared, tmp_path):
    folder = shutil.copytree(shared / "data" / "xm-2024-04", tmp_path / "april")
    figures, planted = cregla.audit(folder).filter(verdict="recomputed").sort("date", "published"), []
    for concept in ("negative_reconciliation", "positive_reconciliation", "deviation_charge", "tie_sale"):
        line = figures.filter(quantity=concept).row(-1, named=True)
        kind = "Agente" if concept == "tie_sale" else "Recurso"
        plant(folder / line["file"], f"{kind},{line['entity']},", line["hour"] + 1, 900 * MILLION, ",")
        planted.append((line["agent"], concept, 900 * MILLION))
    assert_claims(claimed(folder), planted)
