"""Designs a spring from requirements: a spec that leaves out what is to be found."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from verifier.advice.draft import Draft, rounded_up
from verifier.advice.facts import search_settings, twins
from verifier.advice.search import Bounds, Search, Trial
from verifier.advice.suggest import MOST, Advice, Suggestion, drafted, no_advice, wanted_facts
from verifier.engine.evaluation import Evaluation
from verifier.engine.nodes import PASS, WARN
from verifier.engine.values import NOT_APPLICABLE
from verifier.errors import BadValue, InputError
from verifier.inputs.document import Document, KeyPath, plain_key
from verifier.judgement import Judgement, Options, filled, judge
from verifier.language import msg
from verifier.lots.characteristics import Characteristics
from verifier.rulebook import DESIGN
from verifier.spec.facts import stated
from verifier.spec.fields import Number
from verifier.spec.notation import Dimension
from verifier.spec.paths import value_at, with_value
from verifier.spec.reading import spring_type
from verifier.spec.types import leaves
from verifier.spec.units import LENGTH

_TRAVEL = Number(msg("Deflection"), kind=LENGTH, least=0)
_TRIES = 40


class _Requirements:
    """The part that is a spec, filled with starting values, and the travel that is asked for."""

    def __init__(self, document: Document) -> None:
        self.document, self.type = document, spring_type(document)
        starts = search_settings()["starts"]
        if self.type not in starts:
            raise InputError(
                document.problem(("type",), msg("Sizing covers these types: {types}.", types=list(starts)))
            )
        data, self.stroke = self._taken(document.data, "stroke", ())
        loads = value_at(data, "loads")
        self.deflections: list[float | None] = []
        for number, load in enumerate(loads if isinstance(loads, list) else ()):
            load, deflection = self._taken(load, "deflection", ("loads", number))
            data = with_value(data, f"loads.{number + 1}", load)
            self.deflections.append(deflection)
        self.open = [name for name in starts[self.type] if all(value_at(data, twin) is None for twin in twins(name))]
        for name in self.open:
            data = with_value(data, name, starts[self.type][name])
        self.bounds: Bounds = {}
        for name in (twin for field in starts[self.type] for twin in twins(field)):
            with suppress(BadValue):  # reading the spec reports it
                size = leaves(self.type)[name].field.read(value_at(data, name))
                # `70 max` leaves the figure to be found.
                if isinstance(size, Dimension) and (size.lower is None) != (size.upper is None):
                    self.bounds[name] = (size.lower or 0.0, size.upper or math.inf)
                    self.open.append(name)
                    data = with_value(data, name, size.nominal)
        if self.type == "leaf" and any(self.deflections):
            data = with_value(data, "max_deflection", max(filter(None, self.deflections)), replace=False)
        self.seed = replace(document, data=data)

    def _taken(self, data: Any, name: str, path: KeyPath) -> tuple[Any, float | None]:
        if not isinstance(data, Mapping):
            return data, None
        try:
            return {key: value for key, value in data.items() if plain_key(key) != name}, _TRAVEL.read(
                value_at(data, name)
            )
        except BadValue as error:
            raise InputError(self.document.problem((*path, name), error.message)) from None

    def wanted(self, seed: Judgement) -> dict[str, Any]:
        forces = [seed.facts.get(f"loads.{number}.force", 0.0) for number in range(1, len(self.deflections) + 1)]
        lengths = [seed.facts.get(f"loads.{number}.length") for number in range(1, len(forces) + 1)]
        if (
            not forces
            or not all(f"loads.{number}.force" in seed.facts for number in range(1, len(forces) + 1))
            or not max(forces)
        ):
            raise InputError(self.document.problem(("loads",), msg("Sizing needs the force of every load.")))
        if self.stroke is not None and (not self.stroke or max(forces) == min(forces)):
            raise InputError(self.document.problem(("stroke",), msg("A stroke needs two different forces.")))
        if self.type == "leaf":
            return {
                "wanted.stroke": self.stroke or NOT_APPLICABLE,
                "wanted.width": 0.0,
                "wanted.first_rate": NOT_APPLICABLE,
            }
        high, low = forces.index(max(forces)), forces.index(min(forces))
        pairs = ((lengths[low], lengths[high]), (self.deflections[high], self.deflections[low]))
        strokes = [a - b for a, b in pairs if a is not None and b is not None and a > b] + [self.stroke] * bool(
            self.stroke
        )
        stroke = strokes[0] if strokes else None
        share = float(search_settings()["strokes_agree_within"])
        if not all(math.isclose(other, strokes[0], rel_tol=share) for other in strokes):
            raise InputError(self.document.problem(("loads",), msg("The lengths, deflections and stroke disagree.")))
        travel = next(
            (s * max(forces) / force for s, force in zip(self.deflections, forces, strict=True) if s and force), None
        )
        travel = travel or (max(forces) / seed.facts["rate"] if "rate" in seed.facts else None)
        if not (stroke or travel or lengths[high]):
            raise InputError(self.document.problem(("loads",), msg("Sizing needs a deflection, a stroke or a length.")))
        facts = {"wanted.stroke": stroke, "wanted.deflection": travel, "wanted.length": lengths[high]}
        return {name: value or NOT_APPLICABLE for name, value in facts.items()} | {"kept.sizing": True}


class _Sizing(Search):
    def cost(self, values: dict[str, Any], designed: Evaluation) -> float:
        burden = designed.value(f"{DESIGN}.burden") or 0
        return math.log(burden) if burden > 0 else math.inf

    def sweep(self) -> list[Trial]:
        """A descent from the start, and the whole ladder of the first variable from where that ends."""
        best = self.run()[0].point
        for step in range(len(self.variables[0].values) if self.variables else 0):
            self.trial((step, *best[1:]))
        self.start = min(self.trials.values(), key=lambda trial: trial[:3]).point
        self.run()
        return list(self.trials.values())


def _add_lengths(draft: Draft) -> None:
    evaluation = draft.judged().evaluation
    for item in range(int(evaluation.facts["loads"])):
        if (length := evaluation.value("length", item)) and f"loads.{item + 1}.length" not in draft.values:
            digits = 1 if evaluation.value("deflection", item) > 10 else 2
            draft.values[f"loads.{item + 1}.length"] = Dimension(round(length, digits))


def _add_tolerances(draft: Draft, judged: Judgement, kept: set[str]) -> Judgement:
    """The standard's, forces first. One that would leave the maker nothing free, and so warns, is left off."""
    open_ones = [one for one in Characteristics(judged).stated() if one.limits_from == "standard" and one.nominal]
    for one in sorted(open_ones, key=lambda one: (not one.path.startswith("loads"), one.path == "free_length")):
        nominal, upper, lower = (size or 0.0 for size in (one.nominal, one.upper, one.lower))
        before = dict(draft.values)
        plus, minus = (rounded_up(side) for side in (upper - nominal, nominal - lower))
        draft.values[one.path] = before[one.path]._replace(plus=plus, minus=minus)
        tolerated = draft.repaired(kept - {one.path}, to_full_pass=[one.path])
        if tolerated.verdict == PASS and tolerated.statuses.count(WARN) <= judged.statuses.count(WARN):
            judged = tolerated
        else:
            draft.values = before
    return judged


