from datetime import date
from decimal import Decimal

import pytest

from facts.samples import SIMEM_HEADER, pydataxm


@pytest.mark.parametrize(
    ("other", "kept"),
    [("262.298659", "262.298659"), ("262.29871", "262.29871"), ("262.29880", None), ("262.2984", None)],
)
def test_services_may_differ_in_the_last_digit(folder, other, kept):
    folder.write("a.csv", f"{SIMEM_HEADER}PB_Nal,2015-01-16 09:00,PT1H,COP/kWh,TX4,262.2986\n")
    folder.write("b.csv", f"date,hour,spot_price\n2015-01-16,10,{other}\n")
    if kept:
        assert folder.values("spot_price") == {"2015-01-16 10": Decimal(kept)}
    else:
        assert len(folder.problems()) == 1


def test_only_a_conflict_in_the_period_stops_the_reading(folder):
    first, second = date(2024, 4, 29), date(2024, 4, 30)
    folder.write("Gene_Recurso.csv", pydataxm(("AAA1", first, 5), ("AAA1", second, 6)))
    folder.write("b.csv", f"date,hour,plant,real_generation\n{first},1,AAA1,7\n")
    assert folder.problems() and folder.problems(end=first)
    values = folder.values("real_generation", start=second)
    assert (values[f"AAA1 {first} 1"], values[f"AAA1 {second} 1"]) == (None, 6)
    assert "2024-04-29" in folder.notices(start=second)["conflict_outside_period"]


def test_a_monthly_value_is_used_by_any_day_of_its_month(folder):
    folder.write("a.csv", "month,cere\n2024-04,70\n2024-04,71\n")
    assert folder.problems(start=date(2024, 4, 30))
    assert not folder.problems(start=date(2024, 5, 1))
