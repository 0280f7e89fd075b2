"""Write tagged sentences as CoNLL-U or JSON lines."""

import json
from collections.abc import Sequence

from uyghur_fst.tagging.sentences import TaggedSentence
from uyghur_fst.tagging.tagger import TaggedWord
from uyghur_fst.tagging.treebanks import EMPTY, TreebankSentence


def new_conllu(sentence: TaggedSentence, number: int) -> str:
    """The text comment is put together from the tokens, so no character of the input can break its line."""
    rows, text = [], ""
    for index, token in enumerate(sentence, 1):
        touches_next = index < len(sentence) and sentence[index].start == token.end
        text += token.word + ("" if touches_next else " ")
        tags = [token.lemma, token.upos, EMPTY, token.features or EMPTY]
        misc = "SpaceAfter=No" if touches_next else EMPTY
        rows.append("\t".join([str(index), token.word, *tags, EMPTY, EMPTY, EMPTY, misc]))
    return "\n".join([f"# sent_id = {number}", f"# text = {text.rstrip()}", *rows, "\n"])


def retagged_conllu(sentence: TreebankSentence, tagged: Sequence[TaggedWord]) -> str:
    """The sentence with new LEMMA, UPOS and FEATS, and all else as it was."""
    lines = list(sentence.lines)
    for word, new in zip(sentence.words, tagged, strict=True):
        cells = lines[word.line - sentence.first_line].split("\t")
        cells[2], cells[3], cells[5] = new.lemma or EMPTY, new.upos, new.features or EMPTY
        lines[word.line - sentence.first_line] = "\t".join(cells)
    return "\n".join([*lines, "\n"])


def json_lines(sentence: TaggedSentence, number: int) -> str:
    records = (
        {
            "word": token.word,
            "lemma": token.lemma,
            "upos": token.upos,
            "features": token.features,
            "analysis": token.analysis and str(token.analysis),
            "sentence": number,
            "line": token.line,
            "start": token.start,
            "end": token.end,
        }
        for token in sentence
    )
    return "".join(f"{json.dumps(record, ensure_ascii=False)}\n" for record in records)
