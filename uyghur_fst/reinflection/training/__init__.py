"""Train the re-inflection model. Re-inflecting never imports this."""
