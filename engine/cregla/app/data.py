"""Bring data: upload or download it, see what it can settle, and answer what its files leave open."""

import shutil
from collections.abc import Callable, Iterable
from dataclasses import replace

from flask import Blueprint, redirect, request, send_from_directory, url_for
from werkzeug.wrappers import Response

from cregla.analysis.inspection import Inspection
from cregla.api.demo import MARKET, read_plan
from cregla.api.inputs import read_options
from cregla.api.inspect import inspect
from cregla.api.settle import settle
from cregla.app import uploads
from cregla.app.context import Entrance, context
from cregla.app.jobs import Progress
from cregla.app.pages import page
from cregla.app.workspace import DataSet
from cregla.errors import Problem, refusal
from cregla.facts.limits import ARCHIVE_BYTES
from cregla.reports.blocks import Block, Section
from cregla.reports.inspection import inspection_report
from cregla.reports.summary import summary_blocks
from cregla.runs.run import Run
from cregla.runs.safe_write import new_folder
from cregla.wording import N_, _, language

blueprint = Blueprint("data", __name__, url_prefix="/data")
ENTRANCES = [
    Entrance(
        1,
        N_("Bring data"),
        N_("Drop XM's files, or download a period, and see what they can settle."),
        "data.new",
    )
]
# What a file may leave open, by the option that a reader's remedy names.
_QUESTIONS = {
    "--decimal": "decimal",
    "--date-order": "date_order",
    "--day": "day",
    "--version": "version",
    "--encoding": "encoding",
}


@blueprint.get("/")
def new() -> str:
    limits = {
        "gigabytes": uploads.MOST_BYTES >> 30,
        "files": uploads.MOST_FILES,
        "unpacked": ARCHIVE_BYTES >> 30,
    }
    return page("data_new", limits=limits)


@blueprint.post("/upload")
def upload() -> Response:
    """Into the data set that is named, or a new one called after the first file or folder."""
    workspace, files = context().workspace, uploads.chosen(request.files.getlist("files"))
    if name := request.form.get("data"):
        data = workspace.data_set(name)
    else:
        first = uploads.relative_path(files[0])
        data = workspace.new_data_set(first.parts[0] if first.parent.parts else first.stem)
    uploads.save(files, data.folder)
    return _prepare(data)


@blueprint.post("/demo")
def demo() -> Response:
    data = context().workspace.new_data_set(_("Demo market"))
    with new_folder(data.folder, force=False, is_ours=lambda _folder: False) as draft:
        shutil.copytree(MARKET / read_plan()["settle"], draft, dirs_exist_ok=True)
    return _prepare(data)


@blueprint.post("/fetch")
def fetch() -> Response:
    from cregla.api.fetch import as_period, fetch

    period, shared = as_period(request.form.get("from", ""), request.form.get("to", "")), context()
    # The same period goes on where it stopped.
    name = f"XM {period.first} {period.last}"
    data = next(
        (each for each in shared.workspace.data_sets if each.name == name), None
    ) or shared.workspace.new_data_set(name)
    api_url, simem_url = shared.services.get("api_url"), shared.services.get("simem_url")

    def download(progress: Progress) -> None:
        outcomes = fetch(
            period.first, period.last, data.folder, api_url=api_url, simem_url=simem_url, progress=progress
        )
        if len(failed := outcomes.filter(status="failed")):
            remedy = _("What did arrive is kept. Download the same period again to get the rest.")
            causes = "; ".join(failed["cause"].unique(maintain_order=True).head(3))
            raise refusal(", ".join(failed["series"].unique(maintain_order=True)), causes, remedy)

    return _prepare(data, download)


@blueprint.post("/<name>/answer")
def answer(name: str) -> Response:
    data = context().workspace.data_set(name)
    answers = {key: text for key in _QUESTIONS.values() if (text := request.form.get(key))}
    read_options(**answers)  # refuses a wrong answer before it is kept
    data.answer(answers)
    return _prepare(data)


