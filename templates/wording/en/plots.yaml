row: Row
rank: Rank
count: Count
residual: Residual
band: 95 % confidence band
"yes": "yes"
"no": "no"
empty: There is nothing to plot.
off_scale: "Zero or negative values, which a logarithmic axis cannot show: {count}."
many_groups: "There are too many groups to tell apart: {count}."
contributions: Contributions to the uncertainty
share: Share of the variance u² [%]
others: "{count} others"
correlation: Correlations
higher_order: Higher-order terms
simulation: "Monte Carlo distribution: {name}"
density: Probability density
gum_interval: GUM, {probability} %
symmetric: Monte Carlo, symmetric
shortest: Monte Carlo, shortest
