"""`cregla serve`: one run as read-only pages and JSON."""
