"""Take out of a report's notes the advice that only a terminal can follow."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from cregla.reports.blocks import Block, Bullets, Section

# A run keeps its notes already worded, so they cannot be worded anew for the app.
_HINT = re.compile(r" \((?:cregla inspect|--aliases)[^()]*\)|(?<=\.) --aliases [^.]*\.")


def without_terminal_hints(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Section):
            yield replace(block, blocks=list(without_terminal_hints(block.blocks)))
        elif isinstance(block, Bullets):
            yield Bullets([_HINT.sub("", item) if isinstance(item, str) else item for item in block.items])
        else:
            yield block
