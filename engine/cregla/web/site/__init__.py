"""The rulebook as a static site, for legal staff."""
