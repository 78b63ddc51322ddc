from datetime import date
from decimal import Decimal

import pytest

from cregla.facts.asic.codes import kinds
from cregla.facts.options import ReadOptions
from cregla.facts.reading import survey
from facts.asic_samples import ADEM, CLIQ, DAY, TGRL, TGRL_ROWS, TRSD, agent_table, system_table
from facts.samples import cells

OCTOBER = date(2023, 10, 1)


def write_day(folder, where="2023-10", **options):
    for name, text in DAY.items():
        folder.write(f"{where}/{name}", text, **options)
    return folder


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8"])
def test_a_day_is_read_with_its_cells_and_version(folder, encoding):
    facts = write_day(folder, encoding=encoding).facts()
    assert (facts.days, facts.entities, facts.notices) == ([OCTOBER], {"agent": ["AAAC", "BBBG"]}, [])
    assert cells(facts, "spot_purchase")["AAAC 2023-10-01 2"] == (1005, "2023-10/tgrl1001.tx2 E5")
    assert cells(facts, "max_offer_price")["2023-10-01 24"] == (Decimal("100.5"), "2023-10/trsd1001.tx2 Z3")
    assert cells(facts, "tie_purchase_energy")["AAAC 2023-10-01 1"][0] == 3
    assert {(source.format, source.version) for source in facts.sources} == {("asic", "TX2")}


def test_every_code_names_a_quantity_of_its_grain(vocabulary):
    for kind in kinds().hourly.values():
        grains = {str(vocabulary.quantities[quantity].grain) for quantity, _unit in kind.codes.values()}
        assert grains == {f"{kind.entity}-hour"}


def test_an_agents_blank_is_zero_but_a_blank_price_is_unknown(folder):
    folder.write("2023-10/tgrl1001.tx2", agent_table({"VENC;AAAC": [".5"]}))
    facts = folder.write("2023-10/trsd1001.tx2", system_table({"PBNA": [7]})).facts()
    assert [value for value, _ in cells(facts, "spot_purchase").values()] == [Decimal("0.5"), *[0] * 23]
    assert list(facts.load("export_restrictions_charge", OCTOBER).zero_days) == [OCTOBER]
    assert list(cells(facts, "spot_price")) == ["2023-10-01 1"]
    assert "tie_spot_price" not in facts.quantities


def test_a_total_that_someone_added_is_passed_over(folder):
    folder.write("2023-10/tgrl1001.tx2", agent_table({"VENC;AAAC": [2], "Total;": [2]}))
    assert sum(folder.values("spot_purchase").values()) == 2


@pytest.mark.parametrize("name", ["tgrl1001.tx2", "tgrl1001 (1).tx2"])
def test_a_row_given_twice_must_agree(folder, name):
    first, second = (agent_table({"VENC;AAAC": [value]}) for value in (1, 2))
    folder.write("2023-10/tgrl1001.tx2", first)
    folder.write(f"2023-10/{name}", second + first.splitlines(keepends=True)[1] * (name == "tgrl1001.tx2"))
    assert "spot_purchase of AAAC on 2023-10-01, hour 1, is" in folder.problems()[0]


def test_a_file_saved_again_with_decimal_commas(folder):
    folder.write("2023-10/trsd1001.tx2", TRSD.replace("100.5", "1.100,5").replace("100.25", "100,25"))
    assert set(folder.values("spot_price").values()) == {Decimal("1100.5")}


def test_a_unit_in_a_code_is_obeyed(folder):
    folder.write("2023-10/trsd1001.tx2", system_table({"MPON $/MWH": [100500]}))
    assert folder.values("max_offer_price") == {"2023-10-01 1": Decimal("100.5")}


def test_the_latest_version_wins_even_where_it_has_no_row(folder):
    folder.write("2023-10/tgrl1001.txa", agent_table({"VENC;AAAC": [1]}))
    folder.write("2023-10/tgrl1001.tx2", agent_table({"VAGC;BBBG": [9], "VENC;AAAC": [2]}))
    folder.write("2023-10/TGRL1001.TXF", agent_table({"VENC;AAAC": [3]}))
    folder.write("2023-10/tgrl1002.tx2", agent_table({"VENC;AAAC": [4]}))
    latest = folder.values("spot_purchase")
    assert (latest["AAAC 2023-10-01 1"], latest["AAAC 2023-10-02 1"]) == (3, 4)
    assert folder.values("agent_agc_payment") == {}
    assert folder.values("spot_purchase", version="tx2")["AAAC 2023-10-01 1"] == 2


def test_other_causes_of_restrictions_are_flagged_in_their_hours(folder):
    rows = {"ALINDC;AAAC": 5, "ALIXX;AAAC": [0, 0, 1], "VR03;AAAC": 5, "VR07;AAAC": [0, 2], "VRET;AAAC": 5}
    flags = cells(folder.write("2023-10/tgrl1001.tx2", agent_table(rows)).facts(), "other_restriction_causes")
    assert len(flags) == 24
    assert [place[-2:] for value, place in flags.values() if value] == ["E5", "F3"]


