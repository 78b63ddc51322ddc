"""Every file of the site, by its path. Nothing here writes to disk."""

from collections.abc import Iterator, Sequence

from cregla.web.site.addresses import SiteLaw
from cregla.web.site.contents import Site
from cregla.web.site.reading_order import RankedReading
from cregla.web.site.redline import redline
from cregla.web.site.review import review_queue, review_state, signature
from cregla.web.site.search import search_script
from cregla.web.templating import LANGUAGE_NAMES, asset, render
from cregla.wording import _, speaking

_ASSETS = ("cregla.css", "law.css", "site.css", "print.js", "site.js")
Page = tuple[str, dict[str, object]]  # a template, and what it is about


def site_files(site: Site, ranking: Sequence[RankedReading] = ()) -> dict[str, str]:
    files = {f"assets/{name}": asset(name).read_text(encoding="utf-8") for name in _ASSETS}
    law, doors = SiteLaw(site.rulebook), []
    for lang in LANGUAGE_NAMES:
        with speaking(lang):
            files[f"{lang}/search-index.js"] = search_script(site, law)
            files |= {
                f"{lang}/{name}": draw(name, page, site, law) for name, page in pages(site, law, ranking)
            }
            summary = _("The rules of Colombia's wholesale electricity market, each beside its clause.")
            doors.append({"lang": lang, "title": _("Rulebook, in English"), "summary": summary})
    with speaking("es"):
        return files | {"index.html": render("site/entrance.html", doors=doors)}


def draw(name: str, page: Page, site: Site, law: SiteLaw) -> str:
    template, subject = page
    helpers = {"review_state": review_state, "signature": signature}
    return render(f"site/{template}.html", site=site, law=law, page=name, **helpers, **subject)


def pages(
    site: Site, law: SiteLaw, ranking: Sequence[RankedReading] = (), links: SiteLaw | None = None
) -> Iterator[tuple[str, Page]]:
    """`law` names the files. `links` gives the addresses within them, if those differ."""
    for name in ("index", "instruments", "quantities", "search"):
        yield f"{name}.html", (name, {})
    for topic in site.topics:
        yield law.topic_href(topic), ("topic", {"topic": topic})
    for instrument in site.instruments:
        yield law.instrument_href(instrument.id), ("instrument", {"instrument": instrument})
    for quantity in law.quantities.values():
        yield law.quantity_href(quantity.name), ("quantity", {"item": quantity})
    for newer in site.rulebook.rules.values():
        for older in (site.rulebook.rules[name] for name in newer.replaces):
            versions = {
                "older": older,
                "newer": newer,
                "change": redline(*map((links or law).text, (older, newer))),
            }
            yield law.redline_href(older, newer), ("redline", versions)
    yield "review.html", ("review", {"queue": review_queue(site, links or law, ranking)})
