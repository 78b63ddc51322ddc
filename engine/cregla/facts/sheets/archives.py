"""Unpack zip archives into a temporary folder, so that their files are read like any others."""

import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from cregla.errors import refusal
from cregla.facts import limits
from cregla.facts.sheets.opening import HIDDEN, holds_workbook
from cregla.facts.sheets.sheet import InputFile
from cregla.wording import _
from cregla.wording.os_errors import os_reason

_UNSAFE = re.compile(r'[\x00-\x1f<>:"|?*]|[. ]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))', re.IGNORECASE)


def is_archive(file: InputFile) -> bool:
    return file.path.suffix.lower() == ".zip" and not holds_workbook(file.path)


class Unpacker:
    """For one archive and those inside it, which share its limits."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._bytes = self._files = 0

    def unpack(self, archive: InputFile, depth: int = 1) -> list[InputFile]:
        if depth > limits.ARCHIVE_DEPTH:
            raise refusal(archive.name, _("it lies inside too many other zips"), _("Unpack it first."))
        try:
            files = list(self._members(archive))
        except (zipfile.BadZipFile, zlib.error, EOFError, UnicodeError):
            raise refusal(
                archive.name, _("the zip is damaged or cut short"), _("Download it again.")
            ) from None
        except (RuntimeError, NotImplementedError):
            cause = _("the zip has a password, or is compressed in an unusual way")
            raise refusal(archive.name, cause, _("Unpack it first.")) from None
        except OSError as error:
            cause = _("the zip cannot be unpacked: {reason}", reason=os_reason(error))
            raise refusal(archive.name, cause, _("Unpack it first.")) from None
        return [
            inner
            for file in files
            for inner in (self.unpack(file, depth + 1) if is_archive(file) else [file])
        ]

    def _members(self, archive: InputFile) -> Iterator[InputFile]:
        with zipfile.ZipFile(archive.path) as package:
            members = sorted(package.infolist(), key=lambda member: member.filename)
            # The reader never yields more than the size that a member declares.
            self._bytes += sum(member.file_size for member in members)
            self._files += len(members)
            self._check_limits(archive)
            for member in members:
                written = member.filename.replace("\\", "/")
                parts = [part for part in written.split("/") if part not in ("", ".", "..")]
                if written.endswith("/") or not parts or any(part.startswith(HIDDEN) for part in parts):
                    continue
                path = self._free_path([archive.path.stem, *parts])
                with package.open(member) as packed, path.open("xb") as unpacked:
                    shutil.copyfileobj(packed, unpacked)
                outer = (*reversed(parts[:-1]), archive.path.stem, *archive.folders)
                yield InputFile(path, "/".join([archive.name, *parts]), outer)

    def _check_limits(self, archive: InputFile) -> None:
        limits.check_size(archive.name, self._bytes, limits.ARCHIVE_BYTES)
        if self._files > limits.ARCHIVE_FILES:
            cause = _("it holds more than {limit} files", limit=limits.ARCHIVE_FILES)
            raise refusal(archive.name, cause, _("Split it into smaller files."))

    def _free_path(self, parts: list[str]) -> Path:
        """Always inside the folder. Names are kept, since some files are known or dated by them."""
        safe = [_UNSAFE.sub("_", part) or "_" for part in parts]
        paths = (self._folder.joinpath(str(copy), *safe) for copy in count())
        path = next(path for path in paths if not path.exists())
        path.parent.mkdir(parents=True, exist_ok=True)
        return path
