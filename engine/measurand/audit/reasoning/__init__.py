"""What follows from formulas without any data. It proves what it says, and else says that it cannot tell."""
