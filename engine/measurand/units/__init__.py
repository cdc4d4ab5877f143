"""The curated units, and the algebra that checks and converts them."""
