"""What `cregla site` says when it is done."""

from collections.abc import Iterator
from pathlib import Path

from cregla.web.site.contents import Site
from cregla.wording import _


def site_report(site: Site, index: Path) -> Iterator[str]:
    texts, standings = site.texts, site.standings.values()
    yield _(
        "{instruments} instruments and {rules} rules, of which your reviewers have approved {approved}.",
        instruments=len(site.instruments),
        rules=len(standings),
        approved=len(site.approved(site.standings)),
    )
    if objected := sum(bool(standing.objections) for standing in standings):
        yield _("Rules with an objection: {count}.", count=objected)
    if unclear := sum(len(standing.unclear) for standing in standings):
        yield _(
            "Reviews that do not clearly approve, and are not counted: {count}. The review queue has them.",
            count=unclear,
        )
    if stale := sum(bool(standing.stale) for standing in standings) + len(site.orphan_reviews):
        yield _("Stale approvals: {count}.", count=stale)
    passed, total = sum(not scenario.failure for scenario in site.scenarios), len(site.scenarios)
    yield _("{passed} of {total} scenarios pass.", passed=passed, total=total)
    if texts.copies:
        found, sought = len(texts.passages), len(texts.passages) + len(texts.not_located)
        yield _("{found} of {sought} clauses were located in your texts.", found=found, sought=sought)
    for clause, why in texts.not_located.items():
        yield f"  {site.rulebook.clauses[clause].citation}: {why}"
    if unused := ", ".join(texts.unused_files):
        yield _("Not used, for not being a .txt or .md named after an instrument's id: {files}", files=unused)
    yield _("Open {address}", address=index)
