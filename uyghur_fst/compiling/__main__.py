"""One step of the build: `python -m uyghur_fst.compiling STEP`. The Makefile knows their order."""

import sys
from collections.abc import Callable
from functools import partial

from uyghur_fst.compiling import meanings, morphotactics, roots, rules, stems, variants, views
from uyghur_fst.errors import UyghurError
from uyghur_fst.text.scripts import SCRIPTS

STEPS: dict[str, Callable[[], None]] = {
    "rules": rules.compile_rules,
    "roots": lambda: roots.install_roots(stems.read_entries()),
    "meanings": lambda: meanings.install_meanings([entry for _, entry in stems.read_entries()]),
    "letters": views.compile_letters,
    "morphology": morphotactics.compile_morphology,
    "generator": views.compile_generator,
    "segmenter": views.compile_segmenter,
    "analyzer": views.compile_analyzer,
    "variants": variants.compile_variants,
    **{f"analyzer-{script}": partial(views.compile_script, script) for script in SCRIPTS},
}

if len(sys.argv) != 2 or sys.argv[1] not in STEPS:
    sys.exit(f"name one step: {', '.join(STEPS)}")
try:
    STEPS[sys.argv[1]]()
except UyghurError as error:
    sys.exit(str(error))
