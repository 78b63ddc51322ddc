import json
import subprocess
import sys
from datetime import date
from importlib.util import find_spec
from pathlib import Path

import polars as pl
import pytest

import cregla
from cregla.cli import main

ASSUME = {"agc_eligible": True, "agc_minimum_offer_share": 0, "declared_availability": 500_000}
needs_extra = pytest.mark.skipif(not find_spec("durable"), reason="the admission extra is not installed")


def line(name, type_, *values, times=24):
    return ", ".join([name, type_, *map(str, values), *["60"] * (times - len(values))])


def admit(folder, offers, prices="ABCDEFGH", reserve=30_000, **options):
    """`offers` holds each day's lines; prices rise along the alphabet."""
    for day, lines in offers.items():
        (folder / f"offers-{day}.txt").write_text("\n".join(lines) + "\n")
    rows = [f"{day},{plant},{at}" for day in offers for at, plant in enumerate(prices, 50)]
    (folder / "prices.csv").write_text("\n".join(["date,plant,offer_price", *rows]))
    return cregla.admit(folder, assume={**ASSUME, "agc_requirement": reserve}, **options)


def grounds(admission):
    found = admission.findings.filter(status="applies").group_by("plant").agg(pl.col("ground").sort())
    return dict(found.iter_rows())


def run(capsys, *arguments):
    with pytest.raises(SystemExit) as stop:
        main(["admit", *map(str, arguments)])
    printed = capsys.readouterr()
    return stop.value.code, " ".join((printed.out + printed.err).split())


@needs_extra
def test_a_malformed_offer_is_a_finding_and_the_others_are_still_judged(tmp_path):
    lines = [
        line("A", "X"),
        line("B", "A", "sixty"),
        line("C", "A", "60.5"),
        line("D", "A", -60),
        line("E", "A", times=23),
        line("F", "A", "?", times=25),
        line("G", "A"),
        line("NOBODY", "A"),
        line("", "A"),
    ]
    admission = admit(tmp_path, {"2005-06-01": lines})
    assert grounds(admission) == {
        **{plant: ["agc_offer_bad_syntax"] for plant in "ABCD"},
        "E": ["agc_offer_incomplete"],
        "F": ["agc_offer_bad_syntax", "agc_offer_incomplete"],
        "NOBODY": ["agc_offer_unknown_name"],
        "(line 9)": ["agc_offer_bad_syntax", "agc_offer_unknown_name"],
    }
    chosen = admission.offers.filter(pl.col("band_kwh") > 0)["plant", "band_kwh", "source"].unique()
    assert chosen.rows() == [("G", 30_000, "offers-2005-06-01.txt:7")]


@needs_extra
@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([line("A", "X")], {"A": ["agc_offer_bad_syntax"]}),
        ([line("A", "A", times=2)], {"A": ["agc_offer_incomplete"]}),
        (
            [line("A", "A"), line("B", "A").replace(", ", " ")],
            {"(line 2)": ["agc_offer_bad_syntax"]},
        ),
    ],
)
def test_a_file_with_no_sound_line_or_an_unsplit_one_is_still_judged(tmp_path, lines, expected):
    assert grounds(admit(tmp_path, {"2005-06-01": lines}, prices="A")) == expected


@needs_extra
@pytest.mark.parametrize("separator", [", ", ";", "\t"])
def test_the_heading_of_the_annex_and_any_separator_are_read(tmp_path, separator):
    heading = line("Identificador", "Tipo", *(f"Hora {hour:02}" for hour in range(1, 25)))
    lines = [own.replace(", ", separator) for own in (heading, line("A", "A", 46, 501))]
    offers = admit(tmp_path, {"2005-06-01": lines}, prices="A").offers
    assert offers["offer_kw", "verdict"].rows()[:2] == [(46_000, "admitted"), (501_000, "left-out")]


@needs_extra
def test_a_faulty_line_of_an_ofei_file_is_a_finding_too(tmp_path):
    lines = ["Ofertas Iniciales para: 2005-06-01", "", "AGENTE: X"]
    for plant, offer in {"A": line("A", "AGCP", "1O0"), "B": line("B", "AGCP", times=2)}.items():
        lines += [f"{plant}, P, 50000", offer]
    lines += ["C, P, 60000", line("C1", "D"), line("C2", "D"), line("C", "AGCP", 120, 121)]
    (tmp_path / "OFEI0601.txt").write_text("\n".join(lines))
    admission = cregla.admit(tmp_path)
    assert grounds(admission) == {
        "A": ["agc_offer_bad_syntax"],
        "B": ["agc_offer_incomplete"],
        "C": ["agc_offer_over_headroom"],
    }
    assert admission.findings.filter(plant="C", status="applies")["hours"].to_list() == [[2]]


def write_ofei(folder, *lines):
    (folder / "OFEI0601.txt").write_text(
        "\n".join(["Ofertas Iniciales para: 2005-06-01", "AGENTE: X", *lines])
    )


@needs_extra
def test_a_faulty_offer_of_a_unit_is_a_finding_against_its_plant(tmp_path):
    lines = []
    for plant, (value, times) in {"A": ("6O", 24), "B": (60, 23), "C": (60, 24)}.items():
        lines += [f"{plant}, P, 50000", line(f"{plant}1", "D"), line(plant, "AGCP")]
        lines.append(line(f"{plant}1", "AGCU", value, times=times))
    write_ofei(tmp_path, *lines)
    assert grounds(cregla.admit(tmp_path)) == {plant: ["agc_offer_faulty_unit"] for plant in "AB"}


