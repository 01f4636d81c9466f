"""The one forgiving reader of tables, whether CSV or workbook."""
