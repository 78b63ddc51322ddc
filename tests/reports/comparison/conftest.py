from analysis.comparison.conftest import market, run_cregla

__all__ = ["market", "run_cregla"]
