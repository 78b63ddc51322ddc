"""The search index. It is a script, since a page opened from a folder may not fetch a file."""

import json
import re
import unicodedata
from collections.abc import Iterator

from cregla.web.site.addresses import SiteLaw
from cregla.web.site.contents import Site
from cregla.wording import _, pgettext


def search_script(site: Site, law: SiteLaw) -> str:
    entries = [
        [kind, title, href, unicodedata.normalize("NFC", " ".join(" ".join(texts).split())), " ".join(unseen)]
        for kind, title, href, texts, unseen in _entries(site, law)
    ]
    return f"const searchIndex = {json.dumps(entries, ensure_ascii=False)};\n"


def _entries(site: Site, law: SiteLaw) -> Iterator[tuple[str, str, str, list[str], list[str]]]:
    """Kind, title, address, the text to quote from, and other words that find it."""
    proposal, alternative = _("Proposal: never in force"), _("Alternative reading: not the law in force")
    for topic in site.topics:
        yield _("Topic"), law.topic(topic), law.topic_href(topic), [], []
    for spec in site.instruments:
        kind = (
            alternative if spec.is_alternative else proposal if spec.kind == "proposal" else _("Instrument")
        )
        unseen = [spec.id, *_ways_to_cite(spec.name)]
        yield kind, spec.name, law.instrument_href(spec.id), [str(spec.title)], unseen
    for quantity in law.sorted_quantities():
        symbol = f" ({quantity.symbol})" if quantity.symbol != quantity.name else ""
        href = law.quantity_href(quantity.name)
        yield (
            pgettext("vocabulary", "Quantity"),
            str(quantity.label) + symbol,
            href,
            [quantity.local_name],
            [quantity.name],
        )
    for clause in site.clauses:
        readings = [reading for reading in clause.instrument.readings if reading.clause == clause.spec.id]
        parts = [clause.spec.restatement, clause.spec.not_encoded, clause.spec.not_computable]
        parts += [part for reading in readings for part in (reading.question, reading.decision)]
        texts = [str(part) for part in parts if part]
        texts += [passage.words for passage in site.texts.passages.get(clause.id, ())]
        unseen = [
            clause.id,
            law.topic(clause.spec.topic),
            *(rule.id for rule in site.rulebook.by_clause[clause]),
        ]
        kind = (
            alternative
            if clause.instrument.is_alternative
            else proposal
            if clause.instrument.kind == "proposal"
            else _("Clause")
        )
        yield kind, clause.citation, law.clause_href(clause), texts, unseen
    for scenario in site.scenarios:
        if scenario.row == 1 and (href_of_scenario := scenario.href(law)):
            yield (
                _("Scenario"),
                scenario.name,
                href_of_scenario,
                [scenario.scenario.feature],
                [],
            )


def _ways_to_cite(name: str) -> list[str]:
    """Such as 034/01 and 034-2001. A search for 34/01 finds the first, as a part of it."""
    cited = re.fullmatch(r"CREG (\d[\d ]*)/(\d\d(\d\d))", name)
    if cited is None:
        return []
    numbers = {cited[1], cited[1].replace(" ", "-"), cited[1].replace(" ", ""), cited[1].replace(" 0", "-")}
    forms = (
        f"{number}{mark}{year}" for number in sorted(numbers) for mark in "/-" for year in cited.groups()[1:]
    )
    return ["resolución resolution res. no. de del of", *forms]
