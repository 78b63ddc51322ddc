import pytest

import cregla

ROWS = "".join(f"2000-04-{day},A,1000,2500,50.5\n" for day in (27, 29))


@pytest.mark.parametrize(
    ("period", "status", "said"),
    [
        ("", 0, "skip 1 day, which is not settled: 2000-04-28."),
        ("--from 2000-04-27 --to 2000-04-29", 1, "1 day of the period asked for: 2000-04-28."),
        ("--from 2000-04-01 --to 2000-04-30", 1, "2000-04-01 – 2000-04-26, 2000-04-28, 2000-04-30."),
        ("--from 2000-04-28", 1, "1 day of the period asked for: 2000-04-28."),
        ("--to 2000-04-28", 1, "1 day of the period asked for: 2000-04-28."),
        ("--from 2000-04-29 --to 2000-04-29", 0, "1,818,000.00"),
    ],
)
def test_days_with_no_data_are_named_and_fail_strict_if_asked_for(
    folder, command, tmp_path, period, status, said
):
    folder.write("a.csv", f"date,plant,real_generation,ideal_generation,offer_price\n{ROWS}")
    run = tmp_path / "run"
    options = "--only", "negative_reconciliation", "--strict", "--out", run, *period.split()
    found, printed = command("settle", folder.path, *options)
    assert found == status and said in printed
    assert cregla.open_run(run).manifest.passes_strict == (status == 0)
