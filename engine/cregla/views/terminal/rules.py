from collections.abc import Iterator

from cregla.reports import rules
from cregla.rulebook.model import Rule


def rule_lines(rule: Rule, _voice: object) -> Iterator[str]:
    return rules.rule_lines(rule)
