"""Pages for a browser: the rulebook's site, and the run browser."""
