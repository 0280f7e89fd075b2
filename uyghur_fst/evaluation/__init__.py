"""Measuring the toolkit against reference files. Lookup never imports this."""
