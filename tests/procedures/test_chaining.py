from datetime import date
from decimal import Decimal
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cregla.evaluation.evaluation import Evaluation
from cregla.evaluation.grid import Key
from cregla.language.grain import Grain
from cregla.language.tree import COMPARISONS, Literal, Operation, Reference
from cregla.procedures.chaining import Chain
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.schedule import Selection, schedule_of
from cregla.scenarios.facts import stated_facts
from cregla.trace.derivation import Notes
from cregla.trace.scalar import ScalarFormulas

pytest.importorskip("durable")

DAY = date(2005, 6, 1)
FLAGS = ("spilling", "agc_eligible", "combined_cycle")
NUMBERS = ("governor_droop", "agc_ramp_rate")
# Neighbours that a C double cannot tell apart.
VALUES = st.sampled_from([Decimal(t) for t in ("-1", "0", "1", "1e9", "1000000000.000000000001")])
TERMS = st.sampled_from(NUMBERS).map(Reference)


def operations(operators, *operands):
    return st.builds(Operation, st.sampled_from(operators), st.tuples(*operands))


FORMULAS = st.recursive(
    st.sampled_from(FLAGS).map(Reference)
    | operations(COMPARISONS, TERMS, TERMS | VALUES.map(Literal))
    | operations(["in"], TERMS, VALUES.map(Literal), VALUES.map(Literal)),
    lambda parts: operations(["and", "or"], parts, parts) | operations(["not"], parts),
    max_leaves=8,
)
CASES = st.fixed_dictionaries(
    dict.fromkeys(FLAGS, st.none() | st.booleans()) | dict.fromkeys(NUMBERS, st.none() | VALUES)
)


@cache
def record():
    return Evaluation(stated_facts([], [DAY]), schedule_of(load_rulebook(), Selection())).record()


def scalar(node, case):
    formulas = ScalarFormulas(record(), lambda name, _: case[name])
    return formulas.evaluate(node, Grain("plant", "day"), Key("A", DAY, None), Notes())


@settings(max_examples=150)
@given(FORMULAS, st.lists(CASES, min_size=3, max_size=3))
def test_chaining_agrees_with_the_scalar_evaluator_case_after_case(formula, cases):
    chain = Chain({"opposite": Operation("not", (Reference("verdict"),)), "verdict": formula})
    for case in cases:
        expected = scalar(formula, case)
        decided = chain.decide({node: scalar(node, case) for node in chain.inputs})
        assert decided == {"verdict": expected, "opposite": None if expected is None else not expected}
