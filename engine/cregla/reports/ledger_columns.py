"""The ledger's columns as a reader sees them: their headings, and their ids put into words."""

from collections.abc import Callable

import polars as pl

from cregla.reports.blocks import Heading
from cregla.reports.grounds import evidence
from cregla.reports.marks import written_mark
from cregla.rulebook.model import Rulebook
from cregla.wording import _, language, pgettext


def ledger_headings() -> dict[str, Heading]:
    return {
        "date": Heading(_("Date"), "date"),
        "hour": Heading(_("Hour"), "count"),
        "agent": Heading(_("Agent")),
        "plant": Heading(_("Plant")),
        "item": Heading(_("Item")),
        "concept": Heading(_("Concept")),
        "quantity": Heading(pgettext("ledger", "Quantity"), "number"),
        "price": Heading(_("Price"), "number"),
        "amount_cop": Heading(_("COP received (+) or paid (-)"), "pesos"),
        "status": Heading(_("Status")),
        "rule": Heading(_("Rule")),
        "case": Heading(_("Case")),
        "clause": Heading(_("Clause")),
        "evidence": Heading(_("Evidence")),
        "assumed": Heading(_("Assumes")),
        "lacks": Heading(_("Lacks")),
        "flags": Heading(_("Cautions")),
        "source": Heading(_("XM's file and cell")),
    }


def in_readers_words(lines: pl.DataFrame, rulebook: Rulebook) -> pl.DataFrame:
    """In English the ids are words already, and are those that the commands take."""
    if language() == "en":
        return lines
    statuses = {"computed": _("computed"), "published": _("published by XM"), "missing": _("missing")}

    def marks(listed: str) -> str:
        return "; ".join(written_mark(mark, rulebook) for mark in listed.split(", "))

    wordings: dict[str, Callable[..., str]] = {
        "concept": lambda name: str(rulebook.vocabulary.quantities[name].label),
        "status": statuses.__getitem__,
        "evidence": evidence,
        **dict.fromkeys(("assumed", "lacks", "flags"), marks),
    }
    return lines.with_columns(
        lines[name].replace({text: worded(text) for text in lines[name].drop_nulls().unique()})
        for name, worded in wordings.items()
        if name in lines.columns
    )
