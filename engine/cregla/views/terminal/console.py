from cregla.render.json import print_json
from cregla.render.terminal.console import console, progress, table

__all__ = ["console", "print_json", "progress", "table"]
