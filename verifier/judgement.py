"""The one way through: a document is read as a spec, and the spec is judged."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from verifier.engine.evaluation import Evaluation, verdict_of
from verifier.engine.findings import Finding, explain
from verifier.engine.nodes import Change
from verifier.errors import BadValue, InputError, Problem
from verifier.inputs.document import Document, plain_key
from verifier.language import msg
from verifier.rulebook import Rulebook, Selection, rulebook, select
from verifier.spec.common import Material, Spec
from verifier.spec.facts import facts_of
from verifier.spec.reading import read_spec


@dataclass(frozen=True)
class Options:
    # Takes the place of the spec's own `rules`, and of the defaults.
    rules: Selection = ()
    strict: bool = False


class Judged:
    """An evaluation with its verdict and its reasons."""

    def __init__(self, book: Rulebook, evaluation: Evaluation, options: Options) -> None:
        self.book, self.evaluation, self.options = book, evaluation, options
        self.facts, self.statuses = evaluation.facts, evaluation.statuses
        self.verdict = verdict_of(evaluation.slots, self.statuses, options.strict)

    @cached_property
    def findings(self) -> list[Finding]:
        findings = [explain(self.evaluation, place) for place in range(len(self.statuses))]
        for finding in findings:
            finding.missing = tuple(dict.fromkeys(map(self._to_supply, finding.missing)))
            if finding.missing:
                finding.sentences.append(msg("Not stated: {fields}.", fields=finding.missing))
        return findings

    def _to_supply(self, field: str) -> str:
        """What the user can add to the spec: a material before its modulus, a size before its tolerance."""
        if field.startswith("material.") and not any(known.startswith("material.") for known in self.facts):
            return "material"
        owner, _, detail = field.rpartition(".")
        return owner if detail in ("plus", "minus", "upper", "lower", "tolerance") else field

    @property
    def changes(self) -> list[Change]:
        """What a company's files change in the built-in rules."""
        return [change for change in self.evaluation.program.names.changes if change.by.folder is None]


class Judgement(Judged):
    """Of a drawing."""

    def __init__(self, document: Document, spec: Spec, book: Rulebook, options: Options) -> None:
        self.document, self.spec = document, spec
        facts = facts_of(spec)
        if spec.material:
            try:
                book.materials.complete(spec.material, facts)
            except BadValue as error:
                raise InputError(document.problem(("material",), error.message)) from None
        super().__init__(book, Evaluation(book.program(spec.type), facts), options)

    @property
    def drawing(self) -> dict[str, str]:
        return {name: text for name, text in (self.spec.drawing or ()) if text is not None}


def _book(spec_rules: tuple[str, ...] | None, document: Document, options: Options) -> Rulebook:
    if options.rules or not spec_rules:
        return rulebook(options.rules)
    try:
        selection = select(spec_rules, Path(document.name or "").parent)
    except InputError as error:
        raise InputError(*(document.problem(("rules",), problem.message) for problem in error.problems)) from None
    return rulebook(selection)


def _material_problems(document: Document, options: Options) -> list[Problem]:
    """An unknown material, to be reported along with a spec's other problems."""
    data: Any = document.data
    fields = {plain_key(key): value for key, value in data.items()} if isinstance(data, Mapping) else {}
    name = fields.get("material")
    if not isinstance(name, str) or not name.strip() or (fields.get("rules") and not options.rules):
        return []
    try:
        rulebook(options.rules).materials.complete(Material.model_construct(name=name), {})
    except BadValue as error:
        return [document.problem(("material",), error.message)]
    return []


def judge(document: Document, options: Options) -> Judgement:
    try:
        spec = read_spec(document)
    except InputError as error:
        problems = [*error.problems, *_material_problems(document, options)]
        raise InputError(*sorted(problems, key=lambda problem: problem.line or 0)) from None
    return Judgement(document, spec, _book(spec.rules, document, options), options)
