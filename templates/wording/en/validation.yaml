title: Software validation report
system: System
method: Method and scope
about:
  - >-
    This report supports the validation of software under ISO/IEC 17025, 7.11.2. The installation named above
    computed each worked example below, and its figures were set against those that the example expects.
  - >-
    A number agrees if it lies within half a unit of the last digit expected. Texts, statuses and verdicts
    must be the same. Each example says where its expected figures come from.
  - >-
    The report covers these examples only. It does not show that a spec suits a laboratory's method, or that
    data were entered correctly. Repeat it after any update of the software or of a spec.
overview: Overview
overview_headers: [Spec, Example, Checks, Outcome]
check_headers: [Checked, Expected, Found, Outcome]
agrees: agrees
differs: DIFFERS
source: "Source of the expected figures: {text}"
no_source: not stated
no_checks: This example expects nothing, and so proves nothing.
passed: "All {count} examples agree, in {checks} checks."
failed: "{failed} of {count} examples do not agree. This installation is not validated."
tally: "{passed} passed, {failed} failed"
checks: "{count} checks"
mismatch: "{subject}: expected {expected}, found {found}"
