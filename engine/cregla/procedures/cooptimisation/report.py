"""Turn a cleared hour into outcomes, each naming the offers and the limits that bind it."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from decimal import Decimal
from functools import cached_property, lru_cache

from cregla.procedures.contract import Outcome, Port, Results, Row
from cregla.procedures.cooptimisation.clearing import Cleared, Failure, Price
from cregla.procedures.cooptimisation.inputs import Inputs
from cregla.procedures.optimisation import rounded
from cregla.procedures.optimisation.margins import TOUCHING

# Awards and flows are rounded to 0.01 kWh, prices to a millionth of a peso, and costs to the centavo.
_QUANTITY_PLACES, _PRICE_PLACES, _COST_PLACES = 2, 6, 2
_NO_RESULT = "market-not-cleared"

OUTPUTS = {
    "running": Port("plant-hour", kind="boolean"),
    "energy": Port("plant-hour", "kWh"),
    "reserve": Port("reserve_offer-hour", "kW"),
    "offered_cost": Port("plant-hour", "COP"),
    "flow": Port("line-hour", "kW"),
    "price": Port("system-hour", "COP/kWh"),
    "node_price": Port("node-hour", "COP/kWh"),
    "reserve_price": Port("reserve_product-hour", "COP/kW"),
}


@lru_cache(maxsize=4096)
def _show(number: float) -> str:
    return f"{rounded(number, _PRICE_PLACES):f}"


def _details(**lists: Iterable[str]) -> dict[str, str]:
    joined = {key: "; ".join(items) for key, items in lists.items()}
    return {key: text for key, text in joined.items() if text}


def _kilo(number: float, places: int = _QUANTITY_PLACES) -> Decimal:
    return rounded(number * 1000, places)


class Report:
    """One method for each of the OUTPUTS."""

    def __init__(self, cleared: Cleared, started: Collection[str], bus: Callable[[str], str]) -> None:
        self.cleared = cleared
        self.started = started
        self.bus = bus
        self.blocks = cleared.hour.blocks
        self.plants = {plant.name: plant for plant in cleared.hour.plants}
        self.of_plant: dict[str, list[int]] = defaultdict(list)
        self.of_offer: dict[str, list[int]] = defaultdict(list)
        for at, block in enumerate(self.blocks):
            self.of_plant[block.plant].append(at)
            if block.reserve:
                self.of_offer[block.reserve.offer].append(at)

    def running(self, plant: str) -> Outcome:
        return Outcome(plant in self.cleared.running, "cleared")

    def energy(self, plant: str) -> Outcome:
        return self._award([at for at in self.of_plant[plant] if not self.blocks[at].reserve])

    def reserve(self, offer: str) -> Outcome:
        return self._award(self.of_offer[offer])

    def offered_cost(self, plant: str) -> Outcome:
        positions = self.of_plant[plant]
        start = self.plants[plant].start_cost if plant in self.started else 0
        cost = start + sum(self.cleared.accepted[at] * self.blocks[at].price for at in positions)
        details = _details(
            offers=self._offers(positions), start=[f"{_show(start * 1000)} COP"] if start else []
        )
        return Outcome(_kilo(cost, _COST_PLACES), "cleared", details)

    def flow(self, line: str) -> Outcome:
        return Outcome(_kilo(self.cleared.flows.get(line, 0)), "cleared", self._congestion)

    def price(self, _: str) -> Outcome:
        return self._price(self.cleared.system_price)

    def node_price(self, node: str) -> Outcome:
        return self._price(self.cleared.bus_prices[self.bus(node)])

    def reserve_price(self, product: str) -> Outcome:
        return self._price(self.cleared.reserve_prices[product])

    def _award(self, positions: list[int]) -> Outcome:
        if not positions:
            return Outcome(Decimal(0), "cleared")
        details = _details(offers=self._offers(positions)) | self._binding({self.blocks[positions[0]].plant})
        return Outcome(_kilo(sum(self.cleared.accepted[at] for at in positions)), "cleared", details)

    def _price(self, price: Price | None) -> Outcome:
        if price is None:
            return Outcome(None, "no-marginal-price")
        moves = (
            f"{self.blocks[at].name} {'+' * bool(move > 0)}{_show(move)} × {_show(self.blocks[at].price)}"
            for at, move in price.moves.items()
        )
        details = _details(offers=moves) | self._binding({self.blocks[at].plant for at in price.moves})
        reason = "next-unit" if price.of_next_unit else "last-unit"
        return Outcome(rounded(price.value, _PRICE_PLACES), reason, details)

    def _offers(self, positions: Iterable[int]) -> Iterable[str]:
        for at in positions:
            block = self.blocks[at]
            if block.quantity:
                taken = f"{_show(self.cleared.accepted[at])}/{_show(block.quantity)} MW"
                yield f"{block.name} {taken} × {_show(block.price)} COP/{'kW' if block.reserve else 'kWh'}"

    def _binding(self, plants: Collection[str]) -> dict[str, str]:
        limits: dict[str, list[str]] = {"stopped": [], "capacity": [], "minimum": []}
        for name in sorted(plants):
            for kind, text in self._limits_of(name):
                limits[kind].append(text)
        return _details(**limits) | self._congestion

    def _limits_of(self, name: str) -> Iterable[tuple[str, str]]:
        if name not in self.cleared.running:
            yield "stopped", name
            return
        energy = 0.0
        below: dict[str, float] = defaultdict(float)
        above: dict[str, dict[str, float]] = {}
        for at in self.of_plant[name]:
            reserve, taken = self.blocks[at].reserve, self.cleared.accepted[at]
            if reserve is None:
                energy += taken
            elif taken > TOUCHING:
                side = below if reserve.lowers else above.setdefault(reserve.headroom, defaultdict(float))
                side[reserve.product] += taken

        def equation(sign: str, held: Mapping[str, float], limit: float) -> str:
            terms = "".join(f" {sign} {_show(size)} {product}" for product, size in held.items())
            return f"{name} {_show(energy)}{terms} = {_show(limit)} MW"

        plant = self.plants[name]
        for held in above.values() or [{}]:
            if plant.capacity - energy - sum(held.values()) < TOUCHING:
                yield "capacity", equation("+", held, plant.capacity)
        if (plant.minimum or below) and energy - sum(below.values()) - plant.minimum < TOUCHING:
            yield "minimum", equation("-", below, plant.minimum)

    @cached_property
    def _congestion(self) -> dict[str, str]:
        hour, flows = self.cleared.hour, self.cleared.flows
        full = [line.name for line in hour.lines if line.limit - abs(flows[line.name]) < TOUCHING]
        interfaces = []
        for interface in hour.interfaces:
            flow = sum(factor * flows[line] for line, factor in interface.terms)
            if min(flow - interface.lowest, interface.highest - flow) < TOUCHING:
                interfaces.append(f"{interface.name} = {_show(flow)} MW")
        return _details(lines=(f"{line} = {_show(flows[line])} MW" for line in full), interfaces=interfaces)


def no_result(inputs: Inputs, failure: Failure | None = None) -> Outcome:
    if failure is None:
        return Outcome(None, _NO_RESULT, lacks=tuple(sorted(inputs.lacks)))
    unmet = (f"h{inputs.hours[at]} {what} {_show(size)} MW" for (at, what), size in failure.unmet.items())
    return Outcome(None, _NO_RESULT, _details(solver=[failure.status.value], unmet=unmet))


def tabulate(inputs: Inputs, outputs: Mapping[str, Port], hours: Mapping[int, Report | Outcome]) -> Results:
    """Every row of these outputs. An hour that did not clear has one outcome for all its rows."""
    results: dict[str, dict[Row, Outcome]] = {}
    for output, port in outputs.items():
        kind = port.grain.removesuffix("-hour")
        entities = [None] if kind == "system" else inputs.all(kind)
        results[output] = {
            (entity, hour): report if isinstance(report, Outcome) else getattr(report, output)(entity)
            for hour, report in hours.items()
            for entity in entities
        }
    return results
