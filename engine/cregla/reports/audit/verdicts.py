"""What audits and statements both say of a verdict, and of the pesos that each covers."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import polars as pl

from cregla import wording
from cregla.analysis.audit.coverage import Coverage
from cregla.analysis.audit.verdicts import ABSENT_ROW, MIXED_VERSIONS, OTHER_RULE, ROUNDED_PRICE
from cregla.evaluation.findings import FailedCheck
from cregla.reports.blocks import Column, Paragraph
from cregla.reports.findings import failed_check_in_words
from cregla.reports.marks import written_mark
from cregla.rulebook.model import Rulebook
from cregla.wording import N_, _, listing

Line = Mapping[str, Any]
_VERDICTS = {
    "recomputed": N_("Recomputed"),
    "consistent": N_("Consistent"),
    "differs": N_("Differs"),
    "unchecked": N_("Not checked"),
}
_DOUBTS = {
    MIXED_VERSIONS: N_("its files are of different settlement versions"),
    ABSENT_ROW: N_("the table of the amounts, or of their energy, has no row for that party and day"),
    OTHER_RULE: N_("most of that day's figures follow some other rule, and which was in force is uncertain"),
    ROUNDED_PRICE: N_("the hour's price seems to have been saved with fewer decimals than XM used"),
}


def verdict_name(verdict: str) -> str:
    return _(_VERDICTS[verdict])


def verdict_columns() -> list[Column[Line]]:
    """Of records that have the keys of `coverage_json`."""

    def column(verdict: str) -> Column[Line]:
        return Column(verdict_name(verdict), lambda record: record[f"{verdict}_cop"] or "", "pesos")

    return [column(verdict) for verdict in _VERDICTS]


def coverage_json(coverage: Coverage) -> dict[str, Any]:
    return {f"{part}_cop": getattr(coverage, part) for part in ("published", *_VERDICTS)}


def coverage_sentence(coverage: Coverage) -> str:
    shares = {part: wording.number(coverage.percent(getattr(coverage, part)), 1) for part in _VERDICTS}
    return _(
        "Of {total} COP, {recomputed}% was recomputed, {consistent}% is consistent, {differs}% differs and "
        "{unchecked}% could not be checked.",
        total=wording.pesos(coverage.published),
        **shares,
    )


def legend() -> str:
    return _(
        "Recomputed: the rules give XM's figure from XM's own inputs. Consistent: an input is not in the "
        "files, but the figure passes a test that it could have failed. Differs: every input is known, and "
        "the rules give another figure."
    )


def reason(line: Line, rulebook: Rulebook) -> str:
    """Why a figure is consistent or was not checked; nothing for the other verdicts."""
    if line["verdict"] in ("recomputed", "differs"):
        return ""
    if line["unknown"] in _DOUBTS:
        return _(_DOUBTS[line["unknown"]])
    unknowns = (
        each.spec for check in rulebook.audits if check.spec.id == line["check"] for each in check.unknowns
    )
    if unknown := next((spec for spec in unknowns if spec.id == line["unknown"]), None):
        if line["verdict"] == "consistent" and unknown.test:
            return _(
                "it shows {test}; the files do not give {input}", test=unknown.test.label, input=unknown.label
            )
        return _("the files do not give {input}", input=unknown.label)
    lacking = (line["lacks"] or line["assumed"] or "").split(", ")
    if lacking in ([""], [line["quantity"]]):
        return _("no rule gives it from these files")
    return _("it lacks {inputs}", inputs=listing(f"«{written_mark(mark, rulebook)}»" for mark in lacking))


def reasons(figures: pl.DataFrame, verdict: str, rulebook: Rulebook) -> Iterator[str]:
    """For each cause, the money that it leaves with this verdict, largest first."""
    labels = {check.spec.id: check.spec.label for check in rulebook.audits if check.is_money}
    causes = "check", "quantity", "verdict", "unknown", "lacks", "assumed"
    chosen = figures.filter(pl.col("check").is_in(list(labels)), verdict=verdict)
    grouped = chosen.group_by(causes, maintain_order=True).agg(pl.col("published").abs().sum())
    pesos: dict[tuple[str, str], Any] = {}
    for cause in grouped.iter_rows(named=True):
        key = str(labels[cause["check"]]), reason(cause, rulebook)
        pesos[key] = pesos.get(key, 0) + cause["published"]
    for (label, why), amount in sorted(pesos.items(), key=lambda item: -item[1]):
        yield f"{label}, {wording.pesos(amount)} COP: {why}." if amount else f"{label}: {why}."


def cautions(figures: pl.DataFrame, rulebook: Rulebook) -> list[str]:
    """The doubts that hang over figures that were worked out, by the pesos that they touch."""
    money = [check.spec.id for check in rulebook.audits if check.is_money]
    pesos = pl.col("published").abs().filter(pl.col("check").is_in(money)).sum()
    flagged = figures.filter(pl.col("computed").is_not_null()).drop_nulls("flags")
    flags = (
        flagged.with_columns(pl.col("flags").str.split(", ")).explode("flags").group_by("flags").agg(pesos)
    )
    return [
        written_mark(flag, rulebook)
        for flag in flags.sort("published", "flags", descending=[True, False])["flags"]
    ]


def contradictions(failed: Iterable[FailedCheck], rulebook: Rulebook) -> Iterator[Paragraph]:
    return (Paragraph(failed_check_in_words(check, rulebook), "bad") for check in failed)


def place(line: Line) -> str:
    """XM's file, cell and version."""
    if line["file"] is None:
        return ""
    version = f" [{line['version']}]" if line["version"] else ""
    return f"{line['file']}{version}, {line['cell'] or _('(blank)')}"
