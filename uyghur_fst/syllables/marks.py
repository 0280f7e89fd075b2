"""The marks that the syllable transducers write."""

BREAK = "|"  # between syllables
PART = "/"  # between onset, nucleus and coda
