"""Plots for reports: those that a spec declares, a budget's shares, and a Monte Carlo histogram."""

from measurand.report.plots.declared import draw
from measurand.report.plots.picture import Picture
from measurand.report.plots.uncertainty import contributions, simulation

__all__ = ["Picture", "contributions", "draw", "simulation"]
