"""The cells of a word's CoNLL-U row, in new text and in a file that is tagged again."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace

from uyghur_fst.corpora.treebanks import EMPTY, TreebankSentence
from uyghur_fst.morphology.analyzer import in_script
from uyghur_fst.morphology.glosses import gloss_of_meaning, is_glossed_as_itself, stem_gloss
from uyghur_fst.tagging.tagger import TaggedWord, Tagger
from uyghur_fst.text.capitals import with_capitals_of
from uyghur_fst.text.scripts import Script, script_of

ID, FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, DEPS, MISC = range(10)

_TYPO = "Typo=Yes"
_REST_OF_A_WORD = "X"  # the UPOS of what `goeswith` joins to a word's first part


def _items(cell: str) -> list[str]:
    return [] if cell in ("", EMPTY) else cell.split("|")


def _name(item: str) -> str:
    return item.partition("=")[0]


def _with_typo(features: str) -> str:
    return "|".join(sorted({*_items(features), _TYPO}, key=lambda item: _name(item).lower()))


def _is_corrected(word: TaggedWord) -> bool:
    return bool(word.analysis and word.analysis.standard)


def marked_if_corrected(word: TaggedWord) -> TaggedWord:
    return replace(word, features=_with_typo(word.features)) if _is_corrected(word) else word


def lemma_cell(word: TaggedWord) -> str:
    return unicodedata.normalize("NFC", word.lemma) or EMPTY


def gloss_of(word: TaggedWord) -> str | None:
    """The lemma's first sense, with hyphens between its words as UD asks. A name or a number is itself."""
    if not word.analysis or word.analysis.guessed:
        return None
    if is_glossed_as_itself(word.analysis):
        return stem_gloss(word.analysis)
    return gloss_of_meaning(word.analysis.meaning or "").replace(".", "-").replace("|", "/") or None


def _own_misc(word: TaggedWord, glosses: bool) -> Iterator[str]:
    if word.analysis and _is_corrected(word):
        # It stands for the form, so it has the form's script and capitals, whatever the lemma's are.
        standard = in_script(word.analysis, script_of(word.word)).standard or ""
        yield f"CorrectForm={with_capitals_of(word.word, standard)}"
    if glosses and (gloss := gloss_of(word)):
        yield f"Gloss={gloss}"


def misc_cell(word: TaggedWord, glosses: bool, given: str = EMPTY) -> str:
    """What is `given` stays, and is not given a second value."""
    names = set(map(_name, _items(given)))
    new = [item for item in _own_misc(word, glosses) if _name(item) not in names]
    return "|".join([*(unicodedata.normalize("NFC", item) for item in new), *_items(given)]) or EMPTY


def rows_of(sentence: TreebankSentence) -> list[list[str]]:
    """The cells of each word."""
    return [sentence.lines[word.line - sentence.first_line].split("\t") for word in sentence.words]


def _in_tokens_with_a_typo(sentence: TreebankSentence, rows: Sequence[Sequence[str]]) -> set[str]:
    """The words of the multiword tokens that have the feature, which may not repeat it."""
    tokens = (line.split("\t") for line in sentence.lines if not line.startswith("#"))
    ranges = [cells[ID].split("-") for cells in tokens if "-" in cells[ID] and cells[FEATS] == _TYPO]
    return {row[ID] for first, last in ranges for row in rows if int(first) <= int(row[ID]) <= int(last)}


def tagged_again(sentence: TreebankSentence, tagger: Tagger, script: Script | None) -> list[TaggedWord]:
    """Parts that `goeswith` joins are tagged as one word, on the first. A `Typo=Yes` in the file stays."""
    rows = rows_of(sentence)
    words: list[list[list[str]]] = []
    for row in rows:
        if words and row[DEPREL].partition(":")[0] == "goeswith":
            words[-1].append(row)
        else:
            words.append([row])
    found = tagger.tag(["".join(row[FORM] for row in parts) for parts in words], script)
    marked_above, tagged = _in_tokens_with_a_typo(sentence, rows), []
    for (first, *rest), word in zip(words, found, strict=True):
        has_typo = rest or _is_corrected(word) or _TYPO in _items(first[FEATS])
        features = _with_typo(word.features) if has_typo and first[ID] not in marked_above else word.features
        tagged.append(replace(word, word=first[FORM], features=features))
        tagged += (TaggedWord(row[FORM], "", _REST_OF_A_WORD, "", None) for row in rest)
    return tagged
