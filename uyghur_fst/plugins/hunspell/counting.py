"""Count the suffix chains of a corpus, for grammars/tables/suffix-chains.tsv.

python -m uyghur_fst.plugins.hunspell.counting FILE... > grammars/tables/suffix-chains.tsv
"""

import sys
from collections import Counter
from collections.abc import Iterable

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.text.reading import read_lines
from uyghur_fst.text.token_pattern import TOKEN

# Any stem takes a prefix, so these chains would double the dictionary. The real words are listed anyway.
_PREFIXED = "Prefixed"
_HEAD = """\
# The tags that follow a stem's class in attested words, with the number of distinct words that have them.
# The Hunspell dictionary gives each stem these forms. docs/hunspell.md has the command that writes this file.
tags\twords
"""


def count_chains(words: Iterable[str], uyghur: Uyghur) -> Counter[str]:
    """Each distinct word in standard spelling counts once, under its likeliest analysis."""
    counts: Counter[str] = Counter()
    for word in set(filter(str.isalpha, map(str.lower, words))):
        for best in uyghur.analyze(word)[:1]:
            if not best.guessed and best.spelling == "standard" and _PREFIXED not in best.tags:
                counts[best.analysis.removeprefix(f"{best.lemma}+{best.pos}")] += 1
    return counts


def chain_table(paths: list[str]) -> str:
    words = (token[0] for line in read_lines((), paths, None) for token in TOKEN.finditer(line.text))
    ranked = sorted(count_chains(words, Uyghur()).items(), key=lambda row: (-row[1], row[0]))
    return _HEAD + "".join(f"{tags}\t{count}\n" for tags, count in ranked)


if __name__ == "__main__":
    try:
        sys.stdout.write(chain_table(sys.argv[1:]))
    except UyghurError as error:
        sys.exit(str(error))
