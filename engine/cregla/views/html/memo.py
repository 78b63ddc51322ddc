"""A memo of one value: a single printable page that needs no other file."""

from pathlib import Path

from cregla.rulebook.model import Clause
from cregla.runs.manifest import LEDGER, RULES, month_part
from cregla.trace.steps import Explanation
from cregla.views.html.environment import render
from cregla.views.html.run_law import RunLaw
from cregla.views.wording import Voice


class _MemoLaw(RunLaw):
    def __init__(self, explanation: Explanation, voice: Voice) -> None:
        super().__init__(explanation.run, voice)
        self.cited: dict[Clause, None] = {}
        for own in (step.derivation for step in explanation.root.walk() if not step.fold):
            self.cited |= dict.fromkeys([*filter(None, [own.clause]), *(clause for _, clause in own.doubts)])
        if explanation.line and (clause := self.cited_in(explanation.line)):
            self.cited = {clause: None} | self.cited

    def clause_href(self, clause: Clause) -> str | None:
        return f"#{clause.id}" if clause in self.cited else None


def write_memo(explanation: Explanation, path: Path, voice: Voice) -> None:
    run, law = explanation.run, _MemoLaw(explanation, voice)
    cells = (step.derivation.cell for step in explanation.root.walk())
    sources = {cell.source.file: cell.source.sha256 for cell in cells if cell}
    instruments = {clause.instrument.id for clause in law.cited}
    ledger = month_part(LEDGER, explanation.root.derivation.key.date)
    parts = {
        name: sha256
        for name, sha256 in run.manifest.parts.items()
        if name == ledger
        or (name.startswith(RULES) and instruments & {*name.removesuffix(".yaml").split("/")})
    }
    page = render("memo.html", voice, law=law, explanation=explanation, sources=sources, parts=parts)
    path.write_text(page, encoding="utf-8")
