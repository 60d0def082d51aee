from pathlib import Path

import click

from verifier.cli import shell
from verifier.inputs.document import read_document
from verifier.judgement import Judgement, Options, judge
from verifier.outputs import write_whole
from verifier.report.data import result_data, to_json
from verifier.report.terminal import text_report
from verifier.rulebook import select


def _written(judged: Judgement, form: str, lang: str) -> str:
    if form == "html":
        from verifier.report.html import html_report

        return html_report(judged, lang)
    return text_report(judged, lang) if form == "text" else to_json(result_data(judged, lang)) + "\n"


@click.command()
@click.argument("spec")
@shell.pdf_option
@shell.format_option("text", "json", "html")
@shell.output_option
@shell.rules_option
@shell.strict_option
@shell.lang_option
def check(
    spec: str, pdf: Path | None, form: str, output: Path | None, rules: tuple[str, ...], strict: bool, lang: str
) -> int:
    """Judge a drawing."""
    with shell.errors_as_json(form, output):
        shell.protect([spec, *rules], pdf, output)
        judged = judge(read_document(Path(spec)), Options(select(rules), strict))
        if pdf:
            from verifier.report.pdf import pdf_report

            write_whole(pdf, pdf_report(judged, lang))
    shell.emit(_written(judged, form, lang), output)
    return shell.EXIT_CODES[judged.verdict]
