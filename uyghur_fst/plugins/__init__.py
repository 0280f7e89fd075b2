"""The grammar inside other programs: Hunspell, search engines and spaCy."""
