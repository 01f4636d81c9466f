"""The query form: questions about the tables of a result, read from a catalog of their fields."""
