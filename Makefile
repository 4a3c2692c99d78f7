# Every target makes its own environment in .venv. It needs Python 3.11+ and make.
PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
export PATH := $(BIN):$(CURDIR)/.tools/bin:$(PATH)
# Call a function of a module in cqcompare._dev: main, unless another is named.
run = $(BIN)/python -c "from cqcompare._dev.$(1) import $(or $(2),main) as job; job()"
PAGES := $(wildcard nbs/[0-9]_*/*.ipynb nbs/internals/*/*.ipynb nbs/evidence/*.ipynb nbs/*.ipynb)
# The slow ones go first.
NOTEBOOKS := $(wildcard nbs/checks/*.ipynb nbs/dev/*.ipynb) $(PAGES)
# These are given on the command line, and never taken from the environment.
NAME =
RELEASE =

.PHONY: demo test export outputs lab docs readme check-site check-kernels check-plain check-install \
	check-lowest kernel-coverage snapshot study bench peers call quarto

demo: .venv/runtime  ## print the retinopathy comparison and save its report
	$(BIN)/cqcompare cqcompare/data/retinopathy.csv --duration futime --event status --group trt \
		--formula "type + risk" --pair id --seed 0 --plot demo.png --report demo.html
	@echo "The report is demo.html, and the paper's figure is demo.png"

test: .venv/dev  ## check the export, lint, type-check and run every notebook
	$(call run,project,check_export)
	$(BIN)/ruff check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo
	@OPENBLAS_NUM_THREADS=1 $(call run,notebooks,run_tests) $(NOTEBOOKS)

export: .venv/dev  ## write cqcompare/ from the notebooks
	$(BIN)/nbdev-export

outputs: export  ## run the notebooks and store the outputs that the site shows
	# These compile the estimators first, so that no page shows the notice.
	@$(call run,notebooks,run_tests) nbs/checks/estimators.ipynb nbs/checks/incomplete.ipynb
	@$(call run,jupyter,store_outputs) $(PAGES)
	$(BIN)/nbdev-clean

lab: .venv/dev  ## open the notebooks
	$(BIN)/jupyter lab nbs/index.ipynb

docs: .venv/dev quarto  ## build the site in _docs/
	rm -rf _proc
	$(call run,site,write_reference)
	$(BIN)/nbdev-docs
	$(call run,site,trim_search)

readme: .venv/dev quarto nbs/nbdev.yml  ## write README.md from nbs/index.ipynb
	$(BIN)/nbdev-readme

check-site: docs  ## look for broken links, stray output and missing captions
	$(call run,site_check)

check-kernels: .venv/dev  ## run every page in a real Jupyter kernel
	@OPENBLAS_NUM_THREADS=1 $(call run,jupyter,run_in_kernels) $(PAGES)

check-plain: .venv/dev  ## run the solver's checks and the snapshot without numba's shortcuts
	@CQCOMPARE_PLAIN_NUMBA=1 OPENBLAS_NUM_THREADS=1 $(call run,notebooks,run_tests) \
		$(addprefix nbs/checks/,kernels.ipynb solver.ipynb released.ipynb)

kernel-coverage: .venv/dev  ## list the kernels' lines and branches that checks/kernels misses
	NUMBA_DISABLE_JIT=1 $(BIN)/coverage run $(BIN)/nbdev-test nbs/checks/kernels.ipynb
	$(BIN)/coverage report

check-install: .venv/dev  ## install the wheel, the sdist and the git URL in clean environments
	$(call run,project,check_install)

check-lowest: .tools/lowest/ready  ## run the checks on the lowest versions that settings.ini allows
	@NUMBA_CACHE_DIR=$(CURDIR)/.tools/lowest/kernels OPENBLAS_NUM_THREADS=1 \
		.tools/lowest/bin/python -c "from cqcompare._dev.notebooks import run_tests; run_tests()" \
		$(wildcard nbs/checks/*.ipynb nbs/internals/data/*.ipynb nbs/internals/files/*.ipynb)

snapshot: .venv/dev  ## write today's seeded numbers; with RELEASE=x.y.z, store its objects
	@OPENBLAS_NUM_THREADS=1 $(call run,snapshot) $(RELEASE)

study: .venv/dev  ## run the study NAME, or list them; DASK=address uses a cluster
	@$(call run,runner) study $(NAME) $(if $(DASK),--dask $(DASK))

bench: .venv/dev $(filter peers call,$(NAME))  ## run the benchmark NAME, or list them
	@OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 $(call run,runner) bench $(NAME)

peers: .tools/surpyval/ready
	@Rscript -e 'library(quantreg)' >/dev/null 2>&1 || \
		{ echo "This benchmark needs R with quantreg (Debian: apt-get install r-cran-quantreg)"; exit 1; }

call:
	@Rscript -e 'library(survival)' >/dev/null 2>&1 || \
		{ echo "This benchmark needs R with survival (Debian: apt-get install r-cran-survival)"; exit 1; }

.venv/runtime: settings.ini setup.py pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/dev: settings.ini setup.py pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch .venv/runtime $@

# nbdev-readme needs this file, and does not write it.
nbs/nbdev.yml: .venv/dev | quarto
	$(BIN)/nbdev-proc-nbs
	touch $@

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

# With it, the checks give the report's command to a real PowerShell.
.tools/bin/pwsh:
	micromamba create --yes --quiet --prefix $(CURDIR)/.tools/pwsh --channel conda-forge powershell=7.6.6
	mkdir -p .tools/bin
	printf '#!/bin/sh\nexec "%s" "$$@"\n' $(CURDIR)/.tools/pwsh/bin/pwsh > $@
	chmod +x $@

.tools/surpyval/ready:
	$(PYTHON) -m venv .tools/surpyval
	.tools/surpyval/bin/python -m pip install --quiet surpyval==0.32
	touch $@

# Every "name>=version" in settings.ini becomes "name==version". The rest is what the checks import.
.tools/lowest/ready: settings.ini setup.py pyproject.toml
	$(PYTHON) -m venv --clear .tools/lowest
	.tools/lowest/bin/python -m pip install --quiet --editable ".[dask,parquet]" \
		$$(grep '^ .*[>=]=' settings.ini | grep -v 'ruff\|mypy' | sed 's/>=/==/') \
		hypothesis polars openpyxl
	touch $@
