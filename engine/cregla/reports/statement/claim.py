"""One claim, on one printed page."""

from collections.abc import Iterator
from decimal import Decimal

from cregla import wording
from cregla.analysis.statement.claims import Claim, ClaimedHour
from cregla.analysis.statement.result import Statement
from cregla.reports.audit.verdicts import place
from cregla.reports.blocks import Block, Bullets, Column, Fact, Facts, Paragraph, Section, Table, Value
from cregla.reports.derivation import origin_in_words
from cregla.reports.formulas import in_numbers, in_symbols
from cregla.reports.grounds import grounds
from cregla.reports.marks import written_mark
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _

# With more hours than this, the inputs' cells are given for the first alone, to keep to one page.
_HOURS_WITH_INPUTS = 3


def arithmetic(hour: ClaimedHour) -> str:
    working = hour.derivation.working
    return in_numbers(working, hour.vocabulary) if working else "0"


def direction(claim: Claim) -> str:
    return _("In the company's favour") if claim.favours_company else _("Against the company")


def claim_section(statement: Statement, claim: Claim, number: int) -> Section:
    rulebook = statement.rulebook
    files = dict.fromkeys(place({**hour.line, "cell": "-"}).removesuffix(", -") for hour in claim.hours)
    facts = [
        Fact(_("Company"), party(statement)),
        *([Fact(_("Plant"), _plant(statement, claim.plant))] if claim.plant else []),
        Fact(_("XM's file"), "; ".join(files)),
        *(Fact(_("Formula"), formula) for formula in _formulas(claim, rulebook.vocabulary)),
    ]
    clauses = [
        f"{grounds(clause, rule, rulebook)}. {clause.spec.restatement}"
        for clause, rule in claim.grounds.items()
    ]
    blocks: list[Block] = [
        Paragraph(_finding(claim), "answer"),
        Facts(facts),
        _hours(claim),
        Section(_("Inputs"), [Bullets(list(_inputs(claim)))]),
        Section(_("Grounds"), [Bullets(clauses)]),
        *(Paragraph(text, "caution") for text in _cautions(statement, claim)),
    ]
    title = _("Claim {number}: {concept}, {day}", number=number, concept=claim.payment.label, day=claim.day)
    return Section(
        title, blocks, ["page", "workbook"], _("Claim {number}", number=number), True, f"claim-{number}"
    )


def party(statement: Statement) -> str:
    return statement.agent if statement.name == statement.agent else f"{statement.name} ({statement.agent})"


def _plant(statement: Statement, code: str) -> str:
    name = statement.facts.names.get("plant", {}).get(code, code)
    return code if name == code else f"{name} ({code})"


def _finding(claim: Claim) -> str:
    sums = {
        side: wording.pesos(_size(claim, claim.total(f"{side}_cop"))) for side in ("published", "computed")
    }
    sums["difference"] = wording.pesos(claim.difference_cop)
    if _is_paid(claim):
        said = _("XM charged {published} COP, where the rules give {computed} COP.", **sums)
    else:
        said = _("XM paid {published} COP, where the rules give {computed} COP.", **sums)
    if claim.favours_company:
        return said + " " + _("The company is owed {difference} COP.", **sums)
    return said + " " + _("The company would have to give back {difference} COP.", **sums)


def _is_paid(claim: Claim) -> bool:
    return claim.payment.ledger is not None and claim.payment.ledger.party == "pays"


def _size(claim: Claim, amount: Decimal) -> Decimal:
    """As XM's file writes it: positive whoever pays."""
    return -amount if _is_paid(claim) else amount


def _formulas(claim: Claim, vocabulary: Vocabulary) -> list[str]:
    steps = (hour.derivation for hour in claim.hours)
    return list(
        dict.fromkeys(
            f"{step.quantity.symbol} = {in_symbols(step.working.formula, vocabulary)}"
            for step in steps
            if step.working
        )
    )


def _hours(claim: Claim) -> Table:
    def pesos(title: str, key: str) -> Column[ClaimedHour]:
        return Column(title, lambda hour: _size(claim, hour.line[key]), "pesos")

    columns = [
        Column[ClaimedHour](_("Hour"), lambda hour: hour.line["hour"] or "", "count"),
        Column[ClaimedHour](_("Cell"), lambda hour: hour.line["cell"] or _("(blank)")),
        pesos(_("XM's figure"), "published_cop"),
        Column(_("Arithmetic"), arithmetic),
        pesos(_("By the rules"), "computed_cop"),
        pesos(_("Difference"), "difference_cop"),
    ]
    table = Table.of(columns, claim.hours)
    published, computed, difference = (
        _size(claim, claim.total(f"{side}_cop")) for side in ("published", "computed", "difference")
    )
    total: list[Value] = ["", _("Total"), published, "", computed, difference]
    return Table(table.headings, table.rows, total if len(claim.hours) > 1 else None)


def _inputs(claim: Claim) -> Iterator[str]:
    for hour in claim.hours if len(claim.hours) <= _HOURS_WITH_INPUTS else claim.hours[:1]:
        for step in hour.inputs:
            origin = origin_in_words(step) or (step.clause.citation if step.clause else "")
            when = (
                " (" + _("hour {hour}", hour=step.key.hour) + ")"
                if step.key.hour and len(claim.hours) > 1
                else ""
            )
            yield f"{step.quantity.symbol}, {step.quantity.label}{when}: {origin}"


def _cautions(statement: Statement, claim: Claim) -> Iterator[str]:
    if claim.explainable_cop:
        yield _(
            "Up to {amount} COP of this could be due to an input that the files do not give.",
            amount=wording.pesos(claim.explainable_cop),
        )
    flags = dict.fromkeys(
        flag for hour in claim.hours for flag in (hour.line["flags"] or "").split(", ") if flag
    )
    yield from (written_mark(flag, statement.rulebook) for flag in flags)
