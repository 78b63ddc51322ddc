"""A run's summary as JSON."""

from typing import Any

from cregla.evaluation import marks
from cregla.facts.catalogue import suppliers
from cregla.runs.run import Run
from cregla.views.wording import Voice


def summary_json(run: Run, voice: Voice) -> dict[str, Any]:
    manifest, summary = run.manifest, run.manifest.summary
    counts = {
        kind: {mark.subject: mark.lines for mark in summary.marks if mark.kind == kind}
        for kind in (*marks.GAPS, marks.ASSUMED, *marks.LINE_FLAGS)
    }
    lacking = {*counts[marks.LACKS], *(name for total in summary.totals for name in total.lacks)}
    return {
        "run": str(run.path),
        "sha256": run.sha256,
        "from": manifest.days[0],
        "to": manifest.days[-1],
        "rules": str(run.schedule.selection),
        "complete": summary.is_complete,
        "totals": [
            total.figures()
            | {"not_settled": [f"{month:%Y-%m}" for month in total.not_settled], "lacks": total.lacks}
            for total in summary.totals
        ],
        "published": manifest.published,
        "published_would_supply": None if manifest.published else summary.offer.model_dump(),
        "stands_apart": summary.apart,
        "clauses": summary.clauses,
        "assumptions": manifest.assumptions,
        "lines_marked": counts,
        "suppliers": {name: suppliers(name) for name in sorted(lacking)},
        "notices": [voice.say(notice.en, notice.es) for notice in manifest.notices],
    }
