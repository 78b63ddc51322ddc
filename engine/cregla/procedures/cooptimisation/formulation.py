"""State a market as a model: least offered cost, within the limits of blocks, plants and network."""

from collections.abc import Callable, Sequence
from math import inf
from typing import TypeVar

import numpy as np

from cregla.procedures.cooptimisation.market import Hour
from cregla.procedures.optimisation import Floats, Indices, Model, Unit, add_commitment

T = TypeVar("T")


class Formulation:
    """Each array of variables or constraints is by item, in the order of `Hour`, and then by hour."""

    def __init__(self, hours: Sequence[Hour]) -> None:
        self.hours = hours
        self.model = model = Model()
        first = hours[0]
        self._buses = {bus: at for at, (bus, _) in enumerate(first.demand)}

        self._capacity = self._table(lambda hour: hour.plants, lambda plant: plant.capacity)
        units = [
            Unit(
                plant.name,
                available=capacity.tolist(),
                price=[0] * len(hours),
                minimum=plant.minimum,
                start_cost=plant.start_cost,
                initial_output=float(plant.was_running),
            )
            for plant, capacity in zip(first.plants, self._capacity, strict=True)
        ]
        self.fleet = add_commitment(model, units)
        model.integer[self.fleet.start] = False  # they are whole whenever `on` is

        demand = self._table(lambda hour: hour.demand, lambda pair: pair[1])
        self.balance = model.constraints("balance", demand.shape, lower=demand, upper=demand)
        model.add(self._balance_at([plant.bus for plant in first.plants]), self.fleet.output)
        required = self._table(lambda hour: hour.requirements, lambda pair: pair[1])
        self.requirement = model.constraints("requirement", required.shape, lower=required, upper=required)

        self.accepted = self._add_blocks()
        self.flow = self._add_lines()
        self._add_interfaces()

    def _table(self, items: Callable[[Hour], Sequence[T]], number: Callable[[T], float]) -> Floats:
        return np.array([[number(item) for item in items(hour)] for hour in self.hours], dtype=float).T

    def _balance_at(self, buses: Sequence[str]) -> Indices:
        return self.balance[[self._buses[bus] for bus in buses]]

    def _add_blocks(self) -> Indices:
        model, fleet, first = self.model, self.fleet, self.hours[0]
        offered = self._table(lambda hour: hour.blocks, lambda block: block.quantity)
        accepted = model.variables(
            offered.shape,
            lower=self._table(lambda hour: hour.blocks, lambda block: block.quantity * block.firm),
            upper=offered,
            cost=self._table(lambda hour: hour.blocks, lambda block: block.price),
            tie_cost=np.arange(1, len(offered) + 1)[:, None],
        )
        plants = {plant.name: at for at, plant in enumerate(first.plants)}
        owners = np.array([plants[block.plant] for block in first.blocks], dtype=int)

        # This cuts off no schedule, but stops the relaxation from selling a whole block of a half-run plant.
        decided = np.array([plant.minimum > 0 or plant.start_cost > 0 for plant in first.plants])[owners]
        running = model.constraints("block", accepted[decided].shape, upper=0)
        model.add(running, accepted[decided])
        model.add(running, fleet.on[owners[decided]], -offered[decided])

        is_energy = np.array([block.reserve is None for block in first.blocks], dtype=bool)
        output = model.constraints("output", fleet.output.shape, lower=0, upper=0)
        model.add(output, fleet.output, -1)
        model.add(output[owners[is_energy]], accepted[is_energy])
        self._add_reserves(accepted[~is_energy], owners[~is_energy])
        return accepted

    def _add_reserves(self, accepted: Indices, owners: Indices) -> None:
        model, fleet, first = self.model, self.fleet, self.hours[0]
        reserves = [block.reserve for block in first.blocks if block.reserve]
        products = np.array([reserve.product for reserve in reserves], dtype=str)
        for (product, _), requirement in zip(first.requirements, self.requirement, strict=True):
            model.add(requirement, accepted[products == product])
        lowers = np.array([reserve.lowers for reserve in reserves], dtype=bool)
        model.add(fleet.footroom[owners[lowers]], accepted[lowers], -1)
        headrooms = np.array([reserve.headroom for reserve in reserves], dtype=str)
        for at, name in enumerate(np.unique(headrooms[~lowers])):
            in_headroom = ~lowers & (headrooms == name)
            model.add(
                (self._another_headroom(name) if at else fleet.headroom)[owners[in_headroom]],
                accepted[in_headroom],
            )

    def _another_headroom(self, name: str) -> Indices:
        headroom = self.model.constraints(f"headroom {name}", self._capacity.shape, upper=0)
        self.model.add(headroom, self.fleet.output)
        self.model.add(headroom, self.fleet.on, -self._capacity)
        return headroom

    def _add_lines(self) -> Indices:
        """Lossless linear flows: reactance x flow is the difference between the angles at the ends."""
        model, lines = self.model, self.hours[0].lines
        limit = self._table(lambda hour: hour.lines, lambda line: line.limit)
        flow = model.variables(limit.shape, lower=-limit, upper=limit)
        model.add(self._balance_at([line.start for line in lines]), flow, -1)
        model.add(self._balance_at([line.end for line in lines]), flow)
        physical = [(line, line.reactance, flow[at]) for at, line in enumerate(lines) if line.reactance]
        if physical:
            # Only the ratios of reactances matter, and the solver's tolerances are absolute.
            largest = max(reactance for _, reactance, _ in physical)
            angle = model.variables(self.balance.shape, lower=-inf)
            laws = model.constraints("angles", (len(physical), len(self.hours)), lower=0, upper=0)
            for law, (line, reactance, line_flow) in zip(laws, physical, strict=True):
                model.add(law, line_flow, reactance / largest)
                model.add(law, angle[self._buses[line.start]], -1)
                model.add(law, angle[self._buses[line.end]])
        return flow

    def _add_interfaces(self) -> None:
        first = self.hours[0]
        lowest = self._table(lambda hour: hour.interfaces, lambda interface: interface.lowest)
        highest = self._table(lambda hour: hour.interfaces, lambda interface: interface.highest)
        limits = self.model.constraints("interface", lowest.shape, lower=lowest, upper=highest)
        lines = {line.name: at for at, line in enumerate(first.lines)}
        for interface, limit in zip(first.interfaces, limits, strict=True):
            for line, factor in interface.terms:
                self.model.add(limit, self.flow[lines[line]], factor)
