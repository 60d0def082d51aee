"""A spec as the flat facts that the engine reads, and the vocabulary that rules may use."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from verifier.spec.common import Part, Spec
from verifier.spec.fields import GRADE, Choice, Size
from verifier.spec.notation import Dimension
from verifier.spec.types import leaves

_DETAILS = ("plus", "minus", "upper", "lower", "tolerance", "cpk")


def add_dimension(facts: dict[str, Any], path: str, dimension: Dimension) -> None:
    nominal, plus, minus, grade, cpk = dimension
    facts[path] = nominal
    if plus is not None:
        facts[path + ".plus"], facts[path + ".upper"] = plus, nominal + plus
    if minus is not None:
        facts[path + ".minus"], facts[path + ".lower"] = minus, nominal - minus
        if plus is not None:
            facts[path + ".tolerance"] = (plus + minus) / 2
    if grade is not None:
        facts[path + ".grade"] = grade
    if cpk is not None:
        facts[path + ".cpk"] = cpk


def stated(part: Part, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Each value that the spec gives, by its path. A list's own path comes with its length."""
    for name, value in part.__dict__.items():
        if value is None:
            continue
        kind = value.__class__
        if kind is Dimension or kind is float or kind is str or kind is bool or kind is tuple:
            yield prefix + name, value
        elif kind is list:
            yield name, float(len(value))
            for number, item in enumerate(value, 1):
                if item.__class__ is Dimension:
                    yield f"{name}.{number}", item
                else:
                    yield from stated(item, f"{name}.{number}.")
        elif kind is dict:
            yield from ((f"{name}.{key}", inner) for key, inner in value.items())
        else:
            yield from stated(value, f"{prefix}{name}.")


def facts_of(spec: Spec) -> dict[str, Any]:
    facts: dict[str, Any] = {}
    for path, value in stated(spec):
        if value.__class__ is Dimension:
            add_dimension(facts, path, value)
        else:
            facts[path] = value
    return facts


@cache
def vocabulary(spring_type: str) -> dict[str, tuple[Any, ...]]:
    words: dict[str, tuple[Any, ...]] = {"custom.**": ()}
    for path, field, _ in leaves(spring_type).values():
        words[path] = tuple(field.choices) if isinstance(field, Choice) else ()
        if ".*" in path:
            collection = path.partition(".*")[0]
            words[collection] = words[f"{collection}.*"] = ()
        if isinstance(field, Size):
            words |= {f"{path}.{detail}": () for detail in _DETAILS}
            words[f"{path}.grade"] = tuple(GRADE.choices)
    return words
