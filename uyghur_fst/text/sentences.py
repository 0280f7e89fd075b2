"""Cut a text's tokens into sentences."""

from collections.abc import Sequence

from uyghur_fst.text.tokenizer import Line

SENTENCE_ENDS = frozenset(".!?؟…۔。！？")
CLOSERS = frozenset("»”’\"')]›")


def sentence_slices(line: Line) -> list[slice]:
    """The tokens of each sentence.

    A sentence ends at a line break, or at a full stop, question mark or exclamation mark with any quotes
    and brackets that close right after it. The point after an initial or a list number ends none.
    """
    tokens, gaps = line.tokens, line.cut[:-1:2]
    if SENTENCE_ENDS.isdisjoint(tokens[:-1]) and not _has_line_break("".join(gaps)):
        return [slice(0, len(tokens))] if tokens else []
    firsts, ended = [0], False
    for index, (gap, token) in enumerate(zip(gaps, tokens, strict=True)):
        continues_ending = token in SENTENCE_ENDS or token in ",،" or (token in CLOSERS and not gap)
        if index and (_has_line_break(gap) or (ended and not continues_ending)):
            firsts.append(index)
            ended = False
        if token in SENTENCE_ENDS:
            is_initial = token == "." and _takes_a_point(tokens[max(firsts[-1], index - 2) : index])
            is_hyphen = token == "۔" and not gap and line.cut[2 * index + 2] == "" and index + 1 < len(tokens)
            ended = ended or not (is_initial or is_hyphen)
        elif token not in CLOSERS:
            ended = False
    return list(map(slice, firsts, [*firsts[1:], len(tokens)]))


def _has_line_break(gap: str) -> bool:
    return "\n" in gap or "\r" in gap


def _takes_a_point(last_tokens: Sequence[str]) -> bool:
    """Whether the sentence so far ends in an initial, or is only a list number."""
    if not last_tokens:
        return False
    last = last_tokens[-1]
    is_initial = len(last) == 1 and last.isalpha() and not last.islower()
    return is_initial or (len(last_tokens) == 1 and last.isdigit())