@needs_extra
def test_a_faulty_availability_is_refused_since_the_reserve_may_rest_on_it(tmp_path, capsys):
    write_ofei(tmp_path, line("BIG", "D", "3OO"), "A, P, 50000", line("A1", "D"), line("A", "AGCP"))
    status, text = run(capsys, tmp_path)
    assert status == 2
    assert "3OO" in text


@needs_extra
def test_a_last_offer_is_carried_over_a_months_end_from_before_the_first_day_asked_for(tmp_path):
    offers = {
        "2005-05-31": [line("A", "A"), line("B", "A", 100)],
        "2005-06-01": [line("A", "A"), line("B", "X")],
    }
    admission = admit(tmp_path, offers, prices="AB", reserve=90_000, start="2005-06-01")
    assert admission.offers.filter(hour=1)["date", "plant", "band_kwh", "reason"].rows() == [
        (date(2005, 6, 1), "A", 30_000, "in-merit"),
        (date(2005, 6, 1), "B", 50_000, "designated"),
    ]
    assert admission.hours["shortfall_kwh", "unit_shortfall"].rows()[:2] == [(10_000, 1), (30_000, 1)]


@needs_extra
def test_the_report_gives_every_ground_with_its_clause_and_line(demo, capsys):
    status, text = run(capsys, demo)
    assert status == 0
    assert "RIO-FABULA 1-24 60 182.4 admitted 30 [1]" in text
    assert "[1] Taken in order of price (CREG 198/1997 Anexo CO-4, num. 4, lit. b)" in text
    place = "CARBON-MITO [agc-offers-2024-03-04.txt:3], hours 1-24"
    assert f"{place}: Droop out of range (CREG 198/1997 Anexo CO-4, num. 1, lit. c)" in text
    assert (
        f"{place}: Ramps no faster than the system moves (CREG 198/1997 Anexo CO-4, num. 2, lit. a)" in text
    )
    assert "CREG 051/2009 art. 13 may apply, and is not encoded" in text


@needs_extra
def test_a_shortfall_and_what_was_not_checked_are_reported_in_spanish(tmp_path, capsys):
    admit(tmp_path, {"2005-06-01": [line("A", "A")]}, prices="A")
    assumed = [f"--assume={name}={value}".lower() for name, value in ASSUME.items()]
    _, text = run(capsys, tmp_path, "--lang=es", "--assume=agc_requirement=42500", *assumed)
    assert "FALTAN 12,5 MW: horas 1-24 FALTAN UNIDADES, 2: horas 1-24" in text
    assert "Estatismo fuera de rango (CREG 198/1997 Anexo CO-4, num. 1, lit. c); A: falta estatismo" in text


@needs_extra
def test_json_holds_numbers_as_strings(demo, capsys):
    document = json.loads(run(capsys, demo, "--json")[1])
    winner = next(own for own in document["offers"] if own["plant"] == "RIO-FABULA")
    assert (winner["band_kwh"], winner["clause"]) == ("30000", "creg-198-1997/co4-4-b")
    assert document["findings"][-1]["citation"] == "CREG 198/1997 Anexo CO-4, num. 3, lit. e"


@needs_extra
@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ("--as-of=1996-01-01", "no rule admits AGC offers"),
        ("--from=2024-03-05", "the files hold no AGC offer"),
    ],
)
def test_nothing_to_judge_is_bad_input(demo, capsys, option, cause):
    status, text = run(capsys, demo, option)
    assert status == 2
    assert cause in text


def test_an_extra_that_does_not_load_is_not_called_absent(demo, tmp_path, capsys, monkeypatch):
    (tmp_path / "broken").mkdir()
    (tmp_path / "broken" / "durable.py").write_text("raise ImportError('undefined symbol')")
    monkeypatch.syspath_prepend(tmp_path / "broken")
    monkeypatch.delitem(sys.modules, "durable", raising=False)
    status, text = run(capsys, demo)
    assert status == 2
    assert "does not load: undefined symbol" in text
    assert "--force-reinstall" in text


def test_without_the_extra_agc_still_settles_and_admit_says_how_to_install_it(demo, tmp_path):
    def without_extra(*arguments):
        script = "import sys; sys.modules['durable'] = None; from cregla.cli import main; main()"
        root = Path(cregla.__file__).parents[1]
        return subprocess.run(
            [sys.executable, "-c", script, *map(str, arguments)], capture_output=True, text=True, cwd=root
        )

    refused = without_extra("admit", demo)
    assert (refused.returncode, refused.stdout) == (2, "")
    assert 'pip install "cregla[admission]"' in refused.stderr
    assert "CPPFLAGS=" not in refused.stderr  # which neither cmd nor PowerShell would take
    assert "Traceback" not in refused.stderr
    settled = without_extra(
        "settle", demo, "--only=agc_payment", "--to=2024-03-04", "--out", tmp_path / "run"
    )
    assert settled.returncode == 0
    assert cregla.open_run(tmp_path / "run").ledger()["quantity"].to_list() == [30_000] * 24
