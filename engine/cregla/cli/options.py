"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from cregla.errors import refusal
from cregla.wording import _, language


def _spoken(_default: str) -> str:
    return language()


Paths = Annotated[list[Path], Argument(metavar="PATH...", help="Files, or folders of them.")]
RunFolder = Annotated[Path, Argument(metavar="RUN", help="A folder written by settle.")]
Json = Annotated[bool, Option("--json", help="Print JSON, with amounts as strings.")]
# Every command takes --lang. This hands the language to one that needs it as a value.
Lang = Annotated[str, Option("--lang", hidden=True, callback=_spoken)]
Force = Annotated[bool, Option("--force", help="Replace what an earlier command wrote there.")]

From = Annotated[str | None, Option("--from", metavar="DATE", help="The first operating day.")]
To = Annotated[str | None, Option("--to", metavar="DATE", help="The last operating day.")]
Only = Annotated[list[str] | None, Option("--only", metavar="CONCEPT", help="Only this payment; repeatable.")]

Hour = Annotated[int | None, Option("--hour", metavar="H", help="From 1 to 24.")]
Plant = Annotated[str | None, Option("--plant", metavar="P", help="Its code or name.")]
Agent = Annotated[str | None, Option("--agent", metavar="A", help="Its code or name.")]
Item = Annotated[str | None, Option("--item", metavar="I", help="A unit, contract or the like.")]

AsOf = Annotated[str | None, Option("--as-of", metavar="DATE", help="Apply that day's rules to every day.")]
InForceOn = Annotated[str | None, Option("--as-of", metavar="DATE", help="Only the rules in force that day.")]
With = Annotated[list[str] | None, Option("--with", metavar="ID", help="Apply this proposal; repeatable.")]
Rules = Annotated[list[Path] | None, Option("--rules", metavar="DIR", help="Add your own folder of rules.")]
OtherRules = Annotated[
    list[Path] | None,
    Option("--rules", metavar="DIR", help="Your rules. A resolution there holds on the other side only."),
]
BaseRules = Annotated[
    list[Path] | None, Option("--base-rules", metavar="DIR", help="Your rules that hold on both sides.")
]
Assume = Annotated[
    list[str] | None,
    Option("--assume", metavar="QUANTITY=VALUE", help="Use this value wherever the files give none."),
]

Version = Annotated[str | None, Option("--version", metavar="TXR", help="Use this settlement version.")]
DecimalMark = Annotated[str | None, Option("--decimal", metavar="MARK", help="The decimal mark: . or ,")]
DateOrder = Annotated[str | None, Option("--date-order", metavar="ORDER", help="For 03/04/2024: dmy or mdy.")]
Encoding = Annotated[str | None, Option("--encoding", metavar="NAME", help="The text files' encoding.")]
Aliases = Annotated[
    Path | None, Option("--aliases", metavar="FILE", help="Your table of plants' other names.")
]
Day = Annotated[str | None, Option("--day", metavar="DATE", help="The day of a daily file that has no date.")]


def assumptions(pairs: list[str] | None) -> dict[str, str]:
    found: dict[str, str] = {}
    for pair in pairs or ():
        name, equals, value = (part.strip() for part in pair.partition("="))
        if not equals:
            raise refusal(f"--assume {pair}", _("there is no value"), _("Write QUANTITY=VALUE."))
        if found.setdefault(name, value) != value:
            cause = _("{name} is already assumed to be {value}", name=name, value=found[name])
            raise refusal(f"--assume {pair}", cause)
    return found
