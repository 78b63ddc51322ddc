"""The shape of `checks`: what must hold among a market's own figures."""

from typing import Self

from pydantic import Field, model_validator

from cregla.rulebook.fields import Id, Ids, Model, Reference, Source, Text
from cregla.wording import _


class CheckSpec(Model):
    id: Id
    label: Text = Field(description="What is wrong when it fails.")
    concerns: Ids = Field(description="It runs for the payments that rest on any of these quantities.")
    only_if_published: bool = Field(False, description="It runs only where XM's results are taken.")
    grain: str = "system-hour"
    figure: Source | None = Field(None, description="Must equal `against`, to within `tolerance`.")
    against: Source | None = None
    tolerance: Source | None = None
    unit: str | None = Field(None, description="Of the figures, as they are shown.")
    never: Source | None = Field(None, description="A condition that must not hold.")
    if_left_out: dict[Reference, str] = Field(
        default_factory=dict,
        description="It runs only if a party listed with such a value has no dated value.",
    )
    every_hour: Reference | None = Field(None, description="A quantity whose table must not go blank.")

    @model_validator(mode="after")
    def _has_one_test(self) -> Self:
        comparison = [part is not None for part in (self.figure, self.against, self.tolerance, self.unit)]
        tests = any(comparison) + (self.never is not None) + (self.every_hour is not None)
        if tests != 1 or any(comparison) != all(comparison):
            raise ValueError(
                _("a check has `never`, `every_hour`, or all of `figure`, `against`, `tolerance` and `unit`")
            )
        return self
