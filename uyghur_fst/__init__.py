"""Finite-state morphology for Uyghur. Start with `Uyghur()`."""

from uyghur_fst.api import Uyghur
from uyghur_fst.errors import NoFormError, UyghurError
from uyghur_fst.morphology.results import Analysis, Generation, Morpheme, Token

__version__ = "1.0.0"
__all__ = ["Analysis", "Generation", "Morpheme", "NoFormError", "Token", "Uyghur", "UyghurError"]
