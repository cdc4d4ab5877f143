"""Formulas: their grammar, unit rules, derivatives and typesetting."""
