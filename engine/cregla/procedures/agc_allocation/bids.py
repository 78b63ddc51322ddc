"""One hour's AGC bids, and the three queues in which they wait. None is a missing input."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum

from cregla.procedures.agc_merit_order.sharing import ZERO, Candidate, in_order


@dataclass(frozen=True)
class Need:
    requirement: Decimal | None
    minimum_band: Decimal | None
    minimum_units: Decimal | None


@dataclass(frozen=True)
class Bid:
    plant: str
    price: Decimal | None
    minimum_output: Decimal | None
    offered: Decimal | None  # the widest band that its valid offer allows
    fallback: Decimal | None  # the same, if it is designated without one
    units: Decimal | None
    eligible: bool | None
    invalid: bool | None
    excluded: bool | None
    withdrawn: bool | None

    @property
    def barred(self) -> bool:
        return self.eligible is False or self.withdrawn is True


class Queue(Enum):
    """In the order in which they are drawn on, each with the reason of a plant that is taken from it."""

    OFFERED = "in-merit"
    DESIGNATED = "designated"
    EXCLUDED = "needed-though-excluded"


def line_up(bids: Sequence[Bid], minimum_band: Decimal) -> list[Candidate]:
    """Each bid in every queue that it may belong to, best first."""
    return in_order(filter(None, (_candidate(queue, bid, minimum_band) for queue in Queue for bid in bids)))


def _candidate(queue: Queue, bid: Bid, minimum_band: Decimal) -> Candidate | None:
    if bid.barred or bid.excluded is (queue is not Queue.EXCLUDED):
        return None
    if queue is Queue.DESIGNATED and bid.offered:
        return None
    source = "fallback" if bid.offered == 0 and queue is not Queue.OFFERED else "offered"
    capacity: Decimal | None = getattr(bid, source)
    if capacity is not None and (capacity == 0 or capacity < minimum_band):
        return None
    needed = ("eligible", "withdrawn", "excluded", source, "price", "minimum_output", "units")
    return Candidate(
        plant=bid.plant,
        call=list(Queue).index(queue),
        price=bid.price or ZERO,
        tie_breaks=(bid.minimum_output or ZERO, -(capacity or ZERO)),
        widest_band=capacity or ZERO,
        narrowest_band=minimum_band,
        units=bid.units or ZERO,
        joins_for_units=queue is Queue.OFFERED,
        displaces_others=True,
        reason_if_taken=queue.value,
        lacks=tuple(role for role in needed if getattr(bid, role) is None),
    )
