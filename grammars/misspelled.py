"""From a clean word that starts with a commonly misspelled stem to the word with the standard one."""

import re
from pathlib import Path

from pynini import accep, cross, union

from grammars.alphabet import SOUNDS
from grammars.notation import Fst, cascade, one_of
from grammars.scripts import DECODERS, WRITERS
from uyghur_fst.errors import UyghurError
from uyghur_fst.resources.tables import LINE, read_table

STEMS = Path("lexicons/misspelled-stems.tsv")

# A suffix may weaken a stem's last a or e, in the misspelling as in the standard: waste, wastisi.
_WEAKENING = re.compile("(?<=...)[ae](?=[^aeéiouöü]{0,2}$)")


def respelled_stems() -> Fst:
    changes = []
    for row in read_table(STEMS):
        pair = row["misspelled"], row["stem"]
        for spellings in {pair, tuple(_WEAKENING.sub("i", stem) for stem in pair)}:
            sounds = [(accep(stem) @ DECODERS["latin"]).project("output") for stem in spellings]
            if not all(spellings) or not all(one.num_states() for one in sounds):
                raise UyghurError(f"{STEMS}:{row[LINE]}: expected two stems in Latin script")
            changes.append(cross(*sounds))
    return (union(*changes) + one_of(SOUNDS).star).optimize()


respelled = respelled_stems()

FOR_LOOKUP = {
    f"misspelled-{script}": cascade(DECODERS[script], respelled, WRITERS[script]) for script in WRITERS
}
