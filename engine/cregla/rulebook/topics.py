"""How far the amendments of each topic were looked for."""

from collections.abc import Iterable, Sequence

from cregla.errors import CreglaError, Problem, suggest
from cregla.rulebook.model import AmendmentSearch, Clause
from cregla.rulebook.schema import RuleFile
from cregla.rulebook.yaml_source import Document
from cregla.wording import _


def amendment_searches(
    rule_sets: Sequence[tuple[Document, RuleFile]], clauses: Iterable[Clause]
) -> dict[str, AmendmentSearch]:
    """By topic. Of two dates the later holds, so that a user can record a search of their own."""
    enacted = sorted((c for c in clauses if c.is_bundled_law), key=lambda clause: (clause.start, clause.id))
    latest = {clause.spec.topic: clause for clause in enacted}
    found: dict[str, AmendmentSearch] = {}
    problems = []
    for document, file in rule_sets:
        for topic, spec in file.topics.items():
            if topic not in latest:
                cause = _("no bundled resolution has a clause on the topic {name}", name=topic)
                problems.append(Problem(document.place("topics", topic), cause, suggest(topic, latest)))
            elif topic not in found or found[topic].until < spec.amendments_sought_until:
                found[topic] = AmendmentSearch(spec.amendments_sought_until, spec.basis, latest[topic])
    if problems:
        raise CreglaError(*problems)
    return found
