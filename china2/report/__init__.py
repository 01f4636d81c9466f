"""Results as text, pages, workbooks and pictures."""
