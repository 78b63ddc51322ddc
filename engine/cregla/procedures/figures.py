"""Quote a figure in a fault that a check finds."""

from cregla.wording import language


def quoted_figure(figure: str) -> str:
    """With the reader's decimal sign, and no separator of thousands, so that it can be found in the run."""
    return figure.replace(".", ",") if language() == "es" else figure
