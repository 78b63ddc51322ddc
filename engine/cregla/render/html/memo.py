"""A memo of one value: a single printable page that needs no other file."""

from pathlib import Path

from cregla.render.html.derivation import Drawing, WithinPage
from cregla.render.html.environment import render
from cregla.render.html.report import drawn
from cregla.render.html.typesetting import MathTypesetter
from cregla.reports.explanation import explained
from cregla.reports.explanation_notes import annex, cited_clauses
from cregla.trace.steps import Explanation


def write_memo(explanation: Explanation, path: Path) -> None:
    drawing = Drawing(WithinPage(frozenset(cited_clauses(explanation))), MathTypesetter())
    page = render("memo.html", said=explained(explanation), drawing=drawing, annex=drawn(annex(explanation)))
    path.write_text(page, encoding="utf-8")
