"""Attach a resolution: its text stands beside the rules, and its notes of amendment are held against them."""

from pathlib import Path

from flask import Blueprint, redirect, request, url_for
from werkzeug.exceptions import NotFound
from werkzeug.wrappers import Response

from cregla.app import uploads
from cregla.app.context import Entrance, context
from cregla.app.jobs import Progress
from cregla.app.law import site_and_law
from cregla.app.pages import page
from cregla.errors import refusal
from cregla.runs.safe_write import new_file
from cregla.web.site.texts.amendments import amended_by, amendments_in, citation_of
from cregla.web.site.texts.documents import MOST_MEGABYTES, plain_text
from cregla.wording import N_, _

blueprint = Blueprint("attachments", __name__, url_prefix="/texts")
ENTRANCES = [
    Entrance(
        7,
        N_("Attach a resolution"),
        N_("Put its text beside the rules, and find amendments that they lack."),
        "attachments.index",
    )
]


def _texts() -> dict[str, Path]:
    return {path.stem: path for path in sorted((context().workspace.root / "texts").glob("*.txt"))}


@blueprint.get("/")
def index() -> str:
    names = {
        stem: citation_of(path.read_text("utf-8", errors="replace")) or stem
        for stem, path in _texts().items()
    }
    return page("attach", names=names, megabytes=MOST_MEGABYTES)


@blueprint.post("/")
def attach() -> Response:
    upload, shared = uploads.chosen(request.files.getlist("file"))[0], context()
    file, content = uploads.relative_path(upload).name, upload.read(MOST_MEGABYTES * 2**20 + 1)

    def work(_progress: Progress) -> str:
        text = plain_text(content, file)
        if (citation := citation_of(text)) is None:
            remedy = _("Its heading must read like «RESOLUCIÓN 34 DE 2001».")
            raise refusal(file, _("it does not say which resolution it is"), remedy)
        with new_file(shared.workspace.folder("texts") / f"{citation.id}.txt") as draft:
            draft.write_text(text, encoding="utf-8")
        return citation.id

    instrument = shared.jobs.result(object(), _("Reading {name}", name=file), url_for(".index"), work)
    return redirect(url_for(".show", instrument=instrument), 303)


@blueprint.get("/<instrument>")
def show(instrument: str) -> str:
    if (path := _texts().get(instrument)) is None:
        raise NotFound
    (site, law), text = site_and_law(), path.read_text("utf-8", errors="replace")
    amendments, known = amendments_in(text), site.rulebook.instruments
    return page(
        "attached",
        name=citation_of(text) or instrument,
        text=text,
        law=law,
        instrument=known.get(instrument),
        amendments=amendments,
        amended=amended_by(text),
        known=known,
        lacking=[citation for citation in amendments if citation.id not in known],
    )
