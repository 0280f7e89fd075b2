"""Stem and segment running text."""
