"""One hour's bands, with the reason for each plant that has none."""

from collections.abc import Sequence
from decimal import Decimal

from cregla.procedures.agc_allocation.bids import Bid, Need, line_up
from cregla.procedures.agc_merit_order.sharing import ZERO, choose, share
from cregla.procedures.contract import Outcome


def allocate_hour(need: Need, bids: Sequence[Bid]) -> dict[str, Outcome]:
    requirement, minimum, minimum_units = need.requirement, need.minimum_band, need.minimum_units
    if requirement is None or minimum is None or minimum_units is None:
        return _undecided(bids, [role for role, value in vars(need).items() if value is None])
    line = line_up(bids, minimum)
    chosen = choose(line, requirement, minimum_units)
    if chosen and chosen[-1].lacks:
        return _undecided(bids, chosen[-1].lacks)
    left_out = {bid.plant: Outcome(ZERO, _why_out(bid, minimum)) for bid in bids}
    return left_out | share(line, chosen, requirement, ("tie-by-minimum-output", "tie-by-offer"))


def _why_out(bid: Bid, minimum: Decimal) -> str:
    grounds = {
        "not-eligible": bid.eligible is False,
        "withdrawn": bid.withdrawn,
        "invalid-offer": bid.invalid,
        "no-offer": bid.offered == 0,
        "excluded": bid.excluded,
        "under-minimum": bid.offered is not None and bid.offered < minimum,
    }
    return next((reason for reason, applies in grounds.items() if applies), "not-needed")


def _undecided(bids: Sequence[Bid], lacks: Sequence[str]) -> dict[str, Outcome]:
    unknown = Outcome(None, "undecided", lacks=tuple(lacks))
    return {bid.plant: Outcome(ZERO, _why_out(bid, ZERO)) if bid.barred else unknown for bid in bids}
