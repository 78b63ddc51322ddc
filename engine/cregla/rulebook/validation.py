"""Validate a YAML document against a model, with each mistake at its line."""

import re
from collections.abc import Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from cregla.errors import CreglaError, Problem, suggest
from cregla.rulebook.yaml_source import Document, Location
from cregla.wording import N_, _, listing

M = TypeVar("M", bound=BaseModel)

# Pydantic's own sentences are in English alone, so each kind of mistake is worded here.
_EXPECTED = {
    "string_type": N_("{key} must be text"),
    "string_too_short": N_("{key} cannot be empty"),
    "too_short": N_("{key} has too few items"),
    "too_long": N_("{key} has too many items"),
    **dict.fromkeys(("tuple_type", "list_type"), N_("{key} must be a list")),
    **dict.fromkeys(("bool_type", "bool_parsing"), N_("{key} must be true or false")),
    **dict.fromkeys(("int_type", "int_parsing"), N_("{key} must be a whole number")),
    **dict.fromkeys(
        ("decimal_type", "decimal_parsing", "finite_number"),
        N_("{key} must be a number, with a decimal point and no thousands separator"),
    ),
    **dict.fromkeys(
        ("date_type", "date_parsing", "date_from_datetime_parsing"),
        N_("{key} must be a valid date, such as 2010-05-13"),
    ),
    **dict.fromkeys(
        ("greater_than", "greater_than_equal", "less_than", "less_than_equal"), N_("{key} is out of range")
    ),
}


def validate(document: Document, model: type[M]) -> M:
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        details = error.errors()
    # A list whose only item is wrong is also reported as too short, which says nothing new.
    useful = [detail for detail in details if detail["type"] != "too_short"] or details
    problems = (_problem(document, model, dict(detail)) for detail in useful)
    raise CreglaError(*dict.fromkeys(problems))


def _problem(document: Document, model: type[BaseModel], detail: dict[str, Any]) -> Problem:
    location: Location = tuple(part for part in detail["loc"] if part != "[key]")
    place = document.place(*location)
    key = next((part for part in reversed(location) if isinstance(part, str)), _("the file"))
    match detail["type"]:
        case "extra_forbidden":
            return Problem(
                place, _("unknown key {key}", key=key), suggest(key, _keys_at(model, location[:-1]))
            )
        case "missing" if isinstance(location[-1], int):
            return Problem(place, _(_EXPECTED["too_short"], key=key))
        case "missing":
            return Problem(place, _("{key} is missing", key=key), _("Add `{key}:`.", key=key))
        case "model_type" | "dict_type":
            keys = ", ".join(_keys_at(model, location)) if detail["type"] == "model_type" else ""
            remedy = keys and _("Its keys are: {keys}.", keys=keys)
            return Problem(place, _("{key} must be a mapping", key=key), remedy)
        case "string_pattern_mismatch":
            remedy = _(
                "Ids are lower case with hyphens, quantities with underscores, both without accents; "
                "an address is http(s)."
            )
            return Problem(place, _("{text!r} is not well formed", text=detail["input"]), remedy)
        case "literal_error":
            allowed = listing(re.findall(r"'[^']*'", detail["ctx"]["expected"]), choice=True)
            return Problem(place, _("{key}: input should be {allowed}", key=key, allowed=allowed))
        case "value_error":
            return Problem(place, f"{key}: {detail['ctx']['error']}")
        case kind if kind in _EXPECTED:
            return Problem(place, _(_EXPECTED[kind], key=key))
    return Problem(place, _("{key} cannot take this value", key=key))


def _models_in(annotation: object) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


def _keys_at(model: type[BaseModel], location: Location) -> list[str]:
    for part in location:
        if isinstance(part, str) and part in model.model_fields:
            model = next(_models_in(model.model_fields[part].annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]
