"""Reading a spec: YAML with line numbers, the schema, `extends` and `uses`."""