@blueprint.post("/<name>/set-aside")
def set_aside(name: str) -> Response:
    """The file moves to a folder of the workspace that is not read."""
    workspace = context().workspace
    data = workspace.data_set(name)
    for path in data.files:
        if path.relative_to(data.folder).as_posix() == request.form.get("file"):
            target = workspace.folder("set-aside") / data.name / path.relative_to(data.folder)
            target.parent.mkdir(parents=True, exist_ok=True)
            path.replace(target)
    return _prepare(data)


@blueprint.post("/<name>/settle")
def settle_again(name: str) -> Response:
    return _prepare(context().workspace.data_set(name))


@blueprint.get("/<name>/")
def show(name: str) -> str:
    data = context().workspace.data_set(name)
    found, names = inspection_of(data), {path.relative_to(data.folder).as_posix() for path in data.files}
    problems = found.survey.problems
    return page(
        "data",
        data=data,
        blocks=_for_a_page(found, data),
        problems=problems,
        questions=_questions(problems),
        refused=[
            sheet.file for sheet in found.survey.sheets if sheet.status == "refused" and sheet.file in names
        ],
        templates=sorted(path.name for path in data.templates.glob("*.csv")),
        can_settle=bool(found.survey.facts.days) and not problems,
    )


@blueprint.get("/<name>/template/<file>")
def template(name: str, file: str) -> Response:
    return send_from_directory(
        context().workspace.data_set(name).templates, file, mimetype="text/csv", as_attachment=True
    )


def inspection_of(data: DataSet) -> Inspection:
    rules, address = context().workspace.rules, url_for("data.show", name=data.name)
    return context().jobs.result(
        _inspection_key(data),
        _("Reading {name}", name=data.name),
        address,
        lambda progress: inspect(data.folder, rules=rules, progress=progress, **data.reading),
    )


def _for_a_page(found: Inspection, data: DataSet) -> list[Block]:
    """The run's totals come first. The page has its own words for the problems and the blank tables."""
    extent, *rest = inspection_report(replace(found, templates=[])).blocks
    problems = _("To mend before anything can be settled")
    folded = [
        replace(block, look="folded")
        for block in rest
        if isinstance(block, Section) and block.title != problems
    ]
    if found.survey.problems or not data.is_settled:
        return [extent, *folded]
    summary = summary_blocks(Run(data.run))
    notes = [replace(block, look="folded") if isinstance(block, Section) else block for block in summary]
    return [extent, *notes, Section(_("The files, and what the rules alone make of them"), folded)]


def _inspection_key(data: DataSet) -> tuple[object, ...]:
    return "inspect", data.name, data.stamp, language()


def _questions(problems: Iterable[Problem]) -> list[str]:
    words = {word.rstrip(".,;") for problem in problems for word in str(problem).split()}
    return [key for option, key in _QUESTIONS.items() if option in words]


def _prepare(data: DataSet, first: Callable[[Progress], None] | None = None) -> Response:
    """Inspect the files and, if they are sound, settle them with XM's amounts where ours are missing."""
    jobs, rules = context().jobs, context().workspace.rules
    title, address = _("Reading and settling {name}", name=data.name), url_for("data.show", name=data.name)

    def work(progress: Progress) -> None:
        if first:
            first(progress)
        shutil.rmtree(data.templates, ignore_errors=True)
        found = inspect(data.folder, templates=data.templates, rules=rules, progress=progress, **data.reading)
        jobs.start(_inspection_key(data), title, address, lambda _progress: found)
        if found.survey.facts.days and not found.survey.problems:
            settle(
                data.folder,
                data.run,
                rules=rules,
                published=True,
                force=True,
                progress=progress,
                **data.reading,
            )

    # Two at once would write the same run.
    for job in (job for job in jobs.running if job.address == address):
        job.is_cancelled = True
        job.ended.wait()
    return redirect(url_for("home.job", job_id=jobs.start(object(), title, address, work).id), 303)
