"""Every rule with its reviews, as a table to take away."""

from cregla.reports.blocks import Column, Paragraph, Report, Section, Table
from cregla.reports.grounds import evidence
from cregla.rulebook.model import Rule
from cregla.web.site.addresses import SiteLaw
from cregla.web.site.approvals import Review
from cregla.web.site.contents import Site
from cregla.web.site.review import review_state
from cregla.wording import _

_Row = tuple[Rule, Review | None]


def review_report(site: Site, law: SiteLaw) -> Report:
    def state(row: _Row) -> str:
        rule, review = row
        return review_state(review, site.standings[rule].reviews[review])[1] if review else _("Not reviewed")

    columns: list[Column[_Row]] = [
        Column(_("Clause"), lambda row: row[0].clause.citation),
        Column(_("Rule"), lambda row: law.label(row[0].quantity)),
        Column(_("Evidence"), lambda row: evidence(row[0].clause.spec.evidence)),
        Column(_("Review"), state),
        Column(_("Reviewer"), lambda row: row[1].reviewer if row[1] else ""),
        Column(_("Date"), lambda row: row[1].date if row[1] else None, "date"),
        Column(_("Note"), lambda row: row[1].note if row[1] else ""),
        Column("Id", lambda row: row[0].id),
    ]
    rows: list[_Row] = [
        (rule, review) for rule, standing in site.standings.items() for review in standing.reviews
    ]
    rows += [(rule, None) for rule, standing in site.standings.items() if not standing.reviews]
    approved = _(
        "approved: {approved} of {total}",
        approved=len(site.approved(site.standings)),
        total=len(site.standings),
    )
    return Report(
        _("Review of the rules"),
        [Paragraph(approved, "answer"), Section(_("Rules"), [Table.of(columns, rows)], sheet=_("Rules"))],
    )
