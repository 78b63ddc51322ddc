"""A memo of one value: a single printable page that needs no other file."""

from pathlib import Path

from cregla.render.html.derivation import Drawing, WithinPage
from cregla.render.html.report import drawn
from cregla.render.html.typesetting import MathTypesetter
from cregla.reports.explanation import explained
from cregla.reports.explanation_notes import annex, cited_clauses
from cregla.trace.steps import Explanation
from cregla.views.html.environment import render
from cregla.views.wording import Voice
from cregla.wording import speaking


def write_memo(explanation: Explanation, path: Path, voice: Voice) -> None:
    drawing = Drawing(WithinPage(frozenset(cited_clauses(explanation))), MathTypesetter())
    with speaking(voice.lang):
        said, closing = explained(explanation), drawn(annex(explanation))
    path.write_text(render("memo.html", voice, said=said, drawing=drawing, annex=closing), encoding="utf-8")
