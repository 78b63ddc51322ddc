from dataclasses import replace
from decimal import Decimal

import pytest

import cregla
from cregla.api.arguments import as_schedule
from cregla.api.inputs import load_evaluation
from cregla.evaluation.calls import run_procedure
from cregla.evaluation.ledger import concept_lines


@pytest.fixture(scope="module")
def april(shared):
    return shared / "data" / "xm-2024-04"


@pytest.fixture(scope="module")
def evaluation(april):
    return load_evaluation(april, as_schedule(None, None, None), None, None, None, None, {})


def test_half_of_the_published_highest_offers_are_reproduced(april):
    result = cregla.dispatch(april)
    assert {"ideal_generation", "max_offer_price", "spot_price", "tie_spot_price"} <= set(result.withheld)
    assert result.agreement == (24, 48, Decimal("0.5"))


def test_the_activation_price_follows_from_its_components(evaluation):
    (month,) = [own.by_rules("scarcity_activation_price") for own in evaluation.months()]
    assert month.column.values.to_list() == [Decimal("1056.62215")] * 2


def test_settling_published_results_dispatches_nothing(evaluation):
    called = set()

    def solve(rule, binding, day):
        called.add(binding.name)
        return run_procedure(rule, binding, day)

    for month in replace(evaluation, solve=solve).months():
        lines = {concept: concept_lines(month, concept) for concept in evaluation.vocabulary.concepts}
    assert len(lines["uplift_collection"].table) > 0
    assert not called & {"unit_commitment", "merit_order", "operating_range", "running_state"}
