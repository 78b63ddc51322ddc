"""`cregla app`: every user's job in a browser, built on the public verbs and the commands' reports.

A module here that has a Flask `blueprint` is a part of the app, and its `ENTRANCES` are listed on the first
page. It finds the workspace and the background jobs in `context`, and draws with `pages`. Any request but GET
needs the token that `forms.html` puts in a form. Work that may be long is a job: see `jobs.Jobs.result`.
"""
