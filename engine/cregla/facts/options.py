"""What the user may say about files that cannot say it themselves."""

import codecs
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from cregla.errors import refusal
from cregla.wording import _

DECIMAL_MARKS = {"point": ".", "punto": ".", ".": ".", "comma": ",", "coma": ",", ",": ","}
DATE_ORDERS = ("dmy", "mdy")


@dataclass(frozen=True)
class ReadOptions:
    version: str | None = None  # the settlement version to use instead of the latest
    decimal: str | None = None  # point or comma, for a file whose numbers could be either
    date_order: str | None = None  # dmy or mdy, for a file whose dates could be either
    encoding: str | None = None  # for text that is not Unicode; Windows-1252 otherwise
    aliases: Path | None = None  # a table of other names for plants and agents
    day: date | None = None  # of a daily file that states none; for ASIC's, only its year counts
    # The period to be settled. Cells that conflict on other days do not stop the reading.
    start: date | None = None
    end: date | None = None

    def __post_init__(self) -> None:
        if self.decimal is not None and self.decimal not in DECIMAL_MARKS:
            raise refusal(
                "--decimal",
                _("{word} is not a decimal mark", word=repr(self.decimal)),
                _("Write point or comma."),
            )
        if self.date_order is not None and self.date_order not in DATE_ORDERS:
            remedy = _("Write dmy for day first, or mdy for month first.")
            raise refusal("--date-order", _("{word} is not an order", word=repr(self.date_order)), remedy)
        if self.encoding is not None:
            try:
                "".encode(self.encoding)
                codecs.getincrementaldecoder(self.encoding)
            except (LookupError, ValueError):
                remedy = _("Usual ones are cp1252, cp850, latin-1 and mac-roman.")
                raise refusal(
                    "--encoding", _("unknown encoding {word}", word=repr(self.encoding)), remedy
                ) from None
