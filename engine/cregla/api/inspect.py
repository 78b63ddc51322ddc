"""Say what each file was taken for, what the files can settle, and what they lack."""

from dataclasses import replace
from pathlib import Path
from typing import Unpack

from cregla.analysis.inspection import Inspection, inspect_facts
from cregla.api import arguments as args
from cregla.api.inputs import Progress, Reading, read_options
from cregla.evaluation.evaluation import Evaluation
from cregla.facts.reading import survey
from cregla.facts.templates import write_templates
from cregla.wording import speaking


def inspect(
    paths: args.PathsArg,
    *,
    templates: args.PathArg | None = None,
    only: args.NamesArg = None,
    as_of: args.DateArg = None,
    proposals: args.NamesArg = None,
    rules: args.PathsArg = None,
    assume: args.AssumeArg = None,
    lang: str | None = None,
    progress: Progress = None,
    **reading: Unpack[Reading],
) -> Inspection:
    """The result has the frames `files`, `concepts` and `lacking`. A bad file is reported, not raised.

    >>> import cregla
    >>> demo = Path(cregla.__file__).parent / "demo_market" / "ordinary"
    >>> cregla.inspect(demo, only="spot_purchase").is_complete
    True
    """
    with speaking(lang):
        schedule = args.as_schedule(as_of, proposals, rules)
        vocabulary = schedule.rulebook.vocabulary
        concepts, assumptions = args.as_concepts(only, vocabulary), args.as_assumptions(assume, vocabulary)
        found = survey(args.as_paths(paths), vocabulary, read_options(**reading), progress)
        evaluation = Evaluation(found.facts, schedule, assumptions)
        result = inspect_facts(
            found, evaluation, concepts, find_keys=templates is not None, progress=progress
        )
        if templates is None:
            return result
        return replace(result, templates=write_templates(result.wanted, vocabulary, Path(templates)))
