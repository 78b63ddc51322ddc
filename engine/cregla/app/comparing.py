"""Compare versions, proposals and readings; or change a parameter, and see who gains."""

from collections.abc import Callable, Hashable, Iterator
from datetime import date
from functools import lru_cache
from typing import cast

from flask import Blueprint, request

from cregla.analysis.comparison.alternatives import Alternatives
from cregla.analysis.comparison.side import IN_FORCE
from cregla.api.loaded_period import Basis, LoadedPeriod
from cregla.app.companies import companies
from cregla.app.comparison_choices import parameters, selections, typed_number
from cregla.app.context import Entrance, context
from cregla.app.jobs import Progress
from cregla.app.pages import page, this_address
from cregla.app.workspace import DataSet, Workspace
from cregla.errors import CreglaError, refusal
from cregla.reports.comparison.alternatives import alternatives_report
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.model import Rulebook
from cregla.runs.run import Run
from cregla.wording import N_, _, language

blueprint = Blueprint("comparing", __name__)
ENTRANCES = [
    Entrance(
        8,
        N_("Compare rules"),
        N_("Versions, proposals or readings side by side, for the market or your company."),
        "comparing.rules",
    ),
    Entrance(
        9,
        N_("Change a parameter"),
        N_("Try another value, or a range of them, and see who gains."),
        "comparing.parameter",
    ),
]
_MONTHS_KEPT = 2


class _Form:
    """What both pages ask for: the data, the period and the company."""

    def __init__(self, settled: list[DataSet]) -> None:
        self.settled, self.workspace = settled, context().workspace
        self.data = next((each for each in settled if each.name == request.args.get("data")), settled[0])
        self.rulebook = load_rulebook(self.workspace.rules)
        run = Run(self.data.run)
        self.days, self.agents = run.manifest.days, companies(run, settled)
        self.agent = request.args.get("agent") or None
        self.first = request.args.get("from") or str(self.days[0])
        self.last = request.args.get("to") or str(self.days[-1])

    def compared(
        self, base: str, asked: Hashable, work: Callable[[LoadedPeriod, Progress], Alternatives]
    ) -> Alternatives:
        source = self.workspace, self.rulebook, self.data, self.data.stamp, base, self.first, self.last
        period = _loaded(*source)
        return context().jobs.result(
            (source, asked, language()),
            _("Comparing"),
            this_address(),
            lambda progress: work(period, progress),
        )


@lru_cache(maxsize=1)
def _loaded(
    workspace: Workspace, _rulebook: Rulebook, data: DataSet, _stamp: int, base: str, first: str, last: str
) -> LoadedPeriod:
    """Read again when the rules or the files change."""
    basis = Basis(base=base, base_rules=workspace.rules, start=first, end=last)
    basis.update(cast(Basis, data.reading))
    return LoadedPeriod([data.folder], basis, _MONTHS_KEPT)


def _form() -> _Form | None:
    settled = [data for data in context().workspace.data_sets if data.is_settled]
    return _Form(settled) if settled else None


@blueprint.get("/compare")
def rules() -> str:
    if (form := _form()) is None:
        return page("no_data")
    groups = selections(form.rulebook)
    titles = {choice.value: choice.title for choices in groups.values() for choice in choices}
    base = request.args.get("base") or IN_FORCE
    others = [spec for spec in dict.fromkeys(request.args.getlist("other")) if spec]
    values = {"form": form, "groups": groups, "base": base, "others": others}
    if not others:
        return page("compare", **values)
    try:
        specs = tuple(_on_top_of(base, others))
        found = form.compared(base, specs, lambda period, progress: period.compare(specs, progress))
    except CreglaError as error:
        return page("compare", problems=error.problems, **values)
    report = alternatives_report(found, form.agent, [titles.get(spec, spec) for spec in others])
    return page("compare", report=report, **values)


def _on_top_of(base: str, others: list[str]) -> Iterator[str]:
    """A proposal or a reading is added to the base, so that the difference is its own."""
    for spec in others:
        yield base + spec.removeprefix(IN_FORCE) if spec.startswith(f"{IN_FORCE}+") else spec


@blueprint.get("/parameter")
def parameter() -> str:
    if (form := _form()) is None:
        return page("no_data")
    days: list[date] = [day for day in form.days if form.first <= str(day) <= form.last]
    known = parameters(form.rulebook, days or form.days)
    chosen = next((each for each in known if each.name == request.args.get("quantity")), None)
    values = {"form": form, "parameters": known, "chosen": chosen}
    first, last, step = (request.args.get(name, "").strip() for name in ("value", "until", "step"))
    if chosen is None or not first:
        return page("parameter", **values)
    try:
        if bool(last) != bool(step):
            raise refusal("", _("a range needs both its last value and its step"))
        texts = (typed_number(text) + chosen.typed_unit for text in (first, last, step) if text)
        setting = f"{chosen.name}={':'.join(texts)}"
        found = form.compared(
            IN_FORCE,
            setting,
            lambda period, progress: (
                period.sweep(setting, None, progress)
                if last
                else period.compare([f"{IN_FORCE}+{setting}"], progress)
            ),
        )
    except CreglaError as error:
        return page("parameter", problems=error.problems, **values)
    titles = () if last else [f"{chosen.title} = {first} {chosen.typed_unit}".strip()]
    return page("parameter", report=alternatives_report(found, form.agent, titles), **values)
