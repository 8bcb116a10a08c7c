PYTHON ?= python3
BIN := .venv/bin
# One BLAS thread for each of the two workers. glibc keeps freed arrays' memory, which saves a sixth of the time,
# and the processes that tests start find the package compiled.
CORE_TESTS := OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 MALLOC_MMAP_THRESHOLD_=1000000000 MALLOC_TRIM_THRESHOLD_=1000000000 \
    PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -q -n 2 --dist worksteal --ignore tests/freecad --ignore tests/qt6

.PHONY: demo test test-core test-freecad test-qt6 lint hosts benchmark accuracy docs

demo: .venv/installed
	rm -rf build/demo
	$(BIN)/fatigue-workbench example --out build/demo

test: demo test-core test-freecad test-qt6

test-core: .venv/installed-dev hosts
	$(CORE_TESTS) -m "not long_solve"

test-freecad: hosts
	$(MAKE) -j 2 --output-sync test-freecad-0.20 test-freecad-1.0

test-freecad-%:
	tools/on_host.sh $* tools/in_freecad.sh tools/freecad_pytest.py -q -m "not long_solve" tests/freecad

# The panels under PySide6, which FreeCAD has from 1.1 on.
test-qt6: hosts
	tools/on_host.sh 1.0 env QT_QPA_PLATFORM=offscreen OMP_NUM_THREADS=1 python3 -B -m pytest -q -p no:cacheprovider tests/qt6

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo

benchmark: .venv/installed-dev hosts
	$(BIN)/pip install -q -e ".[benchmark]"
	FATIGUE_TIMEOUT=1800 tools/on_host.sh 1.0 tools/in_freecad.sh benchmarks/panel_speed.py
	PYTHONPATH=tools $(BIN)/python benchmarks/speed.py
	tools/on_host.sh 1.0 tools/in_freecad.sh benchmarks/submodel_speed.py

accuracy: .venv/installed-dev hosts
	$(CORE_TESTS) -m long_solve
	OMP_NUM_THREADS=1 PYTHONPATH=tools $(BIN)/python benchmarks/accuracy.py
	OMP_NUM_THREADS=1 PYTHONPATH=tools $(BIN)/python benchmarks/sharp_edges.py
	OMP_NUM_THREADS=1 $(BIN)/python tools/write_validation.py --check
	OMP_NUM_THREADS=1 PYTHONPATH=tools $(BIN)/python benchmarks/peening.py
	OMP_NUM_THREADS=1 $(BIN)/python benchmarks/impacts.py
	FATIGUE_TIMEOUT=3600 tools/on_host.sh 1.0 tools/in_freecad.sh benchmarks/gallery_references.py
	FATIGUE_TIMEOUT=10800 tools/on_host.sh 1.0 tools/in_freecad.sh benchmarks/submodels.py
	for host in 0.20 1.0; do tools/on_host.sh $$host env FATIGUE_WHOLE_GALLERY=1 tools/in_freecad.sh \
	    tools/freecad_pytest.py -q -k "gallery or long_solve" tests/freecad || exit 1; done

# The files that are written from the code.
docs: .venv/installed-dev
	$(BIN)/python tools/write_reference.py
	$(BIN)/python tools/write_validation.py
	$(BIN)/python tools/collect_strings.py

hosts:
	tools/install_hosts.sh

$(BIN)/pip:
	$(PYTHON) -m venv .venv || (apt-get update -qq && apt-get install -y -qq python3-venv && $(PYTHON) -m venv .venv)

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e ".[dev]"
	touch $@
