"""Table reading, for CSV files and workbooks."""
