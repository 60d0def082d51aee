"""The materials that specs may name. Their figures stand in rules/materials and in company rule files."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

from verifier.engine.ruleset import as_list
from verifier.engine.tables import Table, TableFault, is_band, literal
from verifier.errors import BadValue, InputError, quoted, with_nearest
from verifier.inputs.document import Document, KeyPath
from verifier.language import msg
from verifier.spec.common import Material

# What rules may read of a material, beyond the fields of a spec's own `material`.
PROPERTIES = (
    *("source", "basis", "max_temperature", "static_grade", "goodman_line", "goodman_reference", "strength_by_size"),
    *(f"strength_fit.{name}" for name in ("a", "b", "cap", "from", "to", "sizes")),
    *("strength_law.A", "strength_law.m"),
    *(f"stated.{name}" for name in Material.model_fields),
)
_STANDARDS = re.compile(r"^(?:uni|din|bs)?en10270[123]|^(?:astm|uni3545)|uni(?:3545|7064)$")


def name_key(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())


class KnownMaterial:
    def __init__(self, name: str, document: Document) -> None:
        self.name, self.document = name, document
        self.data: Mapping[str, Any] = document.data["materials"][name]
        self.aliases: list[str] = as_list(self.data.get("aliases"))

    @cached_property
    def facts(self) -> dict[str, Any]:
        properties = {key: value for key, value in self.data.items() if key != "aliases"}
        return {"material.name": self.name, **dict(self._flat(properties, ()))}

    def _flat(self, data: Mapping[str, Any], path: KeyPath) -> Iterator[tuple[str, Any]]:
        for key, value in data.items():
            field = ".".join(("material", *map(str, path), key))
            if not isinstance(value, dict):
                yield field, value if key == "goodman_line" else literal(value)
            elif not any(map(is_band, value)):
                yield from self._flat(value, (*path, key))
            else:
                try:
                    yield field, Table(self.name, ["d"], value)
                except TableFault as fault:
                    place = ("materials", self.name, *path, key, *fault.path[1:])
                    raise InputError(self.document.problem(place, fault.message)) from None


class Materials:
    """A later document's material takes the place of an earlier one of the same name."""

    def __init__(self, documents: Iterable[Document]) -> None:
        self.all = [KnownMaterial(name, source) for source in documents for name in source.data.get("materials") or ()]
        self._by_name = {name: known for known in self.all for name in (known.name, *known.aliases)}
        self._keys = {name: name_key(name) for name in self._by_name}
        self._by_key = {self._keys[name]: known for name, known in self._by_name.items()}

    def find(self, name: str) -> KnownMaterial | None:
        key = self._keys.get(name) or name_key(name)
        return self._by_key.get(key) or self._by_key.get(_STANDARDS.sub("", key))

    def unknown(self, name: str) -> BadValue:
        message = msg(
            "The material {name} is unknown. `spring-verifier materials` lists the known ones; "
            "describe any other by its family, strength and moduli.",
            name=quoted(name),
        )
        return BadValue(with_nearest(message, name, self._by_name))

    def complete(self, material: Material, facts: dict[str, Any]) -> None:
        """Add to a spec's facts what is known of its material. The spec's own figures stay."""
        known = self.find(material.name) if material.name else None
        if known and len(material.model_fields_set) == 1:
            facts.update(known.facts)
            return
        own = [name for name in material.model_fields_set if name != "name" and getattr(material, name) is not None]
        if material.name and not known and not own:
            raise self.unknown(material.name)
        overrides = {field: value for field, value in facts.items() if field.startswith("material.")} if own else {}
        facts.update(known.facts if known else ())
        facts.update(overrides)
        facts.update((f"material.stated.{name}", True) for name in own)
        if known:
            facts["material.name"] = known.name
