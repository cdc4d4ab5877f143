"""How values depend on their sources of uncertainty, and what follows from that."""
