"""What follows a derivation: the clauses and readings that it cites, and the hashes of its sources."""

from collections.abc import Iterable

from cregla.reports import grounds
from cregla.reports.blocks import Block, Fact, Facts, Heading, Paragraph, Section, Table, listed
from cregla.reports.derivation import Narrator
from cregla.reports.explanation import assumption, cited_clause, narrator_of
from cregla.rulebook.model import Clause
from cregla.runs.manifest import LEDGER, RULES, month_part
from cregla.runs.run import Run
from cregla.trace.derivation import Derivation
from cregla.trace.steps import Explanation, Step
from cregla.wording import _


def unfolded(root: Step) -> list[Derivation]:
    return [step.derivation for step in root.walk() if not step.fold]


def clause_notes(derivations: Iterable[Derivation], narrator: Narrator) -> dict[str, str]:
    """Each clause applied, with its evidence and dates, and what it says."""
    return {
        grounds.grounds(clause, rule, narrator.rulebook): str(clause.spec.restatement)
        for clause, rule in dict.fromkeys((step.clause, step.rule) for step in derivations)
        if clause and rule
    }


def reading_notes(derivations: Iterable[Derivation]) -> dict[str, str]:
    """Each ambiguity met, and how it is read."""
    return {
        f"{step.clause.instrument.name}: {reading.question}": str(reading.decision)
        for step in derivations
        for reading in step.readings
        if step.clause
    }


def footnotes(explanation: Explanation) -> list[Block]:
    """For a medium that has no room for them beside each step."""
    steps, folds = unfolded(explanation.root), {step.fold for step in explanation.root.walk()}
    clauses = clause_notes(steps, narrator_of(explanation.run))
    blocks: list[Block] = [
        listed(_("Clauses"), (f"{clause}. {text}" for clause, text in clauses.items())),
        listed(_("Readings"), (f"{doubt} {text}" for doubt, text in reading_notes(steps).items())),
    ]
    if "earlier-day" in folds:
        blocks.append(Paragraph(_("Open earlier days with --days-back N.")))
    if "other-row" in folds or any(step.aggregates for step in explanation.root.walk()):
        blocks.append(Paragraph(_("Open a value marked … with its own --concept. --rows N lists more rows.")))
    return blocks


def cited_clauses(explanation: Explanation) -> list[Clause]:
    found = [cited_clause(explanation)]
    for derivation in unfolded(explanation.root):
        found += [derivation.clause, *(clause for _kind, clause in derivation.doubts)]
    return [clause for clause in dict.fromkeys(found) if clause]


def annex(explanation: Explanation) -> list[Block]:
    """What lets a memo stand alone: its clauses in full, and the hashes of what it cites."""
    run, clauses = explanation.run, cited_clauses(explanation)
    derivations = (step.derivation for step in explanation.root.walk())
    cells = (derivation.cell or derivation.xm_figure for derivation in derivations)
    instruments = {clause.instrument.id for clause in clauses}
    ledger = month_part(LEDGER, explanation.root.derivation.key.date)
    parts = {
        name: sha256
        for name, sha256 in run.manifest.parts.items()
        if name == ledger
        or (name.startswith(RULES) and instruments & {*name.removesuffix(".yaml").split("/")})
    }
    checked = _(
        "The run's hash covers all its inputs, rules and results; “cregla verify” checks them. "
        "Each formula above was worked again by a second evaluator, and agrees with the stored run."
    )
    provenance: list[Block] = [
        identity(run),
        Paragraph(checked, "muted"),
        hashes(
            _("Input files cited above"), {cell.source.file: cell.source.sha256 for cell in cells if cell}
        ),
        hashes(_("Parts of the run"), parts),
    ]
    return [
        Section(_("Clauses"), [clause_section(clause) for clause in clauses]),
        Section(_("What this rests on"), provenance, anchor="provenance"),
    ]


def clause_section(clause: Clause) -> Section:
    spec, effective = clause.spec, clause.effective
    facts = [
        Fact(_("In our own words"), str(spec.restatement)),
        Fact(_("Evidence"), grounds.evidence(spec.evidence)),
        Fact(_("Dates"), grounds.dates_of(clause, clause.until)),
        Fact(_("How the date is known"), str(effective.basis) if effective else None),
        Fact(_("Not encoded"), str(spec.not_encoded or "")),
        *(
            Fact(_("Ambiguity, and our reading"), f"{reading.question} {reading.decision}")
            for reading in clause.instrument.readings
            if reading.clause == spec.id
        ),
        Fact(_("Official text"), clause.instrument.official_url),
    ]
    return Section(clause.citation, [Facts([fact for fact in facts if fact.value])], anchor=clause.id)


def identity(run: Run) -> Facts:
    manifest = run.manifest
    return Facts(
        [
            Fact(_("Run"), f"{run.path.resolve().name}, {grounds.span(manifest.days[0], manifest.days[-1])}"),
            Fact("SHA-256", run.sha256),
            Fact(_("Settled by"), f"Cregla {manifest.cregla}"),
            *(Fact(_("Assumed"), assumption(name, run)) for name in manifest.assumptions),
        ]
    )


def hashes(caption: str, by_name: dict[str, str]) -> Table:
    return Table([Heading(caption), Heading("SHA-256")], list(by_name.items()))
