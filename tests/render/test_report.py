from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest

from cregla.render.excel.report import write_workbook
from cregla.render.html.report import page
from cregla.render.terminal.report import print_report
from cregla.reports.blocks import (
    Code,
    Column,
    Fact,
    Facts,
    Paragraph,
    Report,
    Section,
    SideBySide,
    Table,
    listed,
)
from cregla.wording import speaking

COLUMNS = [
    Column("Who", lambda row: row[0]),
    Column("When", lambda row: row[1], "date"),
    Column("Owed", lambda row: row[2], "pesos"),
]
TABLE = Table.of(COLUMNS, [("<b>=1+1", date(2024, 4, 30), Decimal("1234.5")), ("B", None, None)])
REPORT = Report(
    "Title",
    [
        Paragraph("The answer.", "answer"),
        Facts([Fact("Net", Decimal(7), "pesos"), Fact("File", "a.csv")]),
        Section("Lines", [TABLE], sheet="Detail"),
        Section("On paper", [Paragraph("Printed")], media=["page"]),
        listed("Nothing to say", []),
    ],
)


@pytest.fixture(autouse=True)
def spanish():
    with speaking("es"):
        yield


def test_the_terminal_writes_numbers_and_dates_as_colombians_do(capsys):
    print_report(REPORT)
    printed = " ".join(capsys.readouterr().out.split())
    assert "<b>=1+1 30/04/2024 1.234,50 B —" in printed
    assert "Printed" not in printed
    assert "Nothing to say" not in printed


def test_a_page_escapes_what_users_wrote():
    html = page(REPORT)
    assert "<td>&lt;b&gt;=1+1</td>" in html
    assert "Printed" in html
    assert 'lang="es"' in html


def test_a_workbook_keeps_numbers_as_numbers(tmp_path):
    write_workbook(REPORT, tmp_path / "report.xlsx")
    summary, detail = openpyxl.load_workbook(tmp_path / "report.xlsx")
    assert [row[:2] for row in summary.values] == [
        ("Title", None),
        ("The answer.", None),
        ("Net", 7),
        ("File", "a.csv"),
    ]
    assert list(detail.values)[3:] == [("<b>=1+1", datetime(2024, 4, 30), 1234.5), ("B", "", "—")]


def test_two_formulas_side_by_side_show_where_they_differ_in_every_medium(capsys, tmp_path):
    old, new = "price * energy", "(price + <offer>) * energy"
    report = Report("Title", [SideBySide(["Before", "After"], [[Code(old, new)], [Code(new, old)]])])
    assert "<mark>(</mark>price<mark> + &lt;offer&gt;)</mark> * energy" in page(report)
    print_report(report)
    assert any(old in line and new in line for line in capsys.readouterr().out.splitlines())
    write_workbook(report, tmp_path / "book.xlsx")
    cells = [row[0].value for row in openpyxl.load_workbook(tmp_path / "book.xlsx").active.iter_rows()]
    assert cells == ["Title", "Before", old, "After", new]
