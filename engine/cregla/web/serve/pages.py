"""What each page shows: totals, lines, a value's derivation, a clause, and the run itself.

Each takes an address's arguments and gives its template's context, so none needs a request or a server.
"""

from collections.abc import Iterator

from cregla.render.html.charts import bar_spans
from cregla.render.html.report import drawn
from cregla.reports.blocks import Link, Paragraph
from cregla.reports.explanation import explained, what_if
from cregla.reports.explanation_notes import hashes, identity
from cregla.reports.findings import failed_check_in_words
from cregla.reports.grounds import amount
from cregla.reports.marks import supplied_by
from cregla.reports.summary import summary_blocks
from cregla.web.serve.narrowing import Narrowing
from cregla.web.serve.query import Arguments, Query
from cregla.web.serve.served import Served
from cregla.web.serve.time_charts import through_the_day, totals_chart, value_chart
from cregla.web.serve.totals import GROUPINGS, Totals
from cregla.wording import _

_FEW_LINES = 48
Context = dict[str, object]


def _next_grouping(totals: Totals) -> str | None:
    """The first that splits these lines; none when they are few enough to read."""
    if totals.narrowing == Narrowing():
        return GROUPINGS[0]
    if totals.whole.lines <= _FEW_LINES:
        return None
    splits = (
        name for name in GROUPINGS[: GROUPINGS.index("hour")] if totals.cells(name)[name].n_unique() > 1
    )
    return next(splits, "hour" if totals.narrowing.day and not totals.narrowing.hour else None)


def _notices(served: Served) -> Iterator[Paragraph]:
    """About the whole run, so no narrowing hides them."""
    summary = served.run.manifest.summary
    yield from what_if(served.run)
    for failed in summary.failed_checks:
        yield Paragraph(failed_check_in_words(failed, served.run.rulebook), "bad")
    if not served.run.manifest.covers_period or any(caution.fails_strict for caution in summary.cautions):
        text = _("Some lines may be absent or in doubt. The run's summary says why.")
        yield Paragraph(Link(text, served.law.href("run") + "#summary"), "caution")


def ledger(served: Served, arguments: Arguments) -> Context:
    totals, query = served.totals(arguments, "by", "page")
    by = query.choice("by", (*GROUPINGS, "line")) or _next_grouping(totals) or "line"
    shown: Context = {"page": served.page(totals, query)} if by == "line" else {"rows": totals.by(by)}
    helpers = {"supplied_by": supplied_by, "bar_spans": bar_spans, "notices": drawn(_notices(served))}
    return {"totals": totals, "by": by, "chart": drawn(totals_chart(totals)), **helpers, **shown}


def value(served: Served, arguments: Arguments, name: str) -> Context:
    root, query = served.trace(name, arguments, 1)
    derived, explanation = root.derivation, served.explanation(root)
    hours = through_the_day(derived, served.deriver(derived.key.date))
    return {
        "explanation": explanation,
        "said": explained(explanation),
        "query": query,
        "hours": hours,
        "chart": drawn(value_chart(derived.quantity.name, hours, served.law)),
        "amount": amount,
    }


def step(served: Served, arguments: Arguments, name: str) -> Context:
    return {"entry": served.law.narrator.entry(served.trace(name, arguments, 1)[0])}


def clause(served: Served, arguments: Arguments, name: str) -> Context:
    Query(arguments, ())
    return {"clause": served.clause(name), "total": Totals(served.index, Narrowing(clause=name)).whole}


def run(served: Served, arguments: Arguments) -> Context:
    Query(arguments, ())
    files = {source.file: source.sha256 for source in served.run.manifest.sources}
    return {
        "identity": drawn([*what_if(served.run), identity(served.run)]),
        "summary": drawn(summary_blocks(served.run), 3),
        "files": drawn([hashes(_("File"), files)]),
    }
