"""A comparison's reservations: what it could not see, set apart, recomputed, assumed or doubts."""

from collections.abc import Iterator

import polars as pl

from cregla.analysis.comparison.amounts import SIDES
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.without_effect import NO_EFFECT
from cregla.evaluation import marks
from cregla.evaluation.marks import Mark
from cregla.facts.spelling import some
from cregla.views import phrases
from cregla.views.comparison import words
from cregla.views.wording import Voice


def comparison_notes(comparison: Comparison, voice: Voice) -> dict[str, list[str]]:
    """Lines under their headings. A heading with none is left out."""
    say, compared = voice.say, comparison.compared
    notes = {
        say("Effects that this comparison cannot see", "Efectos que esta comparación no puede ver"): (
            *(words.unseen_in_words(own, compared, voice) for own in comparison.published.unseen.values()),
            *_not_settled(comparison, voice),
        ),
        say("Set apart from both totals", "Aparte de ambos totales"): _set_apart(comparison, voice),
        say("Recomputed, though the files give it", "Recalculado, aunque los archivos lo dan"): _recomputed(
            comparison, voice
        ),
        say("Carried beyond the last day", "Pendiente tras el último día"): _balances(comparison, voice),
        say("Assumed", "Supuesto"): _assumed(comparison, voice),
        say("Caution", "Atención"): _doubts(comparison, voice),
        say("About the files", "Sobre los archivos"): (
            say(own.en, own.es) for own in comparison.notices if own.kind != NO_EFFECT
        ),
    }
    return {title: own for title, lines in notes.items() if (own := list(lines))}


def _on(sides: set[str], voice: Voice) -> str:
    if len(sides) == len(SIDES):
        return voice.say("on both sides", "en ambos lados")
    if "base" in sides:
        return voice.say("on the base side", "en el lado base")
    return voice.say("on the other side", "en el otro lado")


def _not_settled(comparison: Comparison, voice: Voice) -> Iterator[str]:
    alike: dict[str, list[str]] = {}
    for name, own in comparison.tally.not_settled.items():
        months = some((f"{month:%Y-%m}" for month in sorted(own.months)), 4)
        when = "" if len(own.months) == len(comparison.compared.months) else f" ({months})"
        lacks, where = some(sorted(own.lacks), 6), _on(own.sides, voice)
        why = voice.say(
            f"not settled {where}{when}; no file gives {lacks}.",
            f"sin liquidar {where}{when}; ningún archivo da {lacks}.",
        )
        alike.setdefault(why, []).append(name)
    yield from (f"{', '.join(names)}: {why}" for why, names in alike.items())


def _set_apart(comparison: Comparison, voice: Voice) -> Iterator[str]:
    say = voice.say
    for row in comparison.totals("concept").filter(pl.col("set_apart") > 0).iter_rows(named=True):
        parts = []
        for side in SIDES:
            where, size = _on({side}, voice), words.in_millions(row[f"{side}_apart_cop"], voice)
            if count := row[f"{side}_missing"]:
                parts.append(f"{voice.number(count)} {say('missing', 'sin monto')} {where}")
            if row[f"{side}_apart_cop"]:
                parts.append(
                    say(f"the amounts known {where} come to {size}", f"los montos {where} suman {size}")
                )
        lines = words.counted(row["set_apart"], "line", "línea", voice)
        yield f"{row['concept']}: {lines} ({'; '.join(parts)})"
    sides: dict[str, set[str]] = {}
    for (side, text), _ in sorted(comparison.tally.lacks.items(), key=lambda own: (-own[1], own[0])):
        sides.setdefault(text, set()).add(side)
    wants: dict[str, list[str]] = {}
    for text, own in sides.items():
        kind, _colon, subject = text.partition(":")
        mark = Mark(kind, subject) if subject else Mark(marks.LACKS, text)
        wants.setdefault(_on(own, voice), []).append(words.want(mark, comparison.compared, voice))
    yield from (f"{say('Lacking', 'Falta')} {where}: {some(own, 6)}" for where, own in wants.items())


def _recomputed(comparison: Comparison, voice: Voice) -> Iterator[str]:
    for name, own in comparison.published.recomputed.items():
        said = f"{name} ({words.counted(own.days, 'day', 'día', voice)})"
        if own.values:
            given, base, other = (voice.number(total / own.values, 2) for total in own.sums)
            unit = comparison.compared.vocabulary.quantities[name].type.unit
            said += voice.say(
                f": its mean in {unit} is {given} as given, {base} on the base side and {other} on the other",
                f": su media en {unit} es {given} en los archivos, {base} en la base y {other} en el otro",
            )
        yield said


def _balances(comparison: Comparison, voice: Voice) -> Iterator[str]:
    for (side, name), total in comparison.tally.balances.items():
        quantity = comparison.compared.vocabulary.quantities[name]
        size = f"{phrases.amount(total, quantity.type.unit, voice)} {_on({side}, voice)}"
        rest = voice.say("No total above values it.", "Ningún total de arriba lo valora.")
        yield from [f"{voice.text(quantity.label)} ({name}): {size}. {rest}"] if total != 0 else []


def _assumed(comparison: Comparison, voice: Voice) -> Iterator[str]:
    (base, other), quantities = comparison.compared.sides, comparison.compared.vocabulary.quantities
    assumptions, defaults = {**base.assumptions, **other.assumptions}, []
    for name in sorted(comparison.tally.assumed.difference(base.settings, other.settings)):
        if name in assumptions:
            yield phrases.assumption(quantities[name], assumptions, voice)
        else:
            defaults.append(
                f"{name} = {phrases.amount(quantities[name].default, quantities[name].type.unit, voice)}"
            )
    if defaults:
        yield f"{voice.say('By default', 'Por defecto')}: {'; '.join(defaults)}"


def _doubts(comparison: Comparison, voice: Voice) -> Iterator[str]:
    rulebook = comparison.compared.rules.rulebook
    changes = (own for at in comparison.acting_steps for own in comparison.tally.steps[at - 1].changes)
    weak: dict[tuple[str, str], list[str]] = {}
    for clause in (own.clause for own in changes if own.clause and own.clause.spec.evidence != "text"):
        weak.setdefault((clause.instrument.name, clause.spec.evidence), []).append(clause.spec.locator)
    for (name, evidence), locators in weak.items():
        several = f"({words.counted(len(locators), 'clause', 'cláusula', voice)})"
        yield f"{name} {several if locators[1:] else locators[0]}: {voice.evidence(evidence)}"
    for mark, sides in sorted(comparison.tally.doubts.items()):
        yield f"{phrases.mark_in_words(mark.kind, mark.subject, rulebook, voice)} ({_on(sides, voice)})"
