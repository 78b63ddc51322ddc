"""The verdicts of forward chaining, against the scalar evaluator on random plants."""

from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cregla.analysis.admission import admit_offers
from cregla.analysis.admission.conditions import conditions_on
from cregla.errors import CheckError
from cregla.evaluation.evaluation import Evaluation
from cregla.evaluation.grid import Key
from cregla.procedures.chaining import Chain
from cregla.rulebook.agc_roles import AGC
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.schedule import Selection, schedule_of
from cregla.scenarios.facts import Subject, stated_facts
from cregla.trace.deriver import Deriver

pytest.importorskip("durable")

DAY = date(2005, 6, 1)
SCHEDULE = schedule_of(load_rulebook(), Selection())
GROUNDS = conditions_on(SCHEDULE, DAY).grounds
SYSTEM = {"agc_requirement": "500000", "agc_minimum_offer_share": "10", "agc_system_ramp": "10"}
TESTS = ("agc_remote_controlled", "agc_integration_tested", "agc_response_tested", "agc_hierarchy_tested")
# The first value of each is sound. The others sit on a limit or just past it; None is absent.
CHOICES = {
    **dict.fromkeys(TESTS, (True, False, None)),
    **dict.fromkeys(("spilling", "offer_intervened", "agc_withdrawn", "agc_offer_malformed"), (None, True)),
    "agc_offer_faulty_unit": (None, True),
    "governor_droop": ("5", "4", "6", "3.999999999999", "6.000000000001", None),
    "agc_ramp_rate": ("11", "10", "9.999999999999", None),
    "agc_response_delay": ("20", "20.000000000001", None),
    "agc_offer": ("80000", "0", "45999", "46000", "49999", "50000", "100000", "100001"),
    "agc_offer_values": ("24", "23"),
    "declared_availability": ("100000", None),
    "security_minimum": (None, "20000", "20001"),
    "offer_price": ("50", None),
}
SOUND = {name: values[0] for name, values in CHOICES.items()}
CHANGES = st.sampled_from([(name, value) for name, values in CHOICES.items() for value in values[1:]])
PLANTS = st.lists(st.lists(CHANGES, max_size=4).map(lambda own: SOUND | dict(own)), min_size=8, max_size=8)


def evaluation(plants):
    quantities = SCHEDULE.rulebook.vocabulary.quantities
    statements = [
        (Subject(quantities[name], party), Decimal(value) if isinstance(value, str) else value)
        for party, values in {None: SYSTEM, **plants}.items()
        for name, value in values.items()
        if value is not None
    ]
    return Evaluation(stated_facts(statements, [DAY]), SCHEDULE)


def assert_agrees_with_the_scalar_evaluator(plants):
    admission, deriver = admit_offers(evaluation(plants)), Deriver(evaluation(plants).record())
    for plant in plants:
        # Each step is worked out again on Decimal, and raises if the stored value differs.
        steps = {own.quantity.name: own.value for own in deriver.derive_all(AGC.verdict, Key(plant, DAY, 1))}
        verdict = {True: "admitted", False: "left-out", None: "undecided"}[steps[AGC.verdict]]
        assert set(admission.offers.filter(plant=plant)["verdict"]) == {verdict}
        expected = {}
        for ground, adverse in GROUNDS.items():
            time = SCHEDULE.rulebook.vocabulary.quantities[ground].grain.time
            value = deriver.derive(ground, Key(plant, DAY, 1).at(time, plant)).value
            if value in (adverse, None):
                expected[ground] = "not-checked" if value is None else "applies"
        assert dict(admission.findings.filter(plant=plant)["ground", "status"].iter_rows()) == expected
        assert (verdict == "left-out") == ("applies" in expected.values())
    return admission


@settings(max_examples=8)
@given(PLANTS)
def test_verdicts_and_grounds_agree_with_the_scalar_evaluator(plants):
    assert_agrees_with_the_scalar_evaluator({f"P{at}": plant for at, plant in enumerate(plants)})


def test_each_single_change_agrees_and_together_they_raise_every_ground():
    plants = {
        f"{name}={value}": SOUND | {name: value} for name, values in CHOICES.items() for value in values
    }
    admission = assert_agrees_with_the_scalar_evaluator(plants)
    assert set(admission.findings.filter(status="applies")["ground"]) == set(GROUNDS)
    assert set(admission.offers["verdict"]) == {"admitted", "left-out", "undecided"}


def test_a_plant_that_the_files_call_ineligible_has_that_as_its_ground():
    findings = admit_offers(evaluation({"A": SOUND | {"agc_eligible": False}})).findings
    assert findings["ground", "value", "clause"].rows() == [("agc_eligible", False, "creg-198-1997/co4-1")]


def test_a_disagreement_between_the_engines_is_never_printed_as_a_verdict(monkeypatch):
    decide = Chain.decide
    monkeypatch.setattr(Chain, "decide", lambda chain, case: decide(chain, case) | {AGC.verdict: False})
    with pytest.raises(CheckError, match="forward chaining gives False and the evaluator gives True"):
        admit_offers(evaluation({"A": SOUND}))
