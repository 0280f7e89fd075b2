"""The local page and its JSON API. Needs the `serve` extra."""
