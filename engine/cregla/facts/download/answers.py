"""Tell an answer to the request from whatever else a service sends with status 200."""

import json
from dataclasses import dataclass
from datetime import date
from typing import Any, assert_never

from cregla.facts.download.faults import PassingError, RequestError, quoted
from cregla.facts.download.parts import Part
from cregla.wording import _

_SIMEM_DATES = ("FechaHora", "Fecha", "FechaInicio")


@dataclass(frozen=True)
class Answer:
    content: bytes  # as received
    last_day: date | None  # the latest for which it has data; None if it is empty


def checked_answer(part: Part, content: bytes) -> Answer:
    document = _parsed(content)
    try:
        match part.series.service:
            case "api":
                stated = _api_dates(part, document)
            case "simem":
                stated = _simem_dates(part, document)
            case _:
                assert_never(part.series.service)
        if part.series.frequency == "lists":
            return Answer(content, part.span.last if stated else None)
        days = {date.fromisoformat(text[:10]) for text in stated}
    except (AttributeError, LookupError, TypeError, ValueError):
        raise PassingError(_("the answer is JSON, but not in the service's usual form")) from None
    if days and not any(map(part.span.holds, days)):
        raise RequestError(_("the answer is for other days than those asked for"))
    return Answer(content, max(days, default=None))


def _parsed(content: bytes) -> Any:
    try:
        return json.loads(content)
    except (ValueError, RecursionError):
        if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
            remedy = _("The service may be down, or your network may want you to sign in.")
            raise PassingError(_("a web page came in place of the data"), remedy) from None
        raise PassingError(_("the answer is cut short, or is not JSON")) from None


def _api_dates(part: Part, document: Any) -> set[str]:
    _check_subject(part.series.name.partition("_")[0], (document.get("Metric") or {}).get("Id"))
    dates = set()
    for item in _as_records(document["Items"]):
        (entities,) = (rows for key, rows in item.items() if key.endswith("Entities"))
        if _as_records(entities):
            dates.add(item.get("Date"))
    return dates


def _simem_dates(part: Part, document: Any) -> set[str]:
    columns: tuple[str, ...] = _SIMEM_DATES
    if isinstance(document, list):
        records = document
    elif document.get("success") is False:
        raise PassingError(_("SIMEM refused it: {message}", message=quoted(document.get("message") or "—")))
    else:
        result = document["result"]
        _check_subject(part.series.name, result.get("idDataset"))
        records, columns = _as_records(result["records"]), (result.get("filterDate"), *columns)
    return {next(filter(None, map(record.get, columns)), "") for record in records}


def _check_subject(asked: str, stated: str | None) -> None:
    if stated and stated.casefold() != asked.casefold():
        raise RequestError(_("the answer is of another series, {name}", name=quoted(stated)))


def _as_records(rows: object) -> list[Any]:
    if not (isinstance(rows, list) and all(isinstance(row, dict) for row in rows)):
        raise TypeError
    return rows
