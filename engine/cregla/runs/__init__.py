"""Write, open and verify a stored run."""
