"""The edit form: reading a change from a line, and making it."""
