import json

import pytest

from cregla.errors import CreglaError
from cregla.rulebook.loader import load_rulebook
from cregla.web.site.addresses import SiteLaw
from cregla.web.site.contents import Site
from cregla.web.site.reading_order import read_ranking
from cregla.web.site.review import review_queue
from cregla.web.site.texts.attach import Texts


def test_the_queue_lists_each_reading_once_and_the_ranked_ones_first(tmp_path):
    rows = [
        {"reading": "creg-176-2015/dearest-tier-first", "outcome": "measured", "moved_cop": "1500.00"},
        {"reading": "creg-024-1995/band-edge", "outcome": "unknown", "moved_cop": None},
    ]
    (tmp_path / "order.json").write_text(json.dumps({"readings": rows}))
    book = load_rulebook()
    queue = review_queue(Site(book, [], Texts(), []), SiteLaw(book), read_ranking(tmp_path / "order.json"))
    [entries] = [section.entries for section in queue if section.id == "readings"]
    assert [entry.lines[-1] for entry in entries[:2]] == [
        "On the files ranked it moves 1,500.00 COP.",
        "On the files ranked, the alternative's effect is unknown.",
    ]
    assert len(entries) == sum(len(spec.readings) for spec in book.instruments.values()) - len(
        book.alternatives
    )


def test_another_kind_of_file_is_refused(tmp_path):
    (tmp_path / "order.json").write_text("[]")
    with pytest.raises(CreglaError, match="no ranking of readings"):
        read_ranking(tmp_path / "order.json")
