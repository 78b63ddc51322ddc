"""The Polars evaluator."""
