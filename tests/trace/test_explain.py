import json

import pytest

import cregla
from cregla.facts.model import Facts
from cregla.trace.locating import entity_among

LINE = {
    "--plant": "LAGO-LEYENDA",
    "--date": "2024-03-05",
    "--hour": "10",
    "--concept": "negative_reconciliation",
}


def options(**changes):
    chosen = LINE | {f"--{name}": value for name, value in changes.items()}
    return [part for pair in chosen.items() if pair[1] for part in pair]


def steps(step):
    yield step
    for inner in (
        *step["inputs"],
        *(s for a in step["aggregates"] for row in a["rows"] for s in row["inputs"]),
    ):
        yield from steps(inner)


def test_the_json_gives_the_case_taken_those_rejected_and_each_inputs_cell(cli, demo_run):
    document = json.loads(cli("explain", demo_run.path, *options(), "--json").out)
    root = document["derivation"]
    assert (document["version"], document["line"]["amount_cop"]) == (1, "-36324910.25")
    assert root["formula"]["numbers"] == "8,059 * 312.9 + 141,941 * 238.15"
    assert [test["result"] for test in root["tests"] if test["case"]][-2:] == [False, True]
    real = next(own for own in steps(root) if own["quantity"] == "real_generation")
    assert (real["source"]["file"], real["source"]["cell"]) == ("generation.csv", "G236")


def test_every_kind_of_line_explains_to_its_amount(demo_run):
    for line in demo_run.ledger().unique(["concept", "case"], maintain_order=True).to_dicts():
        party = {"plant": line["plant"]} if line["plant"] else {"agent": line["agent"]}
        found = cregla.explain(demo_run, line["concept"], date=line["date"], hour=line["hour"], **party)
        assert found["derivation"]["value"].lstrip("-") == str(abs(line["amount_cop"]))


def test_spanish_has_colombian_numbers(cli, demo_run):
    assert "36.324.910,25 COP a cargo" in cli("explain", demo_run.path, *options(lang="es")).out


@pytest.mark.parametrize(
    ("change", "remedy"),
    [
        ({"plant": "LAGO-LEYNDA"}, "Did you mean LAGO-LEYENDA"),
        ({"date": "2024-03-09"}, "nearest: 2024-03-05, 2024-03-06"),
        ({"date": "05/03/2024"}, "2024-04-30"),
        ({"concept": "negative_reconcilation"}, "Did you mean negative_reconciliation"),
        ({"hour": "25"}, "from 1 to 24"),
        ({"plant": None}, "Give --plant"),
    ],
)
def test_a_wrong_option_gets_the_nearest_valid_ones(cli, demo_run, change, remedy):
    printed = cli("explain", demo_run.path, *options(**change))
    assert printed.status == 2
    assert remedy in printed.err


def test_chivors_refund_shows_both_tiers_the_clause_and_the_cells(cli, april_run):
    shown = cli("explain", april_run.path, *options(plant="chivor", date="2024-04-30", hour="11")).out
    assert "110,528.99 * 112.37348 + 684,427.15 * 107.68748" in shown
    assert "CREG 034/2001 art. 3), case with-tie-tier [inferred from published data]" in shown
    assert "MaxPrecOferNal_Sistema.csv, M3" in shown


def test_spanish_takes_a_spanish_name_and_shows_no_english_id(cli, demo_run):
    shown = cli("explain", demo_run.path, *options(concept="Reconciliación negativa", lang="es")).out
    assert "8.059 * 312,9 + 141.941 * 238,15" in shown
    assert not [name for name in demo_run.rulebook.vocabulary.quantities if "_" in name and name in shown]


def test_a_party_is_found_by_a_part_of_its_name_alone():
    names = {"ANDG": "Andes Energía SA", "RIOG": "Ríos de Oriente", "RIOC": "Ríos del Sur"}
    facts = Facts([], {"agent": sorted(names)}, frozenset(), None, names={"agent": names})
    assert [entity_among(facts, "agent", text) for text in ("andes", "sur", "rioc")] == [
        "ANDG",
        "RIOC",
        "RIOC",
    ]
    for text in ("ríos", "nde", " "):
        with pytest.raises(cregla.CreglaError, match="no single agent"):
            entity_among(facts, "agent", text)
