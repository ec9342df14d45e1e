# PyQGIS belongs to the system's Python, which need not be the python3 on PATH.
SYSTEM_PYTHON ?= /usr/bin/python3
PYTHON := .venv/bin/python
DEBIAN13 ?= /var/cache/cadastral-adjustment/trixie
# In a virtual environment, Debian's pyproj does not find PROJ's database by itself.
export PROJ_DATA ?= /usr/share/proj

.PHONY: demo test lint zip benchmark generated test-qgis-3.40 test-libraries system tools clean

demo: system
	$(SYSTEM_PYTHON) scripts/demo.py

test: tools
	$(PYTHON) -m pytest -q

# mypy needs the package under its own name.
lint: tools
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	rm -rf build/typed && mkdir -p build/typed/cadastral_adjustment
	cp -r __init__.py algorithms plugin build/typed/cadastral_adjustment
	cp scripts/*.py benchmarks/*.py build/typed
	cd build/typed && ../../$(PYTHON) -m mypy --config-file ../../pyproject.toml --explicit-package-bases .

zip:
	python3 scripts/make_zip.py

benchmark: system
	$(SYSTEM_PYTHON) benchmarks/run.py $(ARGS)

# The files that are made from the code: translations, the algorithm reference, models and the example.
generated:
	sh scripts/install.sh qttools5-dev-tools
	$(SYSTEM_PYTHON) scripts/translations.py
	$(SYSTEM_PYTHON) scripts/make_reference.py
	$(SYSTEM_PYTHON) scripts/make_models.py
	$(SYSTEM_PYTHON) scripts/make_village.py
	$(SYSTEM_PYTHON) scripts/make_old_map.py
	$(SYSTEM_PYTHON) scripts/make_map_pictures.py

test-qgis-3.40:
	sh scripts/test_debian13.sh $(DEBIAN13)

test-libraries:
	sh scripts/test_libraries.sh

system:
	@sh scripts/install.sh

tools:
	@sh scripts/install.sh python3-venv git xvfb xauth
	@$(MAKE) --no-print-directory -s .venv/installed

# None of these needs numpy, so pip leaves the system's alone.
.venv/installed: requirements-dev.txt
	$(SYSTEM_PYTHON) -m venv --system-site-packages .venv
	$(PYTHON) -m pip install -q -r requirements-dev.txt
	touch $@

clean:
	rm -rf build dist .venv
