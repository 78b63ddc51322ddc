"""Hold XM's published figures against the rules."""
