"""A run's summary as JSON."""

from typing import Any

from cregla.evaluation import marks
from cregla.facts.catalogue import suppliers
from cregla.reports.findings import cautions_in_words, failed_check_in_words
from cregla.reports.run_notes import published_cautions
from cregla.runs.run import Run


def summary_json(run: Run) -> dict[str, Any]:
    manifest, summary = run.manifest, run.manifest.summary
    counts = {
        kind: {mark.subject: mark.lines for mark in summary.marks if mark.kind == kind}
        for kind in (*marks.GAPS, marks.ASSUMED, *marks.LINE_FLAGS)
    }
    lacking = {*counts[marks.LACKS], *(name for total in summary.totals for name in total.lacks)}
    units = {check.spec.id: check.spec.unit for check in run.rulebook.checks}
    return {
        "run": str(run.path),
        "sha256": run.sha256,
        "from": manifest.days[0],
        "to": manifest.days[-1],
        "balances_carried_from": manifest.earlier_days[0] if manifest.earlier_days else None,
        "rules": str(run.schedule.selection),
        "complete": summary.is_complete,
        "passes_strict": manifest.passes_strict,
        "failed_checks": [
            failed.model_dump()
            | {
                "unit": units[failed.check],
                "lines": counts[marks.FAILED_CHECK].get(failed.check, 0),
                "message": failed_check_in_words(failed, run.rulebook),
            }
            for failed in summary.failed_checks
        ],
        "cautions": [
            caution.model_dump()
            | {"message": next(cautions_in_words([caution], run.schedule, manifest.days))}
            for caution in summary.cautions
        ],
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
        "pesos_marked": {
            kind: {mark.subject: mark.touches_cop for mark in summary.marks if mark.kind == kind}
            for kind in counts
        },
        "suppliers": {name: suppliers(name) for name in sorted(lacking)},
        "notices": [*map(str, manifest.notices), *published_cautions(run)],
    }
