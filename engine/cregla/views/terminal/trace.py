"""A trace as a tree."""

from collections.abc import Iterator
from decimal import Decimal

from rich.console import Group
from rich.text import Text
from rich.tree import Tree

from cregla.evaluation.grid import Key
from cregla.rulebook.model import Rulebook
from cregla.trace.derivation import Derivation, Test, Working
from cregla.trace.steps import Across, Explanation, Step
from cregla.views import phrases
from cregla.views.wording import Voice

_STYLES = {"missing": "bold red", "assumed": "bold yellow"}


def explanation_report(explanation: Explanation, voice: Voice) -> Group:
    own, run = explanation.root.derivation, explanation.run
    name = run.manifest.names.get(own.quantity.grain.entity, {}).get(own.key.entity or "")
    who = f"{own.key.entity} ({name})" if name and name != own.key.entity else own.key.entity
    when = phrases.period(own.key, own.quantity.grain.time, voice)
    title = ", ".join(filter(None, (voice.text(own.quantity.label), who, when)))
    tree = TraceTree(run.rulebook, voice)
    lines = map(Text, _ledger_note(explanation, voice))
    return Group(Text(title, "bold"), *lines, Text(), tree.of(explanation.root), *tree.notes())


def _ledger_note(explanation: Explanation, voice: Voice) -> Iterator[str]:
    say, line, own = voice.say, explanation.line, explanation.root.derivation
    if line is None:
        if own.quantity.ledger:
            yield say("The ledger has no line for this.", "El libro no tiene línea por esto.")
    elif line["amount_cop"] is None:
        yield f"{say('Ledger: MISSING, for want of', 'Libro: FALTANTE, por carecer de')} {line['lacks']}"
    else:
        side = say("paid", "pagados") if line["amount_cop"] < 0 else say("received", "recibidos")
        yield f"{say('Ledger', 'Libro')}: {voice.pesos(abs(line['amount_cop']))} COP {side}, {line['clause']}"
    if line and line["assumed"]:
        yield f"{say('Assumes', 'Supone')}: {line['assumed']}"
    for flag in line["flags"].split(", ") if line and line["flags"] else ():
        kind, _, clause = flag.partition(":")
        words = phrases.mark_in_words(kind, clause, explanation.run.rulebook, voice)
        yield f"{say('Caution', 'Atención')}: {words}"


