"""CSV, workbooks and Python objects as typed columns that remember where each value came from."""
