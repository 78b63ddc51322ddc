"""What changed from one version of a rule to the next, case by case."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest

from markupsafe import Markup

from cregla.render.html.rule_text import Branch, Pieces, RuleText


@dataclass(frozen=True)
class Redline:
    scope: Markup
    branches: list[tuple[Markup, Markup]]  # condition and result
    inputs: dict[str, Markup]


def marked(old: Pieces, new: Pieces) -> Markup:
    parts = []
    for change, *edges in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        gone, come = Markup().join(old[edges[0] : edges[1]]), Markup().join(new[edges[2] : edges[3]])
        if change == "equal":
            parts.append(come)
        else:
            parts += [Markup("<del>{}</del> ").format(gone)] if gone else []
            parts += [Markup("<ins>{}</ins> ").format(come)] if come else []
    return Markup().join(parts)


def _paired(old: list[Branch], new: list[Branch]) -> Iterator[tuple[Branch | None, Branch | None]]:
    """Cases with the same id go together, as do the two that take the rest; the others, in order."""

    def names(branches: list[Branch]) -> list[str]:
        return [branch.case.id if branch.case.when or branch.case.label else "" for branch in branches]

    matcher = SequenceMatcher(None, names(old), names(new), autojunk=False)
    for _, *edges in matcher.get_opcodes():
        yield from zip_longest(old[edges[0] : edges[1]], new[edges[2] : edges[3]])


def redline(old: RuleText, new: RuleText) -> Redline:
    branches = [
        (
            marked(before.condition if before else [], after.condition if after else []),
            marked(before.result if before else [], after.result if after else []),
        )
        for before, after in _paired(old.branches, new.branches)
    ]
    roles = {**old.inputs, **new.inputs}
    inputs = {role: marked(old.inputs.get(role, []), new.inputs.get(role, [])) for role in roles}
    return Redline(marked(old.scope, new.scope), branches, inputs)
