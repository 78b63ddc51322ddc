import json
from decimal import Decimal

import openpyxl
import pytest

import cregla
from asic_market import AGENTS, in_hour, write_day

COMPANIES = ("HIDG", "TERG", "NORC", "SURC", "ESTC", "EXPC")


def claims(folder):
    figures = cregla.audit(folder).filter(verdict="differs").drop_nulls("agent")
    return {
        (agent, claim["concept"], claim["difference_cop"], claim["in_favour_of"])
        for agent in figures["agent"].unique()
        for claim in cregla.statement(folder, agent)["claims"]
    }


def test_the_nets_of_a_sound_day_add_up_to_zero_and_nobody_has_a_claim(tmp_path):
    statements = [cregla.statement(write_day(tmp_path), agent) for agent in COMPANIES]
    # 40000 + 5500 - 5000 + 3000 - 300, each hour.
    assert statements[0]["published_net_cop"] == 24 * 43200
    assert sum(statement["published_net_cop"] for statement in statements) == 0
    assert [statement["claims"] for statement in statements] == [[]] * 6


@pytest.mark.parametrize(
    ("row", "error", "concept", "in_favour_of"),
    [
        ("VENC;SURC", 777, "spot_purchase", "company"),
        ("VENF;TERG", 777, "spot_sale", "market"),
        ("VENF;TERG", -20000, "spot_sale", "company"),
        ("VCBTIE;EXPC", -777, "tie_purchase", "market"),
        ("VCRCPICAS;HIDG", 777, "negative_reconciliation", "company"),
        ("VRCL;TERG", 777, "agc_charge", "company"),
        ("VVDS;NORC", -77, "deviation_proceeds", "company"),
        ("DISAR;ESTC", 777, "restrictions_charge", "company"),
        ("DISAR;EXPC", 777, "restrictions_charge", "company"),
    ],
)
def test_a_planted_error_is_a_claim_of_that_sum_for_that_company_alone(
    tmp_path, row, error, concept, in_favour_of
):
    folder = write_day(tmp_path, {row: in_hour(AGENTS[row], 7, AGENTS[row] + error)})
    assert claims(folder) == {(row[-4:], concept, abs(error), in_favour_of)}


def test_errors_in_opposite_directions_do_not_cancel(tmp_path):
    folder = write_day(tmp_path, {"VENC;SURC": [20500, 19500, *[20000] * 22]})
    assert {claim[2:] for claim in claims(folder)} == {(500, "company"), (500, "market")}


@pytest.mark.parametrize(
    "change",
    [
        pytest.param({"agents": {"VCRCPICAS;HIDG": 5500}}, id="the dearer tier"),
        pytest.param({"agents": {"VVRCPICAS;TERG": 99000}}, id="thermal costs"),
        pytest.param({"agents": {"VR02;NORC": 500, "DISAR;NORC": 1500}}, id="a cause that we do not know"),
        pytest.param({"agents": {"ALINDC;NORC": 500, "DISAR;NORC": 500}}, id="a relief"),
        pytest.param({"system": {"PBNA": 120, "MPON": 120, "MPOT": 120, "MPOI": 120}}, id="a scarcity hour"),
        pytest.param({"system": {"PBTIE": 111, "VRCL": 444}, "system_version": "txf"}, id="mixed versions"),
    ],
)
def test_what_an_unknown_input_could_explain_is_no_claim(tmp_path, change):
    assert claims(write_day(tmp_path, **change)) == set()


def test_a_row_left_out_is_no_claim_but_the_files_contradiction_is_named(tmp_path):
    statement = cregla.statement(write_day(tmp_path, keep=lambda key: key != "EBNC;SURC"), "SURC")
    assert statement["claims"] == []
    assert "spot-purchase-energy-adds-up" in [failed["check"] for failed in statement["failed_checks"]]


def test_an_amount_whose_row_is_left_out_is_no_zero_and_the_net_is_not_known(cli, tmp_path):
    folder = write_day(tmp_path, keep=lambda key: key != "VENC;SURC")
    statement = cregla.statement(folder, "SURC")
    (purchase,) = [total for total in statement["concepts"] if total["concept"] == "spot_purchase"]
    assert (purchase["published_cop"], purchase["computed_cop"]) == (None, -24 * 20000)
    assert [line["concept"] for line in statement["left_out"]] == ["spot_purchase"]
    assert "XM's net for SURC is not known" in cli("statement", folder, "--agent", "SURC").out


def test_a_price_saved_with_fewer_decimals_is_no_claim(tmp_path):
    trades = {key: amount * Decimal("1.00004") for key, amount in AGENTS.items() if key.startswith("VEN")}
    folder = write_day(tmp_path, trades)
    assert "rounded-price" in cregla.audit(folder)["unknown"]
    assert claims(folder) == set()


