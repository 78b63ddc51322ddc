"""Which scenarios pass, and why the others fail."""

from decimal import Decimal

import polars as pl

from cregla.reports.blocks import Paragraph, Report, Section, listed
from cregla.wording import _


def scenario_report(results: pl.DataFrame) -> Report:
    failed = results.filter(~pl.col("passed")).select("scenario", "failure").rows()
    cautions = dict.fromkeys(caution for of_scenario in results["cautions"] for caution in of_scenario)
    passed, total = Decimal(len(results) - len(failed)), Decimal(len(results))
    # The count comes last, where a terminal leaves it in sight.
    return Report(
        "",
        [
            *(Section(f"✗ {name}", [Paragraph(failure)]) for name, failure in failed),
            listed(_("Cautions"), cautions),
            Paragraph(_("{passed} of {total} scenarios pass.", passed=passed, total=total), "answer"),
        ],
    )
