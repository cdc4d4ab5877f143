"""What an assessor asks for: explanations, audits of criteria, differences, records and validation."""
