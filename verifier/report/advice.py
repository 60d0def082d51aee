"""Suggestions as data, as rows of old beside new, and for a terminal."""

from typing import Any, NamedTuple

import yaml

from verifier.advice.draft import plain
from verifier.advice.facts import search_settings
from verifier.advice.suggest import Advice, Suggestion
from verifier.language import Figure, Language
from verifier.report import sheet, terminal, words


class Changed(NamedTuple):
    label: str
    old: str
    new: str


def changed_rows(suggestion: Suggestion, _: Language) -> list[Changed]:
    """The fields that change, then what follows from that."""
    kind, draft, settings = suggestion.judged.spec.type, suggestion.draft, search_settings()
    rows = [
        Changed(
            sheet.field_label(kind, path, _), *("–" if v is None else sheet.row(kind, path, v, _).value for v in pair)
        )
        for path, *pair in draft.changes()
    ]
    for name in (name for name in settings["shown"] if name not in draft.values):
        old, new = (judged.evaluation.value(name) for judged in (draft.first, suggestion.judged))
        if old and new and abs(new / old - 1) > float(settings["kept_within"]):
            node = draft.first.evaluation.program.by_id[name]
            label = _("{name}, calculated", name=_(node.title))
            rows.append(Changed(label, *(_.show(Figure(value, node.text("unit"))) for value in (old, new))))
    return rows


def remaining_warnings(suggestion: Suggestion, _: Language) -> str:
    titles = [words.title(finding, _) for finding in suggestion.judged.findings if finding.status == "warn"]
    return _("These checks still warn: {checks}.", checks=titles) if titles else ""


def explanation(advice: Advice, _: Language) -> str:
    if advice.suggestions:
        return "" if advice.suggestions[0].draft.changes() else _("The drawing passes as it is.")
    if advice.missing:
        return _("Nothing can pass until the spec states: {fields}.", fields=advice.missing)
    return _(
        "No spring was found that keeps the working points and the kept fields, and meets: {checks}.",
        checks=advice.conflicts,
    )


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
        remaining = f"{terminal.wrapped(text, 2)}\n" if (text := remaining_warnings(one, _)) else ""
        blocks.append(f"{_('Suggestion {number}', number=number)}\n{terminal.columns(rows)}{remaining}")
    return "\n".join(blocks)


def spec_yaml(data: dict[str, Any]) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)
