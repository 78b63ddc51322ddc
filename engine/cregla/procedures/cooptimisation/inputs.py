"""Read a market from a procedure's inputs, noting those that it needs and lacks."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from cregla.errors import refusal, suggest
from cregla.language.tree import Scalar
from cregla.procedures.contract import Day, Port
from cregla.procedures.cooptimisation.market import EVERYWHERE, Block, Hour, Interface, Line, Plant, Reserve
from cregla.procedures.optimisation import Limits
from cregla.wording import _

HOURS = range(1, 25)


def _text(entity: str) -> Port:
    return Port(f"{entity}-day", kind="text")


def block_ports(kind: str, quantity: str, price: str) -> dict[str, Port]:
    """A block is offered at its price, except for a part of it at a mitigated price."""
    grain = f"{kind}_block-hour"
    return {
        f"{kind}_{part}{role}": Port(grain, unit)
        for part in ("", "mitigated_")
        for role, unit in (("quantity", quantity), ("price", price))
    }


SHARED_PORTS = {
    **block_ports("energy", "MWh", "COP/kWh"),
    "energy_plant": _text("energy_block"),
    "demand": Port("agent-hour", "MWh"),
    "capacity": Port("plant-hour", "MW"),
    "minimum": Port("plant-day", "MW"),
    "start_cost": Port("plant-day", "COP"),
    "was_running": Port("plant-day", kind="boolean"),
    "offer_plant": _text("reserve_offer"),
    "offer_product": _text("reserve_offer"),
    "offer_lowers": Port("reserve_offer-day", kind="boolean"),
    "offer_headroom": _text("reserve_offer"),
    "network": _text("system"),
    "plant_node": _text("plant"),
    "agent_node": _text("agent"),
    "node_zone": _text("node"),
    "line_from": _text("line"),
    "line_to": _text("line"),
    "line_reactance": Port("line-day", "1"),
    "line_limit": Port("line-hour", "MW"),
    "term_interface": _text("interface_term"),
    "term_line": _text("interface_term"),
    "term_factor": Port("interface_term-day", "1"),
    "interface_lowest": Port("interface-hour", "MW"),
    "interface_highest": Port("interface-hour", "MW"),
    "gap": Port("system-day", "1"),
    "time_limit": Port("system-day", "s"),
}
_NETWORKS = ("single_node", "zonal", "nodal")


class Inputs:
    """The inputs for some hours that clear together. A gap reads as nothing and is noted in `lacks`."""

    def __init__(self, day: Day, hours: Sequence[int]) -> None:
        self.day = day
        self.hours = hours
        self.lacks: set[str] = set()
        self.network = self.text("network", None) if day.entities.get("node") else "single_node"
        if self.network and self.network not in _NETWORKS:
            cause = _("{network!r} is not a kind of network", network=self.network)
            raise refusal("network", cause, suggest(self.network, _NETWORKS))
        self.limits = Limits(self.number("gap", None), self.number("time_limit", None), branch_early=True)

    def all(self, kind: str) -> Sequence[str]:
        return self.day.entities.get(kind, ())

    def value(self, role: str, entity: str | None, hour: int | None = None) -> Scalar | None:
        value = self.day.inputs[role].get((entity, hour))
        if value is None:
            self.lacks.add(role)
        return value

    def text(self, role: str, entity: str | None) -> str:
        return str(self.value(role, entity) or "")

    def exact(self, role: str, entity: str | None, hour: int | None = None) -> Decimal:
        return Decimal(self.value(role, entity, hour) or 0)

    def number(self, role: str, entity: str | None, hour: int | None = None) -> float:
        return float(self.exact(role, entity, hour))

    def in_use(self, role: str, kind: str) -> list[str]:
        """The entities with a quantity in some hour. Nothing else is asked of the rest."""
        return [name for name in self.all(kind) if any(self.exact(role, name, hour) for hour in self.hours)]

    def bus(self, node: str) -> str:
        if self.network == "single_node":
            return EVERYWHERE
        return self.text("node_zone", node) if node and self.network == "zonal" else node

    def bus_of(self, role: str, entity: str) -> str:
        return EVERYWHERE if self.network == "single_node" else self.bus(self.text(role, entity))

    def reserve(self, offer: str) -> tuple[str, Reserve]:
        """The plant of an offer, and what it offers."""
        if not offer:
            return "", Reserve("", "")
        lowers = bool(self.value("offer_lowers", offer))
        terms = Reserve(offer, self.text("offer_product", offer), lowers, self.text("offer_headroom", offer))
        return self.text("offer_plant", offer), terms

    def blocks(self, kind: str, name: str, plant: str, reserve: Reserve | None) -> Iterator[list[Block]]:
        """The mitigated part of a block, marked with a star, and the rest; each hour by hour."""
        whole = [self.exact(f"{kind}_quantity", name, hour) for hour in self.hours]
        mitigated = [self.exact(f"{kind}_mitigated_quantity", name, hour) for hour in self.hours]
        rest = [total - part for total, part in zip(whole, mitigated, strict=True)]
        for label, role, sizes in ((f"{name}*", "mitigated_price", mitigated), (name, "price", rest)):
            if any(sizes):
                yield [
                    Block(label, plant, float(size), self.number(f"{kind}_{role}", name, hour), reserve)
                    if size
                    else Block(label, plant, 0, 0, reserve)
                    for hour, size in zip(self.hours, sizes, strict=True)
                ]

    def market(self, reserves: Sequence[list[Block]], products: Sequence[str] = ()) -> tuple[Hour, ...]:
        blocks = [
            part
            for name in self.in_use("energy_quantity", "energy_block")
            for part in self.blocks("energy", name, self.text("energy_plant", name), None)
        ]
        blocks += reserves
        plants = sorted({block[0].plant for block in blocks} - {""})
        loads = {agent: self.bus_of("agent_node", agent) for agent in self.in_use("demand", "agent")}
        return tuple(
            self._hour(hour, plants, tuple(block[at] for block in blocks), loads, products)
            for at, hour in enumerate(self.hours)
        )

    def _hour(
        self,
        hour: int,
        names: Sequence[str],
        blocks: tuple[Block, ...],
        loads: dict[str, str],
        products: Sequence[str],
    ) -> Hour:
        plants = tuple(self._plant(name, hour) for name in names)
        lines = tuple(self._lines(hour))
        used = {*loads.values(), *(plant.bus for plant in plants)}
        joined = {end for line in lines for end in (line.start, line.end)}
        if self.network == "nodal" and len(used) > 1 and used - joined and not self.lacks:
            cause = _("it has a plant or demand on {day}, and no line reaches it", day=self.day.date)
            remedy = _("Check its name and the table of lines. For an island, give a line with a limit of 0.")
            raise refusal(_("node {name}", name=min(used - joined)), cause, remedy)
        buses = {*map(self.bus, self.all("node")), *used, *joined}
        demand = dict.fromkeys(sorted(buses), Decimal(0))
        for agent, bus in loads.items():
            demand[bus] += self.exact("demand", agent, hour)
        return Hour(
            plants,
            blocks,
            tuple((bus, float(total)) for bus, total in demand.items()),
            tuple((product, self.number("requirement", product, hour)) for product in products),
            lines,
            tuple(self._interfaces(hour, {line.name for line in lines})) if lines else (),
        )

    def _plant(self, name: str, hour: int) -> Plant:
        start_cost = self.number("start_cost", name) / 1000
        return Plant(
            name,
            self.bus_of("plant_node", name),
            self.number("capacity", name, hour),
            self.number("minimum", name),
            start_cost,
            was_running=bool(start_cost and self.value("was_running", name)),
        )

    def _lines(self, hour: int) -> Iterator[Line]:
        """Those that join two buses: a line inside a zone is not seen."""
        for name in self.all("line"):
            start, end = self.bus_of("line_from", name), self.bus_of("line_to", name)
            if start != end:
                reactance = self._reactance(name) if self.network == "nodal" else None
                yield Line(name, start, end, self.number("line_limit", name, hour), reactance)

    def _reactance(self, line: str) -> float:
        if self.value("line_reactance", line) == 0:
            cause = _("line {line} has no reactance on {day}", line=line, day=self.day.date)
            raise refusal(
                "line_reactance", cause, _("Give it one above zero, or make its two ends one node.")
            )
        return self.number("line_reactance", line)

    def _interfaces(self, hour: int, seen: set[str]) -> Iterator[Interface]:
        terms: dict[str, list[tuple[str, float]]] = {}
        for term in self.all("interface_term"):
            line = self.text("term_line", term), self.number("term_factor", term)
            terms.setdefault(self.text("term_interface", term), []).append(line)
        for name, lines in terms.items():
            if name and all(line in seen for line, _factor in lines):
                lowest, highest = (
                    self.number(f"interface_{end}", name, hour) for end in ("lowest", "highest")
                )
                if lowest > highest and not self.lacks:
                    cause = _(
                        "its lowest flow exceeds its highest on {day}, hour {hour}",
                        day=self.day.date,
                        hour=hour,
                    )
                    raise refusal(
                        _("interface {name}", name=name),
                        cause,
                        _("A flow against its direction is negative."),
                    )
                yield Interface(name, tuple(lines), lowest, highest)
