"""How a value came about: the tree from any cell down to the inputs and the data."""
