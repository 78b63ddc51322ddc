import csv
import json

import openpyxl
import pytest

from analysis.comparison.markets import DAY, DRAFTS, PLANTS, REFUND, with_drafts, write_market

HOSTILE = "=1+1<script>"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = tmp_path_factory.mktemp("reports")
    market = write_market(root / "m", (DAY, "2000-07-01"), PLANTS | {HOSTILE: (10, 0, 20)})
    with_drafts(market, "product", None, out=root / "out")
    return root / "out"


def test_the_terminal_gives_the_answer_first(market, run_cregla):
    status, said = run_cregla("compare", market, "--other", "2010-05-13", "--only", REFUND)
    assert status == 0
    assert "generators pay 12,000.00 COP more. All of it is due to CREG 034/2001 art. 3." in said
    assert "spot_price is as the files give it on both sides (1 day)" in said


def test_spanish_has_its_own_words_and_numbers(market, run_cregla):
    said = run_cregla("compare", market, "--other", "2010-05-13", "--only", REFUND, "--lang", "es")[1]
    assert "los generadores pagan 12.000,00 COP más. Todo se debe a CREG 034/2001 art. 3." in said


def test_json_has_amounts_as_strings(market, run_cregla):
    said = run_cregla("compare", market, "--rules", DRAFTS, "--other", "in-force+helper", "--json")[1]
    document = json.loads(said)
    assert (document["total"]["difference_cop"], document["demand"]["cop_per_kwh"]) == ("0.00", "-18")
    (step,) = document["attribution"]
    assert [change["clause"]["citation"] for change in step["changes"]] == ["Helper art. 1", "Helper art. 2"]
    assert {own["agent"]: own["effect_cop"] for own in step["by_agent"]}["NORTH"] == "13500.00"


def test_the_page_stands_alone_and_escapes_names(folder):
    page = (folder / "index.html").read_text(encoding="utf-8")
    assert "<script" not in page
    assert "=1+1&lt;script&gt;" in page
    assert "src=" not in page
    assert 'href="http' not in page
    assert page.count('<figure class="chart">') >= 6
    assert "they part here" in page


def test_each_agents_steps_add_up_in_the_workbook_and_names_stay_text(folder):
    book = openpyxl.load_workbook(folder / "comparison.xlsx")
    rows = list(book["Steps by agent"].iter_rows(min_row=4, values_only=True))
    assert len(rows) == 4
    for _, *effects, difference in rows:
        assert round(sum(effects), 2) == difference != 0
    (cell,) = (row[0] for row in book["By plant"].iter_rows() if row[0].value == HOSTILE)
    assert cell.data_type == "s"


def test_the_lines_that_differ_add_up_to_the_totals(folder):
    with (folder / "lines.csv").open(encoding="utf-8") as stream:
        lines = [line for line in csv.DictReader(stream) if line["concept"] == REFUND]
    assert {line["plant"] for line in lines} == {"RIO", f"'{HOSTILE}"}
    totals = json.loads((folder / "comparison.json").read_text(encoding="utf-8"))["by_concept"]
    (refund,) = (own for own in totals if own["concept"] == REFUND)
    assert sum(float(line["difference_cop"]) for line in lines) == float(refund["difference_cop"]) == 11_400


def test_only_a_folder_of_ours_is_replaced_and_only_when_forced(market, tmp_path, run_cregla):
    command = ("compare", market, "--other", "in-force", "--only", REFUND, "--out", tmp_path / "out")
    assert [run_cregla(*command, *more)[0] for more in ((), (), ("--force",))] == [0, 2, 0]
    (tmp_path / "out" / "notes.txt").write_text("mine")
    assert run_cregla(*command, "--force")[0] == 2
    assert (tmp_path / "out" / "notes.txt").read_text() == "mine"


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("", "--other: there is nothing to compare with"),
        ("--other doc-060-2010", "Write in-force+doc-060-2010."),
        ("--other yesterday", "neither in-force nor a date"),
        ("--other 2010-13-01", "--other 2010-13-01: 2010-13-01 is not a date"),
        ("--other in-force+", "nothing follows a +"),
        ("--other in-force+doc-060", "--other in-force+doc-060: doc-060 is no known proposal Did you mean"),
        (
            "--base in-force+creg-034-2001 --other in-force",
            "--base in-force+creg-034-2001: creg-034-2001 is a",
        ),
        ("--other in-force+spot_prize=1", "Did you mean spot_price"),
        ("--other in-force+spot_price=1,5", "is not a number"),
        ("--other in-force+spot_price=-1", "cannot be negative"),
        ("--other in-force+spot_price=1+spot_price=2", "spot_price is set twice"),
        ("--other in-force+spot_sale=1", "a payment is always computed"),
        ("--other in-force --plant RIO", "--concept: it is needed"),
        ("--other in-force --concept spot_sale --agent HYDRO", "--date: the operating day is needed"),
        (f"--other in-force --concept {REFUND} --date {DAY} --hour 1 --plant RIA", "Did you mean RIO"),
        (f"--other in-force --only {REFUND} --concept spot_sale --date {DAY}", "Leave --only out"),
    ],
)
def test_bad_usage_names_the_option_and_the_cause(market, run_cregla, arguments, said):
    status, printed = run_cregla("compare", market, *arguments.split())
    assert status == 2
    assert said in printed
