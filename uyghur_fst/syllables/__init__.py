"""Splitting words into syllables, and counting them."""
