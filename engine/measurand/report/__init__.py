"""What a run is turned into: documents, plots, JSON, CSV and the workbook."""
