from datetime import date

import pytest

from cregla.facts import limits
from facts.asic_samples import DAY, TRSD, zipped
from facts.samples import cells


@pytest.mark.parametrize(("name", "inside"), [("2023-10.ZIP", ""), ("envío.zip", "xm/2023-10/tx2/")])
def test_a_zip_is_read_and_dated_by_its_name_or_its_folders(folder, name, inside):
    facts = folder.write(name, zipped({inside + file: text for file, text in DAY.items()})).facts()
    assert facts.days == [date(2023, 10, 1)]
    assert cells(facts, "spot_price")["2023-10-01 1"][1] == f"{name}/{inside}trsd1001.tx2 C5"


def test_a_zip_inside_another_and_beside_its_own_files(folder):
    folder.write("2023-10/all.zip", zipped({"day.zip": zipped(DAY), "__MACOSX/._trsd1001.tx2": "x"}))
    assert len(folder.write("2023-10/trsd1001.tx2", TRSD).values("spot_price")) == 24


def test_no_name_in_a_zip_leads_out_of_it(folder):
    facts = folder.write("2023-10.zip", zipped({"/a/../../trsd1001.tx2": TRSD})).facts()
    assert [source.file for source in facts.sources] == ["2023-10.zip/a/trsd1001.tx2"]


def test_a_cut_zip_is_refused(folder):
    assert "a.zip: the zip is damaged or cut short" in folder.write("a.zip", zipped(DAY)[:-40]).problems()[0]


@pytest.mark.parametrize(
    ("limit", "said"),
    [
        ("ARCHIVE_BYTES", "more than 0 MB"),
        ("ARCHIVE_FILES", "more than 1 files"),
        ("ARCHIVE_DEPTH", "too many"),
    ],
)
def test_a_zip_has_limits(folder, monkeypatch, limit, said):
    monkeypatch.setattr(limits, limit, 1)
    assert said in folder.write("2023-10.zip", zipped({"day.zip": zipped(DAY)})).problems()[0]
