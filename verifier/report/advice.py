"""Suggestions as data, as rows of old beside new, and for a terminal."""

from typing import Any, NamedTuple

import yaml

from verifier.advice.draft import plain
from verifier.advice.suggest import Advice, Suggestion
from verifier.language import Language
from verifier.report import sheet, terminal


class Changed(NamedTuple):
    label: str
    old: str
    new: str


def changed_rows(suggestion: Suggestion, _: Language) -> list[Changed]:
    kind = suggestion.judged.spec.type
    return [
        Changed(
            sheet.field_label(kind, path, _),
            *("–" if value is None else sheet.row(kind, path, value, _).value for value in (old, new)),
        )
        for path, old, new in suggestion.draft.changes()
    ]


def explanation(advice: Advice, _: Language) -> str:
    if advice.suggestions:
        return "" if advice.suggestions[0].draft.changes() else _("The drawing passes as it is.")
    if advice.missing:
        return _("Nothing can pass until the spec states: {fields}.", fields=advice.missing)
    return _("No spring was found that meets these checks together: {checks}.", checks=advice.conflicts)


def _warnings(suggestion: Suggestion) -> list[str]:
    run = suggestion.judged
    return [run.evaluation.check_id(place) for place, status in enumerate(run.statuses) if status == "warn"]


def advice_data(advice: Advice, _: Language) -> dict[str, Any]:
    suggestions = [
        {
            "changes": [
                {"field": path, "old": plain(old), "new": plain(new)} for path, old, new in one.draft.changes()
            ],
            "spec": one.draft.data(),
            "warnings": _warnings(one),
        }
        for one in advice.suggestions
    ]
    return {
        "suggestions": suggestions,
        "conflicts": advice.conflicts,
        "missing": advice.missing,
        "message": explanation(advice, _),
    }


def advice_text(advice: Advice, _: Language, most: int | None = None) -> str:
    if why := explanation(advice, _):
        return terminal.wrapped(why, 0) + "\n"
    blocks = []
    for number, one in enumerate(advice.suggestions[:most], 1):
        rows = [["", row.label, row.old, "→", row.new] for row in changed_rows(one, _)]
        remaining = f"  {_('warning')}: {', '.join(_warnings(one))}\n" if _warnings(one) else ""
        blocks.append(f"{_('Suggestion {number}', number=number)}\n{terminal.columns(rows)}{remaining}")
    return "\n".join(blocks)


def spec_yaml(data: dict[str, Any]) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)
