"""A local web page over the engine. It shows what the engine found, and computes nothing itself."""
