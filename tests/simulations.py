"""Small Monte Carlo runs for tests."""

import textwrap

from sheets import run


def simulate(text, trials=200_000, **options):
    return run(textwrap.dedent(text) + "\nresults: [y]", trials=trials, **options)


def simulation(text, trials=200_000, **options):
    return simulate(text, trials, **options).results["y"].monte_carlo
