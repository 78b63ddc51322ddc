"""Audit, statement, comparison, admission and dispatch."""
