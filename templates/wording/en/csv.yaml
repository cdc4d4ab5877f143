"true": "TRUE"
"false": "FALSE"
statuses: {pass: pass, fail: fail, not_evaluated: not evaluated, not_applicable: not applicable}
headers: {name: name, label: label, value: value, unit: unit, u: u, dof: dof, k: k, U: U, statement: statement}
