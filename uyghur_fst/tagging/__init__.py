"""Tag sentences with lemmas, UPOS and UD features."""

from uyghur_fst.tagging.tagger import TaggedWord, Tagger

__all__ = ["TaggedWord", "Tagger"]
