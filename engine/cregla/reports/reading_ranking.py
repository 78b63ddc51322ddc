"""Which readings matter on these files, by the pesos that their alternatives move."""

from collections.abc import Iterator, Sequence
from typing import Any

from cregla.analysis.reading_effects import Outcome, ReadingEffect, ReadingRanking
from cregla.reports.blocks import Block, Column, Paragraph, Report, Section, Table, listed
from cregla.reports.caveats import caveats, rules_chosen
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _, day, listing, ngettext, pesos

_MOST_LACKS = 3
_QUESTIONS_IN_FULL = 5


def ranking_report(ranking: ReadingRanking) -> Report:
    rulebook = ranking.schedule.rulebook
    moving = _with_outcome(ranking, "measured", "partial")
    assumed = (
        name
        for effect in _with_outcome(ranking, "measured", "partial", "no-effect")
        for name in effect.assumed
    )
    blocks: list[Block] = [
        Paragraph(_answer(ranking, moving), "answer"),
        *_moving_table(moving),
        *(_question(effect, rulebook.vocabulary) for effect in moving[:_QUESTIONS_IN_FULL]),
        listed(
            _("Effect unknown on these files"),
            (
                f"{effect.reading.id}: {_why_unseen(effect, rulebook.vocabulary)}"
                for effect in _with_outcome(ranking, "unknown")
            ),
        ),
        listed(
            _("They change no line"),
            (_unchanging(effect, ranking) for effect in _with_outcome(ranking, "no-effect")),
        ),
        *caveats(rulebook, ranking.assumptions, assumed, (), ranking.facts.notices),
        *(Paragraph(sentence, "muted") for sentence in _closing(ranking)),
    ]
    subtitle = _(
        "{first} to {last}; rules: {rules}",
        first=day(ranking.first_day),
        last=day(ranking.facts.days[-1]),
        rules=rules_chosen(ranking.schedule.selection),
    )
    return Report(_("Readings, by the pesos that they move"), blocks, subtitle)


def ranking_rows(ranking: ReadingRanking) -> list[dict[str, Any]]:
    return [
        {
            "reading": effect.reading.id,
            "outcome": effect.outcome,
            "moved_cop": effect.moved_cop,
            "changed_lines": effect.changed_lines,
            "concepts": list(effect.concepts),
            "lacks": list(effect.lacks),
            "assumed": list(effect.assumed),
            "clause": _citation(effect),
            "question": str(effect.reading.adopted.question),
            "decision": str(effect.reading.adopted.decision),
            "alternative": str(effect.reading.title),
        }
        for effect in ranking.effects
    ]


def ranking_json(ranking: ReadingRanking) -> dict[str, Any]:
    return {
        "from": ranking.first_day,
        "to": ranking.facts.days[-1],
        "rules": str(ranking.schedule.selection),
        "readings": ranking_rows(ranking),
    }


def _with_outcome(ranking: ReadingRanking, *outcomes: Outcome) -> list[ReadingEffect]:
    return [effect for effect in ranking.effects if effect.outcome in outcomes]


def _citation(effect: ReadingEffect) -> str:
    source, clause = effect.reading.source, effect.reading.adopted.clause
    return f"{source.name} {next(spec.locator for spec in source.clauses if spec.id == clause)}"


def _answer(ranking: ReadingRanking, moving: Sequence[ReadingEffect]) -> str:
    unknown = len(_with_outcome(ranking, "unknown"))
    if moving and moving[0].moved_cop:
        found = _(
            "The largest effect that can be computed is that of {reading}: {amount} COP between parties.",
            reading=moving[0].reading.id,
            amount=pesos(moving[0].moved_cop),
        )
    else:
        found = _("No alternative reading moves pesos between parties in the lines that can be computed.")
    if not unknown:
        return found
    unseen = ngettext(
        "The effect of {count} reading is unknown.", "The effect of {count} readings is unknown.", unknown
    )
    return f"{found} {unseen}"


def _moving_table(moving: Sequence[ReadingEffect]) -> list[Block]:
    columns: list[Column[ReadingEffect]] = [
        Column(_("Alternative reading"), lambda effect: effect.reading.id),
        Column(_("Moved (COP)"), lambda effect: effect.moved_cop, "pesos"),
        Column(_("Lines changed"), lambda effect: effect.changed_lines, "count"),
        Column(_("Whole effect"), lambda effect: effect.outcome == "measured"),
    ]
    meaning = _(
        "Moved: the greater of what the parties gain and what they lose, each netted over the period, "
        "with a plant counted in its agent. Each reading is tried alone, so the amounts do not add up."
    )
    return [Table.of(columns, moving), Paragraph(meaning, "muted")] if moving else []


def _question(effect: ReadingEffect, vocabulary: Vocabulary) -> Section:
    reading = effect.reading
    payments = listing([str(vocabulary.quantities[name].label) for name in effect.concepts])
    blocks = [
        Paragraph(str(reading.adopted.question)),
        Paragraph(_("Our reading: {decision}", decision=reading.adopted.decision)),
        Paragraph(_("The alternative: {decision}", decision=reading.title)),
        Paragraph(_("It changes: {payments}.", payments=payments), "muted"),
    ]
    if effect.outcome == "partial":
        gap = _("Part of its effect is unknown: {why}.", why=_why_unseen(effect, vocabulary))
        blocks.append(Paragraph(gap, "caution"))
    return Section(f"{reading.id} ({_citation(effect)})", blocks)


def _unchanging(effect: ReadingEffect, ranking: ReadingRanking) -> str:
    """A zero may come from a default, so it says which."""
    if not effect.assumed:
        return effect.reading.id
    quantities = ranking.schedule.rulebook.vocabulary.quantities
    names = listing(quantities[name].local_name for name in effect.assumed)
    return _("{reading}, with assumed values of {names}", reading=effect.reading.id, names=names)


def _why_unseen(effect: ReadingEffect, vocabulary: Vocabulary) -> str:
    if effect.obstacle:
        return effect.obstacle
    if not effect.lacks:
        return _("some lines that it reaches cannot be computed")
    names = [vocabulary.quantities[name].local_name for name in effect.lacks]
    shown = ", ".join([*names[:_MOST_LACKS], "…"]) if names[_MOST_LACKS:] else listing(names)
    return _("the files lack {names}", names=shown)


def _closing(ranking: ReadingRanking) -> Iterator[str]:
    if count := len(_with_outcome(ranking, "not-applicable")):
        yield ngettext(
            "{count} more is of a rule that applies on none of these days.",
            "{count} more are of rules that apply on none of these days.",
            count,
        )
    schedule = ranking.schedule
    yield _(
        "Readings with no alternative written as rules are not ranked. To see who gains under one, run "
        "cregla compare on these files with --base {rules} --other {rules}+ID.",
        rules=rules_chosen(schedule.selection),
    )
