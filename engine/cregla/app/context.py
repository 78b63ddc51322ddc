"""What every page of the app can reach."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field

from flask import current_app

from cregla.app.jobs import Jobs
from cregla.app.workspace import Workspace


@dataclass(frozen=True)
class Entrance:
    """A job on the first page. Its words are marked with N_."""

    number: int
    title: str
    summary: str
    endpoint: str


@dataclass(frozen=True)
class Context:
    workspace: Workspace
    services: Mapping[str, str] = field(default_factory=dict)  # other addresses for XM's, as fetch takes them
    jobs: Jobs = field(default_factory=Jobs)
    token: str = field(default_factory=secrets.token_urlsafe)
    entrances: list[Entrance] = field(default_factory=list)


def context() -> Context:
    found: Context = current_app.config["CREGLA"]
    return found
