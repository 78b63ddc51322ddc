"""Read YAML so that every scalar stays text and every value remembers its line.

Nothing is typed here: the schema decides, so `NO` and `064` stay text and no number meets a float.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from cregla.errors import CreglaError, refusal
from cregla.rulebook.yaml_errors import yaml_problem
from cregla.wording import _, number

MAX_BYTES = 2_000_000
MAX_VALUES = 200_000  # counted with aliases expanded
MAX_ALIASES = 200
MAX_DEPTH = 20

Location = tuple[str | int, ...]
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass
class Document:
    name: str
    data: Any = None
    lines: dict[Location, int] = field(default_factory=dict)

    def place(self, *location: str | int) -> str:
        """File and line of a value, or of the nearest thing that holds it."""
        while location and location not in self.lines:
            location = location[:-1]
        return f"{self.name}:{self.lines.get(location, 1)}"


def read_document(name: str, content: bytes) -> Document:
    if len(content) > MAX_BYTES:
        raise refusal(name, _("the file is larger than {size} bytes", size=number(MAX_BYTES)), _("Split it."))
    builder = _Builder(Document(name), yaml.parse(content, Loader=_LOADER))
    try:
        return builder.build()
    except yaml.YAMLError as error:
        raise CreglaError(yaml_problem(name, error)) from None


class _Builder:
    def __init__(self, document: Document, events: Iterator[Any]) -> None:
        self.document = document
        self.events = events
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0
        self.aliases = 0

    def build(self) -> Document:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if self.values:
                    raise refusal(self.place(event), _("a second YAML document"), _("Keep one to a file."))
                self.document.data = self.value(next(self.events), ())
        return self.document

    def place(self, event: Any) -> str:
        return f"{self.document.name}:{event.start_mark.line + 1}"

    def value(self, event: Any, location: Location) -> Any:
        self.document.lines.setdefault(location, event.start_mark.line + 1)
        before = self.values
        self.values += 1
        if len(location) > MAX_DEPTH:
            raise refusal(self.place(event), _("nested more than {depth} levels deep", depth=MAX_DEPTH))
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.value(item, (*location, len(value))))
        else:
            value = self.mapping(location)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before)
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise refusal(self.place(event), _("*{anchor} has no anchor before it", anchor=event.anchor))
        value, size = self.anchors[event.anchor]
        self.aliases += 1
        self.values += size
        if self.aliases > MAX_ALIASES or self.values > MAX_VALUES:
            cause = _(
                "more than {aliases} aliases, or aliases that expand past {values} values",
                aliases=MAX_ALIASES,
                values=number(MAX_VALUES),
            )
            raise refusal(self.place(event), cause, _("Write the values out."))
        return value

    def mapping(self, location: Location) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise refusal(self.place(key), _("a key must be plain text"))
            inner = (*location, key.value)
            if key.value in mapping:
                cause = _(
                    "duplicate key {key}, first on line {line}",
                    key=key.value,
                    line=self.document.lines[inner],
                )
                raise refusal(self.place(key), cause, _("Keep one of the two."))
            self.document.lines[inner] = key.start_mark.line + 1  # type: ignore[union-attr]
            mapping[key.value] = self.value(next(self.events), inner)
        merged = mapping.pop("<<", {})
        if not isinstance(merged, dict):
            raise refusal(
                self.document.place(*location, "<<"), _("<< takes one mapping"), _("Write <<: *anchor.")
            )
        return merged | mapping
