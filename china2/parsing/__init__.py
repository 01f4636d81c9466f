"""Parsing and validation of hand-typed YAML, with errors that name the line."""
