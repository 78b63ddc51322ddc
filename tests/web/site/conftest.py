from pathlib import Path

import pytest

from cregla.rulebook.loader import build_rulebook, read_yaml_files


@pytest.fixture(scope="session")
def law_folder():
    """A made-up rule, its amendment of uncertain date, a gap and a proposal."""
    return Path(__file__).parent / "law"


@pytest.fixture(scope="session")
def edited(law_folder):
    def build(old="", new=""):
        files = read_yaml_files(law_folder)
        assert any(old.encode() in content for content in files.values())
        return build_rulebook(
            {name: text.replace(old.encode(), new.encode()) for name, text in files.items()}
        )

    return build


@pytest.fixture(scope="session")
def book(edited):
    return edited()
