"""Write the rulebook as a static site."""

from dataclasses import dataclass
from pathlib import Path

from cregla.api.arguments import PathArg, PathsArg, as_paths
from cregla.api.inputs import Progress
from cregla.errors import refusal
from cregla.rulebook.loader import load_rulebook
from cregla.runs.safe_write import new_folder
from cregla.scenarios.features import BUNDLED_FEATURES, read_scenarios
from cregla.scenarios.runner import run_scenario
from cregla.views.site.approvals import SUFFIX, read_approvals
from cregla.views.site.contents import Site
from cregla.views.site.pages import site_files
from cregla.views.site.texts.attach import Texts, attach_texts


@dataclass(frozen=True)
class WrittenSite:
    index: Path
    contents: Site


def site(
    out: PathArg,
    *,
    texts: PathArg | None = None,
    approvals: PathArg | None = None,
    rules: PathsArg = None,
    force: bool = False,
    progress: Progress = None,
) -> WrittenSite:
    """Both languages, with every scenario run: the bundled ones and those in the `rules` folders."""
    folder, rulebook = Path(out), load_rulebook(as_paths(rules))
    attached = Texts() if texts is None else attach_texts(Path(texts), rulebook)
    signed = [] if approvals is None else read_approvals(Path(approvals))
    for path in as_paths([*filter(None, (texts, approvals)), *as_paths(rules)]):
        if path.resolve().is_relative_to(folder.resolve()):
            raise refusal(str(path), "this is inside --out, which is replaced whole", "Keep it elsewhere.")
    scenarios = read_scenarios([BUNDLED_FEATURES, *as_paths(rules)])
    with new_folder(folder, force=force, is_ours=_is_site) as draft:
        results = []
        for done, scenario in enumerate(scenarios):
            if progress:
                progress(scenario.file.partition("/")[0], done, len(scenarios))
            results.append(run_scenario(scenario, rulebook))
        contents = Site(rulebook, results, attached, signed)
        for name, content in site_files(contents):
            (draft / name).parent.mkdir(exist_ok=True)
            (draft / name).write_text(content, encoding="utf-8")
    return WrittenSite(folder / "index.html", contents)


def _is_site(folder: Path) -> bool:
    """A reviewer's approval saved among the pages is not ours to replace."""
    return (folder / "assets" / "site.js").is_file() and not any(folder.rglob(f"*{SUFFIX}"))
