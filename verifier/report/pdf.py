"""A drawing's PDF report, with what is needed to repeat it attached."""

from typing import Any

from verifier.judgement import Judgement
from verifier.report.data import result_data, to_json
from verifier.report.html import html_report
from verifier.report.printer import print_pdf


def attachments(judged: Judgement, result: dict[str, Any], lang: str) -> dict[str, bytes]:
    return {
        "spec.yaml": judged.document.content or to_json(judged.document.data).encode(errors="replace"),
        "result.json": to_json(result).encode(),
        "rule-sets.json": to_json(result["rule_sets"] + result["supporting_rule_sets"]).encode(),
    }


def pdf_report(judged: Judgement, lang: str) -> bytes:
    return print_pdf(html_report(judged, lang, for_pdf=True), attachments(judged, result_data(judged, lang), lang))