@pytest.mark.parametrize(
    "where",
    ["2023-10", "202310", "2023/10", "2023", "ASIC octubre de 2023", "10-2023/tx2", "2024/2023_10_01"],
)
def test_the_year_comes_from_a_folder(folder, where):
    facts = write_day(folder, where).facts()
    assert (facts.days, facts.notices) == ([OCTOBER], [])


def test_a_year_with_no_month_beside_it_is_shown_and_yields_to_the_option(folder):
    assert "auditoría 2024 → 2024" in write_day(folder, "auditoría 2024").notices()["year_from_folder"]
    assert folder.facts(day=date(2023, 10, 31)).days == [OCTOBER]


def test_an_unknown_year_is_asked_for(folder):
    assert "--day YYYY-10-01" in write_day(folder, "a/b/c/d").problems()[0]


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("tgrl1101.tx2", TGRL, "tgrl1101.tx2: its name says month 11, but it is in 2023-10"),
        ("tgrl1032.tx2", TGRL, "2023 has no such day"),
        ("tgrl1001.tx2", ADEM, "row 2: its name says tgrl, but its rows are those of adem"),
        ("trsd1001.tx2", TGRL, "its rows are those of tgrl"),
        ("adem1001.tx2", CLIQ, "its rows are those of cliq"),
        ("cliq1001.tx2", TRSD, "its rows are those of trsd"),
        ("tgrl1001.tx2", "<html>Error</html>", "does not hold that table"),
        ("tgrl1001.tx2", b"%PDF-1.4", "does not hold that table"),
        ("octubre.txt", TGRL, "its name does not say of which day"),
        ("tgrl1001.tx2", "", "the file is empty"),
        ("tgrl1001.tx2", TGRL[:-30], "cell V7: the row ends before the header does"),
        ("trsd1001.tx2", TRSD[:-5], "row 6: the file is cut short within its last value"),
        ("tgrl1001.tx2", TGRL.replace(";1005;", ";n/a;", 1), "cell D5: 'n/a' is not a number"),
        ("tgrl1001.tx2", TGRL.replace(";10;", ";-10;", 1), "cell D2: '-10' is negative"),
        ("tgrl1001.tx2", TGRL.replace("VENC;AAAC", "VENC;"), "cell B5: the row has values"),
        ("tgrl1001.tx2", TGRL.replace(";HORA 24", ""), "no column HORA 24"),
    ],
    ids=lambda value: str(value)[:14],
)
def test_a_mislabelled_or_damaged_file_is_refused(folder, name, text, said):
    assert said in folder.write(f"2023-10/{name}", text).problems()[0]


@pytest.mark.parametrize("rows", range(len(TGRL_ROWS)))
def test_a_file_cut_at_a_rows_end_is_refused(folder, rows):
    folder.write("2023-10/tgrl1001.tx2", "".join(TGRL.splitlines(keepends=True)[: rows + 1]))
    assert folder.problems()[0].startswith(f"2023-10/tgrl1001.tx2, row {rows + 1}: the file")


def test_a_last_value_that_may_be_cut_is_mentioned(folder):
    assert "trsd1001.tx2" in folder.write("2023-10/trsd1001.tx2", TRSD[:-2]).notices()["unended_file"]


def test_a_daily_total_that_disagrees_is_a_notice(folder):
    write_day(folder).write("2023-10/tgrl1001.tx2", TGRL.replace(";1005;", ";2005;", 1))
    assert folder.values("spot_purchase")["AAAC 2023-10-01 1"] == 2005
    said = folder.notices()["summary_differs"]
    assert "cliq1001.tx2, cell F2 gives AAAC 24,120.00 COP" in said
    assert "add up to 25,120.00" in said


def test_a_listing_names_the_agents_and_brings_in_no_others(folder):
    listing = "Id,Values_Code,Values_Name,Values_Activity\nS,AAAC,ALFA,GENERACIÓN\nS,ZZZG,ZETA,GENERACIÓN\n"
    facts = write_day(folder).write("ListadoAgentes_Sistema.csv", listing).facts()
    assert (facts.entities["agent"], facts.names["agent"]) == (["AAAC", "BBBG"], {"AAAC": "ALFA"})
    assert [notice.kind for notice in facts.notices] == ["undated_listing"]


def test_the_real_day_and_the_other_kinds(shared, vocabulary):
    found = survey([shared / "data" / "asic", shared / "data" / "asic-shapes"], vocabulary, ReadOptions())
    assert (found.problems, len(found.facts.entities["agent"])) == ([], 223)
    assert found.facts.load("spot_purchase", OCTOBER).rows["value"].sum() == Decimal("71823767788.88")
    (notice,) = found.facts.notices
    assert notice.en.endswith("afac, balcttos, dspcttos, pep, pme140, ptb, sntie, trsm, tserv.")
