"""Binding a spec into a program of cells, and evaluating it."""
