"""A row named `Total EPM` or `Promedio` would be settled as one more plant."""

import re
from collections.abc import Iterator

from cregla.errors import Problem
from cregla.facts import limits
from cregla.facts.identity import Aliases
from cregla.facts.spelling import fold, quoted, without_accents
from cregla.facts.store import Store
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _

_SUMMARY = re.compile(
    r".*\b(?:(?:sub)?total(?:es|s)?|promedios?|average|sumatoria|acumulado|consolidado)\b.*"
    r"|(?:suma?|tot|prom|avg|tod[ao]s)\b.*"
    r"|(?:el )?(?:sistema(?: interconectado)?(?: nacional)?|system|sin|s i n|nacional|general|mercado)"
    r"|media|mean|mediana|maximo|minimo|max|min|all"
)


def looks_like_summary(name: str) -> bool:
    return bool(_SUMMARY.fullmatch(re.sub(r"[\W_]+", " ", without_accents(name)).strip()))


def subtotal_problems(store: Store, aliases: Aliases, vocabulary: Vocabulary) -> Iterator[Problem]:
    """A company may be called Total, so such a row is not dropped. A listing or an alias vouches for it."""
    for kind, places in store.summary_names.items():
        if store.spellings[kind].keys() <= places.keys():
            continue  # there is nobody for them to add up
        types = (quantity.type for quantity in vocabulary.quantities.values())
        fixed = [value for type_ in types if type_.refers_to == kind for value in type_.values or ()]
        pairs = [*store.listed.get(kind, {}).items(), *aliases.get(kind, {}).items()]
        known = {fold(name) for names in (fixed, *pairs) for name in names}
        for name in [name for name in places if fold(name) not in known][: limits.PROBLEMS_PER_FILE]:
            cause = _(
                "{name} looks like a total or an average, and would be settled as one more {kind}",
                name=quoted(name),
                kind=vocabulary.entity_names.local(kind),
            )
            remedy = _("Delete its rows. If that is a real name, write its code, or list it in --aliases.")
            yield Problem(places[name], cause, remedy)
