"""Measurand."""
