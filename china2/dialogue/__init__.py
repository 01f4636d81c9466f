"""The consultation: understanding requests, remembering what was said, and the terminal."""