def _finished(seed: Judgement, trial: Trial, kept: set[str], bounds: Bounds) -> Suggestion | None:
    draft = drafted(seed, trial.values)
    try:
        _add_lengths(draft)
        if (judged := draft.judged()).verdict != PASS:
            return None
        judged = _add_tolerances(draft, judged, kept)
    except InputError:
        return None
    for name, (least, most) in bounds.items():
        size = draft.values[name]
        if (size.lower or size.nominal) < least or (size.upper or size.nominal) > most:
            return None
    return Suggestion(trial.cost, draft, judged)


def size(document: Document, options: Options) -> Advice:
    needs = _Requirements(filled(document, options.fill))
    seed = judge(needs.seed, replace(options, fill=()))
    kept = stated(seed.spec).keys() - set(needs.open)
    search = _Sizing(seed, kept, wanted_facts(seed, kept, needs.wanted(seed)), {}, needs.bounds)
    trials = sorted(search.sweep(), key=lambda trial: trial[:3])
    found: dict[Any, Suggestion] = {}
    for trial in [trial for trial in trials if not trial.excess][:_TRIES]:
        section = tuple((search.first | trial.values).get(name) for name in ("wire_diameter", "width", "thickness"))
        if section not in found and len(found) < MOST and (one := _finished(seed, trial, kept, needs.bounds)):
            one.draft.original = {path: value for path, value in one.draft.original.items() if path in kept}
            found[section] = one
    return (
        Advice(list(found.values()), [], []) if found else no_advice(drafted(seed, trials[0].values).judged(), trials)
    )
