"""Whether the process that left a partial folder behind has ended. When in doubt, it has not."""

import os
from importlib import import_module

IS_WINDOWS = os.name == "nt"
_QUERY_LIMITED_INFORMATION = 0x1000
_NO_SUCH_PROCESS = 87  # ERROR_INVALID_PARAMETER
_STILL_ACTIVE = 259


def has_ended(process: int) -> bool:
    try:
        if IS_WINDOWS:  # where os.kill would end it
            return _has_ended_on_windows(process)
        os.kill(process, 0)
    except (OSError, OverflowError) as error:
        return isinstance(error, ProcessLookupError) or getattr(error, "winerror", None) == _NO_SUCH_PROCESS
    return False


def _has_ended_on_windows(process: int) -> bool:
    windows = import_module("_winapi")
    handle = windows.OpenProcess(_QUERY_LIMITED_INFORMATION, False, process)
    try:
        return bool(windows.GetExitCodeProcess(handle) != _STILL_ACTIVE)
    finally:
        windows.CloseHandle(handle)
