"""Finite-state morphology for Uyghur."""
