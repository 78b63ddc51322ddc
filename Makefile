PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/pip install -q -c constraints.txt -e
# durable-rules calls a function by a name that Python 3.13 dropped. A cached build may lack the flag.
BUILD_FLAG := CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject

.PHONY: demo test lint messages wheel-check bench

demo: $(VENV)/.run
	$(BIN)/cregla demo --force

test: lint
	$(BIN)/pytest -n 2 -q

lint: $(VENV)/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Lists each new message in the Spanish catalogue, and drops those that are gone.
messages: $(VENV)/.test
	$(BIN)/python -m cregla.wording.extraction

# The wheel must work alone: in a clean environment, away from the checkout.
wheel-check: $(VENV)/.test
	rm -rf dist
	$(BIN)/python -m build -q
	away=$$(mktemp -d) && trap 'rm -rf "$$away"' EXIT && $(PYTHON) -m venv $$away/venv \
	&& $$away/venv/bin/pip install -q -c constraints.txt dist/*.whl \
	&& cd $$away && env -u PYTHONPATH venv/bin/cregla demo && env -u PYTHONPATH venv/bin/cregla verify cregla-demo/run \
	&& env -u PYTHONPATH venv/bin/python $(CURDIR)/tests/app/installed_app.py

# Compiled first, as an installed package is, so that start-up is measured fairly.
bench: $(VENV)/.bench
	$(BIN)/python -m compileall -q engine
	$(BIN)/python benchmarks/run.py $(FOLDERS)

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

$(VENV)/.test: pyproject.toml constraints.txt | $(BIN)/python
	$(BUILD_FLAG) $(BIN)/pip install -q -c constraints.txt --no-cache-dir durable-rules
	$(INSTALL) '.[admission,test]'
	touch $@

$(VENV)/.bench: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) '.[bench]'
	touch $@
