"""Import and export of file formats."""
