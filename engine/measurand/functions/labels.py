"""Functions that look at how a value was written in the data."""

import numpy as np

from measurand.data.values import fold
from measurand.expressions.nodes import BOOLEAN, TEXT
from measurand.functions.declaration import Function, Site
from measurand.uncertainty.quantity import Quantity


def _censored(site: Site, x: Quantity) -> Quantity:
    codes = [code for code, own in enumerate(site.pools.reasons) if own and own.key == "reasons.censored"]
    found = np.zeros(len(x), bool) if x.why is None else np.isin(x.why, codes)
    return Quantity(found.astype(np.float64), fault=x.fault)


def _folded(site: Site, text: Quantity) -> Quantity:
    codes, position = np.unique(text.data, return_inverse=True)
    known = [code if np.isnan(code) else site.pools.text(fold(site.pools.texts[int(code)])) for code in codes]
    return Quantity(np.array(known, np.float64)[position], why=text.why, fault=text.fault)


FUNCTIONS = (
    Function(
        "censored(x)",
        "True where x is missing because a result such as <0.05 was read under censored: missing.",
        ("any(censored(d.y))", "false"),
        lambda call: call.invoked(_censored, BOOLEAN, x=call.number("x")),
    ),
    Function(
        "folded(text)",
        "The text as headers are matched: without case, accents, spaces and underscores.",
        ('folded("Azot Ogólny")', "azotogolny"),
        lambda call: call.invoked(_folded, TEXT, text=call.infer.of_kind(call["text"], "text")),
    ),
)
