"""Pronunciation, and reading numbers aloud."""
