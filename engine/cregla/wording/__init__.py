"""Speak to the reader in English or Spanish: one catalogue of messages, and each language's formats."""

from cregla.wording.formats import day, listing, month, number, pesos
from cregla.wording.languages import LANGUAGES, choose_language, language, speaking
from cregla.wording.messages import N_, _, ngettext, pgettext

__all__ = [
    "LANGUAGES",
    "N_",
    "_",
    "choose_language",
    "day",
    "language",
    "listing",
    "month",
    "ngettext",
    "number",
    "pesos",
    "pgettext",
    "speaking",
]
