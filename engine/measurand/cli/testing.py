"""measurand test."""

import argparse

from measurand.cli import options as shared
from measurand.errors import SpecError
from measurand.resources import bundled_specs


def add_commands(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "test", "check specs against their worked examples", _test)
    parser.add_argument("specs", nargs="*", metavar="SPEC", help="every bundled spec when left out")


def _test(options: argparse.Namespace) -> int:
    from measurand.sheet import examples

    passed = failed = 0
    for spec in options.specs or bundled_specs():
        program = shared.program_of(spec)
        if not program.definition.examples:
            raise SpecError(
                f'"{spec}" has no examples to test; they are never inherited. Add some under "examples".'
            )
        for example in program.definition.examples:
            outcome = examples.run_example(examples.example_program(program, example), example)
            checks = examples.checks(outcome, example)
            wrong = [check for check in checks if not check.agrees]
            print(
                f"{'FAIL' if wrong or not checks else 'ok  '} {spec}: {example.name} ({len(checks)} checks)"
            )
            for check in wrong:
                print(f"       {check.subject}: expected {check.expected}, found {check.found}")
            passed, failed = (passed, failed + 1) if wrong or not checks else (passed + 1, failed)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0
