"""A run in one self-contained file, and its verification. docs/auditing.md describes the format."""
