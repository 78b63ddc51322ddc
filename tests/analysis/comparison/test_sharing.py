from collections import Counter
from dataclasses import replace

import cregla
from analysis.comparison.markets import DAY, with_drafts, write_market, write_table
from cregla.evaluation.resolution import Resolution
from cregla.procedures import merit_order


def test_only_what_a_change_can_reach_is_computed_again(market, monkeypatch):
    computed, finish = Counter(), Resolution.finish

    def counting(self, **how):
        computed[self.quantity.name] += 1
        return finish(self, **how)

    monkeypatch.setattr(Resolution, "finish", counting)
    with_drafts(market, "product", None)
    # Neither clause, art. 2, both, and art. 1 alone. The energy knows only of art. 2.
    assert (computed["negative_reconciliation"], computed["negative_reconciliation_energy"]) == (4, 2)
    assert [computed[name] for name in ("positive_reconciliation", "spot_sale", "retail_demand")] == [1, 1, 1]


def test_a_procedure_runs_once_for_the_same_inputs(tmp_path, monkeypatch):
    days = (DAY, "2000-06-02")
    plants = {DAY: {"RIO": (None, 400, 60), "GAS": (None, 600, 150)}}
    plants[days[1]] = {"RIO": (None, 400, 60), "GAS": (None, 600, 110)}
    market = write_market(tmp_path / "m", days, plants)
    generation = market / "generation.csv"
    rows = [line.split(",") for line in generation.read_text().splitlines()[1:]]
    header = "date,hour,plant,commercial_availability,real_generation,offer_price"
    write_table(generation, header, [(*row[:3], 700, *row[4:]) for row in rows])
    solved, procedure = Counter(), merit_order.PROCEDURE

    def counting(day):
        solved[str(day.date)] += 1
        return procedure.run(day)

    monkeypatch.setattr(merit_order, "PROCEDURE", replace(procedure, run=counting))
    comparison = with_drafts(market, "cap+product")
    cregla.explain_difference(comparison, "negative_reconciliation", plant="RIO", date=DAY, hour=1)
    # The cap of 120 changes the offers of the first day only.
    assert solved == {DAY: 2, days[1]: 1}
    # RIO is dispatched for its 700 kWh: 60 x 300 against 100 x 150, on both days.
    assert comparison.difference == 2 * (18_000 - 15_000)
