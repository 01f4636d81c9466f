"""The design studio."""
