"""Training the statistical models. Lookup never imports this."""
