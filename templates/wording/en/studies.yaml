# Shared by the reports of the validation studies.
procedure: Procedure
results: Results
interpretation: Interpretation
conclusion: Conclusion
no_limit: no limit was set
closing:
  pass: The study meets every required criterion that applies.
  fail: The study does not meet the required criteria.
  incomplete: The data do not allow a conclusion.
  none: No required criterion applied.
  example: These are example data, so nothing follows for any real method.
