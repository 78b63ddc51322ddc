"""Decide which spellings name the same plant or agent. Nothing is merged because it merely looks alike."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import partial

from cregla.errors import CreglaError, Problem, refusal, suggest
from cregla.facts.asic.codes import FORMAT as ASIC
from cregla.facts.catalogue import shipped_table
from cregla.facts.layouts.layout import headers
from cregla.facts.model import Notice
from cregla.facts.options import ReadOptions
from cregla.facts.sheets.opening import find_files, open_sheets
from cregla.facts.sheets.sheet import row_place
from cregla.facts.spelling import fold, some
from cregla.facts.store import Store
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _

Aliases = dict[str, dict[str, str]]  # by kind and folded alias: a name or a code
_USUAL_KIND = "plant"


def read_aliases(vocabulary: Vocabulary, options: ReadOptions) -> Aliases:
    aliases: Aliases = defaultdict(dict)
    problems = []
    for place, written, alias, name in _alias_rows(options):
        kind = vocabulary.entity_named(written) or written
        if kind not in vocabulary.entities:
            problems.append(
                Problem(place, _("unknown kind {kind}", kind=kind), suggest(kind, vocabulary.entities))
            )
        elif not (alias and name):
            problems.append(Problem(place, _("a row needs both an alias and a name"), _("Fill it in.")))
        elif fold(aliases[kind].setdefault(fold(alias), name)) != fold(name):
            cause = _("{alias} already stands for {name}", alias=alias, name=aliases[kind][fold(alias)])
            problems.append(Problem(place, cause, _("Keep one of the two rows.")))
    if problems:
        raise CreglaError(*problems)
    targets = set(map(fold, aliases[_USUAL_KIND].values()))
    for row in shipped_table("aliases.csv"):
        # The user's table prevails, even where it points the other way.
        if fold(row["alias"]) not in targets or fold(row["name"]) not in aliases[_USUAL_KIND]:
            aliases[_USUAL_KIND].setdefault(fold(row["alias"]), row["name"])
    return aliases


def _alias_rows(options: ReadOptions) -> Iterator[tuple[str, str, str, str]]:
    for file in find_files([options.aliases] if options.aliases else []):
        found = (h for sheet in open_sheets(file, options) for h in headers(sheet) if h.has("alias"))
        header = next(found, None)
        if header is None:
            raise refusal(
                file.name, _("it is not a table of aliases"), _("Give it the columns alias and name.")
            )
        columns = (
            header.find("kind", "tipo"),
            header.need("alias"),
            header.need("name", "nombre", "code", "código"),
        )
        for batch in header.sheet.batches(header.width):
            for row in batch.iter_rows(named=True):
                kind, alias, name = (str(row.get(str(column)) or "") for column in columns)
                if row["row"] > header.last_row and (alias or name):
                    yield row_place(file.name, row["row"]), kind.lower() or _USUAL_KIND, alias, name


class Identities:
    """The one name of each entity: XM's code where a listing gives it, else the fullest spelling."""

    def __init__(self, store: Store, aliases: Aliases, vocabulary: Vocabulary) -> None:
        self._store = store
        self.canonical = {
            kind: _canonical(spellings, store.listed.get(kind, {}), aliases.get(kind, {}))
            for kind, spellings in store.spellings.items()
        }
        # Rules compare these names as text, so the vocabulary's spelling must prevail over a file's.
        for type_ in (quantity.type for quantity in vocabulary.quantities.values()):
            if type_.values and (names := self.canonical.get(type_.refers_to or "")):
                fixed = {fold(value): value for value in type_.values}
                for spelling, name in names.items():
                    names[spelling] = fixed.get(fold(spelling)) or fixed.get(fold(name), name)

    def unmatched(self, kind: str) -> list[str]:
        """Names that the listing lacks; with no listing, those that only one of several tables has."""
        tables: dict[str, set[tuple[str, str | None]]] = defaultdict(set)
        official = set()  # the settlement office's codes need no matching
        for spelling, sources in self._store.spellings[kind].items():
            for source in map(self._store.sources.__getitem__, sources):
                if source.format != "listing":
                    series = source.answer and source.answer.series  # whose spans are one table
                    tables[self.canonical[kind][spelling]].add((series or source.file, source.sheet))
                if source.format == ASIC:
                    official.add(self.canonical[kind][spelling])
        if listed := self._store.listed.get(kind):
            return sorted(set(tables) - set(listed) - official)
        several = len(set().union(*tables.values())) > 1
        return sorted(name for name in tables.keys() - official if several and len(tables[name]) == 1)

    def notices(self, vocabulary: Vocabulary) -> Iterator[Notice]:
        for kind in sorted(self.canonical):
            if names := self.unmatched(kind):
                is_listed = bool(self._store.listed.get(kind))
                words = partial(_unmatched, vocabulary.entities[kind].label, names, is_listed=is_listed)
                yield Notice.of("unmatched_names", words)


def _unmatched(kind: object, names: list[str], *, is_listed: bool) -> str:
    if is_listed:
        return _(
            "{kind} names not in XM's listing, each kept as its own: {names}. --aliases joins names.",
            kind=kind,
            names=some(names),
        )
    return _(
        "{kind} names in one file only, each kept as its own: {names}. --aliases joins names.",
        kind=kind,
        names=some(names),
    )


def _canonical(
    spellings: Mapping[str, object], listed: Mapping[str, str], aliases: Mapping[str, str]
) -> dict[str, str]:
    by_name: dict[str, set[str]] = defaultdict(set)
    for code, name in listed.items():
        by_name[fold(name)].add(code)
    # A name that two codes share identifies neither.
    codes = {name: min(found) for name, found in by_name.items() if len(found) == 1}
    codes |= {fold(code): code for code in listed}
    followed = {spelling: _follow(spelling, aliases) for spelling in spellings}
    fullest: dict[str, str] = {}
    for name in sorted(set(followed.values()), key=lambda name: (-len(name.encode()), name)):
        fullest.setdefault(fold(name), name)
    return {spelling: codes.get(fold(name)) or fullest[fold(name)] for spelling, name in followed.items()}


def _follow(spelling: str, aliases: Mapping[str, str]) -> str:
    name, seen = spelling, [fold(spelling)]
    while target := aliases.get(seen[-1]):
        name = target
        if fold(target) == seen[-1]:
            break
        if fold(target) in seen:
            raise refusal(
                "--aliases",
                _("the aliases of {name} go round in a circle", name=spelling),
                _("Remove one row."),
            )
        seen.append(fold(target))
    visible = "".join(c for c in unicodedata.normalize("NFC", name) if unicodedata.category(c) != "Cf")
    return " ".join(visible.split())
