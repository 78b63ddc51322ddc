"""The same views as JSON, with amounts as strings. Keys are only ever added."""

import json
from collections.abc import Iterator
from typing import Any

from flask import Blueprint, Response, request

from cregla.evaluation.ledger_schema import LEDGER_SCHEMA
from cregla.rulebook.lookup import Entry
from cregla.trace.explain import against_ledger
from cregla.views.ledger_files import for_csv
from cregla.views.rules_json import entry_json
from cregla.views.serve.addresses import ServedLaw
from cregla.views.serve.narrowing import STATES
from cregla.views.serve.query import Query
from cregla.views.serve.served import LANGUAGES, Served
from cregla.views.serve.totals import GROUPINGS, Total
from cregla.views.summary_json import summary_json
from cregla.views.trace_json import explanation_json
from cregla.views.wording import jsonable


def to_json(document: object) -> Response:
    return Response(json.dumps(document, ensure_ascii=False, default=jsonable), mimetype="application/json")


def _total_json(total: Total) -> dict[str, Any]:
    counts = {name: getattr(total, name) for name in ("lines", *STATES)}
    amounts = {"received_cop": total.received, "paid_cop": total.paid, "amount_cop": total.net}
    return (
        counts | (dict.fromkeys(amounts) if total.net is None else amounts) | {"complete": total.is_complete}
    )


def json_api(served: Served) -> Blueprint:
    api, run = Blueprint("api", __name__), served.run

    def law_of(query: Query | None = None) -> ServedLaw:
        return served.laws[(query or Query(request.args, ["lang"])).choice("lang", LANGUAGES) or "en"]

    @api.get("/run")
    def summary() -> Response:
        parties = {"entities": run.manifest.entities, "names": run.manifest.names}
        return to_json(summary_json(run, law_of().voice) | parties)

    @api.get("/totals")
    def totals() -> Response:
        own, query = served.totals("by")
        by = query.choice("by", GROUPINGS) or GROUPINGS[0]
        return to_json(
            {
                "run": run.sha256,
                "days": len(own.days),
                "total": _total_json(own.whole),
                "rows": [{by: total.key, **_total_json(total)} for total in own.by(by)],
                "not_settled": {total.concept: total.lacks for total in own.not_settled()},
                "reasons": {state: dict(own.reasons(state)) for state in STATES},
                "ownerless_lines": own.ownerless_lines(),
            }
        )

    @api.get("/lines")
    def lines() -> Response:
        own, query = served.totals("page")
        page, law = served.page(own, query), served.laws["en"]
        following = law.href("/api/lines", own.narrowing, page=page.number + 1)
        return to_json(
            {
                "run": run.sha256,
                "count": page.total,
                "page": page.number,
                "pages": page.pages,
                "next": following if page.number < page.pages else None,
                "lines": [
                    line | {"derivation": law.line_href(line, "/api/value")} for line in page.lines.to_dicts()
                ],
            }
        )

    @api.get("/lines.csv")
    def lines_csv() -> Response:
        own, _ = served.totals()
        for month in run.months:
            run.scan_ledger(month)  # refuse now: later, a fault could only cut the file short

        def months() -> Iterator[str]:
            yield LEDGER_SCHEMA.to_frame().write_csv()
            for table in served.index.months_of_lines(own.narrowing):
                yield for_csv(table).write_csv(include_header=False)

        return Response(months(), mimetype="text/csv", headers={"Content-Disposition": "attachment"})

    @api.get("/value/<name>")
    def value(name: str) -> Response:
        root, query = served.trace(name, None, "lang")
        return to_json(explanation_json(against_ledger(run, root), law_of(query).voice.lang))

    @api.get("/clause/<path:name>")
    def clause(name: str) -> Response:
        own = served.clause(name)
        entry = Entry([own], run.rulebook.by_clause[own])
        return to_json(entry_json(entry, run.rulebook, law_of().voice))

    return api
