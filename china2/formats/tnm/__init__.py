"""TNM tables and saved runs."""
