"""An audit in words: the pesos that were checked, then the figures that differ."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal

import polars as pl

from cregla import wording
from cregla.analysis.audit.result import Audit
from cregla.reports.audit import verdicts
from cregla.reports.audit.as_json import check_json
from cregla.reports.audit.verdicts import Line, coverage_json
from cregla.reports.blocks import (
    Block,
    Column,
    Paragraph,
    Report,
    Section,
    Style,
    Table,
    listed,
    streamed,
)
from cregla.reports.grounds import evidence, span
from cregla.reports.marks import supplied_by, written_mark
from cregla.rulebook.audits import AuditCheck
from cregla.wording import _, ngettext


def audit_report(audit: Audit, rows: int) -> Report:
    """`rows` is how many differing figures each check lists, or 0 for all. A workbook has every figure."""
    figures, rulebook, days = audit.figures, audit.rulebook, audit.facts.days
    made = [check for check in rulebook.audits if check.spec.id in set(figures["check"].unique())]
    assumed = figures.drop_nulls("computed")["assumed"].drop_nulls().unique().str.split(", ").explode()
    counted = figures.filter(pl.col("check").is_in([check.spec.id for check in audit.coverage_by_check]))
    blocks = [
        *_coverage(audit),
        *verdicts.contradictions(audit.failed_checks, rulebook),
        *(Paragraph(text, "caution") for text in _better_fits(audit)),
        Section(_("Figures"), [_counts(audit, made)]),
        *(_differences(audit, check, rows) for check in made),
        listed(_("Consistent"), verdicts.reasons(counted, "consistent", rulebook)),
        listed(_("Not checked"), [*verdicts.reasons(counted, "unchecked", rulebook), *_lacking(audit, made)]),
        listed(
            _("No published figure in the files"), () if audit.coverage.published else _absent(audit, made)
        ),
        listed(_("Assumed"), (written_mark(name, rulebook) for name in assumed.drop_nulls().unique().sort())),
        listed(_("Caution"), verdicts.cautions(figures, rulebook)),
        listed(_("About the files"), map(str, audit.facts.notices)),
        Section(_("Every figure"), [_every_figure(audit)], media=["workbook"], sheet=_("Figures")),
    ]
    title = _("Audit of {agent}", agent=audit.agent) if audit.agent else _("Audit of XM's figures")
    return Report(title, blocks, span(days[0], days[-1]))


def _coverage(audit: Audit) -> Iterator[Block]:
    if not audit.coverage.published:
        yield Paragraph(_("The files hold no amount of money that XM published."), "answer")
        return
    columns: list[Column[Line]] = [
        Column(_("Payment"), lambda record: record["label"]),
        Column(_("Published"), lambda record: record["published_cop"], "pesos"),
        *verdicts.verdict_columns(),
    ]
    ranked = sorted(audit.coverage_by_check.items(), key=lambda item: -item[1].published)
    records = [{"label": str(check.spec.label), **coverage_json(coverage)} for check, coverage in ranked]
    yield Paragraph(verdicts.coverage_sentence(audit.coverage), "answer")
    yield Table.of(columns, records, {"label": _("Total"), **coverage_json(audit.coverage)})
    yield Paragraph(verdicts.legend(), "muted")


def _better_fits(audit: Audit) -> Iterator[str]:
    labels = {check.spec.id: check.spec.label for check in audit.rulebook.audits}
    for fit in audit.better_fits:
        yield ngettext(
            "{figure}: on {count} day ({days}), {matches} of {figures} figures follow {clause}, and only "
            "{in_force} the rule applied. --as-of {as_of} applies that version.",
            "{figure}: on {count} days ({days}), {matches} of {figures} figures follow {clause}, and only "
            "{in_force} the rule applied. --as-of {as_of} applies that version.",
            len(fit.days),
            figure=labels[fit.check],
            days=span(fit.days[0], fit.days[-1]),
            matches=wording.number(fit.matches),
            figures=wording.number(fit.figures),
            clause=fit.clause,
            in_force=wording.number(fit.matches_in_force),
            as_of=fit.as_of.isoformat(),
        )


def _counts(audit: Audit, checks: list[AuditCheck]) -> Table:
    def matching(found: Line) -> str:
        matches, checked = wording.number(found["matches"]), wording.number(found["checked"])
        return _("{matches} of {checked}", matches=matches, checked=checked) if found["checked"] else ""

    columns: list[Column[Line]] = [
        Column(_("Figure"), lambda found: found["label"]),
        Column(_("Match"), matching, "count"),
        Column(_("Do not match"), lambda found: found["differs"] or "", "count"),
        Column(_("Not computed"), lambda found: found["unchecked"] or "", "count"),
        Column(_("COP at stake"), lambda found: found["at_stake_cop"] if found["differs"] else "", "pesos"),
    ]
    return Table.of(columns, (check_json(audit, check) for check in checks))


def _differences(audit: Audit, check: AuditCheck, rows: int) -> Section:
    differing = audit.figures.filter(check=check.spec.id, outcome="differs")
    shown = differing.head(rows or len(differing))

    def figure(line: Line, side: str) -> Decimal:
        return round(Decimal(line[side]), 2) if abs(line["difference"]) >= 1 else Decimal(line[side])

    style: Style = "pesos" if check.is_money else "number"
    columns: list[Column[Line]] = [
        Column(_("Party"), lambda line: line["entity"]),
        Column(_("Date"), lambda line: line["date"], "date"),
        Column(_("Hour"), lambda line: line["hour"] or "", "count"),
        Column(_("Published"), lambda line: figure(line, "published"), style),
        Column(_("By the rules"), lambda line: figure(line, "computed"), style),
        Column(_("COP at stake"), lambda line: line["at_stake_cop"], "pesos"),
        Column(_("Verdict"), lambda line: verdicts.verdict_name(line["verdict"])),
        Column(_("Source"), verdicts.place),
    ]
    parties = Counter(differing["entity"].drop_nulls())
    clauses = differing.select("clause", "evidence").drop_nulls().unique(maintain_order=True).iter_rows()
    causes = differing.unique(["verdict", "unknown", "lacks", "assumed"], maintain_order=True)
    explained = dict.fromkeys(
        filter(None, (verdicts.reason(line, audit.rulebook) for line in causes.to_dicts()))
    )
    more = len(differing) - len(shown)
    blocks: list[Block] = [
        Paragraph(", ".join(f"{party} {wording.number(count)}" for party, count in parties.most_common())),
        Paragraph("; ".join(f"{clause} [{evidence(level)}]" for clause, level in clauses), "muted"),
        *(Paragraph(_("Not a claim: {reason}.", reason=why), "muted") for why in explained),
        Table.of(columns, shown.iter_rows(named=True)),
    ]
    if more:
        blocks.append(
            Paragraph(
                ngettext(
                    "and {count} more; --rows 0 lists all.", "and {count} more; --rows 0 lists all.", more
                ),
                "muted",
            )
        )
    title = _("{figure}: rows that differ, largest first", figure=check.spec.label)
    return Section(title, blocks, media=["terminal", "page"])


def _lacking(audit: Audit, made: list[AuditCheck]) -> Iterator[str]:
    """For the prices and quantities that could not be computed."""
    for check in (check for check in made if not check.is_money):
        if lacks := check_json(audit, check)["lacks"]:
            line = {
                "verdict": "unchecked",
                "unknown": None,
                "check": None,
                "quantity": None,
                "lacks": ", ".join(lacks),
            }
            yield f"{check.spec.label}: {verdicts.reason(line, audit.rulebook)}."


def _absent(audit: Audit, made: list[AuditCheck]) -> Iterator[str]:
    for check in audit.rulebook.audits:
        if check not in made and check.payment and check.payment is check.quantities[0]:
            yield f"{check.spec.label}: {supplied_by(check.payment.name)}"


def _every_figure(audit: Audit) -> Table:
    labels = {check.spec.id: str(check.spec.label) for check in audit.rulebook.audits}
    columns: list[Column[Line]] = [
        Column(_("Figure"), lambda line: labels[line["check"]]),
        Column(_("Agent"), lambda line: line["agent"]),
        Column(_("Party"), lambda line: line["entity"]),
        Column(_("Date"), lambda line: line["date"], "date"),
        Column(_("Hour"), lambda line: line["hour"] or "", "count"),
        Column(_("Published"), lambda line: line["published"], "number"),
        Column(_("By the rules"), lambda line: line["computed"], "number"),
        Column(_("Difference"), lambda line: line["difference"], "number"),
        Column(_("Verdict"), lambda line: verdicts.verdict_name(line["verdict"])),
        Column(_("Reason"), lambda line: verdicts.reason(line, audit.rulebook)),
        Column(_("Clause"), lambda line: line["clause"]),
        Column(_("Source"), verdicts.place),
    ]
    lines = audit.figures.sort(pl.col("outcome") == "differs", descending=True, maintain_order=True)
    return streamed(columns, lines.iter_rows(named=True))
