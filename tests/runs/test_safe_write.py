"""What Windows does to a rename, and to the question whether a process lives, simulated."""

import errno
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from cregla.errors import CreglaError
from cregla.runs import processes, safe_write
from cregla.runs.safe_write import new_file, new_folder


@pytest.fixture
def hold(monkeypatch):
    """Refuses, so many times, each rename that touches a name with this part."""
    replace = Path.replace
    monkeypatch.setattr(safe_write, "PAUSES", (0,) * 3)

    def hold(part, times=99):
        refusals = iter(range(times))

        def held(source, target):
            if part in (source.name, target.name) or part in source.suffix:
                for _ in refusals:
                    raise PermissionError(errno.EACCES, "Access is denied", str(source))
            return replace(source, target)

        monkeypatch.setattr(Path, "replace", held)

    return hold


def write_folder(target, text):
    with new_folder(target, force=True, is_ours=lambda folder: True) as draft:
        (draft / "part").write_text(text)


def write_file(target, text):
    with new_file(target) as draft:
        draft.write_text(text)


def files(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_text() for path in folder.rglob("*") if path.is_file()
    }


@pytest.mark.parametrize(("write", "name"), [(write_folder, "out/part"), (write_file, "out")])
def test_a_brief_hold_is_waited_out(tmp_path, hold, write, name):
    write(tmp_path / "out", "old")
    hold("partial", times=3)
    write(tmp_path / "out", "new")
    assert files(tmp_path) == {name: "new"}


@pytest.mark.parametrize("held", ["run", "partial"])
def test_a_lasting_hold_loses_neither_the_old_run_nor_the_new(tmp_path, hold, held):
    write_folder(tmp_path / "run", "old")
    hold(held)
    with pytest.raises(CreglaError, match=r"The result is whole, at .*run-2\."):
        write_folder(tmp_path / "run", "new")
    assert files(tmp_path) == {"run/part": "old", "run-2/part": "new"}


def test_a_workbook_open_in_excel_gets_a_neighbour(tmp_path, hold):
    write_file(tmp_path / "a.xlsx", "old")
    hold("a.xlsx")
    for text in ("new", "newer"):
        with pytest.raises(CreglaError, match="close the program that has it open"):
            write_file(tmp_path / "a.xlsx", text)
    assert files(tmp_path) == {"a.xlsx": "old", "a-2.xlsx": "new", "a-3.xlsx": "newer"}


def test_a_result_that_cannot_even_be_copied_stays_where_it_is(tmp_path, hold, monkeypatch):
    def full(*paths):
        raise OSError(errno.ENOSPC, "")

    hold("partial")
    monkeypatch.setattr(safe_write.shutil, "copy", full)
    with pytest.raises(CreglaError, match=r"\.a\.partial-\d+\. Copy it"):
        write_file(tmp_path / "a", "new")
    assert list(files(tmp_path).values()) == ["new"]


def test_on_windows_only_the_leavings_of_ended_processes_are_removed(tmp_path, monkeypatch):
    gone, exited, running, someone_elses = 1, 2, 3, 4

    def open_process(access, inherit, process):
        if process in (gone, someone_elses):
            error = OSError()
            error.winerror = 87 if process == gone else 5
            raise error
        return process

    windows = SimpleNamespace(
        OpenProcess=open_process, GetExitCodeProcess={exited: 1, running: 259}.get, CloseHandle=id
    )
    monkeypatch.setitem(sys.modules, "_winapi", windows)
    monkeypatch.setattr(processes, "IS_WINDOWS", True)
    monkeypatch.setattr(processes.os, "kill", lambda *_: pytest.fail("on Windows this ends the process"))
    for process in (gone, exited, running, someone_elses):
        (tmp_path / f".run.partial-{process}").mkdir()
    write_folder(tmp_path / "run", "new")
    assert sorted(path.name for path in tmp_path.iterdir()) == [".run.partial-3", ".run.partial-4", "run"]
