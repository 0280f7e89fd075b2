"""Interlinear glosses of running text, and the search from English to stems."""
