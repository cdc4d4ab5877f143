"""What templates see of a run: read-only views in one language. docs/templates.md lists what is public."""
