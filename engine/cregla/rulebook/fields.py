"""What the schemas of every kind of YAML file are made of."""

import re
from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, model_validator

from cregla.wording import _, language


def _iso_date(value: object) -> object:
    # Pydantic would read 20100513 as a Unix time.
    if isinstance(value, str) and not re.fullmatch(r"\d{4}-\d\d-\d\d", value):
        raise ValueError(_("a date is written as 2010-05-13"))
    return value


Evidence = Literal["text", "secondary", "data", "unverified"]
Id = Annotated[str, Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
# Names a quantity or an entity that is declared elsewhere, by its id or its Spanish name.
Reference = Annotated[str, Field(min_length=1)]
Day = Annotated[date, BeforeValidator(_iso_date)]
# An editor sees `then: 0` as a number, although Cregla reads it as text.
Source = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
_ONE_OR_MORE: Any = {"type": ["string", "array"], "items": {"type": "string"}}
Ids = Annotated[
    tuple[str, ...],
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
    WithJsonSchema(_ONE_OR_MORE),
]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Text(Model):
    """Words in English, in Spanish or in both. Where one is lacking, the other stands for it."""

    model_config = ConfigDict(json_schema_extra={"type": ["object", "string"], "minProperties": 1})

    en: str = ""
    es: str = ""

    @model_validator(mode="before")
    @classmethod
    def _in_either_language(cls, given: object) -> object:
        if isinstance(given, str):
            return {"en": given, "es": given}
        if not isinstance(given, dict):
            return given
        if not given:
            raise ValueError(_("write its words, under `es`, `en` or both"))
        return {"en": given.get("es", ""), "es": given.get("en", "")} | given

    def in_(self, lang: str) -> str:
        return (self.es if lang == "es" else self.en).strip()

    def __str__(self) -> str:
        return self.in_(language())
