"""A company's statement, and its claims."""
