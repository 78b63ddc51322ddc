import subprocess
import sys

PROGRAM = """
import highspy
from cregla.procedures.optimisation import Model, Status, solve

def callers_solve():
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 3)
    highs.minimize(highs.addVariable(lb=1))
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal

model = Model()
model.add(model.constraints("least", (1,), lower=2), model.variables((1,), cost=1))
callers_solve()
assert solve(model).cost == 2
callers_solve()
"""


def test_a_caller_may_solve_with_other_threads_before_and_after():
    done = subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
