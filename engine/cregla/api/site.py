"""Write the rulebook as a static site."""

from dataclasses import dataclass
from pathlib import Path

from cregla.api.arguments import PathArg, PathsArg, as_paths
from cregla.api.inputs import Progress
from cregla.errors import refusal
from cregla.rulebook.loader import load_rulebook
from cregla.runs.safe_write import new_folder
from cregla.scenarios.features import BUNDLED_FEATURES, read_scenarios
from cregla.web.site.approvals import SUFFIX, read_approvals
from cregla.web.site.contents import Site
from cregla.web.site.pages import site_files
from cregla.web.site.reading_order import read_ranking
from cregla.web.site.scenario_runs import outcomes, seldom_collecting
from cregla.web.site.texts.attach import Texts, attach_texts
from cregla.wording import _


@dataclass(frozen=True)
class WrittenSite:
    index: Path
    contents: Site


def site(
    out: PathArg,
    *,
    texts: PathArg | None = None,
    approvals: PathArg | None = None,
    readings: PathArg | None = None,
    rules: PathsArg = None,
    force: bool = False,
    progress: Progress = None,
) -> WrittenSite:
    """Both languages, with every scenario run: the bundled ones and those in the `rules` folders.

    >>> site("rulebook", texts="resolutions")  # doctest: +SKIP
    """
    folder, rulebook = Path(out), load_rulebook(as_paths(rules))
    attached = Texts() if texts is None else attach_texts(Path(texts), rulebook)
    reviews = [] if approvals is None else read_approvals(Path(approvals))
    ranking = [] if readings is None else read_ranking(Path(readings))
    for path in as_paths([*filter(None, (texts, approvals, readings)), *as_paths(rules)]):
        if path.resolve().is_relative_to(folder.resolve()):
            raise refusal(
                str(path), _("this is inside --out, which is replaced whole"), _("Keep it elsewhere.")
            )
    scenarios = read_scenarios([BUNDLED_FEATURES, *as_paths(rules)])
    with new_folder(folder, force=force, is_ours=_is_site) as draft, seldom_collecting():
        contents = Site(rulebook, outcomes(scenarios, rulebook, as_paths(rules), progress), attached, reviews)
        for name, content in site_files(contents, ranking).items():
            (draft / name).parent.mkdir(exist_ok=True)
            (draft / name).write_text(content, encoding="utf-8")
    return WrittenSite(folder / "index.html", contents)


def _is_site(folder: Path) -> bool:
    """A reviewer's approval saved among the pages is not ours to replace."""
    return (folder / "assets" / "site.js").is_file() and not any(folder.rglob(f"*{SUFFIX}"))
