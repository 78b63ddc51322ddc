"""Follow the manual from top to bottom, as its reader would."""

import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

import cregla
from cregla.api.demo import MARKET
from cregla.cli import COMMANDS

ROOT = Path(__file__).parents[1]


def blocks(page):
    """Each block of code, with its kind and the prose before it."""
    return re.findall(r"(.*?)```(\w+)\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


def folded(text):
    return " ".join(text.split())


@pytest.fixture
def follow(tmp_path, monkeypatch, cli):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(MARKET, tmp_path / "cregla-demo" / "data")

    def run(command):
        program, *arguments = shlex.split(command, comments=True)
        if program != "cregla":
            subprocess.run([program, *arguments], check=True)
            return ""
        status, out, err = cli(*arguments)
        assert status == (1 if arguments[0] == "audit" else 0), f"{command}\n{out}{err}"
        return folded(out)

    def read(page):
        printed = ""
        assert blocks(page)
        for prose, kind, block in blocks(page):
            if kind == "sh":
                *_, printed = map(run, block.replace("\\\n", "").splitlines())
            elif kind == "text":
                for line in block.splitlines():
                    assert folded(line) in printed
            elif kind == "python":
                exec(block, {})
            else:
                file = Path(re.findall(r"`([^`]+)`", prose)[-1])
                file.write_text(f"{file.read_text(encoding='utf-8')}\n{block}", encoding="utf-8")

    return read


@pytest.mark.parametrize(("page", "run"), [("tutorial", "march"), ("python-api", "from-python")])
def test_a_page_runs_and_prints_what_it_shows(follow, page, run):
    follow(f"docs/{page}.md")
    assert cregla.open_run(run).totals()["complete"].all()


def test_the_analysts_guide_leads_from_a_skeleton_to_a_comparison(follow, cli):
    follow("docs/analyst-guide.md")
    assert folded(cli("test", "--rules", "my-draft").out) == "2 of 2 scenarios pass."
    assert Path("evne", "index.html").is_file()


def test_the_auditors_guide_leads_to_the_readmes_statement_and_trace(follow, cli, shared):
    for folder in ("asic", "xm-2024-04"):
        Path(folder).symlink_to(shared / "data" / folder)
    follow("docs/auditor-guide.md")
    statement, trace = (block.splitlines() for _, kind, block in blocks("README.md") if kind == "text")
    for command, *lines in (statement, trace):
        printed = folded(cli(*shlex.split(command)[2:]).out)
        assert [line for line in lines if folded(line) not in printed] == []


def test_the_rule_languages_example_charges_a_large_plant(tmp_path):
    instrument, quantities, rules = (block for _, _, block in blocks("docs/rule-language.md")[:3])
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "fee.yaml").write_text(instrument, encoding="utf-8")
    (tmp_path / "own" / "rules.yaml").write_text(quantities + rules, encoding="utf-8")
    choice = {"rules": tmp_path / "own", "as_of": "2027-01-01", "only": "generation_fee"}
    ledger = cregla.settle(MARKET / "ordinary", tmp_path / "run", **choice).ledger()
    assert ledger.filter(case="large")["price"].unique().to_list() == [1.5]


def test_every_command_and_function_is_in_its_reference():
    commands, functions = (
        (ROOT / "docs" / name).read_text("utf-8") for name in ("command-line.md", "python-api.md")
    )
    assert [name for name in COMMANDS if f"| `{name}" not in commands] == []
    assert [name for name in cregla.__all__ if f"`{name}" not in functions] == []


def test_no_link_is_broken():
    broken = []
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / name if name else page
            titles = re.findall(r"^#+ (.+)", target.read_text("utf-8"), re.MULTILINE) if anchor else []
            anchors = {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}
            if not target.is_file() or anchor not in {"", *anchors}:
                broken.append(f"{page.name}: {name}#{anchor}")
    assert broken == []
