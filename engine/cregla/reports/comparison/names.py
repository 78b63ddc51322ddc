"""What a comparison calls its sides, quantities, steps and amounts."""

from collections.abc import Collection, Iterable
from decimal import Decimal

from cregla.analysis.comparison.amounts import SIDES
from cregla.analysis.comparison.changes import Change
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.side import IN_FORCE, Side
from cregla.language.tree import Scalar
from cregla.language.units import PURE
from cregla.reports.grounds import amount
from cregla.wording import _, language, ngettext, number, pesos, pgettext

MILLION = 1_000_000


def side_title(side: Side) -> str:
    rest = side.label.removeprefix(IN_FORCE)
    return side.label if rest == side.label else pgettext("in a SPEC", "in-force") + rest


def title(compared: ComparedSides) -> str:
    base, other = map(side_title, compared.sides)
    return _("{other} against {base}", other=other, base=base)


def on_sides(sides: Collection[str]) -> str:
    if len(sides) == len(SIDES):
        return _("on both sides")
    return _("on the base side") if "base" in sides else _("on the other side")


def quantity_name(name: str, compared: ComparedSides) -> str:
    """Ids are English words, so they serve only an English reader."""
    return name if language() == "en" else str(compared.vocabulary.quantities[name].label)


def quantity_names(names: Iterable[str], compared: ComparedSides, most: int = 8) -> str:
    return some((quantity_name(name, compared) for name in names), most)


def some(items: Iterable[str], most: int = 8) -> str:
    """The first few, and how many more. Semicolons part those that hold commas."""
    listed = list(items)
    separator = "; " if any(", " in item for item in listed[:most]) else ", "
    return separator.join(listed[:most]) + (f" (+{len(listed) - most})" if listed[most:] else "")


def days(count: int) -> str:
    return ngettext("{count} day", "{count} days", count)


def in_millions(cop: Decimal) -> str:
    if abs(cop) < MILLION:
        return f"{pesos(cop)} COP"
    return _("{amount} million COP", amount=number(cop / MILLION, 1))


def typed_value(name: str, value: Scalar | None, compared: ComparedSides) -> str:
    """With its unit; and as a percentage too, where that is how a rule states it."""
    unit, rules = compared.vocabulary.quantities[name].type.unit, compared.rules.rulebook.by_quantity[name]
    if isinstance(value, Decimal) and unit == PURE and any(rule.spec.unit == "%" for rule in rules):
        return f"{number(value)} ({number(value * 100)} %)"
    return amount(value, unit)


def step_name(changes: Iterable[Change], compared: ComparedSides) -> str:
    """Clauses of one instrument name it once."""
    names, last = [], None
    for change in changes:
        name, instrument = _change_name(change, compared), change.clause and change.clause.instrument
        names.append(
            name.removeprefix(instrument.name).strip() if instrument and instrument is last else name
        )
        last = instrument
    return " + ".join(names)


def _change_name(change: Change, compared: ComparedSides) -> str:
    if clause := change.clause:
        alike = [each for each in compared.changes if each.clause and each.clause.citation == clause.citation]
        cited = clause.citation + (f" [{clause.spec.id}]" if len(alike) > 1 else "")
        return cited if change.brought else _("Without {clause}", clause=cited)
    count = ngettext("{count} value", "{count} values", change.values)
    if change.kind == "inputs":
        named = quantity_names(sorted(change.quantities), compared, 4)
        return _("Inputs, parties and days") + (f" ({named}: {count})" if named else "")
    name = quantity_name(change.subject, compared)
    if change.kind == "input":
        return _("Input {name} ({values})", name=name, values=count)
    if change.kind == "definition":
        return _("Definition of {name}", name=name)
    is_setting = change.kind == "setting"
    old, new = (
        typed_value(change.subject, values[change.subject], compared) if change.subject in values else None
        for values in (side.settings if is_setting else side.assumptions for side in compared.sides)
    )
    if old and new:
        said = _("{name} = {new} (was {old})", name=name, new=new, old=old)
    else:
        said = f"{name} = {new}" if new else _("{name} no longer {old}", name=name, old=old)
    return said if is_setting else f"--assume {said}"
