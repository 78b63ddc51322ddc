"""A day does not sum to zero merely because a system account takes up the difference."""

import cregla
from cregla.scenarios.features import BUNDLED_FEATURES


def test_a_gap_that_the_spot_account_takes_up_fails_the_step(tmp_path):
    whole_day = (BUNDLED_FEATURES / "creg-024-1995" / "whole-day.feature").read_text("utf-8")
    step = "    And the ledger sums to zero\n"
    gap = "    Given demand of SHOP in hour 5 is 900\n    Then the ledger sums to zero\n"
    (tmp_path / "a.feature").write_text(whole_day[: whole_day.index(step)] + step + gap, "utf-8")
    failure = cregla.test(tmp_path)["failure"].item()
    assert "Then the ledger sums to zero" in failure
    assert "sums to zero only through a system account" in failure
    assert "(6000 COP)" in failure
