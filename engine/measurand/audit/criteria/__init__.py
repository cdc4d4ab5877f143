"""The audit of a spec: its criteria, what it changes in bundled specs, its margins and its weak rules."""
