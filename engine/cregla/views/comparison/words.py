"""What every view says of a comparison: its findings, the names of its steps, and its reservations."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

import polars as pl

from cregla.analysis.comparison.changes import Change
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.published import NO_RULE, Unseen
from cregla.analysis.comparison.result import GROUPINGS, Comparison
from cregla.analysis.comparison.without_effect import NO_EFFECT
from cregla.evaluation import marks
from cregla.evaluation.marks import Mark
from cregla.facts.catalogue import suppliers
from cregla.facts.spelling import some
from cregla.views import phrases
from cregla.views.wording import Voice

MILLION = 1_000_000
NAMED_PAYMENTS = 3


def title(compared: ComparedSides, voice: Voice) -> str:
    base, other = compared.sides
    return voice.say(f"{other.label} against {base.label}", f"{other.label} frente a {base.label}")


def span(compared: ComparedSides, voice: Voice) -> str:
    first, last = compared.days[0], compared.days[-1]
    days = counted(len(compared.days), "day", "día", voice)
    return f"{first} {voice.say('to', 'a')} {last} ({days})" if last > first else str(first)


def counted(count: int, en: str, es: str, voice: Voice) -> str:
    plural = "" if count == 1 else voice.say("s", "es" if es.endswith("r") else "s")
    return f"{voice.number(count)} {voice.say(en, es)}{plural}"


def side_name(side: str, voice: Voice) -> str:
    return voice.say("base", "base") if side == "base" else voice.say("other", "otro")


def in_millions(amount: Decimal, voice: Voice) -> str:
    if abs(amount) < MILLION:
        return f"{voice.pesos(amount)} COP"
    return f"{voice.number(amount / MILLION, 1)} {voice.say('million COP', 'millones de COP')}"


def change_name(change: Change, compared: ComparedSides, voice: Voice) -> str:
    say, name = voice.say, change.subject
    if clause := change.clause:
        alike = [own for own in compared.changes if own.clause and own.clause.citation == clause.citation]
        cited = clause.citation + (f" [{clause.spec.id}]" if len(alike) > 1 else "")
        return cited if change.brought else say(f"Without {cited}", f"Sin {cited}")
    if change.kind in ("input", "inputs"):
        count = counted(change.values, "value", "valor", voice)
        if change.kind == "input":
            return say(f"Input {name} ({count})", f"Dato {name} ({count})")
        named = f" ({some(sorted(change.quantities), 4)}: {count})" if change.quantities else ""
        return say(f"Inputs, parties and days{named}", f"Datos, participantes y días{named}")
    if change.kind == "definition":
        return say(f"Definition of {name}", f"Definición de {name}")
    unit = compared.vocabulary.quantities[name].type.unit
    old, new = (
        phrases.amount(values[name], unit, voice) if name in values else None
        for values in (
            own.settings if change.kind == "setting" else own.assumptions for own in compared.sides
        )
    )
    said = f"{name} = {new}" if new else say(f"{name} no longer {old}", f"{name} deja de ser {old}")
    said += say(f" (was {old})", f" (era {old})") if old and new else ""
    return said if change.kind == "setting" else f"--assume {said}"


def step_name(changes: Iterable[Change], compared: ComparedSides, voice: Voice) -> str:
    """Clauses of one instrument name it once."""
    names, last = [], None
    for change in changes:
        name, instrument = change_name(change, compared, voice), change.clause and change.clause.instrument
        names.append(
            name.removeprefix(instrument.name).strip() if instrument and instrument is last else name
        )
        last = instrument
    return " + ".join(names)


def displaced(changes: Sequence[Change]) -> list[str]:
    """The clauses whose rules these take the place of."""
    own = {change.subject for change in changes}
    clauses = (rule.clause for change in changes for rule in change.dropped)
    return list(dict.fromkeys(clause.citation for clause in clauses if clause.id not in own))


def findings(comparison: Comparison, voice: Voice) -> list[str]:
    """The answer, in a few sentences."""
    say, (whole,) = voice.say, comparison.totals().to_dicts()
    said = [say(own.en, own.es) for own in comparison.notices if own.kind == NO_EFFECT]
    lines, changed = voice.number(whole["lines"]), voice.number(whole["changed"])
    if not whole["lines"]:
        said.append(say("No line could be compared.", "No se pudo comparar ninguna línea."))
    elif not comparison.tally.steps:
        said.append(
            say(
                f"The two sides differ in nothing that these payments rest on ({lines} lines).",
                f"Los dos lados no difieren en nada de lo que dependan estos pagos ({lines} líneas).",
            )
        )
    else:
        said.append(
            say(f"Lines that differ: {changed} of {lines}.", f"Líneas que difieren: {changed} de {lines}.")
        )
    if whole["changed"]:
        said += [*_payments(comparison, voice), *_causes(comparison, voice), *_demand(comparison, voice)]
    if not comparison.is_complete:
        said.append(
            say(
                "This may not be the whole effect: see below what is set apart or cannot be seen.",
                "Puede que este no sea todo el efecto: vea abajo lo que se aparta o no se puede ver.",
            )
        )
    return said


def _payments(comparison: Comparison, voice: Voice) -> Iterator[str]:
    say, vocabulary = voice.say, comparison.compared.vocabulary
    moved = comparison.totals("concept").select("concept", "difference_cop").rows()
    for name, amount in sorted((row for row in moved if row[1]), key=lambda row: -abs(row[1]))[
        :NAMED_PAYMENTS
    ]:
        quantity, size = vocabulary.quantities[name], in_millions(abs(amount), voice)
        pays = quantity.ledger is not None and quantity.ledger.party == "pays"
        more = say("more", "más") if (amount < 0) == pays else say("less", "menos")
        who = {"plant": say("generators", "los generadores"), "agent": say("agents", "los agentes")}
        verb = say("pay", "pagan") if pays else say("receive", "reciben")
        whom = who.get(quantity.grain.entity, say("its parties", "sus titulares"))
        yield f"{voice.text(quantity.label)}: {whom} {verb} {size} {more}."


def _causes(comparison: Comparison, voice: Voice) -> Iterator[str]:
    say, steps = voice.say, comparison.tally.steps
    effects = comparison.attribution(*GROUPINGS).filter(pl.col("effect_cop") != 0)
    acting = [steps[at - 1] for at in effects["step"].unique()]
    if comparison.compared.are_runs:
        causes = {step.cause for step in acting}
        if causes == {"inputs"}:
            yield say("The inputs caused it, not the rules.", "La causa son los datos, no las reglas.")
        elif causes == {"rules"}:
            yield say("The rules caused it, not the inputs.", "La causa son las reglas, no los datos.")
        elif causes:
            yield say("Both the inputs and the rules had a part.", "Influyeron los datos y las reglas.")
    if len(acting) == 1:
        name = step_name(acting[0].changes, comparison.compared, voice)
        yield say(f"All of it is due to {name}.", f"Todo se debe a {name}.")


def _demand(comparison: Comparison, voice: Voice) -> Iterator[str]:
    say, demand = voice.say, comparison.demand
    if demand.cost_cop is not None and demand.cop_per_kwh is not None:
        size, rate = in_millions(abs(demand.cost_cop), voice), voice.number(abs(demand.cop_per_kwh), 4)
        more = say("more", "más") if demand.cost_cop > 0 else say("less", "menos")
        said = say(
            f"Demand pays {rate} COP/kWh {more} ({size})", f"La demanda paga {rate} COP/kWh {more} ({size})"
        )
        said = said if demand.cost_cop else say("Demand pays the same", "La demanda paga lo mismo")
        apart = counted(demand.set_apart, "line", "línea", voice)
        rest = say(f", leaving out {apart} set apart", f", sin contar {apart} aparte")
        yield f"{said}{rest if demand.set_apart else ''}."
        return
    if not demand.energy_kwh:
        why = say(
            "the files do not give the retailers' demand",
            "los archivos no dan la demanda de los comercializadores",
        )
    elif demand.left_out:
        why = f"{say('the comparison lacks', 'a la comparación le falta')} {some(demand.left_out, 4)}"
    else:
        why = say("its lines are set apart", "sus líneas quedan aparte")
    yield say(f"The effect on demand is unknown: {why}.", f"No se conoce el efecto sobre la demanda: {why}.")
    if comparison.difference and comparison.generation:
        rate = voice.number(abs(comparison.difference) / comparison.generation, 4)
        yield say(
            f"For scale, the net difference is {rate} COP for each kWh generated.",
            f"Como referencia, la diferencia neta es de {rate} COP por kWh generado.",
        )


def want(mark: Mark, compared: ComparedSides, voice: Voice) -> str:
    """What a value lacks, with the file of XM's that would supply it."""
    if mark.kind == marks.LACKS:
        return f"{mark.subject} [{files[0]}]" if (files := suppliers(mark.subject)) else mark.subject
    if mark.subject == NO_RULE:
        return voice.say("a rule that applies on both sides", "una regla que aplique en ambos lados")
    return phrases.mark_in_words(mark.kind, mark.subject, compared.rules.rulebook, voice)


