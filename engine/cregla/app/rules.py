"""One rule's page: try a case on it, and review it beside the official text."""

import json
import secrets
from datetime import date
from urllib.parse import urlencode

from flask import Blueprint, redirect, request, url_for
from markupsafe import Markup
from werkzeug.datastructures import MultiDict
from werkzeug.exceptions import NotFound
from werkzeug.wrappers import Response

from cregla.api.arguments import as_date
from cregla.app.context import Entrance, context
from cregla.app.kept_cases import keep_case, kept_cases, read_case
from cregla.app.law import site_and_law
from cregla.app.pages import download, page
from cregla.app.workspace import safe_name
from cregla.errors import CreglaError, Problem, refusal
from cregla.facts.typed_values import read_value
from cregla.language.tree import Scalar
from cregla.language.units import PURE
from cregla.render.excel.report import write_workbook
from cregla.render.html.derivation import Drawing
from cregla.render.html.typesetting import MathTypesetter
from cregla.reports.derivation import Narrator
from cregla.reports.grounds import amount
from cregla.rulebook.model import Rule, Rulebook
from cregla.rulebook.vocabulary import Quantity
from cregla.runs.safe_write import new_file
from cregla.scenarios.numbers import with_decimal_point
from cregla.scenarios.step_error import StepError
from cregla.scenarios.trial import Trial
from cregla.web.site.approvals import SUFFIX
from cregla.web.site.review import review_state, signature
from cregla.web.site.review_table import review_report
from cregla.web.templating import render
from cregla.wording import N_, _, language

blueprint = Blueprint("rules", __name__)
ENTRANCES = [
    Entrance(
        5,
        N_("Try a case"),
        N_("Type a rule's inputs, and see the result and the case that it takes."),
        "rules.to_try",
    ),
    Entrance(
        6,
        N_("Review a rule"),
        N_("Read it beside the official text, and approve, object or comment."),
        "rules.to_review",
    ),
]
_VERDICTS = ("approved", "objection", "comment")
_INPUT = "q."


@blueprint.get("/try")
def to_try() -> str:
    site, law = site_and_law()
    return page("rules", site=site, law=law, title=_("Try a case"), anchor="case", review_state=None)


@blueprint.get("/review")
def to_review() -> str:
    site, law = site_and_law()
    return page("rules", site=site, law=law, title=_("Review a rule"), anchor="", review_state=review_state)


@blueprint.get("/review.xlsx")
def export() -> Response:
    report = review_report(*site_and_law())
    return download(f"{report.title} {date.today()}.xlsx", lambda path: write_workbook(report, path))


def _trial(rulebook: Rulebook, rule_id: str, typed: MultiDict[str, str]) -> Trial:
    if rule_id not in rulebook.rules:
        raise NotFound
    rule = rulebook.rules[rule_id]
    return Trial(rulebook, rule, as_date(typed.get("date") or None, "") or _day_in_force(rulebook, rule))


def _day_in_force(rulebook: Rulebook, rule: Rule) -> date:
    return max(min(date.today(), rulebook.last_day(rule)), rule.clause.start)


def _is_percentage(quantity: Quantity, rulebook: Rulebook) -> bool:
    return quantity.type.unit == PURE and any(
        rule.spec.unit == "%" for rule in rulebook.by_quantity[quantity.name]
    )


def _value(text: str, quantity: Quantity, rulebook: Rulebook) -> Scalar:
    place = str(quantity.label)
    # Whoever reads "5 %" in the norm types 5, and does not mean 500 %.
    if _is_percentage(quantity, rulebook) and text.strip()[-1:].isdigit():
        text += " %"
    if quantity.type.kind == "number":
        try:
            text, caution = with_decimal_point(text, in_spanish=language() == "es")
        except StepError as error:
            caution = str(error)
        if caution:
            raise refusal(place, caution)
    return read_value(text, quantity, rulebook.vocabulary, place)


def _values(trial: Trial, typed: MultiDict[str, str]) -> dict[str, Scalar]:
    texts = ((quantity, typed.get(_INPUT + quantity.name, "").strip()) for quantity in trial.inputs)
    return {quantity.name: _value(text, quantity, trial.rulebook) for quantity, text in texts if text}


@blueprint.get("/rule/<path:rule_id>")
def show(rule_id: str) -> str:
    site, law = site_and_law()
    trial = _trial(site.rulebook, rule_id, request.args)
    step, problems = None, list[Problem]()
    try:
        if "date" in request.args:
            step = trial.trace(_values(trial, request.args))
    except CreglaError as error:
        problems += error.problems
    entry = step and Narrator(site.rulebook, {}).entry(step)
    helpers = {"review_state": review_state, "signature": signature}
    return page(
        "rule",
        law=law,
        rule=trial.rule,
        beside=Markup(render("site/rule_beside.html", site=site, law=law, rule=trial.rule, **helpers)),
        is_partly_replaced=any(
            site.rulebook.last_day(other) < site.rulebook.last_day(trial.rule)
            for other in site.rulebook.by_clause[trial.rule.clause]
        ),
        trial=trial,
        prefix=_INPUT,
        problems=problems,
        found=step and step.derivation,
        shown=entry and step and step.derivation.value is not None and entry.value,
        is_percentage=lambda quantity: _is_percentage(quantity, site.rulebook),
        kept=kept_cases(context().workspace, trial.rule, site.rulebook),
        tree=entry and Drawing(law, MathTypesetter()).tree(entry, 2),
    )


@blueprint.post("/scenario/<path:rule_id>")
def keep(rule_id: str) -> str:
    site, law = site_and_law()
    form, trial = request.form, _trial(site.rulebook, rule_id, request.form)
    values, title = _values(trial, form), form.get("title", "").strip()
    step = trial.trace(values)
    clause = (step and step.derivation.clause) or trial.rule.clause
    expected = _value(form.get("expected", ""), trial.result, site.rulebook)
    path = keep_case(
        context().workspace, trial.rule, title, trial.feature(title, values, expected, clause.id)
    )
    typed = {name: text for name, text in form.items() if name == "date" or name.startswith(_INPUT)}
    unit = trial.result.type.unit
    return page(
        "scenario",
        case=read_case(path, site.rulebook),
        expected=amount(expected, unit),
        found=amount(step.derivation.value if step else None, unit),
        rule_page=f"{law.workbench_href(trial.rule)}?{urlencode(typed)}",
    )


@blueprint.post("/verdict/<path:rule_id>")
def record(rule_id: str) -> Response:
    site, _law = site_and_law()
    rule = _trial(site.rulebook, rule_id, MultiDict()).rule
    reviewer, verdict, note = (request.form.get(key, "").strip() for key in ("reviewer", "verdict", "note"))
    if not reviewer or verdict not in _VERDICTS or (verdict != "approved" and not note):
        raise refusal(
            "", _("a review needs your name and your verdict, and an objection or a comment its text")
        )
    review = {"rule": rule.id, "sha256": site.standings[rule].sha256, "reviewer": reviewer}
    review |= {"date": date.today().isoformat(), "verdict": verdict, "note": note}
    # Files have no time of day, so a second verdict on one day takes the place of the first.
    ending = secrets.token_hex(2) if verdict == "comment" else ""
    name = safe_name(f"{rule.id.replace('/', '--')} {reviewer[:30]} {review['date']} {ending}")
    with new_file(context().workspace.folder("approvals") / f"{name}{SUFFIX}") as draft:
        draft.write_text(
            "".join(f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in review.items()),
            encoding="utf-8",
        )
    return redirect(url_for(".show", rule_id=rule_id, recorded=1, _anchor="verdict"), 303)
