import re
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from cregla.wording import _


def command(
    folder: Annotated[Path, Argument(metavar="DIR", help="Your folder of rules. It is created if absent.")],
    draft: Annotated[str | None, Option("--id", metavar="ID", help="By default, the folder's name.")] = None,
) -> None:
    """Start a draft resolution, with a rule and a scenario that already work."""
    from cregla.api.new_rules import new_rules

    files = new_rules(folder, draft=draft)
    # Double quotes are the only kind that every shell takes.
    rules = f"--rules {folder}" if re.fullmatch(r"[\w./\\:-]+", str(folder)) else f'--rules "{folder}"'
    print(_("Written:"), *files, sep="\n  ")
    print(
        _("Edit them, then:"),
        f"cregla test {rules}",
        _("cregla compare DATA {rules} --other in-force+{draft}", rules=rules, draft=files[0].stem),
        sep="\n  ",
    )
