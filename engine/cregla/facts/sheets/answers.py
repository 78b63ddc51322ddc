"""Answers of XM's two services, as they send them.

Sinergox's records are laid out as XM's client lays them out, so that one layout reads both.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from itertools import accumulate
from typing import Any

from cregla.errors import CreglaError, refusal
from cregla.facts.model import Answer
from cregla.facts.sheets.records import is_records, records_sheet
from cregla.facts.sheets.sheet import InputFile, Sheet
from cregla.facts.spelling import quoted
from cregla.wording import _

_METRIC_IN_NAME = re.compile(r"([A-Za-z][A-Za-z0-9]*)_([A-Za-z]+)")
_DATA_SET_IN_NAME = re.compile(r"(?i)(?=[a-f]*[0-9])[0-9a-f]{6}(?![0-9a-z])")
_SPAN_IN_NAME = re.compile(r"_(\d{4}-\d\d-\d\d)_(\d{4}-\d\d-\d\d)")


def json_sheets(file: InputFile, document: object) -> Iterator[Sheet]:
    """Those of an answer, of a list of answers, or of a list of records. Nothing for any other document."""
    if isinstance(document, dict):
        yield from _answer(file, document, "")
    elif is_records(document):
        if any(_key(each, "items", "result", "records", "success") for each in document[:1]):
            for index, answer in enumerate(document):
                yield from _answer(file, answer, f"[{index}].")
        elif document and (data_set_in_name(file) or _key(document[0], "codigovariable")):
            yield _simem_sheet(file, document, "", None)
        else:
            yield records_sheet(file, document)


def data_set_in_name(file: InputFile) -> str:
    match = _DATA_SET_IN_NAME.match(file.path.stem)
    return match[0] if match else ""


def web_page(file: InputFile) -> CreglaError:
    remedy = _("The service may have been down, or a proxy may have answered for it. Download it again.")
    return refusal(file.name, _("it is a web page, not an answer with data"), remedy)


def _key(mapping: object, *names: str) -> str | None:
    """The first of these lower-case names that is there, as it is written there."""
    written = {key.lower(): key for key in mapping} if isinstance(mapping, dict) else {}
    return next((written[name] for name in names if name in written), None)


def _member(mapping: Any, *names: str) -> Any:
    return mapping[key] if (key := _key(mapping, *names)) else None


def _answer(file: InputFile, answer: Mapping[str, Any], path: str) -> Iterator[Sheet]:
    if str(_member(answer, "success")).lower() == "false":
        message = " ".join(str(_member(answer, "message") or "").split())[:200]
        cause = _("SIMEM answered that the request failed (success: false)")
        raise refusal(file.name, f"{cause}: {message!r}" if message else cause, _("Download it again."))
    items = _key(answer, "items")
    if items and (_key(answer, "metric") or answer[items] == [] or _entities_key(answer[items])):
        yield _sinergox_sheet(file, answer, items, path)
        return
    records: Any = answer
    for name in ("result", "records"):
        if key := _key(records, name):
            records, path = records[key], f"{path}{key}."
    if is_records(records):
        stated = (_member(_member(answer, part), "iddataset") for part in ("result", "parameters"))
        yield _simem_sheet(file, records, path.removesuffix("."), next(filter(None, stated), None))
    elif path.startswith("["):
        raise _malformed(file, path.removesuffix("."))


def _simem_sheet(file: InputFile, records: Sequence[dict[str, Any]], path: str, stated: object) -> Sheet:
    sheet = records_sheet(file, records)
    series = str(stated or data_set_in_name(file))
    return replace(sheet, answer=Answer(series, path + "[{record}]", tuple(sheet.head[0])))


def _entities_key(items: object) -> str | None:
    """HourlyEntities, DailyEntities, MonthlyEntities or ListEntities."""
    keys = (key for item in items for key in item) if is_records(items) else ()
    return next((key for key in keys if re.fullmatch("(?i)[a-z]+entities", key)), None)


def _sinergox_sheet(file: InputFile, answer: Mapping[str, Any], items_key: str, path: str) -> Sheet:
    items, path = answer[items_key], path + items_key
    if items == []:
        return records_sheet(file, [])
    key = _entities_key(items)
    if key is None:
        raise _malformed(file, path)
    records = []
    for index, item in enumerate(items):
        if not is_records(item.get(key)):
            raise _malformed(file, f"{path}[{index}]")
        day = _member(item, "date")
        records += [_flattened(entity, day) for entity in item[key]]
    sheet = records_sheet(file, records)
    if not records:
        return sheet
    about = Answer(
        _metric(file, answer, records),
        f"{path}[{{group}}].{key}[{{record}}]",
        tuple(name.replace("Values_", "Values.", 1) for name in sheet.head[0]),
        tuple(accumulate((len(item[key]) for item in items[:-1]), initial=1)),
    )
    return replace(sheet, answer=about, span=_span(file, answer))


def _flattened(entity: dict[str, Any], day: object) -> dict[str, Any]:
    if isinstance(values := entity.get("Values"), dict):
        entity = {name: value for name, value in entity.items() if name != "Values"}
        entity |= {f"Values_{name}": value for name, value in values.items()}
    return {"Id": None, **entity, "Date": day}


def _metric(file: InputFile, answer: Mapping[str, Any], records: Sequence[Mapping[str, Any]]) -> str:
    """As `MetricId_Entity`. What the answer says prevails over its file's name."""
    named = _METRIC_IN_NAME.match(file.path.stem)
    metric = _member(_member(answer, "metric"), "id") or (named and named[1])
    entities = sorted({str(record["Id"]) for record in records if record["Id"]})
    if len(entities) > 1:
        cause = _(
            "it mixes the entities {first} and {second}",
            first=quoted(entities[0]),
            second=quoted(entities[1]),
        )
        raise refusal(file.name, cause, _("Download it again."))
    entity = entities[0] if entities else named and named[2]
    if not (metric and entity):
        remedy = _("Start the file's name with them, as in Gene_Recurso.json.")
        raise refusal(file.name, _("the answer does not say its metric and entity"), remedy)
    return f"{metric}_{entity}"


def _span(file: InputFile, answer: Mapping[str, Any]) -> tuple[date, date] | None:
    named = _SPAN_IN_NAME.search(file.path.stem)
    stated = [_member(_member(answer, "metric"), name) for name in ("startdate", "enddate")]
    with suppress(ValueError):
        first, last = (date.fromisoformat(str(end)[:10]) for end in (named.groups() if named else stated))
        return first, last
    return None


def _malformed(file: InputFile, path: str) -> CreglaError:
    cause = _("{path} is not laid out as XM's services lay out an answer", path=path)
    return refusal(file.name, cause, _("Download it again."))
