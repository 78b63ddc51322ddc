"""SIMEM's data sets, as `tables/simem.yaml` declares them."""

from collections.abc import Mapping, Sequence
from datetime import date
from functools import cache
from importlib.resources import files
from typing import Literal

import yaml
from pydantic import BaseModel


class DataSet(BaseModel, frozen=True, extra="forbid"):
    per: Literal["hour", "day", "month"]
    variables: Mapping[str, tuple[str, str]] = {}  # a quantity and a unit
    columns: Mapping[str, tuple[str, str]] = {}
    real_rows: Sequence[str] = ()
    until: date | None = None
    zeros_say_nothing: bool = False


class Simem(BaseModel, frozen=True, extra="forbid"):
    sets: Mapping[str, DataSet]
    related: Mapping[str, Sequence[str]]  # data sets, by quantity


@cache
def simem() -> Simem:
    text = (files("cregla.facts") / "tables" / "simem.yaml").read_text(encoding="utf-8")
    # Every scalar stays text, so that an id such as 70E9A6 is never taken for a number.
    return Simem.model_validate(yaml.load(text, yaml.BaseLoader))
