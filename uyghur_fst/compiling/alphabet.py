"""Install the alphabet of `grammars/alphabet.py` as a table, for `text.alphabet`.

Every other step reads that table, so this one runs by itself: `python -m uyghur_fst.compiling.alphabet`.
"""

from importlib import import_module

from uyghur_fst.morphology.sounds import DIGRAPHS
from uyghur_fst.resources.contents import with_size_line
from uyghur_fst.resources.transducers import COMPILED


def install_alphabet() -> None:
    grammar = import_module("grammars.alphabet")
    rows = [("sound", "kind", "latin", "arabic", "cyrillic")]
    for sound, latin in grammar.LATIN.items():
        kind = "vowel" if sound in grammar.VOWELS else "consonant"
        rows.append((DIGRAPHS.get(latin, latin), kind, latin, grammar.ARABIC[sound], grammar.CYRILLIC[sound]))
    rows.append((grammar.HAMZA, "hamza", "", grammar.ARABIC_HAMZA, grammar.HARD_SIGN))
    # These letters stand for two sounds, or for none.
    rows += [("", "", "", "", letter) for letter in [grammar.SOFT_SIGN, *grammar.IOTATED, *grammar.RUSSIAN]]
    COMPILED.mkdir(exist_ok=True)
    lines = "".join("\t".join(row) + "\n" for row in rows)
    (COMPILED / "alphabet.tsv").write_bytes(with_size_line(lines.encode()))


if __name__ == "__main__":
    install_alphabet()