def unseen_in_words(unseen: Unseen, compared: ComparedSides, voice: Voice) -> str:
    say, name, days = voice.say, unseen.quantity, counted(unseen.days, "day", "día", voice)
    clauses = (own.clause.instrument.name if own.clause else own.subject for own in unseen.changes)
    causes = some(dict.fromkeys(clauses), 4)
    if len(unseen.changes) == 1 and unseen.changes[0].clause:
        causes = unseen.changes[0].clause.citation
    how = say("as the files give it", "como lo dan los archivos")
    how = say("as --assume gives it", "como lo da --assume") if unseen.is_assumed else how
    said = say(
        f"{name} is {how} on both sides ({days}), though it rests on {causes}.",
        f"{name} queda {how} en ambos lados ({days}), aunque depende de {causes}.",
    )
    needs = some((want(mark, compared, voice) for mark in sorted(unseen.needs)), 6)
    return (
        f"{said} {say('To recompute it needs', 'Para recalcularlo hace falta')}: {needs}." if needs else said
    )


def legend(voice: Voice) -> list[str]:
    return [
        voice.say(
            "Amounts are received (+) or paid (-). A difference is the other side less the base: + gains.",
            "Montos recibidos (+) o pagados (-). La diferencia es el otro lado menos la base: + es ganancia.",
        ),
        voice.say(
            "A step moves what its winners gain or its losers lose. Under Demand, + is what it pays more.",
            "Un paso mueve lo que ganan unos o pierden otros. En Demanda, + es lo que esta paga de más.",
        ),
    ]
