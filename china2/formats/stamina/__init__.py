"""STAMINA input files."""
