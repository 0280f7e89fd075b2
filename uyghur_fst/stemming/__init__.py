"""Stem and segment running text."""

from uyghur_fst.stemming.results import SegmentedToken, StemmedToken, StemmedWord
from uyghur_fst.stemming.segmenting import TextSegmenter
from uyghur_fst.stemming.stemmer import METHODS, Method, Stemmer

__all__ = ["METHODS", "Method", "SegmentedToken", "StemmedToken", "StemmedWord", "Stemmer", "TextSegmenter"]
