"""Rules as code for Colombia's wholesale electricity market.

The names here are the public API; see docs/python-api.md. Each loads on first use, to keep start-up fast.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from cregla.errors import CheckError, CreglaError

if TYPE_CHECKING:
    from cregla.api.admit import admit
    from cregla.api.audit import audit
    from cregla.api.check_rules import check_rules
    from cregla.api.compare import compare
    from cregla.api.demo import demo
    from cregla.api.diff_rules import diff_rules
    from cregla.api.dispatch import dispatch
    from cregla.api.explain import explain
    from cregla.api.explain_difference import explain_difference
    from cregla.api.export import export
    from cregla.api.fetch import fetch
    from cregla.api.inspect import inspect
    from cregla.api.list_rules import list_rules
    from cregla.api.mutate_rules import mutate_rules
    from cregla.api.new_rules import new_rules
    from cregla.api.open_run import open_run
    from cregla.api.rank_readings import rank_readings
    from cregla.api.serve import serve
    from cregla.api.settle import settle
    from cregla.api.site import site
    from cregla.api.statement import statement
    from cregla.api.test import test
    from cregla.api.verify import verify

__all__ = [
    "CheckError",
    "CreglaError",
    "admit",
    "audit",
    "check_rules",
    "compare",
    "demo",
    "diff_rules",
    "dispatch",
    "explain",
    "explain_difference",
    "export",
    "fetch",
    "inspect",
    "list_rules",
    "mutate_rules",
    "new_rules",
    "open_run",
    "rank_readings",
    "serve",
    "settle",
    "site",
    "statement",
    "test",
    "verify",
]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'cregla' has no attribute {name!r}")
    return getattr(import_module(f"cregla.api.{name}"), name)
