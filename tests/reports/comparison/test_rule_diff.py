import json

import pytest

import cregla
from analysis.comparison.markets import DRAFTS, ENACTED, REFUND


def test_a_diff_sets_formula_against_formula():
    row = cregla.diff_rules("2000-01-01", "2010-05-13", only=REFUND).row(0, named=True)
    assert (row["quantity"], row["other_clauses"]) == (REFUND, ["CREG 034/2001 art. 3"])
    assert "= offer_price * negative_reconciliation_energy" in row["base_formula"]
    assert "(spot_price + offer_price) / 2" in row["other_formula"]
    assert "restrictions_charge" in row["reaches"]


def test_a_selection_does_not_differ_from_itself():
    assert cregla.diff_rules("2010-05-13+doc-060-2010", "2010-05-13+doc-060-2010").is_empty()


def test_a_parameter_is_shown_value_against_value():
    table = cregla.diff_rules("1999-01-01", "1999-01-01+generators_restrictions_share=0.3")
    assert table.select("kind", "base_formula", "other_formula").rows() == [("parameter", "50 %", "0.3")]


def test_a_resolution_of_the_users_shows_on_the_second_side_only():
    table = cregla.diff_rules("2000-07-01", "2000-07-01", rules=ENACTED)
    assert table["other_rules"].to_list() == [["own-resolution/refund"]]


def test_the_command_lists_clauses_that_have_no_rule_too(run_cregla):
    document = json.loads(run_cregla("rules", "diff", "2010-05-13", "2020-01-01", "--json")[1])
    assert "CREG 027/2016 art. 1" in [clause["citation"] for clause in document["other_clauses"]]
    status, said = run_cregla("rules", "diff", "2000-01-01", "2000-01-01+helper", "--rules", DRAFTS)
    assert status == 0
    assert "Formulas that differ: 1. Parameters: 1. Clauses on one side only: 2." in said
    assert "refund_factor — 2 (Helper art. 1)" in said


def test_new_drafts_pass_their_own_scenarios_side_by_side(tmp_path):
    cregla.new_rules(tmp_path / "my-draft")
    cregla.new_rules(tmp_path / "my-draft", draft="proyecto-2", lang="es")
    assert cregla.test(rules=tmp_path / "my-draft")["passed"].to_list() == [True, True]


def test_a_new_draft_overwrites_nothing(tmp_path):
    (tmp_path / "mine.feature").write_text("mine")
    with pytest.raises(cregla.CreglaError, match="already exists"):
        cregla.new_rules(tmp_path, draft="mine")
    assert [(own.name, own.read_text()) for own in tmp_path.iterdir()] == [("mine.feature", "mine")]


@pytest.mark.parametrize(("draft", "cause"), [("../up", "cannot be"), ("doc-060-2010", "already comes with")])
def test_a_new_draft_needs_an_id_of_its_own(tmp_path, draft, cause):
    with pytest.raises(cregla.CreglaError, match=cause):
        cregla.new_rules(tmp_path, draft=draft)
