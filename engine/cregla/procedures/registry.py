"""Find the procedure that a rule names: `PROCEDURE` of the module of that name in this package.

Each is imported on first use, since solvers load slowly.
"""

from importlib import import_module
from importlib.util import find_spec

from cregla.procedures.contract import ColumnProcedure, Procedure


def find_procedure(name: str) -> Procedure | ColumnProcedure | None:
    module = f"cregla.procedures.{name}"
    procedure = getattr(import_module(module), "PROCEDURE", None) if find_spec(module) else None
    return procedure if isinstance(procedure, Procedure | ColumnProcedure) else None
