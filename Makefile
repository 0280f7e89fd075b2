# `make` creates .venv, installs the package there and compiles what has changed.

MAKEFLAGS += --jobs=2 --no-builtin-rules
export PYTHONUTF8 = 1

VENV := .venv
# A build that brings its own Python, as pip does, passes PYTHON=... and gets no .venv.
PYTHON := $(VENV)/bin/python
INSTALLED := $(if $(filter $(VENV)/bin/python,$(PYTHON)),$(VENV)/installed)
EXTRAS := compile,plot,serve,train
COMPILED := uyghur_fst/compiled
CODE := uyghur_fst/compiling
SCRIPTS := arabic latin cyrillic
STEP = $(PYTHON) -m uyghur_fst.compiling
PYNINI = $(PYTHON) -m uyghur_fst.compiling.pynini_grammars

# The lexicon files that are read as tables at run time.
LEXICON_TABLES := $(wildcard $(addprefix lexicons/,phrasal-verbs.tsv postpositions.tsv titles.tsv))
TABLES := $(addprefix $(COMPILED)/,$(notdir $(wildcard grammars/tables/*.tsv) $(LEXICON_TABLES)))
ALPHABET := $(COMPILED)/alphabet.tsv
STEM_FILES := $(addprefix lexicons/,$(shell awk -F'\t' '$$2 ~ /\.tsv$$/ {print $$2}' grammars/tables/classes.tsv))
SHARED_GRAMMAR := grammars/alphabet.py grammars/notation.py $(CODE)/pynini_grammars.py $(CODE)/fst_files.py \
	$(CODE)/repacking.py
PYNINI_GRAMMARS := $(basename $(notdir $(shell grep -l '^FOR_' grammars/*.py)))
STEPS := accelerator $(PYNINI_GRAMMARS) rules letters morphology generator segmenter analyzer variants roots meanings \
	$(SCRIPTS:%=analyzer-%)

.PHONY: all test quick lint export wheel bench models clean
all: $(TABLES) $(ALPHABET) $(STEPS:%=build/%.done)

test: all $(VENV)/installed-dev
	$(PYTHON) -m pytest

quick: all $(VENV)/installed-dev
	$(PYTHON) -m pytest -m 'not slow' --numprocesses 2

lint: $(VENV)/installed-dev
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy
	$(VENV)/bin/lint-imports

export: all
	$(PYTHON) -m uyghur_fst export export

wheel: all $(VENV)/installed-dev
	UYGHUR_FST_WHEEL=pure $(PYTHON) -m build --wheel
	$(PYTHON) -m build --wheel

# make bench CORPUS=sentences.txt
bench: all
	$(PYTHON) -m benchmarks.speed $(CORPUS)

# make models DATA=folder, with the public files that docs/sources.md names.
TRAIN = $(PYTHON) -m uyghur_fst train
FREQUENCIES = --frequencies $(DATA)/word-frequencies.txt
MODELS := uyghur_fst/models
MORE_LABELS := readings classes unknown
SENTENCES := sentences more-sentences news-sentences
models: all
	$(if $(DATA),,$(error Name the folder of training files: make models DATA=folder))
	$(TRAIN) speller --misspellings $(DATA)/misspellings.txt --unchecked $(DATA)/more-misspellings.txt \
		$(FREQUENCIES) --names $(DATA)/names.tsv -o $(MODELS)/speller.model
	$(TRAIN) crf $(DATA)/thuuymorph-train.txt $(FREQUENCIES) -o $(MODELS)/crf.model
	$(TRAIN) stemmer $(addprefix --readings ,$(wildcard labels/*.tsv $(MORE_LABELS:%=$(DATA)/%-train.tsv))) \
		--treebank $(DATA)/ud-train.conllu --segmented $(DATA)/thuuymorph-train.txt $(FREQUENCIES) \
		$(SENTENCES:%=--sentences $(DATA)/%.txt) -o $(MODELS)/stemmer.model
	$(TRAIN) tagger $(DATA)/ud-train.conllu -o $(MODELS)/tagger.model
	$(TRAIN) reinflector $(addprefix $(DATA)/,sentences.txt more-sentences.txt sentences-latin.txt ud-train.conllu) \
		$(FREQUENCIES) -o $(MODELS)/reinflector.model

clean:
	rm -rf build dist export $(COMPILED)

# hfst, which compiles the grammars, has wheels up to Python 3.12. Where there is none, uv fetches one.
$(VENV)/pyvenv.cfg:
	@for python in python3 python3.12 python3.11 python3.10 "$${PYENV_ROOT:-$$HOME/.pyenv}"/versions/3.1[012]*/bin/python; do \
	  if "$$python" -c 'import sys, ensurepip; sys.exit(not (3, 10) <= sys.version_info[:2] <= (3, 12))' 2>/dev/null; then \
	    exec "$$python" -m venv $(VENV); \
	  fi; \
	done; \
	echo "No Python 3.10 to 3.12 was found, so uv gets one." >&2; \
	uv=$$(command -v uv || { python3 -m venv build/uv && build/uv/bin/python -m pip install --quiet uv && echo build/uv/bin/uv; }) \
	  && "$$uv" venv --quiet --seed --python 3.12 $(VENV) \
	  || { rm -f $@; echo "Compiling needs Python 3.10, 3.11 or 3.12 with venv: install one, put it on PATH and run make again." >&2; exit 1; }

$(VENV)/installed: pyproject.toml $(VENV)/pyvenv.cfg
	@echo "Installing the package into $(VENV), with the extras $(EXTRAS)"
	@$(PYTHON) -m pip install --quiet --disable-pip-version-check --editable '.[$(EXTRAS)]' \
	  || { echo "pip failed. The compilers, hfst and pynini, come built for x86-64 Linux only: elsewhere, install a wheel." >&2; exit 1; }
# As pip does for a wheel. Where Python may not write bytecode itself, this spares every start the compiling.
	@$(PYTHON) -m compileall -q uyghur_fst
	@touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(PYTHON) -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@

# A table is installed with its size before it, so that a copy that was cut short is refused.
INSTALL_TABLE = @mkdir -p $(@D) && { printf '\# %d bytes follow\n' $$(wc -c < $<); cat $<; } > $@
$(COMPILED)/%.tsv: grammars/tables/%.tsv
	$(INSTALL_TABLE)

$(COMPILED)/%.tsv: lexicons/%.tsv
	$(INSTALL_TABLE)

$(ALPHABET): grammars/alphabet.py $(CODE)/alphabet.py | $(INSTALLED)
	$(PYTHON) -m uyghur_fst.compiling.alphabet

$(PYNINI_GRAMMARS:%=build/%.done): build/%.done: grammars/%.py $(SHARED_GRAMMAR) | $(INSTALLED) $(ALPHABET)
	$(PYNINI) $*
	@touch $@
build/normalizer.done build/loose.done: uyghur_fst/text/characters.py
build/loose.done: grammars/normalizer.py
# A word that an analyzer does not know is looked up in these.
$(SCRIPTS:%=build/analyzer-%.done): | $(PYNINI_GRAMMARS:%=build/%.done) $(COMPILED)/stand-ins.tsv
# An analysis has its meaning.
$(SCRIPTS:%=build/analyzer-%.done): | build/meanings.done
build/syllables.done: grammars/scripts.py lexicons/syllable-exceptions.tsv
build/pronunciation.done: build/syllables.done
build/numbers.done: $(addprefix grammars/,number_words.py number_suffixes.py scripts.py syllables.py) \
	grammars/tables/units.tsv grammars/tables/abbreviations.tsv uyghur_fst/text/characters.py
build/yengi_yeziq.done: grammars/scripts.py grammars/tables/yengi-yeziq.tsv

build/accelerator.done: uyghur_fst/reader/_accelerator.c $(CODE)/accelerator.py | $(INSTALLED)
	$(PYTHON) -m uyghur_fst.compiling.accelerator
	@mkdir -p build && touch $@

build/%.done: $(CODE)/algebra.py $(CODE)/fst_files.py $(CODE)/repacking.py | $(INSTALLED) $(ALPHABET)
	$(STEP) $*
	@touch $@

build/rules.done: $(wildcard grammars/phonology/*.twol) $(CODE)/rules.py
build/roots.done: $(STEM_FILES) build/letters.done build/normalizer.done $(CODE)/roots.py \
	$(addprefix $(COMPILED)/,tags.tsv flags.tsv classes.tsv)
build/meanings.done: $(STEM_FILES) lexicons/grammar-stems.tsv build/letters.done build/normalizer.done \
	$(CODE)/meanings.py $(CODE)/reduplication.py $(addprefix $(COMPILED)/,tags.tsv flags.tsv classes.tsv reduplication.tsv)
build/letters.done: build/scripts.done $(CODE)/views.py
build/morphology.done: $(wildcard grammars/morphotactics/*.lexc) grammars/restrictions.xfst $(STEM_FILES) \
	lexicons/old-spellings.tsv \
	$(addprefix $(COMPILED)/,tags.tsv flags.tsv classes.tsv) build/rules.done build/letters.done build/normalizer.done \
	$(CODE)/morphotactics.py $(CODE)/stems.py uyghur_fst/morphology/weights.py \
	grammars/tables/reduplication.tsv $(CODE)/reduplication.py $(CODE)/expressions.py
build/generator.done build/segmenter.done: build/morphology.done $(CODE)/views.py
build/analyzer.done: build/morphology.done grammars/guesser.xfst grammars/blocking.xfst $(CODE)/views.py $(CODE)/blocking.py $(CODE)/open_stems.py \
	lexicons/misspelled-stems.tsv $(CODE)/misspelled_stems.py
build/variants.done: build/generator.done $(addprefix $(CODE)/,variants.py chain_reader.py chain_rewriting.py) \
	$(addprefix $(COMPILED)/,attach.tsv attach-costs.tsv spellings.tsv suffix-symbols.tsv)
$(SCRIPTS:%=build/analyzer-%.done): build/analyzer.done
