"""The rulebook's pages, with the workspace's texts and reviews, and what applied on a date."""

from datetime import date
from functools import lru_cache
from pathlib import Path

from flask import Blueprint, request, url_for
from werkzeug.exceptions import NotFound
from werkzeug.wrappers import Response

from cregla.api.arguments import as_date
from cregla.app.context import Entrance, context
from cregla.app.pages import page
from cregla.evaluation.grid import Key
from cregla.reports.applied import applied_blocks
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.model import Rule, Rulebook
from cregla.web.site.addresses import SiteLaw
from cregla.web.site.approvals import read_approvals
from cregla.web.site.contents import Site
from cregla.web.site.pages import draw, pages
from cregla.web.site.review import Entry, Section
from cregla.web.site.search import search_script
from cregla.web.site.texts.amendments import amendments_in, citation_of
from cregla.web.site.texts.attach import Texts, attach_texts
from cregla.wording import N_, _, language

blueprint = Blueprint("law", __name__)
ENTRANCES = [
    Entrance(4, N_("Ask what applied on a date"), N_("By topic, or by a resolution's number."), "law.applied")
]


class AppLaw(SiteLaw):
    """Its addresses are whole, since the app's pages are at several depths."""

    @property
    def home(self) -> str:
        return f"/{language()}/"

    def translated(self, page: str, lang: str) -> str:
        return f"/{lang}/law/{page}"

    def instrument_href(self, instrument: str) -> str:
        return f"{self.home}law/{super().instrument_href(instrument)}"

    def quantity_href(self, name: str) -> str:
        return f"{self.home}law/{super().quantity_href(name)}"

    def redline_href(self, older: Rule, newer: Rule) -> str:
        return f"{self.home}law/{super().redline_href(older, newer)}"

    def topic_href(self, topic: str) -> str:
        return f"{self.home}topic/{topic}"

    def workbench_href(self, rule: Rule) -> str:
        return f"{self.home}rule/{rule.id}"

    def value_href(self, name: str, key: Key, view: str = "value", **options: object) -> None:
        """A typed case has no run whose values could be linked."""


def site_and_law() -> tuple[Site, AppLaw]:
    workspace = context().workspace
    texts, approvals = workspace.root / "texts", workspace.root / "approvals"
    stamp = tuple(
        (path, path.stat().st_mtime_ns) for folder in (texts, approvals) for path in folder.glob("[!.]*")
    )
    return _site(load_rulebook(workspace.rules), texts, approvals, stamp)


@lru_cache(maxsize=1)
def _site(rulebook: Rulebook, texts: Path, approvals: Path, _stamp: object) -> tuple[Site, AppLaw]:
    attached = attach_texts(texts, rulebook) if texts.is_dir() else Texts()
    return Site(rulebook, (), attached, read_approvals(approvals) if approvals.is_dir() else []), _law(
        rulebook
    )


_law = lru_cache(maxsize=1)(AppLaw)


@blueprint.get("/applied")
def applied() -> str:
    if topic := request.args.get("topic"):
        return on_topic(topic)
    site, law = site_and_law()
    return page("applied", law=law, topics=site.topics, topic=None, day=date.today(), blocks=[])


@blueprint.get("/topic/<topic>")
def on_topic(topic: str) -> str:
    site, law = site_and_law()
    if topic not in site.topics:
        raise NotFound
    day = as_date(request.args.get("date") or None, "") or date.today()
    blocks = applied_blocks(site.timeline.schedule, topic, day, law.clause_href)
    return page("applied", law=law, topics=site.topics, topic=topic, day=day, blocks=blocks)


@blueprint.get("/law/search-index.js")
def search_index() -> Response:
    return Response(search_script(*site_and_law()), mimetype="text/javascript")


@blueprint.get("/law/<path:name>")
def site_page(name: str) -> str:
    site, law = site_and_law()
    found = next(
        (each for file, each in pages(site, SiteLaw(site.rulebook), links=law) if file == name), None
    )
    if found is None:
        raise NotFound
    template, subject = found
    if isinstance(queue := subject.get("queue"), list):
        subject = {"queue": [*_unknown_amendments(site.rulebook), *queue]}
    return draw(name, (template, subject), site, law)


def _unknown_amendments(rulebook: Rulebook) -> list[Section]:
    entries = []
    for path in sorted((context().workspace.root / "texts").glob("*.txt")):
        text = path.read_text("utf-8", errors="replace")
        for amending, notes in amendments_in(text).items():
            if amending.id not in rulebook.instruments:
                title = _(
                    "{amending} amends {amended}", amending=amending, amended=citation_of(text) or path.stem
                )
                entries.append(Entry(title, url_for("attachments.show", instrument=path.stem), notes[:3]))
    return [Section("amendments", _("Amendments that the rulebook lacks"), entries)] if entries else []
