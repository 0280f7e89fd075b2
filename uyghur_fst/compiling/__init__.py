"""Compiling grammars and lexicons to transducers. Lookup never imports this."""
