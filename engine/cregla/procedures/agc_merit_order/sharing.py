"""Fill one hour's reserve from a line of plants, size their bands and say why."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from cregla.procedures.contract import Outcome

ZERO = Decimal(0)


@dataclass(frozen=True)
class Candidate:
    plant: str
    call: int  # from 0; a call is used up before the next begins
    price: Decimal
    tie_breaks: tuple[Decimal, ...]  # the lower goes first
    widest_band: Decimal
    narrowest_band: Decimal
    units: Decimal
    joins_for_units: bool  # it may be taken though the reserve is covered
    displaces_others: bool  # if raised to its narrowest band, those before it give up the difference
    reason_if_taken: str
    lacks: tuple[str, ...]  # if any, the values above are placeholders and it cannot be chosen


def in_order(candidates: Iterable[Candidate]) -> list[Candidate]:
    """One with a gap stands as far forward as it could, so the gap counts exactly when it could matter."""
    return sorted(candidates, key=lambda c: (c.call, c.price, not c.lacks, c.tie_breaks, c.plant))


def choose(line: Sequence[Candidate], requirement: Decimal, minimum_units: Decimal) -> list[Candidate]:
    """The plants taken. If the last one `lacks` something, the hour cannot be decided."""
    chosen: list[Candidate] = []
    for candidate in line:
        covered = sum(c.widest_band for c in chosen) >= requirement
        lacks_units = bool(chosen) and sum(c.units for c in chosen) < minimum_units
        if not covered or (lacks_units and candidate.joins_for_units):
            chosen.append(candidate)
            if candidate.lacks:
                break
    return chosen


def share(
    line: Sequence[Candidate], chosen: Sequence[Candidate], requirement: Decimal, tie_reasons: Sequence[str]
) -> dict[str, Outcome]:
    """The outcome of each plant that was chosen, or passed over in the first call."""
    by_price_alone = _fill([replace(candidate, narrowest_band=ZERO) for candidate in chosen], requirement)
    beyond_the_reserve = sum(
        max(ZERO, candidate.narrowest_band - by_price_alone[candidate.plant])
        for candidate in chosen
        if by_price_alone[candidate.plant] and not candidate.displaces_others
    )
    bands = _fill(chosen, requirement + beyond_the_reserve)
    first_call = [candidate for candidate in line if candidate.call == 0]
    ties = _ties(first_call, chosen, bands)
    outcomes = {}
    for position, candidate in enumerate([*chosen, *(c for c in first_call if c not in chosen)], start=1):
        if candidate.lacks:
            continue
        plant = candidate.plant
        details = {"position": str(position), "price": f"{candidate.price.normalize():f}"}
        reason = candidate.reason_if_taken if plant in bands else "not-needed"
        if rival := ties.get(plant):
            reason, details["tied_with"] = _tie_break(candidate, rival, tie_reasons), rival.plant
        if plant in bands and (candidate.call == 0 or not by_price_alone[plant]):
            reason = _adjustment(bands[plant], by_price_alone[plant]) or reason
        outcomes[plant] = Outcome(bands.get(plant, ZERO), reason, details)
    return outcomes


def _fill(chosen: Sequence[Candidate], total: Decimal) -> dict[str, Decimal]:
    """Give each plant its narrowest band, and the rest to the first in line."""
    rest = max(ZERO, total - sum(candidate.narrowest_band for candidate in chosen))
    bands = {}
    for candidate in chosen:
        extra = min(rest, candidate.widest_band - candidate.narrowest_band)
        bands[candidate.plant] = candidate.narrowest_band + extra
        rest -= extra
    return bands


def _adjustment(band: Decimal, by_price_alone: Decimal) -> str | None:
    if band == by_price_alone:
        return None
    if band < by_price_alone:
        return "reduced-for-minimums"
    return "raised-to-minimum" if by_price_alone else "added-for-units"


def _ties(
    offers: Sequence[Candidate], chosen: Sequence[Candidate], bands: Mapping[str, Decimal]
) -> dict[str, Candidate]:
    """For each plant whose band depended on a tie, the plant that it beat or lost to."""
    rivals: dict[str, Candidate] = {}
    for price in {candidate.price for candidate in chosen}:
        tied = [candidate for candidate in offers if candidate.price == price]
        short = [candidate for candidate in tied if bands.get(candidate.plant, ZERO) < candidate.widest_band]
        if len(tied) > 1 and short:
            for at, candidate in enumerate(tied):
                neighbour = tied[at - 1] if at else tied[1]
                rivals[candidate.plant] = neighbour if candidate in short else short[0]
    return rivals


def _tie_break(one: Candidate, other: Candidate, reasons: Sequence[str]) -> str:
    compared = zip(reasons, one.tie_breaks, other.tie_breaks, strict=True)
    return next((reason for reason, ours, theirs in compared if ours != theirs), "tie-by-name")
