"""What differs in meaning between two specs, and what that does to their criteria and results."""
