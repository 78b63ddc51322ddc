"""The files that a file manager or an office program leaves in any folder that it shows."""

from pathlib import Path, PurePath

_NAMES = {"desktop.ini", "thumbs.db", "ehthumbs.db", "ehthumbs_vista.db", "icon\r", "__macosx", "@eadir"}
# Hidden files, such as .DS_Store and ._name, and Excel's lock on an open workbook.
_PREFIXES = (".", "~$")
# What Windows notes about a download, once it is copied to another file system.
_SUFFIXES = ("zone.identifier", ":encryptable")


def is_litter(relative: PurePath) -> bool:
    names = [name.casefold() for name in relative.parts]
    return any(name in _NAMES or name.startswith(_PREFIXES) or name.endswith(_SUFFIXES) for name in names)


def contents(folder: Path) -> set[str]:
    """The names in a folder, litter aside."""
    return {path.name for path in folder.iterdir() if not is_litter(PurePath(path.name))}
