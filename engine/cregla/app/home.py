"""The first page, and the page of a job in progress."""

from flask import Blueprint, redirect, url_for
from werkzeug.wrappers import Response

from cregla.app.context import context
from cregla.app.pages import page

blueprint = Blueprint("home", __name__)


@blueprint.get("/")
def index() -> str:
    return page("index", entrances=context().entrances, running=context().jobs.running)


@blueprint.get("/job/<job_id>")
def job(job_id: str) -> Response | str:
    found = context().jobs.find(job_id)
    if found is None or found.state == "done":
        return redirect(found.address if found else url_for(".index"), 303)
    return page("job", job=found)


@blueprint.get("/job/<job_id>/progress")
def progress(job_id: str) -> dict[str, object]:
    found = context().jobs.find(job_id)
    label, done, total = found.step if found else ("", 0, 0)
    return {"running": bool(found and found.state == "running"), "label": label, "done": done, "total": total}


@blueprint.post("/job/<job_id>/cancel")
def cancel(job_id: str) -> Response:
    if found := context().jobs.find(job_id):
        found.is_cancelled = True
    return redirect(url_for(".job", job_id=job_id), 303)
