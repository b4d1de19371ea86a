PYTHON ?= python3
# On Linux, PyPI's torch brings several GB of GPU libraries. The README says how to avoid them.
TORCH ?= torch==2.13.0
BIN := .venv/bin

.PHONY: build test lint lint-python lint-sql

build: .venv/.installed
	$(BIN)/lotka build

# The two test processes fill the cores, so more threads in each would only compete.
test: .venv/.installed
	OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadgroup

lint: lint-python lint-sql

lint-python: .venv/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

lint-sql: .venv/.installed
	$(BIN)/sqlfluff lint models data_tests macros

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --no-compile $(TORCH)
	$(BIN)/pip install --quiet --no-compile --editable ".[dev]"
	@# A peer for one test. Its own pins conflict with dbt's, and it runs without them.
	$(BIN)/pip install --quiet --no-deps ipumspy==0.9.0
	touch $@
