from pathlib import Path
from typing import Any

import click

from verifier.cli import shell


@click.command()
@click.argument("spec")
@click.option("--keep", multiple=True, metavar="FIELD", help="A field that must not change. Repeatable.")
@shell.format_option("text", "json", "yaml")
@shell.output_option
@shell.judging_options
@shell.lang_option
def suggest(spec: str, keep: tuple[str, ...], form: str, output: Path | None, lang: str, **judging: Any) -> int:
    """Give up to three ways to make a drawing pass. Exits 1 if there is none.

    --format yaml prints the best one as a whole spec.
    """
    from verifier.advice.suggest import suggest as find
    from verifier.batch.sources import read_one
    from verifier.judgement import judge

    with shell.errors_as_json(form, output):
        shell.protect([spec], output)
        advice = find(
            judge(read_one(spec), shell.options(**judging)), (name for text in keep for name in text.split(","))
        )
    return shell.emit_advice(advice, form, output)
