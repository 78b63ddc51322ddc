"""The report of `cregla inspect`."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from datetime import date

from rich.console import RenderableType
from rich.padding import Padding
from rich.text import Text

from cregla.analysis.inspection import Inspection
from cregla.facts.report import SheetReport
from cregla.facts.spelling import some
from cregla.views.terminal.console import console, table
from cregla.views.wording import Voice

FORMAT = 1
_WORDS = {
    "pydataxm": ("pydataxm", "pydataxm"),
    "listing": ("XM listing", "listado de XM"),
    "asic": ("ASIC", "ASIC"),
    "simem": ("SIMEM", "SIMEM"),
    "sinergox": ("Sinergox", "Sinergox"),
    "daily": ("XM daily", "diario de XM"),
    "agc-offers": ("AGC offers", "ofertas de AGC"),
    "plain": ("plain table", "tabla simple"),
    "hour": ("hourly", "por hora"),
    "day": ("daily", "por día"),
    "month": ("monthly", "por mes"),
    "complete": ("in full", "completo"),
    "partial": ("in part", "en parte"),
    "none": ("no", "no"),
}
# The report lists these in full, so their notices would repeat it.
_LISTED = ("unrelated_files", "empty_files", "unmatched_names", "unused_columns")


def inspection_document(inspection: Inspection, voice: Voice) -> dict[str, object]:
    survey = inspection.survey
    days = survey.facts.days
    return {
        "format": FORMAT,
        "days": {"count": len(days), "first": min(days, default=None), "last": max(days, default=None)},
        "files": [asdict(sheet) for sheet in survey.sheets],
        "problems": [asdict(problem) for problem in survey.problems],
        "notices": [{"kind": own.kind, "text": voice.say(own.en, own.es)} for own in survey.facts.notices],
        "unmatched": survey.unmatched,
        "concepts": inspection.concepts.to_dicts(),
        "lacking": inspection.lacking.to_dicts(),
        "templates": inspection.templates,
    }


def show_inspection(inspection: Inspection, voice: Voice) -> None:
    out = console()
    for part in (*_files(inspection, voice), *_remarks(inspection, voice), *_outlook(inspection, voice)):
        out.print(part)


def _title(text: str) -> Text:
    return Text(f"\n{text}", style="bold")


def _name(sheet: SheetReport, sheets: Sequence[SheetReport]) -> str:
    has_siblings = sheet.sheet and sum(other.file == sheet.file for other in sheets) > 1
    return f"{sheet.file} [{sheet.sheet}]" if has_siblings else sheet.file


def _span(first: date | None, last: date | None, per: str | None, voice: Voice) -> str:
    if first is None or last is None:
        return voice.say("every day", "todos los días")
    ends = dict.fromkeys(f"{day:%Y-%m}" if per == "month" else str(day) for day in (first, last))
    return " → ".join(ends)


def _contents(sheet: SheetReport, voice: Voice) -> list[str]:
    """A line for the quantities that share their dates."""
    by_period: dict[str, list[str]] = defaultdict(list)
    for own in sheet.quantities:
        per = f"{voice.say(*_WORDS[own.per])}, " if own.per else ""
        unit = f" ({own.unit})" if own.unit not in ("", "1") else ""
        by_period[per + _span(own.first, own.last, own.per, voice)].append(own.quantity + unit)
    return [f"{', '.join(names)}: {period}" for period, names in by_period.items()]


def _files(inspection: Inspection, voice: Voice) -> Iterator[RenderableType]:
    sheets, facts = inspection.survey.sheets, inspection.survey.facts
    counts = [f"{voice.number(len(facts.days))} {voice.say('day(s)', 'día(s)')}"]
    if facts.days:
        counts[0] += f", {_span(facts.days[0], facts.days[-1], 'day', voice)}"
    for kind, names in facts.entities.items():
        counts.append(f"{voice.text(inspection.vocabulary.entities[kind].label)}: {voice.number(len(names))}")
    yield Text(" · ".join(counts), style="bold")
    if read := [sheet for sheet in sheets if sheet.quantities or sheet.status == "read"]:
        yield _title(f"{voice.say('Read', 'Leídos')} ({len(read)})")
    for sheet in read:
        about = " · ".join(
            filter(None, [voice.say(*_WORDS[sheet.format or "plain"]), " ".join(sheet.versions)])
        )
        yield Text.assemble((_name(sheet, sheets), "cyan"), f" · {about}")
        yield from (Padding.indent(Text(line), 4) for line in _contents(sheet, voice))
    for status, title in (
        ("unrelated", voice.say("Passed over: no rule reads them", "Omitidos: ninguna regla los lee")),
        ("empty", voice.say("Passed over: no values", "Omitidos: sin valores")),
    ):
        if names := [_name(sheet, sheets) for sheet in sheets if sheet.status == status]:
            yield _title(f"{title} ({len(names)})")
            yield ", ".join(names)


def _remarks(inspection: Inspection, voice: Voice) -> Iterator[RenderableType]:
    survey = inspection.survey
    remarks = [voice.say(own.en, own.es) for own in survey.facts.notices if own.kind not in _LISTED]
    for sheet in survey.sheets:
        parts = [f"{voice.say('not used', 'no se usan')}: {some(sheet.unused, 10)}"] if sheet.unused else []
        if sheet.blank and sheet.quantities:
            parts.insert(
                0, f"{voice.say('it has no value of', 'no trae valores de')} {', '.join(sheet.blank)}"
            )
        if sheet.total_rows:
            parts.append(
                voice.say("total rows passed over", "filas de total omitidas") + f": {sheet.total_rows}"
            )
        if parts:
            remarks.append(f"{_name(sheet, survey.sheets)}: {'; '.join(parts)}.")
    for kind, unmatched in survey.unmatched.items():
        label = voice.text(inspection.vocabulary.entities[kind].label)
        cause = voice.say(
            "names that match no other file, each kept as its own (--aliases joins names)",
            "nombres que no coinciden con otro archivo y se tratan aparte (--aliases los une)",
        )
        remarks.append(f"{label}: {cause}: {', '.join(unmatched)}.")
    if remarks:
        yield _title(voice.say("Notes", "Notas"))
        yield from (f"- {remark}" for remark in remarks)


def _outlook(inspection: Inspection, voice: Voice) -> Iterator[RenderableType]:
    if problems := inspection.survey.problems:
        yield _title(voice.say("To mend before anything can be settled", "Por corregir antes de liquidar"))
        yield from map(str, problems)
        return
    yield _title(voice.say("What can be settled", "Qué se puede liquidar"))
    if not inspection.outlooks:
        yield voice.say(
            "Nothing: no payment arises from these files.", "Nada: de estos archivos no surge ningún pago."
        )
        return
    headers = voice.say(
        "Concept|Settles|Lines|Missing|Days unsettled|For want of",
        "Concepto|Se liquida|Líneas|Faltantes|Días sin liquidar|Por falta de",
    )
    rows = [
        [
            concept,
            voice.say(*_WORDS[own.status]),
            *(
                voice.number(count) if count else ""
                for count in (own.computed, own.missing, own.unsettled_days)
            ),
            ", ".join([*sorted(own.lacks), *sorted(own.other_gaps)]),
        ]
        for concept, own in inspection.outlooks.items()
    ]
    yield table(headers.split("|"), rows, numbers=(2, 3, 4))
    if inspection.lacking.is_empty():
        return
    yield _title(voice.say("What is lacking", "Qué falta"))
    headers = voice.say("Quantity|Meaning|Unit|Supplied by", "Magnitud|Significado|Unidad|La aporta")
    by_hand = voice.say("a plain table", "una tabla simple")
    rows = [
        [
            name,
            voice.text(inspection.vocabulary.quantities[name].label),
            unit or "",
            "; ".join(files) or by_hand,
        ]
        for name, _, unit, files in inspection.lacking.iter_rows()
    ]
    yield table(headers.split("|"), rows)
    if inspection.templates:
        yield _title(voice.say("Blank tables to fill in", "Tablas en blanco para llenar"))
        yield from map(str, inspection.templates)
    else:
        yield voice.say(
            "\n--templates DIR writes blank tables for these.",
            "\n--templates DIR escribe tablas en blanco para esto.",
        )
