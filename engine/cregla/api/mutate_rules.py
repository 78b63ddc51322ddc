"""See whether the scenarios notice small slips in the rules."""

import polars as pl

from cregla.api.arguments import NamesArg, PathsArg, as_names, as_paths
from cregla.api.inputs import Progress
from cregla.errors import refusal, suggest
from cregla.rulebook.loader import load_rulebook
from cregla.scenarios.features import BUNDLED_FEATURES, read_scenarios
from cregla.scenarios.mutation import read_reasons, try_mutants
from cregla.wording import _, speaking

_SCHEMA = pl.Schema(
    {
        "mutant": pl.String(),
        "place": pl.String(),
        "caught_by": pl.String(),  # a scenario's file and line
        "scenarios": pl.Int64(),  # that bear on it
        "reason": pl.String(),  # recorded for a survivor
    }
)


def mutate_rules(
    instruments: NamesArg = None,
    *,
    rules: PathsArg = None,
    workers: int = 1,
    lang: str | None = None,
    progress: Progress = None,
) -> pl.DataFrame:
    """One row for each mutant: of the instruments named, else of the `rules` folders, else of all.

    >>> import cregla
    >>> cregla.mutate_rules("creg-34-2001")  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    cregla.errors.CreglaError: creg-34-2001: unknown instrument
      Did you mean creg-034-2001, ...?
    """
    with speaking(lang):
        folders = as_paths(rules)
        rulebook = load_rulebook(folders)
        chosen = set(as_names(instruments))
        if unknown := sorted(chosen - rulebook.instruments.keys()):
            raise refusal(unknown[0], _("unknown instrument"), suggest(unknown[0], rulebook.instruments))
        bundled = load_rulebook().instruments.keys()
        chosen = chosen or set(rulebook.instruments.keys() - bundled or bundled)
        # A folder of drafts answers for itself; it may well change what the bundled scenarios expect.
        sources = [*([BUNDLED_FEATURES] if chosen & bundled else []), *folders]
        reasons = read_reasons(sources)
        rows = [
            (
                mutant.id,
                mutant.place,
                by and f"{by.file}:{by.line}",
                count,
                None if by else reasons.get(mutant.id),
            )
            for mutant, by, count in try_mutants(rulebook, read_scenarios(sources), chosen, progress, workers)
        ]
    return pl.DataFrame(rows, _SCHEMA, orient="row")
