import re

from cregla.web.law import Law
from cregla.web.site.redline import redline


def plain(markup):
    marked = re.sub(r"<(del|ins)>", lambda tag: "[-" if tag[1] == "del" else "[+", str(markup))
    return " ".join(re.sub(r"<[^>]+>", "", re.sub(r"</(del|ins)>", "]", marked)).split())


def change(book, older, newer):
    law = Law(book)
    branches = redline(law.text(book.rules[older]), law.text(book.rules[newer])).branches
    return [(plain(condition), plain(result)) for condition, result in branches]


def test_only_what_changed_is_marked(book):
    assert change(book, "test-001-2001/fee", "test-002-2005/fee") == [
        ("If “Site energy” (E) [-is at most ] [+is less than ] 10kWh", "CS=0"),
        ("In any other case", "CS=E×T[+×2]"),
    ]


def test_a_dropped_case_is_struck_out_whole(book):
    assert change(book, "test-002-2005/fee", "test-draft/fee") == [
        ("[-If “Site energy” (E) is less than 10kWh ]", "[-CS=0]"),
        ("[-In any other case ]", "CS=[-E×T×2] [+0]"),
    ]
