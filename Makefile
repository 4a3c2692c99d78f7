# Every target makes its own environment in .venv. It needs Python 3.11+ and make.
PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
export PATH := $(BIN):$(CURDIR)/.tools/bin:$(PATH)
run = $(BIN)/python -c "from cqcompare._dev.$(1) import main; main()"
# Each runs in a process of its own, so that none inherits another's state. The slow ones go first.
NOTEBOOKS := $(wildcard nbs/checks/*.ipynb nbs/dev/*.ipynb nbs/*.ipynb)
on_dask = $(if $(DASK),--dask $(DASK))

.PHONY: demo test export outputs lab docs readme check-site check-kernels check-install bench \
	study size-study extension-study power-study quarto

demo: .venv/runtime .venv/fresh-kernels  ## print the retinopathy comparison and save its figure
	$(BIN)/cqcompare cqcompare/data/retinopathy.csv --duration futime --event status --group trt \
		--formula "type + risk" --pair id --taus 0.1:0.3 --n-resamples 10000 --seed 0 --plot demo.png
	@echo "The figure is in demo.png"

test: .venv/dev .venv/fresh-kernels  ## check the export, lint, type-check and run every notebook
	$(call run,export_check)
	$(BIN)/ruff check .
	$(BIN)/mypy
	@echo $(NOTEBOOKS) | xargs -n 1 -P 2 $(BIN)/nbdev-test
	@echo "notebooks: $(words $(NOTEBOOKS)) passed, 0 failed"

export: .venv/dev  ## write cqcompare/ from the notebooks
	$(BIN)/nbdev-export
	@$(MAKE) --no-print-directory .venv/fresh-kernels

outputs: export  ## run the notebooks and store the outputs that the site shows
	$(BIN)/nbdev-test nbs/checks/estimators.ipynb  # compiles first, so that no page shows the notice
	ls nbs/*.ipynb | xargs -n 1 -P 2 $(BIN)/jupyter execute --inplace
	$(BIN)/nbdev-clean

lab: .venv/dev .venv/fresh-kernels  ## open the notebooks
	$(BIN)/jupyter lab nbs/index.ipynb

docs: .venv/dev quarto  ## build the site in _docs/
	rm -rf _proc
	$(BIN)/nbdev-docs

readme: .venv/dev quarto  ## write README.md from nbs/index.ipynb
	$(BIN)/nbdev-readme

check-site: docs  ## look for broken links, stray output and missing captions
	$(call run,site_check)

check-kernels: .venv/dev .venv/fresh-kernels  ## run every page in a real Jupyter kernel
	ls nbs/*.ipynb | xargs -n 1 -P 2 $(BIN)/jupyter execute

check-install: .venv/dev  ## install the wheel, the sdist and the git URL in clean environments
	$(call run,install_check)

bench: .venv/dev .venv/fresh-kernels .tools/surpyval/ready  ## time the package beside its peers
	@Rscript -e 'library(quantreg)' >/dev/null 2>&1 || \
		{ echo "make bench needs R with quantreg (Debian: apt-get install r-cran-quantreg)"; exit 1; }
	OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 $(call run,benchmark)

study: .venv/dev .venv/fresh-kernels  ## the paper's eight tables; DASK=address runs on a cluster
	$(call run,paper_study) $(on_dask)

size-study extension-study power-study: .venv/dev .venv/fresh-kernels
	$(call run,$(subst -,_,$@)) $(on_dask)

.venv/runtime: settings.ini setup.py pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/dev: settings.ini setup.py pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch .venv/runtime $@

# Numba does not notice that a function which a cached kernel calls has changed.
.venv/fresh-kernels: $(wildcard cqcompare/*.py)
	rm -f cqcompare/__pycache__/*.nb[ic]
	mkdir -p .venv && touch $@

# nbdev would try to download Quarto, so it must be on the PATH first.
quarto:
	@command -v quarto >/dev/null || $(MAKE) --no-print-directory .tools/bin/quarto

.tools/bin/quarto:
	@command -v micromamba >/dev/null || \
		{ echo "The site needs Quarto (https://quarto.org), or micromamba to install it."; exit 1; }
	micromamba create --yes --quiet --prefix $(CURDIR)/.tools/quarto --channel conda-forge quarto=1.9.38
	mkdir -p .tools/bin
	printf '#!/bin/sh\nexec micromamba run --prefix "%s" "%s" "$$@"\n' \
		$(CURDIR)/.tools/quarto $(CURDIR)/.tools/quarto/bin/quarto > $@
	chmod +x $@

.tools/surpyval/ready:
	$(PYTHON) -m venv .tools/surpyval
	.tools/surpyval/bin/python -m pip install --quiet surpyval==0.32
	touch $@
