"""The pages: totals, lines, a value's derivation, a clause, and the run itself."""

from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

from flask import Blueprint, redirect, request, send_file
from werkzeug.utils import secure_filename
from werkzeug.wrappers import Response

from cregla.trace.explain import against_ledger
from cregla.views.excel.working_paper import write_working_paper
from cregla.views.html.charts import bar_spans
from cregla.views.html.environment import render
from cregla.views.html.memo import write_memo
from cregla.views.run_notes import supplied_by
from cregla.views.serve.addresses import ServedLaw
from cregla.views.serve.narrowing import Narrowing
from cregla.views.serve.query import Query
from cregla.views.serve.served import LANGUAGES, Served
from cregla.views.serve.time_charts import through_the_day, totals_chart, value_chart
from cregla.views.serve.totals import GROUPINGS, Totals

_FEW_LINES = 48
_PAPERS = {"memo": (".html", write_memo), "workbook": (".xlsx", write_working_paper)}


def page(template: str, law: ServedLaw, **context: object) -> str:
    other = next(lang for lang in LANGUAGES if lang != law.voice.lang)
    # An address that was refused may be no view at all.
    view = request.path[1:].partition("/")[2] if request.blueprint == "pages" else ""
    translated = law.href(f"/{other}/{view}")
    if request.args:
        translated += f"?{urlencode(request.args)}"
    shared = {"law": law, "run": law.run, "view": view, "other": other, "translated": translated}
    return render(f"serve/{template}.html", law.voice, **shared, **context)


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


def pages(served: Served) -> Blueprint:
    views, run, laws = Blueprint("pages", __name__), served.run, served.laws
    within = f"/<any({','.join(LANGUAGES)}):lang>"

    @views.get("/")
    def entrance() -> Response:
        return redirect(f"/{request.accept_languages.best_match(LANGUAGES, LANGUAGES[0])}/")

    @views.get(f"{within}/")
    def ledger(lang: str) -> str:
        totals, query = served.totals("by", "page")
        by = query.choice("by", (*GROUPINGS, "line")) or _next_grouping(totals) or "line"
        shown = {"page": served.page(totals, query)} if by == "line" else {"rows": totals.by(by)}
        chart = totals_chart(totals, laws[lang].voice)
        helpers = {"supplied_by": supplied_by, "bar_spans": bar_spans}
        return page("ledger", laws[lang], totals=totals, by=by, chart=chart, **helpers, **shown)

    @views.get(f"{within}/value/<name>")
    def value(lang: str, name: str) -> str:
        root, query = served.trace(name, 1)
        own = root.derivation
        hours = through_the_day(own, served.deriver(own.key.date))
        return page(
            "value",
            laws[lang],
            explanation=against_ledger(run, root),
            query=query,
            hours=hours,
            chart=value_chart(own, hours, laws[lang]),
        )

    @views.get(f"{within}/step/<name>")
    def step(lang: str, name: str) -> str:
        return page("step", laws[lang], step=served.trace(name, 1)[0])

    @views.get(f"{within}/<any({','.join(_PAPERS)}):kind>/<name>")
    def working_paper(lang: str, kind: str, name: str) -> Response:
        (suffix, write), (root, _) = _PAPERS[kind], served.trace(name, None)
        file = secure_filename("-".join(map(str, filter(None, (name, *root.derivation.key)))) + suffix)
        with TemporaryDirectory() as folder:
            write(against_ledger(run, root), Path(folder) / file, laws[lang].voice)
            content = BytesIO((Path(folder) / file).read_bytes())
        return send_file(content, as_attachment=True, download_name=file)

    @views.get(f"{within}/clause/<path:name>")
    def clause(lang: str, name: str) -> str:
        Query(request.args, ())
        own = served.clause(name)
        return page(
            "clause", laws[lang], clause=own, total=Totals(served.index, Narrowing(clause=own.id)).whole
        )

    @views.get(f"{within}/run")
    def about(lang: str) -> str:
        Query(request.args, ())
        return page("run", laws[lang], files={own.file: own.sha256 for own in run.manifest.sources})

    return views
