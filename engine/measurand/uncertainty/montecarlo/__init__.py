"""The propagation of distributions by a Monte Carlo method (JCGM 101:2008)."""
