"""LibreOffice works out what the translator writes, with inputs in awkward units."""

import os
import shutil
import subprocess
from decimal import Decimal

import openpyxl
import pytest

from cregla.language.checker import check
from cregla.language.types import Type, kind_of
from cregla.language.units import parse_unit
from cregla.render.excel.formulas import Translator, constant
from toy_market import quantity, rulebook

INPUTS = {
    "capacity": ("250000", "kW"),
    "large": ("1", "GWh"),
    "larger": ("1.000000001", "GWh"),
    "small": ("210000000", "kWh"),
    "spell": ("20", "min"),
    "share": ("5.678", "%"),
}
CASES = [
    ("floor(capacity / (100 * MW))", "1", 2),
    ("ceil(larger)", "kWh", 1_000_001),
    ("large / small * 1000000000", "1", 4761904.762),
    ("small / (large * 9) * 1000000000000", "1", 23333333333333),
    ("capacity * spell * 3", "kWh", 250_000),
    ("6 * h / spell", "1", 18),
    ("floor(spell * 7)", "min", 120),
    ("round(share, 2)", "%", 6),
    ("1 if larger > large else 2", "1", 1),
    ("1 if larger in (large, 0) else 2", "1", 2),
]


def test_a_workbook_does_not_depend_on_units(tmp_path):
    if not (office := shutil.which("soffice")):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("soffice is not on PATH")
    scope = rulebook(
        {name: quantity("system-month", unit) for name, (_, unit) in INPUTS.items()}, []
    ).vocabulary.scope
    translator = Translator(
        lambda node: constant(Decimal(INPUTS[node.name][0])),
        lambda node: kind_of(node, scope),
        lambda _: False,
    )
    book = openpyxl.Workbook()
    for formula, unit, _ in CASES:
        book.active.append(
            [f"={translator.write(check(formula, scope, Type('number', unit=parse_unit(unit))).node)}"]
        )
    book.save(tmp_path / "units.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", "done", "units.xlsx"]
    subprocess.run(command, check=True, capture_output=True, cwd=tmp_path)
    sheet = openpyxl.load_workbook(tmp_path / "done" / "units.xlsx", data_only=True).active
    assert [row[0] for row in sheet.values] == pytest.approx([case[2] for case in CASES], rel=1e-14)
