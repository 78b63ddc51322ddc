"""One company's account with the market: what it was paid, what was checked, and what to claim."""
