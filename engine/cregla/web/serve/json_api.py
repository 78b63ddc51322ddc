"""The same views as JSON, with amounts as strings. Keys are only ever added."""

import json
from collections.abc import Iterator
from typing import Any

from flask import Blueprint, Response, request

from cregla.render.derivation_json import explanation_json
from cregla.render.json import jsonable
from cregla.render.rules_json import entry_json
from cregla.reports.ledger_files import for_csv
from cregla.reports.summary_json import summary_json
from cregla.rulebook.lookup import Entry
from cregla.web.serve.narrowing import REASONS, STATES
from cregla.web.serve.query import Query
from cregla.web.serve.served import Served
from cregla.web.serve.totals import GROUPINGS, Total
from cregla.wording import LANGUAGES


def to_json(document: object) -> Response:
    return Response(json.dumps(document, ensure_ascii=False, default=jsonable), mimetype="application/json")


def _total_json(total: Total) -> dict[str, Any]:
    counts = {name: getattr(total, name) for name in ("lines", *STATES)}
    amounts = {"received_cop": total.received, "paid_cop": total.paid, "amount_cop": total.net}
    amounts |= {"computed_cop": total.computed_cop, "published_cop": total.published_cop}
    return (
        counts | (dict.fromkeys(amounts) if total.net is None else amounts) | {"complete": total.is_complete}
    )


def json_api(served: Served) -> Blueprint:
    api, run = Blueprint("api", __name__), served.run

    def check_language(query: Query | None = None) -> None:
        (query or Query(request.args, ["lang"])).choice("lang", LANGUAGES)

    @api.get("/run")
    def summary() -> Response:
        check_language()
        parties = {"entities": run.manifest.entities, "names": run.manifest.names}
        return to_json(summary_json(run) | parties)

    @api.get("/totals")
    def totals() -> Response:
        chosen, query = served.totals(request.args, "by")
        by = query.choice("by", GROUPINGS) or GROUPINGS[0]
        return to_json(
            {
                "run": run.sha256,
                "days": len(chosen.days),
                "total": _total_json(chosen.whole),
                "rows": [{by: total.key, **_total_json(total)} for total in chosen.by(by)],
                "not_settled": {total.concept: total.lacks for total in chosen.not_settled()},
                "reasons": {state: dict(chosen.reasons(state)) for state in REASONS},
                "ownerless_lines": chosen.ownerless_lines(),
            }
        )

    @api.get("/lines")
    def lines() -> Response:
        chosen, query = served.totals(request.args, "page")
        page, law = served.page(chosen, query), served.law
        following = law.href("/api/lines", chosen.narrowing, page=page.number + 1)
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
        narrowing = served.totals(request.args)[0].narrowing
        for month in run.months:
            run.scan_ledger(month)  # refuse now: later, a fault could only cut the file short

        def months() -> Iterator[str]:
            yield served.index.no_lines.write_csv()
            for table in served.index.months_of_lines(narrowing):
                yield for_csv(table).write_csv(include_header=False)

        return Response(months(), mimetype="text/csv", headers={"Content-Disposition": "attachment"})

    @api.get("/value/<name>")
    def value(name: str) -> Response:
        root, query = served.trace(name, request.args, None, "lang")
        check_language(query)
        return to_json(explanation_json(served.explanation(root)))

    @api.get("/clause/<path:name>")
    def clause(name: str) -> Response:
        check_language()
        found = served.clause(name)
        entry = Entry([found], run.rulebook.by_clause[found])
        return to_json(entry_json(entry, run.rulebook))

    return api
