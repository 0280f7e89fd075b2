"""What the trained models share: one log-linear fitter, the CRF, model files and scores."""
