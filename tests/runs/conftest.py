import pytest

import cregla

INSTRUMENT = """
id: toy
name: Toy 1/2020
kind: resolution
title: {en: Toy, es: Juguete}
effective: {from: 2020-01-01, evidence: text, basis: {en: Invented., es: Inventado.}}
clauses:
  - {id: a, locator: art. 1, topic: fees, evidence: text, restatement: {en: A fee., es: Un cargo.}}
"""


@pytest.fixture
def own_market(tmp_path):
    """Settles some tables under the bundled rules and a file of rules of the instrument `toy`."""

    def settle(rules, tables, instruments=(), **options):
        own = {"toy.yaml": INSTRUMENT, "rules.yaml": rules or "{}"}
        own |= {f"more-{at}.yaml": text for at, text in enumerate(instruments)}
        for folder, files in (("own", own), ("data", tables)):
            (tmp_path / folder).mkdir(exist_ok=True)
            for name, text in files.items():
                (tmp_path / folder / name).write_text(text, encoding="utf-8")
        return cregla.settle(
            tmp_path / "data", tmp_path / "run", rules=tmp_path / "own", force=True, **options
        )

    return settle
