"""The public functions, and the result that they return."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from verifier.inputs.document import Document, read_document
from verifier.judgement import Judgement, Options, judge
from verifier.rulebook import select

FilePath = str | os.PathLike[str]
_DEFAULT_OPTIONS = Options()


class Result:
    """A verdict with its reasons. `lang` is "en", "it" or "de"."""

    __slots__ = ("_judged",)

    def __init__(self, judged: Judgement) -> None:
        self._judged = judged

    @property
    def verdict(self) -> str:
        """ "pass", "fail" or "incomplete"."""
        return self._judged.verdict

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        from verifier.report.data import result_data

        return result_data(self._judged, lang)

    def write_pdf(self, path: FilePath, lang: str = "en") -> None:
        from verifier.outputs import write_whole
        from verifier.report.pdf import pdf_report

        write_whole(Path(path), pdf_report(self._judged, lang))

    def __repr__(self) -> str:
        return f"<Result {self.verdict}>"


def _document(spec: FilePath | Mapping[str, Any]) -> Document:
    return read_document(Path(spec)) if isinstance(spec, str | os.PathLike) else Document(spec)


def _listed(rules: FilePath | Iterable[FilePath] | None) -> Iterable[FilePath]:
    return [rules] if isinstance(rules, str | os.PathLike) else rules or ()


def verify(
    spec: FilePath | Mapping[str, Any], rules: FilePath | Iterable[FilePath] | None = None, *, strict: bool = False
) -> Result:
    """Judge one drawing. Raises InputError if it, or a rule file, cannot be read."""
    options = Options(select(_listed(rules)), strict) if rules or strict else _DEFAULT_OPTIONS
    return Result(judge(_document(spec), options))
