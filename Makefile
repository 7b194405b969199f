PYTHON = .venv/bin/python
export QT_QPA_PLATFORM = offscreen

.PHONY: setup demo test lint bench zip desktop generated

setup:
	scripts/setup.sh

demo: setup
	scripts/demo.sh build/demo

test: setup
	$(PYTHON) -m pytest $(ARGS)

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy
	$(PYTHON) -m bandit --quiet --recursive core bouguer_qgis

# ARGS picks among the names in benchmarks/__main__.py.
bench:
	scripts/setup.sh bench
	$(PYTHON) -u -m benchmarks $(ARGS)

zip:
	python3 scripts/make_zip.py

desktop: zip
	scripts/setup.sh desktop
	scripts/desktop.sh build/desktop

# The tools' reference and the translations, after a change to any text.
generated: setup
	$(PYTHON) -m scripts.reference
	$(PYTHON) -m scripts.translations
