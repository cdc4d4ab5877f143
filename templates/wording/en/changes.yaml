title: Comparison of specs
old: Old
new: New
meaning: Changes in meaning
none: None.
moved: Verdicts and results that move
no_data: No data were given, so no results were compared.
nothing_moved: Nothing moves.
first_moved: "These are the first {shown} of {count}; the JSON has all."
rows_moved: "(one of {count} rows that move)"
data: "The two runs have different data in: {names}."
wording: Changes in wording and presentation
model: "The measurement model changed: {names}."
equipment: The equipment changed.
method: The method changed.
same: Nothing changed in meaning.
differ: There are differences, but none in the model, the method or the equipment.
revalidate: >-
  The model, the method or the equipment changed. The old validation and uncertainty estimate no longer hold
  until they are reviewed.
headers: [Item, Before, After, Effect on criteria]
effects:
  tightened: tightened
  loosened: loosened
  mixed: partly tightened, partly loosened
  unknown: cannot tell
kinds:
  limit: limit
  input: input
  formula: formula
  criterion: criterion
  table: table
  column: column
  result: result
  spec: spec
  part: part
  meta: meta
  wording: report wording
  plot: plot
aspects:
  added: added
  removed: removed
  formula: rewritten
