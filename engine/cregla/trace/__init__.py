"""The scalar evaluator, and the derivation that it builds."""
