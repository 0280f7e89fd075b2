"""Tag sentences with lemmas, UPOS and UD features."""

from uyghur_fst.tagging.sentences import TaggedSentence, TaggedToken, tag_text
from uyghur_fst.tagging.tagger import TaggedWord, Tagger

__all__ = ["TaggedSentence", "TaggedToken", "TaggedWord", "Tagger", "tag_text"]
