"""Run a procedure once for each set of inputs, whichever side or step asks."""

import io
import pickle
import tempfile
import weakref
from hashlib import sha256

from cregla.evaluation.binding import Binding
from cregla.evaluation.calls import Solve
from cregla.procedures.contract import Day, Results
from cregla.rulebook.model import Rule


class SolverMemory:
    """Answers wait in a nameless temporary file, so that memory does not grow with the period."""

    def __init__(self, solve: Solve) -> None:
        self._solve = solve
        self._offsets: dict[bytes, int] = {}
        self._file = tempfile.TemporaryFile()  # noqa: SIM115 (it lives as long as the comparison)
        weakref.finalize(self, self._file.close)

    def solve(self, rule: Rule, binding: Binding, day: Day) -> Results:
        inputs = {role: list(values.values()) for role, values in day.inputs.items()}
        entities = {kind: list(names) for kind, names in day.entities.items()}
        call = sha256(repr((binding.name, day.date, entities, inputs)).encode()).digest()
        if call in self._offsets:
            self._file.seek(self._offsets[call])
            remembered: Results = pickle.load(self._file)
            return remembered
        results = self._solve(rule, binding, day)
        self._offsets[call] = self._file.seek(0, io.SEEK_END)
        pickle.dump({output: dict(outcomes) for output, outcomes in results.items()}, self._file)
        return results