def test_a_small_error_in_one_partys_amount_is_still_a_claim(tmp_path):
    folder = write_day(tmp_path, {"VENF;HIDG": in_hour(40000, 7, 40001.6)})
    assert claims(folder) == {("HIDG", "spot_sale", Decimal("1.60"), "market")}


def test_a_day_that_contradicts_the_folders_year_is_refused(cli, tmp_path):
    printed = cli("statement", write_day(tmp_path), "--agent", "SURC", "--day", "2024-10-02")
    assert (printed.status, "--day says 2024, but it is in 2023-10" in printed.err) == (2, True)


def test_a_claim_says_how_much_of_it_an_unknown_could_still_explain(tmp_path):
    folder = write_day(tmp_path, {"VCRCPICAS;HIDG": in_hour(5000, 7, 5777)})
    (claim,) = cregla.statement(folder, "hidg")["claims"]
    # All 50 kWh might have been for export, at 10 COP/kWh more.
    assert (claim["difference_cop"], claim["explainable_cop"]) == (777, 500)
    (hour,) = claim["hours"]
    assert (hour["hour"], hour["version"], hour["arithmetic"]) == (7, "TX2", "50 * 100")


def test_the_command_fails_on_a_claim_and_writes_its_page_in_spanish(cli, tmp_path):
    folder, page = write_day(tmp_path, {"VENC;SURC": in_hour(20000, 7, 21234.5)}), tmp_path / "surc.html"
    assert cli("statement", folder, "--agent", "NORC").status == 0
    printed = cli("statement", folder, "--agent", "SURC", "--out", page, "--lang", "es")
    assert printed.status == 1
    assert "1.234,50 COP en disputa, en 1 reclamación" in " ".join(printed.out.split())
    claim = page.read_text("utf-8").partition('id="claim-1"')[2]
    for shown in (
        "tgrl1002.tx2 [TX2]",
        "<td>J9</td>",
        "200 * 100",
        "CREG 024/1995 Anexo A-3",
        "leído en su texto",
    ):
        assert shown in claim
    assert (
        json.loads(cli("statement", folder, "--agent", "SURC", "--json").out)["claims"][0]["difference_cop"]
        == "1234.50"
    )


def test_the_workbook_opens_on_a_summary_of_one_page(tmp_path):
    folder = write_day(tmp_path, {"VENC;SURC": in_hour(20000, 7, 21000)})
    cregla.statement(folder, "SURC", out=tmp_path / "surc.xlsx")
    book = openpyxl.load_workbook(tmp_path / "surc.xlsx")
    assert book.sheetnames[0] == "Summary"
    assert "Claim 1" in book.sheetnames
    assert book.active.page_setup.fitToHeight in (None, 1)
    assert ("XM's net", -24 * 21700 - 1000) in [row[:2] for row in book.active.values]


def test_money_of_no_known_concept_is_shown_beside_the_net(cli, tmp_path):
    printed = cli("statement", write_day(tmp_path, {"VEIF;TERG": 10}), "--agent", "TERG")
    assert "leaves out XM's «Sales for other exports», of 240.00 COP" in " ".join(printed.out.split())


def test_a_wrong_company_or_file_is_refused(cli, tmp_path):
    folder = write_day(tmp_path)
    assert "SURC" in cli("statement", folder, "--agent", "SURK").err
    assert cli("statement", folder, "--agent", "SURC", "--out", tmp_path / "a.pdf").status == 2


def test_coverage_counts_each_transfer_once(cli, tmp_path):
    folder = write_day(tmp_path, {"VENF;TERG": in_hour(20000, 7, 20777), "VCRCPICAS;HIDG": 5200})
    coverage = json.loads(cli("audit", folder, "--json").out)["coverage"]
    assert {key: Decimal(amount) for key, amount in coverage.items()} == {
        "published_cop": 24 * (60000 + 5500 + 5200 + 9000 + 1200 + 3000 + 400 + 6600),
        "recomputed_cop": 24 * (60000 + 5500 + 400 + 6600) - 20777,
        "consistent_cop": 24 * 5200,
        "differs_cop": 20777,
        "unchecked_cop": 24 * (9000 + 1200 + 3000),
    }


def test_an_audit_of_one_agent_lists_its_figures_alone(tmp_path):
    figures = cregla.audit(write_day(tmp_path), agent="NORC", out=tmp_path / "audit.xlsx")
    assert set(figures["agent"]) == {"NORC"}
    assert openpyxl.load_workbook(tmp_path / "audit.xlsx")["Figures"].max_row == len(figures) + 3