class TraceTree:
    """Draws steps, and gathers the clauses and readings that they cite, to list each once beneath."""

    def __init__(self, rulebook: Rulebook, voice: Voice) -> None:
        self.rulebook = rulebook
        self.voice = voice
        self.clauses: dict[str, str] = {}
        self.readings: dict[str, str] = {}
        self.folds: set[str | None] = set()

    def of(self, step: Step, parent: Key | None = None) -> Tree:
        own = step.derivation
        body = [] if step.fold else list(self._ruling(own))
        tree = Tree(Text("\n").join([self._headline(step, parent), *body]), guide_style="dim")
        tree.children += [self.of(inner, own.key) for inner in step.inputs]
        tree.children += [self._across(across, own.key) for across in step.aggregates]
        return tree

    def notes(self) -> Iterator[Text]:
        say = self.voice.say
        for title, notes in (
            (say("Clauses", "Cláusulas"), self.clauses),
            (say("Readings", "Interpretaciones"), self.readings),
        ):
            if notes:
                yield Text(f"\n{title}", "bold")
                yield from (Text(f"- {note}") for note in notes.values())
        if "earlier-day" in self.folds:
            yield Text(
                say("\nOpen earlier days with --days-back N.", "\nAbra días anteriores con --days-back N.")
            )
        if "other-row" in self.folds:
            yield Text(
                say(
                    "\nOpen a value marked … with its own --concept. --rows N lists more rows.",
                    "\nAbra un valor marcado … con su propio --concept. --rows N lista más filas.",
                )
            )

    def _where(self, key: Key, time: str, parent: Key | None) -> str:
        """Only what differs from the step above."""
        if parent is None:
            return ""
        parts = [key.entity] if key.entity and key.entity != parent.entity else []
        if key.at(time, None) != parent.at(time, None):
            parts.append(phrases.period(key, time, self.voice))
        return ", ".join(parts)

    def _headline(self, step: Step, parent: Key | None) -> Text:
        own, voice, quantity = step.derivation, self.voice, step.derivation.quantity
        symbol = f" ({quantity.symbol})" if quantity.symbol != quantity.name else ""
        where = self._where(own.key, quantity.grain.time, parent)
        shown = phrases.amount(own.value, quantity.type.unit, voice)
        if quantity.ledger and isinstance(own.value, Decimal):
            shown = f"{voice.pesos(own.value)} COP"
        text = Text(f"{quantity.name}{symbol}{f' [{where}]' if where else ''} = ")
        text.append(shown.upper() if own.value is None else shown, _STYLES.get(own.status, "bold"))
        self.folds.add(step.fold)
        note = phrases.origin_in_words(own, voice)
        if step.fold:
            note = voice.say("(see above)", "(ver arriba)") if step.fold == "repeated" else "…"
        return text.append(
            f"  {'' if step.fold else '← '}{note}" if note else "", _STYLES.get(own.status, "green")
        )

    def _ruling(self, own: Derivation) -> Iterator[Text]:
        voice, case, clause = self.voice, own.case, own.clause
        if own.rule and clause:
            named = f", {voice.say('case', 'caso')} {case.id}" if case and len(own.rule.cases) > 1 else ""
            yield Text(f"  {clause.citation}{named} [{voice.evidence(clause.spec.evidence)}]", "cyan")
            grounds = phrases.grounds(clause, own.rule, self.rulebook, voice)
            self.clauses.setdefault(clause.id, f"{grounds}. {voice.text(clause.spec.restatement)}")
        yield from (
            Text(f"  {self._test(test, own)}", "" if test.working.value else "dim") for test in own.tests
        )
        if own.working:
            rounded = own.working.value != own.value
            yield Text(
                f"  {self._working(own.working)}{f' = {voice.value(own.working.value)}' if rounded else ''}"
            )
        if reason := case and (case.label or case.not_covered):
            yield Text(f"  {voice.text(reason)}")
        yield from (Text(f"  {name}: {value}") for name, value in own.details.items())
        for reading in own.readings:
            name = f"{clause.instrument.name if clause else ''}, {reading.id}"
            self.readings[name] = f"{name}: {voice.text(reading.decision)}"

    def _working(self, working: Working, joint: str = " = ") -> str:
        symbols = phrases.in_symbols(working.formula, self.rulebook.vocabulary)
        if not working.notes.terms:
            return working.formula.text
        numbers = phrases.in_numbers(working, self.rulebook.vocabulary, self.voice)
        return f"{symbols}{joint}{numbers}"

    def _test(self, test: Test, own: Derivation) -> str:
        say, value = self.voice.say, test.working.value
        sign = "?" if value is None else "✓" if value else "✗"
        if test.case:
            what = f"{say('case', 'caso')} {test.case.id}"
        else:
            what = say("applies", "aplica") if test.rule is own.rule else f"{test.rule.clause.citation}"
        return f"{sign} {what}: {self._working(test.working, ', ' + say('here', 'aquí') + ' ')}"

    def _across(self, across: Across, parent: Key) -> Tree:
        voice, count = self.voice, len(across.group.members)
        symbols = phrases.in_symbols(across.node, self.rulebook.vocabulary)
        rows = f"{voice.number(count)} {voice.say('row', 'fila')}{'s' if count != 1 else ''}"
        tree = Tree(Text(f"{symbols} = {voice.value(across.group.value)}  ({rows})"))
        for row in across.rows:
            key = row.member.key
            steps = [self.of(step, key) for step in row.inputs]
            label = (
                self._where(key, across.node.over.time, parent)
                or key.entity
                or phrases.period(key, "hour", voice)
            )
            tree.add(Text(f"{label}: {voice.value(row.member.value)}")).children += steps
        if hidden := count - len(across.rows):
            self.folds.add("other-row")
            tree.add(Text(voice.say(f"and {hidden} more", f"y {hidden} más"), "dim"))
        return tree
