no-reference: "Criterion “{name}” names no source. Add a reference to it or to its limits."
never-fails: "Criterion “{name}” can never fail, whatever is measured. Check its limit and its sign."
never-passes: "Criterion “{name}” can never pass, whatever is measured. Check its limit and its sign."
contradiction: "The limits in criterion “{name}” contradict one another, so nothing can meet them all."
contradiction/between: "Criteria “{other}” and “{name}” contradict one another: where both apply, nothing can meet both."
never-applied: "Criterion “{name}” never applied to these data, as this never held: {when}"
never-applied/ever: "Criterion “{name}” can never apply, because its “when” cannot hold."
never-applied/no_rows: "Criterion “{name}” never applied, because its table has no rows."
no-criterion: "No criterion judges the result “{name}”. Add one, such as a target uncertainty."
unused-input: "Nothing uses the input “{name}”. It may be misspelt, or missing from a formula."
unused-input/bound: "The value given to “{name}” is not used, because “bind” feeds that input from “{source}”. Set that instead."
no-uncertainty: >-
  “{name}” enters a result with no uncertainty. Give it one; if it is exact, say so with
  “uncertainty: {{standard: 0}}” or give it a reference.
no-uncertainty/cited: "“{name}” enters a result as an exact value, on the strength of its reference."
loosened: "The change to “{name}” loosens a bundled requirement ({criteria}), and cites no source. Give it a reference of its own."
removed: "The bundled criterion “{name}” was removed. If it does not bind you, make it advisory, with a reference."
not-compared: "“{name}” could not be compared with the bundled specs that it builds on, as they are not complete by themselves."
within-uncertainty: "The status of “{name}” could change within the expanded uncertainty of what it compares."
