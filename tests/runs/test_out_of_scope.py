import json

import pytest

from toy_market import ORDINARY

RULES = """
instrument: levy
quantities:
  levy_rate: {label: Levy rate, grain: system-day, unit: COP/kWh}
  levy:
    label: Levy
    grain: plant-hour
    unit: COP
    ledger: {party: pays, quantity: real_generation, in_scope_with: levy_rate}
rules:
  - {id: levy, defines: levy, clause: art-1, formula: levy_rate * real_generation}
"""
INSTRUMENT = """
id: levy
kind: resolution
name: Example 1/2020
title: A levy
effective: {from: 2020-01-01, evidence: unverified, basis: Invented.}
clauses: [{id: art-1, locator: art. 1, topic: fees, evidence: unverified, restatement: Plants pay a levy.}]
"""


@pytest.fixture
def settle(cli, tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "rules.yaml").write_text(RULES)
    (tmp_path / "rules" / "levy.yaml").write_text(INSTRUMENT)
    options = "--rules", tmp_path / "rules", "--strict", "--out", tmp_path / "run"
    return lambda *more: cli("settle", ORDINARY, *options, *more)


def test_a_payment_with_no_input_of_its_own_is_noted_and_fails_nothing(settle):
    printed = settle()
    assert printed.status == 0
    assert "levy: no file gives levy_rate" in printed.out.partition("Out of scope")[2]


def test_it_fails_when_it_was_asked_for(settle):
    assert settle("--only", "levy").status == 1


def test_an_input_of_its_own_brings_it_into_scope(settle):
    (total,) = json.loads(settle("--only", "levy", "--assume", "levy_rate=2", "--json").out)["totals"]
    assert total["lines"] > 0
