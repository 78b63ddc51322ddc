"""What every view says of clauses, marks and the origin of a value."""

from collections.abc import Mapping
from datetime import date

from cregla.evaluation import marks
from cregla.evaluation.grid import Key
from cregla.language import tree
from cregla.language.types import Formula
from cregla.language.writer import write
from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.trace.derivation import Derivation, Working
from cregla.views.wording import Voice

_UNDEFINED = {
    marks.DIVISION_BY_ZERO: ("a division by zero", "una división por cero"),
    marks.NO_ROWS: ("no row to take a value from", "no hay filas de donde tomar un valor"),
    marks.PART_MONTH: ("it needs the whole month", "requiere el mes completo"),
    marks.NO_WEIGHTS: ("nobody to share a total among", "no hay entre quiénes repartir un total"),
    marks.NO_DAY_BEFORE: ("the day before is not in the files", "el día anterior no está en los archivos"),
    marks.INFEASIBLE: (
        "no schedule meets the demand; explain names the hours",
        "ningún programa atiende la demanda; explain indica las horas",
    ),
    marks.TIME_LIMIT: (
        "the solver ran out of time before it proved an optimum",
        "se agotó el tiempo antes de probar un óptimo",
    ),
}


def period(key: Key, time: str, voice: Voice) -> str:
    day = f"{key.date:%Y-%m}" if time == "month" else str(key.date)
    return f"{day} {voice.say('hour', 'hora')} {key.hour}" if key.hour else day


def amount(value: tree.Scalar | None, unit: object, voice: Voice) -> str:
    """A value with its unit."""
    shown = voice.value(value)
    return shown if value is None or unit is None or str(unit) == "1" else f"{shown} {unit}"


def assumption(quantity: Quantity, assumptions: Mapping[str, tree.Scalar], voice: Voice) -> str:
    """What was taken for a quantity that no file gives, and on whose word."""
    value = amount(assumptions.get(quantity.name, quantity.default), quantity.type.unit, voice)
    how = "--assume" if quantity.name in assumptions else voice.say("by default", "por defecto")
    return f"{quantity.name} = {value}, {how}"


def in_symbols(formula: Formula | tree.Node, vocabulary: Vocabulary) -> str:
    def symbol(node: tree.Node) -> str | None:
        return vocabulary.quantities[node.name].symbol if isinstance(node, tree.Reference) else None

    return write(formula.node if isinstance(formula, Formula) else formula, symbol)


def in_numbers(working: Working, vocabulary: Vocabulary, voice: Voice) -> str:
    """The formula with each input's value in its place. A branch not taken stays in symbols."""

    def number(node: tree.Node) -> str | None:
        if node not in working.notes.terms:
            if isinstance(node, tree.Literal) and not isinstance(node.value, str):
                return voice.value(node.value)
            return None if isinstance(node, tree.Operation) else in_symbols(node, vocabulary)
        shown = voice.value(working.notes.terms[node])
        return f"({shown})" if shown.startswith("-") else shown

    return write(working.formula.node, number)


def dates_of(clause: Clause, voice: Voice, last_day: date = date.max) -> str:
    """When a clause applies, and how well that is known."""
    say, effective = voice.say, clause.effective
    until = f" {say('to', 'al')} {last_day}" if last_day != date.max else ""
    if clause.instrument.kind == "proposal":
        return say("a proposal, never in force", "propuesta, nunca vigente")
    assert effective is not None
    doubt = ""
    if effective.window:
        first, last = effective.window
        doubt = say(f"; any day from {first} to {last}", f"; cualquier día del {first} al {last}")
    known = f"{say('date', 'fecha')}: {voice.evidence(effective.evidence)}"
    return f"{say('from', 'del' if until else 'desde')} {effective.start}{until} ({known}{doubt})"


def grounds(clause: Clause, rule: Rule, rulebook: Rulebook, voice: Voice) -> str:
    """A citation with its evidence and dates."""
    dates = dates_of(clause, voice, rulebook.last_day(rule))
    return f"{clause.citation}: {voice.evidence(clause.spec.evidence)}; {dates}"


def mark_in_words(kind: str, subject: str, rulebook: Rulebook, voice: Voice) -> str:
    """Of a mark that is not about a quantity."""
    say = voice.say
    if kind == marks.UNDEFINED:
        return say(*_UNDEFINED.get(subject, (subject, subject)))
    clause = rulebook.clauses[subject]
    if kind == marks.NOT_COVERED:
        return (
            f"{clause.citation}: {say('a case that the rules do not cover', 'caso que las reglas no cubren')}"
        )
    if kind == marks.NOT_ENCODED:
        return (
            f"{clause.citation} {say('may apply, and is not encoded', 'puede aplicar y no está codificada')}"
        )
    first, last = clause.effective.window if clause.effective and clause.effective.window else ("?", "?")
    began = say(
        f"began on an unknown day from {first} to {last}", f"empezó un día incierto del {first} al {last}"
    )
    return f"{clause.citation} {began}"


def written_mark(mark: str, rulebook: Rulebook, voice: Voice) -> str:
    """Of a mark as the ledger writes it. A quantity's name stays as it is."""
    kind, _, subject = mark.partition(":")
    return mark_in_words(kind, subject, rulebook, voice) if subject else mark


def origin_in_words(derivation: Derivation, voice: Voice) -> str:
    """Where a value that no rule computed came from."""
    say, cell = voice.say, derivation.cell
    if cell:
        version = f" [{cell.source.version}]" if cell.source.version else ""
        blank = say("blank, which there means zero", "en blanco, que allí significa cero")
        return f"{cell.source.file}{version}, {cell.address or blank}"
    return {
        "assumed": say("ASSUMED with --assume", "SUPUESTO con --assume"),
        "default": say("ASSUMED: no file gives it", "SUPUESTO: ningún archivo lo da"),
        "no-rule": say("no rule applies", "ninguna regla aplica"),
        "absent": say("no file gives it, and no rule applies", "ningún archivo lo da y ninguna regla aplica"),
    }.get(derivation.origin, "")
