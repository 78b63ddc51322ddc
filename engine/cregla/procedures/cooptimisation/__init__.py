"""Clear a day's block offers of energy and reserves together, and price each product at the margin."""

from cregla.procedures.contract import Day, Port, Results
from cregla.procedures.cooptimisation.checking import Clear, checked_procedure
from cregla.procedures.cooptimisation.clearing import Failure, starts
from cregla.procedures.cooptimisation.inputs import HOURS, SHARED_PORTS, Inputs, block_ports
from cregla.procedures.cooptimisation.report import OUTPUTS, Report, no_result, tabulate


def _run(day: Day, clear: Clear) -> Results:
    inputs = Inputs(day, HOURS)
    reserves = [
        part
        for name in inputs.in_use("reserve_quantity", "reserve_block")
        for part in inputs.blocks("reserve", name, *inputs.reserve(inputs.text("reserve_offer", name)))
    ]
    offered = {block[0].reserve.product for block in reserves if block[0].reserve}
    market = inputs.market(reserves, sorted({*inputs.all("reserve_product"), *offered} - {""}))
    cleared = None if inputs.lacks else clear(inputs, market)
    if cleared is None or isinstance(cleared, Failure):
        return tabulate(inputs, OUTPUTS, dict.fromkeys(HOURS, no_result(inputs, cleared)))
    reports = (
        Report(result, started, inputs.bus) for result, started in zip(cleared, starts(cleared), strict=True)
    )
    return tabulate(inputs, OUTPUTS, dict(zip(HOURS, reports, strict=True)))


PROCEDURE = checked_procedure(
    inputs={
        **SHARED_PORTS,
        **block_ports("reserve", "MW", "COP/kW"),
        "reserve_offer": Port("reserve_block-day", kind="text"),
        "requirement": Port("reserve_product-hour", "MW"),
    },
    outputs=OUTPUTS,
    run=_run,
)
