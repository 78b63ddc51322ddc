"""What it means that a run verifies, and what it does not."""

from pathlib import Path

from cregla.reports.blocks import Paragraph, Report
from cregla.wording import _


def sound_run_report(run: Path, sha256: str) -> Report:
    limit = _("That does not prove the inputs and rules genuine: compare this SHA-256 with the author's.")
    return Report(
        "",
        [
            Paragraph(_("{run} is as it was written, and recomputes alike.", run=run), "answer"),
            Paragraph(limit, "muted"),
            Paragraph(f"SHA-256 {sha256}"),
        ],
    )
