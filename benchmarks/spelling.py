"""How many misspelled words a second `spell` corrects: `python benchmarks/spelling.py [MISSPELLINGS]`.

With no file of wrong=right lines, it damages inflected nouns of the lexicon.
"""

import random
import sys
import time
from collections.abc import Sequence
from pathlib import Path

from uyghur_fst import NoFormError, Uyghur, UyghurError
from uyghur_fst.corpora.misspellings import read_pairs
from uyghur_fst.morphology.lexicon import read_lexicon
from uyghur_fst.morphology.sounds import write
from uyghur_fst.spelling.speller import Speller

_NOUNS = Path(__file__).parent.parent / "lexicons" / "nouns.tsv"
_ENDINGS = ("A3sg+Pnon+Dat", "A3sg+P3+Gen", "A3pl+Pnon+Abl", "A3pl+P1pl+Loc")


def damaged_nouns(count: int = 500) -> list[str]:
    """Inflected nouns that each lack a letter; the same ones at every run."""
    chance, uyghur, words = random.Random(0), Uyghur(), []
    for entry in chance.sample(read_lexicon(_NOUNS), count):
        try:
            form = str(uyghur.generate(f"{write(entry.stem, 'arabic')}+Noun+{chance.choice(_ENDINGS)}"))
        except NoFormError:
            continue
        lost = chance.randrange(len(form))
        words.append(form[:lost] + form[lost + 1 :])
    return words


def misspelled_words_per_second(words: Sequence[str] = ()) -> float:
    """On distinct flagged words. The first loads the files and is not timed."""
    speller = Speller(Uyghur().analyzer)
    flagged = [word for word in dict.fromkeys(words or damaged_nouns()) if not speller.accepts(word)]
    if len(flagged) < 2:
        raise UyghurError("at least two misspelled words are needed")
    speller.suggest(flagged.pop())
    started = time.perf_counter()
    for word in flagged:
        speller.suggest(word)
    return len(flagged) / (time.perf_counter() - started)


if __name__ == "__main__":
    try:
        given = [wrong for path in sys.argv[1:] for wrong, _ in read_pairs(path)]
        print(f"{misspelled_words_per_second(given):.0f} misspelled words a second")
    except UyghurError as error:
        sys.exit(str(error))
