"""Two selections of rules, formula against formula: in the terminal, as a frame and as JSON."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

import polars as pl
from rich.console import Group, RenderableType
from rich.text import Text

from cregla.analysis.comparison.rule_diff import Difference, RuleDiff, Version
from cregla.facts.spelling import some
from cregla.rulebook.model import Clause
from cregla.views import phrases
from cregla.views.comparison import words
from cregla.views.comparison.terminal import side_by_side
from cregla.views.terminal.console import table
from cregla.views.terminal.rules import rule_lines
from cregla.views.terminal.summary import section
from cregla.views.trace_json import Json, clause_json
from cregla.views.wording import Voice

_SIDES = ("base", "other")
_NAMES = pl.List(pl.String)
_SCHEMA = pl.Schema(
    {"quantity": pl.String(), "kind": pl.String()}
    | {
        f"{side}_{part}": kind
        for side in _SIDES
        for part, kind in (("rules", _NAMES), ("clauses", _NAMES), ("formula", pl.String()))
    }
    | {"reaches": _NAMES}
)


def rule_diff_frame(diff: RuleDiff, voice: Voice) -> pl.DataFrame:
    def cells(own: Difference, side: Version) -> tuple[object, ...]:
        clauses = dict.fromkeys(rule.clause.citation for rule in side.rules)
        return [rule.id for rule in side.rules], list(clauses), _formula(own, side, voice)

    rows = [
        (
            own.quantity.name,
            "parameter" if own.is_parameter else "rule",
            *(cell for side in own.sides for cell in cells(own, side)),
            own.reaches,
        )
        for own in diff.differences
    ]
    return pl.DataFrame(rows, _SCHEMA, orient="row")


def rule_diff_json(diff: RuleDiff, voice: Voice) -> Json:
    return {
        **{name: side.label for name, side in zip(_SIDES, diff.compared.sides, strict=True)},
        "differences": rule_diff_frame(diff, voice).to_dicts(),
        **{
            f"{name}_clauses": [clause_json(clause, clause.until, voice) for clause in clauses]
            for name, clauses in zip(_SIDES, diff.clauses, strict=True)
        },
        "notices": [voice.say(own.en, own.es) for own in diff.notices],
    }


def rule_diff_report(diff: RuleDiff, voice: Voice) -> Group:
    say, labels = voice.say, [side.label for side in diff.compared.sides]
    parameters = [own for own in diff.differences if own.is_parameter]
    rules = [own for own in diff.differences if not own.is_parameter]
    counts = map(voice.number, (len(rules), len(parameters), sum(map(len, diff.clauses))))
    summary = say(
        "Formulas that differ: {}. Parameters: {}. Clauses on one side only: {}.",
        "Fórmulas que difieren: {}. Parámetros: {}. Cláusulas en un solo lado: {}.",
    )
    parts: list[RenderableType] = [
        Text(words.title(diff.compared, voice), "bold"),
        Text(summary.format(*counts)),
    ]
    parts += [Text(say(own.en, own.es), "yellow") for own in diff.notices]
    if parameters:
        rows = [
            (own.quantity.name, *(_parameter(own, side, voice) for side in own.sides)) for own in parameters
        ]
        parts += [Text(), table([say("Parameter", "Parámetro"), *labels], rows)]
    parts += [part for own in rules for part in _against(own, labels, voice)]
    for label, clauses in zip(labels, diff.clauses, strict=True):
        title = say(f"Clauses only under {label}", f"Cláusulas solo con {label}")
        parts += section(title, (_clause(clause, voice) for clause in clauses))
    return Group(*parts)


def _formula(own: Difference, side: Version, voice: Voice) -> str | None:
    if side.setting is not None:
        return phrases.amount(side.setting, own.quantity.type.unit, voice)
    if own.is_parameter:
        return "; ".join(case.then.text for rule in side.rules for case in rule.cases if case.then) or None
    return "\n\n".join("\n".join(rule_lines(rule, voice)) for rule in side.rules) or None


def _parameter(own: Difference, side: Version, voice: Voice) -> str:
    grounds = ", ".join(rule.clause.citation for rule in side.rules) or voice.say("set here", "fijado aquí")
    return f"{value}  ({grounds})" if (value := _formula(own, side, voice)) else "—"


def _against(own: Difference, labels: Sequence[str], voice: Voice) -> Iterator[RenderableType]:
    say, cells = voice.say, []
    for side, opposite, colour in zip(own.sides, own.sides[::-1], ("red", "green"), strict=True):
        against = _formula(own, opposite, voice)
        pieces = [
            Text.assemble(
                (f"{rule.clause.citation} [{voice.evidence(rule.clause.spec.evidence)}]\n", "cyan"),
                (f"{rule.id}\n", "dim"),
                _marked("\n".join(rule_lines(rule, voice)), against, colour),
            )
            for rule in side.rules
        ]
        if side.setting is not None:
            pieces.append(Text(_parameter(own, side, voice)))
        none = say("no other rule", "ninguna otra regla") if own.shared else say("no rule", "ninguna regla")
        cells.append(Text("\n\n").join(pieces or [Text(none, "dim")]))
    yield Text(f"\n{own.quantity.name}: {voice.text(own.quantity.label)}", "bold")
    yield side_by_side(labels, cells)
    if own.shared:
        yield Text(f"{say('Both also have', 'Ambos tienen además')} {some(r.id for r in own.shared)}.", "dim")
    if others := [name for name in own.reaches if name != own.quantity.name]:
        yield Text(f"{say('Reaches', 'Llega a')} {some(others, 5)}.", "dim")


def _marked(text: str, against: str | None, colour: str) -> Text:
    """With the words that the opposite formula lacks picked out."""
    if against is None:
        return Text(text)
    ours, theirs = (re.findall(r"\w+|\s+|.", own) for own in (text, against))
    changes = SequenceMatcher(None, ours, theirs, autojunk=False).get_opcodes()
    return Text.assemble(
        *(
            ("".join(ours[start:end]), "" if how == "equal" else f"bold {colour}")
            for how, start, end, *_ in changes
        )
    )


def _clause(clause: Clause, voice: Voice) -> str:
    gap = voice.say(" (not encoded, or only in part)", " (sin codificar, o solo en parte)")
    return f"{clause.citation}{gap if clause.spec.not_encoded else ''}: {voice.text(clause.spec.restatement)}"
