"""Between today's Latin script and Yéngi Yéziq, the Latin script of 1965 to 1982, for lower-case words.

Yéngi Yéziq has one letter for each sound but ng, so it needs fewer apostrophes: is'haq is isⱨaⱪ.
"""

from pathlib import Path

from pynini import cross, invert
from pynini.lib.pynutil import delete, insert

from grammars.alphabet import CONSONANTS, HAMZA, LATIN, SIGNS, SOUNDS
from grammars.notation import cascade, kept, one_of, table
from grammars.scripts import SEPARATOR, decode_latin, rules, write_latin
from uyghur_fst.resources.tables import read_table

ROWS = read_table(Path("grammars/tables/yengi-yeziq.tsv"))
SOUND_OF = {letter: sound for sound, letter in LATIN.items()}
LETTERS = {**LATIN, **{SOUND_OF[row["today"]]: row["letter"] for row in reversed(ROWS)}}

write = cascade(
    rules.must(insert(SEPARATOR), "n", "g"),
    table(LETTERS, {HAMZA: "'", SEPARATOR: "'"}, kept(SIGNS)).star,
)

# ng is left as n + g here, and joined below.
letter = invert(table(LETTERS, {HAMZA: "'"}, kept(SIGNS))) @ (one_of(SOUNDS) - "[ng]")
look_alike = table({row["letter"]: SOUND_OF[row["today"]] for row in ROWS})
read = cascade(
    (letter | look_alike).star,
    rules.must(cross("ng", "[ng]")),
    rules.must(delete(HAMZA), before=one_of(CONSONANTS)),
)

FOR_LOOKUP = {
    "latin-to-yengi-yeziq": cascade(decode_latin, write),
    "yengi-yeziq-to-latin": cascade(read, write_latin),
}
