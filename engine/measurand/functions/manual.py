"""The manual's function reference. To renew it: python -m measurand.functions.manual docs/functions.md"""

import sys
from pathlib import Path

from measurand.functions.catalogue import TOPICS
from measurand.functions.declaration import Function

SAMPLE_SHEET = """\
inputs:
  m: {value: 10, uncertainty: {standard: 0.3, dof: 4}}
  V: {value: 5, uncertainty: {standard: 0.4}}
  limit: {optional: true}
tables:
  d:
    columns: {day: text, analyst: text, x: number, y: number}
    rows: |
      day,analyst,x,y
      Mon,A,1,2.1
      Mon,B,2,3.9
      Mon,C,3,6.2
      Tue,A,4,7.8
      Tue,B,5,10.1
      Tue,C,6,12.2
"""

_INTRODUCTION = f"""\
# Functions

<!-- Generated: python -m measurand.functions.manual docs/functions.md -->

Names ignore case, except `u` and `U`. Any argument may be given by name. One shown with `=` may be left out.
Aggregates and row functions also take `where =` and `by =`; [the language](language.md#aggregates) says
which rows take part. Aggregates that do not say that uncertainty carries through read values only.
`measurand functions` prints this list.

The examples are formulas on this sheet of synthetic data:

```yaml
{SAMPLE_SHEET}```
"""


def manual() -> str:
    sections = [
        f"## {title}\n\n| Function | What it gives | Example |\n|---|---|---|\n"
        + "".join(map(_row, functions))
        for title, functions in TOPICS.items()
    ]
    return "\n".join([_INTRODUCTION, *sections])


def _row(function: Function) -> str:
    also = f" Also {', '.join(f'`{name.upper()}`' for name in function.aliases)}." if function.aliases else ""
    formula, value = function.example
    return f"| `{function.shown}` | {function.summary}{also} | `{formula}` gives {value} |\n"


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(manual(), encoding="utf-8", newline="\n")
