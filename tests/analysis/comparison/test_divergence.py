import cregla
from analysis.comparison.markets import DAY, DRAFTS, REFUND, with_drafts, write_market


def outline(comparison, concept, **where):
    divergence = cregla.explain_difference(comparison, concept, date=DAY, hour=1, **where)
    return [
        (step["quantity"], step["parts"], step["base"]["value"], step["other"]["value"])
        for step in divergence["steps"]
    ]


def test_a_charge_is_followed_through_its_aggregates_to_the_changed_rule(market):
    comparison = with_drafts(market, "helper", "restrictions_charge")
    found = outline(comparison, "restrictions_charge", agent="NORTH")
    assert found[0] == ("restrictions_charge", False, "20250.00", "6750.00")
    assert [step for step in found if step[1]] == [(REFUND, True, "36000.00", "72000.00")]


def test_derivations_may_part_at_two_steps(market):
    assert outline(with_drafts(market, "product"), REFUND, plant="RIO") == [
        (REFUND, True, "36000.00", "30000.00"),
        ("negative_reconciliation_energy", True, "600", "300"),
    ]


def test_a_rule_that_applies_on_one_side_for_its_inputs_is_not_the_divergence(market):
    comparison = cregla.compare(market, other="in-force+real_generation=1000", only=REFUND)
    assert [step[0] for step in outline(comparison, REFUND, plant="RIO") if step[1]] == ["real_generation"]


def test_an_amended_value_parts_from_the_given_one(market):
    found = outline(
        with_drafts(market, "cap", "positive_reconciliation"), "positive_reconciliation", plant="GAS"
    )
    assert found[-1] == ("offer_price", True, "150", "120")


def test_the_command_shows_both_formulas_and_recomputes_as_the_whole_comparison_does(tmp_path, run_cregla):
    market = write_market(tmp_path / "m", max_offer_price=90)
    where = ("--concept", "spot_sale", "--agent", "hydro", "--date", DAY, "--hour", 1)
    status, said = run_cregla("compare", market, "--rules", DRAFTS, "--other", "in-force+markup", *where)
    assert status == 0
    assert "It is 45,000.00 COP more on the other side. The derivations part at spot_price." in said
    assert "1,000 * 90" in said
    assert "1,000 * 135" in said
