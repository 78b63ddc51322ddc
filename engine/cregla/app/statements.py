"""A company's statement, and the way from any of its amounts down to the clause and the cell."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from urllib.parse import quote, urlencode

from flask import Blueprint, redirect, request, url_for
from werkzeug.exceptions import NotFound
from werkzeug.wrappers import Response

from cregla.analysis.audit.figures import as_audited
from cregla.analysis.statement.result import Statement, draw_up
from cregla.api.arguments import as_schedule
from cregla.api.inputs import load_evaluation
from cregla.app.companies import companies, company_names
from cregla.app.context import Entrance, context
from cregla.app.jobs import Progress
from cregla.app.pages import download, page, this_address
from cregla.app.workspace import DataSet
from cregla.evaluation.evaluation import Evaluation
from cregla.evaluation.grid import Key
from cregla.render.excel.report import write_workbook
from cregla.render.html.derivation import Drawing, WithinPage
from cregla.render.html.typesetting import MathTypesetter
from cregla.reports.derivation import Narrator
from cregla.reports.explanation_notes import clause_section, unfolded
from cregla.reports.statement.claim import claim_section, party
from cregla.reports.statement.lines import line_blocks, lines_table
from cregla.reports.statement.report import statement_report
from cregla.runs.run import Run
from cregla.trace.deriver import Deriver
from cregla.trace.locating import entity_among
from cregla.trace.steps import build_trace
from cregla.wording import N_, _, language

blueprint = Blueprint("statements", __name__)
ENTRANCES = [
    Entrance(
        2,
        N_("Read my company's statement"),
        N_("What XM paid and charged, how much was checked, and what to claim."),
        "statements.choose",
    ),
    Entrance(
        3,
        N_("Trace an amount"),
        N_("From any amount down to its clause and its cell, with XM's figure beside ours."),
        "statements.trace",
    ),
]
_CHOICE = ("agent", "from", "to")
_MOST_LINES = 1000


@dataclass(frozen=True)
class _DrawnUp:
    statement: Statement
    evaluation: Evaluation

    @cached_property
    def deriver(self) -> Deriver:
        """Of XM's figures as the audit takes them, so that a trace shows the statement's own arithmetic."""
        return Deriver(as_audited(self.evaluation).record())


@blueprint.get("/statement")
def choose() -> str:
    return _chooser("statement_choice")


@blueprint.get("/trace")
def trace() -> str:
    return _chooser("trace_choice")


def _chooser(template: str) -> str:
    settled = [data for data in context().workspace.data_sets if data.is_settled]
    data = next(
        (each for each in settled if each.name == request.args.get("data")), settled[0] if settled else None
    )
    if data is None:
        return page("no_data")
    run = Run(data.run)
    return page(
        template,
        data=data,
        settled=settled,
        agents=companies(run, settled),
        has_own_names=bool(company_names(run)),
        days=run.manifest.days,
        browser=_run_address(data),
    )


def _run_address(data: DataSet, view: str = "", **options: object) -> str:
    query = urlencode({name: value for name, value in options.items() if value})
    return quote(f"/runs/{data.name}/{language()}/{view}") + (f"?{query}" if query else "")


def _drawn_up(data: DataSet) -> _DrawnUp:
    agent, start, end = (request.args.get(key) or None for key in _CHOICE)
    rules = context().workspace.rules

    def work(progress: Progress) -> _DrawnUp:
        schedule = as_schedule(None, None, rules)
        evaluation = load_evaluation(data.folder, schedule, None, start, end, progress, data.reading)
        return _DrawnUp(
            draw_up(evaluation, entity_among(evaluation.facts, "agent", agent or ""), progress), evaluation
        )

    title = _("Drawing up the statement of {company}", company=agent or "")
    return context().jobs.result(
        ("statement", data.name, data.stamp, agent, start, end), title, this_address(), work
    )


def _address(endpoint: str, data: DataSet, **more: Any) -> str:
    more |= {key: request.args.get(key) or None for key in _CHOICE}
    return url_for(f".{endpoint}", name=data.name, **more)


@blueprint.get("/data/<name>/statement")
def statement(name: str) -> str:
    data = context().workspace.data_set(name)
    found = _drawn_up(data).statement

    def href(total: Mapping[str, Any]) -> str:
        return _address("lines", data, **{key: total.get(key) for key in ("concept", "date", "plant")})

    claims = [_address("claim", data, number=at) for at in range(1, len(found.claims) + 1)]
    report = statement_report(found, href, claims)
    return page("statement", data=data, report=report, workbook=_address("workbook", data))


@blueprint.get("/data/<name>/statement.xlsx")
def workbook(name: str) -> Response:
    found = _drawn_up(context().workspace.data_set(name)).statement
    file = f"{found.agent} {found.facts.days[0]} {found.facts.days[-1]}.xlsx"
    return download(file, lambda path: write_workbook(statement_report(found), path))


@blueprint.get("/data/<name>/claim/<int(min=1):number>")
def claim(name: str, number: int) -> str:
    data = context().workspace.data_set(name)
    found = _drawn_up(data).statement
    if number > len(found.claims):
        raise NotFound
    return page(
        "claim",
        claim=claim_section(found, found.claims[number - 1], number),
        back=_address("statement", data),
    )


@blueprint.get("/data/<name>/lines")
def lines(name: str) -> str:
    data = context().workspace.data_set(name)
    found = _drawn_up(data).statement
    chosen = found.lines.with_row_index()
    for key in (key for key in ("concept", "date", "plant") if request.args.get(key)):
        chosen = chosen.filter(chosen[key].cast(str) == request.args[key])
    if chosen.is_empty():
        raise NotFound
    # Worked out once: a thousand calls of url_for would be a third of this page's time.
    path, _mark, query = _address("line", data, index=0).partition("?")
    folder = path.removesuffix("0")
    table = lines_table(found, chosen.head(_MOST_LINES), lambda each: f"{folder}{each['index']}?{query}")
    label = found.rulebook.vocabulary.quantities[chosen["concept"][0]].label
    more = max(len(chosen) - _MOST_LINES, 0)
    return page(
        "lines", title=label, company=party(found), table=table, more=more, back=_address("statement", data)
    )


@blueprint.get("/data/<name>/line/<int:index>")
def line(name: str, index: int) -> Response | str:
    data = context().workspace.data_set(name)
    drawn_up = _drawn_up(data)
    found = drawn_up.statement
    if index >= len(found.lines):
        raise NotFound
    row = found.lines.row(index, named=True)
    if row["verdict"] is None:  # ours alone, so the run has it
        whose = {"plant": row["plant"]} if row["plant"] else {"agent": found.agent}
        return redirect(
            _run_address(data, f"value/{row['concept']}", **whose, date=row["date"], hour=row["hour"])
        )
    step = build_trace(
        drawn_up.deriver, row["quantity"], Key(row["entity"], row["date"], row["hour"]), depth=4
    )
    ours = step.by_rules if step.by_rules and step.by_rules.derivation.origin == "ruled" else None
    clauses = dict.fromkeys(each.clause for each in (unfolded(ours) if ours else ()) if each.clause)
    narrator = Narrator(found.rulebook, found.facts.names)
    return page(
        "line",
        title=found.rulebook.vocabulary.quantities[row["concept"]].label,
        where=narrator.where(step.derivation.key, step.derivation.quantity.grain),
        blocks=line_blocks(found, row),
        tree=ours and Drawing(WithinPage(frozenset(clauses)), MathTypesetter()).tree(narrator.entry(ours), 2),
        clauses=[clause_section(clause) for clause in clauses],
        back=_address("statement", data),
    )
