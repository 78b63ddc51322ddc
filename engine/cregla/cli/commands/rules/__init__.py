"""cregla rules: one module for each subcommand."""

from cregla.cli.groups import command_group

SUBCOMMANDS = ("list", "show", "diff", "readings", "check", "schema", "new")

command = command_group(__name__, SUBCOMMANDS, help="List, read, compare and check the rules.")
