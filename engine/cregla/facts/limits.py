"""Bounds on what is read. All are far above real use."""

from cregla.errors import CreglaError, refusal
from cregla.wording import N_, _, number

MEGABYTE = 2**20
FILE_BYTES = 8192 * MEGABYTE  # text and Parquet, which are read in batches
WHOLE_FILE_BYTES = 512 * MEGABYTE  # unpacked workbooks, which are held in memory
ANSWER_BYTES = 512 * MEGABYTE  # an answer of XM's, or any other JSON file, which is held in memory too
ARCHIVE_BYTES = 4096 * MEGABYTE  # once unpacked
ARCHIVE_FILES = 50_000
ARCHIVE_DEPTH = 3
ROWS = 200_000_000
COLUMNS = 700
SHEET_CELLS = 40_000_000
LINE_CHARACTERS = 100_000
HEADER_ROWS = 30  # how far down a header is looked for
WHOLE_DIGITS = 18
FIRST_YEAR, LAST_YEAR = 1900, 2199
PROBLEMS_PER_FILE = 10
BATCH_CELLS = 1_000_000
BATCH_CHARACTERS = 6_000_000


_EXCESSES = {
    "megabytes": N_("it has more than {limit} MB of data"),
    "rows": N_("it has more than {limit} rows"),
    "columns": N_("it has more than {limit} columns"),
    "cells": N_("it has more than {limit} cells"),
    "characters": N_("it has more than {limit} characters in one line"),
}


def too_large(place: str, what: str, limit: int) -> CreglaError:
    return refusal(place, _(_EXCESSES[what], limit=number(limit)), _("Split it into smaller files."))


def check_size(place: str, size: int, limit: int) -> None:
    if size > limit:
        raise too_large(place, "megabytes", limit // MEGABYTE)
