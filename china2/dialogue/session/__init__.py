"""The state of a consultation, and one turn of it."""
