"""The comments on the cells of an xlsx sheet."""

import posixpath
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from cregla.facts.sheets.number_formats import column_number


def comments_in_xlsx(path: Path, part: str) -> list[tuple[int, int, str]]:
    folder, name = posixpath.split(part)
    links = f"{folder}/_rels/{name}.rels"
    found = []
    with zipfile.ZipFile(path) as package:
        for link in ElementTree.fromstring(package.read(links)) if links in package.namelist() else ():
            if link.get("Type", "").endswith("/comments"):
                target = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
                for comment in ElementTree.fromstring(package.read(target)).iterfind(".//{*}comment"):
                    cell = comment.attrib["ref"].partition(":")[0]
                    letters = cell.rstrip("0123456789")
                    text = "".join(run.text or "" for run in comment.iterfind(".//{*}t"))
                    found.append((int(cell.removeprefix(letters)), column_number(letters), text))
    return found
