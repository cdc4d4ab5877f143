"""measurand run."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from measurand import files
from measurand.cli import options as shared


def add_commands(commands: shared.Commands) -> None:
    parser = shared.add_command(commands, "run", "evaluate a spec, and print or write its report", _run)
    parser.add_argument("spec", metavar="SPEC", help=shared.SPEC_HELP)
    shared.add_job_arguments(parser)
    shared.add_output_arguments(
        parser, ".html, .md, .pdf, .docx, .xlsx, .json or .csv; TABLE=FILE.csv picks the table"
    )
    parser.add_argument("--template", metavar="FILE", help="a template of your own, or a bundled one's name")


def _run(options: argparse.Namespace) -> int:
    from measurand.report import outputs
    from measurand.sheet.job import execute

    targets = [
        (table or None, path, outputs.format_of(path))
        for table, path in map(shared.named_path, options.output)
    ]
    outputs.check_language(options.lang)
    read: list[Path] = []
    with files.observed_by(lambda path, _: read.append(path)):
        outcome = execute(shared.program_of(options.spec), shared.job_of(options))
        contents: dict[Path, bytes | Iterable[bytes]] = {
            path: outputs.produced(
                outcome, kind, lang=options.lang, template=options.template, date=options.date, table=table
            )
            for table, path, kind in targets
        }
    shared.refuse_overwriting([path for _, path, _ in targets], read)
    files.write_all(contents)
    if options.json:
        from measurand.report.json_output import json_output

        shared.print_bytes(json_output(outcome))
    else:
        from measurand.cli.summary import print_summary

        print_summary(outcome, options.lang)
    sys.stdout.flush()
    shared.print_warnings(outcome.notices, options.lang)
    for path in contents:
        print(f"Wrote {path}", file=sys.stderr)
    return 0 if outcome.verdict in ("pass", "none") else 1
