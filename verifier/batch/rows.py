"""A part list's rows as specs."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from verifier.errors import BadValue, Problem, quoted, refusal
from verifier.inputs.document import TWICE, Document
from verifier.inputs.table import Table, cell_text, without_doubt
from verifier.language import Message, msg
from verifier.spec.columns import CASE_IS_LOST, Heading, case_is_lost, heading, is_unit
from verifier.spec.fields import Number
from verifier.spec.notation import parse_dimension
from verifier.spec.paths import with_value
from verifier.spec.types import MODELS, TYPE, field_at, leaves

Warn = Callable[[Problem], None]


def _any_heading(text: str) -> tuple[Heading, str] | None:
    return next(((found, kind) for kind in MODELS if (found := heading(text, kind))), None)


def header_score(texts: list[str]) -> int:
    found = sum(_any_heading(text) is not None for text in texts)
    return found if found > 1 else 0


def _toleranced(nominal: float, field: Number, details: Mapping[str, tuple[str, str]], unit: str) -> str:
    if "tolerance" in details:
        tolerance, own_unit = details["tolerance"]
        tolerance = f"±{tolerance}" if re.fullmatch(r"[\d.,][^/+-]*", tolerance) else tolerance
    else:
        (plus, own_unit), (minus, other_unit) = (details.get(side, ("0", "")) for side in ("plus", "minus"))
        tolerance, own_unit = (
            f"{plus if plus[0] in '+-' else '+' + plus}/{minus if minus[0] in '+-' else '-' + minus}",
            own_unit or other_unit,
        )
    return f"{nominal!r} {field.kind.unit} {tolerance} {(own_unit or unit) if tolerance[-1].isdigit() else ''}"


def _figure(field: Number, parts: Mapping[str, tuple[str, str]]) -> Any:
    """The cells that make up one figure, each with its column's unit, as one value in base units."""
    if "" not in parts:
        raise BadValue(msg("There is a tolerance here, but no figure for it."))
    text, unit = parts[""]
    if unit or parts.keys() & {"tolerance", "plus", "minus"}:
        dimension = parse_dimension(text, field.kind, unit)
        if parts.keys() & {"tolerance", "plus", "minus"}:
            if dimension.plus is not None or dimension.minus is not None:
                raise BadValue(msg("The tolerance stands both in the cell and in its own column."))
            dimension = parse_dimension(_toleranced(dimension.nominal, field, parts, unit), field.kind)
        text = dimension.written()
    extras = {key: parts[key][0] for key in ("grade", "cpk") if key in parts}
    return {"nominal": text, **extras} if extras else text


def _field(found: Heading, kind: str) -> Any:
    return field_at(kind, found.path)


class PartList:
    def __init__(self, table: Table, name: str, given_type: str | None, warn: Warn) -> None:
        self.table, self.given_type = table, given_type
        self.name = f"{name} [{table.sheet}]" if table.sheet else name
        self.general = [_any_heading(text) for text in table.header]
        self.units = [""] * len(table.header)
        self._columns: dict[str, list[tuple[int, Heading, Any]]] = {}
        self.type_place = next((n for n, found in enumerate(self.general) if found and found[0].path == "type"), None)
        if self.type_place is None and not given_type:
            message = msg("The table has no column for the type of spring. Add one, or use --set type=compression.")
            raise refusal(message, self.name, table.header_row)
        if unknown := [
            quoted(text) for text, found in zip(table.header, self.general, strict=True) if text and not found
        ]:
            warn(
                Problem(
                    msg("These columns are unknown and were not used: {names}.", names=unknown),
                    None,
                    table.header_row,
                    self.name,
                )
            )
        figures = (n for n, found in enumerate(self.general) if found and isinstance(_field(*found), Number))
        self.decimal_sign = table.decimal_sign(figures)

    def columns(self, kind: str) -> list[tuple[int, Heading, Any]]:
        """A column that only another type knows is kept, so that a value in it is refused as that type's."""
        if kind not in self._columns:
            own = [heading(text, kind) for text in self.table.header]
            named = [found for found in own if found]
            only_capital = "D" in (found.symbol for found in named) and all(f.path != "wire_diameter" for f in named)
            if case_is_lost(named, kind) or (only_capital and "wire_diameter" in leaves(kind)):
                raise refusal(CASE_IS_LOST, self.name, self.table.header_row)
            pairs = [(found, kind) if found else other for found, other in zip(own, self.general, strict=True)]
            self._columns[kind] = [(n, pair[0], _field(*pair)) for n, pair in enumerate(pairs) if pair]
        return self._columns[kind]

    def _document(self, number: int, cells: list[Any]) -> Document:
        document = Document({}, self.name, {(): number})

        def note(message: Message, path: str | None = None) -> None:
            document.problems.append(Problem(message, path, number, self.name))

        kind = "compression"
        with suppress(BadValue):  # reading the spec reports it
            own = cells[self.type_place] if self.type_place is not None and self.type_place < len(cells) else ""
            kind = TYPE.read(own or self.given_type)
        if len(cells) > len(self.table.header):
            note(msg("The row has more cells than the header. Is a decimal comma also the separator?"))
        found: dict[str, tuple[Any, dict[str, Any]]] = {}
        for place, column, field in self.columns(kind):
            if place < len(cells) and (cell := cells[place]) != "":
                if isinstance(field, Number):
                    sign = self.decimal_sign if isinstance(cell, str) and field.kind.reaches_thousands else None
                    cell = (without_doubt(cell_text(cell), sign), column.unit or self.units[place])
                parts = found.setdefault(column.path, (field, {}))[1]
                if parts.setdefault(column.detail, cell) != cell:
                    note(TWICE, column.path)
        for path, (field, parts) in found.items():
            try:
                value = _figure(field, parts) if isinstance(field, Number) else parts[""]
                document.data = with_value(
                    document.data,
                    path,
                    value.replace(",", " ").split() if path == "rules" and isinstance(value, str) else value,
                )
            except BadValue as error:
                note(error.message, path)
        document.data = {
            key: [i for i in v if i is not None] if isinstance(v, list) else v for key, v in document.data.items()
        }
        return document

    def documents(self) -> Iterator[Document]:
        for place, (number, cells) in enumerate(self.table.rows()):
            texts = [cell_text(cell) for cell in cells] if place == 0 or cells[0] == self.table.header[0] else []
            if place == 0 and all(is_unit(text) or text in ("", "-", "[-]") for text in texts):
                self.units = [text.strip("[]()-") for text in texts] + self.units
            elif texts != self.table.header:
                yield self._document(number, cells)
