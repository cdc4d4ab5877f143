# Components of uncertainty that the engine makes.
observations: "Mean of {count} observations"
type_a: "Scatter of the mean"
uncertain: "Stated uncertainty"
slope: "Slope of the fit"
intercept: "Intercept of the fit"
coefficient: "Coefficient {field} of the fit"
scatter: "Scatter of the reading"
