from cregla.analysis.statement.result import draw_up
from cregla.api.arguments import as_schedule
from cregla.api.demo import MARKET
from cregla.api.inputs import load_evaluation
from cregla.reports.blocks import Section, Table
from cregla.reports.statement import report


def test_a_browser_lists_no_more_rows_than_it_can_show_and_the_workbook_has_all(monkeypatch):
    evaluation = load_evaluation(
        MARKET / "ordinary", as_schedule(None, None, None), None, None, None, None, {}
    )
    statement = draw_up(evaluation, "GEN-QUIMERA", None)
    by_plant, by_day = len(statement.totals("date", "plant")), len(statement.totals("date"))

    def listed(limit, href=lambda total: "lines"):
        monkeypatch.setattr(report, "MOST_LINKED_ROWS", limit)
        sections = [each for each in report.statement_report(statement, href).blocks if type(each) is Section]
        section = [each for each in sections if each.title.startswith("By day")][-1]
        return section.title, sum(len(each.rows) for each in section.blocks if type(each) is Table)

    assert by_day < by_plant
    assert listed(by_plant) == ("By day and plant", by_plant)
    assert listed(by_day) == ("By day", by_day)
    assert listed(by_day - 1) == ("By day", 0)
    assert listed(1, href=None) == ("By day and plant", by_plant)
