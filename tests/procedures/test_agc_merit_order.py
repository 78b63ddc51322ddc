from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from cregla.procedures.agc_merit_order import allocate_hour

CALLS = ("first_call", "second_call", "third_call")


def numbers(*values):
    return st.sampled_from([Decimal(value) for value in values])


def plant(call, **terms):
    """`call` is from 0, or None for a plant in no call."""
    calls = {name: position == call for position, name in enumerate(CALLS)}
    return calls | terms | {"reason_if_taken": "taken", "reason_if_left_out": "left-out"}


# Few distinct values, so that ties and exact fits are common.
TERMS = {
    "price": numbers(10, 20, 30),
    "first_tie_break": numbers(0, 5),
    "second_tie_break": numbers(-40, -100),
    "widest_band": numbers(23, 40, 100),
    "narrowest_band": numbers(0, 23, 46),
    "units": numbers(1, 1, 2),
    "joins_for_units": st.booleans(),
    "displaces_others": st.booleans(),
}
PLANTS = st.lists(st.builds(plant, st.sampled_from([0, 0, 1, 2, None]), **TERMS), min_size=1, max_size=7).map(
    lambda plants: {f"P{at}": values for at, values in enumerate(plants)}
)
HOURS = st.fixed_dictionaries(
    {
        "requirement": numbers(0, 23, 50, 100, 123, 140, 300),
        "minimum_units": numbers(1, 3),
        "first_tie_reason": st.just("first"),
        "second_tie_reason": st.just("second"),
    }
)


def bands(hour, plants):
    return {name: outcome.value for name, outcome in allocate_hour(hour, plants).items()}


def step_by_step(hour, plants):
    """Fill in order, add plants for their units, and take what each displaces off the dearest."""
    waiting = sorted(
        (position, p["price"], p["first_tie_break"], p["second_tie_break"], name)
        for name, p in plants.items()
        for position, call in enumerate(CALLS)
        if p[call]
    )
    floors = {name: min(p["narrowest_band"], p["widest_band"]) for name, p in plants.items()}
    held, rest, displaced = {}, hour["requirement"], 0
    for *_, name in waiting:
        p = plants[name]
        lacks_units = held and sum(plants[other]["units"] for other in held) < hour["minimum_units"]
        if rest or (lacks_units and p["joins_for_units"]):
            needed = min(rest, p["widest_band"])
            held[name] = max(needed, floors[name])
            displaced += held[name] - needed if p["displaces_others"] or not needed else 0
            rest -= needed
    for name in reversed(held):
        given_up = min(displaced, held[name] - floors[name])
        held[name] -= given_up
        displaced -= given_up
    return dict.fromkeys(plants, 0) | held


@settings(max_examples=300)
@given(HOURS, PLANTS)
def test_it_gives_what_iterating_gives(hour, plants):
    assert bands(hour, plants) == step_by_step(hour, plants)


@settings(max_examples=300)
@given(HOURS, PLANTS, st.sampled_from([*CALLS, *TERMS]))
def test_a_band_stated_despite_a_gap_holds_whatever_fills_the_gap(hour, plants, role):
    with_gap = bands(hour, plants | {"P0": plants["P0"] | {role: None}})
    stated = {name: band for name, band in with_gap.items() if band is not None}
    assert stated.items() <= bands(hour, plants).items()


@given(HOURS, PLANTS)
def test_an_unknown_reserve_leaves_undecided_only_the_plants_that_could_be_called(hour, plants):
    for name, outcome in allocate_hour(hour | {"requirement": None}, plants).items():
        could_be_called = any(plants[name][call] for call in CALLS)
        expected = (None, "undecided", ("requirement",)) if could_be_called else (0, "left-out", ())
        assert (outcome.value, outcome.reason, outcome.lacks) == expected
