import shutil

import pytest

import cregla
from analysis.comparison.markets import DAY, DRAFTS, PLANTS, REFUND, differences, steps, write_market
from cregla.analysis.comparison import amounts

REVISED = PLANTS | {"RIO": (1000, 300, 70)}


@pytest.fixture(scope="module")
def first(market):
    return cregla.settle(market, market.parent / "first", only=REFUND)


def settle(folder, days=(DAY,), plants=PLANTS, only=REFUND, **options):
    return cregla.settle(write_market(folder / "m", days, plants), folder / "run", only=only, **options)


def test_revised_inputs_are_attributed_input_by_input(first, tmp_path, run_cregla):
    second = settle(tmp_path, plants=REVISED)
    # 60 x 600, then 70 x 600, then 70 x 700.
    assert steps(cregla.compare([first, second])) == [
        ("offer_price", -6_000, -6_000),
        ("real_generation", -7_000, -6_000),
    ]
    status, said = run_cregla("compare", first.path, second.path)
    assert status == 0
    assert "The inputs caused it, not the rules." in said
    assert "Input real_generation (1 value)" in said


def test_other_rules_on_the_same_inputs(first, tmp_path, run_cregla):
    second = settle(tmp_path, as_of="2010-05-13")
    assert steps(cregla.compare([first, second])) == [("creg-034-2001/art-3", -12_000, -12_000)]
    assert "The rules caused it, not the inputs." in run_cregla("compare", first.path, second.path)[1]


def test_inputs_come_before_rules_when_both_differ(first, tmp_path):
    second = settle(tmp_path, plants=PLANTS | {"RIO": (1000, 300, 60)}, rules=DRAFTS, proposals="helper")
    table = cregla.compare([first, second]).attribution()
    assert table.select("cause", "effect_cop", "alone_cop").rows() == [
        ("inputs", -6_000, -6_000),
        ("rules", -42_000, -36_000),
    ]


def test_a_rule_edited_between_runs_is_found_under_its_own_id(tmp_path):
    drafts = shutil.copytree(DRAFTS, tmp_path / "drafts")
    before = settle(tmp_path / "a", rules=drafts, proposals="helper")
    file = drafts / "helper-rules.yaml"
    file.write_text(file.read_text().replace("value: 2", "value: 3"))
    after = settle(tmp_path / "b", rules=drafts, proposals="helper")
    assert steps(cregla.compare([before, after])) == [("helper/art-1", -36_000, -36_000)]


def test_runs_with_other_parties_and_days_are_compared_on_the_days_they_share(first, tmp_path):
    second = settle(tmp_path, (DAY, "2000-06-02"), PLANTS | {"LAGO": (50, 0, 10)})
    comparison = cregla.compare([first, second])
    assert differences(comparison, "plant") == {"LAGO": -500}
    assert steps(comparison) == [("inputs", -500, -500)]
    assert [notice.kind for notice in comparison.notices] == ["days", "parties"]
    divergence = cregla.explain_difference(comparison, REFUND, plant="lago", date=DAY, hour=1)
    assert (divergence["steps"][0]["base"], divergence["steps"][0]["other"]["value"]) == (None, "500.00")


def test_each_derivation_cites_its_own_runs_cell(first, tmp_path):
    comparison = cregla.compare([first, settle(tmp_path, plants=dict(reversed(REVISED.items())))])
    divergence = cregla.explain_difference(comparison, REFUND, plant="RIO", date=DAY, hour=1)
    parted = {step["quantity"]: step for step in divergence["steps"] if step["parts"]}
    assert set(parted) == {"offer_price", "real_generation"}
    assert [parted["offer_price"][side]["source"]["cell"] for side in ("base", "other")] == ["F2", "F3"]


def test_a_different_assumption_counts_as_an_input(tmp_path):
    plants = PLANTS | {"RIO": (1000, 400, None)}
    runs = [settle(tmp_path / str(offer), plants=plants, assume={"offer_price": offer}) for offer in (10, 30)]
    assert cregla.compare(runs).attribution().row(0)[1:4] == ("offer_price", "inputs", -12_000)


def test_a_ledger_that_its_inputs_no_longer_give_fails_the_comparison(first, monkeypatch):
    monkeypatch.setattr(amounts.Amounts, "_table", lambda _self, lines: lines.table.clear())
    with pytest.raises(cregla.CheckError, match="its inputs now give 0"):
        cregla.compare([first, first])


def test_what_two_runs_cannot_be_asked(first, market, tmp_path):
    for paths, options, cause in (
        ([first], {}, "only with one other run"),
        ([first, market], {}, "only with one other run"),
        ([first, first], {"other": "2010-05-13"}, "Leave --other out"),
        ([first, settle(tmp_path / "a", ("2000-07-01",))], {}, "no day in common"),
        ([first, settle(tmp_path / "b", only="spot_sale")], {}, "settled in both runs"),
    ):
        with pytest.raises(cregla.CreglaError, match=cause):
            cregla.compare(paths, **options)
