"""A Hunspell dictionary, derived from the compiled generator."""
